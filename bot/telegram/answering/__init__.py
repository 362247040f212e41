"""An admitted update waits its turn, has its file or paste read, and gets its reply stored."""
