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
