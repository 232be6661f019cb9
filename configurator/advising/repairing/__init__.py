"""The smallest changes that make an invalid line valid."""
