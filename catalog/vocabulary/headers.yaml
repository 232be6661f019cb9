# How customers head their columns and label their forms. Case, accents, punctuation, word order and `small_words` do not matter.
# A field's own name and label, in every language, need no entry. `min` and `max` combine with the spans.
format: 1

headers:
  tag: [tag no, tag number, tag nr, tag name, tag id, instrument tag, equipment tag, valve tag, item tag, repère, repère client,
        numéro de repère, sigla, tag n, etiqueta, identificación, número de tag, messstelle, kennzeichen, tag nummer,
        kennzeichnung, kks]
  quantity: [qty, qty required, qté, qte, quantité, nombre, nb, quantità, qtà, q.tà, pezzi, cantidad, cant, ctd, menge, anzahl,
             stück, stk, stückzahl, pcs, pieces, no off, number off, no required, number required, uds, unidades,
             ordered, qty ordered, quantity ordered, order qty, order quantity, po qty, po quantity]
  discount: [remise, rabais, sconto, descuento, dto, rabatt]
  service: [application, service description, duty, use, usage, utilisation, servizio, utenza, impiego, servicio, aplicación,
            einsatz, anwendung, verwendung, verwendungszweck]
  notes: [note, remarks, remark, comment, comments, remarque, remarques, observations, commentaire, commentaires, osservazioni,
          commenti, notas, nota, observaciones, comentarios, bemerkung, bemerkungen, anmerkung, anmerkungen, hinweis,
          hinweise, special requirements, other requirements, additional requirements, additional information, exigences,
          requisiti, requisitos, sonstiges, anforderungen]
  family: [model, product, regulator, regulator model, regulator type, model no, model number, series, product family, modèle,
      produit, régulateur, détendeur, gamme, famille, modello, prodotto, regolatore, famiglia, modelo, producto, regulador,
      familia, modell, produkt, regler, baureihe, reglertyp]
  code: [order code, ordering code, configuration code, code de commande, code article, codice, codice ordine,
         codice di ordinazione, código, código de pedido, bestellcode, bestellnummer, bestellschlüssel]
  description: [order description, item description, désignation, libellé, descrizione, descripción, beschreibung,
                bezeichnung, bestelltext, accessories, accessoires, accessori, accesorios, zubehör]
  medium: [fluid, gas, gas type, media, process fluid, service fluid, fluide, gaz, type de gaz, nature du fluide, nature du gaz,
           fluido, tipo di gas, tipo de gas, medio, gasart, betriebsmedium, durchflussmedium]
  relative_density: [specific gravity, sg, s.g., sp gr, rel density, gravity, densité relative, densité, densità relativa,
                     densidad relativa, gravedad específica, relative dichte, dichteverhältnis]
  hydrogen: [h2, hydrogen content, hydrogen blend, h2 content, h2 blend, h2 share, hydrogène, teneur en hydrogène, teneur h2,
             taux h2, idrogeno, hidrógeno, wasserstoff, wasserstoffanteil, h2 anteil]
  inlet: [p1, pu, pe, pin, p in, p inlet, inlet press, upstream, upstream pressure, supply pressure, inlet pressure p1,
          pression amont, p amont, amont, pression d'entrée, pression entrée, entrée, pressione di ingresso, pressione ingresso,
          pressione di entrata, pressione di monte, pressione a monte, monte, ingresso, presión de entrada, presión aguas arriba,
          entrada, eingangsdruck, vordruck, einlassdruck, eintrittsdruck]
  inlet_max: [pumax, pemax, p1max]
  inlet_min: [pumin, pemin, p1min]
  design_inlet: [design pressure, design press, mawp, maximum allowable working pressure, ps, pression de calcul,
                 pression de conception, pression maximale admissible, pressione di progetto, presión de diseño, auslegungsdruck,
                 berechnungsdruck, maximal zulässiger druck]
  design_temperature: [design temp, ts, température de calcul, température de conception, temperatura di progetto,
                       temperatura de diseño, auslegungstemperatur, berechnungstemperatur]
  design_temperature_min: [mdmt, minimum design metal temperature]
  molar_mass: [molecular weight, mol weight, mol wt, molecular mass, mw, masse molaire, masse moléculaire, poids moléculaire,
               peso molecolare, massa molare, peso molecular, masa molar, molmasse, molare masse, molekulargewicht, molgewicht]
  composition: [gas composition, gas analysis, analysis, composition du gaz, composizione, composizione del gas, composición,
                composición del gas, zusammensetzung, gaszusammensetzung, gasanalyse]
  outlet: [p2, pd, pds, pout, p out, p outlet, outlet press, set pressure, set point, setpoint, outlet set point,
      outlet set pressure, downstream, downstream pressure, delivery pressure, regulated pressure, reduced pressure,
      pression aval, p aval, aval, pression de sortie, sortie, pression détendue, consigne, pression de consigne,
      pression de réglage, pressione di uscita, pressione di valle, pressione a valle, pressione regolata,
      pressione di taratura, valle, uscita, presión de salida, presión aguas abajo, presión regulada, presión de ajuste, salida,
      ausgangsdruck, hinterdruck, nachdruck, sollwert, solldruck, minderdruck, austrittsdruck]
  flow: [q, qn, flow rate, flowrate, gas flow, capacity, required flow, required capacity, design flow, mass flow, volume flow,
         débit, débit de gaz, portata, caudal, flujo, durchfluss, volumenstrom, durchflussmenge, durchsatz, massenstrom,
         load, gas load, steam load, steam flow, connected load, demand, consumption, gas consumption, throughput, heat input,
         heat load, thermal input, burner rating, consommation, puissance, puissance thermique, consumo, potenza,
         potenza termica, potencia, potencia térmica, capacidad, leistung, wärmeleistung, nennwärmebelastung, gasmenge,
         gasverbrauch, verbrauch, normvolumenstrom]
  flow_max: [qmax, qnmax]
  flow_min: [qmin, qnmin]
  temperature: [t, t1, temp, gas temperature, gas temp, fluid temp, inlet temperature, inlet temp, operating temperature,
                process temperature, medium temperature, température, température du gaz, température du fluide,
                température d'entrée, température de service, temperatura, temperatura del gas, temperatura del fluido,
                temperatura di esercizio, temperatura de entrada, temperatur, gastemperatur, medientemperatur,
                mediumtemperatur, betriebstemperatur]
  temperature_min: [tmin]
  temperature_max: [tmax]
  ambient: [site temperature, outdoor temperature, outside temperature, ambient temp, amb temp, t amb, tamb,
      température ambiante, temp ambiante, ambiante, temperatura ambiente, temp ambiente, ambiente, umgebungstemperatur,
      umgebung]
  monitor_set: [monitor set, monitor setpoint, monitor setting, monitor set pressure, monitor pressure, consigne monitor,
                réglage monitor, tarage monitor, pression monitor, taratura monitor, ajuste monitor, consigna monitor,
                sollwert monitor, monitordruck]
  accelerator_set: [accelerator set, accelerator setpoint, accelerator setting, accelerator set pressure,
                    consigne accélérateur, réglage accélérateur, taratura acceleratore, ajuste acelerador,
                    sollwert beschleuniger]
  opso: [opso set, opso set point, opso setting, overpressure trip, overpressure shut-off, high trip, pso, psdo,
         déclenchement maxi, sécurité maxi, seuil haut, surpression, blocco di massima, intervento di massima,
         bloqueo por máxima, corte por alta, sobrepresión, oberer schaltdruck, oberer abschaltdruck, sav oben]
  upso: [upso set, upso set point, upso setting, underpressure trip, underpressure shut-off, low trip, psdu,
         déclenchement mini, sécurité mini, seuil bas, sous-pression, blocco di minima, intervento di minima,
         bloqueo por mínima, corte por baja, unterer schaltdruck, unterer abschaltdruck, sav unten]
  ped: [ped certified, ped certification, desp, dep, dgrl, ce ped, pressure equipment directive, druckgeräterichtlinie]
  safety_monitor: [monitor safety accessory, accessoire de sécurité, monitor de sécurité, monitor di sicurezza,
                   monitor de seguridad, sicherheitsmonitor]
  body: [body material, material, corps, matière du corps, matériau du corps, matière, corpo, materiale corpo, materiale,
         cuerpo, material del cuerpo, gehäuse, gehäusewerkstoff, werkstoff]
  size: [dn, nps, body size, valve size, nominal size, nominal diameter, diameter, diamètre, diamètre nominal, taille,
         dimension, diametro, diametro nominale, misura, tamaño, diámetro nominal, medida, nennweite, größe, baugröße]
  connection: [ansi class, ansi rating, asme class, asme rating, ansi, connections, rating, class, pressure class,
      pressure rating, flange, flanges, flange rating, flange class, end connection, end connections, ends, process connection,
      connection class, pn, raccordement, raccordements, raccord, brides, classe, classe de pression, connexion, attacco,
      attacchi, connessione, connessioni, flangia, conexión, conexiones, bridas, clase, serie, anschluss, anschlüsse,
      druckstufe, flansch, nenndruck]
  facing: [face, flange face, face de bride, portée, finitura, faccia, cara, dichtfläche]
  fail_mode: [fail action, fail position, failure position, mode de défaillance, position de sécurité, modo di guasto,
              modo de fallo, ausfallverhalten]
  pilot: [main pilot, pilot type, pilot model, pilote, pilote principal, pilota, piloto, steuerregler]
  pilot_control: [pilot control, réglage du pilote, regolazione pilota, ajuste del piloto]
  monitor: [monitor regulator, emergency monitor, monitor type, monitor model, moniteur, monitorregler]
  monitor_pilot: [pilote monitor, pilote moniteur, pilota monitor, piloto monitor, monitorpilot]
  accelerator: [accélérateur, acceleratore, acelerador, beschleuniger]
  slam_shut: [slamshut, slam shut valve, ssv, safety shut-off valve, safety shut-off, shut-off valve, ssv type,
              clapet de sécurité, clapet, vanne de sécurité, blocco, valvola di blocco, dispositivo di blocco, bloqueo,
              válvula de bloqueo, válvula de seguridad, vis, sav, sicherheitsabsperrventil]
  switch: [ssv switch, slam shut switch, switch type, pressostat, pressostato, presostato, druckschalter, schaltgerät]
  limit_switch: [limit switches, fin de course, finecorsa, final de carrera, endschalter]
  remote_trip: [remote tripping, déclenchement à distance, sgancio a distanza, disparo remoto, fernauslösung]
  silencer: [silencieux, silenziatore, silenciador, schalldämpfer]
  cg_limiter: [limiteur cg, limitatore cg, limitador cg, cg begrenzer]
  filter: [filtre, filtro]
  fittings: [raccords de compression, raccordi, racores, verschraubungen]
  tubing: [tubes, tubi, tubos, verrohrung]
  preregulator: [prérégulateur, preriduttore, prerregulador, vorregler]
  heater: [réchauffeur, riscaldatore, calentador, heizung]
  heating_cable: [câble de réchauffement, heizkabel]
  antifreeze: [antigel, antigelo, anticongelante, frostschutz]
  spring: [range, set range, setting range, control range, outlet range, pressure range, plage, plage de pression,
           plage de réglage, ressort, molla, campo, campo molla, campo di regolazione, muelle, resorte, rango,
           rango de ajuste, feder, federbereich, einstellbereich, sollwertbereich, regelbereich]
  seat: [seat material, soft seal, siège, portée souple, sede, asiento, sitz]

# Taken only when no other column gives the field.
weak_headers:
  tag: [item, item no, pos, position, line, line no, id, ref, reference, poste, rep, référence, posizione, partida, ítem,
        posición, asset, asset id, asset no, valve ref, valve no, valve id, equipment no, equipment id]
  service: [location, emplacement, einsatzort]
  family: [type, tipo, typ]
  code: [part number, part no, p/n, "part #", mpn, mfr part number, mfr part no, manufacturer part number, maker's part number,
         catalog number, catalogue number, cat no, référence fabricant, numéro de pièce, número de pieza, número de parte,
         codice articolo, codice costruttore, teilenummer]
  opso: [tripping, trip pressure]

# Taken only in a table that has the first header too. Elsewhere "Pa" is a unit, "PS" a design pressure and "Pu" the inlet.
headers_beside:
  pe: {outlet: [pa, pas, ps, pu]}

# The further columns of a price list.
price_headers:
  price: [price, unit price, list price, net price, prix, prix unitaire, tarif, prezzo, prezzo unitario, listino, precio,
          precio unitario, preis, listenpreis, einzelpreis, stückpreis, unit cost, unit rate, PU, P.U.]
  # In a purchase order: a whole line's amount, and what only sounds like a price.
  amount: [amount, total, subtotal, zwischensumme, extended, ext, net value, line value, montant, importo, totale, importe, betrag, gesamtpreis, gesamt, summe]
  of_one: [unit, each, unitaire, unitario]
  discount: [discount, rebate, remise, rabais, sconto, descuento, dto, rabatt, nachlass]
  other: [date, basis, price unit, preiseinheit, quotation, weight, flow, alternative, partial]
  # Of a total or a price: it has the tax in it, unless it also has one of the next.
  taxed: [tax, VAT, TVA, IVA, MwSt, USt, TTC, gross, brutto, lordo]
  untaxed: [excl, excluding, ex, before, net, netto, neto, HT, hors, zzgl, ohne, esclusa, sin]
  part_number: [part number, part no, part, P/N, item number, item no, SKU, catalog number, article number, order code,
                référence article, codice articolo, número de pieza, artikelnummer, teilenummer]
  from_quantity: [from quantity, from qty, min qty, minimum quantity, min quantity, quantity break, qty break, quantity, qty,
                  pcs, units, à partir de, da quantità, desde cantidad, ab menge]
  valid_until: [valid until, valid to, valid through, valid thru, through, expires, expiry, valable jusqu'au, valido fino al,
                válido hasta, gültig bis]
  option: [option, adder, opzione, opción]
  value: [value, valeur, valore, valor, wert]
  currency: [currency, devise, valuta, moneda, währung]

# What reading must know about fields and options, beyond their names.
field_groups:
  # Several labels may each give a part of one of these, as "Ends" and "Rating" do.
  given_in_parts: [notes, service, description, connection, slam_shut]
  # What the nameplate of an old regulator says about the one that replaces it. Its safety devices count too.
  on_a_nameplate: [outlet, opso, upso, size, connection, facing, medium]
  # Under the heading of a safety device, these are that device's and not the regulator's.
  of_any_device: [family, size, connection, body, spring]
  # A grade in such a column is held against the family, once that is known.
  materials: [body]
