family: dixi-ap
inlet: 40
outlet: 2
flow: 800
