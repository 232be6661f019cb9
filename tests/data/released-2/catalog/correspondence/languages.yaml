# Words that give away the language of an enquiry. Case and accents do not matter.
# A word that is listed for several languages is shared between them.
format: 1

languages:
  en: [the, and, with, for, of, is, are, we, please, shall, all, each, dear, regards, thanks, quote, inlet, outlet, pressure,
       flow, size, qty, quantity, remarks, fluid, temperature, steam, upstream, downstream, body, valve, regulator, regulators,
       required, set, shut, "yes", family, rating, supply, load]
  fr: [le, les, des, du, et, avec, pour, est, sont, nous, vous, merci, bonjour, cordialement, veuillez, devis, une, pression,
       amont, aval, entrée, sortie, débit, repère, qté, quantité, fluide, gaz, naturel, vapeur, détendeur, détendeurs,
       régulateur, régulateurs, modèle, taille, diamètre, corps, raccordement, remarques, désignation, oui, consigne, mini,
       maxi, clapet, sécurité, famille]
  es: [el, los, las, del, con, para, por, una, que, gracias, saludos, estimados, rogamos, oferta, necesitamos, presión, entrada,
       salida, caudal, cantidad, cant, fluido, regulador, reguladores, válvula, modelo, tamaño, cuerpo, conexión, servicio,
       observaciones, temperatura, aguas, etiqueta, partida, uds, bloqueo, notas, diámetro]
  it: [il, gli, di, del, della, con, una, che, sono, grazie, saluti, buongiorno, cordiali, offerta, richiesta, pressione,
       ingresso, entrata, uscita, monte, valle, portata, quantità, qtà, sigla, fluido, metano, naturale, vapore, regolatore,
       regolatori, riduttore, valvola, modello, corpo, attacchi, servizio, temperatura, blocco, taratura, diametro]
  de: [der, die, das, und, mit, für, ist, sind, wir, bitte, sehr, grüßen, angebot, anfrage, druck, eingangsdruck,
       ausgangsdruck, vordruck, hinterdruck, durchfluss, volumenstrom, menge, anzahl, stück, erdgas, dampf, regler, nennweite,
       gehäuse, anschluss, bemerkung, bemerkungen, temperatur, bezeichnung, messstelle, ja, nein, sav]
