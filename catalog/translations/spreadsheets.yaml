# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  It cannot be read. It may be damaged, or have a password. Ask for another copy. ({{ cause }}):
    fr: Le fichier est illisible. Il est peut-être endommagé, ou protégé par un mot de passe. Demandez-en une autre copie. ({{ cause }})
    es: El archivo no puede leerse. Puede estar dañado o tener contraseña. Pida otra copia. ({{ cause }})
    it: Il file non è leggibile. Può essere danneggiato o avere una password. Chiedetene un'altra copia. ({{ cause }})
  It is protected by a password. Save a copy without one.:
    fr: Le fichier est protégé par un mot de passe. Enregistrez-en une copie sans mot de passe.
    es: Está protegido con contraseña. Guarde una copia sin ella.
    it: È protetto da una password. Salvatene una copia senza password.
  It is a binary workbook (XLSB), which cannot be read. Save it as XLSX.:
    fr: C'est un classeur binaire (XLSB), qui ne peut pas être lu. Enregistrez-le en XLSX.
    es: Es un libro binario (XLSB), que no puede leerse. Guárdelo como XLSX.
    it: È una cartella binaria (XLSB), che non può essere letta. Salvatela come XLSX.
  It is an old Word file (DOC), which cannot be read. Save it as DOCX.:
    fr: C'est un ancien fichier Word (DOC), qui ne peut pas être lu. Enregistrez-le en DOCX.
    es: Es un archivo antiguo de Word (DOC), que no puede leerse. Guárdelo como DOCX.
    it: È un vecchio file di Word (DOC), che non può essere letto. Salvatelo come DOCX.
  It is an Outlook message (MSG), which cannot be read. Save it as EML, or save its attachments.:
    fr: C'est un message Outlook (MSG), qui ne peut pas être lu. Enregistrez-le en EML, ou enregistrez ses pièces jointes.
    es: Es un mensaje de Outlook (MSG), que no puede leerse. Guárdelo como EML, o guarde sus adjuntos.
    it: È un messaggio di Outlook (MSG), che non può essere letto. Salvatelo come EML, o salvatene gli allegati.
  It is XML, but not an Excel 2003 workbook. Save it as XLSX or CSV.:
    fr: C'est du XML, mais pas un classeur Excel 2003. Enregistrez-le en XLSX ou en CSV.
    es: Es XML, pero no un libro de Excel 2003. Guárdelo como XLSX o CSV.
    it: È XML, ma non una cartella di Excel 2003. Salvatelo come XLSX o CSV.
  A picture, chart or embedded object on the sheet “{{ sheet }}” was not read.:
    fr: Une image, un graphique ou un objet incorporé de la feuille « {{ sheet }} » n'a pas été lu.
    es: No se ha leído una imagen, un gráfico o un objeto incrustado de la hoja «{{ sheet }}».
    it: Un'immagine, un grafico o un oggetto incorporato del foglio «{{ sheet }}» non è stato letto.
  The tick boxes on the sheet “{{ sheet }}” were not read. Look at them.:
    fr: Les cases à cocher de la feuille « {{ sheet }} » n'ont pas été lues. Vérifiez-les.
    es: No se han leído las casillas de la hoja «{{ sheet }}». Revíselas.
    it: Le caselle di spunta del foglio «{{ sheet }}» non sono state lette. Controllatele.
  'Values that lie hidden under merged cells on the sheet “{{ sheet }}” were left out: {{ values }}.':
    fr: 'Des valeurs cachées sous des cellules fusionnées de la feuille « {{ sheet }} » ont été écartées : {{ values }}.'
    es: 'Se han omitido valores ocultos bajo celdas combinadas de la hoja «{{ sheet }}»: {{ values }}.'
    it: 'Sono stati esclusi valori nascosti sotto celle unite del foglio «{{ sheet }}»: {{ values }}.'
  Conditional formatting on the sheet “{{ sheet }}” can change the unit or figure that a cell shows. It was not applied.:
    fr: La mise en forme conditionnelle de la feuille « {{ sheet }} » peut changer l'unité ou le nombre qu'affiche une cellule. Elle n'a pas été appliquée.
    es: El formato condicional de la hoja «{{ sheet }}» puede cambiar la unidad o la cifra que muestra una celda. No se ha aplicado.
    it: La formattazione condizionale del foglio «{{ sheet }}» può cambiare l'unità o il numero mostrato da una cella. Non è stata applicata.
  Conditional formatting on the sheet “{{ sheet }}” can strike out cells. It was not applied.:
    fr: La mise en forme conditionnelle de la feuille « {{ sheet }} » peut barrer des cellules. Elle n'a pas été appliquée.
    es: El formato condicional de la hoja «{{ sheet }}» puede tachar celdas. No se ha aplicado.
    it: La formattazione condizionale del foglio «{{ sheet }}» può barrare delle celle. Non è stata applicata.
  The cell holds “{{ stored }}”, but its format hides it. Show it or delete it.:
    fr: La cellule contient « {{ stored }} », mais son format le masque. Affichez-le ou supprimez-le.
    es: La celda contiene «{{ stored }}», pero su formato lo oculta. Muéstrelo o bórrelo.
    it: La cella contiene «{{ stored }}», ma il suo formato lo nasconde. Mostratelo o eliminatelo.
  The cell holds “{{ stored }}”, but its format shows “{{ shown }}”. Clear the format, and type what is meant.:
    fr: La cellule contient « {{ stored }} », mais son format affiche « {{ shown }} ». Effacez le format et saisissez la valeur voulue.
    es: La celda contiene «{{ stored }}», pero su formato muestra «{{ shown }}». Borre el formato y escriba el valor deseado.
    it: La cella contiene «{{ stored }}», ma il suo formato mostra «{{ shown }}». Cancellate il formato e digitate il valore voluto.
