"""One user's taps, while another keeps the bot busy with files."""

import statistics
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

from tests.bench.bots import tap_times
from tests.bench.judgment_pdf import CHECKED, judgment_pdf
from tests.support import script
from tests.support.phone import Phone

_ROUNDS, _TAPS_A_ROUND = 10, 100


def slowest_taps_ms(api):
    """The 99th percentile with nobody else there, and during each kind of work, in turns."""
    tapper, pdf = Phone(api, 1).say("/start"), judgment_pdf(pages=300)
    drawer, uploader = script.finish_case(Phone(api, 2), script.AMOUNT), Phone(api, 3)
    chart = drawer.data_of(script.CHART)

    def draw():
        # From another message each time, or it would be a double tap.
        tap = drawer.query(chart)
        tap["callback_query"]["message"]["message_id"] = next(api.message_ids)
        assert drawer.send(tap).inbox.pop().file

    def check():
        assert CHECKED in uploader.send(uploader.document(pdf)).text

    works = {"chart": draw, "300-page PDF": check}
    quiet, busy = [], {name: [] for name in works}
    for _ in range(_ROUNDS):
        quiet += tap_times(tapper, _TAPS_A_ROUND)
        for name, work in works.items():
            with _again_and_again(work):
                busy[name] += tap_times(tapper, _TAPS_A_ROUND)
    return _slowest_ms(quiet), {name: _slowest_ms(times) for name, times in busy.items()}


@contextmanager
def _again_and_again(work):
    done = threading.Event()

    def repeat():
        while not done.is_set():
            work()

    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(repeat)
        try:
            yield
        finally:
            done.set()
        running.result()


def _slowest_ms(times):
    return 1000 * statistics.quantiles(times, n=100)[-1]
