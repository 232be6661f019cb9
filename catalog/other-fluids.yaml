# Real fluids that are none of the media. A line that names one is told why, and is never offered a look-alike.
format: 1

other_fluids:
  sour:
    message: A sour gas needs materials that no brochure claims. Give its composition, with the H2S, and ask the maker.
    customer_message: >-
      A sour gas needs materials that no brochure claims. Give its composition, with the H2S, and we will consult the
      maker.
    spellings: [sour gas, sour natural gas, sour fuel gas, acid gas, H2S, hydrogen sulphide, hydrogen sulfide, gaz acide,
                gaz naturel acide, sulfure d'hydrogène, gas acido, gas naturale acido, idrogeno solforato, gas agrio,
                gas amargo, sulfuro de hidrógeno, sauergas, schwefelwasserstoff]
  cryogenic:
    message: >-
      This is a cryogenic liquid, which no regulator here takes. If it is vaporised upstream, name the gas and give its
      temperature.
    spellings: [LNG, GNL, LIN, LN2, LOX, LO2, LAR, LH2, LHe, LCO2, liquefied natural gas, liquid nitrogen, liquid oxygen,
                liquid argon, liquid hydrogen, liquid helium, gaz naturel liquéfié, azote liquide, oxygène liquide,
                gas naturale liquefatto, azoto liquido, ossigeno liquido, gas natural licuado, nitrógeno líquido,
                oxígeno líquido, flüssigerdgas, flüssigstickstoff, flüssigsauerstoff]
  unlisted:
    message: >-
      The catalog has no figures for it. Write gas or liquid with a relative density, and ask the maker whether the
      materials suit it.
    customer_message: >-
      The catalog has no figures for it. Write gas or liquid with a relative density, and we will ask the maker whether
      the materials suit it.
    spellings: [ethane, etano, ethan, ethylene, ethene, etilene, etileno, ethylen, propylene, propene, propilene, propileno,
                propylen, butene, butylene, butadiene, isobutane, pentane, hexane, acetylene, acetilene, acetileno, acetylen,
                CO, carbon monoxide, monoxyde de carbone, monossido di carbonio, monóxido de carbono, kohlenmonoxid, ammonia,
                NH3, ammoniac, ammoniaca, amoníaco, ammoniak, chlorine, Cl2, chlore, cloro, chlor, nitrous oxide, N2O, SO2,
                ozone, neon, krypton, xenon, SF6, methanol, metanolo, metanol, ethanol, etanolo, etanol]
