"""Reading a catalog's files, and laying a user's over the shipped ones."""
