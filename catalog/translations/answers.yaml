# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  'The {{ family }} has no such option: {{ option }}.':
    fr: 'Le {{ family }} n''a pas cette option : {{ option }}.'
    es: 'El {{ family }} no tiene esta opción: {{ option }}.'
    it: 'Il {{ family }} non ha questa opzione: {{ option }}.'
  '{{ option }}: the {{ family }} is not offered with {{ value }}. It has {{ values }}.':
    fr: '{{ option }} : le {{ family }} n''est pas proposé avec {{ value }}. Il existe en {{ values }}.'
    es: '{{ option }}: el {{ family }} no se ofrece con {{ value }}. Tiene {{ values }}.'
    it: '{{ option }}: il {{ family }} non è offerto con {{ value }}. Esiste in {{ values }}.'
  This is the family of the given code.:
    fr: C'est la famille du code indiqué.
    es: Es la familia del código indicado.
    it: È la famiglia del codice indicato.
  '{{ what }} differs: {{ new }} here, {{ old }} on the given code.':
    fr: 'Différence, {{ what }} : {{ new }} ici, {{ old }} pour le code indiqué.'
    es: 'Diferencia, {{ what }}: {{ new }} aquí, {{ old }} en el código indicado.'
    it: 'Differenza, {{ what }}: {{ new }} qui, {{ old }} nel codice indicato.'
  The face-to-face length is the same, {{ length }}.:
    fr: La longueur face à face est la même, {{ length }}.
    es: La distancia entre caras es la misma, {{ length }}.
    it: Lo scartamento è lo stesso, {{ length }}.
  none:
    fr: aucun
    es: ninguno
    it: nessuno
  '{{ option }}: the line asks for {{ value }}.':
    fr: '{{ option }} : la ligne demande {{ value }}.'
    es: '{{ option }}: la línea pide {{ value }}.'
    it: '{{ option }}: la riga chiede {{ value }}.'
  The rules of every family in the catalog:
    fr: Les règles de toutes les familles du catalogue
    es: Las reglas de todas las familias del catálogo
    it: Le regole di tutte le famiglie del catalogo
  '{{ field }}: change to {{ value }}':
    fr: '{{ field }} : passer à {{ value }}'
    es: '{{ field }}: cambiar a {{ value }}'
    it: '{{ field }}: cambiare in {{ value }}'
  'The {{ family }} cannot do this duty. These can: {{ others }}.':
    fr: 'Le {{ family }} ne convient pas à ce service. Ceux-ci conviennent : {{ others }}.'
    es: 'El {{ family }} no sirve para este servicio. Estos sí: {{ others }}.'
    it: 'Il {{ family }} non è adatto a questo servizio. Lo sono: {{ others }}.'
  No family in the catalog can do this duty as it is asked.:
    fr: Aucune famille du catalogue ne convient au service tel qu'il est demandé.
    es: Ninguna familia del catálogo sirve para el servicio tal como se pide.
    it: Nessuna famiglia del catalogo è adatta al servizio così com'è richiesto.
  '{{ field }}: leave out':
    fr: '{{ field }} : omettre'
    es: '{{ field }}: omitir'
    it: '{{ field }}: omettere'
  'This removes protection: {{ devices }}.':
    fr: 'Cela supprime une protection : {{ devices }}.'
    es: 'Esto quita protección: {{ devices }}.'
    it: 'Questo toglie una protezione: {{ devices }}.'
  It costs less.:
    fr: Il coûte moins cher.
    es: Cuesta menos.
    it: Costa meno.
  It has fewer warnings.:
    fr: Il a moins d'avertissements.
    es: Tiene menos advertencias.
    it: Ha meno avvertenze.
  It is smaller, with no more warnings.:
    fr: Il est plus petit, sans plus d'avertissements.
    es: Es más pequeño, sin más advertencias.
    it: È più piccolo, senza più avvertenze.
  It has the same size and a lower rating.:
    fr: Il a le même diamètre et une classe plus basse.
    es: Tiene el mismo diámetro y una clase menor.
    it: Ha lo stesso diametro e una classe inferiore.
  Its ranges hold the set points more comfortably.:
    fr: Ses plages laissent plus de marge aux consignes.
    es: Sus rangos dejan más margen a los ajustes.
    it: I suoi campi lasciano più margine alle tarature.
  The {{ family }} comes before the {{ other }}.:
    fr: Le {{ family }} passe avant le {{ other }}.
    es: El {{ family }} va antes que el {{ other }}.
    it: Il {{ family }} precede il {{ other }}.
  'Why not {{ size }}: {{ reason }}':
    fr: 'Pourquoi pas {{ size }} : {{ reason }}'
    es: 'Por qué no {{ size }}: {{ reason }}'
    it: 'Perché non {{ size }}: {{ reason }}'
  The {{ family }} is the only candidate.:
    fr: Le {{ family }} est le seul candidat.
    es: El {{ family }} es el único candidato.
    it: Il {{ family }} è l'unico candidato.
  They rank alike, so the catalog's order decides.:
    fr: 'Ils sont à égalité : l''ordre du catalogue décide.'
    es: 'Están empatados: decide el orden del catálogo.'
    it: 'Sono alla pari: decide l''ordine del catalogo.'
  '{{ rules }} (a figure or a fluid property is not known)':
    fr: '{{ rules }} (une valeur ou une propriété du fluide est inconnue)'
    es: '{{ rules }} (se desconoce un valor o una propiedad del fluido)'
    it: '{{ rules }} (un valore o una proprietà del fluido non è nota)'
  '{{ option }}: {{ value }} is the only choice left.':
    fr: '{{ option }} : {{ value }} est le seul choix restant.'
    es: '{{ option }}: {{ value }} es la única opción que queda.'
    it: '{{ option }}: {{ value }} è l''unica scelta rimasta.'
  '{{ name }}: {{ text }}':
    fr: '{{ name }} : {{ text }}'
    es: '{{ name }}: {{ text }}'
    it: '{{ name }}: {{ text }}'
  It was quoted from catalog revision {{ old }}, and this is {{ new }}.:
    fr: L'offre a été faite avec la révision {{ old }} du catalogue, et voici la {{ new }}.
    es: Se cotizó con la revisión {{ old }} del catálogo, y esta es la {{ new }}.
    it: L'offerta è stata fatta con la revisione {{ old }} del catalogo, e questa è la {{ new }}.
  “{{ text }}” is not one of {{ values }}.:
    fr: « {{ text }} » ne fait pas partie de {{ values }}.
    es: «{{ text }}» no es uno de {{ values }}.
    it: «{{ text }}» non è tra {{ values }}.
  Options (* is the default):
    fr: Options (* par défaut)
    es: Opciones (* por defecto)
    it: Opzioni (* predefinita)
  Figures:
    fr: Valeurs
    es: Valores
    it: Valori
  Rules:
    fr: Règles
    es: Reglas
    it: Regole
  row {{ row }}:
    fr: ligne {{ row }}
    es: fila {{ row }}
    it: riga {{ row }}
  This order code is ours. It is not the maker's part number.:
    fr: Ce code de commande est le nôtre. Ce n'est pas la référence du fabricant.
    es: Este código de pedido es nuestro. No es la referencia del fabricante.
    it: Questo codice d'ordine è nostro. Non è il codice del costruttore.
  proposed:
    fr: proposé
    es: propuesto
    it: proposto
  'Configurations left: {{ count }}':
    fr: 'Configurations restantes : {{ count }}'
    es: 'Configuraciones restantes: {{ count }}'
    it: 'Configurazioni rimaste: {{ count }}'
  To choose:
    fr: À choisir
    es: Por elegir
    it: Da scegliere
  Suggested fix:
    fr: Correction proposée
    es: Corrección propuesta
    it: Correzione proposta
  Not checked:
    fr: Non vérifié
    es: No verificado
    it: Non verificato
  Duty:
    fr: Service
    es: Servicio
    it: Esercizio
  Filled in:
    fr: Complété
    es: Completado
    it: Completato
  Sizing:
    fr: Dimensionnement
    es: Dimensionamiento
    it: Dimensionamento
  Set points:
    fr: Consignes
    es: Ajustes
    it: Tarature
  No candidate.:
    fr: Aucun candidat.
    es: Ningún candidato.
    it: Nessun candidato.
  Ruled out:
    fr: Écartés
    es: Descartados
    it: Esclusi
  Next size up:
    fr: Diamètre supérieur
    es: Diámetro siguiente
    it: Diametro superiore
  Sheet:
    fr: Feuille
    es: Hoja
    it: Foglio
  Cell:
    fr: Cellule
    es: Celda
    it: Cella
  Read as:
    fr: Lu comme
    es: Leído como
    it: Letto come
  from the column of units:
    fr: selon la colonne des unités
    es: según la columna de unidades
    it: secondo la colonna delle unità
  “{{ text }}”, which is not understood:
    fr: « {{ text }} », qui n'est pas compris
    es: «{{ text }}», que no se entiende
    it: «{{ text }}», che non è compreso
  Sm³/h for gas, kg/h for steam, m³/h for liquid:
    fr: Sm³/h pour un gaz, kg/h pour la vapeur, m³/h pour un liquide
    es: Sm³/h para gas, kg/h para vapor, m³/h para líquido
    it: Sm³/h per gas, kg/h per vapore, m³/h per liquidi
  unit of the figure beside it:
    fr: unité de la valeur voisine
    es: unidad del valor contiguo
    it: unità del valore accanto
  not used:
    fr: non utilisé
    es: no usado
    it: non usato
  'no':
    fr: non
    es: 'no'
    it: 'no'
  'yes':
    fr: oui
    es: sí
    it: sì
  '{{ document }}, table {{ table }}':
    fr: '{{ document }}, tableau {{ table }}'
    es: '{{ document }}, tabla {{ table }}'
    it: '{{ document }}, tabella {{ table }}'
  'House rule: {{ reason }}':
    fr: 'Règle interne : {{ reason }}'
    es: 'Regla interna: {{ reason }}'
    it: 'Regola interna: {{ reason }}'
  '{{ low }} and up':
    fr: '{{ low }} et plus'
    es: '{{ low }} o más'
    it: '{{ low }} in su'
  '{{ low }} to {{ high }}':
    fr: '{{ low }} à {{ high }}'
    es: '{{ low }} a {{ high }}'
    it: '{{ low }} a {{ high }}'
  Flow:
    fr: Débit
    es: Caudal
    it: Portata
  Relative density:
    fr: Densité relative
    es: Densidad relativa
    it: Densità relativa
  Inlet pressure, minimum:
    fr: Pression amont, mini
    es: Presión de entrada, mín.
    it: Pressione di ingresso, min.
  Inlet pressure, maximum:
    fr: Pression amont, maxi
    es: Presión de entrada, máx.
    it: Pressione di ingresso, max.
  Outlet pressure:
    fr: Pression aval
    es: Presión de salida
    it: Pressione di uscita
  Flow, minimum:
    fr: Débit, mini
    es: Caudal, mín.
    it: Portata, min.
  Flow, maximum:
    fr: Débit, maxi
    es: Caudal, máx.
    it: Portata, max.
  Fluid temperature, minimum:
    fr: Température du fluide, mini
    es: Temperatura del fluido, mín.
    it: Temperatura del fluido, min.
  Fluid temperature, maximum:
    fr: Température du fluide, maxi
    es: Temperatura del fluido, máx.
    it: Temperatura del fluido, max.
  Ambient temperature, minimum:
    fr: Température ambiante, mini
    es: Temperatura ambiente, mín.
    it: Temperatura ambiente, min.
  Ambient temperature, maximum:
    fr: Température ambiante, maxi
    es: Temperatura ambiente, máx.
    it: Temperatura ambiente, max.
  Monitor set point:
    fr: Consigne du monitor
    es: Ajuste del monitor
    it: Taratura del monitor
  Accelerator set point:
    fr: Consigne de l'accélérateur
    es: Ajuste del acelerador
    it: Taratura dell'acceleratore
  Overpressure trip (OPSO):
    fr: Seuil de surpression (OPSO)
    es: Corte por alta (OPSO)
    it: Blocco di massima (OPSO)
  Underpressure trip (UPSO):
    fr: Seuil de sous-pression (UPSO)
    es: Corte por baja (UPSO)
    it: Blocco di minima (UPSO)
  PED required:
    fr: DESP exigée
    es: PED exigida
    it: PED richiesta
  Monitor as safety accessory:
    fr: Monitor comme accessoire de sécurité
    es: Monitor como accesorio de seguridad
    it: Monitor come accessorio di sicurezza
  Error:
    fr: Erreur
    es: Error
    it: Errore
  Warning:
    fr: Attention
    es: Advertencia
    it: Avvertenza
  Note:
    fr: Note
    es: Nota
    it: Nota
  The line as given:
    fr: La ligne telle qu'indiquée
    es: La línea tal como se dio
    it: La riga così come indicata
  valid:
    fr: valide
    es: válida
    it: valida
  incomplete:
    fr: incomplète
    es: incompleta
    it: incompleta
  invalid:
    fr: non valide
    es: no válida
    it: non valida
  unreadable:
    fr: illisible
    es: ilegible
    it: illeggibile
  'The code {{ code }} is mistyped: its check characters do not match.':
    fr: 'Le code {{ code }} est mal saisi : ses caractères de contrôle ne concordent pas.'
    es: 'El código {{ code }} está mal escrito: sus caracteres de control no coinciden.'
    it: 'Il codice {{ code }} è errato: i suoi caratteri di controllo non corrispondono.'
  The code {{ code }} is well formed, but this catalog has no such product.:
    fr: Le code {{ code }} est bien formé, mais ce catalogue n'a pas ce produit.
    es: El código {{ code }} está bien formado, pero este catálogo no tiene ese producto.
    it: Il codice {{ code }} è ben formato, ma questo catalogo non ha tale prodotto.
  Did you mean {{ name }}?:
    fr: Vouliez-vous dire {{ name }} ?
    es: ¿Quiso decir {{ name }}?
    it: Intendevate {{ name }}?
  The code {{ code }} has several meanings in this catalog.:
    fr: Le code {{ code }} a plusieurs sens dans ce catalogue.
    es: El código {{ code }} tiene varios significados en este catálogo.
    it: Il codice {{ code }} ha più significati in questo catalogo.
  Check characters:
    fr: Caractères de contrôle
    es: Caracteres de control
    it: Caratteri di controllo
  '{{ lower }} must be set below {{ higher }}.':
    fr: La consigne {{ lower }} doit être sous la consigne {{ higher }}.
    es: El ajuste {{ lower }} debe quedar bajo el ajuste {{ higher }}.
    it: La taratura {{ lower }} deve stare sotto la taratura {{ higher }}.
  'These cannot all hold:':
    fr: 'Tout cela ne peut pas être vrai à la fois :'
    es: 'No puede cumplirse todo a la vez:'
    it: 'Non può valere tutto insieme:'
  '{{ name }} is set to {{ value }}.':
    fr: La consigne {{ name }} est de {{ value }}.
    es: El ajuste {{ name }} es de {{ value }}.
    it: La taratura {{ name }} è {{ value }}.
  No set point meets both.:
    fr: Aucune consigne ne satisfait les deux.
    es: Ningún ajuste cumple ambas.
    it: Nessuna taratura soddisfa entrambe.
  "It is less oversized.":
    fr: "Il est moins surdimensionné."
    es: "Está menos sobredimensionado."
    it: "È meno sovradimensionato."
  It stays closer to the advised limits.:
    fr: Il reste plus près des limites conseillées.
    es: Se queda más cerca de los límites aconsejados.
    it: Resta più vicino ai limiti consigliati.
  It has fewer serious findings.:
    fr: Il a moins de réserves graves.
    es: Tiene menos reservas graves.
    it: Ha meno rilievi gravi.
  It takes the other's place with less pipework.:
    fr: Il remplace l'autre avec moins de travaux de tuyauterie.
    es: Sustituye al otro con menos trabajo de tubería.
    it: Sostituisce l'altro con meno lavori sulla tubazione.
