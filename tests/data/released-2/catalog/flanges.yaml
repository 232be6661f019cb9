# What flanges hold, by °C. The first point holds below its temperature; between points the line is straight.
format: 1

figures:
  rating_temperature:
    formula: max(sizing_temperature, ambient_max) if given(ambient_max) else sizing_temperature
    source: {house: flanges are rated at the warmer of fluid and ambient}

  pn16: {value: 16 barg, source: &pn {standard: ISO 7005, section: nominal pressure}}
  pn25: {value: 25 barg, source: *pn}
  pn40: {value: 40 barg, source: *pn}

  wcb_150:
    <<: &curve {along: rating_temperature, unit: barg}
    values: {38: 19.6, 50: 19.2, 100: 17.7, 150: 15.8, 200: 13.8}
    source: &wcb {standard: ASME B16.5, section: group 1.1}
  wcb_300: {<<: *curve, values: {38: 51.1, 50: 50.1, 100: 46.6, 150: 45.1, 200: 43.8}, source: *wcb}
  wcb_600: {<<: *curve, values: {38: 102.1, 50: 100.2, 100: 93.2, 150: 90.2, 200: 87.6}, source: *wcb}

  lcc_300:
    <<: *curve
    values: {38: 51.7, 50: 51.7, 100: 51.5, 150: 50.2, 200: 48.6}
    source: &lcc {standard: ASME B16.5, section: group 1.2}
  lcc_600: {<<: *curve, values: {38: 103.4, 50: 103.4, 100: 103.0, 150: 100.3, 200: 97.2}, source: *lcc}

  lcb_150:
    <<: *curve
    values: {38: 18.4, 50: 18.2, 100: 17.4, 150: 15.8, 200: 13.8}
    source: &lcb {standard: ASME B16.5, section: group 1.3 (not checked against a copy)}
  lcb_300: {<<: *curve, values: {38: 48.0, 50: 47.5, 100: 45.3, 150: 43.9, 200: 42.5}, source: *lcb}
  lcb_600: {<<: *curve, values: {38: 96.0, 50: 94.9, 100: 90.7, 150: 87.9, 200: 85.1}, source: *lcb}

  iron_150:
    <<: *curve
    values: {38: 17.2, 50: 17.0, 100: 16.0, 150: 14.8, 200: 13.9}
    source: {standard: ASME B16.42, section: class 150 (not checked against a copy)}
