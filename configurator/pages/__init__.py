"""What the web pages show, prepared for their templates. It knows nothing of HTTP."""
