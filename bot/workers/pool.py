"""The bot's worker processes. Each kind of work has its own, so none waits behind a slower."""

import asyncio
import os
import pickle
import sys
from asyncio.subprocess import DEVNULL, PIPE, Process
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any, Literal, TypeVar, get_args

from bot.workers import limits, process
from bot.workers.faults import WorkerFailure, WorkerTimeout

Lane = Literal["making", "short_reading", "long_reading"]
OnProgress = Callable[[int, int], Awaitable[None]]

# A chat has at most one file being read and one being made, so one user cannot fill a lane.
_WORKERS_A_LANE = 2

_Result = TypeVar("_Result")


class Workers:
    """Started on demand. One stays, because starting takes longer than drawing a chart."""

    def __init__(self) -> None:
        self._lanes = {lane: asyncio.Semaphore(_WORKERS_A_LANE) for lane in get_args(Lane)}
        self._idle: list[Process] = []
        self._callers = 0

    async def run(
        self,
        function: Callable[..., _Result],
        argument: object,
        lane: Lane,
        on_progress: OnProgress | None = None,
    ) -> _Result:
        """With `on_progress`, the function also gets one to report to, which renews its time."""
        self._callers += 1
        call = (function, argument, limits.TIME_LIMIT_SECONDS, on_progress is not None)
        try:
            async with self._lanes[lane]:
                result: _Result = await self._run(pickle.dumps(call), on_progress)
                return result
        finally:
            self._callers -= 1
            while not self._callers and len(self._idle) > 1:
                await _end(self._idle.pop())

    async def close(self) -> None:
        while self._idle:
            await _end(self._idle.pop())

    async def _run(self, request: bytes, on_progress: OnProgress | None) -> Any:
        self._idle = [each for each in self._idle if each.returncode is None]
        worker = self._idle.pop() if self._idle else await _start()
        try:
            kind, content = await _next_answer(worker, request)
            while kind == "progress" and on_progress:
                await on_progress(*content)
                kind, content = await _next_answer(worker)
            if kind == "fault":
                raise WorkerFailure(f"it failed\n{content}")
        except BaseException as error:
            await _end(worker)
            if isinstance(error, TimeoutError):
                raise WorkerTimeout(f"it took over {limits.TIME_LIMIT_SECONDS:g} s") from None
            if isinstance(error, EOFError | OSError):
                raise WorkerFailure(f"its process died (status {worker.returncode})") from None
            raise
        self._idle.append(worker)
        return content


async def _start() -> Process:
    # It reads strangers' files: it gets no token, and what a library prints goes nowhere.
    env = {name: value for name, value in os.environ.items() if not name.startswith("TELEGRAM_")}
    env["PYTHONPATH"] = os.pathsep.join(sys.path)
    command = (sys.executable, "-P", "-m", process.__name__)
    return await asyncio.create_subprocess_exec(
        *command, stdin=PIPE, stdout=PIPE, stderr=DEVNULL, env=env
    )


async def _next_answer(worker: Process, request: bytes = b"") -> Any:
    assert worker.stdin and worker.stdout
    async with asyncio.timeout(limits.TIME_LIMIT_SECONDS):
        worker.stdin.write(request)
        await worker.stdin.drain()
        size = int.from_bytes(await worker.stdout.readexactly(process.SIZE_BYTES))
        return pickle.loads(await worker.stdout.readexactly(size))


async def _end(worker: Process) -> None:
    with suppress(ProcessLookupError):
        worker.kill()
    await worker.communicate()
