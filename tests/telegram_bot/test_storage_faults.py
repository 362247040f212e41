import resource
import sqlite3
import sys
from contextlib import closing

import pytest

from tests.support import script
from tests.support.phone import Phone

NOT_SAVED = script.notice("not_saved")


def test_locked_log_is_admitted_and_the_answer_is_not_kept(product, phone, monkeypatch):
    monkeypatch.setattr("bot.telegram.answering.intake.PATIENCE_SECONDS", 0.2)
    phone.say(script.OFFENCE)
    with closing(sqlite3.connect(product.database)) as rival:
        rival.execute("BEGIN IMMEDIATE")
        phone.say(script.AMOUNT, expect=NOT_SAVED)
    assert script.answers_logged(product) == script.LOGGED_ANSWERS[:1]
    phone.say(script.OTHER_AMOUNT)
    assert script.answers_logged(product) == script.LOGGED_ANSWERS


@pytest.mark.skipif(sys.platform != "linux", reason="needs prlimit")
def test_full_disk_is_admitted_and_the_bot_recovers(product, process_phone):
    phone = process_phone.say(script.OFFENCE)
    bot, unlimited = product.processes[-1].pid, resource.RLIM_INFINITY
    resource.prlimit(bot, resource.RLIMIT_FSIZE, (4096, unlimited))
    phone.say(script.AMOUNT, expect=NOT_SAVED)
    resource.prlimit(bot, resource.RLIMIT_FSIZE, (unlimited, unlimited))
    phone.say(script.OTHER_AMOUNT)
    assert script.answers_logged(product) == script.LOGGED_ANSWERS


def test_update_that_fails_a_handler_blocks_nobody_and_leaks_nothing(api, product, process_phone):
    phone = process_phone.say(script.OFFENCE)
    with closing(sqlite3.connect(product.database)) as saboteur, saboteur:
        saboteur.execute(
            "CREATE TRIGGER fault BEFORE INSERT ON events WHEN new.text = '4,321만 원'"
            " BEGIN SELECT RAISE(ABORT, 'cannot take 4,321만 원'); END"
        )
    phone.say("4,321만 원", expect=script.notice("failed"))
    Phone(api, 8).say("/start")
    phone.say(script.OTHER_AMOUNT)
    assert script.answers_logged(product) == script.LOGGED_ANSWERS
    assert product.output.count("failed and was skipped") == 1
    assert "4,321" not in product.output


def test_second_instance_refuses_to_start(api, product, process_phone):
    assert "already running" in product.run("telegram", status=1, **product.telegram_env(api)).err
    assert script.ASKS_AMOUNT in process_phone.say(script.OFFENCE).text
