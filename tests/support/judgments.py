"""Published judgments: the facts (read out by a model) and the figures that each court printed.

Each is at law.go.kr under the precSeq given.
"""

from typing import NamedTuple

from engine import FineRange, Range
from tests.support.terms import EOK, MAN, count, months, other, years

METHOD = "범행수법이 매우 불량한 경우"
HIDING = "범죄수익을 의도적으로 은닉한 경우"
LARGE_EFFECT = "실제 주가 등에 중대한 영향을 미쳤거나 불공정거래의 규모가 매우 큰 경우(시세조종, 부정거래의 경우)"
IMPROPER_ACT = (
    "수재와 관련하여 부정한 업무처리 또는 알선행위를 하거나 금융기관에 실질적인 피해를 야기한 경우"
)


class Judgment(NamedTuple):
    citation: str
    counts: list
    guideline_range: Range
    statutory_range: Range | None = None
    fine: FineRange | None = None
    reduced: bool = False


JUDGMENTS = [
    Judgment(
        "서울중앙지법 2013고단3942 [186031]",
        [count("fraudulent_trading", 109_272_685, METHOD, committed_on="2012-12-07")],
        years(2.5, 6),
    ),
    Judgment(
        "의정부지법 2013고합71, 피고인 1 [182230]",
        [count("brokerage", 25_000 * MAN)],
        years(2.5, 3.5),
        months(1, 60),
    ),
    Judgment(
        "서울남부지법 2013고합447 [197805]",
        [
            count("insider_trading", 18_214_942, committed_on="2011-06-02"),
            count("insider_trading", 244_883_100, committed_on="2011-07-21"),
            count("holding_report_failure"),
            count("holding_report_failure"),
        ],
        months(12, 58),
        months(1, 180),
    ),
    Judgment(
        "울산지법 2013고합275, 피고인 2 [179434]",
        [
            count("brokerage", 2_000 * MAN),
            count("brokerage", 13_000 * MAN),
            count("bribe_giving", 1_000 * MAN),
            count("bribe_giving", 7_000 * MAN),
            other("배임", "2년~5년", "3년 이상"),
            other("사문서위조", "6개월~2년", "5년 이하"),
        ],
        months(30, 91),
        years(1.5, 22.5),
        reduced=True,
    ),
    Judgment(
        "서울중앙지법 2015고합1046, 피고인 2 [202100]",
        [
            count("officer_bribe_taking", 4 * EOK, IMPROPER_ACT),
            other("사기", "5년~8년", "5년 이상"),
        ],
        years(9, 16),
        years(5, 22.5),
        FineRange(4 * EOK, 10 * EOK),
        reduced=True,
    ),
    Judgment(
        "서울남부지법 2016고합596, 피고인 2 [601837]",
        [count("fraudulent_trading", 2_371_392_227, committed_on="2016-02-26")],
        years(3, 6),
        years(1.5, 15),
        FineRange(1_185_696_113, 3_557_088_340),
        reduced=True,
    ),
    # In this one and the next, the date stands in for the period of the act that the court cited.
    Judgment(
        "서울고법 2021노345, 피고인 2 [220037]",
        [
            count(
                "market_manipulation",
                "incalculable",
                LARGE_EFFECT,
                METHOD,
                committed_on="2018-01-01",
            )
        ],
        months(12, 45),
        months(1, 120),
        FineRange(5 * MAN, 5 * EOK),
    ),
    Judgment(
        "서울고법 2024노514, 피고인 1 [606363]",
        [
            count("false_financial_statements", committed_on="2017-03-31"),
            other("횡령", "1년 6개월~3년", "3년 이상"),
            other("업무상배임", "10개월 이하", "10년 이하"),
        ],
        Range(540, 4 * 360 + 10),
        years(1.5, 22.5),
        reduced=True,
    ),
    Judgment(
        "서울동부지법 2023고합285, 피고인 2 [606125]",
        [count("bribe_giving", 2_200 * MAN)],
        months(4, 10),
        months(1, 60),
    ),
    Judgment(
        "서울고법 2024노697, 피고인 1 [606127]",
        [count("officer_bribe_taking", won * MAN) for won in (10_000, 5_000, 2_200, 800)],
        years(7, 10),
        years(5, 22.5),
        reduced=True,
    ),
]
