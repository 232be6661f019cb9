# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  This is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.:
    fr: Ce n'est pas du texte en UTF-8, UTF-16 ou Windows-1252. Enregistrez-le en UTF-8.
    es: No es texto en UTF-8, UTF-16 ni Windows-1252. Guárdelo en UTF-8.
    it: Non è testo in UTF-8, UTF-16 o Windows-1252. Salvatelo in UTF-8.
  the key “{{ key }}” is given twice:
    fr: la clé « {{ key }} » est donnée deux fois
    es: la clave «{{ key }}» aparece dos veces
    it: la chiave «{{ key }}» compare due volte
  '“{{ text }}” has no field name. Put a value with spaces in quotes: "{{ example }}".':
    fr: '« {{ text }} » n''a pas de nom de champ. Mettez entre guillemets une valeur à espaces : "{{ example }}".'
    es: '«{{ text }}» no tiene nombre de campo. Ponga entre comillas un valor con espacios: "{{ example }}".'
    it: '«{{ text }}» non ha nome di campo. Mettete tra virgolette un valore con spazi: "{{ example }}".'
  The field {{ name }} is given twice.:
    fr: Le champ {{ name }} est donné deux fois.
    es: El campo {{ name }} aparece dos veces.
    it: Il campo {{ name }} compare due volte.
  The cell holds a formula with no stored value. Open the file, and save it again.:
    fr: La cellule contient une formule sans valeur enregistrée. Ouvrez le fichier et enregistrez-le de nouveau.
    es: La celda contiene una fórmula sin valor guardado. Abra el archivo y guárdelo de nuevo.
    it: La cella contiene una formula senza valore salvato. Aprite il file e salvatelo di nuovo.
  The cell holds the error {{ text }}.:
    fr: La cellule contient l'erreur {{ text }}.
    es: La celda contiene el error {{ text }}.
    it: La cella contiene l'errore {{ text }}.
  A spreadsheet made it the date {{ text }}. It is read as {{ value }}.:
    fr: Un tableur en a fait la date {{ text }}. La valeur lue est {{ value }}.
    es: Una hoja de cálculo lo convirtió en la fecha {{ text }}. Se lee como {{ value }}.
    it: Un foglio di calcolo ne ha fatto la data {{ text }}. È letto come {{ value }}.
  The brochure has two names for {{ value }}, and this is the other one.:
    fr: La brochure a deux noms pour {{ value }}, et voici l'autre.
    es: El folleto tiene dos nombres para {{ value }}, y este es el otro.
    it: La brochure ha due nomi per {{ value }}, e questo è l'altro.
  'These words are not understood: {{ words }}.':
    fr: 'Ces mots ne sont pas compris : {{ words }}.'
    es: 'No se entienden estas palabras: {{ words }}.'
    it: 'Queste parole non sono comprese: {{ words }}.'
  “{{ one }}” says {{ first }}, but “{{ other }}” says {{ second }}.:
    fr: « {{ one }} » indique {{ first }}, mais « {{ other }} » indique {{ second }}.
    es: «{{ one }}» dice {{ first }}, pero «{{ other }}» dice {{ second }}.
    it: «{{ one }}» dice {{ first }}, ma «{{ other }}» dice {{ second }}.
  '{{ value }} is below a vacuum.':
    fr: '{{ value }} est sous le vide absolu.'
    es: '{{ value }} está por debajo del vacío.'
    it: '{{ value }} è sotto il vuoto assoluto.'
  '{{ value }} is below absolute zero.':
    fr: '{{ value }} est sous le zéro absolu.'
    es: '{{ value }} está bajo el cero absoluto.'
    it: '{{ value }} è sotto lo zero assoluto.'
  '{{ value }} is not between 0 and 100 %.':
    fr: '{{ value }} n''est pas entre 0 et 100 %.'
    es: '{{ value }} no está entre 0 y 100 %.'
    it: '{{ value }} non è tra 0 e 100 %.'
  'A flow cannot be negative: {{ value }}.':
    fr: 'Un débit ne peut pas être négatif : {{ value }}.'
    es: 'Un caudal no puede ser negativo: {{ value }}.'
    it: 'Una portata non può essere negativa: {{ value }}.'
  '{{ value }} is not a density relative to air or water.':
    fr: '{{ value }} n''est pas une densité par rapport à l''air ou à l''eau.'
    es: '{{ value }} no es una densidad relativa al aire o al agua.'
    it: '{{ value }} non è una densità relativa all''aria o all''acqua.'
  “{{ text }}” is read as {{ value }}. Check that this is meant.:
    fr: « {{ text }} » est lu comme {{ value }}. Vérifiez que c'est bien voulu.
    es: «{{ text }}» se lee como {{ value }}. Compruebe que es lo que se quiere.
    it: «{{ text }}» è letto come {{ value }}. Verificate che sia voluto.
  A flow of gas in plain {{ unit }} is taken at normal conditions (Nm³), the larger need.:
    fr: Un débit de gaz en simples {{ unit }} est pris aux conditions normales (Nm³), le besoin le plus grand.
    es: Un caudal de gas en {{ unit }} sin más se toma en condiciones normales (Nm³), la necesidad mayor.
    it: Una portata di gas in semplici {{ unit }} è presa in condizioni normali (Nm³), il fabbisogno maggiore.
  '{{ unit }} is not a unit for a flow of {{ medium }}.':
    fr: '{{ unit }} n''est pas une unité de débit pour ce fluide : {{ medium }}.'
    es: '{{ unit }} no es una unidad para un caudal de {{ medium }}.'
    it: '{{ unit }} non è un''unità per una portata di {{ medium }}.'
  '{{ value }} does not agree with the medium, {{ medium }}.':
    fr: '{{ value }} ne concorde pas avec le fluide, {{ medium }}.'
    es: '{{ value }} no concuerda con el fluido, {{ medium }}.'
    it: '{{ value }} non concorda con il fluido, {{ medium }}.'
  '{{ unit }} is the wrong kind of unit here.':
    fr: '{{ unit }} n''est pas le bon type d''unité ici.'
    es: '{{ unit }} no es el tipo de unidad que va aquí.'
    it: '{{ unit }} non è il tipo di unità che va qui.'
  Name the fluid, or give its relative density.:
    fr: Nommez le fluide, ou donnez sa densité relative.
    es: Nombre el fluido o dé su densidad relativa.
    it: Indicate il fluido o la sua densità relativa.
  The minimum, {{ low }}, is above the maximum, {{ high }}.:
    fr: Le minimum, {{ low }}, dépasse le maximum, {{ high }}.
    es: El mínimo, {{ low }}, supera el máximo, {{ high }}.
    it: Il minimo, {{ low }}, supera il massimo, {{ high }}.
  “{{ text }}” is neither yes nor no.:
    fr: « {{ text }} » n'est ni oui ni non.
    es: «{{ text }}» no es ni sí ni no.
    it: «{{ text }}» non è né sì né no.
  “{{ text }}” is a range, and one figure is needed.:
    fr: « {{ text }} » est une plage, et il faut une seule valeur.
    es: «{{ text }}» es un rango, y hace falta un solo valor.
    it: «{{ text }}» è un intervallo, e serve un solo valore.
  “{{ text }}” cannot be given beside a file.:
    fr: « {{ text }} » ne peut pas accompagner un fichier.
    es: «{{ text }}» no puede darse junto a un archivo.
    it: «{{ text }}» non può accompagnare un file.
  A repair does not belong to this file.:
    fr: Une correction n'appartient pas à ce fichier.
    es: Una corrección no pertenece a este archivo.
    it: Una correzione non appartiene a questo file.
  No column is headed “{{ name }}”.:
    fr: Aucune colonne n'a pour en-tête « {{ name }} ».
    es: Ninguna columna se titula «{{ name }}».
    it: Nessuna colonna è intestata «{{ name }}».
  A cell is too long, or the separator cannot be used.:
    fr: Une cellule est trop longue, ou le séparateur est inutilisable.
    es: Una celda es demasiado larga, o el separador no puede usarse.
    it: Una cella è troppo lunga, o il separatore non è utilizzabile.
  A quotation mark opens a cell, and nothing closes it.:
    fr: Un guillemet ouvre une cellule, et rien ne la ferme.
    es: Unas comillas abren una celda y nada la cierra.
    it: Le virgolette aprono una cella e nulla la chiude.
  How it was read:
    fr: Lecture du fichier
    es: Cómo se leyó
    it: Come è stato letto
  How to fill in:
    fr: Comment remplir
    es: Cómo completar
    it: Come compilare
  It is larger than {{ limit }} MB. Split it.:
    fr: Le fichier dépasse {{ limit }} Mo. Divisez-le.
    es: Supera {{ limit }} MB. Divídalo.
    it: Supera {{ limit }} MB. Dividetelo.
  It is empty.:
    fr: Le fichier est vide.
    es: Está vacío.
    it: È vuoto.
  No lines were found. Give a header row with names such as tag, family, inlet and outlet and a line below it, or name the columns with --map.:
    fr: Aucune ligne trouvée. Il faut une ligne d'en-têtes tels que repère, modèle, pression amont et pression aval, puis une ligne dessous ; ou nommez les colonnes avec --map.
    es: No se encontraron líneas. Hace falta una fila de encabezados como etiqueta, modelo, entrada y salida, y una línea debajo; o nombre las columnas con --map.
    it: Nessuna riga trovata. Serve una riga di intestazioni come sigla, modello, ingresso e uscita, e una riga sotto; oppure nominate le colonne con --map.
  'There is no sheet “{{ name }}”. There are: {{ names }}.':
    fr: 'Il n''y a pas de feuille « {{ name }} ». Il y a : {{ names }}.'
    es: 'No hay ninguna hoja «{{ name }}». Hay: {{ names }}.'
    it: 'Non c''è alcun foglio «{{ name }}». Ci sono: {{ names }}.'
  The column “{{ name }}” was not read.:
    fr: La colonne « {{ name }} » n'a pas été lue.
    es: No se leyó la columna «{{ name }}».
    it: La colonna «{{ name }}» non è stata letta.
  'Several columns give {{ name }}: {{ names }}.':
    fr: 'Plusieurs colonnes donnent {{ name }} : {{ names }}.'
    es: 'Varias columnas dan {{ name }}: {{ names }}.'
    it: 'Più colonne danno {{ name }}: {{ names }}.'
  The tag {{ tag }} is also used at {{ place }}.:
    fr: Le repère {{ tag }} sert aussi en {{ place }}.
    es: La etiqueta {{ tag }} se usa también en {{ place }}.
    it: La sigla {{ tag }} è usata anche in {{ place }}.
  It has more than {{ limit }} lines. Split it.:
    fr: Le fichier a plus de {{ limit }} lignes. Divisez-le.
    es: Tiene más de {{ limit }} líneas. Divídalo.
    it: Ha più di {{ limit }} righe. Dividetelo.
  It spans more than {{ limit }} cells. Delete what is not needed.:
    fr: Le fichier s'étend sur plus de {{ limit }} cellules. Supprimez l'inutile.
    es: Abarca más de {{ limit }} celdas. Borre lo que sobre.
    it: Si estende su più di {{ limit }} celle. Eliminate il superfluo.
  'Line {{ line }} is not JSON: {{ cause }}.':
    fr: 'La ligne {{ line }} n''est pas du JSON : {{ cause }}.'
    es: 'La línea {{ line }} no es JSON: {{ cause }}.'
    it: 'La riga {{ line }} non è JSON: {{ cause }}.'
  It holds no list of lines.:
    fr: Le fichier ne contient pas de liste de lignes.
    es: No contiene una lista de líneas.
    it: Non contiene un elenco di righe.
  A line is a set of fields, a code or a description.:
    fr: Une ligne est un ensemble de champs, un code ou une description.
    es: Una línea es un conjunto de campos, un código o una descripción.
    it: Una riga è un insieme di campi, un codice o una descrizione.
  it is too large, or nested too deeply:
    fr: trop grand, ou trop profondément imbriqué
    es: es demasiado grande o está demasiado anidado
    it: è troppo grande o troppo annidato
  The line has more cells than the header. A “{{ mark }}” in a value needs quotes around it.:
    fr: La ligne a plus de cellules que l'en-tête. Une valeur contenant « {{ mark }} » doit être entre guillemets.
    es: La línea tiene más celdas que el encabezado. Un valor con «{{ mark }}» debe ir entre comillas.
    it: La riga ha più celle dell'intestazione. Un valore con «{{ mark }}» va tra virgolette.
  It is too large once unpacked. Split it.:
    fr: Le fichier est trop grand une fois décompressé. Divisez-le.
    es: Es demasiado grande una vez descomprimido. Divídalo.
    it: È troppo grande una volta decompresso. Dividetelo.
  It is not an XLSX, XLS or ODS workbook.:
    fr: Ce n'est pas un classeur XLSX, XLS ou ODS.
    es: No es un libro XLSX, XLS ni ODS.
    it: Non è una cartella XLSX, XLS o ODS.
  Verdict:
    fr: Verdict
    es: Veredicto
    it: Esito
  Checked code:
    fr: Code vérifié
    es: Código verificado
    it: Codice verificato
  Findings:
    fr: Constats
    es: Hallazgos
    it: Rilievi
  There is no field “{{ name }}”.:
    fr: Il n'y a pas de champ « {{ name }} ».
    es: No existe el campo «{{ name }}».
    it: Non esiste il campo «{{ name }}».
  The field {{ name }} holds a list or a table, not a value.:
    fr: Le champ {{ name }} contient une liste ou un tableau, pas une valeur.
    es: El campo {{ name }} contiene una lista o una tabla, no un valor.
    it: Il campo {{ name }} contiene un elenco o una tabella, non un valore.
  “{{ text }}” is not a whole number up to a million.:
    fr: « {{ text }} » n'est pas un nombre entier jusqu'à un million.
    es: «{{ text }}» no es un número entero de hasta un millón.
    it: «{{ text }}» non è un numero intero fino a un milione.
  “{{ text }}” could be {{ small }} or {{ large }}. Write it without the mark, or say which mark is the decimal one (--decimal).:
    fr: « {{ text }} » peut valoir {{ small }} ou {{ large }}. Écrivez-le sans le signe, ou indiquez le signe décimal (--decimal).
    es: «{{ text }}» puede ser {{ small }} o {{ large }}. Escríbalo sin el signo o indique el signo decimal (--decimal).
    it: «{{ text }}» può essere {{ small }} o {{ large }}. Scrivetelo senza il segno o indicate il segno decimale (--decimal).
  “{{ text }}” is not a number.:
    fr: « {{ text }} » n'est pas un nombre.
    es: «{{ text }}» no es un número.
    it: «{{ text }}» non è un numero.
  No prices were found. A price list needs a column headed “price”.:
    fr: Aucun prix trouvé. Un tarif doit avoir une colonne « prix ».
    es: No se encontraron precios. La lista necesita una columna «precio».
    it: Nessun prezzo trovato. Un listino deve avere una colonna «prezzo».
  'The column “{{ name }}” cannot be used. The columns are: family, size, connection, option, value, price.':
    fr: 'La colonne « {{ name }} » est inutilisable. Les colonnes sont : famille, diamètre, raccordement, option, valeur, prix.'
    es: 'La columna «{{ name }}» no puede usarse. Las columnas son: familia, diámetro, conexión, opción, valor, precio.'
    it: 'La colonna «{{ name }}» non è utilizzabile. Le colonne sono: famiglia, diametro, connessione, opzione, valore, prezzo.'
  A row names a family for a base price, or an option for an adder.:
    fr: Une ligne nomme une famille pour un prix de base, ou une option pour un supplément.
    es: Una fila nombra una familia para un precio base, o una opción para un suplemento.
    it: Una riga indica una famiglia per un prezzo base, o un'opzione per un sovrapprezzo.
  This item already has another price.:
    fr: Cet article a déjà un autre prix.
    es: Este artículo ya tiene otro precio.
    it: Questo articolo ha già un altro prezzo.
  “{{ text }}” is not a price.:
    fr: « {{ text }} » n'est pas un prix.
    es: «{{ text }}» no es un precio.
    it: «{{ text }}» non è un prezzo.
  'It mixes currencies: {{ names }}.':
    fr: 'Le tarif mélange des devises : {{ names }}.'
    es: 'Mezcla monedas: {{ names }}.'
    it: 'Mescola valute: {{ names }}.'
  “{{ text }}” is not an option that takes an adder.:
    fr: « {{ text }} » n'est pas une option à supplément.
    es: «{{ text }}» no es una opción con suplemento.
    it: «{{ text }}» non è un'opzione con sovrapprezzo.
  'row {{ row }}: {{ text }}':
    fr: 'ligne {{ row }} : {{ text }}'
    es: 'fila {{ row }}: {{ text }}'
    it: 'riga {{ row }}: {{ text }}'
  The unit “{{ text }}” is not understood.:
    fr: L'unité « {{ text }} » n'est pas comprise.
    es: No se entiende la unidad «{{ text }}».
    it: L'unità «{{ text }}» non è compresa.
  The cell holds a date, {{ text }}. Format it as text, and type the figure again.:
    fr: La cellule contient une date, {{ text }}. Mettez-la au format texte et ressaisissez la valeur.
    es: La celda contiene una fecha, {{ text }}. Dele formato de texto y escriba el valor de nuevo.
    it: La cella contiene una data, {{ text }}. Formattatela come testo e riscrivete il valore.
  It is given twice, as {{ first }} and as {{ second }}.:
    fr: 'Donné deux fois : {{ first }} et {{ second }}.'
    es: 'Se da dos veces: {{ first }} y {{ second }}.'
    it: 'È indicato due volte: {{ first }} e {{ second }}.'
  '{{ place }}: not usable as YAML: {{ cause }}':
    fr: '{{ place }} : YAML inutilisable : {{ cause }}'
    es: '{{ place }}: YAML inutilizable: {{ cause }}'
    it: '{{ place }}: YAML inutilizzabile: {{ cause }}'
  the alias {{ name }} is not defined:
    fr: l'alias {{ name }} n'est pas défini
    es: el alias {{ name }} no está definido
    it: l'alias {{ name }} non è definito
  its aliases expand too far:
    fr: ses alias se développent trop
    es: sus alias se expanden demasiado
    it: i suoi alias si espandono troppo
  a key must be plain text:
    fr: une clé doit être du texte simple
    es: una clave debe ser texto simple
    it: una chiave deve essere testo semplice
  it holds more than one document:
    fr: il contient plus d'un document
    es: contiene más de un documento
    it: contiene più di un documento
  "“{{ text }}” could be a fraction or a range. Write 0.5 or 1..2.":
    fr: "« {{ text }} » peut être une fraction ou une plage. Écrivez 0,5 ou 1..2."
    es: "«{{ text }}» puede ser una fracción o un rango. Escriba 0,5 o 1..2."
    it: "«{{ text }}» può essere una frazione o un intervallo. Scrivere 0,5 oppure 1..2."
  "“{{ text }}” is not a currency code such as EUR.":
    fr: "« {{ text }} » n'est pas un code de devise tel que EUR."
    es: "«{{ text }}» no es un código de moneda como EUR."
    it: "«{{ text }}» non è un codice di valuta come EUR."
  "“{{ text }}” is not a date such as 2026-12-31.":
    fr: "« {{ text }} » n'est pas une date de la forme 2026-12-31."
    es: "«{{ text }}» no es una fecha como 2026-12-31."
    it: "«{{ text }}» non è una data come 2026-12-31."
  "The column “{{ name }}” has no unit, and the text around the table gives {{ units }}.":
    fr: "La colonne « {{ name }} » n'a pas d'unité, et le texte autour du tableau indique {{ units }}."
    es: "La columna «{{ name }}» no tiene unidad, y el texto junto a la tabla indica {{ units }}."
    it: "La colonna «{{ name }}» non ha unità, e il testo attorno alla tabella indica {{ units }}."
  "The column “{{ name }}” has no unit, though others have. Its bare numbers are read in {{ unit }}.":
    fr: "La colonne « {{ name }} » n'a pas d'unité, contrairement à d'autres. Ses nombres seuls sont lus en {{ unit }}."
    es: "La columna «{{ name }}» no tiene unidad, a diferencia de otras. Sus números sin unidad se leen en {{ unit }}."
    it: "La colonna «{{ name }}» non ha unità, a differenza di altre. I suoi numeri senza unità sono letti in {{ unit }}."
  See also the queries about the whole file, beside {{ name }}.:
    fr: Voir aussi les questions sur l'ensemble du fichier, en regard de {{ name }}.
    es: Véanse también las consultas sobre todo el archivo, junto a {{ name }}.
    it: Vedere anche i quesiti sull'intero file, accanto a {{ name }}.
  Its lines are sentences.:
    fr: Ses lignes sont des phrases.
    es: Sus líneas son frases.
    it: Le sue righe sono frasi.
  It is not an XLSX file.:
    fr: Ce n'est pas un fichier XLSX.
    es: No es un archivo XLSX.
    it: Non è un file XLSX.
  The workbook could not be kept intact, so this is a fresh copy of its cells. {{ cause }}:
    fr: 'Le classeur n''a pas pu être conservé tel quel : ceci est une copie de ses cellules. {{ cause }}'
    es: 'El libro no ha podido conservarse intacto: esta es una copia de sus celdas. {{ cause }}'
    it: 'La cartella non ha potuto essere conservata intatta: questa è una copia delle sue celle. {{ cause }}'
  Text:
    fr: Texte
    es: Texto
    it: Testo
  Unit of bare numbers, or remark:
    fr: Unité des nombres seuls, ou remarque
    es: Unidad de los números solos, u observación
    it: Unità dei numeri soli, o nota
  operating case:
    fr: cas de fonctionnement
    es: caso de operación
    it: caso operativo
  'struck out: “{{ text }}”':
    fr: 'barré : « {{ text }} »'
    es: 'tachado: «{{ text }}»'
    it: 'barrato: «{{ text }}»'
  'comment: “{{ text }}”':
    fr: 'commentaire : « {{ text }} »'
    es: 'comentario: «{{ text }}»'
    it: 'commento: «{{ text }}»'
  there is a query about it:
    fr: fait l'objet d'une question
    es: hay una consulta al respecto
    it: è oggetto di un quesito
  As received:
    fr: Tel que reçu
    es: Tal como se recibió
    it: Come ricevuto
  The sheet “{{ name }}” was not read as lines. What it says is held against those of the other sheets.:
    fr: La feuille « {{ name }} » n'a pas été lue comme des lignes. Son contenu est confronté à celles des autres feuilles.
    es: La hoja «{{ name }}» no se ha leído como líneas. Su contenido se contrasta con las de las demás hojas.
    it: Il foglio «{{ name }}» non è stato letto come righe. Il suo contenuto è confrontato con quelle degli altri fogli.
  another sheet was chosen:
    fr: une autre feuille a été choisie
    es: se ha elegido otra hoja
    it: è stato scelto un altro foglio
  a sheet of our own:
    fr: une de nos propres feuilles
    es: una hoja nuestra
    it: un nostro foglio
  The hidden sheet “{{ name }}” holds lines, and was not read. Are they to be quoted?:
    fr: La feuille masquée « {{ name }} » contient des lignes et n'a pas été lue. Faut-il les chiffrer ?
    es: La hoja oculta «{{ name }}» contiene líneas y no se ha leído. ¿Deben ofertarse?
    it: Il foglio nascosto «{{ name }}» contiene righe e non è stato letto. Vanno quotate?
  the sheet is hidden:
    fr: la feuille est masquée
    es: la hoja está oculta
    it: il foglio è nascosto
  The hidden sheet “{{ name }}” was not read.:
    fr: La feuille masquée « {{ name }} » n'a pas été lue.
    es: La hoja oculta «{{ name }}» no se ha leído.
    it: Il foglio nascosto «{{ name }}» non è stato letto.
  JSON and YAML are read only as files of their own. Save it, and read that.:
    fr: JSON et YAML ne sont lus que comme fichiers séparés. Enregistrez la pièce jointe, puis lisez-la.
    es: JSON y YAML solo se leen como archivos aparte. Guarde el adjunto y léalo.
    it: JSON e YAML si leggono solo come file a sé. Salvate l'allegato e leggetelo.
  Its values do not stand under their headers. Separate them with tabs.:
    fr: Ses valeurs ne sont pas alignées sous leurs en-têtes. Séparez-les par des tabulations.
    es: Sus valores no están bajo sus encabezados. Sepárelos con tabuladores.
    it: I suoi valori non sono sotto le rispettive intestazioni. Separateli con tabulazioni.
  A line has at most {{ limit }} cases.:
    fr: Une ligne compte au plus {{ limit }} cas.
    es: Una línea tiene como máximo {{ limit }} casos.
    it: Una riga ha al massimo {{ limit }} casi.
  Only the normal figure is given, and is taken as the highest. Is it?:
    fr: Seule la valeur normale est donnée, et elle est prise comme maximum. Est-ce exact ?
    es: Solo se da el valor normal, y se toma como máximo. ¿Es correcto?
    it: È dato solo il valore normale, preso come massimo. È corretto?
  ignored on request:
    fr: ignoré sur demande
    es: ignorado a petición
    it: ignorato su richiesta
  This was read from a PDF. Compare it with the original.:
    fr: Ceci a été lu dans un PDF. Comparez avec l'original.
    es: Esto se ha leído de un PDF. Compárelo con el original.
    it: Questo è stato letto da un PDF. Confrontatelo con l'originale.
  The quantity {{ text }} spans several lines. Is it for each, or in all?:
    fr: La quantité {{ text }} couvre plusieurs lignes. Vaut-elle pour chacune, ou au total ?
    es: La cantidad {{ text }} abarca varias líneas. ¿Es para cada una o en total?
    it: La quantità {{ text }} copre più righe. Vale per ciascuna o in totale?
  A comment says “{{ text }}”. Does it change the line?:
    fr: Un commentaire indique « {{ text }} ». Modifie-t-il la ligne ?
    es: Un comentario dice «{{ text }}». ¿Cambia la línea?
    it: Un commento dice «{{ text }}». Modifica la riga?
  “{{ text }}” was not fully understood. Please confirm what is required.:
    fr: « {{ text }} » n'a pas été entièrement compris. Merci de confirmer le besoin.
    es: «{{ text }}» no se ha entendido del todo. Confirme lo que se requiere.
    it: «{{ text }}» non è stato compreso del tutto. Confermate quanto richiesto.
  the answer of an earlier check:
    fr: la réponse d'une vérification antérieure
    es: la respuesta de una comprobación anterior
    it: la risposta di una verifica precedente
  not applicable:
    fr: sans objet
    es: no aplicable
    it: non applicabile
  left to the vendor:
    fr: laissé au choix du fournisseur
    es: a elección del proveedor
    it: a scelta del fornitore
  still open:
    fr: en attente
    es: pendiente
    it: in sospeso
  This line is hidden in the file, perhaps by a filter. Is it to be quoted?:
    fr: Cette ligne est masquée dans le fichier, peut-être par un filtre. Faut-il la chiffrer ?
    es: Esta línea está oculta en el archivo, quizá por un filtro. ¿Debe ofertarse?
    it: Questa riga è nascosta nel file, forse da un filtro. Va quotata?
  “{{ name }}” is hidden in the file, and was applied. Does it still hold?:
    fr: « {{ name }} » est masqué dans le fichier et a été pris en compte. Est-ce toujours valable ?
    es: «{{ name }}» está oculto en el archivo y se ha aplicado. ¿Sigue siendo válido?
    it: «{{ name }}» è nascosto nel file ed è stato applicato. È ancora valido?
  The struck-out “{{ text }}” was left out.:
    fr: Le texte barré « {{ text }} » a été écarté.
    es: Se ha omitido el texto tachado «{{ text }}».
    it: Il testo barrato «{{ text }}» è stato escluso.
  “{{ text }}” repeats the cell above, and there is none.:
    fr: « {{ text }} » renvoie à la cellule du dessus, qui n'existe pas.
    es: «{{ text }}» repite la celda de arriba, y no hay ninguna.
    it: «{{ text }}» ripete la cella sopra, che non c'è.
  “{{ text }}” is struck out, but not the rest of its line. Is the line withdrawn?:
    fr: « {{ text }} » est barré, mais pas le reste de sa ligne. La ligne est-elle annulée ?
    es: «{{ text }}» está tachado, pero no el resto de su línea. ¿Se anula la línea?
    it: «{{ text }}» è barrato, ma non il resto della riga. La riga è annullata?
  The field cases is a list, with the name, inlet, outlet and flow of each case.:
    fr: Le champ cases est une liste, avec name, inlet, outlet et flow pour chaque cas.
    es: El campo cases es una lista, con name, inlet, outlet y flow de cada caso.
    it: Il campo cases è un elenco, con name, inlet, outlet e flow di ogni caso.
  '“{{ text }}” has a note: “{{ note }}”. Does it change the line?':
    fr: '« {{ text }} » renvoie à une note : « {{ note }} ». Modifie-t-elle la ligne ?'
    es: '«{{ text }}» tiene una nota: «{{ note }}». ¿Cambia la línea?'
    it: '«{{ text }}» ha una nota: «{{ note }}». Modifica la riga?'
  “{{ text }}” points to a note that was not found. What does it say?:
    fr: « {{ text }} » renvoie à une note introuvable. Que dit-elle ?
    es: «{{ text }}» remite a una nota que no se ha encontrado. ¿Qué dice?
    it: «{{ text }}» rimanda a una nota non trovata. Che cosa dice?
  Row {{ row }} (“{{ text }}”):
    fr: La ligne {{ row }} (« {{ text }} »)
    es: La fila {{ row }} («{{ text }}»)
    it: La riga {{ row }} («{{ text }}»)
  'No lines were found that ask for a regulator: it is a blank form, or lists other things.':
    fr: 'Aucune ligne ne demande de régulateur : c''est un formulaire vierge, ou une liste d''autre chose.'
    es: 'Ninguna línea pide un regulador: es un formulario en blanco o una lista de otras cosas.'
    it: 'Nessuna riga richiede un regolatore: è un modulo vuoto o un elenco di altro.'
  '{{ place }} was left out: {{ reason }}.':
    fr: '{{ place }} a été écartée : {{ reason }}.'
    es: '{{ place }} se ha omitido: {{ reason }}.'
    it: '{{ place }} è stata esclusa: {{ reason }}.'
  No fluid is given, and the line above is for {{ medium }}. Is this one too?:
    fr: 'Aucun fluide n''est indiqué, et celui de la ligne précédente est : {{ medium }}. Est-ce le même ?'
    es: 'No se indica el fluido, y el de la línea anterior es: {{ medium }}. ¿Es el mismo?'
    it: 'Il fluido non è indicato, e quello della riga precedente è: {{ medium }}. È lo stesso?'
  not understood:
    fr: non compris
    es: no entendido
    it: non compreso
  Row {{ row }} has figures but no tag. Is it another case of {{ tag }}?:
    fr: La ligne {{ row }} a des valeurs mais pas de repère. Est-ce un autre cas de {{ tag }} ?
    es: La fila {{ row }} tiene valores pero no etiqueta. ¿Es otro caso de {{ tag }}?
    it: La riga {{ row }} ha dei valori ma nessuna sigla. È un altro caso di {{ tag }}?
  struck out:
    fr: texte barré
    es: texto tachado
    it: testo barrato
  applied:
    fr: pris en compte
    es: aplicado
    it: applicato
  carried as text:
    fr: repris comme texte
    es: conservado como texto
    it: riportato come testo
  structure:
    fr: structure
    es: estructura
    it: struttura
  left out:
    fr: écarté
    es: omitido
    it: escluso
  a total:
    fr: un total
    es: un total
    it: un totale
  '{{ name }} is marked “{{ text }}”. Please give the final value.':
    fr: '{{ name }} porte la mention « {{ text }} ». Merci d''indiquer la valeur définitive.'
    es: '{{ name }} figura como «{{ text }}». Indique el valor definitivo.'
    it: '{{ name }} riporta «{{ text }}». Indicate il valore definitivo.'
  The MOP of {{ text }} is taken as the highest inlet pressure. Is it upstream?:
    fr: La MOP de {{ text }} est prise comme pression amont maximale. Est-elle bien celle de l'amont ?
    es: La MOP de {{ text }} se toma como presión máxima de entrada. ¿Es la de aguas arriba?
    it: La MOP di {{ text }} è presa come pressione massima di ingresso. È quella di monte?
  The MOP of {{ text }} was not applied. Is it upstream or downstream?:
    fr: La MOP de {{ text }} n'a pas été prise en compte. Est-ce celle de l'amont ou de l'aval ?
    es: La MOP de {{ text }} no se ha aplicado. ¿Es la de aguas arriba o la de aguas abajo?
    it: La MOP di {{ text }} non è stata applicata. È quella di monte o di valle?
  The upstream MOP of {{ text }} was not applied. Can the inlet reach it?:
    fr: La MOP amont de {{ text }} n'a pas été prise en compte. La pression amont peut-elle l'atteindre ?
    es: La MOP aguas arriba de {{ text }} no se ha aplicado. ¿Puede alcanzarla la entrada?
    it: La MOP di monte di {{ text }} non è stata applicata. L'ingresso può raggiungerla?
  “{{ text }}” is figures on several lines of one cell.:
    fr: '« {{ text }} » : des nombres sur plusieurs lignes d''une même cellule.'
    es: «{{ text }}» son cifras en varias líneas de una misma celda.
    it: «{{ text }}» sono cifre su più righe di una stessa cella.
  “{{ text }}” has not been applied. Please confirm what is required.:
    fr: « {{ text }} » n'a pas été pris en compte. Merci de confirmer le besoin.
    es: «{{ text }}» no se ha aplicado. Confirme lo que se requiere.
    it: «{{ text }}» non è stato applicato. Confermate quanto richiesto.
  '“{{ name }}: {{ text }}” has not been applied. Please confirm what is required.':
    fr: '« {{ name }} : {{ text }} » n''a pas été pris en compte. Merci de confirmer le besoin.'
    es: '«{{ name }}: {{ text }}» no se ha aplicado. Confirme lo que se requiere.'
    it: '«{{ name }}: {{ text }}» non è stato applicato. Confermate quanto richiesto.'
  “{{ text }}” is not a pressure regulator:
    fr: « {{ text }} » n'est pas un régulateur de pression
    es: «{{ text }}» no es un regulador de presión
    it: «{{ text }}» non è un regolatore di pressione
  it is marked “{{ text }}”:
    fr: elle porte la mention « {{ text }} »
    es: figura como «{{ text }}»
    it: riporta «{{ text }}»
  A spreadsheet, Word, PDF, e-mail, CSV, JSON or YAML, up to {{ megabytes }} MB and {{ lines }} lines.:
    fr: Tableur, Word, PDF, e-mail, CSV, JSON ou YAML, jusqu'à {{ megabytes }} Mo et {{ lines }} lignes.
    es: Hoja de cálculo, Word, PDF, correo, CSV, JSON o YAML, hasta {{ megabytes }} MB y {{ lines }} líneas.
    it: Foglio di calcolo, Word, PDF, e-mail, CSV, JSON o YAML, fino a {{ megabytes }} MB e {{ lines }} righe.
  Or paste cells with their headers, or an e-mail:
    fr: Ou collez des cellules avec leurs en-têtes, ou un e-mail
    es: O pegue celdas con sus encabezados, o un correo
    it: Oppure incollate celle con le loro intestazioni, o un'e-mail
  Encoding:
    fr: Encodage
    es: Codificación
    it: Codifica
  “{{ tag }}” names several regulators, and no quantity is given. How many?:
    fr: « {{ tag }} » désigne plusieurs régulateurs, et aucune quantité n'est donnée. Combien en faut-il ?
    es: «{{ tag }}» designa varios reguladores y no se indica la cantidad. ¿Cuántos son?
    it: “{{ tag }}” indica più regolatori e la quantità non è data. Quanti sono?
  The total quantity is given as {{ total }}, but the lines add up to less. Which is right?:
    fr: La quantité totale indiquée est {{ total }}, mais la somme des lignes est inférieure. Laquelle est juste ?
    es: La cantidad total indicada es {{ total }}, pero las líneas suman menos. ¿Cuál es la correcta?
    it: La quantità totale indicata è {{ total }}, ma la somma delle righe è inferiore. Qual è quella giusta?
