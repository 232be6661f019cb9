format: 1
catalog_revision: '2026.3'
quotation:
  extras: []
  breakdown: false
  detail: sheets
  date: '2026-12-01'
  currency: EUR
  price_note: EXAMPLE ONLY. These prices are made up.
  language: en
  paper: a4
  decimals:
    EUR: 2
  issued: eJy9kk1LAzEQhv+KzDlZZtNsbPcmIohQKGq9iJSwG0tgu1nygcqy/92JH9jaevWQQ97nzTAPZIRWRwM1CBSKl4JjCQw625sA9eMIUW8Jri4feM4b1+bu/cWKV8gVIhco+VLyuxJnS34jqJN6GzeDt01ulniOWCBS3ruYZ0JwyZ9tdcjj9KAbG9+gpjEVFmrOoE35PkI+z5172ez0K21SYZ7DgB7yHMMTA9t3Jn5x9UEHb0JI3uxR2xMVR9SlSJiQPCTTNLF9a3FoPT9hfb0+sq7kt/WPopSzhSgW8k9F9X+KRKPxu5A3aJL3pm9oI7ha38LEfifUdVF3+Y+o8tNregdemafr
lines:
- tag: PCV-1
  quantity: 1
  notes: sour gas
  code: TAP-50-600-204-M4-S103M-J2
  inlet_min: 20 barg
  inlet_max: 60 barg
  outlet: 4 barg
  flow_max: 5000 Sm³/h
  queries:
  - “All regulators shall have a stainless steel body” has not been applied. Please confirm what is required.
  - “All regulators to NACE MR0175” has not been applied. Please confirm what is required.
  - '“Flow (Sm3/h): 5000 (1)” has a note: “Flow to be doubled in phase 2”. Does it change the line?'
  quoted:
    code: TAP-50-600-204-M4-S103M-J2
    unit_price: '10700.00'
    base_price: '5500.00'
    adders:
      monitor: '3000.00'
      slam_shut: '2200.00'
    capacity: 20450.68
    warnings:
    - outlet-freezes
    marks:
      size: chosen
      monitor: chosen
      monitor_pilot: chosen
      slam_shut: chosen
      switch: chosen
      connection: forced
      pilot: forced
    shared:
    - “All regulators shall have a stainless steel body” has not been applied. Please confirm what is required.
    - “All regulators to NACE MR0175” has not been applied. Please confirm what is required.
    fitted:
    - 'Added: Slam shut, Monitor. From 60 barg to a downstream MOP of 4 barg (the outlet, as none is given), EN
      12186 asks for two safety devices (2014 figures, not checked against a copy).'
    answers:
    - 'You write “sour gas”. Answer: It is sweet'
    answered:
    - “sour gas” has not been applied. Please confirm what is required.
- tag: PCV-2
  quantity: 1
  code: TAP-80-600-204-M4-S103M-HU
  inlet_min: 20 barg
  inlet_max: 60 barg
  outlet: 4 barg
  flow_max: 6000 Sm³/h
  queries:
  - A comment says “Check with process”. Does it change the line?
  - “All regulators shall have a stainless steel body” has not been applied. Please confirm what is required.
  - “All regulators to NACE MR0175” has not been applied. Please confirm what is required.
  quoted:
    code: TAP-80-600-204-M4-S103M-HU
    unit_price: '15400.00'
    base_price: '8800.00'
    adders:
      monitor: '4400.00'
      slam_shut: '2200.00'
    capacity: 44392.94
    warnings:
    - outlet-freezes
    - size-without-ped
    marks:
      size: chosen
      monitor: chosen
      monitor_pilot: chosen
      slam_shut: chosen
      switch: chosen
      connection: forced
      pilot: forced
    shared:
    - “All regulators shall have a stainless steel body” has not been applied. Please confirm what is required.
    - “All regulators to NACE MR0175” has not been applied. Please confirm what is required.
    fitted:
    - 'Added: Slam shut, Monitor. From 60 barg to a downstream MOP of 4 barg (the outlet, as none is given), EN
      12186 asks for two safety devices (2014 figures, not checked against a copy).'
