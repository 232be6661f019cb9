# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  A maker's part number comes first, with our order code in brackets. Each sheet says whose it is.:
    fr: La référence du fabricant vient en premier, avec notre code de commande entre parenthèses. Chaque fiche en précise
      l'origine.
    es: El número de pieza del fabricante va primero, con nuestro código de pedido entre paréntesis. Cada hoja indica de quién
      es.
    it: Il codice del costruttore viene per primo, con il nostro codice d'ordine tra parentesi. Ogni scheda indica di chi
      è.
  Part number:
    fr: Référence fabricant
    es: Número de pieza
    it: Codice costruttore
  Order it by this description.:
    fr: À commander d'après cette description.
    es: Pídalo con esta descripción.
    it: Da ordinare con questa descrizione.
  'No order code is issued for {{ name }}, because of its catalog: {{ cause }}':
    fr: 'Aucun code de commande n''est émis pour {{ name }}, à cause de son catalogue : {{ cause }}'
    es: 'No se emite ningún código de pedido para {{ name }}, a causa de su catálogo: {{ cause }}'
    it: 'Nessun codice d''ordine viene emesso per {{ name }}, a causa del suo catalogo: {{ cause }}'
  The catalog gives no part number for {{ name }}.:
    fr: Le catalogue ne donne pas de référence fabricant pour {{ name }}.
    es: El catálogo no da ningún número de pieza para {{ name }}.
    it: Il catalogo non dà alcun codice costruttore per {{ name }}.
  'No part number is issued for {{ name }}, because of its catalog: {{ cause }}':
    fr: 'Aucune référence fabricant n''est émise pour {{ name }}, à cause de son catalogue : {{ cause }}'
    es: 'No se emite ningún número de pieza para {{ name }}, a causa de su catálogo: {{ cause }}'
    it: 'Nessun codice costruttore viene emesso per {{ name }}, a causa del suo catalogo: {{ cause }}'
  This is the maker's part number. Our order code is {{ code }}.:
    fr: C'est la référence du fabricant. Notre code de commande est {{ code }}.
    es: Es el número de pieza del fabricante. Nuestro código de pedido es {{ code }}.
    it: È il codice del costruttore. Il nostro codice d'ordine è {{ code }}.
  This is the maker's part number.:
    fr: C'est la référence du fabricant.
    es: Es el número de pieza del fabricante.
    it: È il codice del costruttore.
  '“{{ text }}” is no part number of {{ name }}: it stops making sense at character {{ at }}, after “{{ start }}”.':
    fr: '« {{ text }} » n''est pas une référence de {{ name }} : elle n''a plus de sens au caractère {{ at }}, après « {{
      start }} ».'
    es: '«{{ text }}» no es un número de pieza de {{ name }}: deja de tener sentido en el carácter {{ at }}, tras «{{ start
      }}».'
    it: '«{{ text }}» non è un codice di {{ name }}: perde senso al carattere {{ at }}, dopo «{{ start }}».'
  'Expected there: {{ values }}.':
    fr: 'Attendu à cet endroit : {{ values }}.'
    es: 'Ahí se espera: {{ values }}.'
    it: 'Atteso in quel punto: {{ values }}.'
  It should end there.:
    fr: Elle devrait s'arrêter là.
    es: Debería terminar ahí.
    it: Dovrebbe finire lì.
  “{{ text }}” is no part number in our catalog, and chooses nothing.:
    fr: « {{ text }} » n'est pas une référence de notre catalogue, et ne choisit rien.
    es: «{{ text }}» no es un número de pieza de nuestro catálogo, y no elige nada.
    it: «{{ text }}» non è un codice del nostro catalogo, e non sceglie nulla.
  Where the catalog has the maker's part number, it comes first. The order codes are ours.:
    fr: Quand le catalogue a la référence du fabricant, elle vient en premier. Les codes de commande sont les nôtres.
    es: Cuando el catálogo tiene el número de pieza del fabricante, va primero. Los códigos de pedido son nuestros.
    it: Quando il catalogo ha il codice del costruttore, viene per primo. I codici d'ordine sono nostri.
