format: 1

families:
  type-956:
    name: Type 956
    position: 6
    kind: Pilot-operated gas pressure regulator
    # The brochure does not name its maker.
    document: Type 956 product sheet
    code:
      prefix: T956
      segments:
        - "{{ size }}"
        - "{{ connection }}{{ body }}"
        - "{{ fail_mode }}"
        - "{% if pilot_control %}P{{ pilot_control }}{% endif %}"
        - "{{ monitor }}"
        - "{{ slam_shut }}"
        - "{{ silencer }}"
    phases: {values: [gas], source: &general {section: General description}}
    options:
      body: {values: [iron, steel], source: {section: Materials}}
      size: {values: [DN25, DN50, DN80], source: &chart {section: Capacity chart}}
      connection: {values: [ANSI150, ANSI300, ANSI600], source: &lengths {section: Face-to-face dimensions}}
      facing: {values: [RF], source: {house: no facing is published}}
      fail_mode: {values: [close, open], default: close, source: *general}
      pilot_control: {values: [A, remote], default: A, source: *general}
      monitor: {values: [none, integral], default: none, source: *general}
      slam_shut: {values: [none, integral], default: none, source: *general}
      silencer: {values: [none, internal], default: none, source: *general}

    figures:
      inlet_range: {value: 2.5..100 barg, source: *chart}
      outlet_range: {value: 0.16..80 barg, source: *chart}
      least_differential: {value: 1 bar, source: *chart}
      low_inlet: {value: 5 barg, source: *chart}
      low_inlet_outlet: {along: inlet_min, steps: yes, unit: barg, values: {2.5: 1, 3: 1.5, 4: 2}, source: *chart}
      most_load: {value: 85 %, source: *chart}
      fluid_temperature: {value: -29..200 °C, source: &rated {house: the span of the flange ratings}}
      ambient_temperature: {value: -29..200 °C, source: *rated}
      usual_temperature: {value: -20..60 °C, source: {house: no temperature range is published}}
      rating:
        by: [body, connection]
        values: {iron: {ANSI150: iron_150}, steel: {ANSI300: wcb_300, ANSI600: wcb_600}}
        source: {section: Materials}
      cg: {by: [size], values: {DN25: 580, DN50: 2300, DN80: 4700}, source: *chart}
      c1: {value: 29, source: *chart}
      chart_angle: {value: 100, source: &law {house: the law that the capacity chart follows}}
      face_to_face:
        by: [connection, size]
        unit: mm
        values:
          ANSI150: {DN25: 184, DN50: 254, DN80: 298}
          ANSI300: {DN25: 197, DN50: 267, DN80: 318}
          ANSI600: {DN25: 210, DN50: 286, DN80: 337}
        source: *lengths

    sizing:
      method: chart-law
      coefficient: cg
      form_factor: chart_angle
      flange_velocity: yes
      source: *law
      derating:
        monitor: &unpublished {cut: 5, source: {house: no Cg cut is published for this device}}
        slam_shut: *unpublished
        silencer: *unpublished

    sheet:
      performance:
        coefficient: {source: *chart, rows: {Coefficient C1: "{{ c1 }}"}}
        classes:
          source: *general
          rows: {Accuracy class (AC): not published, Lock-up pressure class (SG): not published}
      materials:
        iron: {when: body == 'iron', source: {section: Materials}, rows: {Body: Ductile iron}, meets: {body: [iron]}}
        steel:
          {when: body == 'steel', source: {section: Materials}, rows: {Body: Carbon steel ASTM A216 WCB}, meets: {body: [steel, wcb]}}
        parts: {source: {section: Materials}, rows: {Internal parts: Stainless steel and elastomers}}
      installation:
        sensing:
          source: {section: Installation}
          notes:
            - "Upstream sensing lines come fitted. Run each downstream line on its own, tapped {{ 400 mm }} to {{ 600 mm }} from the valve's centre."
            - 'Downstream lines: 3/8" from the top of the pilot, 5/8" from its side.'
        slam_shut:
          when: slam_shut.fitted
          source: {section: Installation}
          notes: ['Downstream line from the slam shut''s diaphragm plate: 3/8".']
      dimensions:
        outline:
          source: *lengths
          by: size
          columns: [DN25, DN50, DN80]
          millimetres:
            A (height): [600, 650, 680]
            B (depth): [500, 480, 600]
    examples:
      - line: {size: DN25, body: steel, connection: ANSI600, relative_density: 0.6, inlet: 7 barg, outlet: 0.4 barg}
        capacity: 2347 Nm³/h
        source: *chart
      - line: {size: DN50, body: steel, connection: ANSI600, relative_density: 0.6, inlet: 75 barg, outlet: 3 barg}
        capacity: 88448 Nm³/h
        source: *chart
