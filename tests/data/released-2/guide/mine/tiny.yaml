# mine/tiny.yaml
format: 1
families:
  tiny-1:
    name: Tiny 1
    maker: Fictional Valve Works
    document: FVW-2 (made up)
    code:
      prefix: TINY
      segments: ["{{ size }}", "{{ connection }}", "{{ silencer }}"]
    phases: {values: [gas], source: {table: 1}}
    options:
      size: {values: [DN25, DN50], source: {table: 1}}
      connection: {values: [PN16, PN40], source: {table: 1}}
      silencer: {values: [none, internal], default: none, source: {table: 1}}
    figures:
      inlet_range: {value: 1..40 barg, source: {table: 1}}
      outlet_range: {value: 0.1..8 barg, source: {table: 1}}
      fluid_temperature: {value: -10..50 °C, source: {table: 1}}
      rating: {by: [connection], values: {PN16: pn16, PN40: pn40}, source: {table: 1}}
      cg: {by: [size], values: {DN25: 100, DN50: 400}, source: {table: 2}}
      k1: {value: 100, source: {table: 2}}
    sizing:
      method: en334
      coefficient: cg
      form_factor: k1
      derating: {silencer: {cut: 5, source: {table: 2}}}
      source: {table: 2}
