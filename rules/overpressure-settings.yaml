# How high the safety code lets each device be set. `lowest` is the given setting, or else the lowest possible.
# Where no code speaks, the house rule of protection.yaml does.
format: 1

figures:
  # The temporary operating pressure (TOP), as a multiple of the downstream MOP.
  en_top_ratio:
    since: "2026.2"
    along: downstream_mop
    steps: up-to
    values: {0.1: 1.5, 2: 1.5, 5: 1.3, 16: 1.2, 40: 1.1, above: 1.1}
    source: {standard: "EN 12186:2014, from memory: not checked against a copy. A 2025 edition exists"}
  en_top: {since: "2026.2", formula: downstream_mop * en_top_ratio, source: {of: en_top_ratio}}

  us_high_maop: {since: "2026.2", value: 60 psig, source: &us {standard: 49 CFR 192.201}}
  us_high_margin: {since: "2026.2", value: 10 %, source: *us}
  us_middle_maop: {since: "2026.2", value: 12 psig, source: *us}
  us_middle_margin: {since: "2026.2", value: 6 psi, source: *us}
  us_low_margin: {since: "2026.2", value: 50 %, source: *us}
  us_low_pressure: {since: "2026.4", value: 1 psig, source: {house: a system in inches of water is a low-pressure one}}
  us_limit:
    since: "2026.2"
    formula: >-
      downstream_mop * (1 + us_high_margin / 100) if downstream_mop >= us_high_maop
      else downstream_mop + us_middle_margin if downstream_mop >= us_middle_maop
      else downstream_mop * (1 + us_low_margin / 100)
    source: *us

  under_safety_code:
    since: "2026.2"
    formula: under_en_12186 or under_us_192
    source: &limit {house: "the safety code's limit, or else our own"}
  monitor_limit:
    since: "2026.2"
    formula: en_top if under_en_12186 else us_limit if under_us_192 else protection_ratio * outlet
    source: *limit
  opso_limit:
    since: "2026.2"
    formula: en_mip if under_en_12186 else us_limit if under_us_192 else protection_ratio * outlet
    source: *limit

rules:
  - id: en-12186-monitor
    <<: &serious {since: "2026.2", severity: warning, serious: yes, over: envelope}
    title: Monitor within the safety code
    having: [monitor]
    when: monitor.fitted and under_en_12186
    require: lowest(monitor_set) <= en_top
    fields: &monitor [monitor_pilot, monitor_set, outlet, outlet_mop]
    always_name: [monitor_set]
    message: >-
      The monitor acts only at {{ lowest(monitor_set) }}. EN 12186 allows {{ en_top }} (TOP) for a downstream MOP of
      {{ downstream_mop }}.
    audience: both
    source: {of: en_top}
  - id: en-12186-opso
    <<: *serious
    title: OPSO within the safety code
    having: [slam_shut]
    when: slam_shut.fitted and under_en_12186
    require: lowest(opso) <= en_mip
    fields: &opso [switch, opso, outlet, outlet_mop]
    always_name: [opso]
    message: >-
      The OPSO trips only at {{ lowest(opso) }}. EN 12186 allows {{ en_mip }} (MIP) for a downstream MOP of
      {{ downstream_mop }}.
    audience: both
    source: {of: en_mip}
  - id: us-192-monitor
    <<: *serious
    title: Monitor within the safety code
    having: [monitor]
    when: monitor.fitted and under_us_192
    require: lowest(monitor_set) <= us_limit
    fields: *monitor
    always_name: [monitor_set]
    message: >-
      The monitor acts only at {{ lowest(monitor_set) }}. 49 CFR 192 allows {{ us_limit }} for a downstream MAOP of
      {{ downstream_mop }}.
    audience: both
    source: {of: us_limit}
  - id: us-192-opso
    <<: *serious
    title: OPSO within the safety code
    having: [slam_shut]
    when: slam_shut.fitted and under_us_192
    require: lowest(opso) <= us_limit
    fields: *opso
    always_name: [opso]
    message: >-
      The OPSO trips only at {{ lowest(opso) }}. 49 CFR 192 allows {{ us_limit }} for a downstream MAOP of
      {{ downstream_mop }}.
    audience: both
    source: {of: us_limit}

  - id: us-192-low-pressure
    <<: &basis {since: "2026.4", title: Basis of the limit, severity: note, over: envelope}
    when: under_us_192 and downstream_mop < us_low_pressure
    message: >-
      49 CFR 192.201 gives no figure for a low-pressure system, only that appliances stay safe. We take
      {{ us_limit }}: check it against theirs.
    customer_message: >-
      We took {{ us_limit }} as the most that your appliances can stand. Please confirm it.
    source: [*us, {of: us_low_pressure}]
  - id: us-192-hoop-stress
    <<: *basis
    when: under_us_192 and downstream_mop >= us_high_maop
    message: 49 CFR 192.201 also caps the pressure at a hoop stress of 75 % of SMYS. That was not checked.
    audience: seller
    source: *us

  # With a slam shut above the accelerator, the OPSO's rule speaks.
  - id: accelerator-past-code-limit
    since: "2026.2"
    title: Accelerator within the safety code
    severity: warning
    over: envelope
    having: [accelerator]
    when: accelerator.fitted and not slam_shut.fitted and under_safety_code
    require: lowest(accelerator_set) <= opso_limit
    fields: [accelerator, accelerator_set, outlet, outlet_mop]
    message: >-
      The accelerator acts only at {{ lowest(accelerator_set) }}, when the outlet is already past the safety code's
      {{ opso_limit }}.
    audience: both
    source: {house: an accelerator should act before the limit is reached}
