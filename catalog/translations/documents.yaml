# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  Use one row for each regulator. Leave empty whatever you do not know.:
    fr: Une ligne par régulateur. Laissez vide ce que vous ne savez pas.
    es: Una fila por regulador. Deje vacío lo que no sepa.
    it: Una riga per regolatore. Lasciate vuoto ciò che non sapete.
  Medium, inlet pressure, outlet pressure and flow are enough for us to select one.:
    fr: Le fluide, les pressions amont et aval et le débit nous suffisent pour en choisir un.
    es: Nos bastan el fluido, las presiones de entrada y salida y el caudal para elegir uno.
    it: Ci bastano fluido, pressioni di ingresso e uscita e portata per sceglierne uno.
  'A number is in the unit of its header. Type another unit beside it if you prefer: 300 mbar, 5000 Nm³/h.':
    fr: 'Un nombre est dans l''unité de son en-tête. Ajoutez une autre unité si vous préférez : 300 mbar, 5000 Nm³/h.'
    es: 'Un número va en la unidad de su encabezado. Añada otra unidad si prefiere: 300 mbar, 5000 Nm³/h.'
    it: 'Un numero è nell''unità della sua intestazione. Aggiungete un''altra unità se preferite: 300 mbar, 5000 Nm³/h.'
  'Give each flow its unit: Sm³/h, Nm³/h or SCFH for gas, kg/h for steam, m³/h for liquid.':
    fr: 'Donnez son unité à chaque débit : Sm³/h, Nm³/h ou SCFH pour un gaz, kg/h pour la vapeur, m³/h pour un liquide.'
    es: 'Dé a cada caudal su unidad: Sm³/h, Nm³/h o SCFH para gas, kg/h para vapor, m³/h para líquido.'
    it: 'Indicate l''unità di ogni portata: Sm³/h, Nm³/h o SCFH per gas, kg/h per vapore, m³/h per liquidi.'
  Write “yes” to ask for an accessory of any model.:
    fr: Écrivez « oui » pour demander un accessoire, quel qu'en soit le modèle.
    es: Escriba «sí» para pedir un accesorio de cualquier modelo.
    it: Scrivete «sì» per chiedere un accessorio di qualsiasi modello.
  Enquiry:
    fr: Demande
    es: Consulta
    it: Richiesta
  Pressure regulator enquiry:
    fr: Demande de régulateurs de pression
    es: Consulta de reguladores de presión
    it: Richiesta di regolatori di pressione
  Red cells are part of an error, and yellow ones of a warning. Correct the file, and check it again.:
    fr: Les cellules rouges relèvent d'une erreur, les jaunes d'un avertissement. Corrigez le fichier et vérifiez-le de nouveau.
    es: Las celdas rojas son parte de un error y las amarillas de una advertencia. Corrija el archivo y verifíquelo de nuevo.
    it: Le celle rosse fanno parte di un errore, le gialle di un'avvertenza. Correggete il file e verificatelo di nuovo.
  Lines:
    fr: Lignes
    es: Líneas
    it: Righe
  'Catalog revision {{ revision }}. Brochure figures are not binding: the maker must confirm the configuration and the sizing before an order.':
    fr: 'Catalogue, révision {{ revision }}. Les valeurs des brochures ne sont pas contractuelles : le fabricant doit confirmer la configuration et le dimensionnement avant commande.'
    es: 'Catálogo, revisión {{ revision }}. Los valores de los folletos no son vinculantes: el fabricante debe confirmar la configuración y el dimensionamiento antes del pedido.'
    it: 'Catalogo, revisione {{ revision }}. I valori delle brochure non sono vincolanti: il costruttore deve confermare configurazione e dimensionamento prima dell''ordine.'
  Item:
    fr: Poste
    es: Ítem
    it: Pos.
  Tag:
    fr: Repère
    es: Etiqueta
    it: Sigla
  Qty:
    fr: Qté
    es: Cant.
    it: Q.tà
  Terms:
    fr: Conditions
    es: Condiciones
    it: Condizioni
  Please note:
    fr: À noter
    es: Tenga en cuenta
    it: Da notare
  'Partial weight: not published for every item':
    fr: 'Poids partiel : non publié pour tous les postes'
    es: 'Peso parcial: no publicado para todos los ítems'
    it: 'Peso parziale: non pubblicato per tutte le posizioni'
  Total weight:
    fr: Poids total
    es: Peso total
    it: Peso totale
  The order codes are ours. They are not the makers' part numbers.:
    fr: Les codes de commande sont les nôtres. Ce ne sont pas les références des fabricants.
    es: Los códigos de pedido son nuestros. No son las referencias de los fabricantes.
    it: I codici d'ordine sono nostri. Non sono i codici dei costruttori.
  Unit price:
    fr: Prix unitaire
    es: Precio unitario
    it: Prezzo unitario
  Amount:
    fr: Montant
    es: Importe
    it: Importo
  Customer:
    fr: Client
    es: Cliente
    it: Cliente
  Reference:
    fr: Référence
    es: Referencia
    it: Riferimento
  Currency:
    fr: Devise
    es: Moneda
    it: Valuta
  'Warnings on the sheet: {{ count }}':
    fr: 'Avertissements sur la fiche : {{ count }}'
    es: 'Advertencias en la hoja: {{ count }}'
    it: 'Avvertenze sulla scheda: {{ count }}'
  Completed by us:
    fr: Complété par nos soins
    es: Completado por nosotros
    it: Completato da noi
  Partial total, without the items on request:
    fr: Total partiel, hors postes sur demande
    es: Total parcial, sin los ítems a consultar
    it: Totale parziale, senza le posizioni su richiesta
  Total:
    fr: Total
    es: Total
    it: Totale
  This draft holds lines that cannot be ordered as they stand.:
    fr: Ce projet contient des lignes qui ne peuvent pas être commandées en l'état.
    es: Este borrador contiene líneas que no pueden pedirse tal como están.
    it: Questa bozza contiene righe che non si possono ordinare così come sono.
  Each amount is rounded half up to the currency's smallest unit, and totals add the rounded amounts.:
    fr: Chaque montant est arrondi à la plus petite unité de la devise, la moitié vers le haut, et les totaux additionnent les montants arrondis.
    es: Cada importe se redondea a la menor unidad de la moneda, la mitad hacia arriba, y los totales suman los importes redondeados.
    it: Ogni importo è arrotondato all'unità minima della valuta, la metà per eccesso, e i totali sommano gli importi arrotondati.
  Date:
    fr: Date
    es: Fecha
    it: Data
  Subtotal:
    fr: Sous-total
    es: Subtotal
    it: Subtotale
  Quotation:
    fr: Offre de prix
    es: Cotización
    it: Offerta
  Technical offer:
    fr: Offre technique
    es: Oferta técnica
    it: Offerta tecnica
  'Appendix: long texts in full':
    fr: 'Annexe : textes longs en entier'
    es: 'Anexo: textos largos completos'
    it: 'Appendice: testi lunghi per intero'
  Specification sheet:
    fr: Fiche technique
    es: Hoja de datos
    it: Scheda tecnica
  Order code:
    fr: Code de commande
    es: Código de pedido
    it: Codice d'ordine
  Read before ordering:
    fr: À lire avant de commander
    es: Leer antes de pedir
    it: Leggere prima di ordinare
  Sources:
    fr: Sources
    es: Fuentes
    it: Fonti
  Valid until:
    fr: Valable jusqu'au
    es: Válida hasta
    it: Valida fino al
  Discount {{ share }}:
    fr: Remise {{ share }}
    es: Descuento {{ share }}
    it: Sconto {{ share }}
  Tax {{ share }}:
    fr: Taxe {{ share }}
    es: Impuesto {{ share }}
    it: Imposta {{ share }}
  Discount:
    fr: Remise
    es: Descuento
    it: Sconto
  Draft:
    fr: Projet
    es: Borrador
    it: Bozza
  Duty {{ flow }} at {{ inlet }}; capacity {{ capacity }}; margin {{ margin }}.:
    fr: Service {{ flow }} à {{ inlet }} ; capacité {{ capacity }} ; marge {{ margin }}.
    es: Servicio {{ flow }} a {{ inlet }}; capacidad {{ capacity }}; margen {{ margin }}.
    it: Esercizio {{ flow }} a {{ inlet }}; capacità {{ capacity }}; margine {{ margin }}.
  '{{ unit }}, logarithmic scale':
    fr: '{{ unit }}, échelle logarithmique'
    es: '{{ unit }}, escala logarítmica'
    it: '{{ unit }}, scala logaritmica'
  Capacity against inlet pressure:
    fr: Capacité selon la pression amont
    es: Capacidad según la presión de entrada
    it: Capacità secondo la pressione di ingresso
  given:
    fr: indiqué
    es: indicado
    it: indicato
  device range:
    fr: plage de l'organe
    es: rango del dispositivo
    it: campo del dispositivo
  Set-point ladder:
    fr: Échelle des consignes
    es: Escala de ajustes
    it: Scala delle tarature
  Devices in flow order:
    fr: Organes dans le sens du débit
    es: Dispositivos en el sentido del flujo
    it: Dispositivi nel senso del flusso
  Inlet:
    fr: Amont
    es: Entrada
    it: Ingresso
  Inlet range:
    fr: Plage amont
    es: Rango de entrada
    it: Campo di ingresso
  Regulator:
    fr: Régulateur
    es: Regulador
    it: Regolatore
  'Coefficient cut: {{ name }}':
    fr: 'Réduction du coefficient : {{ name }}'
    es: 'Reducción del coeficiente: {{ name }}'
    it: 'Riduzione del coefficiente: {{ name }}'
  assumed:
    fr: supposé
    es: supuesto
    it: ipotizzato
  our choice:
    fr: notre choix
    es: elección nuestra
    it: nostra scelta
  required by the rules:
    fr: imposé par les règles
    es: exigido por las reglas
    it: imposto dalle regole
  Dimensions and weight:
    fr: Dimensions et poids
    es: Dimensiones y peso
    it: Dimensioni e peso
  Performance:
    fr: Performances
    es: Prestaciones
    it: Prestazioni
  Approvals:
    fr: Homologations
    es: Homologaciones
    it: Omologazioni
  Spring tables:
    fr: Tableaux des ressorts
    es: Tablas de resortes
    it: Tabelle delle molle
  '{{ text }}… (in full in the appendix)':
    fr: '{{ text }}… (en entier en annexe)'
    es: '{{ text }}… (completo en el anexo)'
    it: '{{ text }}… (per intero in appendice)'
  This line is {{ verdict }}, and cannot be ordered as it stands.:
    fr: Cette ligne ({{ verdict }}) ne peut pas être commandée en l'état.
    es: Esta línea ({{ verdict }}) no puede pedirse tal como está.
    it: Questa riga ({{ verdict }}) non si può ordinare così com'è.
  '{{ symbol }} by the brochure''s printed formula':
    fr: '{{ symbol }} selon la formule imprimée de la brochure'
    es: '{{ symbol }} según la fórmula impresa del folleto'
    it: '{{ symbol }} secondo la formula stampata della brochure'
  Engineering notes:
    fr: Notes techniques
    es: Notas técnicas
    it: Note tecniche
  Notes:
    fr: Notes
    es: Notas
    it: Note
  Process data:
    fr: Données de procédé
    es: Datos de proceso
    it: Dati di processo
  Configuration:
    fr: Configuration
    es: Configuración
    it: Configurazione
  '{{ symbol }} of the bare regulator':
    fr: '{{ symbol }} du régulateur nu'
    es: '{{ symbol }} sin accesorios'
    it: '{{ symbol }} senza accessori'
  '{{ symbol }} of this build':
    fr: '{{ symbol }} de cette version'
    es: '{{ symbol }} de esta versión'
    it: '{{ symbol }} di questa versione'
  Flow coefficient:
    fr: Coefficient de débit
    es: Coeficiente de caudal
    it: Coefficiente di portata
  Load:
    fr: Charge
    es: Carga
    it: Carico
  '{{ symbol }} required':
    fr: '{{ symbol }} requis'
    es: '{{ symbol }} requerido'
    it: '{{ symbol }} richiesto'
  range {{ range }}:
    fr: plage {{ range }}
    es: rango {{ range }}
    it: campo {{ range }}
  not given:
    fr: non indiqué
    es: no indicado
    it: non indicato
  Service:
    fr: Service
    es: Servicio
    it: Servizio
  Quantity:
    fr: Quantité
    es: Cantidad
    it: Quantità
  Family:
    fr: Famille
    es: Familia
    it: Famiglia
  critical flow:
    fr: régime critique
    es: régimen crítico
    it: regime critico
  subcritical flow:
    fr: régime sous-critique
    es: régimen subcrítico
    it: regime subcritico
  'Pressures are in bar absolute (Pdg: gauge), and flows are metric.':
    fr: 'Les pressions sont en bar absolus (Pdg : effectifs), et les débits sont métriques.'
    es: 'Las presiones van en bar absolutos (Pdg: manométricos) y los caudales son métricos.'
    it: 'Le pressioni sono in bar assoluti (Pdg: relativi) e le portate sono metriche.'
  None is published.:
    fr: Rien n'est publié.
    es: No hay nada publicado.
    it: Nulla è pubblicato.
  The capacity was not checked.:
    fr: La capacité n'a pas été vérifiée.
    es: No se verificó la capacidad.
    it: La capacità non è stata verificata.
  A text is too long for a spreadsheet's cell.:
    fr: Un texte est trop long pour une cellule de tableur.
    es: Un texto es demasiado largo para una celda.
    it: Un testo è troppo lungo per una cella.
  The logo must be a PNG or JPEG picture of at most 1 MB.:
    fr: Le logo doit être une image PNG ou JPEG d'au plus 1 Mo.
    es: El logotipo debe ser una imagen PNG o JPEG de hasta 1 MB.
    it: Il logo deve essere un'immagine PNG o JPEG di al massimo 1 MB.
  The field {{ name }} must hold named fields.:
    fr: Le champ {{ name }} doit contenir des champs nommés.
    es: El campo {{ name }} debe contener campos con nombre.
    it: Il campo {{ name }} deve contenere campi con nome.
  'New warning: {{ text }}':
    fr: 'Nouvel avertissement : {{ text }}'
    es: 'Nueva advertencia: {{ text }}'
    it: 'Nuova avvertenza: {{ text }}'
  The warning {{ rule }} no longer applies.:
    fr: L'avertissement {{ rule }} ne s'applique plus.
    es: La advertencia {{ rule }} ya no se aplica.
    it: L'avvertenza {{ rule }} non vale più.
  'These lines are not valid, so nothing is written:':
    fr: 'Ces lignes ne sont pas valides, rien n''est donc écrit :'
    es: 'Estas líneas no son válidas, así que no se escribe nada:'
    it: 'Queste righe non sono valide, quindi non si scrive nulla:'
  A quotation has from 1 to {{ limit }} lines.:
    fr: Une offre compte de 1 à {{ limit }} lignes.
    es: Una cotización tiene de 1 a {{ limit }} líneas.
    it: Un'offerta ha da 1 a {{ limit }} righe.
  The quotation is in {{ first }} and the price list in {{ second }}. Nothing is converted.:
    fr: L'offre est en {{ first }} et le tarif en {{ second }}. Rien n'est converti.
    es: La cotización está en {{ first }} y la lista de precios en {{ second }}. No se convierte nada.
    it: L'offerta è in {{ first }} e il listino in {{ second }}. Nulla viene convertito.
  Its capacity was {{ old }}, and is now {{ new }}.:
    fr: Sa capacité était de {{ old }}, elle est maintenant de {{ new }}.
    es: Su capacidad era {{ old }} y ahora es {{ new }}.
    it: La sua capacità era {{ old }} e ora è {{ new }}.
  It was quoted at {{ old }}, and the price list now gives {{ new }}.:
    fr: Le prix offert était {{ old }}, et le tarif donne maintenant {{ new }}.
    es: Se cotizó a {{ old }} y la lista da ahora {{ new }}.
    it: Il prezzo offerto era {{ old }} e il listino ora dà {{ new }}.
  It was quoted as {{ old }}, and is now {{ new }}.:
    fr: L'offre portait sur {{ old }}, et la ligne est maintenant {{ new }}.
    es: Se cotizó como {{ old }} y ahora es {{ new }}.
    it: Era offerta come {{ old }} e ora è {{ new }}.
  'Still to choose: {{ names }}.':
    fr: 'Reste à choisir : {{ names }}.'
    es: 'Falta elegir: {{ names }}.'
    it: 'Resta da scegliere: {{ names }}.'
  'A line that cannot be read cannot be saved: {{ text }}':
    fr: 'Une ligne illisible ne peut pas être enregistrée : {{ text }}'
    es: 'Una línea ilegible no puede guardarse: {{ text }}'
    it: 'Una riga illeggibile non può essere salvata: {{ text }}'
  It has format {{ found }}, and this release reads format 1.:
    fr: Le format est {{ found }}, et cette version lit le format 1.
    es: Tiene formato {{ found }}, y esta versión lee el formato 1.
    it: Ha formato {{ found }}, e questa versione legge il formato 1.
  Check report:
    fr: Rapport de vérification
    es: Informe de verificación
    it: Rapporto di verifica
