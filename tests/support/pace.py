"""Loaded before the tests and the product, to spare them work that checks nothing."""

import gc
import os
import shutil
import sys
from pathlib import Path

_IN_MEMORY, _ROOM_BYTES = Path("/dev/shm"), 1024**3

# Without bytecode, every process that a test starts would compile the product again.
sys.dont_write_bytecode = False
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

# By default the collector walks the law and every library again and again.
gc.set_threshold(50_000, 20, 100)

# Each write to a log waits for the disk. What a killed process leaves is the same in memory.
if os.access(_IN_MEMORY, os.W_OK) and shutil.disk_usage(_IN_MEMORY).free > _ROOM_BYTES:
    os.environ.setdefault("PYTEST_DEBUG_TEMPROOT", str(_IN_MEMORY))


def pytest_collection_finish():
    gc.freeze()
