"""A judgment sent to the real conversation, as a file or as a paste."""

import pytest

from bot.log import outbox
from tests.documents.readers import read_hwpx
from tests.judgments.files import pdf_of
from tests.judgments.texts import PROSE, WHOLE
from tests.support import script
from tests.support.chat import RESULT_NOW
from tests.support.process import wait_for

# A name, the case number, the facts and the reasons.
OF_WHOLE = ("홍길동", "2023고합9999", "부풀려", "회복되지 않았다")
FIRST_CHECKED = ("횡령·배임 · 제3유형 · 가중영역: 3년∼6년 ✓", "선고형 3년 6개월")
SECOND_CHECKED = ("일반사기 · 제2유형 · 감경영역: 6개월 20일∼2년 6개월 ✓", "선고형 5개월")


def assert_checked_whole(text):
    """The sentences stand at the judgment's head, and the ranges at its end."""
    assert [each for each in FIRST_CHECKED + SECOND_CHECKED if each not in text] == []


def traces_in(product, *more):
    stored = product.stored_bytes
    return [each for each in (*map(str.encode, OF_WHOLE), *more) if each in stored]


def test_pdf_is_checked_opened_as_a_case_and_leaves_as_hwpx(api, bot, product, phone):
    pdf = pdf_of(WHOLE)
    assert_checked_whole(phone.send(phone.document(pdf)).text)
    phone.tap("1번째 피고인 사건으로 열기").say("13억 원")
    while not any(sent.text.startswith("권고 형량") for sent in phone.inbox):
        ways = (RESULT_NOW, "해당 없음", "선택 완료", "예", "모르겠어요")
        phone.tap(next(b for b in ways if b in phone.buttons))
    # The what-if view follows the result.
    api.wait_until(lambda: "← 결과" in phone.buttons)
    phone.tap("← 결과", "내보내기", "한글 문서")
    assert phone.inbox[-1].file_name.endswith(".hwpx")
    sheet = str(read_hwpx(phone.inbox[-1].file))
    assert "가중영역, 징역 3년∼6년" in sheet
    assert "홍길동" not in sheet
    assert traces_in(product, pdf[:8], pdf[2000:2040]) == []
    bot.stop()
    assert list(product.database.parent.glob("*-job-*")) == []
    assert api.refusals == []


@pytest.mark.parametrize("cut_at", ["", "\n", " "], ids=["limit", "line", "space"])
@pytest.mark.usefixtures("no_worker")
def test_split_paste_is_checked_whole_and_answers_nothing(api, product, phone, cut_at):
    pieces = phone.say(script.OFFENCE).paste(WHOLE, cut_at)
    assert len(pieces) > 1
    api.push(*pieces)
    assert_checked_whole(phone.replies(3)[2].text)
    assert script.ASKS_AMOUNT in phone.tap("이어서 하기").text
    assert len(phone.inbox) == 4
    assert script.answers_logged(product) == script.LOGGED_ANSWERS[:1]
    wait_for(lambda: not traces_in(product), seconds=5)


@pytest.mark.usefixtures("no_worker")
def test_tail_of_a_paste_is_no_report(api, product, phone):
    script.finish_case(phone, script.AMOUNT).tap("더 보기", "오류 신고")
    first, tail = phone.paste("가" * 4096 + "틀렸습니다")
    api.push(first)
    phone.send(tail)
    assert product.json("sessions", "list", "--flagged") == []
    phone.say("짧게 적습니다")
    assert product.json("sessions", "show", 1)["flag_comment"] == "짧게 적습니다"


@pytest.mark.usefixtures("no_worker")
def test_reply_to_a_short_judgment_never_enters_the_log(api, log, phone):
    with api.stalling("sendMessage") as stalled:
        api.push(phone.message(text=PROSE))
        wait_for(lambda: stalled)
        assert [job.aside for job in outbox.owed(log)] == [True]
        assert "기본영역" not in log.value("SELECT payload FROM outbox")
    assert "제2유형 · 기본영역: 1년∼3년 ✓" in phone.replies(2)[1].text


@pytest.mark.usefixtures("no_worker")
def test_file_from_a_self_hosted_server_is_checked(api, phone, tmp_path):
    api.serves_files, api.local_folder = False, tmp_path
    assert_checked_whole(phone.send(phone.document(WHOLE.encode("cp949"))).text)


@pytest.mark.usefixtures("no_worker")
def test_damaged_file_is_named_and_the_question_stands(product, phone):
    phone.say(script.OFFENCE).send(phone.document(pdf_of(WHOLE)[:300]))
    assert phone.text.startswith("⚠")
    assert "손상" in phone.text
    phone.say(script.OTHER_AMOUNT)
    assert script.answers_logged(product) == script.LOGGED_ANSWERS
