"""Physics: the sizing methods and fluid properties. Knows no product."""
