# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  Capacity:
    fr: Capacité
    es: Capacidad
    it: Capacità
  Size {{ size }} passes {{ capacity }} from {{ inlet_min }} to {{ outlet }}, but {{ flow_max }} is needed.:
    fr: Le diamètre {{ size }} passe {{ capacity }} de {{ inlet_min }} à {{ outlet }}, mais il faut {{ flow_max }}.
    es: El diámetro {{ size }} da {{ capacity }} de {{ inlet_min }} a {{ outlet }}, pero se necesitan {{ flow_max }}.
    it: Il diametro {{ size }} eroga {{ capacity }} da {{ inlet_min }} a {{ outlet }}, ma servono {{ flow_max }}.
  Capacity in hand:
    fr: Réserve de capacité
    es: Reserva de capacidad
    it: Riserva di capacità
  A flow of {{ flow_max }} is {{ load }} of the capacity. At most {{ most_load }} is advised.:
    fr: Un débit de {{ flow_max }} représente {{ load }} de la capacité. Le maximum conseillé est {{ most_load }}.
    es: Un caudal de {{ flow_max }} es el {{ load }} de la capacidad. Se aconseja como máximo {{ most_load }}.
    it: Una portata di {{ flow_max }} è pari a {{ load }} della capacità. Si consiglia al massimo {{ most_load }}.
  Best working range:
    fr: Plage de travail optimale
    es: Rango óptimo de trabajo
    it: Campo di lavoro ottimale
  The load is {{ load }}. The valve controls best at {{ best_load }}.:
    fr: La charge est de {{ load }}. La vanne régule au mieux de {{ best_load }}.
    es: La carga es del {{ load }}. La válvula regula mejor de {{ best_load }}.
    it: Il carico è {{ load }}. La valvola regola meglio da {{ best_load }}.
  Best working range at the least flow:
    fr: Plage de travail optimale au débit minimal
    es: Rango óptimo con el caudal mínimo
    it: Campo ottimale alla portata minima
  The least flow, {{ flow_min }}, is below {{ best_load.min }} of the capacity, where control is less exact.:
    fr: Le débit minimal, {{ flow_min }}, est sous {{ best_load.min }} de la capacité, où la régulation est moins précise.
    es: El caudal mínimo, {{ flow_min }}, está bajo el {{ best_load.min }} de la capacidad, donde la regulación es menos precisa.
    it: La portata minima, {{ flow_min }}, è inferiore a {{ best_load.min }} della capacità, dove la regolazione è meno precisa.
  The least flow, {{ flow_min }}, is below 1/{{ turndown }} of the capacity, {{ capacity / turndown }}.:
    fr: Le débit minimal, {{ flow_min }}, est sous 1/{{ turndown }} de la capacité, soit {{ capacity / turndown }}.
    es: El caudal mínimo, {{ flow_min }}, está bajo 1/{{ turndown }} de la capacidad, {{ capacity / turndown }}.
    it: La portata minima, {{ flow_min }}, è inferiore a 1/{{ turndown }} della capacità, {{ capacity / turndown }}.
  Gas leaves the {{ size }} flange at {{ velocity }}. Above {{ most_velocity }}, expect noise and wear.:
    fr: Le gaz quitte la bride {{ size }} à {{ velocity }}. Au-delà de {{ most_velocity }}, attendre bruit et usure.
    es: El gas sale de la brida {{ size }} a {{ velocity }}. Por encima de {{ most_velocity }} habrá ruido y desgaste.
    it: Il gas esce dalla flangia {{ size }} a {{ velocity }}. Oltre {{ most_velocity }} sono probabili rumore e usura.
  The Cg limiter's cut is not published, so the capacity shown leaves it out. Ask the maker.:
    fr: 'La réduction due au limiteur de Cg n''est pas publiée : la capacité indiquée n''en tient pas compte. Consulter le fabricant.'
    es: La reducción del limitador de Cg no está publicada y la capacidad indicada no la incluye. Consulte al fabricante.
    it: La riduzione del limitatore di Cg non è pubblicata e la capacità indicata non ne tiene conto. Consultare il costruttore.
  Joule-Thomson cooling:
    fr: Refroidissement Joule-Thomson
    es: Enfriamiento Joule-Thomson
    it: Raffreddamento Joule-Thomson
  Outlet temperature:
    fr: Température de sortie
    es: Temperatura de salida
    it: Temperatura di uscita
  'From {{ highest_inlet }} and {{ cooling_temperature }}, the gas leaves at {{ outlet_temperature }}. Composition taken: {{ composition }}.':
    fr: 'Depuis {{ highest_inlet }} et {{ cooling_temperature }}, le gaz sort à {{ outlet_temperature }}. Composition retenue : {{ composition }}.'
    es: 'Desde {{ highest_inlet }} y {{ cooling_temperature }}, el gas sale a {{ outlet_temperature }}. Composición supuesta: {{ composition }}.'
    it: 'Da {{ highest_inlet }} e {{ cooling_temperature }}, il gas esce a {{ outlet_temperature }}. Composizione assunta: {{ composition }}.'
  Preheating:
    fr: Préchauffage
    es: Precalentamiento
    it: Preriscaldo
  To leave at {{ preheat_target }}, a flow of {{ flow_max }} needs {{ preheating }} of preheating.:
    fr: Pour sortir à {{ preheat_target }}, un débit de {{ flow_max }} demande {{ preheating }} de préchauffage.
    es: Para salir a {{ preheat_target }}, un caudal de {{ flow_max }} necesita {{ preheating }} de precalentamiento.
    it: Per uscire a {{ preheat_target }}, una portata di {{ flow_max }} richiede {{ preheating }} di preriscaldo.
  Superheat:
    fr: Surchauffe
    es: Sobrecalentamiento
    it: Surriscaldamento
  'At {{ temperature_max }} the steam is superheated: it boils at {{ boiling_point }}. The Kv formula makes no allowance, so the true capacity is a little lower.':
    fr: 'À {{ temperature_max }} la vapeur est surchauffée : la saturation est à {{ boiling_point }}. La formule du Kv l''ignore, la capacité réelle est donc un peu plus faible.'
    es: 'A {{ temperature_max }} el vapor está sobrecalentado: satura a {{ boiling_point }}. La fórmula de Kv no lo considera, y la capacidad real es algo menor.'
    it: 'A {{ temperature_max }} il vapore è surriscaldato: la saturazione è a {{ boiling_point }}. La formula del Kv non ne tiene conto, e la capacità reale è un po'' minore.'
  Cavitation:
    fr: Cavitation
    es: Cavitación
    it: Cavitazione
  Margin to cavitation:
    fr: Marge à la cavitation
    es: Margen de cavitación
    it: Margine alla cavitazione
  The drop is {{ highest_inlet - outlet }}. Cavitation is unlikely below {{ cavitation_ratio * (highest_inlet - vapour_pressure) }}.:
    fr: La chute est de {{ highest_inlet - outlet }}. La cavitation est peu probable sous {{ cavitation_ratio * (highest_inlet - vapour_pressure) }}.
    es: La caída es de {{ highest_inlet - outlet }}. La cavitación es improbable por debajo de {{ cavitation_ratio * (highest_inlet - vapour_pressure) }}.
    it: Il salto è di {{ highest_inlet - outlet }}. La cavitazione è improbabile sotto {{ cavitation_ratio * (highest_inlet - vapour_pressure) }}.
  Downstream pipe size:
    fr: Diamètre de la conduite aval
    es: Diámetro de la tubería aguas abajo
    it: Diametro della tubazione di valle
  A downstream pipe of DN{{ pipe_size }} keeps the velocity within {{ pipe_velocity }}.:
    fr: Une conduite aval DN{{ pipe_size }} maintient la vitesse sous {{ pipe_velocity }}.
    es: Una tubería aguas abajo DN{{ pipe_size }} mantiene la velocidad dentro de {{ pipe_velocity }}.
    it: Una tubazione di valle DN{{ pipe_size }} mantiene la velocità entro {{ pipe_velocity }}.
  Wide-open flow:
    fr: Débit à pleine ouverture
    es: Caudal con apertura total
    it: Portata a piena apertura
  Wide-open flow with accessories:
    fr: Débit à pleine ouverture avec accessoires
    es: Caudal con apertura total y accesorios
    it: Portata a piena apertura con accessori
  Lowest inlet pressure:
    fr: Pression amont la plus basse
    es: Presión de entrada más baja
    it: Pressione di ingresso più bassa
  The {{ family }} needs an inlet of at least {{ inlet_range.min }}, but it falls to {{ lowest_inlet }}.:
    fr: Le {{ family }} demande une pression amont d'au moins {{ inlet_range.min }}, mais elle descend à {{ lowest_inlet }}.
    es: El {{ family }} necesita una entrada de al menos {{ inlet_range.min }}, pero baja a {{ lowest_inlet }}.
    it: Il {{ family }} richiede un ingresso di almeno {{ inlet_range.min }}, ma scende a {{ lowest_inlet }}.
  Highest inlet pressure:
    fr: Pression amont la plus haute
    es: Presión de entrada más alta
    it: Pressione di ingresso più alta
  The {{ family }} takes an inlet of at most {{ inlet_range.max }}, but it reaches {{ highest_inlet }}.:
    fr: Le {{ family }} admet une pression amont d'au plus {{ inlet_range.max }}, mais elle atteint {{ highest_inlet }}.
    es: El {{ family }} admite una entrada de hasta {{ inlet_range.max }}, pero llega a {{ highest_inlet }}.
    it: Il {{ family }} ammette un ingresso fino a {{ inlet_range.max }}, ma arriva a {{ highest_inlet }}.
  Flange rating:
    fr: Tenue des brides
    es: Presión admisible de las bridas
    it: Pressione ammessa dalle flange
  '{{ connection }} flanges hold {{ rating }} at {{ rating_temperature }}, but the inlet reaches {{ highest_inlet }}.':
    fr: Les brides {{ connection }} tiennent {{ rating }} à {{ rating_temperature }}, mais la pression amont atteint {{ highest_inlet }}.
    es: Las bridas {{ connection }} admiten {{ rating }} a {{ rating_temperature }}, pero la entrada llega a {{ highest_inlet }}.
    it: Le flange {{ connection }} ammettono {{ rating }} a {{ rating_temperature }}, ma l'ingresso arriva a {{ highest_inlet }}.
  Allowable body pressure:
    fr: Pression admissible du corps
    es: Presión admisible del cuerpo
    it: Pressione ammessa dal corpo
  The body of the {{ family }} holds {{ body_pressure }} at {{ sizing_temperature }}, but the inlet reaches {{ highest_inlet }}.:
    fr: Le corps du {{ family }} tient {{ body_pressure }} à {{ sizing_temperature }}, mais la pression amont atteint {{ highest_inlet }}.
    es: El cuerpo del {{ family }} admite {{ body_pressure }} a {{ sizing_temperature }}, pero la entrada llega a {{ highest_inlet }}.
    it: Il corpo del {{ family }} ammette {{ body_pressure }} a {{ sizing_temperature }}, ma l'ingresso arriva a {{ highest_inlet }}.
  The {{ family }} needs a differential of {{ least_differential }}, so an inlet of {{ inlet_min }} allows an outlet of at most {{ inlet_min - least_differential }}.:
    fr: 'Le {{ family }} demande un différentiel de {{ least_differential }} : une pression amont de {{ inlet_min }} permet donc au plus {{ inlet_min - least_differential }} en aval.'
    es: 'El {{ family }} necesita un diferencial de {{ least_differential }}: una entrada de {{ inlet_min }} permite una salida de hasta {{ inlet_min - least_differential }}.'
    it: 'Il {{ family }} richiede un differenziale di {{ least_differential }}: un ingresso di {{ inlet_min }} consente un''uscita fino a {{ inlet_min - least_differential }}.'
  Outlet below the inlet:
    fr: Pression aval sous la pression amont
    es: Salida por debajo de la entrada
    it: Uscita inferiore all'ingresso
  The outlet must stay below the inlet, which falls to {{ inlet_min }}.:
    fr: La pression aval doit rester sous la pression amont, qui descend à {{ inlet_min }}.
    es: La salida debe quedar bajo la entrada, que baja a {{ inlet_min }}.
    it: L'uscita deve restare sotto l'ingresso, che scende a {{ inlet_min }}.
  a regulator only lowers the pressure:
    fr: un régulateur ne fait qu'abaisser la pression
    es: un regulador solo reduce la presión
    it: un regolatore può solo ridurre la pressione
  Outlet below the highest inlet:
    fr: Pression aval sous la pression amont maximale
    es: Salida por debajo de la entrada máxima
    it: Uscita inferiore all'ingresso massimo
  The outlet of {{ outlet }} is not below the inlet, which reaches only {{ inlet_max }}.:
    fr: La pression aval de {{ outlet }} n'est pas sous la pression amont, qui n'atteint que {{ inlet_max }}.
    es: La salida de {{ outlet }} no está bajo la entrada, que solo llega a {{ inlet_max }}.
    it: L'uscita di {{ outlet }} non è inferiore all'ingresso, che arriva solo a {{ inlet_max }}.
  Differential at the highest inlet:
    fr: Différentiel à la pression amont maximale
    es: Diferencial con la entrada máxima
    it: Differenziale all'ingresso massimo
  Even the highest inlet, {{ inlet_max }}, is not {{ least_differential }} above an outlet of {{ lowest(outlet) }}. Give the minimum inlet pressure.:
    fr: Même la pression amont maximale, {{ inlet_max }}, n'est pas {{ least_differential }} au-dessus d'une pression aval de {{ lowest(outlet) }}. Indiquer la pression amont minimale.
    es: Ni la entrada máxima, {{ inlet_max }}, está {{ least_differential }} por encima de una salida de {{ lowest(outlet) }}. Indique la presión de entrada mínima.
    it: Nemmeno l'ingresso massimo, {{ inlet_max }}, supera di {{ least_differential }} un'uscita di {{ lowest(outlet) }}. Indicare la pressione di ingresso minima.
  Outlet at a low inlet pressure:
    fr: Pression aval à faible pression amont
    es: Salida con baja presión de entrada
    it: Uscita con bassa pressione di ingresso
  With an inlet of {{ inlet_min }}, the capacity chart stops at an outlet of {{ low_inlet_outlet }}.:
    fr: Avec {{ inlet_min }} en amont, le tableau des capacités s'arrête à {{ low_inlet_outlet }} en aval.
    es: Con una entrada de {{ inlet_min }}, la tabla de capacidades termina en una salida de {{ low_inlet_outlet }}.
    it: Con un ingresso di {{ inlet_min }}, la tabella delle portate si ferma a un'uscita di {{ low_inlet_outlet }}.
  Size {{ size }} with spring {{ spring }} closes up to a ratio of {{ reduction_ratio }}:1, so an inlet of {{ highest_inlet }} needs an outlet of at least {{ highest_inlet / reduction_ratio }}.:
    fr: 'Le diamètre {{ size }} avec le ressort {{ spring }} ferme jusqu''à un ratio de {{ reduction_ratio }}:1 : une pression amont de {{ highest_inlet }} demande au moins {{ highest_inlet / reduction_ratio }} en aval.'
    es: 'El diámetro {{ size }} con resorte {{ spring }} cierra hasta una relación de {{ reduction_ratio }}:1: una entrada de {{ highest_inlet }} exige una salida de al menos {{ highest_inlet / reduction_ratio }}.'
    it: 'Il diametro {{ size }} con molla {{ spring }} chiude fino a un rapporto di {{ reduction_ratio }}:1: un ingresso di {{ highest_inlet }} richiede un''uscita di almeno {{ highest_inlet / reduction_ratio }}.'
  the ratio is taken in gauge pressures:
    fr: le ratio est pris en pressions effectives
    es: la relación se toma en presiones manométricas
    it: il rapporto è preso in pressioni relative
  Without the pre-regulator the differential is at most {{ preregulator_differential }}, so an inlet of {{ highest_inlet }} needs an outlet of at least {{ highest_inlet - preregulator_differential }}.:
    fr: 'Sans prérégulateur, le différentiel est d''au plus {{ preregulator_differential }} : une pression amont de {{ highest_inlet }} demande au moins {{ highest_inlet - preregulator_differential }} en aval.'
    es: 'Sin prerregulador el diferencial es de hasta {{ preregulator_differential }}: una entrada de {{ highest_inlet }} exige una salida de al menos {{ highest_inlet - preregulator_differential }}.'
    it: 'Senza preriduttore il differenziale è al massimo {{ preregulator_differential }}: un ingresso di {{ highest_inlet }} richiede un''uscita di almeno {{ highest_inlet - preregulator_differential }}.'
  Differential for the pilot's restrictor:
    fr: Différentiel pour le restricteur du pilote
    es: Diferencial para el restrictor del piloto
    it: Differenziale per la laminazione del pilota
  The differential falls to {{ inlet_min - outlet }}, and the AR100 restrictor takes about {{ restrictor_drop }} at full opening. The regulator may not open fully.:
    fr: Le différentiel descend à {{ inlet_min - outlet }}, et le restricteur AR100 prend environ {{ restrictor_drop }} à pleine ouverture. Le régulateur peut ne pas s'ouvrir entièrement.
    es: El diferencial baja a {{ inlet_min - outlet }} y el restrictor AR100 toma cerca de {{ restrictor_drop }} con apertura total. El regulador puede no abrir del todo.
    it: Il differenziale scende a {{ inlet_min - outlet }} e la valvola AR100 assorbe circa {{ restrictor_drop }} a piena apertura. Il regolatore potrebbe non aprirsi del tutto.
  'The inlet reaches {{ highest_inlet }}. The sheet gives {{ service_pressure }} for gas and liquid at {{ service_temperature }}: ask the maker.':
    fr: 'La pression amont atteint {{ highest_inlet }}. La fiche donne {{ service_pressure }} pour les gaz et liquides à {{ service_temperature }} : consulter le fabricant.'
    es: 'La entrada llega a {{ highest_inlet }}. La hoja da {{ service_pressure }} para gas y líquido a {{ service_temperature }}: consulte al fabricante.'
    it: 'L''ingresso arriva a {{ highest_inlet }}. La scheda dà {{ service_pressure }} per gas e liquidi a {{ service_temperature }}: consultare il costruttore.'
  the limit graph is not available:
    fr: le graphique des limites n'est pas disponible
    es: no se dispone del gráfico de límites
    it: il grafico dei limiti non è disponibile
  Fail open at a low inlet pressure:
    fr: Ouvert en défaut à faible pression amont
    es: Apertura en falla con baja presión de entrada
    it: Apertura per guasto con bassa pressione di ingresso
  Below an inlet of {{ low_inlet }} the chart holds for fail close only. Ask the maker for fail open.:
    fr: Sous {{ low_inlet }} en amont, le tableau ne vaut que pour la version fermée en défaut. Consulter le fabricant pour l'autre.
    es: Con entrada menor de {{ low_inlet }} la tabla solo vale para cierre en falla. Consulte al fabricante para apertura en falla.
    it: Sotto {{ low_inlet }} in ingresso la tabella vale solo per la chiusura per guasto. Per l'apertura consultare il costruttore.
  Medium:
    fr: Fluide
    es: Fluido
    it: Fluido
  The {{ family }} is not made for {{ medium }}.:
    fr: 'Le {{ family }} n''est pas prévu pour ce fluide : {{ medium }}.'
    es: El {{ family }} no está hecho para {{ medium }}.
    it: Il {{ family }} non è previsto per {{ medium }}.
  The gas stays a gas:
    fr: Le gaz reste gazeux
    es: El gas sigue siendo gas
    it: Il gas resta gassoso
  At {{ cooling_temperature }}, {{ medium }} is liquid above {{ condensing_pressure }}, and the inlet reaches {{ highest_inlet }}.:
    fr: À {{ cooling_temperature }}, le {{ medium }} est liquide au-dessus de {{ condensing_pressure }}, et la pression amont atteint {{ highest_inlet }}.
    es: A {{ cooling_temperature }}, el {{ medium }} es líquido por encima de {{ condensing_pressure }}, y la entrada llega a {{ highest_inlet }}.
    it: A {{ cooling_temperature }}, il fluido ({{ medium }}) è liquido sopra {{ condensing_pressure }}, e l'ingresso arriva a {{ highest_inlet }}.
  vapour pressures from CoolProp:
    fr: pressions de vapeur tirées de CoolProp
    es: presiones de vapor de CoolProp
    it: tensioni di vapore da CoolProp
  Steam at or above saturation:
    fr: Vapeur au moins saturée
    es: Vapor al menos saturado
    it: Vapore almeno saturo
  At {{ highest_inlet }} water boils at {{ boiling_point }}, so at {{ temperature_min }} it is not steam. For saturated steam, leave the temperature out.:
    fr: 'À {{ highest_inlet }} l''eau bout à {{ boiling_point }} : à {{ temperature_min }}, ce n''est pas de la vapeur. Pour de la vapeur saturée, omettre la température.'
    es: 'A {{ highest_inlet }} el agua hierve a {{ boiling_point }}: a {{ temperature_min }} no es vapor. Para vapor saturado, omita la temperatura.'
    it: 'A {{ highest_inlet }} l''acqua bolle a {{ boiling_point }}: a {{ temperature_min }} non è vapore. Per vapore saturo, omettere la temperatura.'
  The {{ family }} takes steam up to {{ steam_pressure }}, but the inlet reaches {{ highest_inlet }}.:
    fr: Le {{ family }} admet la vapeur jusqu'à {{ steam_pressure }}, mais la pression amont atteint {{ highest_inlet }}.
    es: El {{ family }} admite vapor hasta {{ steam_pressure }}, pero la entrada llega a {{ highest_inlet }}.
    it: Il {{ family }} ammette vapore fino a {{ steam_pressure }}, ma l'ingresso arriva a {{ highest_inlet }}.
  The {{ family }} takes steam up to {{ steam_temperature }}, but it reaches {{ temperature_max }}.:
    fr: Le {{ family }} admet la vapeur jusqu'à {{ steam_temperature }}, mais elle atteint {{ temperature_max }}.
    es: El {{ family }} admite vapor hasta {{ steam_temperature }}, pero llega a {{ temperature_max }}.
    it: Il {{ family }} ammette vapore fino a {{ steam_temperature }}, ma arriva a {{ temperature_max }}.
  The {{ family }} takes gas and liquid up to {{ service_temperature }}, but the fluid reaches {{ temperature_max }}.:
    fr: Le {{ family }} admet gaz et liquides jusqu'à {{ service_temperature }}, mais le fluide atteint {{ temperature_max }}.
    es: El {{ family }} admite gas y líquido hasta {{ service_temperature }}, pero el fluido llega a {{ temperature_max }}.
    it: Il {{ family }} ammette gas e liquidi fino a {{ service_temperature }}, ma il fluido arriva a {{ temperature_max }}.
  Lowest fluid temperature:
    fr: Température la plus basse du fluide
    es: Temperatura más baja del fluido
    it: Temperatura più bassa del fluido
  Highest fluid temperature:
    fr: Température la plus haute du fluide
    es: Temperatura más alta del fluido
    it: Temperatura più alta del fluido
  Lowest ambient temperature:
    fr: Température ambiante la plus basse
    es: Temperatura ambiente más baja
    it: Temperatura ambiente più bassa
  Highest ambient temperature:
    fr: Température ambiante la plus haute
    es: Temperatura ambiente más alta
    it: Temperatura ambiente più alta
  Usual fluid temperature:
    fr: Température usuelle du fluide
    es: Temperatura habitual del fluido
    it: Temperatura usuale del fluido
  No temperature range is published. Ask the maker about a fluid outside {{ usual_temperature }}.:
    fr: Aucune plage de température n'est publiée. Consulter le fabricant pour un fluide hors de {{ usual_temperature }}.
    es: No se publica rango de temperatura. Consulte al fabricante para un fluido fuera de {{ usual_temperature }}.
    it: Nessun campo di temperatura è pubblicato. Consultare il costruttore per un fluido fuori da {{ usual_temperature }}.
  Usual ambient temperature:
    fr: Température ambiante usuelle
    es: Temperatura ambiente habitual
    it: Temperatura ambiente usuale
  No temperature range is published. Ask the maker about an ambient outside {{ usual_temperature }}.:
    fr: Aucune plage de température n'est publiée. Consulter le fabricant pour une ambiance hors de {{ usual_temperature }}.
    es: No se publica rango de temperatura. Consulte al fabricante para un ambiente fuera de {{ usual_temperature }}.
    it: Nessun campo di temperatura è pubblicato. Consultare il costruttore per un ambiente fuori da {{ usual_temperature }}.
  Oxygen service:
    fr: Service oxygène
    es: Servicio de oxígeno
    it: Servizio ossigeno
  Oxygen needs cleaned, compatible parts, and the brochure claims none. Ask the maker.:
    fr: L'oxygène exige des pièces dégraissées et compatibles, que la brochure ne mentionne pas. Consulter le fabricant.
    es: El oxígeno exige piezas limpias y compatibles, que el folleto no menciona. Consulte al fabricante.
    it: L'ossigeno richiede parti sgrassate e compatibili, che la brochure non cita. Consultare il costruttore.
  oxygen can ignite grease and elastomers:
    fr: l'oxygène peut enflammer graisses et élastomères
    es: el oxígeno puede inflamar grasas y elastómeros
    it: l'ossigeno può incendiare grassi ed elastomeri
  Hydrocarbons and EPDM seals:
    fr: Hydrocarbures et joints EPDM
    es: Hidrocarburos y juntas de EPDM
    it: Idrocarburi e tenute in EPDM
  hydrocarbons swell EPDM:
    fr: les hydrocarbures font gonfler l'EPDM
    es: los hidrocarburos hinchan el EPDM
    it: gli idrocarburi gonfiano l'EPDM
  PED certificate by size:
    fr: Certificat DESP selon le diamètre
    es: Certificado PED según el diámetro
    it: Certificato PED secondo il diametro
  The {{ family }} is PED certified in DN25 and DN50 only, not in {{ size }}.:
    fr: Le {{ family }} n'est certifié DESP qu'en DN25 et DN50, pas en {{ size }}.
    es: El {{ family }} tiene certificado PED solo en DN25 y DN50, no en {{ size }}.
    it: Il {{ family }} è certificato PED solo in DN25 e DN50, non in {{ size }}.
  PED certificate:
    fr: Certificat DESP
    es: Certificado PED
    it: Certificato PED
  PED is required, and the brochure of the {{ family }} does not mention it. Ask the maker.:
    fr: La DESP est exigée, et la brochure du {{ family }} ne la mentionne pas. Consulter le fabricant.
    es: Se exige PED y el folleto del {{ family }} no la menciona. Consulte al fabricante.
    it: È richiesta la PED e la brochure del {{ family }} non la cita. Consultare il costruttore.
  an approval that is not published is not claimed:
    fr: une homologation non publiée n'est pas revendiquée
    es: no se declara una homologación no publicada
    it: un'omologazione non pubblicata non viene dichiarata
  A safety monitor needs a monitor:
    fr: Un monitor de sécurité exige un monitor
    es: Un monitor de seguridad exige un monitor
    it: Un monitor di sicurezza richiede un monitor
  A monitor is to act as a PED safety accessory, so one must be fitted.:
    fr: 'Un monitor doit servir d''accessoire de sécurité DESP : il en faut donc un.'
    es: Un monitor debe actuar como accesorio de seguridad PED, así que hace falta uno.
    it: Un monitor deve fare da accessorio di sicurezza PED, quindi va installato.
  a safety monitor is a monitor:
    fr: un monitor de sécurité est un monitor
    es: un monitor de seguridad es un monitor
    it: un monitor di sicurezza è un monitor
  A safety monitor needs an accelerator:
    fr: Un monitor de sécurité exige un accélérateur
    es: Un monitor de seguridad exige un acelerador
    it: Un monitor di sicurezza richiede un acceleratore
  Under PED, a monitor that acts as a safety accessory needs an accelerator.:
    fr: Sous la DESP, un monitor servant d'accessoire de sécurité doit avoir un accélérateur.
    es: Bajo PED, un monitor que actúa como accesorio de seguridad necesita un acelerador.
    it: Con la PED, un monitor che fa da accessorio di sicurezza richiede un acceleratore.
  Assumed medium:
    fr: Fluide supposé
    es: Fluido supuesto
    it: Fluido ipotizzato
  Assumed temperature:
    fr: Température supposée
    es: Temperatura supuesta
    it: Temperatura ipotizzata
  Saturated steam:
    fr: Vapeur saturée
    es: Vapor saturado
    it: Vapore saturo
  Size on request:
    fr: Diamètre sur demande
    es: Diámetro bajo pedido
    it: Diametro su richiesta
  Size {{ size }} is made on special request only.:
    fr: Le diamètre {{ size }} n'est fabriqué que sur demande spéciale.
    es: El diámetro {{ size }} se fabrica solo bajo pedido especial.
    it: Il diametro {{ size }} è prodotto solo su richiesta speciale.
  Unconfirmed connection:
    fr: Raccordement non confirmé
    es: Conexión no confirmada
    it: Connessione non confermata
  '{{ connection }} is in the dimension tables, but not among the listed connections. Ask the maker.':
    fr: '{{ connection }} figure dans les tableaux de dimensions, mais pas parmi les raccordements. Consulter le fabricant.'
    es: '{{ connection }} figura en las tablas de dimensiones, pero no entre las conexiones. Consulte al fabricante.'
    it: '{{ connection }} compare nelle tabelle delle dimensioni, ma non tra le connessioni. Consultare il costruttore.'
  Unconfirmed limit switch:
    fr: Fin de course non confirmé
    es: Final de carrera no confirmado
    it: Finecorsa non confermato
  The brochure does not list a limit switch for this slam shut. Ask the maker.:
    fr: La brochure ne cite pas de fin de course pour ce clapet. Consulter le fabricant.
    es: El folleto no cita final de carrera para este bloqueo. Consulte al fabricante.
    it: La brochure non cita un finecorsa per questo blocco. Consultare il costruttore.
  Unconfirmed remote trip:
    fr: Déclenchement à distance non confirmé
    es: Disparo remoto no confirmado
    it: Sgancio a distanza non confermato
  The brochure does not list a remote trip for this slam shut. Ask the maker.:
    fr: La brochure ne cite pas de déclenchement à distance pour ce clapet. Consulter le fabricant.
    es: El folleto no cita disparo remoto para este bloqueo. Consulte al fabricante.
    it: La brochure non cita uno sgancio a distanza per questo blocco. Consultare il costruttore.
  Monitor pilot on request:
    fr: Pilote du monitor sur demande
    es: Piloto del monitor a consultar
    it: Pilota del monitor su richiesta
  No printed monitor pilot covers {{ monitor_range }}. The maker must pick one.:
    fr: Aucun pilote de monitor publié ne couvre {{ monitor_range }}. Le fabricant doit en choisir un.
    es: Ningún piloto de monitor publicado cubre {{ monitor_range }}. Debe elegirlo el fabricante.
    it: Nessun pilota monitor pubblicato copre {{ monitor_range }}. Deve sceglierlo il costruttore.
  Seat on request:
    fr: Siège sur demande
    es: Asiento bajo pedido
    it: Sede su richiesta
  The {{ seat }} seat is supplied on request.:
    fr: Le siège {{ seat }} est fourni sur demande.
    es: El asiento {{ seat }} se suministra bajo pedido.
    it: La sede {{ seat }} è fornita su richiesta.
  A monitor has a pilot:
    fr: Un monitor a un pilote
    es: Un monitor tiene piloto
    it: Un monitor ha un pilota
  A monitor needs its own pilot.:
    fr: Un monitor demande son propre pilote.
    es: Un monitor necesita su propio piloto.
    it: Un monitor richiede il proprio pilota.
  A monitor pilot needs a monitor:
    fr: Un pilote de monitor exige un monitor
    es: Un piloto de monitor exige un monitor
    it: Un pilota monitor richiede un monitor
  A monitor pilot needs a monitor.:
    fr: Un pilote de monitor exige un monitor.
    es: Un piloto de monitor exige un monitor.
    it: Un pilota monitor richiede un monitor.
  A monitor's pilot has an adjustment:
    fr: Le pilote d'un monitor a un mode de réglage
    es: El piloto de un monitor tiene un tipo de ajuste
    it: Il pilota di un monitor ha un tipo di regolazione
  A monitor pilot adjustment is chosen exactly when a monitor is fitted.:
    fr: Un réglage de pilote de monitor se choisit si et seulement si un monitor est monté.
    es: El ajuste del piloto del monitor se elige si y solo si hay monitor.
    it: La regolazione del pilota del monitor si sceglie se e solo se c'è un monitor.
  An accelerator needs a monitor:
    fr: Un accélérateur exige un monitor
    es: Un acelerador exige un monitor
    it: Un acceleratore richiede un monitor
  The {{ accelerator }} accelerator speeds up a monitor, so it needs one.:
    fr: 'L''accélérateur {{ accelerator }} accélère un monitor : il en faut donc un.'
    es: El acelerador {{ accelerator }} acelera un monitor, así que necesita uno.
    it: L'acceleratore {{ accelerator }} accelera un monitor, quindi ne richiede uno.
  The accelerator suits the monitor pilot:
    fr: L'accélérateur convient au pilote du monitor
    es: El acelerador se adapta al piloto del monitor
    it: L'acceleratore è adatto al pilota del monitor
  The {{ accelerator }} accelerator starts at {{ accelerator_range.min }}, above the highest monitor setting with pilot {{ monitor_pilot }}, {{ min(monitor_range.max, outlet_range.max) }}.:
    fr: L'accélérateur {{ accelerator }} commence à {{ accelerator_range.min }}, au-dessus du réglage maximal du monitor avec le pilote {{ monitor_pilot }}, {{ min(monitor_range.max, outlet_range.max) }}.
    es: El acelerador {{ accelerator }} empieza en {{ accelerator_range.min }}, sobre el ajuste máximo del monitor con piloto {{ monitor_pilot }}, {{ min(monitor_range.max, outlet_range.max) }}.
    it: L'acceleratore {{ accelerator }} parte da {{ accelerator_range.min }}, oltre la taratura massima del monitor con pilota {{ monitor_pilot }}, {{ min(monitor_range.max, outlet_range.max) }}.
  an accelerator works just above its monitor:
    fr: un accélérateur agit juste au-dessus de son monitor
    es: un acelerador actúa justo por encima de su monitor
    it: un acceleratore agisce appena sopra il suo monitor
  A slam shut has a pressure switch:
    fr: Un clapet de sécurité a un pressostat
    es: Un bloqueo tiene presostato
    it: Un blocco ha un pressostato
  A slam shut needs a pressure switch.:
    fr: Un clapet de sécurité demande un pressostat.
    es: Una válvula de bloqueo necesita un presostato.
    it: Una valvola di blocco richiede un pressostato.
  A pressure switch needs a slam shut:
    fr: Un pressostat exige un clapet de sécurité
    es: Un presostato exige un bloqueo
    it: Un pressostato richiede un blocco
  A pressure switch trips a slam shut, so it needs one.:
    fr: 'Un pressostat déclenche un clapet de sécurité : il en faut donc un.'
    es: Un presostato dispara una válvula de bloqueo, así que necesita una.
    it: Un pressostato fa scattare una valvola di blocco, quindi ne richiede una.
  A limit switch needs a slam shut:
    fr: Un fin de course exige un clapet de sécurité
    es: Un final de carrera exige un bloqueo
    it: Un finecorsa richiede un blocco
  The limit switch sits on a slam shut, so it needs one.:
    fr: 'Le fin de course se monte sur un clapet de sécurité : il en faut donc un.'
    es: El final de carrera va en una válvula de bloqueo, así que necesita una.
    it: Il finecorsa si monta su una valvola di blocco, quindi ne richiede una.
  A remote trip needs a slam shut:
    fr: Un déclenchement à distance exige un clapet de sécurité
    es: Un disparo remoto exige un bloqueo
    it: Uno sgancio a distanza richiede un blocco
  The remote trip acts on a slam shut, so it needs one.:
    fr: 'Le déclenchement à distance agit sur un clapet de sécurité : il en faut donc un.'
    es: El disparo remoto actúa sobre una válvula de bloqueo, así que necesita una.
    it: Lo sgancio a distanza agisce su una valvola di blocco, quindi ne richiede una.
  RTJ needs an ANSI flange:
    fr: RTJ exige une bride ANSI
    es: RTJ exige una brida ANSI
    it: RTJ richiede una flangia ANSI
  An RTJ facing exists on ANSI flanges only, not on {{ connection }}.:
    fr: La face RTJ n'existe que sur les brides ANSI, pas en {{ connection }}.
    es: La cara RTJ existe solo en bridas ANSI, no en {{ connection }}.
    it: La faccia RTJ esiste solo su flange ANSI, non su {{ connection }}.
  Body material and class:
    fr: Matériau du corps et classe
    es: Material del cuerpo y clase
    it: Materiale del corpo e classe
  The {{ body }} body is not made in {{ connection }}. Iron is class 150; steel is class 300 or 600.:
    fr: Le corps en {{ body }} n'existe pas en {{ connection }}. La fonte est en classe 150, l'acier en classe 300 ou 600.
    es: El cuerpo de {{ body }} no se fabrica en {{ connection }}. La fundición es clase 150; el acero, clase 300 o 600.
    it: Il corpo in {{ body }} non esiste in {{ connection }}. La ghisa è classe 150, l'acciaio classe 300 o 600.
  Monitor near the outlet pressure:
    fr: Monitor proche de la pression aval
    es: Monitor cerca de la presión de salida
    it: Monitor vicino alla pressione di uscita
  The monitor acts at {{ lowest(monitor_set) }} at the earliest, over {{ protection_ratio }} times the outlet of {{ outlet }}.:
    fr: Le monitor agit au plus tôt à {{ lowest(monitor_set) }}, plus de {{ protection_ratio }} fois la pression aval de {{ outlet }}.
    es: El monitor actúa como pronto a {{ lowest(monitor_set) }}, más de {{ protection_ratio }} veces la salida de {{ outlet }}.
    it: Il monitor interviene non prima di {{ lowest(monitor_set) }}, oltre {{ protection_ratio }} volte l'uscita di {{ outlet }}.
  Accelerator near the outlet pressure:
    fr: Accélérateur proche de la pression aval
    es: Acelerador cerca de la presión de salida
    it: Acceleratore vicino alla pressione di uscita
  The accelerator acts at {{ lowest(accelerator_set) }} at the earliest, over {{ protection_ratio }} times the outlet of {{ outlet }}.:
    fr: L'accélérateur agit au plus tôt à {{ lowest(accelerator_set) }}, plus de {{ protection_ratio }} fois la pression aval de {{ outlet }}.
    es: El acelerador actúa como pronto a {{ lowest(accelerator_set) }}, más de {{ protection_ratio }} veces la salida de {{ outlet }}.
    it: L'acceleratore interviene non prima di {{ lowest(accelerator_set) }}, oltre {{ protection_ratio }} volte l'uscita di {{ outlet }}.
  OPSO near the outlet pressure:
    fr: OPSO proche de la pression aval
    es: OPSO cerca de la presión de salida
    it: OPSO vicino alla pressione di uscita
  The slam shut trips at {{ lowest(opso) }} at the earliest, over {{ protection_ratio }} times the outlet of {{ outlet }}.:
    fr: Le clapet déclenche au plus tôt à {{ lowest(opso) }}, plus de {{ protection_ratio }} fois la pression aval de {{ outlet }}.
    es: El bloqueo dispara como pronto a {{ lowest(opso) }}, más de {{ protection_ratio }} veces la salida de {{ outlet }}.
    it: Il blocco scatta non prima di {{ lowest(opso) }}, oltre {{ protection_ratio }} volte l'uscita di {{ outlet }}.
  Monitor below the inlet pressure:
    fr: Monitor sous la pression amont
    es: Monitor bajo la presión de entrada
    it: Monitor sotto la pressione di ingresso
  'The monitor would never act: it starts at {{ lowest(monitor_set) }}, and the inlet reaches only {{ inlet_max }}.':
    fr: 'Le monitor n''agirait jamais : il commence à {{ lowest(monitor_set) }}, et la pression amont n''atteint que {{ inlet_max }}.'
    es: 'El monitor nunca actuaría: empieza en {{ lowest(monitor_set) }} y la entrada solo llega a {{ inlet_max }}.'
    it: 'Il monitor non interverrebbe mai: parte da {{ lowest(monitor_set) }} e l''ingresso arriva solo a {{ inlet_max }}.'
  protection must be set below the inlet pressure:
    fr: la protection doit être réglée sous la pression amont
    es: la protección debe ajustarse bajo la presión de entrada
    it: la protezione va tarata sotto la pressione di ingresso
  Accelerator below the inlet pressure:
    fr: Accélérateur sous la pression amont
    es: Acelerador bajo la presión de entrada
    it: Acceleratore sotto la pressione di ingresso
  'The accelerator would never act: it starts at {{ lowest(accelerator_set) }}, and the inlet reaches only {{ inlet_max }}.':
    fr: 'L''accélérateur n''agirait jamais : il commence à {{ lowest(accelerator_set) }}, et la pression amont n''atteint que {{ inlet_max }}.'
    es: 'El acelerador nunca actuaría: empieza en {{ lowest(accelerator_set) }} y la entrada solo llega a {{ inlet_max }}.'
    it: 'L''acceleratore non interverrebbe mai: parte da {{ lowest(accelerator_set) }} e l''ingresso arriva solo a {{ inlet_max }}.'
  OPSO below the inlet pressure:
    fr: OPSO sous la pression amont
    es: OPSO bajo la presión de entrada
    it: OPSO sotto la pressione di ingresso
  'The OPSO would never trip: it starts at {{ lowest(opso) }}, and the inlet reaches only {{ inlet_max }}.':
    fr: 'L''OPSO ne déclencherait jamais : il commence à {{ lowest(opso) }}, et la pression amont n''atteint que {{ inlet_max }}.'
    es: 'El OPSO nunca dispararía: empieza en {{ lowest(opso) }} y la entrada solo llega a {{ inlet_max }}.'
    it: 'L''OPSO non scatterebbe mai: parte da {{ lowest(opso) }} e l''ingresso arriva solo a {{ inlet_max }}.'
  Monitor above the lock-up pressure:
    fr: Monitor au-dessus de la pression de fermeture
    es: Monitor sobre la presión de cierre
    it: Monitor sopra la pressione di chiusura
  At no flow the outlet may rise to {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}), past the monitor's {{ monitor_set }}.:
    fr: À débit nul, la pression aval peut monter à {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}), au-delà du monitor à {{ monitor_set }}.
    es: Sin caudal la salida puede subir a {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}), más allá del monitor a {{ monitor_set }}.
    it: A portata nulla l'uscita può salire a {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}), oltre il monitor a {{ monitor_set }}.
  OPSO above the lock-up pressure:
    fr: OPSO au-dessus de la pression de fermeture
    es: OPSO sobre la presión de cierre
    it: OPSO sopra la pressione di chiusura
  At no flow the outlet may rise to {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}), and trip the OPSO at {{ opso }}.:
    fr: À débit nul, la pression aval peut monter à {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}) et déclencher l'OPSO à {{ opso }}.
    es: Sin caudal la salida puede subir a {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}) y disparar el OPSO a {{ opso }}.
    it: A portata nulla l'uscita può salire a {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}) e far scattare l'OPSO a {{ opso }}.
  UPSO range of the SA 93:
    fr: Plage UPSO du SA 93
    es: Rango UPSO del SA 93
    it: Campo UPSO dell'SA 93
  'The UPSO range of switch {{ switch }} is not published. It is taken as {{ upso_range }}: ask the maker.':
    fr: 'La plage UPSO du pressostat {{ switch }} n''est pas publiée. Elle est prise à {{ upso_range }} : consulter le fabricant.'
    es: 'El rango UPSO del presostato {{ switch }} no está publicado. Se toma {{ upso_range }}: consulte al fabricante.'
    it: 'Il campo UPSO del pressostato {{ switch }} non è pubblicato. Si assume {{ upso_range }}: consultare il costruttore.'
  Trip ranges of the slam shut:
    fr: Plages de déclenchement du clapet
    es: Rangos de disparo del bloqueo
    it: Campi di intervento del blocco
  The outlet range of the {{ family }} is {{ outlet_range }}.:
    fr: La plage aval du {{ family }} est de {{ outlet_range }}.
    es: El rango de salida del {{ family }} es de {{ outlet_range }}.
    it: Il campo di uscita del {{ family }} va da {{ outlet_range }}.
  Pilot {{ pilot }} covers {{ pilot_range }}.:
    fr: Le pilote {{ pilot }} couvre {{ pilot_range }}.
    es: El piloto {{ pilot }} cubre {{ pilot_range }}.
    it: Il pilota {{ pilot }} copre da {{ pilot_range }}.
  The spring covers {{ spring_range }}.:
    fr: Le ressort couvre {{ spring_range }}.
    es: El resorte cubre {{ spring_range }}.
    it: La molla copre da {{ spring_range }}.
  Monitor set point within the outlet range:
    fr: Consigne du monitor dans la plage aval
    es: Ajuste del monitor dentro del rango de salida
    it: Taratura del monitor entro il campo di uscita
  A monitor is set within the outlet range of the {{ family }}, {{ outlet_range }}.:
    fr: Un monitor se règle dans la plage aval du {{ family }}, {{ outlet_range }}.
    es: Un monitor se ajusta dentro del rango de salida del {{ family }}, {{ outlet_range }}.
    it: Un monitor si tara entro il campo di uscita del {{ family }}, da {{ outlet_range }}.
  Monitor pilot {{ monitor_pilot }} covers {{ monitor_range }}.:
    fr: Le pilote de monitor {{ monitor_pilot }} couvre {{ monitor_range }}.
    es: El piloto de monitor {{ monitor_pilot }} cubre {{ monitor_range }}.
    it: Il pilota monitor {{ monitor_pilot }} copre da {{ monitor_range }}.
  Accelerator {{ accelerator }} covers {{ accelerator_range }}.:
    fr: L'accélérateur {{ accelerator }} couvre {{ accelerator_range }}.
    es: El acelerador {{ accelerator }} cubre {{ accelerator_range }}.
    it: L'acceleratore {{ accelerator }} copre da {{ accelerator_range }}.
  The OPSO range of switch {{ switch }} is {{ opso_range }}.:
    fr: La plage OPSO du pressostat {{ switch }} est de {{ opso_range }}.
    es: El rango OPSO del presostato {{ switch }} es de {{ opso_range }}.
    it: Il campo OPSO del pressostato {{ switch }} va da {{ opso_range }}.
  The UPSO range of switch {{ switch }} is {{ upso_range }}.:
    fr: La plage UPSO du pressostat {{ switch }} est de {{ upso_range }}.
    es: El rango UPSO del presostato {{ switch }} es de {{ upso_range }}.
    it: Il campo UPSO del pressostato {{ switch }} va da {{ upso_range }}.
  A monitor set point needs a monitor:
    fr: Une consigne de monitor exige un monitor
    es: Un ajuste de monitor exige un monitor
    it: Una taratura del monitor richiede un monitor
  A monitor set point of {{ monitor_set }} needs a monitor.:
    fr: Une consigne de monitor de {{ monitor_set }} exige un monitor.
    es: Un ajuste de monitor de {{ monitor_set }} exige un monitor.
    it: Una taratura del monitor di {{ monitor_set }} richiede un monitor.
  a set point needs its device:
    fr: une consigne exige son organe
    es: un ajuste exige su dispositivo
    it: una taratura richiede il suo dispositivo
  An accelerator set point needs an accelerator:
    fr: Une consigne d'accélérateur exige un accélérateur
    es: Un ajuste de acelerador exige un acelerador
    it: Una taratura dell'acceleratore richiede un acceleratore
  An accelerator set point of {{ accelerator_set }} needs an accelerator.:
    fr: Une consigne d'accélérateur de {{ accelerator_set }} exige un accélérateur.
    es: Un ajuste de acelerador de {{ accelerator_set }} exige un acelerador.
    it: Una taratura dell'acceleratore di {{ accelerator_set }} richiede un acceleratore.
  A trip point needs a slam shut:
    fr: Un seuil de déclenchement exige un clapet de sécurité
    es: Un punto de disparo exige un bloqueo
    it: Una soglia di intervento richiede un blocco
  An OPSO or UPSO set point needs a slam shut.:
    fr: Une consigne OPSO ou UPSO exige un clapet de sécurité.
    es: Un ajuste OPSO o UPSO exige una válvula de bloqueo.
    it: Una taratura OPSO o UPSO richiede una valvola di blocco.
  Set points rise from UPSO to OPSO:
    fr: Les consignes croissent de l'UPSO à l'OPSO
    es: Los ajustes crecen de UPSO a OPSO
    it: Le tarature crescono da UPSO a OPSO
  each device must act before the next one:
    fr: chaque organe doit agir avant le suivant
    es: cada dispositivo debe actuar antes que el siguiente
    it: ogni dispositivo deve intervenire prima del successivo
  Outlet:
    fr: Aval
    es: Salida
    it: Uscita
