# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  'Carried over: {{ devices }}.':
    fr: 'Éléments conservés : {{ devices }}.'
    es: 'Se conserva: {{ devices }}.'
    it: 'Si mantiene: {{ devices }}.'
  '{{ field }}: {{ old }} becomes {{ new }}':
    fr: '{{ field }} : {{ old }} devient {{ new }}'
    es: '{{ field }}: {{ old }} pasa a ser {{ new }}'
    it: '{{ field }}: {{ old }} diventa {{ new }}'
  '{{ old }} becomes {{ new }}':
    fr: '{{ old }} devient {{ new }}'
    es: '{{ old }} pasa a ser {{ new }}'
    it: '{{ old }} diventa {{ new }}'
  '{{ old }} is not published for the {{ family }}':
    fr: la mention « {{ old }} » n'est pas publiée pour le {{ family }}
    es: la indicación «{{ old }}» no está publicada para el {{ family }}
    it: l'indicazione «{{ old }}» non è pubblicata per il {{ family }}
  'The {{ family }} cannot do this duty with the protection that is asked for. These can: {{ others }}.':
    fr: 'Le {{ family }} ne convient pas à ce service avec la protection demandée. Ceux-ci conviennent : {{ others }}.'
    es: 'El {{ family }} no sirve para este servicio con la protección solicitada. Estos sí: {{ others }}.'
    it: 'Il {{ family }} non è adatto a questo servizio con la protezione richiesta. Lo sono: {{ others }}.'
  No family in the catalog can do this duty with the protection that is asked for.:
    fr: Aucune famille du catalogue ne convient à ce service avec la protection demandée.
    es: Ninguna familia del catálogo sirve para este servicio con la protección solicitada.
    it: Nessuna famiglia del catalogo è adatta a questo servizio con la protezione richiesta.
  '{{ field }}: clear the entry that says {{ value }}':
    fr: '{{ field }} : effacer la saisie qui indique {{ value }}'
    es: '{{ field }}: borrar la entrada que indica {{ value }}'
    it: '{{ field }}: cancellare la voce che indica {{ value }}'
