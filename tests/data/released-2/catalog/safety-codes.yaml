# The values of a line's `safety_code`. The first is taken where none is given. Their limits are in rules/.
format: 1

safety_codes:
  en-12186:
    label: EN 12186
    spellings: [EN 12186, DIN EN 12186, NF EN 12186, UNI EN 12186, UNE-EN 12186, BS EN 12186, "12186"]
  us-192:
    label: 49 CFR 192
    spellings: [49 CFR 192, 49 CFR Part 192, CFR 192, DOT 192, Part 192, "192"]
  none:
    label: no safety code
    spellings: [aucun, nessuno, ninguno, keine]
