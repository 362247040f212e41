"""Users of the conversation. They see only what a person would: text and buttons."""

import re
from functools import cache

from bot.conversation import Attachment, Conversation, Incoming, Message
from bot.log import queries, sessions
from bot.screens.screen import plain_text
from bot.telegram.delivering.render import payloads
from engine.law import law
from tests.support.bot_api_rules import check_message

RESULT_NOW = "지금 결과 보기"
ALL_FROM_ONE = "예, 전부 그렇습니다"
SINGLY = "하나씩 묻기"
UNCOMMON = "나머지는 드문 경우입니다"
INDICTED_2023 = "2023. 7. 1.∼"


@cache
def facts_by_question():
    editions = (e for guideline in law().guidelines.values() for e in guideline.editions.values())
    uses = [pair for e in editions for table in e.tables.values() for pair in table.facts.items()]
    wordings = [(fact, use.question) for fact, use in uses]
    wordings += [
        (fact, q)
        for fact, each in law().facts.items()
        for q in (each.question, each.follow_up, *each.without.values())
    ]
    return {wording.ko: fact for fact, wording in wordings if wording}


def fact_asked(text):
    """The id of the fact that a Korean screen asks about, if it asks about one."""
    lines = (re.sub(r"^\(\d+/\d+\) ", "", line) for line in text.splitlines())
    return next((facts_by_question()[line] for line in lines if line in facts_by_question()), None)


class Person:
    """Needs `say`, `send_tap`, `text` and `buttons` (label to data)."""

    def data_of(self, label):
        whole = [each for each in self.buttons if label in (each, each.partition(", ")[0])]
        found = whole or [each for each in self.buttons if label in each]
        assert found, f"no button {label!r} among {list(self.buttons)} under:\n{self.text}"
        return self.buttons[found[0]]

    def tap(self, *labels):
        for label in labels:
            self.send_tap(self.data_of(label))
        return self

    def find_answer(self, label):
        self.tap("답변 고치기")
        while not any(label in each for each in self.buttons):
            self.tap("뒤쪽")
        return self.tap(label)

    def enter(self, *counts, indicted=INDICTED_2023, situations=()):
        """Answer every question truthfully for these counts, through to the result."""
        for index, count in enumerate(counts):
            if index:
                self.tap("죄 추가·삭제", "죄 추가")
            for _ in range(80):
                if "답변 고치기" in self.buttons:
                    break
                assert "⚠" not in self.text.splitlines()[0], self.text
                self._answer(count, indicted, situations)
            assert "답변 고치기" in self.buttons, self.text
        return self

    def _answer(self, count, indicted, situations):
        text = self.text
        if SINGLY in self.buttons:
            self.tap(SINGLY)
        elif UNCOMMON in text:
            self.tap(
                *situations,
                "선택 완료" if situations or "선택 완료" in self.buttons else "해당 없음",
            )
        elif fact := fact_asked(text):
            self._answer_fact(fact, count)
        elif "어떤 일입니까" in text or "어떤 죄입니까" in text:
            self.tap("그 밖의 죄") if count["offence"] == "other" else self.say(count["offence"])
        elif "죄명이 무엇입니까" in text:
            self.say(count["name"])
        elif "권고 형량은 얼마입니까" in text:
            self.say(count["guideline_range"] or "없음")
        elif "징역형)은 얼마입니까" in text:
            self.say(count["statutory_range"] or "모름")
        elif "은 얼마입니까" in text:
            amount = count["amount"]
            self.say(f"{amount:,}원" if isinstance(amount, int) else amount or "모름")
        elif ALL_FROM_ONE in self.buttons:
            self.say(count.get("largest_part", "예"))
        elif "언제 재판에" in text:
            self.tap(indicted)
        elif "끝난 때는" in text:
            self.say(count.get("committed_on", "모름"))
        elif "적힌 죄명은" in text:
            self.tap("형법상의 죄")
        else:
            self.tap("아니요")

    def _answer_fact(self, fact, count):
        table = law().usual_table(count.get("offence", ""))
        held, unknown = (
            law().logic.closure(law().fact_named(n, table) for n in count.get(kind, ()))
            for kind in ("factors", "unknown")
        )
        says_yes = (fact in held) != law().facts[fact].inverted
        self.tap("모르겠어요" if fact in unknown - held else "예" if says_yes else "아니요")


class Chat(Person):
    """Straight to the conversation, with every message held to Telegram's rules."""

    def __init__(self, log, user_id=7, lang="ko", reviewers=()):
        self.log, self.user_id, self.lang = log, user_id, lang
        self.conversation = Conversation(log, frozenset(reviewers))
        self.text, self.buttons, self.files, self.inputs = "", {}, [], 0

    def send(self, *incoming, **fields):
        self.inputs += 1
        with self.log.transaction():
            self.reply = self.conversation.handle(
                self.user_id, Incoming(*incoming, **fields), self.lang
            )
        self.files = [item for item in self.reply.items if isinstance(item, Attachment)]
        if messages := [item for item in self.reply.items if isinstance(item, Message)]:
            self.text = "\n".join(plain_text(message.blocks) for message in messages)
            self.buttons = {b.label: b.action for row in messages[-1].rows for b in row}
        for message in messages:
            for payload in payloads(message, None):
                check_message(payload["text"], "HTML", payload.get("reply_markup"))
        return self

    def say(self, *texts):
        for text in texts:
            self.send("text", text)
        return self

    def send_tap(self, data):
        return self.send("tap", data)

    def upload(self, content):
        return self.send("upload", "", content)

    @property
    def logged(self):
        current = self.log.value("SELECT current_session FROM users WHERE id = ?", self.user_id)
        return queries.whole(self.log, queries.summary(self.log, current))

    @property
    def interview(self):
        current = sessions.load_user(self.log, self.user_id).current_session
        return sessions.load_session(self.log, current, self.user_id).interview

    @property
    def unfolded(self):
        """The text that is read without opening anything."""
        messages = (item for item in self.reply.items if isinstance(item, Message))
        return plain_text(b for message in messages for b in message.blocks if b.style != "quote")

    @property
    def state(self):
        return list(self.log.run("SELECT * FROM states"))
