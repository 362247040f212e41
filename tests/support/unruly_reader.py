"""A stand-in for `prepare`, to be run in a worker process."""

import os
import signal
import time


def prepare(incoming):
    """Misbehaves as a native library can. Otherwise it says where it ran."""
    order = incoming.content.decode()
    if order == "crash":
        os.kill(os.getpid(), signal.SIGSEGV)
    elif order == "hang":
        time.sleep(600)
    elif order.startswith("raise"):
        raise ValueError(order)
    os.write(1, b"a library's chatter\n")
    return incoming._replace(content=f"{os.getpid()} {'TELEGRAM_BOT_TOKEN' in os.environ}".encode())
