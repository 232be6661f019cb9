# Every family and figure here is fictional.
format: 1
options:
  trim: {label: Trim, phrase: "trim {{ value }}", values: {T1: {code: T1}, T2: {code: T2}, T3: {code: T3}}}
bases:
  made-up:
    maker: Fictional Valve Works
    document: FVW-9 (made up)
    phases: {values: [gas], source: &first {table: 1}}
    options:
      trim: {values: [T3, T1, T2], source: *first}
    figures:
      inlet_range: {value: 0.1..300 barg, source: *first}
      outlet_range: {value: 0.005..30 barg, source: *first}
      fluid_temperature: {value: -20..250 °C, source: *first}
families:
  by-cv:
    base: made-up
    name: Needle 1
    code: {prefix: NDL, segments: ["{{ trim }}"]}
    phases: {values: [gas, steam, liquid], source: *first}
    figures:
      cv: {by: [trim], values: {T1: 0.06, T2: 0.2, T3: 0.5}, source: &second {table: 2}}
    sizing: {method: iec-cv, coefficient: cv, xt: 0.6, fl: 0.8, source: *second}
  by-formula:
    base: made-up
    name: Needle 2
    code: {prefix: NDM, segments: ["{{ trim }}"]}
    figures:
      cv: {by: [trim], values: {T1: 0.06, T2: 0.2, T3: 0.5}, source: *second}
    sizing: {method: iec-kv, coefficient: 0.865 * cv, xt: 0.6, source: *second}
  by-c1:
    base: made-up
    name: Direct 1
    code: {prefix: DIR, segments: ["{{ trim }}"]}
    sizing: {method: cg-c1, coefficient: 100, c1: 18, source: *second}
  by-kg:
    base: made-up
    name: Station 1
    code: {prefix: STN, segments: ["{{ trim }}"]}
    sizing:
      method: kg
      coefficient: 100
      reference: {density: 0.83 kg/Nm³, temperature: 15 °C, flow: Nm³/h}
      source: *second
  by-table:
    base: made-up
    name: Service 1
    code: {prefix: SVC, segments: ["{{ trim }}"]}
    sizing:
      method: table
      reference: {density: 0.6, temperature: 60 °F, flow: SCFH}
      table:
        by: [trim]
        inlet_unit: psig
        outlet_unit: inH2Og
        outlets: [7, 14, 2 psig]
        flows:
          T1:
            5: [300, 280, "-"]
            10: [500, 450, 400]
            30: [900, 850, 800]
            60: [800, 1000, 1100]
          T2:
            5: [700, 600, "-"]
            10: [1100, 1000, 900]
            30: [2000, 1900, 1800]
            60: ["-", "-", "-"]
      source: *second
