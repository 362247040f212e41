"""Stories with more than one count, person or offence."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.basics import Period
from tests.understanding.test_story import EOK, MAN, only, read, year


def amounts(text):
    return [count.amount for count in read(text).counts]


@pytest.mark.parametrize(
    ("text", "offence", "sums"),
    [
        (
            "은행 지점장인데 대출 대가로 A에게 3천, B에게 5천 받았다",
            "officer_bribe_taking",
            [3000, 5000],
        ),
        (
            "수재. 김사장한테 3천만원 받고 박사장한테 5천만원 받았어요",
            "officer_bribe_taking",
            [3000, 5000],
        ),
        ("사기로 친구한테 3천, 이모한테 5천 빌렸어요", "fraud", [3000, 5000]),
        ("횡령 2건 3억, 7억", "embezzlement", [30000, 70000]),
        (
            "횡령 두 건이고 하나는 3억 하나는 7억이에요 1억은 갚았어요",
            "embezzlement",
            [30000, 70000],
        ),
        ("Two counts of fraud, 30 million and 50 million won", "fraud", [3000, 5000]),
    ],
)
def test_separate_sums_make_separate_counts(text, offence, sums):
    assert [count[:2] for count in read(text).counts] == [((offence,), won * MAN) for won in sums]


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.lists(st.integers(1, 99), min_size=2, max_size=6))
def test_as_many_counts_as_are_counted(sums):
    listed = ", ".join(f"{won}억" for won in sums)
    assert amounts(f"배임 {len(sums)}건 {listed}") == [won * EOK for won in sums]


@pytest.mark.parametrize(
    ("text", "amount"),
    [
        ("사기 2건 3천, 5천 합계 8천", 8000 * MAN),
        ("사기 3건 1억, 2억", None),
        ("회사 돈 횡령해서 아내한테 3천, 동생한테 5천 보냈어요", None),
        ("공소장은 횡령 5억, 인정하는 건 횡령 3억", 5 * EOK),
        ("사기로 피해자한테 5천 받았고 부모님한테 2천 받아서 합의했어요", 5000 * MAN),
    ],
)
def test_other_pairs_of_sums_are_one_count(text, amount):
    assert amounts(text) == [amount]


@pytest.mark.parametrize(
    ("text", "sums"),
    [
        ("시세조종 9억 + 횡령 4억", [9 * EOK, 4 * EOK]),
        ("배임 6억(변제 1억)", [6 * EOK]),
        ("형법 356조 2억", [2 * EOK]),
        ("특경법 5조 3천만원", [3000 * MAN]),
        ("횡령, 3억이 아니라 1억만 빼돌렸어요", [EOK]),
        ("횡령 걸렸는데 사장이 2000 내놓으래요", [None]),
        ("배임으로 고소됐고 집에 가압류 3억 걸렸어요", [None]),
        ("보이스피싱 수거 알바로 150만원 받았어요", [None]),
        ("fraud charge, my lawyer wants 11 million won", [None]),
        ("사기래요 2600", [2600 * MAN]),
        ("횡령 사건이고 접수 2637", [None]),
        ("주가조작 혐의고 계좌엔 4억쯤 있어요", [None]),
        ("부정거래 수익은 검찰 9억, 변호인 2억", [None]),
        ("내부정보로 샀고 -300만원입니다", [0]),
    ],
)
def test_each_sum_is_kept_to_its_own_words(text, sums):
    assert amounts(text) == sums


@pytest.mark.parametrize(
    ("text", "periods"),
    [
        ("작년에 횡령 3억, 배임 2억", [year(2025)] * 2),
        ("횡령 3억, 배임 2억. 2022년 3월부터 2023년 8월까지", [Period.month(2023, 8)] * 2),
        ("2021년~2023년 횡령 3억이랑 사기 1억", [year(2023)] * 2),
        ("횡령, 2024년은 아니에요", [None]),
        ("작년에 횡령 2건 3억, 7억", [year(2025)] * 2),
        ("횡령 3억이고 작년에 사기 1억", [None, year(2025)]),
        ("2023년에 주가조작으로 3억 벌었고 별도로 횡령 1억", [year(2023), None]),
        ("수재, 2023년 A에게 3천, 2025년 B에게 5천 받음", [year(2023), year(2025)]),
    ],
)
def test_a_date_is_shared_only_if_given_for_all(text, periods):
    assert [count.committed_on for count in read(text).counts] == periods


@pytest.mark.parametrize(
    ("text", "facts"),
    [
        ("공범은 자수했고 저는 초범입니다", {"no_criminal_record"}),
        ("공범이 전과 3범이고 저는 전과 없어요", {"no_criminal_record"}),
        ("공범 자수로 적발됐어요", set()),
        ("먼저 자수한 공범 때문에 걸렸어요", set()),
        ("피해자가 전과자예요", set()),
        ("친구는 초범인데 저는 사정이 달라요", set()),
        ("My accomplice turned himself in and I have no record", {"no_criminal_record"}),
        ("my co-defendant has a prior conviction", set()),
        ("공범은 없고 초범입니다", {"no_criminal_record"}),
        ("공범이고 초범입니다", {"no_criminal_record"}),
        ("친구가 잡혔는데 초범이에요", {"no_criminal_record"}),
        ("공범도 자수했고 저도 자수했어요", {"surrender_or_whistleblowing"}),
        ("피해자는 합의해 줬어요", {"victim_forgives"}),
    ],
)
def test_only_facts_about_the_accused_are_proposed(text, facts):
    story = read(f"사기 사건. {text}")
    assert (set(story.facts), story.denied) == (facts, ())


@pytest.mark.parametrize(
    ("text", "others"),
    [
        ("횡령 2억에 세금도 탈루했어요", "tax_evasion"),
        ("횡령 1억이고 별도로 납품업체한테 리베이트도 받았어요", "commercial_bribe_taking"),
    ],
)
def test_a_second_offence_beside_a_named_one(text, others):
    assert [count.offences for count in read(text).counts] == [("embezzlement",), (others,)]


def test_another_crime_beside_a_covered_one():
    story = read("I embezzled 50 million won and also punched my boss")
    assert [count.offences for count in story.counts] == [("embezzlement",)]
    assert [part.code for part in story.outside] == ["other_crime"]


@pytest.mark.parametrize(
    ("text", "offences", "flags"),
    [
        ("형법 제356조", ("embezzlement", "breach_of_trust"), {"occupational"}),
        ("형법 355조 2항, 356조", ("breach_of_trust",), {"occupational"}),
        ("횡령인데 356조는 아니래요", ("embezzlement",), set()),
        ("형법 제351조", ("fraud",), {"habitual"}),
        ("형법 제347조, 제351조", ("fraud",), {"habitual"}),
    ],
)
def test_an_article_sets_its_flag(text, offences, flags):
    assert (only(text).offences, only(text).flags) == (offences, flags)


@pytest.mark.parametrize("whence", ["out of his company", "from his employer"])
def test_money_taken_from_the_firm_is_a_count_of_its_own(whence):
    story = read(
        "My husband made 420 million won with wash trades in March 2024, and separately took"
        f" 700 million won {whence} in July 2024."
    )
    assert [(*count[:2], count.committed_on) for count in story.counts] == [
        (("market_manipulation",), 42_000 * MAN, Period.month(2024, 3)),
        (("embezzlement",), 7 * EOK, Period.month(2024, 7)),
    ]
