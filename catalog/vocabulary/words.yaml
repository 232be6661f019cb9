format: 1

words:
  yes: [yes, y, true, x, "1", "✓", "✔", required, fitted, included, oui, o, vrai, requis, sì, si, s, vero, verdadero, ja, j, wahr]
  no: [no, n, false, "0", none, not required, not fitted, non, faux, aucun, aucune, non requis, falso, nessuno, nessuna,
       ninguno, ninguna, nein, falsch, kein, keine, keiner]
  blank: [n/a, n.a., not applicable, "-", "--", "---", "/", s/o, sans objet, non applicable, non applicabile, no aplica,
          no aplicable, entfällt, nicht zutreffend, n.z., k.a., "null"]
  with: [with, w/, c/w, complete with, including, incl, plus, fitted with, avec, ayant, équipé de, con, completo di, mit, inkl]
  without: [without, w/o, excluding, less, sans, senza, sin, ohne]
  and: [and, "&", "+", et, e, ed, y, und]
  nor: [or, nor, ou, ni, né, o, oder, noch]
  min: [min, minimum, mini, minimal, minimale, minima, minimo, lowest, minimaler, mindest, at least]
  max: [max, maximum, maxi, maximal, maximale, massima, massimo, máxima, máximo, highest, peak, pointe, picco, punta, pico,
      spitze, maximaler, up to, jusqu'à, fino a, hasta, bis zu]
  normal: [normal, norm, nor, nom, nominal, operating, op, oper, working, typical, average, avg, normale, nominale, moyen,
           moyenne, normaler, mittel]
  range_from: [from, between, de, entre, da, tra, desde, von, zwischen]
  range_to: [to, and, à, a, et, e, y, al, hasta, bis, und]
  unit: [unit, units, uom, unité, unités, unità, um, u.m., udm, unidad, unidades, einheit]
  pressure: [p, pressure, press, pression, pressione, presión, druck]
  total: [total, totals, subtotal, sub total, grand total, sum, totaux, sous total, somme, totale, totali, subtotale, suma,
          summe, gesamt, gesamtsumme, zwischensumme]
  pieces: ["no", nos, nr, n°, nº, pc, pcs, piece, pieces, ea, each, off, x, u, unit, units, pce, pces, pièce, pièces, pz, pezzi,
      ud, uds, stk, st, stück]
  on_request: [on request, call, call for price, consult factory, POA, TBD, TBA, sur demande, su richiesta, a consultar, bajo pedido, auf anfrage]
  small_words: [of, the, de, du, des, d, la, le, l, di, del, della, el, der, des]
  # Words of an order that say nothing about its configuration.
  filler: [or equal, or equivalent, or approved equal, ou équivalent, o equivalente, oder gleichwertig, a, an, one, for, in, of,
      the, type, model, regulator, gas, pressure, reducing, valve, pilot-operated, direct-acting, flanged, flanges, flange,
      threaded, screwed, ends, built-in, incorporated, cast, Fiorentini, PF, Spirax, un, une, le, la, de, du, en, modèle,
      régulateur, détendeur, gaz, pression, piloté, à action directe, brides, taraudé, taraudés, incorporé, intégré, uno, una,
      il, di, per, tipo, modello, regolatore, riduttore, pressione, pilotato, flangiato, filettato, incorporato, el, para,
      modelo, regulador, reductora, válvula, presión, pilotado, bridado, bridas, roscado, incorporado, ein, eine, einem, aus,
      für, typ, modell, regler, druckregler, gasdruckregler, gasdruckregelgerät, druckminderer, flansch, gewinde, eingebaut,
      eingebautem]

months:
  1: [jan, janv, gen, ene]
  2: [feb, févr, fév]
  3: [mar, mars, mär, mrz]
  4: [apr, avr, abr]
  5: [may, mai, mag]
  6: [jun, juin, giu]
  7: [jul, juil, lug]
  8: [aug, août, ago]
  9: [sep, sept, set]
  10: [oct, ott, okt]
  11: [nov]
  12: [dec, déc, dic, dez]
