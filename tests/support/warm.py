"""Processes forked from one that has loaded the product, which saves a second at each start."""

import multiprocessing
import os

from bot.cli import main

_context = multiprocessing.get_context("forkserver")
_context.set_forkserver_preload([__name__, "tests.support.preloaded"])


class WarmProcess:
    """As much of `Popen` as the tests use."""

    def __init__(self, arguments, folder, env, output):
        self._process = _context.Process(target=_run, args=(arguments, folder, env, output))
        self._process.start()
        self.pid, self.kill = self._process.pid, self._process.kill
        self.terminate = self._process.terminate

    def wait(self, timeout=None):
        self._process.join(timeout)
        return self._process.exitcode


def _run(arguments, folder, env, output):
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(env)
    with output.open("ab") as file:
        for stream in (1, 2):
            os.dup2(file.fileno(), stream)
    main(arguments, prog_name="sentencing-bot")
