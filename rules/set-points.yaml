# The set-point ladder. A rule with `set_point` bounds that rung. A set point that is not given may be
# anything within its bounds, and the rungs must still rise.
format: 1

ladder:
  id: set-point-order
  title: Set points rise from UPSO to OPSO
  source: {house: each device must act before the next one}
  rungs:
    - {set_point: upso, name: UPSO, device: slam_shut}
    - {set_point: outlet, name: Outlet}
    - {set_point: monitor_set, name: Monitor, device: monitor}
    - {set_point: accelerator_set, name: Accelerator, device: accelerator}
    - {set_point: opso, name: OPSO, device: slam_shut}
  # Multiples of the outlet, proposed where no set point is given. They never change a verdict.
  proposals:
    - {up_to: 0.1, times: {upso: 0.55, monitor_set: 1.2, accelerator_set: 1.35, opso: 1.6}}
    - {up_to: 2, times: {upso: 0.6, monitor_set: 1.1, accelerator_set: 1.2, opso: 1.4}}
    - {up_to: 5, times: {upso: 0.7, monitor_set: 1.1, accelerator_set: 1.2, opso: 1.35}}
    - {up_to: 16, times: {upso: 0.75, monitor_set: 1.05, accelerator_set: 1.1, opso: 1.25}}
    - {up_to: 40, times: {upso: 0.8, monitor_set: 1.05, accelerator_set: 1.1, opso: 1.18}}
    - {times: {upso: 0.85, monitor_set: 1.03, accelerator_set: 1.06, opso: 1.12}}
  # What a proposal keeps to, so that it draws no warning. `clear_of` is in per cent of the other set point.
  limits:
    upso:
      clear_of: {outlet: accuracy_margin}
      source: &quiet {house: a proposal draws no warning}
    monitor_set:
      {at_most: monitor_limit, below: inlet_max, room: 2.5, clear_of: {outlet: lock_up_margin}, source: *quiet}
    accelerator_set:
      {at_most: opso_limit, below: inlet_max, room: 2.5, clear_of: {monitor_set: accuracy_margin}, source: *quiet}
    opso:
      at_most: opso_limit
      below: inlet_max
      room: 2.5
      clear_of: {outlet: lock_up_margin, monitor_set: lock_up_margin, accelerator_set: accuracy_margin}
      source: *quiet

rules:
  - id: outlet-range
    screens: yes
    title: Outlet range (Wd)
    having: [outlet_range]
    set_point: outlet
    within: outlet_range
    message: The outlet range of the {{ family }} is {{ outlet_range }}.
    audience: both
    source: {of: outlet_range}
  - id: pilot-range
    title: Pilot range (Wh)
    having: [pilot_range]
    set_point: outlet
    within: pilot_range
    message: Pilot {{ pilot }} covers {{ pilot_range }}.
    audience: both
    without: {pilot: {message: "The pilot covers {{ pilot_range }}."}}
    source: {of: pilot_range}
  - id: spring-range
    title: Spring range
    having: [spring_range]
    set_point: outlet
    within: spring_range
    message: The spring covers {{ spring_range }}.
    audience: both
    source: {of: spring_range}
  - id: monitor-outlet-range
    title: Monitor set point within the outlet range
    having: [monitor, outlet_range]
    when: monitor.fitted
    set_point: monitor_set
    within: outlet_range
    message: A monitor is set within the outlet range of the {{ family }}, {{ outlet_range }}.
    audience: both
    source: {of: outlet_range}
  - id: monitor-range
    title: Monitor pilot range (Wh)
    having: [monitor_range, monitor_pilot]
    when: monitor_pilot.fitted
    set_point: monitor_set
    within: monitor_range
    message: Monitor pilot {{ monitor_pilot }} covers {{ monitor_range }}.
    audience: both
    source: {of: monitor_range}
  - id: accelerator-range
    title: Accelerator range (Wh)
    having: [accelerator_range]
    when: accelerator.fitted
    set_point: accelerator_set
    within: accelerator_range
    message: Accelerator {{ accelerator }} covers {{ accelerator_range }}.
    audience: both
    source: {of: accelerator_range}
  - id: opso-range
    title: OPSO range (Wh)
    having: [opso_range, switch]
    when: switch.fitted
    set_point: opso
    within: opso_range
    message: The OPSO range of switch {{ switch }} is {{ opso_range }}.
    audience: both
    source: {of: opso_range}
  - id: upso-range
    title: UPSO range (Wh)
    having: [upso_range, switch]
    when: switch.fitted
    set_point: upso
    within: upso_range
    message: The UPSO range of switch {{ switch }} is {{ upso_range }}.
    audience: both
    source: {of: upso_range}

  # The same ranges, in a family that gives no choice of monitor pilot or of pressure switch.
  - id: monitor-own-range
    since: "2026.3"
    title: Monitor pilot range (Wh)
    having: [monitor_range, monitor]
    lacking: [monitor_pilot]
    when: monitor.fitted
    set_point: monitor_set
    within: monitor_range
    message: The monitor covers {{ monitor_range }}.
    audience: both
    source: {of: monitor_range}
  - id: slam-shut-opso-range
    since: "2026.3"
    title: OPSO range (Wh)
    having: [opso_range, slam_shut]
    lacking: [switch]
    when: slam_shut.fitted
    set_point: opso
    within: opso_range
    message: The OPSO range is {{ opso_range }}.
    audience: both
    source: {of: opso_range}
  - id: slam-shut-upso-range
    since: "2026.3"
    title: UPSO range (Wh)
    having: [upso_range, slam_shut]
    lacking: [switch]
    when: slam_shut.fitted
    set_point: upso
    within: upso_range
    message: The UPSO range is {{ upso_range }}.
    audience: both
    source: {of: upso_range}

  - id: monitor-spring-range
    <<: &monitor_spring
      since: "2026.5"
      title: Monitor spring range
      set_point: monitor_set
      within: monitor_spring_range
      message: The monitor's spring covers {{ monitor_spring_range }}.
      audience: both
      source: {of: monitor_spring_range}
    having: [monitor_spring_range, monitor]
    when: monitor.fitted
  - id: lone-monitor-spring-range
    <<: *monitor_spring
    having: [monitor_spring_range]
    lacking: [monitor]

  - id: monitor-set-needs-monitor
    title: A monitor set point needs a monitor
    when: given(monitor_set)
    require: monitor.fitted
    message: A monitor set point of {{ monitor_set }} needs a monitor.
    audience: both
    source: &needs {house: a set point needs its device}
  - id: accelerator-set-needs-accelerator
    title: An accelerator set point needs an accelerator
    when: given(accelerator_set)
    require: accelerator.fitted
    message: An accelerator set point of {{ accelerator_set }} needs an accelerator.
    audience: both
    source: *needs
  - id: trip-needs-slam-shut
    title: A trip point needs a slam shut
    when: given(opso) or given(upso)
    require: slam_shut.fitted
    message: An OPSO or UPSO set point needs a slam shut.
    audience: both
    source: *needs
