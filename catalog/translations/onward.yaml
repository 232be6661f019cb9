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
