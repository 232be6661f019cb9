# Every option that any family has, in the order in which defaults are taken.
# A value listed here but not in a family is real, and refused as "not offered".
# `code` is the value's part of an order code. A released one must never change.
format: 1
revision: "2026.5"

options:
  body:
    label: Body
    phrase: "{{ value }} body"
    values:
      steel: {label: steel, code: ""}
      iron: {label: ductile iron, code: I}
      stainless: {label: stainless steel, code: X}
  size:
    label: Size
    phrase: "{{ value }}"
    headline: yes
    prefer_lowest: yes
    values:
      DN8: {rank: 8, inches: 1/4}
      DN10: {rank: 10, inches: 3/8}
      DN15: {rank: 15, inches: 1/2, code: 15}
      DN20: {rank: 20, inches: 3/4, code: 20}
      DN25: {rank: 25, inches: 1, code: 25}
      DN32: {rank: 32, inches: 1 1/4, code: 32}
      DN40: {rank: 40, inches: 1 1/2, code: 40}
      DN50: {rank: 50, inches: 2, code: 50}
      DN65: {rank: 65, inches: 2 1/2, code: 65}
      DN80: {rank: 80, inches: 3, code: 80}
      DN100: {rank: 100, inches: 4, code: 100}
      DN125: {rank: 125, inches: 5, code: 125}
      DN150: {rank: 150, inches: 6, code: 150}
      DN200: {rank: 200, inches: 8, code: 200}
      DN250: {rank: 250, inches: 10, code: 250}
      DN300: {rank: 300, inches: 12, code: 300}
      DN350: {rank: 350, inches: 14, code: 350}
      DN400: {rank: 400, inches: 16, code: 400}
      DN500: {rank: 500, code: 500}
      DN600: {rank: 600, inches: 24, code: 600}
  connection:
    label: Connection
    phrase: "{{ value }}"
    headline: yes
    prefer_lowest: yes
    # The rank is the nominal pressure, which puts PN and ANSI ratings in one order.
    values:
      PN6: {rank: 6}
      PN10: {rank: 10}
      PN16: {rank: 16}
      ANSI150: {rank: 20, code: 150}
      PN25: {rank: 25}
      PN40: {rank: 40}
      NPT: {rank: 40, meaning: threaded}
      BSP: {rank: 40, meaning: threaded}
      ANSI300: {rank: 50, code: 300}
      PN63: {rank: 63}
      ANSI400: {rank: 68, code: 400}
      PN100: {rank: 100}
      ANSI600: {rank: 110, code: 600}
      ANSI900: {rank: 150, code: 900}
      PN160: {rank: 160}
      ANSI1500: {rank: 260, code: 1500}
      ANSI2500: {rank: 420, code: 2500}
  facing:
    label: Flange facing
    phrase: "{{ value }}"
    part_of: connection
    joined_by: " "
    values:
      RF: {code: "", meaning: raised face}
      RTJ: {code: J, meaning: ring-type joint}
      FF: {code: F, meaning: flat face}
  fail_mode:
    label: Failure mode
    phrase: "{{ value }}"
    protective: yes
    values:
      close: {label: fail close, code: ""}
      open: {label: fail open, code: FO}
  pilot:
    label: Pilot
    phrase: "pilot {{ value }}"
    values:
      301TR: {code: 301T}
  pilot_control:
    label: Pilot adjustment
    phrase: "pilot adjustment {{ value }}"
    part_of: pilot
    joined_by: /
    values: &controls
      A: {meaning: manual setting, code: ""}
      D: {meaning: electric remote setting, code: D}
      CS: {meaning: pneumatic remote setting, code: C}
      FIO: {meaning: "smart unit for remote setting, monitoring and flow limitation", code: F}
      remote: {label: remote, phrase: remote pilot adjustment, code: R}
  monitor:
    label: Monitor
    phrase: "monitor {{ value }}"
    protective: yes
    values:
      PM/819: {code: M, meaning: built-in emergency regulator}
      PM/182: {code: M, meaning: built-in emergency regulator}
      inline:
        {label: in-line, phrase: in-line monitor, code: M, second_regulator: yes, meaning: a second regulator upstream}
      integral: {label: integral, phrase: integral monitor, code: M}
  monitor_pilot:
    label: Monitor pilot
    phrase: "pilot {{ value }}"
    part_of: monitor
    values:
      on-request: {label: on request, meaning: picked by the maker, code: R}
      204: {code: 4}
      205: {code: 5}
      206: {code: 6}
      207: {code: 7}
  monitor_control:
    label: Monitor pilot adjustment
    phrase: "monitor pilot adjustment {{ value }}"
    part_of: monitor_pilot
    joined_by: /
    values: *controls
  accelerator:
    label: Accelerator
    phrase: "accelerator {{ value }}"
    part_of: monitor
    values:
      V/25BP: {code: V, meaning: makes the monitor take over faster}
      V/25MP: {code: W, meaning: makes the monitor take over faster}
      M/A: {code: X, meaning: makes the monitor take over faster}
      M/A1: {code: Y, meaning: makes the monitor take over faster}
      M/A2: {code: Z, meaning: makes the monitor take over faster}
  slam_shut:
    label: Slam shut
    phrase: "slam shut {{ value }}"
    protective: yes
    values:
      SB/82: {code: S, meaning: built-in safety shut-off valve}
      SB/87: {code: S, meaning: built-in safety shut-off valve}
      SA: {code: S, meaning: built-in safety shut-off valve}
      integral: {label: integral, phrase: integral slam shut, code: S}
  switch:
    label: Pressure switch
    phrase: "pressure switch {{ value }}"
    part_of: slam_shut
    joined_by: " "
    values:
      102MH: {code: 102H}
      103MH: {code: 103H}
      104MH: {code: 104H}
      105MH: {code: 105H}
  limit_switch:
    label: Slam shut limit switch
    phrase: limit switch
    part_of: slam_shut
    values: {yes: {code: L}}
  remote_trip:
    label: Slam shut remote trip
    phrase: remote trip
    part_of: slam_shut
    values: {yes: {code: R}}
  silencer:
    label: Silencer
    phrase: "silencer {{ value }}"
    values:
      DB/819: {code: Q, meaning: absorbs noise at its source}
      DB/93: {code: Q, meaning: absorbs noise at its source}
      internal: {label: internal, phrase: internal silencer, code: Q}
  cg_limiter:
    label: Cg limiter
    phrase: Cg limiter
    values: {yes: {code: K}}
  filter:
    label: Pilot filter
    phrase: "filter {{ value }}"
    values:
      CF14: {code: F, meaning: extra filter for the pilot circuit}
      CF14/D: {code: G, meaning: extra filter for the pilot circuit}
  fittings:
    label: Compression fittings
    phrase: "{{ value }} fittings"
    values:
      zinc: {label: zinc-plated steel, code: ""}
      stainless: {label: stainless steel, code: X}
  tubing:
    label: Tubing
    phrase: "{{ value }} tubing"
    values:
      metric: {label: metric, code: ""}
      imperial: {label: imperial, code: U}
  preregulator:
    label: Pre-regulator
    phrase: "pre-regulator {{ value }}"
    values: {R14/A/S: {code: R, meaning: for the pilot circuit at a high differential}}
  position_switches:
    label: Position switches
    phrase: position switches
    values: {yes: {code: E}}
  position_transmitter:
    label: Position transmitter
    phrase: position transmitter
    values: {yes: {code: T}}
  heating_cable:
    label: Pilot heating cable
    phrase: heating cable
    values: {yes: {code: C}}
  heater:
    label: Pilot heater PPH200
    phrase: heater PPH200
    values: {yes: {code: H}}
  antifreeze:
    label: Antifreeze ATF 15
    phrase: antifreeze ATF 15
    values: {yes: {code: A}}
  spring:
    label: Spring range
    phrase: "range {{ value }} barg"
    range_in: barg
    values:
      0.02-0.12: {code: 0.02T0.12}
      0.1-0.5: {code: 0.1T0.5}
      0.3-1.1: {code: 0.3T1.1}
      0.8-2.5: {code: 0.8T2.5}
      2-5: {code: 2T5}
      4-8: {code: 4T8}
      6-12: {code: 6T12}
  seat:
    label: Soft seat
    phrase: "seat {{ value }}"
    values:
      FEPM: {meaning: Fluoraz, code: ""}
      FPM: {meaning: Viton, code: FPM}

# The Catalog page compares the families by these figures, and by what they pass at one of these duties.
comparison:
  inlet: [inlet_range, steam_pressure]
  outlet: [outlet_range, spring_range]
  duties:
    - {medium: steam, inlet: 8 barg, outlet: 2 barg, flow: 1 kg/h}
    - {medium: natural gas, inlet: 8 barg, outlet: 2 barg, flow: 1 Sm3/h}

# For the schematic on a spec sheet: the usual order of a regulating line, not a maker's drawing.
# A scope of supply lists these devices, and any other fitted option that can be `none` or `no`.
flow_order:
  - {option: slam_shut, symbol: shut-off, controlled_by: [switch]}
  - {option: monitor, controlled_by: [monitor_pilot, accelerator]}
  - {controlled_by: [pilot, spring]}
  - {option: silencer, symbol: silencer}

# What "Try an example" fills in on the Select page.
example_duty: {medium: natural-gas, inlet: 20..60 barg, outlet: 4 barg, flow: 12000 Sm3/h, slam_shut: "yes"}
