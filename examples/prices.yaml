# MADE UP, for trying the program. These are no maker's or distributor's prices.
format: 1
currency: EUR
note: EXAMPLE ONLY. These prices are made up.
prices:
  - {family: terval-ap, size: DN50, connection: ANSI300, price: 5000}
  - {family: terval-ap, size: DN50, connection: ANSI600, price: 5500}
  - {family: terval-ap, size: DN80, connection: ANSI300, price: 8000}
  - {family: terval-ap, size: DN80, connection: ANSI600, price: 8800}
  - {family: terval-ap, option: monitor, price: 3000}
  - {family: terval-ap, option: monitor, size: DN80, price: 4400}
  - {family: terval-ap, option: slam_shut, price: 2200}
  - {family: terval-ap, option: silencer, price: 1111.10}
  - {option: accelerator, price: 555.55}
  - {family: terval-a, size: DN50, price: 3000}
  - {family: terval-a, size: DN65, price: 3500}
  - {family: terval-a, option: slam_shut, price: 999.99}
  - {family: dixi-ap, price: 2000}
  - {family: dixi-ap, option: slam_shut, price: 850}
  - {family: type-956, size: DN50, price: 4000}
  - {family: type-956, size: DN80, price: 6000}
  - {family: srv461s, size: DN15, price: 444.45}
  - {family: srv461s, option: spares_kit, price: 95}
  - {family: srv461s, option: sensing_line, price: 60}
