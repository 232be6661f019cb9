"""The web app and the HTTP API. It keeps nothing: the URL and the browser hold all state."""
