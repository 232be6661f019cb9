# The words that matter in a remark, a title or a letter. Options and media are found by their own spellings.
format: 1

words:
  # Hazards and requirements that no field holds. Each gets a query, unless it is denied ("not sour").
  requirements: [sour, acid gas, H2S, hydrogen sulphide, hydrogen sulfide, sulphur, sulfur, NACE, MR0175, MR0103, ISO 15156, HIC,
                 corrosive, corrosion, toxic, lethal, wet gas, wet, condensate, liquids, two-phase, slug, hydrates, dust, sand,
                 solids, dirty, unfiltered, cryogenic, arctic, low temperature, low temp, high temperature, LTCS, impact test,
                 impact tested, charpy, vacuum, offshore, marine, subsea, submerged, buried, underground, flooding, seismic,
                 altitude, sea level, flood, floods, flooded, landfill, digester, sewage, quiet, double, twice, minus, frost,
                 doubling, doubled, triple, tripling, rising, increase, increasing, in future,
                 freezing, below zero, make that, make it, correction, in total, au total, in totale, en total, insgesamt,
                 next size, size up, per station, of stations, per day, by others, not in scope, out of scope, for information only,
                 do not use, do not order, do not quote, awaiting, hors fourniture, pour mémoire, par poste, bauseits, altitud,
                 altitudine, höhenlage, fuel oil, diesel, glycol, flare gas, absolute, absolu, absolues, assolute, absolutas, absolut, thousands, x1000, milliers, blend, blending, degreased, degreasing, oil-free,
                 oil free, cleaned, food grade, hygienic, sanitary, FDA,
                 ATEX, IECEx, Ex d, Ex ia, Exd, hazardous area, area class, area classification, zone 0, zone 1, zone 2,
                 explosion proof, explosion-proof, flameproof, SIL, SIL 2, SIL2, SIL 3, SIL3, fire safe, fire-safe, firesafe,
                 fugitive, leakage, leakage class, tight shut-off, TSO, bubble tight, accuracy, accuracy class, lock-up, lockup,
                 turndown ratio, rangeability, response time, noise, dB, dBA, sound level, low noise, face to face, face-to-face,
                 certificate, certificates, certification, certified, approval, EN 10204, DVGW, UKCA, CRN, EAC, CSA, UL, CE marked,
                 CE marking, witness, witnessed, third party, inspection, NDT, NDE, radiography, PMI, hydrotest, test pressure,
                 paint, painted, painting, coating, coated, epoxy, RAL, galvanised, galvanized, insulation, heat tracing,
                 copper-free, butt weld,
                 butt-weld, socket weld, welded, weld ends, wafer, vertical, bidirectional, reverse flow, back pressure,
                 backpressure, relief valve, relief, safety valve, PSV, bypass, by-pass, standby, stand-by, redundant,
                 redundancy, twin stream, dual stream, two streams, two-stage, two stage, spare parts, spares, overpressure,
                 EN 12186, EN 12279, EN 14382, IGEM, CFR, B31,
                 acide, corrosif, corrosive, toxique, humide, poussière, cryogénique, basse température,
                 mélange, dégraissé, dégraissage, bruit, niveau sonore, étanchéité, précision,
                 certificat, épreuve, peinture, peint, à souder, soupape, bipasse, secours, pièces de rechange, enterré,
                 acido, corrosivo, tossico, umido, criogenico, bassa temperatura, miscela, sgrassato,
                 sgrassaggio, rumore, rumorosità, tenuta, precisione, certificato, collaudo, verniciatura, verniciato, a saldare,
                 sfioro, riserva, ricambi, interrato,
                 agrio, amargo, húmedo, baja temperatura, mezcla, desengrasado, ruido, nivel sonoro,
                 estanqueidad, certificado, pintura, pintado, para soldar, alivio, reserva, repuestos, enterrado,
                 sauergas, schwefelwasserstoff, korrosiv, giftig, feucht, tieftemperatur,
                 gemisch, beimischung, öl- und fettfrei, fettfrei, entfettet, ex-zone, ex-schutz,
                 schallpegel, schalldruckpegel, lärm, geräusch, dichtheit, regelgruppe, schließdruckgruppe, zeugnis,
                 abnahmeprüfzeugnis, werkszeugnis, lackierung, anstrich, anschweißenden, sbv, sicherheitsventil, reserveschiene,
                 ersatzteile]
  # To rule one of these out is a requirement too ("no yellow metals").
  materials: [yellow metal, yellow metals, copper, duplex, monel, inconel, hastelloy, bronze, brass, aluminium, aluminum, HNBR, NBR, PTFE,
              kalrez, asbestos, silicone, cadmium, cuivre, laiton, amiante, rame, ottone, alluminio, cobre, latón, aluminio, kupfer,
              messing, buntmetall, buntmetalle]
  # A sentence about all of these states their unit, or else something that must be asked about.
  quantities: [pressures, flows, flow rates, temperatures, pressions, débits, températures, pressioni, portate, presiones,
               caudales, temperaturas, drücke, temperaturen]
  # A sentence with one of these asks for something, whatever that is.
  obligation: [shall, must, required, require, requires, mandatory, to be fitted, to be supplied, to be provided, to be equipped,
               to have, to include, to comply, suitable for, in accordance with, according to, compliant, comply, needs to,
               need to be, has to, have to, is to be, are to be,
               should, doit, doivent, devra, devront, obligatoire, exigé, exigée, requis, requise, conforme, conformes, prévoir,
               deve, devono, dovrà, dovranno, obbligatorio, richiesto, richiesta di, prevedere, debe, deben, deberá, deberán,
               obligatorio, requerido, se requiere, muss, müssen, soll, sollen, erforderlich, gefordert, vorzusehen, gemäß]
  # A sentence with one of these verbs and one of these topics states a fact of the duty, whatever its other words.
  verbs: [is, are, was, were, will, be, has, have, can, may, comes, contains, carries, includes, tends, varies, drops, falls, rises, reaches, swings, peaks,
          changes, gets, goes, sits, runs, est, sont, sera, seront, peut,
          peuvent, contient, provient, è, sono, sarà, saranno, può, contiene, proviene, es, son, será, serán, está, están, puede,
          ist, sind, wird, werden, hat, kann, enthält, kommt]
  topics: [gas, fluid, flow, load, pressure, temperature, quantity, quantities, qty, size, site, figures, valve, valves, one, ones,
           gaz, fluide, débit, pression, température, quantité, quantités, valeurs, fluido, portata, pressione, temperatura,
           quantità, valori, caudal, presión, cantidad, cantidades, valores, medium, durchfluss, druck, temperatur, menge, mengen,
           werte, standort]
  # An obligation about these is for the seller's terms, and not for the regulator.
  commercial: [tenders, bids, quotations, bidder, bidders, tenderer, tenderers, returned, submitted,
               offer, offers, quotation, quote, bid, tender, price, prices, discount, delivery, delivered, payment, validity, valid,
               invoice, reply, deadline, date, week, weeks, days, incoterms, terms, confidential, recipient, information, enquiry, questions, hesitate, intended,
               offre, devis, prix, remise, livraison, délai, paiement, validité, réponse, semaines, jours, offerta, prezzo, prezzi,
               sconto, consegna, pagamento, validità, settimane, giorni, oferta, cotización, precio, precios, descuento, entrega,
               plazo, pago, validez, semanas, días, angebot, preis, preise, rabatt, lieferung, lieferzeit, liefertermin, zahlung,
               wochen, tage]
  # They deny what follows, or in the last place what went before.
  denial: ["no", not, non, without, w/o, free of, free from, none, never, nil, n/a, not required, not needed, not applicable, pas,
           pas de, sans, aucun, aucune, non requis, senza, nessun, nessuna, non richiesto, sin, ningún, ninguna, no requerido,
           ohne, kein, keine, keinen, nicht, nein, nicht erforderlich]
  # Beside a part of an order, they may turn its sense.
  doubt: [not, "no", never, don't, except, unless, if, or, either, instead, alternative, alternatively, optional, optionally, option,
          but, same, ditto, idem, maybe, possibly, existing, old, replace, replacing, replacement, previous, previously, similar, equivalent, cancel,
          pas, sauf, si, ou, variante, éventuellement, existant, existante, ancien, remplacement, équivalent, non, tranne, oppure,
          alternativa, opzionale, esistente, sostituzione, equivalente, salvo, opcional, existente, sustitución, reemplazo, nicht,
          kein, außer, falls, oder, alternativ, wahlweise, vorhanden, bestand, ersatz, statt, gleichwertig]
  every: [all, each, every, both, general, tous, toutes, chaque, tutti, tutte, ogni, todos, todas, cada, alle, allen, jeder, jede]
  # Plain words too. As an option, one counts only after "with". As a requirement, not in the name of a place or a service.
  everyday: [open, close, closed, manual, remote, internal, integral, metric, imperial, zinc, inline, in-line, on request, heater,
             filter, tubes, steel, iron, SA, CS, SS, FC, FO, FF, RJ, D, A, vis, blocco, clapet, bloqueo, gas, liquid, gaz, fonte,
             fermé, fermeture, ouvert, ouverture, manuel, filtre, réchauffeur, aperto, chiuso, manuale, filtro, riscaldatore,
             abierto, cerrado, calentador, offen, geschlossen, manuell, heizung, stahl, en ligne, in linea, en línea,
             fuel gas, sales gas, wet, sand, dust, marine, underground, vertical, inspection, approval, standby,
             stand-by, bypass, by-pass, relief, paint, painting, coating, aluminium, brass, bronze, copper, frost, vacuum, blend, blending,
             sanitary, condensate, solids, liquids, spares, certificate, duplex, secours, riserva, reserva, mélange, peinture,
             tenuta, collaudo, verniciatura, pintura, lackierung, double, quiet, flood, hold, later, unknown, pending, preliminary,
             delete, removed, void, folgt, due, sei, sept, tres, dos, otto]
  # They hold a word that would matter by itself.
  harmless: [steam boiler, steam boilers, steam generator, steam turbine, steam plant, steam reformer, hot water, water heater,
             water heaters, water bath, water boiler, water treatment, waste water, water street, air heater, air heaters,
             air handling, open air, air liquide, air products, air freight, by air, chaudière vapeur, chaudière à vapeur,
             eau chaude, générateur de vapeur, caldaia a vapore, generatore di vapore, acqua calda, caldera de vapor,
             agua caliente, required field, required fields, mandatory field, mandatory fields, champ obligatoire,
             champs obligatoires, campo obbligatorio, campo obligatorio, pflichtfeld, as required, if required, require the following, requires the following,
             for approval,
             kind regards, with regards, with thanks, with best regards, mit freundlichen, con i migliori, avec nos,
             richiesta di offerta, richiesta di quotazione]
  # Between a label and its figure: "inlet pressure is about 25 bar".
  linking: [is, are, of, at, be, will, about, approx, approximately, around, ca, circa, anywhere, hold, varies, varying, ranges, ranging, range,
            from, between, set, to, est, sera, de, à, environ, env, entre, varie, è, di, da, tra, pari a, es, será, desde, aprox,
            ist, beträgt, von, zwischen, etwa, auf]
  # After a pressure: "10 barg in, 3 barg out".
  inward: [in]
  outward: [out]
  # What a letter says around an order.
  courtesy: [please, kindly, quote, offer, supply, send, us, we, i, need, require, would, like, want, to, order, your, our, also,
             price, prices, best, delivery, thanks, thank, you, is, are, be, at, on, and, each, new, set, following, follows, listed, given, shown, table, above, here, advise, size, budget, pricing, below, attached, item, items, unit, units, this, these, it, for, service, duty,
             reduce, reducing, down,
             merci, veuillez, nous, chiffrer, proposer, souhaitons, besoin, prix, pour, à, et, chiediamo, prego, vogliate,
             quotare, offerta, serve, servono, favor, por, cotizar, ofertar, necesitamos, bitte, anbieten, bieten, sie, uns, wir,
             benötigen, brauchen, an, regulators, régulateurs, détendeurs, regolatori, riduttori, reguladores]

counts:
  1: [one]
  2: [two, pair, paire, coppia, deux, due, dos, zwei]
  3: [three, trois, tre, tres, drei]
  4: [four, quatre, quattro, cuatro, vier]
  5: [five, cinq, cinque, cinco, fünf]
  6: [six, sei, seis, sechs]
  7: [seven, sept, sette, siete, sieben]
  8: [eight, huit, otto, ocho, acht]
  9: [nine, nove, nueve, neun]
  10: [ten, dix, dieci, diez, zehn]
  12: [twelve, douze, dodici, doce, zwölf]
