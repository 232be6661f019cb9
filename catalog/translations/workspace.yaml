# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  None of our regulators can do this line as it stands.:
    fr: Aucun de nos régulateurs ne convient à cette ligne en l'état.
    es: Ninguno de nuestros reguladores sirve para esta línea tal como está.
    it: Nessuno dei nostri regolatori è adatto a questa riga così com'è.
  Apply “{{ fields }}”:
    fr: Appliquer « {{ fields }} »
    es: Aplicar «{{ fields }}»
    it: Applica «{{ fields }}»
  What you picked no longer suits this line, so the first choice is offered.:
    fr: 'Votre choix ne convient plus à cette ligne : le premier candidat est proposé.'
    es: Su elección ya no sirve para esta línea, así que se ofrece el primer candidato.
    it: La sua scelta non è più adatta a questa riga, quindi si offre il primo candidato.
  They mean standard conditions (Sm³):
    fr: Il s'agit de conditions standard (Sm³)
    es: Son condiciones estándar (Sm³)
    it: Sono condizioni standard (Sm³)
  The price list is in {{ currency }}, so it is not used.:
    fr: 'Le tarif est en {{ currency }} : il n''est pas utilisé.'
    es: La lista de precios está en {{ currency }}, así que no se usa.
    it: Il listino è in {{ currency }}, quindi non viene usato.
  “{{ text }}” is not a share from 0 to 100 %.:
    fr: « {{ text }} » n'est pas un taux de 0 à 100 %.
    es: «{{ text }}» no es un porcentaje de 0 a 100 %.
    it: «{{ text }}» non è una percentuale da 0 a 100 %.
  It must be given.:
    fr: Ce champ est obligatoire.
    es: Es obligatorio.
    it: È obbligatorio.
  It is longer than {{ limit }} characters.:
    fr: Le texte dépasse {{ limit }} caractères.
    es: Tiene más de {{ limit }} caracteres.
    it: Supera {{ limit }} caratteri.
  “{{ text }}” cannot be used here.:
    fr: « {{ text }} » ne convient pas ici.
    es: «{{ text }}» no se puede usar aquí.
    it: «{{ text }}» non si può usare qui.
  “{{ text }}” is not a number of days from 0 to 3650.:
    fr: « {{ text }} » n'est pas un nombre de jours de 0 à 3650.
    es: «{{ text }}» no es un número de días de 0 a 3650.
    it: «{{ text }}» non è un numero di giorni da 0 a 3650.
  “{{ text }}” is not a quantity above 0, up to a million.:
    fr: « {{ text }} » n'est pas une quantité supérieure à 0, d'un million au plus.
    es: «{{ text }}» no es una cantidad mayor que 0, de hasta un millón.
    it: «{{ text }}» non è una quantità maggiore di 0, fino a un milione.
  You write “{{ words }}”.:
    fr: Vous écrivez « {{ words }} ».
    es: Usted escribe «{{ words }}».
    it: Lei scrive «{{ words }}».
  We have closed this point, with no change to the offer.:
    fr: Nous avons clos ce point, sans modifier l'offre.
    es: Hemos cerrado este punto, sin cambios en la oferta.
    it: Abbiamo chiuso questo punto, senza modifiche all'offerta.
  'Answer: {{ text }}':
    fr: 'Réponse : {{ text }}'
    es: 'Respuesta: {{ text }}'
    it: 'Risposta: {{ text }}'
  The offer takes this into account.:
    fr: L'offre en tient compte.
    es: La oferta lo tiene en cuenta.
    it: L'offerta ne tiene conto.
  The offer does not take this into account.:
    fr: L'offre n'en tient pas compte.
    es: La oferta no lo tiene en cuenta.
    it: L'offerta non ne tiene conto.
  '{{ name }}: your enquiry has {{ old }}, which is not applied.':
    fr: '{{ name }} : votre demande indique {{ old }}, ce qui n''est pas retenu.'
    es: '{{ name }}: su consulta indica {{ old }}, que no se aplica.'
    it: '{{ name }}: la sua richiesta indica {{ old }}, che non è applicato.'
  '{{ name }}: we offer {{ new }}, where your enquiry has {{ old }}.':
    fr: '{{ name }} : nous proposons {{ new }}, alors que votre demande indique {{ old }}.'
    es: '{{ name }}: ofrecemos {{ new }}, mientras que su consulta indica {{ old }}.'
    it: '{{ name }}: offriamo {{ new }}, mentre la sua richiesta indica {{ old }}.'
  '{{ name }} is larger than {{ limit }} MB.':
    fr: '{{ name }} dépasse {{ limit }} Mo.'
    es: '{{ name }} ocupa más de {{ limit }} MB.'
    it: '{{ name }} supera {{ limit }} MB.'
  The browser's copy of the file is damaged. Add the file again.:
    fr: La copie du fichier dans le navigateur est endommagée. Ajoutez de nouveau le fichier.
    es: La copia del archivo en el navegador está dañada. Añada el archivo de nuevo.
    it: La copia del file nel browser è danneggiata. Aggiunga di nuovo il file.
  Correct the marked details of the offer first.:
    fr: Corrigez d'abord les champs signalés de l'offre.
    es: Corrija primero los datos marcados de la oferta.
    it: Corregga prima i dati segnalati dell'offerta.
  Enquiries:
    fr: Demandes
    es: Consultas
    it: Richieste
  Current enquiry:
    fr: Demande en cours
    es: Consulta actual
    it: Richiesta corrente
  Close:
    fr: Fermer
    es: Cerrar
    it: Chiudi
  'Unit: {{ name }}':
    fr: 'Unité : {{ name }}'
    es: 'Unidad: {{ name }}'
    it: 'Unità: {{ name }}'
  was {{ value }}:
    fr: 'avant : {{ value }}'
    es: 'antes: {{ value }}'
    it: 'prima: {{ value }}'
  Open in Configure:
    fr: Ouvrir dans le configurateur
    es: Abrir en el configurador
    it: Apri nel configuratore
  Make each regulator a line:
    fr: Créer une ligne par régulateur
    es: Crear una línea por regulador
    it: Crea una riga per regolatore
  Duplicate:
    fr: Dupliquer
    es: Duplicar
    it: Duplica
  Move up:
    fr: Monter
    es: Subir
    it: Sposta su
  Move down:
    fr: Descendre
    es: Bajar
    it: Sposta giù
  Move to place:
    fr: Placer en position
    es: Mover a la posición
    it: Sposta alla posizione
  Your changes:
    fr: Vos modifications
    es: Sus cambios
    it: Le sue modifiche
  Take back:
    fr: Rétablir
    es: Revertir
    it: Ripristina
  Give to all listed lines:
    fr: Appliquer à toutes les lignes listées
    es: Aplicar a todas las líneas listadas
    it: Applica a tutte le righe elencate
  Closed:
    fr: Close
    es: Cerrada
    it: Chiusa
  You picked the regulator.:
    fr: Vous avez choisi le régulateur.
    es: Usted eligió el regulador.
    it: Ha scelto lei il regolatore.
  What can do this duty:
    fr: Solutions pour ce service
    es: Soluciones para este servicio
    it: Soluzioni per questo servizio
  Price of the station:
    fr: Prix du poste
    es: Precio de la estación
    it: Prezzo della stazione
  Offered:
    fr: Proposé
    es: Ofrecido
    it: Offerto
  Offer this:
    fr: Proposer celui-ci
    es: Ofrecer este
    it: Offri questo
  Not in the price list:
    fr: Absent du tarif
    es: No está en la lista de precios
    it: Non è nel listino
  'Operating case: {{ name }}':
    fr: 'Cas de fonctionnement : {{ name }}'
    es: 'Caso de operación: {{ name }}'
    it: 'Caso operativo: {{ name }}'
  Options that were asked for:
    fr: Options demandées
    es: Opciones solicitadas
    it: Opzioni richieste
  All:
    fr: Toutes
    es: Todas
    it: Tutte
  As the file shows:
    fr: D'après le fichier
    es: Según el archivo
    it: Secondo il file
  read:
    fr: lu
    es: leído
    it: letto
  Assign…:
    fr: Affecter…
    es: Asignar…
    it: Assegna…
  Previous:
    fr: Précédentes
    es: Anteriores
    it: Precedenti
  '{{ first }} to {{ last }} of {{ count }}':
    fr: '{{ first }} à {{ last }} sur {{ count }}'
    es: '{{ first }} a {{ last }} de {{ count }}'
    it: da {{ first }} a {{ last }} di {{ count }}
  Next:
    fr: Suivantes
    es: Siguientes
    it: Successive
  line with no tag:
    fr: ligne sans repère
    es: línea sin etiqueta
    it: riga senza sigla
  load {{ share }}:
    fr: charge {{ share }}
    es: carga {{ share }}
    it: carico {{ share }}
  No regulator yet:
    fr: Pas encore de régulateur
    es: Aún sin regulador
    it: Ancora nessun regolatore
  'Details: {{ name }}':
    fr: 'Détails : {{ name }}'
    es: 'Detalles: {{ name }}'
    it: 'Dettagli: {{ name }}'
  over the cases:
    fr: sur tous les cas
    es: en todos los casos
    it: su tutti i casi
  Why not:
    fr: Pourquoi
    es: Por qué
    it: Perché
  The file writes 1,500.25:
    fr: Le fichier écrit 1,500.25
    es: El archivo escribe 1,500.25
    it: Il file scrive 1,500.25
  The file writes 1.500,25:
    fr: Le fichier écrit 1.500,25
    es: El archivo escribe 1.500,25
    it: Il file scrive 1.500,25
  Answer, printed in the offer:
    fr: Réponse, reprise dans l'offre
    es: Respuesta, sale en la oferta
    it: Risposta, riportata nell'offerta
  Leave it out:
    fr: Ne pas en tenir compte
    es: Omitirlo
    it: Tralascia
  Close the query:
    fr: Clore la question
    es: Cerrar la pregunta
    it: Chiudi il quesito
  Extras:
    fr: Suppléments
    es: Extras
    it: Extra
  Add freight, spares or a certificate:
    fr: Ajouter transport, pièces ou certificat
    es: Añadir transporte, repuestos o un certificado
    it: Aggiungi trasporto, ricambi o un certificato
  Details of the offer:
    fr: Données de l'offre
    es: Datos de la oferta
    it: Dati dell'offerta
  Show each option's price:
    fr: Détailler le prix de chaque option
    es: Mostrar el precio de cada opción
    it: Mostra il prezzo di ogni opzione
  Mark it as a draft:
    fr: Marquer comme brouillon
    es: Marcar como borrador
    it: Contrassegna come bozza
  Revisions:
    fr: Révisions
    es: Revisiones
    it: Revisioni
  Download as it was:
    fr: Télécharger tel quel
    es: Descargar tal como estaba
    it: Scarica com'era
  Open a copy:
    fr: Ouvrir une copie
    es: Abrir una copia
    it: Apri una copia
  Added to “{{ name }}”.:
    fr: Ajouté à « {{ name }} ».
    es: Añadido a «{{ name }}».
    it: Aggiunto a «{{ name }}».
  That is already in “{{ name }}”, and was not added again.:
    fr: 'Déjà présent dans « {{ name }} » : rien n''a été ajouté.'
    es: Ya está en «{{ name }}» y no se ha añadido de nuevo.
    it: È già in «{{ name }}» e non è stato aggiunto di nuovo.
  On all {{ count }} lines:
    fr: Sur les {{ count }} lignes
    es: En las {{ count }} líneas
    it: Su tutte le {{ count }} righe
  'Lines changed: {{ count }}':
    fr: 'Lignes modifiées : {{ count }}'
    es: 'Líneas cambiadas: {{ count }}'
    it: 'Righe modificate: {{ count }}'
  Quotation from the earlier version:
    fr: Devis de la version précédente
    es: Oferta de la versión anterior
    it: Offerta della versione precedente
  It has changed since revision {{ revision }} was downloaded.:
    fr: L'offre a changé depuis le téléchargement de la révision {{ revision }}.
    es: La oferta ha cambiado desde que se descargó la revisión {{ revision }}.
    it: L'offerta è cambiata da quando è stata scaricata la revisione {{ revision }}.
  Checked {{ done }} of {{ count }} lines…:
    fr: 'Lignes vérifiées : {{ done }} sur {{ count }}…'
    es: 'Líneas comprobadas: {{ done }} de {{ count }}…'
    it: 'Righe verificate: {{ done }} su {{ count }}…'
  Being checked…:
    fr: Vérification…
    es: Comprobando…
    it: Verifica in corso…
  Delete “{{ name }}” with its revisions? This cannot be undone.:
    fr: Supprimer « {{ name }} » et ses révisions ? Cette action est définitive.
    es: ¿Eliminar «{{ name }}» con sus revisiones? No se puede deshacer.
    it: Eliminare «{{ name }}» con le sue revisioni? Non si può annullare.
  Download a draft:
    fr: Télécharger un brouillon
    es: Descargar un borrador
    it: Scarica una bozza
  Download the offer:
    fr: Télécharger l'offre
    es: Descargar la oferta
    it: Scarica l'offerta
  The browser no longer has the customer's file. Add it again.:
    fr: Le navigateur n'a plus le fichier du client. Ajoutez-le de nouveau.
    es: El navegador ya no tiene el archivo del cliente. Añádalo de nuevo.
    it: Il browser non ha più il file del cliente. Lo aggiunga di nuovo.
  Forget them:
    fr: Les oublier
    es: Olvidarlas
    it: Dimenticale
  The browser could not store it. Delete an old enquiry, and try again.:
    fr: Le navigateur n'a pas pu l'enregistrer. Supprimez une ancienne demande et réessayez.
    es: El navegador no pudo guardarlo. Elimine una consulta antigua e inténtelo de nuevo.
    it: Il browser non ha potuto salvarlo. Elimini una vecchia richiesta e riprovi.
  That enquiry is not in this browser.:
    fr: Cette demande n'est pas dans ce navigateur.
    es: Esa consulta no está en este navegador.
    it: Quella richiesta non è in questo browser.
  'Lines: {{ count }}':
    fr: 'Lignes : {{ count }}'
    es: 'Líneas: {{ count }}'
    it: 'Righe: {{ count }}'
  That line was removed in the meantime, so nothing was changed.:
    fr: 'Cette ligne a été retirée entre-temps : rien n''a été modifié.'
    es: Esa línea se ha quitado entretanto, así que no se ha cambiado nada.
    it: Nel frattempo quella riga è stata rimossa, quindi non è cambiato nulla.
  'Lines added: {{ count }}':
    fr: 'Lignes ajoutées : {{ count }}'
    es: 'Líneas añadidas: {{ count }}'
    it: 'Righe aggiunte: {{ count }}'
  'Already there, and not added again: {{ count }}':
    fr: 'Déjà présentes, donc non ajoutées : {{ count }}'
    es: 'Ya presentes, y no añadidas de nuevo: {{ count }}'
    it: 'Già presenti, e non aggiunte di nuovo: {{ count }}'
  That result no longer holds after your change, so nothing was added.:
    fr: 'Ce résultat ne vaut plus après votre modification : rien n''a été ajouté.'
    es: Ese resultado ya no vale tras su cambio, así que no se ha añadido nada.
    it: Quel risultato non vale più dopo la sua modifica, quindi non è stato aggiunto nulla.
  The server did not answer, so nothing was added.:
    fr: 'Le serveur n''a pas répondu : rien n''a été ajouté.'
    es: El servidor no respondió, así que no se ha añadido nada.
    it: Il server non ha risposto, quindi non è stato aggiunto nulla.
  'Not ready: {{ count }}':
    fr: 'Non prêtes : {{ count }}'
    es: 'No listas: {{ count }}'
    it: 'Non pronte: {{ count }}'
  'Not valid: {{ count }}':
    fr: 'Non valides : {{ count }}'
    es: 'No válidas: {{ count }}'
    it: 'Non valide: {{ count }}'
  The server did not answer. Your changes are kept, and will be checked when it does.:
    fr: Le serveur n'a pas répondu. Vos modifications sont conservées et seront vérifiées dès son retour.
    es: El servidor no respondió. Sus cambios se conservan y se comprobarán cuando responda.
    it: Il server non ha risposto. Le sue modifiche sono conservate e saranno verificate appena risponde.
  'On {{ count }} lines: {{ names }}':
    fr: 'Sur {{ count }} lignes : {{ names }}'
    es: 'En {{ count }} líneas: {{ names }}'
    it: 'Su {{ count }} righe: {{ names }}'
  Remember them:
    fr: Les mémoriser
    es: Recordarlas
    it: Ricordale
  This customer's next file can be read with the columns that you assigned.:
    fr: Le prochain fichier de ce client peut être lu avec les colonnes que vous avez affectées.
    es: El próximo archivo de este cliente puede leerse con las columnas que usted asignó.
    it: Il prossimo file di questo cliente può essere letto con le colonne che ha assegnato.
  Files with these headers are read with the columns that you assigned in “{{ name }}”.:
    fr: Les fichiers ayant ces en-têtes sont lus avec les colonnes affectées dans « {{ name }} ».
    es: Los archivos con estos encabezados se leen con las columnas que asignó en «{{ name }}».
    it: I file con queste intestazioni sono letti con le colonne assegnate in «{{ name }}».
  Line {{ name }} is removed. Undo brings it back.:
    fr: La ligne {{ name }} est retirée. « Annuler » la rétablit.
    es: Se ha quitado la línea {{ name }}. «Deshacer» la recupera.
    it: La riga {{ name }} è stata rimossa. «Annulla» la ripristina.
  Revision {{ revision }}:
    fr: Révision {{ revision }}
    es: Revisión {{ revision }}
    it: Revisione {{ revision }}
  Start revision {{ revision }}:
    fr: Passer à la révision {{ revision }}
    es: Empezar la revisión {{ revision }}
    it: Inizia la revisione {{ revision }}
  The server did not answer. Try again.:
    fr: Le serveur n'a pas répondu. Réessayez.
    es: El servidor no respondió. Inténtelo de nuevo.
    it: Il server non ha risposto. Riprovi.
  New enquiry:
    fr: Nouvelle demande
    es: Nueva consulta
    it: Nuova richiesta
  Read the text:
    fr: Lire le texte
    es: Leer el texto
    it: Leggi il testo
  This page needs JavaScript.:
    fr: Cette page nécessite JavaScript.
    es: Esta página necesita JavaScript.
    it: Questa pagina richiede JavaScript.
  Start with no file:
    fr: Commencer sans fichier
    es: Empezar sin archivo
    it: Inizia senza file
  Kept in this browser:
    fr: Conservées dans ce navigateur
    es: Guardadas en este navegador
    it: Conservate in questo browser
  Delete:
    fr: Supprimer
    es: Eliminar
    it: Elimina
  Name of the enquiry:
    fr: Nom de la demande
    es: Nombre de la consulta
    it: Nome della richiesta
  Add a line:
    fr: Ajouter une ligne
    es: Añadir una línea
    it: Aggiungi una riga
  Add a file:
    fr: Ajouter un fichier
    es: Añadir un archivo
    it: Aggiungi un file
  Customer's file:
    fr: Fichier du client
    es: Archivo del cliente
    it: File del cliente
  ? The browser could not store your last changes. They are on this page and in what you download, but will be lost with it.
    Delete an old enquiry, or save this one to a file.
  : fr: Le navigateur n'a pas pu enregistrer vos dernières modifications. Elles figurent sur cette page et dans vos téléchargements,
      mais seront perdues à sa fermeture. Supprimez une ancienne demande, ou enregistrez celle-ci dans un fichier.
    es: El navegador no pudo guardar sus últimos cambios. Están en esta página y en lo que descargue, pero se perderán al
      cerrarla. Elimine una consulta antigua o guarde esta en un archivo.
    it: Il browser non ha potuto salvare le ultime modifiche. Sono in questa pagina e in ciò che scarica, ma andranno perse
      alla chiusura. Elimini una vecchia richiesta o salvi questa in un file.
  Open on several lines:
    fr: Points ouverts sur plusieurs lignes
    es: Puntos abiertos en varias líneas
    it: Punti aperti su più righe
  Show lines by state:
    fr: Filtrer les lignes par état
    es: Filtrar las líneas por estado
    it: Filtra le righe per stato
  Find a tag or a code:
    fr: Chercher un repère ou un code
    es: Buscar etiqueta o código
    it: Cerca una sigla o un codice
  No lines yet. Add a line or a file, or add a regulator from Select or Configure.:
    fr: Aucune ligne. Ajoutez une ligne ou un fichier, ou un régulateur depuis la sélection ou le configurateur.
    es: Aún no hay líneas. Añada una línea o un archivo, o un regulador desde la selección o el configurador.
    it: Ancora nessuna riga. Aggiunga una riga o un file, oppure un regolatore dalla selezione o dal configuratore.
  No line matches.:
    fr: Aucune ligne ne correspond.
    es: Ninguna línea coincide.
    it: Nessuna riga corrisponde.
  Inlet, min.:
    fr: Amont, min.
    es: Entrada, mín.
    it: Monte, min.
  Inlet, max.:
    fr: Amont, max.
    es: Entrada, máx.
    it: Monte, max.
  State:
    fr: État
    es: Estado
    it: Stato
  File:
    fr: Fichier
    es: Archivo
    it: File
  Total and downloads:
    fr: Total et téléchargements
    es: Total y descargas
    it: Totale e download
  Undo:
    fr: Annuler
    es: Deshacer
    it: Annulla
  Redo:
    fr: Refaire
    es: Rehacer
    it: Ripeti
  Letter of questions:
    fr: Lettre de questions
    es: Carta de preguntas
    it: Lettera di quesiti
  Checked workbook:
    fr: Classeur vérifié
    es: Libro comprobado
    it: Cartella verificata
  More:
    fr: Plus
    es: Más
    it: Altro
  Offer as a workbook:
    fr: Offre en classeur
    es: Oferta como libro de cálculo
    it: Offerta come cartella di lavoro
  Offer as a web page:
    fr: Offre en page web
    es: Oferta como página web
    it: Offerta come pagina web
  Order lines for an ERP (CSV):
    fr: Lignes de commande pour un ERP (CSV)
    es: Líneas de pedido para un ERP (CSV)
    it: Righe d'ordine per un ERP (CSV)
  UBL quotation (XML):
    fr: Devis UBL (XML)
    es: Oferta UBL (XML)
    it: Offerta UBL (XML)
  'A price is above 0. For a line that is free of charge, give {{ name }}: 0.':
    fr: 'Un prix est supérieur à 0. Pour une ligne gratuite, indiquez {{ name }}: 0.'
    es: 'Un precio es mayor que 0. Para una línea sin cargo, indique {{ name }}: 0.'
    it: 'Un prezzo è maggiore di 0. Per una riga gratuita, indichi {{ name }}: 0.'
  raised a query:
    fr: a soulevé une question
    es: generó una pregunta
    it: ha sollevato un quesito
  Your price of {{ text }} was for {{ name }}, and is not applied.:
    fr: 'Votre prix de {{ text }} valait pour {{ name }} : il n''est pas appliqué.'
    es: Su precio de {{ text }} era para {{ name }} y no se aplica.
    it: Il suo prezzo di {{ text }} valeva per {{ name }} e non è applicato.
  Keep my price:
    fr: Garder mon prix
    es: Mantener mi precio
    it: Mantieni il mio prezzo
  'Warnings: {{ count }}':
    fr: 'Avertissements : {{ count }}'
    es: 'Avisos: {{ count }}'
    it: 'Avvisi: {{ count }}'
  '{{ reason }} We propose this. {{ text }} Do you agree?':
    fr: '{{ reason }} Voici notre proposition. {{ text }} Êtes-vous d''accord ?'
    es: '{{ reason }} Proponemos lo siguiente. {{ text }} ¿Está de acuerdo?'
    it: '{{ reason }} Ecco la nostra proposta. {{ text }} È d''accordo?'
  ? 'This file differs on lines that are already here: {{ names }}. OK updates those lines. Cancel adds the new ones beside
    them.'
  : fr: 'Ce fichier diffère sur des lignes déjà présentes : {{ names }}. OK met ces lignes à jour. Annuler ajoute les nouvelles
      à côté.'
    es: 'Este archivo difiere en líneas que ya están aquí: {{ names }}. Aceptar actualiza esas líneas. Cancelar añade las
      nuevas junto a ellas.'
    it: 'Questo file differisce su righe già presenti: {{ names }}. OK aggiorna quelle righe. Annulla aggiunge le nuove accanto.'
