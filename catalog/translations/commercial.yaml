# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  Delivery terms:
    fr: Conditions de livraison
    es: Condiciones de entrega
    it: Condizioni di consegna
  Payment terms:
    fr: Conditions de paiement
    es: Condiciones de pago
    it: Condizioni di pagamento
  'For the seller: {{ name }}':
    fr: 'Pour le vendeur : {{ name }}'
    es: 'Por el vendedor: {{ name }}'
    it: 'Per il venditore: {{ name }}'
  'Accepted for the customer: name, date, signature':
    fr: 'Bon pour accord du client : nom, date, signature'
    es: 'Aceptado por el cliente: nombre, fecha, firma'
    it: 'Per accettazione del cliente: nome, data, firma'
  Revision:
    fr: Révision
    es: Revisión
    it: Revisione
  Your enquiry:
    fr: Votre demande
    es: Su consulta
    it: Vostra richiesta
  Contact:
    fr: Contact
    es: Contacto
    it: Contatto
  Base price:
    fr: Prix de base
    es: Precio base
    it: Prezzo base
  'Lead time: {{ text }}':
    fr: 'Délai de livraison : {{ text }}'
    es: 'Plazo de entrega: {{ text }}'
    it: 'Tempo di consegna: {{ text }}'
  Alternative, not in the total:
    fr: Variante, hors total
    es: Alternativa, no incluida en el total
    it: Alternativa, esclusa dal totale
  Free of charge:
    fr: Gratuit
    es: Sin cargo
    it: Gratuito
  Extra {{ number }}:
    fr: Supplément {{ number }}
    es: Extra {{ number }}
    it: Voce aggiuntiva {{ number }}
  Line {{ number }}:
    fr: Ligne {{ number }}
    es: Línea {{ number }}
    it: Riga {{ number }}
  “{{ text }}” is not in {{ currency }}. Nothing is converted.:
    fr: « {{ text }} » n'est pas en {{ currency }}. Rien n'est converti.
    es: «{{ text }}» no está en {{ currency }}. No se convierte nada.
    it: «{{ text }}» non è in {{ currency }}. Nulla viene convertito.
  not stated:
    fr: non indiqué
    es: sin indicar
    it: non indicato
  Changes since revision {{ revision }}:
    fr: Modifications depuis la révision {{ revision }}
    es: Cambios desde la revisión {{ revision }}
    it: Modifiche dalla revisione {{ revision }}
  was {{ old }}, now {{ new }}:
    fr: auparavant {{ old }}, désormais {{ new }}
    es: antes {{ old }}, ahora {{ new }}
    it: prima {{ old }}, ora {{ new }}
  reworded:
    fr: texte modifié
    es: texto modificado
    it: testo modificato
  ? The last revision recorded only each item's code, capacity and unit price. Removed items, and changes of duty, quantity,
    discount, terms or total, cannot be listed.
  : fr: La révision précédente n'a enregistré que le code, la capacité et le prix unitaire de chaque poste. Les postes supprimés
      et les modifications de conditions de service, de quantité, de remise, de conditions commerciales ou de total ne peuvent
      pas être listés.
    es: La revisión anterior solo registró el código, la capacidad y el precio unitario de cada partida. No se pueden enumerar
      las partidas eliminadas ni los cambios de servicio, cantidad, descuento, condiciones o total.
    it: La revisione precedente ha registrato solo codice, capacità e prezzo unitario di ogni voce. Non è possibile elencare
      le voci eliminate né le modifiche di esercizio, quantità, sconto, condizioni o totale.
  'Removed: {{ text }}':
    fr: 'Supprimé : {{ text }}'
    es: 'Eliminado: {{ text }}'
    it: 'Eliminato: {{ text }}'
  No item, price or term has changed.:
    fr: Aucun poste, aucun prix ni aucune condition n'a changé.
    es: No ha cambiado ninguna partida, precio ni condición.
    it: Nessuna voce, prezzo o condizione è cambiata.
  Lead time:
    fr: Délai de livraison
    es: Plazo de entrega
    it: Tempo di consegna
  In the total:
    fr: Compris dans le total
    es: Incluido en el total
    it: Incluso nel totale
  added:
    fr: ajouté
    es: añadido
    it: aggiunto
  The record “{{ name }}” is damaged. Restore it, or delete it and lose the list of changes.:
    fr: L'enregistrement « {{ name }} » est endommagé. Rétablissez-le, ou supprimez-le et perdez la liste des modifications.
    es: El registro «{{ name }}» está dañado. Restáurelo, o bórrelo y pierda la lista de cambios.
    it: La registrazione «{{ name }}» è danneggiata. Ripristinarla, oppure eliminarla e perdere l'elenco delle modifiche.
  No revision follows “{{ text }}”. Name the new one (--revision).:
    fr: Aucune révision ne suit « {{ text }} ». Nommez la nouvelle (--revision).
    es: Ninguna revisión sigue a «{{ text }}». Indique la nueva (--revision).
    it: Nessuna revisione segue «{{ text }}». Indicare quella nuova (--revision).
  A new revision starts from a saved quotation.:
    fr: Une nouvelle révision part d'un devis enregistré.
    es: Una nueva revisión parte de una oferta guardada.
    it: Una nuova revisione parte da un'offerta salvata.
  Customer's enquiry:
    fr: Demande du client
    es: Consulta del cliente
    it: Richiesta del cliente
  Signed by:
    fr: Signé par
    es: Firmado por
    it: Firmato da
  The customer's:
    fr: Celles du client
    es: Las del cliente
    it: Quelle del cliente
  Contents:
    fr: Contenu
    es: Contenido
    it: Contenuto
  Prices alone:
    fr: Prix seuls
    es: Solo precios
    it: Solo prezzi
  With spec sheets:
    fr: Avec fiches techniques
    es: Con hojas técnicas
    it: Con schede tecniche
  Full engineering record:
    fr: Dossier technique complet
    es: Expediente técnico completo
    it: Fascicolo tecnico completo
  Its letters are not UTF-8 or Windows-1252. Save it as UTF-8.:
    fr: Ses caractères ne sont ni en UTF-8 ni en Windows-1252. Enregistrez-le en UTF-8.
    es: Sus caracteres no son UTF-8 ni Windows-1252. Guárdelo como UTF-8.
    it: I suoi caratteri non sono UTF-8 né Windows-1252. Salvarlo in UTF-8.
