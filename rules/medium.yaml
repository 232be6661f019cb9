# The fluid, its temperature, and approvals.
format: 1

figures:
  pure_hydrogen: {since: "2026.4", value: 95 %, source: {house: more than this is no blend}}
  hydrogen_trace: {since: "2026.2", value: 0.1 %, source: {house: less than this is a trace in a gas analysis}}

rules:
  - id: medium-not-handled
    screens: yes
    title: Medium
    require: phase_handled
    message: The {{ family }} is not made for {{ medium }}.
    audience: both
    source: {of: phases}
  - id: gas-is-liquid
    title: The gas stays a gas
    when: phase == 'gas' and condensable
    require: highest_inlet <= condensing_pressure
    message: >-
      At {{ cooling_temperature }}, {{ medium }} is liquid above {{ condensing_pressure }}, and the inlet
      reaches {{ highest_inlet }}.
    audience: both
    source: {house: vapour pressures from CoolProp}
  - id: steam-below-saturation
    title: Steam at or above saturation
    having: [steam_pressure]
    when: phase == 'steam' and given(temperature_min)
    # The allowance lets a boiling point be taken from a rounded steam table.
    require: temperature_min >= boiling_point - 1
    message: >-
      At {{ highest_inlet }} water boils at {{ boiling_point }}, so at {{ temperature_min }} it is not steam.
      For saturated steam, leave the temperature out.
    audience: both
    source: {standard: IAPWS-IF97}
  - id: steam-pressure
    title: Highest steam pressure
    having: [steam_pressure]
    when: phase == 'steam'
    require: highest_inlet <= steam_pressure
    message: The {{ family }} takes steam up to {{ steam_pressure }}, but the inlet reaches {{ highest_inlet }}.
    audience: both
    source: {of: steam_pressure}
  - id: steam-temperature
    title: Highest steam temperature
    having: [steam_temperature]
    when: phase == 'steam' and given(temperature_max)
    require: temperature_max <= steam_temperature
    message: The {{ family }} takes steam up to {{ steam_temperature }}, but it reaches {{ temperature_max }}.
    audience: both
    source: {of: steam_temperature}
  - id: service-temperature
    title: Highest gas or liquid temperature
    having: [service_temperature]
    when: phase != 'steam'
    require: temperature_max <= service_temperature
    message: >-
      The {{ family }} takes gas and liquid up to {{ service_temperature }}, but the fluid reaches
      {{ temperature_max }}.
    audience: both
    source: {of: service_temperature}

  - id: fluid-too-cold
    screens: yes
    title: Lowest fluid temperature
    having: [fluid_temperature]
    when: phase != 'steam' or given(temperature_min)
    require: temperature_min >= fluid_temperature.min
    message: >-
      The fluid falls to {{ temperature_min }}, and the {{ family }} is rated down to
      {{ fluid_temperature.min }}{{ colder_on_request }}.
    audience: both
    source: {of: fluid_temperature}
  - id: fluid-too-hot
    screens: yes
    title: Highest fluid temperature
    having: [fluid_temperature]
    lacking: [service_temperature]
    require: temperature_max <= fluid_temperature.max
    message: >-
      The fluid reaches {{ temperature_max }}, and the {{ family }} is rated up to
      {{ fluid_temperature.max }}{{ warmer_on_request }}.
    audience: both
    source: {of: fluid_temperature}
  - id: ambient-too-cold
    title: Lowest ambient temperature
    having: [ambient_temperature]
    require: ambient_min >= ambient_temperature.min
    message: >-
      The ambient falls to {{ ambient_min }}, and the {{ family }} is rated down to
      {{ ambient_temperature.min }}{{ colder_on_request }}.
    audience: both
    source: {of: ambient_temperature}
  - id: ambient-too-hot
    title: Highest ambient temperature
    having: [ambient_temperature]
    require: ambient_max <= ambient_temperature.max
    message: >-
      The ambient reaches {{ ambient_max }}, and the {{ family }} is rated up to
      {{ ambient_temperature.max }}{{ warmer_on_request }}.
    audience: both
    source: {of: ambient_temperature}
  - id: fluid-temperature-unconfirmed
    title: Usual fluid temperature
    severity: warning
    having: [usual_temperature]
    require: temperature_min >= usual_temperature.min and temperature_max <= usual_temperature.max
    message: No temperature range is published. Ask the maker about a fluid outside {{ usual_temperature }}.
    customer_message: &fluid_temperature_unconfirmed_for_customer >-
      Use at a temperature outside {{ usual_temperature }} is subject to the maker's confirmation.
    source: {of: usual_temperature}
  - id: ambient-temperature-unconfirmed
    title: Usual ambient temperature
    severity: warning
    having: [usual_temperature]
    require: ambient_min >= usual_temperature.min and ambient_max <= usual_temperature.max
    message: No temperature range is published. Ask the maker about an ambient outside {{ usual_temperature }}.
    customer_message: *fluid_temperature_unconfirmed_for_customer
    source: {of: usual_temperature}

  - id: hydrogen-share
    title: Hydrogen share
    severity: warning
    serious: yes
    when: hydrogen >= hydrogen_trace
    require: hydrogen <= hydrogen_limit
    message: >-
      The gas holds {{ hydrogen }} hydrogen, and the standard {{ family }} is confirmed for
      {{ hydrogen_limit }}{{ hydrogen_on_request }}. Ask the maker.
    customer_message: &hydrogen_share_for_customer >-
      The standard {{ family }} is confirmed for {{ hydrogen_limit }} hydrogen. Use with your {{ hydrogen }} is subject
      to the maker's confirmation.
    source: {of: hydrogen_limit}
  - id: pure-hydrogen
    since: "2026.4"
    title: Pure hydrogen
    severity: warning
    serious: yes
    families: [terval-ap, terval-a, type-956, srv461s, srv463s]
    when: hydrogen >= pure_hydrogen and hydrogen > hydrogen_limit
    message: The brochure of the {{ family }} offers no version for pure hydrogen.
    customer_message: >-
      The maker offers no version of the {{ family }} for pure hydrogen.
    source: [{of: hydrogen_limit}, {of: pure_hydrogen}]
  - id: hydrogen-trace
    since: "2026.2"
    title: Trace of hydrogen
    severity: warning
    when: hydrogen < hydrogen_trace
    require: hydrogen <= hydrogen_limit
    message: The gas holds a trace of hydrogen, {{ hydrogen }}, and none is confirmed for the standard {{ family }}.
    customer_message: *hydrogen_share_for_customer
    source: [{of: hydrogen_limit}, {of: hydrogen_trace}]
  - id: oxygen-service
    title: Oxygen service
    severity: warning
    serious: yes
    when: medium == 'oxygen'
    message: Oxygen needs cleaned, compatible parts, and the brochure claims none. Ask the maker.
    customer_message: >-
      Cleaning and materials for oxygen are not included. Use on oxygen is subject to the maker's confirmation.
    source: {house: oxygen can ignite grease and elastomers}
  - id: hydrocarbons-on-epdm
    title: Hydrocarbons and EPDM seals
    severity: warning
    serious: yes
    families: [srv461s, srv463s]
    never_offered: yes
    when: hydrocarbon
    always_name: [medium, seat]
    message: >-
      The EPDM O-rings do not suit hydrocarbons ({{ medium }}). The FPM seat, offered on request, does not replace
      them. Ask the maker.
    customer_message: >-
      The EPDM O-rings of this valve do not suit {{ medium }}, with either seat. It must not be used on this fluid
      without the maker's confirmation.
    source: [{section: Materials}, {house: hydrocarbons swell EPDM}]
  - id: possible-fuel-on-epdm
    since: "2026.2"
    title: An unnamed gas and EPDM seals
    severity: warning
    serious: yes
    families: [srv461s, srv463s]
    never_offered: yes
    when: fuel_gas and is_unknown_gas and not or_else(hydrocarbon, False)
    fields: [medium]
    message: The EPDM O-rings do not suit hydrocarbons, and this gas may be one. Name it, or give its composition.
    customer_message: >-
      The EPDM O-rings of this valve do not suit hydrocarbons. Please name the gas, or give its composition.
    source: [{section: Materials}, {of: fuel_gas}]

  - id: ped-size
    title: PED certificate by size
    families: [terval-ap]
    when: ped_required
    require: size in ('DN25', 'DN50')
    message: The {{ family }} is PED certified in DN25 and DN50 only, not in {{ size }}.
    audience: both
    source: {section: Construction standards and approvals}
  - id: size-without-ped
    since: "2026.2"
    title: Size with no PED certificate
    severity: warning
    families: [terval-ap]
    weighs_as: 20
    when: size not in ('DN25', 'DN50') and safety_code != 'us-192'
    message: The {{ family }} has no PED certificate in {{ size }}, only in DN25 and DN50.
    audience: both
    source: {section: Construction standards and approvals}
  # It weighs as much, or a family would rank first for publishing nothing.
  - id: ped-not-published
    since: "2026.4"
    title: PED certificate
    severity: note
    weighs_as: 20
    families: [type-956]
    when: duty_given and not ped_required and safety_code != 'us-192'
    message: The brochure of the {{ family }} does not mention PED.
    audience: seller
    source: {house: an approval that is not published is not claimed}
  - id: ped-unconfirmed
    title: PED certificate
    severity: warning
    serious: yes
    families: [type-956, srv461s, srv463s]
    when: ped_required
    message: PED is required, and the brochure of the {{ family }} does not mention it. Ask the maker.
    customer_message: >-
      PED certification of the {{ family }} is subject to the maker's confirmation.
    source: {house: an approval that is not published is not claimed}
  - id: safety-monitor-needs-monitor
    title: A safety monitor needs a monitor
    when: safety_monitor
    require: monitor.fitted
    message: A monitor is to act as a PED safety accessory, so one must be fitted.
    audience: both
    source: {house: a safety monitor is a monitor}
  - id: safety-monitor-needs-accelerator
    title: A safety monitor needs an accelerator
    having: [accelerator]
    when: safety_monitor
    require: accelerator.fitted
    message: Under PED, a monitor that acts as a safety accessory needs an accelerator.
    audience: both
    source: {section: Monitor}

  - id: medium-assumed
    title: Assumed medium
    severity: note
    when: duty_given and not given(medium)
    fields: []
    always_name: [medium]
    message: "Assumed: {{ medium }}, relative density {{ density }}."
    customer_message: >-
      Sized for {{ medium }}, relative density {{ density }}.
    source: {of: assumed}
  - id: temperature-assumed
    title: Assumed temperature
    severity: note
    when: duty_given and not given(temperature_max) and phase != 'steam'
    fields: []
    always_name: [temperature_max]
    message: "Assumed: inlet temperature {{ sizing_temperature }}."
    customer_message: >-
      Sized for an inlet temperature of {{ sizing_temperature }}.
    source: {of: assumed}
  - id: steam-assumed-saturated
    title: Saturated steam
    severity: note
    having: [steam_pressure]
    when: phase == 'steam' and not given(temperature_max)
    message: "Assumed: saturated steam, at {{ boiling_point }}."
    customer_message: >-
      Sized for saturated steam, at {{ boiling_point }}.
    source: {standard: IAPWS-IF97}
