"""Reads what one cell holds as a figure, a medium or an option. It knows nothing of files, tables or sentences.

There are two ways in. `duty.DutyReader` reads figures and the fluid, and `choices.ChoiceReader` reads hardware.

    figures     numbers -> unit_names -> quantities -> base_units      "1,5 MPa" becomes 15 bar
    the fluid   media -> fluid                                         "natural gas + 20 % H2"
    hardware    lexicon, ranges -> phrases -> choices                  "DN50 ANSI 600 RF, with slam shut"

`stations` and `own_fields` read the remaining duty fields, and `typed_figures` the boxes of a web page. All of them
share `cells`, `words`, `vocabulary`, `kinds`, `typos` and `findings`.
"""
