"""From the characters and lines that a PDF draws to paragraphs and tables."""
