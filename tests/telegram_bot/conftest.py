import pytest

from tests.support.phone import Phone


@pytest.fixture
def phone(api, product):
    """A user who has just started the running bot."""
    product.start_bot(api)
    return Phone(api).say("/start")
