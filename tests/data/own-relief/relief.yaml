# FICTIONAL. No such maker or regulators exist, and every figure is made up.
format: 1
options:
  relief:
    label: Relief valve
    protective: yes
    values: {none: {code: ""}, internal: {code: RI}, light: {code: RL}, heavy: {code: RH}}
set_points:
  relief_set: {device: relief, label: Relief set point, name: Relief}
bases:
  made-up:
    document: FVW-8 (made up)
    phases: {values: [gas], source: &one {table: 1}}
    options:
      size: {values: [DN25], source: *one}
    figures:
      inlet_range: {value: 0.1..4 barg, source: *one}
      outlet_range: {value: 10..500 mbarg, source: *one}
families:
  inner-1:
    base: made-up
    name: Inner 1
    code: {prefix: INNER, segments: ["{{ size }}", "{{ relief }}"]}
    options:
      relief: {values: [none, internal], default: internal, source: *one}
    figures:
      relief_offset: {value: 17.5 mbar, source: *one}
  outer-1:
    base: made-up
    name: Outer 1
    code: {prefix: OUTER, segments: ["{{ size }}", "{{ relief }}", "{{ slam_shut }}"]}
    options:
      relief: {values: [none, light, heavy], default: none, source: *one}
      slam_shut: {values: [none, SA], default: none, source: *one}
    figures:
      relief_range: {by: [relief], unit: mbarg, values: {light: 30..100, heavy: 90..700}, source: *one}
