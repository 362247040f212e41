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
        *opening, "2024. 3. 4.", "네", "아니요", "아니요", "/new",
        *opening, "2025. 5. 1.", "네", "아니요", "아니요", "아니요",
    )  # fmt: skip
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
