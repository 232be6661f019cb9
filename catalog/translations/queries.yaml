# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  The pressure rating was not checked.:
    fr: La tenue en pression n'a pas été vérifiée.
    es: No se ha verificado la presión admisible.
    it: La pressione ammessa non è stata verificata.
  The capacity and the pressure rating were not checked.:
    fr: La capacité et la tenue en pression n'ont pas été vérifiées.
    es: No se han verificado la capacidad ni la presión admisible.
    it: La capacità e la pressione ammessa non sono state verificate.
  '{{ what }} A figure or a fluid property is not known.':
    fr: '{{ what }} Une valeur ou une propriété du fluide est inconnue.'
    es: '{{ what }} Se desconoce un dato o una propiedad del fluido.'
    it: '{{ what }} Un dato o una proprietà del fluido non è noto.'
  '{{ what }} Please give: {{ names }}.':
    fr: '{{ what }} Merci d''indiquer : {{ names }}.'
    es: '{{ what }} Indique: {{ names }}.'
    it: '{{ what }} Indicare: {{ names }}.'
  valid, ready:
    fr: valide, prête
    es: válida, lista
    it: valida, pronta
  valid, not ready:
    fr: valide, non prête
    es: válida, no lista
    it: valida, non pronta
  valid, 1 point open:
    fr: valide, 1 point en suspens
    es: válida, 1 punto pendiente
    it: valida, 1 punto aperto
  valid, {{ count }} points open:
    fr: valide, {{ count }} points en suspens
    es: válida, {{ count }} puntos pendientes
    it: valida, {{ count }} punti aperti
  Query:
    fr: Question
    es: Consulta
    it: Quesito
  Serious:
    fr: Important
    es: Importante
    it: Importante
  'Lines: {{ count }} ({{ verdicts }}). Ready: {{ ready }}. Valid with open points: {{ open }}.':
    fr: 'Lignes : {{ count }} ({{ verdicts }}). Prêtes : {{ ready }}. Valides avec des points en suspens : {{ open }}.'
    es: 'Líneas: {{ count }} ({{ verdicts }}). Listas: {{ ready }}. Válidas con puntos pendientes: {{ open }}.'
    it: 'Righe: {{ count }} ({{ verdicts }}). Pronte: {{ ready }}. Valide con punti aperti: {{ open }}.'
  '{{ names }} and {{ count }} more':
    fr: '{{ names }} et {{ count }} de plus'
    es: '{{ names }} y {{ count }} más'
    it: '{{ names }} e ancora {{ count }}'
  '{{ text }} Concerns: {{ names }}.':
    fr: '{{ text }} Concerne : {{ names }}.'
    es: '{{ text }} Afecta a: {{ names }}.'
    it: '{{ text }} Riguarda: {{ names }}.'
  governing case:
    fr: cas dimensionnant
    es: caso determinante
    it: caso dimensionante
  load {{ load }}:
    fr: charge {{ load }}
    es: carga {{ load }}
    it: carico {{ load }}
  velocity {{ velocity }}:
    fr: vitesse {{ velocity }}
    es: velocidad {{ velocity }}
    it: velocità {{ velocity }}
  'To apply it, give: {{ fields }}':
    fr: 'Pour l''appliquer, indiquer : {{ fields }}'
    es: 'Para aplicarlo, indique: {{ fields }}'
    it: 'Per applicarlo, indicare: {{ fields }}'
  About the whole file:
    fr: Pour tout le fichier
    es: Para todo el archivo
    it: Per tutto il file
  'about the whole file: {{ count }}':
    fr: 'pour tout le fichier : {{ count }}'
    es: 'para todo el archivo: {{ count }}'
    it: 'per tutto il file: {{ count }}'
  Missing:
    fr: Manquant
    es: Falta
    it: Mancante
  Case:
    fr: Cas
    es: Caso
    it: Caso
  At most {{ count }} lines that are not ready are shown. Use -o or -v for all.:
    fr: Au plus {{ count }} lignes non prêtes sont affichées. Utiliser -o ou -v pour tout voir.
    es: Se muestran como máximo {{ count }} líneas no listas. Use -o o -v para verlas todas.
    it: Sono mostrate al massimo {{ count }} righe non pronte. Usare -o o -v per vederle tutte.
  'Lines that are not ready: {{ count }} of {{ all }}.':
    fr: 'Lignes non prêtes : {{ count }} sur {{ all }}.'
    es: 'Líneas no listas: {{ count }} de {{ all }}.'
    it: 'Righe non pronte: {{ count }} su {{ all }}.'
  'These lines are not ready, so nothing is written:':
    fr: 'Ces lignes ne sont pas prêtes, donc rien n''est écrit :'
    es: 'Estas líneas no están listas, por lo que no se escribe nada:'
    it: 'Queste righe non sono pronte, quindi non viene scritto nulla:'
  Customer's data:
    fr: Données du client
    es: Datos del cliente
    it: Dati del cliente
  'The sizing is that of the governing case: {{ name }}.':
    fr: 'Le calcul est celui du cas dimensionnant : {{ name }}.'
    es: 'El cálculo es el del caso determinante: {{ name }}.'
    it: 'Il calcolo è quello del caso dimensionante: {{ name }}.'
  Operating cases:
    fr: Cas de fonctionnement
    es: Casos de operación
    it: Casi di esercizio
  Temperatures, gas, design data and approvals:
    fr: Températures, gaz, données de calcul et homologations
    es: Temperaturas, gas, datos de diseño y homologaciones
    it: Temperature, gas, dati di progetto e omologazioni
  Temperatures, gas, design data, approvals and set points:
    fr: Températures, gaz, données de calcul, homologations et consignes
    es: Temperaturas, gas, datos de diseño, homologaciones y consignas
    it: Temperature, gas, dati di progetto, omologazioni e tarature
