# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  'Calculated with: {{ parts }}.':
    fr: 'Calculé avec : {{ parts }}.'
    es: 'Calculado con: {{ parts }}.'
    it: 'Calcolato con: {{ parts }}.'
  The outlet set pressure is {{ value }}.:
    fr: La pression aval de consigne est de {{ value }}.
    es: La presión de salida de consigna es de {{ value }}.
    it: La pressione di taratura in uscita è di {{ value }}.
  '{{ name }} must be set above the outlet pressure.':
    fr: '{{ name }} : le réglage doit être supérieur à la pression aval.'
    es: '{{ name }}: el ajuste debe ser superior a la presión de salida.'
    it: '{{ name }}: la taratura deve essere superiore alla pressione di uscita.'
  '{{ name }} must be set below the outlet pressure.':
    fr: '{{ name }} : le réglage doit être inférieur à la pression aval.'
    es: '{{ name }}: el ajuste debe ser inferior a la presión de salida.'
    it: '{{ name }}: la taratura deve essere inferiore alla pressione di uscita.'
  'Not suitable either: {{ values }}.':
    fr: 'Ne convient pas non plus : {{ values }}.'
    es: 'Tampoco sirve: {{ values }}.'
    it: 'Non va bene nemmeno: {{ values }}.'
  No other build is suitable either.:
    fr: Aucune autre exécution ne convient non plus.
    es: Tampoco sirve ninguna otra ejecución.
    it: Nessun'altra esecuzione è adatta.
  inlet pressure:
    fr: pression amont
    es: presión de entrada
    it: pressione di ingresso
  minimum inlet pressure:
    fr: pression amont minimale
    es: presión de entrada mínima
    it: pressione di ingresso minima
  maximum inlet pressure:
    fr: pression amont maximale
    es: presión de entrada máxima
    it: pressione di ingresso massima
  outlet pressure:
    fr: pression aval
    es: presión de salida
    it: pressione di uscita
  flow:
    fr: débit
    es: caudal
    it: portata
  maximum flow:
    fr: débit maximal
    es: caudal máximo
    it: portata massima
  minimum flow:
    fr: débit minimal
    es: caudal mínimo
    it: portata minima
  temperatures:
    fr: températures
    es: temperaturas
    it: temperature
  fluid temperature:
    fr: température du fluide
    es: temperatura del fluido
    it: temperatura del fluido
  ambient temperature:
    fr: température ambiante
    es: temperatura ambiente
    it: temperatura ambiente
  monitor set point:
    fr: consigne du moniteur
    es: consigna del monitor
    it: taratura del monitor
  '{{ names }} not given':
    fr: 'il manque : {{ names }}'
    es: 'falta: {{ names }}'
    it: 'manca: {{ names }}'
  Assumed:
    fr: Hypothèses
    es: Supuestos
    it: Ipotesi
  relative density {{ value }}:
    fr: densité {{ value }}
    es: densidad relativa {{ value }}
    it: densità relativa {{ value }}
  fluid at {{ value }}:
    fr: fluide à {{ value }}
    es: fluido a {{ value }}
    it: fluido a {{ value }}
  saturated steam:
    fr: vapeur saturée
    es: vapor saturado
    it: vapore saturo
  capacity {{ capacity }}, load {{ load }}:
    fr: capacité {{ capacity }}, charge {{ load }}
    es: capacidad {{ capacity }}, carga {{ load }}
    it: capacità {{ capacity }}, carico {{ load }}
  Why this one:
    fr: Pourquoi
    es: Por qué
    it: Perché
  On every valid line:
    fr: Pour toutes les lignes valides
    es: En todas las líneas válidas
    it: Per tutte le righe valide
  '{{ text }} This holds for every candidate.':
    fr: '{{ text }} Cela vaut pour tous les candidats.'
    es: '{{ text }} Vale para todos los candidatos.'
    it: '{{ text }} Vale per tutti i candidati.'
  'As for candidate {{ number }}: {{ rules }}.':
    fr: 'Comme pour le candidat {{ number }} : {{ rules }}.'
    es: 'Como en el candidato {{ number }}: {{ rules }}.'
    it: 'Come per il candidato {{ number }}: {{ rules }}.'
  To have the open choices made for you, use select, or quote --complete.:
    fr: Pour que les choix restants soient faits pour vous, utilisez select ou quote --complete.
    es: Para que se elija por usted lo que falta, use select o quote --complete.
    it: Per far completare le scelte aperte, usare select o quote --complete.
  Notes and sources:
    fr: Notes et sources
    es: Notas y fuentes
    it: Note e fonti
