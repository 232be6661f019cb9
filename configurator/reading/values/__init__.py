"""From what one cell holds to a figure, a medium or an option."""
