"""One scanned page, read by us and by Tesseract alone."""

import os
import statistics
import subprocess
import time

from bot.files import paper_of
from engine.checking import check_judgment
from tests.judgments.score_scans import pages_of
from tests.judgments.texts import WHOLE

_ROUNDS = 7


def page_ms():
    page = pages_of(WHOLE)[0]

    def ours():
        check_judgment(paper_of([page]).text)

    def alone():
        command = ["tesseract", "stdin", "stdout", "-l", "kor", "--psm", "6"]
        one_thread = os.environ | {"OMP_THREAD_LIMIT": "1"}
        subprocess.run(command, input=page, capture_output=True, check=True, env=one_thread)

    times = {ours: [], alone: []}
    for _ in range(_ROUNDS):
        for read, taken in times.items():
            began = time.perf_counter()
            read()
            taken.append(time.perf_counter() - began)
    return [1000 * statistics.median(taken) for taken in times.values()]
