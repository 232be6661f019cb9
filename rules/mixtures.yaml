# Gases that the line describes by a composition or a density. `dew_ratio` is 1 at the estimated dew point.
format: 1

figures:
  most_dew_ratio: {since: "2026.2", value: 0.9, source: {house: "an estimated dew point, with a margin"}}
  heavy_gas_density: {since: "2026.2", value: 1.4, source: {house: most gases this heavy liquefy under pressure}}

rules:
  - id: mixture-may-be-liquid
    <<: &serious {since: "2026.2", severity: warning, serious: yes}
    title: The mixture stays a gas
    when: phase == 'gas' and is_mixture
    require: dew_ratio <= most_dew_ratio
    message: >-
      At {{ cooling_temperature }} and up to {{ highest_inlet }}, this gas may be partly or wholly liquid. Have its
      dew point confirmed. Composition taken: {{ composition }}.
    customer_message: >-
      At {{ cooling_temperature }} and up to {{ highest_inlet }}, this gas may be partly or wholly liquid. Please
      confirm its dew point.
    source: {of: most_dew_ratio}
  - id: heavy-gas-may-be-liquid
    <<: *serious
    title: A heavy gas stays a gas
    when: phase == 'gas' and is_unknown_gas and given(relative_density)
    require: relative_density <= heavy_gas_density
    message: >-
      A gas of relative density {{ relative_density }} may be liquid at the inlet. Name it, or give its composition.
    customer_message: >-
      A gas of relative density {{ relative_density }} may be liquid at the inlet. Please name it, or give its
      composition.
    source: {of: heavy_gas_density}
  - id: harmful-component
    <<: *serious
    title: Harmful components
    when: given(composition) and is_harmful
    message: The gas holds {{ harmful_components }}, and the brochure claims no fitness for that. Ask the maker.
    customer_message: >-
      The regulator is made for clean, non-corrosive gas. Use with {{ harmful_components }} is subject to the maker's
      confirmation.
    source: &clean {house: "the regulators are made for clean, dry gas that is not corrosive"}
  - id: gas-quality
    <<: *serious
    title: Gas quality
    when: needs_caution and not given(composition)
    message: "{{ caution }} Give its composition, or ask the maker."
    customer_message: >-
      {{ caution }} Please send us the gas analysis, so that we can confirm the materials.
    source: *clean
  - id: gas-quality-unconfirmed
    since: "2026.4"
    title: Gas quality
    severity: warning
    when: needs_caution and given(composition) and not is_harmful
    message: "{{ caution }} Confirm that the composition leaves nothing out."
    customer_message: >-
      {{ caution }} Please confirm that your analysis is complete.
    source: *clean
