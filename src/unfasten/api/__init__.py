"""Picks the reader or writer for a file."""
