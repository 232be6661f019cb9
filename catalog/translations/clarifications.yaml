# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  'To size the regulator, we still need: {{ names }}.':
    fr: 'Pour dimensionner le régulateur, il nous manque : {{ names }}.'
    es: 'Para dimensionar el regulador, nos falta: {{ names }}.'
    it: 'Per dimensionare il regolatore ci occorre ancora: {{ names }}.'
  You write “{{ words }}”. Please confirm exactly what is required.:
    fr: Vous indiquez « {{ words }} ». Merci de préciser votre besoin.
    es: Nos indican «{{ words }}». Les rogamos que precisen lo que se requiere.
    it: Indicate «{{ words }}». Vi preghiamo di precisare quanto richiesto.
  Item {{ number }}:
    fr: Poste {{ number }}
    es: Partida {{ number }}
    it: Posizione {{ number }}
  cell {{ cell }}:
    fr: cellule {{ cell }}
    es: celda {{ cell }}
    it: cella {{ cell }}
  '{{ text }} Please confirm what is meant.':
    fr: '{{ text }} Merci de préciser ce point.'
    es: '{{ text }} Les rogamos que lo aclaren.'
    it: '{{ text }} Vi preghiamo di chiarire questo punto.'
  “{{ text }}” could be {{ small }} or {{ large }}. Which is meant?:
    fr: « {{ text }} » peut valoir {{ small }} ou {{ large }}. Quelle est la bonne valeur ?
    es: «{{ text }}» puede ser {{ small }} o {{ large }}. ¿Cuál es el valor correcto?
    it: «{{ text }}» può essere {{ small }} o {{ large }}. Qual è il valore corretto?
  We have no figures for the fluid “{{ text }}”.:
    fr: Nous n'avons pas de données sur le fluide « {{ text }} ».
    es: No tenemos datos del fluido «{{ text }}».
    it: Non abbiamo dati sul fluido «{{ text }}».
  Items {{ numbers }}:
    fr: Postes {{ numbers }}
    es: Partidas {{ numbers }}
    it: Posizioni {{ numbers }}
  All items:
    fr: Tous les postes
    es: Todas las partidas
    it: Tutte le posizioni
  'See “{{ title }}”: {{ numbers }}.':
    fr: 'Voir « {{ title }} » : {{ numbers }}.'
    es: 'Véase «{{ title }}»: {{ numbers }}.'
    it: 'Vedere «{{ title }}»: {{ numbers }}.'
  Open points:
    fr: Points ouverts
    es: Puntos abiertos
    it: Punti aperti
  Clarifications and deviations:
    fr: Clarifications et écarts
    es: Aclaraciones y desviaciones
    it: Chiarimenti e deviazioni
  Deviation:
    fr: Écart
    es: Desviación
    it: Deviazione
  Certificate:
    fr: Certificat
    es: Certificado
    it: Certificato
  By others:
    fr: Hors fourniture
    es: Por terceros
    it: A cura di terzi
  Assumption:
    fr: Hypothèse
    es: Supuesto
    it: Ipotesi
  Our choice:
    fr: Notre choix
    es: Nuestra elección
    it: Nostra scelta
  Items:
    fr: Postes
    es: Partidas
    it: Posizioni
  Kind:
    fr: Nature
    es: Tipo
    it: Tipo
  Clarification:
    fr: Clarification
    es: Aclaración
    it: Chiarimento
  No downstream maximum operating pressure (MOP) is given, so we took the outlet pressure.:
    fr: La pression maximale de service (MOP) aval n'étant pas indiquée, nous avons retenu la pression aval.
    es: No se indica la presión máxima de operación (MOP) aguas abajo, por lo que tomamos la presión de salida.
    it: La pressione massima di esercizio (MOP) a valle non è indicata, quindi abbiamo assunto la pressione di uscita.
  No safety code is named, so we judged the overpressure protection by {{ code }}.:
    fr: Aucun code de sécurité n'étant indiqué, nous avons évalué la protection contre les surpressions selon {{ code }}.
    es: No se indica ningún código de seguridad, por lo que evaluamos la protección contra sobrepresión según {{ code }}.
    it: Non è indicata alcuna norma di sicurezza, quindi abbiamo valutato la protezione da sovrapressione secondo {{ code
      }}.
  'Where the enquiry left it open, we chose:':
    fr: 'Là où la demande laissait le choix, nous avons retenu :'
    es: 'Donde la consulta lo dejaba abierto, hemos elegido:'
    it: 'Dove la richiesta lasciava la scelta, abbiamo scelto:'
  'The duty or the equipment asked for also needs these, which are included:':
    fr: 'Le service ou le matériel demandé nécessite aussi ces éléments, qui sont inclus :'
    es: 'El servicio o el equipo solicitado requiere también estos elementos, que se incluyen:'
    it: 'Il servizio o l''apparecchio richiesto necessita anche di questi elementi, che sono inclusi:'
  'We propose these set points. Please confirm them with your order:':
    fr: 'Nous proposons ces réglages. Merci de les confirmer à la commande :'
    es: 'Proponemos estos tarados. Les rogamos que los confirmen con el pedido:'
    it: 'Proponiamo queste tarature. Vi preghiamo di confermarle con l''ordine:'
  'Asked: “{{ asked }}”. Offered: {{ offered }}. Please confirm what is required.':
    fr: 'Demandé : « {{ asked }} ». Proposé : {{ offered }}. Merci de confirmer le besoin.'
    es: 'Solicitado: «{{ asked }}». Ofertado: {{ offered }}. Confirme lo que se requiere.'
    it: 'Richiesto: «{{ asked }}». Offerto: {{ offered }}. Confermate quanto richiesto.'
  not included:
    fr: non inclus
    es: no incluido
    it: non incluso
  We fitted safety devices that were not asked for.:
    fr: Nous avons ajouté des dispositifs de sécurité qui n'étaient pas demandés.
    es: Hemos añadido dispositivos de seguridad que no se solicitaban.
    it: Abbiamo aggiunto dispositivi di sicurezza non richiesti.
  'These requirements were not checked, and the offer does not claim to meet them:':
    fr: 'Ces exigences n''ont pas été vérifiées, et l''offre ne prétend pas y satisfaire :'
    es: 'Estos requisitos no se han comprobado, y la oferta no declara cumplirlos:'
    it: 'Questi requisiti non sono stati verificati, e l''offerta non dichiara di soddisfarli:'
  'Not checked: {{ names }}.':
    fr: 'Non vérifié : {{ names }}.'
    es: 'No comprobado: {{ names }}.'
    it: 'Non verificato: {{ names }}.'
  Questions on your enquiry:
    fr: Questions sur votre demande
    es: Preguntas sobre su consulta
    it: Domande sulla vostra richiesta
  'Your enquiry: {{ name }}':
    fr: 'Votre demande : {{ name }}'
    es: 'Su consulta: {{ name }}'
    it: 'Vostra richiesta: {{ name }}'
  Dear Sir or Madam,:
    fr: Madame, Monsieur,
    es: 'Estimados señores:'
    it: Gentili Signori,
  Thank you for your enquiry. So that we can offer the right equipment, please help us with the following.:
    fr: Nous vous remercions de votre demande. Afin de vous proposer le matériel adapté, merci de nous préciser les points
      suivants.
    es: Les agradecemos su consulta. Para poder ofrecerles el equipo adecuado, les rogamos que nos aclaren lo siguiente.
    it: Vi ringraziamo per la richiesta. Per offrirvi l'apparecchio adatto, vi preghiamo di chiarire quanto segue.
  A short answer under each number is all that we need.:
    fr: Une courte réponse à chaque point nous suffit.
    es: Nos basta una breve respuesta a cada punto.
    it: È sufficiente una breve risposta a ogni punto.
  Thank you for your enquiry. We have no questions about it at present.:
    fr: Nous vous remercions de votre demande. Elle n'appelle pas de question de notre part pour le moment.
    es: Les agradecemos su consulta. Por el momento no tenemos ninguna pregunta.
    it: Vi ringraziamo per la richiesta. Al momento non abbiamo domande.
  Yours faithfully,:
    fr: Veuillez agréer nos salutations distinguées.
    es: Atentamente,
    it: Distinti saluti,
  A comment in your file says “{{ text }}”. Does it change what you need?:
    fr: Un commentaire de votre fichier indique « {{ text }} ». Modifie-t-il votre besoin ?
    es: Un comentario de su archivo dice «{{ text }}». ¿Cambia lo que necesitan?
    it: Un commento nel vostro file dice «{{ text }}». Modifica quanto vi occorre?
  '“{{ text }}” has a note: “{{ note }}”. Does it change what you need?':
    fr: '« {{ text }} » renvoie à une note : « {{ note }} ». Modifie-t-elle votre besoin ?'
    es: '«{{ text }}» tiene una nota: «{{ note }}». ¿Cambia lo que necesitan?'
    it: '«{{ text }}» ha una nota: «{{ note }}». Modifica quanto vi occorre?'
  No.:
    fr: N°
    es: N.º
    it: N.
  No. {{ number }}:
    fr: n° {{ number }}
    es: n.º {{ number }}
    it: n. {{ number }}
  None of our regulators can do this duty in one step. Please check the figures.:
    fr: Aucun de nos régulateurs ne peut assurer ce service en un seul étage. Merci de vérifier les valeurs.
    es: Ninguno de nuestros reguladores puede hacer este servicio en una sola etapa. Por favor, compruebe los valores.
    it: Nessuno dei nostri regolatori può svolgere questo servizio in un solo stadio. Vi preghiamo di verificare i valori.
  A heat input is turned into a flow by the gas's net heating value.:
    fr: Une puissance thermique est convertie en débit selon le PCI du gaz.
    es: Una potencia térmica se convierte en caudal según el PCI del gas.
    it: Una potenza termica è convertita in portata secondo il PCI del gas.
  A heat input is turned into a flow by the gas's gross heating value.:
    fr: Une puissance thermique est convertie en débit selon le PCS du gaz.
    es: Una potencia térmica se convierte en caudal según el PCS del gas.
    it: Una potenza termica è convertita in portata secondo il PCS del gas.
  'Asked: {{ family }}. Offered: that model with the safety devices that it needs.':
    fr: 'Demandé : {{ family }}. Proposé : ce modèle avec les dispositifs de sécurité nécessaires.'
    es: 'Solicitado: {{ family }}. Ofertado: ese modelo con los dispositivos de seguridad necesarios.'
    it: 'Richiesto: {{ family }}. Offerto: quel modello con i dispositivi di sicurezza necessari.'
