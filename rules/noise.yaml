# A screening of a line's `noise_limit`. No maker publishes the standard's valve factors, so the result is a range.
# A family may give any of the factors its own value, as one figure or a range, and by size if need be.
format: 1

figures:
  noise_fd:
    since: "2026.2"
    value: 0.1..0.46
    source: &unpublished {house: "the makers publish no noise factors, so those of globe valves are taken"}
  noise_fl: {since: "2026.2", value: 0.85..0.9, source: *unpublished}
  noise_an: {since: "2026.2", value: -4.2..-3.8, source: *unpublished}
  # It only sets how far the valve is open.
  noise_xt: {since: "2026.2", value: 0.7, source: *unpublished}
  noise_steam_heat_ratio: {since: "2026.2", value: 1.3, source: {house: steam is taken as dry}}
  # The limit of the standard's procedure for fast outlets, which applies from Mach 0.3.
  most_noise_mach: {since: "2026.2", value: 0.8, source: &iec {standard: IEC 60534-8-3}}

  most_silencing: {since: "2026.4", value: 15 dBA, source: {house: a built-in silencer is not counted on for more than 15 dB}}
  silencer_uncounted:
    since: "2026.4"
    phrases:
      - {when: silencer.fitted, message: " The silencer is not counted.", customer_message: " The silencer will lower this."}
      - {message: ""}
    source: {house: nothing more is published}

  noise_dn: {since: "2026.2", formula: noise(dn), source: {house: a pipe of the regulator's size}}
  noise_pipe_bore:
    since: "2026.2"
    along: noise_dn
    unit: mm
    values:
      {8: 9.22, 10: 12.48, 15: 15.76, 20: 20.96, 25: 26.64, 32: 35.08, 40: 40.94, 50: 52.48, 65: 62.68, 80: 77.92,
       100: 102.26, 125: 128.2, 150: 154.08, 200: 202.74, 250: 254.46, 300: 303.18, 350: 333.34, 400: 381,
       450: 428.46, 500: 477.82, 600: 575.04}
    source: &schedule {standard: "ASME B36.10M, Sch 40"}
  noise_pipe_wall:
    since: "2026.2"
    along: noise_dn
    unit: mm
    values:
      {8: 2.24, 10: 2.31, 15: 2.77, 20: 2.87, 25: 3.38, 32: 3.56, 40: 3.68, 50: 3.91, 65: 5.16, 80: 5.49, 100: 6.02,
       125: 6.55, 150: 7.11, 200: 8.18, 250: 9.27, 300: 10.31, 350: 11.13, 400: 12.7, 450: 14.27, 500: 15.09,
       600: 17.48}
    source: *schedule

  noise_has_inputs: {since: "2026.2", formula: noise(has_inputs), source: *iec}
  noise_obstacle: {since: "2026.2", formula: noise(obstacle), source: *iec}
  noise_mach: {since: "2026.2", formula: noise(mach), source: *iec}
  noise_screened: {since: "2026.2", formula: noise_has_inputs and noise_mach <= most_noise_mach, source: *iec}
  noise_range: {since: "2026.2", formula: noise(levels), source: *iec}
  noise_min: {since: "2026.2", formula: noise_range.min, source: *iec}
  noise_max: {since: "2026.2", formula: noise_range.max, source: *iec}

rules:
  # One of the first five speaks on a line that was screened.
  - id: noise-above-limit
    <<: &screened
      since: "2026.2"
      title: Noise
      severity: warning
      # A case that is wholly above the limit comes before any other. With no limit, nothing is worked out.
      worst_case: (noise_min if noise_limit < noise_min else 0) + noise_max
      reports: [noise_min, noise_max]
      source: [*iec, {of: noise_fd}, {of: noise_fl}, {of: noise_an}]
    serious: yes
    fits: [silencer]
    because: &no_promise It lowers the noise, but does not by itself guarantee the limit of {{ noise_limit }}.
    when: given(noise_limit) and not silencer.fitted
    require: noise_min <= noise_limit
    message: >-
      Noise is estimated at {{ noise_range }}, above the limit of {{ noise_limit }}. It needs a silencer or other
      soundproofing: ask the maker.
    customer_message: >-
      Your noise limit of {{ noise_limit }} is not met: we estimate {{ noise_range }}. Soundproofing is by others.
  - id: noise-rests-on-silencer
    <<: *screened
    when: given(noise_limit) and silencer.fitted and noise_limit < noise_min and noise_max <= noise_limit + most_silencing
    require: noise_max <= noise_limit
    message: >-
      Without its silencer, noise is estimated at {{ noise_range }}. To meet {{ noise_limit }}, up to
      {{ noise_max - noise_limit }} must come off. The silencer's effect is not published: ask the maker.
    customer_message: >-
      Your noise limit of {{ noise_limit }} is not guaranteed. We estimate {{ noise_range }} before the silencer, whose
      effect is subject to the maker's confirmation.
  - id: noise-beyond-silencer
    <<: *screened
    since: "2026.4"
    serious: yes
    ranks_as_ordinary: yes  # the estimate favours a small pipe, and must not choose the size
    when: given(noise_limit) and noise_screened and silencer.fitted and noise_limit < noise_min
    require: noise_max <= noise_limit + most_silencing
    message: >-
      Without its silencer, noise is estimated at {{ noise_range }}, too far above {{ noise_limit }} for a silencer
      alone. It needs lagging, an enclosure or two stages.
    customer_message: >-
      Your noise limit of {{ noise_limit }} is not met by the silencer alone: we estimate {{ noise_range }} before it.
      Acoustic lagging or an enclosure is by others.
    source: [*iec, {of: most_silencing}]
  - id: noise-may-exceed-limit
    <<: *screened
    when: given(noise_limit) and noise_screened and noise_min <= noise_limit
    require: noise_max <= noise_limit
    message: >-
      Noise is estimated at {{ noise_range }}, so it may exceed the limit of {{ noise_limit }}. Ask the
      maker.{{ silencer_uncounted }}
    customer_message: >-
      Your noise limit of {{ noise_limit }} is not guaranteed: we estimate {{ noise_range }}.{{ silencer_uncounted }}
  - id: silencer-advised
    <<: *screened
    since: "2026.4"
    having: [silencer]
    fits: [silencer]
    because: *no_promise
    when: given(noise_limit) and noise_screened and not silencer.fitted and noise_min <= noise_limit
    require: noise_max - noise_limit <= noise_limit - noise_min
    message: The limit is in the lower half of the estimate, so a silencer is advised.
    customer_message: >-
      We recommend a silencer for your noise limit.
  - id: noise-within-limit
    <<: *screened
    severity: note
    when: given(noise_limit) and noise_max <= noise_limit
    message: >-
      Noise is estimated at {{ noise_range }}, within the limit of {{ noise_limit }}.
    customer_message: >-
      We estimate the noise at {{ noise_range }}, within your limit of {{ noise_limit }}. This is no guarantee.
  - id: noise-assumptions
    <<: *screened
    severity: note
    when: given(noise_limit) and noise_screened
    message: >-
      The noise estimate is for one regulator with no silencer, passing {{ flow_max }} at {{ sizing_temperature }} from
      the loudest inlet up to {{ inlet_max }}. It is heard 1 m from a bare steel pipe of bore {{ noise_pipe_bore }} and
      wall {{ noise_pipe_wall }}, at Mach {{ noise_mach }}. Factors: Fd {{ noise_fd }}, FL {{ noise_fl }},
      An {{ noise_an }}, xT {{ noise_xt }}. The range leaves out the method's own error, and is no guarantee.
    audience: seller
    source: [*iec, {of: noise_fd}, {of: noise_fl}, {of: noise_an}, {of: noise_xt}, {of: noise_pipe_wall}]

  - id: noise-outlet-too-fast
    <<: &unscreened {since: "2026.2", severity: warning, serious: yes}
    title: Range of the noise method
    when: given(noise_limit) and noise_has_inputs
    require: noise_mach <= most_noise_mach
    message: >-
      The noise limit of {{ noise_limit }} was not checked. The outlet reaches Mach {{ noise_mach }}, and the method
      holds up to Mach {{ most_noise_mach }}. Take a larger size, or ask the maker.
    customer_message: &noise_outlet_too_fast_for_customer >-
      Your noise limit of {{ noise_limit }} is not guaranteed: we have no noise estimate for this duty.
    source: {of: most_noise_mach}
  - id: noise-not-screened
    <<: *unscreened
    title: Inputs of the noise method
    when: given(noise_limit) and not noise_has_inputs
    message: The noise limit of {{ noise_limit }} was not checked. {{ noise_obstacle }}
    customer_message: *noise_outlet_too_fast_for_customer
    source: *iec
