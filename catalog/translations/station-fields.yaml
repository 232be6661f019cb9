# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  “{{ text }}” is read as {{ fields }}.:
    fr: « {{ text }} » est lu comme {{ fields }}.
    es: «{{ text }}» se lee como {{ fields }}.
    it: «{{ text }}» è letto come {{ fields }}.
  “{{ text }}” is read as {{ count }} working streams that share the flow. Must one carry it alone?:
    fr: « {{ text }} » est lu comme {{ count }} lignes en service qui se partagent le débit. Une seule doit-elle l'assurer
      ?
    es: «{{ text }}» se lee como {{ count }} líneas en servicio que se reparten el caudal. ¿Debe darlo una sola?
    it: «{{ text }}» è letto come {{ count }} linee in servizio che si dividono la portata. Deve erogarla una sola?
  The quantity is {{ quantity }}, but the station has {{ count }} streams. How many regulators are needed?:
    fr: La quantité est {{ quantity }}, mais le poste a {{ count }} lignes. Combien de régulateurs faut-il ?
    es: La cantidad es {{ quantity }}, pero la estación tiene {{ count }} líneas. ¿Cuántos reguladores se necesitan?
    it: La quantità è {{ quantity }}, ma la cabina ha {{ count }} linee. Quanti regolatori servono?
  “{{ text }}” does not add up to the flow, so each is sized for all of it. How many work at once?:
    fr: « {{ text }} » ne correspond pas au débit total, donc chacun est dimensionné pour tout le débit. Combien fonctionnent
      à la fois ?
    es: «{{ text }}» no cuadra con el caudal total, así que cada uno se dimensiona para todo el caudal. ¿Cuántos funcionan
      a la vez?
    it: «{{ text }}» non corrisponde alla portata totale, quindi ognuno è dimensionato per l'intera portata. Quanti funzionano
      insieme?
  The quantity is 0. Is this line to be quoted?:
    fr: La quantité est 0. Faut-il chiffrer cette ligne ?
    es: La cantidad es 0. ¿Hay que ofertar esta línea?
    it: La quantità è 0. Questa riga va quotata?
  The spare in “{{ text }}” is taken as one for the stores. Is it a standby stream?:
    fr: La rechange de « {{ text }} » est comptée pour le magasin. Est-ce une ligne de secours ?
    es: El repuesto de «{{ text }}» se toma como de almacén. ¿Es una línea de reserva?
    it: La scorta di «{{ text }}» è intesa per il magazzino. È una linea di riserva?
  “{{ text }}” turns off the checks of overpressure protection. Is that meant?:
    fr: « {{ text }} » désactive les contrôles de la protection contre la surpression. Est-ce voulu ?
    es: «{{ text }}» desactiva las comprobaciones de la protección contra sobrepresión. ¿Es lo que se pretende?
    it: «{{ text }}» disattiva i controlli della protezione da sovrapressione. È voluto?
  It is given at another distance, and is checked as {{ value }} at 1 m. What is the limit at 1 m?:
    fr: Elle est donnée à une autre distance, et vérifiée comme {{ value }} à 1 m. Quelle est la limite à 1 m ?
    es: Se da a otra distancia, y se comprueba como {{ value }} a 1 m. ¿Cuál es el límite a 1 m?
    it: È dato a un'altra distanza, e verificato come {{ value }} a 1 m. Qual è il limite a 1 m?
  It is given in plain dB, and is read as {{ value }}. Is it A-weighted?:
    fr: Elle est donnée en dB, et lue comme {{ value }}. Est-elle pondérée A ?
    es: Se da en dB, y se lee como {{ value }}. ¿Tiene ponderación A?
    it: È dato in dB, e letto come {{ value }}. È ponderato A?
