format: 1
catalog_revision: '2026.1'
quotation:
  customer: Example Gas Networks
  date: '2026-03-01'
  currency: EUR
  price_note: EXAMPLE ONLY. These prices are made up.
  language: en
  units: metric
  paper: a4
lines:
- tag: PCV-1
  quantity: 1
  code: TAP-50-600-204-NG
  inlet_min: 20 barg
  inlet_max: 60 barg
  outlet: 4 barg
  flow_max: 5274.5397964028 Sm³/h
  quoted:
    code: TAP-50-600-204-NG
    unit_price: '5500.00'
    capacity: 22660.03
    warnings:
    - outlet-freezes
    reading:
    - 'Flow: A flow of gas in plain m³/h is taken at normal conditions (Nm³), the larger need.'
- tag: PCV-2
  quantity: 1
  code: TAP-50-600-204-NG
  inlet_min: 20 barg
  inlet_max: 60 barg
  outlet: 4 barg
  flow_max: 5000 Sm³/h
  quoted:
    code: TAP-50-600-204-NG
    unit_price: '5500.00'
    capacity: 22660.03
    warnings:
    - outlet-freezes
