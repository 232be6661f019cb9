format: 1

families:
  terval-ap:
    base: terval
    name: Terval/AP
    position: 1
    document: TB0013FRA rev A
    code: {prefix: TAP}
    # The brochure works no case out, so the capacity is its formula with its Cg, by hand.
    examples:
      - line: {size: DN50, connection: ANSI600, inlet: 40 barg, outlet: 4 barg}
        capacity: 44225 Sm³/h  # 0.526 × 2050 × 41.013
        source: {table: 13}
      - {line: {size: DN50, connection: ANSI600, inlet: 101 barg, outlet: 4 barg}, verdict: invalid, source: {table: 1}}
    options:
      body: {values: [steel], source: {table: 2}}
      size: {values: [DN25, DN50, DN80, DN100], source: {table: 1}}
      connection: {values: [ANSI300, ANSI600], source: {table: 1}}
      fail_mode: {values: [close], source: {section: Introduction}}
      pilot: {values: [204, 205, 207], source: {table: 3}}
      monitor:
        values: [none, PM/819]
        default: none
        misprints: {PM/182: PM/819}
        source: {section: Monitor}
      monitor_pilot: {values: [none, 204, 205, 207], source: {table: 5}}
      accelerator: {values: [none, M/A, M/A1, M/A2], default: none, source: {table: 7}}
      slam_shut: {values: [none, SB/82], default: none, source: {section: Slam shut}}
      switch: {values: [none, 102M, 102MH, 103M, 103MH, 104M, 104MH, 105M, 105MH], source: {table: 10}}
      silencer: {values: [none, DB/819], default: none, source: {section: Silencer}}

    figures:
      design_pressure: {value: 102 barg, source: {table: 1}}
      inlet_range: {value: 0.5..100 barg, source: {table: 1}}
      outlet_range: {value: 0.3..74 barg, source: {table: 1}}
      least_differential: {value: 0.5 bar, source: {table: 1}}
      lock_up: {value: 2.5 %, source: {table: 1}}
      accuracy_margin: {since: "2026.2", value: 1 %, source: {table: 1}}
      hydrogen_limit: {value: 20 %, source: {section: Competitive advantages}}
      rating: {by: [connection], values: {ANSI300: lcc_300, ANSI600: lcc_600}, source: {table: 2}}
      cg: {by: [size], values: {DN25: 515, DN50: 2050, DN80: 4450, DN100: 7200}, source: {table: 13}}
      k1: {value: 100, source: {table: 13}}
      pilot_range:
        {by: [pilot], unit: barg, values: {204: 0.3..43, 205: 20..60, 207: 41..74}, source: {table: 3}}
      monitor_range:
        {by: [monitor_pilot], unit: barg, values: {204: 0.3..43, 205: 20..60, 207: 41..74}, source: {table: 5}}
      accelerator_range:
        {by: [accelerator], unit: barg, values: {M/A: 0.3..20, M/A1: 20..63, M/A2: 40..75}, source: {table: 7}}
      opso_range:
        by: [switch]
        unit: barg
        values: {102M|102MH: 0.2..5.5, 103M|103MH: 2..22, 104M|104MH: 15..45, 105M|105MH: 30..90}
        source: {table: 10}
      upso_range:
        by: [switch]
        unit: barg
        values:
          {102M: 0.2..2.8, 102MH: 2.8..5.5, 103M: 0.2..8, 103MH: 8..19, 104M: 1.6..18, 104MH: 18..41,
           105M: 3..44, 105MH: 44..90}
        source: {table: 10}
      pilot_springs:
        {by: [pilot], unit: text, values: {204: TT 433, 205: TT 799, 207: TT 1146}, source: {table: 3}}
      monitor_pilot_springs:
        {by: [monitor_pilot], unit: text, values: {204: TT 433, 205: TT 799, 207: TT 1146}, source: {table: 5}}
      accelerator_springs:
        {by: [accelerator], unit: text, values: {M/A: TT 354, M/A1|M/A2: TT 892}, source: {table: 7}}
      switch_springs: {by: [slam_shut], unit: text, values: {SB/82: TT 1331}, source: {table: 10}}
      face_to_face:
        by: [connection, size]
        unit: mm
        values:
          ANSI300: {DN25: 197, DN50: 267, DN80: 317, DN100: 368}
          ANSI600: {DN25: 210, DN50: 286, DN80: 336, DN100: 394}
        source: {table: "11, 12"}
      weight:
        by: [silencer, connection, size]
        unit: kg
        values:
          none:
            ANSI300: {DN25: 99, DN50: 125, DN80: 212, DN100: 301}
            ANSI600: {DN25: 100, DN50: 126, DN80: 215, DN100: 310}
          DB/819:
            ANSI300: {DN25: 126, DN50: 190, DN80: 307, DN100: 434}
            ANSI600: {DN25: 127, DN50: 192, DN80: 310, DN100: 443}
        source: {table: "11, 12"}

    sizing:
      derating:
        monitor: {cut: 5, source: {section: Monitor}}
        slam_shut: {cut: 5, source: {house: no Cg cut is published for this device}}
        silencer: {cut: 5, source: {section: Silencer}}

    sheet:
      performance:
        classes:
          source: {table: 1}
          rows:
            Accuracy class (AC): up to 1
            Lock-up pressure class (SG): up to 2.5
        blends:
          source: {section: Competitive advantages}
          notes: ["Suits biomethane, and blends with up to {{ hydrogen_limit }} hydrogen."]
        slam_shut:
          when: slam_shut.fitted
          source: {section: Slam shut}
          notes: [The slam shut has an internal bypass and a push button for testing the trip.]
      approvals:
        ped:
          when: size in ('DN25', 'DN50')
        no_ped:
          when: size not in ('DN25', 'DN50')
          source: {section: Construction standards and approvals}
          notes: [Not PED certified in this size.]
          misses: [ped]
      materials:
        parts:
          source: {table: 2}
          rows:
            Body: Cast steel ASTM A352 LCC
            Heads: Steel ASTM A350 LF2
            Stem: Stainless steel AISI 416
            Plug: Nickel-plated steel ASTM A350 LF2
            Seat: Nitrile rubber vulcanised on metal
            Diaphragm: Hot-pressed rubberised fabric
            O-rings: Nitrile rubber
          meets: {body: [steel, lcc, low-temperature-steel]}
      dimensions:
        plain:
          when: not silencer.fitted
          source: {table: 11}
          by: size
          columns: [DN25, DN50, DN80, DN100]
          millimetres:
            A: [320, 350, 430, 490]
            B: [320, 350, 430, 440]
            C: [278, 278, 360, 360]
            E: [370, 382, 450, 470]
            F: [260, 290, 350, 380]
            H: [640, 700, 860, 930]
            P: [170, 200, 260, 290]
        silenced:
          when: silencer.fitted
          source: {table: 12}
          by: size
          columns: [DN25, DN50, DN80, DN100]
          millimetres:
            A: [520, 575, 700, 800]
            B: [320, 350, 430, 440]
            C: [278, 278, 360, 360]
            E: [325, 345, 400, 470]
            F: [425, 495, 615, 670]
            H: [840, 925, 1130, 1240]
            P: [370, 400, 505, 575]
            L: [170, 200, 260, 290]
            K: [220, 300, 330, 390]
        starred:
          editorial: yes
          when: size in ('DN80', 'DN100')
          source: {table: "11, 12"}
          notes: [The brochure stars some figures of this size without saying why.]
