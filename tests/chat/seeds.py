"""CHAT_SEEDS=500 runs every seeded test that many times, in place of its few."""

import os


def seeds(few):
    return range(int(os.environ.get("CHAT_SEEDS", few)))
