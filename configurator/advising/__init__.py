"""Answers for one line: its verdict, possible values, repairs and best regulators."""
