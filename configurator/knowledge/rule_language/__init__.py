"""The expressions in rules and figures: their syntax, their names and their compiler."""
