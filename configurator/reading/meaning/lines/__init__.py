"""From what was typed for one line to a Line."""
