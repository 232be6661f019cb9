"""Writes changes into a spreadsheet: the customer's own file, or a fresh copy of it. It knows no regulator."""
