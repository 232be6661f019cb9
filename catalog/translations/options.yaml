# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  range {{ value }}:
    fr: plage {{ value }}
    es: rango {{ value }}
    it: campo {{ value }}
    de: Bereich {{ value }}
  flanges are rated at the warmer of fluid and ambient:
    fr: la tenue des brides est prise à la plus élevée des deux températures, celle du fluide ou l'ambiante
    es: las bridas se evalúan a la mayor temperatura, del fluido o ambiente
    it: le flange sono valutate alla maggiore tra temperatura del fluido e ambiente
    de: Flansche werden nach der höheren von Medien- und Umgebungstemperatur bewertet
  nominal pressure:
    fr: pression nominale
    es: presión nominal
    it: pressione nominale
    de: Nenndruck
  group 1.1:
    fr: groupe 1.1
    es: grupo 1.1
    it: gruppo 1.1
    de: Gruppe 1.1
  group 1.2:
    fr: groupe 1.2
    es: grupo 1.2
    it: gruppo 1.2
    de: Gruppe 1.2
  group 1.3 (not checked against a copy):
    fr: groupe 1.3 (non vérifié dans le texte de la norme)
    es: grupo 1.3 (no cotejado con un ejemplar)
    it: gruppo 1.3 (non verificato su una copia)
    de: Gruppe 1.3 (nicht am Normtext geprüft)
  class 150 (not checked against a copy):
    fr: classe 150 (non vérifié dans le texte de la norme)
    es: clase 150 (no cotejado con un ejemplar)
    it: classe 150 (non verificato su una copia)
    de: Class 150 (nicht am Normtext geprüft)
  '{{ value }} body':
    fr: corps en {{ value }}
    es: cuerpo de {{ value }}
    it: corpo in {{ value }}
    de: Gehäuse aus {{ value }}
  steel:
    fr: acier
    es: acero
    it: acciaio
    de: Stahl
  ductile iron:
    fr: fonte ductile
    es: fundición nodular
    it: ghisa sferoidale
    de: Sphäroguss
  Size:
    fr: Diamètre
    es: Diámetro
    it: Diametro
    de: Nennweite
  Connection:
    fr: Raccordement
    es: Conexión
    it: Connessione
    de: Anschluss
  threaded:
    fr: taraudé
    es: roscada
    it: filettata
    de: mit Gewinde
  Flange facing:
    fr: Face de bride
    es: Cara de brida
    it: Faccia della flangia
    de: Flanschdichtfläche
  raised face:
    fr: face surélevée
    es: cara con resalte
    it: faccia a risalto
    de: mit Dichtleiste
  ring-type joint:
    fr: joint annulaire
    es: junta de anillo
    it: giunto ad anello
    de: mit Ringnut
  flat face:
    fr: face plate
    es: cara plana
    it: faccia piana
    de: glatte Dichtfläche
  Failure mode:
    fr: Mode de défaillance
    es: Modo de falla
    it: Modo di guasto
    de: Ausfallverhalten
  fail close:
    fr: fermé en défaut
    es: cierra en falla
    it: chiude per guasto
    de: bei Ausfall geschlossen
  fail open:
    fr: ouvert en défaut
    es: abre en falla
    it: apre per guasto
    de: bei Ausfall offen
  Pilot adjustment:
    fr: Réglage du pilote
    es: Ajuste del piloto
    it: Regolazione del pilota
    de: Pilotverstellung
  pilot adjustment {{ value }}:
    fr: réglage du pilote {{ value }}
    es: ajuste del piloto {{ value }}
    it: regolazione del pilota {{ value }}
    de: Pilotverstellung {{ value }}
  monitor {{ value }}:
    fr: monitor {{ value }}
    es: monitor {{ value }}
    it: monitor {{ value }}
    de: Monitorregler {{ value }}
  built-in emergency regulator:
    fr: régulateur de secours intégré
    es: regulador de emergencia integrado
    it: regolatore di emergenza incorporato
    de: eingebautes Notregelgerät
  in-line:
    fr: en ligne
    es: en línea
    it: in linea
    de: Inline
  in-line monitor:
    fr: monitor en ligne
    es: monitor en línea
    it: monitor in linea
    de: Inline-Monitorregler
  a second regulator upstream:
    fr: un second régulateur en amont
    es: un segundo regulador aguas arriba
    it: un secondo regolatore a monte
    de: ein zweites, vorgeschaltetes Regelgerät
  integral monitor:
    fr: monitor intégré
    es: monitor integrado
    it: monitor integrato
    de: integrierter Monitorregler
  pilot {{ value }}:
    fr: pilote {{ value }}
    es: piloto {{ value }}
    it: pilota {{ value }}
    de: Pilot {{ value }}
  picked by the maker:
    fr: choisi par le fabricant
    es: lo elige el fabricante
    it: scelto dal costruttore
    de: vom Hersteller ausgewählt
  Monitor pilot adjustment:
    fr: Réglage du pilote du monitor
    es: Ajuste del piloto del monitor
    it: Regolazione del pilota del monitor
    de: Monitorpilotverstellung
  monitor pilot adjustment {{ value }}:
    fr: réglage du pilote du monitor {{ value }}
    es: ajuste del piloto del monitor {{ value }}
    it: regolazione del pilota del monitor {{ value }}
    de: Monitorpilotverstellung {{ value }}
  manual setting:
    fr: réglage manuel
    es: ajuste manual
    it: taratura manuale
    de: Einstellung von Hand
  electric remote setting:
    fr: réglage électrique à distance
    es: ajuste eléctrico a distancia
    it: taratura elettrica a distanza
    de: elektrische Fernverstellung
  pneumatic remote setting:
    fr: réglage pneumatique à distance
    es: ajuste neumático a distancia
    it: taratura pneumatica a distanza
    de: pneumatische Fernverstellung
  smart unit for remote setting, monitoring and flow limitation:
    fr: unité intelligente de réglage, de suivi et de limitation de débit à distance
    es: unidad inteligente de ajuste, supervisión y limitación de caudal a distancia
    it: unità intelligente per taratura, monitoraggio e limitazione di portata a distanza
    de: intelligente Einheit für Fernverstellung, Überwachung und Durchflussbegrenzung
  remote:
    fr: à distance
    es: a distancia
    it: a distanza
    de: ferngesteuert
  remote pilot adjustment:
    fr: réglage du pilote à distance
    es: ajuste del piloto a distancia
    it: regolazione del pilota a distanza
    de: ferngesteuerte Pilotverstellung
  accelerator {{ value }}:
    fr: accélérateur {{ value }}
    es: acelerador {{ value }}
    it: acceleratore {{ value }}
    de: Beschleunigungsventil {{ value }}
  makes the monitor take over faster:
    fr: accélère la reprise par le monitor
    es: acelera la entrada del monitor
    it: accelera l'intervento del monitor
    de: lässt den Monitorregler schneller übernehmen
  slam shut {{ value }}:
    fr: clapet de sécurité {{ value }}
    es: válvula de bloqueo {{ value }}
    it: valvola di blocco {{ value }}
    de: SAV {{ value }}
  built-in safety shut-off valve:
    fr: clapet de sécurité intégré
    es: válvula de seguridad integrada
    it: valvola di blocco incorporata
    de: eingebautes Sicherheitsabsperrventil
  integral:
    fr: intégré
    es: integrado
    it: integrato
    de: integriert
  integral slam shut:
    fr: clapet de sécurité intégré
    es: válvula de bloqueo integrada
    it: valvola di blocco integrata
    de: integriertes SAV
  pressure switch {{ value }}:
    fr: pressostat {{ value }}
    es: presostato {{ value }}
    it: pressostato {{ value }}
    de: Kontrollgerät {{ value }}
  Slam shut limit switch:
    fr: Fin de course du clapet
    es: Final de carrera del bloqueo
    it: Finecorsa del blocco
    de: SAV-Endschalter
  limit switch:
    fr: fin de course
    es: final de carrera
    it: finecorsa
    de: Endschalter
  Slam shut remote trip:
    fr: Déclenchement à distance du clapet
    es: Disparo remoto del bloqueo
    it: Sgancio a distanza del blocco
    de: SAV-Fernauslösung
  remote trip:
    fr: déclenchement à distance
    es: disparo remoto
    it: sgancio a distanza
    de: Fernauslösung
  silencer {{ value }}:
    fr: silencieux {{ value }}
    es: silenciador {{ value }}
    it: silenziatore {{ value }}
    de: Schalldämpfer {{ value }}
  absorbs noise at its source:
    fr: absorbe le bruit à sa source
    es: absorbe el ruido en su origen
    it: assorbe il rumore alla fonte
    de: dämpft den Schall an der Quelle
  internal:
    fr: interne
    es: interno
    it: interno
    de: innenliegend
  internal silencer:
    fr: silencieux interne
    es: silenciador interno
    it: silenziatore interno
    de: innenliegender Schalldämpfer
  Pilot filter:
    fr: Filtre du pilote
    es: Filtro del piloto
    it: Filtro del pilota
    de: Pilotfilter
  filter {{ value }}:
    fr: filtre {{ value }}
    es: filtro {{ value }}
    it: filtro {{ value }}
    de: Filter {{ value }}
  extra filter for the pilot circuit:
    fr: filtre additionnel du circuit pilote
    es: filtro adicional del circuito piloto
    it: filtro supplementare del circuito pilota
    de: zusätzlicher Filter für den Pilotkreis
  '{{ value }} fittings':
    fr: raccords en {{ value }}
    es: racores de {{ value }}
    it: raccordi in {{ value }}
    de: Verschraubungen in {{ value }}
  zinc-plated steel:
    fr: acier zingué
    es: acero cincado
    it: acciaio zincato
    de: Stahl verzinkt
  stainless steel:
    fr: acier inoxydable
    es: acero inoxidable
    it: acciaio inossidabile
    de: Edelstahl
  Tubing:
    fr: Tubes
    es: Tubos
    it: Tubi
    de: Verrohrung
  '{{ value }} tubing':
    fr: tubes {{ value }}
    es: tubos {{ value }}
    it: tubi {{ value }}
    de: Verrohrung {{ value }}
  metric:
    fr: métriques
    es: métricos
    it: metrici
    de: metrisch
  imperial:
    fr: en pouces
    es: en pulgadas
    it: in pollici
    de: zöllig
  Pre-regulator:
    fr: Prérégulateur
    es: Prerregulador
    it: Preriduttore
    de: Vorregler
  pre-regulator {{ value }}:
    fr: prérégulateur {{ value }}
    es: prerregulador {{ value }}
    it: preriduttore {{ value }}
    de: Vorregler {{ value }}
  for the pilot circuit at a high differential:
    fr: pour le circuit pilote sous forte pression différentielle
    es: para el circuito piloto con alta presión diferencial
    it: per il circuito pilota ad alta pressione differenziale
    de: für den Pilotkreis bei hohem Differenzdruck
  Position switches:
    fr: Contacts de position
    es: Contactos de posición
    it: Contatti di posizione
    de: Stellungsschalter
  position switches:
    fr: contacts de position
    es: contactos de posición
    it: contatti di posizione
    de: Stellungsschalter
  Position transmitter:
    fr: Transmetteur de position
    es: Transmisor de posición
    it: Trasmettitore di posizione
    de: Stellungsgeber
  position transmitter:
    fr: transmetteur de position
    es: transmisor de posición
    it: trasmettitore di posizione
    de: Stellungsgeber
  Pilot heating cable:
    fr: Câble chauffant du pilote
    es: Cable calefactor del piloto
    it: Cavo scaldante del pilota
    de: Pilotheizkabel
  heating cable:
    fr: câble chauffant
    es: cable calefactor
    it: cavo scaldante
    de: Heizkabel
  Pilot heater PPH200:
    fr: Réchauffeur de pilote PPH200
    es: Calentador del piloto PPH200
    it: Riscaldatore del pilota PPH200
    de: Pilotheizung PPH200
  heater PPH200:
    fr: réchauffeur PPH200
    es: calentador PPH200
    it: riscaldatore PPH200
    de: Heizung PPH200
  Antifreeze ATF 15:
    fr: Antigel ATF 15
    es: Anticongelante ATF 15
    it: Antigelo ATF 15
    de: Frostschutz ATF 15
  antifreeze ATF 15:
    fr: antigel ATF 15
    es: anticongelante ATF 15
    it: antigelo ATF 15
    de: Frostschutz ATF 15
  range {{ value }} barg:
    fr: plage {{ value }} barg
    es: rango {{ value }} barg
    it: campo {{ value }} barg
    de: Bereich {{ value }} barg
  seat {{ value }}:
    fr: siège {{ value }}
    es: asiento {{ value }}
    it: sede {{ value }}
    de: Sitz {{ value }}
  Fluoraz:
    fr: Fluoraz
    es: Fluoraz
    it: Fluoraz
    de: Fluoraz
  Viton:
    fr: Viton
    es: Viton
    it: Viton
    de: Viton
  Cg limiter:
    fr: Limiteur de Cg
    es: Limitador de Cg
    it: Limitatore di Cg
    de: Cg-Begrenzer
