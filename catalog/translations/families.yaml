# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  ; special versions are offered for blends and for pure hydrogen:
    fr: ' ; des versions spéciales existent pour les mélanges et l''hydrogène pur'
    es: ; hay versiones especiales para mezclas y para hidrógeno puro
    it: ; esistono versioni speciali per miscele e per idrogeno puro
    de: ; für Gemische und für reinen Wasserstoff werden Sonderausführungen angeboten
  ' The heating that is fitted warms the pilot circuit only.':
    fr: ' Le réchauffage prévu n''agit que sur le circuit pilote.'
    es: ' La calefacción prevista solo calienta el circuito del piloto.'
    it: ' Il riscaldamento previsto scalda solo il circuito pilota.'
    de: ' Die eingebaute Heizung erwärmt nur den Pilotkreis.'
  ' The PPH200 heater and the heating cable are options, but warm the pilot circuit only.':
    fr: ' Le réchauffeur PPH200 et le câble chauffant sont proposés en option, mais n''agissent que sur le circuit pilote.'
    es: ' El calentador PPH200 y el cable calefactor son opcionales, pero solo calientan el circuito del piloto.'
    it: ' Il riscaldatore PPH200 e il cavo scaldante sono opzionali, ma scaldano solo il circuito pilota.'
    de: ' Die Heizung PPH200 und das Heizkabel sind als Option erhältlich, erwärmen aber nur den Pilotkreis.'
  up to 2.5, depending on conditions:
    fr: jusqu'à 2,5, selon les conditions
    es: hasta 2,5, según las condiciones
    it: fino a 2,5, secondo le condizioni
    de: bis zu 2,5, je nach Betriebsbedingungen
  up to 10, depending on conditions:
    fr: jusqu'à 10, selon les conditions
    es: hasta 10, según las condiciones
    it: fino a 10, secondo le condizioni
    de: bis zu 10, je nach Betriebsbedingungen
  Cast steel ASTM A352 LCB:
    fr: Acier moulé ASTM A352 LCB
    es: Acero fundido ASTM A352 LCB
    it: Acciaio fuso ASTM A352 LCB
    de: Stahlguss ASTM A352 LCB
  Forged steel ASTM A350 LF2:
    fr: Acier forgé ASTM A350 LF2
    es: Acero forjado ASTM A350 LF2
    it: Acciaio forgiato ASTM A350 LF2
    de: Schmiedestahl ASTM A350 LF2
  AISI 416 with vulcanised rubber:
    fr: AISI 416 avec caoutchouc vulcanisé
    es: AISI 416 con caucho vulcanizado
    it: AISI 416 con gomma vulcanizzata
    de: AISI 416 mit aufvulkanisiertem Gummi
  The in-line monitor is a second regulator, usually placed upstream.:
    fr: Le monitor en ligne est un second régulateur, généralement monté en amont.
    es: El monitor en línea es un segundo regulador, por lo general aguas arriba.
    it: Il monitor in linea è un secondo regolatore, di solito posto a monte.
    de: Der Inline-Monitorregler ist ein zweites Regelgerät, das meist vorgeschaltet wird.
  Face to face, without the monitor:
    fr: Face à face, sans le monitor
    es: Entre caras, sin el monitor
    it: Scartamento, senza il monitor
    de: Baulänge, ohne Monitorregler
  Weight, without the monitor:
    fr: Poids, sans le monitor
    es: Peso, sin el monitor
    it: Peso, senza il monitor
    de: Gewicht, ohne Monitorregler
  The lettered dimensions are those of one regulator. Those of the pair are not published.:
    fr: Les cotes repérées par des lettres sont celles d'un seul régulateur. Celles de l'ensemble ne sont pas publiées.
    es: Las cotas con letras son las de un solo regulador. Las del conjunto no están publicadas.
    it: Le quote con lettere sono quelle di un solo regolatore. Quelle dell'insieme non sono pubblicate.
    de: Die mit Buchstaben bezeichneten Maße gelten für ein einzelnes Regelgerät. Die Maße des Gerätepaars sind nicht veröffentlicht.
  Direct-acting pressure reducing valve:
    fr: Détendeur à action directe
    es: Válvula reductora de presión de acción directa
    it: Riduttore di pressione ad azione diretta
    de: Direkt wirkendes Druckminderventil
  Sizes and connections:
    fr: Diamètres et raccords
    es: Diámetros y conexiones
    it: Diametri e connessioni
    de: Nennweiten und Anschlüsse
  ; for lower temperatures, consult the maker:
    fr: ' ; pour des températures inférieures, consultez le fabricant'
    es: ; para temperaturas inferiores, consulte al fabricante
    it: ; per temperature inferiori, consultare il costruttore
    de: ; fragen Sie für tiefere Temperaturen beim Hersteller nach
  Reduced pressure ranges:
    fr: Plages de pression détendue
    es: Rangos de presión reducida
    it: Campi di pressione ridotta
    de: Minderdruckbereiche
  Permitted reduction ratio:
    fr: Ratio de réduction permis
    es: Relación de reducción admisible
    it: Rapporto di riduzione ammesso
    de: Zulässiges Reduktionsverhältnis
  Recommended velocities:
    fr: Vitesses recommandées
    es: Velocidades recomendadas
    it: Velocità consigliate
    de: Empfohlene Strömungsgeschwindigkeiten
  Sizing and selection:
    fr: Dimensionnement et sélection
    es: Dimensionamiento y selección
    it: Dimensionamento e selezione
    de: Dimensionierung und Auswahl
  Pressure and temperature limits:
    fr: Limites de pression et de température
    es: Límites de presión y temperatura
    it: Limiti di pressione e temperatura
    de: Druck- und Temperaturgrenzen
  Body design rating:
    fr: Classe de pression du corps
    es: Clase de diseño del cuerpo
    it: Classe di progetto del corpo
    de: Druckstufe des Gehäuses
  Hydraulic test pressure:
    fr: Pression d'épreuve hydraulique
    es: Presión de prueba hidráulica
    it: Pressione di prova idraulica
    de: Hydraulischer Prüfdruck
  at most {{ test_pressure }}:
    fr: au plus {{ test_pressure }}
    es: como máximo {{ test_pressure }}
    it: al massimo {{ test_pressure }}
    de: höchstens {{ test_pressure }}
  Kv values:
    fr: Valeurs de Kv
    es: Valores de Kv
    it: Valori di Kv
    de: Kv-Werte
  Kv for close control (80 %):
    fr: Kv pour une régulation fine (80 %)
    es: Kv para regulación fina (80 %)
    it: Kv per regolazione fine (80 %)
    de: Kv für genaue Regelung (80 %)
  Seat leakage:
    fr: Fuite au siège
    es: Fuga en el asiento
    it: Perdita alla sede
    de: Sitzleckage
  at most 0.05 % of the maximum Kv:
    fr: au plus 0,05 % du Kv maximum
    es: como máximo 0,05 % del Kv máximo
    it: al massimo 0,05 % del Kv massimo
    de: höchstens 0,05 % des maximalen Kv
  Body, spring housing, seat, plug, adjusting screw:
    fr: Corps, carter de ressort, siège, obturateur, vis de réglage
    es: Cuerpo, carcasa del resorte, asiento, obturador, tornillo de ajuste
    it: Corpo, custodia molla, sede, otturatore, vite di regolazione
    de: Gehäuse, Federhaube, Ventilsitz, Stellglied, Einstellschraube
  Cap, piston, top spring plate:
    fr: Chapeau, piston, plateau supérieur de ressort
    es: Tapón, pistón, plato superior del resorte
    it: Cappello, pistone, piattello superiore della molla
    de: Kappe, Kolben, oberer Federteller
  Stainless steel 1.4571 (316Ti):
    fr: Acier inoxydable 1.4571 (316Ti)
    es: Acero inox. 1.4571 (316Ti)
    it: Acciaio inox 1.4571 (316Ti)
    de: Edelstahl 1.4571 (316Ti)
  Spring:
    fr: Ressort
    es: Resorte
    it: Molla
    de: Feder
  Stainless steel 1.4310 (near 301):
    fr: Acier inoxydable 1.4310 (proche du 301)
    es: Acero inox. 1.4310 (similar al 301)
    it: Acciaio inox 1.4310 (simile al 301)
    de: Edelstahl 1.4310 (ähnlich 301)
  V-band clamp:
    fr: Collier en V
    es: Abrazadera en V
    it: Fascetta a V
    de: V-Band-Schelle
  Stainless steel, 300 series:
    fr: Acier inoxydable, série 300
    es: Acero inox., serie 300
    it: Acciaio inox, serie 300
    de: Edelstahl, Serie 300
  Spring clip:
    fr: Clip de ressort
    es: Clip del resorte
    it: Fermo della molla
    de: Federklammer
  Stainless steel 1.4301 (304):
    fr: Acier inoxydable 1.4301 (304)
    es: Acero inox. 1.4301 (304)
    it: Acciaio inox 1.4301 (304)
    de: Edelstahl 1.4301 (304)
  Wetted metal parts:
    fr: Pièces métalliques en contact avec le fluide
    es: Piezas metálicas en contacto con el fluido
    it: Parti metalliche a contatto con il fluido
    de: Medienberührte Metallteile
  Stainless steel 1.4404, 1.4408, 1.4462:
    fr: Acier inoxydable 1.4404, 1.4408, 1.4462
    es: Acero inoxidable 1.4404, 1.4408, 1.4462
    it: Acciaio inox 1.4404, 1.4408, 1.4462
    de: Edelstahl 1.4404, 1.4408, 1.4462
  FEPM (Fluoraz):
    fr: FEPM (Fluoraz)
    es: FEPM (Fluoraz)
    it: FEPM (Fluoraz)
    de: FEPM (Fluoraz)
  FPM (Viton):
    fr: FPM (Viton)
    es: FPM (Viton)
    it: FPM (Viton)
    de: FPM (Viton)
  Flanges:
    fr: Brides
    es: Bridas
    it: Flange
    de: Flansche
  Stainless steel 1.4404 (316L):
    fr: Acier inoxydable 1.4404 (316L)
    es: Acero inox. 1.4404 (316L)
    it: Acciaio inox 1.4404 (316L)
    de: Edelstahl 1.4404 (316L)
  Diaphragm and O-ring set (parts 6, 7, 8, 9 and 16), the only spare. Order it by model, size, seat and spring range.:
    fr: Jeu de membrane et joints toriques (repères 6, 7, 8, 9 et 16), seule pièce de rechange. Précisez à la commande le modèle, le diamètre, le siège et la plage du ressort.
    es: Juego de membrana y juntas tóricas (piezas 6, 7, 8, 9 y 16), único repuesto. Indique modelo, diámetro, asiento y rango.
    it: Kit membrana e O-ring (particolari 6, 7, 8, 9 e 16), unico ricambio. Indicare modello, diametro, sede e campo.
    de: Membran- und O-Ring-Satz (Teile 6, 7, 8, 9 und 16), das einzige Ersatzteil. Geben Sie bei der Bestellung Modell, Nennweite, Sitz und Federbereich an.
  On steam, the spring housing hangs below the pipe, and a downstream sensing line is needed.:
    fr: Sur la vapeur, l'appareil se monte carter de ressort vers le bas, et une prise d'impulsion aval est nécessaire.
    es: Con vapor, la carcasa del resorte va bajo la tubería y hace falta una toma de presión aguas abajo.
    it: Con vapore, la custodia della molla va sotto la tubazione e serve una presa d'impulso a valle.
    de: Bei Dampf hängt die Federhaube unter der Rohrleitung, und eine ausgangsseitige Messleitung ist erforderlich.
  The maker's manual IM-P186-02 comes with the valve.:
    fr: La notice IM-P186-02 du fabricant est livrée avec l'appareil.
    es: El manual IM-P186-02 del fabricante acompaña a la válvula.
    it: Il manuale IM-P186-02 del costruttore accompagna la valvola.
    de: Die Anleitung IM-P186-02 des Herstellers liegt dem Ventil bei.
  The maker gives these figures as approximate.:
    fr: Selon le fabricant, ces valeurs sont approximatives.
    es: El fabricante da estos valores como aproximados.
    it: Il costruttore dà questi valori come approssimativi.
    de: Der Hersteller gibt diese Werte als ungefähre Werte an.
  offered on the maker's other slam shuts:
    fr: proposé sur les autres clapets de sécurité du fabricant
    es: se ofrece en los otros bloqueos del fabricante
    it: offerto sugli altri blocchi del costruttore
    de: wird für die anderen SAV des Herstellers angeboten
  no printed monitor pilot goes this low:
    fr: aucun pilote de monitor publié ne descend aussi bas
    es: ningún piloto de monitor publicado llega tan bajo
    it: nessun pilota monitor pubblicato scende così in basso
    de: kein aufgeführter Monitorpilot reicht so weit nach unten
  not published, so taken to start where the next smaller switch does:
    fr: plage non publiée, supposée commencer au même seuil que celle du pressostat immédiatement inférieur
    es: no publicado; se toma el mismo inicio que el presostato inferior
    it: non pubblicato; si assume lo stesso inizio del pressostato inferiore
    de: nicht veröffentlicht, daher wird dieselbe Untergrenze wie beim nächstkleineren Kontrollgerät angenommen
  up to 5; up to 1 % absolute, depending on conditions:
    fr: jusqu'à 5 ; jusqu'à 1 % absolu, selon les conditions
    es: hasta 5; hasta 1 % absoluto, según las condiciones
    it: fino a 5; fino all'1 % assoluto, secondo le condizioni
    de: bis zu 5; bis zu 1 % absolut, je nach Betriebsbedingungen
  up to 10:
    fr: jusqu'à 10
    es: hasta 10
    it: fino a 10
    de: bis zu 10
  Cast steel ASTM A216 WCB:
    fr: Acier moulé ASTM A216 WCB
    es: Acero fundido ASTM A216 WCB
    it: Acciaio fuso ASTM A216 WCB
    de: Stahlguss ASTM A216 WCB
  Ductile iron GS 400-18 ISO 1083:
    fr: Fonte ductile GS 400-18 ISO 1083
    es: Fundición nodular GS 400-18 ISO 1083
    it: Ghisa sferoidale GS 400-18 ISO 1083
    de: Sphäroguss GS 400-18 ISO 1083
  Cover:
    fr: Couvercle
    es: Tapa
    it: Coperchio
    de: Deckel
  Rolled or forged carbon steel:
    fr: Acier au carbone laminé ou forgé
    es: Acero al carbono laminado o forjado
    it: Acciaio al carbonio laminato o forgiato
    de: Gewalzter oder geschmiedeter Kohlenstoffstahl
  Technopolymer:
    fr: Technopolymère
    es: Tecnopolímero
    it: Tecnopolimero
    de: Technopolymer
  Vulcanised rubber:
    fr: Caoutchouc vulcanisé
    es: Caucho vulcanizado
    it: Gomma vulcanizzata
    de: Vulkanisierter Gummi
  Sealing ring:
    fr: Bague d'étanchéité
    es: Anillo de sellado
    it: Anello di tenuta
    de: Dichtring
  Pilot ranges and types:
    fr: Plages et types de pilotes
    es: Rangos y tipos de pilotos
    it: Campi e tipi di piloti
    de: Führungsbereiche und Typen der Piloten
  ? The adjustable AR100 restrictor sets the response time. It should drop about 0.2 bar at the least opening and 1 bar at full opening.
  : fr: Le restricteur réglable AR100 fixe le temps de réponse. Sa perte de charge doit être d'environ 0,2 bar à l'ouverture minimale et de 1 bar à pleine ouverture.
    es: El restrictor ajustable AR100 fija el tiempo de respuesta. Su caída debe ser de unos 0,2 bar con apertura mínima y 1 bar con apertura total.
    it: La valvola di laminazione AR100 determina il tempo di risposta. Deve perdere circa 0,2 bar alla minima apertura e 1 bar a piena apertura.
    de: Die einstellbare Drossel AR100 bestimmt die Ansprechzeit. Ihr Druckabfall soll bei kleinster Öffnung etwa 0,2 bar und bei voller Öffnung etwa 1 bar betragen.
  ; wider temperature ranges may be available on request:
    fr: ' ; des plages de température étendues peuvent être proposées sur demande'
    es: ; puede haber rangos de temperatura más amplios bajo pedido
    it: ; campi di temperatura più ampi possono essere disponibili su richiesta
    de: ; erweiterte Temperaturbereiche sind eventuell auf Anfrage erhältlich
  ; higher blends are offered on request:
    fr: ' ; des teneurs plus élevées sont possibles sur demande'
    es: ; se ofrecen mezclas más ricas bajo pedido
    it: ; miscele più ricche sono disponibili su richiesta
    de: ; höhere Beimischungen werden auf Anfrage angeboten
  A class given as “up to” is the best in the family. That of this build is not published.:
    fr: Une classe précédée de « jusqu'à » est la meilleure de la famille. Celle de cette version n'est pas publiée.
    es: Una clase indicada con «hasta» es la mejor de la gama. La de esta versión no está publicada.
    it: Una classe indicata con «fino a» è la migliore della gamma. Quella di questa versione non è pubblicata.
    de: Eine mit „bis zu“ angegebene Klasse ist die beste der Baureihe. Die Klasse dieser Ausführung ist nicht veröffentlicht.
  up to 1:
    fr: jusqu'à 1
    es: hasta 1
    it: fino a 1
    de: bis zu 1
  up to 2.5:
    fr: jusqu'à 2,5
    es: hasta 2,5
    it: fino a 2,5
    de: bis zu 2,5
  Competitive advantages:
    fr: Avantages compétitifs
    es: Ventajas competitivas
    it: Vantaggi competitivi
    de: Wettbewerbsvorteile
  Suits biomethane, and blends with up to {{ hydrogen_limit }} hydrogen.:
    fr: Convient au biométhane et aux mélanges contenant jusqu'à {{ hydrogen_limit }} d'hydrogène.
    es: Apto para biometano y mezclas con hasta {{ hydrogen_limit }} de hidrógeno.
    it: Adatto a biometano e miscele con idrogeno fino a {{ hydrogen_limit }}.
    de: Geeignet für Biomethan und für Gemische mit bis zu {{ hydrogen_limit }} Wasserstoff.
  Designed to EN 334.:
    fr: Conçu selon EN 334.
    es: Diseñado según EN 334.
    it: Progettato secondo EN 334.
    de: Ausgelegt nach EN 334.
  'Leakage: bubble tight, better than class VIII of ANSI/FCI 70-3.':
    fr: 'Étanchéité : zéro bulle, supérieure à la classe VIII de l''ANSI/FCI 70-3.'
    es: 'Fuga: estanco a la burbuja, mejor que la clase VIII de ANSI/FCI 70-3.'
    it: 'Tenuta: a prova di bolla, migliore della classe VIII di ANSI/FCI 70-3.'
    de: 'Leckage: blasendicht, besser als Klasse VIII nach ANSI/FCI 70-3.'
  Certified to the Pressure Equipment Directive 2014/68/EU (PED).:
    fr: Certifié selon la directive 2014/68/UE sur les équipements sous pression (DESP).
    es: Certificado según la directiva de equipos a presión 2014/68/UE (PED).
    it: Certificato secondo la direttiva sulle attrezzature a pressione 2014/68/UE (PED).
    de: Zertifiziert nach der Druckgeräterichtlinie 2014/68/EU (DGRL).
  Not PED certified in this size.:
    fr: Non certifié DESP dans ce diamètre.
    es: Sin certificado PED en este diámetro.
    it: Non certificato PED in questo diametro.
    de: In dieser Nennweite nicht nach DGRL zertifiziert.
  Zinc-plated steel, DIN 2353:
    fr: Acier zingué, DIN 2353
    es: Acero cincado, DIN 2353
    it: Acciaio zincato, DIN 2353
    de: Stahl verzinkt, DIN 2353
  Stainless steel:
    fr: Acier inoxydable
    es: Acero inoxidable
    it: Acciaio inossidabile
    de: Edelstahl
  Cast steel ASTM A352 LCC:
    fr: Acier moulé ASTM A352 LCC
    es: Acero fundido ASTM A352 LCC
    it: Acciaio fuso ASTM A352 LCC
    de: Stahlguss ASTM A352 LCC
  Heads:
    fr: Têtes
    es: Cabezales
    it: Testate
    de: Antriebsdeckel
  Steel ASTM A350 LF2:
    fr: Acier ASTM A350 LF2
    es: Acero ASTM A350 LF2
    it: Acciaio ASTM A350 LF2
    de: Stahl ASTM A350 LF2
  Stem:
    fr: Tige
    es: Vástago
    it: Stelo
    de: Spindel
  Stainless steel AISI 416:
    fr: Acier inoxydable AISI 416
    es: Acero inoxidable AISI 416
    it: Acciaio inossidabile AISI 416
    de: Edelstahl AISI 416
  Plug:
    fr: Obturateur
    es: Obturador
    it: Otturatore
    de: Stellglied
  Nickel-plated steel ASTM A350 LF2:
    fr: Acier nickelé ASTM A350 LF2
    es: Acero niquelado ASTM A350 LF2
    it: Acciaio nichelato ASTM A350 LF2
    de: Vernickelter Stahl ASTM A350 LF2
  Seat:
    fr: Siège
    es: Asiento
    it: Sede
    de: Ventilsitz
  Nitrile rubber vulcanised on metal:
    fr: Nitrile vulcanisé sur métal
    es: Nitrilo vulcanizado sobre metal
    it: Nitrile vulcanizzato su metallo
    de: Nitrilkautschuk, auf Metall vulkanisiert
  Diaphragm:
    fr: Membrane
    es: Membrana
    it: Membrana
    de: Membran
  Hot-pressed rubberised fabric:
    fr: Toile caoutchoutée pressée à chaud
    es: Tela engomada prensada en caliente
    it: Tessuto gommato pressato a caldo
    de: Heißgepresstes gummiertes Gewebe
  O-rings:
    fr: Joints toriques
    es: Juntas tóricas
    it: O-ring
    de: O-Ringe
  Nitrile rubber:
    fr: Caoutchouc nitrile
    es: Caucho nitrílico
    it: Gomma nitrilica
    de: Nitrilkautschuk
  Introduction:
    fr: Introduction
    es: Introducción
    it: Introduzione
    de: Einleitung
  The gas must be filtered upstream, and not corrosive.:
    fr: Le gaz doit être non corrosif et filtré en amont.
    es: El gas debe filtrarse aguas arriba y no ser corrosivo.
    it: Il gas deve essere filtrato a monte e non corrosivo.
    de: Das Gas muss eingangsseitig gefiltert werden und darf nicht korrosiv sein.
  'Tubing: 10 mm outside, 8 mm inside.':
    fr: 'Tubes : diamètre extérieur 10 mm, intérieur 8 mm.'
    es: 'Tubos: 10 mm exterior, 8 mm interior.'
    it: 'Tubi: 10 mm esterno, 8 mm interno.'
    de: 'Verrohrung: 10 mm außen, 8 mm innen.'
  'Imperial tubing: its size is not published.':
    fr: 'Tubes en pouces : leur dimension n''est pas publiée.'
    es: 'Tubos en pulgadas: su medida no está publicada.'
    it: 'Tubi in pollici: la misura non è pubblicata.'
    de: 'Zöllige Verrohrung: Die Abmessung ist nicht veröffentlicht.'
  Setting tables:
    fr: Tableaux de réglage
    es: Tablas de ajuste
    it: Tabelle di taratura
    de: Einstelltabellen
  Weights and dimensions:
    fr: Poids et dimensions
    es: Pesos y dimensiones
    it: Pesi e dimensioni
    de: Gewichte und Abmessungen
  Whether these figures include the monitor and the slam shut is not published.:
    fr: Le fabricant ne précise pas si ces valeurs comprennent le monitor et le clapet de sécurité.
    es: No está publicado si estos valores incluyen el monitor y el bloqueo.
    it: Non è pubblicato se questi valori comprendono il monitor e il blocco.
    de: Ob diese Werte den Monitorregler und das SAV einschließen, ist nicht veröffentlicht.
  The brochure stars some figures of this size without saying why.:
    fr: La brochure marque d'un astérisque certaines valeurs de ce diamètre, sans explication.
    es: El folleto marca con asterisco algunos valores de este diámetro, sin decir por qué.
    it: La brochure segna con asterisco alcuni valori di questo diametro, senza dire perché.
    de: Der Prospekt versieht einige Werte dieser Nennweite mit einem Stern, ohne den Grund zu nennen.
  Pilot-operated gas pressure regulator:
    fr: Régulateur de pression de gaz piloté
    es: Regulador de presión de gas pilotado
    it: Regolatore di pressione per gas pilotato
    de: Pilotgesteuertes Gas-Druckregelgerät
  no facing is published:
    fr: aucune face de bride n'est publiée
    es: no se publica la cara de brida
    it: la faccia della flangia non è pubblicata
    de: es ist keine Dichtfläche veröffentlicht
  the span of the flange ratings:
    fr: le domaine couvert par les classes de brides
    es: el intervalo cubierto por las clases de bridas
    it: l'intervallo coperto dalle classi delle flange
    de: der von den Flanschdruckstufen abgedeckte Bereich
  no temperature range is published:
    fr: aucune plage de température n'est publiée
    es: no se publica rango de temperatura
    it: nessun campo di temperatura è pubblicato
    de: es ist kein Temperaturbereich veröffentlicht
  the law that the capacity chart follows:
    fr: la loi que suit le tableau des débits
    es: la ley que sigue la tabla de capacidades
    it: la legge seguita dalla tabella delle portate
    de: die Gesetzmäßigkeit, der die Leistungstabelle folgt
  no Cg cut is published for this device:
    fr: aucune réduction de Cg n'est publiée pour ce dispositif
    es: no se publica reducción de Cg para este dispositivo
    it: nessuna riduzione di Cg è pubblicata per questo dispositivo
    de: für dieses Gerät ist keine Cg-Minderung veröffentlicht
  Capacity chart:
    fr: Tableau des débits
    es: Tabla de capacidades
    it: Tabella delle portate
    de: Leistungstabelle
  Coefficient C1:
    fr: Coefficient C1
    es: Coeficiente C1
    it: Coefficiente C1
    de: Koeffizient C1
  Accuracy class (AC):
    fr: Classe de précision (AC)
    es: Clase de precisión (AC)
    it: Classe di precisione (AC)
    de: Genauigkeitsklasse (AC)
  Ductile iron:
    fr: Fonte ductile
    es: Fundición nodular
    it: Ghisa sferoidale
    de: Sphäroguss
  Carbon steel ASTM A216 WCB:
    fr: Acier au carbone ASTM A216 WCB
    es: Acero al carbono ASTM A216 WCB
    it: Acciaio al carbonio ASTM A216 WCB
    de: Kohlenstoffstahl ASTM A216 WCB
  Internal parts:
    fr: Pièces internes
    es: Internos
    it: Parti interne
    de: Innenteile
  Stainless steel and elastomers:
    fr: Acier inoxydable et élastomères
    es: Acero inoxidable y elastómeros
    it: Acciaio inossidabile ed elastomeri
    de: Edelstahl und Elastomere
  'Downstream lines: 3/8" from the top of the pilot, 5/8" from its side.':
    fr: 'Prises d''impulsion aval : 3/8" sur le dessus du pilote, 5/8" sur le côté.'
    es: 'Tomas aguas abajo: 3/8" desde arriba del piloto, 5/8" desde su lateral.'
    it: 'Prese di valle: 3/8" dalla sommità del pilota, 5/8" dal suo fianco.'
    de: 'Ausgangsseitige Leitungen: 3/8" von der Oberseite des Piloten, 5/8" von seiner Seite.'
  'Downstream line from the slam shut''s diaphragm plate: 3/8".':
    fr: 'Prise d''impulsion aval sur le plateau de membrane du clapet de sécurité : 3/8".'
    es: 'Toma aguas abajo desde el plato del bloqueo: 3/8".'
    it: 'Presa di valle dal piatto membrana del blocco: 3/8".'
    de: 'Ausgangsseitige Leitung vom Membranteller des SAV: 3/8".'
  Face-to-face dimensions:
    fr: Dimensions face à face
    es: Dimensiones entre caras
    it: Scartamenti
    de: Baulängen
  A (height):
    fr: A (hauteur)
    es: A (altura)
    it: A (altezza)
    de: A (Höhe)
  B (depth):
    fr: B (profondeur)
    es: B (profundidad)
    it: B (profondità)
    de: B (Tiefe)
  Lock-up pressure class (SG):
    fr: Classe de pression de fermeture (SG)
    es: Clase de presión de cierre (SG)
    it: Classe di pressione di chiusura (SG)
    de: Schließdruckgruppe (SG)
  Sizing and Cg:
    fr: Dimensionnement et Cg
    es: Dimensionamiento y Cg
    it: Dimensionamento e Cg
    de: Dimensionierung und Cg
  Body:
    fr: Corps
    es: Cuerpo
    it: Corpo
    de: Gehäuse
  Pilot:
    fr: Pilote
    es: Piloto
    it: Pilota
    de: Pilot
  Monitor pilot:
    fr: Pilote du monitor
    es: Piloto del monitor
    it: Pilota del monitor
    de: Monitorpilot
  Pressure switch:
    fr: Pressostat
    es: Presostato
    it: Pressostato
    de: Kontrollgerät
  Silencer:
    fr: Silencieux
    es: Silenciador
    it: Silenziatore
    de: Schalldämpfer
  Compression fittings:
    fr: Raccords de compression
    es: Racores de compresión
    it: Raccordi a compressione
    de: Rohrverschraubungen
  Soft seat:
    fr: Portée souple
    es: Asiento blando
    it: Sede morbida
    de: Weichsitz
  Turndown:
    fr: Rangeabilité
    es: Rangeabilidad
    it: Rapporto di regolazione
    de: Stellverhältnis
  Construction standards and approvals:
    fr: Normes de construction et homologations
    es: Normas de construcción y homologaciones
    it: Norme costruttive e omologazioni
    de: Baunormen und Zulassungen
  Slam shut:
    fr: Clapet de sécurité
    es: Válvula de bloqueo
    it: Valvola di blocco
    de: Sicherheitsabsperrventil
  General description:
    fr: Description générale
    es: Descripción general
    it: Descrizione generale
    de: Allgemeine Beschreibung
  Monitor:
    fr: Monitor
    es: Monitor
    it: Monitor
    de: Monitorregler
  Accelerator:
    fr: Accélérateur
    es: Acelerador
    it: Acceleratore
    de: Beschleuniger
  ? Upstream sensing lines come fitted. Run each downstream line on its own, tapped {{ 400 mm }} to {{ 600 mm }} from the valve's centre.
  : fr: Les prises d'impulsion amont sont livrées montées. Poser chaque ligne aval séparément, piquée entre {{ 400 mm }} et {{ 600 mm }} de l'axe de la vanne.
    es: Las tomas de aguas arriba vienen montadas. Tender cada línea de aguas abajo por separado, con su toma a entre {{ 400 mm }} y {{ 600 mm }} del centro de la válvula.
    it: Le prese di monte sono già montate. Posare ogni linea di valle separatamente, con presa tra {{ 400 mm }} e {{ 600 mm }} dal centro della valvola.
    de: Die eingangsseitigen Messleitungen sind montiert. Jede ausgangsseitige Leitung einzeln verlegen, mit Abgriff {{ 400 mm }} bis {{ 600 mm }} von der Ventilmitte.
  Upstream gas filter, by others.:
    fr: Filtre à gaz en amont, hors fourniture.
    es: Filtro de gas aguas arriba, por terceros.
    it: Filtro gas a monte, a cura di terzi.
    de: Gasfilter vor dem Regler bauseits.
  The slam shut has an internal bypass and a push button for testing the trip.:
    fr: Le clapet de sécurité a un by-pass interne et un bouton pour tester son déclenchement.
    es: La válvula de bloqueo tiene bypass interno y un pulsador para probar el disparo.
    it: La valvola di blocco ha un by-pass interno e un pulsante per la prova di scatto.
    de: Das SAV hat einen inneren Druckausgleich und einen Taster zum Prüfen der Auslösung.
  'Top entry: it is serviced with the body in the line. The pilot has a built-in filter.':
    fr: 'Top entry : l''entretien se fait corps en ligne. Le pilote a un filtre intégré.'
    es: 'Top entry: el mantenimiento se hace con el cuerpo en la línea. El piloto lleva filtro incorporado.'
    it: 'Top entry: la manutenzione si fa con il corpo in linea. Il pilota ha un filtro incorporato.'
    de: 'Top-Entry: Wartung bei eingebautem Gehäuse. Der Pilot hat einen eingebauten Filter.'
  Downstream sensing line:
    fr: Prise d'impulsion aval
    es: Toma de impulso aguas abajo
    it: Presa d'impulso a valle
    de: Ausgangsseitige Messleitung
  Diaphragm and O-ring set:
    fr: Jeu de membrane et joints toriques
    es: Juego de membrana y juntas tóricas
    it: Kit membrana e O-ring
    de: Membran- und O-Ring-Satz
  The slam shut has an internal bypass.:
    fr: Le clapet de sécurité a un by-pass interne.
    es: La válvula de bloqueo tiene bypass interno.
    it: La valvola di blocco ha un by-pass interno.
    de: Das SAV hat einen inneren Druckausgleich.
  How to order:
    fr: En cas de commande
    es: Cómo pasar pedido
    it: Come ordinare
    de: Bestellangaben
