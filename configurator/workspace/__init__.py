"""An enquiry as the browser keeps it, and what becomes of its lines. The server stores none of it."""
