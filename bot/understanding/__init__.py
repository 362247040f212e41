"""A person's text in, moves out."""
