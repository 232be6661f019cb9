"""An enquiry as its page edits it: its kept lines, what is offered for them, revised files, and issuing.

A kept line (`records.KeptLine`) is what the customer asked for, with the seller's changes and answers laid over it.
"""
