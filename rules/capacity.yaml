format: 1

figures:
  low_load: {since: "2026.2", value: 5 %, source: &near_seat {house: a valve that works near its seat controls badly}}
  least_load: {since: "2026.2", value: 1 %, source: *near_seat}
  standard_temperature: {since: "2026.2", value: 15 °C, source: {house: the reference conditions of the Cg formulas}}
  # The maker's velocity formula takes no account of temperature, so it understates a warm gas.
  warm_expansion:
    since: "2026.2"
    formula: max(1, 1 + (leaving_temperature - standard_temperature) / 288.15)
    source: &sonic {house: the flow chokes in the outlet at the speed of sound}
  outlet_velocity:
    since: "2026.2"
    formula: outlet_volume / 3600 / (3.14159265 / 4 * valve_bore * valve_bore / 1000000)
    unit: m/s
    source: {of: valve_bore}

rules:
  - id: capacity
    title: Capacity
    having: [capacity]
    require: flow_max <= capacity
    worst_case: load
    message: >-
      Size {{ size }} passes {{ capacity }} from {{ inlet_min }} to {{ outlet }}, but {{ flow_max }} is needed.
    audience: both
    without:
      size:
        message: >-
          The {{ family }} passes {{ capacity }} from {{ inlet_min }} to {{ outlet }}, but {{ flow_max }} is needed.
    source: {of: sizing}
  - id: high-load
    title: Capacity in hand
    severity: warning
    having: [capacity]
    require: load <= most_load
    message: A flow of {{ flow_max }} is {{ load }} of the capacity. At most {{ most_load }} is advised.
    customer_message: >-
      A flow of {{ flow_max }} takes {{ load }} of the capacity, which leaves little reserve.
    source: {of: most_load}
  - id: very-low-load
    <<: &serious {since: "2026.2", severity: warning, serious: yes}
    title: Least load
    having: [capacity]
    worst_case: flow_max
    require: load >= least_load
    message: >-
      The regulator is far too large: the highest flow is {{ load }} of its capacity. Below {{ least_load }},
      expect hunting and seat wear.
    customer_message: >-
      Your highest flow is only {{ load }} of the capacity, so steady control is not guaranteed. Please confirm the
      flow.
    source: {of: least_load}
  - id: low-load
    since: "2026.2"
    title: Low load
    severity: warning
    having: [capacity]
    worst_case: flow_max
    when: load >= least_load
    require: load >= low_load
    message: The highest flow is only {{ load }} of the capacity. Below {{ low_load }}, control may be unsteady.
    audience: both
    source: {of: low_load}
  - id: load-outside-best-range
    title: Best working range
    severity: note
    worst_case: load
    having: [best_load]
    when: load >= low_load
    require: best_load.min <= load <= best_load.max
    message: The load is {{ load }}. The valve controls best at {{ best_load }}.
    audience: seller
    source: {of: best_load}
  - id: least-flow-outside-best-range
    title: Best working range at the least flow
    severity: note
    having: [best_load]
    when: given(flow_min)
    require: flow_min >= capacity * best_load.min / 100
    message: >-
      The least flow, {{ flow_min }}, is below {{ best_load.min }} of the capacity, where control is less exact.
    audience: seller
    source: {of: best_load}
  - id: below-turndown
    title: Turndown
    severity: warning
    having: [turndown]
    require: flow_min >= capacity / turndown
    message: >-
      The least flow, {{ flow_min }}, is below 1/{{ turndown }} of the capacity, {{ capacity / turndown }}.
    audience: both
    source: {of: turndown}

  # In each pair, a sonic case outranks the others, so that the ordinary warning is silent beside the serious one.
  - id: flange-velocity-sonic
    <<: *serious
    title: Outlet flange velocity below sonic
    having: [velocity]
    require: velocity * warm_expansion < speed_of_sound
    fields: &outlet_flow [size, outlet, flow_max]
    message: >-
      The outlet flange chokes: this flow would need {{ velocity * warm_expansion }} in {{ size }}, and the speed of
      sound is {{ speed_of_sound }}. Take a larger size, or parallel streams.
    customer_message: &flange_velocity_sonic_for_customer >-
      A flow of {{ flow_max }} is not guaranteed, since it reaches the speed of sound in the {{ size }} outlet. It needs
      a larger size or parallel streams.
    source: *sonic
  - id: flange-velocity
    title: Outlet flange velocity
    severity: warning
    having: [velocity]
    worst_case: velocity if velocity * warm_expansion < speed_of_sound else 1000 * velocity
    when: velocity * warm_expansion < speed_of_sound
    require: velocity <= most_velocity
    fields: *outlet_flow
    message: >-
      Gas leaves the {{ size }} flange at {{ velocity }}. Above {{ most_velocity }}, expect noise and wear.
    customer_message: &flange_velocity_for_customer >-
      At the highest flow, the outlet velocity is {{ speed }}. We recommend a wider pipe directly downstream, to limit
      noise and wear.
    slots: {speed: velocity}
    source: {of: most_velocity}
  # Where the maker gives no velocity formula, the throttled gas or steam is taken through the valve's bore.
  - id: outlet-velocity-sonic
    <<: *serious
    title: Outlet velocity below sonic
    having: [capacity, size]
    lacking: [velocity]
    when: phase != 'liquid' and valve_bore > 0
    require: outlet_velocity < speed_of_sound
    fields: *outlet_flow
    reports: [outlet_velocity]
    message: >-
      The outlet chokes: this flow would need {{ outlet_velocity }} in {{ size }}, and the speed of sound is
      {{ speed_of_sound }}. Take a larger size, or parallel streams.
    customer_message: *flange_velocity_sonic_for_customer
    source: *sonic
  - id: outlet-velocity
    since: "2026.2"
    title: Outlet velocity
    severity: warning
    having: [capacity, size]
    lacking: [velocity]
    worst_case: outlet_velocity if outlet_velocity < speed_of_sound else 1000 * outlet_velocity
    when: phase != 'liquid' and valve_bore > 0 and outlet_velocity < speed_of_sound
    require: outlet_velocity <= most_velocity
    fields: *outlet_flow
    reports: [outlet_velocity]
    message: >-
      The velocity in the {{ size }} outlet is {{ outlet_velocity }}. Above {{ most_velocity }}, expect noise and
      wear.
    customer_message: *flange_velocity_for_customer
    slots: {speed: outlet_velocity}
    source: [{of: most_velocity}, {of: valve_bore}]

  - id: cg-limiter
    title: Cg limiter
    severity: warning
    having: [cg_limiter]
    when: cg_limiter.fitted
    message: The Cg limiter's cut is not published, so the capacity shown leaves it out. Ask the maker.
    customer_message: >-
      The Cg limiter lowers the capacity that is shown. The maker will confirm by how much.
    source: {section: Accessories}
