# The relief valve that would pass what the regulator lets through when it fails wide open. It is by others.
format: 1

figures:
  relief_overpressure: {since: "2026.4", value: 10 %, source: &api {standard: API 520 part I}}
  relief_discharge: {since: "2026.4", value: 0.975, source: *api}
  relief_pressure:
    since: "2026.4"
    formula: downstream_mop * (1 + relief_overpressure / 100)
    source: {house: a relief valve is set at the downstream MOP}
  # Derating is only a rule of thumb, so the bare regulator counts.
  relief_flow:
    since: "2026.4"
    formula: max(bare_wide_open_flow, or_else(bare_flow_at_mop, 0))
    source: {house: the capacity formula at the highest inlet}
  relief_area:
    since: "2026.4"
    formula: relief_flow * relief_per_flow(relief_pressure) / relief_discharge
    unit: mm²
    source: *api
  relief_orifice:
    since: "2026.4"
    phrases:
      - {when: relief_area <= 0.110 in², message: D}
      - {when: relief_area <= 0.196 in², message: E}
      - {when: relief_area <= 0.307 in², message: F}
      - {when: relief_area <= 0.503 in², message: G}
      - {when: relief_area <= 0.785 in², message: H}
      - {when: relief_area <= 1.287 in², message: J}
      - {when: relief_area <= 1.838 in², message: K}
      - {when: relief_area <= 2.853 in², message: L}
      - {when: relief_area <= 3.6 in², message: M}
      - {when: relief_area <= 4.34 in², message: "N"}
      - {when: relief_area <= 6.38 in², message: P}
      - {when: relief_area <= 11.05 in², message: Q}
      - {when: relief_area <= 16 in², message: R}
      - {when: relief_area <= 26 in², message: T}
      - {message: "> T"}
    source: {standard: API 526}
  relief_advice:
    since: "2026.2"
    phrases: [{when: safety_devices >= 2, message: " Behind two safety devices, that is for information only."}, {message: ""}]
    source: {house: the capacity formula at the highest inlet}

rules:
  - id: relief-valve
    since: "2026.4"
    title: Relief valve
    severity: note
    over: envelope
    having: [capacity]
    when: phase != 'liquid' and downstream_mop > 0 and upstream_mop > relief_pressure and relief_area > 0
    reports: [relief_area, relief_orifice]
    message: >-
      A relief valve for the wide-open {{ relief_flow }} needs {{ relief_area }}: API 526 orifice {{ relief_orifice }}.
      Taken: it blows to the atmosphere at {{ relief_pressure }} and {{ sizing_temperature }}, with
      Kd {{ relief_discharge }} and Z 1.{{ relief_advice }}
    audience: seller
    source: [{of: relief_area}, {of: relief_orifice}, {of: relief_pressure}]
