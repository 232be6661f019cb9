"""Which configurations satisfy the rules, and why the others do not."""
