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

# Standards that are named with no number. A standard answer covers a requirement that names one only if it does too.
standards: [NACE, HIC, ATEX, IECEx, PED, DESP, DGRL, PESR, UKCA, DVGW, ÖVGW, SVGW, KIWA, IGEM, CRN, EAC, GOST, CSA,
            UL, FM, SIL, ISO, IEC, DIN, BS, UNI, UNE, NF, JIS, ASME, ANSI, ASTM, API, MSS, FCI, NFPA, NORSOK, AD-Merkblatt,
            TA Luft, TÜV, DNV, Lloyd's, RoHS, INMETRO, PESO, IBR]

# For the rules in your own catalog that have no `customer_message`: their words, and what the customer reads instead.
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
