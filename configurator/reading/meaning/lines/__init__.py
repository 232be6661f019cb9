"""Makes a Line of all that was typed for one regulator.

`line` reads the cells of a draft, with help from `cases`, `streams`, `sellers_fields` and `placeholders`.
`statements` judges one sentence against a line. `outcomes` joins the two, and is the place to start reading.
`fields` makes a draft of a program's or a form's named fields.
"""
