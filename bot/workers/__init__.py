"""Slow work in other processes, where a crash or a hang costs only the one file."""
