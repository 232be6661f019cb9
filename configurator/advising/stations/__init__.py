"""Several regulators for one duty: parallel streams, or two stages."""
