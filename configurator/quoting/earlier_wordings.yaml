# Sentences of the releases up to 0.2, in each of their languages. Users' files hold them, so they never change.

not_applied:
- “{{ text }}” has not been applied. Please confirm what is required.
- « {{ text }} » n'a pas été pris en compte. Merci de confirmer le besoin.
- «{{ text }}» no se ha aplicado. Confirme lo que se requiere.
- «{{ text }}» non è stato applicato. Confermate quanto richiesto.
- „{{ text }}“ wurde nicht berücksichtigt. Bitte bestätigen Sie, was gefordert ist.
hint:
- Did you mean {{ name }}?
- Vouliez-vous dire {{ name }} ?
- ¿Quiso decir {{ name }}?
- Intendevate {{ name }}?
- Meinten Sie {{ name }}?

# Each with what the customer read in its place.
comment:
  A comment says “{{ text }}”. Does it change the line?: A comment in your file says “{{ text }}”. Does it change what you need?
  Un commentaire indique « {{ text }} ». Modifie-t-il la ligne ?: Un commentaire de votre fichier indique « {{ text }} ». Modifie-t-il votre besoin ?
  Un comentario dice «{{ text }}». ¿Cambia la línea?: Un comentario de su archivo dice «{{ text }}». ¿Cambia lo que necesitan?
  Un commento dice «{{ text }}». Modifica la riga?: Un commento nel vostro file dice «{{ text }}». Modifica quanto vi occorre?
  Ein Kommentar lautet „{{ text }}“. Ändert das die Position?: Ein Kommentar in Ihrer Datei lautet „{{ text }}“. Ändert das Ihren Bedarf?
footnote:
  '“{{ text }}” has a note: “{{ note }}”. Does it change the line?': '“{{ text }}” has a note: “{{ note }}”. Does it change what you need?'
  '« {{ text }} » renvoie à une note : « {{ note }} ». Modifie-t-elle la ligne ?': '« {{ text }} » renvoie à une note : « {{ note }} ». Modifie-t-elle votre besoin ?'
  '«{{ text }}» tiene una nota: «{{ note }}». ¿Cambia la línea?': '«{{ text }}» tiene una nota: «{{ note }}». ¿Cambia lo que necesitan?'
  '«{{ text }}» ha una nota: «{{ note }}». Modifica la riga?': '«{{ text }}» ha una nota: «{{ note }}». Modifica quanto vi occorre?'
  '„{{ text }}“ hat eine Anmerkung: „{{ note }}“. Ändert das die Position?': '„{{ text }}“ hat eine Anmerkung: „{{ note }}“. Ändert das Ihren Bedarf?'
reworded:
  “{{ text }}” could be {{ small }} or {{ large }}. Write it without the mark, or say which mark is the decimal one.: “{{ text }}” could be {{ small }} or {{ large }}. Which is meant?
  ? « {{ text }} » peut valoir {{ small }} ou {{ large }}. Écrivez le nombre sans séparateur, ou précisez le séparateur décimal.
  : « {{ text }} » peut valoir {{ small }} ou {{ large }}. Quelle est la bonne valeur ?
  «{{ text }}» puede ser {{ small }} o {{ large }}. Escríbalo sin el signo o indique el signo decimal.: «{{ text }}» puede ser {{ small }} o {{ large }}. ¿Cuál es el valor correcto?
  «{{ text }}» può essere {{ small }} o {{ large }}. Scrivetelo senza il segno o indicate il segno decimale.: «{{ text }}» può essere {{ small }} o {{ large }}. Qual è il valore corretto?
  ? „{{ text }}“ kann {{ small }} oder {{ large }} bedeuten. Schreiben Sie die Zahl ohne das Trennzeichen oder geben Sie das Dezimalzeichen an.
  : „{{ text }}“ kann {{ small }} oder {{ large }} bedeuten. Was ist gemeint?
  “{{ text }}” is not a medium of the catalog.: We have no figures for the fluid “{{ text }}”.
  « {{ text }} » n'est pas un fluide du catalogue.: Nous n'avons pas de données sur le fluide « {{ text }} ».
  «{{ text }}» no es un fluido del catálogo.: No tenemos datos del fluido «{{ text }}».
  «{{ text }}» non è un fluido del catalogo.: Non abbiamo dati sul fluido «{{ text }}».
  „{{ text }}“ ist kein Medium des Katalogs.: Für das Medium „{{ text }}“ liegen uns keine Stoffwerte vor.

# A query with one of these words was listed as not checked.
not_checked: [NACE, MR0175, MR 0175, MR0103, MR 0103, ISO 15156, HIC, leakage, leakage class, leak class, seat leakage,
  shut-off class, shutoff class, tight shut-off, TSO, bubble tight, FCI 70-2, IEC 60534-4, fugitive, étanchéité,
  classe de fuite, tenuta, classe di perdita, estanqueidad, estanquidad, clase de fuga, leckage, leckrate, leckageklasse,
  dichtheit, dichtheitsklasse, ATEX, IECEx, Ex d, Ex ia, Exd, hazardous area, area class, area classification, zone
    0, zone 1, zone 2, zona 0, zona 1, zona 2, div 1, div 2, division 1, division 2, explosion proof, flameproof,
  antidéflagrant, antideflagrante, area classificata, área clasificada, zona clasificada, ex-zone, explosionsschutz,
  SIL, SIL2, SIL3, fire safe, firesafe, EN 10204, DVGW, UKCA, CRN, EAC, CSA, NDT, NDE, PMI, radiography, impact
    test, impact tested, charpy, seismic, sismique, sismico, yellow metal, yellow metals, copper-free, paint, painted,
  painting, coating, RAL, peinture, verniciatura, pintura, lackierung]
