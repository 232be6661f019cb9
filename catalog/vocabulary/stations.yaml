# How customers write of streams, noise, safety codes and devices that they provide themselves.
format: 1

headers:
  streams: [duty streams, operating streams, active streams, no of working streams, number of working streams, working runs,
            rampes en service, linee attive, líneas activas, betriebsschienen, arbeitsschienen]
  standby: [stand-by, standby stream, stand-by stream, stand-by streams, spare stream, spare streams, no of standby streams,
      number of standby streams, standby runs, secours, ligne de secours, rampe de secours, linea di riserva, línea de reserva,
      reserveschiene, reserveschienen]
  noise_limit: [max noise, maximum noise, allowable noise, allowable noise level, allowable sound level, allowable SPL,
      allowed noise, permissible noise, permissible noise level, noise level limit, sound level limit, SPL limit,
      bruit admissible, niveau sonore admissible, limite sonore, rumorosità ammessa, rumore ammesso, limite di rumorosità,
      ruido admisible, nivel sonoro admisible, zulässiger schallpegel, zulässiger schalldruckpegel, schallgrenzwert,
      lärmgrenzwert]
  safety_code: [safety standard, protection code, overpressure protection code, norme de sécurité, codice di sicurezza,
                norma de seguridad, sicherheitsnorm, sicherheitsregelwerk]
  external_protection: [protection by others, overpressure protection by others, external overpressure protection,
                        external safety devices, protection externe, protection hors fourniture, protezione esterna,
                        protección externa, externe absicherung, bauseitige absicherung, bauseitige sicherheitseinrichtungen]

# A value that the field cannot take is carried, and asked about. A number of streams may include the standby.
weak_headers:
  streams: [no of streams, number of streams, nr of streams, total streams, no of runs, number of runs, no of trains,
      number of trains, redundancy, stream arrangement, stream configuration, duty/standby, sparing, nombre de lignes,
      nb de lignes, nombre de rampes, redondance, numero di linee, n linee, ridondanza, número de líneas, n líneas, redundancia,
      anzahl schienen, anzahl regelschienen, schienen, schienenzahl, redundanz, configuration, arrangement, configurazione,
      configuración, konfiguration, anordnung]
  noise_limit: [noise, noise level, sound level, sound pressure level, SPL, LpA, bruit, niveau sonore, niveau de bruit,
                niveau de pression acoustique, rumore, rumorosità, livello sonoro, livello di rumore, ruido, nivel sonoro,
                nivel de ruido, schallpegel, schalldruckpegel, geräuschpegel, lärmpegel]
  safety_code: [design code, design standard, applicable code, applicable standard, station code, station standard, standard,
                norme, norme applicable, code de conception, norma, normativa, norma di riferimento, norma applicabile,
                código de diseño, norma aplicable, regelwerk, auslegungsnorm]

words:
  # Weak headers that often stand over something else. Their other values are read as remarks.
  vague_headers: [configuration, arrangement, configurazione, configuración, konfiguration, anordnung]
  streams: [stream, streams, run, runs, train, trains, ligne, lignes, rampe, rampes, linea, linee, línea, líneas, schiene,
            schienen, regelschiene, regelschienen]
  # Beside an arrangement, they add nothing to it.
  arranged: [configuration, arrangement, arranged, redundancy, redundant, capacity, each, parallel, in parallel, lines,
      redondance, en parallèle, configurazione, ridondanza, in parallelo, configuración, redundancia, en paralelo, redundanz,
      ausführung]
  working: [duty, working, operating, running, active, in service, W, D, service, en service, en marche, marche, normal, servizio,
            in servizio, in esercizio, servicio, en servicio, en operación, betrieb, in betrieb]
  standby: [standby, stand-by, stand by, on standby, backup, back-up, installed spare, S, secours, en secours, de secours,
      riserva, di riserva, in riserva, reserva, de reserva, en reserva, reserve, in reserve]
  # For the stores: a regulator, but no stream.
  spare: [spare, spares, spare for stores, spare for stock, for stores, for stock, loose spare, rechange, de rechange,
      en rechange, scorta, di scorta, di ricambio, repuesto, de repuesto, ersatz, als ersatz, ersatzgerät]
  pairs: [pair, pairs, paire, paires, coppia, coppie, par, pares, paar]
  # Before a noise limit.
  at_most: [below, under, less than, lower than, not exceed, not to exceed, not exceeding, not above, no more than, limited to,
      limit, allowable, inférieur à, moins de, limité à, ne doit pas dépasser, inferiore a, non superiore a, inferior a,
      menor de, no superior a, unter, höchstens, kleiner als]
  at_distance: [at, à, a, in, bei]
  metres: [m, metre, metres, meter, meters, mètre, mètres, metro, metri, metros]
  feet: [ft, foot, feet]
  distance: [distance, away, de distance, di distanza, de distancia, abstand, entfernung]
  by_others: [by others, by client, by the client, by customer, by the customer, by purchaser, by buyer, by owner,
      hors fourniture, par le client, par d'autres, à la charge du client, a cura del cliente, a cura di terzi,
      a carico del cliente, di terzi, por otros, por terceros, por el cliente, a cargo del cliente, bauseits, bauseitig,
      kundenseitig]
  # They name a slam shut, but also a plain stop valve, which protects nothing.
  stop_valves: [shut-off valve, válvula de bloqueo]
