# Parts that go together.
format: 1

rules:
  - id: monitor-needs-pilot
    title: A monitor has a pilot
    having: [monitor_pilot]
    when: monitor.fitted
    require: monitor_pilot.fitted
    message: A monitor needs its own pilot.
    audience: both
    source: &monitor {section: Monitor}
  - id: monitor-pilot-needs-monitor
    title: A monitor pilot needs a monitor
    having: [monitor_pilot]
    when: monitor_pilot.fitted
    require: monitor.fitted
    message: A monitor pilot needs a monitor.
    audience: both
    source: *monitor
  - id: monitor-control-with-monitor
    title: A monitor's pilot has an adjustment
    having: [monitor_control]
    require: monitor_control.fitted == monitor.fitted
    message: A monitor pilot adjustment is chosen exactly when a monitor is fitted.
    audience: both
    source: *monitor
  - id: accelerator-needs-monitor
    title: An accelerator needs a monitor
    having: [accelerator]
    when: accelerator.fitted
    require: monitor.fitted
    message: The {{ accelerator }} accelerator speeds up a monitor, so it needs one.
    audience: both
    source: *monitor
  - id: accelerator-reaches-monitor
    title: The accelerator suits the monitor pilot
    having: [accelerator_range, monitor_range, outlet_range, monitor_pilot]
    when: accelerator.fitted and monitor_pilot.fitted
    require: accelerator_range.min <= min(monitor_range.max, outlet_range.max)
    message: >-
      The {{ accelerator }} accelerator starts at {{ accelerator_range.min }}, above the highest monitor
      setting with pilot {{ monitor_pilot }}, {{ min(monitor_range.max, outlet_range.max) }}.
    audience: both
    source: [{of: accelerator_range}, {house: an accelerator works just above its monitor}]
  - id: accelerator-reaches-own-monitor
    since: "2026.3"
    title: The accelerator suits the monitor pilot
    having: [accelerator_range, monitor_range, outlet_range]
    lacking: [monitor_pilot]
    when: accelerator.fitted and monitor.fitted
    require: accelerator_range.min <= min(monitor_range.max, outlet_range.max)
    slots: {start: accelerator_range.min, limit: "min(monitor_range.max, outlet_range.max)"}
    message: The accelerator starts at {{ start }}, above the highest monitor setting, {{ limit }}.
    audience: both
    source: [{of: accelerator_range}, {house: an accelerator works just above its monitor}]

  - id: slam-shut-needs-switch
    title: A slam shut has a pressure switch
    having: [switch]
    when: slam_shut.fitted
    require: switch.fitted
    message: A slam shut needs a pressure switch.
    audience: both
    source: &slam_shut {section: Slam shut}
  - id: switch-needs-slam-shut
    title: A pressure switch needs a slam shut
    having: [switch]
    when: switch.fitted
    require: slam_shut.fitted
    message: A pressure switch trips a slam shut, so it needs one.
    audience: both
    source: *slam_shut
  - id: limit-switch-needs-slam-shut
    title: A limit switch needs a slam shut
    having: [limit_switch]
    when: limit_switch.fitted
    require: slam_shut.fitted
    message: The limit switch sits on a slam shut, so it needs one.
    audience: both
    source: *slam_shut
  - id: remote-trip-needs-slam-shut
    title: A remote trip needs a slam shut
    having: [remote_trip]
    when: remote_trip.fitted
    require: slam_shut.fitted
    message: The remote trip acts on a slam shut, so it needs one.
    audience: both
    source: *slam_shut

  - id: rtj-needs-ansi
    title: RTJ needs an ANSI flange
    having: [facing, connection]
    when: facing == 'RTJ'
    require: connection in ('ANSI150', 'ANSI300', 'ANSI400', 'ANSI600', 'ANSI900', 'ANSI1500', 'ANSI2500')
    message: An RTJ facing exists on ANSI flanges only, not on {{ connection }}.
    audience: both
    source: {of: facing}
  - id: pn-flange-under-us-code
    since: "2026.4"
    title: Flanges of a US station
    severity: warning
    weighs_as: 50
    having: [connection]
    when: safety_code == 'us-192'
    require: connection not in ('PN6', 'PN10', 'PN16', 'PN25', 'PN40', 'PN63', 'PN100', 'PN160')
    message: "{{ connection }} flanges do not mate with ASME pipework."
    audience: both
    source: {house: a station under 49 CFR 192 has ASME flanges}
  - id: body-class
    title: Body material and class
    families: [type-956]
    columns: [body, connection]
    allow:
      - [iron, ANSI150]
      - [steel, ANSI300|ANSI600]
    message: The {{ body }} body is not made in {{ connection }}. Iron is class 150; steel is class 300 or 600.
    audience: both
    source: {section: Materials}
