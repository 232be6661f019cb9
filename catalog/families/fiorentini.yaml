# What the Terval/AP, Terval/A and Dixi AP have in common. Sources refer to each family's own brochure.
format: 1

bases:
  fiorentini:
    maker: Pietro Fiorentini
    kind: Pilot-operated gas pressure regulator
    options:
      facing: {values: [RF, RTJ], default: RF, source: {table: 1}}
      pilot_control: {values: [A, D, CS, FIO], default: A, source: {table: 4}}
      limit_switch: {values: [no, yes], default: no, source: {section: Slam shut}}
      remote_trip: {values: [no, yes], default: no, source: {section: Slam shut}}
      cg_limiter: {values: [no, yes], default: no, source: {section: Accessories}}
      filter: {values: [none, CF14, CF14/D], default: none, source: {section: Accessories}}
      fittings: {values: [zinc, stainless], default: zinc, source: {table: 2}}
      tubing: {values: [metric, imperial], default: metric, source: {section: Weights and dimensions}}
    phases: {values: [gas], source: {section: Introduction}}
    figures:
      fluid_temperature: {value: -20..60 °C, source: {table: 1}}
      ambient_temperature: {value: -20..60 °C, source: {table: 1}}
      colder_on_request: &wider
        since: "2026.2"
        phrases: [{message: "; wider temperature ranges may be available on request"}]
        source: {table: 1}
      warmer_on_request: *wider
    sizing:
      method: en334
      coefficient: cg
      form_factor: k1
      flange_velocity: yes
      source: {section: Sizing and Cg}
    sheet:
      performance:
        best:
          source: {table: 1}
          notes: ["A class given as “up to” is the best in the family. That of this build is not published."]
          editorial: yes
        features:
          source: {section: Competitive advantages}
          notes: ["Top entry: it is serviced with the body in the line. The pilot has a built-in filter."]
      approvals:
        standards:
          source: {section: Construction standards and approvals}
          notes: [Designed to EN 334.]
          meets: {en-334: []}
        leakage:
          source: {section: Construction standards and approvals}
          notes: ["Leakage: bubble tight, better than class VIII of ANSI/FCI 70-3."]
          meets: {leakage: [bubble-tight, fci-70-3]}
        ped:
          source: {section: Construction standards and approvals}
          notes: [Certified to the Pressure Equipment Directive 2014/68/EU (PED).]
          meets: {ped: []}
      materials:
        zinc:
          when: fittings == 'zinc'
          source: {table: 2}
          rows: {Compression fittings: "Zinc-plated steel, DIN 2353"}
        stainless:
          when: fittings == 'stainless'
          source: {table: 2}
          rows: {Compression fittings: Stainless steel}
      installation:
        gas:
          source: {section: Introduction}
          notes: ["The gas must be filtered upstream, and not corrosive."]
        filter:
          source: {section: Introduction}
          notes: ["Upstream gas filter, by others."]
          by_others: yes
        metric:
          when: tubing == 'metric'
          source: {section: Weights and dimensions}
          notes: ["Tubing: 10 mm outside, 8 mm inside."]
        imperial:
          when: tubing == 'imperial'
          source: {section: Weights and dimensions}
          notes: ["Imperial tubing: its size is not published."]
      springs:
        tables:
          source: {section: Setting tables}
          rows:
            Pilot: "{{ pilot_springs }}"
            Monitor pilot: "{{ monitor_pilot_springs }}"
            Pressure switch: "{{ switch_springs }}"

  terval:
    base: fiorentini
    options:
      monitor_control: {values: [none, A, D, CS, FIO], default: A, source: {table: 6}}
    figures:
      hydrogen_on_request:
        since: "2026.2"
        phrases: [{message: "; higher blends are offered on request"}]
        source: {section: Competitive advantages}
    code:
      segments:
        - "{{ size }}"
        - "{{ connection }}{{ facing }}{{ body }}"
        - "{{ pilot }}{{ pilot_control }}"
        - "{{ monitor }}{{ monitor_pilot }}{{ monitor_control }}{{ accelerator }}"
        - "{{ slam_shut }}{{ switch }}{{ limit_switch }}{{ remote_trip }}"
        - "{{ silencer }}{{ cg_limiter }}{{ filter }}{{ fittings }}{{ tubing }}"
    sheet:
      springs:
        tables:
          rows: {Accelerator: "{{ accelerator_springs }}"}
      dimensions:
        build:
          source: {section: Weights and dimensions}
          notes: [Whether these figures include the monitor and the slam shut is not published.]
          editorial: yes
