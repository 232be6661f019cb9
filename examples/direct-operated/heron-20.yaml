# FICTIONAL. No such maker or regulator exists, and every figure is made up.
# A direct-operated regulator in US units: Cg with C1, springs as quantities, an internal relief and a drawing.
#
#   configurator select --catalog examples/direct-operated examples/direct-operated/enquiry.csv
format: 1

# An option that the shipped catalog lacks is declared once, for all families.
options:
  relief:
    label: Internal relief
    phrase: internal relief
    values: {yes: {code: R}}

# This adds the field `relief_set`, and puts it on the ladder of set points above the outlet.
set_points:
  relief_set: {device: relief, label: Relief set point}

families:
  heron-20:
    name: Heron 20
    maker: Fictional Valve Works
    document: FVW-20 (made up)
    kind: Direct-operated regulator
    picture: heron-20.svg  # Named from this file.
    code:
      prefix: HERON
      segments: ["{{ size }}", "{{ connection }}", "{{ spring }}", "{{ relief }}"]
    phases: {values: [gas], source: {table: 1}}
    options:
      size: {values: [DN25, DN50], source: {table: 1}}
      connection: {values: [NPT, ANSI150], default: NPT, source: {table: 1}}
      # `unit` holds for the values that name none. Each spring then bounds the outlet, with no figure for it.
      spring:
        values: [6-14 inH2O, 12-30 inH2O, 1-4, 3-12]
        unit: psig
        codes: {6-14 inH2O: A, 12-30 inH2O: B, 1-4: C, 3-12: D}
        source: {table: 2}
      relief: {values: [no, yes], default: no, source: {table: 1}}
    figures:
      # `psig` is a pressure, and `psi` a difference.
      inlet_range: {value: 2..150 psig, source: {table: 1}}
      least_differential: {value: 1 psi, source: {table: 1}}
      fluid_temperature: {value: -20..150 °F, source: {table: 1}}
      ambient_temperature: {value: -20..150 °F, source: {table: 1}}
      # How far above the outlet the relief opens.
      relief_offset:
        by: [spring]
        values: {6-14 inH2O: 8 inH2O, 12-30 inH2O: 14 inH2O, 1-4: 1.5 psi, 3-12: 4 psi}
        source: {table: 2}
      cg: {by: [size], values: {DN25: 100, DN50: 400}, source: {table: 3}}
      c1: {by: [size], values: {DN25: 30, DN50: 34}, source: {table: 3}}
      face_to_face: {by: [size], unit: in, values: {DN25: 6, DN50: 10}, source: {table: 4}}
      weight: {by: [size], unit: lb, values: {DN25: 20, DN50: 44}, source: {table: 4}}
    sizing: {method: cg-c1, coefficient: cg, c1: c1, source: {table: 3}}
    sheet:
      materials:
        parts: {rows: {Body: Ductile iron}, source: {table: 4}}

rules:
  - id: heron-flanges
    families: [heron-20]
    columns: [size, connection]
    forbid: [[DN25, ANSI150]]
    message: The {{ size }} body is threaded only.
    source: {table: 1}
  # A quantity in a rule may have any unit, and a message prints it in the reader's.
  - id: heron-light-spring-inlet
    families: [heron-20]
    when: spring.max < 2 psig
    require: highest_inlet <= 60 psig
    message: The {{ spring }} spring takes an inlet of {{ 60 psig }} at most, not {{ highest_inlet }}.
    source: {table: 2}
