# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  “{{ text }}” does not link the line to a station. Is it part of one?:
    fr: « {{ text }} » ne rattache pas la ligne à un poste. En fait-elle partie ?
    es: «{{ text }}» no vincula la línea a una estación. ¿Forma parte de alguna?
    it: «{{ text }}» non collega la riga a una stazione. Ne fa parte?
  past four streams a larger regulator is the answer:
    fr: au-delà de quatre lignes, il faut un régulateur plus grand
    es: con más de cuatro líneas, conviene un regulador mayor
    it: oltre quattro linee serve un regolatore più grande
  streams are set apart by more than their accuracy band:
    fr: les consignes des lignes sont décalées de plus que leur plage de précision
    es: las consignas de las líneas se separan más que su banda de precisión
    it: le tarature delle linee distano più della loro banda di precisione
  two stages share the pressure ratio:
    fr: deux étages se partagent le rapport de pression
    es: dos etapas se reparten la relación de presiones
    it: due stadi si dividono il rapporto di pressione
  Flow shared by streams:
    fr: Débit réparti entre les lignes
    es: Caudal repartido entre las líneas
    it: Portata ripartita tra le linee
  The flow is shared by {{ streams }} working streams, so each regulator is checked for {{ flow_max }}.:
    fr: 'Le débit est réparti entre {{ streams }} lignes en service : chaque régulateur est vérifié pour {{ flow_max }}.'
    es: El caudal se reparte entre {{ streams }} líneas en servicio, así que cada regulador se comprueba para {{ flow_max
      }}.
    it: La portata è ripartita tra {{ streams }} linee in servizio, quindi ogni regolatore è verificato per {{ flow_max }}.
  working streams share the flow equally:
    fr: les lignes en service se partagent le débit à parts égales
    es: las líneas en servicio se reparten el caudal por igual
    it: le linee in servizio si dividono la portata in parti uguali
  ? A quantity of {{ quantity }} does not make whole stations of {{ streams }} streams, so the quantity of each stream is
    set to {{ count }}. How many stations are needed?
  : fr: 'Une quantité de {{ quantity }} ne donne pas des postes complets de {{ streams }} lignes : la quantité de chaque ligne
      est fixée à {{ count }}. Combien de postes faut-il ?'
    es: Una cantidad de {{ quantity }} no da estaciones completas de {{ streams }} líneas, así que la cantidad de cada línea
      se fija en {{ count }}. ¿Cuántas estaciones se necesitan?
    it: Una quantità di {{ quantity }} non dà stazioni complete di {{ streams }} linee, quindi la quantità di ogni linea è
      fissata a {{ count }}. Quante stazioni servono?
  'It avoids this: {{ reason }}':
    fr: 'Il évite ceci : {{ reason }}'
    es: 'Evita esto: {{ reason }}'
    it: 'Evita questo: {{ reason }}'
  ? The stages would share the pressure ratio evenly at {{ even }}, and the nearest round figure that leaves each a drop at
    the lowest inlet is taken.
  : fr: Les étages se partageraient également le rapport de pression à {{ even }} ; on retient la valeur ronde la plus proche
      qui laisse à chacun une chute de pression à la pression amont minimale.
    es: Las etapas se repartirían por igual la relación de presiones a {{ even }}; se toma el valor redondo más próximo que
      deja a cada una un salto de presión con la entrada mínima.
    it: Gli stadi si dividerebbero in parti uguali il rapporto di pressione a {{ even }}; si prende il valore tondo più vicino
      che lascia a ciascuno un salto di pressione con l'ingresso minimo.
  The stages would share the pressure ratio evenly at {{ even }}, but the regulators' limits favour another figure.:
    fr: Les étages se partageraient également le rapport de pression à {{ even }}, mais les limites des régulateurs font préférer
      une autre valeur.
    es: Las etapas se repartirían por igual la relación de presiones a {{ even }}, pero los límites de los reguladores aconsejan
      otro valor.
    it: Gli stadi si dividerebbero in parti uguali il rapporto di pressione a {{ even }}, ma i limiti dei regolatori fanno
      preferire un altro valore.
  No single regulator can do this duty as specified.:
    fr: Aucun régulateur seul ne peut assurer ce service tel qu'il est spécifié.
    es: Ningún regulador puede dar por sí solo este servicio tal como se especifica.
    it: Nessun regolatore può svolgere da solo questo servizio così come è specificato.
  The {{ count }} regulators that were asked for cannot do this duty.:
    fr: Les {{ count }} régulateurs demandés ne peuvent pas assurer ce service.
    es: Los {{ count }} reguladores solicitados no pueden dar este servicio.
    it: I {{ count }} regolatori richiesti non possono svolgere questo servizio.
  Parallel streams:
    fr: Lignes en parallèle
    es: Líneas en paralelo
    it: Linee in parallelo
  Two stages:
    fr: Deux étages
    es: Dos etapas
    it: Due stadi
  One regulator was asked for. No single one suits the duty, so a station of {{ offered }} is offered.:
    fr: 'Un seul régulateur était demandé. Aucun ne convient seul au service : un poste de {{ offered }} régulateurs est proposé.'
    es: Se solicitó un regulador. Ninguno es apto por sí solo para el servicio, así que se ofrece una estación de {{ offered
      }}.
    it: Era richiesto un regolatore. Nessuno è adatto da solo al servizio, quindi si offre una stazione di {{ offered }}.
  standby stream:
    fr: ligne de secours
    es: línea de reserva
    it: linea di riserva
  First stage:
    fr: Premier étage
    es: Primera etapa
    it: Primo stadio
  Second stage:
    fr: Second étage
    es: Segunda etapa
    it: Secondo stadio
  'Streams: {{ working }} working and {{ standby }} on standby.':
    fr: 'Lignes : {{ working }} en service et {{ standby }} en secours.'
    es: 'Líneas: {{ working }} en servicio y {{ standby }} de reserva.'
    it: 'Linee: {{ working }} in servizio e {{ standby }} di riserva.'
  'Working streams: {{ working }}.':
    fr: 'Lignes en service : {{ working }}.'
    es: 'Líneas en servicio: {{ working }}.'
    it: 'Linee in servizio: {{ working }}.'
  Each is sized for {{ flow }}.:
    fr: Chacune est dimensionnée pour {{ flow }}.
    es: Cada una se dimensiona para {{ flow }}.
    it: Ciascuna è dimensionata per {{ flow }}.
  They are set from {{ high }} down to {{ low }}, so that they open in turn (house rule).:
    fr: Leurs consignes vont de {{ high }} à {{ low }}, pour qu'elles s'ouvrent tour à tour (règle interne).
    es: Sus consignas van de {{ high }} a {{ low }}, para que abran por turno (regla interna).
    it: Le tarature vanno da {{ high }} a {{ low }}, perché si aprano in sequenza (regola interna).
  They feed one pipe, with an MOP taken as {{ mop }}.:
    fr: Elles alimentent une même canalisation, dont la MOP est prise égale à {{ mop }}.
    es: Alimentan una misma tubería, cuya MOP se toma como {{ mop }}.
    it: Alimentano un'unica tubazione, la cui MOP è assunta pari a {{ mop }}.
  The interstage pressure of {{ pressure }} gives pressure ratios of {{ first }} and {{ second }}.:
    fr: La pression intermédiaire de {{ pressure }} donne des rapports de pression de {{ first }} et {{ second }}.
    es: La presión intermedia de {{ pressure }} da relaciones de presión de {{ first }} y {{ second }}.
    it: La pressione intermedia di {{ pressure }} dà rapporti di pressione di {{ first }} e {{ second }}.
  The second stage is rated for the {{ rated }} that the first's protection lets through.:
    fr: Le second étage est prévu pour les {{ rated }} que laisse passer la protection du premier.
    es: La segunda etapa se diseña para los {{ rated }} que deja pasar la protección de la primera.
    it: Il secondo stadio è previsto per i {{ rated }} che la protezione del primo lascia passare.
  No device in the first stage limits a fault, so the second is rated for {{ rated }}.:
    fr: 'Aucun dispositif du premier étage ne limite un défaut : le second est donc prévu pour {{ rated }}.'
    es: Ningún dispositivo de la primera etapa limita un fallo, así que la segunda se diseña para {{ rated }}.
    it: Nessun dispositivo del primo stadio limita un guasto, quindi il secondo è previsto per {{ rated }}.
  first stage:
    fr: premier étage
    es: primera etapa
    it: primo stadio
  second stage:
    fr: second étage
    es: segunda etapa
    it: secondo stadio
  leading stream:
    fr: ligne principale
    es: línea principal
    it: linea principale
  working stream:
    fr: ligne en service
    es: línea en servicio
    it: linea in servizio
  Layout:
    fr: Disposition
    es: Disposición
    it: Disposizione
  Station:
    fr: Poste de détente
    es: Estación
    it: Stazione
  'Station: {{ kind }}':
    fr: 'Poste de détente : {{ kind }}'
    es: 'Estación: {{ kind }}'
    it: 'Stazione: {{ kind }}'
  'Station {{ name }}: {{ kind }} (items {{ numbers }})':
    fr: 'Poste de détente {{ name }} : {{ kind }} (postes {{ numbers }})'
    es: 'Estación {{ name }}: {{ kind }} (ítems {{ numbers }})'
    it: 'Stazione {{ name }}: {{ kind }} (pos. {{ numbers }})'
  'The station is not whole: of its {{ offered }} lines, this quotation has {{ count }}.':
    fr: 'Le poste de détente est incomplet : sur ses {{ offered }} articles, cette offre en contient {{ count }}.'
    es: 'La estación está incompleta: de sus {{ offered }} ítems, esta cotización contiene {{ count }}.'
    it: 'La stazione è incompleta: delle sue {{ offered }} voci, questa offerta ne contiene {{ count }}.'
  Interstage:
    fr: Intermédiaire
    es: Intermedia
    it: Interstadio
  'Stations: {{ count }}':
    fr: 'Postes de détente : {{ count }}'
    es: 'Estaciones: {{ count }}'
    it: 'Stazioni: {{ count }}'
  It has a price, and the other is on request.:
    fr: Il a un prix, et l'autre est sur demande.
    es: Tiene precio, y el otro es a consultar.
    it: Ha un prezzo, mentre l'altro è su richiesta.
  No single regulator can do this.:
    fr: Aucun régulateur seul ne convient.
    es: Ningún regulador solo puede hacerlo.
    it: Nessun regolatore da solo è adatto.
  The whole flow comes at {{ outlet }}.:
    fr: Le débit total est obtenu à {{ outlet }}.
    es: El caudal total se obtiene a {{ outlet }}.
    it: La portata totale si ottiene a {{ outlet }}.
  They trip at one pressure, so one fault may stop all, unless non-return valves keep them apart.:
    fr: 'Elles déclenchent à la même pression : un seul défaut peut toutes les arrêter, sauf si des clapets anti-retour les
      séparent.'
    es: Disparan a la misma presión, por lo que un fallo puede parar todas, salvo que las separen válvulas de retención.
    it: 'Intervengono alla stessa pressione: un solo guasto può fermarle tutte, se non sono separate da valvole di ritegno.'
  The streams that were asked for make {{ asked }} regulators. The duty needs a station of {{ offered }}.:
    fr: Les lignes demandées font {{ asked }} régulateurs. Le service exige un poste de {{ offered }}.
    es: Las líneas pedidas suman {{ asked }} reguladores. El servicio exige una estación de {{ offered }}.
    it: Le linee richieste fanno {{ asked }} regolatori. Il servizio richiede una stazione da {{ offered }}.
  This flow needs at least {{ count }} working streams, or a larger regulator.:
    fr: Ce débit demande au moins {{ count }} lignes en service, ou un régulateur plus grand.
    es: Este caudal necesita al menos {{ count }} líneas en servicio, o un regulador mayor.
    it: Questa portata richiede almeno {{ count }} linee in servizio, o un regolatore più grande.
  This duty can be done if the gas is preheated to {{ temperature }}. Give that temperature.:
    fr: Ce service est possible si le gaz est réchauffé à {{ temperature }}. Indiquez cette température.
    es: Este servicio es posible si el gas se precalienta a {{ temperature }}. Indique esa temperatura.
    it: Questo servizio è possibile se il gas è preriscaldato a {{ temperature }}. Indicare tale temperatura.
  ? 'Without its silencer, noise is estimated at {{ noise_range }}. To meet {{ noise_limit }}, up to {{ noise_max - noise_limit
    }} must come off. The silencer''s effect is not published: ask the maker. Taken: bare pipe, Fd {{ noise_fd }}.'
  : fr: 'Sans son silencieux, le bruit est estimé de {{ noise_range }}. Pour tenir {{ noise_limit }}, il faut gagner jusqu''à
      {{ noise_max - noise_limit }}. L''effet du silencieux n''est pas publié : consultez le fabricant. Hypothèses : tuyauterie
      nue, Fd {{ noise_fd }}.'
    es: 'Sin su silenciador, el ruido se estima en {{ noise_range }}. Para cumplir {{ noise_limit }}, hay que reducir hasta
      {{ noise_max - noise_limit }}. El efecto del silenciador no está publicado: consulte al fabricante. Supuestos: tubería
      desnuda, Fd {{ noise_fd }}.'
    it: 'Senza il silenziatore, il rumore è stimato in {{ noise_range }}. Per rispettare {{ noise_limit }}, occorre abbattere
      fino a {{ noise_max - noise_limit }}. L''effetto del silenziatore non è pubblicato: chiedere al costruttore. Ipotesi:
      tubazione nuda, Fd {{ noise_fd }}.'
  'The offer relies on safety devices that others provide, which were not checked: {{ external_protection }}.':
    fr: 'L''offre compte sur des dispositifs de sécurité hors fourniture, qui n''ont pas été vérifiés : {{ external_protection
      }}.'
    es: 'La oferta cuenta con dispositivos de seguridad de terceros, que no se han comprobado: {{ external_protection }}.'
    it: 'L''offerta conta su dispositivi di sicurezza di terzi, che non sono stati verificati: {{ external_protection }}.'
  what others supply is theirs to size and set:
    fr: ce que d'autres fournissent est dimensionné et réglé par eux
    es: lo que suministran terceros lo dimensionan y ajustan ellos
    it: ciò che forniscono terzi è dimensionato e tarato da loro
