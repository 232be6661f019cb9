"""The shapes of catalog and rule files."""
