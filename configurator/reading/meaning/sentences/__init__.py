"""Reads a sentence into the facts that it states, its other topics, and what is not understood. Start at reader.py."""
