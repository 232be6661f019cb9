"""From a sheet to tables, forms, passages and notes. It asks a glossary what words are, and knows no unit."""
