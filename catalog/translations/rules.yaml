# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  a valve that works near its seat controls badly:
    fr: une vanne qui travaille près de son siège régule mal
    es: una válvula que trabaja cerca del asiento regula mal
    it: una valvola che lavora vicino alla sede regola male
    de: ein Ventil, das nahe am Sitz arbeitet, regelt schlecht
  the DN is taken as the bore:
    fr: le DN est pris comme diamètre de passage
    es: el DN se toma como diámetro de paso
    it: il DN è preso come diametro di passaggio
    de: die DN wird als Innendurchmesser angesetzt
  Preheat it to {{ preheated_inlet }} ({{ preheating }}) to leave at {{ preheat_target }}.:
    fr: Préchauffez-le à {{ preheated_inlet }} ({{ preheating }}) pour qu'il sorte à {{ preheat_target }}.
    es: Precaliéntelo a {{ preheated_inlet }} ({{ preheating }}) para que salga a {{ preheat_target }}.
    it: Preriscaldarlo a {{ preheated_inlet }} ({{ preheating }}) perché esca a {{ preheat_target }}.
    de: Wärmen Sie es auf {{ preheated_inlet }} vor ({{ preheating }}), damit es mit {{ preheat_target }} austritt.
  Preheat it to {{ preheated_inlet }} to leave at {{ preheat_target }}.:
    fr: Préchauffez-le à {{ preheated_inlet }} pour qu'il sorte à {{ preheat_target }}.
    es: Precaliéntelo a {{ preheated_inlet }} para que salga a {{ preheat_target }}.
    it: Preriscaldarlo a {{ preheated_inlet }} perché esca a {{ preheat_target }}.
    de: Wärmen Sie es auf {{ preheated_inlet }} vor, damit es mit {{ preheat_target }} austritt.
  less than this is a trace in a gas analysis:
    fr: en dessous, il ne s'agit que de traces dans une analyse de gaz
    es: por debajo, es una traza en un análisis de gas
    it: al di sotto, è una traccia in un'analisi del gas
    de: ein geringerer Anteil gilt in einer Gasanalyse als Spur
  an estimated dew point, with a margin:
    fr: un point de rosée estimé, avec une marge
    es: un punto de rocío estimado, con margen
    it: un punto di rugiada stimato, con margine
    de: ein geschätzter Taupunkt, mit Sicherheitsabstand
  most gases this heavy liquefy under pressure:
    fr: la plupart des gaz aussi lourds se liquéfient sous pression
    es: la mayoría de los gases tan pesados se licúan a presión
    it: quasi tutti i gas così pesanti liquefanno sotto pressione
    de: die meisten so schweren Gase verflüssigen sich unter Druck
  the makers publish no noise factors, so those of globe valves are taken:
    fr: les fabricants ne publiant pas de facteurs de bruit, ceux des vannes à soupape sont retenus
    es: los fabricantes no publican factores de ruido, por lo que se toman los de las válvulas de globo
    it: i costruttori non pubblicano fattori di rumore, quindi si assumono quelli delle valvole a globo
    de: die Hersteller veröffentlichen keine Schallkennwerte, daher werden die von Hubventilen angesetzt
  steam is taken as dry:
    fr: la vapeur est supposée sèche
    es: el vapor se supone seco
    it: il vapore è considerato secco
    de: Dampf wird als trocken angenommen
  a pipe of the regulator's size:
    fr: une tuyauterie du diamètre du régulateur
    es: una tubería del diámetro del regulador
    it: una tubazione del diametro del regolatore
    de: eine Rohrleitung in der Nennweite des Regelgeräts
  nothing more is published:
    fr: rien de plus n'est publié
    es: no se publica nada más
    it: non è pubblicato altro
    de: mehr ist nicht veröffentlicht
  a least margin where no lock-up class is published:
    fr: une marge minimale quand aucune classe de pression de fermeture n'est publiée
    es: un margen mínimo cuando no se publica la clase de cierre
    it: un margine minimo quando la classe di chiusura non è pubblicata
    de: ein Mindestabstand, wenn keine Schließdruckgruppe veröffentlicht ist
  the accuracy class is taken as half the lock-up class:
    fr: la classe de précision est prise égale à la moitié de la classe de pression de fermeture
    es: la clase de precisión se toma como la mitad de la clase de cierre
    it: la classe di precisione è assunta pari a metà della classe di chiusura
    de: die Genauigkeitsklasse wird mit der Hälfte der Schließdruckgruppe angesetzt
  the most that stays clear of the next device:
    fr: le maximum qui laisse un écart suffisant avec le dispositif suivant
    es: el máximo que guarda distancia con el dispositivo siguiente
    it: il massimo che resta distante dal dispositivo successivo
    de: der höchste Wert, der noch Abstand zum nächsten Gerät hält
  the highest inlet:
    fr: la pression amont maximale
    es: la entrada máxima
    it: la pressione massima di monte
    de: der höchste Eingangsdruck
  '{{ protection_ratio }} times the outlet':
    fr: '{{ protection_ratio }} fois la pression aval'
    es: '{{ protection_ratio }} veces la salida'
    it: '{{ protection_ratio }} volte la pressione di valle'
    de: das {{ protection_ratio }}-Fache des Ausgangsdrucks
  the top of its range:
    fr: le haut de sa plage
    es: el tope de su rango
    it: il massimo del suo campo
    de: die Obergrenze des Einstellbereichs
  the safety code's limit, or else our own:
    fr: la limite de la norme de sécurité, ou à défaut la nôtre
    es: el límite del código de seguridad o, en su defecto, el nuestro
    it: il limite della norma di sicurezza o, in mancanza, il nostro
    de: der Grenzwert des Regelwerks, sonst unser eigener
  a gas is taken as a fuel, unless it is known not to burn:
    fr: un gaz est considéré comme combustible, sauf s'il est réputé ininflammable
    es: un gas se toma como combustible, salvo que se sepa que no arde
    it: un gas è considerato combustibile, salvo che sia noto che non brucia
    de: ein Gas gilt als Brenngas, sofern es nicht als unbrennbar bekannt ist
  as given:
    fr: valeur indiquée
    es: valor indicado
    it: valore indicato
    de: wie angegeben
  the outlet, as none is given:
    fr: la pression aval, faute de valeur indiquée
    es: la presión de salida, al no indicarse otra
    it: la pressione di valle, in mancanza di un valore
    de: der Ausgangsdruck, da kein Wert angegeben ist
  with no downstream MOP, the outlet is taken:
    fr: à défaut de MOP aval, la pression aval est retenue
    es: sin MOP aguas abajo, se toma la presión de salida
    it: senza MOP a valle, si assume la pressione di valle
    de: ohne ausgangsseitigen MOP wird der Ausgangsdruck angesetzt
  a monitor and a slam shut each count as one safety device:
    fr: un monitor et un clapet de sécurité comptent chacun pour un dispositif de sécurité
    es: un monitor y una válvula de bloqueo cuentan cada uno como un dispositivo de seguridad
    it: un monitor e una valvola di blocco contano ciascuno come un dispositivo di sicurezza
    de: ein Monitorregler und ein SAV zählen jeweils als eine Sicherheitseinrichtung
  two safety devices:
    fr: deux dispositifs de sécurité
    es: dos dispositivos de seguridad
    it: due dispositivi di sicurezza
    de: zwei Sicherheitseinrichtungen
  a safety device:
    fr: un dispositif de sécurité
    es: un dispositivo de seguridad
    it: un dispositivo di sicurezza
    de: eine Sicherheitseinrichtung
  Ask the maker whether the OPSO can be set within the safety code's {{ opso_limit }}.:
    fr: Demandez au fabricant si l'OPSO peut être réglé dans la limite de {{ opso_limit }} fixée par la norme de sécurité.
    es: Pregunte al fabricante si el OPSO puede tararse dentro del límite de {{ opso_limit }} del código de seguridad.
    it: Chiedere al costruttore se l'OPSO può essere tarato entro il limite di {{ opso_limit }} della norma di sicurezza.
    de: Fragen Sie beim Hersteller nach, ob sich der OPSO so einstellen lässt, dass der Grenzwert des Regelwerks von {{ opso_limit }} eingehalten wird.
  The maker must confirm whether the OPSO can be set within the safety code's {{ opso_limit }}.:
    fr: Le fabricant doit confirmer si l'OPSO peut être réglé dans la limite de {{ opso_limit }} fixée par la norme de sécurité.
    es: El fabricante debe confirmar si el OPSO puede tararse dentro del límite de {{ opso_limit }} del código de seguridad.
    it: Il costruttore deve confermare se l'OPSO può essere tarato entro il limite di {{ opso_limit }} della norma di sicurezza.
    de: Der Hersteller muss bestätigen, ob sich der OPSO so einstellen lässt, dass der Grenzwert des Regelwerks von {{ opso_limit }} eingehalten wird.
  Ask the maker to confirm the settings.:
    fr: Faites confirmer les réglages par le fabricant.
    es: Pida al fabricante que confirme los tarados.
    it: Chiedere al costruttore di confermare le tarature.
    de: Lassen Sie die Einstellwerte vom Hersteller bestätigen.
  The maker must confirm the settings.:
    fr: Le fabricant doit confirmer les réglages.
    es: El fabricante debe confirmar los tarados.
    it: Il costruttore deve confermare le tarature.
    de: Der Hersteller muss die Einstellwerte bestätigen.
  a range that is not published is never guessed:
    fr: une plage non publiée n'est jamais présumée
    es: un rango no publicado nunca se supone
    it: un campo non pubblicato non viene mai ipotizzato
    de: ein nicht veröffentlichter Bereich wird nie geraten
  past four streams a larger regulator is the answer:
    fr: au-delà de quatre rampes, il faut un régulateur plus gros
    es: con más de cuatro líneas, conviene un regulador mayor
    it: oltre quattro linee serve un regolatore più grande
    de: bei mehr als vier Schienen ist ein größeres Regelgerät die Lösung
  streams are set apart by more than their accuracy band:
    fr: le décalage des consignes entre rampes dépasse leur plage de précision
    es: las consignas de las líneas se separan más que su banda de precisión
    it: le tarature delle linee distano più della loro banda di precisione
    de: die Sollwerte der Schienen liegen um mehr als ihr Genauigkeitsband auseinander
  two stages share the pressure ratio:
    fr: deux étages se partagent le rapport de détente
    es: dos etapas se reparten la relación de presiones
    it: due stadi si dividono il rapporto di pressione
    de: zwei Stufen teilen sich das Druckverhältnis
  the reference conditions of the Cg formulas:
    fr: les conditions de référence des formules de Cg
    es: las condiciones de referencia de las fórmulas de Cg
    it: le condizioni di riferimento delle formule del Cg
    de: die Bezugsbedingungen der Cg-Formeln
  Size {{ size }} passes {{ capacity }} from {{ inlet_min }} to {{ outlet }}, but {{ flow_max }} is needed.:
    fr: Le diamètre {{ size }} débite {{ capacity }} pour une détente de {{ inlet_min }} à {{ outlet }}, alors qu'il faut {{ flow_max }}.
    es: El diámetro {{ size }} da {{ capacity }} de {{ inlet_min }} a {{ outlet }}, pero se necesitan {{ flow_max }}.
    it: Il diametro {{ size }} eroga {{ capacity }} da {{ inlet_min }} a {{ outlet }}, ma servono {{ flow_max }}.
    de: Die Nennweite {{ size }} leistet {{ capacity }} bei Entspannung von {{ inlet_min }} auf {{ outlet }}, benötigt werden aber {{ flow_max }}.
  The {{ family }} passes {{ capacity }} from {{ inlet_min }} to {{ outlet }}, but {{ flow_max }} is needed.:
    fr: Le {{ family }} débite {{ capacity }} pour une détente de {{ inlet_min }} à {{ outlet }}, alors qu'il faut {{ flow_max }}.
    es: El {{ family }} da {{ capacity }} de {{ inlet_min }} a {{ outlet }}, pero se necesitan {{ flow_max }}.
    it: Il {{ family }} eroga {{ capacity }} da {{ inlet_min }} a {{ outlet }}, ma servono {{ flow_max }}.
    de: Die Baureihe {{ family }} leistet {{ capacity }} bei Entspannung von {{ inlet_min }} auf {{ outlet }}, benötigt werden aber {{ flow_max }}.
  Capacity in hand:
    fr: Réserve de capacité
    es: Reserva de capacidad
    it: Riserva di capacità
    de: Leistungsreserve
  A flow of {{ flow_max }} is {{ load }} of the capacity. At most {{ most_load }} is advised.:
    fr: Un débit de {{ flow_max }} représente {{ load }} de la capacité. Il est conseillé de ne pas dépasser {{ most_load }}.
    es: Un caudal de {{ flow_max }} es el {{ load }} de la capacidad. Se aconseja como máximo {{ most_load }}.
    it: Una portata di {{ flow_max }} è pari a {{ load }} della capacità. Si consiglia al massimo {{ most_load }}.
    de: Ein Durchfluss von {{ flow_max }} entspricht {{ load }} der Durchflussleistung. Empfohlen werden höchstens {{ most_load }}.
  Least load:
    fr: Charge minimale
    es: Carga mínima
    it: Carico minimo
    de: Mindestauslastung
  ? 'The regulator is far too large: the highest flow is {{ load }} of its capacity. Below {{ least_load }}, expect hunting and seat wear.'
  : fr: 'Le régulateur est largement surdimensionné : le débit maximal représente {{ load }} de sa capacité. En dessous de {{ least_load }}, il y a risque de pompage et d''usure du siège.'
    es: 'El regulador está muy sobredimensionado: el caudal máximo es el {{ load }} de su capacidad. Por debajo del {{ least_load }}, habrá oscilaciones y desgaste del asiento.'
    it: 'Il regolatore è molto sovradimensionato: la portata massima è pari a {{ load }} della sua capacità. Sotto {{ least_load }}, sono da prevedere pendolazioni e usura della sede.'
    de: 'Das Regelgerät ist viel zu groß: Der höchste Durchfluss beträgt {{ load }} seiner Durchflussleistung. Unter {{ least_load }} ist mit Regelschwingungen und Sitzverschleiß zu rechnen.'
  Low load:
    fr: Faible charge
    es: Carga baja
    it: Carico basso
    de: Geringe Auslastung
  The highest flow is only {{ load }} of the capacity. Below {{ low_load }}, control may be unsteady.:
    fr: Le débit maximal ne représente que {{ load }} de la capacité. En dessous de {{ low_load }}, la régulation peut être instable.
    es: El caudal máximo es solo el {{ load }} de la capacidad. Por debajo del {{ low_load }}, la regulación puede ser inestable.
    it: La portata massima è solo {{ load }} della capacità. Sotto {{ low_load }}, la regolazione può essere instabile.
    de: Der höchste Durchfluss beträgt nur {{ load }} der Durchflussleistung. Unter {{ low_load }} kann die Regelung unruhig sein.
  Best working range:
    fr: Plage de fonctionnement optimale
    es: Rango óptimo de trabajo
    it: Campo di lavoro ottimale
    de: Günstigster Arbeitsbereich
  The load is {{ load }}. The valve controls best at {{ best_load }}.:
    fr: La charge est de {{ load }}. La régulation est optimale dans la plage de {{ best_load }}.
    es: La carga es del {{ load }}. La válvula regula mejor de {{ best_load }}.
    it: Il carico è {{ load }}. La valvola regola meglio da {{ best_load }}.
    de: Die Auslastung beträgt {{ load }}. Das Ventil regelt am besten bei {{ best_load }}.
  Best working range at the least flow:
    fr: Plage de fonctionnement optimale au débit minimal
    es: Rango óptimo con el caudal mínimo
    it: Campo ottimale alla portata minima
    de: Günstigster Arbeitsbereich beim kleinsten Durchfluss
  The least flow, {{ flow_min }}, is below {{ best_load.min }} of the capacity, where control is less exact.:
    fr: 'Le débit minimal, {{ flow_min }}, est inférieur à {{ best_load.min }} de la capacité : la régulation y est moins précise.'
    es: El caudal mínimo, {{ flow_min }}, está bajo el {{ best_load.min }} de la capacidad, donde la regulación es menos precisa.
    it: La portata minima, {{ flow_min }}, è inferiore a {{ best_load.min }} della capacità, dove la regolazione è meno precisa.
    de: Der kleinste Durchfluss, {{ flow_min }}, liegt unter {{ best_load.min }} der Durchflussleistung. Dort ist die Regelung weniger genau.
  The least flow, {{ flow_min }}, is below 1/{{ turndown }} of the capacity, {{ capacity / turndown }}.:
    fr: Le débit minimal, {{ flow_min }}, est inférieur à 1/{{ turndown }} de la capacité, soit {{ capacity / turndown }}.
    es: El caudal mínimo, {{ flow_min }}, está bajo 1/{{ turndown }} de la capacidad, {{ capacity / turndown }}.
    it: La portata minima, {{ flow_min }}, è inferiore a 1/{{ turndown }} della capacità, {{ capacity / turndown }}.
    de: Der kleinste Durchfluss, {{ flow_min }}, liegt unter 1/{{ turndown }} der Durchflussleistung, also unter {{ capacity / turndown }}.
  Outlet flange velocity below sonic:
    fr: Vitesse subsonique à la bride de sortie
    es: Velocidad subsónica en la brida de salida
    it: Velocità subsonica alla flangia di uscita
    de: Geschwindigkeit im Ausgangsflansch unter Schallgeschwindigkeit
  ? 'The outlet flange chokes: this flow would need {{ velocity * warm_expansion }} in {{ size }}, and the speed of sound is {{ speed_of_sound }}. Take a larger size, or parallel streams.'
  : fr: 'Blocage sonique à la bride de sortie : ce débit exigerait {{ velocity * warm_expansion }} en {{ size }}, alors que la vitesse du son est de {{ speed_of_sound }}. Choisissez un diamètre supérieur ou des rampes en parallèle.'
    es: 'Bloqueo sónico en la brida de salida: este caudal exigiría {{ velocity * warm_expansion }} en {{ size }}, y la velocidad del sonido es de {{ speed_of_sound }}. Elija un tamaño mayor, o líneas en paralelo.'
    it: 'Blocco sonico alla flangia di uscita: questa portata richiederebbe {{ velocity * warm_expansion }} in {{ size }}, e la velocità del suono è {{ speed_of_sound }}. Scegliere un diametro maggiore, o linee in parallelo.'
    de: 'Der Ausgangsflansch begrenzt den Durchfluss: Dieser Durchfluss würde in {{ size }} eine Geschwindigkeit von {{ velocity * warm_expansion }} erfordern, die Schallgeschwindigkeit beträgt aber {{ speed_of_sound }}. Wählen Sie eine größere Nennweite oder parallele Schienen.'
  Gas leaves the {{ size }} flange at {{ velocity }}. Above {{ most_velocity }}, expect noise and wear.:
    fr: La vitesse du gaz à la bride de sortie {{ size }} est de {{ velocity }}. Au-delà de {{ most_velocity }}, il y a risque de bruit et d'usure.
    es: El gas sale de la brida {{ size }} a {{ velocity }}. Por encima de {{ most_velocity }} habrá ruido y desgaste.
    it: Il gas esce dalla flangia {{ size }} a {{ velocity }}. Oltre {{ most_velocity }} sono probabili rumore e usura.
    de: Das Gas tritt mit {{ velocity }} aus dem Flansch {{ size }} aus. Über {{ most_velocity }} ist mit Lärm und Verschleiß zu rechnen.
  Outlet velocity below sonic:
    fr: Vitesse de sortie subsonique
    es: Velocidad de salida subsónica
    it: Velocità di uscita subsonica
    de: Ausgangsgeschwindigkeit unter Schallgeschwindigkeit
  ? 'The outlet chokes: this flow would need {{ outlet_velocity }} in {{ size }}, and the speed of sound is {{ speed_of_sound }}. Take a larger size, or parallel streams.'
  : fr: 'Blocage sonique en sortie : ce débit exigerait {{ outlet_velocity }} en {{ size }}, alors que la vitesse du son est de {{ speed_of_sound }}. Choisissez un diamètre supérieur ou des rampes en parallèle.'
    es: 'Bloqueo sónico en la salida: este caudal exigiría {{ outlet_velocity }} en {{ size }}, y la velocidad del sonido es de {{ speed_of_sound }}. Elija un tamaño mayor, o líneas en paralelo.'
    it: 'Blocco sonico in uscita: questa portata richiederebbe {{ outlet_velocity }} in {{ size }}, e la velocità del suono è {{ speed_of_sound }}. Scegliere un diametro maggiore, o linee in parallelo.'
    de: 'Der Ausgang begrenzt den Durchfluss: Dieser Durchfluss würde in {{ size }} eine Geschwindigkeit von {{ outlet_velocity }} erfordern, die Schallgeschwindigkeit beträgt aber {{ speed_of_sound }}. Wählen Sie eine größere Nennweite oder parallele Schienen.'
  the flow chokes in the outlet at the speed of sound:
    fr: l'écoulement se bloque en sortie lorsqu'il atteint la vitesse du son
    es: el flujo se bloquea en la salida a la velocidad del sonido
    it: il flusso si blocca in uscita alla velocità del suono
    de: bei Schallgeschwindigkeit im Ausgang ist der Durchfluss begrenzt
  Outlet velocity:
    fr: Vitesse de sortie
    es: Velocidad de salida
    it: Velocità di uscita
    de: Ausgangsgeschwindigkeit
  The velocity in the {{ size }} outlet is {{ outlet_velocity }}. Above {{ most_velocity }}, expect noise and wear.:
    fr: La vitesse en sortie {{ size }} est de {{ outlet_velocity }}. Au-delà de {{ most_velocity }}, il y a risque de bruit et d'usure.
    es: La velocidad en la salida {{ size }} es de {{ outlet_velocity }}. Por encima de {{ most_velocity }}, habrá ruido y desgaste.
    it: La velocità nell'uscita {{ size }} è {{ outlet_velocity }}. Oltre {{ most_velocity }}, sono da prevedere rumore e usura.
    de: Die Geschwindigkeit im Ausgang {{ size }} beträgt {{ outlet_velocity }}. Über {{ most_velocity }} ist mit Lärm und Verschleiß zu rechnen.
  The Cg limiter's cut is not published, so the capacity shown leaves it out. Ask the maker.:
    fr: 'La réduction due au limiteur de Cg n''est pas publiée : la capacité indiquée n''en tient pas compte. Consultez le fabricant.'
    es: La reducción del limitador de Cg no está publicada y la capacidad indicada no la incluye. Consulte al fabricante.
    it: La riduzione del limitatore di Cg non è pubblicata e la capacità indicata non ne tiene conto. Consultare il costruttore.
    de: Die Minderung durch den Cg-Begrenzer ist nicht veröffentlicht und daher in der angegebenen Durchflussleistung nicht berücksichtigt. Fragen Sie beim Hersteller nach.
  Flange rating at design conditions:
    fr: Tenue des brides aux conditions de calcul
    es: Presión admisible de las bridas en condiciones de diseño
    it: Rating delle flange alle condizioni di progetto
    de: Zulässiger Flanschdruck bei Auslegungsbedingungen
  ? '{{ connection }} flanges hold at most {{ at_design_or_last(rating) }} at {{ at_design(rating_temperature) }}, but the design conditions call for {{ rated_pressure }}.'
  : fr: Les brides {{ connection }} admettent au plus {{ at_design_or_last(rating) }} à {{ at_design(rating_temperature) }}, mais les conditions de calcul exigent {{ rated_pressure }}.
    es: Las bridas {{ connection }} soportan como máximo {{ at_design_or_last(rating) }} a {{ at_design(rating_temperature) }}, pero las condiciones de diseño piden {{ rated_pressure }}.
    it: Le flange {{ connection }} reggono al massimo {{ at_design_or_last(rating) }} a {{ at_design(rating_temperature) }}, ma le condizioni di progetto richiedono {{ rated_pressure }}.
    de: Flansche {{ connection }} sind bei {{ at_design(rating_temperature) }} für höchstens {{ at_design_or_last(rating) }} zulässig, die Auslegungsbedingungen verlangen aber {{ rated_pressure }}.
  Body pressure at design conditions:
    fr: Pression admissible du corps aux conditions de calcul
    es: Presión del cuerpo en condiciones de diseño
    it: Pressione del corpo alle condizioni di progetto
    de: Gehäusedruck bei Auslegungsbedingungen
  ? The body of the {{ family }} holds at most {{ at_design_or_last(body_pressure) }} at {{ at_design(sizing_temperature) }}, but the design conditions call for {{ rated_pressure }}.
  : fr: Le corps du {{ family }} admet au plus {{ at_design_or_last(body_pressure) }} à {{ at_design(sizing_temperature) }}, mais les conditions de calcul exigent {{ rated_pressure }}.
    es: El cuerpo del {{ family }} soporta como máximo {{ at_design_or_last(body_pressure) }} a {{ at_design(sizing_temperature) }}, pero las condiciones de diseño piden {{ rated_pressure }}.
    it: Il corpo del {{ family }} regge al massimo {{ at_design_or_last(body_pressure) }} a {{ at_design(sizing_temperature) }}, ma le condizioni di progetto richiedono {{ rated_pressure }}.
    de: Das Gehäuse der Baureihe {{ family }} ist bei {{ at_design(sizing_temperature) }} für höchstens {{ at_design_or_last(body_pressure) }} zulässig, die Auslegungsbedingungen verlangen aber {{ rated_pressure }}.
  Flange rating at the design temperature:
    fr: Tenue des brides à la température de calcul
    es: Presión admisible de las bridas a la temperatura de diseño
    it: Rating delle flange alla temperatura di progetto
    de: Zulässiger Flanschdruck bei Auslegungstemperatur
  Body pressure at the design temperature:
    fr: Pression admissible du corps à la température de calcul
    es: Presión del cuerpo a la temperatura de diseño
    it: Pressione del corpo alla temperatura di progetto
    de: Gehäusedruck bei Auslegungstemperatur
  The pressure rating at {{ design_temperature_max }} is not known, so it was not checked. Ask the maker.:
    fr: La tenue en pression à {{ design_temperature_max }} n'est pas connue et n'a donc pas été vérifiée. Consultez le fabricant.
    es: La presión admisible a {{ design_temperature_max }} no se conoce, por lo que no se ha comprobado. Consulte al fabricante.
    it: La pressione ammissibile a {{ design_temperature_max }} non è nota, quindi non è stata verificata. Consultare il costruttore.
    de: Der zulässige Druck bei {{ design_temperature_max }} ist nicht bekannt und wurde daher nicht geprüft. Fragen Sie beim Hersteller nach.
  Rating for the design conditions:
    fr: Tenue en pression aux conditions de calcul
    es: Presión admisible para las condiciones de diseño
    it: Pressione ammissibile per le condizioni di progetto
    de: Zulässiger Druck für die Auslegungsbedingungen
  The catalog gives the {{ family }} no pressure rating, so the design conditions were not checked.:
    fr: 'Le catalogue n''indique pas la tenue en pression du {{ family }} : les conditions de calcul n''ont pas été vérifiées.'
    es: El catálogo no da presión admisible para el {{ family }}, por lo que no se han comprobado las condiciones de diseño.
    it: Il catalogo non dà una pressione ammissibile per il {{ family }}, quindi le condizioni di progetto non sono state verificate.
    de: Der Katalog nennt für die Baureihe {{ family }} keinen zulässigen Druck, daher wurden die Auslegungsbedingungen nicht geprüft.
  design conditions are held against the rating:
    fr: les conditions de calcul sont comparées à la tenue en pression
    es: las condiciones de diseño se comparan con la presión admisible
    it: le condizioni di progetto si confrontano con la pressione ammissibile
    de: die Auslegungsbedingungen werden mit dem zulässigen Druck verglichen
  Design pressure and inlet:
    fr: Pression de calcul et pression amont
    es: Presión de diseño y de entrada
    it: Pressione di progetto e di monte
    de: Auslegungsdruck und Eingangsdruck
  The design pressure, {{ design_inlet }}, is below the inlet, which reaches {{ highest_inlet }}.:
    fr: La pression de calcul, {{ design_inlet }}, est inférieure à la pression amont, qui atteint {{ highest_inlet }}.
    es: La presión de diseño, {{ design_inlet }}, es inferior a la de entrada, que alcanza {{ highest_inlet }}.
    it: La pressione di progetto, {{ design_inlet }}, è inferiore a quella di monte, che raggiunge {{ highest_inlet }}.
    de: Der Auslegungsdruck, {{ design_inlet }}, liegt unter dem Eingangsdruck, der {{ highest_inlet }} erreicht.
  Published design pressure:
    fr: Pression de calcul publiée
    es: Presión de diseño publicada
    it: Pressione di progetto pubblicata
    de: Veröffentlichter Auslegungsdruck
  ? The design pressure is {{ design_inlet }}, and that of the {{ family }} is published as {{ design_pressure }}. Ask the maker.
  : fr: La pression de calcul est de {{ design_inlet }}, et celle publiée pour le {{ family }} est de {{ design_pressure }}. Consultez le fabricant.
    es: La presión de diseño es {{ design_inlet }}, y la publicada para el {{ family }} es {{ design_pressure }}. Consulte al fabricante.
    it: La pressione di progetto è {{ design_inlet }}, e quella pubblicata per il {{ family }} è {{ design_pressure }}. Consultare il costruttore.
    de: Der Auslegungsdruck beträgt {{ design_inlet }}, für die Baureihe {{ family }} sind {{ design_pressure }} veröffentlicht. Fragen Sie beim Hersteller nach.
  Design temperature and fluid:
    fr: Température de calcul et fluide
    es: Temperatura de diseño y fluido
    it: Temperatura di progetto e fluido
    de: Auslegungstemperatur und Medium
  The design temperature, {{ design_temperature_max }}, is below the fluid, which reaches {{ temperature_max }}.:
    fr: La température de calcul, {{ design_temperature_max }}, est inférieure à celle du fluide, qui atteint {{ temperature_max }}.
    es: La temperatura de diseño, {{ design_temperature_max }}, es inferior a la del fluido, que alcanza {{ temperature_max }}.
    it: La temperatura di progetto, {{ design_temperature_max }}, è inferiore a quella del fluido, che raggiunge {{ temperature_max }}.
    de: Die Auslegungstemperatur, {{ design_temperature_max }}, liegt unter der Medientemperatur, die {{ temperature_max }} erreicht.
  design conditions cover the operating ones:
    fr: les conditions de calcul couvrent celles de service
    es: las condiciones de diseño cubren las de operación
    it: le condizioni di progetto coprono quelle di esercizio
    de: die Auslegungsbedingungen decken die Betriebsbedingungen ab
  Lowest design temperature:
    fr: Température de calcul minimale
    es: Temperatura de diseño más baja
    it: Temperatura di progetto più bassa
    de: Niedrigste Auslegungstemperatur
  ? The design temperature falls to {{ design_temperature_min }}, and the {{ family }} is made for {{ fluid_temperature }}{{ colder_on_request }}. Ask the maker.
  : fr: La température de calcul descend à {{ design_temperature_min }}, alors que le {{ family }} est prévu pour une plage de {{ fluid_temperature }}{{ colder_on_request }}. Consultez le fabricant.
    es: La temperatura de diseño baja a {{ design_temperature_min }}, y el {{ family }} está previsto para {{ fluid_temperature }}{{ colder_on_request }}. Consulte al fabricante.
    it: La temperatura di progetto scende a {{ design_temperature_min }}, e il {{ family }} è previsto per {{ fluid_temperature }}{{ colder_on_request }}. Consultare il costruttore.
    de: Die Auslegungstemperatur reicht bis {{ design_temperature_min }} hinab, und die Baureihe {{ family }} ist für {{ fluid_temperature }} gebaut{{ colder_on_request }}. Fragen Sie beim Hersteller nach.
  Highest design temperature:
    fr: Température de calcul maximale
    es: Temperatura de diseño más alta
    it: Temperatura di progetto più alta
    de: Höchste Auslegungstemperatur
  ? The design temperature reaches {{ design_temperature_max }}, and the {{ family }} is made for {{ fluid_temperature }}{{ warmer_on_request }}. Ask the maker.
  : fr: La température de calcul atteint {{ design_temperature_max }}, alors que le {{ family }} est prévu pour une plage de {{ fluid_temperature }}{{ warmer_on_request }}. Consultez le fabricant.
    es: La temperatura de diseño llega a {{ design_temperature_max }}, y el {{ family }} está previsto para {{ fluid_temperature }}{{ warmer_on_request }}. Consulte al fabricante.
    it: La temperatura di progetto arriva a {{ design_temperature_max }}, e il {{ family }} è previsto per {{ fluid_temperature }}{{ warmer_on_request }}. Consultare il costruttore.
    de: Die Auslegungstemperatur erreicht {{ design_temperature_max }}, und die Baureihe {{ family }} ist für {{ fluid_temperature }} gebaut{{ warmer_on_request }}. Fragen Sie beim Hersteller nach.
  Usual design temperature:
    fr: Température de calcul usuelle
    es: Temperatura de diseño habitual
    it: Temperatura di progetto usuale
    de: Übliche Auslegungstemperatur
  No temperature range is published. Ask the maker about a design temperature outside {{ usual_temperature }}.:
    fr: Aucune plage de température n'est publiée. Consultez le fabricant si la température de calcul sort de la plage de {{ usual_temperature }}.
    es: No hay rango de temperatura publicado. Consulte al fabricante para una temperatura de diseño fuera de {{ usual_temperature }}.
    it: Nessun campo di temperatura è pubblicato. Consultare il costruttore per una temperatura di progetto fuori da {{ usual_temperature }}.
    de: Es ist kein Temperaturbereich veröffentlicht. Fragen Sie bei einer Auslegungstemperatur außerhalb von {{ usual_temperature }} beim Hersteller nach.
  Outlet within the downstream MOP:
    fr: Pression aval dans la limite de la MOP aval
    es: Salida dentro de la MOP aguas abajo
    it: Pressione di valle entro la MOP a valle
    de: Ausgangsdruck innerhalb des ausgangsseitigen MOP
  The outlet must not be above the MOP of the downstream system, {{ outlet_mop }}.:
    fr: La pression aval ne doit pas dépasser la MOP du réseau aval, {{ outlet_mop }}.
    es: La salida no debe superar la MOP del sistema aguas abajo, {{ outlet_mop }}.
    it: La pressione di valle non deve superare la MOP dell'impianto a valle, {{ outlet_mop }}.
    de: Der Ausgangsdruck darf nicht über dem MOP des nachgeschalteten Systems liegen, {{ outlet_mop }}.
  the MOP is the most that the downstream system may carry:
    fr: la MOP est le maximum admis dans le réseau aval
    es: la MOP es el máximo que admite el sistema aguas abajo
    it: la MOP è il massimo ammesso nell'impianto a valle
    de: der MOP ist der höchste Druck, den das nachgeschaltete System führen darf
  Outlet temperature within the regulator's range:
    fr: Température de sortie dans la plage du régulateur
    es: Temperatura de salida dentro del rango del regulador
    it: Temperatura di uscita nel campo del regolatore
    de: Ausgangstemperatur im Bereich des Regelgeräts
  ? The gas leaves at {{ outlet_temperature }}, below the {{ fluid_temperature.min }} limit of the {{ family }}{{ colder_on_request }}. {{ preheating_advice }}{{ heater_options }}
  : fr: Le gaz sort à {{ outlet_temperature }}, en dessous de la limite de {{ fluid_temperature.min }} du {{ family }}{{ colder_on_request }}. {{ preheating_advice }}{{ heater_options }}
    es: El gas sale a {{ outlet_temperature }}, por debajo del límite de {{ fluid_temperature.min }} del {{ family }}{{ colder_on_request }}. {{ preheating_advice }}{{ heater_options }}
    it: Il gas esce a {{ outlet_temperature }}, sotto il limite di {{ fluid_temperature.min }} del {{ family }}{{ colder_on_request }}. {{ preheating_advice }}{{ heater_options }}
    de: Das Gas tritt mit {{ outlet_temperature }} aus, unter der Grenze von {{ fluid_temperature.min }} für die Baureihe {{ family }}{{ colder_on_request }}. {{ preheating_advice }}{{ heater_options }}
  Joule-Thomson cooling:
    fr: Refroidissement Joule-Thomson
    es: Enfriamiento Joule-Thomson
    it: Raffreddamento Joule-Thomson
    de: Joule-Thomson-Abkühlung
  ? 'The gas leaves at {{ outlet_temperature }}, below {{ coldest_outlet }}: ice and hydrates may form. {{ preheating_advice }}{{ heater_options }}'
  : fr: 'Le gaz sort à {{ outlet_temperature }}, en dessous de {{ coldest_outlet }} : du givre et des hydrates peuvent se former. {{ preheating_advice }}{{ heater_options }}'
    es: 'El gas sale a {{ outlet_temperature }}, por debajo de {{ coldest_outlet }}: pueden formarse hielo e hidratos. {{ preheating_advice }}{{ heater_options }}'
    it: 'Il gas esce a {{ outlet_temperature }}, sotto {{ coldest_outlet }}: possono formarsi ghiaccio e idrati. {{ preheating_advice }}{{ heater_options }}'
    de: 'Das Gas tritt mit {{ outlet_temperature }} aus, also unter {{ coldest_outlet }}: Es können sich Eis und Hydrate bilden. {{ preheating_advice }}{{ heater_options }}'
  Basis of the cooling:
    fr: Base du calcul de refroidissement
    es: Base del cálculo del enfriamiento
    it: Base del calcolo del raffreddamento
    de: Berechnungsgrundlage der Abkühlung
  'The cooling is worked out from {{ highest_inlet }} and {{ cooling_temperature }}. Composition taken: {{ composition }}.':
    fr: 'Le refroidissement est calculé à partir de {{ highest_inlet }} et {{ cooling_temperature }}. Composition retenue : {{ composition }}.'
    es: 'El enfriamiento se calcula a partir de {{ highest_inlet }} y {{ cooling_temperature }}. Composición considerada: {{ composition }}.'
    it: 'Il raffreddamento è calcolato da {{ highest_inlet }} e {{ cooling_temperature }}. Composizione considerata: {{ composition }}.'
    de: 'Die Abkühlung ist ausgehend von {{ highest_inlet }} und {{ cooling_temperature }} berechnet. Angesetzte Zusammensetzung: {{ composition }}.'
  Outlet temperature:
    fr: Température de sortie
    es: Temperatura de salida
    it: Temperatura di uscita
    de: Ausgangstemperatur
  ? 'From {{ highest_inlet }} and {{ cooling_temperature }}, the gas leaves at {{ outlet_temperature }}. Composition taken: {{ composition }}.'
  : fr: 'Pour {{ highest_inlet }} et {{ cooling_temperature }} en amont, le gaz sort à {{ outlet_temperature }}. Composition retenue : {{ composition }}.'
    es: 'Desde {{ highest_inlet }} y {{ cooling_temperature }}, el gas sale a {{ outlet_temperature }}. Composición supuesta: {{ composition }}.'
    it: 'Da {{ highest_inlet }} e {{ cooling_temperature }}, il gas esce a {{ outlet_temperature }}. Composizione assunta: {{ composition }}.'
    de: 'Ausgehend von {{ highest_inlet }} und {{ cooling_temperature }} tritt das Gas mit {{ outlet_temperature }} aus. Angesetzte Zusammensetzung: {{ composition }}.'
  Preheating:
    fr: Préchauffage
    es: Precalentamiento
    it: Preriscaldo
    de: Vorwärmung
  To leave at {{ preheat_target }}, a flow of {{ flow_max }} needs {{ preheating }} of preheating.:
    fr: Pour obtenir {{ preheat_target }} en sortie à un débit de {{ flow_max }}, il faut une puissance de préchauffage de {{ preheating }}.
    es: Para salir a {{ preheat_target }}, un caudal de {{ flow_max }} necesita {{ preheating }} de precalentamiento.
    it: Per uscire a {{ preheat_target }}, una portata di {{ flow_max }} richiede {{ preheating }} di preriscaldo.
    de: Für einen Austritt mit {{ preheat_target }} ist bei einem Durchfluss von {{ flow_max }} eine Vorwärmleistung von {{ preheating }} nötig.
  Superheat:
    fr: Surchauffe
    es: Sobrecalentamiento
    it: Surriscaldamento
    de: Überhitzung
  ? 'At {{ temperature_max }} the steam is superheated: it boils at {{ boiling_point }}. The Kv formula makes no allowance, so the true capacity is a little lower.'
  : fr: 'À {{ temperature_max }}, la vapeur est surchauffée : sa température de saturation est de {{ boiling_point }}. La formule du Kv n''en tient pas compte : la capacité réelle est donc un peu plus faible.'
    es: 'A {{ temperature_max }} el vapor está sobrecalentado: satura a {{ boiling_point }}. La fórmula de Kv no lo considera, y la capacidad real es algo menor.'
    it: 'A {{ temperature_max }} il vapore è surriscaldato: la saturazione è a {{ boiling_point }}. La formula del Kv non ne tiene conto, e la capacità reale è un po'' minore.'
    de: 'Bei {{ temperature_max }} ist der Dampf überhitzt: Die Siedetemperatur beträgt {{ boiling_point }}. Die Kv-Formel berücksichtigt das nicht, daher ist die tatsächliche Durchflussleistung etwas geringer.'
  Flashing:
    fr: Vaporisation (flashing)
    es: Vaporización (flashing)
    it: Vaporizzazione (flashing)
    de: Ausdampfung (Flashing)
  ? 'The liquid flashes: at {{ sizing_temperature }} it boils at {{ vapour_pressure }}, and the outlet is {{ outlet }}. Expect erosion, and less capacity than is shown.'
  : fr: 'Le liquide se vaporise : à {{ sizing_temperature }}, sa pression de vapeur est de {{ vapour_pressure }}, pour une pression aval de {{ outlet }}. Il faut s''attendre à de l''érosion et à une capacité inférieure à celle indiquée.'
    es: 'El líquido se vaporiza: a {{ sizing_temperature }} hierve a {{ vapour_pressure }}, y la salida es de {{ outlet }}. Habrá erosión, y menos capacidad que la indicada.'
    it: 'Il liquido vaporizza: a {{ sizing_temperature }} bolle a {{ vapour_pressure }}, e l''uscita è a {{ outlet }}. Sono da prevedere erosione e una capacità inferiore a quella indicata.'
    de: 'Die Flüssigkeit dampft aus: Bei {{ sizing_temperature }} siedet sie bei {{ vapour_pressure }}, und der Ausgangsdruck beträgt {{ outlet }}. Es ist mit Erosion und mit weniger Durchflussleistung als angegeben zu rechnen.'
  the Kv formula holds for a liquid that stays liquid:
    fr: la formule du Kv ne vaut que pour un liquide qui ne se vaporise pas
    es: la fórmula del Kv vale para un líquido que sigue siendo líquido
    it: la formula del Kv vale per un liquido che resta liquido
    de: die Kv-Formel gilt für eine Flüssigkeit, die flüssig bleibt
  Cavitation:
    fr: Cavitation
    es: Cavitación
    it: Cavitazione
    de: Kavitation
  ? 'The liquid may cavitate: the pressure drop is {{ highest_inlet - outlet }}, and at most {{ cavitation_ratio * (highest_inlet - vapour_pressure) }} is advised at {{ sizing_temperature }}.'
  : fr: 'Le liquide peut caviter : la chute de pression est de {{ highest_inlet - outlet }}, pour un maximum conseillé de {{ cavitation_ratio * (highest_inlet - vapour_pressure) }} à {{ sizing_temperature }}.'
    es: 'El líquido puede cavitar: la caída de presión es de {{ highest_inlet - outlet }}, y se aconseja como máximo {{ cavitation_ratio * (highest_inlet - vapour_pressure) }} a {{ sizing_temperature }}.'
    it: 'Il liquido può cavitare: il salto di pressione è {{ highest_inlet - outlet }}, e si consiglia al massimo {{ cavitation_ratio * (highest_inlet - vapour_pressure) }} a {{ sizing_temperature }}.'
    de: 'Die Flüssigkeit kann kavitieren: Das Druckgefälle beträgt {{ highest_inlet - outlet }}, empfohlen werden bei {{ sizing_temperature }} höchstens {{ cavitation_ratio * (highest_inlet - vapour_pressure) }}.'
  Margin to cavitation:
    fr: Marge avant cavitation
    es: Margen de cavitación
    it: Margine alla cavitazione
    de: Abstand zur Kavitation
  ? The drop is {{ highest_inlet - outlet }}. Cavitation is unlikely below {{ cavitation_ratio * (highest_inlet - vapour_pressure) }}.
  : fr: La chute de pression est de {{ highest_inlet - outlet }}. La cavitation est peu probable en dessous de {{ cavitation_ratio * (highest_inlet - vapour_pressure) }}.
    es: La caída es de {{ highest_inlet - outlet }}. La cavitación es improbable por debajo de {{ cavitation_ratio * (highest_inlet - vapour_pressure) }}.
    it: Il salto è di {{ highest_inlet - outlet }}. La cavitazione è improbabile sotto {{ cavitation_ratio * (highest_inlet - vapour_pressure) }}.
    de: Das Druckgefälle beträgt {{ highest_inlet - outlet }}. Unter {{ cavitation_ratio * (highest_inlet - vapour_pressure) }} ist Kavitation unwahrscheinlich.
  Downstream pipe size:
    fr: Diamètre de la tuyauterie aval
    es: Diámetro de la tubería aguas abajo
    it: Diametro della tubazione di valle
    de: Nennweite der Ausgangsleitung
  A downstream pipe of DN{{ pipe_size }} keeps the velocity within {{ pipe_velocity }}.:
    fr: Avec une tuyauterie aval DN{{ pipe_size }}, la vitesse ne dépasse pas {{ pipe_velocity }}.
    es: Una tubería aguas abajo DN{{ pipe_size }} mantiene la velocidad dentro de {{ pipe_velocity }}.
    it: Una tubazione di valle DN{{ pipe_size }} mantiene la velocità entro {{ pipe_velocity }}.
    de: Eine Ausgangsleitung in DN{{ pipe_size }} hält die Geschwindigkeit bei höchstens {{ pipe_velocity }}.
  Lowest inlet pressure:
    fr: Pression amont minimale
    es: Presión de entrada más baja
    it: Pressione di ingresso più bassa
    de: Niedrigster Eingangsdruck
  The {{ family }} needs an inlet of at least {{ inlet_range.min }}, but it falls to {{ lowest_inlet }}.:
    fr: Le {{ family }} exige une pression amont d'au moins {{ inlet_range.min }}, mais celle-ci descend à {{ lowest_inlet }}.
    es: El {{ family }} necesita una entrada de al menos {{ inlet_range.min }}, pero baja a {{ lowest_inlet }}.
    it: Il {{ family }} richiede un ingresso di almeno {{ inlet_range.min }}, ma scende a {{ lowest_inlet }}.
    de: Die Baureihe {{ family }} benötigt einen Eingangsdruck von mindestens {{ inlet_range.min }}, er sinkt aber auf {{ lowest_inlet }}.
  Highest inlet pressure:
    fr: Pression amont maximale
    es: Presión de entrada más alta
    it: Pressione di ingresso più alta
    de: Höchster Eingangsdruck
  The {{ family }} takes an inlet of at most {{ inlet_range.max }}, but it reaches {{ highest_inlet }}.:
    fr: Le {{ family }} admet une pression amont d'au plus {{ inlet_range.max }}, mais celle-ci atteint {{ highest_inlet }}.
    es: El {{ family }} admite una entrada de hasta {{ inlet_range.max }}, pero llega a {{ highest_inlet }}.
    it: Il {{ family }} ammette un ingresso fino a {{ inlet_range.max }}, ma arriva a {{ highest_inlet }}.
    de: Die Baureihe {{ family }} erlaubt einen Eingangsdruck von höchstens {{ inlet_range.max }}, er erreicht aber {{ highest_inlet }}.
  Flange rating:
    fr: Tenue des brides
    es: Presión admisible de las bridas
    it: Pressione ammessa dalle flange
    de: Zulässiger Flanschdruck
  '{{ connection }} flanges hold {{ rating }} at {{ rating_temperature }}, but the inlet reaches {{ highest_inlet }}.':
    fr: Les brides {{ connection }} admettent {{ rating }} à {{ rating_temperature }}, mais la pression amont atteint {{ highest_inlet }}.
    es: Las bridas {{ connection }} admiten {{ rating }} a {{ rating_temperature }}, pero la entrada llega a {{ highest_inlet }}.
    it: Le flange {{ connection }} ammettono {{ rating }} a {{ rating_temperature }}, ma l'ingresso arriva a {{ highest_inlet }}.
    de: Flansche {{ connection }} sind bei {{ rating_temperature }} für {{ rating }} zulässig, der Eingangsdruck erreicht aber {{ highest_inlet }}.
  Allowable body pressure:
    fr: Pression admissible du corps
    es: Presión admisible del cuerpo
    it: Pressione ammessa dal corpo
    de: Zulässiger Gehäusedruck
  ? The body of the {{ family }} holds {{ body_pressure }} at {{ sizing_temperature }}, but the inlet reaches {{ highest_inlet }}.
  : fr: Le corps du {{ family }} admet {{ body_pressure }} à {{ sizing_temperature }}, mais la pression amont atteint {{ highest_inlet }}.
    es: El cuerpo del {{ family }} admite {{ body_pressure }} a {{ sizing_temperature }}, pero la entrada llega a {{ highest_inlet }}.
    it: Il corpo del {{ family }} ammette {{ body_pressure }} a {{ sizing_temperature }}, ma l'ingresso arriva a {{ highest_inlet }}.
    de: Das Gehäuse der Baureihe {{ family }} ist bei {{ sizing_temperature }} für {{ body_pressure }} zulässig, der Eingangsdruck erreicht aber {{ highest_inlet }}.
  ? The {{ family }} needs a differential of {{ least_differential }}, so an inlet of {{ inlet_min }} allows an outlet of at most {{ inlet_min - least_differential }}.
  : fr: 'Le {{ family }} exige une pression différentielle de {{ least_differential }} : une pression amont de {{ inlet_min }} permet donc au plus {{ inlet_min - least_differential }} en aval.'
    es: 'El {{ family }} necesita un diferencial de {{ least_differential }}: una entrada de {{ inlet_min }} permite una salida de hasta {{ inlet_min - least_differential }}.'
    it: 'Il {{ family }} richiede un differenziale di {{ least_differential }}: un ingresso di {{ inlet_min }} consente un''uscita fino a {{ inlet_min - least_differential }}.'
    de: Die Baureihe {{ family }} benötigt einen Differenzdruck von {{ least_differential }}, daher erlaubt ein Eingangsdruck von {{ inlet_min }} einen Ausgangsdruck von höchstens {{ inlet_min - least_differential }}.
  Outlet below the inlet:
    fr: Pression aval inférieure à la pression amont
    es: Salida por debajo de la entrada
    it: Uscita inferiore all'ingresso
    de: Ausgangsdruck unter dem Eingangsdruck
  The outlet must stay below the inlet, which falls to {{ inlet_min }}.:
    fr: La pression aval doit rester inférieure à la pression amont, qui descend à {{ inlet_min }}.
    es: La salida debe quedar bajo la entrada, que baja a {{ inlet_min }}.
    it: L'uscita deve restare sotto l'ingresso, che scende a {{ inlet_min }}.
    de: Der Ausgangsdruck muss unter dem Eingangsdruck bleiben, der auf {{ inlet_min }} sinkt.
  Outlet below the highest inlet:
    fr: Pression aval inférieure à la pression amont maximale
    es: Salida por debajo de la entrada máxima
    it: Uscita inferiore all'ingresso massimo
    de: Ausgangsdruck unter dem höchsten Eingangsdruck
  The outlet of {{ outlet }} is not below the inlet, which reaches only {{ inlet_max }}.:
    fr: La pression aval de {{ outlet }} n'est pas inférieure à la pression amont, qui n'atteint que {{ inlet_max }}.
    es: La salida de {{ outlet }} no está bajo la entrada, que solo llega a {{ inlet_max }}.
    it: L'uscita di {{ outlet }} non è inferiore all'ingresso, che arriva solo a {{ inlet_max }}.
    de: Der Ausgangsdruck von {{ outlet }} liegt nicht unter dem Eingangsdruck, der nur {{ inlet_max }} erreicht.
  a regulator only lowers the pressure:
    fr: un régulateur ne fait qu'abaisser la pression
    es: un regulador solo reduce la presión
    it: un regolatore può solo ridurre la pressione
    de: ein Regelgerät kann den Druck nur senken
  Differential at the highest inlet:
    fr: Pression différentielle à la pression amont maximale
    es: Diferencial con la entrada máxima
    it: Differenziale all'ingresso massimo
    de: Differenzdruck beim höchsten Eingangsdruck
  ? Even the highest inlet, {{ inlet_max }}, is not {{ least_differential }} above an outlet of {{ lowest(outlet) }}. Give the minimum inlet pressure.
  : fr: Même la pression amont maximale, {{ inlet_max }}, ne dépasse pas de {{ least_differential }} la pression aval de {{ lowest(outlet) }}. Indiquez la pression amont minimale.
    es: Ni la entrada máxima, {{ inlet_max }}, está {{ least_differential }} por encima de una salida de {{ lowest(outlet) }}. Indique la presión de entrada mínima.
    it: Nemmeno l'ingresso massimo, {{ inlet_max }}, supera di {{ least_differential }} un'uscita di {{ lowest(outlet) }}. Indicare la pressione di ingresso minima.
    de: Selbst der höchste Eingangsdruck, {{ inlet_max }}, liegt nicht um mindestens {{ least_differential }} über einem Ausgangsdruck von {{ lowest(outlet) }}. Geben Sie den minimalen Eingangsdruck an.
  Outlet at a low inlet pressure:
    fr: Pression aval à faible pression amont
    es: Salida con baja presión de entrada
    it: Uscita con bassa pressione di ingresso
    de: Ausgangsdruck bei niedrigem Eingangsdruck
  With an inlet of {{ inlet_min }}, the capacity chart stops at an outlet of {{ low_inlet_outlet }}.:
    fr: Avec {{ inlet_min }} en amont, le tableau des débits s'arrête à {{ low_inlet_outlet }} en aval.
    es: Con una entrada de {{ inlet_min }}, la tabla de capacidades termina en una salida de {{ low_inlet_outlet }}.
    it: Con un ingresso di {{ inlet_min }}, la tabella delle portate si ferma a un'uscita di {{ low_inlet_outlet }}.
    de: Bei einem Eingangsdruck von {{ inlet_min }} endet die Leistungstabelle bei einem Ausgangsdruck von {{ low_inlet_outlet }}.
  ? Size {{ size }} with spring {{ spring }} closes up to a ratio of {{ reduction_ratio }}:1, so an inlet of {{ highest_inlet }} needs an outlet of at least {{ highest_inlet / reduction_ratio }}.
  : fr: 'En {{ size }} avec le ressort {{ spring }}, la fermeture est assurée jusqu''à un rapport de détente de {{ reduction_ratio }}:1 : une pression amont de {{ highest_inlet }} exige donc au moins {{ highest_inlet / reduction_ratio }} en aval.'
    es: 'El diámetro {{ size }} con resorte {{ spring }} cierra hasta una relación de {{ reduction_ratio }}:1: una entrada de {{ highest_inlet }} exige una salida de al menos {{ highest_inlet / reduction_ratio }}.'
    it: 'Il diametro {{ size }} con molla {{ spring }} chiude fino a un rapporto di {{ reduction_ratio }}:1: un ingresso di {{ highest_inlet }} richiede un''uscita di almeno {{ highest_inlet / reduction_ratio }}.'
    de: Die Nennweite {{ size }} mit Feder {{ spring }} schließt bis zu einem Verhältnis von {{ reduction_ratio }}:1, daher erfordert ein Eingangsdruck von {{ highest_inlet }} einen Ausgangsdruck von mindestens {{ highest_inlet / reduction_ratio }}.
  the ratio is taken in gauge pressures:
    fr: le rapport de détente est calculé en pressions relatives
    es: la relación se toma en presiones manométricas
    it: il rapporto è preso in pressioni relative
    de: das Verhältnis wird aus den Überdrücken gebildet
  ? Without the pre-regulator the differential is at most {{ preregulator_differential }}, so an inlet of {{ highest_inlet }} needs an outlet of at least {{ highest_inlet - preregulator_differential }}.
  : fr: 'Sans prérégulateur, la pression différentielle est limitée à {{ preregulator_differential }} : une pression amont de {{ highest_inlet }} exige donc au moins {{ highest_inlet - preregulator_differential }} en aval.'
    es: 'Sin prerregulador el diferencial es de hasta {{ preregulator_differential }}: una entrada de {{ highest_inlet }} exige una salida de al menos {{ highest_inlet - preregulator_differential }}.'
    it: 'Senza preriduttore il differenziale è al massimo {{ preregulator_differential }}: un ingresso di {{ highest_inlet }} richiede un''uscita di almeno {{ highest_inlet - preregulator_differential }}.'
    de: Ohne Vorregler darf der Differenzdruck höchstens {{ preregulator_differential }} betragen, daher erfordert ein Eingangsdruck von {{ highest_inlet }} einen Ausgangsdruck von mindestens {{ highest_inlet - preregulator_differential }}.
  Differential for the pilot's restrictor:
    fr: Pression différentielle pour le restricteur du pilote
    es: Diferencial para el restrictor del piloto
    it: Differenziale per la laminazione del pilota
    de: Differenzdruck für die Drossel des Piloten
  ? The differential falls to {{ inlet_min - outlet }}, and the AR100 restrictor takes about {{ restrictor_drop }} at full opening. The regulator may not open fully.
  : fr: La pression différentielle descend à {{ inlet_min - outlet }}, alors que le restricteur AR100 crée une perte de charge d'environ {{ restrictor_drop }} à pleine ouverture. Le régulateur risque de ne pas s'ouvrir complètement.
    es: El diferencial baja a {{ inlet_min - outlet }} y el restrictor AR100 toma cerca de {{ restrictor_drop }} con apertura total. El regulador puede no abrir del todo.
    it: Il differenziale scende a {{ inlet_min - outlet }} e la valvola AR100 assorbe circa {{ restrictor_drop }} a piena apertura. Il regolatore potrebbe non aprirsi del tutto.
    de: Der Differenzdruck sinkt auf {{ inlet_min - outlet }}, und die Drossel AR100 benötigt bei voller Öffnung etwa {{ restrictor_drop }}. Das Regelgerät öffnet möglicherweise nicht ganz.
  ? 'The inlet reaches {{ highest_inlet }}. The sheet gives {{ service_pressure }} for gas and liquid at {{ service_temperature }}: ask the maker.'
  : fr: 'La pression amont atteint {{ highest_inlet }}. La fiche technique indique {{ service_pressure }} pour les gaz et les liquides à {{ service_temperature }} : consultez le fabricant.'
    es: 'La entrada llega a {{ highest_inlet }}. La hoja da {{ service_pressure }} para gas y líquido a {{ service_temperature }}: consulte al fabricante.'
    it: 'L''ingresso arriva a {{ highest_inlet }}. La scheda dà {{ service_pressure }} per gas e liquidi a {{ service_temperature }}: consultare il costruttore.'
    de: 'Der Eingangsdruck erreicht {{ highest_inlet }}. Das Datenblatt nennt für Gas und Flüssigkeit {{ service_pressure }} bei {{ service_temperature }}: Fragen Sie beim Hersteller nach.'
  the limit graph is not available:
    fr: le diagramme des limites d'emploi n'est pas disponible
    es: no se dispone del gráfico de límites
    it: il grafico dei limiti non è disponibile
    de: das Diagramm der Einsatzgrenzen liegt nicht vor
  Fail open at a low inlet pressure:
    fr: Version ouverte en défaut à faible pression amont
    es: Apertura en falla con baja presión de entrada
    it: Apertura per guasto con bassa pressione di ingresso
    de: „Bei Ausfall offen“ bei niedrigem Eingangsdruck
  Below an inlet of {{ low_inlet }} the chart holds for fail close only. Ask the maker for fail open.:
    fr: En dessous de {{ low_inlet }} en amont, le tableau ne vaut que pour la version fermée en défaut. Consultez le fabricant pour la version ouverte en défaut.
    es: Con entrada menor de {{ low_inlet }} la tabla solo vale para cierre en falla. Consulte al fabricante para apertura en falla.
    it: Sotto {{ low_inlet }} in ingresso la tabella vale solo per la chiusura per guasto. Per l'apertura consultare il costruttore.
    de: Unter einem Eingangsdruck von {{ low_inlet }} gilt die Tabelle nur für „bei Ausfall geschlossen“. Fragen Sie für „bei Ausfall offen“ beim Hersteller nach.
  The {{ family }} is not made for {{ medium }}.:
    fr: 'Le {{ family }} n''est pas prévu pour ce fluide : {{ medium }}.'
    es: El {{ family }} no está hecho para {{ medium }}.
    it: Il {{ family }} non è previsto per {{ medium }}.
    de: Die Baureihe {{ family }} ist nicht für {{ medium }} gebaut.
  The gas stays a gas:
    fr: Le gaz reste gazeux
    es: El gas sigue siendo gas
    it: Il gas resta gassoso
    de: Das Gas bleibt gasförmig
  ? At {{ cooling_temperature }}, {{ medium }} is liquid above {{ condensing_pressure }}, and the inlet reaches {{ highest_inlet }}.
  : fr: À {{ cooling_temperature }}, ce fluide ({{ medium }}) est liquide au-dessus de {{ condensing_pressure }}, or la pression amont atteint {{ highest_inlet }}.
    es: A {{ cooling_temperature }}, el {{ medium }} es líquido por encima de {{ condensing_pressure }}, y la entrada llega a {{ highest_inlet }}.
    it: A {{ cooling_temperature }}, il fluido ({{ medium }}) è liquido sopra {{ condensing_pressure }}, e l'ingresso arriva a {{ highest_inlet }}.
    de: Bei {{ cooling_temperature }} ist {{ medium }} oberhalb von {{ condensing_pressure }} flüssig, und der Eingangsdruck erreicht {{ highest_inlet }}.
  vapour pressures from CoolProp:
    fr: pressions de vapeur tirées de CoolProp
    es: presiones de vapor de CoolProp
    it: tensioni di vapore da CoolProp
    de: Dampfdrücke aus CoolProp
  Steam at or above saturation:
    fr: Vapeur saturée ou surchauffée
    es: Vapor al menos saturado
    it: Vapore almeno saturo
    de: Dampf bei oder über Sättigungstemperatur
  ? At {{ highest_inlet }} water boils at {{ boiling_point }}, so at {{ temperature_min }} it is not steam. For saturated steam, leave the temperature out.
  : fr: 'À {{ highest_inlet }}, l''eau bout à {{ boiling_point }} : à {{ temperature_min }}, ce n''est pas de la vapeur. Pour de la vapeur saturée, n''indiquez pas de température.'
    es: 'A {{ highest_inlet }} el agua hierve a {{ boiling_point }}: a {{ temperature_min }} no es vapor. Para vapor saturado, omita la temperatura.'
    it: 'A {{ highest_inlet }} l''acqua bolle a {{ boiling_point }}: a {{ temperature_min }} non è vapore. Per vapore saturo, omettere la temperatura.'
    de: Bei {{ highest_inlet }} siedet Wasser bei {{ boiling_point }}, bei {{ temperature_min }} ist es also kein Dampf. Lassen Sie für Sattdampf die Temperatur weg.
  The {{ family }} takes steam up to {{ steam_pressure }}, but the inlet reaches {{ highest_inlet }}.:
    fr: Le {{ family }} admet la vapeur jusqu'à {{ steam_pressure }}, mais la pression amont atteint {{ highest_inlet }}.
    es: El {{ family }} admite vapor hasta {{ steam_pressure }}, pero la entrada llega a {{ highest_inlet }}.
    it: Il {{ family }} ammette vapore fino a {{ steam_pressure }}, ma l'ingresso arriva a {{ highest_inlet }}.
    de: Die Baureihe {{ family }} ist für Dampf bis {{ steam_pressure }} zulässig, der Eingangsdruck erreicht aber {{ highest_inlet }}.
  The {{ family }} takes steam up to {{ steam_temperature }}, but it reaches {{ temperature_max }}.:
    fr: Le {{ family }} admet la vapeur jusqu'à {{ steam_temperature }}, mais celle-ci atteint {{ temperature_max }}.
    es: El {{ family }} admite vapor hasta {{ steam_temperature }}, pero llega a {{ temperature_max }}.
    it: Il {{ family }} ammette vapore fino a {{ steam_temperature }}, ma arriva a {{ temperature_max }}.
    de: Die Baureihe {{ family }} ist für Dampf bis {{ steam_temperature }} zulässig, er erreicht aber {{ temperature_max }}.
  The {{ family }} takes gas and liquid up to {{ service_temperature }}, but the fluid reaches {{ temperature_max }}.:
    fr: Le {{ family }} admet les gaz et les liquides jusqu'à {{ service_temperature }}, mais le fluide atteint {{ temperature_max }}.
    es: El {{ family }} admite gas y líquido hasta {{ service_temperature }}, pero el fluido llega a {{ temperature_max }}.
    it: Il {{ family }} ammette gas e liquidi fino a {{ service_temperature }}, ma il fluido arriva a {{ temperature_max }}.
    de: Die Baureihe {{ family }} ist für Gas und Flüssigkeit bis {{ service_temperature }} zulässig, das Medium erreicht aber {{ temperature_max }}.
  Lowest fluid temperature:
    fr: Température minimale du fluide
    es: Temperatura más baja del fluido
    it: Temperatura più bassa del fluido
    de: Niedrigste Medientemperatur
  ? The fluid falls to {{ temperature_min }}, and the {{ family }} is rated down to {{ fluid_temperature.min }}{{ colder_on_request }}.
  : fr: La température du fluide descend à {{ temperature_min }}, alors que le {{ family }} est prévu pour un minimum de {{ fluid_temperature.min }}{{ colder_on_request }}.
    es: El fluido baja a {{ temperature_min }}, y el {{ family }} admite hasta {{ fluid_temperature.min }}{{ colder_on_request }}.
    it: Il fluido scende a {{ temperature_min }}, e il {{ family }} è previsto fino a {{ fluid_temperature.min }}{{ colder_on_request }}.
    de: Die Medientemperatur sinkt auf {{ temperature_min }}, und die Baureihe {{ family }} ist bis hinab zu {{ fluid_temperature.min }} zulässig{{ colder_on_request }}.
  Highest fluid temperature:
    fr: Température maximale du fluide
    es: Temperatura más alta del fluido
    it: Temperatura più alta del fluido
    de: Höchste Medientemperatur
  ? The fluid reaches {{ temperature_max }}, and the {{ family }} is rated up to {{ fluid_temperature.max }}{{ warmer_on_request }}.
  : fr: La température du fluide atteint {{ temperature_max }}, alors que le {{ family }} est prévu pour un maximum de {{ fluid_temperature.max }}{{ warmer_on_request }}.
    es: El fluido llega a {{ temperature_max }}, y el {{ family }} admite hasta {{ fluid_temperature.max }}{{ warmer_on_request }}.
    it: Il fluido arriva a {{ temperature_max }}, e il {{ family }} è previsto fino a {{ fluid_temperature.max }}{{ warmer_on_request }}.
    de: Die Medientemperatur erreicht {{ temperature_max }}, und die Baureihe {{ family }} ist bis höchstens {{ fluid_temperature.max }} zulässig{{ warmer_on_request }}.
  Lowest ambient temperature:
    fr: Température ambiante minimale
    es: Temperatura ambiente más baja
    it: Temperatura ambiente più bassa
    de: Niedrigste Umgebungstemperatur
  ? The ambient falls to {{ ambient_min }}, and the {{ family }} is rated down to {{ ambient_temperature.min }}{{ colder_on_request }}.
  : fr: La température ambiante descend à {{ ambient_min }}, alors que le {{ family }} est prévu pour un minimum de {{ ambient_temperature.min }}{{ colder_on_request }}.
    es: La temperatura ambiente baja a {{ ambient_min }}, y el {{ family }} admite hasta {{ ambient_temperature.min }}{{ colder_on_request }}.
    it: La temperatura ambiente scende a {{ ambient_min }}, e il {{ family }} è previsto fino a {{ ambient_temperature.min }}{{ colder_on_request }}.
    de: Die Umgebungstemperatur sinkt auf {{ ambient_min }}, und die Baureihe {{ family }} ist bis hinab zu {{ ambient_temperature.min }} zulässig{{ colder_on_request }}.
  Highest ambient temperature:
    fr: Température ambiante maximale
    es: Temperatura ambiente más alta
    it: Temperatura ambiente più alta
    de: Höchste Umgebungstemperatur
  ? The ambient reaches {{ ambient_max }}, and the {{ family }} is rated up to {{ ambient_temperature.max }}{{ warmer_on_request }}.
  : fr: La température ambiante atteint {{ ambient_max }}, alors que le {{ family }} est prévu pour un maximum de {{ ambient_temperature.max }}{{ warmer_on_request }}.
    es: La temperatura ambiente llega a {{ ambient_max }}, y el {{ family }} admite hasta {{ ambient_temperature.max }}{{ warmer_on_request }}.
    it: La temperatura ambiente arriva a {{ ambient_max }}, e il {{ family }} è previsto fino a {{ ambient_temperature.max }}{{ warmer_on_request }}.
    de: Die Umgebungstemperatur erreicht {{ ambient_max }}, und die Baureihe {{ family }} ist bis höchstens {{ ambient_temperature.max }} zulässig{{ warmer_on_request }}.
  Usual outlet temperature:
    fr: Température aval usuelle
    es: Temperatura habitual de salida
    it: Temperatura usuale in uscita
    de: Übliche Austrittstemperatur
  Usual fluid temperature:
    fr: Température usuelle du fluide
    es: Temperatura habitual del fluido
    it: Temperatura usuale del fluido
    de: Übliche Medientemperatur
  No temperature range is published. Ask the maker about a fluid outside {{ usual_temperature }}.:
    fr: Aucune plage de température n'est publiée. Consultez le fabricant si la température du fluide sort de la plage de {{ usual_temperature }}.
    es: No se publica rango de temperatura. Consulte al fabricante para un fluido fuera de {{ usual_temperature }}.
    it: Nessun campo di temperatura è pubblicato. Consultare il costruttore per un fluido fuori da {{ usual_temperature }}.
    de: Es ist kein Temperaturbereich veröffentlicht. Fragen Sie bei einer Medientemperatur außerhalb von {{ usual_temperature }} beim Hersteller nach.
  Usual ambient temperature:
    fr: Température ambiante usuelle
    es: Temperatura ambiente habitual
    it: Temperatura ambiente usuale
    de: Übliche Umgebungstemperatur
  No temperature range is published. Ask the maker about an ambient outside {{ usual_temperature }}.:
    fr: Aucune plage de température n'est publiée. Consultez le fabricant si la température ambiante sort de la plage de {{ usual_temperature }}.
    es: No se publica rango de temperatura. Consulte al fabricante para un ambiente fuera de {{ usual_temperature }}.
    it: Nessun campo di temperatura è pubblicato. Consultare il costruttore per un ambiente fuori da {{ usual_temperature }}.
    de: Es ist kein Temperaturbereich veröffentlicht. Fragen Sie bei einer Umgebungstemperatur außerhalb von {{ usual_temperature }} beim Hersteller nach.
  ? The gas holds {{ hydrogen }} hydrogen, and the standard {{ family }} is confirmed for {{ hydrogen_limit }}{{ hydrogen_on_request }}. Ask the maker.
  : fr: Le gaz contient {{ hydrogen }} d'hydrogène, alors que la teneur confirmée pour le {{ family }} standard est de {{ hydrogen_limit }}{{ hydrogen_on_request }}. Consultez le fabricant.
    es: El gas contiene un {{ hydrogen }} de hidrógeno, y el {{ family }} estándar está confirmado para un {{ hydrogen_limit }}{{ hydrogen_on_request }}. Consulte al fabricante.
    it: Il gas contiene {{ hydrogen }} di idrogeno, e il {{ family }} standard è confermato per {{ hydrogen_limit }}{{ hydrogen_on_request }}. Consultare il costruttore.
    de: Das Gas enthält {{ hydrogen }} Wasserstoff, und die Standardausführung der Baureihe {{ family }} ist für {{ hydrogen_limit }} bestätigt{{ hydrogen_on_request }}. Fragen Sie beim Hersteller nach.
  Trace of hydrogen:
    fr: Traces d'hydrogène
    es: Trazas de hidrógeno
    it: Tracce di idrogeno
    de: Spuren von Wasserstoff
  The gas holds a trace of hydrogen, {{ hydrogen }}, and none is confirmed for the standard {{ family }}.:
    fr: Le gaz contient des traces d'hydrogène ({{ hydrogen }}), et aucune teneur n'est confirmée pour le {{ family }} standard.
    es: El gas contiene trazas de hidrógeno, {{ hydrogen }}, y no hay ninguna proporción confirmada para el {{ family }} estándar.
    it: Il gas contiene tracce di idrogeno, {{ hydrogen }}, e nessun tenore è confermato per il {{ family }} standard.
    de: Das Gas enthält Spuren von Wasserstoff, {{ hydrogen }}, und für die Standardausführung der Baureihe {{ family }} ist kein Wasserstoffanteil bestätigt.
  Oxygen service:
    fr: Service oxygène
    es: Servicio de oxígeno
    it: Servizio ossigeno
    de: Sauerstoffbetrieb
  Oxygen needs cleaned, compatible parts, and the brochure claims none. Ask the maker.:
    fr: L'oxygène exige des pièces dégraissées et compatibles, que la brochure ne mentionne pas. Consultez le fabricant.
    es: El oxígeno exige piezas limpias y compatibles, que el folleto no menciona. Consulte al fabricante.
    it: L'ossigeno richiede parti sgrassate e compatibili, che la brochure non cita. Consultare il costruttore.
    de: Sauerstoff erfordert gereinigte, sauerstoffverträgliche Teile, und der Prospekt sichert keine zu. Fragen Sie beim Hersteller nach.
  oxygen can ignite grease and elastomers:
    fr: l'oxygène peut enflammer graisses et élastomères
    es: el oxígeno puede inflamar grasas y elastómeros
    it: l'ossigeno può incendiare grassi ed elastomeri
    de: Sauerstoff kann Fett und Elastomere entzünden
  Hydrocarbons and EPDM seals:
    fr: Hydrocarbures et joints EPDM
    es: Hidrocarburos y juntas de EPDM
    it: Idrocarburi e tenute in EPDM
    de: Kohlenwasserstoffe und EPDM-Dichtungen
  ? The EPDM O-rings do not suit hydrocarbons ({{ medium }}). The FPM seat, offered on request, does not replace them. Ask the maker.
  : fr: Les joints toriques en EPDM ne conviennent pas aux hydrocarbures ({{ medium }}). Le siège en FPM, proposé sur demande, ne les remplace pas. Consultez le fabricant.
    es: Las juntas tóricas de EPDM no son aptas para hidrocarburos ({{ medium }}). El asiento de FPM, disponible bajo pedido, no las sustituye. Consulte al fabricante.
    it: Gli O-ring in EPDM non sono adatti agli idrocarburi ({{ medium }}). La sede in FPM, disponibile su richiesta, non li sostituisce. Consultare il costruttore.
    de: Die O-Ringe aus EPDM sind für Kohlenwasserstoffe ({{ medium }}) nicht geeignet. Der auf Anfrage angebotene FPM-Sitz ersetzt sie nicht. Fragen Sie beim Hersteller nach.
  hydrocarbons swell EPDM:
    fr: les hydrocarbures font gonfler l'EPDM
    es: los hidrocarburos hinchan el EPDM
    it: gli idrocarburi gonfiano l'EPDM
    de: Kohlenwasserstoffe lassen EPDM quellen
  An unnamed gas and EPDM seals:
    fr: Gaz non précisé et joints EPDM
    es: Gas sin especificar y juntas de EPDM
    it: Gas non specificato e guarnizioni in EPDM
    de: Nicht benanntes Gas und EPDM-Dichtungen
  The EPDM O-rings do not suit hydrocarbons, and this gas may be one. Name it, or give its composition.:
    fr: Les joints toriques en EPDM ne conviennent pas aux hydrocarbures, et ce gaz peut en être un. Indiquez sa nature ou sa composition.
    es: Las juntas tóricas de EPDM no son aptas para hidrocarburos, y este gas puede serlo. Indique cuál es, o dé su composición.
    it: Gli O-ring in EPDM non sono adatti agli idrocarburi, e questo gas potrebbe esserlo. Indicarne il nome, o la composizione.
    de: Die O-Ringe aus EPDM sind für Kohlenwasserstoffe nicht geeignet, und dieses Gas könnte ein Kohlenwasserstoff sein. Nennen Sie es oder geben Sie seine Zusammensetzung an.
  PED certificate by size:
    fr: Certificat DESP selon le diamètre
    es: Certificado PED según el diámetro
    it: Certificato PED secondo il diametro
    de: DGRL-Zertifikat nach Nennweite
  The {{ family }} is PED certified in DN25 and DN50 only, not in {{ size }}.:
    fr: Le {{ family }} n'est certifié DESP qu'en DN25 et DN50, pas en {{ size }}.
    es: El {{ family }} tiene certificado PED solo en DN25 y DN50, no en {{ size }}.
    it: Il {{ family }} è certificato PED solo in DN25 e DN50, non in {{ size }}.
    de: Die Baureihe {{ family }} ist nur in DN25 und DN50 nach DGRL zertifiziert, nicht in {{ size }}.
  Size with no PED certificate:
    fr: Diamètre sans certificat DESP
    es: Tamaño sin certificado PED
    it: Diametro senza certificato PED
    de: Nennweite ohne DGRL-Zertifikat
  The {{ family }} has no PED certificate in {{ size }}, only in DN25 and DN50.:
    fr: Le {{ family }} n'a pas de certificat DESP en {{ size }}, seulement en DN25 et DN50.
    es: El {{ family }} no tiene certificado PED en {{ size }}, solo en DN25 y DN50.
    it: Il {{ family }} non ha il certificato PED in {{ size }}, ma solo in DN25 e DN50.
    de: Die Baureihe {{ family }} hat in {{ size }} kein DGRL-Zertifikat, sondern nur in DN25 und DN50.
  PED certificate:
    fr: Certificat DESP
    es: Certificado PED
    it: Certificato PED
    de: DGRL-Zertifikat
  PED is required, and the brochure of the {{ family }} does not mention it. Ask the maker.:
    fr: La conformité à la DESP est exigée, mais la brochure du {{ family }} ne la mentionne pas. Consultez le fabricant.
    es: Se exige PED y el folleto del {{ family }} no la menciona. Consulte al fabricante.
    it: È richiesta la PED e la brochure del {{ family }} non la cita. Consultare il costruttore.
    de: Die DGRL ist gefordert, und der Prospekt der Baureihe {{ family }} erwähnt sie nicht. Fragen Sie beim Hersteller nach.
  an approval that is not published is not claimed:
    fr: une homologation non publiée n'est pas revendiquée
    es: no se declara una homologación no publicada
    it: un'omologazione non pubblicata non viene dichiarata
    de: eine nicht veröffentlichte Zulassung wird nicht zugesichert
  A safety monitor needs a monitor:
    fr: Un monitor de sécurité exige un monitor
    es: Un monitor de seguridad exige un monitor
    it: Un monitor di sicurezza richiede un monitor
    de: Ein Sicherheitsmonitor erfordert einen Monitorregler
  A monitor is to act as a PED safety accessory, so one must be fitted.:
    fr: 'Le monitor doit servir d''accessoire de sécurité au sens de la DESP : il faut donc en prévoir un.'
    es: Un monitor debe actuar como accesorio de seguridad PED, así que hace falta uno.
    it: Un monitor deve fare da accessorio di sicurezza PED, quindi va installato.
    de: Ein Monitorregler soll als Ausrüstungsteil mit Sicherheitsfunktion nach DGRL dienen, daher muss einer eingebaut sein.
  a safety monitor is a monitor:
    fr: un monitor de sécurité est un monitor
    es: un monitor de seguridad es un monitor
    it: un monitor di sicurezza è un monitor
    de: ein Sicherheitsmonitor ist ein Monitorregler
  A safety monitor needs an accelerator:
    fr: Un monitor de sécurité exige un accélérateur
    es: Un monitor de seguridad exige un acelerador
    it: Un monitor di sicurezza richiede un acceleratore
    de: Ein Sicherheitsmonitor erfordert ein Beschleunigungsventil
  Under PED, a monitor that acts as a safety accessory needs an accelerator.:
    fr: Selon la DESP, un monitor servant d'accessoire de sécurité doit être équipé d'un accélérateur.
    es: Bajo PED, un monitor que actúa como accesorio de seguridad necesita un acelerador.
    it: Con la PED, un monitor che fa da accessorio di sicurezza richiede un acceleratore.
    de: Nach DGRL erfordert ein Monitorregler, der als Ausrüstungsteil mit Sicherheitsfunktion dient, ein Beschleunigungsventil.
  Assumed medium:
    fr: Fluide supposé
    es: Fluido supuesto
    it: Fluido ipotizzato
    de: Angenommenes Medium
  'Assumed: {{ medium }}, relative density {{ density }}.':
    fr: 'Hypothèse : {{ medium }}, densité relative {{ density }}.'
    es: 'Supuesto: {{ medium }}, densidad relativa {{ density }}.'
    it: 'Ipotesi: {{ medium }}, densità relativa {{ density }}.'
    de: 'Angenommen: {{ medium }}, relative Dichte {{ density }}.'
  Assumed temperature:
    fr: Température supposée
    es: Temperatura supuesta
    it: Temperatura ipotizzata
    de: Angenommene Temperatur
  'Assumed: inlet temperature {{ sizing_temperature }}.':
    fr: 'Hypothèse : température amont de {{ sizing_temperature }}.'
    es: 'Supuesto: temperatura de entrada de {{ sizing_temperature }}.'
    it: 'Ipotesi: temperatura di ingresso di {{ sizing_temperature }}.'
    de: 'Angenommen: Eingangstemperatur {{ sizing_temperature }}.'
  Saturated steam:
    fr: Vapeur saturée
    es: Vapor saturado
    it: Vapore saturo
    de: Sattdampf
  'Assumed: saturated steam, at {{ boiling_point }}.':
    fr: 'Hypothèse : vapeur saturée, à {{ boiling_point }}.'
    es: 'Supuesto: vapor saturado, a {{ boiling_point }}.'
    it: 'Ipotesi: vapore saturo, a {{ boiling_point }}.'
    de: 'Angenommen: Sattdampf bei {{ boiling_point }}.'
  The mixture stays a gas:
    fr: Le mélange reste gazeux
    es: La mezcla sigue siendo gas
    it: La miscela resta gassosa
    de: Das Gemisch bleibt gasförmig
  ? 'At {{ cooling_temperature }} and up to {{ highest_inlet }}, this gas may be partly or wholly liquid. Have its dew point confirmed. Composition taken: {{ composition }}.'
  : fr: 'À {{ cooling_temperature }} et jusqu''à {{ highest_inlet }}, ce gaz peut être liquide en tout ou en partie. Faites confirmer son point de rosée. Composition retenue : {{ composition }}.'
    es: 'A {{ cooling_temperature }} y hasta {{ highest_inlet }}, este gas puede ser líquido en todo o en parte. Haga confirmar su punto de rocío. Composición tomada: {{ composition }}.'
    it: 'A {{ cooling_temperature }} e fino a {{ highest_inlet }}, questo gas può essere in tutto o in parte liquido. Far confermare il punto di rugiada. Composizione assunta: {{ composition }}.'
    de: 'Bei {{ cooling_temperature }} und bis zu {{ highest_inlet }} kann dieses Gas teilweise oder ganz flüssig sein. Lassen Sie seinen Taupunkt bestätigen. Angesetzte Zusammensetzung: {{ composition }}.'
  A heavy gas stays a gas:
    fr: Un gaz lourd reste gazeux
    es: Un gas pesado sigue siendo gas
    it: Un gas pesante resta gassoso
    de: Ein schweres Gas bleibt gasförmig
  A gas of relative density {{ relative_density }} may be liquid at the inlet. Name it, or give its composition.:
    fr: Un gaz de densité relative {{ relative_density }} peut être liquide en amont. Indiquez sa nature ou sa composition.
    es: Un gas de densidad relativa {{ relative_density }} puede ser líquido en la entrada. Indique su nombre o su composición.
    it: Un gas di densità relativa {{ relative_density }} può essere liquido a monte. Indicarne il nome o la composizione.
    de: Ein Gas mit der relativen Dichte {{ relative_density }} kann am Eingang flüssig sein. Nennen Sie es oder geben Sie seine Zusammensetzung an.
  Harmful components:
    fr: Composants agressifs
    es: Componentes nocivos
    it: Componenti nocivi
    de: Schädliche Bestandteile
  The gas holds {{ harmful_components }}, and the brochure claims no fitness for that. Ask the maker.:
    fr: 'Le gaz contient des composants pour lesquels la brochure n''indique aucune compatibilité : {{ harmful_components }}. Consultez le fabricant.'
    es: El gas contiene {{ harmful_components }}, y el folleto no declara aptitud para ello. Consulte al fabricante.
    it: Il gas contiene {{ harmful_components }}, e la brochure non dichiara tale idoneità. Consultare il costruttore.
    de: Das Gas enthält {{ harmful_components }}, und der Prospekt sichert dafür keine Eignung zu. Fragen Sie beim Hersteller nach.
  Gas quality:
    fr: Qualité du gaz
    es: Calidad del gas
    it: Qualità del gas
    de: Gasbeschaffenheit
  '{{ caution }} Give its composition, or ask the maker.':
    fr: '{{ caution }} Indiquez sa composition ou consultez le fabricant.'
    es: '{{ caution }} Indique su composición o consulte al fabricante.'
    it: '{{ caution }} Indicare la composizione o consultare il costruttore.'
    de: '{{ caution }} Geben Sie die Zusammensetzung an oder fragen Sie beim Hersteller nach.'
  the regulators are made for clean, dry gas that is not corrosive:
    fr: les régulateurs sont prévus pour un gaz propre, sec et non corrosif
    es: los reguladores están previstos para gas limpio, seco y no corrosivo
    it: i regolatori sono previsti per gas pulito, secco e non corrosivo
    de: die Regelgeräte sind für sauberes, trockenes und nicht korrosives Gas gebaut
  ? 'The noise estimate is for one regulator with no silencer, passing {{ flow_max }} at {{ sizing_temperature }} from the loudest inlet up to {{ inlet_max }}. It is heard 1 m from a bare steel pipe of bore {{ noise_pipe_bore }} and wall {{ noise_pipe_wall }}, at Mach {{ noise_mach }}. Factors: Fd {{ noise_fd }}, FL {{ noise_fl }}, An {{ noise_an }}, xT {{ noise_xt }}. The range leaves out the method''s own error, and is no guarantee.'
  : fr: 'Le bruit est estimé pour un seul régulateur sans silencieux, débitant {{ flow_max }} à {{ sizing_temperature }}, à la pression amont la plus défavorable jusqu''à {{ inlet_max }}. Le niveau est donné à 1 m d''une tuyauterie nue en acier, de diamètre intérieur {{ noise_pipe_bore }} et d''épaisseur {{ noise_pipe_wall }}, à Mach {{ noise_mach }}. Facteurs : Fd {{ noise_fd }}, FL {{ noise_fl }}, An {{ noise_an }}, xT {{ noise_xt }}. La plage n''inclut pas l''incertitude de la méthode et ne constitue pas une garantie.'
    es: 'El ruido se estima para un solo regulador sin silenciador, con {{ flow_max }} a {{ sizing_temperature }}, a la presión de entrada más ruidosa hasta {{ inlet_max }}. Se oye a 1 m de una tubería de acero sin aislar, de diámetro interior {{ noise_pipe_bore }} y espesor {{ noise_pipe_wall }}, a Mach {{ noise_mach }}. Factores: Fd {{ noise_fd }}, FL {{ noise_fl }}, An {{ noise_an }}, xT {{ noise_xt }}. El intervalo no incluye el error propio del método, y no es una garantía.'
    it: 'Il rumore è stimato per un solo regolatore senza silenziatore, con {{ flow_max }} a {{ sizing_temperature }}, alla pressione di monte più rumorosa fino a {{ inlet_max }}. Si intende a 1 m da una tubazione nuda in acciaio, di diametro interno {{ noise_pipe_bore }} e spessore {{ noise_pipe_wall }}, a Mach {{ noise_mach }}. Fattori: Fd {{ noise_fd }}, FL {{ noise_fl }}, An {{ noise_an }}, xT {{ noise_xt }}. L''intervallo non comprende l''errore proprio del metodo, e non è una garanzia.'
    de: 'Die Schallschätzung gilt für ein einzelnes Regelgerät ohne Schalldämpfer, mit {{ flow_max }} bei {{ sizing_temperature }} und beim lautesten Eingangsdruck bis {{ inlet_max }}. Sie gilt in 1 m Abstand von einem ungedämmten Stahlrohr mit Innendurchmesser {{ noise_pipe_bore }} und Wanddicke {{ noise_pipe_wall }}, bei Mach {{ noise_mach }}. Kennwerte: Fd {{ noise_fd }}, FL {{ noise_fl }}, An {{ noise_an }}, xT {{ noise_xt }}. Die Spanne enthält nicht den Eigenfehler des Verfahrens und ist keine Garantie.'
  Noise:
    fr: Bruit
    es: Ruido
    it: Rumore
    de: Schallpegel
  Range of the noise method:
    fr: Domaine de validité du calcul de bruit
    es: Campo del cálculo de ruido
    it: Campo del calcolo del rumore
    de: Gültigkeitsbereich der Schallberechnung
  ? The noise limit of {{ noise_limit }} was not checked. The outlet reaches Mach {{ noise_mach }}, and the method holds up to Mach {{ most_noise_mach }}. Take a larger size, or ask the maker.
  : fr: La limite de bruit de {{ noise_limit }} n'a pas été vérifiée. L'écoulement en sortie atteint Mach {{ noise_mach }}, alors que la méthode ne vaut que jusqu'à Mach {{ most_noise_mach }}. Choisissez un diamètre supérieur ou consultez le fabricant.
    es: El límite de ruido de {{ noise_limit }} no se ha comprobado. La salida alcanza Mach {{ noise_mach }}, y el método vale hasta Mach {{ most_noise_mach }}. Elija un tamaño mayor, o consulte al fabricante.
    it: Il limite di rumore di {{ noise_limit }} non è stato verificato. L'uscita raggiunge Mach {{ noise_mach }}, e il metodo vale fino a Mach {{ most_noise_mach }}. Scegliere un diametro maggiore, o consultare il costruttore.
    de: Der Schallgrenzwert von {{ noise_limit }} wurde nicht geprüft. Im Ausgang wird Mach {{ noise_mach }} erreicht, und das Verfahren gilt bis Mach {{ most_noise_mach }}. Wählen Sie eine größere Nennweite oder fragen Sie beim Hersteller nach.
  Inputs of the noise method:
    fr: Données du calcul de bruit
    es: Datos del cálculo de ruido
    it: Dati del calcolo del rumore
    de: Eingabedaten der Schallberechnung
  The noise limit of {{ noise_limit }} was not checked. {{ noise_obstacle }}:
    fr: La limite de bruit de {{ noise_limit }} n'a pas été vérifiée. {{ noise_obstacle }}
    es: El límite de ruido de {{ noise_limit }} no se ha comprobado. {{ noise_obstacle }}
    it: Il limite di rumore di {{ noise_limit }} non è stato verificato. {{ noise_obstacle }}
    de: Der Schallgrenzwert von {{ noise_limit }} wurde nicht geprüft. {{ noise_obstacle }}
  Size on request:
    fr: Diamètre sur demande
    es: Diámetro bajo pedido
    it: Diametro su richiesta
    de: Nennweite auf Anfrage
  Size {{ size }} is made on special request only.:
    fr: Le diamètre {{ size }} n'est fabriqué que sur demande spéciale.
    es: El diámetro {{ size }} se fabrica solo bajo pedido especial.
    it: Il diametro {{ size }} è prodotto solo su richiesta speciale.
    de: Die Nennweite {{ size }} wird nur auf besondere Anfrage gefertigt.
  Unconfirmed connection:
    fr: Raccordement non confirmé
    es: Conexión no confirmada
    it: Connessione non confermata
    de: Unbestätigter Anschluss
  '{{ connection }} is in the dimension tables, but not among the listed connections. Ask the maker.':
    fr: '{{ connection }} figure dans les tableaux de dimensions, mais pas dans la liste des raccordements. Consultez le fabricant.'
    es: '{{ connection }} figura en las tablas de dimensiones, pero no entre las conexiones. Consulte al fabricante.'
    it: '{{ connection }} compare nelle tabelle delle dimensioni, ma non tra le connessioni. Consultare il costruttore.'
    de: '{{ connection }} steht in den Maßtabellen, aber nicht unter den aufgeführten Anschlüssen. Fragen Sie beim Hersteller nach.'
  Unconfirmed limit switch:
    fr: Fin de course non confirmé
    es: Final de carrera no confirmado
    it: Finecorsa non confermato
    de: Unbestätigter Endschalter
  The brochure does not list a limit switch for this slam shut. Ask the maker.:
    fr: La brochure ne mentionne pas de fin de course pour ce clapet de sécurité. Consultez le fabricant.
    es: El folleto no cita final de carrera para este bloqueo. Consulte al fabricante.
    it: La brochure non cita un finecorsa per questo blocco. Consultare il costruttore.
    de: Der Prospekt führt für dieses SAV keinen Endschalter auf. Fragen Sie beim Hersteller nach.
  Unconfirmed remote trip:
    fr: Déclenchement à distance non confirmé
    es: Disparo remoto no confirmado
    it: Sgancio a distanza non confermato
    de: Unbestätigte Fernauslösung
  The brochure does not list a remote trip for this slam shut. Ask the maker.:
    fr: La brochure ne mentionne pas de déclenchement à distance pour ce clapet de sécurité. Consultez le fabricant.
    es: El folleto no cita disparo remoto para este bloqueo. Consulte al fabricante.
    it: La brochure non cita uno sgancio a distanza per questo blocco. Consultare il costruttore.
    de: Der Prospekt führt für dieses SAV keine Fernauslösung auf. Fragen Sie beim Hersteller nach.
  Monitor pilot on request:
    fr: Pilote du monitor sur demande
    es: Piloto del monitor a consultar
    it: Pilota del monitor su richiesta
    de: Monitorpilot auf Anfrage
  No printed monitor pilot covers {{ monitor_range }}. The maker must pick one.:
    fr: Aucun pilote de monitor publié ne couvre {{ monitor_range }}. Le fabricant doit en choisir un.
    es: Ningún piloto de monitor publicado cubre {{ monitor_range }}. Debe elegirlo el fabricante.
    it: Nessun pilota monitor pubblicato copre {{ monitor_range }}. Deve sceglierlo il costruttore.
    de: Kein aufgeführter Monitorpilot deckt {{ monitor_range }} ab. Der Hersteller muss einen auswählen.
  Unconfirmed monitor pilot:
    fr: Pilote de monitor non confirmé
    es: Piloto del monitor sin confirmar
    it: Pilota del monitor non confermato
    de: Unbestätigter Monitorpilot
  ? 'Have the maker confirm monitor pilot {{ monitor_pilot }}: the brochure''s table seems to be that of the high-pressure model.'
  : fr: 'Faites confirmer le pilote de monitor {{ monitor_pilot }} par le fabricant : le tableau de la brochure semble être celui du modèle haute pression.'
    es: 'Pida al fabricante que confirme el piloto del monitor {{ monitor_pilot }}: la tabla del folleto parece ser la del modelo de alta presión.'
    it: 'Far confermare al costruttore il pilota del monitor {{ monitor_pilot }}: la tabella della brochure sembra quella del modello ad alta pressione.'
    de: 'Lassen Sie den Monitorpiloten {{ monitor_pilot }} vom Hersteller bestätigen: Die Tabelle im Prospekt scheint die des Hochdruckmodells zu sein.'
  the table's ranges go far past this regulator's outlet range:
    fr: les plages du tableau dépassent largement la plage de pression aval de ce régulateur
    es: los rangos de la tabla superan con mucho el rango de salida de este regulador
    it: i campi della tabella superano di molto il campo di uscita di questo regolatore
    de: die Bereiche der Tabelle gehen weit über den Führungsbereich dieses Regelgeräts hinaus
  Seat on request:
    fr: Siège sur demande
    es: Asiento bajo pedido
    it: Sede su richiesta
    de: Sitz auf Anfrage
  The {{ seat }} seat is supplied on request.:
    fr: Le siège {{ seat }} est fourni sur demande.
    es: El asiento {{ seat }} se suministra bajo pedido.
    it: La sede {{ seat }} è fornita su richiesta.
    de: Der Sitz aus {{ seat }} wird auf Anfrage geliefert.
  UPSO clear of the outlet:
    fr: Écart entre l'UPSO et la pression aval
    es: UPSO a distancia de la salida
    it: UPSO distante dalla pressione di valle
    de: UPSO mit Abstand zum Ausgangsdruck
  ? In normal service the outlet may dip to {{ outlet * (1 - accuracy_margin / 100) }}, and trip the UPSO at {{ lowest(upso) }}.
  : fr: En service normal, la pression aval peut descendre à {{ outlet * (1 - accuracy_margin / 100) }} et déclencher l'UPSO à {{ lowest(upso) }}.
    es: En servicio normal la salida puede bajar a {{ outlet * (1 - accuracy_margin / 100) }} y disparar el UPSO a {{ lowest(upso) }}.
    it: In servizio normale l'uscita può scendere a {{ outlet * (1 - accuracy_margin / 100) }} e far scattare l'UPSO a {{ lowest(upso) }}.
    de: Im Normalbetrieb kann der Ausgangsdruck auf {{ outlet * (1 - accuracy_margin / 100) }} absinken und den UPSO bei {{ lowest(upso) }} auslösen.
  Settings clear of the outlet:
    fr: Écart entre les réglages et la pression aval
    es: Tarados a distancia de la salida
    it: Tarature distanti dalla pressione di valle
    de: Einstellwerte mit Abstand zum Ausgangsdruck
  ? A setting of {{ or_else(monitor_set, or_else(opso, 0)) }} is within {{ assumed_lock_up }} of the outlet of {{ outlet }}, and may be reached at no flow. Ask the maker for the lock-up class.
  : fr: Un réglage de {{ or_else(monitor_set, or_else(opso, 0)) }} est à moins de {{ assumed_lock_up }} de la pression aval de {{ outlet }} et peut être atteint à débit nul. Demandez la classe de pression de fermeture au fabricant.
    es: Un tarado de {{ or_else(monitor_set, or_else(opso, 0)) }} está a menos del {{ assumed_lock_up }} de la salida de {{ outlet }}, y puede alcanzarse sin caudal. Pida la clase de cierre al fabricante.
    it: Una taratura di {{ or_else(monitor_set, or_else(opso, 0)) }} dista meno del {{ assumed_lock_up }} dall'uscita di {{ outlet }}, e può essere raggiunta a portata nulla. Chiedere la classe di chiusura al costruttore.
    de: Ein Einstellwert von {{ or_else(monitor_set, or_else(opso, 0)) }} liegt höchstens {{ assumed_lock_up }} vom Ausgangsdruck von {{ outlet }} entfernt und kann bei Nullabnahme erreicht werden. Erfragen Sie die Schließdruckgruppe beim Hersteller.
  Accelerator clear of the monitor:
    fr: Écart entre l'accélérateur et le monitor
    es: Acelerador a distancia del monitor
    it: Acceleratore distante dal monitor
    de: Beschleunigungsventil mit Abstand zum Monitorregler
  ? While the monitor regulates, the outlet may reach {{ monitor_set * (1 + accuracy_margin / 100) }}, and open the accelerator at {{ accelerator_set }}.
  : fr: Quand le monitor régule, la pression aval peut atteindre {{ monitor_set * (1 + accuracy_margin / 100) }} et ouvrir l'accélérateur à {{ accelerator_set }}.
    es: Mientras el monitor regula, la salida puede llegar a {{ monitor_set * (1 + accuracy_margin / 100) }} y abrir el acelerador a {{ accelerator_set }}.
    it: Mentre il monitor regola, l'uscita può arrivare a {{ monitor_set * (1 + accuracy_margin / 100) }} e aprire l'acceleratore a {{ accelerator_set }}.
    de: Während der Monitorregler regelt, kann der Ausgangsdruck {{ monitor_set * (1 + accuracy_margin / 100) }} erreichen und das Beschleunigungsventil bei {{ accelerator_set }} öffnen.
  OPSO clear of the monitor:
    fr: Écart entre l'OPSO et le monitor
    es: OPSO a distancia del monitor
    it: OPSO distante dal monitor
    de: OPSO mit Abstand zum Monitorregler
  ? When the monitor locks up, the outlet may reach {{ monitor_set * (1 + lock_up_margin / 100) }}, and trip the OPSO at {{ opso }}.
  : fr: À la fermeture du monitor, la pression aval peut atteindre {{ monitor_set * (1 + lock_up_margin / 100) }} et déclencher l'OPSO à {{ opso }}.
    es: Al cerrar el monitor, la salida puede llegar a {{ monitor_set * (1 + lock_up_margin / 100) }} y disparar el OPSO a {{ opso }}.
    it: Alla chiusura del monitor, l'uscita può arrivare a {{ monitor_set * (1 + lock_up_margin / 100) }} e far scattare l'OPSO a {{ opso }}.
    de: Beim Schließen des Monitorreglers kann der Ausgangsdruck {{ monitor_set * (1 + lock_up_margin / 100) }} erreichen und den OPSO bei {{ opso }} auslösen.
  OPSO clear of the accelerator:
    fr: Écart entre l'OPSO et l'accélérateur
    es: OPSO a distancia del acelerador
    it: OPSO distante dall'acceleratore
    de: OPSO mit Abstand zum Beschleunigungsventil
  The OPSO at {{ opso }} may trip before the accelerator at {{ accelerator_set }} has acted.:
    fr: L'OPSO réglé à {{ opso }} peut déclencher avant que l'accélérateur réglé à {{ accelerator_set }} ait agi.
    es: El OPSO a {{ opso }} puede dispararse antes de que actúe el acelerador a {{ accelerator_set }}.
    it: L'OPSO a {{ opso }} può scattare prima che l'acceleratore a {{ accelerator_set }} sia intervenuto.
    de: Der OPSO bei {{ opso }} kann auslösen, bevor das Beschleunigungsventil bei {{ accelerator_set }} angesprochen hat.
  Room for the monitor's setting:
    fr: Marge de réglage du monitor
    es: Margen para el tarado del monitor
    it: Margine per la taratura del monitor
    de: Einstellspielraum des Monitorreglers
  ? No monitor setting suits. To stay clear of lock-up it needs {{ least_monitor_set }}, but {{ most_monitor_set }} is {{ monitor_held_by }}.
  : fr: Aucun réglage du monitor ne convient. Il faudrait {{ least_monitor_set }} pour rester au-dessus de la pression de fermeture, mais le réglage est plafonné à {{ most_monitor_set }}, soit {{ monitor_held_by }}.
    es: Ningún tarado del monitor sirve. Hacen falta {{ least_monitor_set }} para superar la presión de cierre, pero {{ most_monitor_set }} es {{ monitor_held_by }}.
    it: Nessuna taratura del monitor è adatta. Servono {{ least_monitor_set }} per superare la pressione di chiusura, ma {{ most_monitor_set }} è {{ monitor_held_by }}.
    de: Kein Einstellwert des Monitorreglers passt. Für genügend Abstand zum Schließdruck sind {{ least_monitor_set }} nötig, aber {{ most_monitor_set }} ist {{ monitor_held_by }}.
  Room for the accelerator's setting:
    fr: Marge de réglage de l'accélérateur
    es: Margen para el tarado del acelerador
    it: Margine per la taratura dell'acceleratore
    de: Einstellspielraum des Beschleunigungsventils
  ? No accelerator setting suits. To stay clear of the monitor it needs {{ least_accelerator_set }}, but {{ most_accelerator_set }} is {{ accelerator_held_by }}.
  : fr: Aucun réglage de l'accélérateur ne convient. Il faudrait {{ least_accelerator_set }} pour garder un écart suffisant avec le monitor, mais le réglage est plafonné à {{ most_accelerator_set }}, soit {{ accelerator_held_by }}.
    es: Ningún tarado del acelerador sirve. Hacen falta {{ least_accelerator_set }} para guardar distancia con el monitor, pero {{ most_accelerator_set }} es {{ accelerator_held_by }}.
    it: Nessuna taratura dell'acceleratore è adatta. Servono {{ least_accelerator_set }} per restare distanti dal monitor, ma {{ most_accelerator_set }} è {{ accelerator_held_by }}.
    de: Kein Einstellwert des Beschleunigungsventils passt. Für genügend Abstand zum Monitorregler sind {{ least_accelerator_set }} nötig, aber {{ most_accelerator_set }} ist {{ accelerator_held_by }}.
  Room for the OPSO's setting:
    fr: Marge de réglage de l'OPSO
    es: Margen para el tarado del OPSO
    it: Margine per la taratura dell'OPSO
    de: Einstellspielraum des OPSO
  No OPSO setting suits. To avoid false trips it needs {{ least_opso }}, but {{ most_opso }} is {{ opso_held_by }}.:
    fr: Aucun réglage de l'OPSO ne convient. Il faudrait {{ least_opso }} pour éviter les déclenchements intempestifs, mais le réglage est plafonné à {{ most_opso }}, soit {{ opso_held_by }}.
    es: Ningún tarado del OPSO sirve. Hacen falta {{ least_opso }} para evitar disparos intempestivos, pero {{ most_opso }} es {{ opso_held_by }}.
    it: Nessuna taratura dell'OPSO è adatta. Servono {{ least_opso }} per evitare scatti intempestivi, ma {{ most_opso }} è {{ opso_held_by }}.
    de: Kein OPSO-Einstellwert passt. Um Fehlauslösungen zu vermeiden, sind {{ least_opso }} nötig, aber {{ most_opso }} ist {{ opso_held_by }}.
  each setting stays clear of the one below it:
    fr: chaque réglage garde un écart suffisant avec le réglage inférieur
    es: cada tarado guarda distancia con el anterior
    it: ogni taratura resta distante dalla precedente
    de: jeder Einstellwert hält Abstand zum nächstniedrigeren
  Monitor within the safety code:
    fr: Monitor dans la limite de la norme de sécurité
    es: Monitor dentro del código de seguridad
    it: Monitor entro la norma di sicurezza
    de: Monitorregler in den Grenzen des Regelwerks
  OPSO within the safety code:
    fr: OPSO dans la limite de la norme de sécurité
    es: OPSO dentro del código de seguridad
    it: OPSO entro la norma di sicurezza
    de: OPSO in den Grenzen des Regelwerks
  Accelerator within the safety code:
    fr: Accélérateur dans la limite de la norme de sécurité
    es: Acelerador dentro del código de seguridad
    it: Acceleratore entro la norma di sicurezza
    de: Beschleunigungsventil in den Grenzen des Regelwerks
  ? The accelerator acts only at {{ lowest(accelerator_set) }}, when the outlet is already past the safety code's {{ opso_limit }}.
  : fr: L'accélérateur n'agit qu'à {{ lowest(accelerator_set) }}, quand la pression aval dépasse déjà la limite de {{ opso_limit }} fixée par la norme de sécurité.
    es: El acelerador no actúa hasta {{ lowest(accelerator_set) }}, cuando la salida ya supera el límite de {{ opso_limit }} del código de seguridad.
    it: L'acceleratore interviene solo a {{ lowest(accelerator_set) }}, quando l'uscita supera già il limite di {{ opso_limit }} della norma di sicurezza.
    de: Das Beschleunigungsventil spricht erst bei {{ lowest(accelerator_set) }} an, wenn der Ausgangsdruck den Grenzwert des Regelwerks von {{ opso_limit }} bereits überschritten hat.
  an accelerator should act before the limit is reached:
    fr: un accélérateur doit agir avant que la limite soit atteinte
    es: un acelerador debe actuar antes de alcanzar el límite
    it: un acceleratore deve intervenire prima che si raggiunga il limite
    de: ein Beschleunigungsventil soll ansprechen, bevor der Grenzwert erreicht ist
  Number of safety devices:
    fr: Nombre de dispositifs de sécurité
    es: Número de dispositivos de seguridad
    it: Numero di dispositivi di sicurezza
    de: Anzahl der Sicherheitseinrichtungen
  Overpressure protection:
    fr: Protection contre les surpressions
    es: Protección contra sobrepresión
    it: Protezione dalle sovrapressioni
    de: Überdruckabsicherung
  a regulator is not a safety device:
    fr: un régulateur n'est pas un dispositif de sécurité
    es: un regulador no es un dispositivo de seguridad
    it: un regolatore non è un dispositivo di sicurezza
    de: ein Regelgerät ist keine Sicherheitseinrichtung
  Failure mode with no safety device:
    fr: Mode de défaillance sans dispositif de sécurité
    es: Modo de fallo sin dispositivo de seguridad
    it: Modo di guasto senza dispositivo di sicurezza
    de: Ausfallverhalten ohne Sicherheitseinrichtung
  'The offer relies on safety devices that others provide, which were not checked: {{ external_protection }}.':
    fr: 'L''offre suppose des dispositifs de sécurité hors fourniture, qui n''ont pas été vérifiés : {{ external_protection }}.'
    es: 'La oferta cuenta con dispositivos de seguridad de terceros, que no se han comprobado: {{ external_protection }}.'
    it: 'L''offerta conta su dispositivi di sicurezza di terzi, che non sono stati verificati: {{ external_protection }}.'
    de: 'Das Angebot setzt bauseitige Sicherheitseinrichtungen voraus, die nicht geprüft wurden: {{ external_protection }}.'
  what others supply is theirs to size and set:
    fr: le matériel hors fourniture est dimensionné et réglé par son fournisseur
    es: lo que suministran terceros lo dimensionan y ajustan ellos
    it: ciò che forniscono terzi è dimensionato e tarato da loro
    de: was andere liefern, ist von ihnen zu dimensionieren und einzustellen
  A monitor has a pilot:
    fr: Un monitor a un pilote
    es: Un monitor tiene piloto
    it: Un monitor ha un pilota
    de: Ein Monitorregler hat einen Piloten
  A monitor needs its own pilot.:
    fr: Un monitor exige son propre pilote.
    es: Un monitor necesita su propio piloto.
    it: Un monitor richiede il proprio pilota.
    de: Ein Monitorregler erfordert einen eigenen Piloten.
  A monitor pilot needs a monitor:
    fr: Un pilote de monitor exige un monitor
    es: Un piloto de monitor exige un monitor
    it: Un pilota monitor richiede un monitor
    de: Ein Monitorpilot erfordert einen Monitorregler
  A monitor pilot needs a monitor.:
    fr: Un pilote de monitor exige un monitor.
    es: Un piloto de monitor exige un monitor.
    it: Un pilota monitor richiede un monitor.
    de: Ein Monitorpilot erfordert einen Monitorregler.
  A monitor's pilot has an adjustment:
    fr: Le pilote d'un monitor a un mode de réglage
    es: El piloto de un monitor tiene un tipo de ajuste
    it: Il pilota di un monitor ha un tipo di regolazione
    de: Der Pilot eines Monitorreglers hat eine Verstellung
  A monitor pilot adjustment is chosen exactly when a monitor is fitted.:
    fr: Le mode de réglage du pilote du monitor est à choisir si un monitor est monté, et dans ce cas seulement.
    es: El ajuste del piloto del monitor se elige si y solo si hay monitor.
    it: La regolazione del pilota del monitor si sceglie se e solo se c'è un monitor.
    de: Eine Monitorpilotverstellung wird genau dann gewählt, wenn ein Monitorregler eingebaut ist.
  An accelerator needs a monitor:
    fr: Un accélérateur exige un monitor
    es: Un acelerador exige un monitor
    it: Un acceleratore richiede un monitor
    de: Ein Beschleunigungsventil erfordert einen Monitorregler
  The {{ accelerator }} accelerator speeds up a monitor, so it needs one.:
    fr: 'L''accélérateur {{ accelerator }} agit sur un monitor : il faut donc en prévoir un.'
    es: El acelerador {{ accelerator }} acelera un monitor, así que necesita uno.
    it: L'acceleratore {{ accelerator }} accelera un monitor, quindi ne richiede uno.
    de: Das Beschleunigungsventil {{ accelerator }} macht einen Monitorregler schneller und setzt daher einen voraus.
  The accelerator suits the monitor pilot:
    fr: L'accélérateur convient au pilote du monitor
    es: El acelerador se adapta al piloto del monitor
    it: L'acceleratore è adatto al pilota del monitor
    de: Das Beschleunigungsventil passt zum Monitorpiloten
  ? The {{ accelerator }} accelerator starts at {{ accelerator_range.min }}, above the highest monitor setting with pilot {{ monitor_pilot }}, {{ min(monitor_range.max, outlet_range.max) }}.
  : fr: La plage de l'accélérateur {{ accelerator }} commence à {{ accelerator_range.min }}, au-dessus du réglage maximal du monitor avec le pilote {{ monitor_pilot }}, soit {{ min(monitor_range.max, outlet_range.max) }}.
    es: El acelerador {{ accelerator }} empieza en {{ accelerator_range.min }}, sobre el ajuste máximo del monitor con piloto {{ monitor_pilot }}, {{ min(monitor_range.max, outlet_range.max) }}.
    it: L'acceleratore {{ accelerator }} parte da {{ accelerator_range.min }}, oltre la taratura massima del monitor con pilota {{ monitor_pilot }}, {{ min(monitor_range.max, outlet_range.max) }}.
    de: Der Einstellbereich des Beschleunigungsventils {{ accelerator }} beginnt bei {{ accelerator_range.min }} und damit über dem höchsten Einstellwert des Monitorreglers mit Pilot {{ monitor_pilot }}, {{ min(monitor_range.max, outlet_range.max) }}.
  an accelerator works just above its monitor:
    fr: un accélérateur agit juste au-dessus de son monitor
    es: un acelerador actúa justo por encima de su monitor
    it: un acceleratore agisce appena sopra il suo monitor
    de: ein Beschleunigungsventil arbeitet knapp über dem Sollwert seines Monitorreglers
  A slam shut has a pressure switch:
    fr: Un clapet de sécurité a un pressostat
    es: Un bloqueo tiene presostato
    it: Un blocco ha un pressostato
    de: Ein SAV hat ein Kontrollgerät
  A slam shut needs a pressure switch.:
    fr: Un clapet de sécurité exige un pressostat.
    es: Una válvula de bloqueo necesita un presostato.
    it: Una valvola di blocco richiede un pressostato.
    de: Ein SAV erfordert ein Kontrollgerät.
  A pressure switch needs a slam shut:
    fr: Un pressostat exige un clapet de sécurité
    es: Un presostato exige un bloqueo
    it: Un pressostato richiede un blocco
    de: Ein Kontrollgerät erfordert ein SAV
  A pressure switch trips a slam shut, so it needs one.:
    fr: 'Le pressostat déclenche un clapet de sécurité : il faut donc en prévoir un.'
    es: Un presostato dispara una válvula de bloqueo, así que necesita una.
    it: Un pressostato fa scattare una valvola di blocco, quindi ne richiede una.
    de: Ein Kontrollgerät löst ein SAV aus und setzt daher eines voraus.
  A limit switch needs a slam shut:
    fr: Un fin de course exige un clapet de sécurité
    es: Un final de carrera exige un bloqueo
    it: Un finecorsa richiede un blocco
    de: Ein Endschalter erfordert ein SAV
  The limit switch sits on a slam shut, so it needs one.:
    fr: 'Le fin de course se monte sur un clapet de sécurité : il faut donc en prévoir un.'
    es: El final de carrera va en una válvula de bloqueo, así que necesita una.
    it: Il finecorsa si monta su una valvola di blocco, quindi ne richiede una.
    de: Der Endschalter sitzt an einem SAV und setzt daher eines voraus.
  A remote trip needs a slam shut:
    fr: Un déclenchement à distance exige un clapet de sécurité
    es: Un disparo remoto exige un bloqueo
    it: Uno sgancio a distanza richiede un blocco
    de: Eine Fernauslösung erfordert ein SAV
  The remote trip acts on a slam shut, so it needs one.:
    fr: 'Le déclenchement à distance agit sur un clapet de sécurité : il faut donc en prévoir un.'
    es: El disparo remoto actúa sobre una válvula de bloqueo, así que necesita una.
    it: Lo sgancio a distanza agisce su una valvola di blocco, quindi ne richiede una.
    de: Die Fernauslösung wirkt auf ein SAV und setzt daher eines voraus.
  RTJ needs an ANSI flange:
    fr: Une face RTJ exige une bride ANSI
    es: RTJ exige una brida ANSI
    it: RTJ richiede una flangia ANSI
    de: RTJ erfordert einen ANSI-Flansch
  An RTJ facing exists on ANSI flanges only, not on {{ connection }}.:
    fr: La face RTJ n'existe que sur les brides ANSI, pas en {{ connection }}.
    es: La cara RTJ existe solo en bridas ANSI, no en {{ connection }}.
    it: La faccia RTJ esiste solo su flange ANSI, non su {{ connection }}.
    de: Eine RTJ-Dichtfläche gibt es nur bei ANSI-Flanschen, nicht bei {{ connection }}.
  Body material and class:
    fr: Matériau du corps et classe
    es: Material del cuerpo y clase
    it: Materiale del corpo e classe
    de: Gehäusewerkstoff und Druckstufe
  The {{ body }} body is not made in {{ connection }}. Iron is class 150; steel is class 300 or 600.:
    fr: Le corps en {{ body }} n'existe pas en {{ connection }}. La fonte est en classe 150, l'acier en classe 300 ou 600.
    es: El cuerpo de {{ body }} no se fabrica en {{ connection }}. La fundición es clase 150; el acero, clase 300 o 600.
    it: Il corpo in {{ body }} non esiste in {{ connection }}. La ghisa è classe 150, l'acciaio classe 300 o 600.
    de: Das Gehäuse aus {{ body }} wird nicht in {{ connection }} gefertigt. Sphäroguss gibt es in Class 150, Stahl in Class 300 oder 600.
  Monitor near the outlet pressure:
    fr: Monitor proche de la pression aval
    es: Monitor cerca de la presión de salida
    it: Monitor vicino alla pressione di uscita
    de: Monitorregler nahe am Ausgangsdruck
  ? The monitor acts at {{ lowest(monitor_set) }} at the earliest, over {{ protection_ratio }} times the outlet of {{ outlet }}.
  : fr: Le monitor n'agit qu'à partir de {{ lowest(monitor_set) }}, soit plus de {{ protection_ratio }} fois la pression aval de {{ outlet }}.
    es: El monitor actúa como pronto a {{ lowest(monitor_set) }}, más de {{ protection_ratio }} veces la salida de {{ outlet }}.
    it: Il monitor interviene non prima di {{ lowest(monitor_set) }}, oltre {{ protection_ratio }} volte l'uscita di {{ outlet }}.
    de: Der Monitorregler spricht frühestens bei {{ lowest(monitor_set) }} an, also über dem {{ protection_ratio }}-Fachen des Ausgangsdrucks von {{ outlet }}.
  Accelerator near the outlet pressure:
    fr: Accélérateur proche de la pression aval
    es: Acelerador cerca de la presión de salida
    it: Acceleratore vicino alla pressione di uscita
    de: Beschleunigungsventil nahe am Ausgangsdruck
  ? The accelerator acts at {{ lowest(accelerator_set) }} at the earliest, over {{ protection_ratio }} times the outlet of {{ outlet }}.
  : fr: L'accélérateur n'agit qu'à partir de {{ lowest(accelerator_set) }}, soit plus de {{ protection_ratio }} fois la pression aval de {{ outlet }}.
    es: El acelerador actúa como pronto a {{ lowest(accelerator_set) }}, más de {{ protection_ratio }} veces la salida de {{ outlet }}.
    it: L'acceleratore interviene non prima di {{ lowest(accelerator_set) }}, oltre {{ protection_ratio }} volte l'uscita di {{ outlet }}.
    de: Das Beschleunigungsventil spricht frühestens bei {{ lowest(accelerator_set) }} an, also über dem {{ protection_ratio }}-Fachen des Ausgangsdrucks von {{ outlet }}.
  OPSO near the outlet pressure:
    fr: OPSO proche de la pression aval
    es: OPSO cerca de la presión de salida
    it: OPSO vicino alla pressione di uscita
    de: OPSO nahe am Ausgangsdruck
  The slam shut trips at {{ lowest(opso) }} at the earliest, over {{ protection_ratio }} times the outlet of {{ outlet }}.:
    fr: Le clapet de sécurité ne déclenche qu'à partir de {{ lowest(opso) }}, soit plus de {{ protection_ratio }} fois la pression aval de {{ outlet }}.
    es: El bloqueo dispara como pronto a {{ lowest(opso) }}, más de {{ protection_ratio }} veces la salida de {{ outlet }}.
    it: Il blocco scatta non prima di {{ lowest(opso) }}, oltre {{ protection_ratio }} volte l'uscita di {{ outlet }}.
    de: Das SAV löst frühestens bei {{ lowest(opso) }} aus, also über dem {{ protection_ratio }}-Fachen des Ausgangsdrucks von {{ outlet }}.
  Monitor below the inlet pressure:
    fr: Monitor réglé en dessous de la pression amont
    es: Monitor bajo la presión de entrada
    it: Monitor sotto la pressione di ingresso
    de: Monitorregler unter dem Eingangsdruck
  'The monitor would never act: it starts at {{ lowest(monitor_set) }}, and the inlet reaches only {{ inlet_max }}.':
    fr: 'Le monitor n''agirait jamais : il n''intervient qu''à partir de {{ lowest(monitor_set) }}, alors que la pression amont ne dépasse pas {{ inlet_max }}.'
    es: 'El monitor nunca actuaría: empieza en {{ lowest(monitor_set) }} y la entrada solo llega a {{ inlet_max }}.'
    it: 'Il monitor non interverrebbe mai: parte da {{ lowest(monitor_set) }} e l''ingresso arriva solo a {{ inlet_max }}.'
    de: 'Der Monitorregler würde nie ansprechen: Er setzt erst bei {{ lowest(monitor_set) }} ein, und der Eingangsdruck erreicht nur {{ inlet_max }}.'
  Accelerator below the inlet pressure:
    fr: Accélérateur réglé en dessous de la pression amont
    es: Acelerador bajo la presión de entrada
    it: Acceleratore sotto la pressione di ingresso
    de: Beschleunigungsventil unter dem Eingangsdruck
  'The accelerator would never act: it starts at {{ lowest(accelerator_set) }}, and the inlet reaches only {{ inlet_max }}.':
    fr: 'L''accélérateur n''agirait jamais : il n''intervient qu''à partir de {{ lowest(accelerator_set) }}, alors que la pression amont ne dépasse pas {{ inlet_max }}.'
    es: 'El acelerador nunca actuaría: empieza en {{ lowest(accelerator_set) }} y la entrada solo llega a {{ inlet_max }}.'
    it: 'L''acceleratore non interverrebbe mai: parte da {{ lowest(accelerator_set) }} e l''ingresso arriva solo a {{ inlet_max }}.'
    de: 'Das Beschleunigungsventil würde nie ansprechen: Es setzt erst bei {{ lowest(accelerator_set) }} ein, und der Eingangsdruck erreicht nur {{ inlet_max }}.'
  OPSO below the inlet pressure:
    fr: OPSO réglé en dessous de la pression amont
    es: OPSO bajo la presión de entrada
    it: OPSO sotto la pressione di ingresso
    de: OPSO unter dem Eingangsdruck
  'The OPSO would never trip: it starts at {{ lowest(opso) }}, and the inlet reaches only {{ inlet_max }}.':
    fr: 'L''OPSO ne déclencherait jamais : il n''intervient qu''à partir de {{ lowest(opso) }}, alors que la pression amont ne dépasse pas {{ inlet_max }}.'
    es: 'El OPSO nunca dispararía: empieza en {{ lowest(opso) }} y la entrada solo llega a {{ inlet_max }}.'
    it: 'L''OPSO non scatterebbe mai: parte da {{ lowest(opso) }} e l''ingresso arriva solo a {{ inlet_max }}.'
    de: 'Der OPSO würde nie auslösen: Er setzt erst bei {{ lowest(opso) }} ein, und der Eingangsdruck erreicht nur {{ inlet_max }}.'
  protection must be set below the inlet pressure:
    fr: la protection doit être réglée en dessous de la pression amont
    es: la protección debe ajustarse bajo la presión de entrada
    it: la protezione va tarata sotto la pressione di ingresso
    de: die Absicherung muss unter dem Eingangsdruck eingestellt sein
  Monitor above the lock-up pressure:
    fr: Monitor au-dessus de la pression de fermeture
    es: Monitor sobre la presión de cierre
    it: Monitor sopra la pressione di chiusura
    de: Monitorregler über dem Schließdruck
  ? At no flow the outlet may rise to {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}), past the monitor's {{ monitor_set }}.
  : fr: À débit nul, la pression aval peut monter à {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}), au-delà de la consigne du monitor, {{ monitor_set }}.
    es: Sin caudal la salida puede subir a {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}), más allá del monitor a {{ monitor_set }}.
    it: A portata nulla l'uscita può salire a {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}), oltre il monitor a {{ monitor_set }}.
    de: Bei Nullabnahme kann der Ausgangsdruck auf {{ outlet * (1 + lock_up / 100) }} steigen (SG {{ lock_up }}) und damit über den Sollwert des Monitorreglers von {{ monitor_set }}.
  OPSO above the lock-up pressure:
    fr: OPSO au-dessus de la pression de fermeture
    es: OPSO sobre la presión de cierre
    it: OPSO sopra la pressione di chiusura
    de: OPSO über dem Schließdruck
  At no flow the outlet may rise to {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}), and trip the OPSO at {{ opso }}.:
    fr: À débit nul, la pression aval peut monter à {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}) et déclencher l'OPSO à {{ opso }}.
    es: Sin caudal la salida puede subir a {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}) y disparar el OPSO a {{ opso }}.
    it: A portata nulla l'uscita può salire a {{ outlet * (1 + lock_up / 100) }} (SG {{ lock_up }}) e far scattare l'OPSO a {{ opso }}.
    de: Bei Nullabnahme kann der Ausgangsdruck auf {{ outlet * (1 + lock_up / 100) }} steigen (SG {{ lock_up }}) und den OPSO bei {{ opso }} auslösen.
  UPSO range of the SA 93:
    fr: Plage UPSO du SA 93
    es: Rango UPSO del SA 93
    it: Campo UPSO dell'SA 93
    de: UPSO-Einstellbereich des SA 93
  'The UPSO range of switch {{ switch }} is not published. It is taken as {{ upso_range }}: ask the maker.':
    fr: 'La plage UPSO du pressostat {{ switch }} n''est pas publiée. Plage retenue : {{ upso_range }}. Consultez le fabricant.'
    es: 'El rango UPSO del presostato {{ switch }} no está publicado. Se toma {{ upso_range }}: consulte al fabricante.'
    it: 'Il campo UPSO del pressostato {{ switch }} non è pubblicato. Si assume {{ upso_range }}: consultare il costruttore.'
    de: 'Der UPSO-Einstellbereich des Kontrollgeräts {{ switch }} ist nicht veröffentlicht. Er wird mit {{ upso_range }} angesetzt: Fragen Sie beim Hersteller nach.'
  Trip ranges of the slam shut:
    fr: Plages de déclenchement du clapet de sécurité
    es: Rangos de disparo del bloqueo
    it: Campi di intervento del blocco
    de: Einstellbereiche des SAV
  The slam shut's OPSO and UPSO ranges are not published. {{ trip_question }}:
    fr: Les plages OPSO et UPSO du clapet de sécurité ne sont pas publiées. {{ trip_question }}
    es: Los rangos de OPSO y UPSO de la válvula de bloqueo no están publicados. {{ trip_question }}
    it: I campi OPSO e UPSO della valvola di blocco non sono pubblicati. {{ trip_question }}
    de: Die OPSO- und UPSO-Einstellbereiche des SAV sind nicht veröffentlicht. {{ trip_question }}
  Wide-open flow with accessories:
    fr: Débit à pleine ouverture avec accessoires
    es: Caudal con apertura total y accesorios
    it: Portata a piena apertura con accessori
    de: Durchfluss bei voller Öffnung mit Zubehör
  the capacity formula at the highest inlet:
    fr: la formule de capacité à la pression amont maximale
    es: la fórmula de capacidad a la entrada máxima
    it: la formula della portata alla pressione massima di monte
    de: die Durchflussformel beim höchsten Eingangsdruck
  The outlet range of the {{ family }} is {{ outlet_range }}.:
    fr: La plage de pression aval du {{ family }} est de {{ outlet_range }}.
    es: El rango de salida del {{ family }} es de {{ outlet_range }}.
    it: Il campo di uscita del {{ family }} va da {{ outlet_range }}.
    de: Der Führungsbereich der Baureihe {{ family }} beträgt {{ outlet_range }}.
  Pilot {{ pilot }} covers {{ pilot_range }}.:
    fr: La plage du pilote {{ pilot }} est de {{ pilot_range }}.
    es: El piloto {{ pilot }} cubre {{ pilot_range }}.
    it: Il pilota {{ pilot }} copre da {{ pilot_range }}.
    de: Der Pilot {{ pilot }} deckt {{ pilot_range }} ab.
  The pilot covers {{ pilot_range }}.:
    fr: La plage du pilote est de {{ pilot_range }}.
    es: El piloto cubre {{ pilot_range }}.
    it: Il pilota copre da {{ pilot_range }}.
    de: Der Pilot deckt {{ pilot_range }} ab.
  The monitor covers {{ monitor_range }}.:
    fr: La plage du moniteur est de {{ monitor_range }}.
    es: El monitor cubre {{ monitor_range }}.
    it: Il monitor copre da {{ monitor_range }}.
    de: Der Monitor deckt {{ monitor_range }} ab.
  The OPSO range is {{ opso_range }}.:
    fr: La plage OPSO est de {{ opso_range }}.
    es: El rango de OPSO es de {{ opso_range }}.
    it: Il campo OPSO va da {{ opso_range }}.
    de: Der OPSO-Bereich ist {{ opso_range }}.
  The UPSO range is {{ upso_range }}.:
    fr: La plage UPSO est de {{ upso_range }}.
    es: El rango de UPSO es de {{ upso_range }}.
    it: Il campo UPSO va da {{ upso_range }}.
    de: Der UPSO-Bereich ist {{ upso_range }}.
  The accelerator starts at {{ start }}, above the highest monitor setting, {{ limit }}.:
    fr: L'accélérateur commence à {{ start }}, au-dessus du réglage le plus haut du moniteur, {{ limit }}.
    es: El acelerador empieza en {{ start }}, por encima del ajuste más alto del monitor, {{ limit }}.
    it: L'acceleratore parte da {{ start }}, sopra la taratura più alta del monitor, {{ limit }}.
    de: Der Beschleuniger beginnt bei {{ start }}, über dem höchsten Einstellwert des Monitors, {{ limit }}.
  The spring covers {{ spring_range }}.:
    fr: La plage du ressort est de {{ spring_range }}.
    es: El resorte cubre {{ spring_range }}.
    it: La molla copre da {{ spring_range }}.
    de: Die Feder deckt {{ spring_range }} ab.
  Monitor set point within the outlet range:
    fr: Consigne du monitor dans la plage de pression aval
    es: Ajuste del monitor dentro del rango de salida
    it: Taratura del monitor entro il campo di uscita
    de: Sollwert des Monitorreglers im Führungsbereich
  A monitor is set within the outlet range of the {{ family }}, {{ outlet_range }}.:
    fr: Un monitor se règle dans la plage de pression aval du {{ family }}, soit {{ outlet_range }}.
    es: Un monitor se ajusta dentro del rango de salida del {{ family }}, {{ outlet_range }}.
    it: Un monitor si tara entro il campo di uscita del {{ family }}, da {{ outlet_range }}.
    de: Ein Monitorregler wird innerhalb des Führungsbereichs der Baureihe {{ family }} eingestellt, {{ outlet_range }}.
  Monitor pilot {{ monitor_pilot }} covers {{ monitor_range }}.:
    fr: La plage du pilote de monitor {{ monitor_pilot }} est de {{ monitor_range }}.
    es: El piloto de monitor {{ monitor_pilot }} cubre {{ monitor_range }}.
    it: Il pilota monitor {{ monitor_pilot }} copre da {{ monitor_range }}.
    de: Der Monitorpilot {{ monitor_pilot }} deckt {{ monitor_range }} ab.
  Accelerator {{ accelerator }} covers {{ accelerator_range }}.:
    fr: La plage de l'accélérateur {{ accelerator }} est de {{ accelerator_range }}.
    es: El acelerador {{ accelerator }} cubre {{ accelerator_range }}.
    it: L'acceleratore {{ accelerator }} copre da {{ accelerator_range }}.
    de: Das Beschleunigungsventil {{ accelerator }} deckt {{ accelerator_range }} ab.
  The OPSO range of switch {{ switch }} is {{ opso_range }}.:
    fr: La plage OPSO du pressostat {{ switch }} est de {{ opso_range }}.
    es: El rango OPSO del presostato {{ switch }} es de {{ opso_range }}.
    it: Il campo OPSO del pressostato {{ switch }} va da {{ opso_range }}.
    de: Der OPSO-Einstellbereich des Kontrollgeräts {{ switch }} beträgt {{ opso_range }}.
  The UPSO range of switch {{ switch }} is {{ upso_range }}.:
    fr: La plage UPSO du pressostat {{ switch }} est de {{ upso_range }}.
    es: El rango UPSO del presostato {{ switch }} es de {{ upso_range }}.
    it: Il campo UPSO del pressostato {{ switch }} va da {{ upso_range }}.
    de: Der UPSO-Einstellbereich des Kontrollgeräts {{ switch }} beträgt {{ upso_range }}.
  A monitor set point needs a monitor:
    fr: Une consigne de monitor exige un monitor
    es: Un ajuste de monitor exige un monitor
    it: Una taratura del monitor richiede un monitor
    de: Ein Monitorsollwert erfordert einen Monitorregler
  A monitor set point of {{ monitor_set }} needs a monitor.:
    fr: Une consigne de monitor de {{ monitor_set }} exige un monitor.
    es: Un ajuste de monitor de {{ monitor_set }} exige un monitor.
    it: Una taratura del monitor di {{ monitor_set }} richiede un monitor.
    de: Ein Monitorsollwert von {{ monitor_set }} erfordert einen Monitorregler.
  An accelerator set point needs an accelerator:
    fr: Une consigne d'accélérateur exige un accélérateur
    es: Un ajuste de acelerador exige un acelerador
    it: Una taratura dell'acceleratore richiede un acceleratore
    de: Ein Sollwert für das Beschleunigungsventil erfordert ein Beschleunigungsventil
  An accelerator set point of {{ accelerator_set }} needs an accelerator.:
    fr: Une consigne d'accélérateur de {{ accelerator_set }} exige un accélérateur.
    es: Un ajuste de acelerador de {{ accelerator_set }} exige un acelerador.
    it: Una taratura dell'acceleratore di {{ accelerator_set }} richiede un acceleratore.
    de: Ein Sollwert von {{ accelerator_set }} für das Beschleunigungsventil setzt ein solches Ventil voraus.
  A trip point needs a slam shut:
    fr: Un seuil de déclenchement exige un clapet de sécurité
    es: Un punto de disparo exige un bloqueo
    it: Una soglia di intervento richiede un blocco
    de: Ein Ansprechdruck erfordert ein SAV
  An OPSO or UPSO set point needs a slam shut.:
    fr: Une consigne OPSO ou UPSO exige un clapet de sécurité.
    es: Un ajuste OPSO o UPSO exige una válvula de bloqueo.
    it: Una taratura OPSO o UPSO richiede una valvola di blocco.
    de: Ein OPSO- oder UPSO-Sollwert erfordert ein SAV.
  a set point needs its device:
    fr: une consigne suppose le dispositif correspondant
    es: un ajuste exige su dispositivo
    it: una taratura richiede il suo dispositivo
    de: ein Sollwert erfordert das zugehörige Gerät
  Flow shared by streams:
    fr: Débit réparti entre les rampes
    es: Caudal repartido entre las líneas
    it: Portata ripartita tra le linee
    de: Auf Schienen aufgeteilter Durchfluss
  The flow is shared by {{ streams }} working streams, so each regulator is checked for {{ flow_max }}.:
    fr: 'Le débit est réparti entre {{ streams }} rampes en service : chaque régulateur est vérifié pour {{ flow_max }}.'
    es: El caudal se reparte entre {{ streams }} líneas en servicio, así que cada regulador se comprueba para {{ flow_max }}.
    it: La portata è ripartita tra {{ streams }} linee in servizio, quindi ogni regolatore è verificato per {{ flow_max }}.
    de: Der Durchfluss verteilt sich auf {{ streams }} Betriebsschienen, daher wird jedes Regelgerät für {{ flow_max }} geprüft.
  working streams share the flow equally:
    fr: les rampes en service se partagent le débit à parts égales
    es: las líneas en servicio se reparten el caudal por igual
    it: le linee in servizio si dividono la portata in parti uguali
    de: Betriebsschienen teilen sich den Durchfluss zu gleichen Teilen
  Set points rise from UPSO to OPSO:
    fr: Consignes croissantes de l'UPSO à l'OPSO
    es: Los ajustes crecen de UPSO a OPSO
    it: Le tarature crescono da UPSO a OPSO
    de: Die Sollwerte steigen vom UPSO zum OPSO
  each device must act before the next one:
    fr: chaque dispositif doit agir avant le suivant
    es: cada dispositivo debe actuar antes que el siguiente
    it: ogni dispositivo deve intervenire prima del successivo
    de: jedes Gerät muss vor dem nächsten ansprechen
  a proposal draws no warning:
    fr: une valeur proposée ne doit donner lieu à aucun avertissement
    es: una propuesta no provoca ningún aviso
    it: una proposta non genera alcun avviso
    de: ein Vorschlag löst keine Warnung aus
  A safety valve downstream is not part of the offer. Without one, a fault can put {{ upstream_mop }} on the outlet side.:
    fr: L'offre ne comprend pas de soupape de sûreté en aval. Sans soupape, une défaillance peut porter la pression aval
      à {{ upstream_mop }}.
    es: La válvula de alivio aguas abajo no forma parte de la oferta. Sin ella, un fallo puede llevar la salida a {{ upstream_mop
      }}.
    it: La valvola di sicurezza a valle non fa parte dell'offerta. Senza di essa, un guasto può portare la pressione di
      valle a {{ upstream_mop }}.
    de: Ein nachgeschaltetes Sicherheitsventil ist nicht Teil des Angebots. Ohne ein solches können bei einer Störung
      {{ upstream_mop }} auf der Ausgangsseite anstehen.
  ? No temperature range is published. Ask the maker about gas that leaves at {{ outlet_temperature }}, below {{ usual_temperature.min
    }}. {{ preheating_advice }}
  : fr: Aucune plage de température n'est publiée. Consultez le fabricant, car le gaz sort à {{ outlet_temperature }},
      en dessous de {{ usual_temperature.min }}. {{ preheating_advice }}
    es: No se publica rango de temperatura. Consulte al fabricante, pues el gas sale a {{ outlet_temperature }}, por debajo
      de {{ usual_temperature.min }}. {{ preheating_advice }}
    it: Nessun campo di temperatura è pubblicato. Consultare il costruttore, poiché il gas esce a {{ outlet_temperature
      }}, sotto {{ usual_temperature.min }}. {{ preheating_advice }}
    de: Es ist kein Temperaturbereich veröffentlicht. Fragen Sie beim Hersteller nach, da das Gas mit {{ outlet_temperature
      }} austritt, also unter {{ usual_temperature.min }}. {{ preheating_advice }}
  ? 'Noise is estimated at {{ noise_range }}, above the limit of {{ noise_limit }}. It needs a silencer or other soundproofing:
    ask the maker.'
  : fr: 'Bruit estimé : {{ noise_range }}, au-dessus de la limite de {{ noise_limit }}. Il faut un silencieux ou une autre
      insonorisation : consultez le fabricant.'
    es: 'Ruido estimado: {{ noise_range }}, por encima del límite de {{ noise_limit }}. Hace falta un silenciador u otra
      insonorización: consulte al fabricante.'
    it: 'Rumore stimato: {{ noise_range }}, oltre il limite di {{ noise_limit }}. Serve un silenziatore o un''altra insonorizzazione:
      consultare il costruttore.'
    de: 'Der Schallpegel wird auf {{ noise_range }} geschätzt und liegt über dem Grenzwert von {{ noise_limit }}. Ein
      Schalldämpfer oder anderer Schallschutz ist nötig: Fragen Sie beim Hersteller nach.'
  ? Noise is estimated at {{ noise_range }}, so it may exceed the limit of {{ noise_limit }}. Ask the maker.{{ silencer_uncounted
    }}
  : fr: 'Bruit estimé : {{ noise_range }}. Il peut donc dépasser la limite de {{ noise_limit }}. Consultez le fabricant.{{
      silencer_uncounted }}'
    es: 'Ruido estimado: {{ noise_range }}, por lo que puede superar el límite de {{ noise_limit }}. Consulte al fabricante.{{
      silencer_uncounted }}'
    it: 'Rumore stimato: {{ noise_range }}, quindi può superare il limite di {{ noise_limit }}. Consultare il costruttore.{{
      silencer_uncounted }}'
    de: Der Schallpegel wird auf {{ noise_range }} geschätzt und kann daher den Grenzwert von {{ noise_limit }} überschreiten.
      Fragen Sie beim Hersteller nach.{{ silencer_uncounted }}
  Noise is estimated at {{ noise_range }}, within the limit of {{ noise_limit }}.:
    fr: 'Bruit estimé : {{ noise_range }}, dans la limite de {{ noise_limit }}.'
    es: 'Ruido estimado: {{ noise_range }}, dentro del límite de {{ noise_limit }}.'
    it: 'Rumore stimato: {{ noise_range }}, entro il limite di {{ noise_limit }}.'
    de: Der Schallpegel wird auf {{ noise_range }} geschätzt und hält den Grenzwert von {{ noise_limit }} ein.
  The OPSO trips only at {{ lowest(opso) }}. 49 CFR 192 allows {{ us_limit }} for a downstream MAOP of {{ downstream_mop }}.:
    fr: L'OPSO ne déclenche qu'à {{ lowest(opso) }}. Le 49 CFR 192 admet {{ us_limit }} pour une MAOP aval de {{ downstream_mop
      }}.
    es: El OPSO no dispara hasta {{ lowest(opso) }}. El 49 CFR 192 admite {{ us_limit }} para una MAOP aguas abajo de
      {{ downstream_mop }}.
    it: L'OPSO scatta solo a {{ lowest(opso) }}. Il 49 CFR 192 ammette {{ us_limit }} per una MAOP a valle di {{ downstream_mop
      }}.
    de: Der OPSO löst erst bei {{ lowest(opso) }} aus. 49 CFR 192 erlaubt {{ us_limit }} bei einem ausgangsseitigen MAOP
      von {{ downstream_mop }}.
  ? The OPSO trips only at {{ lowest(opso) }}. EN 12186 allows {{ en_mip }} (MIP) for a downstream MOP of {{ downstream_mop
    }}.
  : fr: L'OPSO ne déclenche qu'à {{ lowest(opso) }}. L'EN 12186 admet {{ en_mip }} (MIP) pour une MOP aval de {{ downstream_mop
      }}.
    es: El OPSO no dispara hasta {{ lowest(opso) }}. La EN 12186 admite {{ en_mip }} (MIP) para una MOP aguas abajo de
      {{ downstream_mop }}.
    it: L'OPSO scatta solo a {{ lowest(opso) }}. La EN 12186 ammette {{ en_mip }} (MIP) per una MOP a valle di {{ downstream_mop
      }}.
    de: Der OPSO löst erst bei {{ lowest(opso) }} aus. EN 12186 erlaubt {{ en_mip }} (MIP) bei einem ausgangsseitigen
      MOP von {{ downstream_mop }}.
  ? The monitor acts only at {{ lowest(monitor_set) }}. 49 CFR 192 allows {{ us_limit }} for a downstream MAOP of {{ downstream_mop
    }}.
  : fr: Le monitor n'agit qu'à {{ lowest(monitor_set) }}. Le 49 CFR 192 admet {{ us_limit }} pour une MAOP aval de {{
      downstream_mop }}.
    es: El monitor no actúa hasta {{ lowest(monitor_set) }}. El 49 CFR 192 admite {{ us_limit }} para una MAOP aguas abajo
      de {{ downstream_mop }}.
    it: Il monitor interviene solo a {{ lowest(monitor_set) }}. Il 49 CFR 192 ammette {{ us_limit }} per una MAOP a valle
      di {{ downstream_mop }}.
    de: Der Monitorregler spricht erst bei {{ lowest(monitor_set) }} an. 49 CFR 192 erlaubt {{ us_limit }} bei einem ausgangsseitigen
      MAOP von {{ downstream_mop }}.
  ? The monitor acts only at {{ lowest(monitor_set) }}. EN 12186 allows {{ en_top }} (TOP) for a downstream MOP of {{
    downstream_mop }}.
  : fr: Le monitor n'agit qu'à {{ lowest(monitor_set) }}. L'EN 12186 admet {{ en_top }} (TOP) pour une MOP aval de {{
      downstream_mop }}.
    es: El monitor no actúa hasta {{ lowest(monitor_set) }}. La EN 12186 admite {{ en_top }} (TOP) para una MOP aguas
      abajo de {{ downstream_mop }}.
    it: Il monitor interviene solo a {{ lowest(monitor_set) }}. La EN 12186 ammette {{ en_top }} (TOP) per una MOP a valle
      di {{ downstream_mop }}.
    de: Der Monitorregler spricht erst bei {{ lowest(monitor_set) }} an. EN 12186 erlaubt {{ en_top }} (TOP) bei einem
      ausgangsseitigen MOP von {{ downstream_mop }}.
  This regulator fails open, and no safety device would stop {{ upstream_mop }} from reaching the outlet.:
    fr: Ce régulateur s'ouvre en cas de défaillance, et aucun dispositif de sécurité n'empêcherait la pression aval d'atteindre
      {{ upstream_mop }}.
    es: Este regulador abre en caso de fallo, y ningún dispositivo de seguridad impediría que {{ upstream_mop }} llegasen
      a la salida.
    it: Questo regolatore si apre in caso di guasto, e nessun dispositivo di sicurezza impedirebbe a {{ upstream_mop }}
      di arrivare a valle.
    de: Dieses Regelgerät öffnet bei Ausfall, und keine Sicherheitseinrichtung würde verhindern, dass {{ upstream_mop
      }} auf die Ausgangsseite gelangen.
  Wide open at {{ inlet_max }}, the regulator passes {{ wide_open_flow }}.:
    fr: À pleine ouverture, avec {{ inlet_max }} en amont, le régulateur débite {{ wide_open_flow }}.
    es: Totalmente abierto a {{ inlet_max }}, el regulador deja pasar {{ wide_open_flow }}.
    it: Tutto aperto a {{ inlet_max }}, il regolatore eroga {{ wide_open_flow }}.
    de: Voll geöffnet lässt das Regelgerät bei {{ inlet_max }} einen Durchfluss von {{ wide_open_flow }} durch.
  Wide open at {{ inlet_max }}, this build passes {{ wide_open_flow }}, and the bare regulator {{ bare_wide_open_flow }}.:
    fr: À pleine ouverture, avec {{ inlet_max }} en amont, cette version débite {{ wide_open_flow }}, et le régulateur
      nu {{ bare_wide_open_flow }}.
    es: Totalmente abierto a {{ inlet_max }}, este conjunto deja pasar {{ wide_open_flow }}, y el regulador solo {{ bare_wide_open_flow
      }}.
    it: Tutto aperto a {{ inlet_max }}, questo insieme eroga {{ wide_open_flow }}, e il solo regolatore {{ bare_wide_open_flow
      }}.
    de: Voll geöffnet lässt diese Ausführung bei {{ inlet_max }} einen Durchfluss von {{ wide_open_flow }} durch, das
      Regelgerät ohne Zubehör {{ bare_wide_open_flow }}.
  ? 'Without its silencer, noise is estimated at {{ noise_range }}. To meet {{ noise_limit }}, up to {{ noise_max - noise_limit
    }} must come off. The silencer''s effect is not published: ask the maker.'
  : fr: 'Bruit estimé sans le silencieux : {{ noise_range }}. Pour respecter {{ noise_limit }}, il faut une atténuation
      pouvant atteindre {{ noise_max - noise_limit }}. Celle du silencieux n''est pas publiée : consultez le fabricant.'
    es: 'Sin su silenciador, el ruido se estima en {{ noise_range }}. Para cumplir {{ noise_limit }}, hay que reducir
      hasta {{ noise_max - noise_limit }}. El efecto del silenciador no está publicado: consulte al fabricante.'
    it: 'Senza il silenziatore, il rumore è stimato in {{ noise_range }}. Per rispettare {{ noise_limit }}, occorre abbattere
      fino a {{ noise_max - noise_limit }}. L''effetto del silenziatore non è pubblicato: chiedere al costruttore.'
    de: 'Ohne den Schalldämpfer wird der Schallpegel auf {{ noise_range }} geschätzt. Um {{ noise_limit }} einzuhalten,
      muss er um bis zu {{ noise_max - noise_limit }} sinken. Die Wirkung des Schalldämpfers ist nicht veröffentlicht:
      Fragen Sie beim Hersteller nach.'
  the safety code's limit for a downstream MOP of {{ downstream_mop }}:
    fr: la limite de la norme de sécurité pour une MOP aval de {{ downstream_mop }}
    es: el límite del código de seguridad para una MOP aguas abajo de {{ downstream_mop }}
    it: il limite della norma di sicurezza per una MOP a valle di {{ downstream_mop }}
    de: der Grenzwert des Regelwerks für einen ausgangsseitigen MOP von {{ downstream_mop }}
  ' Behind two safety devices, that is for information only.':
    fr: ' Avec deux dispositifs de sécurité, ce débit n''est donné qu''à titre indicatif.'
    es: ' Con dos dispositivos de seguridad, este caudal es solo informativo.'
    it: ' Con due dispositivi di sicurezza, questa portata è solo indicativa.'
    de: ' Hinter zwei Sicherheitseinrichtungen dient dieser Wert nur zur Information.'
  ' The silencer is not counted.':
    fr: ' Le silencieux n''est pas compté.'
    es: ' El silenciador no se cuenta.'
    it: ' Il silenziatore non è conteggiato.'
    de: ' Der Schalldämpfer ist nicht angerechnet.'
  49 CFR 192.201 also caps the pressure at a hoop stress of 75 % of SMYS. That was not checked.:
    fr: Le 49 CFR 192.201 limite aussi la pression à une contrainte circonférentielle de 75 % de la SMYS. Ce point n'a
      pas été vérifié.
    es: El 49 CFR 192.201 limita además la presión a una tensión circunferencial del 75 % del SMYS. No se ha comprobado.
    it: Il 49 CFR 192.201 limita inoltre la pressione a una tensione circonferenziale del 75 % dello SMYS. Non è stato
      verificato.
    de: 49 CFR 192.201 begrenzt den Druck auch auf eine Umfangsspannung von 75 % der SMYS. Das wurde nicht geprüft.
  ? '49 CFR 192.201 gives no figure for a low-pressure system, only that appliances stay safe. We take {{ us_limit }}:
    check it against theirs.'
  : fr: 'Le 49 CFR 192.201 ne donne pas de valeur pour un réseau basse pression : les appareils doivent seulement rester
      sûrs. Nous retenons {{ us_limit }}, à comparer à leur limite.'
    es: 'El 49 CFR 192.201 no da ninguna cifra para una red de baja presión, solo que los aparatos sigan siendo seguros.
      Tomamos {{ us_limit }}: compárelo con su límite.'
    it: 'Il 49 CFR 192.201 non dà alcun valore per una rete a bassa pressione, solo che gli apparecchi restino sicuri.
      Assumiamo {{ us_limit }}: confrontarlo con il loro limite.'
    de: '49 CFR 192.201 nennt für ein Niederdrucknetz keinen Wert, nur dass die Geräte sicher bleiben. Wir setzen {{ us_limit
      }} an: Vergleichen Sie das mit deren Grenzwert.'
  ? 'A relief valve for the wide-open {{ relief_flow }} needs {{ relief_area }}: API 526 orifice {{ relief_orifice }}.
    Taken: it blows to the atmosphere at {{ relief_pressure }} and {{ sizing_temperature }}, with Kd {{ relief_discharge
    }} and Z 1.{{ relief_advice }}'
  : fr: 'Une soupape pour le débit à pleine ouverture de {{ relief_flow }} demande {{ relief_area }} : orifice API 526
      {{ relief_orifice }}. Hypothèses : décharge à l''atmosphère à {{ relief_pressure }} et {{ sizing_temperature }},
      Kd {{ relief_discharge }} et Z 1.{{ relief_advice }}'
    es: 'Una válvula de alivio para el caudal a plena apertura de {{ relief_flow }} necesita {{ relief_area }}: orificio
      API 526 {{ relief_orifice }}. Supuestos: descarga a la atmósfera a {{ relief_pressure }} y {{ sizing_temperature
      }}, Kd {{ relief_discharge }} y Z 1.{{ relief_advice }}'
    it: 'Una valvola di sfioro per la portata a piena apertura di {{ relief_flow }} richiede {{ relief_area }}: orifizio
      API 526 {{ relief_orifice }}. Ipotesi: scarico in atmosfera a {{ relief_pressure }} e {{ sizing_temperature }},
      Kd {{ relief_discharge }} e Z 1.{{ relief_advice }}'
    de: 'Ein Sicherheitsventil für den Durchfluss von {{ relief_flow }} bei voller Öffnung braucht {{ relief_area }}:
      Düse {{ relief_orifice }} nach API 526. Angesetzt: Abblasen ins Freie bei {{ relief_pressure }} und {{ sizing_temperature
      }}, Kd {{ relief_discharge }} und Z 1.{{ relief_advice }}'
  Basis of the limit:
    fr: Base de la limite
    es: Base del límite
    it: Base del limite
    de: Grundlage des Grenzwerts
  Body pressure at the upstream MOP:
    fr: Pression du corps à la MOP amont
    es: Presión del cuerpo a la MOP aguas arriba
    it: Pressione del corpo alla MOP a monte
    de: Gehäusedruck beim eingangsseitigen MOP
  Flange rating at the upstream MOP:
    fr: Classe des brides à la MOP amont
    es: Clase de las bridas a la MOP aguas arriba
    it: Classe delle flange alla MOP a monte
    de: Flanschdruckstufe beim eingangsseitigen MOP
  Flanges of a US station:
    fr: Brides d'un poste américain
    es: Bridas de una estación de EE. UU.
    it: Flange di una stazione statunitense
    de: Flansche einer US-Anlage
  From {{ upstream_mop }} to {{ downstream_mop }}, 49 CFR 192 asks for a safety device.:
    fr: De {{ upstream_mop }} à {{ downstream_mop }}, le 49 CFR 192 exige un dispositif de sécurité.
    es: De {{ upstream_mop }} a {{ downstream_mop }}, el 49 CFR 192 pide un dispositivo de seguridad.
    it: Da {{ upstream_mop }} a {{ downstream_mop }}, il 49 CFR 192 richiede un dispositivo di sicurezza.
    de: Von {{ upstream_mop }} auf {{ downstream_mop }} fordert 49 CFR 192 eine Sicherheitseinrichtung.
  ? From {{ upstream_mop }} to {{ downstream_mop }}, 49 CFR 192 asks for a safety device. Add a slam shut, a monitor or
    protection by others.
  : fr: De {{ upstream_mop }} à {{ downstream_mop }}, le 49 CFR 192 exige un dispositif de sécurité. Ajoutez un clapet
      de sécurité, un monitor ou une protection hors fourniture.
    es: De {{ upstream_mop }} a {{ downstream_mop }}, el 49 CFR 192 pide un dispositivo de seguridad. Añada una válvula
      de bloqueo, un monitor o una protección por terceros.
    it: Da {{ upstream_mop }} a {{ downstream_mop }}, il 49 CFR 192 richiede un dispositivo di sicurezza. Aggiungere una
      valvola di blocco, un monitor o una protezione a cura di terzi.
    de: Von {{ upstream_mop }} auf {{ downstream_mop }} fordert 49 CFR 192 eine Sicherheitseinrichtung. Ergänzen Sie ein
      SAV, einen Monitorregler oder einen bauseitigen Schutz.
  From {{ upstream_mop }} to {{ downstream_mop }}, EN 12186 asks for {{ en_devices_count }}.:
    fr: De {{ upstream_mop }} à {{ downstream_mop }}, l'EN 12186 exige {{ en_devices_count }}.
    es: De {{ upstream_mop }} a {{ downstream_mop }}, la EN 12186 pide {{ en_devices_count }}.
    it: Da {{ upstream_mop }} a {{ downstream_mop }}, la EN 12186 richiede {{ en_devices_count }}.
    de: Von {{ upstream_mop }} auf {{ downstream_mop }} fordert EN 12186 {{ en_devices_count }}.
  ? 'From {{ upstream_mop }} to {{ downstream_mop }}, EN 12186 asks for {{ en_devices_reason }}. The line has {{ safety_devices
    }}: add a slam shut, a monitor or protection by others.'
  : fr: De {{ upstream_mop }} à {{ downstream_mop }}, l'EN 12186 exige {{ en_devices_reason }}. La ligne en a {{ safety_devices
      }}. Ajoutez un clapet de sécurité, un monitor ou une protection hors fourniture.
    es: De {{ upstream_mop }} a {{ downstream_mop }}, la EN 12186 pide {{ en_devices_reason }}. La línea tiene {{ safety_devices
      }}. Añada una válvula de bloqueo, un monitor o una protección por terceros.
    it: Da {{ upstream_mop }} a {{ downstream_mop }}, la EN 12186 richiede {{ en_devices_reason }}. La linea ne ha {{
      safety_devices }}. Aggiungere una valvola di blocco, un monitor o una protezione a cura di terzi.
    de: 'Von {{ upstream_mop }} auf {{ downstream_mop }} fordert EN 12186 {{ en_devices_reason }}. Vorhanden: {{ safety_devices
      }}. Ergänzen Sie ein SAV, einen Monitorregler oder einen bauseitigen Schutz.'
  Inlet range at the upstream MOP:
    fr: Plage amont à la MOP amont
    es: Rango de entrada a la MOP aguas arriba
    it: Campo di ingresso alla MOP a monte
    de: Eingangsdruckbereich beim eingangsseitigen MOP
  Pure hydrogen:
    fr: Hydrogène pur
    es: Hidrógeno puro
    it: Idrogeno puro
    de: Reiner Wasserstoff
  Relief valve:
    fr: Soupape de décharge
    es: Válvula de alivio
    it: Valvola di sfioro
    de: Sicherheitsventil
  The brochure of the {{ family }} does not mention PED.:
    fr: La brochure du {{ family }} ne mentionne pas la DESP.
    es: El folleto del {{ family }} no menciona la PED.
    it: La brochure del {{ family }} non cita la PED.
    de: Der Prospekt des {{ family }} nennt die DGRL nicht.
  The brochure of the {{ family }} offers no version for pure hydrogen.:
    fr: La brochure du {{ family }} ne propose pas de version pour l'hydrogène pur.
    es: El folleto del {{ family }} no ofrece ninguna versión para hidrógeno puro.
    it: La brochure del {{ family }} non offre alcuna versione per idrogeno puro.
    de: Der Prospekt des {{ family }} bietet keine Ausführung für reinen Wasserstoff an.
  'The downstream MOP is taken as {{ downstream_mop }}: {{ downstream_mop_origin }}.':
    fr: 'La MOP aval est prise à {{ downstream_mop }} : {{ downstream_mop_origin }}.'
    es: 'La MOP aguas abajo se toma como {{ downstream_mop }}: {{ downstream_mop_origin }}.'
    it: 'La MOP a valle è assunta pari a {{ downstream_mop }}: {{ downstream_mop_origin }}.'
    de: 'Als ausgangsseitiger MOP gilt {{ downstream_mop }}: {{ downstream_mop_origin }}.'
  The limit is in the lower half of the estimate, so a silencer is advised.:
    fr: 'La limite est dans la moitié basse de l''estimation : un silencieux est conseillé.'
    es: El límite está en la mitad baja de la estimación, por lo que se aconseja un silenciador.
    it: Il limite è nella metà bassa della stima, quindi si consiglia un silenziatore.
    de: Der Grenzwert liegt in der unteren Hälfte der Schätzung, daher wird ein Schalldämpfer empfohlen.
  The regulator fails open, and the inlet is over {{ protection_ratio }} times the outlet.:
    fr: Le régulateur s'ouvre en cas de défaut, et la pression amont dépasse {{ protection_ratio }} fois la pression aval.
    es: El regulador abre en caso de fallo, y la entrada supera {{ protection_ratio }} veces la salida.
    it: Il regolatore si apre in caso di guasto, e l'ingresso supera di {{ protection_ratio }} volte l'uscita.
    de: Das Regelgerät öffnet im Fehlerfall, und der Eingangsdruck liegt über dem {{ protection_ratio }}-Fachen des Ausgangsdrucks.
  The {{ family }} takes at most {{ most }}, but the upstream MOP is {{ inlet_mop }}.:
    fr: Le {{ family }} admet au plus {{ most }}, mais la MOP amont est de {{ inlet_mop }}.
    es: El {{ family }} admite como máximo {{ most }}, pero la MOP aguas arriba es de {{ inlet_mop }}.
    it: Il {{ family }} ammette al massimo {{ most }}, ma la MOP a monte è di {{ inlet_mop }}.
    de: Der {{ family }} ist für höchstens {{ most }} zulässig, der eingangsseitige MOP beträgt aber {{ inlet_mop }}.
  ? Without its silencer, noise is estimated at {{ noise_range }}, too far above {{ noise_limit }} for a silencer alone.
    It needs lagging, an enclosure or two stages.
  : fr: 'Bruit estimé sans le silencieux : {{ noise_range }}, trop au-dessus de {{ noise_limit }} pour un silencieux seul.
      Il faut un calorifuge acoustique, un capotage ou deux étages.'
    es: Sin su silenciador, el ruido se estima en {{ noise_range }}, demasiado por encima de {{ noise_limit }} para un
      silenciador solo. Hace falta aislamiento, una cabina o dos etapas.
    it: Senza il silenziatore, il rumore è stimato in {{ noise_range }}, troppo oltre {{ noise_limit }} per il solo silenziatore.
      Servono una coibentazione, una cabina o due stadi.
    de: Ohne den Schalldämpfer wird der Schallpegel auf {{ noise_range }} geschätzt, für einen Schalldämpfer allein zu
      weit über {{ noise_limit }}. Nötig sind Dämmung, eine Einhausung oder zwei Stufen.
  a built-in silencer is not counted on for more than 15 dB:
    fr: on ne compte pas sur plus de 15 dB pour un silencieux intégré
    es: no se cuenta con más de 15 dB de un silenciador integrado
    it: da un silenziatore integrato non si attendono più di 15 dB
    de: einem eingebauten Schalldämpfer werden höchstens 15 dB zugetraut
  a relief valve is set at the downstream MOP:
    fr: une soupape est tarée à la MOP aval
    es: una válvula de alivio se tara a la MOP aguas abajo
    it: una valvola di sfioro è tarata alla MOP a valle
    de: ein Sicherheitsventil wird auf den ausgangsseitigen MOP eingestellt
  a standby stays shut while the working streams hold the outlet:
    fr: une ligne de secours reste fermée tant que les lignes en service tiennent la pression aval
    es: una línea de reserva sigue cerrada mientras las de servicio mantienen la salida
    it: una linea di riserva resta chiusa finché quelle in servizio tengono l'uscita
    de: eine Reserveschiene bleibt zu, solange die Betriebsschienen den Ausgangsdruck halten
  a station under 49 CFR 192 has ASME flanges:
    fr: un poste soumis au 49 CFR 192 a des brides ASME
    es: una estación sujeta al 49 CFR 192 tiene bridas ASME
    it: una stazione soggetta al 49 CFR 192 ha flange ASME
    de: eine Anlage nach 49 CFR 192 hat ASME-Flansche
  a system in inches of water is a low-pressure one:
    fr: un réseau en pouces d'eau est un réseau basse pression
    es: una red en pulgadas de agua es de baja presión
    it: una rete in pollici d'acqua è a bassa pressione
    de: ein Netz in Zoll Wassersäule ist ein Niederdrucknetz
  above half load a regulator must be able to open fully:
    fr: au-delà de la mi-charge, un régulateur doit pouvoir s'ouvrir en grand
    es: por encima de media carga, un regulador debe poder abrir del todo
    it: oltre metà carico un regolatore deve potersi aprire del tutto
    de: über halber Last muss ein Regelgerät ganz öffnen können
  more than this is no blend:
    fr: au-delà, ce n'est plus un mélange
    es: por encima ya no es una mezcla
    it: oltre non è più una miscela
    de: darüber ist es kein Gemisch mehr
  the cooling is not known to within a degree:
    fr: le refroidissement n'est pas connu au degré près
    es: el enfriamiento no se conoce con un grado de precisión
    it: il raffreddamento non è noto al grado
    de: die Abkühlung ist nicht auf ein Grad genau bekannt
  the leading stream trips first, and leaves the others open:
    fr: la ligne principale déclenche la première et laisse les autres ouvertes
    es: la línea principal dispara primero y deja abiertas las demás
    it: la linea principale scatta per prima e lascia aperte le altre
    de: die führende Schiene löst zuerst aus und lässt die anderen offen
  the upstream MOP, or the highest inlet if that is higher:
    fr: la MOP amont, ou la pression amont maximale si elle est plus élevée
    es: la MOP aguas arriba, o la entrada máxima si es mayor
    it: la MOP a monte, o l'ingresso massimo se è maggiore
    de: der eingangsseitige MOP oder, falls höher, der höchste Eingangsdruck
  two safety devices, or one if the downstream system was strength tested above the inlet:
    fr: deux dispositifs de sécurité, ou un seul si le réseau aval a subi un essai de résistance au-dessus de la pression
      amont
    es: dos dispositivos de seguridad, o uno si la red aguas abajo superó una prueba de resistencia por encima de la entrada
    it: due dispositivi di sicurezza, o uno se la rete a valle ha superato una prova di resistenza oltre la pressione
      di monte
    de: zwei Sicherheitseinrichtungen, oder eine, wenn das nachgeschaltete Netz über dem Eingangsdruck auf Festigkeit
      geprüft ist
  '{{ caution }} Confirm that the composition leaves nothing out.':
    fr: '{{ caution }} Confirmez que la composition n''omet rien.'
    es: '{{ caution }} Confirme que la composición no omite nada.'
    it: '{{ caution }} Confermare che la composizione non ometta nulla.'
    de: '{{ caution }} Bestätigen Sie, dass die Zusammensetzung nichts auslässt.'
  '{{ connection }} flanges do not mate with ASME pipework.':
    fr: Les brides {{ connection }} ne se raccordent pas à une tuyauterie ASME.
    es: Las bridas {{ connection }} no acoplan con tubería ASME.
    it: Le flange {{ connection }} non si accoppiano con tubazioni ASME.
    de: Flansche {{ connection }} passen nicht an ASME-Rohrleitungen.
  '{{ connection }} flanges hold {{ rating }} at {{ rating_temperature }}, but the upstream MOP is {{ inlet_mop }}.':
    fr: Les brides {{ connection }} tiennent {{ rating }} à {{ rating_temperature }}, mais la MOP amont est de {{ inlet_mop
      }}.
    es: Las bridas {{ connection }} soportan {{ rating }} a {{ rating_temperature }}, pero la MOP aguas arriba es de {{
      inlet_mop }}.
    it: Le flange {{ connection }} reggono {{ rating }} a {{ rating_temperature }}, ma la MOP a monte è di {{ inlet_mop
      }}.
    de: Flansche {{ connection }} halten {{ rating }} bei {{ rating_temperature }}, der eingangsseitige MOP beträgt aber
      {{ inlet_mop }}.
  EN 12186 allows the outlet to reach {{ en_mip }} (MIP).:
    fr: L'EN 12186 admet que la pression aval atteigne {{ en_mip }} (MIP).
    es: La EN 12186 admite que la salida llegue a {{ en_mip }} (MIP).
    it: La EN 12186 ammette che l'uscita raggiunga {{ en_mip }} (MIP).
    de: EN 12186 erlaubt einen Ausgangsdruck bis {{ en_mip }} (MIP).
  The setting of the slam shut (OPSO and UPSO) is subject to the maker's confirmation.:
    fr: Le réglage du clapet de sécurité (OPSO et UPSO) est sous réserve de confirmation du fabricant.
    es: El tarado de la válvula de bloqueo (OPSO y UPSO) queda pendiente de confirmación del fabricante.
    it: La taratura della valvola di blocco (OPSO e UPSO) è da confermare da parte del costruttore.
    de: Die Einstellung des SAV (OPSO und UPSO) gilt vorbehaltlich der Bestätigung des Herstellers.
  The UPSO setting of switch {{ switch }} is subject to the maker's confirmation.:
    fr: Le réglage UPSO du pressostat {{ switch }} est sous réserve de confirmation du fabricant.
    es: El tarado UPSO del presostato {{ switch }} queda pendiente de confirmación del fabricante.
    it: La taratura UPSO del pressostato {{ switch }} è da confermare da parte del costruttore.
    de: Die UPSO-Einstellung des Druckschalters {{ switch }} gilt vorbehaltlich der Bestätigung des Herstellers.
  ? 'Safety devices by others, on which this offer relies: {{ external_protection }}. Their sizing and setting are not included.'
  : fr: 'Dispositifs de sécurité hors fourniture, sur lesquels repose cette offre : {{ external_protection }}. Leur dimensionnement et leur réglage ne sont pas inclus.'
    es: 'Dispositivos de seguridad por terceros, en los que se basa esta oferta: {{ external_protection }}. No se incluyen su dimensionado ni su tarado.'
    it: 'Dispositivi di sicurezza a cura di terzi, su cui si basa questa offerta: {{ external_protection }}. Dimensionamento e taratura non sono inclusi.'
    de: 'Bauseitige Sicherheitseinrichtungen, die dieses Angebot voraussetzt: {{ external_protection }}. Ihre Auslegung und Einstellung sind nicht enthalten.'
  Downstream safety valve, by others. Without one, a fault can put {{ upstream_mop }} on the outlet side.:
    fr: Soupape de sûreté aval hors fourniture. Sans elle, une défaillance peut porter l'aval à {{ upstream_mop }}.
    es: Válvula de seguridad aguas abajo, por terceros. Sin ella, un fallo puede llevar la salida a {{ upstream_mop }}.
    it: Valvola di sicurezza a valle, a cura di terzi. Senza di essa, un guasto può portare l'uscita a {{ upstream_mop }}.
    de: Sicherheitsventil auf der Ausgangsseite bauseits. Ohne es kann dort bei einer Störung {{ upstream_mop }} anstehen.
  ? Overpressure protection is by others. From {{ upstream_mop }} to {{ downstream_mop }}, 49 CFR 192 asks for a safety device, and this item has none.
  : fr: La protection contre la surpression est hors fourniture. De {{ upstream_mop }} à {{ downstream_mop }}, le 49 CFR 192 demande un dispositif de sécurité, et ce poste n'en a pas.
    es: La protección contra sobrepresión es por terceros. De {{ upstream_mop }} a {{ downstream_mop }}, 49 CFR 192 pide un dispositivo de seguridad, y esta posición no tiene ninguno.
    it: La protezione da sovrappressione è a cura di terzi. Da {{ upstream_mop }} a {{ downstream_mop }}, il 49 CFR 192 richiede un dispositivo di sicurezza, e questa posizione non ne ha.
    de: Druckabsicherung bauseits. Von {{ upstream_mop }} auf {{ downstream_mop }} verlangt 49 CFR 192 eine Sicherheitseinrichtung; diese Position hat keine.
  ? Further overpressure protection is by others. From {{ upstream_mop }} to {{ downstream_mop }}, EN 12186 asks for {{ en_devices_count }}, and this item has {{ safety_devices }}.
  : fr: La protection complémentaire contre la surpression est hors fourniture. De {{ upstream_mop }} à {{ downstream_mop }}, l'EN 12186 demande {{ en_devices_count }}, et ce poste en compte {{ safety_devices }}.
    es: La protección adicional contra sobrepresión es por terceros. De {{ upstream_mop }} a {{ downstream_mop }}, EN 12186 pide {{ en_devices_count }}, y esta posición tiene {{ safety_devices }}.
    it: L'ulteriore protezione da sovrappressione è a cura di terzi. Da {{ upstream_mop }} a {{ downstream_mop }}, la EN 12186 richiede {{ en_devices_count }}, e questa posizione ne ha {{ safety_devices }}.
    de: Weitere Druckabsicherung bauseits. Von {{ upstream_mop }} auf {{ downstream_mop }} verlangt EN 12186 {{ en_devices_count }}; diese Position hat {{ safety_devices }}.
  We took {{ us_limit }} as the most that your appliances can stand. Please confirm it.:
    fr: Nous avons pris {{ us_limit }} comme pression maximale admise par vos appareils. Merci de la confirmer.
    es: Hemos tomado {{ us_limit }} como lo máximo que soportan sus aparatos. Rogamos lo confirmen.
    it: Abbiamo assunto {{ us_limit }} come massimo sopportato dai vostri apparecchi. Vogliate confermarlo.
    de: Wir haben {{ us_limit }} als Höchstdruck für Ihre Gasgeräte angenommen. Bitte bestätigen Sie das.
  ? 'The safety settings have little room: for undisturbed service one needs {{ least }}, but {{ most }} is {{ reason }}. They are to be agreed before the order.'
  : fr: 'Les réglages de sécurité ont peu de marge : pour un service sans perturbation, l''un demande {{ least }}, mais {{ most }} est {{ reason }}. Ils sont à convenir avant la commande.'
    es: 'Los tarados de seguridad tienen poco margen: para un servicio sin perturbaciones uno necesita {{ least }}, pero {{ most }} es {{ reason }}. Deben acordarse antes del pedido.'
    it: 'Le tarature di sicurezza hanno poco margine: per un servizio regolare una richiede {{ least }}, ma {{ most }} è {{ reason }}. Sono da concordare prima dell''ordine.'
    de: 'Die Sicherheitseinstellungen haben wenig Spielraum: Für ungestörten Betrieb braucht eine {{ least }}, doch {{ most }} ist {{ reason }}. Sie sind vor der Bestellung abzustimmen.'
  ? A setting of {{ or_else(monitor_set, or_else(opso, 0)) }} is so near the outlet of {{ outlet }} that it may be reached at no flow.
  : fr: Un réglage à {{ or_else(monitor_set, or_else(opso, 0)) }} est si proche de la pression aval de {{ outlet }} qu'il peut être atteint à débit nul.
    es: Un tarado de {{ or_else(monitor_set, or_else(opso, 0)) }} está tan cerca de la salida de {{ outlet }} que puede alcanzarse sin caudal.
    it: Una taratura di {{ or_else(monitor_set, or_else(opso, 0)) }} è così vicina all'uscita di {{ outlet }} da poter essere raggiunta a portata nulla.
    de: Eine Einstellung von {{ or_else(monitor_set, or_else(opso, 0)) }} liegt so nah am Ausgangsdruck von {{ outlet }}, dass sie bei Nullverbrauch erreicht werden kann.
  The model of the monitor's pilot is subject to the maker's confirmation.:
    fr: Le modèle du pilote du moniteur est sous réserve de confirmation du fabricant.
    es: El modelo del piloto del monitor queda pendiente de confirmación del fabricante.
    it: Il modello del pilota del monitor è da confermare da parte del costruttore.
    de: Das Modell des Monitorpiloten gilt vorbehaltlich der Bestätigung des Herstellers.
  A remote trip on this slam shut is subject to the maker's confirmation.:
    fr: Le déclenchement à distance de ce clapet de sécurité est sous réserve de confirmation du fabricant.
    es: El disparo a distancia de esta válvula de bloqueo queda pendiente de confirmación del fabricante.
    it: Lo sgancio a distanza di questa valvola di blocco è da confermare da parte del costruttore.
    de: Die Fernauslösung an diesem SAV gilt vorbehaltlich der Bestätigung des Herstellers.
  A limit switch on this slam shut is subject to the maker's confirmation.:
    fr: Le fin de course sur ce clapet de sécurité est sous réserve de confirmation du fabricant.
    es: El final de carrera en esta válvula de bloqueo queda pendiente de confirmación del fabricante.
    it: Il finecorsa su questa valvola di blocco è da confermare da parte del costruttore.
    de: Der Endschalter an diesem SAV gilt vorbehaltlich der Bestätigung des Herstellers.
  Availability with {{ connection }} flanges is subject to the maker's confirmation.:
    fr: La disponibilité en brides {{ connection }} est sous réserve de confirmation du fabricant.
    es: La disponibilidad con bridas {{ connection }} queda pendiente de confirmación del fabricante.
    it: La disponibilità con flange {{ connection }} è da confermare da parte del costruttore.
    de: Die Lieferbarkeit mit Flanschen {{ connection }} gilt vorbehaltlich der Bestätigung des Herstellers.
  'Your noise limit of {{ noise_limit }} is not guaranteed: we have no noise estimate for this duty.':
    fr: 'Votre limite de bruit de {{ noise_limit }} n''est pas garantie : nous n''avons pas d''estimation du bruit pour ce service.'
    es: 'No se garantiza su límite de ruido de {{ noise_limit }}: no tenemos estimación de ruido para este servicio.'
    it: 'Il vostro limite di rumore di {{ noise_limit }} non è garantito: non abbiamo una stima del rumore per questo servizio.'
    de: 'Ihr Schallgrenzwert von {{ noise_limit }} ist nicht garantiert: Für diesen Betriebsfall haben wir keine Schallabschätzung.'
  We estimate the noise at {{ noise_range }}, within your limit of {{ noise_limit }}. This is no guarantee.:
    fr: Nous estimons le bruit à {{ noise_range }}, sous votre limite de {{ noise_limit }}. Cette estimation n'est pas une garantie.
    es: Estimamos el ruido en {{ noise_range }}, dentro de su límite de {{ noise_limit }}. No es una garantía.
    it: Stimiamo il rumore in {{ noise_range }}, entro il vostro limite di {{ noise_limit }}. Non è una garanzia.
    de: Wir schätzen den Schall auf {{ noise_range }}, innerhalb Ihres Grenzwerts von {{ noise_limit }}. Das ist keine Garantie.
  We recommend a silencer for your noise limit.:
    fr: Nous recommandons un silencieux pour votre limite de bruit.
    es: Recomendamos un silenciador para su límite de ruido.
    it: Consigliamo un silenziatore per il vostro limite di rumore.
    de: Für Ihren Schallgrenzwert empfehlen wir einen Schalldämpfer.
  It lowers the noise, but does not by itself guarantee the limit of {{ noise_limit }}.:
    fr: Il réduit le bruit, mais ne garantit pas à lui seul la limite de {{ noise_limit }}.
    es: Reduce el ruido, pero no garantiza por sí solo el límite de {{ noise_limit }}.
    it: Riduce il rumore, ma non garantisce da solo il limite di {{ noise_limit }}.
    de: Er mindert den Schall, garantiert aber allein nicht den Grenzwert von {{ noise_limit }}.
  'Your noise limit of {{ noise_limit }} is not guaranteed: we estimate {{ noise_range }}.{{ silencer_uncounted }}':
    fr: 'Votre limite de bruit de {{ noise_limit }} n''est pas garantie : nous estimons {{ noise_range }}.{{ silencer_uncounted }}'
    es: 'No se garantiza su límite de ruido de {{ noise_limit }}: estimamos {{ noise_range }}.{{ silencer_uncounted }}'
    it: 'Il vostro limite di rumore di {{ noise_limit }} non è garantito: stimiamo {{ noise_range }}.{{ silencer_uncounted }}'
    de: 'Ihr Schallgrenzwert von {{ noise_limit }} ist nicht garantiert: Wir schätzen {{ noise_range }}.{{ silencer_uncounted }}'
  ? 'Your noise limit of {{ noise_limit }} is not met by the silencer alone: we estimate {{ noise_range }} before it. Acoustic lagging or an enclosure is by others.'
  : fr: 'Le silencieux seul ne suffit pas pour votre limite de bruit de {{ noise_limit }} : nous estimons {{ noise_range }} sans lui. Calorifuge acoustique ou capotage hors fourniture.'
    es: 'El silenciador solo no basta para su límite de ruido de {{ noise_limit }}: estimamos {{ noise_range }} sin él. El aislamiento acústico o la cabina son por terceros.'
    it: 'Il solo silenziatore non basta per il vostro limite di rumore di {{ noise_limit }}: stimiamo {{ noise_range }} senza di esso. Coibentazione acustica o cabina a cura di terzi.'
    de: 'Der Schalldämpfer allein reicht für Ihren Grenzwert von {{ noise_limit }} nicht: Wir schätzen {{ noise_range }} ohne ihn. Schallisolierung oder Einhausung bauseits.'
  ? Your noise limit of {{ noise_limit }} is not guaranteed. We estimate {{ noise_range }} before the silencer, whose effect is subject to the maker's confirmation.
  : fr: Votre limite de bruit de {{ noise_limit }} n'est pas garantie. Nous estimons {{ noise_range }} hors silencieux, dont l'effet est sous réserve de confirmation du fabricant.
    es: No se garantiza su límite de ruido de {{ noise_limit }}. Estimamos {{ noise_range }} sin el silenciador, cuyo efecto queda pendiente de confirmación del fabricante.
    it: Il vostro limite di rumore di {{ noise_limit }} non è garantito. Stimiamo {{ noise_range }} senza il silenziatore, il cui effetto è da confermare da parte del costruttore.
    de: Ihr Schallgrenzwert von {{ noise_limit }} ist nicht garantiert. Wir schätzen {{ noise_range }} ohne den Schalldämpfer. Dessen Wirkung gilt vorbehaltlich der Bestätigung des Herstellers.
  'Your noise limit of {{ noise_limit }} is not met: we estimate {{ noise_range }}. Soundproofing is by others.':
    fr: 'Votre limite de bruit de {{ noise_limit }} n''est pas respectée : nous estimons {{ noise_range }}. L''insonorisation est hors fourniture.'
    es: 'No se cumple su límite de ruido de {{ noise_limit }}: estimamos {{ noise_range }}. La insonorización es por terceros.'
    it: 'Il vostro limite di rumore di {{ noise_limit }} non è rispettato: stimiamo {{ noise_range }}. L''insonorizzazione è a cura di terzi.'
    de: 'Ihr Schallgrenzwert von {{ noise_limit }} wird nicht eingehalten: Wir schätzen {{ noise_range }}. Schalldämmung bauseits.'
  '{{ caution }} Please confirm that your analysis is complete.':
    fr: '{{ caution }} Merci de confirmer que votre analyse est complète.'
    es: '{{ caution }} Rogamos confirmen que su análisis está completo.'
    it: '{{ caution }} Vogliate confermare che la vostra analisi è completa.'
    de: '{{ caution }} Bitte bestätigen Sie, dass Ihre Analyse vollständig ist.'
  '{{ caution }} Please send us the gas analysis, so that we can confirm the materials.':
    fr: '{{ caution }} Merci de nous transmettre l''analyse du gaz, afin que nous confirmions les matériaux.'
    es: '{{ caution }} Rogamos nos envíen el análisis del gas, para confirmar los materiales.'
    it: '{{ caution }} Vogliate inviarci l''analisi del gas, per confermare i materiali.'
    de: '{{ caution }} Bitte senden Sie uns die Gasanalyse, damit wir die Werkstoffe bestätigen können.'
  ? The regulator is made for clean, non-corrosive gas. Use with {{ harmful_components }} is subject to the maker's confirmation.
  : fr: Le régulateur est prévu pour un gaz propre et non corrosif. L'emploi avec {{ harmful_components }} est sous réserve de confirmation du fabricant.
    es: El regulador está previsto para gas limpio y no corrosivo. El uso con {{ harmful_components }} queda pendiente de confirmación del fabricante.
    it: Il regolatore è previsto per gas pulito e non corrosivo. L'impiego con {{ harmful_components }} è da confermare da parte del costruttore.
    de: Der Regler ist für sauberes, nicht korrosives Gas gebaut. Der Einsatz mit {{ harmful_components }} gilt vorbehaltlich der Bestätigung des Herstellers.
  A gas of relative density {{ relative_density }} may be liquid at the inlet. Please name it, or give its composition.:
    fr: Un gaz de densité {{ relative_density }} peut être liquide en entrée. Merci de préciser le gaz ou sa composition.
    es: Un gas de densidad relativa {{ relative_density }} puede ser líquido en la entrada. Rogamos indiquen el gas o su composición.
    it: Un gas di densità relativa {{ relative_density }} può essere liquido all'ingresso. Vogliate indicare il gas o la sua composizione.
    de: Ein Gas der relativen Dichte {{ relative_density }} kann am Eingang flüssig sein. Bitte nennen Sie das Gas oder seine Zusammensetzung.
  ? At {{ cooling_temperature }} and up to {{ highest_inlet }}, this gas may be partly or wholly liquid. Please confirm its dew point.
  : fr: À {{ cooling_temperature }} et jusqu'à {{ highest_inlet }}, ce gaz peut être liquide en tout ou en partie. Merci de confirmer son point de rosée.
    es: A {{ cooling_temperature }} y hasta {{ highest_inlet }}, este gas puede ser líquido en todo o en parte. Rogamos confirmen su punto de rocío.
    it: A {{ cooling_temperature }} e fino a {{ highest_inlet }}, questo gas può essere in tutto o in parte liquido. Vogliate confermarne il punto di rugiada.
    de: Bei {{ cooling_temperature }} und bis {{ highest_inlet }} kann dieses Gas teilweise oder ganz flüssig sein. Bitte bestätigen Sie seinen Taupunkt.
  Sized for saturated steam, at {{ boiling_point }}.:
    fr: Dimensionné pour de la vapeur saturée à {{ boiling_point }}.
    es: Dimensionado para vapor saturado, a {{ boiling_point }}.
    it: Dimensionato per vapore saturo, a {{ boiling_point }}.
    de: Ausgelegt für Sattdampf bei {{ boiling_point }}.
  Sized for an inlet temperature of {{ sizing_temperature }}.:
    fr: Dimensionné pour une température d'entrée de {{ sizing_temperature }}.
    es: Dimensionado para una temperatura de entrada de {{ sizing_temperature }}.
    it: Dimensionato per una temperatura di ingresso di {{ sizing_temperature }}.
    de: Ausgelegt für eine Eintrittstemperatur von {{ sizing_temperature }}.
  Sized for {{ medium }}, relative density {{ density }}.:
    fr: 'Dimensionné pour : {{ medium }}, densité {{ density }}.'
    es: Dimensionado para {{ medium }}, densidad relativa {{ density }}.
    it: Dimensionato per {{ medium }}, densità relativa {{ density }}.
    de: Ausgelegt für {{ medium }}, relative Dichte {{ density }}.
  PED certification of the {{ family }} is subject to the maker's confirmation.:
    fr: La certification DESP du {{ family }} est sous réserve de confirmation du fabricant.
    es: La certificación PED del {{ family }} queda pendiente de confirmación del fabricante.
    it: La certificazione PED del {{ family }} è da confermare da parte del costruttore.
    de: Die DGRL-Zertifizierung des {{ family }} gilt vorbehaltlich der Bestätigung des Herstellers.
  The EPDM O-rings of this valve do not suit hydrocarbons. Please name the gas, or give its composition.:
    fr: Les joints toriques en EPDM de ce détendeur ne conviennent pas aux hydrocarbures. Merci de préciser le gaz ou sa composition.
    es: Las juntas tóricas de EPDM de esta válvula no son aptas para hidrocarburos. Rogamos indiquen el gas o su composición.
    it: Gli O-ring in EPDM di questa valvola non sono adatti agli idrocarburi. Vogliate indicare il gas o la sua composizione.
    de: Die EPDM-O-Ringe dieses Ventils eignen sich nicht für Kohlenwasserstoffe. Bitte nennen Sie das Gas oder seine Zusammensetzung.
  ? The EPDM O-rings of this valve do not suit {{ medium }}, with either seat. It must not be used on this fluid without the maker's confirmation.
  : fr: Les joints toriques en EPDM de ce détendeur ne conviennent pas à ce fluide ({{ medium }}), quel que soit le siège. Ne pas l'y employer sans confirmation du fabricant.
    es: Las juntas tóricas de EPDM de esta válvula no son aptas para este fluido ({{ medium }}), con ningún asiento. No debe usarse con él sin confirmación del fabricante.
    it: Gli O-ring in EPDM di questa valvola non sono adatti a questo fluido ({{ medium }}), con nessuna sede. Non va impiegata senza conferma del costruttore.
    de: Die EPDM-O-Ringe dieses Ventils eignen sich mit keinem Sitz für dieses Medium ({{ medium }}). Ohne Bestätigung des Herstellers darf es dafür nicht eingesetzt werden.
  Cleaning and materials for oxygen are not included. Use on oxygen is subject to the maker's confirmation.:
    fr: Le dégraissage et les matériaux pour l'oxygène ne sont pas inclus. L'emploi sur oxygène est sous réserve de confirmation du fabricant.
    es: No se incluyen la limpieza ni los materiales para oxígeno. El uso con oxígeno queda pendiente de confirmación del fabricante.
    it: Sgrassaggio e materiali per ossigeno non sono inclusi. L'impiego con ossigeno è da confermare da parte del costruttore.
    de: Reinigung und Werkstoffe für Sauerstoff sind nicht enthalten. Der Einsatz mit Sauerstoff gilt vorbehaltlich der Bestätigung des Herstellers.
  ? The standard {{ family }} is confirmed for {{ hydrogen_limit }} hydrogen. Use with your {{ hydrogen }} is subject to the maker's confirmation.
  : fr: Le {{ family }} standard est confirmé pour {{ hydrogen_limit }} d'hydrogène. L'emploi avec vos {{ hydrogen }} est sous réserve de confirmation du fabricant.
    es: El {{ family }} estándar está confirmado para un {{ hydrogen_limit }} de hidrógeno. El uso con su {{ hydrogen }} queda pendiente de confirmación del fabricante.
    it: Il {{ family }} standard è confermato per il {{ hydrogen_limit }} di idrogeno. L'impiego con il vostro {{ hydrogen }} è da confermare da parte del costruttore.
    de: Der {{ family }} ist serienmäßig für {{ hydrogen_limit }} Wasserstoff bestätigt. Der Einsatz mit Ihren {{ hydrogen }} gilt vorbehaltlich der Bestätigung des Herstellers.
  The maker offers no version of the {{ family }} for pure hydrogen.:
    fr: Le fabricant ne propose pas de version du {{ family }} pour l'hydrogène pur.
    es: El fabricante no ofrece una versión del {{ family }} para hidrógeno puro.
    it: Il costruttore non offre una versione del {{ family }} per idrogeno puro.
    de: Der Hersteller bietet den {{ family }} nicht für reinen Wasserstoff an.
  Use at a temperature outside {{ usual_temperature }} is subject to the maker's confirmation.:
    fr: L'emploi hors de la plage {{ usual_temperature }} est sous réserve de confirmation du fabricant.
    es: El uso fuera del intervalo de {{ usual_temperature }} queda pendiente de confirmación del fabricante.
    it: L'impiego fuori dal campo {{ usual_temperature }} è da confermare da parte del costruttore.
    de: Der Einsatz außerhalb von {{ usual_temperature }} gilt vorbehaltlich der Bestätigung des Herstellers.
  Below an inlet of {{ low_inlet }}, the capacity of the fail-open version is subject to the maker's confirmation.:
    fr: Sous {{ low_inlet }} en amont, la capacité de la version à réaction en ouverture est sous réserve de confirmation du fabricant.
    es: Por debajo de {{ low_inlet }} de entrada, la capacidad de la versión de fallo abierto queda pendiente de confirmación del fabricante.
    it: Sotto {{ low_inlet }} in ingresso, la capacità della versione fail open è da confermare da parte del costruttore.
    de: 'Unter {{ low_inlet }} Eingangsdruck: Die Kapazität der Fail-open-Ausführung gilt vorbehaltlich der Bestätigung des Herstellers.'
  ? The valve is rated for {{ service_pressure }} on gas and liquid. Your inlet of {{ highest_inlet }} is subject to the maker's confirmation.
  : fr: Le détendeur est donné pour {{ service_pressure }} sur gaz et liquide. Votre pression amont de {{ highest_inlet }} est sous réserve de confirmation du fabricant.
    es: La válvula admite {{ service_pressure }} con gas y líquido. Su entrada de {{ highest_inlet }} queda pendiente de confirmación del fabricante.
    it: La valvola è data per {{ service_pressure }} con gas e liquidi. La vostra pressione di ingresso di {{ highest_inlet }} è da confermare da parte del costruttore.
    de: Das Ventil ist bei Gas und Flüssigkeit für {{ service_pressure }} angegeben. Ihr Eingangsdruck von {{ highest_inlet }} gilt vorbehaltlich der Bestätigung des Herstellers.
  ? At the lowest inlet the differential is only {{ inlet_min - outlet }}. Below {{ restrictor_drop }}, the regulator may not reach its full capacity.
  : fr: À la pression amont minimale, l'écart n'est que de {{ inlet_min - outlet }}. Sous {{ restrictor_drop }}, le régulateur peut ne pas atteindre sa pleine capacité.
    es: Con la entrada mínima, la diferencia es de solo {{ inlet_min - outlet }}. Por debajo de {{ restrictor_drop }}, el regulador puede no alcanzar toda su capacidad.
    it: Alla pressione di ingresso minima la differenza è di soli {{ inlet_min - outlet }}. Sotto {{ restrictor_drop }}, il regolatore può non raggiungere la piena capacità.
    de: Beim kleinsten Eingangsdruck beträgt das Gefälle nur {{ inlet_min - outlet }}. Unter {{ restrictor_drop }} erreicht der Regler womöglich nicht seine volle Kapazität.
  ? The regulator needs a differential of {{ least_differential }}, which an inlet of {{ inlet_max }} does not leave. Please confirm the inlet and outlet pressures.
  : fr: Le régulateur demande un écart de {{ least_differential }}, qu'une pression amont de {{ inlet_max }} ne laisse pas. Merci de confirmer les pressions amont et aval.
    es: El regulador necesita una diferencia de {{ least_differential }}, que una entrada de {{ inlet_max }} no deja. Rogamos confirmen las presiones de entrada y de salida.
    it: Il regolatore richiede una differenza di {{ least_differential }}, che un ingresso di {{ inlet_max }} non lascia. Vogliate confermare le pressioni di ingresso e di uscita.
    de: Der Regler braucht ein Druckgefälle von {{ least_differential }}, das ein Eingangsdruck von {{ inlet_max }} nicht lässt. Bitte bestätigen Sie Eingangs- und Ausgangsdruck.
  At {{ temperature_max }} the steam is superheated, so the capacity is a little lower than shown.:
    fr: 'À {{ temperature_max }}, la vapeur est surchauffée : la capacité est un peu inférieure à celle indiquée.'
    es: A {{ temperature_max }} el vapor está sobrecalentado, por lo que la capacidad es algo menor que la indicada.
    it: 'A {{ temperature_max }} il vapore è surriscaldato: la capacità è un po'' inferiore a quella indicata.'
    de: Bei {{ temperature_max }} ist der Dampf überhitzt; die Kapazität ist etwas geringer als angegeben.
  From {{ highest_inlet }} and {{ cooling_temperature }}, the gas leaves at about {{ outlet_temperature }}.:
    fr: Depuis {{ highest_inlet }} et {{ cooling_temperature }}, le gaz sort à environ {{ outlet_temperature }}.
    es: Desde {{ highest_inlet }} y {{ cooling_temperature }}, el gas sale a unos {{ outlet_temperature }}.
    it: Da {{ highest_inlet }} e {{ cooling_temperature }}, il gas esce a circa {{ outlet_temperature }}.
    de: Von {{ highest_inlet }} und {{ cooling_temperature }} tritt das Gas mit etwa {{ outlet_temperature }} aus.
  '{{ preheating_advice }} Without it, the gas leaves at {{ outlet_temperature }}, and ice and hydrates may form.':
    fr: '{{ preheating_advice }} Sans lui, le gaz sort à {{ outlet_temperature }}, avec un risque de givre et d''hydrates.'
    es: '{{ preheating_advice }} Sin él, el gas sale a {{ outlet_temperature }}, y pueden formarse hielo e hidratos.'
    it: '{{ preheating_advice }} In sua assenza il gas esce a {{ outlet_temperature }}, e possono formarsi ghiaccio e idrati.'
    de: '{{ preheating_advice }} Ohne sie tritt das Gas mit {{ outlet_temperature }} aus, und es können sich Eis und Hydrate bilden.'
  ? '{{ preheating_advice }} Without it, the gas leaves at {{ outlet_temperature }}, and use below {{ usual_temperature.min }} is subject to the maker''s confirmation.'
  : fr: '{{ preheating_advice }} Sans lui, le gaz sort à {{ outlet_temperature }}, et l''emploi sous {{ usual_temperature.min }} est sous réserve de confirmation du fabricant.'
    es: '{{ preheating_advice }} Sin él, el gas sale a {{ outlet_temperature }}, y el uso por debajo de {{ usual_temperature.min }} queda pendiente de confirmación del fabricante.'
    it: '{{ preheating_advice }} In sua assenza il gas esce a {{ outlet_temperature }}, e l''impiego sotto {{ usual_temperature.min }} è da confermare da parte del costruttore.'
    de: '{{ preheating_advice }} Ohne sie tritt das Gas mit {{ outlet_temperature }} aus, und der Einsatz unter {{ usual_temperature.min }} gilt vorbehaltlich der Bestätigung des Herstellers.'
  ? '{{ preheating_advice }} Without it, the gas leaves at {{ outlet_temperature }}, below the {{ fluid_temperature.min }} limit of the {{ family }}.'
  : fr: '{{ preheating_advice }} Sans lui, le gaz sort à {{ outlet_temperature }}, sous la limite de {{ fluid_temperature.min }} du {{ family }}.'
    es: '{{ preheating_advice }} Sin él, el gas sale a {{ outlet_temperature }}, por debajo del límite de {{ fluid_temperature.min }} del {{ family }}.'
    it: '{{ preheating_advice }} In sua assenza il gas esce a {{ outlet_temperature }}, sotto il limite di {{ fluid_temperature.min }} del {{ family }}.'
    de: '{{ preheating_advice }} Ohne sie tritt das Gas mit {{ outlet_temperature }} aus, unter der Grenze von {{ fluid_temperature.min }} des {{ family }}.'
  ? The {{ family }} is made for {{ fluid_temperature }}. Your design temperature of {{ asked }} is subject to the maker's confirmation.
  : fr: Le {{ family }} est prévu pour {{ fluid_temperature }}. Votre température de calcul de {{ asked }} est sous réserve de confirmation du fabricant.
    es: El {{ family }} está previsto para {{ fluid_temperature }}. Su temperatura de diseño de {{ asked }} queda pendiente de confirmación del fabricante.
    it: Il {{ family }} è previsto per {{ fluid_temperature }}. La vostra temperatura di progetto di {{ asked }} è da confermare da parte del costruttore.
    de: Der {{ family }} ist für {{ fluid_temperature }} gebaut. Ihre Auslegungstemperatur von {{ asked }} gilt vorbehaltlich der Bestätigung des Herstellers.
  ? The {{ family }} is designed for {{ design_pressure }}. Your design pressure of {{ design_inlet }} is subject to the maker's confirmation.
  : fr: Le {{ family }} est conçu pour {{ design_pressure }}. Votre pression de calcul de {{ design_inlet }} est sous réserve de confirmation du fabricant.
    es: El {{ family }} está diseñado para {{ design_pressure }}. Su presión de diseño de {{ design_inlet }} queda pendiente de confirmación del fabricante.
    it: Il {{ family }} è progettato per {{ design_pressure }}. La vostra pressione di progetto di {{ design_inlet }} è da confermare da parte del costruttore.
    de: Der {{ family }} ist für {{ design_pressure }} ausgelegt. Ihr Auslegungsdruck von {{ design_inlet }} gilt vorbehaltlich der Bestätigung des Herstellers.
  Fitness for your design conditions is subject to the maker's confirmation.:
    fr: L'aptitude à vos conditions de calcul est sous réserve de confirmation du fabricant.
    es: La aptitud para sus condiciones de diseño queda pendiente de confirmación del fabricante.
    it: L'idoneità alle vostre condizioni di progetto è da confermare da parte del costruttore.
    de: Die Eignung für Ihre Auslegungsbedingungen gilt vorbehaltlich der Bestätigung des Herstellers.
  The pressure rating at {{ design_temperature_max }} is subject to the maker's confirmation.:
    fr: La pression admissible à {{ design_temperature_max }} est sous réserve de confirmation du fabricant.
    es: La presión admisible a {{ design_temperature_max }} queda pendiente de confirmación del fabricante.
    it: La pressione ammissibile a {{ design_temperature_max }} è da confermare da parte del costruttore.
    de: Der zulässige Druck bei {{ design_temperature_max }} gilt vorbehaltlich der Bestätigung des Herstellers.
  The Cg limiter lowers the capacity that is shown. The maker will confirm by how much.:
    fr: Le limiteur de Cg réduit la capacité indiquée. Le fabricant en confirmera la valeur.
    es: El limitador de Cg reduce la capacidad indicada. El fabricante confirmará en cuánto.
    it: Il limitatore di Cg riduce la capacità indicata. Il costruttore ne confermerà l'entità.
    de: Der Cg-Begrenzer verringert die angegebene Kapazität. Den Betrag bestätigt der Hersteller.
  ? At the highest flow, the outlet velocity is {{ speed }}. We recommend a wider pipe directly downstream, to limit noise and wear.
  : fr: Au débit maximal, la vitesse en sortie est de {{ speed }}. Nous recommandons un divergent juste en aval, pour limiter le bruit et l'usure.
    es: Con el caudal máximo, la velocidad de salida es de {{ speed }}. Recomendamos ampliar la tubería justo aguas abajo, para limitar el ruido y el desgaste.
    it: Alla portata massima, la velocità in uscita è di {{ speed }}. Consigliamo di allargare la tubazione subito a valle, per limitare rumore e usura.
    de: Beim höchsten Durchfluss beträgt die Austrittsgeschwindigkeit {{ speed }}. Wir empfehlen eine Rohrerweiterung direkt dahinter, um Lärm und Verschleiß zu begrenzen.
  ? A flow of {{ flow_max }} is not guaranteed, since it reaches the speed of sound in the {{ size }} outlet. It needs a larger size or parallel streams.
  : fr: Un débit de {{ flow_max }} n'est pas garanti, car il atteint la vitesse du son dans la sortie {{ size }}. Il faut un diamètre supérieur ou des lignes en parallèle.
    es: No se garantiza un caudal de {{ flow_max }}, pues alcanza la velocidad del sonido en la salida {{ size }}. Requiere un tamaño mayor o líneas en paralelo.
    it: Una portata di {{ flow_max }} non è garantita, perché raggiunge la velocità del suono nell'uscita {{ size }}. Occorrono un diametro maggiore o linee in parallelo.
    de: Ein Durchfluss von {{ flow_max }} ist nicht garantiert, da er im Austritt {{ size }} Schallgeschwindigkeit erreicht. Er erfordert eine größere Nennweite oder parallele Schienen.
  Your highest flow is only {{ load }} of the capacity, so steady control is not guaranteed. Please confirm the flow.:
    fr: 'Votre débit maximal ne représente que {{ load }} de la capacité : la stabilité de la régulation n''est pas garantie. Merci de confirmer le débit.'
    es: Su caudal máximo es solo el {{ load }} de la capacidad, por lo que no se garantiza una regulación estable. Rogamos confirmen el caudal.
    it: 'La vostra portata massima è solo il {{ load }} della capacità: la stabilità della regolazione non è garantita. Vogliate confermare la portata.'
    de: Ihr höchster Durchfluss beträgt nur {{ load }} der Kapazität; eine stabile Regelung ist nicht garantiert. Bitte bestätigen Sie den Durchfluss.
  A flow of {{ flow_max }} takes {{ load }} of the capacity, which leaves little reserve.:
    fr: Un débit de {{ flow_max }} utilise {{ load }} de la capacité, ce qui laisse peu de réserve.
    es: Un caudal de {{ flow_max }} ocupa el {{ load }} de la capacidad, lo que deja poca reserva.
    it: Una portata di {{ flow_max }} impegna il {{ load }} della capacità, con poca riserva.
    de: Ein Durchfluss von {{ flow_max }} beansprucht {{ load }} der Kapazität; es bleibt wenig Reserve.
  Gas preheating by others (to {{ preheated_inlet }} at the inlet).:
    fr: Réchauffage du gaz hors fourniture (à {{ preheated_inlet }} en entrée).
    es: Precalentamiento del gas por terceros (a {{ preheated_inlet }} en la entrada).
    it: Preriscaldo del gas a cura di terzi (a {{ preheated_inlet }} in ingresso).
    de: Gasvorwärmung bauseits (auf {{ preheated_inlet }} am Eingang).
  Gas preheating, {{ preheating }}, by others (to {{ preheated_inlet }} at the inlet).:
    fr: Réchauffage du gaz, {{ preheating }}, hors fourniture (à {{ preheated_inlet }} en entrée).
    es: Precalentamiento del gas, {{ preheating }}, por terceros (a {{ preheated_inlet }} en la entrada).
    it: Preriscaldo del gas, {{ preheating }}, a cura di terzi (a {{ preheated_inlet }} in ingresso).
    de: Gasvorwärmung, {{ preheating }}, bauseits (auf {{ preheated_inlet }} am Eingang).
  ' The silencer will lower this.':
    fr: ' Le silencieux abaissera ce niveau.'
    es: ' El silenciador reducirá este nivel.'
    it: ' Il silenziatore ridurrà questo livello.'
    de: ' Der Schalldämpfer senkt diesen Pegel.'
  The monitor's spring covers {{ monitor_spring_range }}.:
    fr: Le ressort du monitor couvre {{ monitor_spring_range }}.
    es: El muelle del monitor cubre {{ monitor_spring_range }}.
    it: La molla del monitor copre {{ monitor_spring_range }}.
    de: Die Feder des Monitors deckt {{ monitor_spring_range }} ab.
  Monitor spring range:
    fr: Plage du ressort du monitor
    es: Rango del muelle del monitor
    it: Campo della molla del monitor
    de: Federbereich des Monitors
  The regulator's own safety device:
    fr: Dispositif de sécurité propre au régulateur
    es: Dispositivo de seguridad propio del regulador
    it: Dispositivo di sicurezza proprio del regolatore
    de: Eigene Sicherheitseinrichtung des Regelgeräts
  The regulator's own device counts as protection up to {{ protected_inlet }} only, and not at {{ upstream_mop }}.:
    fr: Le dispositif propre au régulateur ne vaut protection que jusqu'à {{ protected_inlet }}, et non à {{ upstream_mop }}.
    es: El dispositivo propio del regulador solo cuenta como protección hasta {{ protected_inlet }}, y no a {{ upstream_mop }}.
    it: Il dispositivo proprio del regolatore vale come protezione solo fino a {{ protected_inlet }}, e non a {{ upstream_mop }}.
    de: Die eigene Einrichtung des Regelgeräts gilt nur bis {{ protected_inlet }} als Absicherung, nicht bei {{ upstream_mop }}.
  The regulator's own device is its overpressure protection, up to an inlet of {{ protected_inlet }}.:
    fr: Le dispositif propre au régulateur assure sa protection contre les surpressions, jusqu'à une pression amont de {{ protected_inlet }}.
    es: El dispositivo propio del regulador es su protección contra sobrepresión, hasta una presión de entrada de {{ protected_inlet }}.
    it: Il dispositivo proprio del regolatore è la sua protezione da sovrapressione, fino a una pressione di monte di {{ protected_inlet }}.
    de: Die eigene Einrichtung des Regelgeräts ist seine Überdruckabsicherung, bis zu einem Eingangsdruck von {{ protected_inlet }}.
  no other device counts unless the maker says so:
    fr: aucun autre dispositif ne compte, sauf indication du fabricant
    es: ningún otro dispositivo cuenta, salvo que lo indique el fabricante
    it: nessun altro dispositivo conta, salvo indicazione del fabbricante
    de: keine andere Einrichtung zählt, sofern der Hersteller es nicht angibt
