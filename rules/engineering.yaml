# What a careful application engineer would work out. `reports` puts a figure in the result as a number.
format: 1

rules:
  - id: outlet-freezes
    title: Joule-Thomson cooling
    severity: warning
    when: phase == 'gas'
    require: outlet_temperature >= coldest_outlet
    reports: [outlet_temperature]
    message: >-
      From {{ highest_inlet }} and {{ cooling_temperature }}, the gas leaves at {{ outlet_temperature }}: ice
      and hydrates may form. Composition taken: {{ composition }}.
    source: [{of: coldest_outlet}, {of: outlet_temperature}]
  - id: outlet-temperature
    title: Outlet temperature
    severity: note
    worst_case: -outlet_temperature
    when: phase == 'gas' and outlet_temperature >= coldest_outlet
    reports: [outlet_temperature]
    message: >-
      From {{ highest_inlet }} and {{ cooling_temperature }}, the gas leaves at {{ outlet_temperature }}.
      Composition taken: {{ composition }}.
    source: {of: outlet_temperature}
  - id: preheating
    title: Preheating
    severity: note
    when: phase == 'gas' and outlet_temperature < preheat_target
    reports: [preheating]
    message: To leave at {{ preheat_target }}, a flow of {{ flow_max }} needs {{ preheating }} of preheating.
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
    source: {standard: IAPWS-IF97}
  - id: cavitation
    title: Cavitation
    severity: warning
    when: phase == 'liquid'
    require: highest_inlet - outlet <= cavitation_ratio * (highest_inlet - vapour_pressure)
    message: >-
      The liquid may cavitate: the drop of {{ highest_inlet - outlet }} is above
      {{ cavitation_ratio * (highest_inlet - vapour_pressure) }}, which is {{ cavitation_ratio }} of the way to
      its vapour pressure at {{ sizing_temperature }}.
    source: {of: cavitation_ratio}
  - id: cavitation-margin
    title: Margin to cavitation
    severity: note
    worst_case: highest_inlet - outlet - cavitation_ratio * (highest_inlet - vapour_pressure)
    when: phase == 'liquid' and highest_inlet - outlet <= cavitation_ratio * (highest_inlet - vapour_pressure)
    message: >-
      The drop is {{ highest_inlet - outlet }}. Cavitation is unlikely below
      {{ cavitation_ratio * (highest_inlet - vapour_pressure) }}.
    source: {of: cavitation_ratio}

  - id: downstream-pipe
    title: Downstream pipe size
    severity: note
    when: pipe_size > 0
    reports: [pipe_size]
    message: A downstream pipe of DN{{ pipe_size }} keeps the velocity within {{ pipe_velocity }}.
    source: {of: pipe_velocity}
