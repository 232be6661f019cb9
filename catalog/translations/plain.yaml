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
