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
  ? No installed font has “{{ text }}” ({{ code }}). Replace it, install a font that has it, or write HTML or XLSX, which
    keep any character.
  : fr: Aucune police installée ne contient « {{ text }} » ({{ code }}). Remplacez ce caractère, installez une police qui
      le contient, ou choisissez HTML ou XLSX, qui conservent tous les caractères.
    es: Ninguna fuente instalada contiene «{{ text }}» ({{ code }}). Sustitúyalo, instale una fuente que lo contenga o elija
      HTML o XLSX, que conservan cualquier carácter.
    it: Nessun font installato contiene «{{ text }}» ({{ code }}). Sostituirlo, installare un font che lo contenga oppure
      scegliere HTML o XLSX, che conservano qualsiasi carattere.
  Header field {{ name }}:
    fr: Champ d’en-tête {{ name }}
    es: Campo de cabecera {{ name }}
    it: Campo di intestazione {{ name }}
  Line {{ line }}, field {{ name }}:
    fr: Ligne {{ line }}, champ {{ name }}
    es: Línea {{ line }}, campo {{ name }}
    it: Riga {{ line }}, campo {{ name }}
