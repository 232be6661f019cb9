# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  a gas is taken as a fuel, unless it is known not to burn:
    fr: un gaz est tenu pour combustible, sauf s'il est connu pour ne pas brûler
    es: un gas se toma como combustible, salvo que se sepa que no arde
    it: un gas è considerato combustibile, salvo che sia noto che non brucia
  with no downstream MOP, the outlet is taken:
    fr: sans MOP aval, la pression aval est retenue
    es: sin MOP aguas abajo, se toma la presión de salida
    it: senza MOP a valle, si assume la pressione di valle
  as given:
    fr: valeur donnée
    es: valor indicado
    it: valore indicato
  the outlet, as none is given:
    fr: la pression aval, faute de valeur donnée
    es: la presión de salida, al no indicarse otra
    it: la pressione di valle, in mancanza di un valore
  a monitor and a slam shut each count as one safety device:
    fr: un monitor et un clapet de sécurité comptent chacun pour un dispositif de sécurité
    es: un monitor y una válvula de bloqueo cuentan cada uno como un dispositivo de seguridad
    it: un monitor e una valvola di blocco contano ciascuno come un dispositivo di sicurezza
  ? two safety devices for a drop of over {{ en_second_device_drop }} (one, if the downstream strength test pressure, unknown
    here, is above the inlet)
  : fr: deux dispositifs de sécurité pour un écart de plus de {{ en_second_device_drop }} (un seul si la pression d'épreuve
      de résistance aval, inconnue ici, dépasse la pression amont)
    es: dos dispositivos de seguridad para un salto de más de {{ en_second_device_drop }} (uno, si la presión de prueba de
      resistencia aguas abajo, aquí desconocida, supera la entrada)
    it: due dispositivi di sicurezza per un salto di oltre {{ en_second_device_drop }} (uno, se la pressione di prova di resistenza
      a valle, qui ignota, supera quella di monte)
  a safety device, as the inlet can pass the incidental limit (MIP) of {{ en_mip }}:
    fr: un dispositif de sécurité, car l'amont peut dépasser la pression maximale en cas d'incident (MIP) de {{ en_mip }}
    es: un dispositivo de seguridad, pues la entrada puede superar la presión máxima en caso de incidente (MIP) de {{ en_mip
      }}
    it: un dispositivo di sicurezza, perché la pressione di monte può superare la massima accidentale (MIP) di {{ en_mip }}
  Number of safety devices:
    fr: Nombre de dispositifs de sécurité
    es: Número de dispositivos de seguridad
    it: Numero di dispositivi di sicurezza
  ? 'Against overpressure from {{ inlet_max }} to a downstream MOP of {{ downstream_mop }} ({{ downstream_mop_origin }}),
    EN 12186 asks for {{ en_devices_reason }}. Provided (slam shut, monitor or by others): {{ safety_devices }}. The 2014
    figures used were not checked against a copy.'
  : fr: 'Contre la surpression, de {{ inlet_max }} à une MOP aval de {{ downstream_mop }} ({{ downstream_mop_origin }}), l''EN
      12186 demande {{ en_devices_reason }}. Prévus (clapet de sécurité, monitor ou par des tiers) : {{ safety_devices }}.
      Les valeurs de 2014 utilisées n''ont pas été vérifiées sur un exemplaire.'
    es: 'Contra la sobrepresión, de {{ inlet_max }} a una MOP aguas abajo de {{ downstream_mop }} ({{ downstream_mop_origin
      }}), la EN 12186 pide {{ en_devices_reason }}. Previstos (válvula de bloqueo, monitor o por terceros): {{ safety_devices
      }}. Las cifras de 2014 usadas no se han cotejado con un ejemplar.'
    it: 'Contro la sovrapressione, da {{ inlet_max }} a una MOP a valle di {{ downstream_mop }} ({{ downstream_mop_origin
      }}), la EN 12186 richiede {{ en_devices_reason }}. Previsti (valvola di blocco, monitor o a cura di terzi): {{ safety_devices
      }}. I valori del 2014 usati non sono stati verificati su una copia.'
  ? The inlet of {{ inlet_max }} can exceed the downstream MAOP of {{ downstream_mop }} ({{ downstream_mop_origin }}), so
    49 CFR 192 asks for a safety device against overpressure. None is provided (slam shut, monitor or by others).
  : fr: La pression amont de {{ inlet_max }} peut dépasser la MAOP aval de {{ downstream_mop }} ({{ downstream_mop_origin
      }}), donc le 49 CFR 192 demande un dispositif de sécurité contre la surpression. Aucun n'est prévu (clapet de sécurité,
      monitor ou par des tiers).
    es: La entrada de {{ inlet_max }} puede superar la MAOP aguas abajo de {{ downstream_mop }} ({{ downstream_mop_origin
      }}), por lo que el 49 CFR 192 pide un dispositivo de seguridad contra la sobrepresión. No se prevé ninguno (válvula
      de bloqueo, monitor o por terceros).
    it: La pressione di monte di {{ inlet_max }} può superare la MAOP a valle di {{ downstream_mop }} ({{ downstream_mop_origin
      }}), quindi il 49 CFR 192 richiede un dispositivo di sicurezza contro la sovrapressione. Non ne è previsto alcuno (valvola
      di blocco, monitor o a cura di terzi).
  Overpressure protection:
    fr: Protection contre les surpressions
    es: Protección contra sobrepresión
    it: Protezione dalle sovrapressioni
  A safety valve downstream is not part of the offer. Without one, a fault can put {{ inlet_max }} on the outlet side.:
    fr: La soupape de sûreté en aval ne fait pas partie de l'offre. Sans elle, une défaillance peut porter l'aval à {{ inlet_max
      }}.
    es: La válvula de alivio aguas abajo no forma parte de la oferta. Sin ella, un fallo puede llevar la salida a {{ inlet_max
      }}.
    it: La valvola di sicurezza a valle non fa parte dell'offerta. Senza di essa, un guasto può portare la pressione di valle
      a {{ inlet_max }}.
  a regulator is not a safety device:
    fr: un régulateur n'est pas un dispositif de sécurité
    es: un regulador no es un dispositivo de seguridad
    it: un regolatore non è un dispositivo di sicurezza
  Failure mode with no safety device:
    fr: Mode de défaillance sans dispositif de sécurité
    es: Modo de fallo sin dispositivo de seguridad
    it: Modo di guasto senza dispositivo di sicurezza
  This regulator fails open, and no safety device would stop {{ inlet_max }} from reaching the outlet.:
    fr: Ce régulateur s'ouvre en cas de défaillance, et aucun dispositif de sécurité n'empêcherait {{ inlet_max }} d'atteindre
      l'aval.
    es: Este regulador abre en caso de fallo, y ningún dispositivo de seguridad impediría que {{ inlet_max }} llegasen a la
      salida.
    it: Questo regolatore si apre in caso di guasto, e nessun dispositivo di sicurezza impedirebbe a {{ inlet_max }} di arrivare
      a valle.
  a least margin where no lock-up class is published:
    fr: une marge minimale quand aucune classe de fermeture n'est publiée
    es: un margen mínimo cuando no se publica la clase de cierre
    it: un margine minimo quando la classe di chiusura non è pubblicata
  each setting stays clear of the one below it:
    fr: chaque réglage reste à distance du précédent
    es: cada tarado guarda distancia con el anterior
    it: ogni taratura resta distante dalla precedente
  the accuracy class is taken as half the lock-up class:
    fr: la classe de précision est prise égale à la moitié de la classe de fermeture
    es: la clase de precisión se toma como la mitad de la clase de cierre
    it: la classe di precisione è assunta pari a metà della classe di chiusura
  the safety code's limit for a downstream MOP of {{ downstream_mop }} ({{ downstream_mop_origin }}):
    fr: la limite du code de sécurité pour une MOP aval de {{ downstream_mop }} ({{ downstream_mop_origin }})
    es: el límite del código de seguridad para una MOP aguas abajo de {{ downstream_mop }} ({{ downstream_mop_origin }})
    it: il limite della norma di sicurezza per una MOP a valle di {{ downstream_mop }} ({{ downstream_mop_origin }})
  the highest inlet:
    fr: la pression amont maximale
    es: la entrada máxima
    it: la pressione massima di monte
  '{{ protection_ratio }} times the outlet':
    fr: '{{ protection_ratio }} fois la pression aval'
    es: '{{ protection_ratio }} veces la salida'
    it: '{{ protection_ratio }} volte la pressione di valle'
  the top of its range:
    fr: le haut de sa plage
    es: el tope de su rango
    it: il massimo del suo campo
  the most that stays clear of the next device:
    fr: le maximum qui reste à distance du dispositif suivant
    es: el máximo que guarda distancia con el dispositivo siguiente
    it: il massimo che resta distante dal dispositivo successivo
  the safety code's limit, or else our own:
    fr: la limite du code de sécurité, ou à défaut la nôtre
    es: el límite del código de seguridad o, en su defecto, el nuestro
    it: il limite della norma di sicurezza o, in mancanza, il nostro
  Behind two safety devices, that is for information only.:
    fr: Avec deux dispositifs de sécurité, ce débit n'est donné qu'à titre indicatif.
    es: Con dos dispositivos de seguridad, este caudal es solo informativo.
    it: Con due dispositivi di sicurezza, questa portata è solo indicativa.
  Derating is only a rule of thumb, so size any relief valve for the latter.:
    fr: 'La réduction du Cg n''est qu''une estimation : dimensionnez une éventuelle soupape pour ce dernier débit.'
    es: 'La reducción del Cg es solo una estimación: si hay válvula de alivio, dimensiónela para este último caudal.'
    it: 'La riduzione del Cg è solo una stima: dimensionare l''eventuale valvola di sfioro per quest''ultima portata.'
  That is the figure for sizing a relief valve.:
    fr: C'est le débit à retenir pour dimensionner une soupape.
    es: Es el caudal para dimensionar una válvula de alivio.
    it: È la portata con cui dimensionare una valvola di sfioro.
  the capacity formula at the highest inlet:
    fr: la formule de capacité à la pression amont maximale
    es: la fórmula de capacidad a la entrada máxima
    it: la formula della portata alla pressione massima di monte
  Ask the maker whether the OPSO can be set within the safety code's {{ opso_limit }}.:
    fr: Demandez au fabricant si l'OPSO peut être réglé dans la limite de {{ opso_limit }} du code de sécurité.
    es: Pregunte al fabricante si el OPSO puede tararse dentro del límite de {{ opso_limit }} del código de seguridad.
    it: Chiedere al costruttore se l'OPSO può essere tarato entro il limite di {{ opso_limit }} della norma di sicurezza.
  Ask the maker to confirm the settings.:
    fr: Faites confirmer les réglages par le fabricant.
    es: Pida al fabricante que confirme los tarados.
    it: Chiedere al costruttore di confermare le tarature.
  a range that is not published is never guessed:
    fr: une plage non publiée n'est jamais devinée
    es: un rango no publicado nunca se supone
    it: un campo non pubblicato non viene mai ipotizzato
  UPSO clear of the outlet:
    fr: UPSO à distance de la pression aval
    es: UPSO a distancia de la salida
    it: UPSO distante dalla pressione di valle
  ? In normal service the outlet may dip to {{ outlet * (1 - accuracy_margin / 100) }}, and trip the UPSO at {{ lowest(upso)
    }}.
  : fr: En service normal, la pression aval peut descendre à {{ outlet * (1 - accuracy_margin / 100) }} et déclencher l'UPSO
      à {{ lowest(upso) }}.
    es: En servicio normal la salida puede bajar a {{ outlet * (1 - accuracy_margin / 100) }} y disparar el UPSO a {{ lowest(upso)
      }}.
    it: In servizio normale l'uscita può scendere a {{ outlet * (1 - accuracy_margin / 100) }} e far scattare l'UPSO a {{
      lowest(upso) }}.
  Settings clear of the outlet:
    fr: Réglages à distance de la pression aval
    es: Tarados a distancia de la salida
    it: Tarature distanti dalla pressione di valle
  ? A setting of {{ or_else(monitor_set, or_else(opso, 0)) }} is within {{ assumed_lock_up }} of the outlet of {{ outlet }},
    and may be reached at no flow. Ask the maker for the lock-up class.
  : fr: Un réglage de {{ or_else(monitor_set, or_else(opso, 0)) }} est à moins de {{ assumed_lock_up }} de la pression aval
      de {{ outlet }}, et peut être atteint à débit nul. Demandez la classe de fermeture au fabricant.
    es: Un tarado de {{ or_else(monitor_set, or_else(opso, 0)) }} está a menos del {{ assumed_lock_up }} de la salida de {{
      outlet }}, y puede alcanzarse sin caudal. Pida la clase de cierre al fabricante.
    it: Una taratura di {{ or_else(monitor_set, or_else(opso, 0)) }} dista meno del {{ assumed_lock_up }} dall'uscita di {{
      outlet }}, e può essere raggiunta a portata nulla. Chiedere la classe di chiusura al costruttore.
  Accelerator clear of the monitor:
    fr: Accélérateur à distance du monitor
    es: Acelerador a distancia del monitor
    it: Acceleratore distante dal monitor
  ? While the monitor regulates, the outlet may reach {{ monitor_set * (1 + accuracy_margin / 100) }}, and open the accelerator
    at {{ accelerator_set }}.
  : fr: Quand le monitor régule, la pression aval peut atteindre {{ monitor_set * (1 + accuracy_margin / 100) }} et ouvrir
      l'accélérateur à {{ accelerator_set }}.
    es: Mientras el monitor regula, la salida puede llegar a {{ monitor_set * (1 + accuracy_margin / 100) }} y abrir el acelerador
      a {{ accelerator_set }}.
    it: Mentre il monitor regola, l'uscita può arrivare a {{ monitor_set * (1 + accuracy_margin / 100) }} e aprire l'acceleratore
      a {{ accelerator_set }}.
  OPSO clear of the monitor:
    fr: OPSO à distance du monitor
    es: OPSO a distancia del monitor
    it: OPSO distante dal monitor
  ? When the monitor locks up, the outlet may reach {{ monitor_set * (1 + lock_up_margin / 100) }}, and trip the OPSO at {{
    opso }}.
  : fr: À la fermeture du monitor, la pression aval peut atteindre {{ monitor_set * (1 + lock_up_margin / 100) }} et déclencher
      l'OPSO à {{ opso }}.
    es: Al cerrar el monitor, la salida puede llegar a {{ monitor_set * (1 + lock_up_margin / 100) }} y disparar el OPSO a
      {{ opso }}.
    it: Alla chiusura del monitor, l'uscita può arrivare a {{ monitor_set * (1 + lock_up_margin / 100) }} e far scattare l'OPSO
      a {{ opso }}.
  OPSO clear of the accelerator:
    fr: OPSO à distance de l'accélérateur
    es: OPSO a distancia del acelerador
    it: OPSO distante dall'acceleratore
  The OPSO at {{ opso }} may trip before the accelerator at {{ accelerator_set }} has acted.:
    fr: L'OPSO à {{ opso }} peut déclencher avant que l'accélérateur à {{ accelerator_set }} ait agi.
    es: El OPSO a {{ opso }} puede dispararse antes de que actúe el acelerador a {{ accelerator_set }}.
    it: L'OPSO a {{ opso }} può scattare prima che l'acceleratore a {{ accelerator_set }} sia intervenuto.
  Room for the monitor's setting:
    fr: Marge de réglage du monitor
    es: Margen para el tarado del monitor
    it: Margine per la taratura del monitor
  ? No monitor setting suits. To stay clear of lock-up it needs {{ least_monitor_set }}, but {{ most_monitor_set }} is {{
    monitor_held_by }}.
  : fr: Aucun réglage du monitor ne convient. Il faut {{ least_monitor_set }} pour dépasser la pression de fermeture, mais
      {{ most_monitor_set }} est {{ monitor_held_by }}.
    es: Ningún tarado del monitor sirve. Hacen falta {{ least_monitor_set }} para superar la presión de cierre, pero {{ most_monitor_set
      }} es {{ monitor_held_by }}.
    it: Nessuna taratura del monitor è adatta. Servono {{ least_monitor_set }} per superare la pressione di chiusura, ma {{
      most_monitor_set }} è {{ monitor_held_by }}.
  Room for the accelerator's setting:
    fr: Marge de réglage de l'accélérateur
    es: Margen para el tarado del acelerador
    it: Margine per la taratura dell'acceleratore
  ? No accelerator setting suits. To stay clear of the monitor it needs {{ least_accelerator_set }}, but {{ most_accelerator_set
    }} is {{ accelerator_held_by }}.
  : fr: Aucun réglage de l'accélérateur ne convient. Il faut {{ least_accelerator_set }} pour rester à distance du monitor,
      mais {{ most_accelerator_set }} est {{ accelerator_held_by }}.
    es: Ningún tarado del acelerador sirve. Hacen falta {{ least_accelerator_set }} para guardar distancia con el monitor,
      pero {{ most_accelerator_set }} es {{ accelerator_held_by }}.
    it: Nessuna taratura dell'acceleratore è adatta. Servono {{ least_accelerator_set }} per restare distanti dal monitor,
      ma {{ most_accelerator_set }} è {{ accelerator_held_by }}.
  Room for the OPSO's setting:
    fr: Marge de réglage de l'OPSO
    es: Margen para el tarado del OPSO
    it: Margine per la taratura dell'OPSO
  No OPSO setting suits. To avoid false trips it needs {{ least_opso }}, but {{ most_opso }} is {{ opso_held_by }}.:
    fr: Aucun réglage de l'OPSO ne convient. Il faut {{ least_opso }} pour éviter les déclenchements intempestifs, mais {{
      most_opso }} est {{ opso_held_by }}.
    es: Ningún tarado del OPSO sirve. Hacen falta {{ least_opso }} para evitar disparos intempestivos, pero {{ most_opso }}
      es {{ opso_held_by }}.
    it: Nessuna taratura dell'OPSO è adatta. Servono {{ least_opso }} per evitare scatti intempestivi, ma {{ most_opso }}
      è {{ opso_held_by }}.
  Monitor within the safety code:
    fr: Monitor dans la limite du code de sécurité
    es: Monitor dentro del código de seguridad
    it: Monitor entro la norma di sicurezza
  ? The monitor acts only at {{ lowest(monitor_set) }}. EN 12186 allows {{ en_top }} (TOP) for a downstream MOP of {{ downstream_mop
    }} ({{ downstream_mop_origin }}). The 2014 figures used were not checked against a copy.
  : fr: Le monitor n'agit qu'à {{ lowest(monitor_set) }}. L'EN 12186 admet {{ en_top }} (TOP) pour une MOP aval de {{ downstream_mop
      }} ({{ downstream_mop_origin }}). Les valeurs de 2014 utilisées n'ont pas été vérifiées sur un exemplaire.
    es: El monitor no actúa hasta {{ lowest(monitor_set) }}. La EN 12186 admite {{ en_top }} (TOP) para una MOP aguas abajo
      de {{ downstream_mop }} ({{ downstream_mop_origin }}). Las cifras de 2014 usadas no se han cotejado con un ejemplar.
    it: Il monitor interviene solo a {{ lowest(monitor_set) }}. La EN 12186 ammette {{ en_top }} (TOP) per una MOP a valle
      di {{ downstream_mop }} ({{ downstream_mop_origin }}). I valori del 2014 usati non sono stati verificati su una copia.
  OPSO within the safety code:
    fr: OPSO dans la limite du code de sécurité
    es: OPSO dentro del código de seguridad
    it: OPSO entro la norma di sicurezza
  ? The OPSO trips only at {{ lowest(opso) }}. EN 12186 allows {{ en_mip }} (MIP) for a downstream MOP of {{ downstream_mop
    }} ({{ downstream_mop_origin }}). The 2014 figures used were not checked against a copy.
  : fr: L'OPSO ne déclenche qu'à {{ lowest(opso) }}. L'EN 12186 admet {{ en_mip }} (MIP) pour une MOP aval de {{ downstream_mop
      }} ({{ downstream_mop_origin }}). Les valeurs de 2014 utilisées n'ont pas été vérifiées sur un exemplaire.
    es: El OPSO no dispara hasta {{ lowest(opso) }}. La EN 12186 admite {{ en_mip }} (MIP) para una MOP aguas abajo de {{
      downstream_mop }} ({{ downstream_mop_origin }}). Las cifras de 2014 usadas no se han cotejado con un ejemplar.
    it: L'OPSO scatta solo a {{ lowest(opso) }}. La EN 12186 ammette {{ en_mip }} (MIP) per una MOP a valle di {{ downstream_mop
      }} ({{ downstream_mop_origin }}). I valori del 2014 usati non sono stati verificati su una copia.
  ? The monitor acts only at {{ lowest(monitor_set) }}. 49 CFR 192 allows {{ us_limit }} for a downstream MAOP of {{ downstream_mop
    }} ({{ downstream_mop_origin }}).
  : fr: Le monitor n'agit qu'à {{ lowest(monitor_set) }}. Le 49 CFR 192 admet {{ us_limit }} pour une MAOP aval de {{ downstream_mop
      }} ({{ downstream_mop_origin }}).
    es: El monitor no actúa hasta {{ lowest(monitor_set) }}. El 49 CFR 192 admite {{ us_limit }} para una MAOP aguas abajo
      de {{ downstream_mop }} ({{ downstream_mop_origin }}).
    it: Il monitor interviene solo a {{ lowest(monitor_set) }}. Il 49 CFR 192 ammette {{ us_limit }} per una MAOP a valle
      di {{ downstream_mop }} ({{ downstream_mop_origin }}).
  ? The OPSO trips only at {{ lowest(opso) }}. 49 CFR 192 allows {{ us_limit }} for a downstream MAOP of {{ downstream_mop
    }} ({{ downstream_mop_origin }}).
  : fr: L'OPSO ne déclenche qu'à {{ lowest(opso) }}. Le 49 CFR 192 admet {{ us_limit }} pour une MAOP aval de {{ downstream_mop
      }} ({{ downstream_mop_origin }}).
    es: El OPSO no dispara hasta {{ lowest(opso) }}. El 49 CFR 192 admite {{ us_limit }} para una MAOP aguas abajo de {{ downstream_mop
      }} ({{ downstream_mop_origin }}).
    it: L'OPSO scatta solo a {{ lowest(opso) }}. Il 49 CFR 192 ammette {{ us_limit }} per una MAOP a valle di {{ downstream_mop
      }} ({{ downstream_mop_origin }}).
  Accelerator within the safety code:
    fr: Accélérateur dans la limite du code de sécurité
    es: Acelerador dentro del código de seguridad
    it: Acceleratore entro la norma di sicurezza
  ? The accelerator acts only at {{ lowest(accelerator_set) }}, when the outlet is already past the safety code's {{ opso_limit
    }}.
  : fr: L'accélérateur n'agit qu'à {{ lowest(accelerator_set) }}, quand la pression aval dépasse déjà la limite de {{ opso_limit
      }} du code de sécurité.
    es: El acelerador no actúa hasta {{ lowest(accelerator_set) }}, cuando la salida ya supera el límite de {{ opso_limit
      }} del código de seguridad.
    it: L'acceleratore interviene solo a {{ lowest(accelerator_set) }}, quando l'uscita supera già il limite di {{ opso_limit
      }} della norma di sicurezza.
  an accelerator should act before the limit is reached:
    fr: un accélérateur doit agir avant que la limite soit atteinte
    es: un acelerador debe actuar antes de alcanzar el límite
    it: un acceleratore deve intervenire prima che si raggiunga il limite
  The slam shut's OPSO and UPSO ranges are not published. {{ trip_question }}:
    fr: Les plages OPSO et UPSO du clapet de sécurité ne sont pas publiées. {{ trip_question }}
    es: Los rangos de OPSO y UPSO de la válvula de bloqueo no están publicados. {{ trip_question }}
    it: I campi OPSO e UPSO della valvola di blocco non sono pubblicati. {{ trip_question }}
  Wide open at {{ inlet_max }}, the regulator passes {{ wide_open_flow }}. {{ relief_advice }}:
    fr: Grand ouvert à {{ inlet_max }}, le régulateur débite {{ wide_open_flow }}. {{ relief_advice }}
    es: Totalmente abierto a {{ inlet_max }}, el regulador deja pasar {{ wide_open_flow }}. {{ relief_advice }}
    it: Tutto aperto a {{ inlet_max }}, il regolatore eroga {{ wide_open_flow }}. {{ relief_advice }}
  ? Wide open at {{ inlet_max }}, this build passes {{ wide_open_flow }}, and the bare regulator {{ bare_wide_open_flow }}.
    {{ relief_advice }}
  : fr: Grand ouvert à {{ inlet_max }}, cet ensemble débite {{ wide_open_flow }}, et le régulateur nu {{ bare_wide_open_flow
      }}. {{ relief_advice }}
    es: Totalmente abierto a {{ inlet_max }}, este conjunto deja pasar {{ wide_open_flow }}, y el regulador solo {{ bare_wide_open_flow
      }}. {{ relief_advice }}
    it: Tutto aperto a {{ inlet_max }}, questo insieme eroga {{ wide_open_flow }}, e il solo regolatore {{ bare_wide_open_flow
      }}. {{ relief_advice }}
  a proposal draws no warning:
    fr: une proposition ne suscite aucun avertissement
    es: una propuesta no provoca ningún aviso
    it: una proposta non genera alcun avviso
  'Added: {{ devices }}. {{ reason }}':
    fr: 'Ajouté : {{ devices }}. {{ reason }}'
    es: 'Añadido: {{ devices }}. {{ reason }}'
    it: 'Aggiunto: {{ devices }}. {{ reason }}'
  ? From {{ inlet_max }} to a downstream MOP of {{ downstream_mop }} ({{ downstream_mop_origin }}), EN 12186 asks for {{ en_devices_count
    }} (2014 figures, not checked against a copy).
  : fr: De {{ inlet_max }} à une MOP aval de {{ downstream_mop }} ({{ downstream_mop_origin }}), l'EN 12186 demande {{ en_devices_count
      }} (valeurs de 2014, non vérifiées sur un exemplaire).
    es: De {{ inlet_max }} a una MOP aguas abajo de {{ downstream_mop }} ({{ downstream_mop_origin }}), la EN 12186 pide {{
      en_devices_count }} (valores de 2014, no cotejados con un ejemplar).
    it: Da {{ inlet_max }} a una MOP di valle di {{ downstream_mop }} ({{ downstream_mop_origin }}), la EN 12186 richiede
      {{ en_devices_count }} (valori del 2014, non verificati su una copia).
  two safety devices:
    fr: deux dispositifs de sécurité
    es: dos dispositivos de seguridad
    it: due dispositivi di sicurezza
  a safety device:
    fr: un dispositif de sécurité
    es: un dispositivo de seguridad
    it: un dispositivo di sicurezza
  ? The inlet of {{ inlet_max }} can exceed the downstream MAOP of {{ downstream_mop }} ({{ downstream_mop_origin }}), so
    49 CFR 192 asks for a safety device.
  : fr: 'La pression amont de {{ inlet_max }} peut dépasser la MAOP aval de {{ downstream_mop }} ({{ downstream_mop_origin
      }}) : le 49 CFR 192 demande donc un dispositif de sécurité.'
    es: La entrada de {{ inlet_max }} puede superar la MAOP aguas abajo de {{ downstream_mop }} ({{ downstream_mop_origin
      }}), por lo que el 49 CFR 192 pide un dispositivo de seguridad.
    it: L'ingresso di {{ inlet_max }} può superare la MAOP di valle di {{ downstream_mop }} ({{ downstream_mop_origin }}),
      quindi il 49 CFR 192 richiede un dispositivo di sicurezza.
  Without it, the noise is above the limit of {{ noise_limit }}.:
    fr: Sans lui, le bruit dépasse la limite de {{ noise_limit }}.
    es: Sin él, el ruido supera el límite de {{ noise_limit }}.
    it: Senza, il rumore supera il limite di {{ noise_limit }}.
