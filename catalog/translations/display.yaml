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
