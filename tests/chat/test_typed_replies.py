"""Every question takes words as well as buttons."""

import pytest

from bot import clock
from engine.basics import AmountSpan
from tests.chat.steps import (
    FIRST_QUESTION,
    RARE,
    answers,
    at_the_factors,
    at_the_result,
    deny_until,
    open_file,
)
from tests.support.chat import RESULT_NOW, fact_asked
from tests.support.terms import EOK, MAN, count

LAST_YEAR = clock.today().year - 1


def amounts(chat):
    return [each.entered.amount for each in chat.interview.draft.counts]


@pytest.mark.parametrize(
    ("typed", "offences", "confirmed"),
    [
        ("특경법 배임", ["breach_of_trust"], False),
        ("시세조정", ["market_manipulation"], False),
        ("내부자거레", ["insider_trading"], True),
        ("선행매매 했어요", ["fraudulent_trading"], True),
        ("부정거래, 배임", ["fraudulent_trading", "breach_of_trust"], True),
    ],
)
def test_an_offence_is_taken_if_it_is_named_and_confirmed_if_guessed(
    chat, typed, offences, confirmed
):
    chat.say(typed)
    if confirmed:
        assert chat.logged["offences"] == []
    if "맞아요" in chat.buttons or confirmed:
        chat.say("네")
    assert chat.logged["offences"] == offences


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("자본시장법위반", {"시세조종", "부정거래"}),
        ("주식 리딩방", {"부정거래", "사기"}),
        ("뇌물죄", {"뇌물수수", "뇌물공여"}),
    ],
)
def test_a_word_for_several_offences_is_asked_back(chat, typed, offered):
    chat.say(typed)
    if "맞아요" in chat.buttons:
        chat.say("네")
    assert offered <= chat.buttons.keys()
    assert chat.logged["offences"] == []


@pytest.mark.parametrize(
    ("typed", "amount"),
    [
        ("이익은 9억쯤", 9 * EOK),
        ("대략 4천만 원", 4_000 * MAN),
        ("2~3억", AmountSpan(2 * EOK, 3 * EOK)),
        ("5억 조금 안 돼요", AmountSpan(EOK, 5 * EOK - 1)),
        ("산정 불가", "incalculable"),
        ("하나도 없어요", 0),
        ("손해만 봤습니다", 0),
    ],
)
def test_amounts(chat, typed, amount):
    assert amounts(chat.say("시세조종", typed)) == [amount]


@pytest.mark.parametrize("typed", ["50억 미만", "수억", "몰라요"])
def test_a_loose_amount_offers_its_bands(chat, typed):
    assert "어느 구간" in chat.say("시세조종", typed).text
    assert amounts(chat) == [None]
    assert amounts(chat.tap("1억 원 이상")) == [AmountSpan(EOK, 5 * EOK - 1)]


def test_a_span_that_is_kept_gives_both_ends_and_the_threshold(chat):
    chat.say("시세조종", "3억에서 7억 사이").tap("그대로 두기").enter({})
    assert chat.text.startswith("권고 형량: 징역 1년∼6년")
    assert "5억 원" in next(line for line in chat.text.splitlines() if "정확하지 않아" in line)


def test_an_unknown_amount_is_never_counted_as_nothing(chat):
    chat.say("증재").tap("모르겠어요", "전혀 모르겠어요").enter({})
    assert chat.logged["case"]["counts"][0]["amount"] == "unknown"
    assert chat.text.startswith("권고 형량: 징역 4개월∼3년 6개월")


def test_a_bribe_that_cannot_be_calculated_is_unknown(chat):
    assert "어느 구간" in chat.say("증재", "액수 불상").text


@pytest.mark.parametrize(
    ("pick", "entered"), [("하나의 죄", [2_000 * MAN]), ("4개의 죄", [500 * MAN] * 4)]
)
def test_a_repeated_sum_is_one_count_or_several(chat, pick, entered):
    assert amounts(chat.say("증재", "500만 원씩 네 번").tap(pick)) == entered


def test_a_share_is_asked_back_with_the_rule_on_accomplices(chat):
    assert "공범" in chat.say("시세조종", "총 30억이고 제 몫은 5천만 원").text
    assert amounts(chat.tap("전체")) == [30 * EOK]


@pytest.mark.parametrize(
    ("typed", "period"),
    [
        ("작년 6월", [f"{LAST_YEAR}-06-01", f"{LAST_YEAR}-06-30"]),
        ("23.5.8", ["2023-05-08"] * 2),
        ("22년 7월", ["2022-07-01", "2022-07-31"]),
        ("2021. 2. 3.자", ["2021-02-03"] * 2),
        ("2023년 말", ["2023-10-01", "2023-12-31"]),
        ("2019년 1월부터 2020년 4월까지", ["2020-04-01", "2020-04-30"]),
    ],
)
def test_dates(chat, typed, period):
    chat.say("시세조종", "2억", "아니요", "아직 조사받는 중이에요", typed)
    assert (answers(chat)["indicted"], answers(chat)["date.1"]) == ("not_yet", period)


def test_earlier_picks_between_two_periods_and_no_more(chat):
    assert chat.say("시세조종", "2억", "아니요", "그 전이에요").text.count("\n") == 0
    chat.say("2023년", "그 전이에요")
    assert answers(chat)["indicted"] == ["2023-01-01", "2023-06-30"]


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ("ㅇㅇ", "yes"),
        ("예 그렇습니다", "yes"),
        ("아뇨", "no"),
        ("해당 없음", "no"),
        ("글쎄 모르겠네요", "unknown"),
    ],
)
def test_yes_and_no(chat, typed, stored):
    assert (
        answers(at_the_factors(chat).say(typed))["fact.market_fairness.concealed_proceeds"]
        == stored
    )


def test_a_first_offence_can_be_told_at_any_question(chat):
    at_the_factors(chat).say("저 초범인데요", "네")
    assert answers(chat)["fact.person.no_criminal_record"] == "yes"
    assert FIRST_QUESTION in chat.text


def test_no_answers_the_list_of_rare_situations(chat):
    deny_until(at_the_factors(chat), None)
    assert RARE in chat.text
    assert chat.say("아니요").text.startswith("권고 형량: 징역 3년∼6년")


@pytest.mark.parametrize("typed", ["아니요", "해당 없음", "없어요"])
def test_no_to_the_question_on_a_record_means_no_record(chat, typed):
    deny_until(at_the_result(chat).tap("일반양형인자"), "no_criminal_record")
    assert "처벌을 받은 적이 있습니까" in chat.unfolded
    assert answers(chat.say(typed))["fact.person.no_criminal_record"] == "yes"


def test_what_was_never_asked_is_not_stored_as_no(chat):
    at_the_factors(chat).tap("아니요", RESULT_NOW)
    entered = chat.logged["case"]["counts"][0]
    assert entered["denied"] == ["concealed_proceeds"]
    assert not {"factors", "unknown"} & entered.keys()
    assert "묻지 않은 사정" in chat.text
    assert any(label.startswith("묻지 않음") for label in chat.tap("답변 고치기").buttons)
    assert fact_asked(chat.tap("← 결과", "이어서 답하기").text)


def test_the_checklist_denies_only_the_special_factors_that_it_showed(chat):
    at_the_factors(chat).tap("한꺼번에", "범행수법", "진지한 반성", "선택 완료", "해당 없음")
    entered = chat.logged["case"]["counts"][0]
    assert chat.text.startswith("권고 형량: 징역 4년∼7년")
    assert entered["factors"] == ["egregious_method", "remorse"]
    assert "concealed_proceeds" in entered["denied"]
    assert "no_criminal_record" not in entered["denied"]


def test_the_checklist_takes_numbers(chat):
    at_the_factors(chat).tap("한꺼번에").say("2")
    assert "✓" not in chat.text
    assert "징역 4년∼7년" in chat.text


def test_one_who_faces_only_a_fine_gets_the_fine_first(chat):
    chat.say(
        "2022년 5월 내부자거래로 2천만 원 벌었고 2024년 3월에 약식기소돼서 벌금만 문제예요", "네"
    )
    assert chat.text.startswith("벌금만 선고하면: 6,000만 원∼5억 원")
    assert not fact_asked(chat.text)
    assert chat.enter({}).text.startswith("벌금만 선고하면")
    assert chat.tap("이어서 답하기").text.startswith("지금까지로는 징역")


def test_an_amount_typed_after_the_result_is_a_what_if(chat):
    before = at_the_result(chat).state
    assert "징역 5년∼9년" in chat.say("60억이면요?").text
    assert chat.state == before
    assert "그 하나만 달라질 때" in chat.tap("← 결과", "만약에").text


def test_text_sent_before_its_question_showed_is_checked_first(chat):
    before = answers(at_the_factors(chat))
    assert FIRST_QUESTION in chat.send("text", "네", early=True).text
    assert answers(chat) == answers(chat.send("text", "네", early=True)) == before
    assert answers(chat.tap("아니에요")) == before
    assert "징역 4년∼7년" in chat.send("text", "네", early=True).tap("맞아요").text


def test_an_early_yes_confirms_no_story_and_names_no_session(chat):
    chat.say("증재로 3천만 원을 줬어요").send("text", "네", early=True)
    assert answers(chat) == {}
    at_the_result(chat.say("/new")).tap("더 보기", "이름 붙이기").send("text", "네", early=True)
    assert chat.logged["label"] is None


@pytest.mark.parametrize(
    "steps", [[], ["증재"], ["증재", "1억"], ["증재", "1억", "아니요"]], ids=len
)
def test_early_text_is_checked_at_every_kind_of_question(chat, steps):
    before = answers(chat.say(*steps))
    chat.send("text", ["증재", "1억", "네", "2024년 3월"][len(steps)], early=True)
    assert answers(chat) == before
    assert answers(chat.tap("맞아요")) != before


def test_one_who_does_not_know_another_offences_range_can_go_on(chat):
    chat.say("증재", "1억", "네").tap("그 밖의 죄").say("조세포탈", "모름", "3년 이하").enter({})
    # 증재's lower bound stands, and the top is 5년 and half again.
    assert chat.text.startswith("권고 형량: 징역 2년 6개월∼7년 6개월")
    assert "2번 죄(조세포탈): 권고 형량을 몰라" in chat.text


def test_an_early_no_does_not_answer_a_whole_checklist(chat):
    before = at_the_factors(chat).tap("한꺼번에").state
    assert chat.send("text", "아니요", early=True).state == before
    assert "선택 완료" in chat.buttons


def test_the_word_for_back_picks_the_earlier_of_two_periods(chat):
    assert "다른 죄가 있습니까" in chat.say("시세조종", "2억", "아니요", "이전").text
    assert "indicted" not in answers(chat.say("아니요", "2023년", "뒤로"))
    assert answers(chat.say("2023년", "이전"))["indicted"] == ["2023-01-01", "2023-06-30"]


def test_a_span_settles_no_ground_whose_threshold_it_crosses(chat):
    open_file(chat, count("증재", {"from": 1_000 * MAN, "until": 3_000 * MAN})).tap("답변 고치기")
    labels = list(chat.buttons)
    while any("뒤쪽" in label for label in chat.buttons):
        labels += chat.tap("뒤쪽").buttons
    assert "묻지 않음 · 실제로 오간 금품이 2,000만 원 미만입니까?" in labels
    assert "아니요 · 실제로 오간 금품이 5,000만 원 이상입니까?" in labels


def test_an_answer_given_with_something_more_is_shown_back_as_it_was_given(chat):
    assert "업무상: 아니요" in chat.say("횡령", "1억", "아니요 그리고 초범이에요").text


@pytest.mark.parametrize("typed", ["사기", "모름"])
def test_an_early_answer_on_the_charge_is_checked_too(chat, typed):
    chat.say("조직적 사기", "1억").send("text", typed, early=True)
    assert "적용 죄명 → " in chat.text
