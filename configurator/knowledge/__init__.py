"""The catalog and the rules: read from YAML, checked, and compiled into families."""
