# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  Accepted changes:
    fr: Modifications acceptées
    es: Cambios aceptados
    it: Modifiche accettate
  'From an earlier check, and not applied:':
    fr: 'D’une vérification antérieure, non appliqué :'
    es: 'De una comprobación anterior, sin aplicar:'
    it: 'Da una verifica precedente, non applicato:'
  The accepted changes “{{ text }}” were not applied, since the line is read from its own cells. Do they still hold?:
    fr: Les modifications acceptées « {{ text }} » n’ont pas été appliquées, car la ligne est lue dans ses propres cellules.
      Valent-elles toujours ?
    es: Los cambios aceptados «{{ text }}» no se aplicaron, porque la línea se lee de sus propias celdas. ¿Siguen vigentes?
    it: Le modifiche accettate «{{ text }}» non sono state applicate, perché la riga è letta dalle sue celle. Valgono ancora?
  left out of the offer:
    fr: exclue de l’offre
    es: excluida de la oferta
    it: esclusa dall’offerta
  This line is left out of the offer.:
    fr: Cette ligne est exclue de l’offre.
    es: Esta línea queda excluida de la oferta.
    it: Questa riga è esclusa dall’offerta.
  '{{ verdict }}, even with the changes':
    fr: '{{ verdict }}, même avec les modifications'
    es: '{{ verdict }}, incluso con los cambios'
    it: '{{ verdict }}, anche con le modifiche'
  '{{ verdict }} only with the changes':
    fr: '{{ verdict }} seulement avec les modifications'
    es: '{{ verdict }} solo con los cambios'
    it: '{{ verdict }} solo con le modifiche'
  valid as a station:
    fr: valide en tant que poste
    es: válida como estación
    it: valida come stazione
  'Closed query: {{ text }}':
    fr: 'Question close : {{ text }}'
    es: 'Consulta cerrada: {{ text }}'
    it: 'Quesito chiuso: {{ text }}'
  '{{ text }} Answer: {{ answer }}':
    fr: '{{ text }} Réponse : {{ answer }}'
    es: '{{ text }} Respuesta: {{ answer }}'
    it: '{{ text }} Risposta: {{ answer }}'
  A station of several regulators is offered for this line.:
    fr: Un poste de plusieurs régulateurs est proposé pour cette ligne.
    es: Para esta línea se ofrece una estación de varios reguladores.
    it: Per questa riga è offerta una stazione di più regolatori.
  With the changes:
    fr: Avec les modifications
    es: Con los cambios
    it: Con le modifiche
  of these, judged with accepted changes:
    fr: dont jugées avec des modifications acceptées
    es: de ellas, evaluadas con cambios aceptados
    it: di cui valutate con modifiche accettate
  Blue cells still hold the original value. The accepted change stands beside the line.:
    fr: Les cellules bleues gardent la valeur d’origine. La modification acceptée figure à côté de la ligne.
    es: Las celdas azules conservan el valor original. El cambio aceptado figura junto a la línea.
    it: Le celle blu conservano il valore originale. La modifica accettata è accanto alla riga.
  Operating case:
    fr: Cas de fonctionnement
    es: Caso de operación
    it: Caso di esercizio
