# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  What was sent could not be understood. Reload the page and try again.:
    fr: L'envoi n'a pas pu être compris. Rechargez la page et réessayez.
    es: No se ha podido entender lo enviado. Recargue la página e inténtelo de nuevo.
    it: I dati inviati non sono stati compresi. Ricaricare la pagina e riprovare.
  There is no page at this address. The link may be mistyped or cut short.:
    fr: Il n'y a pas de page à cette adresse. Le lien est peut-être mal saisi ou tronqué.
    es: No hay ninguna página en esta dirección. Puede que el enlace esté mal escrito o cortado.
    it: Non c'è nessuna pagina a questo indirizzo. Il link potrebbe essere errato o troncato.
  This address cannot be opened in this way. Go back, and use the page's own buttons.:
    fr: Cette adresse ne s'ouvre pas ainsi. Revenez en arrière et utilisez les boutons de la page.
    es: Esta dirección no se puede abrir así. Vuelva atrás y use los botones de la página.
    it: Questo indirizzo non si apre in questo modo. Tornare indietro e usare i pulsanti della pagina.
  The server met a fault of its own. Try again, and if it happens again tell whoever runs the server.:
    fr: Le serveur a rencontré une erreur interne. Réessayez et, si cela se reproduit, prévenez son responsable.
    es: El servidor ha tenido un fallo interno. Inténtelo de nuevo y, si se repite, avise a su responsable.
    it: Il server ha avuto un errore interno. Riprovare e, se si ripete, avvisare chi lo gestisce.
  Page not found:
    fr: Page introuvable
    es: Página no encontrada
    it: Pagina non trovata
  Something went wrong:
    fr: Une erreur s'est produite
    es: Algo ha fallado
    it: Si è verificato un errore
  This could not be done:
    fr: Opération impossible
    es: No se ha podido hacer
    it: Operazione non riuscita
  Go to the start page:
    fr: Aller à l'accueil
    es: Ir a la página de inicio
    it: Vai alla pagina iniziale
  This Host name is not served. Whoever starts the server can allow it.:
    fr: Ce nom d'hôte n'est pas servi. La personne qui démarre le serveur peut l'autoriser.
    es: Este nombre de host no se atiende. Quien inicia el servidor puede permitirlo.
    it: Questo nome host non è servito. Chi avvia il server può consentirlo.
  'This is too large: the server takes at most {{ size }} MB at a time.':
    fr: 'C''est trop volumineux : le serveur accepte au plus {{ size }} Mo à la fois.'
    es: 'Es demasiado grande: el servidor admite como máximo {{ size }} MB cada vez.'
    it: 'È troppo grande: il server accetta al massimo {{ size }} MB per volta.'
  Selection can make the open choices for you.:
    fr: La sélection peut faire les choix restants pour vous.
    es: La selección puede elegir por usted lo que falta.
    it: La selezione può completare le scelte aperte.
  “{{ text }}” could be {{ small }} or {{ large }}. Write it without the mark, or say which mark is the decimal one.:
    fr: « {{ text }} » peut valoir {{ small }} ou {{ large }}. Écrivez-le sans le signe, ou indiquez le signe décimal.
    es: «{{ text }}» puede ser {{ small }} o {{ large }}. Escríbalo sin el signo o indique el signo decimal.
    it: «{{ text }}» può essere {{ small }} o {{ large }}. Scrivetelo senza il segno o indicate il segno decimale.
  No lines were found. Give a header row with names such as tag, family, inlet and outlet and a line below it.:
    fr: Aucune ligne trouvée. Il faut une ligne d'en-têtes tels que repère, modèle, pression amont et pression aval, puis
      une ligne dessous.
    es: No se encontraron líneas. Hace falta una fila de encabezados como etiqueta, modelo, entrada y salida, y una línea
      debajo.
    it: Nessuna riga trovata. Serve una riga di intestazioni come sigla, modello, ingresso e uscita, e una riga sotto.
  Some characters could not be read, and are shown as �. Save the file as UTF-8.:
    fr: Certains caractères n'ont pas pu être lus et sont remplacés par �. Enregistrez le fichier en UTF-8.
    es: Algunos caracteres no se han podido leer y se muestran como �. Guarde el archivo en UTF-8.
    it: Alcuni caratteri non sono leggibili e sono mostrati come �. Salvate il file in UTF-8.
  No revision follows “{{ text }}”. Name the new one.:
    fr: Aucune révision ne suit « {{ text }} ». Nommez la nouvelle.
    es: Ninguna revisión sigue a «{{ text }}». Indique la nueva.
    it: Nessuna revisione segue «{{ text }}». Indicare quella nuova.
  It cannot be read. It may be damaged, or have a password. Ask for another copy.:
    fr: Il est illisible. Il est peut-être endommagé ou protégé par un mot de passe. Demandez-en une autre copie.
    es: No se puede leer. Puede estar dañado o tener contraseña. Pida otra copia.
    it: Non è leggibile. Può essere danneggiato o protetto da password. Chiederne un'altra copia.
  It is not built in the usual way.:
    fr: Sa structure est inhabituelle.
    es: Su estructura no es la habitual.
    it: La sua struttura è insolita.
  Line {{ line }} is not JSON.:
    fr: La ligne {{ line }} n'est pas du JSON.
    es: La línea {{ line }} no es JSON.
    it: La riga {{ line }} non è JSON.
  '{{ place }}: not usable as YAML.':
    fr: '{{ place }} : inutilisable en YAML.'
    es: '{{ place }}: no es utilizable como YAML.'
    it: '{{ place }}: non utilizzabile come YAML.'
  The saved record of what was quoted is damaged. Open another copy of the file.:
    fr: L'enregistrement de ce qui a été chiffré est endommagé. Ouvrez une autre copie du fichier.
    es: El registro de lo ofertado está dañado. Abra otra copia del archivo.
    it: La registrazione di quanto offerto è danneggiata. Aprire un'altra copia del file.
  Alternative:
    fr: Variante
    es: Alternativa
    it: Alternativa
  Queries:
    fr: Questions
    es: Consultas
    it: Quesiti
  Temperature:
    fr: Température
    es: Temperatura
    it: Temperatura
  Figures between two rows are interpolated.:
    fr: Entre deux lignes, les valeurs sont interpolées.
    es: Entre dos filas, los valores se interpolan.
    it: Tra due righe, i valori sono interpolati.
  Dimensions:
    fr: Dimensions
    es: Dimensiones
    it: Dimensioni
  Forbidden combinations:
    fr: Combinaisons interdites
    es: Combinaciones prohibidas
    it: Combinazioni vietate
  Allowed combinations:
    fr: Combinaisons permises
    es: Combinaciones permitidas
    it: Combinazioni ammesse
  above that:
    fr: au-delà
    es: por encima
    it: oltre
  at most {{ value }}:
    fr: au plus {{ value }}
    es: como máximo {{ value }}
    it: al massimo {{ value }}
  Dimension:
    fr: Cote
    es: Cota
    it: Quota
  any:
    fr: indifférent
    es: cualquiera
    it: qualsiasi
  The catalog has no family “{{ name }}”. Choose one of these.:
    fr: Le catalogue n'a pas de famille « {{ name }} ». Choisissez l'une de celles-ci.
    es: El catálogo no tiene la familia «{{ name }}». Elija una de estas.
    it: Il catalogo non ha la famiglia «{{ name }}». Sceglierne una tra queste.
  Characteristic:
    fr: Caractéristique
    es: Característica
    it: Caratteristica
  Value:
    fr: Valeur
    es: Valor
    it: Valore
  Source:
    fr: Source
    es: Fuente
    it: Fonte
  Each rule is shown with what it says when it applies. Brackets stand for what depends on the line.:
    fr: Chaque règle est suivie de ce qu'elle dit quand elle s'applique. Les crochets remplacent ce qui dépend de la ligne.
    es: Cada regla se muestra con lo que dice cuando se aplica. Los corchetes sustituyen a lo que depende de la línea.
    it: Ogni regola è mostrata con ciò che dice quando si applica. Le parentesi quadre stanno per ciò che dipende dalla riga.
  Expression:
    fr: Expression
    es: Expresión
    it: Espressione
  pressure:
    fr: pression
    es: presión
    it: pressione
  temperature:
    fr: température
    es: temperatura
    it: temperatura
