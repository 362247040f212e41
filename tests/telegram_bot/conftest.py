import logging

import pytest

from bot.conversation import Conversation
from bot.telegram import api as calls
from bot.telegram import service
from bot.telegram.answering import contents
from bot.telegram.receiving import pastes
from bot.workers.pool import Workers
from tests.support.parrot import Parrot
from tests.support.phone import Phone
from tests.support.process import INSTALLED
from tests.support.webhook import WebhookSender


@pytest.fixture(autouse=True)
def short_waits(monkeypatch, caplog):
    """For the bot in a thread. As its own process, it keeps its real ones."""
    monkeypatch.setattr(calls, "_FIRST_PAUSE", 0.02)
    monkeypatch.setattr(pastes, "QUIET_SECONDS", 1.5)
    monkeypatch.setattr(pastes, "QUIET_AFTER_TAIL_SECONDS", 0.1)
    monkeypatch.setattr(service, "DRAIN_SECONDS", 3)
    caplog.set_level(logging.INFO, "sentencing-bot")


@pytest.fixture
def phone(api, bot, product):
    """A user who has just started the running bot."""
    product.start_bot(api) if INSTALLED else bot.start()
    return Phone(api).say("/start")


@pytest.fixture
def process_phone(api, product):
    """The same, with the bot as its own process."""
    product.start_bot(api)
    return Phone(api).say("/start")


@pytest.fixture
def hook(api):
    return WebhookSender(api)


@pytest.fixture
def hooked(api, bot, hook):
    """A user of the bot that runs behind a webhook."""
    bot.start(hook)
    return Phone(api, transport=hook.until_taken)


@pytest.fixture
def no_worker(monkeypatch):
    """Where the worker is not the subject: starting one takes longer than most tests."""

    async def run_here(_, function, argument, lane, on_progress=None):
        return function(argument)

    monkeypatch.setattr(Workers, "run", run_here)


@pytest.fixture
def parrot(monkeypatch, no_worker):
    """In the conversation's place, with nothing to prepare. Ask for it first."""
    bird = Parrot()
    monkeypatch.setattr(contents, "prepare", lambda incoming: incoming)
    monkeypatch.setattr(
        Conversation, "handle", lambda self, user, heard, _: bird.handle(self.log, user, heard)
    )
    return bird


@pytest.fixture
def heard(monkeypatch):
    """What the real conversation is handed."""
    inputs, handle = [], Conversation.handle

    def overheard(self, user_id, incoming, lang):
        inputs.append(incoming)
        return handle(self, user_id, incoming, lang)

    monkeypatch.setattr(Conversation, "handle", overheard)
    return inputs
