# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  The capacity table has no figures for this build.:
    fr: Le tableau des débits ne donne aucune valeur pour cette exécution.
    es: La tabla de capacidades no da valores para esta ejecución.
    it: La tabella delle portate non riporta valori per questa esecuzione.
  The capacity table covers an inlet of {{ span }} only, not {{ inlet }}.:
    fr: Le tableau des débits ne couvre qu'une pression amont de {{ span }}, et non {{ inlet }}.
    es: La tabla de capacidades solo cubre una entrada de {{ span }}, no {{ inlet }}.
    it: La tabella delle portate copre solo un ingresso di {{ span }}, non {{ inlet }}.
  The capacity table covers an outlet of {{ span }} only, not {{ outlet }}.:
    fr: Le tableau des débits ne couvre qu'une pression aval de {{ span }}, et non {{ outlet }}.
    es: La tabla de capacidades solo cubre una salida de {{ span }}, no {{ outlet }}.
    it: La tabella delle portate copre solo un'uscita di {{ span }}, non {{ outlet }}.
  The capacity table is blank at or beside an outlet of {{ outlet }}.:
    fr: Le tableau des débits est vide pour une pression aval de {{ outlet }} ou à son voisinage.
    es: La tabla de capacidades está en blanco para una salida de {{ outlet }} o junto a ella.
    it: La tabella delle portate è vuota per un'uscita di {{ outlet }} o accanto a essa.
  For an outlet of {{ outlet }}, the capacity table covers an inlet of {{ span }}. It is blank at or beside {{ inlet }}.:
    fr: Pour une pression aval de {{ outlet }}, le tableau des débits couvre une pression amont de {{ span }}. Il est vide
      pour {{ inlet }} ou à son voisinage.
    es: Para una salida de {{ outlet }}, la tabla de capacidades cubre una entrada de {{ span }}. Está en blanco para {{ inlet
      }} o junto a ese valor.
    it: Per un'uscita di {{ outlet }}, la tabella delle portate copre un ingresso di {{ span }}. È vuota per {{ inlet }} o
      accanto a tale valore.
  The limit is published as far as {{ end }}, not for {{ value }}. Ask the maker.:
    fr: La limite est publiée jusqu'à {{ end }}, et non pour {{ value }}. Consultez le fabricant.
    es: El límite está publicado hasta {{ end }}, no para {{ value }}. Consulte al fabricante.
    it: Il limite è pubblicato fino a {{ end }}, non per {{ value }}. Consultare il costruttore.
  The {{ family }} passes {{ capacity }} from {{ inlet_min }} to {{ outlet }}, but {{ flow_max }} is needed.:
    fr: Le {{ family }} débite {{ capacity }} de {{ inlet_min }} à {{ outlet }}, mais il faut {{ flow_max }}.
    es: El {{ family }} da {{ capacity }} de {{ inlet_min }} a {{ outlet }}, pero se necesitan {{ flow_max }}.
    it: Il {{ family }} eroga {{ capacity }} da {{ inlet_min }} a {{ outlet }}, ma servono {{ flow_max }}.
  Table figure:
    fr: Valeur du tableau
    es: Valor de la tabla
    it: Valore di tabella
  Capacity table:
    fr: Tableau des débits
    es: Tabla de capacidades
    it: Tabella delle portate
  from the maker's table:
    fr: d'après le tableau du fabricant
    es: según la tabla del fabricante
    it: dalla tabella del costruttore
  'Reference gas: relative density, temperature':
    fr: 'Gaz de référence : densité, température'
    es: 'Gas de referencia: densidad relativa, temperatura'
    it: 'Gas di riferimento: densità relativa, temperatura'
  Maker's unit of flow:
    fr: Unité de débit du fabricant
    es: Unidad de caudal del fabricante
    it: Unità di portata del costruttore
  ? 'Qt is the table''s least figure around this duty. A table gives no wide-open flow: ask the maker for it to size a relief
    valve.'
  : fr: 'Qt est la plus faible valeur du tableau autour de ce service. Un tableau ne donne pas le débit à pleine ouverture
      : demandez-le au fabricant pour dimensionner une soupape.'
    es: 'Qt es el menor valor de la tabla en torno a este servicio. Una tabla no da el caudal a plena apertura: pídalo al
      fabricante para dimensionar una válvula de alivio.'
    it: 'Qt è il valore minimo della tabella intorno a questo servizio. Una tabella non dà la portata a piena apertura: richiederla
      al costruttore per dimensionare una valvola di sfioro.'
  It has no more warnings, and no nominal size to compare.:
    fr: Il n'a pas plus d'avertissements, et pas de diamètre nominal à comparer.
    es: No tiene más avisos, ni un tamaño nominal que comparar.
    it: Non ha più avvertenze, né un diametro nominale da confrontare.
