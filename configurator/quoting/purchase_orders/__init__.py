"""A customer's order, checked against the offer."""
