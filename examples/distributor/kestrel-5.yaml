# FICTIONAL. No such maker or regulator exists, and every figure is made up.
# Its tables are in CSV files. A line is ordered as several items, and its internal relief counts as protection.
format: 1
options:
  orifice: {label: Orifice, phrase: "orifice {{ value }}", unit: in}
  relief: {label: Internal relief, phrase: internal relief, values: {yes: {code: R}}}
  monitor_spring: {label: Monitor spring, phrase: "monitor spring {{ value }}", part_of: monitor}
families:
  kestrel-5:
    name: Kestrel 5
    maker: Fictional Valve Works
    document: FVW-5 (made up)
    code:
      prefix: K5
      segments: ["{{ orifice }}", "{{ spring }}", "{{ monitor }}{{ monitor_spring }}", "{{ relief }}"]
    phases: {values: [gas], source: {table: 1}}
    options:
      orifice: {values: [1/8, 1/4], codes: {1/8: "2", 1/4: "4"}, source: {table: 1}}
      connection: {values: [NPT], source: {table: 1}}
      spring: {values: [6-14 inH2O, 3-6, 15-40], unit: psig, codes: {6-14 inH2O: A, 3-6: B, 15-40: C}, source: {table: 1}}
      relief: {values: [no, yes], default: no, source: {table: 1}}
      monitor: {values: [none, inline], default: none, source: {table: 1}}
      monitor_spring: {values: [none, 3-6, 15-40], unit: psig, codes: {3-6: B, 15-40: C}, source: {table: 1}}
    figures:
      inlet_range: {value: 2..100 psig, source: {table: 1}}
      fluid_temperature: {value: -20..150 °F, source: {table: 1}}
      worker_number:
        from: {file: parts.csv, down: [orifice, spring], column: Part number}
        unit: text
        source: {table: 3}
      relief_inlet:
        from: {file: parts.csv, down: [orifice, spring], column: D}
        unit: psig
        source: {table: 3}
    sizing:
      method: table
      reference: {density: 0.6, temperature: 60 °F, flow: SCFH}
      table:
        from: {file: capacities.csv, down: [outlet, inlet], across: [orifice]}
        inlet_unit: psig
        outlet_unit: psig
      source: {table: 2}
    known_gaps: The maker has no spring between these.
    protection: {device: relief, up_to: relief_inlet, source: {table: 3}}
    items:
      worker: {label: Regulator, part_number: "{{ worker_number }}", source: {table: 3}}
      relief: {label: Internal relief, when: relief.fitted, part_number: K5-IRV, source: {table: 3}}
      monitor: {label: Monitor, when: monitor.fitted, part_number: K5-MON, source: {table: 3}}
      kit: {label: Control-line kit, when: monitor.fitted, quantity: 2, part_number: K5-KIT, source: {table: 3}}
    examples:
      - line: {orifice: 1/4, spring: 3-6, inlet: 25 psig, outlet: 5 psig, relative_density: 0.6, temperature: 60 °F}
        capacity: 2500 SCFH
        source: {section: Sizing}
rules:
  - id: kestrel-monitor-spring
    families: [kestrel-5]
    require: monitor.fitted == monitor_spring.fitted
    message: A monitor needs its spring, and the spring a monitor.
    source: {table: 1}
