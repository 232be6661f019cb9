# The words by which the parts of an enquiry are told apart, and the marks that stand in for a value.
format: 1

words:
  # Headers of data that travels with a line, and asks nothing of the regulator.
  clerical: [project, job, contract, order, purchase order, po, requisition, mr, enquiry, inquiry, rfq, offer, quotation,
      client, customer, company, end user, owner, contractor, buyer, vendor, supplier, manufacturer, make, maker, brand,
      contact, name, phone, tel, fax, e-mail, mail, address, from, to, cc, sent, subject, attention, attn, date, due date,
      issued, issue, reason for issue, chk, app, apvd, calculated cg, calculated cv, calculated kv, prepared, checked, approved,
      drawn, by, signature, rev, revision, sheet, page, document, doc, title, drawing, dwg, p&id, pid, pfd, iso, isometric,
      data sheet, datasheet, spec no, spec number, specification no, loop, line, pipeline, piping, pipe, line size, pipe size,
      line class, pipe class, piping class, piping spec, pipe spec, pipe schedule, schedule, sch, location, site, area, plant,
      station, facility, building, skid, package, system, train, zone code, country, city, region, town, equipment, asset,
      functional location, item, pos, position, ref, reference, id, serial, sr, sl, s/n, stock, sap, erp, article, sku,
      material code, material number, commodity, cost centre, cost center, wbs, account, budget, price, unit price, total price,
      net price, amount, cost, currency, delivery, delivery date, delivery time, required date, need date, ros date, lead time,
      incoterm, incoterms, payment, validity, priority, discipline, weight, viscosity, compressibility, compressibility factor,
      z, specific heat ratio, ratio of specific heats, cp/cv, fluid state, phase, state, projet, affaire, commande, demande,
      demande de prix, consultation, devis, société, fournisseur, fabricant, marque, téléphone, adresse, objet, envoyé, émis,
      rédigé, vérifié, approuvé, rédacteur, indice, ind, folio, feuille, plan, schéma, ligne, tuyauterie, emplacement, lieu,
      localisation, commune, poste, usine, bâtiment, référence, prix, prix unitaire, montant, délai, livraison, imputation,
      poids, viscosité, progetto, commessa, ordine, richiesta, offerta, cliente, fornitore, costruttore, telefono, indirizzo,
      oggetto, data, revisione, foglio, pagina, documento, disegno, linea, tubazione, ubicazione, località, impianto, cabina,
      sito, posizione, prezzo, prezzo unitario, importo, consegna, peso, viscosità, proyecto, obra, pedido, solicitud, oferta,
      proveedor, fabricante, marca, teléfono, dirección, asunto, fecha, revisión, hoja, página, plano, línea, tubería,
      ubicación, localización, planta, estación, partida, precio, precio unitario, importe, plazo, entrega, viscosidad, projekt,
      auftrag, bestellung, anfrage, angebot, kunde, auftraggeber, lieferant, hersteller, fabrikat, telefon, anschrift, betreff,
      datum, bearbeiter, erstellt, geprüft, freigegeben, index, blatt, seite, dokument, zeichnung, r&i, fließbild, leitung,
      rohrleitung, rohrklasse, standort, einbauort, einsatzort, ort, anlage, werk, gebäude, lfd, kostenstelle, preis,
      einzelpreis, gesamtpreis, liefertermin, lieferzeit, termin, gewicht, viskosität, projektnummer, zeichnungsnummer,
      leitungsnummer, materialnummer, artikelnummer, artikel]
  # They make a header clerical: "Drawing no.", "WBS code".
  identifier: ["no", nr, n, nº, num, number, numbers, code, id, ref, reference, name, by, numéro, nom, par, numero, codice, nome,
               código, nummer, von, your, our, votre, vostro, su, ihre, unsere]
  status: [status, line status, item status, revision status, change, statut, état, stato, estado, situación, änderung]
  withdrawn: [cancel, no longer required, no longer needed, deleted, delete, cancelled, canceled, void, voided, withdrawn,
      removed, superseded, obsolete, not used, supprimé, supprimée, annulé, annulée, cancellato, cancellata, annullato,
      annullata, eliminato, eliminata, anulado, anulada, cancelado, cancelada, eliminado, eliminada, gestrichen, storniert,
      gelöscht, entfallen]
  equipment_type: [instrument type, instr type, inst type, instrument, instrument description, equipment type, device,
      device type, valve type, item type, function, type d'instrument, type d'équipement, appareil, fonction, tipo strumento,
      strumento, tipo de instrumento, instrumento, equipo, gerätetyp, geräteart, gerät]
  regulator: [regulator, regulators, reducing valve, reducing valves, reducer, governor, governors, pressure control valve,
              self-actuated, self-acting, pcv, régulateur, régulateurs, détendeur, détendeurs, regolatore, regolatori, riduttore,
              riduttori, regulador, reguladores, reductora, reductoras, regler, druckregler, gasdruckregler, gasdruckregelgerät,
              gasdruckregelgeräte, druckminderer]
  other_equipment: [transmitter, transmitters, gauge, gauges, indicator, thermometer, thermowell, thermocouple, rtd, sensor,
                    temperature element, flow element, orifice plate, flowmeter, flow meter, meter, analyser, analyzer, detector,
                    level switch, flow switch, temperature switch, ball valve, gate valve, check valve, butterfly valve,
                    solenoid valve, relief valve, relief, safety relief valve, psv, strainer, actuator, positioner,
                    transmetteur, manomètre, thermomètre, capteur, débitmètre, compteur, soupape, robinet, trasmettitore,
                    manometro, termometro, misuratore, contatore, valvola di sfioro, sfioro, valvola a sfera, transmisor,
                    caudalímetro, contador, válvula de alivio, válvula de bola, messumformer, manometer, zähler, gaszähler,
                    sicherheitsventil, sbv, kugelhahn]
  # The letters of other instruments' tags, after ISA 5.1.
  other_tags: [PT, PIT, PI, PG, PDT, PDIT, PDI, PDG, PS, PSH, PSL, PSHH, PSLL, TT, TIT, TI, TE, TG, TW, TS, FT, FIT, FI, FE, FQI,
               FS, LT, LIT, LI, LG, LS, LSH, LSL, AT, AIT, AE, ZS, ZT, ZSO, ZSC, XV, SDV, ESDV, BDV, SOV, PSV]
  case: [case, cases, operating case, design case, process case, load case, flow case, condition, conditions,
         operating condition, operating point, scenario, mode, operating mode, season, cas, cas de fonctionnement, régime,
         scénario, saison, caso, casi, condizione, caso operativo, stagione, condición, escenario, caso de operación, fall,
         lastfall, betriebsfall, betriebspunkt, auslegungsfall]
  case_names: [summer, winter, start-up, startup, turndown, rated, future, initial, present, day, night, emergency, été, hiver,
               démarrage, futur, jour, nuit, estate, inverno, estivo, invernale, avviamento, verano, invierno, arranque, sommer,
               anfahren]
  # A flow of these kinds is not the highest.
  average: [normal, norm, nor, typical, average, avg, mean, normale, moyen, moyenne, media, promedio, mittel, mittlerer, normaler]
  value: [value, values, data, specified, specification, requirement, requirements, requested, valeur, valeurs, données, valore,
          valori, dati, valor, valores, datos, wert, werte, daten, angabe]
  design: [design, calcul, conception, progetto, diseño, auslegung]
  # They add nothing to the name of a group of headers: "Design conditions".
  grouping: [process, operating, conditions, condition, data, side, parameters, details, données, côté, condizioni, dati, lato,
      condiciones, datos, lado, daten, bedingungen]
  upstream: [inlet, upstream, supply, amont, entrée, monte, ingresso, entrata, entrada, arriba, eingang, eintritt, vordruck,
             eingangsseitig]
  downstream: [outlet, downstream, aval, sortie, valle, uscita, salida, abajo, ausgang, austritt, hinterdruck, ausgangsseitig,
      out]
  # The highest operating pressure of a system, on either side of the regulator.
  system_limit: [MOP, MAOP, maximum allowable operating pressure, max allowable operating pressure, PMS,
                 pression maximale de service, PMO]
  note: [note, notes, see note, see notes, nb, remark, nota, voir note, remarque, vedi nota, ver nota, anmerkung, anm, hinweis,
         siehe anmerkung, siehe hinweis, fußnote]
  item: [item, pos, position, line, "no", nr, poste, lot, posizione, voce, partida, ítem, posición]
  ditto: [ditto, do, dito, dto, idem, id, same, same as above, as above, '"', "''", “, ”, 〃, „, », ",,", ↑, idem ci-dessus,
          come sopra, c.s., íd, igual, wie oben, w.o., s.o., desgl]
  by_vendor: [by vendor, vendor, vendor to advise, vendor to specify, vendor to confirm, vendor to select, vendor to size, VTA,
      VTS, VTC, by supplier, supplier to advise, supplier to specify, STA, by manufacturer, by mfr, mfr, mfr std, mfr standard,
      manufacturer standard, "manufacturer's standard", vendor standard, vendor std, by bidder, bidder to advise, by seller,
      to be advised by vendor, TBA by vendor, TBD by vendor, your choice, please advise, to suit, any, par le fournisseur,
      par fournisseur, selon fournisseur, au choix du fournisseur, à définir par le fournisseur, à préciser par le fournisseur,
      à proposer, fournisseur, standard constructeur, a cura del fornitore, a cura fornitore, dal fornitore, da fornitore,
      fornitore, por el proveedor, por proveedor, según fabricante, por fabricante, a definir por el proveedor, proveedor,
      vom hersteller, durch hersteller, vom lieferanten, durch lieferant, lieferant, herstellerangabe, vom bieter,
      nach wahl des herstellers]
  pending: [hold, on hold, TBA, TBC, TBD, to be advised, to be confirmed, to be defined, to be determined, later, pending,
            unknown, not known, preliminary, provisional, à confirmer, à définir, à préciser, en attente, inconnu, provisoire,
            da confermare, da definire, in sospeso, provvisorio, por confirmar, a confirmar, por definir, a definir, pendiente,
            noch offen, folgt, wird nachgereicht, noch zu klären, in klärung, unbekannt, vorläufig]
