# The grammar of a remark, a title or a letter. Options and media are found by their own spellings.
# The stems are written as in labels.yaml. A word that is in no list leaves its sentence unread.
format: 1
prose:
  # Only the customer can settle these. Each gets a query, unless it is denied ("not sour").
  hazard: [sour, acid gas, h2s, hydrogen sulphide, hydrogen sulfide, NACE, MR0175, MR 0175, MR0103, MR 0103, ISO 15156, HIC,
      corrosive, toxic, lethal, wet gas, two-phase, cryogenic, vacuum, degreas*, oxygen clean*, back pressure, backpressure,
      surpluss*, sustaining, blanketing valve, two-stage, two stage, butt weld*, socket weld*, weld ends, corrosif, toxique,
      gaz humide, dégraiss*, déverseur*, corrosivo, tossico, gas umido, sgrass*, sfioratore, gas húmedo, desengras*,
      sostenedora, sauergas, schwefelwasserstoff, korrosiv*, giftig*, fettfrei, entfettet, überström*, vordruckregler,
      twin stream*, dual stream*, twin-run, double ligne, doppia linea, doble línea, zweischienig*]
  denial: ["no", not, non, without, w/o, less, excluding, free of, free from, none, never, nil, n/a, don't, doesn't, do not,
      does not, isn't, no need, pas, sans, aucun*, senza, nessun*, sin, ningún, ninguna, ohne, kein*, nicht, nein]
  # What stands beside one of these is not asked for outright.
  conditional: [if, unless, option, optional*, option for, as an option, alternativ*, possibl*, maybe, perhaps, might, may,
      whether, where required, where necessary, as required, as necessary, in case, provision, future, later, separately,
      si nécessaire, si besoin, si requis, en option, variante, éventuel*, le cas échéant, futur*, se necessari*, se richiest*,
      si es, si fuera, si procede, opzion*, eventual*, opción, opcional*, en su caso, falls, wenn, ggf, wahlweise, bei bedarf,
      evtl, künftig*, zukünftig*]
  # They change what was said, or say that a figure is not one regulator's.
  changing: [make that, make it, instead, correction, corrected, actually, amend*, revised to, changed, change to, increase*,
      decrease*, gone up, double, doubling, doubled, twice, tripl*, halve*, in total, altogether, combined, between them,
      initially, except, apart from, finalement, au lieu, plutôt, rectif*, au total, sauf, invece, anziché, correzione,
      in totale, tranne, en lugar, en vez, corrección, en total, salvo, statt, anstatt, korrektur, insgesamt, außer]
  # Beside a flow: "per burner".
  dividing: [per, each, every, par, chaque, chacun*, ciascun*, ogni, por, cada, pro, je, each one, cada uno, cada una, ognuno,
      ognuna, jeweils]
  singling: [only, main, one, ones, seulement, solo, nur]
  existing: [existing, old, current, present one, previous, former, installed one, existant*, ancien*, actuel*, esistent*,
      vecchi*, attual*, existente*, antigu*, viej*, vorhanden*, bestehend*, alte*, bisherig*]
  nameplate: [nameplate, name plate, rating plate, data plate, plate, plaque, targa, targhetta, placa, typenschild]
  obligation: [shall, must, mandatory, to be, to have, to include, suitable, should, needs to, has to, have to, doit, doivent,
      devra, devront, obligatoire*, prévoir, deve, devono, dovrà, dovranno, obbligatori*, prevedere, debe, deben, deberá*,
      obligatori*, muss, müssen, soll, sollen, vorzusehen]
  every: [all, each, every, both, tous, toutes, chaque, tutti, tutte, ogni, entramb*, todos, todas, cada, ambos, alle, allen,
      jede*, beide*, sämtliche]
  # What follows says where, or what for.
  place: [for, at, in, of, on, near, from, feeding, serving, supplying, to feed, to serve, to supply, pour, dans, sur, chez, de,
      du, des, d, au, aux, en, per, presso, di, del, della, dello, dell, nel, nella, al, alla, para, für, im, bei, beim, am,
      zum, zur, von, vom, destinati a, destinato a, destinés à, destiné à]
  of: [of, di, de]
  from: [from, depuis, dal, dalla, desde, vom]
  for: [for, pour, per, para, für]
  any_valve: [valve, valves, vanne, vannes, valvola, valvole, válvula, válvulas, ventil]
  # Before a number of regulators.
  wanting: [need, needs, require, want, order, quote, supply, x, n, nr, "no", faut, besoin, servono, occorrono, necesitamos,
      benötigen, brauchen]
  product: [valve, valves, reg, regs, prv, prvs, pressure regul*, pressure reduc*, vanne, vannes, valvola, valvole, válvula*,
      ventil*, "*druckregel*", "*regler*"]
  request: [quot*, offer, price*, pricing, devis, offre, prix, chiffr*, offerta, preventivo, prezzo, oferta, presupuesto,
      precio, cotiza*, "*angebot*", anbieten]
  # After one.
  of_them: [of them, of these, of those, of, required, needed, exemplaires, esemplari]
  # They ask nothing by themselves: the small words, a letter's courtesies, and what any regulator is.
  plain: [to, der, se, as per, a, an, the, this, that, these, those, it, its, they, them, their, there, here, i, me, my, we, us,
      our, you, your, yours, he, his, she, her, who, which, what, as, per hour, so, but, also, too, just, then, now, by, into,
      is, are, was, were, be, been, being, am, will, would, can, could, do, does, has, have, had, s, d, ll, re, ve, m, get, got,
      let, know, like, looking, look, after, about, some, any, very, much, well, up, again, only, please, pls, kindly, hello,
      hi, dear, sir, sirs, madam, team, all, good, morning, afternoon, day, thanks, thank, many, advance, regards, hope,
      forward, hearing, receiving, appreciate*, grateful, pleased, glad, interested, invite*, quote, quoting, quotation, offer,
      price, prices, pricing, priced, cost, best, competitive, proposal, bid, tender, rfq, enquiry, inquiry, enquire, request*,
      send, give, provide*, supply, supplied, furnish*, need, needs, needed, require, requires, required, requirement*, want*,
      order, buy, purchase, find, see, attach*, enclosed, below, above, follow*, list, listed, table, schedule, shown, given,
      detail*, described, specified, information, info, data, item, items, scope, general, commercial, technical, conditions,
      note, notes, nb, ps, remark*, subject, fw, fwd, question*, queries, hesitate, contact, call, phone, conversation,
      discussed, further, feel free, not hesitate, if you have any, if you need, should you have, should you need, advise,
      confirm, state, stating, indicate, mention, include, includes, included, help, sorry, quick, prompt, earliest, soon,
      soonest, as soon as possible, if possible, answer*, reply, everything else, all else, rest, unchanged, first mail,
      first email, mail, email, e-mail, message, yes, ok, new, replacement, replace*, replacing, suitable one, one, ones, unit,
      units, set, sets, complete, equipped, fitted, assembly, type, kind, model, make, valve, valves, gas, fluid, medium,
      service, duty, use, used, application, size, sizes, sized, select*, determined, rating, class, connection*, ends, body,
      made, material, accessories, options, device, protection, safety, pilot operated, pilot-operated, pilot gas,
      direct acting, self-actuated, self-operated, self-contained, spring loaded, industrial, main, reg, regs, prv, prvs, pcv,
      press, pressure regul*, pressure reduc*, pressure control, reducing, regulating, reduction, let-down, letdown, sweet, dry,
      clean, filtered, treated, odorised, odorized, non-corrosive, saturated, mains, take, takes, comes, come, runs, run at,
      varies, vary, ranges, ranging, anywhere, depending, hold, keep, maintain, operate*, working, full load, tag,
      "no longer get", according to, accordance, compliant, comply, complying, le, la, les, l, un, une, ce, cet, cette, ces, ci,
      il, elle, nous, vous, je, j, on, notre, nos, votre, vos, son, sa, ses, qui, que, qu, ne, n, y, est, sont, sera, seront,
      être, avons, avez, ont, bien, bonjour, madame, monsieur, messieurs, merci, remerci*, avance, veuillez, vouloir, prie,
      prions, pourriez, pouvez, souhait*, voudrions, cherch*, recherch*, besoin, faut, demande*, consult*, offre, devis, prix,
      meilleur*, chiffr*, propos*, adresser, transmettre, envoyer, faire, parvenir, communiquer, indiquer, préciser, trouver*,
      joint*, dessous, après, suivant*, caractéristiques, répondant, fourni*, objet, matériel, conforme*, selon, équipé*, muni*,
      requis*, prévu*, disposition, restons, attente, retour, cadre, nouveau, nouvel*, remplac*, vanne, gaz, fluide, corps,
      raccordement, sécurité, piloté*, sec, remarques, données, conditions commerciales, de pression, lo, gli, uno, una, questo,
      questa, vi, si, noi, nostr*, vostr*, ns, vs, che, è, sono, sarà, essere, abbiamo, ha, da, buongiorno, buonasera, salve,
      gentil*, egregi*, spett*, signori, grazie, ringrazi*, prega, preghiamo, prego, cortese*, chied*, richie*, vogliate,
      potete, serv*, occorr*, necessit*, bisogno, offerta, preventivo, quota*, prezz*, miglior*, invia*, formular*, indicare,
      allegat*, seguent*, seguito, sotto, elencat*, caratteristiche, aventi, fornit*, oggetto, presente, dotat*, complet*,
      conform*, secondo, attesa, riscontro, restiamo, nuov*, sostitu*, valvola, valvole, fluido, corpo, attacchi, pilotat*,
      secco, dati, di pressione, sì, el, los, las, unos, unas, este, esta, nuestr*, vuestr*, su, sus, es, será, ser, está, hay,
      tenemos, buenos, buenas, días, tardes, hola, estimad*, señores, gracias, agradec*, favor, por, rogamos, ruego, solicit*,
      necesit*, precis*, queremos, podrían, pueden, oferta*, presupuesto, cotiza*, precio*, mejor, remit*, enví*, indi*,
      adjunt*, siguiente*, continuación, características, suministr*, asunto, petición, equipad*, provist*, según, quedamos,
      espera, nuev*, sustitu*, válvula*, cuerpo, conexi*, pilotad*, seco, datos, de presión, die, das, den, dem, ein, eine*,
      wir, uns, unser*, sie, ihr*, ihnen, ich, mir, ist, sind, wird, werden, sein, haben, hat, aus, auf, nach, zu, als, wie,
      bitte*, erbitten, sehr, geehrte*, damen, herren, guten, hallo, dank*, vielen, voraus, benötig*, brauch*, such*, möchten,
      "*angebot*", anbieten, bieten, "*anfrage*", preis*, senden, unterbreiten, mitteilen, angeben, anbei, anlage, anhang,
      folgend*, nachfolgend*, nachstehend*, daten, betreff, aw, wg, gemäß, erforderlich, gefordert, ausgestattet, auszuführen,
      ausführung, rückfragen, fragen, verfügung, stehen, gern*, neu*, ersatz, ventil*, gehäuse, anschluss, trocken*,
      technische*, hinweise, bemerkungen, ja, submit, cordial*, distinti, freundlich*, warm, sincères, distinguées, atent*,
      left out, left that out, forgot, missed, omitted, apolog*, whom, concern, to whom it may concern, requesting, seeking,
      hereby, herewith, these two, these three, the two, the three, equipment, goods, product, products, authority, company,
      firm quot*, quoted, offered, involved, planning, plan to, intend*, currently, going, coming, heard, back, how, when,
      where, both, together, attention, assist*, support, kindest, check, mounted on, reset, manual reset, direct*, acting,
      operated, self, pilot-loaded, loaded, gas train, train, line, lines, stream, run, side, point, figures, values,
      parameters, particulars, details, process, case, cases, purpose, équipement*, appareil*, afin, ainsi, également, aussi,
      donc, par, leur*, dont, où, doit être, concern*, relati*, destiné*, envisage*, pouvoir, établir, remettre, réarmement,
      manuel, directive, ligne, unité*, li, anche, inoltre, quindi, vorre*, desider*, destinat*, relativ*, avre*, dobbiamo,
      apparecchi*, direttiva, riarmo, linea, unità, ognuno, estas, estos, reciba*, también, además, deseamos, gustaría,
      destinad*, podéis, estamos, equipo*, directiva, rearme, línea, unidad*, un saludo, siehe, unten, oben, auch, sowie, dazu,
      hierzu, hiermit, können, könnten, würden, planen, angaben, angebaut, gerät*, richtlinie, stück, je nach, stiamo, possiamo,
      à, identical, identiques, identici, idénticos, baugleich*, über, um, each one, cada uno, cada una, ognuna, scheduled,
      throughout, avere, completi, completo, completa, avoir, tener, dei, delle, varying, item code, stock code, article code]
  # What gas is used for. They ask nothing either, but may single out some of the lines.
  setting: [site*, plant*, works, factory, station*, project*, customer*, client*, boiler*, burner*, kiln*, furnace*, oven*,
      dryer*, engine*, turbine*, chp, generator*, house, room, network, grid, upgrade, extension, expansion, extending,
      building a, installing, upgrading, steam boiler*, steam generator*, steam turbine*, hot water, water bath, water heater*,
      air heater*, water treatment, waste water, open air, air liquide, air products, air freight, by air, usine*, poste*,
      projet*, chantier*, chaudière*, chaufferie*, chaudière vapeur, chaudière à vapeur, eau chaude, brûleur*, four, fours,
      réseau, rénovation, impiant*, stabilimento, cabin*, progett*, caldai*, caldaia a vapore, generatore di vapore,
      acqua calda, bruciator*, forn*, rete, planta*, fábrica, estación, proyecto*, obra, caldera*, caldera de vapor,
      agua caliente, quemador*, horno*, red, "*anlage*", "*werk*", projekt*, kunde*, "*kessel*", brenner*, "*ofen*", bhkw, netz,
      header, tank*, farm, reactor*, hospital, mill, brewery, dairy, bakery, laundry, industri*, générateur*, generador*,
      compressor*]
  # A letter's furniture.
  speech: [we, you, it, please, pls, kindly, is, are, was, were, has, have, will, can, need, needs, nous, vous, je, merci,
      veuillez, est, sont, sera, faut, noi, vi, sono, prega, chiediamo, serve, es, son, está, hay, rogamos, necesitamos, wir,
      bitte, ist, sind, wird, werden, i am, i need, i would, i'd, i have]
  greeting: [dear, hi, hello, good morning, good afternoon, good day, attention, attn, fao, bonjour, madame, monsieur,
      messieurs, buongiorno, buonasera, salve, gentile, gentili, egregi, spett*, alla c.a., hola, buenos días, buenas, estimad*,
      muy señores, a la atención, à l'attention, sehr geehrte*, hallo, guten tag, guten morgen, liebe*, to whom it may concern,
      greetings]
  closing: [regards, rgds, sincerely, faithfully, yours truly, best wishes, thanks, thank you, cheers, respectfully,
      cordialement, cdlt, salutations, agréer, merci, bien à vous, saluti, cordialmente, grazie, saludo*, atentamente, gracias,
      grüße*, gruß, gruss, grüsse*, mfg, danke, thank*, bonne journée, buona giornata, nice day, schönen tag]
  disclaimer: [confidential*, addressee*, intended recipient*, intended solely, in error, privileged, virus*, not be copied,
      registered in, registered office, company no, company number, vat no, vat reg*, all rights, copyright, property of,
      proprietary, uncontrolled, before printing, consider the environment, without signature, computer generated,
      electronically, sent from, get outlook, confidentiel*, destinataire*, au capital, rcs, siret, siren, tva intra*,
      propriété de, envoyé de*, riservat*, ai sensi, gdpr, p.iva, partita iva, cap soc, capitale sociale, rea, proprietà di,
      inviato da, confidencial*, destinatari*, protección de datos, registro mercantil, nif, propiedad de, enviado desde,
      vertraulich*, amtsgericht, hrb, ust-id*, geschäftsführ*, handelsregister, sitz der gesellschaft, iban, maschinell,
      ohne unterschrift, eigentum, gesendet von, von meinem, reproduction, riproduzione, reproducción, schutzvermerk,
      vervielfältig*, internal use, rgpd, dsgvo, privacy, privacidad, datenschutz*, données personnelles, sus datos,
      sus derechos, no signature, before you print, non stampare, prima di stampare, imprimer, imprimir, ausdruck*, drucken,
      in confidence, reprodu*, equal opportunity]
  this_message: [this e-mail, this email, this message, ce message, ce courriel, questo messaggio, questa e-mail, este mensaje,
      este correo, diese e-mail, diese nachricht]
  approval: [prepared, checked, approved, drawn, reviewed, signed, signature, authorised, authorized, issued, originator, chk,
      chkd, appd, apvd, rev, revision, établi, rédigé, vérifié, approuvé, visa, indice, émis, redatto, preparato, verificato,
      controllato, approvato, emesso, firma, firmato, realizado, elaborado, preparado, revisado, aprobado, firmado, fdo,
      erstellt, bearbeitet, bearbeiter, geprüft, freigegeben, freigabe, stand, gez, app, emitido, emisión, compiled, elabor*,
      revis*, autoriz*, aprob*, compilato, issue, ind, printed, raised, requested]
  company: [ltd, limited, plc, llc, llp, inc, corp, corporation, co, company, cooperative, utilities, fze, pvt, pty, gmbh, ag,
      kg, stadtwerke, sas, sa, s.a., sarl, régie, spa, s.p.a., srl, s.r.l., snc, s.n.c., sl, s.l., s.l.u., s.a.u., bv, b.v., nv,
      sdn, bhd, pte, uab, oy, ab, aps, kft, sro]
  # They name the enquiry itself, or one of its papers.
  enquiry: [rfq, rfp, itt, itb, request for quot*, request for proposal, quote request, quotation request, invitation to,
      enquiry, inquiry, tender, bid, requisition, mr, pr, purchase req*, our ref*, ref, reference, consultation,
      demande de prix, demande de devis, appel d'offres, n/réf, nos réf*, notre réf*, réf, da, rdo, rda, richiesta di offerta,
      richiesta d'offerta, richiesta offerta, richiesta, ns rif, rif, prot, gara, petición de oferta, solicitud de oferta,
      solicitud, petición, licitación, expediente, n/ref, referencia, "*anfrage*", ausschreibung, unser zeichen, vergabe*,
      riferimento, job, our order, purchase order, bon de commande, ordine di acquisto, orden de compra, bestellung,
      solicitud de cotización, solicitud de presupuesto, pedido de cotización, quote no, quotation no]
  vague: [ref, reference, réf, rif, referencia, da, mr, pr, prot, bid, job, riferimento]
  yours: [your, votre, vos, v, vs, vostr*, su, s, ihr*]
  an_item: [item, items, pos, position*, poste, postes, posizion*, voce, partida*, posición, posiciones]
  section: [terms, conditions, commercial, general, technical, requirements, notes, and, delivery, documentation, documents,
      condizioni, commerciali, generali, condiciones, comerciales, generales, commerciales, générales, bedingungen,
      kaufmännische, allgemeine, exigences, requisiti, requisitos, anforderungen, observaciones, observations, complémentaires, additional, remarks, note, notas]
  paper: [data sheet*, datasheet*, specification sheet, list, schedule, index, bill, boq, bill of, scope of, programme, program,
      cover, fiche, liste, bordereau, foglio, scheda, elenco, computo, hoja, listado, lista, "*datenblatt*", "*liste*",
      leistungsverzeichnis, document no, doc no, spec no]
  postscript: [ps, p.s., pps, nb, n.b., pd, p.d., note]
  wrote: [wrote, a écrit, ha scritto, escribió, schrieb, original message, forwarded message, message d'origine,
      message transféré, messaggio originale, messaggio inoltrato, mensaje original, mensaje reenviado, ursprüngliche nachricht,
      weitergeleitete nachricht]
  # The lines that open a quoted message.
  mail_from: [from, de, da, von]
  mail_field: [sent, date, to, cc, envoyé, à, inviato, data, a, enviado, enviado el, fecha, para, gesendet, datum, an]
  mail_subject: [subject, objet, oggetto, asunto, betreff]
  sender: [company, customer, client, purchaser, from, société, cliente, azienda, committente, empresa, firma, kunde,
      auftraggeber, organization, organisation]
  contact: [contact, contact person, buyer, requested by, interlocuteur, acheteur, affaire suivie par, referente, contatto,
      contacto, persona de contacto, ansprechpartner*, sachbearbeiter*, einkäufer*]
  role: [manager, engineer, officer, buyer, director, supervisor, coordinator, lead, head, purchasing, procurement, sales,
      department, dept, estimator, owner, technician, agent, specialist, responsable, ingénieur, chargé*, acheteur, service,
      achats, ufficio, acquisti, responsabile, tecnico, dpto, departamento, compras, jefe, ingeniero, "*einkauf*", "*leiter*",
      "*leitung*", abteilung, oficina]
  vendor: [vendor*, supplier*, bidder*, tenderer*, manufacturer*, mfr, mfg, maker*, seller, oem, fournisseur*, constructeur,
      fabricant, soumissionnaire, fornitore, costruttore, offerente, proveedor, fabricante, suministrador, ofertante,
      hersteller*, lieferant*, bieter*, anbieter*]
words:
  # As an option or a fluid, one of these counts only beside the option's name.
  everyday: [open, close, closed, manual, remote, metric, imperial, zinc, inline, in-line, on request, heater, filter, tubes,
      steel, iron, SA, CS, SS, FC, FO, FF, RJ, D, A, gas, liquid, gaz, fonte, fermé, fermeture, ouvert, ouverture, manuel,
      filtre, réchauffeur, aperto, chiuso, manuale, filtro, riscaldatore, abierto, cerrado, calentador, offen, geschlossen,
      manuell, heizung, stahl, en ligne, in linea, en línea, duplex, range, due, sei, sept, dos, four, sécurité]
  # Any device that is part of the regulator, whatever the maker calls it.
  built_in: [integral, internal, integrated, built-in, inbuilt, incorporated, intégré, intégrée, incorporé, incorporée, interne,
      incorporato, incorporata, integrato, integrata, interno, incorporado, incorporada, integrado, integrada, integriert,
      integrierte, integriertem, integrierter, integriertes, eingebaut, eingebautem, eingebauter]
  # Headers of descriptions that list parts, where a word that is not known may be another part.
  accessories: [accessories, options, accessoires, accessori, accesorios, zubehör]
  # A full stop after one of these ends no sentence.
  abbreviations: [min, max, approx, appr, ca, env, aprox, "no", nos, nr, ref, réf, rif, pos, qty, temp, press, oper, op, nom,
      norm, rev, doc, dwg, mfr, std, incl, inkl, excl, acc, vs, ns, tel, tél, mr, mrs, ms, dr, dpto, dept, reg, art, cert, spec,
      deliv, fig, gem, zul, bzw, ggf, evtl, spett, prot, sig, cant, amb, sp, mol, att, attn, pvt, co, pte, pty, mod, idnr]
  # Before a noise limit.
  linking: [is, are, of, at, be, will, shall, must, should, to, est, sera, de, doit, è, di, deve, es, será, debe, ist, beträgt,
      von, muss]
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
