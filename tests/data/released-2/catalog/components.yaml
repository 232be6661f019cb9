# What a gas composition may hold: the components of GERG-2008.
# `molar_mass` (g/mol) and `critical` (K, bar absolute, acentric factor) are CoolProp's.
# `gross` and `net` are MJ/Sm³ of the ideal gas at 15 °C, after ISO 6976. Methane, ethane, propane, n-butane and
# hydrogen follow a public reprint of it; the others were not checked against a copy.
# `harmless` is a house rule: above that mole per cent, the maker is asked.
# In a spelling, case and accents do not matter, and a hyphen or a space may be left out.
format: 1

components:
  methane:
    formula: CH4
    molar_mass: 16.043
    critical: [190.56, 45.99, 0.011]
    gross: 37.70
    net: 33.95
    hydrocarbon: yes
    spellings: [C1, methane, metano, methan]
  ethane:
    formula: C2H6
    molar_mass: 30.069
    critical: [305.32, 48.72, 0.099]
    gross: 66.07
    net: 60.43
    hydrocarbon: yes
    spellings: [C2, ethane, etano, ethan]
  propane:
    formula: C3H8
    molar_mass: 44.096
    critical: [369.89, 42.51, 0.152]
    gross: 93.94
    net: 86.42
    hydrocarbon: yes
    spellings: [C3, C3+, propane, propano, propan]
  isobutane:
    formula: i-C4H10
    molar_mass: 58.122
    critical: [407.81, 36.29, 0.184]
    gross: 121.41
    net: 112.01
    hydrocarbon: yes
    spellings: [i-C4, iso-C4, iso-C4H10, i-butane, iso-butane, i-butano, iso-butano, i-butan, iso-butan]
  n_butane:
    formula: n-C4H10
    molar_mass: 58.122
    critical: [425.13, 37.96, 0.201]
    gross: 121.79
    net: 112.40
    hydrocarbon: yes
    spellings: [C4H10, C4, C4+, n-C4, butane, n-butane, butano, n-butano, butan, n-butan]
  isopentane:
    formula: i-C5H12
    molar_mass: 72.149
    critical: [460.35, 33.78, 0.227]
    gross: 149.36
    net: 138.09
    hydrocarbon: yes
    spellings: [i-C5, iso-C5, iso-C5H12, neo-C5, i-pentane, iso-pentane, neo-pentane, i-pentano, iso-pentano,
                neo-pentano, i-pentan, iso-pentan, neo-pentan]
  n_pentane:
    formula: n-C5H12
    molar_mass: 72.149
    critical: [469.70, 33.68, 0.251]
    gross: 149.66
    net: 138.38
    hydrocarbon: yes
    spellings: [C5H12, C5, C5+, n-C5, pentane, n-pentane, pentano, n-pentano, pentan, n-pentan]
  hexane:
    formula: C6H14
    molar_mass: 86.175
    critical: [507.82, 30.44, 0.300]
    gross: 177.55
    net: 164.40
    hydrocarbon: yes
    spellings: [n-C6H14, C6, C6+, n-C6, hexane, hexanes, hexane+, hexanes+, n-hexane, hexano, n-hexano, esano, esani,
                n-esano, hexan, n-hexan]
  heptane:
    formula: C7H16
    molar_mass: 100.202
    critical: [541.23, 27.74, 0.349]
    gross: 205.42
    net: 190.39
    hydrocarbon: yes
    spellings: [C7, C7+, n-C7, heptane, heptanes, n-heptane, heptano, eptano, heptan]
  octane:
    formula: C8H18
    molar_mass: 114.229
    critical: [568.74, 24.84, 0.398]
    gross: 233.29
    net: 216.37
    hydrocarbon: yes
    spellings: [C8, C8+, n-C8, octane, n-octane, octano, ottano, oktan, octan]
  nonane:
    formula: C9H20
    molar_mass: 128.255
    critical: [594.55, 22.82, 0.443]
    gross: 261.19
    net: 242.40
    hydrocarbon: yes
    spellings: [C9, C9+, n-C9, nonane, n-nonane, nonano, nonan]
  decane:
    formula: C10H22
    molar_mass: 142.282
    critical: [617.70, 21.01, 0.488]
    gross: 289.07
    net: 268.39
    hydrocarbon: yes
    spellings: [C10, C10+, n-C10, decane, n-decane, decano, dekan, decan]
  nitrogen:
    formula: N2
    molar_mass: 28.013
    critical: [126.19, 33.96, 0.037]
    spellings: [nitrogen, azote, azoto, nitrógeno, stickstoff]
  oxygen:
    formula: O2
    molar_mass: 31.999
    critical: [154.60, 50.46, 0.022]
    harmless: 23.5
    harmless_in_fuel: 3
    spellings: [oxygen, oxygène, ossigeno, oxígeno, sauerstoff]
  carbon_dioxide:
    formula: CO2
    molar_mass: 44.010
    critical: [304.13, 73.77, 0.224]
    spellings: [carbon dioxide, dioxyde de carbone, gaz carbonique, anidride carbonica, biossido di carbonio,
                dióxido de carbono, anhídrido carbónico, kohlendioxid, kohlenstoffdioxid]
  carbon_monoxide:
    formula: CO
    molar_mass: 28.010
    critical: [132.86, 34.98, 0.050]
    gross: 11.96
    net: 11.96
    harmless: 0.1
    spellings: [carbon monoxide, monoxyde de carbone, monossido di carbonio, monóxido de carbono, kohlenmonoxid,
                kohlenstoffmonoxid]
  hydrogen:
    formula: H2
    molar_mass: 2.016
    critical: [33.14, 12.96, -0.219]
    gross: 12.10
    net: 10.22
    spellings: [hydrogen, hydrogène, idrogeno, hidrógeno, wasserstoff]
  hydrogen_sulfide:
    formula: H2S
    molar_mass: 34.081
    critical: [373.10, 89.99, 0.101]
    gross: 23.79
    net: 21.91
    harmless: 0
    spellings: [hydrogen sulfide, hydrogen sulphide, sulfure d'hydrogène, hydrogène sulfuré, idrogeno solforato,
                acido solfidrico, solfuro di idrogeno, sulfuro de hidrógeno, ácido sulfhídrico, schwefelwasserstoff]
  water:
    formula: H2O
    molar_mass: 18.015
    critical: [647.10, 220.64, 0.344]
    harmless: 0.1
    spellings: [water, water vapour, water vapor, eau, acqua, agua, wasser, wasserdampf]
  helium:
    formula: He
    molar_mass: 4.003
    critical: [5.20, 2.28, -0.384]
    spellings: [helium, elio, helio]
  argon:
    formula: Ar
    molar_mass: 39.948
    critical: [150.69, 48.63, -0.002]
    spellings: [argon, argo]
