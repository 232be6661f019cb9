# Protection that can be built, but may protect little. The house ratio stands in where no safety code
# limits the settings.
format: 1

figures:
  trip_question:
    since: "2026.2"
    phrases:
      - when: not given(opso) and or_else(under_safety_code and opso_limit > 0, False)
        message: Ask the maker whether the OPSO can be set within the safety code's {{ opso_limit }}.
        customer_message: The maker must confirm whether the OPSO can be set within the safety code's {{ opso_limit }}.
      - message: Ask the maker to confirm the settings.
        customer_message: The maker must confirm the settings.
    source: {house: a range that is not published is never guessed}

rules:
  - id: monitor-far-above-outlet
    title: Monitor near the outlet pressure
    severity: warning
    over: envelope
    having: [monitor]
    when: monitor.fitted and not under_safety_code
    require: lowest(monitor_set) <= protection_ratio * outlet
    fields: [monitor_pilot, monitor_set, outlet]
    message: >-
      The monitor acts at {{ lowest(monitor_set) }} at the earliest, over {{ protection_ratio }} times the
      outlet of {{ outlet }}.
    audience: both
    source: &ratio {of: protection_ratio}
  - id: accelerator-far-above-outlet
    title: Accelerator near the outlet pressure
    severity: warning
    over: envelope
    having: [accelerator]
    when: accelerator.fitted and not under_safety_code
    require: lowest(accelerator_set) <= protection_ratio * outlet
    fields: [accelerator, accelerator_set, outlet]
    message: >-
      The accelerator acts at {{ lowest(accelerator_set) }} at the earliest, over {{ protection_ratio }} times
      the outlet of {{ outlet }}.
    audience: both
    source: *ratio
  - id: opso-far-above-outlet
    title: OPSO near the outlet pressure
    severity: warning
    over: envelope
    having: [slam_shut]
    when: slam_shut.fitted and not under_safety_code
    require: lowest(opso) <= protection_ratio * outlet
    fields: [switch, opso, outlet]
    message: >-
      The slam shut trips at {{ lowest(opso) }} at the earliest, over {{ protection_ratio }} times the outlet
      of {{ outlet }}.
    audience: both
    source: *ratio

  - id: monitor-above-inlet
    title: Monitor below the inlet pressure
    severity: warning
    over: envelope
    having: [monitor]
    when: monitor.fitted
    require: lowest(monitor_set) < inlet_max
    fields: [monitor_pilot, monitor_set, inlet_max]
    message: >-
      The monitor would never act: it starts at {{ lowest(monitor_set) }}, and the inlet reaches only
      {{ inlet_max }}.
    audience: both
    source: &idle {house: protection must be set below the inlet pressure}
  - id: accelerator-above-inlet
    title: Accelerator below the inlet pressure
    severity: warning
    over: envelope
    having: [accelerator]
    when: accelerator.fitted
    require: lowest(accelerator_set) < inlet_max
    fields: [accelerator, accelerator_set, inlet_max]
    message: >-
      The accelerator would never act: it starts at {{ lowest(accelerator_set) }}, and the inlet reaches only
      {{ inlet_max }}.
    audience: both
    source: *idle
  - id: opso-above-inlet
    title: OPSO below the inlet pressure
    severity: warning
    over: envelope
    having: [slam_shut]
    when: slam_shut.fitted and (switch.fitted or given(opso) or monitor.fitted or or_else(opso_range.max > 0, False))
    require: lowest(opso) < inlet_max
    fields: [switch, opso, inlet_max]
    message: >-
      The OPSO would never trip: it starts at {{ lowest(opso) }}, and the inlet reaches only {{ inlet_max }}.
    audience: both
    source: *idle

  - id: monitor-inside-lock-up
    title: Monitor above the lock-up pressure
    severity: warning
    having: [monitor]
    when: given(monitor_set)
    require: monitor_set >= outlet * (1 + lock_up / 100)
    message: >-
      At no flow the outlet may rise to {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}), past the
      monitor's {{ monitor_set }}.
    audience: both
    source: {of: lock_up}
  - id: opso-inside-lock-up
    title: OPSO above the lock-up pressure
    severity: warning
    having: [slam_shut]
    when: given(opso)
    require: opso >= outlet * (1 + lock_up / 100)
    message: >-
      At no flow the outlet may rise to {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}), and trip the
      OPSO at {{ opso }}.
    audience: both
    source: {of: lock_up}

  - id: upso-range-not-published
    title: UPSO range of the SA 93
    severity: warning
    families: [terval-a]
    when: switch == '93'
    always_name: [upso]
    message: >-
      The UPSO range of switch {{ switch }} is not published. It is taken as {{ upso_range }}: ask the maker.
    customer_message: >-
      The UPSO setting of switch {{ switch }} is subject to the maker's confirmation.
    source: {of: upso_range}
  - id: trip-ranges-not-published
    title: Trip ranges of the slam shut
    severity: warning
    families: [type-956]
    when: slam_shut.fitted
    always_name: [opso, upso]
    message: The slam shut's OPSO and UPSO ranges are not published. {{ trip_question }}
    customer_message: >-
      The setting of the slam shut (OPSO and UPSO) is subject to the maker's confirmation.
    source: {section: General description}

  - id: wide-open-flow
    title: Wide-open flow
    severity: note
    over: envelope
    having: [capacity]
    when: wide_open_flow >= bare_wide_open_flow
    reports: [wide_open_flow]
    message: Wide open at {{ inlet_max }}, the regulator passes {{ wide_open_flow }}.
    audience: seller
    source: &relief {house: the capacity formula at the highest inlet}
  - id: wide-open-flow-derated
    title: Wide-open flow with accessories
    severity: note
    over: envelope
    having: [derating]
    when: wide_open_flow < bare_wide_open_flow
    reports: [wide_open_flow, bare_wide_open_flow]
    message: >-
      Wide open at {{ inlet_max }}, this build passes {{ wide_open_flow }}, and the bare regulator
      {{ bare_wide_open_flow }}.
    audience: seller
    source: *relief
