# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  range {{ value }}:
    fr: plage {{ value }}
    es: rango {{ value }}
    it: campo {{ value }}
  “{{ text }}” may be {{ values }}. Give its unit.:
    fr: « {{ text }} » peut être {{ values }}. Indiquez son unité.
    es: «{{ text }}» puede ser {{ values }}. Indique su unidad.
    it: «{{ text }}» può essere {{ values }}. Indicare la sua unità.
