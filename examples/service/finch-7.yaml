# FICTIONAL. No such maker or regulator exists, and every figure is made up.
# A service regulator that is sized from a capacity table, by orifice. It has no `size`.
#
#   configurator select --catalog examples/service examples/service/enquiry.csv
#
# A price list in this folder is a CSV, since every YAML file here is read as catalog. Each orifice has a row in it.
format: 1

options:
  # With a `unit` the values are quantities, so a customer's `6.35 mm` finds 1/4.
  orifice: {label: Orifice, phrase: "orifice {{ value }}", unit: in}

families:
  finch-7:
    name: Finch 7
    maker: Fictional Valve Works
    document: FVW-7 (made up)
    kind: Service regulator
    code:
      prefix: FINCH
      segments: ["{{ orifice }}", "{{ connection }}", "{{ spring }}"]
    phases: {values: [gas], source: {table: 1}}
    options:
      orifice: {values: [1/8, 3/16, 1/4], codes: {1/8: "2", 3/16: "3", 1/4: "4"}, source: {table: 1}}
      connection: {values: [NPT, BSP], default: NPT, source: {table: 1}}
      spring: {values: [5-9, 8-16], unit: inH2O, codes: {5-9: L, 8-16: H}, source: {table: 1}}
    figures:
      inlet_range: {by: [orifice], unit: psig, values: {1/8: 5..100, 3/16: 5..100, 1/4: 5..50}, source: {table: 1}}
      fluid_temperature: {value: -20..140 °F, source: {table: 1}}
      ambient_temperature: {value: -20..140 °F, source: {table: 1}}
      weight: {value: 4 lb, source: {table: 1}}
    # The capacity is the least of the cells around the duty. A duty outside the table is refused.
    sizing:
      method: table
      # The gas that the table is for. Another gas is corrected by its density and temperature.
      reference: {density: 0.6, temperature: 60 °F, flow: SCFH}
      table:
        by: [orifice]
        inlet_unit: psig
        outlet_unit: inH2Og
        outlets: [5, 7, 16]
        flows:  # A row for each inlet, with a flow for each of the outlets.
          1/8: {5: [200, 190, 160], 10: [300, 290, 250], 25: [500, 490, 450], 50: [800, 790, 750], 100: [900, 900, 900]}
          3/16: {5: [400, 380, 320], 10: [600, 580, 500], 25: [1000, 980, 900], 100: [1500, 1500, 1400]}
          1/4: {5: [600, 570, "-"], 10: [900, 870, 750], 25: [1500, 1470, 1350], 50: [2000, 2000, 1900]}
      source: {table: 2}
