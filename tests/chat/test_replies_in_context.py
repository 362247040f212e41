"""People answer with reasons, and a reason must not be taken for a new fact of the case."""

import pytest

from tests.chat.steps import singly
from tests.support.chat import RESULT_NOW, fact_asked
from tests.support.terms import EOK, count

EMBEZZLER = "2024년 5월에 업무상횡령 3억, 2025년 2월에 기소됐어요"


def case_of(chat):
    return chat.tap(RESULT_NOW).logged["case"]


@pytest.mark.parametrize("age", ["스물두살인데", "22살인데", "예순 살인 아버지가"])
def test_an_age_is_no_murder(chat, age):
    assert "살인" not in chat.say(f"{age} 사기로 3천만 원을 받았대요").text


def test_a_reason_that_sounds_like_an_offence_adds_no_count(chat):
    chat.say(
        "보이스피싱 조직 수거책으로 8천만 원, 2024년 5월 범행, 2024년 9월 기소", "네", "첫 번째요"
    )
    asked = fact_asked(chat.text)
    (only,) = case_of(chat.say("네 돈만 받아서 전달했어요"))["counts"]
    assert only["factors"] == [asked]


def test_a_further_count_is_shown_as_one(chat):
    assert "죄 추가: 사기" in chat.say(EMBEZZLER, "네", "사기도 있어요 5천만 원").text


def test_word_of_the_police_does_not_undo_a_known_indictment(chat):
    chat.say(EMBEZZLER, "네", "경찰 조사 받을 때 다 말했어요")
    assert "기소 전" not in chat.text


def test_a_card_says_when_it_replaces_an_answer(chat):
    assert "앞의 답을 바꿈" in chat.say(EMBEZZLER, "네", "기소는 2025년 4월에 됐어요").text


@pytest.mark.parametrize(
    ("reply", "field"),
    [("아뇨 그냥 통장에 그대로 있어요", "denied"), ("well she hid it so I guess yes", "factors")],
)
def test_a_yes_or_no_among_other_words_is_asked_back(chat, reply, field):
    chat.say("2022년 5월 내부자거래 3억, 2024년 3월 기소", "네", reply)
    assert "맞습니까" in chat.text
    assert case_of(chat.say("네"))["counts"][0][field] == ["concealed_proceeds"]


def test_a_month_or_a_day_lies_within_the_period_already_given(chat):
    chat.say("2025년 3월에 내부자거래로 1억 벌었고 2026년 2월에 기소됐어요", "네")
    before = chat.state
    assert chat.say("3월쯤이요").state == before
    # 자본시장법 제443조 before 2025-03-31: 3 to 5 times the gain.
    assert "3억 원∼5억 원" in chat.say("15일이요").tap(RESULT_NOW).text


@pytest.mark.parametrize(
    ("reply", "shown"), [("아니요 배임이에요", "배임"), ("네 그리고 초범이에요", "전력 없음")]
)
def test_a_yes_or_no_with_more_corrects_the_card(chat, reply, shown):
    chat.say("회사 돈 3억을 횡령했어요", reply)
    assert shown in chat.text
    assert "3억 원" in chat.text
    assert "맞아요" in chat.buttons


def test_a_sum_confirmed_for_either_bribe_is_not_asked_again(chat):
    chat.say("알선수재 6천만 원", "네").tap("알선수재(브로커)")
    assert "얼마입니까" not in chat.text
    assert "1년 6개월∼2년 6개월" in chat.text


def test_an_outside_offence_can_be_added_by_its_name(chat):
    chat.enter(count("증재", EOK)).tap("죄 추가·삭제", "죄 추가").say("음주운전")
    assert "2번 죄(음주운전)" in chat.text


@pytest.mark.parametrize(
    ("remark", "reply"),
    [
        ("그게 범죄인 줄 몰랐어요", "유죄를 전제로"),
        ("너무 무서워요", "걱정"),
        ("이 대화 경찰이 보나요", "/forget"),
    ],
)
def test_a_worry_gets_a_word_and_changes_nothing(chat, remark, reply):
    before = chat.say(EMBEZZLER, "네").state
    assert chat.say(remark).state == before
    assert reply in chat.text


def test_asking_what_if_under_a_result_shows_it(chat):
    assert "처벌불원" in chat.say(EMBEZZLER, "네").tap(RESULT_NOW).say("합의하면 어떻게 돼요?").text


def test_the_plain_question_on_prison_spares_the_one_on_the_bar(chat):
    chat.enter(count("시세조종", EOK)).tap("집행유예")
    assert fact_asked(chat.text) == "no_prison_record"
    assert fact_asked(chat.tap("아니요").text) != "suspension_barred"


def test_a_printed_statutory_range_at_half_shows_the_courts_reduction(chat):
    chat.say(
        "양형의 이유\n1. 법률상 처단형의 범위: 징역 1년 6개월∼15년\n2. 양형기준에 따른 권고형의 범위\n"
        "[유형의 결정] 횡령·배임범죄 > 01. 횡령·배임 > [제3유형] 5억 원 이상, 50억 원 미만\n"
        "[특별양형인자] 없음\n[권고영역 및 권고형의 범위] 기본영역, 징역 2년∼5년\n3. 선고형의 결정: 징역 2년"
    )
    chat.tap("사건으로 열기", "횡령").say("7억 원", "예", "2024년 3월", "2022년 5월")
    while "권고 형량" not in chat.text:
        assert chat.inputs < 40, chat.text
        chat.say("아니요")
    assert "권고 형량: 징역 2년∼5년" in chat.text


RING = "2022년 5월 시세조종 62억, 2024년 3월 기소"


@pytest.mark.parametrize("confirmed", [(), ("네",)])
@pytest.mark.parametrize(
    "share",
    ["네 근데 아들이 받은 건 3천만원뿐이에요", "제 몫은 2억이에요", "he only got 30 million won"],
)
def test_one_persons_share_does_not_replace_the_whole_gain(chat, confirmed, share):
    chat.say(RING, *confirmed, share)
    assert "바꿈" not in chat.text
    if RESULT_NOW not in chat.buttons:
        chat.say("네")
    assert case_of(chat)["counts"][0]["amount"] == 62 * EOK


def test_the_whole_gain_can_still_be_corrected(chat):
    assert case_of(chat.say(RING, "26억", "네"))["counts"][0]["amount"] == 26 * EOK


@pytest.mark.parametrize(
    "story",
    [
        "동생이 보이스피싱 현금 수거책을 했어요 동생은 200만원 받았어요",
        "아들이 시세조종에 가담했어요 62억이고 아들은 200만원 벌었어요",
        "친구랑 같이 투자 사기 쳤어요 5억이고 저는 200만원 받았어요",
    ],
)
def test_a_share_is_not_proposed_as_the_amount(chat, story):
    assert "200만" not in chat.say(story).text


def test_the_card_says_whose_gain_counts(chat):
    assert "공범 전체" in chat.say(RING).text


@pytest.mark.parametrize(
    ("replies", "field"),
    [
        (["네 몰라서 그렇게 했어요"], "factors"),
        (["코인으로 다 날렸대요 숨긴 건 없어요", "네"], "denied"),
        (["친구 계좌에 옮기긴 했어요", "네"], "factors"),
        (["소극"], "denied"),
    ],
)
def test_an_answer_may_be_a_sentence(chat, replies, field):
    chat.say("2022년 5월 내부자거래 3억, 2024년 3월 기소", "네", *replies)
    assert case_of(chat)["counts"][0][field] == ["concealed_proceeds"]


def answer_no_until(chat, fact):
    for _ in range(20):
        if fact_asked(singly(chat).text) == fact:
            return chat
        chat.say("아니요")
    raise AssertionError(f"{fact} was not asked")


def test_a_yes_that_its_own_reason_contradicts_is_not_stored(chat):
    chat.say("은행원 수재 6천만원 2024년 5월, 2025년 2월 기소", "네", "예")
    answer_no_until(chat, "returned_before_investigation")
    chat.say("네 경찰 연락 오고 나서 바로 돌려주셨어요", "네")
    assert "returned_before_investigation" in chat.enter({}).logged["case"]["counts"][0]["denied"]


def test_an_earlier_conviction_is_no_further_charge(chat):
    chat.say("2024년 5월 특경법 제7조 8천만 원, 2025년 2월 기소", "네")
    answer_no_until(chat, "repeat_offence").say("음주운전으로 집행유예 받은 적이 있어요")
    assert "음주" not in chat.text
    assert "형법 제62조" in chat.text


def test_the_reach_names_the_floor_that_discretionary_reduction_allows(chat):
    # 제4유형's 감경영역 starts at 3년; 제443조 제2항 at 5년, and halved at 2년 6개월.
    assert "(정상참작감경 시 2년 6개월부터)" in chat.say(RING, "네").text


def test_a_supposed_amount_can_be_made_the_real_one(chat):
    chat.say(RING, "네").tap(RESULT_NOW).say("26억").tap("금액 고치기").say("26억")
    assert chat.logged["case"]["counts"][0]["amount"] == 26 * EOK


def test_a_step_that_holds_only_at_the_top_of_a_span_says_so(chat):
    chat.say("2022년 5월 시세조종 10억~99억, 2024년 3월 기소", "네").tap(RESULT_NOW)
    (line,) = [line for line in chat.text.splitlines() if "집행유예 불가" in line]
    assert "금액이 가장 클 때" in line


@pytest.mark.parametrize(
    ("story", "fact", "denied_half"),
    [
        (f"{EMBEZZLER}. 합의는 못 했어요", "forgiven_or_recovered", "피해자가 용서했거나"),
        (f"{EMBEZZLER}. 한 푼도 못 갚았어요", "forgiven_or_recovered", "3분의 2 이상 회복됐습니까"),
        (
            "2025년 5월 내부자거래 3억, 아직 기소 전. 자수는 안 했어요",
            "surrender_or_cooperation",
            "자수나 내부 고발을 했거나",
        ),
    ],
)
def test_the_half_of_a_factor_that_was_denied_is_not_asked_again(chat, story, fact, denied_half):
    assert denied_half not in answer_no_until(chat.say(story, "네"), fact).text
