"""The HTTP routes. Those under /api/v1 are promised; those under /ui belong to the pages."""
