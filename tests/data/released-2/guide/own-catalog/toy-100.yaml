# FICTIONAL. No such maker or regulator exists, and every figure is made up.
format: 1
revision: toy-1

options:
  vent:
    label: Vent
    phrase: "{{ value }} vent"
    values:
      plain: {code: ""}
      piped: {code: V}

families:
  toy-100:
    name: Toy 100
    maker: Fictional Valve Works
    document: FVW-1 (made up)
    code:
      prefix: TOY
      segments: ["{{ size }}", "{{ connection }}", "{{ spring }}", "{{ silencer }}{{ vent }}"]
    phases: {values: [gas], source: {table: 1}}
    options:
      size: {values: [DN25, DN50], source: {table: 1}}
      connection: {values: [PN16, PN40], source: {table: 1}}
      spring: {values: [0.8-2.5, 2-5], source: {table: 2}}
      silencer: {values: [none, internal], default: none, source: {table: 1}}
      vent: {values: [plain, piped], default: plain, source: {table: 1}}
    figures:
      inlet_range: {value: 1..40 barg, source: {table: 1}}
      outlet_range: {value: 0.8..5 barg, source: {table: 1}}
      least_differential: {value: 0.2 bar, source: {table: 1}}
      fluid_temperature: {value: -10..50 °C, source: {table: 1}}
      ambient_temperature: {value: -10..50 °C, source: {table: 1}}
      rating: {by: [connection], values: {PN16: pn16, PN40: pn40}, source: {table: 1}}
      spring_range: {by: [spring], unit: barg, values: {0.8-2.5: 0.8..2.5, 2-5: 2..5}, source: {table: 2}}
      cg: {by: [size], values: {DN25: 100, DN50: 400}, source: {table: 3}}
      k1: {value: 100, source: {table: 3}}
      face_to_face: {by: [size], unit: mm, values: {DN25: 111, DN50: 222}, source: {table: 4}}
      weight: {by: [size], unit: kg, values: {DN25: 5, DN50: 10}, source: {table: 4}}
    sizing:
      method: en334
      coefficient: cg
      form_factor: k1
      derating:
        silencer: {cut: 5, source: {table: 3}}
      source: {table: 3}
    sheet:
      materials:
        parts: {rows: {Body: Ductile iron}, source: {table: 4}}

rules:
  - id: toy-silencer-size
    families: [toy-100]
    columns: [size, silencer]
    forbid: [[DN25, internal]]
    message: The silencer does not fit in {{ size }}.
    source: {table: 1}
  - id: toy-vent-above-16-bar
    families: [toy-100]
    when: highest_inlet > 16
    require: vent == 'piped'
    message: Above 16 barg the vent must be piped, and the inlet reaches {{ highest_inlet }}.
    source: {house: a made-up rule}
