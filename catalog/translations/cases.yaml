# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  'Case {{ name }}: {{ text }}':
    fr: 'Cas {{ name }} : {{ text }}'
    es: 'Caso {{ name }}: {{ text }}'
    it: 'Caso {{ name }}: {{ text }}'
  'The minimum and maximum are read as operating cases. Confirm that {{ flow }} is never needed at an inlet of {{ inlet }}, since this regulator cannot do that.':
    fr: 'Le minimum et le maximum sont lus comme des cas de fonctionnement. Confirmez qu''un débit de {{ flow }} n''est jamais demandé à une pression amont de {{ inlet }}, car ce régulateur ne peut pas l''assurer.'
    es: 'El mínimo y el máximo se leen como casos de operación. Confirme que nunca se necesita un caudal de {{ flow }} con una presión de entrada de {{ inlet }}, ya que este regulador no puede darlo.'
    it: 'Il minimo e il massimo sono letti come casi di esercizio. Confermare che una portata di {{ flow }} non è mai richiesta con una pressione di monte di {{ inlet }}, perché questo regolatore non può erogarla.'
  'It also passes the highest flow at the lowest inlet.':
    fr: 'Il assure aussi le débit maximal à la pression amont minimale.'
    es: 'También da el caudal máximo con la presión de entrada mínima.'
    it: 'Eroga anche la portata massima alla pressione di monte minima.'
  'The line gives no duty and no option, so there is nothing to select from. Give the inlet pressure, the outlet pressure and the flow.':
    fr: 'La ligne ne donne ni conditions de service ni option : aucune sélection n''est possible. Indiquez la pression amont, la pression aval et le débit.'
    es: 'La línea no da condiciones de servicio ni opciones, así que no se puede seleccionar nada. Indique la presión de entrada, la presión de salida y el caudal.'
    it: 'La riga non dà condizioni di esercizio né opzioni, quindi non si può selezionare nulla. Indicare la pressione di monte, la pressione di valle e la portata.'
