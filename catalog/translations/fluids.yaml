# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  Molar mass:
    fr: Masse molaire
    es: Masa molar
    it: Massa molare
  Gas composition:
    fr: Composition du gaz
    es: Composición del gas
    it: Composizione del gas
  Inlet design pressure:
    fr: Pression de calcul amont
    es: Presión de diseño de entrada
    it: Pressione di progetto a monte
  Design temperature:
    fr: Température de calcul
    es: Temperatura de diseño
    it: Temperatura di progetto
  Design temperature, minimum:
    fr: Température de calcul, minimum
    es: Temperatura de diseño, mínima
    it: Temperatura di progetto, minima
  Design temperature, maximum:
    fr: Température de calcul, maximum
    es: Temperatura de diseño, máxima
    it: Temperatura di progetto, massima
  Downstream MOP:
    fr: MOP aval
    es: MOP aguas abajo
    it: MOP a valle
  "{{ value }} is not a molar mass.":
    fr: "{{ value }} n'est pas une masse molaire."
    es: "{{ value }} no es una masa molar."
    it: "{{ value }} non è una massa molare."
