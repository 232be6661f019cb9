# What a requirement may be about without changing the regulator. A text with none of these words is unread.
# The stems are written as in labels.yaml. Of several topics in one text, the first in this file names it.
format: 1
topics:
  certificates: [cert*, "*zertifi*", "*zeugnis*", "*bescheinigung*", apz, en 10204, en10204, mtr, mtrs, mtc, mill test,
      declaration*, déclaration*, dichiarazion*, declaración, conformit*, conformidad, "*konformität*", attestation*, ce mark*,
      marquage ce, marcatura ce, marcado ce, ce-kennzeichnung, CE, ukca, dvgw, crn, eac, csa, ul listed, 2014/68*, "97/23",
      traceab*, traçabilité, pressure retaining, pressure containing, pressure bearing, pressure parts, drucktragend*, SIL,
      sil2, sil3, fire safe, type approv*, homolog*, omolog*, zulassung*, iso 9001, qms, quality, qualité, qualità, calidad]
  tests: [test, tests, tested, testing, hydrotest*, hydrostatic*, hydro, proof pressure, strength test, test pressure,
      pressure test*, inspect*, witness*, third party, FAT, itp, ndt, nde, pmi, radiograph*, charpy, calibrat*, essai*,
      épreuve*, pression d'épreuve, PV, réception, collaud*, prova, prove, ispezion*, prueba*, ensayo*, inspección, "*prüf*",
      "*abnahme*", pruefdruck, PT]
  documents: [document*, docs, drawing*, GA, data sheet*, datasheet*, manuals, o&m, iom, instruction*, calculation*, calcs,
      brochure*, literature, submittal*, cut sheet*, data book, dossier*, vdrl, sdrl, curve*, 3d, CAD, model file*,
      reference list, deviation*, exception*, notice*, plan, plans, fiche*, note de calcul, dimensionnement, manuale, manuali,
      disegn*, scheda*, schede, calcol*, dimensionament*, manuales, plano, planos, ficha*, hoja de datos, cálculo*,
      "*dokument*", "*unterlagen*", "*anleitung*", "*zeichnung*", "*datenbl*", "*berechnung*", auslegung, maßblatt, language,
      in english, o&m manual, user manual, installation manual, maintenance manual, instruction manual, sizing, catalog*,
      report, reports, copies, copy of]
  area class: [atex, iecex, hazardous*, area class*, zone, zona, EX, ex d, exd, ex ia, eex, div, division, explosion*,
      flameproof, antidéflagr*, antideflagr*, area classificata, área clasificada, ex-zone, "*explosions*", electrical*, ip65,
      ip66, ip67, nema, enclosure, voltage]
  painting: [paint*, coat*, epoxy, ral, colour, color, finish, galvani*, surface prep*, peint*, couleur, revêtement, finition,
      vernic*, colore, finitura, pintur*, pintad*, acabado, "*lackier*", anstrich*, "*beschicht*", farb*, korrosionsschutz]
  marking: [tag plate*, tagplate*, tagged, tagging, name plate*, nameplate*, label*, marking*, marked, engrav*, stamp*, plaque*,
      marquage, étiquet*, targh*, targa, marcatur*, placa*, marcad*, etiquetad*, "*schild*", kennzeichnung]
  spares: [spare*, repair kit*, service kit*, soft goods, special tools, rechange*, ricambi*, repuesto*, recambio*,
      "*ersatzteil*", "*verschleiß*", wartungssatz]
  services: [commission*, start-up, training, supervision, site assistance, maintenance, after-sales, mise en service,
      formation, messa in servizio, assistenza, manutenzione, puesta en marcha, mantenimiento, formación, inbetriebnahme*,
      schulung*, wartung*, site visit, labour, labor]
  other equipment: [gauge, gauges, transmitter*, thermometer*, flowmeter*, meter, meters, metering, strainer*, filter, filters,
      separator*, trap, traps, heater*, preheat*, relief*, psv, safety valve*, creep, ball valve*, isolat*, check valve*,
      gate valve*, butterfly, solenoid, actuator*, positioner*, bypass, by-pass, manomètre*, compteur*, filtre*, soupape*,
      robinet*, réchauffeur*, manometr*, contator*, filtro, filtri, sfioro, valvola di sicurezza, valvola a sfera,
      valvole a sfera, contador*, filtros, alivio, válvula de bola, válvulas de bola, "*zähler*", sbv, sicherheitsventil*,
      kugelh*, "*vorwärm*", "*gasfilter*", pressure gauge*]
  materials: [trim, diaphragm*, elastomer*, seal, seals, o-ring*, gasket*, bolt*, stud*, nuts, counter flange*, mating flange*,
      companion flange*, yellow metal*, copper*, brass, asbestos, nbr, hnbr, nitrile, ptfe, buna*, tubing, fittings, internals,
      seat material, membran*, joints, boulon*, contre-brides, cuivre, amiante, guarnizion*, bullon*, controflang*, juntas,
      tornill*, contrabridas, "*dichtung*", schrauben, gegenflansch*, buntmetall*, innenteile]
  performance: [accuracy*, lock-up*, lockup, AC, SG, droop, rangeability, turndown ratio, response time, leakage*, leak class,
      seat leak*, shut-off class, shutoff class, tight shut*, tso, bubble tight, fugitive, class vi, class iv, noise, sound,
      précision, étanchéité, bruit, sonore, precisione, tenuta, rumor*, precisión, estanqu*, ruido, regelgruppe,
      "*genauigkeit*", schließdruck*, "*dichtheit*", "*schall*", cv, cg, kv, kvs, characteristic]
  process data: [pressure drop, pressure loss, differential*, diff, DP, δp, delta p, viscos*, compressib*, specific heat*,
      cp/cv, density, calorific*, heating value, wobbe, odori*, odorant, dew point, velocity, outlet design, downstream design,
      design outlet, design downstream, outlet temp*, downstream temp*, annual*, atmospheric, barometric, humidity,
      perte de charge, masse volumique, pouvoir calorifique, PCS, PCI, perdita di carico, caduta di pressione, densità,
      potere calorifico, pérdida de carga, densidad, poder calorífico, "*differenzdruck*", "*druckverlust*", viskos*, dichte,
      heizwert, brennwert, normdichte]
  piping: [pipe, pipes, pipework, piping, line size*, line class, line no, sch, tuyauterie*, canalisation*, conduite*,
      tubazion*, tubo, tubería*, "*rohr*", leitungen, gasleitung, leitung, pipe schedule]
  connections: [flanged, flanges, threaded, screwed, face to face, face-to-face, flow direction, direction of flow, sensing*,
      impulse*, control line*, vent, vents, vented, à brides, brides, taraudé*, prise d'impulsion, encombrement, sens du,
      flangiat*, filettat*, presa d'impulso, scartamento, bridad*, embridad*, roscad*, geflanscht, baulänge, durchflussrichtung,
      "*impuls*", messleitung*]
  installation: [install*, outdoor*, indoor*, outside, inside, kiosk*, cabinet*, shelter*, canopy, building, skid*, mount*,
      horizontal*, vertical*, orientation, insulat*, tracing, environment*, coastal, climate, extérieur*, intérieur*, montage,
      armoire, abri, implantation, calorifug*, posa, esterno, esterna, interno, all'aperto, armadio, montaggio, orizzontal*,
      intemperie, exterior, interior, instala*, montaje, armario, "*aufstell*", "*einbau*", innen, außen, im freien, waagerecht,
      senkrecht, "*schrank*"]
  packing: [pack*, crate*, seaworthy, preservation, ispm, emballage*, imball*, embalaj*, "*verpack*"]
  warranty: [warrant*, guarantee, garant*, garanzi*, gewährleist*]
  payment: [pay*, invoic*, net 30, net 45, net 60, credit, l/c, deposit, retention, bond, paiement*, règlement, factur*,
      fin de mois, pagament*, bonifico, fattur*, pago, pagos, confirming, skonto, rechnung*, "*zahlung*", zahlbar, ri.ba, riba]
  delivery: [deliv*, lead time*, leadtime, incoterm*, exw, ex works, ex-works, fca, fob, cif, cfr, cpt, CIP, dap, dpu, ddp, ddu,
      freight, carriage, ship*, transport*, dispatch*, despatch*, stock, availab*, urgent*, asap, on site, required by,
      needed by, need by, need date, required date, ROS, week, weeks, wks, origin, hs code, customs, tariff, weight*,
      dimensions, collect*, livr*, délai*, franco, semaine*, disponib*, date de besoin, poids, consegn*, resa, spedizion*,
      trasport*, settiman*, peso, entreg*, plazo*, portes, semana*, "*liefer*", frei haus, ab werk, fracht*, versand*, KW,
      woche*, termin*, gewicht*]
  terms: [valid*, gültig*, bindefrist*, terms, conditions of purchase, general conditions, purchase conditions,
      purchasing conditions, t&c*, penalt*, liquidated, liabilit*, insurance, framework, award*, bound, right to, vat, tax*,
      duties, currency, eur, euro, euros, usd, gbp, discount*, firm, rebate, unit price*, target price, budget*, separately,
      itemi*, breakdown, conditions générales, conditions d'achat, pénalit*, tva, HT, remise*, marché, condizioni, penal*, iva,
      sconto, scont*, cig, CUP, condiciones, descuento*, "*bedingungen*", mwst, "*rabatt*", netto, "*einzelpreis*", valable*,
      contractual, contract terms, vertragsstrafe*, hold the price, vigencia, validez, gst, devise, valuta, moneda, währung, not an order]
  standards: [en 334, en334, en 14382, en14382, en 12279, DIN, UNI, UNE, bs en, nf en, iso, iec, API, asme, astm, igem*, GIS,
      cfr, b31, b16, b109, standard, standards, std, code, codes, regulations, specification*, spec, norme*, norma, normas,
      normativ*, norm, normen, regelwerk*, "*richtlinie*", "*spezifikation*", cahier des charges, capitolato, specifica,
      especificaci*, pliego]
  # How and when to reply.
  reply: [accusé de réception, deadline*, due date, closing date, closing, by return, return by, returned, respond*, response*, submission*, bids,
      bidders, tenders, tenderers, portal, no later, noon, monday, tuesday, wednesday, thursday, friday, today, tomorrow,
      january, february, march, april, june, july, august, september, october, november, december, date limite, réponse*,
      répondre, avant le, au plus tard, janvier, février, mars, avril, juin, juillet, septembre, octobre, novembre, décembre,
      scadenza, entro, rispost*, gennaio, febbraio, marzo, dicembre, fecha límite, antes del, respuesta*, enero, febrero,
      noviembre, diciembre, "*frist*", "*abgabe*", bis zum, spätestens, januar, februar, dezember, reply by, submitted,
      quotations must, offers must]
  # An earlier dealing, or what is left to us.
  background: [previous offer, previous quot*, previous order, your offer no, your quotation no, last year, vs offerta, come da,
      votre offre n, ihr angebot nr, su oferta n, obsolete, bidding, vta, recommend*, suggest*, or equal, or equivalent,
      equivalent*, équivalent*, gleichwertig*]
# These are other things than the regulator. A pressure, a size or a material beside one is that thing's.
other_things: [tests, other equipment, process data, marking, materials, spares, piping]
# A purchase order differs from its offer if it is the first to ask for one of these. Other new terms are only listed.
of_the_supply: [certificates, tests, area class, painting, marking, spares, services, other equipment, materials, performance]
# Under a clerical label, only these are requirements. The rest is data that travels with a line.
commercial: [warranty, payment, delivery, terms, reply, packing]
