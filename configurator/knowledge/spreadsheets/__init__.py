"""A catalog's tables that stay in CSV files or workbooks beside its YAML."""
