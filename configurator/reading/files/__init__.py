"""Customers' files: from bytes to grids, from grids to tables of lines."""
