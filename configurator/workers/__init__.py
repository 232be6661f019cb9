"""One job on many lines, spread over the cores."""
