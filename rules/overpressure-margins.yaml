# Settings so close together that normal service would trip them, and lines on which no setting avoids that.
# Proposals keep the same margins: see `limits` in set-points.yaml.
format: 1

figures:
  assumed_lock_up: {since: "2026.2", value: 2.5 %, source: {house: a least margin where no lock-up class is published}}
  lock_up_margin:
    since: "2026.2"
    formula: or_else(lock_up, assumed_lock_up)
    source: &apart {house: each setting stays clear of the one below it}
  accuracy_margin:
    since: "2026.2"
    formula: lock_up_margin / 2
    unit: "%"
    source: {house: the accuracy class is taken as half the lock-up class}
  locked_up_outlet: {since: "2026.2", formula: outlet * (1 + lock_up_margin / 100), source: *apart}
  opso_inside_lock_up:
    since: "2026.2"
    formula: given(opso) and given(outlet) and opso < locked_up_outlet
    source: *apart
  opso_near_monitor:
    since: "2026.2"
    formula: given(opso) and given(monitor_set) and opso < monitor_set * (1 + lock_up_margin / 100)
    source: *apart

  # The window that is left for each setting, from the least to the most that draws no warning.
  # With an outlet of 4 barg and a lock-up of 2.5 %, a monitor needs 4.1 barg. An OPSO at 5 barg leaves it up to 4.88.
  least_monitor_set:
    <<: &window {since: "2026.2", source: *apart}
    formula: or_else(monitor_set, max(lowest(monitor_set), locked_up_outlet))
  least_accelerator_set:
    <<: *window
    formula: or_else(accelerator_set, max(lowest(accelerator_set), least_monitor_set * (1 + accuracy_margin / 100)))
  least_opso:
    <<: *window
    formula: >-
      max(lowest(opso), locked_up_outlet,
      least_monitor_set * (1 + lock_up_margin / 100) if monitor.fitted else 0,
      least_accelerator_set * (1 + accuracy_margin / 100) if accelerator.fitted else 0)

  # Each setting has up to four ceilings: the highest inlet, the limit of overpressure, its own range, and the next device.
  # One that the device cannot keep to at all counts as no limit here, since its own rule speaks.
  inlet_reach: {<<: *window, formula: "or_else(inlet_max, no_limit)"}

  monitor_inlet: {<<: *window, formula: inlet_reach if lowest(monitor_set) < inlet_reach else no_limit}
  monitor_ceiling_by_limit:
    <<: &ceiling {since: "2026.5", source: *apart}
    formula: monitor_limit if lowest(monitor_set) <= monitor_limit else no_limit
  monitor_ceiling_by_range:
    <<: *ceiling
    formula: min(or_else(monitor_range.max, no_limit), or_else(outlet_range.max, no_limit))
  monitor_ceiling_by_next:
    <<: *ceiling
    formula: min(or_else(accelerator_set / (1 + accuracy_margin / 100), no_limit), or_else(opso / (1 + lock_up_margin / 100), no_limit))
  most_monitor_set:
    <<: *window
    formula: min(monitor_ceiling_by_limit, monitor_inlet, monitor_ceiling_by_range, monitor_ceiling_by_next)

  accelerator_inlet: {<<: *window, formula: inlet_reach if lowest(accelerator_set) < inlet_reach else no_limit}
  accelerator_ceiling_by_limit:
    <<: *ceiling
    formula: opso_limit if lowest(accelerator_set) <= opso_limit else no_limit
  accelerator_ceiling_by_range: {<<: *ceiling, formula: "or_else(accelerator_range.max, no_limit)"}
  accelerator_ceiling_by_next: {<<: *ceiling, formula: "or_else(opso / (1 + accuracy_margin / 100), no_limit)"}
  most_accelerator_set:
    <<: *window
    formula: min(accelerator_ceiling_by_limit, accelerator_inlet, accelerator_ceiling_by_range, accelerator_ceiling_by_next)

  opso_inlet: {<<: *window, formula: inlet_reach if lowest(opso) < inlet_reach else no_limit}
  opso_ceiling_by_limit: {<<: *ceiling, formula: opso_limit if lowest(opso) <= opso_limit else no_limit}
  opso_ceiling_by_range: {<<: *ceiling, formula: "or_else(opso_range.max, no_limit)"}
  most_opso: {<<: *window, formula: "min(opso_ceiling_by_limit, opso_inlet, opso_ceiling_by_range)"}

  monitor_has_room:
    since: "2026.2"
    formula: >-
      not monitor.fitted or given(monitor_set)
      or (least_monitor_set <= most_monitor_set and least_monitor_set < monitor_inlet)
    source: *apart
  accelerator_has_room:
    since: "2026.2"
    formula: >-
      not accelerator.fitted or given(accelerator_set)
      or (least_accelerator_set <= most_accelerator_set and least_accelerator_set < accelerator_inlet)
    source: *apart
  opso_has_room:
    since: "2026.2"
    formula: not slam_shut.fitted or given(opso) or (least_opso <= most_opso and least_opso < opso_inlet)
    source: *apart

  monitor_held_by:
    since: "2026.2"
    phrases:
      - when: under_safety_code and most_monitor_set == monitor_limit
        message: &code the safety code's limit for a downstream MOP of {{ downstream_mop }}
      - {when: most_monitor_set == monitor_inlet, message: &inlet the highest inlet}
      - {when: most_monitor_set == monitor_limit, message: &ratio "{{ protection_ratio }} times the outlet"}
      - when: most_monitor_set == monitor_ceiling_by_range
        message: &range the top of its range
      - {message: &next the most that stays clear of the next device}
    source: *apart
  accelerator_held_by:
    since: "2026.2"
    phrases:
      - {when: under_safety_code and most_accelerator_set == opso_limit, message: *code}
      - {when: most_accelerator_set == accelerator_inlet, message: *inlet}
      - {when: most_accelerator_set == opso_limit, message: *ratio}
      - {when: most_accelerator_set == accelerator_ceiling_by_range, message: *range}
      - {message: *next}
    source: *apart
  opso_held_by:
    since: "2026.2"
    phrases:
      - {when: under_safety_code and most_opso == opso_limit, message: *code}
      - {when: most_opso == opso_inlet, message: *inlet}
      - {when: most_opso == opso_limit, message: *ratio}
      - {message: *range}
    source: *apart

rules:
  - id: upso-near-outlet
    since: "2026.2"
    title: UPSO clear of the outlet
    severity: warning
    having: [slam_shut]
    when: given(outlet) and (switch.fitted or given(upso) or or_else(upso_range.max > 0, False))
    require: lowest(upso) <= outlet * (1 - accuracy_margin / 100)
    fields: [switch, upso, outlet]
    always_name: [upso]
    message: >-
      In normal service the outlet may dip to {{ outlet * (1 - accuracy_margin / 100) }}, and trip the UPSO at
      {{ lowest(upso) }}.
    audience: both
    source: {of: accuracy_margin}
  - id: setting-near-outlet
    <<: &warning {since: "2026.2", severity: warning, over: envelope}
    title: Settings clear of the outlet
    having: [slam_shut]
    when: (given(monitor_set) or given(opso)) and or_else(lock_up, -1) < 0
    require: or_else(monitor_set, or_else(opso, 0)) >= locked_up_outlet
    message: >-
      A setting of {{ or_else(monitor_set, or_else(opso, 0)) }} is within {{ assumed_lock_up }} of the outlet of
      {{ outlet }}, and may be reached at no flow. Ask the maker for the lock-up class.
    customer_message: >-
      A setting of {{ or_else(monitor_set, or_else(opso, 0)) }} is so near the outlet of {{ outlet }} that it may be
      reached at no flow.
    source: {of: assumed_lock_up}
  - id: accelerator-near-monitor
    <<: *warning
    title: Accelerator clear of the monitor
    having: [accelerator]
    when: given(accelerator_set) and given(monitor_set)
    require: accelerator_set >= monitor_set * (1 + accuracy_margin / 100)
    message: >-
      While the monitor regulates, the outlet may reach {{ monitor_set * (1 + accuracy_margin / 100) }}, and open the
      accelerator at {{ accelerator_set }}.
    audience: both
    source: {of: accuracy_margin}
  - id: opso-near-monitor
    <<: *warning
    title: OPSO clear of the monitor
    having: [monitor, slam_shut]
    when: opso_near_monitor and not opso_inside_lock_up
    require: opso >= monitor_set * (1 + lock_up_margin / 100)
    fields: [monitor_set, opso]
    message: >-
      When the monitor locks up, the outlet may reach {{ monitor_set * (1 + lock_up_margin / 100) }}, and trip the
      OPSO at {{ opso }}.
    audience: both
    source: *apart
  - id: opso-near-accelerator
    <<: *warning
    title: OPSO clear of the accelerator
    having: [accelerator, slam_shut]
    when: given(opso) and given(accelerator_set) and not opso_near_monitor and not opso_inside_lock_up
    require: opso >= accelerator_set * (1 + accuracy_margin / 100)
    fields: [accelerator_set, opso]
    message: The OPSO at {{ opso }} may trip before the accelerator at {{ accelerator_set }} has acted.
    audience: both
    source: {of: accuracy_margin}

  - id: no-monitor-setting
    <<: *warning
    title: Room for the monitor's setting
    having: [monitor]
    when: given(outlet) and not monitor_has_room and not opso_inside_lock_up
    fields: [monitor_pilot, outlet, outlet_mop]
    always_name: [monitor_set]
    message: >-
      No monitor setting suits. To stay clear of lock-up it needs {{ least_monitor_set }}, but
      {{ most_monitor_set }} is {{ monitor_held_by }}.
    customer_message: &no_monitor_setting_for_customer >-
      The safety settings have little room: for undisturbed service one needs {{ least }}, but {{ most }} is
      {{ reason }}. They are to be agreed before the order.
    slots: {least: least_monitor_set, most: most_monitor_set, reason: monitor_held_by}
    source: *apart
  - id: no-accelerator-setting
    <<: *warning
    title: Room for the accelerator's setting
    having: [accelerator]
    when: >-
      given(outlet) and not accelerator_has_room and monitor_has_room and not (opso_inside_lock_up or opso_near_monitor)
    fields: [accelerator, outlet, outlet_mop]
    always_name: [accelerator_set]
    message: >-
      No accelerator setting suits. To stay clear of the monitor it needs {{ least_accelerator_set }}, but
      {{ most_accelerator_set }} is {{ accelerator_held_by }}.
    customer_message: *no_monitor_setting_for_customer
    slots: {least: least_accelerator_set, most: most_accelerator_set, reason: accelerator_held_by}
    source: *apart
  - id: no-opso-setting
    <<: *warning
    title: Room for the OPSO's setting
    having: [slam_shut]
    when: given(outlet) and not opso_has_room and monitor_has_room and accelerator_has_room
    fields: [switch, outlet, outlet_mop]
    always_name: [opso]
    message: >-
      No OPSO setting suits. To avoid false trips it needs {{ least_opso }}, but {{ most_opso }} is
      {{ opso_held_by }}.
    customer_message: *no_monitor_setting_for_customer
    slots: {least: least_opso, most: most_opso, reason: opso_held_by}
    source: *apart
