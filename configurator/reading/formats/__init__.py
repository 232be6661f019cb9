"""From bytes to sheets of cells and paragraphs. One module reads one format, and none knows a regulator."""
