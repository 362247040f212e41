"""Sound figures agree, slips differ, and known readings are named."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.checking import check_judgment
from tests.judgments.planting import spelled
from tests.judgments.texts import EMBEZZLEMENT, GENERAL_FRAUD, TODAY, WHOLE, entry, section

FORGIVEN_AND_BAD = "감경요소: 처벌불원\n가중요소: 범행수법이 매우 불량한 경우"
TWO_MITIGATING = "감경요소: 실질적 1인 회사나 가족회사, 처벌불원"
RISE = "(동종경합 합산 결과 1단계 상승으로 형량범위 하한의 1/3 감경)"
THEFT = entry("절도범죄", 2, "없음", "기본", "6월∼1년 6월")
SMALL = entry(EMBEZZLEMENT, 1, "없음", "기본", "4월∼1년 4월")
MIDDLE = entry(EMBEZZLEMENT, 2, "없음", "기본", "1년∼3년")
COMBINED = "다. 다수범죄 처리기준에 따른 권고형의 범위: 징역 "
CORRECTED = "라. 처단형에 따라 수정된 권고형의 범위: 징역 "
NO_GUIDELINE = "나. 제2범죄: 양형기준 미설정"


def found(text):
    findings = [f for each in check_judgment(text).defendants for f in each.findings]
    return [(f.kind, f.code) for f in findings if f.code != "other_guideline"]


@pytest.mark.parametrize(
    "lines",
    [
        [entry(EMBEZZLEMENT, 3, FORGIVEN_AND_BAD, "기본", "2년∼5년")],
        [entry(EMBEZZLEMENT, 3, TWO_MITIGATING, "특별조정된 감경", "9월∼3년")],
        [
            entry(
                EMBEZZLEMENT,
                3,
                "감경요소: 처벌불원, 상당부분 피해 회복된 경우",
                "감경",
                "1년 6월∼3년",
            )
        ],
        [
            entry(
                EMBEZZLEMENT,
                2,
                "감경요소: 손해 발생 위험이 크게 현실화되지 않은 경우",
                "감경",
                "6월∼2년",
            )
        ],
        [entry(EMBEZZLEMENT, 3, "없음", "기본", f"1년 4월∼5년{RISE}")],
        # The floor: 7년 less a third would be under the 5년 of Type 4.
        [entry(EMBEZZLEMENT, 5, "가중요소: 동종 누범", "가중", f"5년∼11년{RISE}")],
        # One factor of the act against two of the actor is left to the judge.
        [entry(GENERAL_FRAUD, 1, "처벌불원 / 상습범인 경우, 동종 누범", "가중", "1년∼2년 6월")],
        [MIDDLE, THEFT, f"{COMBINED}1년∼3년 9월"],
        [MIDDLE, NO_GUIDELINE, f"{COMBINED}1년 이상", f"{CORRECTED}1년∼30년"],
        [MIDDLE, "※ 합산으로 유형이 한 단계 높아져 하한을 낮춤: 8월∼3년"],
        [entry(EMBEZZLEMENT, 2, "없음", "기본", "1년∼3년(1단계 상승으로 하한을 감경하면 8월∼3년)")],
        # The rise in the second heading is not the first entry's.
        [
            MIDDLE,
            "나. 제2범죄(사기, 합산 결과 1단계 상승)",
            entry(GENERAL_FRAUD, 2, "없음", "기본", "8월∼4년"),
        ],
        [
            MIDDLE,
            NO_GUIDELINE,
            f"{COMBINED}1년∼30년(상한은 처단형의 상한에 의함)",
            f"{CORRECTED}1년∼30년",
        ],
        ["[권고형의 범위] 징역 1년∼3년 : 횡령·배임범죄 제2유형의 기본영역"],
        ["권고형량은 징역 9월-3년이다[제3유형(배임액 5억 원 이상), 특별감경요소(처벌불원, 자수)]."],
        [MIDDLE, f"[동종경합범 처리] 징역 8월∼3년{RISE}"],
    ],
)
def test_sound_figures_agree(lines):
    assert found(section(*lines)) == []
    assert check_judgment(section(*lines)).defendants[0].verdict == "agrees"


@pytest.mark.parametrize(
    ("code", "lines"),
    [
        ("rise", [entry(EMBEZZLEMENT, 3, "없음", "기본", "1년 4월∼5년")]),
        ("declined", [entry(EMBEZZLEMENT, 3, TWO_MITIGATING, "감경", "1년 6월∼3년")]),
        ("as_actor", [entry(EMBEZZLEMENT, 3, FORGIVEN_AND_BAD, "가중", "3년∼6년")]),
        (
            "act_against_actor",
            [entry(EMBEZZLEMENT, 2, "임무위반 정도가 경미한 경우 / 동종 누범", "기본", "1년∼3년")],
        ),
        (
            "item_by_item",
            [entry(EMBEZZLEMENT, 3, "처벌불원, 상당부분 피해 회복", "특별감경", "9월∼3년")],
        ),
        ("no_floor", [entry(EMBEZZLEMENT, 5, "동종 누범", "가중", f"4년 8월∼11년{RISE}")]),
        ("edition", [entry(GENERAL_FRAUD, 4, "없음", "기본", "5년∼9년")]),
        ("type_and_band", [MIDDLE.replace("[제2유형]", "[제1유형] 1억 원 이상, 5억 원 미만")]),
        ("kept_apart", [MIDDLE, SMALL, f"{COMBINED}1년∼3년 8월"]),
        ("no_guideline", [MIDDLE, f"{COMBINED}1년 이상"]),
        ("repeated", [THEFT, f"{COMBINED}6월∼2년 9월"]),
        ("repeated", ["가. 각 절도죄", THEFT, "나. 횡령죄", SMALL, f"{COMBINED}6월∼2년 9월"]),
        (
            "rise_applied_later",
            [MIDDLE, THEFT, f"{COMBINED}8월∼3년 9월(1단계 상승, 상한의 1/2을 합산)"],
        ),
        ("days_dropped", [THEFT, THEFT, SMALL, f"{COMBINED}6월∼2년 8월"]),
    ],
)
def test_a_known_reading_is_named(code, lines):
    assert found(section(*lines)) == [("other_reading", code)]


def test_a_range_wholly_outside_the_statutory_one():
    text = section(SMALL, f"{CORRECTED}3년∼30년", statutory="3년∼30년")
    assert found(text) == [("other_reading", "wholly_outside")]
    assert found(text.replace(f"{CORRECTED}3년∼30년", f"{CORRECTED}3년∼3년")) == []


def test_an_edition_later_than_the_judgment_explains_nothing():
    old = "[제2유형] 1억 원 이상, 5억 원 미만\n[특별양형인자] 감경요소: 처벌불원\n[권고영역 및 권고형의 범위] 감경영역, 징역 6개월 20일∼2년 6개월(동종경합 합산 결과 1단계 상승으로 형량범위 하한의 1/3 감경)"
    text = WHOLE.replace(old, "[제4유형]\n[권고영역 및 권고형의 범위] 기본영역, 징역 5년∼9년")
    assert found(text) == [("differs", "differs")]
    assert found(text.replace("2023고합", "2026고합").replace("2024. 3.", "2026. 9.")) == []


@pytest.mark.parametrize(
    "lines",
    [
        [entry(EMBEZZLEMENT, 3, "없음", "가중", "3년∼6년")],
        [entry(EMBEZZLEMENT, 3, "가중요소: 동종 누범", "기본", "2년∼5년")],
        [entry(EMBEZZLEMENT, 3, "감경요소: 처벌불원", "특별조정된 감경", "9월∼3년")],
        [entry(EMBEZZLEMENT, 3, "감경요소: 처벌불원", "감경", "1년 6월∼4년 6월")],
        [entry(EMBEZZLEMENT, 3, "없음", "기본", f"2년∼5년{RISE}")],
        [entry(EMBEZZLEMENT, 1, "없음", "기본", "2월 20일∼1년 4월")],
        [MIDDLE, THEFT, f"{COMBINED}1년∼4년 6월"],
        [MIDDLE, THEFT, f"{COMBINED}1년∼4년 3월(제1범죄 상한 + 제2범죄 상한의 1/2)"],
        [MIDDLE, NO_GUIDELINE, f"{COMBINED}10월 이상"],
    ],
)
def test_a_slip_differs(lines):
    assert found(section(*lines)) == [("differs", "differs")]


@given(
    st.sampled_from(
        [
            ("기본영역, 징역 2년∼{}", "5년", 1800),
            ("가중영역, 징역 {}∼", "1년", 360),
            ("1년∼{}", "3년 9개월", 1350),
            ("범위: 징역 {}∼7년", "2년", 720),
            ("범위: 징역 2년∼{}", "7년 1개월 5일", 2555),
            ("수정된 권고형의 범위: 징역 {}∼", "3년", 1080),
            ("수정된 권고형의 범위: 징역 3년∼{}", "7년 1개월 5일", 2555),
        ]
    ),
    st.integers(-11, 24).filter(bool),
)
def test_any_bound_moved_by_any_months_differs(place, months):
    template, printed, days = place
    assert template.format(printed) in TODAY
    text = TODAY.replace(template.format(printed), template.format(spelled(days + 30 * months)), 1)
    assert check_judgment(text).differs


def test_a_difference_shows_both_figures_the_rule_and_the_line():
    (defendant,) = check_judgment(
        section(entry(EMBEZZLEMENT, 3, "없음", "기본", "2년∼6년"))
    ).to_json("ko")["defendants"]
    assert (
        defendant["entries"][0]["printed"]["max_days"],
        defendant["entries"][0]["computed"]["max_days"],
    ) == (2160, 1800)
    (finding,) = defendant["findings"]
    for part in (
        "판결문은 2년∼6년",
        "계산하면 2년∼5년",
        "제3유형 기본영역",
        "기본영역, 징역 2년~6년”",
    ):
        assert part in finding["text"]
    assert "횡령·배임범죄 양형기준" in finding["citation"]


@pytest.mark.parametrize(
    ("code", "lines"),
    [
        (
            "factors_unknown",
            [entry(EMBEZZLEMENT, 2, "감경요소: 딱한 집안 형편", "감경", "6월∼2년")],
        ),
        (
            "factors_unknown",
            [entry(EMBEZZLEMENT, 2, "처벌불원은 인정하지 아니한다", "기본", "1년∼3년")],
        ),
        ("total_after_unread", [THEFT, f"{COMBINED}6월∼2년"]),
        ("range_unread", [entry(EMBEZZLEMENT, 2, "없음", "기본", "별지와 같음")]),
    ],
)
def test_what_is_not_read_is_unchecked(code, lines):
    assert found(section(*lines)) == [("unchecked", code)]


def test_a_guideline_shown_for_reference_opens_no_top():
    text = section("후단 경합범이어서 양형기준이 적용되지 않으나 참고로 적는다.", MIDDLE)
    assert not check_judgment(text).defendants[0].no_guideline_count


def test_another_guideline_alone_never_agrees():
    (defendant,) = check_judgment(section(THEFT)).defendants
    assert (defendant.verdict, defendant.entries[0].computed) == ("unchecked", None)
