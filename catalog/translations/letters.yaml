# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  “{{ name }}” is not the name of a text encoding, such as utf-8 or cp1251.:
    fr: « {{ name }} » n'est pas le nom d'un encodage de texte, tel que utf-8 ou cp1251.
    es: «{{ name }}» no es el nombre de una codificación de texto, como utf-8 o cp1251.
    it: «{{ name }}» non è il nome di una codifica di testo, come utf-8 o cp1251.
  Line {{ line }} is not text in {{ encoding }}.:
    fr: La ligne {{ line }} n'est pas du texte en {{ encoding }}.
    es: La línea {{ line }} no es texto en {{ encoding }}.
    it: La riga {{ line }} non è testo in {{ encoding }}.
  ? Some characters could not be read, and are shown as �. Save the file as UTF-8, or name its encoding with --encoding (perhaps {{ encodings }}).
  : fr: Certains caractères n'ont pas pu être lus et sont remplacés par �. Enregistrez le fichier en UTF-8, ou indiquez son encodage avec --encoding (peut-être {{ encodings }}).
    es: Algunos caracteres no se han podido leer y se muestran como �. Guarde el archivo en UTF-8, o indique su codificación con --encoding (quizá {{ encodings }}).
    it: Alcuni caratteri non sono leggibili e sono mostrati come �. Salvate il file in UTF-8, o indicatene la codifica con --encoding (forse {{ encodings }}).
  '“<<” takes a mapping or a list of mappings, as in <<: [*a, *b]':
    fr: '« << » attend un dictionnaire ou une liste de dictionnaires, comme dans <<: [*a, *b]'
    es: '«<<» admite un diccionario o una lista de diccionarios, como en <<: [*a, *b]'
    it: '«<<» richiede un dizionario o un elenco di dizionari, come in <<: [*a, *b]'
