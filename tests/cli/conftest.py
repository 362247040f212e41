import pytest

from tests.support.script import hold_three_sessions


@pytest.fixture
def three_sessions(log):
    hold_three_sessions(log)
