# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  '“{{ text }}” is not a price. Write the amount alone: it is in the quotation''s currency.':
    fr: '« {{ text }} » n’est pas un prix. Écrivez le montant seul : il est dans la devise de l’offre.'
    es: '«{{ text }}» no es un precio. Escriba solo el importe: está en la moneda de la oferta.'
    it: '«{{ text }}» non è un prezzo. Scrivere solo l’importo: è nella valuta dell’offerta.'
  'A price cannot be negative: {{ text }}.':
    fr: 'Un prix ne peut pas être négatif : {{ text }}.'
    es: 'Un precio no puede ser negativo: {{ text }}.'
    it: 'Un prezzo non può essere negativo: {{ text }}.'
  The manual price was given for one line, and is not applied to the station's regulators. Price each one.:
    fr: Le prix manuel a été donné pour une ligne et n’est pas appliqué aux régulateurs du poste. Chiffrez chacun d’eux.
    es: El precio manual se dio para una línea y no se aplica a los reguladores de la estación. Ponga precio a cada uno.
    it: Il prezzo manuale è stato dato per una riga e non è applicato ai regolatori della stazione. Indicare il prezzo di
      ciascuno.
