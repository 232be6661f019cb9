# FICTIONAL. No such maker or regulator exists, and every figure is made up.
format: 1
fields:
  h2s: {label: H₂S content, unit: ppm, units: {ppmv: 1, mg/Nm³: 0.5}, max: 1000000, headers: [H2S, Hydrogen sulphide]}
  offshore: {label: Offshore, yes_no: yes, asks_nothing: no}
  area: {label: Hazardous area, values: {safe: {label: Safe area}, zone-1: {label: Zone 1, spellings: [Z1]}}}
  purge: {label: Purge pressure, unit: barg}
  lead: {label: Sensing line length, unit: mm}
figure_labels: {sour_inlet: Highest inlet in sour gas}
options:
  wetted: {label: Wetted parts, values: {brass: {code: B}, steel: {code: S}}}
families:
  sour-1:
    name: Sour 1
    document: FVW-7 (made up)
    code: {prefix: SOUR, segments: ["{{ size }}", "{{ wetted }}"]}
    phases: {values: [gas], source: &one {table: 1}}
    options:
      size: {values: [DN25], source: *one}
      wetted: {values: [brass, steel], source: *one}
    figures:
      inlet_range: {value: 1..40 barg, source: *one}
      h2s_limit: {by: [wetted], values: {brass: 10 ppm, steel: 4000 mg/Nm³}, source: *one}
      sour_inlet: {along: h2s, values: {0 ppm: 40 barg, 2000 ppm: 20 barg}, source: *one}
rules:
  - id: sour-limit
    title: H₂S limit
    families: [sour-1]
    require: h2s <= h2s_limit
    message: "{{ wetted }} takes {{ h2s_limit }}, and the gas has {{ h2s }}."
    source: *one
  - id: sour-inlet
    families: [sour-1]
    when: given(h2s)
    require: inlet_max <= sour_inlet
    message: At {{ h2s }} the inlet is at most {{ sour_inlet }}.
    source: *one
  - id: sour-offshore
    families: [sour-1]
    when: given(area) and area == 'zone-1' and offshore
    require: wetted == 'steel'
    message: "{{ area }} offshore needs steel."
    source: *one
