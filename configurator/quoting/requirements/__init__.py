"""The answers to a customer's requirements."""
