# The sheets of the workbook that `catalog new` writes beside family.yaml.txt. Every figure is made up.
Figures:
  - [Size, Cg, Face to face (mm), Weight (kg)]
  - [DN25, 100, 111, 11]
  - [DN50, 400, 222, 22]
Combinations:
  - [Size, none, internal]
  - [DN25, X, "-"]
  - [DN50, X, X]
Capacity:
  - [Outlet (barg), Inlet (barg), DN25, DN50]
  - [0.8, 2, 80, 320]
  - [null, 6, 200, 800]
  - [null, 16, 500, 2000]
  - [5, 6, 100, 400]
  - [null, 10, 300, 1200]
  - [null, 16, 500, 2000]
