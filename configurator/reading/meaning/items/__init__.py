"""Which items of a file are lines, what was typed for each, and what stands around them."""
