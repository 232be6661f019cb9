"""Order codes, makers' part numbers, a line's items, and descriptions.

Our code (`layout`) and a maker's number (`part_numbers`) are each compiled to a `scheme`, which writes them. `codes`
and `typed_numbers` read them back, and `withholding` issues them only once `proofs` has shown each to have one meaning.
"""
