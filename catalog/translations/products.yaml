# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  Pilot-operated gas pressure regulator:
    fr: Régulateur de pression de gaz piloté
    es: Regulador de presión de gas pilotado
    it: Regolatore di pressione per gas pilotato
  Slam shut:
    fr: Clapet de sécurité
    es: Válvula de bloqueo
    it: Valvola di blocco
  Accessories:
    fr: Accessoires
    es: Accesorios
    it: Accessori
  Weights and dimensions:
    fr: Poids et dimensions
    es: Pesos y dimensiones
    it: Pesi e dimensioni
  Introduction:
    fr: Introduction
    es: Introducción
    it: Introduzione
  Monitor:
    fr: Monitor
    es: Monitor
    it: Monitor
  Competitive advantages:
    fr: Avantages compétitifs
    es: Ventajas competitivas
    it: Vantaggi competitivi
  Sizing and Cg:
    fr: Dimensionnement et Cg
    es: Dimensionamiento y Cg
    it: Dimensionamento e Cg
  Construction standards and approvals:
    fr: Normes de construction et homologations
    es: Normas de construcción y homologaciones
    it: Norme costruttive e omologazioni
  Designed to EN 334.:
    fr: Conçu selon EN 334.
    es: Diseñado según EN 334.
    it: Progettato secondo EN 334.
  'Leakage: bubble tight, better than class VIII of ANSI/FCI 70-3.':
    fr: 'Fuite : étanche aux bulles, mieux que la classe VIII de l''ANSI/FCI 70-3.'
    es: 'Fuga: estanco a la burbuja, mejor que la clase VIII de ANSI/FCI 70-3.'
    it: 'Tenuta: a prova di bolla, migliore della classe VIII di ANSI/FCI 70-3.'
  Certified to the Pressure Equipment Directive 2014/68/EU (PED).:
    fr: Certifié selon la directive 2014/68/UE sur les équipements sous pression (DESP).
    es: Certificado según la directiva de equipos a presión 2014/68/UE (PED).
    it: Certificato secondo la direttiva sulle attrezzature a pressione 2014/68/UE (PED).
  Compression fittings:
    fr: Raccords de compression
    es: Racores de compresión
    it: Raccordi a compressione
  Zinc-plated steel, DIN 2353:
    fr: Acier zingué, DIN 2353
    es: Acero cincado, DIN 2353
    it: Acciaio zincato, DIN 2353
  Stainless steel:
    fr: Acier inoxydable
    es: Acero inoxidable
    it: Acciaio inossidabile
  Body:
    fr: Corps
    es: Cuerpo
    it: Corpo
  Cast steel ASTM A352 LCB:
    fr: Acier moulé ASTM A352 LCB
    es: Acero fundido ASTM A352 LCB
    it: Acciaio fuso ASTM A352 LCB
  Cover:
    fr: Couvercle
    es: Tapa
    it: Coperchio
  Forged steel ASTM A350 LF2:
    fr: Acier forgé ASTM A350 LF2
    es: Acero forjado ASTM A350 LF2
    it: Acciaio forgiato ASTM A350 LF2
  Stem:
    fr: Tige
    es: Vástago
    it: Stelo
  Stainless steel AISI 416:
    fr: Acier inoxydable AISI 416
    es: Acero inoxidable AISI 416
    it: Acciaio inossidabile AISI 416
  Plug:
    fr: Obturateur
    es: Obturador
    it: Otturatore
  AISI 416 with vulcanised rubber:
    fr: AISI 416 avec caoutchouc vulcanisé
    es: AISI 416 con caucho vulcanizado
    it: AISI 416 con gomma vulcanizzata
  Seat:
    fr: Siège
    es: Asiento
    it: Sede
  Diaphragm:
    fr: Membrane
    es: Membrana
    it: Membrana
  Vulcanised rubber:
    fr: Caoutchouc vulcanisé
    es: Caucho vulcanizado
    it: Gomma vulcanizzata
  Sealing ring:
    fr: Bague d'étanchéité
    es: Anillo de sellado
    it: Anello di tenuta
  Nitrile rubber:
    fr: Caoutchouc nitrile
    es: Caucho nitrílico
    it: Gomma nitrilica
  The gas must be filtered upstream, and not corrosive.:
    fr: Le gaz doit être filtré en amont et non corrosif.
    es: El gas debe filtrarse aguas arriba y no ser corrosivo.
    it: Il gas deve essere filtrato a monte e non corrosivo.
  'Tubing: 10 mm outside, 8 mm inside.':
    fr: 'Tubes : 10 mm extérieur, 8 mm intérieur.'
    es: 'Tubos: 10 mm exterior, 8 mm interior.'
    it: 'Tubi: 10 mm esterno, 8 mm interno.'
  'Imperial tubing: its size is not published.':
    fr: 'Tubes en pouces : leur dimension n''est pas publiée.'
    es: 'Tubos en pulgadas: su medida no está publicada.'
    it: 'Tubi in pollici: la misura non è pubblicata.'
  The in-line monitor is a second regulator, usually placed upstream.:
    fr: Le monitor en ligne est un second régulateur, placé d'ordinaire en amont.
    es: El monitor en línea es un segundo regulador, por lo general aguas arriba.
    it: Il monitor in linea è un secondo regolatore, di solito posto a monte.
  Setting tables:
    fr: Tableaux de réglage
    es: Tablas de ajuste
    it: Tabelle di taratura
  Pilot:
    fr: Pilote
    es: Piloto
    it: Pilota
  Monitor pilot:
    fr: Pilote du monitor
    es: Piloto del monitor
    it: Pilota del monitor
  Pressure switch:
    fr: Pressostat
    es: Presostato
    it: Pressostato
  Design pressure:
    fr: Pression de calcul
    es: Presión de diseño
    it: Pressione di progetto
  Accuracy class (AC):
    fr: Classe de précision (AC)
    es: Clase de precisión (AC)
    it: Classe di precisione (AC)
  up to 2.5, depending on conditions:
    fr: jusqu'à 2,5, selon les conditions
    es: hasta 2,5, según las condiciones
    it: fino a 2,5, secondo le condizioni
  Lock-up pressure class (SG):
    fr: Classe de pression de fermeture (SG)
    es: Clase de presión de cierre (SG)
    it: Classe di pressione di chiusura (SG)
  up to 10, depending on conditions:
    fr: jusqu'à 10, selon les conditions
    es: hasta 10, según las condiciones
    it: fino a 10, secondo le condizioni
  Turndown:
    fr: Rangeabilité
    es: Rangeabilidad
    it: Rapporto di regolazione
  Face to face, without the monitor:
    fr: Face à face, sans le monitor
    es: Entre caras, sin el monitor
    it: Scartamento, senza il monitor
  Weight, without the monitor:
    fr: Poids, sans le monitor
    es: Peso, sin el monitor
    it: Peso, senza il monitor
  Direct-acting pressure reducing valve:
    fr: Détendeur à action directe
    es: Válvula reductora de presión de acción directa
    it: Riduttore di pressione ad azione diretta
  Description:
    fr: Description
    es: Descripción
    it: Descrizione
  Materials:
    fr: Matériaux
    es: Materiales
    it: Materiali
  Sizes and connections:
    fr: Diamètres et raccords
    es: Diámetros y conexiones
    it: Diametri e connessioni
  Reduced pressure ranges:
    fr: Plages de pression détendue
    es: Rangos de presión reducida
    it: Campi di pressione ridotta
  Pressure and temperature limits:
    fr: Limites de pression et de température
    es: Límites de presión y temperatura
    it: Limiti di pressione e temperatura
  Permitted reduction ratio:
    fr: Ratio de réduction permis
    es: Relación de reducción admisible
    it: Rapporto di riduzione ammesso
  Kv values:
    fr: Valeurs de Kv
    es: Valores de Kv
    it: Valori di Kv
  Sizing and selection:
    fr: Dimensionnement et sélection
    es: Dimensionamiento y selección
    it: Dimensionamento e selezione
  Recommended velocities:
    fr: Vitesses recommandées
    es: Velocidades recomendadas
    it: Velocità consigliate
  Body design rating:
    fr: Classe de calcul du corps
    es: Clase de diseño del cuerpo
    it: Classe di progetto del corpo
  Hydraulic test pressure:
    fr: Pression d'épreuve hydraulique
    es: Presión de prueba hidráulica
    it: Pressione di prova idraulica
  Kv for close control (80 %):
    fr: Kv pour une régulation fine (80 %)
    es: Kv para regulación fina (80 %)
    it: Kv per regolazione fine (80 %)
  Seat leakage:
    fr: Fuite au siège
    es: Fuga en el asiento
    it: Perdita alla sede
  at most 0.05 % of the maximum Kv:
    fr: au plus 0,05 % du Kv maximum
    es: como máximo 0,05 % del Kv máximo
    it: al massimo 0,05 % del Kv massimo
  not published:
    fr: non publié
    es: no publicado
    it: non pubblicato
  Body, spring housing, seat, plug, adjusting screw:
    fr: Corps, carter de ressort, siège, clapet, vis de réglage
    es: Cuerpo, carcasa del resorte, asiento, obturador, tornillo de ajuste
    it: Corpo, custodia molla, sede, otturatore, vite di regolazione
  Stainless steel 1.4404 (316L):
    fr: Acier inox 1.4404 (316L)
    es: Acero inox. 1.4404 (316L)
    it: Acciaio inox 1.4404 (316L)
  Cap, piston, top spring plate:
    fr: Chapeau, piston, plateau supérieur de ressort
    es: Tapón, pistón, plato superior del resorte
    it: Cappello, pistone, piattello superiore della molla
  Stainless steel 1.4571 (316Ti):
    fr: Acier inox 1.4571 (316Ti)
    es: Acero inox. 1.4571 (316Ti)
    it: Acciaio inox 1.4571 (316Ti)
  O-rings:
    fr: Joints toriques
    es: Juntas tóricas
    it: O-ring
  Spring:
    fr: Ressort
    es: Resorte
    it: Molla
  Stainless steel 1.4310 (near 301):
    fr: Acier inox 1.4310 (proche du 301)
    es: Acero inox. 1.4310 (similar al 301)
    it: Acciaio inox 1.4310 (simile al 301)
  V-band clamp:
    fr: Collier en V
    es: Abrazadera en V
    it: Fascetta a V
  Stainless steel, 300 series:
    fr: Acier inox, série 300
    es: Acero inox., serie 300
    it: Acciaio inox, serie 300
  Spring clip:
    fr: Clip de ressort
    es: Clip del resorte
    it: Fermo della molla
  Stainless steel 1.4301 (304):
    fr: Acier inox 1.4301 (304)
    es: Acero inox. 1.4301 (304)
    it: Acciaio inox 1.4301 (304)
  Soft seat:
    fr: Portée souple
    es: Asiento blando
    it: Sede morbida
  FEPM (Fluoraz):
    fr: FEPM (Fluoraz)
    es: FEPM (Fluoraz)
    it: FEPM (Fluoraz)
  FPM (Viton):
    fr: FPM (Viton)
    es: FPM (Viton)
    it: FPM (Viton)
  Spare parts:
    fr: Pièces de rechange
    es: Repuestos
    it: Ricambi
  Diaphragm and O-ring set (parts 6, 7, 8, 9 and 16), the only spare. Order it by model, size, seat and spring range.:
    fr: Jeu de membrane et joints toriques (repères 6, 7, 8, 9 et 16), seule pièce de rechange. Indiquer modèle, diamètre, siège et plage.
    es: Juego de membrana y juntas tóricas (piezas 6, 7, 8, 9 y 16), único repuesto. Indique modelo, diámetro, asiento y rango.
    it: Kit membrana e O-ring (particolari 6, 7, 8, 9 e 16), unico ricambio. Indicare modello, diametro, sede e campo.
  Installation:
    fr: Installation
    es: Instalación
    it: Installazione
  On steam, the spring housing hangs below the pipe, and a downstream sensing line is needed.:
    fr: Sur vapeur, le carter de ressort pend sous la conduite, et il faut une prise d'impulsion aval.
    es: Con vapor, la carcasa del resorte va bajo la tubería y hace falta una toma de presión aguas abajo.
    it: Con vapore, la custodia della molla va sotto la tubazione e serve una presa d'impulso a valle.
  The maker's manual IM-P186-02 comes with the valve.:
    fr: La notice IM-P186-02 du fabricant accompagne l'appareil.
    es: El manual IM-P186-02 del fabricante acompaña a la válvula.
    it: Il manuale IM-P186-02 del costruttore accompagna la valvola.
  The maker gives these figures as approximate.:
    fr: Le fabricant donne ces valeurs comme approximatives.
    es: El fabricante da estos valores como aproximados.
    it: Il costruttore dà questi valori come approssimativi.
  no facing is published:
    fr: aucune face de bride n'est publiée
    es: no se publica la cara de brida
    it: la faccia della flangia non è pubblicata
  Flanges:
    fr: Brides
    es: Bridas
    it: Flange
  offered on the maker's other slam shuts:
    fr: proposé sur les autres clapets du fabricant
    es: se ofrece en los otros bloqueos del fabricante
    it: offerto sugli altri blocchi del costruttore
  Silencer:
    fr: Silencieux
    es: Silenciador
    it: Silenziatore
  Pilot ranges and types:
    fr: Plages et types de pilotes
    es: Rangos y tipos de pilotos
    it: Campi e tipi di piloti
  no printed monitor pilot goes this low:
    fr: aucun pilote de monitor publié ne descend si bas
    es: ningún piloto de monitor publicado llega tan bajo
    it: nessun pilota monitor pubblicato scende così in basso
  not published, so taken to start where the next smaller switch does:
    fr: non publié, donc pris à partir du même seuil que le pressostat inférieur
    es: no publicado; se toma el mismo inicio que el presostato inferior
    it: non pubblicato; si assume lo stesso inizio del pressostato inferiore
  Cast steel ASTM A216 WCB:
    fr: Acier moulé ASTM A216 WCB
    es: Acero fundido ASTM A216 WCB
    it: Acciaio fuso ASTM A216 WCB
  Ductile iron GS 400-18 ISO 1083:
    fr: Fonte ductile GS 400-18 ISO 1083
    es: Fundición nodular GS 400-18 ISO 1083
    it: Ghisa sferoidale GS 400-18 ISO 1083
  Rolled or forged carbon steel:
    fr: Acier au carbone laminé ou forgé
    es: Acero al carbono laminado o forjado
    it: Acciaio al carbonio laminato o forgiato
  Technopolymer:
    fr: Technopolymère
    es: Tecnopolímero
    it: Tecnopolimero
  The adjustable AR100 restrictor sets the response time. It should drop about 0.2 bar at the least opening and 1 bar at full opening.:
    fr: Le restricteur réglable AR100 fixe le temps de réponse. Sa perte doit être d'environ 0,2 bar à l'ouverture minimale et de 1 bar à pleine ouverture.
    es: El restrictor ajustable AR100 fija el tiempo de respuesta. Su caída debe ser de unos 0,2 bar con apertura mínima y 1 bar con apertura total.
    it: La valvola di laminazione AR100 determina il tempo di risposta. Deve perdere circa 0,2 bar alla minima apertura e 1 bar a piena apertura.
  Accelerator:
    fr: Accélérateur
    es: Acelerador
    it: Acceleratore
  up to 5; up to 1 % absolute, depending on conditions:
    fr: jusqu'à 5 ; jusqu'à 1 % absolu, selon les conditions
    es: hasta 5; hasta 1 % absoluto, según las condiciones
    it: fino a 5; fino all'1 % assoluto, secondo le condizioni
  up to 10:
    fr: jusqu'à 10
    es: hasta 10
    it: fino a 10
  Suits biomethane, and blends with up to {{ hydrogen_limit }} hydrogen.:
    fr: Convient au biométhane et aux mélanges jusqu'à {{ hydrogen_limit }} d'hydrogène.
    es: Apto para biometano y mezclas con hasta {{ hydrogen_limit }} de hidrógeno.
    it: Adatto a biometano e miscele con idrogeno fino a {{ hydrogen_limit }}.
  no Cg cut is published for this device:
    fr: aucune réduction de Cg n'est publiée pour cet organe
    es: no se publica reducción de Cg para este dispositivo
    it: nessuna riduzione di Cg è pubblicata per questo dispositivo
  Not PED certified in this size.:
    fr: Non certifié DESP dans ce diamètre.
    es: Sin certificado PED en este diámetro.
    it: Non certificato PED in questo diametro.
  Cast steel ASTM A352 LCC:
    fr: Acier moulé ASTM A352 LCC
    es: Acero fundido ASTM A352 LCC
    it: Acciaio fuso ASTM A352 LCC
  Heads:
    fr: Têtes
    es: Cabezales
    it: Testate
  Steel ASTM A350 LF2:
    fr: Acier ASTM A350 LF2
    es: Acero ASTM A350 LF2
    it: Acciaio ASTM A350 LF2
  Nickel-plated steel ASTM A350 LF2:
    fr: Acier nickelé ASTM A350 LF2
    es: Acero niquelado ASTM A350 LF2
    it: Acciaio nichelato ASTM A350 LF2
  Nitrile rubber vulcanised on metal:
    fr: Nitrile vulcanisé sur métal
    es: Nitrilo vulcanizado sobre metal
    it: Nitrile vulcanizzato su metallo
  Hot-pressed rubberised fabric:
    fr: Toile caoutchoutée pressée à chaud
    es: Tela engomada prensada en caliente
    it: Tessuto gommato pressato a caldo
  The brochure stars some figures of this size without saying why.:
    fr: La brochure marque d'un astérisque certaines valeurs de ce diamètre, sans dire pourquoi.
    es: El folleto marca con asterisco algunos valores de este diámetro, sin decir por qué.
    it: La brochure segna con asterisco alcuni valori di questo diametro, senza dire perché.
  up to 1:
    fr: jusqu'à 1
    es: hasta 1
    it: fino a 1
  up to 2.5:
    fr: jusqu'à 2,5
    es: hasta 2,5
    it: fino a 2,5
  General description:
    fr: Description générale
    es: Descripción general
    it: Descrizione generale
  Capacity chart:
    fr: Tableau des capacités
    es: Tabla de capacidades
    it: Tabella delle portate
  Face-to-face dimensions:
    fr: Dimensions face à face
    es: Dimensiones entre caras
    it: Scartamenti
  the span of the flange ratings:
    fr: le domaine couvert par les classes de brides
    es: el intervalo cubierto por las clases de bridas
    it: l'intervallo coperto dalle classi delle flange
  no temperature range is published:
    fr: aucune plage de température n'est publiée
    es: no se publica rango de temperatura
    it: nessun campo di temperatura è pubblicato
  the law that the capacity chart follows:
    fr: la loi que suit le tableau des capacités
    es: la ley que sigue la tabla de capacidades
    it: la legge seguita dalla tabella delle portate
  Coefficient C1:
    fr: Coefficient C1
    es: Coeficiente C1
    it: Coefficiente C1
  Ductile iron:
    fr: Fonte ductile
    es: Fundición nodular
    it: Ghisa sferoidale
  Carbon steel ASTM A216 WCB:
    fr: Acier au carbone ASTM A216 WCB
    es: Acero al carbono ASTM A216 WCB
    it: Acciaio al carbonio ASTM A216 WCB
  Internal parts:
    fr: Pièces internes
    es: Internos
    it: Parti interne
  Stainless steel and elastomers:
    fr: Acier inoxydable et élastomères
    es: Acero inoxidable y elastómeros
    it: Acciaio inossidabile ed elastomeri
  Upstream sensing lines come fitted. Run each downstream line on its own, tapped 400 to 600 mm from the valve's centre.:
    fr: Les prises d'impulsion amont sont livrées montées. Poser chaque prise aval séparément, de 400 à 600 mm de l'axe de la vanne.
    es: Las tomas aguas arriba vienen montadas. Tienda cada toma aguas abajo por separado, a entre 400 y 600 mm del centro de la válvula.
    it: Le prese di monte sono già montate. Posare ogni presa di valle separatamente, da 400 a 600 mm dall'asse della valvola.
  'Downstream lines: 3/8" from the top of the pilot, 5/8" from its side.':
    fr: 'Prises aval : 3/8" depuis le dessus du pilote, 5/8" depuis son côté.'
    es: 'Tomas aguas abajo: 3/8" desde arriba del piloto, 5/8" desde su lateral.'
    it: 'Prese di valle: 3/8" dalla sommità del pilota, 5/8" dal suo fianco.'
  'Downstream line from the slam shut''s diaphragm plate: 3/8".':
    fr: 'Prise aval depuis le plateau de membrane du clapet : 3/8".'
    es: 'Toma aguas abajo desde el plato del bloqueo: 3/8".'
    it: 'Presa di valle dal piatto membrana del blocco: 3/8".'
  A (height):
    fr: A (hauteur)
    es: A (altura)
    it: A (altezza)
  B (depth):
    fr: B (profondeur)
    es: B (profundidad)
    it: B (profondità)
  Inlet pressure:
    fr: Pression amont
    es: Presión de entrada
    it: Pressione di ingresso
  Outlet range (Wd):
    fr: Plage de pression aval (Wd)
    es: Rango de salida (Wd)
    it: Campo di uscita (Wd)
  Minimum differential pressure:
    fr: Pression différentielle minimale
    es: Presión diferencial mínima
    it: Pressione differenziale minima
  Flange rating when cold:
    fr: Tenue des brides à froid
    es: Presión admisible de las bridas en frío
    it: Pressione ammessa dalle flange a freddo
  Allowable body pressure when cold:
    fr: Pression admissible du corps à froid
    es: Presión admisible del cuerpo en frío
    it: Pressione ammessa dal corpo a freddo
  Highest steam pressure:
    fr: Pression de vapeur maximale
    es: Presión máxima de vapor
    it: Pressione massima del vapore
  Highest steam temperature:
    fr: Température de vapeur maximale
    es: Temperatura máxima del vapor
    it: Temperatura massima del vapore
  Highest gas or liquid temperature:
    fr: Température maximale du gaz ou du liquide
    es: Temperatura máxima de gas o líquido
    it: Temperatura massima di gas o liquido
  Inlet pressure on gas or liquid:
    fr: Pression amont sur gaz ou liquide
    es: Presión de entrada con gas o líquido
    it: Pressione di ingresso con gas o liquido
  Fluid temperature:
    fr: Température du fluide
    es: Temperatura del fluido
    it: Temperatura del fluido
  Ambient temperature:
    fr: Température ambiante
    es: Temperatura ambiente
    it: Temperatura ambiente
  Reduction ratio:
    fr: Ratio de réduction
    es: Relación de reducción
    it: Rapporto di riduzione
  Pilot range (Wh):
    fr: Plage du pilote (Wh)
    es: Rango del piloto (Wh)
    it: Campo del pilota (Wh)
  Monitor pilot range (Wh):
    fr: Plage du pilote du monitor (Wh)
    es: Rango del piloto del monitor (Wh)
    it: Campo del pilota del monitor (Wh)
  Accelerator range (Wh):
    fr: Plage de l'accélérateur (Wh)
    es: Rango del acelerador (Wh)
    it: Campo dell'acceleratore (Wh)
  OPSO range (Wh):
    fr: Plage OPSO (Wh)
    es: Rango OPSO (Wh)
    it: Campo OPSO (Wh)
  UPSO range (Wh):
    fr: Plage UPSO (Wh)
    es: Rango UPSO (Wh)
    it: Campo UPSO (Wh)
  Spring range:
    fr: Plage du ressort
    es: Rango del resorte
    it: Campo della molla
  Pre-regulator at a high differential:
    fr: Prérégulateur à forte pression différentielle
    es: Prerregulador con diferencial alta
    it: Preriduttore con differenziale elevato
  Hydrogen share:
    fr: Teneur en hydrogène
    es: Contenido de hidrógeno
    it: Contenuto di idrogeno
  Highest advised load:
    fr: Charge maximale conseillée
    es: Carga máxima aconsejada
    it: Carico massimo consigliato
  Outlet flange velocity:
    fr: Vitesse à la bride de sortie
    es: Velocidad en la brida de salida
    it: Velocità alla flangia di uscita
  Face to face:
    fr: Face à face
    es: Entre caras
    it: Scartamento
  Weight:
    fr: Poids
    es: Peso
    it: Peso
  flanges are rated at the warmer of fluid and ambient:
    fr: les brides sont évaluées à la plus haute température, fluide ou ambiante
    es: las bridas se evalúan a la mayor temperatura, del fluido o ambiente
    it: le flange sono valutate alla maggiore tra temperatura del fluido e ambiente
  nominal pressure:
    fr: pression nominale
    es: presión nominal
    it: pressione nominale
  group 1.1:
    fr: groupe 1.1
    es: grupo 1.1
    it: gruppo 1.1
  group 1.2:
    fr: groupe 1.2
    es: grupo 1.2
    it: gruppo 1.2
  group 1.3 (not checked against a copy):
    fr: groupe 1.3 (non vérifié sur un exemplaire)
    es: grupo 1.3 (no cotejado con un ejemplar)
    it: gruppo 1.3 (non verificato su una copia)
  class 150 (not checked against a copy):
    fr: classe 150 (non vérifié sur un exemplaire)
    es: clase 150 (no cotejado con un ejemplar)
    it: classe 150 (non verificato su una copia)
  capacity kept in hand:
    fr: réserve de capacité
    es: reserva de capacidad
    it: riserva di portata
  the maker's velocity graph is not available:
    fr: le graphique de vitesse du fabricant n'est pas disponible
    es: no se dispone del gráfico de velocidad del fabricante
    it: il grafico delle velocità del costruttore non è disponibile
  no hydrogen share is published:
    fr: aucune teneur en hydrogène n'est publiée
    es: no se publica contenido de hidrógeno
    it: nessun contenuto di idrogeno è pubblicato
  no lock-up class is published:
    fr: aucune classe de fermeture n'est publiée
    es: no se publica clase de cierre
    it: nessuna classe di chiusura è pubblicata
  protection should act near the outlet pressure:
    fr: la protection doit agir près de la pression aval
    es: la protección debe actuar cerca de la presión de salida
    it: la protezione deve agire vicino alla pressione di uscita
  gas below freezing brings ice and hydrates:
    fr: un gaz sous 0 °C apporte glace et hydrates
    es: el gas bajo 0 °C trae hielo e hidratos
    it: il gas sotto 0 °C porta ghiaccio e idrati
  no cavitation figure is published:
    fr: aucune donnée de cavitation n'est publiée
    es: no se publican datos de cavitación
    it: nessun dato di cavitazione è pubblicato
  downstream pipe velocity:
    fr: vitesse dans la conduite aval
    es: velocidad en la tubería aguas abajo
    it: velocità nella tubazione di valle
  a PED safety accessory needs PED:
    fr: un accessoire de sécurité DESP exige la DESP
    es: un accesorio de seguridad PED exige PED
    it: un accessorio di sicurezza PED richiede la PED
  assumptions matter once there is a duty:
    fr: les hypothèses comptent dès qu'il y a des conditions de service
    es: los supuestos importan cuando hay condiciones de servicio
    it: le ipotesi contano quando ci sono condizioni di esercizio
  the reference conditions of the Cg formulas:
    fr: les conditions de référence des formules de Cg
    es: las condiciones de referencia de las fórmulas de Cg
    it: le condizioni di riferimento delle formule del Cg
  natural gas:
    fr: gaz naturel
    es: gas natural
    it: gas naturale
  biomethane:
    fr: biométhane
    es: biometano
    it: biometano
  usual relative density:
    fr: densité relative usuelle
    es: densidad relativa habitual
    it: densità relativa usuale
  methane:
    fr: méthane
    es: metano puro
    it: metano puro
  air:
    fr: air
    es: aire
    it: aria
  nitrogen:
    fr: azote
    es: nitrógeno
    it: azoto
  oxygen:
    fr: oxygène
    es: oxígeno
    it: ossigeno
  carbon dioxide:
    fr: dioxyde de carbone
    es: dióxido de carbono
    it: anidride carbonica
  propane:
    fr: propane
    es: propano
    it: propano
  butane:
    fr: butane
    es: butano
    it: butano
  hydrogen:
    fr: hydrogène
    es: hidrógeno
    it: idrogeno
  steam:
    fr: vapeur
    es: vapor
    it: vapore
  water:
    fr: eau
    es: agua
    it: acqua
  gas:
    fr: gaz
    es: gas
    it: gas
  the density is the customer's:
    fr: la densité est celle du client
    es: la densidad es la del cliente
    it: la densità è quella del cliente
  liquid:
    fr: liquide
    es: líquido
    it: liquido
  '{{ value }} body':
    fr: corps en {{ value }}
    es: cuerpo de {{ value }}
    it: corpo in {{ value }}
  steel:
    fr: acier
    es: acero
    it: acciaio
  ductile iron:
    fr: fonte ductile
    es: fundición nodular
    it: ghisa sferoidale
  stainless steel:
    fr: acier inoxydable
    es: acero inoxidable
    it: acciaio inossidabile
  Size:
    fr: Diamètre
    es: Diámetro
    it: Diametro
  Connection:
    fr: Raccordement
    es: Conexión
    it: Connessione
  Flange facing:
    fr: Face de bride
    es: Cara de brida
    it: Faccia della flangia
  Failure mode:
    fr: Mode de défaillance
    es: Modo de falla
    it: Modo di guasto
  fail close:
    fr: fermé en défaut
    es: cierra en falla
    it: chiude per guasto
  fail open:
    fr: ouvert en défaut
    es: abre en falla
    it: apre per guasto
  pilot {{ value }}:
    fr: pilote {{ value }}
    es: piloto {{ value }}
    it: pilota {{ value }}
  Pilot adjustment:
    fr: Réglage du pilote
    es: Ajuste del piloto
    it: Regolazione del pilota
  pilot adjustment {{ value }}:
    fr: réglage du pilote {{ value }}
    es: ajuste del piloto {{ value }}
    it: regolazione del pilota {{ value }}
  manual setting:
    fr: réglage manuel
    es: ajuste manual
    it: taratura manuale
  electric remote setting:
    fr: réglage électrique à distance
    es: ajuste eléctrico a distancia
    it: taratura elettrica a distanza
  pneumatic remote setting:
    fr: réglage pneumatique à distance
    es: ajuste neumático a distancia
    it: taratura pneumatica a distanza
  smart unit for remote setting, monitoring and flow limitation:
    fr: unité intelligente de réglage, de suivi et de limitation de débit à distance
    es: unidad inteligente de ajuste, supervisión y limitación de caudal a distancia
    it: unità intelligente per taratura, monitoraggio e limitazione di portata a distanza
  remote:
    fr: à distance
    es: a distancia
    it: a distanza
  remote pilot adjustment:
    fr: réglage du pilote à distance
    es: ajuste del piloto a distancia
    it: regolazione del pilota a distanza
  monitor {{ value }}:
    fr: monitor {{ value }}
    es: monitor {{ value }}
    it: monitor {{ value }}
  in-line:
    fr: en ligne
    es: en línea
    it: in linea
  in-line monitor:
    fr: monitor en ligne
    es: monitor en línea
    it: monitor in linea
  integral:
    fr: intégré
    es: integrado
    it: integrato
  integral monitor:
    fr: monitor intégré
    es: monitor integrado
    it: monitor integrato
  on request:
    fr: sur demande
    es: a consultar
    it: su richiesta
  picked by the maker:
    fr: choisi par le fabricant
    es: lo elige el fabricante
    it: scelto dal costruttore
  Monitor pilot adjustment:
    fr: Réglage du pilote du monitor
    es: Ajuste del piloto del monitor
    it: Regolazione del pilota del monitor
  monitor pilot adjustment {{ value }}:
    fr: réglage du pilote du monitor {{ value }}
    es: ajuste del piloto del monitor {{ value }}
    it: regolazione del pilota del monitor {{ value }}
  accelerator {{ value }}:
    fr: accélérateur {{ value }}
    es: acelerador {{ value }}
    it: acceleratore {{ value }}
  slam shut {{ value }}:
    fr: clapet de sécurité {{ value }}
    es: válvula de bloqueo {{ value }}
    it: valvola di blocco {{ value }}
  integral slam shut:
    fr: clapet de sécurité intégré
    es: válvula de bloqueo integrada
    it: valvola di blocco integrata
  pressure switch {{ value }}:
    fr: pressostat {{ value }}
    es: presostato {{ value }}
    it: pressostato {{ value }}
  Slam shut limit switch:
    fr: Fin de course du clapet
    es: Final de carrera del bloqueo
    it: Finecorsa del blocco
  limit switch:
    fr: fin de course
    es: final de carrera
    it: finecorsa
  Slam shut remote trip:
    fr: Déclenchement à distance du clapet
    es: Disparo remoto del bloqueo
    it: Sgancio a distanza del blocco
  remote trip:
    fr: déclenchement à distance
    es: disparo remoto
    it: sgancio a distanza
  silencer {{ value }}:
    fr: silencieux {{ value }}
    es: silenciador {{ value }}
    it: silenziatore {{ value }}
  internal:
    fr: interne
    es: interno
    it: interno
  internal silencer:
    fr: silencieux interne
    es: silenciador interno
    it: silenziatore interno
  Cg limiter:
    fr: Limiteur de Cg
    es: Limitador de Cg
    it: Limitatore di Cg
  Pilot filter:
    fr: Filtre du pilote
    es: Filtro del piloto
    it: Filtro del pilota
  filter {{ value }}:
    fr: filtre {{ value }}
    es: filtro {{ value }}
    it: filtro {{ value }}
  '{{ value }} fittings':
    fr: raccords en {{ value }}
    es: racores de {{ value }}
    it: raccordi in {{ value }}
  zinc-plated steel:
    fr: acier zingué
    es: acero cincado
    it: acciaio zincato
  Tubing:
    fr: Tubes
    es: Tubos
    it: Tubi
  '{{ value }} tubing':
    fr: tubes {{ value }}
    es: tubos {{ value }}
    it: tubi {{ value }}
  metric:
    fr: métriques
    es: métricos
    it: metrici
  imperial:
    fr: en pouces
    es: en pulgadas
    it: in pollici
  Pre-regulator:
    fr: Prérégulateur
    es: Prerregulador
    it: Preriduttore
  pre-regulator {{ value }}:
    fr: prérégulateur {{ value }}
    es: prerregulador {{ value }}
    it: preriduttore {{ value }}
  Position switches:
    fr: Contacts de position
    es: Contactos de posición
    it: Contatti di posizione
  position switches:
    fr: contacts de position
    es: contactos de posición
    it: contatti di posizione
  Position transmitter:
    fr: Transmetteur de position
    es: Transmisor de posición
    it: Trasmettitore di posizione
  position transmitter:
    fr: transmetteur de position
    es: transmisor de posición
    it: trasmettitore di posizione
  Pilot heating cable:
    fr: Câble chauffant du pilote
    es: Cable calefactor del piloto
    it: Cavo scaldante del pilota
  heating cable:
    fr: câble chauffant
    es: cable calefactor
    it: cavo scaldante
  Pilot heater PPH200:
    fr: Réchauffeur de pilote PPH200
    es: Calentador del piloto PPH200
    it: Riscaldatore del pilota PPH200
  heater PPH200:
    fr: réchauffeur PPH200
    es: calentador PPH200
    it: riscaldatore PPH200
  Antifreeze ATF 15:
    fr: Antigel ATF 15
    es: Anticongelante ATF 15
    it: Antigelo ATF 15
  antifreeze ATF 15:
    fr: antigel ATF 15
    es: anticongelante ATF 15
    it: antigelo ATF 15
  range {{ value }} barg:
    fr: plage {{ value }} barg
    es: rango {{ value }} barg
    it: campo {{ value }} barg
  seat {{ value }}:
    fr: siège {{ value }}
    es: asiento {{ value }}
    it: sede {{ value }}
  Fluoraz:
    fr: Fluoraz
    es: Fluoraz
    it: Fluoraz
  Viton:
    fr: Viton
    es: Viton
    it: Viton
  "Wetted metal parts":
    fr: "Pièces métalliques en contact avec le fluide"
    es: "Piezas metálicas en contacto con el fluido"
    it: "Parti metalliche a contatto con il fluido"
  "Stainless steel 1.4404, 1.4408, 1.4462":
    fr: "Acier inoxydable 1.4404, 1.4408, 1.4462"
    es: "Acero inoxidable 1.4404, 1.4408, 1.4462"
    it: "Acciaio inox 1.4404, 1.4408, 1.4462"
