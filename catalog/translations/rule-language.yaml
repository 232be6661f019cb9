# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  range {{ value }}:
    fr: plage {{ value }}
    es: rango {{ value }}
    it: campo {{ value }}
