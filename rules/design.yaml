# The design conditions upstream, and the limit of the system downstream.
# `rated_pressure` is the higher of the design pressure and the inlet. `at_design` takes a figure at the top of the
# design temperature, or at the fluid's if that is warmer. A rating only falls as it warms, so past the end of its
# curve the last value can still prove a fault: that is `at_design_or_last`.
format: 1

rules:
  - id: design-flange-rating
    since: "2026.2"
    title: Flange rating at design conditions
    having: [rating]
    when: &designed given(design_inlet) or given(design_temperature_max)
    require: rated_pressure <= at_design_or_last(rating) and rated_pressure <= at_design(rating)
    worst_case: rated_pressure - at_design_or_last(rating)
    message: >-
      {{ connection }} flanges hold at most {{ at_design_or_last(rating) }} at {{ at_design(rating_temperature) }},
      but the design conditions call for {{ rated_pressure }}.
    audience: both
    source: {of: rating}
  - id: design-body-pressure
    since: "2026.2"
    title: Body pressure at design conditions
    having: [body_pressure]
    when: *designed
    require: rated_pressure <= at_design_or_last(body_pressure) and rated_pressure <= at_design(body_pressure)
    worst_case: rated_pressure - at_design_or_last(body_pressure)
    message: >-
      The body of the {{ family }} holds at most {{ at_design_or_last(body_pressure) }} at
      {{ at_design(sizing_temperature) }}, but the design conditions call for {{ rated_pressure }}.
    audience: both
    source: {of: body_pressure}
  - id: design-flange-rating-unknown
    <<: &serious {since: "2026.2", severity: warning, serious: yes}
    title: Flange rating at the design temperature
    having: [rating]
    when: given(design_temperature_max)
    require: known_at_design(rating)
    message: &unrated The pressure rating at {{ design_temperature_max }} is not known, so it was not checked. Ask the maker.
    customer_message: &design_flange_rating_unknown_for_customer >-
      The pressure rating at {{ design_temperature_max }} is subject to the maker's confirmation.
    source: {of: rating}
  - id: design-body-pressure-unknown
    <<: *serious
    title: Body pressure at the design temperature
    having: [body_pressure]
    when: given(design_temperature_max)
    require: known_at_design(body_pressure)
    message: *unrated
    customer_message: *design_flange_rating_unknown_for_customer
    source: {of: body_pressure}
  - id: design-without-rating
    <<: *serious
    title: Rating for the design conditions
    lacking: [rating, body_pressure]
    when: *designed
    message: The catalog gives the {{ family }} no pressure rating, so the design conditions were not checked.
    customer_message: >-
      Fitness for your design conditions is subject to the maker's confirmation.
    source: {house: design conditions are held against the rating}

  - id: design-below-inlet
    <<: *serious
    title: Design pressure and inlet
    when: given(design_inlet) and (given(inlet_max) or given(inlet_min))
    require: highest_inlet <= design_inlet
    message: The design pressure, {{ design_inlet }}, is below the inlet, which reaches {{ highest_inlet }}.
    audience: both
    source: &covers {house: design conditions cover the operating ones}
  - id: design-above-published
    <<: *serious
    title: Published design pressure
    having: [design_pressure]
    when: given(design_inlet)
    require: design_inlet <= design_pressure
    message: >-
      The design pressure is {{ design_inlet }}, and that of the {{ family }} is published as
      {{ design_pressure }}. Ask the maker.
    customer_message: >-
      The {{ family }} is designed for {{ design_pressure }}. Your design pressure of {{ design_inlet }} is subject to
      the maker's confirmation.
    source: {of: design_pressure}
  - id: design-below-fluid
    <<: *serious
    title: Design temperature and fluid
    when: given(design_temperature_max) and given(temperature_max)
    require: temperature_max <= design_temperature_max
    message: >-
      The design temperature, {{ design_temperature_max }}, is below the fluid, which reaches
      {{ temperature_max }}.
    audience: both
    source: *covers
  - id: design-too-cold
    <<: *serious
    title: Lowest design temperature
    having: [fluid_temperature]
    when: given(design_temperature_min)
    require: fluid_temperature.min <= design_temperature_min <= fluid_temperature.max
    message: >-
      The design temperature falls to {{ design_temperature_min }}, and the {{ family }} is made for
      {{ fluid_temperature }}{{ colder_on_request }}. Ask the maker.
    customer_message: &design_too_cold_for_customer >-
      The {{ family }} is made for {{ fluid_temperature }}. Your design temperature of {{ asked }} is subject to the
      maker's confirmation.
    slots: {asked: design_temperature_min}
    source: {of: fluid_temperature}
  - id: design-too-hot
    <<: *serious
    title: Highest design temperature
    having: [fluid_temperature]
    when: given(design_temperature_max)
    require: fluid_temperature.min <= design_temperature_max <= fluid_temperature.max
    message: >-
      The design temperature reaches {{ design_temperature_max }}, and the {{ family }} is made for
      {{ fluid_temperature }}{{ warmer_on_request }}. Ask the maker.
    customer_message: *design_too_cold_for_customer
    slots: {asked: design_temperature_max}
    source: {of: fluid_temperature}
  - id: design-temperature-unconfirmed
    since: "2026.2"
    title: Usual design temperature
    severity: warning
    having: [usual_temperature]
    when: >-
      (given(design_temperature_min) and design_temperature_min < usual_temperature.min)
      or (given(design_temperature_max) and design_temperature_max > usual_temperature.max)
    message: No temperature range is published. Ask the maker about a design temperature outside {{ usual_temperature }}.
    customer_message: >-
      Use at a temperature outside {{ usual_temperature }} is subject to the maker's confirmation.
    source: {of: usual_temperature}

  - id: mop-flange-rating
    since: "2026.4"
    title: Flange rating at the upstream MOP
    having: [rating]
    when: given(inlet_mop)
    require: inlet_mop <= rating
    message: >-
      {{ connection }} flanges hold {{ rating }} at {{ rating_temperature }}, but the upstream MOP is {{ inlet_mop }}.
    audience: both
    source: {of: rating}
  - id: mop-body-pressure
    since: "2026.4"
    title: Body pressure at the upstream MOP
    having: [body_pressure]
    when: given(inlet_mop)
    require: inlet_mop <= body_pressure
    message: &above_mop The {{ family }} takes at most {{ most }}, but the upstream MOP is {{ inlet_mop }}.
    audience: both
    slots: {most: body_pressure}
    source: {of: body_pressure}
  - id: mop-above-inlet-range
    <<: *serious
    since: "2026.4"
    title: Inlet range at the upstream MOP
    having: [inlet_range]
    when: given(inlet_mop)
    require: inlet_mop <= inlet_range.max
    message: *above_mop
    audience: both
    slots: {most: inlet_range.max}
    source: {of: inlet_range}

  - id: outlet-above-mop
    since: "2026.2"
    title: Outlet within the downstream MOP
    when: given(outlet_mop)
    set_point: outlet
    at_most: outlet_mop
    message: The outlet must not be above the MOP of the downstream system, {{ outlet_mop }}.
    audience: both
    source: {house: the MOP is the most that the downstream system may carry}
