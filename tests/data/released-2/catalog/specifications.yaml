# The trade's words around a value. Where they do not hold for the line, it gets a query.
format: 1

specifications:
  # A grade chooses its `value`, and holds for the `families` whose brochure gives it under Materials.
  wcb:
    <<: &steel {option: body, value: steel}
    name: ASTM A216 WCB
    families: [terval-a, type-956]
    spellings: [WCB, A216, SA216, ASTM A216, ASME SA216, A216 WCB]
  lcc: {<<: *steel, name: ASTM A352 LCC, families: [terval-ap], spellings: [LCC]}
  lcb: {<<: *steel, name: ASTM A352 LCB, families: [dixi-ap], spellings: [LCB]}
  low-temperature-steel:
    <<: *steel
    families: [terval-ap, dixi-ap]
    spellings: [A352, SA352, ASTM A352, ASME SA352, LTCS, low temperature carbon steel, low temp carbon steel,
                acier basse température, acciaio per basse temperature, acero para baja temperatura, kaltzäher stahl]
  other-steel:
    <<: *steel
    spellings: [WCC, WCA, A105, A105N, A350, LF2, LC3, "1.0619", GP240GH, GS-C25, "1.6220", G20Mn5, "1.0460", P250GH, forged steel,
                acier forgé, acciaio forgiato, acero forjado, schmiedestahl]
  gs-400-18:
    <<: &iron {option: body, value: iron}
    name: GS 400-18 ISO 1083
    families: [terval-a]
    spellings: [400-18, GS 400-18, GJS 400-18, EN-GJS-400-18, JS 400-18, ISO 1083, EN 1563]
  other-iron:
    <<: *iron
    spellings: [grey cast iron, gray cast iron, grey iron, gray iron, fonte grise, ghisa grigia, ghisa lamellare,
                fundición gris, hierro gris, grauguss, GG25, GG20, GJL 250, EN-GJL-250, A126, A126 class B, malleable iron,
                GGG40, GGG40.3, GGG50, GJS 400-15, EN-GJS-400-15, GS 400-15, GJS 400-18-LT, EN-GJS-400-18-LT, GJS 500-7,
                EN-GJS-500-7, GS 500-7, A395, A536, 60-40-18, 65-45-12]
  316l:
    <<: &stainless {option: body, value: stainless}
    name: 1.4404 (316L)
    families: [srv461s, srv463s]
    spellings: [316L, "316", 316/316L, "1.4404", X2CrNiMo17-12-2]
  other-stainless:
    <<: *stainless
    spellings: ["304", 304L, 316Ti, "321", 904L, "1.4301", "1.4307", "1.4401", "1.4408", "1.4409", "1.4435", "1.4462", "1.4571",
                A351, CF8, CF8M, CF3, CF3M, duplex, super duplex]

  # These choose nothing, and go with the values that start as in `fits`.
  flanged:
    option: connection
    fits: [ANSI, PN]
    spellings: [flanged, flange, flanges, flgd, bride, brides, à brides, flangiato, flangiata, flangiati, flangiate, flangia,
                bridado, bridada, bridadas, brida, bridas, embridado, flansch, flansche, geflanscht, flanschanschluss]
  threaded:
    option: connection
    fits: &threads [NPT, BSP]
    spellings: [threaded, thread, screwed, thd, scrd, taraudé, taraudés, taraudée, fileté, filetés, filettato, filettata,
                filettati, roscado, roscada, roscadas, rosca, gewinde, gewindeanschluss]
  female: {option: connection, fits: *threads, spellings: [female, femelle, femmina, hembra, innengewinde]}
  # No brochure shows a male thread.
  male: {option: connection, spellings: [male, mâle, maschio, macho, außengewinde]}
  asme-flange: {option: connection, fits: [ANSI], spellings: [B16.5, ASME B16.5, ANSI B16.5, ANSI/ASME B16.5, ASME/ANSI B16.5]}
  en-flange:
    option: connection
    fits: [PN]
    spellings: [EN 1092, EN 1092-1, EN 1092-2, DIN EN 1092-1, DIN EN 1092-2, UNI EN 1092-1, NF EN 1092-1, UNE EN 1092-1,
                BS EN 1092-1, ISO 7005, ISO 7005-1, ISO 7005-2, DIN 2501]
  asme-thread: {option: connection, fits: [NPT], spellings: [B1.20.1, ASME B1.20.1, ANSI B1.20.1]}
  iso-thread: {option: connection, fits: [BSP], spellings: [ISO 7-1, ISO 228, ISO 228-1, EN 10226, BS 21]}
