"""Running bots under load. Each user taps through whole conversations, again and again."""

import json
import re
import statistics
import sys
import time
from contextlib import ExitStack, contextmanager
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.telegram.api import CONCURRENCY
from tests.support.chat import INDICTED_2023, REST
from tests.support.fake_telegram import FakeTelegram
from tests.support.phone import Phone
from tests.support.process import Product

_CHOICES = ("아니요", "시세조종", INDICTED_2023, "새로 계산")
_ROUNDS, _TAPS_A_ROUND = 20, 50


@contextmanager
def running(folder, bare_question=None, stock_pool=False):
    """Our bot, or the bare one if it is given a question to repeat."""
    folder.mkdir(exist_ok=True)
    with FakeTelegram() as api, Product(folder) as product:
        if bare_question:
            rows = [["예", "아니요", "모름"], ["← 이전", REST]]
            bare = [sys.executable, str(Path(__file__).with_name("bare_bot.py"))]
            argument = json.dumps(
                [CONCURRENCY, escape(bare_question, quote=False), rows, stock_pool]
            )
            product.spawn(argument, command=bare, **product.telegram_env(api))
        else:
            product.start_bot(api)
        yield api, product
        assert api.refusals == []


def next_tap(phone):
    buttons = phone.buttons
    label = next((each for each in _CHOICES if each in buttons), next(iter(buttons)))
    return phone.query(buttons[label])


def updates_a_second(api, chats=200, seconds=8):
    phones = {user: Phone(api, user).say("/start") for user in range(1, chats + 1)}
    answered = []

    def tap_again(user, sent):
        answered.append(sent.at)
        api.push(next_tap(phones[user]))

    api.delay, api.on_delivery = 0.1, tap_again
    for phone in phones.values():
        api.push(next_tap(phone))
    began = time.perf_counter() + 2
    time.sleep(seconds + 2)
    return sum(began <= at < began + seconds for at in answered) / seconds


def median_rates(folder, question):
    """Ours, the bare bot with our connections, and the bare bot as it comes, in three rounds."""
    rates = {(): [], (question,): [], (question, True): []}
    for _ in range(3):
        for kind, measured in rates.items():
            with TemporaryDirectory(dir=folder) as own, running(Path(own), *kind) as (api, _):
                measured.append(updates_a_second(api))
    return map(statistics.median, rates.values())


def median_tap_ms(*bots):
    """The bots take turns, so that a change in the machine's load falls on all of them."""
    with ExitStack() as stack:
        phones = [Phone(stack.enter_context(bot)[0]).say("/start") for bot in bots]
        times = [[] for _ in phones]
        for _ in range(_ROUNDS):
            for phone, taken in zip(phones, times, strict=True):
                for _ in range(_TAPS_A_ROUND):
                    # Long enough for the next poll to be waiting, as it is for a person.
                    time.sleep(0.01)
                    tap, began = next_tap(phone), time.perf_counter()
                    taken.append(phone.send(tap).inbox[-1].at - began)
    return [1000 * statistics.median(taken) for taken in times]


def resident_mb(api, product, marks=(1_000, 5_000, 10_000)):
    """After so many users have each begun a case and left it open."""
    sizes = {}
    for last in range(100, marks[-1] + 1, 100):
        for user in range(last - 100, last):
            api.push(Phone(api, user + 1).message(text="시세조종"))
        api.wait_until(lambda last=last: len(api.messages) == last)
        if last in marks:
            status = Path(f"/proc/{product.processes[-1].pid}/status").read_text()
            sizes[last] = int(re.search(r"VmRSS:\s+(\d+)", status)[1]) * 1024 / 10**6
    return sizes
