"""Slow work is capped, and holds up only work of its own kind."""

import asyncio
import os
import signal
import time

import pytest

from bot.workers import limits
from bot.workers.faults import WorkerFailure, WorkerTimeout
from bot.workers.once import run_once
from bot.workers.pool import Workers


def test_short_work_does_not_wait_behind_long():
    async def scene():
        workers = Workers()
        long = [asyncio.create_task(workers.run(time.sleep, 600, "long_reading")) for _ in range(4)]
        await asyncio.sleep(0)
        results = [await workers.run(abs, -1, lane) for lane in ("making", "short_reading")]
        assert not any(task.done() for task in long)
        for task in long:
            task.cancel()
        await asyncio.gather(*long, return_exceptions=True)
        await workers.close()
        return results

    assert asyncio.run(scene()) == [1, 1]


def misbehave(order, report):
    report(1, 2)
    if order == "hang":
        time.sleep(600)
    elif order == "crash":
        os.kill(os.getpid(), signal.SIGKILL)
    return len(bytes(order))


@pytest.mark.parametrize(
    ("order", "failure"),
    [("hang", WorkerTimeout), ("crash", WorkerFailure), (3 * 1024**3, WorkerFailure)],
)
def test_a_command_has_the_caps_of_an_upload(monkeypatch, order, failure):
    monkeypatch.setattr(limits, "TIME_LIMIT_SECONDS", 1 if order == "hang" else 60)
    with pytest.raises(failure):
        run_once(misbehave, order, lambda *_: None)


def test_progress_and_the_result_come_through():
    told = []
    assert (run_once(misbehave, 5, lambda *at: told.append(at)), told) == (5, [(1, 2)])
