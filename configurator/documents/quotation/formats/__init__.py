"""The formats of a quotation that need code. HTML and Markdown need only their templates."""
