# What a quotation's list of clarifications holds, beside every query and serious warning.
format: 1

# The rules whose findings are listed, by the kind of point that they make.
listed_rules:
  certificate: [size-without-ped, ped-unconfirmed]
  by-others: [protected-by-others, safety-valve-not-offered]
  warning: [unprotected-fails-open]
  assumed: [medium-assumed, temperature-assumed, steam-assumed-saturated]
  limits: [cg-limiter]

# Duty fields that rules fall back on a default for, each with the figures that hold where such a rule applies.
assumed_where:
  outlet_mop: [under_en_12186, under_us_192]
  safety_code: [under_en_12186, under_us_192]

# Requirements that no rule checks. A sentence that names one is listed as not checked, in place of its query.
not_checked: [NACE, MR0175, MR 0175, MR0103, MR 0103, ISO 15156, HIC,
              leakage, leakage class, leak class, seat leakage, shut-off class, shutoff class, tight shut-off, TSO,
              bubble tight, FCI 70-2, IEC 60534-4, fugitive, étanchéité, classe de fuite, tenuta, classe di perdita,
              estanqueidad, estanquidad, clase de fuga, leckage, leckrate, leckageklasse, dichtheit, dichtheitsklasse,
              ATEX, IECEx, Ex d, Ex ia, Exd, hazardous area, area class, area classification, zone 0, zone 1, zone 2,
              zona 0, zona 1, zona 2, div 1, div 2, division 1, division 2, explosion proof, flameproof, antidéflagrant,
              antideflagrante, area classificata, área clasificada, zona clasificada, ex-zone, explosionsschutz,
              SIL, SIL2, SIL3, fire safe, firesafe, EN 10204, DVGW, UKCA, CRN, EAC, CSA, NDT, NDE, PMI, radiography,
              impact test, impact tested, charpy, seismic, sismique, sismico, yellow metal, yellow metals, copper-free,
              paint, painted, painting, coating, RAL, peinture, verniciatura, pintura, lackierung]

# Words of our messages that speak to the seller, and what the customer reads in their place.
rephrased:
  Ask the maker.: The maker must confirm this.
  ask the maker.: we will consult the maker.
  Consultez le fabricant.: Le fabricant doit le confirmer.
  Consulter le fabricant.: Le fabricant doit le confirmer.
  consultez le fabricant.: nous consulterons le fabricant.
  consulter le fabricant.: nous consulterons le fabricant.
  Consulte al fabricante.: El fabricante debe confirmarlo.
  consulte al fabricante.: consultaremos al fabricante.
  Consultare il costruttore.: Il costruttore deve confermarlo.
  consultare il costruttore.: consulteremo il costruttore.
  Fragen Sie beim Hersteller nach.: Der Hersteller muss dies bestätigen.
  fragen Sie beim Hersteller nach.: wir fragen beim Hersteller nach.
