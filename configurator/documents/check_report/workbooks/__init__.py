"""Writes changes into a spreadsheet. This package knows nothing about regulators.

`changes` describes what to write. `intact` edits the XML of the customer's own XLSX file, so that its charts and
formats survive. Where that cannot be done, `fresh` copies the cells into a new workbook.

An XLSX file is a ZIP archive of XML files, which the standard calls parts. A mark is the red, yellow or blue fill
that we give one of the customer's cells.
"""
