"""Order codes and order descriptions."""
