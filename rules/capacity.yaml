format: 1

rules:
  - id: capacity
    title: Capacity
    having: [capacity]
    require: flow_max <= capacity
    worst_case: load
    message: >-
      Size {{ size }} passes {{ capacity }} from {{ inlet_min }} to {{ outlet }}, but {{ flow_max }} is needed.
    source: {of: sizing}
  - id: high-load
    title: Capacity in hand
    severity: warning
    having: [capacity]
    require: load <= most_load
    message: A flow of {{ flow_max }} is {{ load }} of the capacity. At most {{ most_load }} is advised.
    source: {of: most_load}
  - id: load-outside-best-range
    title: Best working range
    severity: note
    worst_case: load
    having: [best_load]
    require: best_load.min <= load <= best_load.max
    message: The load is {{ load }}. The valve controls best at {{ best_load }}.
    source: {of: best_load}
  - id: least-flow-outside-best-range
    title: Best working range at the least flow
    severity: note
    having: [best_load]
    when: given(flow_min)
    require: flow_min >= capacity * best_load.min / 100
    message: >-
      The least flow, {{ flow_min }}, is below {{ best_load.min }} of the capacity, where control is less exact.
    source: {of: best_load}
  - id: below-turndown
    title: Turndown
    severity: warning
    having: [turndown]
    require: flow_min >= capacity / turndown
    message: >-
      The least flow, {{ flow_min }}, is below 1/{{ turndown }} of the capacity, {{ capacity / turndown }}.
    source: {of: turndown}
  - id: flange-velocity
    title: Outlet flange velocity
    severity: warning
    having: [velocity]
    require: velocity <= most_velocity
    message: >-
      Gas leaves the {{ size }} flange at {{ velocity }}. Above {{ most_velocity }}, expect noise and wear.
    source: {of: most_velocity}
  - id: cg-limiter
    title: Cg limiter
    severity: warning
    having: [cg_limiter]
    when: cg_limiter.fitted
    message: The Cg limiter's cut is not published, so the capacity shown leaves it out. Ask the maker.
    source: {section: Accessories}
