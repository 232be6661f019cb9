# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  threaded:
    fr: taraudé
    es: roscada
    it: filettata
  raised face:
    fr: face surélevée
    es: cara con resalte
    it: faccia a risalto
  ring-type joint:
    fr: joint annulaire
    es: junta de anillo
    it: giunto ad anello
  flat face:
    fr: face plate
    es: cara plana
    it: faccia piana
  built-in emergency regulator:
    fr: régulateur de secours intégré
    es: regulador de emergencia integrado
    it: regolatore di emergenza incorporato
  a second regulator upstream:
    fr: un second régulateur en amont
    es: un segundo regulador aguas arriba
    it: un secondo regolatore a monte
  makes the monitor take over faster:
    fr: accélère la reprise par le monitor
    es: acelera la entrada del monitor
    it: accelera l'intervento del monitor
  built-in safety shut-off valve:
    fr: clapet de sécurité intégré
    es: válvula de seguridad integrada
    it: valvola di blocco incorporata
  absorbs noise at its source:
    fr: absorbe le bruit à sa source
    es: absorbe el ruido en su origen
    it: assorbe il rumore alla fonte
  extra filter for the pilot circuit:
    fr: filtre additionnel du circuit pilote
    es: filtro adicional del circuito piloto
    it: filtro supplementare del circuito pilota
  for the pilot circuit at a high differential:
    fr: pour le circuit pilote sous forte pression différentielle
    es: para el circuito piloto con alta presión diferencial
    it: per il circuito pilota ad alta pressione differenziale
  the only one that fits:
    fr: seul choix possible
    es: única opción posible
    it: unica scelta possibile
  Save to the line:
    fr: Enregistrer dans la ligne
    es: Guardar en la línea
    it: Salva nella riga
  Add to enquiry:
    fr: Ajouter à la demande
    es: Añadir a la consulta
    it: Aggiungi alla richiesta
  Choose for me:
    fr: Choisir pour moi
    es: Elegir por mí
    it: Scegli per me
  Do without:
    fr: S'en passer
    es: Prescindir
    it: Fare a meno
  'To keep this choice:':
    fr: 'Pour garder ce choix :'
    es: 'Para mantener esta elección:'
    it: 'Per mantenere questa scelta:'
  Why not {{ values }}?:
    fr: Pourquoi pas {{ values }} ?
    es: ¿Por qué no {{ values }}?
    it: Perché non {{ values }}?
  Back to the enquiry:
    fr: Retour à la demande
    es: Volver a la consulta
    it: Torna alla richiesta
  Start again:
    fr: Recommencer
    es: Empezar de nuevo
    it: Ricomincia
  'Left out here, and kept for when it applies again:':
    fr: 'Écarté ici, et gardé pour le cas où cela s''applique de nouveau :'
    es: 'Se omite aquí y se guarda para cuando vuelva a aplicarse:'
    it: 'Escluso qui, e conservato per quando tornerà applicabile:'
  Give the duty, or choose a family.:
    fr: Indiquez les conditions de service, ou choisissez une famille.
    es: Indique las condiciones de servicio o elija una familia.
    it: Indicare le condizioni di esercizio o scegliere una famiglia.
  The code is copied.:
    fr: Le code est copié.
    es: Código copiado.
    it: Codice copiato.
  Copy code:
    fr: Copier le code
    es: Copiar código
    it: Copia codice
  The link is copied.:
    fr: Le lien est copié.
    es: Enlace copiado.
    it: Link copiato.
  Copy link:
    fr: Copier le lien
    es: Copiar enlace
    it: Copia link
  Data sheet (PDF):
    fr: Fiche (PDF)
    es: Ficha (PDF)
    it: Scheda (PDF)
  Why is it not possible?:
    fr: Pourquoi est-ce impossible ?
    es: ¿Por qué no es posible?
    it: Perché non è possibile?
  It does not go with the rest. Pick it to see why.:
    fr: Incompatible avec le reste. Choisissez-le pour savoir pourquoi.
    es: No es compatible con el resto. Elíjalo para ver por qué.
    it: Non è compatibile con il resto. Lo scelga per vedere perché.
