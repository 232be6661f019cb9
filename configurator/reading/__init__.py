"""From what people type and send to Lines. The only place where text becomes a number."""
