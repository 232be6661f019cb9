# How many safety devices the downstream system needs.
# The station is the customer's design, so these are warnings, never errors.
format: 1

figures:
  # A gas that is known only by its density counts as a fuel.
  fuel_gas:
    since: "2026.2"
    formula: >-
      phase == 'gas' and (or_else(hydrocarbon, True) or hydrogen > 0 or (given(composition) and burns))
    source: {house: "a gas is taken as a fuel, unless it is known not to burn"}
  under_en_12186:
    since: "2026.2"
    formula: safety_code == 'en-12186' and fuel_gas
    source: &en {standard: "EN 12186:2014, from memory: not checked against a copy. A 2025 edition exists"}
  under_us_192:
    since: "2026.2"
    formula: safety_code == 'us-192' and fuel_gas
    source: &us {standard: 49 CFR 192.195 and 192.201}
  downstream_mop:
    since: "2026.2"
    formula: or_else(outlet_mop, outlet)
    source: &mop {house: "with no downstream MOP, the outlet is taken"}
  downstream_mop_origin:
    since: "2026.2"
    phrases: [{when: given(outlet_mop), message: as given}, {message: "the outlet, as none is given"}]
    source: *mop
  upstream_mop:
    since: "2026.4"
    formula: or_else(max(inlet_mop, inlet_max), or_else(inlet_mop, inlet_max))
    source: {house: "the upstream MOP, or the highest inlet if that is higher"}
  own_safety_devices:  # A family's `protection` takes its place.
    since: "2026.5"
    value: 0
    source: {house: no other device counts unless the maker says so}
  safety_devices:
    since: "2026.2"
    formula: (1 if slam_shut.fitted else 0) + (1 if monitor.fitted else 0) + own_safety_devices + external_protection
    source: {house: a monitor and a slam shut each count as one safety device}

  # The maximum incidental pressure (MIP), as a multiple of the downstream MOP.
  en_mip_ratio:
    since: "2026.2"
    along: downstream_mop
    steps: up-to
    values: {0.1: 2.5, 2: 1.75, 5: 1.4, 16: 1.3, 40: 1.2, above: 1.15}
    source: *en
  en_mip: {since: "2026.2", formula: downstream_mop * en_mip_ratio, source: {of: en_mip_ratio}}
  en_harmless_inlet: {since: "2026.2", value: 0.1 barg, source: *en}
  en_second_device_drop: {since: "2026.2", value: 16 bar, source: *en}
  en_devices_needed:
    since: "2026.2"
    formula: >-
      0 if upstream_mop <= max(en_mip, en_harmless_inlet)
      else 2 if upstream_mop - downstream_mop > en_second_device_drop else 1
    source: *en
  en_devices_count:
    since: "2026.2"
    phrases: [{when: en_devices_needed > 1, message: two safety devices}, {message: a safety device}]
    source: *en
  devices_needed:
    since: "2026.4"
    formula: en_devices_needed if under_en_12186 else 1 if under_us_192 and upstream_mop > downstream_mop else 0
    source: {house: "the safety code's limit, or else our own"}
  en_devices_reason:
    since: "2026.2"
    phrases:
      - when: en_devices_needed > 1
        message: two safety devices, or one if the downstream system was strength tested above the inlet
      - message: a safety device
    source: *en

rules:
  - id: en-12186-devices
    <<: &needed {since: "2026.2", severity: warning, serious: yes, over: envelope, fits: [slam_shut, monitor]}
    title: Number of safety devices
    when: under_en_12186
    require: safety_devices >= en_devices_needed
    fields: &count [inlet_max, inlet_mop, outlet, outlet_mop, safety_code, external_protection]
    always_name: [slam_shut]
    message: >-
      From {{ upstream_mop }} to {{ downstream_mop }}, EN 12186 asks for {{ en_devices_reason }}. The line has
      {{ safety_devices }}: add a slam shut, a monitor or protection by others.
    customer_message: >-
      Further overpressure protection is by others. From {{ upstream_mop }} to {{ downstream_mop }}, EN 12186 asks for
      {{ en_devices_count }}, and this item has {{ safety_devices }}.
    because: From {{ upstream_mop }} to {{ downstream_mop }}, EN 12186 asks for {{ en_devices_count }}.
    source: {of: en_devices_needed}
  - id: us-192-devices
    <<: *needed
    title: Number of safety devices
    when: under_us_192
    require: safety_devices >= 1 or upstream_mop <= downstream_mop
    fields: *count
    always_name: [slam_shut]
    message: >-
      From {{ upstream_mop }} to {{ downstream_mop }}, 49 CFR 192 asks for a safety device. Add a slam shut, a monitor
      or protection by others.
    customer_message: >-
      Overpressure protection is by others. From {{ upstream_mop }} to {{ downstream_mop }}, 49 CFR 192 asks for a
      safety device, and this item has none.
    because: From {{ upstream_mop }} to {{ downstream_mop }}, 49 CFR 192 asks for a safety device.
    source: *us
  # It brings the standard's source, with its caveat, onto the sheet of a line that has no warning.
  - id: en-12186-limit
    since: "2026.4"
    title: Basis of the limit
    severity: note
    over: envelope
    when: under_en_12186 and 0 < en_devices_needed <= safety_devices
    message: EN 12186 allows the outlet to reach {{ en_mip }} (MIP).
    audience: seller
    source: *en
  - id: downstream-mop-taken
    since: "2026.4"
    title: Downstream MOP
    severity: note
    over: envelope
    when: devices_needed > 0 and not given(outlet_mop)
    message: "The downstream MOP is taken as {{ downstream_mop }}: {{ downstream_mop_origin }}."
    audience: seller
    source: *mop
  - id: ped-monitor-needs-accelerator
    <<: *needed
    since: "2026.4"
    title: A safety monitor needs an accelerator
    having: [accelerator]
    fits: [accelerator]
    when: ped_required and monitor.fitted and safety_devices <= devices_needed
    require: accelerator.fitted
    fields: [ped, monitor, accelerator]
    message: Under PED, a monitor that acts as a safety accessory needs an accelerator.
    audience: both
    source: {section: Monitor}

  - id: safety-valve-not-offered
    since: "2026.2"
    title: Overpressure protection
    severity: warning
    over: envelope
    weighs_as: 5  # a pressure ratio is no degree of harm, and would outweigh a regulator that is far too large
    when: not (under_en_12186 or under_us_192) and safety_devices < 1
    require: upstream_mop <= downstream_mop
    fields: [medium, inlet_max, outlet_mop, external_protection]
    message: >-
      A safety valve downstream is not part of the offer. Without one, a fault can put {{ upstream_mop }} on the
      outlet side.
    customer_message: >-
      Downstream safety valve, by others. Without one, a fault can put {{ upstream_mop }} on the outlet side.
    source: {house: a regulator is not a safety device}
  - id: unprotected-fails-open
    <<: &fails_open
      since: "2026.2"
      title: Failure mode with no safety device
      severity: warning
      over: envelope
      having: [fail_mode]
      fields: [inlet_max, external_protection]
      always_name: [fail_mode]
      message: This regulator fails open, and no safety device would stop {{ upstream_mop }} from reaching the outlet.
      source: {of: fail_mode}
    when: fail_mode == 'open' and safety_devices < 1 and upstream_mop <= protection_ratio * outlet
    require: upstream_mop <= downstream_mop
    audience: both
  - id: unprotected-fails-open-far
    <<: *fails_open
    since: "2026.4"
    serious: yes
    fits: [slam_shut]
    when: fail_mode == 'open' and safety_devices < 1 and upstream_mop > protection_ratio * outlet
    require: upstream_mop <= downstream_mop
    because: The regulator fails open, and the inlet is over {{ protection_ratio }} times the outlet.
    source: [{of: fail_mode}, {of: protection_ratio}]
    audience: both
  - id: own-device-counts
    <<: &own_device
      since: "2026.5"
      title: The regulator's own safety device
      severity: note
      over: envelope
      having: [protected_inlet]
      audience: both
      source: {of: protected_inlet}
    when: own_safety_devices > 0
    message: The regulator's own device is its overpressure protection, up to an inlet of {{ protected_inlet }}.
  - id: own-device-too-small
    <<: *own_device
    severity: warning
    when: own_device_fitted and upstream_mop > protected_inlet
    message: The regulator's own device counts as protection up to {{ protected_inlet }} only, and not at {{ upstream_mop }}.
  - id: protected-by-others
    since: "2026.2"
    title: Safety devices by others
    severity: note
    over: envelope
    when: external_protection > 0
    message: "The offer relies on safety devices that others provide, which were not checked: {{ external_protection }}."
    customer_message: >-
      Safety devices by others, on which this offer relies: {{ external_protection }}. Their sizing and setting are not
      included.
    source: {house: what others supply is theirs to size and set}
