# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  model not published:
    fr: modèle non publié
    es: modelo no publicado
    it: modello non pubblicato
  '{{ model }} (active regulator and {{ others }})':
    fr: '{{ model }} (régulateur actif et {{ others }})'
    es: '{{ model }} (regulador activo y {{ others }})'
    it: '{{ model }} (regolatore attivo e {{ others }})'
  Ready:
    fr: Prêt
    es: Listo
    it: Pronto
  A UBL file must name the currency of its prices. Give a currency, such as EUR.:
    fr: Un fichier UBL doit indiquer la devise de ses prix. Indiquez une devise, par exemple EUR.
    es: Un archivo UBL debe indicar la moneda de sus precios. Indique una moneda, por ejemplo EUR.
    it: Un file UBL deve indicare la valuta dei prezzi. Indicare una valuta, ad esempio EUR.
  No total is quoted. UBL requires one, so it stands as 0 in no currency (XXX).:
    fr: 'Aucun total n''est chiffré. UBL en exige un : il vaut donc 0, sans devise (XXX).'
    es: No se cotiza ningún total. UBL exige uno, por lo que figura como 0, sin moneda (XXX).
    it: Nessun totale è quotato. UBL ne richiede uno, che figura quindi come 0, senza valuta (XXX).
