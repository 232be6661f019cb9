format: 1

families:
  terval-a:
    base: terval
    name: Terval/A
    position: 2
    document: TB0017ENG rev C
    code: {prefix: TA}
    # The brochure works no case out, so the capacity is its formula with its Cg, by hand.
    examples:
      - line: {size: DN80, connection: ANSI150, pilot: "302", inlet: 5 barg, outlet: 4 barg}
        capacity: 8070 Sm³/h  # 0.526 × 3906 × 6.013 × sin(100° × √(1 / 6.013))
        source: {table: 11}
      - {line: {size: DN80, connection: PN40, inlet: 26 barg, outlet: 4 barg}, verdict: invalid, source: {table: 1}}
    options:
      body: {values: [steel, iron], default: steel, source: {table: 2}}
      size: {values: [DN50, DN65, DN80, DN100], source: {table: 1}}
      connection: {values: [ANSI150, PN16, PN25, PN40], source: {table: "1, 9"}}
      fail_mode: {values: [open], codes: {open: ""}, source: {section: Introduction}}
      pilot: {values: [301, 301TR, 302], source: {table: 3}}
      monitor: {values: [none, PM/182], default: none, source: {section: Monitor}}
      monitor_pilot:
        values: [none, on-request, 204, 205, 206, 207]
        unusable:
          205|206|207: &printed The brochure prints the high-pressure model's table. Kept so that a customer who names it is told why.
        source: {table: 5}
      accelerator:
        values: [none, V/25BP, V/25MP, M/A, M/A1, M/A2]
        default: none
        unusable: {M/A1|M/A2: *printed}
        source: {table: 7}
      slam_shut: {values: [none, SA], default: none, source: {section: Slam shut}}
      switch: {values: [none, 91, 92, 93], source: {table: 8}}
      limit_switch: {source: &unconfirmed {house: offered on the maker's other slam shuts}}
      remote_trip: {source: *unconfirmed}
      silencer: {values: [none, DB/93], default: none, source: {section: Silencer}}

    figures:
      design_pressure: {value: 25 barg, source: {table: 1}}
      inlet_range: {value: 0.5..25 barg, source: {table: 1}}
      outlet_range: {value: 0.005..9.5 barg, source: {table: 1}}
      least_differential: {value: 0.45 bar, source: {table: 1}}
      restrictor_drop: {value: 1 bar, source: {section: Pilot ranges and types}}
      lock_up: {value: 10 %, source: {table: 1}}
      accuracy_margin: {since: "2026.2", value: 5 %, source: {table: 1}}
      hydrogen_limit: {value: 10 %, source: {section: Competitive advantages}}
      rating:
        by: [body, connection]
        values:
          steel: {ANSI150: wcb_150, PN16: pn16, PN25: pn25, PN40: pn40}
          iron: {ANSI150: iron_150, PN16: pn16, PN25: pn25, PN40: pn40}
        source: {table: 2}
      cg: {by: [size], values: {DN50: 1706, DN65: 2731, DN80: 3906, DN100: 5490}, source: {table: 11}}
      k1: {by: [size], values: {DN50: 108, DN65: 104, DN80: 100, DN100: 100}, source: {table: 11}}
      pilot_range:
        {by: [pilot], unit: barg, values: {301: 0.005..0.1, 301TR: 0.1..2, 302: 0.8..9.5}, source: {table: 3}}
      low_monitor_range:
        {value: 0.005..0.3 barg, source: {house: no printed monitor pilot goes this low}}
      monitor_range:
        by: [monitor_pilot]
        unit: barg
        values: {on-request: low_monitor_range, 204: 0.3..43, 205: 20..60, 206: 32..65, 207: 41..74}
        source: {table: 5}
      accelerator_range:
        by: [accelerator]
        unit: barg
        values: {V/25BP: 0.015..0.2, V/25MP: 0.2..0.6, M/A: 0.3..20, M/A1: 20..63, M/A2: 40..75}
        source: {table: 7}
      opso_range: {by: [switch], unit: barg, values: {91: 0.025..1.1, 92: 0.7..5, 93: 3..13.3}, source: {table: 8}}
      assumed_upso_range:
        {value: 0.25.. barg, source: {house: "not published, so taken to start where the next smaller switch does"}}
      upso_range:
        {by: [switch], unit: barg, values: {91: 0.01..0.9, 92: 0.25..3.01, 93: assumed_upso_range}, source: {table: 8}}
      pilot_springs: {by: [pilot], unit: text, values: {301|301TR: TT 1037, 302: TT 653}, source: {table: 3}}
      monitor_pilot_springs:
        by: [monitor_pilot]
        unit: text
        values: {204: TT 433, 205: TT 799, 206: TT 1050, 207: TT 1146}
        source: {table: 5}
      accelerator_springs:
        by: [accelerator]
        unit: text
        values: {V/25BP|V/25MP: TT 00601, M/A: TT 354, M/A1|M/A2: TT 892}
        source: {table: 7}
      switch_springs: {by: [slam_shut], unit: text, values: {SA: TT 1381}, source: {table: 8}}
      face_to_face:
        by: [connection, size]
        unit: mm
        values:
          ANSI150|PN16: {DN50: 254, DN65: 276, DN80: 298, DN100: 352}
        source: {table: "9, 10"}
      weight:
        by: [silencer, connection, size]
        unit: kg
        values:
          none:
            ANSI150|PN16: {DN50: 60, DN65: 94, DN80: 110, DN100: 140}
          DB/93:
            ANSI150|PN16: {DN50: 94, DN65: 124, DN80: 152, DN100: 210}
        source: {table: "9, 10"}

    sizing:
      derating:
        monitor: {cut: 5, source: {section: Monitor}}
        slam_shut: {cut: 5, source: {section: Slam shut}}
        silencer: {cut: 5, source: {section: Silencer}}

    sheet:
      performance:
        classes:
          source: {table: 1}
          rows:
            Accuracy class (AC): "up to 5; up to 1 % absolute, depending on conditions"
            Lock-up pressure class (SG): up to 10
        blends:
          source: {section: Competitive advantages}
          notes: ["Suits biomethane, and blends with up to {{ hydrogen_limit }} hydrogen."]
      materials:
        steel: {when: body == 'steel', source: {table: 2}, rows: {Body: Cast steel ASTM A216 WCB}, meets: {body: [steel, wcb]}}
        iron:
          {when: body == 'iron', source: {table: 2}, rows: {Body: Ductile iron GS 400-18 ISO 1083}, meets: {body: [iron, gs-400-18]}}
        parts:
          source: {table: 2}
          rows:
            Cover: Rolled or forged carbon steel
            Seat: Technopolymer
            Diaphragm: Vulcanised rubber
            Sealing ring: Nitrile rubber
      installation:
        restrictor:
          source: {section: Pilot ranges and types}
          notes: ["The adjustable AR100 restrictor sets the response time. It should drop about 0.2 bar at the least opening and 1 bar at full opening."]
          editorial: yes
      dimensions:
        plain:
          when: not silencer.fitted
          source: {table: 9}
          by: size
          columns: [DN50, DN65, DN80, DN100]
          millimetres:
            Ø: [375, 495, 495, 495]
            A: [313, 341, 346, 429]
            B: [323, 351, 356, 439]
            C: [308, 373, 380, 410]
            D: [430, 530, 530, 600]
            E: [178, 178, 178, 178]
            F: [160, 160, 160, 160]
            H: [613, 715, 725, 843]
            M: [320, 385, 385, 385]
            N: [290, 298, 303, 306]
            P: [205, 250, 260, 290]
        silenced:
          when: silencer.fitted
          source: {table: 10}
          by: size
          columns: [DN50, DN65, DN80, DN100]
          millimetres:
            Ø: [375, 495, 495, 495]
            A: [487, 555, 576, 678]
            B: [497, 565, 586, 688]
            C: [308, 373, 380, 410]
            D: [430, 530, 530, 600]
            E: [178, 178, 178, 178]
            H: [795, 913, 980, 1088]
            M: [320, 385, 385, 385]
            N: [290, 298, 303, 306]
            K: [295, 325, 330, 390]
