# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  The sheet has no room left for the answers.:
    fr: La feuille n'a plus de place pour les réponses.
    es: En la hoja no queda sitio para las respuestas.
    it: Nel foglio non c'è più spazio per le risposte.
  It is a shared workbook that tracks its changes.:
    fr: C'est un classeur partagé avec suivi des modifications.
    es: Es un libro compartido con control de cambios.
    it: È una cartella di lavoro condivisa con rilevamento delle modifiche.
  It is a workbook with macros.:
    fr: C'est un classeur avec macros.
    es: Es un libro con macros.
    it: È una cartella di lavoro con macro.
  It is signed, and any change would break the signature.:
    fr: Il est signé, et toute modification annulerait la signature.
    es: Está firmado, y cualquier cambio invalidaría la firma.
    it: Il file è firmato e qualsiasi modifica invaliderebbe la firma.
  It is not an XLSX workbook.:
    fr: Ce n'est pas un classeur XLSX.
    es: No es un libro XLSX.
    it: Non è una cartella di lavoro XLSX.
  It has too many cell styles to take any more.:
    fr: Il contient trop de styles de cellule pour en recevoir d'autres.
    es: Tiene demasiados estilos de celda para admitir más.
    it: Ha troppi stili di cella per accettarne altri.
  The answers would go into a merged area that is too large to split.:
    fr: Les réponses iraient dans une zone fusionnée trop grande pour être scindée.
    es: Las respuestas irían en un área combinada demasiado grande para separarla.
    it: Le risposte andrebbero in un'area unita troppo grande per essere divisa.
  No visible sheet would be left.:
    fr: Il ne resterait aucune feuille visible.
    es: No quedaría ninguna hoja visible.
    it: Non resterebbe alcun foglio visibile.
  'It is not built in the usual way. ({{ cause }})':
    fr: 'Sa structure est inhabituelle. ({{ cause }})'
    es: 'Su estructura no es la habitual. ({{ cause }})'
    it: 'La sua struttura è insolita. ({{ cause }})'
  A header of one of its Excel tables would change.:
    fr: Un en-tête de l'un de ses tableaux Excel serait modifié.
    es: Cambiaría un encabezado de una de sus tablas de Excel.
    it: Cambierebbe un'intestazione di una delle sue tabelle di Excel.
  One of its formulas refers to a sheet that an earlier check added.:
    fr: L'une de ses formules renvoie à une feuille ajoutée par une vérification précédente.
    es: Una de sus fórmulas hace referencia a una hoja añadida por una comprobación anterior.
    it: Una delle sue formule fa riferimento a un foglio aggiunto da una verifica precedente.
