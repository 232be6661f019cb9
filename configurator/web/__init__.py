"""The web app and the HTTP API: routes, access and refusals. `pages` prepares what they show."""
