# Several regulators for one duty. Selection reads these figures; without them it proposes no station.
format: 1

figures:
  most_streams: {since: "2026.2", value: 4, source: {house: past four streams a larger regulator is the answer}}
  # Each stream is set this share of the outlet below the one before it. Half the lock-up class covers the accuracy
  # class of every family that publishes both, and one point more keeps the step outside that band.
  stream_step:
    since: "2026.2"
    formula: lock_up / 2 + 1
    unit: "%"
    source: &stagger {house: streams are set apart by more than their accuracy band}
  usual_stream_step: {since: "2026.2", value: 5 %, source: *stagger}  # where no lock-up class is published
  # A standby is set this share below the leading stream, so that its lock-up pressure is no higher than that one's.
  standby_step:
    since: "2026.4"
    formula: 100 * or_else(lock_up, 10) / (100 + or_else(lock_up, 10))
    unit: "%"
    source: {house: a standby stays shut while the working streams hold the outlet}
  # Half of it is taken where the safety code leaves no room for the whole.
  trip_step: {since: "2026.4", value: 5 %, source: {house: "the leading stream trips first, and leaves the others open"}}
  # In barg. The nearest to the geometric mean of the inlet and the outlet is tried first.
  interstage_pressures:
    since: "2026.2"
    series: [0.1, 0.2, 0.3, 0.4, 0.5, 0.7, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 19, 22, 25, 30, 35, 40, 50, 60]
    source: &stages {house: two stages share the pressure ratio}
  # Of absolute pressures, at the lowest inlet.
  least_stage_ratio: {since: "2026.2", value: 1.1, source: *stages}

rules:
  - id: flow-shared
    since: "2026.2"
    title: Flow shared by streams
    severity: note
    over: envelope
    when: given(streams) and streams > 1 and flow_max > 0
    fields: [streams, flow_max]
    message: The flow is shared by {{ streams }} working streams, so each regulator is checked for {{ flow_max }}.
    audience: both
    source: {house: working streams share the flow equally}
