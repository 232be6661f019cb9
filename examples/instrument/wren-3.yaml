# FICTIONAL. No such maker or regulator exists, and every figure and part number is made up.
# An instrument regulator: ten options tied by tables, Cv with xT, the maker's part number and a field for H₂S.
#
#   configurator select --catalog examples/instrument examples/instrument/enquiry.csv
#   configurator decode --catalog examples/instrument WR3S7B2DF0H
format: 1

# A duty field of our own. Rules read it, and a customer's column is found by its label or its `headers`.
fields:
  h2s: {label: H₂S content, unit: ppm, max: 1000000, headers: [H2S, Hydrogen sulphide]}

# `spring` and `connection` are shipped options. The others are new.
options:
  alloy:
    label: Body alloy
    phrase: "{{ value }} body"
    values: {brass: {code: B}, steel: {label: stainless steel, code: S}, nickel: {label: nickel alloy, code: N}}
  cv: {label: Cv, phrase: "Cv {{ value }}", unit: number}
  poppet: {label: Poppet seat, phrase: "{{ value }} seat", values: {PTFE: {code: T}, PEEK: {code: K}}}
  seals: {label: Seals, phrase: "{{ value }} seals", values: {NBR: {code: N}, FKM: {code: F}, FFKM: {code: X}}}
  sensor: {label: Sensing element, phrase: "{{ value }} sensing", values: {diaphragm: {code: D}, piston: {code: P}}}
  bleed: {label: Self-venting, phrase: self-venting, values: {yes: {code: V}}}
  gauge: {label: Outlet gauge, phrase: outlet gauge, values: {yes: {code: G}}}
  adjuster: {label: Adjuster, phrase: "{{ value }} adjuster", values: {knob: {code: K}, screw: {code: S}}}

families:
  wren-3:
    name: Wren 3
    maker: Fictional Valve Works
    document: FVW-3 (made up)
    kind: Instrument regulator
    code:
      prefix: WREN
      segments:
        - "{{ alloy }}{{ cv }}"
        - "{{ connection }}"
        - "{{ spring }}{{ sensor }}"
        - "{{ poppet }}{{ seals }}{{ adjuster }}{{ bleed }}{{ gauge }}"
    # The maker's number is printed first, and read wherever a code is. The linter proves that each has one meaning.
    part_number:
      positions:
        - WR3
        - {by: [alloy], tokens: {brass: B, steel: S, nickel: N}}
        - {by: [connection], tokens: {NPT: "7", BSP: "8"}}
        - {by: [spring], tokens: {2-30: A, 20-120: B, 100-600: C}}
        - {by: [cv], tokens: {0.04: "1", 0.1: "2", 0.3: "3"}}
        - {by: [sensor], tokens: {diaphragm: D, piston: P}}
        # One character may stand for several options.
        - {by: [poppet, seals], tokens: {PTFE: {NBR: E, FKM: F, FFKM: G}, PEEK: {NBR: J, FKM: K, FFKM: L}}}
        - {by: [bleed, gauge], tokens: {no: {no: "0", yes: "4"}, yes: {no: "5", yes: "9"}}}
        - {by: [adjuster], tokens: {knob: H, screw: T}}
    phases: {values: [gas], source: {table: 1}}
    options:
      alloy: {values: [brass, steel, nickel], default: brass, source: {table: 1}}
      connection: {values: [NPT, BSP], default: NPT, source: {table: 1}}
      spring: {values: [2-30, 20-120, 100-600], unit: psig, codes: {2-30: A, 20-120: B, 100-600: C}, source: {table: 1}}
      cv: {values: [0.04, 0.1, 0.3], codes: {0.04: "1", 0.1: "2", 0.3: "3"}, source: {table: 1}}
      sensor: {values: [diaphragm, piston], default: diaphragm, source: {table: 1}}
      poppet: {values: [PTFE, PEEK], default: PTFE, source: {table: 1}}
      seals: {values: [NBR, FKM, FFKM], default: NBR, source: {table: 1}}
      bleed: {values: [no, yes], default: no, source: {table: 1}}
      gauge: {values: [no, yes], default: no, source: {table: 1}}
      adjuster: {values: [knob, screw], default: knob, source: {table: 1}}
    figures:
      inlet_range: {by: [poppet], unit: psig, values: {PTFE: 10..1500, PEEK: 10..4000}, source: {table: 2}}
      least_differential: {value: 8 psi, source: {table: 2}}
      fluid_temperature: {value: -15..165 °F, source: {table: 2}}
      ambient_temperature: {value: -15..165 °F, source: {table: 2}}
      weight: {value: 2.5 lb, source: {table: 2}}
    # The coefficient is the option's own value. With no `size`, selection takes the smallest Cv that serves.
    sizing: {method: iec-cv, coefficient: cv, xt: 0.6, source: {table: 2}}

rules:
  # The maker's footnotes, one rule each. A cell may be "*", or A|B.
  - id: wren-nickel-thread
    families: [wren-3]
    columns: [alloy, connection]
    forbid: [[nickel, BSP]]
    message: The nickel alloy body has NPT threads only.
    source: {table: 3}
  - id: wren-brass-seals
    families: [wren-3]
    columns: [alloy, seals]
    forbid: [[brass, FFKM]]
    message: FFKM seals are not fitted in a brass body.
    source: {table: 3}
  - id: wren-brass-seat
    families: [wren-3]
    columns: [alloy, poppet]
    forbid: [[brass, PEEK]]
    message: The PEEK seat is not fitted in a brass body.
    source: {table: 3}
  - id: wren-seat-cv
    families: [wren-3]
    columns: [poppet, cv]
    forbid: [[PEEK, 0.3]]
    message: The PEEK seat is not made for Cv 0.3.
    source: {table: 3}
  - id: wren-cv-spring
    families: [wren-3]
    columns: [cv, spring]
    forbid: [[0.3, 100-600]]
    message: Cv 0.3 is not made with the {{ spring }} spring.
    source: {table: 3}
  - id: wren-spring-sensor
    families: [wren-3]
    columns: [spring, sensor]
    forbid: [[2-30, piston], [100-600, diaphragm]]
    message: The {{ spring }} spring does not go with a {{ sensor }}.
    source: {table: 3}
  - id: wren-sensor-seals
    families: [wren-3]
    columns: [sensor, seals]
    forbid: [[piston, NBR]]
    message: A piston needs FKM or FFKM seals.
    source: {table: 3}
  - id: wren-venting-seals
    families: [wren-3]
    columns: [bleed, seals]
    forbid: [[yes, FFKM]]
    message: The self-venting valve is not made with FFKM seals.
    source: {table: 3}
  - id: wren-gauge-thread
    families: [wren-3]
    columns: [gauge, connection]
    forbid: [[yes, BSP]]
    message: The gauge has an NPT thread only.
    source: {table: 3}
  # A wide table lists what is built. Only its rows count, however many combinations its columns have.
  - id: wren-bonnets
    families: [wren-3]
    columns: [alloy, spring, sensor, bleed, gauge, adjuster]
    allow:
      - [brass, 2-30|20-120, diaphragm, "*", "*", knob]
      - [brass, 20-120|100-600, piston, no, "*", screw]
      - [steel, 2-30|20-120, diaphragm, "*", "*", "*"]
      - [steel, 20-120|100-600, piston, yes, "*", knob]
      - [steel, 20-120|100-600, piston, no, "*", "*"]
      - [nickel, "*", "*", no, no, screw]
    message: No bonnet is made for this body, spring, sensing element, venting, gauge and adjuster.
    source: {table: 4}
  # `given` keeps a rule quiet on a line that does not state the field.
  - id: wren-sour-gas
    families: [wren-3]
    when: given(h2s) and h2s > 5 ppm
    require: alloy != 'brass' and seals != 'NBR' and not bleed.fitted
    message: With {{ h2s }} of H₂S, brass, NBR seals and self-venting are ruled out.
    source: {table: 5}
  - id: wren-very-sour-gas
    families: [wren-3]
    when: given(h2s)
    require: h2s <= 50 ppm or alloy == 'nickel'
    message: Above {{ 50 ppm }} of H₂S the body must be of nickel alloy, and the gas has {{ h2s }}.
    source: {table: 5}
