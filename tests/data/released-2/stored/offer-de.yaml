format: 1
catalog_revision: '2026.3'
quotation:
  extras: []
  breakdown: false
  detail: sheets
  date: '2026-12-01'
  language: de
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
  - „All regulators shall have a stainless steel body“ wurde nicht berücksichtigt. Bitte bestätigen Sie, was gefordert
    ist.
  - „All regulators to NACE MR0175“ wurde nicht berücksichtigt. Bitte bestätigen Sie, was gefordert ist.
  - '„Flow (Sm3/h): 5000 (1)“ hat eine Anmerkung: „Flow to be doubled in phase 2“. Ändert das die Position?'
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
    - „All regulators shall have a stainless steel body“ wurde nicht berücksichtigt. Bitte bestätigen Sie, was gefordert
      ist.
    - „All regulators to NACE MR0175“ wurde nicht berücksichtigt. Bitte bestätigen Sie, was gefordert ist.
    fitted:
    - 'Ergänzt: Sicherheitsabsperrventil, Monitorregler. Bei Entspannung von 60 barg auf einen ausgangsseitigen
      MOP von 4 barg (der Ausgangsdruck, da kein Wert angegeben ist) fordert EN 12186 zwei Sicherheitseinrichtungen
      (Werte von 2014, nicht am Normtext geprüft).'
- tag: PCV-2
  quantity: 1
  code: TAP-80-600-204-M4-S103M-HU
  inlet_min: 20 barg
  inlet_max: 60 barg
  outlet: 4 barg
  flow_max: 6000 Sm³/h
  queries:
  - Ein Kommentar lautet „Check with process“. Ändert das die Position?
  - „All regulators shall have a stainless steel body“ wurde nicht berücksichtigt. Bitte bestätigen Sie, was gefordert
    ist.
  - „All regulators to NACE MR0175“ wurde nicht berücksichtigt. Bitte bestätigen Sie, was gefordert ist.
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
    - „All regulators shall have a stainless steel body“ wurde nicht berücksichtigt. Bitte bestätigen Sie, was gefordert
      ist.
    - „All regulators to NACE MR0175“ wurde nicht berücksichtigt. Bitte bestätigen Sie, was gefordert ist.
    fitted:
    - 'Ergänzt: Sicherheitsabsperrventil, Monitorregler. Bei Entspannung von 60 barg auf einen ausgangsseitigen
      MOP von 4 barg (der Ausgangsdruck, da kein Wert angegeben ist) fordert EN 12186 zwei Sicherheitseinrichtungen
      (Werte von 2014, nicht am Normtext geprüft).'
