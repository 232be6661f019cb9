"""Quotations as data: header, lines, prices and totals, and the file that stores them."""
