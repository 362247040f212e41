"""How much a person must send and read, from a first message to the result."""

import json
from typing import NamedTuple

from bot.conversation import Message
from engine.law import law
from tests.support import script
from tests.support.chat import ALL_FROM_ONE, Chat, fact_asked

_DATES = " 2022년 5월 일이고 2024년 3월에 기소됐습니다"
STORIES = {
    "insider_trading": "합병 소식을 미리 듣고 주식을 사서 3억 벌었어요.",
    "market_manipulation": "주가조작으로 7억 3천만 원을 벌었어요.",
    "fraudulent_trading": "사기적 부정거래로 25억을 벌었어요.",
    "holding_report_failure": "지분 5%를 넘겼는데 대량보유 보고를 안 했어요.",
    "false_disclosure": "증권신고서에 중요사항을 거짓으로 적었어요.",
    "false_financial_statements": "분식회계로 허위 재무제표를 공시했어요.",
    "accounting_record_forgery": "회계정보를 위조했어요.",
    "officer_bribe_taking": "은행 직원인데 대출해 주고 4천만 원을 받았어요.",
    "officer_brokerage": "은행 직원인데 다른 은행 대출을 알선해 주고 2천만 원을 받았어요.",
    "bribe_giving": "대출을 받으려고 은행 직원에게 2,200만 원을 줬어요.",
    "brokerage": "브로커로 은행 대출을 알선해 주고 수수료 6천만 원을 받았어요.",
    "embezzlement": "회사 돈 3억을 빼돌렸어요.",
    "breach_of_trust": "업무상 배임으로 13억 이득을 봤어요.",
    "fraud": "갚을 생각 없이 8천만 원을 빌려서 사기로 고소당했어요.",
    "organised_fraud": "보이스피싱 조직에서 일했고 피해액은 2억이에요.",
}
_MOST_INPUTS = 60
_PLAIN_ANSWERS = (script.RIGHT, ALL_FROM_ONE, "아니요", "해당 없음")


class Run(NamedTuple):
    to_range: int
    to_result: int
    characters: int
    with_folded: int


def run(log, user_id, offence):
    """The story, its confirmation, and no to every question. `/start` is not counted."""
    chat = Chat(log, user_id).say("/start")
    chat.inputs, to_range, shown, folded = 0, None, 0, 0
    chat.say(STORIES[offence] + _DATES)
    while True:
        for message in (item for item in chat.reply.items if isinstance(item, Message)):
            shown += sum(len(block.text) for block in message.blocks if block.style != "quote")
            shown += sum(len(button.label) for row in message.rows for button in row)
            folded += sum(len(block.text) for block in message.blocks if block.style == "quote")
        finished = "답변 고치기" in chat.buttons
        if to_range is None and (finished or "지금까지로는 징역" in chat.text):
            to_range = chat.inputs
        if finished:
            assert chat.logged["offences"] == [offence], f"{offence} was misread"
            return Run(to_range, chat.inputs, shown, shown + folded)
        assert chat.inputs < _MOST_INPUTS, chat.text
        chat.tap(_plain_answer(chat))


def _plain_answer(chat):
    """A fact that is asked the other way round, such as remorse, is absent on a yes."""
    fact = fact_asked(chat.text)
    if fact and law().facts[fact].inverted:
        return "예"
    return next((b for b in chat.buttons if b.startswith(_PLAIN_ANSWERS)), next(iter(chat.buttons)))


def inputs_over_posts(log, path):
    """For each post of a JSON Lines file that is read as one of our offences with an amount."""
    rows = (json.loads(line) for line in path.read_text(encoding="utf-8").splitlines())
    for user_id, row in enumerate(rows, 1000):
        chat = Chat(log, user_id).say("/start")
        chat.inputs = 0
        proposal = chat.say(row["text"]).interview.proposal
        if proposal and any(key.startswith("amount.") for key in proposal.options[0]):
            while "답변 고치기" not in chat.buttons:
                assert chat.inputs < _MOST_INPUTS, chat.text
                chat.tap(_plain_answer(chat))
            yield chat.inputs


def runs(log):
    """Those of the securities guideline, and those of the others."""
    securities, others = {}, {}
    for user_id, offence in enumerate(STORIES, 1):
        is_securities = law().usual_table(offence).guideline == "securities_finance"
        (securities if is_securities else others)[offence] = run(log, user_id, offence)
    return securities, others
