# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  No order code is issued for {{ name }}.:
    fr: Aucun code de commande n'est émis pour {{ name }}.
    es: No se emite ningún código de pedido para {{ name }}.
    it: Nessun codice d'ordine viene emesso per {{ name }}.
  No part number is issued for {{ name }}.:
    fr: Aucune référence fabricant n'est émise pour {{ name }}.
    es: No se emite ningún número de pieza para {{ name }}.
    it: Nessun codice costruttore viene emesso per {{ name }}.
  Position:
    fr: Position
    es: Posición
    it: Posizione
  Written as:
    fr: S'écrit
    es: Se escribe
    it: Si scrive
