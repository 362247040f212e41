import socket
from contextlib import closing

import pytest
from hypothesis import HealthCheck, settings

from bot.log import Log
from tests.support.chat import Chat
from tests.support.fake_telegram import FakeTelegram
from tests.support.process import Product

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
def product(tmp_path):
    with Product(tmp_path) as installed:
        yield installed
