format: 1

families:
  dixi-ap:
    base: fiorentini
    name: Dixi AP
    position: 3
    document: TB0011ENG rev A
    code:
      prefix: DAP
      segments:
        - "{{ size }}"
        - "{{ connection }}{{ facing }}"
        - "{% if pilot or pilot_control %}P{{ pilot }}{{ pilot_control }}{% endif %}"
        - "{{ monitor }}{{ monitor_pilot }}{{ monitor_control }}"
        - "{{ slam_shut }}{{ switch }}{{ limit_switch }}{{ remote_trip }}"
        - "{{ cg_limiter }}{{ filter }}{{ fittings }}{{ tubing }}{{ preregulator }}{{ position_switches }}\
          {{ position_transmitter }}{{ heating_cable }}{{ heater }}{{ antifreeze }}"
    # The brochure works no case out, so the capacity is its formula with its Cg, by hand.
    examples:
      - line: {connection: ANSI300, inlet: 20 barg, outlet: 4 barg}
        capacity: 1757 Sm³/h  # 0.526 × 159 × 21.013
        source: {table: 8}
      - {line: {connection: ANSI600, inlet: 86 barg, outlet: 4 barg}, verdict: invalid, source: {table: 1}}
    options:
      body: {values: [steel], source: {table: 2}}
      size: {values: [DN25], source: {table: 1}}
      connection: {values: [ANSI150, ANSI300, ANSI600, PN16], source: {table: 1}}
      fail_mode: {values: [close], source: {section: Introduction}}
      pilot: {values: [204], codes: {204: ""}, source: {table: 3}}
      monitor: {values: [none, inline], default: none, source: {section: Monitor}}
      monitor_pilot: {values: [none, 204], codes: {204: ""}, source: {section: Monitor}}
      monitor_control: {values: [none, A, D, CS, FIO], default: A, source: {table: 4}}
      slam_shut: {values: [none, SB/87], default: none, source: {section: Slam shut}}
      switch: {values: [none, 102M, 102MH, 103M, 103MH, 104M], source: {table: 5}}
      preregulator: {values: [none, R14/A/S], default: none, source: {section: Accessories}}
      position_switches: &accessory {values: [no, yes], default: no, source: {section: Accessories}}
      position_transmitter: *accessory
      heating_cable: *accessory
      heater: *accessory
      antifreeze: *accessory

    figures:
      design_pressure: {value: 85 barg, source: {table: 1}}
      inlet_range: {value: 1.5..85 barg, source: {table: 1}}
      outlet_range: {value: 0.5..25 barg, source: {table: 1}}
      least_differential: {value: 1 bar, source: {table: 1}}
      preregulator_differential: {value: 35 bar, source: {section: Accessories}}
      turndown: {value: 500, source: {section: Competitive advantages}}
      lock_up: {value: 10 %, source: {table: 1}}
      accuracy_margin: {since: "2026.2", value: 2.5 %, source: {table: 1}}
      hydrogen_limit: {value: 0 %, source: {section: Competitive advantages}}
      hydrogen_on_request:
        since: "2026.2"
        phrases: [{message: "; special versions are offered for blends and for pure hydrogen"}]
        source: {section: Competitive advantages}
      heater_options:
        since: "2026.2"
        phrases:
          - when: heater.fitted or heating_cable.fitted
            message: " The heating that is fitted warms the pilot circuit only."
          - message: " The PPH200 heater and the heating cable are options, but warm the pilot circuit only."
        source: {section: Accessories}
      rating:
        {by: [connection], values: {ANSI150: lcb_150, ANSI300: lcb_300, ANSI600: lcb_600, PN16: pn16}, source: {table: 2}}
      cg: {by: [size], values: {DN25: 159}, source: {table: 8}}
      k1: {value: 99.5, source: {table: 8}}
      pilot_range: {by: [pilot], values: {204: 0.3..25 barg}, source: {table: 3}}
      monitor_range: {by: [monitor_pilot], values: {204: 0.3..25 barg}, source: {table: 3}}
      opso_range:
        {by: [switch], unit: barg, values: {102M|102MH: 0.2..5.5, 103M|103MH: 2..22, 104M: 15..45}, source: {table: 5}}
      upso_range:
        by: [switch]
        unit: barg
        values: {102M: 0.2..2.8, 102MH: 2.8..5.5, 103M: 0.2..8, 103MH: 8..19, 104M: 1.6..18}
        source: {table: 5}
      pilot_springs: {by: [pilot], unit: text, values: {204: TT 433}, source: {table: 3}}
      monitor_pilot_springs: {by: [monitor_pilot], unit: text, values: {204: TT 433}, source: {table: 3}}
      switch_springs: {by: [slam_shut], unit: text, values: {SB/87: TT 1331}, source: {table: 5}}
      unit_length:
        {by: [connection], unit: mm, values: {ANSI150: 183, ANSI300: 197, ANSI600: 210}, source: {table: "6, 7"}}
      unit_weight:
        by: [slam_shut, connection]
        unit: kg
        values: {none: {ANSI150|ANSI300|ANSI600: 24}, SB/87: {ANSI150|ANSI300|ANSI600: 30}}
        source: {table: "6, 7"}
      # An in-line monitor is a second regulator, and nothing is published for the pair.
      face_to_face: {by: [monitor], values: {none: unit_length}, source: {table: "6, 7"}}
      weight: {by: [monitor], values: {none: unit_weight}, source: {table: "6, 7"}}

    sizing:
      derating:
        monitor: {cut: 20, source: {section: Monitor}}
        slam_shut: {cut: 5, source: {section: Slam shut}}

    sheet:
      performance:
        classes:
          source: {table: 1}
          rows:
            Accuracy class (AC): "up to 2.5, depending on conditions"
            Lock-up pressure class (SG): "up to 10, depending on conditions"
        slam_shut: {when: slam_shut.fitted, source: {section: Slam shut}, notes: [The slam shut has an internal bypass.]}
        turndown: {source: {section: Competitive advantages}, rows: {Turndown: "1:{{ turndown }}"}}
      materials:
        parts:
          source: {table: 2}
          rows:
            Body: Cast steel ASTM A352 LCB
            Cover: Forged steel ASTM A350 LF2
            Stem: Stainless steel AISI 416
            Plug: AISI 416 with vulcanised rubber
            Seat: Stainless steel
            Diaphragm: Vulcanised rubber
            Sealing ring: Nitrile rubber
          meets: {body: [steel, lcb, low-temperature-steel]}
      installation:
        monitor:
          when: monitor.fitted
          source: {section: Monitor}
          notes: ["The in-line monitor is a second regulator, usually placed upstream."]
      dimensions:
        plain:
          when: not slam_shut.fitted
          source: {table: 6}
          by: size
          columns: [DN25]
          millimetres: {Ø: [197], A: [221], C: [65], D: [85], F: [230], G: [240], H: [305]}
        with_slam_shut:
          when: slam_shut.fitted
          source: {table: 7}
          by: size
          columns: [DN25]
          millimetres: {Ø: [197], A: [221], C: [175], D: [195], F: [230], G: [240], H: [415], I: [88], L: [94]}
        pair:
          when: monitor.fitted
          source: {table: "6, 7"}
          rows:
            Face to face, without the monitor: "{{ unit_length }}"
            Weight, without the monitor: "{{ unit_weight }}"
        letters:
          editorial: yes
          when: monitor.fitted
          source: {table: "6, 7"}
          notes: [The lettered dimensions are those of one regulator. Those of the pair are not published.]
