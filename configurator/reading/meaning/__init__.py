"""From regions to lines, with a ledger of what became of every cell."""
