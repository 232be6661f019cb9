"""Which configurations satisfy the rules, and why the others do not.

Start with `problem`, which puts a line to a family's `space`. The space is made of `groups` of linked options. A small
group is listed whole. A large one is a `join_tree` of `clusters`. When nothing is left, `conflicts` finds the rules
at fault, `explanation` words them, and `correction_sets` finds the choices to give up.
"""
