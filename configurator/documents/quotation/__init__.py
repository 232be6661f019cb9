"""The quotation: one prepared view, and its formats."""
