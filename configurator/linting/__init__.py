"""Proofs about a catalog, and what a revision changes."""
