# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  '{{ name }}: {{ value }} is given, and no rule of the {{ family }} checks it. Ask the maker.':
    fr: '{{ name }} : {{ value }} est indiqué, et aucune règle du {{ family }} ne le vérifie. Consultez le fabricant.'
    es: '{{ name }}: se indica {{ value }}, y ninguna regla del {{ family }} lo comprueba. Consulte al fabricante.'
    it: '{{ name }}: è indicato {{ value }}, e nessuna regola del {{ family }} lo verifica. Chiedere al costruttore.'
  a requirement is never dropped:
    fr: une exigence n'est jamais ignorée
    es: un requisito nunca se omite
    it: un requisito non viene mai tralasciato
  “{{ text }}” is no unit of this field. Give it in {{ units }}.:
    fr: « {{ text }} » n'est pas une unité de ce champ. Indiquez-le en {{ units }}.
    es: «{{ text }}» no es una unidad de este campo. Indíquelo en {{ units }}.
    it: «{{ text }}» non è un'unità di questo campo. Indicarlo in {{ units }}.
  '{{ value }} is below {{ limit }}, the least that it can be.':
    fr: '{{ value }} est inférieur à {{ limit }}, la plus petite valeur possible.'
    es: '{{ value }} es inferior a {{ limit }}, el menor valor posible.'
    it: '{{ value }} è inferiore a {{ limit }}, il minimo valore possibile.'
  '{{ value }} is above {{ limit }}, the most that it can be.':
    fr: '{{ value }} est supérieur à {{ limit }}, la plus grande valeur possible.'
    es: '{{ value }} es superior a {{ limit }}, el mayor valor posible.'
    it: '{{ value }} è superiore a {{ limit }}, il massimo valore possibile.'
  '{{ name }}: the range is {{ range }}.':
    fr: '{{ name }} : la plage est de {{ range }}.'
    es: '{{ name }}: el rango es de {{ range }}.'
    it: '{{ name }}: il campo è {{ range }}.'
  '{{ name }}: it acts {{ offset }} above the outlet, at {{ range }}.':
    fr: '{{ name }} : le dispositif agit {{ offset }} au-dessus de la pression aval, soit {{ range }}.'
    es: '{{ name }}: el dispositivo actúa {{ offset }} por encima de la presión de salida, es decir, {{ range }}.'
    it: '{{ name }}: il dispositivo interviene {{ offset }} sopra la pressione di valle, cioè {{ range }}.'
  '{{ name }}: a setting of {{ value }} needs the device.':
    fr: '{{ name }} : {{ value }} est indiqué, et le dispositif n''est pas monté.'
    es: '{{ name }}: un ajuste de {{ value }} exige el dispositivo.'
    it: '{{ name }}: una taratura di {{ value }} richiede il dispositivo.'
  '{{ name }}: no range is published. Ask the maker to confirm the setting.':
    fr: '{{ name }} : aucune plage n''est publiée. Faites confirmer le réglage par le fabricant.'
    es: '{{ name }}: no hay rango publicado. Pida al fabricante que confirme el ajuste.'
    it: '{{ name }}: nessun campo è pubblicato. Chiedere al costruttore di confermare la taratura.'
  '{{ name }}: it would never act. It starts at {{ value }}, and the inlet reaches only {{ inlet_max }}.':
    fr: '{{ name }} : le dispositif n''agirait jamais. Il commence à {{ value }}, et l''amont n''atteint que {{ inlet_max
      }}.'
    es: '{{ name }}: el dispositivo nunca actuaría. Empieza en {{ value }}, y la entrada solo llega a {{ inlet_max }}.'
    it: '{{ name }}: il dispositivo non interverrebbe mai. Parte da {{ value }}, e l''ingresso arriva solo a {{ inlet_max
      }}.'
  '{{ name }}: at no flow the outlet may rise to {{ locked_up_outlet }}, past {{ value }}.':
    fr: '{{ name }} : à débit nul, la pression aval peut monter à {{ locked_up_outlet }}, au-delà de {{ value }}.'
    es: '{{ name }}: sin caudal, la salida puede subir a {{ locked_up_outlet }}, por encima de {{ value }}.'
    it: '{{ name }}: a portata nulla la pressione di valle può salire a {{ locked_up_outlet }}, oltre {{ value }}.'
  Illustration:
    fr: Illustration
    es: Ilustración
    it: Illustrazione
