"""Wording and number formats: messages that can be told in any language and unit system."""
