# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  “{{ text }}” does not link the line to a station. Is it part of one?:
    fr: « {{ text }} » ne rattache pas la ligne à un poste. En fait-elle partie ?
    es: «{{ text }}» no vincula la línea a una estación. ¿Forma parte de alguna?
    it: «{{ text }}» non collega la riga a una stazione. Ne fa parte?
