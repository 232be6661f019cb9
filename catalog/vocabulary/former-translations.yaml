# What earlier releases wrote for an English text, so that their descriptions, workbooks and quotations are still read.
format: 1

former_translations:
  'From an earlier check, and not applied:': ['D’une vérification antérieure, non appliqué :']
  Safety code: [Code de sécurité]
  Standby streams: [Lignes de secours]
  Working streams: [Lignes en service]
  “{{ text }}” could be {{ small }} or {{ large }}. Write it without the mark, or say which mark is the decimal one.: ['« {{ text }} » peut valoir {{ small }} ou {{ large }}. Écrivez-le sans le signe, ou indiquez le signe décimal.']
