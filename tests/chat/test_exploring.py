import pytest

from tests.chat.steps import deny_until, open_file, topics_asked
from tests.support.chat import RESULT_NOW, fact_asked
from tests.support.judgments import HIDING, LARGE_EFFECT, METHOD
from tests.support.terms import EOK, MAN, count, other

BAD_METHOD = count("시세조종", 730_000_000, METHOD, committed_on="2022-05-01")


def test_changing_one_answer_keeps_the_others(chat):
    chat.enter(BAD_METHOD).find_answer("일부러 숨겼").tap("예")
    assert chat.text.startswith("권고 형량: 징역 4년∼10년 6개월")
    chat.find_answer("이득액").say("2억 원")
    assert "권고 형량: 징역 2년 6개월∼9년" in chat.text


def test_cancel_leaves_a_change_undone(chat):
    chat.enter(BAD_METHOD).tap("죄 추가·삭제", "죄 추가", "증권·금융", "증재").say("/cancel")
    assert "권고 형량: 징역 4년∼7년" in chat.text
    assert chat.logged["status"] == "complete"


def test_contradictory_change_is_refused(chat):
    open_file(chat, count("시세조종", EOK, "형사처벌 전력 없음"))
    before = chat.find_answer("같은 종류의 죄로 실형").state
    chat.tap("예")
    assert chat.state == before
    assert "형사처벌 전력 없음" in chat.text.splitlines()[0]


def test_counts_can_be_edited_and_removed(chat):
    chat.enter(count("증재", 2_000 * MAN), count("증재", 2_000 * MAN))
    # 제2유형 by the sum, with a third off its lower bound of 10개월.
    assert "권고 형량: 징역 6개월 20일∼1년 6개월" in chat.text
    chat.tap("죄 추가·삭제")
    assert "포괄일죄" in chat.text
    chat.tap("2번 고치기", "증재액").say("500만 원")
    assert "권고 형량: 징역 4개월∼10개월" in chat.text
    chat.tap("죄 추가·삭제", "1번 삭제")
    assert [each["amount"] for each in chat.logged["case"]["counts"]] == [500 * MAN]


def test_count_without_a_guideline_leaves_only_the_lower_bound(chat):
    chat.enter(count("brokerage", EOK), other("무등록영업", None, "5년 이하"))
    assert chat.logged["result"]["guideline_range"]["max_days"] is None
    assert "권고 형량: 징역 2년 6개월∼7년 6개월" in chat.text


def test_bribe_of_one_eok_is_shown_with_and_without_the_reduction(chat):
    lines = chat.enter(count("officer_bribe_taking", EOK)).text.splitlines()
    assert lines[0] == "권고 형량: 징역 10년 (정상참작감경 시 7년∼10년)"
    assert "2억 원∼5억 원" in chat.text
    assert chat.tap("정상참작감경 적용").text.startswith("권고 형량: 징역 7년∼10년")


def test_unknown_facts_give_best_and_worst_case_and_those_that_matter(chat):
    open_file(chat, BAD_METHOD | {"unknown": [HIDING, "진지한 반성"]})
    summary = chat.text.partition("근거")[0]
    assert "4년∼10년 6개월" in summary
    assert HIDING in summary
    assert "진지한 반성" not in summary


def test_reduced_figures_and_the_extremes_are_cited(chat):
    chat.enter(BAD_METHOD | {"unknown": [HIDING]})
    assert "평가원칙 01" in chat.text.partition("근거")[0]
    # The reduction leaves 4년∼7년 as it is, but halves the 처단형 and the fine.
    assert "정상참작감경 시 1년 6개월∼15년" in chat.text
    assert "형법 제53조, 제55조" in chat.text


def test_what_if_lists_single_factors_and_the_next_band(chat):
    chat.enter(BAD_METHOD).tap("만약에")
    assert HIDING in chat.text
    assert "4년∼10년 6개월" in chat.text
    assert "50억 원 이상이면 제4유형" in chat.text


def test_undecided_zone_is_shown_so_and_can_be_picked(chat):
    chat.enter(
        count("시세조종", 2 * EOK, LARGE_EFFECT, "자수 또는 내부비리 고발"), situations=["청각"]
    )
    assert chat.logged["zone"] == "undecided"
    chat.tap("영역 고르기", "가중영역")
    assert chat.logged["result"]["guideline_range"]["text"] == "2년 6개월∼6년"


def test_suspension_asks_only_what_is_not_known(chat):
    open_file(chat, count("증재", 1_000 * MAN, "자수 또는 내부비리 고발", "형사처벌 전력 없음"))
    asked = deny_until(chat.tap("집행유예"), None)
    assert asked
    assert not {"marked_repentance", "no_criminal_record", "same_kind_record"} & {*asked}
    assert not {"suspension_barred", "no_prison_record"} & {*asked}
    assert "집행유예 참작사유" in chat.text
    assert chat.logged["result"]["entries"][0]["suspension"] == "suspend"
    assert "형법 제62조" in chat.text


def test_suspension_says_when_it_is_unlawful(chat):
    chat.enter(count("officer_bribe_taking", EOK)).tap("집행유예")
    deny_until(chat, None)
    assert chat.logged["result"]["suspension_possible"] is False
    assert "불가" in chat.text


@pytest.mark.parametrize(
    ("record", "why"), [([], "이 범위에서는"), (["누범"], "결격 전과가 있어 형량과 관계없이")]
)
def test_suspension_blames_the_range_only_where_a_shorter_sentence_would_help(chat, record, why):
    chat.enter(count("officer_bribe_taking", EOK, *record)).tap("집행유예")
    deny_until(chat, None)
    assert chat.text.splitlines()[0].endswith(f"{why} 법률상 불가")


@pytest.mark.parametrize("indicted", ["2026. 7. 1.", "아직"])
def test_new_indictments_get_the_provisional_edition_with_2023_beside_it(chat, indicted):
    chat.enter(count("시세조종", 400 * EOK), indicted=indicted)
    assert chat.logged["edition"] == "2026"
    assert "잠정" in chat.text
    assert "7년∼11년" in chat.text


def test_unknown_indictment_leads_with_2023(chat):
    chat.enter(count("시세조종", 400 * EOK), indicted="모르겠어요")
    assert chat.text.startswith("권고 형량: 징역 7년∼11년")
    assert "2026" in chat.text.partition("근거")[0]


@pytest.mark.parametrize(
    ("situation", "status"),
    [
        ("19세", "not_applicable"),
        ("회사가", "not_applicable"),
        ("벌금만", "reference"),
        ("방조", "reference"),
        ("한 행위", "reference"),
        ("다른 형 확정", "reference"),
    ],
)
def test_each_situation_of_scope(chat, situation, status):
    chat.enter(BAD_METHOD, situations=[situation])
    assert chat.logged["result"]["status"] == status
    assert ("4년∼7년" in chat.text) == (status == "reference")


def test_date_is_not_asked_where_it_cannot_matter(chat):
    chat.say("증재", "1억").tap("아니요", "모르겠어요")
    assert fact_asked(chat.text)
    assert RESULT_NOW in chat.buttons


def test_an_optional_reduction_is_not_asked_but_can_be_supposed(chat):
    chat.enter(count("officer_bribe_taking", EOK, "자수 또는 내부비리 고발"))
    assert "reduction:surrender" not in topics_asked(chat)
    assert chat.logged["result"]["statutory_range"]["min_days"] == 10 * 360
    chat.tap("자수", "예")
    assert chat.logged["result"]["statutory_range"]["min_days"] == 5 * 360


def test_an_attempt_has_a_chart_of_its_statutory_range(chat):
    open_file(chat, count("사기", EOK, attempt=True))
    assert chat.tap("그래프").files[0].name == "chart-1.png"
