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
