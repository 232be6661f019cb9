# Our own practice, and sums that several rules share. A family may give any of these its own value.
format: 1

figures:
  most_load: {value: 90 %, source: {house: capacity kept in hand}}
  most_velocity: {value: 150 m/s, source: {house: "the maker's velocity graph is not available"}}
  hydrogen_limit: {value: 0 %, source: {house: no hydrogen share is published}}
  lock_up: {value: not published, unit: "%", source: {house: no lock-up class is published}}
  protection_ratio: {value: 3, source: {house: protection should act near the outlet pressure}}
  coldest_outlet: {value: 0 °C, source: &icing {house: gas below freezing brings ice and hydrates}}
  preheat_target: {value: 5 °C, source: *icing}
  cavitation_ratio: {value: 0.5, source: {house: no cavitation figure is published}}
  pipe_velocity: {value: 25 m/s, source: &pipes {house: downstream pipe velocity}}
  pipe_sizes:
    series: [15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900]
    source: *pipes
  pipe_bore:
    formula: 1000 * sqrt(outlet_volume / 3600 / pipe_velocity * 4 / 3.14159265)
    unit: mm
    source: *pipes
  pipe_size: {formula: "next_up(pipe_sizes, max(pipe_bore, valve_bore))", source: *pipes}
  outlet_temperature:
    formula: throttled_temperature
    source: &gerg {standard: ISO 20765-2 (GERG-2008)}
  preheating: {formula: flow_max * preheating_per_flow(preheat_target), unit: kW, source: *gerg}
  ped_required:
    formula: ped or safety_monitor
    source: {house: a PED safety accessory needs PED}
  duty_given:
    formula: given(inlet_min) or given(inlet_max) or given(outlet) or given(flow_max)
    source: {house: assumptions matter once there is a duty}
