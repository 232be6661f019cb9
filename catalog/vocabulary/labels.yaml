# The evidence for what a header, a form's label or the words around a figure name.
# `word*` is any word that starts so, and `*word*` is also found inside a compound. The longest phrase wins.
format: 1
stems:
  inlet: [inlet, inlets, upstream, u/s, i/l, p1, p1min, p1max, pu, pumin, pumax, pe, pemin, pemax, pin, incoming, entering,
      primary, hp side, high pressure side, before, coming in, comes in, arriv*, intake, amont, entrée, ingresso, entrata,
      monte, entrada, aguas arriba, llega*, "*eingang*", "*eintritt*", "*einlass*", "*vordruck*", ein, vor]
  outlet: [outlet, outlets, downstream, d/s, o/l, p2, pd, pds, pout, out, outgoing, leaving, secondary, lp side,
      low pressure side, after, going out, aval, sortie, uscita, valle, salida, aguas abajo, "*ausgang*", "*austritt*",
      "*auslass*", "*hinterdruck*", "*nachdruck*", aus, nach regler, nach dem regler]
  reduced: [reduce, reduced, reduction, regulated, regulate, controlled, down to, let down to, drop it to, détendu*, détendre,
      détente, régulé*, réduit*, réduire, regolata, ridott*, ridurre, regulada, reducid*, reducir*, "*minderdruck*",
      "*regeldruck*", reduzier*, geregelt*]
  # Where gas comes from, and what it goes to.
  source: [supply, supplied at, feed, mains, network, grid, source, available, pipeline, header, boiler, tank, transmission,
      alimentation, réseau, disponible, alimentazione, rete, disponibile, alimentación, suministro, red, "*netz*", versorgung*,
      anstehend*, compressor discharge, compressor outlet, vaporiser outlet, vaporizer outlet, tank outlet, boiler outlet,
      meter outlet, refoulement, sortie compresseur, uscita compressore, salida del compresor]
  use: [delivery, deliver, delivered, discharge, use, usage, burner*, appliance*, injection, grid injection, send-out, control,
      utilisation, livraison, brûleur*, consegna, utilizzo, utenza, bruciator*, utilización, uso, entrega, quemador*, brenner*]
  inward: [in]
  set: [set, setpoint, setpt, set point, set pt, sp, setting, settings, consigne, réglage, réglé*, tarage, taré*, taratura,
      tarat*, consigna, ajust*, "*soll*", "*einstell*", eingestellt]
  pressure: [pressure*, press, pres, pr, p, pressions, pression, pressione, pressioni, presión, presiones, "*druck*", drücke]
  flow: [flow*, q, qn, qmin, qmax, qnmin, qnmax, capacity, capacities, load, loads, demand, consum*, throughput, heat input,
      thermal input, débit*, capacité, consomm*, portat*, capacità, caudal*, flujo*, capacidad, "*durchfluss*", "*durchsatz*",
      "*volumenstrom*", "*massenstrom*", "*verbrauch*", "*bedarf*", gasmenge, dampfmenge, "*wärmeleistung*", "*belastung*",
      anschlussleistung, anschlusswert, puissance, potenza, potenzialità, potencia, leistung, turndown flow]
  normal_volume: [qn, qnmin, qnmax, normvolumen*, normdurchfluss]
  rate: [rate, volume, vol, volumetric, mass, std, standard, hour, hourly, connected, firing, input, thermal, heat, horaire,
      thermique, oraria, termica, térmica, horario]
  temperature: [temp, temper*, tª, t, t1, tmin, tmax, ts, "*temperatur*", betriebstemp, gastemp, umgebungstemp, auslegungstemp]
  ambient: [ambient*, amb, tamb, outdoor, outside, ambiant*, extérieure, esterna, exterior, "*umgebung*", außen*, umgebungstemp]
  design: [design, des, pdes, tdes, mech, mechanical, mawp, ps, ts, calcul, conception, progetto, diseño, "*auslegung*",
      berechnung*, auslegungstemp]
  allowable: [allow*, permissible, permitted, limit, admissible*, ammess*, ammissibile, admisible, zul, zulässig*]
  mop: [mop, maop, pms, pmo, maximum allowable operating pressure, max allowable operating pressure, pression maximale de service]
  min: [min, minim*, mini, low, lo, lower, lowest, at least, turndown, turndown flow, p1min, pumin, pemin, qmin, qnmin, tmin,
      bas, basse, "mindest*", unter*, kleinst*]
  max: [max, maxim*, maxi, high, hi, upper, highest, peak, up to, full, "100", p1max, pumax, pemax, qmax, qnmax, tmax, pointe,
      haut, haute, massim*, picco, punta, máxim*, pico, spitze*, höchst*, ober*, "*volllast*", jusqu'à, fino a, hasta, bis zu]
  normal: [normal, norm, nor, nom, nominal*, typical*, average, avg, normale, normalement, moyen*, media, medio, normaler,
      mittel, mittler*]
  operating: [operating, op, oper, operation, working, actual, de service, exploitation, fonctionnement, esercizio, operación,
      trabajo, "*betrieb*"]
  process: [process, procédé, processo, proceso, "*prozess*"]
  absolute: [abs, absolut*, absolu*, ass, assolut*]
  gravity: [sg, s.g., sp gr, specific gravity, gravity, relative density, rel density, densité, densité relative,
      densità relativa, densidad relativa, relative dichte]
  molar_mass: [mw, mol wt, mol weight, molecular weight, molar mass, masse molaire, peso molecolare, peso molecular, molmasse]
  hydrogen: [h2, hydrogen, hydrogène, idrogeno, hidrógeno, wasserstoff*]
  share: [content, blend, blending, share, teneur, taux, contenuto, contenido, "*anteil*"]
  noise: [noise, sound, sound pressure, spl, bruit, sonore, rumor*, sonoro, ruido, "*schall*", "*lärm*", geräusch*]
  trip: [trip*, cut-off, cutoff, shut-off, shutoff, seuil*, décl, déclench*, scatto, intervento, soglia, disparo, corte,
      "*schaltpunkt*", "*schaltdruck*", "*ansprech*", auslöse*, abschalt*]
  opso: [opso, pso, psdo, overpressure, over-pressure, surpression, sovrapressione, sobrepresión]
  upso: [upso, psdu, underpressure, under-pressure, sous-pression, sottopressione]
  slam_shut: [slam shut*, slamshut*, ssv, safety shut-off, safety shutoff, shut-off valve, clapet, clapet de sécurité,
      vanne de sécurité, sécurité, vs, blocco, bloqueo, vis, válvula de seguridad, sav, sicherheitsabsperr*]
  monitor: [monitor, monitors, moniteur, monitorregler]
  silencer: [silencer*, attenuator, noise attenuator, silencieux, silenziator*, silenciador*, schalldämpfer, schalldaempfer]
  fitted: [with, has, fitted, integral, integrated, built-in, incorporated, included, flag, y/n, yes/no, wide-open, avec,
      intégré*, incorporé*, con, incorporat*, integrat*, incorporad*, integrad*, mit, integriert*, eingebaut*]
  size: [size, sizes, dn, nps, nb, bore, dia, diam, diameter, ø, diamètre, taille, diametro, misura, diámetro, tamaño,
      "*nennweite*", "*größe*"]
  connection: [connection*, conn, conns, ends, end, flange*, flg, rating, class, ansi, asme, pn, raccord*, bride*, classe,
      attacc*, conness*, flangia*, serie, conexi*, brida*, clase, "*anschluss*", anschlüsse, "*flansch*", druckstufe, nenndruck]
  facing: [facing, face, portée, faccia, cara, dichtfläche]
  body: [body, corps, corpo, cuerpo, "*gehäuse*"]
  material: [material, matl, mat'l, mat, moc, matière, matériau, materiale, "*werkstoff*"]
  spring: [spring, ressort, molla, muelle, resorte, "*feder*", wh, führungsbereich]
  fluid: [fluid*, medium, media, fuel, combustible, combustibile, stoff, "*medium*", gasart, fluidi, fluidos]
  gas: [gas, gases, gaz, steam, vapeur, vapore, vapor, dampf, product, produit, prodotto, producto]
  service: [service, serv, application, duty, serves, used for, function, purpose, fonction, servizio, impiego, servicio,
      aplicación, "*verwendung*", "*anwendung*", "einsatz"]
  description: [description, desc, descr, designation, text, désignation, libellé, descrizione, descripción, denominación,
      "*beschreibung*", bezeichnung, kurztext, langtext, bestelltext, po text]
  notes: [note, notes, remark*, comment*, observ*, remarque*, osservazion*, nota, notas, comentario*, bemerkung*, anmerkung*]
  model: [model, modèle, modello, modelo, modell]
  tag: [tag, tags, kks, bmk, mark, repère, sigla, etiqueta, "*kennzeich*", messstelle*, techn platz, functional location,
      "*kennz*"]
  identifier: [id, ident*, ref, reference, code, name, label, item, position, pos, référence, réf, rif, riferimento, codice,
      referencia, código]
  equipment: [equipment, equip, asset, device, component, cmpnt, instrument, instr, loop, station, plant, stream, équipement,
      poste, strumento, apparecchi*, cabina, impianto, equipo, instrumento, estación, erm, anlage*, gerät]
  quantity: [qty, q'ty, quant*, how many, qté, qte, qtà, q.tà, cant, cantidad*, ctd, "*menge*", anzahl, anz, no off, number of,
      no of, nr of, nbre, nombre]
  pieces: [pcs, pc, pieces, nos, ea, off, count, units, regulators, valves, pièces, unités, appareils, pezzi, pz, piezas, uds,
      unidades, reguladores, stück*, stk, geräte]
  number: [number, "no", nr, n, nb, num, "#", amount, nº, numéro, numero, número, nummer]
  required: [required, require, requested, req, reqd, req'd, needed, need, needs, desired, wanted, requis*, demandé*, souhaité*,
      nécessaire, richiest*, necessari*, requerid*, necesari*, solicitad*, desead*, gewünscht*, erforderlich*, benötigt*]
  regulator: [regulator, reg, valve, governor, pcv, prv, reducing valve, reducing station, pressure reduc*, pressure regul*,
      pressure control valve, pilot operated, régulateur de pression, régulateurs de pression, regolatore di pressione,
      regolatori di pressione, riduttore di pressione, regulador de presión, reguladores de presión, reductora de presión,
      gasdruckregel*, druckregel*, gasdruckregler, régulateur, détendeur, regolatore, riduttore, valvola, regulador, reductora,
      válvula, regler, armatur, druckregler, druckminderer, per regulator, per valve, per unit]
  ordered: [order, ordered, per order, tender, rfq, total, totale, to supply, cde, commandée, ordinata, pedida, bestell*]
  # They say nothing that tells one field from another.
  neutral: [of, the, a, at, to, for, per hour, and, type, value, range, spec, nominal size, new, guaranteed, rated, active,
      expected, side, level, line pressure, gauge, g, rel, eff, air = 1, 1 in 20, condition, conditions, client, customer,
      buyer, our, your, de, du, des, d, la, le, l, en, à, et, plage, nature, niveau, di, del, della, all, e, tipo, campo,
      livello, el, por, y, rango, nivel, der, und, typ, art, "*bereich*", am, bei]
  # With one of these, a label names no field.
  other: [test, proof, hydro*, burst, drop, loss, diff*, dp, δp, δ, delta, pipe*, piping, line, sch, schedule, existing, old,
      current, previous, former, relief, psv, safety valve, annual*, yearly, daily, monthly, per, each, leak*, vent, bleed,
      purge, surge, critical, vapour pressure, dew, storage, atmospheric, barometric, calculated, predicted, selected, sizing,
      error, tolerance, accuracy, lock-up, ratio, factor, density, price, cost, unit rate, budget, usd, eur, gbp, date, year,
      weeks, drawing, dwg, p&id, pid, project, job, contract, work order, po, document, doc, sheet, serial, sr, sl, rev, stock,
      part, meter, épreuve, essai, perte, tuyauterie, canalisation, conduite, ligne, existant*, actuel*, annuel*, soupape, par,
      prix, plan, collaudo, prova, perdita, caduta, tubazione, linea, esistente, attuale, annu*, sfioro, prezzo, prueba,
      pérdida, caída, tubería, línea, existente, anual, alivio, precio, "*prüf*", "*differenz*", "*verlust*", "*rohr*",
      "*leitung*", bestand*, vorhanden*, jahres*, sbv, pro, je, "*preis*", "*zeichnung*", "*projekt*", main size, thousand*,
      million*, millier*, migliaia, milion*, miles, millon*, tausend*]
# For each field, the weight of each concept. A label needs one of `named_by`, or failing that of `by_default`, and a score of 4.
# A concept that a field does not list rules it out, but for those of `allowed_everywhere`.
# A unit of the field's kind is the concept `unit`. Values of the field's shape add `values`, and a word that is not known costs `unknown`.
allowed_everywhere: [neutral, regulator, required, gas, inward, fitted, normal_volume]
evidence:
  inlet:
    named_by: {inlet: 4, source: 2, inward: 2}
    by_default: [pressure, unit]
    backed_by: {pressure: 2, unit: 2, min: 0, max: 0, normal: 0, operating: 0, process: -1.5, absolute: 0, equipment: 0, fluid: 0, service: 0, required: -1}
  outlet:
    named_by: {outlet: 4, reduced: 3, set: 2, use: 2, required: 1}
    by_default: [pressure, unit]
    backed_by: {pressure: 2, unit: 2, min: 0, max: 0, normal: 0, operating: -1.5, process: 0, absolute: 0, equipment: 0, fluid: 0, source: -1.5}
  flow:
    named_by: {flow: 4}
    by_default: [unit]
    backed_by: {unit: 3, rate: 1, min: 0, max: 0, normal: 0, operating: 0, process: 0, design: 0, equipment: 0, fluid: 0, use: 0, source: 0, quantity: 0, ordered: 0, service: 0,
                inlet: 0, outlet: 0}
    unknown: 1
  temperature:
    named_by: {temperature: 4}
    by_default: [unit]
    backed_by: {unit: 3, min: 0, max: 0, normal: 0, operating: 0, process: 0, inlet: 0, source: 0, fluid: 0, service: 0, flow: 0}
    unknown: 5
  ambient: {named_by: {ambient: 2}, backed_by: {normal: 0, temperature: 2, unit: 2, min: 0, max: 0, design: 0, operating: 0}}
  design_inlet: {named_by: {design: 2, allowable: 1}, backed_by: {normal: 0, pressure: 2, unit: 2, inlet: 0, max: 0, body: 0, operating: 0, absolute: 0}}
  design_temperature: {named_by: {design: 2, allowable: 1}, backed_by: {temperature: 2, unit: 2, min: 0, max: 0, inlet: 0, body: 0}}
  (limit): {named_by: {mop: 4}, backed_by: {pressure: 0, unit: 2}}
  inlet_mop: {named_by: {mop: 1}, backed_by: {inlet: 4, source: 4, pressure: 0, unit: 1}}
  outlet_mop: {named_by: {mop: 1}, backed_by: {outlet: 4, source: 0, pressure: 0, unit: 1}}
  opso:
    named_by: {opso: 4, trip: 2, slam_shut: 2}
    backed_by: {normal: 0, pressure: 2, set: 2, unit: 2, max: 1, absolute: 0}
  upso:
    named_by: {upso: 4, trip: 0.5, slam_shut: 0.5}
    backed_by: {min: 3, pressure: 0.5, set: 0.5, unit: 0.5, absolute: 0}
  monitor_set: {named_by: {monitor: 2}, backed_by: {pressure: 2, set: 2, unit: 2, outlet: 0}}
  relative_density: {named_by: {gravity: 4}, backed_by: {fluid: 0}}
  molar_mass: {named_by: {molar_mass: 4}, backed_by: {fluid: 0, unit: 2}}
  hydrogen: {named_by: {hydrogen: 2}, backed_by: {share: 2, unit: 2, max: 0, rate: 0}, unknown: 3}
  noise_limit: {named_by: {noise: 3}, backed_by: {allowable: 1, max: 1, unit: 2}, unknown: 5}
  medium: {named_by: {fluid: 4}, by_default: [gas, service], backed_by: {flow: 0, identifier: 0, process: 0, operating: 0, description: 0, service: 1, gas: 1}, values: 3}
  size: {named_by: {size: 4}, backed_by: {body: 0, normal: 0, connection: 0, number: 0}, unknown: 3}
  connection: {named_by: {connection: 4}, backed_by: {pressure: 0, facing: 0, body: 0, rate: 0, process: 0, inlet: 0, outlet: 0, size: -1, min: 0}}
  facing: {named_by: {facing: 4}, backed_by: {connection: -1}}
  body: {named_by: {body: 3, material: 3}, unknown: 3}
  spring: {named_by: {spring: 4}, backed_by: {set: 0, pressure: 0}}
  slam_shut: {named_by: {slam_shut: 4, opso: 3, upso: 3}, backed_by: {trip: 0, max: 0, min: 0, pressure: 0, equipment: 0, model: 0}}
  monitor: {named_by: {monitor: 4}, backed_by: {model: 0}}
  silencer: {named_by: {silencer: 4}}
  family: {named_by: {model: 4}, backed_by: {identifier: 0, number: 0}, unknown: 3}
  tag:
    named_by: {tag: 5}
    by_default: [identifier, number]
    backed_by: {identifier: 2, number: 2, equipment: 1, regulator: 1}
    values: 2
  quantity:
    named_by: {quantity: 4, pieces: 4}
    by_default: [number]
    backed_by: {number: 2, required: 1, ordered: 0, regulator: -1, flow: -2, identifier: -2}
    values: 2
    unknown: 2
  service: {named_by: {service: 4}, backed_by: {description: 1, equipment: 0}, unknown: 2}
  description: {named_by: {description: 4}, backed_by: {identifier: 0, material: 0, equipment: 0, ordered: 0}}
  notes: {named_by: {notes: 4}}
