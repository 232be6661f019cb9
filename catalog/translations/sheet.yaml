# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  A class given as “up to” is the best in the family. That of this build is not published.:
    fr: Une classe indiquée « jusqu'à » est la meilleure de la gamme. Celle de cette version n'est pas publiée.
    es: Una clase indicada con «hasta» es la mejor de la gama. La de esta versión no está publicada.
    it: Una classe indicata con «fino a» è la migliore della gamma. Quella di questa versione non è pubblicata.
  The lettered dimensions are those of one regulator. Those of the pair are not published.:
    fr: Les cotes repérées par des lettres sont celles d'un seul régulateur. Celles de l'ensemble ne sont pas publiées.
    es: Las cotas con letras son las de un solo regulador. Las del conjunto no están publicadas.
    it: Le quote con lettere sono quelle di un solo regolatore. Quelle dell'insieme non sono pubblicate.
  at most {{ test_pressure }}:
    fr: au plus {{ test_pressure }}
    es: como máximo {{ test_pressure }}
    it: al massimo {{ test_pressure }}
  Whether these figures include the monitor and the slam shut is not published.:
    fr: Le fabricant ne précise pas si ces valeurs comprennent le monitor et le clapet de sécurité.
    es: No está publicado si estos valores incluyen el monitor y el bloqueo.
    it: Non è pubblicato se questi valori comprendono il monitor e il blocco.
  The points are the cases, and the curve is for case {{ number }}.:
    fr: Les points sont les cas, et la courbe est celle du cas {{ number }}.
    es: Los puntos son los casos, y la curva es la del caso {{ number }}.
    it: I punti sono i casi, e la curva è quella del caso {{ number }}.
  These are the most heavily loaded of {{ count }} cases. The appendix has all.:
    fr: Voici les plus chargés des {{ count }} cas. L'annexe les donne tous.
    es: Estos son los más cargados de los {{ count }} casos. El anexo los recoge todos.
    it: Questi sono i più gravosi dei {{ count }} casi. L'appendice li riporta tutti.
  House rules (our own engineering practice):
    fr: Règles internes (notre propre pratique d'ingénierie)
    es: Reglas internas (nuestra propia práctica de ingeniería)
    it: Regole interne (la nostra pratica di progettazione)
  tables {{ numbers }}:
    fr: tableaux {{ numbers }}
    es: tablas {{ numbers }}
    it: tabelle {{ numbers }}
  table {{ number }}:
    fr: tableau {{ number }}
    es: tabla {{ number }}
    it: tabella {{ number }}
  this build holds {{ limit }}:
    fr: cette version admet {{ limit }}
    es: esta versión admite {{ limit }}
    it: questa versione ammette {{ limit }}
  Allowable pressure (PS):
    fr: Pression admissible (PS)
    es: Presión admisible (PS)
    it: Pressione ammissibile (PS)
  Temperature range:
    fr: Plage de température
    es: Rango de temperatura
    it: Campo di temperatura
  outside {{ range }}, ask the maker:
    fr: hors de la plage {{ range }}, consulter le fabricant
    es: fuera del rango {{ range }}, consulte al fabricante
    it: fuori dal campo {{ range }}, consultare il costruttore
  at {{ temperature }}:
    fr: à {{ temperature }}
    es: a {{ temperature }}
    it: a {{ temperature }}
  above this, ask the maker:
    fr: au-delà, consulter le fabricant
    es: por encima, consulte al fabricante
    it: oltre, consultare il costruttore
  Highest inlet in service:
    fr: Pression amont maximale en service
    es: Presión de entrada máxima en servicio
    it: Pressione di monte massima in esercizio
  '{{ pressure }} at {{ temperature }}':
    fr: '{{ pressure }} à {{ temperature }}'
    es: '{{ pressure }} a {{ temperature }}'
    it: '{{ pressure }} a {{ temperature }}'
  not known:
    fr: inconnue
    es: desconocida
    it: non nota
  fluid and ambient:
    fr: fluide et ambiante
    es: fluido y ambiente
    it: fluido e ambiente
  fluid:
    fr: fluide
    es: fluido
    it: fluido
  The letters refer to the maker's drawing in {{ document }}.:
    fr: Les lettres renvoient au plan du fabricant, dans {{ document }}.
    es: Las letras remiten al plano del fabricante, en {{ document }}.
    it: Le lettere si riferiscono al disegno del costruttore, in {{ document }}.
  Scope of supply, for each unit:
    fr: Étendue de la fourniture, par unité
    es: Alcance del suministro, por unidad
    it: Scopo di fornitura, per unità
  Scope of supply:
    fr: Étendue de la fourniture
    es: Alcance del suministro
    it: Scopo di fornitura
  set for the station:
    fr: réglé pour le poste
    es: ajustado para la estación
    it: tarato per la stazione
  sized as {{ flow }}:
    fr: dimensionné pour {{ flow }}
    es: dimensionado para {{ flow }}
    it: dimensionato per {{ flow }}
