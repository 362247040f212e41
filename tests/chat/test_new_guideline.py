"""A guideline is data: an invented one, added as files alone, is understood and calculated."""

import json

import pytest

from tests.support.edited_law import EditedLaw


def text(ko, en):
    return f'{{ ko = "{ko}", en = "{en}" }}'


FILES = {
    "guidelines/bees/guideline.toml": f"""
id = "bees"
order = 9
name = {text("양봉범죄 양형기준", "Guideline for bee offences")}
short = {text("양봉", "Bees")}
plain = {text("벌통에 관한 죄", "offences against hives")}
undated_edition = "2020"
[offences.hive_taking]
name = {text("벌통절취", "Hive taking")}
plain = {text("남의 벌통을 가져감", "taking another's hives")}
aliases = ["벌통 서리"]
""",
    "guidelines/bees/facts.toml": f"""
[queen_harmed]
name = {text("여왕벌을 해친 경우", "The queen was harmed")}
question = {text("여왕벌을 다치게 했습니까?", "Was the queen harmed?")}
[hives_returned]
name = {text("벌통 반환", "The hives returned")}
question = {text("벌통을 돌려주었습니까?", "Were the hives given back?")}
""",
    "guidelines/bees/2020/edition.toml": f"""
id = "2020"
name = {text("양봉범죄 양형기준(2020)", "Bees, 2020")}
effective_from = 2020-01-01
sure = "official"
""",
    "guidelines/bees/2020/definitions.toml": f"""
[bees.queen_harmed]
citation = {text("양봉 정의 1", "Bees, definition 1")}
text = {text("여왕벌이 죽거나 다친 경우입니다.", "The queen died or was hurt.")}
""",
    "guidelines/bees/2020/table.toml": f"""
id = "hives"
name = {text("벌통", "Hives")}
path = "양봉범죄 > 01. 벌통"
citation = {text("양봉 I", "Bees I")}
suspension_citation = {text("양봉 II", "Bees II")}
definition_sections = ["bees"]
type_by = "amount"
several = "summed"
several_citation = {text("양봉 합산", "Bees, summing")}
[amount]
name = {text("벌통 가액", "Value of the hives")}
meaning = {text("가져간 벌통의 값입니다.", "What the hives were worth.")}
question = {text("벌통의 값은 얼마입니까?", "What were the hives worth?")}
citation = {text("양봉 유형", "Bees, types")}
[offences]
hive_taking.provision = "양봉법 제1조"
[types]
1 = {{ below_won = 10_000_000, mitigated = "- 4월", basic = "2월 - 8월", aggravated = "6월 - 1년" }}
2 = {{ from_won = 10_000_000, mitigated = "4월 - 1년", basic = "8월 - 2년", aggravated = "1년 - 3년" }}
[facts]
queen_harmed = {{ factor = "special aggravating act", ground = "major negative" }}
surrender_or_whistleblowing = {{ factor = "special mitigating actor" }}
""",
    "guidelines/bees/2025/edition.toml": f"""
id = "2025"
based_on = "2020"
name = {text("양봉범죄 양형기준(2025)", "Bees, 2025")}
effective_from = 2025-04-01
""",
    "guidelines/bees/2025/any_name_will_do.toml": """
id = "hives"
[types]
2 = { aggravated = "2년 - 4년" }
[facts]
hives_returned = { factor = "special mitigating act" }
""",
    "statutes/beekeeping_act.toml": f"""
[[penalties]]
offences = ["hive_taking"]
[[penalties.versions]]
citation = {text("양봉법 제1조", "Beekeeping Act art. 1")}
prison = "7년 이하"
""",
}


@pytest.fixture
def bees(product):
    edited = EditedLaw(product)
    for name, content in FILES.items():
        edited.write(name, content)
    return edited


def test_a_conversation_about_it_under_each_edition(bees):
    opening = ("벌통 서리", "3천만 원", "아니요")
    replies = bees.chat(
        *opening,
        "2024. 3. 4.",
        "네",
        "아니요",
        "아니요",
        "/new",
        *opening,
        "2025. 5. 1.",
        "네",
        "아니요",
        "아니요",
        "아니요",
    )
    older, newer = replies[:7], replies[8:]
    assert "벌통의 값은 얼마입니까?" in older[0]
    assert "2020. 1. 1.∼2025. 3. 31." in older[2]
    assert "여왕벌을 다치게 했습니까?" in older[3]
    assert "여왕벌이 죽거나 다친 경우입니다." in older[3]
    assert "권고 형량: 징역 1년∼3년" in older[-1]
    assert "양봉법 제1조" in older[-1]
    assert "벌통을 돌려주었습니까?" not in "".join(older)
    assert "벌통을 돌려주었습니까?" in newer[4]
    assert "권고 형량: 징역 2년∼4년" in newer[-1]


def test_it_keeps_its_own_timeline_beside_another_guideline(bees):
    counts = [
        {"offence": "벌통절취", "amount": 30_000_000, "factors": ["여왕벌을 해친 경우"]},
        {"offence": "증재", "amount": 22_000_000},
    ]
    case = json.dumps({"indicted_on": "2025-05-01", "counts": counts})
    result = json.loads(bees.run("assess", "-", "--json", stdin=case))
    assert result["editions"] == {"securities_finance": "2023", "bees": "2025"}
    # 4년 + 10개월 × 1/2
    assert result["final_range"]["text"] == "2년∼4년 5개월"


SWARMS = {
    "guidelines/swarms/guideline.toml": f"""
id = "swarms"
order = 20
name = {text("분봉범죄 양형기준", "Guideline for swarm offences")}
short = {text("분봉", "Swarms")}
plain = {text("벌떼에 관한 죄", "offences with swarms")}
undated_edition = "2020"
[offences.swarm_luring]
name = {text("벌떼유인", "Luring a swarm")}
plain = {text("남의 벌떼를 꾀어 감", "luring another's swarm")}
aliases = []
""",
    "guidelines/swarms/facts.toml": f"""
[smoke_used]
name = {text("연기를 피운 경우", "Smoke was used")}
question = {text("연기를 피웠습니까?", "Was smoke used?")}
[own_report]
name = {text("양봉협회에 스스로 알린 경우", "They told the guild themselves")}
question = {text("양봉협회에 스스로 알렸습니까?", "Did they tell the guild themselves?")}
spellings = ["자수"]
""",
    "guidelines/swarms/2020/edition.toml": f"""
id = "2020"
name = {text("분봉범죄 양형기준(2020)", "Swarms, 2020")}
effective_from = 2020-01-01
sure = "official"
""",
    "guidelines/swarms/2020/definitions.toml": "[swarms]",
    "guidelines/swarms/2020/table.toml": f"""
id = "swarms"
name = {text("벌떼유인", "Luring")}
path = "분봉범죄 > 01. 벌떼유인"
citation = {text("분봉 I", "Swarms I")}
suspension_citation = {text("분봉 II", "Swarms II")}
definition_sections = ["swarms"]
type_by = "question"
type_question = {text("어떤 식으로 꾀었습니까?", "How was it lured?")}
several = "combined"
[offences]
swarm_luring.provision = "양봉법 제2조"
[types]
1 = {{ name = {text("우발적", "On impulse")}, meaning = {text("지나가다", "In passing")}, mitigated = "- 4월", basic = "2월 - 8월", aggravated = "6월 - 1년" }}
2 = {{ name = {text("계획적", "Planned")}, meaning = {text("미리 준비해", "Prepared")}, mitigated = "4월 - 1년", basic = "8월 - 2년", aggravated = "1년 - 3년" }}
3 = {{ name = {text("영업적", "As a trade")}, meaning = {text("팔려고", "To sell")}, mitigated = "1년 - 2년", basic = "1년6월 - 3년", aggravated = "2년 - 5년" }}
[facts]
smoke_used = {{ factor = "special aggravating act", types = [3] }}
own_report = {{ factor = "special mitigating actor" }}
""",
    "statutes/swarm_act.toml": f"""
[[penalties]]
offences = ["swarm_luring"]
[[penalties.versions]]
citation = {text("양봉법 제2조", "Beekeeping Act art. 2")}
prison = "7년 이하"
""",
}

SWARM_JUDGMENT = """양형의 이유
1. 법률상 처단형의 범위: 징역 1개월∼7년
2. 양형기준에 따른 권고형의 범위
[유형의 결정] 분봉범죄 > 01. 벌떼유인 > [제3유형] 영업적
[특별양형인자] 감경요소: 자수
[권고영역 및 권고형의 범위] 감경영역, 징역 {}
"""


@pytest.fixture
def swarms(product):
    edited = EditedLaw(product)
    for name, content in SWARMS.items():
        edited.write(name, content)
    return edited


def test_three_described_types_are_asked_and_a_factor_keeps_to_its_own(swarms):
    rest = ("아니요", "2024. 3. 4.")
    replies = swarms.chat(
        "벌떼유인",
        "제3유형",
        *rest,
        "네",
        "아니요",
        "아니요",
        "아니요",
        "/new",
        "벌떼유인",
        "제2유형",
        *rest,
        "아니요",
        "아니요",
        "아니요",
    )
    trade, planned = "".join(replies[:8]), "".join(replies[9:])
    assert all(name in replies[0] for name in ("우발적", "계획적", "영업적"))
    assert "권고 형량: 징역 2년∼5년" in trade
    assert "권고 형량: 징역 8개월∼2년" in planned
    assert "연기를 피웠습니까?" not in planned


@pytest.mark.parametrize(("printed", "verdict"), [("1년∼2년", "agrees"), ("1년∼3년", "differs")])
def test_a_judgment_under_it_is_checked(swarms, printed, verdict):
    judgment, status = SWARM_JUDGMENT.format(printed), int(verdict == "differs")
    output = swarms.run("check", "-", "--json", stdin=judgment, status=status)
    defendant = json.loads(output)["defendants"][0]
    assert (defendant["entries"][0]["table"], defendant["verdict"]) == ("swarms", verdict)
