"""Slow work in other processes, where a crash or a hang costs only the one file."""

import asyncio
import os
import pickle
import sys
from asyncio.subprocess import DEVNULL, PIPE, Process
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from bot.telegram import worker

TIME_LIMIT_SECONDS = 60.0
# A chat has at most one file being read and one being made, so one user cannot fill them all.
_MOST_WORKERS = 4

_Argument = TypeVar("_Argument")
_Result = TypeVar("_Result")


class WorkerFailure(Exception):
    """Its message is fit for the log: it quotes no input."""


class WorkerTimeout(WorkerFailure):
    pass


class Workers:
    """Started on demand. One stays, because starting takes longer than drawing a chart."""

    def __init__(self) -> None:
        self._slots = asyncio.Semaphore(_MOST_WORKERS)
        self._idle: list[Process] = []
        self._callers = 0

    async def run(self, function: Callable[[_Argument], _Result], argument: _Argument) -> _Result:
        self._callers += 1
        try:
            async with self._slots:
                result: _Result = await self._run(
                    pickle.dumps((function, argument, TIME_LIMIT_SECONDS))
                )
                return result
        finally:
            self._callers -= 1
            while not self._callers and len(self._idle) > 1:
                await _end(self._idle.pop())

    async def close(self) -> None:
        while self._idle:
            await _end(self._idle.pop())

    async def _run(self, request: bytes) -> Any:
        self._idle = [process for process in self._idle if process.returncode is None]
        process = self._idle.pop() if self._idle else await _start()
        try:
            async with asyncio.timeout(TIME_LIMIT_SECONDS):
                fault, result = await _ask(process, request)
            if fault:
                raise WorkerFailure(f"it failed\n{fault}")
        except BaseException as error:
            await _end(process)
            if isinstance(error, TimeoutError):
                raise WorkerTimeout(f"it took over {TIME_LIMIT_SECONDS:g} s") from None
            if isinstance(error, EOFError | OSError):
                raise WorkerFailure(f"its process died (status {process.returncode})") from None
            raise
        self._idle.append(process)
        return result


async def _start() -> Process:
    # It reads strangers' files: it gets no token, and what a library prints goes nowhere.
    env = {name: value for name, value in os.environ.items() if not name.startswith("TELEGRAM_")}
    env["PYTHONPATH"] = os.pathsep.join(sys.path)
    return await asyncio.create_subprocess_exec(
        sys.executable, "-P", "-m", worker.__name__,
        stdin=PIPE, stdout=PIPE, stderr=DEVNULL, env=env,
    )  # fmt: skip


async def _ask(process: Process, request: bytes) -> Any:
    assert process.stdin and process.stdout
    process.stdin.write(request)
    await process.stdin.drain()
    size = int.from_bytes(await process.stdout.readexactly(worker.SIZE_BYTES))
    return pickle.loads(await process.stdout.readexactly(size))


async def _end(process: Process) -> None:
    with suppress(ProcessLookupError):
        process.kill()
    await process.communicate()
