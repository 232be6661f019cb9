# `highest_inlet` is `inlet_max`, or failing that `inlet_min`; `lowest_inlet` is the reverse. With only the
# other end given, a rule can fail but cannot pass: it is listed as unchecked.
format: 1

figures:
  restrictor_load: {since: "2026.4", value: 50 %, source: {house: above half load a regulator must be able to open fully}}

rules:
  - id: inlet-too-low
    screens: yes
    title: Lowest inlet pressure
    having: [inlet_range]
    require: lowest_inlet >= inlet_range.min
    message: The {{ family }} needs an inlet of at least {{ inlet_range.min }}, but it falls to {{ lowest_inlet }}.
    audience: both
    source: {of: inlet_range}
  - id: inlet-too-high
    screens: yes
    title: Highest inlet pressure
    having: [inlet_range]
    require: highest_inlet <= inlet_range.max
    message: The {{ family }} takes an inlet of at most {{ inlet_range.max }}, but it reaches {{ highest_inlet }}.
    audience: both
    source: {of: inlet_range}
  - id: flange-rating
    title: Flange rating
    having: [rating]
    require: highest_inlet <= rating
    message: >-
      {{ connection }} flanges hold {{ rating }} at {{ rating_temperature }}, but the inlet reaches
      {{ highest_inlet }}.
    audience: both
    source: {of: rating}
  - id: body-pressure
    title: Allowable body pressure
    having: [body_pressure]
    require: highest_inlet <= body_pressure
    message: >-
      The body of the {{ family }} holds {{ body_pressure }} at {{ sizing_temperature }}, but the inlet reaches
      {{ highest_inlet }}.
    audience: both
    source: {of: body_pressure}

  - id: least-differential
    title: Minimum differential pressure
    having: [least_differential]
    set_point: outlet
    at_most: inlet_min - least_differential
    message: >-
      The {{ family }} needs a differential of {{ least_differential }}, so an inlet of {{ inlet_min }} allows
      an outlet of at most {{ inlet_min - least_differential }}.
    audience: both
    source: {of: least_differential}
  - id: outlet-below-inlet
    title: Outlet below the inlet
    lacking: [least_differential]
    set_point: outlet
    below: inlet_min
    message: The outlet must stay below the inlet, which falls to {{ inlet_min }}.
    audience: both
    source: &lowers {house: a regulator only lowers the pressure}
  - id: outlet-above-highest-inlet
    title: Outlet below the highest inlet
    when: given(inlet_max) and given(outlet) and not given(inlet_min)
    require: outlet < inlet_max
    message: The outlet of {{ outlet }} is not below the inlet, which reaches only {{ inlet_max }}.
    audience: both
    source: *lowers
  - id: differential-doubtful
    title: Differential at the highest inlet
    severity: warning
    serious: yes
    having: [least_differential]
    when: given(inlet_max) and not given(inlet_min)
    require: inlet_max - lowest(outlet) >= least_differential
    fields: [inlet_max, outlet, pilot]
    message: >-
      Even the highest inlet, {{ inlet_max }}, is not {{ least_differential }} above an outlet of
      {{ lowest(outlet) }}. Give the minimum inlet pressure.
    customer_message: >-
      The regulator needs a differential of {{ least_differential }}, which an inlet of {{ inlet_max }} does not leave.
      Please confirm the inlet and outlet pressures.
    source: {of: least_differential}
  - id: low-inlet-outlet
    title: Outlet at a low inlet pressure
    having: [low_inlet_outlet]
    when: inlet_min < low_inlet
    set_point: outlet
    at_most: low_inlet_outlet
    message: With an inlet of {{ inlet_min }}, the capacity chart stops at an outlet of {{ low_inlet_outlet }}.
    audience: both
    source: {of: low_inlet_outlet}
  - id: reduction-ratio
    title: Reduction ratio
    having: [reduction_ratio]
    set_point: outlet
    at_least: highest_inlet / reduction_ratio
    message: >-
      Size {{ size }} with spring {{ spring }} closes up to a ratio of {{ reduction_ratio }}:1, so an inlet of
      {{ highest_inlet }} needs an outlet of at least {{ highest_inlet / reduction_ratio }}.
    audience: both
    source: [{of: reduction_ratio}, {house: the ratio is taken in gauge pressures}]
  - id: preregulator-needed
    title: Pre-regulator at a high differential
    having: [preregulator_differential]
    when: not preregulator.fitted
    set_point: outlet
    at_least: highest_inlet - preregulator_differential
    message: >-
      Without the pre-regulator the differential is at most {{ preregulator_differential }}, so an inlet of
      {{ highest_inlet }} needs an outlet of at least {{ highest_inlet - preregulator_differential }}.
    audience: both
    source: {of: preregulator_differential}

  - id: restrictor-differential
    title: Differential for the pilot's restrictor
    severity: warning
    having: [restrictor_drop]
    when: or_else(load, 0) <= restrictor_load
    require: inlet_min - outlet >= restrictor_drop
    message: &restrictor >-
      The differential falls to {{ inlet_min - outlet }}, and the AR100 restrictor takes about
      {{ restrictor_drop }} at full opening. The regulator may not open fully.
    customer_message: &restrictor_differential_for_customer >-
      At the lowest inlet the differential is only {{ inlet_min - outlet }}. Below {{ restrictor_drop }}, the regulator
      may not reach its full capacity.
    source: {of: restrictor_drop}
  - id: restrictor-differential-at-load
    since: "2026.4"
    title: Differential for the pilot's restrictor
    severity: warning
    serious: yes
    having: [restrictor_drop]
    when: or_else(load, 0) > restrictor_load
    require: inlet_min - outlet >= restrictor_drop
    message: *restrictor
    customer_message: *restrictor_differential_for_customer
    source: [{of: restrictor_drop}, {of: restrictor_load}]
  - id: service-pressure
    title: Inlet pressure on gas or liquid
    severity: warning
    having: [service_pressure]
    when: phase != 'steam'
    require: highest_inlet <= service_pressure
    message: >-
      The inlet reaches {{ highest_inlet }}. The sheet gives {{ service_pressure }} for gas and liquid at
      {{ service_temperature }}: ask the maker.
    customer_message: >-
      The valve is rated for {{ service_pressure }} on gas and liquid. Your inlet of {{ highest_inlet }} is subject to
      the maker's confirmation.
    source: [{of: service_pressure}, {house: the limit graph is not available}]
  - id: fail-open-at-low-inlet
    title: Fail open at a low inlet pressure
    severity: warning
    having: [low_inlet]
    when: fail_mode == 'open'
    require: lowest_inlet >= low_inlet
    message: Below an inlet of {{ low_inlet }} the chart holds for fail close only. Ask the maker for fail open.
    customer_message: >-
      Below an inlet of {{ low_inlet }}, the capacity of the fail-open version is subject to the maker's confirmation.
    source: {of: low_inlet}
