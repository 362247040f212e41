"""Short ways to the screens that tests start from."""

import json

from tests.support.chat import INDICTED_2023, RESULT_NOW, SINGLY, fact_asked

STORY = "2022년 5월에 시세조종으로 7억 3천만 원을 벌었고 2024년 3월에 기소됐습니다"
FIRST_QUESTION = "번 돈을 일부러 숨겼습니까?"
RARE = "드문 경우입니다"


def at_the_factors(chat):
    return chat.say(STORY, "네")


def at_the_result(chat, story=STORY):
    """With every factor left as not asked."""
    chat.say(story, "네")
    while RESULT_NOW not in chat.buttons and "답변 고치기" not in chat.buttons:
        chat.tap(INDICTED_2023 if "언제 재판에" in chat.text else "모르겠어요")
    return chat.tap(RESULT_NOW) if RESULT_NOW in chat.buttons else chat


def singly(chat):
    """Past the list of uncommon factors, if it is showing, to their own questions."""
    return chat.tap(SINGLY) if SINGLY in chat.buttons else chat


def deny_until(chat, fact):
    """Say no to each fact up to that one, or to the last. Gives those that were asked."""
    asked = []
    while (now := fact_asked(singly(chat).text)) not in (fact, None):
        asked.append(now)
        chat.tap("아니요")
    assert now == fact, f"{fact} was not asked after {asked}"
    return asked


def open_file(chat, *counts, **fields):
    return chat.upload(json.dumps({"counts": counts, **fields}).encode())


def answers(chat):
    return chat.interview.answers


def topics_asked(chat):
    return [event["question"] for event in chat.logged["events"] if event["question"]]


def whole_log(log):
    tables = [name for (name,) in log.run("SELECT name FROM sqlite_master WHERE type = 'table'")]
    return "\n".join(str(tuple(row)) for name in tables for row in log.run(f"SELECT * FROM {name}"))
