"""The 처단형 from the 법령의 적용. Each expected range is worked out by 형법 제56조."""

import pytest

from engine.checking import check_judgment

YEAR = 360
SPECIAL_FRAUD = (
    "특정경제범죄 가중처벌 등에 관한 법률 제3조 제1항 제2호, 형법 제347조 제1항(사기의 점)"
)
FORGERY = "형법 제231조(사문서위조의 점, 징역형 선택)"
CONCURRENCE = "1. 경합범가중\n형법 제37조 전단, 제38조 제1항 제2호, 제50조"
DISCRETION = "1. 정상참작감경\n형법 제53조, 제55조 제1항 제3호"
REPEAT = "1. 누범가중\n형법 제35조"


def checked(offences, *steps, printed="3년~30년", order="피고인을 징역 3년에 처한다."):
    lines = ["판결선고 2024. 5. 2.", "주 문", order, "이 유", "법령의 적용"]
    lines += ["1. 범죄사실에 대한 해당법조 및 형의 선택", offences, *steps, "양형의 이유"]
    return check_judgment("\n".join([*lines, f"1. 법률상 처단형의 범위: 징역 {printed}"]))


def codes(check, kind="differs"):
    return [f.code for each in check.defendants for f in each.findings if f.kind == kind]


@pytest.mark.parametrize(
    ("offences", "steps", "printed", "years"),
    [
        (SPECIAL_FRAUD, [], "3년~30년", (3, 30)),
        (SPECIAL_FRAUD, [REPEAT], "3년~50년", (3, 50)),
        (SPECIAL_FRAUD, [DISCRETION], "1년 6월~15년", (1.5, 15)),
        (f"{SPECIAL_FRAUD}, {FORGERY}", [CONCURRENCE], "3년~35년", (3, 35)),
        (f"각 {SPECIAL_FRAUD}", [CONCURRENCE, DISCRETION], "1년 6월~22년 6월", (1.5, 22.5)),
        ("각 형법 제356조, 제355조 제1항, 징역형 선택", [CONCURRENCE], "15년 이하", (1 / 12, 15)),
        ("형법 제351조, 제347조 제1항(포괄하여)", [], "1월~15년", (1 / 12, 15)),
        (
            "자본시장과 금융투자업에 관한 법률 제443조 제2항 제1호, 제1항 제4호, 제176조(시세조종의 점)",
            ["1. 방조감경\n형법 제32조 제2항, 제55조 제1항 제3호"],
            "2년 6월~15년",
            (2.5, 15),
        ),
    ],
)
def test_a_range_that_follows_is_recomputed(offences, steps, printed, years):
    check = checked(offences, *steps, printed=printed)
    assert check.defendants[0].statutory_computed[:2] == tuple(round(y * YEAR) for y in years)
    assert codes(check) == []


@pytest.mark.parametrize(
    ("offences", "steps", "printed", "top"),
    [
        (SPECIAL_FRAUD, [REPEAT], "3년~45년", 50),
        (f"각 {SPECIAL_FRAUD}", [CONCURRENCE, DISCRETION], "1년 6월~45년", 22.5),
        (f"{SPECIAL_FRAUD}, {FORGERY}", [CONCURRENCE], "3년~30년", 35),
    ],
)
def test_one_that_does_not_follow_differs(offences, steps, printed, top):
    check = checked(offences, *steps, printed=printed)
    assert check.defendants[0].statutory_computed.max_days == top * YEAR
    assert codes(check) == ["statutory"]


@pytest.mark.parametrize(
    "other", ["도로교통법 제148조의2 제1항(음주운전의 점)", "도로교통법 제148조의2 제1항"]
)
def test_an_offence_that_is_not_ours_raises_no_alarm(other):
    check = checked(f"{SPECIAL_FRAUD}, {other}", CONCURRENCE, printed="3년~35년")
    assert check.defendants[0].statutory_computed is None
    assert codes(check) == []


def test_a_range_printed_before_the_reduction_is_another_reading():
    check = checked(SPECIAL_FRAUD, DISCRETION, order="피고인을 징역 2년에 처한다.")
    assert (codes(check), codes(check, "other_reading")) == ([], ["statutory_unreduced"])


def test_a_sentence_below_the_range_is_reported():
    assert codes(checked(SPECIAL_FRAUD, order="피고인을 징역 2년에 처한다.")) == [
        "sentence_outside_statutory"
    ]


@pytest.mark.parametrize(
    ("years", "steps", "printed", "expected"),
    [
        (3, [], "3년~30년", []),
        (4, [], "3년~30년", ["suspension_too_long"]),
        (3, [REPEAT], "3년~50년", ["suspension_barred"]),
    ],
)
def test_a_suspension_is_held_to_article_62(years, steps, printed, expected):
    order = f"피고인을 징역 {years}년에 처한다.\n다만, 이 판결 확정일부터 5년간 위 형의 집행을 유예한다."
    assert codes(checked(SPECIAL_FRAUD, *steps, printed=printed, order=order)) == expected
