"""Decides which field a column's header, a form's label or the words around a figure name.

- spellings.py knows some labels word for word, and evidence.py scores any other by its words and its unit.
- matcher.py uses both to list the candidates for one label.
- assignment.py chooses among them with the values and the other labels in view, and units.py finds missing units.
"""
