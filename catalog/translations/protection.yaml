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
    fr: un moniteur et un clapet de sécurité comptent chacun pour un dispositif de sécurité
    es: un monitor y una válvula de seguridad por corte cuentan cada uno como un dispositivo de seguridad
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
  ? 'Overpressure: from {{ inlet_max }} to a downstream MOP of {{ downstream_mop }} ({{ downstream_mop_origin }}), EN 12186
    asks for {{ en_devices_reason }}. Slam shuts and monitors provided: {{ safety_devices }}. The 2014 figures used were not
    checked against a copy.'
  : fr: 'Surpression : de {{ inlet_max }} à une MOP aval de {{ downstream_mop }} ({{ downstream_mop_origin }}), l''EN 12186
      demande {{ en_devices_reason }}. Clapets de sécurité et moniteurs prévus : {{ safety_devices }}. Les valeurs de 2014
      utilisées n''ont pas été vérifiées sur un exemplaire.'
    es: 'Sobrepresión: de {{ inlet_max }} a una MOP aguas abajo de {{ downstream_mop }} ({{ downstream_mop_origin }}), la
      EN 12186 pide {{ en_devices_reason }}. Válvulas de corte y monitores previstos: {{ safety_devices }}. Las cifras de
      2014 usadas no se han cotejado con un ejemplar.'
    it: 'Sovrapressione: da {{ inlet_max }} a una MOP a valle di {{ downstream_mop }} ({{ downstream_mop_origin }}), la EN
      12186 richiede {{ en_devices_reason }}. Valvole di blocco e monitor previsti: {{ safety_devices }}. I valori del 2014
      usati non sono stati verificati su una copia.'
  ? 'Overpressure: the inlet of {{ inlet_max }} can exceed the downstream MAOP of {{ downstream_mop }} ({{ downstream_mop_origin
    }}), so 49 CFR 192 asks for a safety device. No slam shut or monitor is provided.'
  : fr: 'Surpression : la pression amont de {{ inlet_max }} peut dépasser la MAOP aval de {{ downstream_mop }} ({{ downstream_mop_origin
      }}), donc le 49 CFR 192 demande un dispositif de sécurité. Aucun clapet de sécurité ni moniteur n''est prévu.'
    es: 'Sobrepresión: la entrada de {{ inlet_max }} puede superar la MAOP aguas abajo de {{ downstream_mop }} ({{ downstream_mop_origin
      }}), por lo que el 49 CFR 192 pide un dispositivo de seguridad. No se prevé válvula de corte ni monitor.'
    it: 'Sovrapressione: la pressione di monte di {{ inlet_max }} può superare la MAOP a valle di {{ downstream_mop }} ({{
      downstream_mop_origin }}), quindi il 49 CFR 192 richiede un dispositivo di sicurezza. Non è prevista alcuna valvola
      di blocco né un monitor.'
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
