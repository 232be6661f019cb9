"""Decides which items of a file are lines (sources.py), what was typed for each (drafts.py), and which lines the text
around them concerns (surroundings.py). An item is what layout found: a row of a table, a form, or a part of a letter.
"""
