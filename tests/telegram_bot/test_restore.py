import pytest

from tests.support import script
from tests.support.chat import INDICTED_2023
from tests.support.phone import Phone
from tests.support.process import wait_for


@pytest.mark.parametrize("lost", ["session", "answers"])
def test_button_that_a_restore_lost_answers_nothing(api, bot, product, lost):
    def stop():
        wait_for(lambda: not api.updates)
        bot.stop()

    bot.start()
    phone = Phone(api).say("/start", script.OFFENCE)
    stop()
    product.run("sessions", "backup", "backup.db")
    bot.start()
    session = 2 if lost == "session" else 1

    def reach_first_fact():
        if lost == "session":
            phone.say("/new", script.OFFENCE)
        return phone.say(script.AMOUNT).tap("아니요", INDICTED_2023)

    # The same steps on both sides of the restore, so that ids and counts come out the same.
    lost_button = reach_first_fact().data_of("예")
    stop()
    for path in product.database.parent.glob("sessions.db*"):
        path.unlink()
    (product.folder / "backup.db").rename(product.database)
    bot.start()
    own_button = reach_first_fact().data_of("예")
    assert lost_button.split(":")[0] == own_button.split(":")[0] == str(session)
    before = script.answers_logged(product, session)
    assert script.notice("stale") in phone.send_tap(lost_button).text
    assert script.answers_logged(product, session) == before
    phone.tap("예")
    assert script.answers_logged(product, session) == [*before, "yes"]
