# ours/practice.yaml
format: 1
figures:
  most_load: {value: 80 %, source: {house: our margin}}
families:
  terval-ap:
    options:
      size: {values: [DN25, DN50, DN80], source: {house: we do not sell DN100}}
rules:
  - {id: size-on-request, enabled: no}
