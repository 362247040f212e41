import os
import socket
from contextlib import closing

import pytest
from hypothesis import HealthCheck, settings

from bot.log import Log
from tests.support.chat import Chat
from tests.support.fake_telegram import FakeTelegram
from tests.support.process import Product
from tests.support.threaded_bot import ThreadedBot

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def loopback_only(monkeypatch):
    connect = socket.socket.connect

    def guarded(self, address):
        assert self.family == socket.AF_UNIX or address[0] == "127.0.0.1", "tests use no network"
        return connect(self, address)

    monkeypatch.setattr(socket.socket, "connect", guarded)
    for name in [name for name in os.environ if "proxy" in name.lower()]:
        monkeypatch.delenv(name)


@pytest.fixture
def log(product):
    with closing(Log.open(product.database, create=True)) as opened:
        yield opened


@pytest.fixture
def chat(log):
    return Chat(log).say("/start")


@pytest.fixture
def api():
    with FakeTelegram() as fake:
        yield fake


@pytest.fixture
def bot(api, product):
    """Not yet started."""
    with ThreadedBot(api, product) as threaded:
        yield threaded


@pytest.fixture
def product(tmp_path):
    with Product(tmp_path, warm=True) as installed:
        yield installed
