"""The customer's file with our answers."""
