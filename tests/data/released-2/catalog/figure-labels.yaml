# The figures that `catalog show` and the web app list, with their labels.
format: 1

figure_labels:
  design_pressure: Design pressure
  inlet_range: Inlet pressure
  outlet_range: Outlet range (Wd)
  least_differential: Minimum differential pressure
  rating: Flange rating when cold
  body_pressure: Allowable body pressure when cold
  steam_pressure: Highest steam pressure
  steam_temperature: Highest steam temperature
  service_temperature: Highest gas or liquid temperature
  service_pressure: Inlet pressure on gas or liquid
  fluid_temperature: Fluid temperature
  ambient_temperature: Ambient temperature
  cg: Cg
  k1: K1
  kv: Kv
  reduction_ratio: Reduction ratio
  pilot_range: Pilot range (Wh)
  monitor_range: Monitor pilot range (Wh)
  accelerator_range: Accelerator range (Wh)
  opso_range: OPSO range (Wh)
  upso_range: UPSO range (Wh)
  spring_range: Spring range
  preregulator_differential: Pre-regulator at a high differential
  lock_up: Lock-up pressure class (SG)
  hydrogen_limit: Hydrogen share
  most_load: Highest advised load
  most_velocity: Outlet flange velocity
  face_to_face: Face to face
  weight: Weight
