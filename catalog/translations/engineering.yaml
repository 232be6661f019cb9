# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  ; wider temperature ranges may be available on request:
    fr: ' ; des plages de température étendues peuvent être proposées sur demande'
    es: ; puede haber rangos de temperatura más amplios bajo pedido
    it: ; campi di temperatura più ampi possono essere disponibili su richiesta
  ; special versions are offered for blends and for pure hydrogen:
    fr: ' ; des versions spéciales existent pour les mélanges et l''hydrogène pur'
    es: ; hay versiones especiales para mezclas y para hidrógeno puro
    it: ; esistono versioni speciali per miscele e per idrogeno puro
  ' The heating that is fitted warms the pilot circuit only.':
    fr: ' Le réchauffage prévu ne chauffe que le circuit pilote.'
    es: ' La calefacción prevista solo calienta el circuito del piloto.'
    it: ' Il riscaldamento previsto scalda solo il circuito pilota.'
  ' The PPH200 heater and the heating cable are options, but warm the pilot circuit only.':
    fr: ' Le réchauffeur PPH200 et le câble chauffant sont en option, mais ne chauffent que le circuit pilote.'
    es: ' El calentador PPH200 y el cable calefactor son opcionales, pero solo calientan el circuito del piloto.'
    it: ' Il riscaldatore PPH200 e il cavo scaldante sono opzionali, ma scaldano solo il circuito pilota.'
  ; for lower temperatures, consult the maker:
    fr: ' ; pour des températures inférieures, consultez le fabricant'
    es: ; para temperaturas inferiores, consulte al fabricante
    it: ; per temperature inferiori, consultare il costruttore
  ; higher blends are offered on request:
    fr: ' ; des teneurs plus élevées sont possibles sur demande'
    es: ; se ofrecen mezclas más ricas bajo pedido
    it: ; miscele più ricche sono disponibili su richiesta
  a valve that works near its seat controls badly:
    fr: une vanne qui travaille près de son siège régule mal
    es: una válvula que trabaja cerca del asiento regula mal
    it: una valvola che lavora vicino alla sede regola male
  the flow chokes in the outlet at the speed of sound:
    fr: le débit est bloqué en sortie à la vitesse du son
    es: el flujo se bloquea en la salida a la velocidad del sonido
    it: il flusso si blocca in uscita alla velocità del suono
  the DN is taken as the bore:
    fr: le DN est pris comme diamètre de passage
    es: el DN se toma como diámetro de paso
    it: il DN è preso come diametro di passaggio
  Preheat it to {{ preheated_inlet }} ({{ preheating }}) to leave at {{ preheat_target }}.:
    fr: Préchauffez-le à {{ preheated_inlet }} ({{ preheating }}) pour qu'il sorte à {{ preheat_target }}.
    es: Precaliéntelo a {{ preheated_inlet }} ({{ preheating }}) para que salga a {{ preheat_target }}.
    it: Preriscaldarlo a {{ preheated_inlet }} ({{ preheating }}) perché esca a {{ preheat_target }}.
  Preheat it to {{ preheated_inlet }} to leave at {{ preheat_target }}.:
    fr: Préchauffez-le à {{ preheated_inlet }} pour qu'il sorte à {{ preheat_target }}.
    es: Precaliéntelo a {{ preheated_inlet }} para que salga a {{ preheat_target }}.
    it: Preriscaldarlo a {{ preheated_inlet }} perché esca a {{ preheat_target }}.
  nothing more is published:
    fr: rien de plus n'est publié
    es: no se publica nada más
    it: non è pubblicato altro
  less than this is a trace in a gas analysis:
    fr: en dessous, ce n'est qu'une trace dans une analyse de gaz
    es: por debajo, es una traza en un análisis de gas
    it: al di sotto, è una traccia in un'analisi del gas
  Least load:
    fr: Charge minimale
    es: Carga mínima
    it: Carico minimo
  ? 'The regulator is far too large: the highest flow is {{ load }} of its capacity. Below {{ least_load }}, expect hunting
    and seat wear.'
  : fr: 'Le régulateur est très surdimensionné : le débit maximal représente {{ load }} de sa capacité. Sous {{ least_load
      }}, pompage et usure du siège sont à prévoir.'
    es: 'El regulador está muy sobredimensionado: el caudal máximo es el {{ load }} de su capacidad. Por debajo del {{ least_load
      }}, habrá oscilaciones y desgaste del asiento.'
    it: 'Il regolatore è molto sovradimensionato: la portata massima è pari a {{ load }} della sua capacità. Sotto {{ least_load
      }}, sono da prevedere pendolazioni e usura della sede.'
  Low load:
    fr: Faible charge
    es: Carga baja
    it: Carico basso
  The highest flow is only {{ load }} of the capacity. Below {{ low_load }}, control may be unsteady.:
    fr: Le débit maximal ne représente que {{ load }} de la capacité. Sous {{ low_load }}, la régulation peut être instable.
    es: El caudal máximo es solo el {{ load }} de la capacidad. Por debajo del {{ low_load }}, la regulación puede ser inestable.
    it: La portata massima è solo {{ load }} della capacità. Sotto {{ low_load }}, la regolazione può essere instabile.
  Outlet flange velocity below sonic:
    fr: Vitesse subsonique à la bride de sortie
    es: Velocidad subsónica en la brida de salida
    it: Velocità subsonica alla flangia di uscita
  ? 'The outlet flange chokes: this flow would need {{ velocity * warm_expansion }} in {{ size }}, and the speed of sound
    is {{ speed_of_sound }}. Take a larger size, or parallel streams.'
  : fr: 'Blocage sonique à la bride de sortie : ce débit demanderait {{ velocity * warm_expansion }} en {{ size }}, et la
      vitesse du son est de {{ speed_of_sound }}. Prenez un diamètre supérieur, ou des lignes en parallèle.'
    es: 'Bloqueo sónico en la brida de salida: este caudal exigiría {{ velocity * warm_expansion }} en {{ size }}, y la velocidad
      del sonido es de {{ speed_of_sound }}. Elija un tamaño mayor, o líneas en paralelo.'
    it: 'Blocco sonico alla flangia di uscita: questa portata richiederebbe {{ velocity * warm_expansion }} in {{ size }},
      e la velocità del suono è {{ speed_of_sound }}. Scegliere un diametro maggiore, o linee in parallelo.'
  Outlet velocity below sonic:
    fr: Vitesse de sortie subsonique
    es: Velocidad de salida subsónica
    it: Velocità di uscita subsonica
  ? 'The outlet chokes: this flow would need {{ outlet_velocity }} in {{ size }}, and the speed of sound is {{ speed_of_sound
    }}. Take a larger size, or parallel streams.'
  : fr: 'Blocage sonique en sortie : ce débit demanderait {{ outlet_velocity }} en {{ size }}, et la vitesse du son est de
      {{ speed_of_sound }}. Prenez un diamètre supérieur, ou des lignes en parallèle.'
    es: 'Bloqueo sónico en la salida: este caudal exigiría {{ outlet_velocity }} en {{ size }}, y la velocidad del sonido
      es de {{ speed_of_sound }}. Elija un tamaño mayor, o líneas en paralelo.'
    it: 'Blocco sonico in uscita: questa portata richiederebbe {{ outlet_velocity }} in {{ size }}, e la velocità del suono
      è {{ speed_of_sound }}. Scegliere un diametro maggiore, o linee in parallelo.'
  Outlet velocity:
    fr: Vitesse de sortie
    es: Velocidad de salida
    it: Velocità di uscita
  The velocity in the {{ size }} outlet is {{ outlet_velocity }}. Above {{ most_velocity }}, expect noise and wear.:
    fr: La vitesse dans la sortie {{ size }} est de {{ outlet_velocity }}. Au-delà de {{ most_velocity }}, bruit et usure
      sont à prévoir.
    es: La velocidad en la salida {{ size }} es de {{ outlet_velocity }}. Por encima de {{ most_velocity }}, habrá ruido y
      desgaste.
    it: La velocità nell'uscita {{ size }} è {{ outlet_velocity }}. Oltre {{ most_velocity }}, sono da prevedere rumore e
      usura.
  ? The design temperature falls to {{ design_temperature_min }}, and the {{ family }} is made for {{ fluid_temperature }}{{
    colder_on_request }}. Ask the maker.
  : fr: La température de calcul descend à {{ design_temperature_min }}, et le {{ family }} est prévu pour {{ fluid_temperature
      }}{{ colder_on_request }}. Consultez le fabricant.
    es: La temperatura de diseño baja a {{ design_temperature_min }}, y el {{ family }} está previsto para {{ fluid_temperature
      }}{{ colder_on_request }}. Consulte al fabricante.
    it: La temperatura di progetto scende a {{ design_temperature_min }}, e il {{ family }} è previsto per {{ fluid_temperature
      }}{{ colder_on_request }}. Consultare il costruttore.
  ? The design temperature reaches {{ design_temperature_max }}, and the {{ family }} is made for {{ fluid_temperature }}{{
    warmer_on_request }}. Ask the maker.
  : fr: La température de calcul atteint {{ design_temperature_max }}, et le {{ family }} est prévu pour {{ fluid_temperature
      }}{{ warmer_on_request }}. Consultez le fabricant.
    es: La temperatura de diseño llega a {{ design_temperature_max }}, y el {{ family }} está previsto para {{ fluid_temperature
      }}{{ warmer_on_request }}. Consulte al fabricante.
    it: La temperatura di progetto arriva a {{ design_temperature_max }}, e il {{ family }} è previsto per {{ fluid_temperature
      }}{{ warmer_on_request }}. Consultare il costruttore.
  Outlet temperature within the regulator's range:
    fr: Température de sortie dans la plage du régulateur
    es: Temperatura de salida dentro del rango del regulador
    it: Temperatura di uscita nel campo del regolatore
  ? The gas leaves at {{ outlet_temperature }}, below the {{ fluid_temperature.min }} limit of the {{ family }}{{ colder_on_request
    }}. {{ preheating_advice }}{{ heater_options }}
  : fr: Le gaz sort à {{ outlet_temperature }}, sous la limite de {{ fluid_temperature.min }} du {{ family }}{{ colder_on_request
      }}. {{ preheating_advice }}{{ heater_options }}
    es: El gas sale a {{ outlet_temperature }}, por debajo del límite de {{ fluid_temperature.min }} del {{ family }}{{ colder_on_request
      }}. {{ preheating_advice }}{{ heater_options }}
    it: Il gas esce a {{ outlet_temperature }}, sotto il limite di {{ fluid_temperature.min }} del {{ family }}{{ colder_on_request
      }}. {{ preheating_advice }}{{ heater_options }}
  ? 'The gas leaves at {{ outlet_temperature }}, below {{ coldest_outlet }}: ice and hydrates may form. {{ preheating_advice
    }}{{ heater_options }}'
  : fr: 'Le gaz sort à {{ outlet_temperature }}, sous {{ coldest_outlet }} : du givre et des hydrates peuvent se former. {{
      preheating_advice }}{{ heater_options }}'
    es: 'El gas sale a {{ outlet_temperature }}, por debajo de {{ coldest_outlet }}: pueden formarse hielo e hidratos. {{
      preheating_advice }}{{ heater_options }}'
    it: 'Il gas esce a {{ outlet_temperature }}, sotto {{ coldest_outlet }}: possono formarsi ghiaccio e idrati. {{ preheating_advice
      }}{{ heater_options }}'
  Basis of the cooling:
    fr: Base du calcul de refroidissement
    es: Base del cálculo del enfriamiento
    it: Base del calcolo del raffreddamento
  'The cooling is worked out from {{ highest_inlet }} and {{ cooling_temperature }}. Composition taken: {{ composition }}.':
    fr: 'Le refroidissement est calculé à partir de {{ highest_inlet }} et {{ cooling_temperature }}. Composition retenue
      : {{ composition }}.'
    es: 'El enfriamiento se calcula a partir de {{ highest_inlet }} y {{ cooling_temperature }}. Composición considerada:
      {{ composition }}.'
    it: 'Il raffreddamento è calcolato da {{ highest_inlet }} e {{ cooling_temperature }}. Composizione considerata: {{ composition
      }}.'
  Flashing:
    fr: Vaporisation (flashing)
    es: Vaporización (flashing)
    it: Vaporizzazione (flashing)
  ? 'The liquid flashes: at {{ sizing_temperature }} it boils at {{ vapour_pressure }}, and the outlet is {{ outlet }}. Expect
    erosion, and less capacity than is shown.'
  : fr: 'Le liquide se vaporise : à {{ sizing_temperature }} il bout à {{ vapour_pressure }}, et la pression aval est de {{
      outlet }}. Érosion et capacité moindre qu''indiqué sont à prévoir.'
    es: 'El líquido se vaporiza: a {{ sizing_temperature }} hierve a {{ vapour_pressure }}, y la salida es de {{ outlet }}.
      Habrá erosión, y menos capacidad que la indicada.'
    it: 'Il liquido vaporizza: a {{ sizing_temperature }} bolle a {{ vapour_pressure }}, e l''uscita è a {{ outlet }}. Sono
      da prevedere erosione e una capacità inferiore a quella indicata.'
  the Kv formula holds for a liquid that stays liquid:
    fr: la formule du Kv vaut pour un liquide qui reste liquide
    es: la fórmula del Kv vale para un líquido que sigue siendo líquido
    it: la formula del Kv vale per un liquido che resta liquido
  ? 'The liquid may cavitate: the pressure drop is {{ highest_inlet - outlet }}, and at most {{ cavitation_ratio * (highest_inlet
    - vapour_pressure) }} is advised at {{ sizing_temperature }}.'
  : fr: 'Le liquide peut caviter : la chute de pression est de {{ highest_inlet - outlet }}, pour un maximum conseillé de
      {{ cavitation_ratio * (highest_inlet - vapour_pressure) }} à {{ sizing_temperature }}.'
    es: 'El líquido puede cavitar: la caída de presión es de {{ highest_inlet - outlet }}, y se aconseja como máximo {{ cavitation_ratio
      * (highest_inlet - vapour_pressure) }} a {{ sizing_temperature }}.'
    it: 'Il liquido può cavitare: il salto di pressione è {{ highest_inlet - outlet }}, e si consiglia al massimo {{ cavitation_ratio
      * (highest_inlet - vapour_pressure) }} a {{ sizing_temperature }}.'
  ? The fluid falls to {{ temperature_min }}, and the {{ family }} is rated down to {{ fluid_temperature.min }}{{ colder_on_request
    }}.
  : fr: Le fluide descend à {{ temperature_min }}, et le {{ family }} est prévu jusqu'à {{ fluid_temperature.min }}{{ colder_on_request
      }}.
    es: El fluido baja a {{ temperature_min }}, y el {{ family }} admite hasta {{ fluid_temperature.min }}{{ colder_on_request
      }}.
    it: Il fluido scende a {{ temperature_min }}, e il {{ family }} è previsto fino a {{ fluid_temperature.min }}{{ colder_on_request
      }}.
  ? The fluid reaches {{ temperature_max }}, and the {{ family }} is rated up to {{ fluid_temperature.max }}{{ warmer_on_request
    }}.
  : fr: Le fluide atteint {{ temperature_max }}, et le {{ family }} est prévu jusqu'à {{ fluid_temperature.max }}{{ warmer_on_request
      }}.
    es: El fluido llega a {{ temperature_max }}, y el {{ family }} admite hasta {{ fluid_temperature.max }}{{ warmer_on_request
      }}.
    it: Il fluido arriva a {{ temperature_max }}, e il {{ family }} è previsto fino a {{ fluid_temperature.max }}{{ warmer_on_request
      }}.
  ? The ambient falls to {{ ambient_min }}, and the {{ family }} is rated down to {{ ambient_temperature.min }}{{ colder_on_request
    }}.
  : fr: La température ambiante descend à {{ ambient_min }}, et le {{ family }} est prévu jusqu'à {{ ambient_temperature.min
      }}{{ colder_on_request }}.
    es: La temperatura ambiente baja a {{ ambient_min }}, y el {{ family }} admite hasta {{ ambient_temperature.min }}{{ colder_on_request
      }}.
    it: La temperatura ambiente scende a {{ ambient_min }}, e il {{ family }} è previsto fino a {{ ambient_temperature.min
      }}{{ colder_on_request }}.
  ? The ambient reaches {{ ambient_max }}, and the {{ family }} is rated up to {{ ambient_temperature.max }}{{ warmer_on_request
    }}.
  : fr: La température ambiante atteint {{ ambient_max }}, et le {{ family }} est prévu jusqu'à {{ ambient_temperature.max
      }}{{ warmer_on_request }}.
    es: La temperatura ambiente llega a {{ ambient_max }}, y el {{ family }} admite hasta {{ ambient_temperature.max }}{{
      warmer_on_request }}.
    it: La temperatura ambiente arriva a {{ ambient_max }}, e il {{ family }} è previsto fino a {{ ambient_temperature.max
      }}{{ warmer_on_request }}.
  ? The gas holds {{ hydrogen }} hydrogen, and the standard {{ family }} is confirmed for {{ hydrogen_limit }}{{ hydrogen_on_request
    }}. Ask the maker.
  : fr: Le gaz contient {{ hydrogen }} d'hydrogène, et le {{ family }} standard est confirmé pour {{ hydrogen_limit }}{{ hydrogen_on_request
      }}. Consultez le fabricant.
    es: El gas contiene un {{ hydrogen }} de hidrógeno, y el {{ family }} estándar está confirmado para un {{ hydrogen_limit
      }}{{ hydrogen_on_request }}. Consulte al fabricante.
    it: Il gas contiene {{ hydrogen }} di idrogeno, e il {{ family }} standard è confermato per {{ hydrogen_limit }}{{ hydrogen_on_request
      }}. Consultare il costruttore.
  Trace of hydrogen:
    fr: Traces d'hydrogène
    es: Trazas de hidrógeno
    it: Tracce di idrogeno
  The gas holds a trace of hydrogen, {{ hydrogen }}, and none is confirmed for the standard {{ family }}.:
    fr: Le gaz contient des traces d'hydrogène, {{ hydrogen }}, et aucune teneur n'est confirmée pour le {{ family }} standard.
    es: El gas contiene trazas de hidrógeno, {{ hydrogen }}, y no hay ninguna proporción confirmada para el {{ family }} estándar.
    it: Il gas contiene tracce di idrogeno, {{ hydrogen }}, e nessun tenore è confermato per il {{ family }} standard.
  ? The EPDM O-rings do not suit hydrocarbons ({{ medium }}). The FPM seat, offered on request, does not replace them. Ask
    the maker.
  : fr: Les joints toriques en EPDM ne conviennent pas aux hydrocarbures ({{ medium }}). La portée en FPM, proposée sur demande,
      ne les remplace pas. Consultez le fabricant.
    es: Las juntas tóricas de EPDM no son aptas para hidrocarburos ({{ medium }}). El asiento de FPM, disponible bajo pedido,
      no las sustituye. Consulte al fabricante.
    it: Gli O-ring in EPDM non sono adatti agli idrocarburi ({{ medium }}). La sede in FPM, disponibile su richiesta, non
      li sostituisce. Consultare il costruttore.
  Size with no PED certificate:
    fr: Diamètre sans certificat DESP
    es: Tamaño sin certificado PED
    it: Diametro senza certificato PED
  The {{ family }} has no PED certificate in {{ size }}, only in DN25 and DN50.:
    fr: Le {{ family }} n'a pas de certificat DESP en {{ size }}, seulement en DN25 et DN50.
    es: El {{ family }} no tiene certificado PED en {{ size }}, solo en DN25 y DN50.
    it: Il {{ family }} non ha il certificato PED in {{ size }}, ma solo in DN25 e DN50.
  'Assumed: {{ medium }}, relative density {{ density }}.':
    fr: 'Hypothèse : {{ medium }}, densité relative {{ density }}.'
    es: 'Supuesto: {{ medium }}, densidad relativa {{ density }}.'
    it: 'Ipotesi: {{ medium }}, densità relativa {{ density }}.'
  'Assumed: inlet temperature {{ sizing_temperature }}.':
    fr: 'Hypothèse : température d''entrée de {{ sizing_temperature }}.'
    es: 'Supuesto: temperatura de entrada de {{ sizing_temperature }}.'
    it: 'Ipotesi: temperatura di ingresso di {{ sizing_temperature }}.'
  'Assumed: saturated steam, at {{ boiling_point }}.':
    fr: 'Hypothèse : vapeur saturée, à {{ boiling_point }}.'
    es: 'Supuesto: vapor saturado, a {{ boiling_point }}.'
    it: 'Ipotesi: vapore saturo, a {{ boiling_point }}.'
  Unconfirmed monitor pilot:
    fr: Pilote de monitor non confirmé
    es: Piloto del monitor sin confirmar
    it: Pilota del monitor non confermato
  ? 'Have the maker confirm monitor pilot {{ monitor_pilot }}: the brochure''s table seems to be that of the high-pressure
    model.'
  : fr: 'Faites confirmer le pilote de monitor {{ monitor_pilot }} par le fabricant : le tableau de la brochure semble être
      celui du modèle haute pression.'
    es: 'Pida al fabricante que confirme el piloto del monitor {{ monitor_pilot }}: la tabla del folleto parece ser la del
      modelo de alta presión.'
    it: 'Far confermare al costruttore il pilota del monitor {{ monitor_pilot }}: la tabella della brochure sembra quella
      del modello ad alta pressione.'
  the table's ranges go far past this regulator's outlet range:
    fr: les plages du tableau dépassent de loin la plage aval de ce régulateur
    es: los rangos de la tabla superan con mucho el rango de salida de este regulador
    it: i campi della tabella superano di molto il campo di uscita di questo regolatore
  An unnamed gas and EPDM seals:
    fr: Gaz non précisé et joints EPDM
    es: Gas sin especificar y juntas de EPDM
    it: Gas non specificato e guarnizioni in EPDM
  The EPDM O-rings do not suit hydrocarbons, and this gas may be one. Name it, or give its composition.:
    fr: Les joints toriques en EPDM ne conviennent pas aux hydrocarbures, et ce gaz peut en être un. Nommez-le, ou donnez
      sa composition.
    es: Las juntas tóricas de EPDM no son aptas para hidrocarburos, y este gas puede serlo. Indique cuál es, o dé su composición.
    it: Gli O-ring in EPDM non sono adatti agli idrocarburi, e questo gas potrebbe esserlo. Indicarne il nome, o la composizione.
