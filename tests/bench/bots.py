"""Running bots under load. Each user taps through whole conversations, again and again."""

import json
import re
import statistics
import sys
import time
from contextlib import ExitStack, closing, contextmanager
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.log import Log
from bot.telegram.api import CONCURRENCY
from tests.support import script
from tests.support.chat import Chat
from tests.support.fake_telegram import FakeTelegram
from tests.support.phone import Phone
from tests.support.process import Product

_TYPED = (
    "/new",
    "2022년 5월 시세조종 7억, 2024년 3월 기소",
    "네",
    "생활비로 다 썼어요",
    "네",
    "아니요",
)
_TYPED_ROUNDS = 60
_ROUNDS, _TAPS_A_ROUND = 20, 50


@contextmanager
def _running(folder):
    folder.mkdir(exist_ok=True)
    with FakeTelegram() as api, Product(folder) as product:
        yield api, product
        assert api.refusals == []


@contextmanager
def ours(folder):
    with _running(folder) as (api, product):
        product.start_bot(api)
        yield api, product


@contextmanager
def bare(folder):
    """It repeats one of our factor questions."""
    with _running(folder) as (api, product):
        with closing(Log.open(product.database, create=True)) as log:
            chat = script.reach_factor_question(Chat(log))
        rows = [[button.label for button in row] for row in chat.reply.items[-1].rows]
        command = [sys.executable, str(Path(__file__).with_name("bare_bot.py"))]
        argument = json.dumps([CONCURRENCY, escape(chat.text, quote=False), rows])
        product.spawn(argument, command=command, **product.telegram_env(api))
        yield api, product


def next_tap(phone):
    buttons = phone.buttons
    return phone.query(buttons[script.endless_choice(buttons)])


def tap_times(phone, taps):
    taken = []
    for _ in range(taps):
        # Long enough for the next poll to be waiting, as it is for a person.
        time.sleep(0.01)
        tap, began = next_tap(phone), time.perf_counter()
        taken.append(phone.send(tap).inbox[-1].at - began)
    return taken


def updates_a_second(api, chats=200, seconds=8):
    phones = {user: Phone(api, user).say("/start") for user in range(1, chats + 1)}
    answered = []

    def tap_again(user, sent):
        if sent.markup:
            answered.append(sent.at)
            api.push(next_tap(phones[user]))

    api.delay, api.on_delivery = 0.1, tap_again
    for phone in phones.values():
        api.push(next_tap(phone))
    began = time.perf_counter() + 2
    time.sleep(seconds + 2)
    return sum(began <= at < began + seconds for at in answered) / seconds


def median_rates(folder):
    """Ours and the bare bot's, in three rounds."""
    rates = {ours: [], bare: []}
    for _ in range(3):
        for bot, measured in rates.items():
            with TemporaryDirectory(dir=folder) as own, bot(Path(own)) as (api, _):
                measured.append(updates_a_second(api))
    return map(statistics.median, rates.values())


def median_tap_ms(*bots):
    """The bots take turns, so that a change in the machine's load falls on all of them."""
    with ExitStack() as stack:
        phones = [Phone(stack.enter_context(bot)[0]).say("/start") for bot in bots]
        times = [[] for _ in phones]
        for _ in range(_ROUNDS):
            for phone, taken in zip(phones, times, strict=True):
                taken += tap_times(phone, _TAPS_A_ROUND)
    return [1000 * statistics.median(taken) for taken in times]


def median_typed_ms(*bots):
    """After a story: its confirmation, a description, a yes to that, and a plain no."""
    with ExitStack() as stack:
        phones = [Phone(stack.enter_context(bot)[0]) for bot in bots]
        times = [[] for _ in phones]
        for _ in range(_TYPED_ROUNDS):
            for phone, taken in zip(phones, times, strict=True):
                for text in _TYPED:
                    time.sleep(0.01)
                    message, began = phone.message(text=text), time.perf_counter()
                    taken += [phone.send(message).inbox[-1].at - began] * (text in _TYPED[2:])
    return [1000 * statistics.median(taken) for taken in times]


def resident_mb(api, product, marks):
    """After so many users have each begun a case and left it open."""
    sizes = []
    for last in range(100, marks[-1] + 1, 100):
        for user in range(last - 100, last):
            api.push(Phone(api, user + 1).message(text=script.OFFENCE))
        api.wait_until(lambda last=last: len(api.delivered) == last)
        if last in marks:
            status = Path(f"/proc/{product.processes[-1].pid}/status").read_text()
            sizes.append(int(re.search(r"VmRSS:\s+(\d+)", status)[1]) * 1024 / 10**6)
    return sizes
