"""A family's sizing, by a formula or by a table."""
