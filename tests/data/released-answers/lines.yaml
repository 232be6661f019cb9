lines:
- {tag: A, family: terval-ap, inlet: 20..60 barg, outlet: 4 barg, flow: 5000}
- TAP-80-600-204-M4-S103M-HU
