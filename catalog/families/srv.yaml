format: 1

bases:
  srv:
    maker: Spirax Sarco
    kind: Direct-acting pressure reducing valve
    document: SRV461S and SRV463S technical sheet
    code:
      segments: ["{{ size }}", "{{ connection }}", "{{ spring }}", "{{ seat }}"]
    phases: {values: [gas, steam, liquid], source: {section: Description}}
    options:
      body: {values: [stainless], source: &parts {section: Materials}}
      size: {values: [DN15, DN20, DN25, DN32, DN40, DN50], source: &ends {section: Sizes and connections}}
      spring:
        values: [0.02-0.12, 0.1-0.5, 0.3-1.1, 0.8-2.5, 2-5, 4-8, 6-12]
        misprints: {8-12: 6-12}
        source: &ranges {section: Reduced pressure ranges}
      seat: {values: [FEPM, FPM], default: FEPM, source: *parts}

    figures:
      fluid_temperature: {value: -10..300 °C, source: &limits {section: Pressure and temperature limits}}
      ambient_temperature: {value: -10.. °C, source: *limits}
      colder_on_request:
        {since: "2026.2", phrases: [{message: "; for lower temperatures, consult the maker"}], source: *limits}
      steam_pressure: {value: 10.9 barg, source: *limits}
      steam_temperature: {value: 190 °C, source: *limits}
      service_temperature: {value: 130 °C, source: *limits}
      service_pressure: {value: 12 barg, source: *limits}
      spring_range:
        by: [spring]
        unit: barg
        values:
          {0.02-0.12: 0.02..0.12, 0.1-0.5: 0.1..0.5, 0.3-1.1: 0.3..1.1, 0.8-2.5: 0.8..2.5, 2-5: 2..5,
           4-8: 4..8, 6-12: 6..12}
        source: *ranges
      reduction_ratio:
        by: [size, spring]
        values:
          DN15|DN20|DN25: {0.02-0.12: 80, 0.1-0.5: 40, 0.3-1.1: 30, 0.8-2.5|2-5|4-8|6-12: 20}
          DN32|DN40|DN50: {0.02-0.12: 50, 0.1-0.5: 25, 0.3-1.1: 18, 0.8-2.5|2-5|4-8|6-12: 12}
        source: {section: Permitted reduction ratio}
      kv: {by: [size], values: {DN15: 5, DN20: 7, DN25: 8, DN32|DN40|DN50: 22}, source: &kv {section: Kv values}}
      control_kv: {by: [size], values: {DN15: 4, DN20: 5.6, DN25: 6.4, DN32|DN40|DN50: 17.6}, source: *kv}
      kv_margin: {value: 1.3, source: &sizing {section: Sizing and selection}}
      best_load: {value: 10..70 %, source: *sizing}
      most_load: {formula: 100 / kv_margin, unit: "%", source: *sizing}
      pipe_velocity:
        formula: >-
          5 if phase == 'liquid'
          else (60 if sizing_temperature - boiling_point > 1 else 40) if phase == 'steam'
          else 10 if outlet <= 2 else 40
        unit: m/s
        source: {section: Recommended velocities}

    sizing: {method: kv, coefficient: kv, source: *sizing}

    loose_items:
      spares_kit: {label: Diaphragm and O-ring set, source: {section: Spare parts}}
      sensing_line: {label: Downstream sensing line, needed_on: [steam], source: {section: Installation}}

    sheet:
      performance:
        body:
          source: *limits
          rows: {Body design rating: "{{ body_design }}", Hydraulic test pressure: "at most {{ test_pressure }}"}
        kv:
          source: *kv
          rows:
            Kv for close control (80 %): "{{ control_kv }}"
            Seat leakage: at most 0.05 % of the maximum Kv
            Accuracy class (AC): not published
      materials:
        parts:
          source: *parts
          rows:
            Body, spring housing, seat, plug, adjusting screw: Stainless steel 1.4404 (316L)
            Cap, piston, top spring plate: Stainless steel 1.4571 (316Ti)
            Diaphragm: EPDM/PTFE
            O-rings: EPDM
            Spring: Stainless steel 1.4310 (near 301)
            V-band clamp: "Stainless steel, 300 series"
            Spring clip: Stainless steel 1.4301 (304)
          meets: {body: [stainless, 316l]}
        wetted: {source: {section: Description}, rows: {Wetted metal parts: "Stainless steel 1.4404, 1.4408, 1.4462"}}
        fepm: {when: seat == 'FEPM', source: *parts, rows: {Soft seat: FEPM (Fluoraz)}}
        fpm: {when: seat == 'FPM', source: *parts, rows: {Soft seat: FPM (Viton)}}
      spares:
        kit:
          source: {section: Spare parts}
          notes: ["Diaphragm and O-ring set (parts 6, 7, 8, 9 and 16), the only spare. Order it by model, size, seat and spring range."]
      installation:
        steam:
          when: phase == 'steam' or not given(medium)
          source: {section: Installation}
          notes: ["On steam, the spring housing hangs below the pipe, and a downstream sensing line is needed."]
        manual:
          source: {section: Installation}
          notes: [The maker's manual IM-P186-02 comes with the valve.]
      dimensions:
        body:
          source: &sizes {section: Weights and dimensions}
          by: size
          columns: [DN15, DN20, DN25, DN32, DN40, DN50]
          millimetres: {B: [76, 76, 76, 80, 80, 80]}
          notes: [The maker gives these figures as approximate.]
        head:
          source: *sizes
          by: spring
          columns: [0.02-0.12, 0.1-0.5, 0.3-1.1, 0.8-2.5, 2-5, 4-8, 6-12]
          millimetres:
            C: [300, 300, 300, 235, 235, 235, 235]
            ØD: [360, 264, 200, 138, 138, 138, 138]

# No aliases from here on, so that each family can be copied by itself.
families:
  srv461s:
    examples:
      - {line: {size: DN15, connection: NPT, spring: 0.8-2.5}, source: {section: How to order}}
      - line: {size: DN15, connection: NPT, spring: 2-5, medium: steam, inlet: 8 barg, outlet: 3 barg}
        capacity: 540.8 kg/h  # The brochure's formula, by hand: 12 × 5 × 9.013
        source: {section: Sizing and selection}
    base: srv
    name: SRV461S
    position: 4
    code: {prefix: SRV461S}
    options:
      size:
        labels: {DN15: ½", DN20: ¾", DN25: 1", DN32: 1¼", DN40: 1½", DN50: 2"}
      connection: {values: [NPT, BSP], source: {section: Sizes and connections}}
    figures:
      body_design: {value: PN40, unit: text, source: {section: Pressure and temperature limits}}
      test_pressure: {value: 60 barg, source: {section: Pressure and temperature limits}}
      body_pressure:
        {along: sizing_temperature, unit: barg, values: {38: 38, 300: 23.2}, source: {section: Pressure and temperature limits}}
      face_to_face:
        by: [size]
        unit: mm
        values: {DN15: 85, DN20: 91, DN25: 85, DN32: 130, DN40: 145, DN50: 185}
        source: {section: Weights and dimensions}
      weight:
        by: [size, spring]
        unit: kg
        values:
          DN15|DN20|DN25: {0.02-0.12: 13.5, 0.1-0.5: 7.1, 0.3-1.1: 6.1, 0.8-2.5|2-5|4-8|6-12: 3.1}
          DN32|DN40|DN50: {0.02-0.12: 14.4, 0.1-0.5: 8.0, 0.3-1.1: 7.0, 0.8-2.5|2-5|4-8|6-12: 4.0}
        source: {section: Weights and dimensions}

  srv463s:
    examples:
      - line: {size: DN25, connection: PN16, spring: 2-5, medium: steam, inlet: 8 barg, outlet: 3 barg}
        capacity: 865.3 kg/h  # The brochure's formula, by hand: 12 × 8 × 9.013
        source: {section: Sizing and selection}
    base: srv
    name: SRV463S
    position: 5
    code: {prefix: SRV463S}
    options:
      connection: {values: [ANSI150, PN16], source: {section: Sizes and connections}}
      facing: {values: [RF], source: {house: no facing is published}}
    figures:
      body_design: {value: PN16, unit: text, source: {section: Pressure and temperature limits}}
      test_pressure: {value: 24 barg, source: {section: Pressure and temperature limits}}
      body_pressure:
        {along: sizing_temperature, unit: barg, values: {50: 15.2, 300: 9}, source: {section: Pressure and temperature limits}}
      face_to_face:
        by: [size]
        unit: mm
        values: {DN15: 130, DN20: 150, DN25: 160, DN32: 180, DN40: 200, DN50: 230}
        source: {section: Weights and dimensions}
      weight:
        by: [size, spring]
        unit: kg
        values:
          DN15|DN20|DN25: {0.02-0.12: 15.3, 0.1-0.5: 8.9, 0.3-1.1: 7.9, 0.8-2.5|2-5|4-8|6-12: 4.9}
          DN32|DN40|DN50: {0.02-0.12: 18.4, 0.1-0.5: 12.0, 0.3-1.1: 11.0, 0.8-2.5|2-5|4-8|6-12: 8.0}
        source: {section: Weights and dimensions}
    sheet:
      materials:
        flanges: {source: {section: Materials}, rows: {Flanges: Stainless steel 1.4404 (316L)}}
