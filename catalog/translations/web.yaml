# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  pasted cells:
    fr: cellules collées
    es: celdas pegadas
    it: celle incollate
  ignore it:
    fr: l'ignorer
    es: ignorarla
    it: ignorarla
  default:
    fr: par défaut
    es: por defecto
    it: predefinito
  Read as {{ value }}:
    fr: Lu comme {{ value }}
    es: Leído como {{ value }}
    it: Letto come {{ value }}
  maker not named:
    fr: fabricant non nommé
    es: fabricante no indicado
    it: costruttore non indicato
  'Configurations: {{ count }}':
    fr: 'Configurations : {{ count }}'
    es: 'Configuraciones: {{ count }}'
    it: 'Configurazioni: {{ count }}'
  Configure:
    fr: Configurer
    es: Configurar
    it: Configura
  not possible:
    fr: impossible
    es: no es posible
    it: non possibile
  No change of hardware allows this choice with this duty.:
    fr: Aucun changement de matériel ne permet ce choix pour ce service.
    es: Ningún cambio de equipo permite esta elección con este servicio.
    it: Nessuna modifica dell'apparecchio consente questa scelta con questo esercizio.
  Take the choice back:
    fr: Annuler ce choix
    es: Deshacer la elección
    it: Annulla la scelta
  Paste an order code:
    fr: Coller un code de commande
    es: Pegar un código de pedido
    it: Incolla un codice d'ordine
  Options:
    fr: Options
    es: Opciones
    it: Opzioni
  Update:
    fr: Actualiser
    es: Actualizar
    it: Aggiorna
  Clear:
    fr: Effacer
    es: Borrar
    it: Azzera
  Result:
    fr: Résultat
    es: Resultado
    it: Risultato
  Select:
    fr: Choisir
    es: Elegir
    it: Scegli
  Catalog:
    fr: Catalogue
    es: Catálogo
    it: Catalogo
  Regulator configurator:
    fr: Configurateur de régulateurs
    es: Configurador de reguladores
    it: Configuratore di regolatori
  The server did not answer. What you see may be out of date.:
    fr: Le serveur n'a pas répondu. L'affichage n'est peut-être plus à jour.
    es: El servidor no respondió. Lo que ve puede estar desactualizado.
    it: Il server non ha risposto. Ciò che vedete può non essere aggiornato.
  Skip to the content:
    fr: Aller au contenu
    es: Ir al contenido
    it: Vai al contenuto
  Pages:
    fr: Pages
    es: Páginas
    it: Pagine
  Language:
    fr: Langue
    es: Idioma
    it: Lingua
  Units:
    fr: Unités
    es: Unidades
    it: Unità
  Metric:
    fr: Métrique
    es: Métrico
    it: Metrico
  Remove:
    fr: Retirer
    es: Quitar
    it: Rimuovi
  Seller:
    fr: Vendeur
    es: Vendedor
    it: Venditore
  Valid for (days):
    fr: Validité (jours)
    es: Validez (días)
    it: Validità (giorni)
  Tax:
    fr: Taxe
    es: Impuesto
    it: Imposta
  Language of the document:
    fr: Langue du document
    es: Idioma del documento
    it: Lingua del documento
  Units of the document:
    fr: Unités du document
    es: Unidades del documento
    it: Unità del documento
  Paper:
    fr: Papier
    es: Papel
    it: Carta
  Logo (PNG or JPEG):
    fr: Logo (PNG ou JPEG)
    es: Logotipo (PNG o JPEG)
    it: Logo (PNG o JPEG)
  Use today's prices for a reopened quotation:
    fr: Prendre les prix du jour pour une offre rouverte
    es: Usar los precios de hoy en una cotización reabierta
    it: Usa i prezzi di oggi per un'offerta riaperta
  Save quotation:
    fr: Enregistrer l'offre
    es: Guardar cotización
    it: Salva offerta
  Wishes:
    fr: Souhaits
    es: Preferencias
    it: Preferenze
  Equivalent of this order code:
    fr: Équivalent de ce code de commande
    es: Equivalente de este código de pedido
    it: Equivalente di questo codice d'ordine
  Rank by price:
    fr: Classer par prix
    es: Ordenar por precio
    it: Ordina per prezzo
  Find regulators:
    fr: Trouver des régulateurs
    es: Buscar reguladores
    it: Trova regolatori
  'Candidates: {{ count }}':
    fr: 'Candidats : {{ count }}'
    es: 'Candidatos: {{ count }}'
    it: 'Candidati: {{ count }}'
  Start with the duty:
    fr: Commencez par le service
    es: Empiece por el servicio
    it: Cominciate dall'esercizio
  Type pressures and a flow in any unit. Every family is tried, and the best comes first.:
    fr: Saisissez des pressions et un débit, dans n'importe quelle unité. Chaque famille est essayée, et la meilleure vient en tête.
    es: Escriba presiones y un caudal en cualquier unidad. Se prueban todas las familias y la mejor va primero.
    it: Scrivete pressioni e portata in qualsiasi unità. Si provano tutte le famiglie e la migliore viene per prima.
  Try an example:
    fr: Essayer un exemple
    es: Probar un ejemplo
    it: Prova un esempio
  Drop a customer's file here, or choose one:
    fr: Déposez ici le fichier d'un client, ou choisissez-en un
    es: Suelte aquí el archivo de un cliente, o elija uno
    it: Trascinate qui il file di un cliente, o sceglietene uno
  Blank enquiry form:
    fr: Formulaire de demande vierge
    es: Formulario de consulta en blanco
    it: Modulo di richiesta vuoto
  Read the column “{{ name }}” as:
    fr: Lire la colonne « {{ name }} » comme
    es: Leer la columna «{{ name }}» como
    it: Leggi la colonna «{{ name }}» come
  Decimal mark:
    fr: Signe décimal
    es: Signo decimal
    it: Segno decimale
  Accept:
    fr: Accepter
    es: Aceptar
    it: Accetta
  "e.g. {{ value }}":
    fr: "p. ex. {{ value }}"
    es: "p. ej. {{ value }}"
    it: "ad es. {{ value }}"
