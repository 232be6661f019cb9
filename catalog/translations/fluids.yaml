# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  Molar mass:
    fr: Masse molaire
    es: Masa molar
    it: Massa molare
  Gas composition:
    fr: Composition du gaz
    es: Composición del gas
    it: Composizione del gas
  Inlet design pressure:
    fr: Pression de calcul amont
    es: Presión de diseño de entrada
    it: Pressione di progetto a monte
  Design temperature:
    fr: Température de calcul
    es: Temperatura de diseño
    it: Temperatura di progetto
  Design temperature, minimum:
    fr: Température de calcul, minimum
    es: Temperatura de diseño, mínima
    it: Temperatura di progetto, minima
  Design temperature, maximum:
    fr: Température de calcul, maximum
    es: Temperatura de diseño, máxima
    it: Temperatura di progetto, massima
  Downstream MOP:
    fr: MOP aval
    es: MOP aguas abajo
    it: MOP a valle
  "{{ value }} is not a molar mass.":
    fr: "{{ value }} n'est pas une masse molaire."
    es: "{{ value }} no es una masa molar."
    it: "{{ value }} non è una massa molare."
  an estimated dew point, with a margin:
    fr: un point de rosée estimé, avec une marge
    es: un punto de rocío estimado, con margen
    it: un punto di rugiada stimato, con margine
  most gases this heavy liquefy under pressure:
    fr: la plupart des gaz aussi lourds se liquéfient sous pression
    es: la mayoría de los gases tan pesados se licúan a presión
    it: quasi tutti i gas così pesanti liquefanno sotto pressione
  natural gas L:
    fr: gaz naturel L
    es: gas natural L
    it: gas naturale L
  argon:
    fr: argon
    es: argón
    it: argon
  helium:
    fr: hélium
    es: helio
    it: elio
  biogas:
    fr: biogaz
    es: biogás
    it: biogas
  Raw biogas is wet and holds hydrogen sulphide.:
    fr: Le biogaz brut est humide et contient du sulfure d'hydrogène.
    es: El biogás bruto es húmedo y contiene sulfuro de hidrógeno.
    it: Il biogas grezzo è umido e contiene idrogeno solforato.
  town gas:
    fr: gaz de ville
    es: gas ciudad
    it: gas di città
  Town gas and its like are rich in hydrogen and carbon monoxide.:
    fr: Le gaz de ville et ses semblables sont riches en hydrogène et en monoxyde de carbone.
    es: El gas ciudad y sus similares son ricos en hidrógeno y monóxido de carbono.
    it: Il gas di città e i suoi simili sono ricchi di idrogeno e monossido di carbonio.
  A sour gas needs materials that no brochure claims. Give its composition, with the H2S, and ask the maker.:
    fr: Un gaz acide exige des matériaux qu'aucune brochure n'annonce. Donnez sa composition, avec le H2S, et consultez le fabricant.
    es: Un gas agrio exige materiales que ningún folleto declara. Indique su composición, con el H2S, y consulte al fabricante.
    it: Un gas acido richiede materiali che nessuna brochure dichiara. Indicare la composizione, con l'H2S, e consultare il costruttore.
  This is a cryogenic liquid, which no regulator here takes. If it is vaporised upstream, name the gas and give its temperature.:
    fr: C'est un liquide cryogénique, qu'aucun de ces régulateurs n'admet. S'il est vaporisé en amont, nommez le gaz et donnez sa température.
    es: Es un líquido criogénico, que ninguno de estos reguladores admite. Si se vaporiza aguas arriba, indique el gas y su temperatura.
    it: È un liquido criogenico, che nessuno di questi regolatori ammette. Se è vaporizzato a monte, indicare il gas e la sua temperatura.
  The catalog has no figures for it. Write gas or liquid with a relative density, and ask the maker whether the materials suit it.:
    fr: Le catalogue n'a pas de données pour lui. Écrivez gaz ou liquide avec une densité relative, et demandez au fabricant si les matériaux conviennent.
    es: El catálogo no tiene datos para él. Escriba gas o líquido con una densidad relativa, y pregunte al fabricante si los materiales son aptos.
    it: Il catalogo non ha dati per esso. Scrivere gas o liquido con una densità relativa, e chiedere al costruttore se i materiali sono idonei.
  Flange rating at design conditions:
    fr: Tenue des brides aux conditions de calcul
    es: Presión admisible de las bridas en condiciones de diseño
    it: Rating delle flange alle condizioni di progetto
  "{{ connection }} flanges hold at most {{ at_design_or_last(rating) }} at {{ at_design(rating_temperature) }}, but the design conditions call for {{ rated_pressure }}.":
    fr: Les brides {{ connection }} tiennent au plus {{ at_design_or_last(rating) }} à {{ at_design(rating_temperature) }}, mais les conditions de calcul demandent {{ rated_pressure }}.
    es: Las bridas {{ connection }} soportan como máximo {{ at_design_or_last(rating) }} a {{ at_design(rating_temperature) }}, pero las condiciones de diseño piden {{ rated_pressure }}.
    it: Le flange {{ connection }} reggono al massimo {{ at_design_or_last(rating) }} a {{ at_design(rating_temperature) }}, ma le condizioni di progetto richiedono {{ rated_pressure }}.
  Body pressure at design conditions:
    fr: Pression du corps aux conditions de calcul
    es: Presión del cuerpo en condiciones de diseño
    it: Pressione del corpo alle condizioni di progetto
  The body of the {{ family }} holds at most {{ at_design_or_last(body_pressure) }} at {{ at_design(sizing_temperature) }}, but the design conditions call for {{ rated_pressure }}.:
    fr: Le corps du {{ family }} tient au plus {{ at_design_or_last(body_pressure) }} à {{ at_design(sizing_temperature) }}, mais les conditions de calcul demandent {{ rated_pressure }}.
    es: El cuerpo del {{ family }} soporta como máximo {{ at_design_or_last(body_pressure) }} a {{ at_design(sizing_temperature) }}, pero las condiciones de diseño piden {{ rated_pressure }}.
    it: Il corpo del {{ family }} regge al massimo {{ at_design_or_last(body_pressure) }} a {{ at_design(sizing_temperature) }}, ma le condizioni di progetto richiedono {{ rated_pressure }}.
  Flange rating at the design temperature:
    fr: Tenue des brides à la température de calcul
    es: Presión admisible de las bridas a la temperatura de diseño
    it: Rating delle flange alla temperatura di progetto
  The pressure rating at {{ design_temperature_max }} is not known, so it was not checked. Ask the maker.:
    fr: La pression admissible à {{ design_temperature_max }} n'est pas connue, et n'a donc pas été vérifiée. Consultez le fabricant.
    es: La presión admisible a {{ design_temperature_max }} no se conoce, por lo que no se ha comprobado. Consulte al fabricante.
    it: La pressione ammissibile a {{ design_temperature_max }} non è nota, quindi non è stata verificata. Consultare il costruttore.
  Body pressure at the design temperature:
    fr: Pression du corps à la température de calcul
    es: Presión del cuerpo a la temperatura de diseño
    it: Pressione del corpo alla temperatura di progetto
  Rating for the design conditions:
    fr: Pression admissible pour les conditions de calcul
    es: Presión admisible para las condiciones de diseño
    it: Pressione ammissibile per le condizioni di progetto
  The catalog gives the {{ family }} no pressure rating, so the design conditions were not checked.:
    fr: "Le catalogue ne donne pas de pression admissible pour le {{ family }} : les conditions de calcul n'ont pas été vérifiées."
    es: El catálogo no da presión admisible para el {{ family }}, por lo que no se han comprobado las condiciones de diseño.
    it: Il catalogo non dà una pressione ammissibile per il {{ family }}, quindi le condizioni di progetto non sono state verificate.
  design conditions are held against the rating:
    fr: les conditions de calcul se comparent à la pression admissible
    es: las condiciones de diseño se comparan con la presión admisible
    it: le condizioni di progetto si confrontano con la pressione ammissibile
  Design pressure and inlet:
    fr: Pression de calcul et pression amont
    es: Presión de diseño y de entrada
    it: Pressione di progetto e di monte
  The design pressure, {{ design_inlet }}, is below the inlet, which reaches {{ highest_inlet }}.:
    fr: La pression de calcul, {{ design_inlet }}, est inférieure à la pression amont, qui atteint {{ highest_inlet }}.
    es: La presión de diseño, {{ design_inlet }}, es inferior a la de entrada, que alcanza {{ highest_inlet }}.
    it: La pressione di progetto, {{ design_inlet }}, è inferiore a quella di monte, che raggiunge {{ highest_inlet }}.
  design conditions cover the operating ones:
    fr: les conditions de calcul couvrent celles de service
    es: las condiciones de diseño cubren las de operación
    it: le condizioni di progetto coprono quelle di esercizio
  Published design pressure:
    fr: Pression de calcul publiée
    es: Presión de diseño publicada
    it: Pressione di progetto pubblicata
  The design pressure is {{ design_inlet }}, and that of the {{ family }} is published as {{ design_pressure }}. Ask the maker.:
    fr: La pression de calcul est de {{ design_inlet }}, et celle publiée pour le {{ family }} est de {{ design_pressure }}. Consultez le fabricant.
    es: La presión de diseño es {{ design_inlet }}, y la publicada para el {{ family }} es {{ design_pressure }}. Consulte al fabricante.
    it: La pressione di progetto è {{ design_inlet }}, e quella pubblicata per il {{ family }} è {{ design_pressure }}. Consultare il costruttore.
  Design temperature and fluid:
    fr: Température de calcul et fluide
    es: Temperatura de diseño y fluido
    it: Temperatura di progetto e fluido
  The design temperature, {{ design_temperature_max }}, is below the fluid, which reaches {{ temperature_max }}.:
    fr: La température de calcul, {{ design_temperature_max }}, est inférieure à celle du fluide, qui atteint {{ temperature_max }}.
    es: La temperatura de diseño, {{ design_temperature_max }}, es inferior a la del fluido, que alcanza {{ temperature_max }}.
    it: La temperatura di progetto, {{ design_temperature_max }}, è inferiore a quella del fluido, che raggiunge {{ temperature_max }}.
  Lowest design temperature:
    fr: Température de calcul la plus basse
    es: Temperatura de diseño más baja
    it: Temperatura di progetto più bassa
  Highest design temperature:
    fr: Température de calcul la plus haute
    es: Temperatura de diseño más alta
    it: Temperatura di progetto più alta
  Usual design temperature:
    fr: Température de calcul usuelle
    es: Temperatura de diseño habitual
    it: Temperatura di progetto usuale
  No temperature range is published. Ask the maker about a design temperature outside {{ usual_temperature }}.:
    fr: Aucune plage de température n'est publiée. Consultez le fabricant pour une température de calcul hors de {{ usual_temperature }}.
    es: No hay rango de temperatura publicado. Consulte al fabricante para una temperatura de diseño fuera de {{ usual_temperature }}.
    it: Nessun campo di temperatura è pubblicato. Consultare il costruttore per una temperatura di progetto fuori da {{ usual_temperature }}.
  Outlet within the downstream MOP:
    fr: Pression aval dans la limite de la MOP aval
    es: Salida dentro de la MOP aguas abajo
    it: Pressione di valle entro la MOP a valle
  The outlet must not be above the MOP of the downstream system, {{ outlet_mop }}.:
    fr: La pression aval ne doit pas dépasser la MOP du réseau aval, {{ outlet_mop }}.
    es: La salida no debe superar la MOP del sistema aguas abajo, {{ outlet_mop }}.
    it: La pressione di valle non deve superare la MOP dell'impianto a valle, {{ outlet_mop }}.
  the MOP is the most that the downstream system may carry:
    fr: la MOP est le maximum admis dans le réseau aval
    es: la MOP es el máximo que admite el sistema aguas abajo
    it: la MOP è il massimo ammesso nell'impianto a valle
  The mixture stays a gas:
    fr: Le mélange reste gazeux
    es: La mezcla sigue siendo gas
    it: La miscela resta gassosa
  "At {{ cooling_temperature }} and up to {{ highest_inlet }}, this gas may be partly or wholly liquid. Have its dew point confirmed. Composition taken: {{ composition }}.":
    fr: "À {{ cooling_temperature }} et jusqu'à {{ highest_inlet }}, ce gaz peut être liquide en tout ou en partie. Faites confirmer son point de rosée. Composition retenue : {{ composition }}."
    es: "A {{ cooling_temperature }} y hasta {{ highest_inlet }}, este gas puede ser líquido en todo o en parte. Haga confirmar su punto de rocío. Composición tomada: {{ composition }}."
    it: "A {{ cooling_temperature }} e fino a {{ highest_inlet }}, questo gas può essere in tutto o in parte liquido. Far confermare il punto di rugiada. Composizione assunta: {{ composition }}."
  A heavy gas stays a gas:
    fr: Un gaz lourd reste gazeux
    es: Un gas pesado sigue siendo gas
    it: Un gas pesante resta gassoso
  A gas of relative density {{ relative_density }} may be liquid at the inlet. Name it, or give its composition.:
    fr: Un gaz de densité relative {{ relative_density }} peut être liquide en amont. Nommez-le, ou donnez sa composition.
    es: Un gas de densidad relativa {{ relative_density }} puede ser líquido en la entrada. Indique su nombre o su composición.
    it: Un gas di densità relativa {{ relative_density }} può essere liquido a monte. Indicarne il nome o la composizione.
  Harmful components:
    fr: Composants nocifs
    es: Componentes nocivos
    it: Componenti nocivi
  The gas holds {{ harmful_components }}, and the brochure claims no fitness for that. Ask the maker.:
    fr: Le gaz contient {{ harmful_components }}, et la brochure n'annonce pas cette aptitude. Consultez le fabricant.
    es: El gas contiene {{ harmful_components }}, y el folleto no declara aptitud para ello. Consulte al fabricante.
    it: Il gas contiene {{ harmful_components }}, e la brochure non dichiara tale idoneità. Consultare il costruttore.
  the regulators are made for clean, dry gas that is not corrosive:
    fr: les régulateurs sont prévus pour un gaz propre, sec et non corrosif
    es: los reguladores están previstos para gas limpio, seco y no corrosivo
    it: i regolatori sono previsti per gas pulito, secco e non corrosivo
  Gas quality:
    fr: Qualité du gaz
    es: Calidad del gas
    it: Qualità del gas
  "{{ caution }} Give its composition, or ask the maker.":
    fr: "{{ caution }} Donnez sa composition, ou consultez le fabricant."
    es: "{{ caution }} Indique su composición o consulte al fabricante."
    it: "{{ caution }} Indicare la composizione o consultare il costruttore."
  The normal figure, {{ value }}, lies within the range that is checked.:
    fr: La valeur normale, {{ value }}, est dans la plage vérifiée.
    es: El valor normal, {{ value }}, está dentro del rango comprobado.
    it: Il valore normale, {{ value }}, è entro il campo verificato.
  In “{{ text }}” the dash may be a minus sign. Write the lower figure first.:
    fr: Dans « {{ text }} », le tiret peut être un signe moins. Écrivez d'abord la valeur la plus basse.
    es: En «{{ text }}» el guion puede ser un signo menos. Escriba primero el valor más bajo.
    it: In «{{ text }}» il trattino può essere un segno meno. Scrivere prima il valore più basso.
  "“{{ text }}” is read as a range, but may be an inlet and an outlet.":
    fr: "« {{ text }} » est lu comme une plage, mais peut être un amont et un aval."
    es: "«{{ text }}» se lee como un rango, pero puede ser una entrada y una salida."
    it: "«{{ text }}» è letto come un campo, ma può essere un monte e un valle."
  "“{{ text }}” gives two figures that differ, {{ first }} and {{ second }}.":
    fr: "« {{ text }} » donne deux valeurs différentes, {{ first }} et {{ second }}."
    es: "«{{ text }}» da dos valores distintos, {{ first }} y {{ second }}."
    it: "«{{ text }}» dà due valori diversi, {{ first }} e {{ second }}."
  mW is a milliwatt. For a megawatt, write MW.:
    fr: mW est un milliwatt. Pour un mégawatt, écrivez MW.
    es: mW es un milivatio. Para un megavatio, escriba MW.
    it: mW è un milliwatt. Per un megawatt, scrivere MW.
  The normal figure, {{ value }}, is not between the others.:
    fr: La valeur normale, {{ value }}, n'est pas entre les autres.
    es: El valor normal, {{ value }}, no está entre los otros.
    it: Il valore normale, {{ value }}, non è tra gli altri.
  "“{{ text }}” does not give each component one share.":
    fr: "« {{ text }} » ne donne pas une teneur à chaque composant."
    es: "«{{ text }}» no da una proporción a cada componente."
    it: "«{{ text }}» non dà una quota a ogni componente."
  "“{{ text }}” may be in fractions or in per cent. Add the % sign.":
    fr: "« {{ text }} » peut être en fractions ou en pour cent. Ajoutez le signe %."
    es: "«{{ text }}» puede estar en fracciones o en porcentaje. Añada el signo %."
    it: "«{{ text }}» può essere in frazioni o in percentuale. Aggiungere il segno %."
  The shares add up to {{ total }}, not to 100 %.:
    fr: La somme des teneurs est {{ total }}, et non 100 %.
    es: Las proporciones suman {{ total }}, no 100 %.
    it: La somma delle quote è {{ total }}, non 100 %.
  "“{{ text }}” is not a known component or a share by volume.":
    fr: "« {{ text }} » n'est ni un composant connu ni une teneur en volume."
    es: "«{{ text }}» no es un componente conocido ni una proporción en volumen."
    it: "«{{ text }}» non è un componente noto né una quota in volume."
  The steam is superheated, but has no temperature, so it is checked as saturated. How hot is it?:
    fr: "La vapeur est surchauffée, mais sans température : elle est vérifiée comme saturée. Quelle est sa température ?"
    es: El vapor es sobrecalentado, pero no tiene temperatura, y se comprueba como saturado. ¿Cuál es su temperatura?
    it: Il vapore è surriscaldato, ma senza temperatura, ed è verificato come saturo. Qual è la sua temperatura?
  No rule of this catalog checks it.:
    fr: Aucune règle de ce catalogue ne vérifie cette donnée.
    es: Ninguna regla de este catálogo comprueba este dato.
    it: Nessuna regola di questo catalogo verifica questo dato.
  "“{{ text }}” is no figure, so it counts as not given.":
    fr: "« {{ text }} » n'est pas un chiffre, et compte donc comme non donné."
    es: "«{{ text }}» no es una cifra, por lo que cuenta como no indicado."
    it: "«{{ text }}» non è una cifra, quindi vale come non indicato."
  No heating value is known for {{ medium }}, so {{ unit }} gives no flow. Give the flow by volume or by mass, or the composition of a fuel gas.:
    fr: "Aucun pouvoir calorifique n'est connu pour {{ medium }} : {{ unit }} ne donne donc pas de débit. Donnez le débit en volume ou en masse, ou la composition d'un gaz combustible."
    es: No se conoce poder calorífico para {{ medium }}, por lo que {{ unit }} no da un caudal. Indique el caudal en volumen o en masa, o la composición de un gas combustible.
    it: Non è noto un potere calorifico per {{ medium }}, quindi {{ unit }} non dà una portata. Indicare la portata in volume o in massa, o la composizione di un gas combustibile.
  A heat input in {{ unit }} is taken at the net heating value, {{ value }} MJ/Sm³.:
    fr: Un débit calorifique en {{ unit }} est pris sur PCI, {{ value }} MJ/Sm³.
    es: Una potencia en {{ unit }} se toma sobre el PCI, {{ value }} MJ/Sm³.
    it: Una portata termica in {{ unit }} è riferita al PCI, {{ value }} MJ/Sm³.
  A heat input in {{ unit }} is taken at the gross heating value, {{ value }} MJ/Sm³.:
    fr: Un débit calorifique en {{ unit }} est pris sur PCS, {{ value }} MJ/Sm³.
    es: Una potencia en {{ unit }} se toma sobre el PCS, {{ value }} MJ/Sm³.
    it: Una portata termica in {{ unit }} è riferita al PCS, {{ value }} MJ/Sm³.
  The heating value is that of a gas of relative density {{ value }}, and this gas differs. Give its composition, or the flow by volume.:
    fr: Le pouvoir calorifique est celui d'un gaz de densité relative {{ value }}, et ce gaz en diffère. Donnez sa composition, ou le débit en volume.
    es: El poder calorífico es el de un gas de densidad relativa {{ value }}, y este gas difiere. Indique su composición o el caudal en volumen.
    it: Il potere calorifico è quello di un gas di densità relativa {{ value }}, e questo gas è diverso. Indicare la composizione o la portata in volume.
  It may be the molar mass.:
    fr: C'est peut-être la masse molaire.
    es: Puede ser la masa molar.
    it: Può essere la massa molare.
  It may be relative to the gas itself, and not to air.:
    fr: Elle est peut-être relative au gaz lui-même, et non à l'air.
    es: Puede ser relativa al propio gas, y no al aire.
    it: Può essere relativa al gas stesso, e non all'aria.
  It may be in kg/m³.:
    fr: Elle est peut-être en kg/m³.
    es: Puede estar en kg/m³.
    it: Può essere in kg/m³.
  It may be the liquid's density, relative to water.:
    fr: C'est peut-être la densité du liquide, par rapport à l'eau.
    es: Puede ser la densidad del líquido, relativa al agua.
    it: Può essere la densità del liquido, relativa all'acqua.
  The relative density of {{ medium }} is {{ low }} to {{ high }}, not {{ value }}.:
    fr: Pour {{ medium }}, la densité relative va de {{ low }} à {{ high }}, et ne vaut pas {{ value }}.
    es: La densidad relativa de {{ medium }} es de {{ low }} a {{ high }}, no {{ value }}.
    it: La densità relativa di {{ medium }} va da {{ low }} a {{ high }}, non è {{ value }}.
  Check the figure, and the name of the fluid.:
    fr: Vérifiez la valeur, et le nom du fluide.
    es: Compruebe el valor y el nombre del fluido.
    it: Verificare il valore e il nome del fluido.
  The make-up of {{ medium }} varies. Give its relative density, its molar mass or its composition.:
    fr: Pour {{ medium }}, la composition varie. Donnez sa densité relative, sa masse molaire ou sa composition.
    es: La composición de {{ medium }} varía. Indique su densidad relativa, su masa molar o su composición.
    it: La composizione di {{ medium }} varia. Indicare la densità relativa, la massa molare o la composizione.
  It may be the relative density.:
    fr: C'est peut-être la densité relative.
    es: Puede ser la densidad relativa.
    it: Può essere la densità relativa.
  "{{ taken }} is taken, but “{{ other }}” gives {{ value }}. Which is right?":
    fr: "{{ taken }} est retenu, mais « {{ other }} » donne {{ value }}. Quelle valeur est juste ?"
    es: Se toma {{ taken }}, pero «{{ other }}» da {{ value }}. ¿Cuál es correcto?
    it: Si assume {{ taken }}, ma «{{ other }}» dà {{ value }}. Quale è corretto?
  Give the medium by itself too.:
    fr: Indiquez aussi le fluide à part.
    es: Indique también el fluido por separado.
    it: Indicare anche il fluido a parte.
  "“{{ text }}” is not a medium of the catalog.":
    fr: "« {{ text }} » n'est pas un fluide du catalogue."
    es: "«{{ text }}» no es un fluido del catálogo."
    it: "«{{ text }}» non è un fluido del catalogo."
  "“{{ text }}” is not the maker's grade ({{ grades }}). Is the maker's accepted?":
    fr: "« {{ text }} » n'est pas la nuance du fabricant ({{ grades }}). Celle du fabricant est-elle acceptée ?"
    es: "«{{ text }}» no es el grado del fabricante ({{ grades }}). ¿Se acepta el del fabricante?"
    it: "«{{ text }}» non è il grado del costruttore ({{ grades }}). Si accetta quello del costruttore?"
  Not all of “{{ text }}” goes with {{ values }}. Which is meant?:
    fr: "« {{ text }} » ne s'accorde pas entièrement avec {{ values }}. Que faut-il retenir ?"
    es: No todo en «{{ text }}» concuerda con {{ values }}. ¿Qué se pide?
    it: Non tutto in «{{ text }}» concorda con {{ values }}. Che cosa si intende?
  "“{{ text }}” may be an actual flow, at the inlet's pressure or at the outlet's, and these differ many times over. Give the flow at standard conditions (Sm³/h, Nm³/h, SCFH) or by mass (kg/h).":
    fr: "« {{ text }} » peut être un débit réel, à la pression amont ou à la pression aval, et l'écart est de plusieurs fois. Donnez le débit aux conditions de référence (Sm³/h, Nm³/h, SCFH) ou en masse (kg/h)."
    es: "«{{ text }}» puede ser un caudal real, a la presión de entrada o a la de salida, y difieren varias veces. Indique el caudal en condiciones de referencia (Sm³/h, Nm³/h, SCFH) o en masa (kg/h)."
    it: "«{{ text }}» può essere una portata effettiva, alla pressione di monte o di valle, e differiscono di molte volte. Indicare la portata alle condizioni di riferimento (Sm³/h, Nm³/h, SCFH) o in massa (kg/h)."
  "“{{ text }}” may be for an hour or for a day. Write {{ hourly }} or {{ daily }}.":
    fr: "« {{ text }} » peut être par heure ou par jour. Écrivez {{ hourly }} ou {{ daily }}."
    es: "«{{ text }}» puede ser por hora o por día. Escriba {{ hourly }} o {{ daily }}."
    it: "«{{ text }}» può essere all'ora o al giorno. Scrivere {{ hourly }} o {{ daily }}."
  The M of “{{ text }}” is a thousand to some and a million to others. Write {{ thousand }} or {{ million }}.:
    fr: Le M de « {{ text }} » vaut mille pour les uns et un million pour les autres. Écrivez {{ thousand }} ou {{ million }}.
    es: La M de «{{ text }}» es mil para unos y un millón para otros. Escriba {{ thousand }} o {{ million }}.
    it: La M di «{{ text }}» vale mille per alcuni e un milione per altri. Scrivere {{ thousand }} o {{ million }}.
  no safety code:
    fr: aucun code de sécurité
    es: ningún código de seguridad
    it: nessuna norma di sicurezza
  Safety code:
    fr: Code de sécurité
    es: Código de seguridad
    it: Norma di sicurezza
  Safety devices by others:
    fr: Dispositifs de sécurité hors fourniture
    es: Dispositivos de seguridad de terceros
    it: Dispositivi di sicurezza di terzi
  Noise limit:
    fr: Limite de bruit
    es: Límite de ruido
    it: Limite di rumore
  Working streams:
    fr: Lignes en service
    es: Líneas en servicio
    it: Linee in servizio
  Standby streams:
    fr: Lignes de secours
    es: Líneas de reserva
    it: Linee di riserva
  '{{ value }} is not a sound pressure level.':
    fr: '{{ value }} n''est pas un niveau de pression acoustique.'
    es: '{{ value }} no es un nivel de presión acústica.'
    it: '{{ value }} non è un livello di pressione sonora.'
