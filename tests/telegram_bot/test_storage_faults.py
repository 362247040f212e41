import resource
import sqlite3
import sys
from contextlib import closing

import pytest

from tests.support.phone import Phone

NOT_SAVED = "저장되지 않았습니다"


def answers(product, session=1):
    events = product.json("sessions", "show", session)["events"]
    return [event["answer"] for event in events if event["question"]]


def test_locked_log_is_admitted_and_the_answer_is_not_kept(product, phone):
    phone.say("증재")
    with closing(sqlite3.connect(product.database)) as rival:
        rival.execute("BEGIN IMMEDIATE")
        phone.say("1억", expect=NOT_SAVED)
    assert answers(product) == ["bribe_giving"]
    phone.say("2억")
    assert answers(product) == ["bribe_giving", 200_000_000]


@pytest.mark.skipif(sys.platform != "linux", reason="needs prlimit")
def test_full_disk_is_admitted_and_the_bot_recovers(product, phone):
    phone.say("증재")
    bot, unlimited = product.processes[-1].pid, resource.RLIM_INFINITY
    resource.prlimit(bot, resource.RLIMIT_FSIZE, (4096, unlimited))
    phone.say("1억", expect=NOT_SAVED)
    resource.prlimit(bot, resource.RLIMIT_FSIZE, (unlimited, unlimited))
    phone.say("2억")
    assert answers(product) == ["bribe_giving", 200_000_000]


def test_update_that_fails_a_handler_blocks_nobody_and_leaks_nothing(api, product, phone):
    phone.say("증재")
    with closing(sqlite3.connect(product.database)) as saboteur, saboteur:
        saboteur.execute(
            "CREATE TRIGGER fault BEFORE INSERT ON events WHEN new.text = '4,321만 원'"
            " BEGIN SELECT RAISE(ABORT, 'cannot take 4,321만 원'); END"
        )
    phone.say("4,321만 원", expect="오류가 나서")
    Phone(api, 8).say("/start")
    phone.say("2억")
    assert answers(product) == ["bribe_giving", 200_000_000]
    assert product.output.count("failed and was skipped") == 1
    assert "4,321" not in product.output


def test_second_instance_refuses_to_start(api, product, phone):
    assert "already running" in product.run("telegram", status=1, **product.telegram_env(api)).err
    assert "증재액" in phone.say("증재").text
