"""Everyday language. `understand` turns typed text into moves, and nothing else reads it."""
