# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  natural gas:
    fr: gaz naturel
    es: gas natural
    it: gas naturale
    de: Erdgas
  natural gas L:
    fr: gaz naturel L
    es: gas natural L
    it: gas naturale L
    de: Erdgas L
  biomethane:
    fr: biométhane
    es: biometano
    it: biometano
    de: Biomethan
  methane:
    fr: méthane
    es: metano puro
    it: metano puro
    de: Methan
  air:
    fr: air
    es: aire
    it: aria
    de: Luft
  nitrogen:
    fr: azote
    es: nitrógeno
    it: azoto
    de: Stickstoff
  oxygen:
    fr: oxygène
    es: oxígeno
    it: ossigeno
    de: Sauerstoff
  carbon dioxide:
    fr: dioxyde de carbone
    es: dióxido de carbono
    it: anidride carbonica
    de: Kohlendioxid
  propane:
    fr: propane
    es: propano
    it: propano
    de: Propan
  butane:
    fr: butane
    es: butano
    it: butano
    de: Butan
  hydrogen:
    fr: hydrogène
    es: hidrógeno
    it: idrogeno
    de: Wasserstoff
  argon:
    fr: argon
    es: argón
    it: argon
    de: Argon
  helium:
    fr: hélium
    es: helio
    it: elio
    de: Helium
  biogas:
    fr: biogaz
    es: biogás
    it: biogas
    de: Biogas
  Raw biogas is wet and holds hydrogen sulphide.:
    fr: Le biogaz brut est humide et contient du sulfure d'hydrogène.
    es: El biogás bruto es húmedo y contiene sulfuro de hidrógeno.
    it: Il biogas grezzo è umido e contiene idrogeno solforato.
    de: Rohbiogas ist feucht und enthält Schwefelwasserstoff.
  town gas:
    fr: gaz de ville
    es: gas ciudad
    it: gas di città
    de: Stadtgas
  Town gas and its like are rich in hydrogen and carbon monoxide.:
    fr: Le gaz de ville et les gaz analogues sont riches en hydrogène et en monoxyde de carbone.
    es: El gas ciudad y sus similares son ricos en hidrógeno y monóxido de carbono.
    it: Il gas di città e i suoi simili sono ricchi di idrogeno e monossido di carbonio.
    de: Stadtgas und ähnliche Gase sind reich an Wasserstoff und Kohlenmonoxid.
  steam:
    fr: vapeur
    es: vapor
    it: vapore
    de: Dampf
  water:
    fr: eau
    es: agua
    it: acqua
    de: Wasser
  usual relative density:
    fr: densité relative usuelle
    es: densidad relativa habitual
    it: densità relativa usuale
    de: übliche relative Dichte
  gas:
    fr: gaz
    es: gas
    it: gas
    de: Gas
  liquid:
    fr: liquide
    es: líquido
    it: liquido
    de: Flüssigkeit
  the density is the customer's:
    fr: la densité relative est celle du client
    es: la densidad es la del cliente
    it: la densità è quella del cliente
    de: die Dichte ist eine Angabe des Kunden
  A sour gas needs materials that no brochure claims. Give its composition, with the H2S, and ask the maker.:
    fr: Un gaz acide exige des matériaux qu'aucune brochure ne mentionne. Indiquez sa composition, H2S compris, et consultez le fabricant.
    es: Un gas agrio exige materiales que ningún folleto declara. Indique su composición, con el H2S, y consulte al fabricante.
    it: Un gas acido richiede materiali che nessuna brochure dichiara. Indicare la composizione, con l'H2S, e consultare il costruttore.
    de: Sauergas erfordert Werkstoffe, die kein Prospekt zusichert. Geben Sie die Zusammensetzung samt H2S an und fragen Sie beim Hersteller nach.
  A sour gas needs materials that no brochure claims. Give its composition, with the H2S, and we will consult the maker.:
    fr: Un gaz acide exige des matériaux qu'aucune brochure ne mentionne. Indiquez sa composition, H2S compris, et nous consulterons le fabricant.
    es: Un gas agrio exige materiales que ningún folleto declara. Indique su composición, con el H2S, y consultaremos al fabricante.
    it: Un gas acido richiede materiali che nessuna brochure dichiara. Indicare la composizione, con l'H2S, e consulteremo il costruttore.
    de: Sauergas erfordert Werkstoffe, die kein Prospekt zusichert. Geben Sie die Zusammensetzung samt H2S an und wir fragen beim Hersteller nach.
  ? This is a cryogenic liquid, which no regulator here takes. If it is vaporised upstream, name the gas and give its temperature.
  : fr: C'est un liquide cryogénique, qu'aucun de ces régulateurs n'admet. S'il est vaporisé en amont, indiquez la nature du gaz et sa température.
    es: Es un líquido criogénico, que ninguno de estos reguladores admite. Si se vaporiza aguas arriba, indique el gas y su temperatura.
    it: È un liquido criogenico, che nessuno di questi regolatori ammette. Se è vaporizzato a monte, indicare il gas e la sua temperatura.
    de: Dies ist eine tiefkalte Flüssigkeit, für die hier kein Regelgerät geeignet ist. Wird sie vorher verdampft, nennen Sie das Gas und geben Sie seine Temperatur an.
  ? The catalog has no figures for it. Write gas or liquid with a relative density, and ask the maker whether the materials suit it.
  : fr: Le catalogue n'a pas de données sur ce fluide. Indiquez gaz ou liquide, avec une densité relative, et demandez au fabricant si les matériaux conviennent.
    es: El catálogo no tiene datos para él. Escriba gas o líquido con una densidad relativa, y pregunte al fabricante si los materiales son aptos.
    it: Il catalogo non ha dati per esso. Scrivere gas o liquido con una densità relativa, e chiedere al costruttore se i materiali sono idonei.
    de: Der Katalog enthält dafür keine Stoffwerte. Schreiben Sie Gas oder Flüssigkeit mit einer relativen Dichte und fragen Sie beim Hersteller nach, ob die Werkstoffe dafür geeignet sind.
  ? The catalog has no figures for it. Write gas or liquid with a relative density, and we will ask the maker whether the materials suit it.
  : fr: Le catalogue n'a pas de données sur ce fluide. Indiquez gaz ou liquide, avec une densité relative, et nous demanderons au fabricant si les matériaux conviennent.
    es: El catálogo no tiene datos para él. Escriba gas o líquido con una densidad relativa, y preguntaremos al fabricante si los materiales son aptos.
    it: Il catalogo non ha dati per esso. Scrivere gas o liquido con una densità relativa, e chiederemo al costruttore se i materiali sono idonei.
    de: Der Katalog enthält dafür keine Stoffwerte. Schreiben Sie Gas oder Flüssigkeit mit einer relativen Dichte, und wir fragen beim Hersteller nach, ob die Werkstoffe dafür geeignet sind.
