# mine/rules.yaml
format: 1
rules:
  - id: tiny-silencer-size
    families: [tiny-1]
    columns: [size, silencer]
    forbid: [[DN25, internal]]
    message: The silencer does not fit in {{ size }}.
    source: {table: 1}
  - id: tiny-needs-silencer
    families: [tiny-1]
    when: inlet_max - outlet > 20
    require: silencer.fitted
    message: A drop of {{ inlet_max - outlet }} needs the silencer.
    source: {house: our noise practice}
