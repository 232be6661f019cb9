# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  Noise:
    fr: Bruit
    es: Ruido
    it: Rumore
  Range of the noise method:
    fr: Domaine du calcul de bruit
    es: Campo del cálculo de ruido
    it: Campo del calcolo del rumore
  Inputs of the noise method:
    fr: Données du calcul de bruit
    es: Datos del cálculo de ruido
    it: Dati del calcolo del rumore
  the makers publish no noise factors, so those of globe valves are taken:
    fr: les fabricants ne publient pas de facteurs de bruit, ceux des vannes à soupape sont donc retenus
    es: los fabricantes no publican factores de ruido, por lo que se toman los de las válvulas de globo
    it: i costruttori non pubblicano fattori di rumore, quindi si assumono quelli delle valvole a globo
  steam is taken as dry:
    fr: la vapeur est supposée sèche
    es: el vapor se supone seco
    it: il vapore è considerato secco
  a pipe of the regulator's size:
    fr: une tuyauterie du diamètre du régulateur
    es: una tubería del diámetro del regulador
    it: una tubazione del diametro del regolatore
  ? 'Noise is estimated at {{ noise_range }}, above the limit of {{ noise_limit }}. It needs a silencer or other soundproofing:
    ask the maker. Taken: bare pipe, Fd {{ noise_fd }}.'
  : fr: 'Bruit estimé : {{ noise_range }}, au-dessus de la limite de {{ noise_limit }}. Il faut un silencieux ou une autre
      insonorisation : consultez le fabricant. Hypothèses : tuyauterie nue, Fd {{ noise_fd }}.'
    es: 'Ruido estimado: {{ noise_range }}, por encima del límite de {{ noise_limit }}. Hace falta un silenciador u otra insonorización:
      consulte al fabricante. Supuestos: tubería sin aislar, Fd {{ noise_fd }}.'
    it: 'Rumore stimato: {{ noise_range }}, oltre il limite di {{ noise_limit }}. Serve un silenziatore o un''altra insonorizzazione:
      consultare il costruttore. Ipotesi: tubazione nuda, Fd {{ noise_fd }}.'
  ? 'Noise is estimated at {{ noise_range }}, so it may exceed the limit of {{ noise_limit }}. Ask the maker. Taken: no silencer,
    bare pipe, Fd {{ noise_fd }}.'
  : fr: 'Bruit estimé : {{ noise_range }}. Il peut donc dépasser la limite de {{ noise_limit }}. Consultez le fabricant. Hypothèses
      : sans silencieux, tuyauterie nue, Fd {{ noise_fd }}.'
    es: 'Ruido estimado: {{ noise_range }}, por lo que puede superar el límite de {{ noise_limit }}. Consulte al fabricante.
      Supuestos: sin silenciador, tubería sin aislar, Fd {{ noise_fd }}.'
    it: 'Rumore stimato: {{ noise_range }}, quindi può superare il limite di {{ noise_limit }}. Consultare il costruttore.
      Ipotesi: senza silenziatore, tubazione nuda, Fd {{ noise_fd }}.'
  ? 'Noise is estimated at {{ noise_range }}, within the limit of {{ noise_limit }}. Taken: no silencer, bare pipe, Fd {{
    noise_fd }}.'
  : fr: 'Bruit estimé : {{ noise_range }}, dans la limite de {{ noise_limit }}. Hypothèses : sans silencieux, tuyauterie nue,
      Fd {{ noise_fd }}.'
    es: 'Ruido estimado: {{ noise_range }}, dentro del límite de {{ noise_limit }}. Supuestos: sin silenciador, tubería sin
      aislar, Fd {{ noise_fd }}.'
    it: 'Rumore stimato: {{ noise_range }}, entro il limite di {{ noise_limit }}. Ipotesi: senza silenziatore, tubazione nuda,
      Fd {{ noise_fd }}.'
  ? 'The noise estimate is for one regulator with no silencer, passing {{ flow_max }} at {{ sizing_temperature }} from the
    loudest inlet up to {{ inlet_max }}. It is heard 1 m from a bare steel pipe of bore {{ noise_pipe_bore }} and wall {{
    noise_pipe_wall }}, at Mach {{ noise_mach }}. Factors: Fd {{ noise_fd }}, FL {{ noise_fl }}, An {{ noise_an }}, xT {{
    noise_xt }}. The range leaves out the method''s own error, and is no guarantee.'
  : fr: 'Le bruit est estimé pour un seul régulateur sans silencieux, débitant {{ flow_max }} à {{ sizing_temperature }},
      à la pression amont la plus bruyante jusqu''à {{ inlet_max }}. Il s''entend à 1 m d''une tuyauterie nue en acier, de
      diamètre intérieur {{ noise_pipe_bore }} et d''épaisseur {{ noise_pipe_wall }}, à Mach {{ noise_mach }}. Facteurs :
      Fd {{ noise_fd }}, FL {{ noise_fl }}, An {{ noise_an }}, xT {{ noise_xt }}. La plage ne comprend pas l''erreur propre
      à la méthode, et n''est pas une garantie.'
    es: 'El ruido se estima para un solo regulador sin silenciador, con {{ flow_max }} a {{ sizing_temperature }}, a la presión
      de entrada más ruidosa hasta {{ inlet_max }}. Se oye a 1 m de una tubería de acero sin aislar, de diámetro interior
      {{ noise_pipe_bore }} y espesor {{ noise_pipe_wall }}, a Mach {{ noise_mach }}. Factores: Fd {{ noise_fd }}, FL {{ noise_fl
      }}, An {{ noise_an }}, xT {{ noise_xt }}. El intervalo no incluye el error propio del método, y no es una garantía.'
    it: 'Il rumore è stimato per un solo regolatore senza silenziatore, con {{ flow_max }} a {{ sizing_temperature }}, alla
      pressione di monte più rumorosa fino a {{ inlet_max }}. Si intende a 1 m da una tubazione nuda in acciaio, di diametro
      interno {{ noise_pipe_bore }} e spessore {{ noise_pipe_wall }}, a Mach {{ noise_mach }}. Fattori: Fd {{ noise_fd }},
      FL {{ noise_fl }}, An {{ noise_an }}, xT {{ noise_xt }}. L''intervallo non comprende l''errore proprio del metodo, e
      non è una garanzia.'
  ? The noise limit of {{ noise_limit }} was not checked. The outlet reaches Mach {{ noise_mach }}, and the method holds up
    to Mach {{ most_noise_mach }}. Take a larger size, or ask the maker.
  : fr: La limite de bruit de {{ noise_limit }} n'a pas été vérifiée. La sortie atteint Mach {{ noise_mach }}, et la méthode
      vaut jusqu'à Mach {{ most_noise_mach }}. Prenez un diamètre supérieur, ou consultez le fabricant.
    es: El límite de ruido de {{ noise_limit }} no se ha comprobado. La salida alcanza Mach {{ noise_mach }}, y el método
      vale hasta Mach {{ most_noise_mach }}. Elija un tamaño mayor, o consulte al fabricante.
    it: Il limite di rumore di {{ noise_limit }} non è stato verificato. L'uscita raggiunge Mach {{ noise_mach }}, e il metodo
      vale fino a Mach {{ most_noise_mach }}. Scegliere un diametro maggiore, o consultare il costruttore.
  The noise limit of {{ noise_limit }} was not checked. {{ noise_obstacle }}:
    fr: La limite de bruit de {{ noise_limit }} n'a pas été vérifiée. {{ noise_obstacle }}
    es: El límite de ruido de {{ noise_limit }} no se ha comprobado. {{ noise_obstacle }}
    it: Il limite di rumore di {{ noise_limit }} non è stato verificato. {{ noise_obstacle }}
  The method is for gas and steam only. Ask the maker.:
    fr: La méthode ne vaut que pour les gaz et la vapeur. Consultez le fabricant.
    es: El método solo vale para gases y vapor. Consulte al fabricante.
    it: Il metodo vale solo per gas e vapore. Consultare il costruttore.
  'Please give: {{ names }}.':
    fr: 'Veuillez indiquer : {{ names }}.'
    es: 'Indique: {{ names }}.'
    it: 'Indicare: {{ names }}.'
  The method gives no result for this duty. Ask the maker.:
    fr: La méthode ne donne pas de résultat dans ces conditions. Consultez le fabricant.
    es: El método no da resultado en estas condiciones. Consulte al fabricante.
    it: Il metodo non dà risultati in queste condizioni. Consultare il costruttore.
  The fluid's properties are not known. Name the gas, or give its composition.:
    fr: Les propriétés du fluide ne sont pas connues. Nommez le gaz, ou donnez sa composition.
    es: No se conocen las propiedades del fluido. Indique el gas, o su composición.
    it: Le proprietà del fluido non sono note. Indicare il gas, o la sua composizione.
  The catalog has no valve factors or no pipe for this size. Ask the maker.:
    fr: Le catalogue n'a pas de facteurs de vanne ou pas de tuyauterie pour ce diamètre. Consultez le fabricant.
    es: El catálogo no tiene factores de válvula o no tiene tubería para este tamaño. Consulte al fabricante.
    it: Il catalogo non ha i fattori della valvola o la tubazione per questo diametro. Consultare il costruttore.
  'Check the catalog: Fd, FL and xT lie above 0 and up to 1, An between -10 and 0, and the pipe is of the regulator''s size.':
    fr: 'Vérifiez le catalogue : Fd, FL et xT sont supérieurs à 0 et au plus égaux à 1, An est entre -10 et 0, et la tuyauterie
      est du diamètre du régulateur.'
    es: 'Revise el catálogo: Fd, FL y xT son mayores que 0 y como máximo 1, An está entre -10 y 0, y la tubería es del diámetro
      del regulador.'
    it: 'Controllare il catalogo: Fd, FL e xT sono maggiori di 0 e al più 1, An è tra -10 e 0, e la tubazione è del diametro
      del regolatore.'
  'It needs the fluids library: {{ command }}':
    fr: 'Il faut la bibliothèque fluids : {{ command }}'
    es: 'Hace falta la biblioteca fluids: {{ command }}'
    it: 'Serve la libreria fluids: {{ command }}'
