"""What a sentence states, what else it speaks of, and what in it is not understood."""
