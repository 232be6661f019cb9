# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  “{{ name }}” is not the name of a text encoding, such as utf-8 or cp1251.:
    fr: « {{ name }} » n'est pas le nom d'un encodage de texte, tel que utf-8 ou cp1251.
    es: «{{ name }}» no es el nombre de una codificación de texto, como utf-8 o cp1251.
    it: «{{ name }}» non è il nome di una codifica di testo, come utf-8 o cp1251.
  Line {{ line }} is not text in {{ encoding }}.:
    fr: La ligne {{ line }} n'est pas du texte en {{ encoding }}.
    es: La línea {{ line }} no es texto en {{ encoding }}.
    it: La riga {{ line }} non è testo in {{ encoding }}.
  ? Some characters could not be read, and are shown as �. Save the file as UTF-8, or name its encoding with --encoding (perhaps {{ encodings }}).
  : fr: Certains caractères n'ont pas pu être lus et sont remplacés par �. Enregistrez le fichier en UTF-8, ou indiquez son encodage avec --encoding (peut-être {{ encodings }}).
    es: Algunos caracteres no se han podido leer y se muestran como �. Guarde el archivo en UTF-8, o indique su codificación con --encoding (quizá {{ encodings }}).
    it: Alcuni caratteri non sono leggibili e sono mostrati come �. Salvate il file in UTF-8, o indicatene la codifica con --encoding (forse {{ encodings }}).
  '“<<” takes a mapping or a list of mappings, as in <<: [*a, *b]':
    fr: '« << » attend un dictionnaire ou une liste de dictionnaires, comme dans <<: [*a, *b]'
    es: '«<<» admite un diccionario o una lista de diccionarios, como en <<: [*a, *b]'
    it: '«<<» richiede un dizionario o un elenco di dizionari, come in <<: [*a, *b]'
  Pictures are not read. It has {{ count }}.:
    fr: Les images ne sont pas lues. Il y en a {{ count }}.
    es: Las imágenes no se leen. Hay {{ count }}.
    it: Le immagini non vengono lette. Ce ne sono {{ count }}.
  It is not certain which column each value of this row stands in.:
    fr: La colonne de chaque valeur de cette ligne n'est pas certaine.
    es: No es seguro en qué columna está cada valor de esta fila.
    it: Non è certo in quale colonna si trovi ogni valore di questa riga.
  A table has more than {{ limit }} columns.:
    fr: Un tableau a plus de {{ limit }} colonnes.
    es: Una tabla tiene más de {{ limit }} columnas.
    it: Una tabella ha più di {{ limit }} colonne.
  The page is too large, or nested too deeply. Split it.:
    fr: La page est trop grande ou trop imbriquée. Divisez-la.
    es: La página es demasiado grande o está demasiado anidada. Divídala.
    it: La pagina è troppo grande o troppo annidata. Dividetela.
  This page only points to other files. Save the workbook as XLSX, and send that.:
    fr: Cette page ne fait que renvoyer à d'autres fichiers. Enregistrez le classeur en XLSX et envoyez-le.
    es: Esta página solo remite a otros archivos. Guarde el libro como XLSX y envíelo.
    it: Questa pagina rimanda solo ad altri file. Salvate la cartella di lavoro in XLSX e inviatela.
  The page shows other files in frames, which were not read.:
    fr: La page affiche d'autres fichiers dans des cadres, qui n'ont pas été lus.
    es: La página muestra otros archivos en marcos, que no se han leído.
    it: La pagina mostra altri file in riquadri, che non sono stati letti.
  A cell shows {{ shown }}, but holds {{ stored }}.:
    fr: Une cellule affiche {{ shown }}, mais contient {{ stored }}.
    es: Una celda muestra {{ shown }}, pero contiene {{ stored }}.
    it: Una cella mostra {{ shown }}, ma contiene {{ stored }}.
  It is not a Word document.:
    fr: Ce n'est pas un document Word.
    es: No es un documento de Word.
    it: Non è un documento Word.
  It holds an embedded file, such as a workbook, which was not read. Send that by itself.:
    fr: Il contient un fichier incorporé, par exemple un classeur, qui n'a pas été lu. Envoyez-le séparément.
    es: Contiene un archivo incrustado, por ejemplo un libro, que no se ha leído. Envíelo por separado.
    it: Contiene un file incorporato, ad esempio una cartella di lavoro, che non è stato letto. Inviatelo a parte.
  It was forwarded more than {{ limit }} times over.:
    fr: Il a été transféré plus de {{ limit }} fois de suite.
    es: Se ha reenviado más de {{ limit }} veces seguidas.
    it: È stato inoltrato più di {{ limit }} volte di seguito.
  The e-mail is encrypted or sealed. Save its text and attachments, and send those.:
    fr: L'e-mail est chiffré ou scellé. Enregistrez son texte et ses pièces jointes, et envoyez-les.
    es: El correo está cifrado o sellado. Guarde su texto y sus adjuntos, y envíelos.
    it: L'e-mail è cifrata o sigillata. Salvatene il testo e gli allegati, e inviateli.
  The e-mail is cut short or damaged, so some of it may be missing.:
    fr: 'L''e-mail est tronqué ou endommagé : il peut en manquer une partie.'
    es: El correo está cortado o dañado, así que puede faltar una parte.
    it: L'e-mail è troncata o danneggiata, quindi potrebbe mancarne una parte.
  The e-mail has more than {{ limit }} parts.:
    fr: L'e-mail a plus de {{ limit }} parties.
    es: El correo tiene más de {{ limit }} partes.
    it: L'e-mail ha più di {{ limit }} parti.
  'The attachment {{ name }} was not read: {{ cause }}':
    fr: 'La pièce jointe {{ name }} n''a pas été lue : {{ cause }}'
    es: 'No se ha leído el adjunto {{ name }}: {{ cause }}'
    it: 'L''allegato {{ name }} non è stato letto: {{ cause }}'
  '{{ name }} was taken for a logo or a signature, and not read.':
    fr: '{{ name }} a été pris pour un logo ou une signature, et n''a pas été lu.'
    es: '{{ name }} se ha tomado por un logotipo o una firma, y no se ha leído.'
    it: '{{ name }} è stato preso per un logo o una firma, e non è stato letto.'
  It is a picture.:
    fr: C'est une image.
    es: Es una imagen.
    it: È un'immagine.
  The PDF holds too much text or drawing. Send only the pages with the regulators.:
    fr: Le PDF contient trop de texte ou de dessins. N'envoyez que les pages des régulateurs.
    es: El PDF contiene demasiado texto o dibujo. Envíe solo las páginas de los reguladores.
    it: Il PDF contiene troppo testo o disegno. Inviate solo le pagine dei regolatori.
  Text runs over the border of a cell, so it may be read in the wrong column.:
    fr: 'Du texte déborde d''une cellule : il peut être lu dans la mauvaise colonne.'
    es: Un texto rebasa el borde de una celda, así que puede leerse en otra columna.
    it: Un testo supera il bordo di una cella, quindi potrebbe essere letto nella colonna sbagliata.
  This row may be cut in two by the end of a page.:
    fr: Cette ligne est peut-être coupée en deux par la fin d'une page.
    es: Puede que el final de una página corte esta fila en dos.
    it: Questa riga potrebbe essere divisa in due dalla fine di una pagina.
  The PDF has more than {{ limit }} pages. Split it.:
    fr: Le PDF a plus de {{ limit }} pages. Divisez-le.
    es: El PDF tiene más de {{ limit }} páginas. Divídalo.
    it: Il PDF ha più di {{ limit }} pagine. Dividetelo.
  This PDF is an XFA form. Print it to a new PDF, and send that.:
    fr: Ce PDF est un formulaire XFA. Imprimez-le dans un nouveau PDF et envoyez celui-ci.
    es: Este PDF es un formulario XFA. Imprímalo en un PDF nuevo y envíelo.
    it: Questo PDF è un modulo XFA. Stampatelo in un nuovo PDF e inviate quello.
  'This PDF is a scan: it has pictures, but no text. Ask for the original file.':
    fr: 'Ce PDF est un scan : il a des images, mais pas de texte. Demandez le fichier d''origine.'
    es: 'Este PDF es un escaneo: tiene imágenes, pero no texto. Pida el archivo original.'
    it: 'Questo PDF è una scansione: ha immagini, ma non testo. Chiedete il file originale.'
  The PDF has no text.:
    fr: Le PDF n'a pas de texte.
    es: El PDF no tiene texto.
    it: Il PDF non ha testo.
  'Page {{ pages }}: a scan or a picture, which was not read.':
    fr: 'Page {{ pages }} : un scan ou une image, qui n''a pas été lu.'
    es: 'Página {{ pages }}: un escaneo o una imagen, que no se ha leído.'
    it: 'Pagina {{ pages }}: una scansione o un''immagine, che non è stata letta.'
  'Page {{ pages }}: the text is invisible, as when a scanner has guessed it. Check each figure.':
    fr: 'Page {{ pages }} : le texte est invisible, comme lorsqu''un scanner l''a deviné. Vérifiez chaque valeur.'
    es: 'Página {{ pages }}: el texto es invisible, como cuando lo ha deducido un escáner. Compruebe cada cifra.'
    it: 'Pagina {{ pages }}: il testo è invisibile, come quando lo ha dedotto uno scanner. Controllate ogni valore.'
  'Page {{ pages }}: the font does not say what some characters are. They are shown as �.':
    fr: 'Page {{ pages }} : la police ne dit pas ce que sont certains caractères. Ils sont remplacés par �.'
    es: 'Página {{ pages }}: la fuente no indica qué son algunos caracteres. Se muestran como �.'
    it: 'Pagina {{ pages }}: il font non indica che cosa siano alcuni caratteri. Sono mostrati come �.'
  'Page {{ pages }}: marks were drawn or stamped on it, and not read.':
    fr: 'Page {{ pages }} : des marques y ont été dessinées ou tamponnées, et n''ont pas été lues.'
    es: 'Página {{ pages }}: tiene marcas dibujadas o selladas, que no se han leído.'
    it: 'Pagina {{ pages }}: vi sono segni disegnati o timbrati, che non sono stati letti.'
