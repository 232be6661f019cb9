format: 1
catalog_revision: '2026.1'
quotation:
  date: '2026-03-02'
  currency: KWD
  tax: '27'
  language: en
  units: metric
  paper: a4
lines:
- tag: PCV-101
  quantity: 2
  service: City gate, first stage
  code: TAP-80-600-204-M4X-S103M-Q-WI
  medium: natural-gas
  inlet_min: 20 barg
  inlet_max: 60 barg
  outlet: 4 barg
  flow_max: 12000 Sm³/h
  temperature_min: 5 °C
  temperature_max: 25 °C
  ambient_min: -10 °C
  ambient_max: 40 °C
  quoted:
    code: TAP-80-600-204-M4X-S103M-Q-WI
    unit_price: '901.500'
    capacity: 41460.03
    warnings:
    - outlet-freezes
    marks:
      pilot: forced
      monitor_pilot: forced
      slam_shut: forced
- tag: PCV-102
  quantity: 1
  service: District station
  code: TA-65-150-301T-S91-BY
  medium: natural-gas
  inlet_min: 1.5 barg
  inlet_max: 5 barg
  outlet: 0.3 barg
  flow_max: 1500 Sm³/h
  temperature_min: 10 °C
  temperature_max: 20 °C
  ambient_min: -10 °C
  ambient_max: 40 °C
  quoted:
    code: TA-65-150-301T-S91-BY
    unit_price: '15.000'
    capacity: 3231.668
    marks:
      pilot: forced
      slam_shut: forced
- tag: PRV-007
  quantity: 4
  service: Autoclave supply
  code: SRV461S-15-NPT-2T5-XC
  medium: steam
  inlet_min: 8 barg
  inlet_max: 8 barg
  outlet: 3 barg
  flow_max: 300 kg/h
  ambient_min: 5 °C
  ambient_max: 40 °C
  quoted:
    code: SRV461S-15-NPT-2T5-XC
    unit_price: '444.450'
    capacity: 540.795
    marks:
      spring: forced
