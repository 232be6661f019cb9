# `composition` is in mole per cent, and gives Joule-Thomson cooling and the heating value.
# `density_range` is a house rule. With none, a line's density may differ a little from the one given here.
# `vapour_pressure` is bar absolute by °C, from CoolProp's reference equations, up to the critical point.
format: 1

assumed:
  medium: natural-gas
  temperature: 15
  blend_gas: hydrogen
  source: {house: the reference conditions of the Cg formulas}

media:
  natural-gas:
    label: natural gas
    phase: gas
    relative_density: 0.61
    density_range: [0.55, 0.9]
    hydrocarbon: yes
    # A house assumption: a pipeline gas with about that density.
    composition: {methane: 91, ethane: 5, propane: 1, nitrogen: 2, carbon_dioxide: 1}
    source: {document: Pietro Fiorentini TB0017ENG rev C, section: Sizing and Cg}
  natural-gas-l:
    since: "2026.2"
    label: natural gas L
    phase: gas
    relative_density: 0.64
    density_range: [0.58, 0.75]
    hydrocarbon: yes
    composition: {methane: 82, ethane: 3, propane: 0.5, nitrogen: 13.5, carbon_dioxide: 1}
    source: {house: usual relative density}
  biomethane:
    label: biomethane
    phase: gas
    relative_density: 0.578
    density_range: [0.55, 0.7]
    hydrocarbon: yes
    composition: {methane: 97, carbon_dioxide: 1.5, nitrogen: 1.5}
    source: &density {house: usual relative density}
  methane:
    label: methane
    phase: gas
    relative_density: 0.555
    hydrocarbon: yes
    composition: {methane: 100}
    source: *density
  air:
    label: air
    phase: gas
    relative_density: 1.00
    density_range: [0.95, 1.05]
    hydrocarbon: no
    composition: {nitrogen: 78.12, oxygen: 20.96, argon: 0.92}
    source: &table {document: Pietro Fiorentini TB0017ENG rev C, table: 12}
  nitrogen:
    label: nitrogen
    phase: gas
    relative_density: 0.97
    hydrocarbon: no
    composition: {nitrogen: 100}
    source: *table
  oxygen:
    label: oxygen
    phase: gas
    relative_density: 1.14
    hydrocarbon: no
    composition: {oxygen: 100}
    source: *table
  carbon-dioxide:
    label: carbon dioxide
    phase: gas
    relative_density: 1.52
    hydrocarbon: no
    composition: {carbon_dioxide: 100}
    vapour_pressure:
      {-50: 6.8234, -40: 10.045, -30: 14.2776, -20: 19.6963, -10: 26.4868, 0: 34.8514, 10: 45.0218,
       20: 57.2905, 30: 72.1369, 30.98: 73.773}
    source: *table
  propane:
    label: propane
    phase: gas
    relative_density: 1.53
    hydrocarbon: yes
    composition: {propane: 100}
    vapour_pressure:
      {-50: 0.7057, -40: 1.1112, -30: 1.6783, -20: 2.4452, -10: 3.4528, 0: 4.7446, 10: 6.366, 20: 8.3646,
       30: 10.79, 40: 13.6942, 50: 17.133, 60: 21.1675, 70: 25.8676, 80: 31.3188, 90: 37.641, 96.74: 42.512}
    source: *table
  butane:
    label: butane
    phase: gas
    relative_density: 2.00
    hydrocarbon: yes
    # n-butane, which condenses sooner than isobutane.
    composition: {n_butane: 100}
    vapour_pressure:
      {-50: 0.0947, -40: 0.1679, -30: 0.2821, -20: 0.4521, -10: 0.6955, 0: 1.0323, 10: 1.4845, 20: 2.0765,
       30: 2.8341, 40: 3.7849, 50: 4.9575, 60: 6.3824, 70: 8.0908, 80: 10.1159, 90: 12.4927, 100: 15.2588,
       110: 18.4557, 120: 22.1311, 130: 26.3435, 140: 31.172, 150: 36.7458, 151.98: 37.96}
    source: *table
  hydrogen:
    label: hydrogen
    phase: gas
    relative_density: 0.0695
    hydrocarbon: no
    composition: {hydrogen: 100}
    source: *density
  argon:
    since: "2026.2"
    label: argon
    phase: gas
    relative_density: 1.38
    hydrocarbon: no
    composition: {argon: 100}
    source: *density
  helium:
    since: "2026.2"
    label: helium
    phase: gas
    relative_density: 0.138
    hydrocarbon: no
    composition: {helium: 100}
    source: *density
  # These three vary too much to have a density of their own.
  lpg:
    since: "2026.2"
    label: LPG
    phase: gas
    density_range: [1.45, 2.1]
    hydrocarbon: yes
    mixed_from: [propane, n_butane]
    source: &customer {house: the density is the customer's}
  biogas:
    since: "2026.2"
    label: biogas
    phase: gas
    density_range: [0.65, 1.25]
    hydrocarbon: yes
    caution: Raw biogas is wet and holds hydrogen sulphide.
    source: *customer
  town-gas:
    since: "2026.2"
    label: town gas
    phase: gas
    density_range: [0.3, 1.1]
    hydrocarbon: yes
    caution: Town gas and its like are rich in hydrogen and carbon monoxide.
    source: *customer
  steam:
    label: steam
    phase: steam
    hydrocarbon: no
    composition: {water: 100}
    source: {standard: IAPWS-IF97}
  water:
    label: water
    phase: liquid
    relative_density: 1
    density_range: [0.85, 1.25]
    hydrocarbon: no
    composition: {water: 100}
    source: *density
  gas:
    label: gas
    phase: gas
    source: *customer
  liquid:
    label: liquid
    phase: liquid
    source: *customer
