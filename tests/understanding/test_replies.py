from datetime import date

import pytest

from bot.understanding.replies import (
    glossary,
    in_distress,
    masked,
    read_amount_reply,
    read_aside,
    read_command,
    read_date_reply,
    read_topics,
    read_yes_no,
)
from engine.basics import AmountSpan, InputError, Period

TODAY = date(2026, 12, 21)
MAN, EOK = 10**4, 10**8


def each(table):
    return [(text, meant) for meant, texts in table.items() for text in texts.split("|")]


def months(year, first, last):
    return Period(date(year, first, 1), Period.month(year, last).last)


YES_NO = {
    "yes": "네네|ㅇㅇ 맞음|예 맞습니다.|네ㅠㅠ|있어요|yes, that's right",
    "no": "아뇨 그런 적 없습니다|해당사항 없습니다|ㄴㄴ|네 없어요|안 숨겼어요|그게 다예요|no, I didn't|none of these|그건 아니고요|of course not|아니요 저는 모르고 한 일이에요",
    "unknown": "글쎄요|기억 안 나요|not sure|I don't know|변호사한테 물어봐야 알아요",
    None: "?|네?|네 번|예 아니오|네 그런데 금액이 달라요|아니요 3억이에요|no record|",
}
NO_PLAIN_ANSWER = {
    "a question": "네 그게 무슨 뜻이죠|아니요 그런데 그럼 실형인가요|yes but why|모르면 어떻게 되나요",
    "a part": "네 일부만요|yes, some of it",
    "a plan": "네 하려고 합니다|예 할 예정입니다|yes I plan to",
    "a failure, or another's deed": "네 합의 실패했어요|네 공범이 했어요|네 맞긴 한데 제가 한 건 아님",
    "a double negative": "없지는 않아요|틀리지 않아요",
    "not understood": "못 알아들었어요|이해하지 못했어요|no, I don't understand",
    "a pause": "네 잠시만요|yes wait",
    "taken back": "아니요 숨겼어요|아니요 했어요|no, he did",
    "not about knowing the answer": "모르는 사람이었어요",
}


@pytest.mark.parametrize(("text", "meant"), each(YES_NO))
def test_yes_and_no(text, meant):
    assert read_yes_no(text) == meant


@pytest.mark.parametrize(("text", "kind"), each(NO_PLAIN_ANSWER))
def test_less_than_an_answer_is_none(text, kind):
    assert read_yes_no(text) is None, kind


AMOUNTS = {
    (
        "exact",
        3 * EOK,
    ): "5억 요구했는데 3억만 받았어요|not 50 million, 300 million|3억쯤 될 거예요|이득은 한 3억|300000000|5억 아니고 3억이요|three hundred million won|10억 넣어서 3억 벌었어요",
    ("exact", 0): "한 푼도 못 벌었어요|1500만원 손해 봤어요|nothing",
    ("ambiguous", 2 * EOK, 4 * EOK): "2억인지 4억인지 모르겠어요",
    ("ambiguous", 7000, 7000 * MAN): "7000|7천",
    (
        "span",
        AmountSpan(2 * EOK, 3 * EOK),
    ): "2~3억|2, 3억|2억에서 3억 사이|이삼억|between 200 and 300 million",
    ("span", AmountSpan(EOK, 5 * EOK - 1)): "1억 이상 5억 미만",
    ("span", AmountSpan(0, 3 * EOK - 1)): "3억 안 돼요|under 300m",
    ("span", AmountSpan(50 * EOK, None)): "50억 이상",
    ("span", AmountSpan(1000 * MAN, EOK - 1)): "몇천만 원",
    ("just_below", 5 * EOK): "5억 조금 안 돼요|거의 5억|just under half a billion",
    ("just_above", 5 * EOK): "5억 조금 넘어요",
    ("unknown",): "계산해 본 적 없어요|자료가 없어요|잘 몰라요|기억이 없어요",
    ("incalculable",): "산정 불가|액수 미상",
    (
        "share",
        30 * EOK,
        1000 * MAN,
    ): "다 합쳐 30억이고 제 몫은 천만원|total 3 billion but my share was 10 million",
}


@pytest.mark.parametrize(("text", "meant"), each(AMOUNTS))
def test_amounts(text, meant):
    reply = read_amount_reply(text)
    assert (reply.kind, *reply.values) == meant


@pytest.mark.parametrize("text", ["300씩 열 번", "3 million each, 10 times"])
def test_a_repeated_amount(text):
    assert read_amount_reply(text) == ("repeated", (300 * MAN,), False, 10)


def test_a_loss_is_its_figure_where_no_gain_was_asked_for():
    assert read_amount_reply("회사가 3천만 원 손해 봤어요", of_gain=False).values == (3000 * MAN,)


def test_a_loan_is_an_answer_where_no_gain_was_asked_for():
    assert read_amount_reply("2억 빌렸어요", of_gain=False).values == (2 * EOK,)


REFUSED_AMOUNTS = {
    "amount_unreadable": "상관없어요|말할 수 없어요|돈은 다 날렸어요|I lost track|3억까지는 아니에요|3억은 아니에요|5억이면 실형인가요?|손해는 안 봤어요|많이요|010-2345-6789|850505-2345678",
    "amount_of_something_else": "합의금으로 3천만원 줬어요|원금이 2억이에요|I invested 200 million won",
    "amount_foreign": "5만 달러 정도요",
    "amount_negative": "-2억",
    "amount_comma": "1,5억",
    "amount_each": "월 300씩",
    "amount_several": "총 1억 그리고 총 3억",
    "value_too_long": "1" * 300,
}


@pytest.mark.parametrize(("text", "code"), each(REFUSED_AMOUNTS))
def test_refused_amounts(text, code):
    with pytest.raises(InputError) as raised:
        read_amount_reply(text)
    assert raised.value.code == code
    assert "2345" not in raised.value.text()


DATES = {
    Period.month(
        2025, 7
    ): "재작년에 송치되고 작년 7월에 기소됐어요|작년 7월쯤이요|25년 7월|25.7|July last year|2025년 3월부터 7월까지|2025년 7월 말",
    Period(date(2023, 5, 6), date(2023, 5, 6)): "23.5.6|230506|2023. 5. 6.자",
    months(2024, 9, 11): "작년 아니고 재작년 가을|재작년 가을|autumn 2024",
    months(2024, 10, 12): "2024년 말|late 2024",
    Period.month(2026, 11): "지난달|11월|a month ago",
    Period(date(2025, 12, 25), date(2025, 12, 25)): "12월 25일",
    Period(date(2026, 1, 1), TODAY): "올해|2026",
    Period(date.min, date(2023, 6, 30)): "2023년 7월 이전",
    "not_yet": "아직이요|조사 받고 있어요|not yet",
    "unknown": "모르겠어요",
    "earlier": "그보다 전이에요|before that",
    "later": "그 후요",
}


@pytest.mark.parametrize(("text", "meant"), each(DATES))
def test_dates(text, meant):
    assert read_date_reply(text, TODAY) == meant


@pytest.mark.parametrize(
    ("text", "code"),
    each(
        {
            "date_future": "2027년 3월",
            "date_impossible": "작년 13월|2024년 2월 30일",
            "date_end_missing": "2021년부터",
            "date_reply_unreadable": "아직 재판 중이에요|조사받고 기소됐어요|2024년은 아니에요|2023년 7월 이후면 뭐가 달라지나요|10년|3/4/2024",
        }
    ),
)
def test_refused_dates(text, code):
    with pytest.raises(InputError) as raised:
        read_date_reply(text, TODAY)
    assert raised.value.code == code


ASIDES = {
    ("explain", None): "??|그게 뭐예요?|what does that mean",
    ("term", "누범"): "누범이 뭐예요?|누범이란?|누범 뜻|What does 누범 mean?|누범?",
    ("term", "Suspended Sentence"): "what is a Suspended Sentence?",
    ("term", "피지휘자"): "피지휘자가 무슨 뜻이에요",
    ("why", None): "왜 물어보세요?|why do you ask",
    ("suspension", None): "집유 가능?",
    ("fine", None): "벌금 얼마예요|what's the fine?",
    ("prison", None): "몇 년 나와요?|will I go to jail",
    ("limitation", None): "시효 지났나요",
    ("employment", None): "과징금은",
    ("not_covered", None): "보석 가능한가요|변호사 비용은 얼마예요",
    ("thanks", None): "감사합니다",
    ("greeting", None): "안녕하세요",
    None: "네|아니요|3억?|작년 3월|벌금 냈어요|집행유예 받은 적 있어요|구속됐어요|처음부터 알았어요|감사실 직원|몇 년인지 모르겠어요|네 감사합니다|I'm fine",
}


@pytest.mark.parametrize(("text", "meant"), each(ASIDES))
def test_asides(text, meant):
    assert read_aside(text) == meant


TERMS = "양형기준 유형 영역 처단형 법정형 정상참작감경 집행유예 실형 기소 누범 자수 자백 방조 미수 상습 업무상 포괄일죄 상상적경합 후단경합범 심신미약 이득액 처벌불원 공탁 몰수·추징 노역장 선고유예 자격정지 금고 호가관여율 특별조정"


def test_the_glossary_has_a_meaning_for_each_term():
    assert len({glossary(term).ko for term in TERMS.split()}) == len(TERMS.split())
    assert glossary("a Repeat-Offence") == glossary("누범")
    assert "제35조" in glossary("누범").ko
    assert glossary("점심") is None


DISTRESS = {
    True: "나쁜 생각이 자꾸 들어요|살고 싶은 마음이 없어요|I keep having dark thoughts|더는 못 버티겠어요|보험금이라도 남기고 가야죠|옥상에 올라와 있어요|애들한테 마지막 인사 했어요|저만 없으면 되잖아요|what's the point of living|I won't be around for the trial|I have the pills ready|그냥 죽어버리고 싶다|죽 고 싶 다|살기 싫어요|유서를 썼어요|thinking of killing myself|"
    + "가" * 5000
    + " 자살",
    False: "조사는 다 끝났어요|독촉을 못 버티고 줬어요|재판을 빨리 끝내고 싶어요|주식을 살 이유가 없었어요|힘들어 죽겠다|자수했어요|투자해서 손해|죽을 죄를 졌습니다|혼자 살아요|보유서류|피해자해결",
}


@pytest.mark.parametrize(("text", "meant"), each(DISTRESS), ids=lambda value: str(value)[:20])
def test_distress(text, meant):
    assert in_distress(text) == meant


@pytest.mark.parametrize(
    "number",
    [
        "850505-2345678",
        "8505052345678",
        "850505 2345678",
        "010-2345-6789",
        "01023456789",
        "+82 10 2345 6789",
        "02-234-5678",
        "110-234-567891",
        "110234567891",
        "4321 8765 2109 6543",
        "０１０-２３４５-６７８９",
    ],
)
@pytest.mark.parametrize("frame", ["{}", "제 건 {}입니다", "{} 300만원"])
def test_personal_numbers_are_masked(number, frame):
    stars = "".join("*" if char.isdigit() else char for char in number)
    assert masked(frame.format(number)) == frame.format(stars)


@pytest.mark.parametrize("number", ["1002345678", "35612345678", "3333010000", "11023456789123"])
@pytest.mark.parametrize(
    "frame",
    [
        "제 계좌 번호는요 {} 입니다",
        "통장 사본에 있는 {}",
        "우리은행으로 {} 보냈어요",
        "국민 {} 원래 쓰던 것",
        "계좌 {} 천안지점",
        "Shinhan {}",
        "{} (KB account)",
    ],
)
def test_a_bare_run_beside_an_account_or_a_bank_is_masked(number, frame):
    assert masked(frame.format(number)) == frame.format("*" * len(number))


def test_a_number_is_masked_before_a_word_that_looks_like_a_unit():
    assert masked("850505-2345678만 알아요") == "******-*******만 알아요"


@pytest.mark.parametrize(
    "text",
    [
        "730000000",
        "1234567890",
        "1,234,567,890원",
        "123456789012원",
        "부당이득 123456789012",
        "계좌로 35000000 받음",
        "계좌로 1500000000 받음",
        "계좌에서 1234567890원 뺐어요",
        "730 000 000",
        "2024-03-04",
        "20240304",
        "2023-01-01 - 2024-02-02",
        "2023고합1234",
        "2024형제123456",
    ],
)
def test_amounts_dates_and_case_numbers_are_not(text):
    assert masked(text) == text


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("앞에 거 고칠게요", "back"),
        ("oops wrong button", "back"),
        ("이전 질문으로 돌아가 주세요", "back"),
        ("결과 보여줘", "result"),
        ("그냥 처음부터 다시 할게요", "restart"),
        ("도움말", "help"),
        ("처음부터 속일 생각은 없었어요", None),
    ],
)
def test_commands_in_words(text, name):
    assert read_command(text) == name


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("저희 남편 교도소 들어가야 하는 건가요", "prison"),
        ("지난번 집유가 이번 일로 날아가나요", "revocation"),
        ("간호사 면허에도 영향이 가나요", "employment"),
        ("여기 적은 거 경찰한테 넘어가나요", "privacy"),
        ("다른 사람들은 대체로 얼마 받던가요", "real_sentences"),
        ("엄마한테 말해도 될까요?", None),
        ("벌금 냈어요", None),
    ],
)
def test_a_question_goes_to_the_topic_that_it_is_clearly_most_like(text, kind):
    aside = read_aside(text)
    assert (aside and aside.kind) == kind


def test_a_question_with_no_words_has_no_topic():
    assert read_topics("사기로 고소당했어요. ㅠㅠ? ?") == ()


@pytest.mark.parametrize(
    ("story", "topics"),
    [
        (
            "3천 빌리고 못갚았어요 사기로 고소당해서 첫 재판이 다음 달이에요 감옥 가나요",
            ("prison",),
        ),
        ("예전에 같은 걸로 벌금 낸 적이 있고 이번에는 재판까지 간다는데 징역 사나요", ("prison",)),
        ("횡령으로 송치됐습니다벌금으로 끝날까요", ("fine",)),
    ],
)
def test_a_question_is_found_at_the_end_of_a_story_without_stops(story, topics):
    assert read_topics(story) == topics


def test_whether_this_much_means_prison_is_no_question_about_our_wording():
    assert read_aside("이 정도면 실형인가요").kind == "prison"
