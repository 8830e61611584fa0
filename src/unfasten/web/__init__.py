"""The web app: a shell over the public API."""
