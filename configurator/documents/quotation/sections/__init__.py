"""The sections of a spec sheet, a subject to a file."""
