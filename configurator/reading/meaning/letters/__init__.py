"""Reads a letter or an e-mail: its messages, the orders in them, and who sent it. Start at orders.py."""
