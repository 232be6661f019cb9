"""The parts of a letter or an e-mail: its messages, its orders and its sender."""
