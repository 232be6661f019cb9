# How each figure that the shared rules read is written: a range or a single figure, and in what kind of unit.
# The numbers are only examples for an error message. No check uses them.
format: 1

expected_figures:
  inlet_range: 1..40 barg
  outlet_range: 0.5..8 barg
  pilot_range: 0.5..8 barg
  spring_range: 0.5..8 barg
  monitor_spring_range: 0.5..8 barg
  protected_inlet: 5 barg
  monitor_range: 0.5..8 barg
  accelerator_range: 0.5..8 barg
  opso_range: 0.5..8 barg
  upso_range: 0.5..8 barg
  rating: 40 barg
  body_pressure: 40 barg
  design_pressure: 40 barg
  steam_pressure: 10 barg
  service_pressure: 10 barg
  low_inlet: 5 barg
  low_inlet_outlet: 2 barg
  least_differential: 0.5 bar
  restrictor_drop: 0.5 bar
  preregulator_differential: 30 bar
  fluid_temperature: -10..50 °C
  ambient_temperature: -10..50 °C
  usual_temperature: -10..50 °C
  steam_temperature: 150 °C
  service_temperature: 150 °C
  coldest_outlet: 0 °C
  preheat_target: 0 °C
  most_load: 80 %
  lock_up: 10 %
  accuracy_margin: 10 %
  hydrogen_limit: 10 %
  best_load: 10..70 %
  most_velocity: 25 m/s
  pipe_velocity: 25 m/s
  turndown: 20
  reduction_ratio: 20
  kv: 20
  cg: 100
  k1: 100
  face_to_face: 200 mm
  weight: 10 kg
