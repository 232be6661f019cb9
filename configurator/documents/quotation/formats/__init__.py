"""The files that a quotation is written as, beside those that are only a template."""
