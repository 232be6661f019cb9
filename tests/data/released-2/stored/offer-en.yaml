format: 1
catalog_revision: '2026.3'
quotation:
  extras: []
  breakdown: false
  detail: sheets
  date: '2026-12-01'
  language: en
  paper: a4
  decimals: {}
  issued: eJy9jz0LwjAQhv+K3Jwr15gG7SYuIgiCH4uIBBtLoTbSpKiU/ncTcbCoq8MNd8/7cjwtZMppSIETlxhzpBgYlEWlLaS7FpzKPVxOtxjuR5OF7HqyxIRQEiEngQuBq5iGC5xzn6mMC12wpqkHubKhpi7qWLg7pD6eUCRHDLIm7C2EOZXmejirm/+YEFFEDHwRwxn2DIqq1O7F5ZNeam1tU+s3WlSe8g9qGuexR6JPuq5j73a8bzf6Yjfb9FSEGI55NBY/VeT/VPbdAwlJh9k=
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
    capacity: 20450.68
    warnings:
    - remark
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
