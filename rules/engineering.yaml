# What a careful application engineer would work out. `reports` puts a figure in the result as a number.
format: 1

figures:
  valve_bore:
    # A family with a sizing method and ranked sizes has its DN here instead.
    {since: "2026.2", value: 0 mm, source: {house: the DN is taken as the bore}}
  preheated_inlet:
    since: "2026.2"
    formula: frost_free_inlet + inlet_per_degree * preheat_target
    source: &gerg {standard: ISO 20765-2 (GERG-2008)}
  preheating_advice:
    since: "2026.2"
    phrases:
      - when: given(flow_max)
        message: Preheat it to {{ preheated_inlet }} ({{ preheating }}) to leave at {{ preheat_target }}.
        customer_message: Gas preheating, {{ preheating }}, by others (to {{ preheated_inlet }} at the inlet).
      - message: Preheat it to {{ preheated_inlet }} to leave at {{ preheat_target }}.
        customer_message: Gas preheating by others (to {{ preheated_inlet }} at the inlet).
    source: *gerg
  icing: {since: "2026.4", formula: coldest_outlet - 1, source: {house: the cooling is not known to within a degree}}
  # A family that has heater options names them here.
  heater_options: {since: "2026.2", phrases: [{message: ""}], source: {house: nothing more is published}}

rules:
  - id: outlet-too-cold
    <<: &serious {since: "2026.2", severity: warning, serious: yes}
    title: Outlet temperature within the regulator's range
    having: [fluid_temperature]
    lacking: [usual_temperature]  # its range is then our own figure, and no limit of the maker's
    when: phase == 'gas'
    require: outlet_temperature >= fluid_temperature.min
    reports: [outlet_temperature]
    message: >-
      The gas leaves at {{ outlet_temperature }}, below the {{ fluid_temperature.min }} limit of the
      {{ family }}{{ colder_on_request }}. {{ preheating_advice }}{{ heater_options }}
    customer_message: >-
      {{ preheating_advice }} Without it, the gas leaves at {{ outlet_temperature }}, below the
      {{ fluid_temperature.min }} limit of the {{ family }}.
    source: [{of: fluid_temperature}, {of: outlet_temperature}]
  - id: outlet-temperature-unconfirmed
    since: "2026.3"
    title: Usual outlet temperature
    severity: warning
    serious: yes  # as for a published limit, or a family would rank first for publishing none
    having: [usual_temperature]
    worst_case: -outlet_temperature
    when: phase == 'gas'
    require: outlet_temperature >= usual_temperature.min
    reports: [outlet_temperature]
    message: >-
      No temperature range is published. Ask the maker about gas that leaves at {{ outlet_temperature }}, below
      {{ usual_temperature.min }}. {{ preheating_advice }}
    customer_message: >-
      {{ preheating_advice }} Without it, the gas leaves at {{ outlet_temperature }}, and use below
      {{ usual_temperature.min }} is subject to the maker's confirmation.
    source: [{of: usual_temperature}, {of: outlet_temperature}]
  - id: outlet-freezes
    title: Joule-Thomson cooling
    severity: warning
    worst_case: -outlet_temperature
    when: >-
      phase == 'gas' and outlet_temperature < icing and or_else(outlet_temperature >= fluid_temperature.min, True)
      and or_else(outlet_temperature >= usual_temperature.min, True)
    require: outlet_temperature >= coldest_outlet
    reports: [outlet_temperature]
    message: >-
      The gas leaves at {{ outlet_temperature }}, below {{ coldest_outlet }}: ice and hydrates may form.
      {{ preheating_advice }}{{ heater_options }}
    customer_message: >-
      {{ preheating_advice }} Without it, the gas leaves at {{ outlet_temperature }}, and ice and hydrates may form.
    source: [{of: coldest_outlet}, {of: outlet_temperature}]
  - id: cooling-basis
    since: "2026.2"
    title: Basis of the cooling
    severity: note
    worst_case: -outlet_temperature
    when: phase == 'gas' and outlet_temperature < icing
    message: >-
      The cooling is worked out from {{ highest_inlet }} and {{ cooling_temperature }}. Composition taken:
      {{ composition }}.
    audience: seller
    source: {of: outlet_temperature}
  - id: outlet-temperature
    title: Outlet temperature
    severity: note
    worst_case: -outlet_temperature
    when: phase == 'gas' and outlet_temperature >= icing
    reports: [outlet_temperature]
    message: >-
      From {{ highest_inlet }} and {{ cooling_temperature }}, the gas leaves at {{ outlet_temperature }}.
      Composition taken: {{ composition }}.
    customer_message: >-
      From {{ highest_inlet }} and {{ cooling_temperature }}, the gas leaves at about {{ outlet_temperature }}.
    source: {of: outlet_temperature}
  - id: preheating
    title: Preheating
    severity: note
    when: phase == 'gas' and outlet_temperature < preheat_target
    reports: [preheating, preheated_inlet]
    message: To leave at {{ preheat_target }}, a flow of {{ flow_max }} needs {{ preheating }} of preheating.
    audience: seller
    source: [{of: preheat_target}, {of: preheating}]

  - id: superheat
    title: Superheat
    severity: note
    worst_case: temperature_max - boiling_point
    having: [steam_pressure]
    when: phase == 'steam' and given(temperature_max) and temperature_max - boiling_point > 1
    message: >-
      At {{ temperature_max }} the steam is superheated: it boils at {{ boiling_point }}. The Kv formula makes
      no allowance, so the true capacity is a little lower.
    customer_message: >-
      At {{ temperature_max }} the steam is superheated, so the capacity is a little lower than shown.
    source: {standard: IAPWS-IF97}
  - id: flashing
    <<: *serious
    title: Flashing
    when: phase == 'liquid'
    require: outlet > vapour_pressure
    message: >-
      The liquid flashes: at {{ sizing_temperature }} it boils at {{ vapour_pressure }}, and the outlet is
      {{ outlet }}. Expect erosion, and less capacity than is shown.
    audience: both
    source: {house: the Kv formula holds for a liquid that stays liquid}
  - id: cavitation
    title: Cavitation
    severity: warning
    when: phase == 'liquid' and outlet > vapour_pressure
    require: highest_inlet - outlet <= cavitation_ratio * (highest_inlet - vapour_pressure)
    message: >-
      The liquid may cavitate: the pressure drop is {{ highest_inlet - outlet }}, and at most
      {{ cavitation_ratio * (highest_inlet - vapour_pressure) }} is advised at {{ sizing_temperature }}.
    audience: both
    source: {of: cavitation_ratio}
  - id: cavitation-margin
    title: Margin to cavitation
    severity: note
    worst_case: highest_inlet - outlet - cavitation_ratio * (highest_inlet - vapour_pressure)
    when: phase == 'liquid' and highest_inlet - outlet <= cavitation_ratio * (highest_inlet - vapour_pressure)
    message: >-
      The drop is {{ highest_inlet - outlet }}. Cavitation is unlikely below
      {{ cavitation_ratio * (highest_inlet - vapour_pressure) }}.
    audience: seller
    source: {of: cavitation_ratio}

  - id: downstream-pipe
    title: Downstream pipe size
    severity: note
    when: pipe_size > 0
    reports: [pipe_size]
    message: A downstream pipe of DN{{ pipe_size }} keeps the velocity within {{ pipe_velocity }}.
    audience: seller
    source: {of: pipe_velocity}
