# What a quotation's list of clarifications holds, beside every query and serious warning.
format: 1

# The rules whose findings are listed, by the kind of point that they make.
listed_rules:
  deviation: [noise-above-limit, noise-beyond-silencer, pn-flange-under-us-code]
  certificate: [size-without-ped, ped-unconfirmed]
  by-others: [protected-by-others, safety-valve-not-offered, en-12186-devices, us-192-devices, outlet-freezes, outlet-too-cold,
              outlet-temperature-unconfirmed]
  warning: [unprotected-fails-open, no-monitor-setting, no-accelerator-setting, no-opso-setting, monitor-above-inlet,
            opso-above-inlet, monitor-far-above-outlet, opso-far-above-outlet, monitor-inside-lock-up, opso-inside-lock-up,
            size-on-request, connection-unconfirmed, limit-switch-unconfirmed, remote-trip-unconfirmed, seat-on-request]
  assumed: [medium-assumed, temperature-assumed, steam-assumed-saturated, us-192-low-pressure]
  limits: [own-device-counts, cg-limiter, noise-rests-on-silencer, noise-may-exceed-limit, noise-within-limit,
           noise-outlet-too-fast, noise-not-screened]

# Duty fields that rules fall back on a default for, each with the figures that hold where such a rule applies.
assumed_where:
  outlet_mop: [under_en_12186, under_us_192]
  safety_code: [under_en_12186, under_us_192]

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
