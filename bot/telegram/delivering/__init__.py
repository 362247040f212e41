"""Stored replies go out, each chat in order."""
