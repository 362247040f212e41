from contextlib import closing

import pytest

from bot.log import Log
from tests.support.script import hold_three_sessions


@pytest.fixture(scope="session")
def log_of_three_sessions(tmp_path_factory):
    """Held once, and copied for each test."""
    path = tmp_path_factory.mktemp("three") / "sessions.db"
    with closing(Log.open(path, create=True)) as log:
        hold_three_sessions(log)
    return path


@pytest.fixture
def three_sessions(product, log_of_three_sessions):
    """Ask for it before `log`."""
    product.install_log(log_of_three_sessions)
