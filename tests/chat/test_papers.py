"""A court paper becomes a case, and leaves only its figures in the log."""

import unicodedata

import pytest

from tests.chat.steps import topics_asked, whole_log
from tests.judgments.files import docx_of, pdf_of
from tests.judgments.indictments import FRAUD_FACTS, SPECIAL_FRAUD, TWO_DEFENDANTS

FIRST_PAGE = """가상지방법원
판 결
사 건 2024고단8765 사기
피 고 인 가나다
검 사 라마바(기소)
판결선고 2025. 1. 9."""
CALCULATION = "양형의 이유\n[권고형의 범위] 일반사기 > 제1유형(1억 원 미만) > 기본영역(6월~1년6월)"


@pytest.mark.parametrize("form", [str, docx_of, pdf_of])
def test_an_indictment_is_shown_confirmed_and_not_asked_again(chat, form):
    chat.say(SPECIAL_FRAUD) if form is str else chat.upload(form(SPECIAL_FRAUD))
    for shown in ("합계 620,000,000원", "도로교통법위반(음주운전)", "이렇게 이해했습니다"):
        assert shown in chat.text
    chat.tap("맞아요").enter({})
    # 일반사기 제3유형, 기본영역.
    assert chat.text.startswith("권고 형량: 징역 3년∼6년")
    assert {"amount", "largest", "indicted", "date"}.isdisjoint(topics_asked(chat))
    assert not any(word in whole_log(chat.log) for word in ("가나다", "8765", "비롯하여"))


def test_of_several_defendants_one_is_picked(chat):
    assert "어느 피고인" in chat.say(TWO_DEFENDANTS).text
    assert "3,000만 원" in chat.tap("2번째 피고인").text
    assert "라마바" not in whole_log(chat.log)


def test_a_judgment_with_no_calculation_opens_from_its_facts(chat):
    statutes = "법령의 적용\n1. 범죄사실에 대한 해당법조\n형법 제347조 제1항, 징역형 선택"
    chat.say(
        f"{FIRST_PAGE}\n주 문\n피고인을 징역 2년에 처한다.\n이 유\n범죄사실\n{FRAUD_FACTS}\n{statutes}"
    )
    assert "6억 2,000만 원" in chat.text
    assert chat.tap("맞아요").interview.answers["amount.1.fraud_general"] == 620_000_000


@pytest.mark.parametrize(
    "part",
    [
        FIRST_PAGE,
        FIRST_PAGE.replace("\n", " "),
        "증거의 요지\n1. 피고인 가나다의 법정진술\n1. 2024고단8765 사건의 수사보고",
        "피고인 가나다는 8765호 사무실을 운영하였다. 피고인은 그곳에서 직원을 고용하였다.",
    ],
)
def test_no_part_of_a_paper_is_logged(chat, part):
    chat.say("/start", part)
    assert not any(word in whole_log(chat.log) for word in ("가나다", "8765"))


def test_a_decomposed_paste_is_recognised(chat):
    assert "어긋난 곳 없음" in chat.say(unicodedata.normalize("NFD", CALCULATION)).text
