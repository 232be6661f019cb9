# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  With one end only, the rules that need the other stay unchecked. For a steady pressure, fill both.:
    fr: Avec une seule borne, les règles qui exigent l’autre ne sont pas vérifiées. Pour une pression constante, remplissez
      les deux.
    es: Con un solo extremo, las reglas que necesitan el otro quedan sin comprobar. Para una presión constante, rellene ambos.
    it: Con un solo estremo, le regole che richiedono l’altro non sono verificate. Per una pressione costante, compilare entrambi.
  minimum:
    fr: minimum
    es: mínimo
    it: minimo
  maximum:
    fr: maximum
    es: máximo
    it: massimo
  'Unit: {{ field }}':
    fr: 'Unité : {{ field }}'
    es: 'Unidad: {{ field }}'
    it: 'Unità: {{ field }}'
  Correct the duty:
    fr: Corrigez les conditions de service
    es: Corrija las condiciones de servicio
    it: Correggere le condizioni di esercizio
  Add to enquiry:
    fr: Ajouter à la demande
    es: Añadir a la consulta
    it: Aggiungi alla richiesta
