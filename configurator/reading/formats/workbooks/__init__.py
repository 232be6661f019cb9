"""Spreadsheet files, and what their cells show."""
