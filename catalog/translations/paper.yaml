# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  Page {{ page }} of {{ pages }}:
    fr: Page {{ page }} sur {{ pages }}
    es: Página {{ page }} de {{ pages }}
    it: Pagina {{ page }} di {{ pages }}
  Rev. {{ revision }}:
    fr: Rév. {{ revision }}
    es: Rev. {{ revision }}
    it: Rev. {{ revision }}
