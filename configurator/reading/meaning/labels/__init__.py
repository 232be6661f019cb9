"""Which field a header, a label or the words around a figure name."""
