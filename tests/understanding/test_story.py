from datetime import date

import pytest

from bot.understanding.story import LONGEST_STORY, read_story
from engine.basics import AmountSpan, Period

TODAY = date(2026, 12, 21)
MAN, EOK = 10**4, 10**8
TRADING = {"insider_trading", "market_manipulation", "fraudulent_trading"}


def read(text):
    return read_story(text, TODAY)


def only(text):
    (count,) = read(text).counts
    return count


def year(number):
    return Period(date(number, 1, 1), date(number, 12, 31))


@pytest.mark.parametrize(
    ("text", "offences"),
    [
        ("시세조졍", "market_manipulation"),
        ("insder trading", "insider_trading"),
        ("업무상횡렁", "embezzlement"),
        ("작전", "market_manipulation"),
        ("선행매매 건입니다", "fraudulent_trading"),
        ("리딩방 운영", "fraudulent_trading fraud"),
        ("특경법위반(배임)", "breach_of_trust"),
        ("특경법 제3조", "embezzlement breach_of_trust fraud"),
        ("특경법 위반(수재등)", "officer_bribe_taking officer_brokerage"),
        ("제147조", "holding_report_failure false_disclosure"),
        ("대량보유 보고를 거짓으로 기재", "false_disclosure"),
        ("뇌물죄", "official_bribe_taking official_bribe_giving"),
        ("은행원한테 뇌물을 줬어요", "bribe_giving"),
        ("사기", "fraud"),
        ("사기 사건이고 콜센터 총책입니다", "organised_fraud"),
        ("배임인지 횡령인지 모르겠대요", "embezzlement breach_of_trust"),
        ("횡령은 아니고 배임이래요", "breach_of_trust"),
        ("사기 전과가 있고 이번엔 횡령입니다", "embezzlement"),
        (
            "자통법 위반",
            "insider_trading market_manipulation fraudulent_trading holding_report_failure false_disclosure",
        ),
    ],
)
def test_named_offences(text, offences):
    assert set(only(text).offences) == set(offences.split())


def test_an_acts_name_is_narrowed_by_the_rest_of_the_story():
    assert set(only("자통법 위반이고 주식으로 3억 벌었대요").offences) == TRADING


@pytest.mark.parametrize(
    ("text", "offence"),
    [
        ("실적 발표 전날 미리 알고 자사주를 팔았어요", "insider_trading"),
        ("계좌 열 개로 사고팔면서 주가를 끌어올렸습니다", "market_manipulation"),
        ("미리 사둔 종목을 유튜브에서 추천하고 오르면 팔았어요", "fraudulent_trading"),
        ("상장사 지분 11%를 갖고도 보고를 안 했어요", "holding_report_failure"),
        ("사업보고서에 소송 사실을 누락했습니다", "false_disclosure"),
        ("매출을 부풀린 재무제표를 냈어요", "false_financial_statements"),
        ("신협 과장인데 대출 내주고 업자한테 사례비를 받았어요", "officer_bribe_taking"),
        ("I took 40 million won from a borrower while working at a bank", "officer_bribe_taking"),
        ("We paid a bank manager 30 million to get a loan", "bribe_giving"),
        ("I got 15 million won for introducing a developer to a savings bank", "brokerage"),
        ("보험설계사인데 고객 보험료 받아서 안 넣고 제가 썼어요 한 4천 돼요", "embezzlement"),
        ("회사 건물을 시세보다 싸게 처남 회사에 넘겼어요", "breach_of_trust"),
        ("갚을 능력도 없으면서 거짓말로 돈을 빌렸어요", "fraud"),
        ("심부름 알바라길래 현금 수거해서 송금했어요", "organised_fraud"),
        ("회사 돈을 코인에 넣었다가 날렸어요", "embezzlement"),
    ],
)
def test_described_offences(text, offence):
    assert only(text).offences[0] == offence


@pytest.mark.parametrize(
    "text",
    [
        "",
        "네 맞아요",
        "회사기밀",
        "분식집 합니다",
        "시작 전이에요",
        "주식",
        "집유가 나올까요?",
        "돈은 돌려줬어요",
        "hello there",
    ],
)
def test_ordinary_words_are_no_offence(text):
    assert read(text).counts == ()


@pytest.mark.parametrize(
    ("text", "amount"),
    [
        ("내부자거래로 5억 넣어서 3천 벌었어요", 3000 * MAN),
        ("시세조종 원금 12억 수익 9500", 9500 * MAN),
        ("시세조종 3억 투자 5천 수익", 5000 * MAN),
        ("미공개정보로 팔아서 손실 2억을 피했어요", 2 * EOK),
        ("내부정보로 샀는데 2천 잃었어요", 0),
        ("주가조작 피해자인데 2천 잃었어요", None),
        ("내부정보로 5천 넣은 게 9천 됐어요", None),
        ("주가조작으로 벌금 20억 추징 8억", None),
        ("부정거래, 이득액 산정 불가", "incalculable"),
        ("부정거래 이득 3~4억", AmountSpan(3 * EOK, 4 * EOK)),
        ("횡령액이 수십억이래요", AmountSpan(10 * EOK, 100 * EOK - 1)),
        ("분식회계 3000억", None),
        ("증재, 대출 20억 때문에 현금 2천이랑 500만원짜리 시계를 줬어요", 2500 * MAN),
        ("공금횡령 오천오백만원 초범 합의완료", 5500 * MAN),
        ("맡긴 돈 1억 중 3천을 횡령했어요", 3000 * MAN),
        ("횡령 3억이고 1억은 갚았어요", 3 * EOK),
        ("사기 건당 30만원씩 20명", 600 * MAN),
        ("횡령을 매달 200씩 했어요", None),
        ("사기, 3억 배상하라는데 피해액은 2억 주장", 2 * EOK),
        ("보이스피싱 인출한 돈은 6200, 제가 받은 건 120입니다", 6200 * MAN),
        ("검찰은 부당이득 50억이라는데 저희는 10억이라고 봅니다 부정거래 사건", None),
        ("횡령이 5억 넘으면 어떻게 되나요", None),
        ("Insider trading, invested KRW 500,000,000, profit KRW 73,000,000", 7300 * MAN),
        ("fraud of $200,000", None),
        ("사기, 연락처 010-2345-6789, 계좌 110234567891", None),
    ],
)
def test_amounts(text, amount):
    assert only(text).amount == amount


def test_each_count_has_its_own_amount_and_date():
    story = read("2023년에 주가조작으로 7억 벌었고, 2025년에는 횡령 2억")
    assert [count[:3] for count in story.counts] == [
        (("market_manipulation",), 7 * EOK, year(2023)),
        (("embezzlement",), 2 * EOK, year(2025)),
    ]


def test_a_sum_for_two_offences_together_is_given_to_neither():
    assert [count.amount for count in read("횡령·배임 10억").counts] == [None, None]


@pytest.mark.parametrize(
    ("text", "committed", "indicted"),
    [
        ("작년 5월에 횡령했고 올해 2월에 기소됐어요", Period.month(2025, 5), Period.month(2026, 2)),
        ("횡령. 범행일 2024. 3., 기소 2025. 1.", Period.month(2024, 3), Period.month(2025, 1)),
        ("2021년 입사, 2024년 8월까지 횡령, 올해 2월에 들킴", Period.month(2024, 8), None),
        ("올해 횡령했고 수사 중입니다", Period(date(2026, 1, 1), TODAY), "not_yet"),
        ("2022년부터 횡령했어요", None, None),
        (
            "embezzled it last spring, not yet charged",
            Period(date(2026, 3, 1), date(2026, 5, 31)),
            "not_yet",
        ),
        ("고소당해서 사기로 재판 중", None, None),
    ],
)
def test_dates(text, committed, indicted):
    assert (only(text).committed_on, read(text).indicted_on) == (committed, indicted)


@pytest.mark.parametrize(
    ("text", "fact", "verdict"),
    [
        ("초범인데 감옥 가나요?", "no_criminal_record", True),
        ("I have no criminal record", "no_criminal_record", True),
        ("초범은 아니에요", "no_criminal_record", False),
        ("초범이면 어떻게 되나요", "no_criminal_record", None),
        ("동종 전과는 없어요", "no_criminal_record", None),
        ("누범 아닙니다", "repeat_offence", False),
        ("자수했습니다", "surrender_or_whistleblowing", True),
        ("내일 자수하러 갑니다", "surrender_or_whistleblowing", None),
        ("합의했어요", "victim_forgives", True),
        ("합의 못 했어요", "victim_forgives", False),
        ("처벌불원 없음", "victim_forgives", False),
        ("합의하려고 합니다", "victim_forgives", None),
        ("피해자 3명 중 1명과 합의했습니다", "victim_forgives", None),
        ("횡령 3천 전액 변제했습니다", "loss_recovered", True),
        ("횡령 3천 전액 변제할 예정", "loss_recovered", None),
        ("횡령 3천만원, 2천만원 갚았어요", "loss_recovered", True),
        ("횡령 3천만원, 1900만원 갚았어요", "loss_recovered", None),
        ("수재, 수사 시작 전에 돌려줬어요", "returned_before_investigation", True),
        ("횡령한 돈 돌려줬어요", "returned", None),
        ("수재, 받기로 약속만 했어요", "only_demanded_or_promised", True),
        ("증재, 주겠다고 했는데 거절당했어요", "only_promised_or_offered", True),
        ("증재, 지점장이 계속 요구해서 줬어요", "yielded_to_demand", True),
        ("사장 강요에 못 이겨 분식회계를 했어요", "passive_under_pressure", True),
        ("시세조종, 수익은 차명 계좌에 숨겼어요", "concealed_proceeds", True),
        ("알선수재 자백했고 깊이 반성합니다", "marked_repentance", True),
        ("반성하고 있습니다", "remorse", True),
    ],
)
def test_facts(text, fact, verdict):
    story = read(text)
    assert (fact in story.facts, fact in story.denied) == (verdict is True, verdict is False)


@pytest.mark.parametrize(
    ("text", "charge", "flags"),
    [
        ("업무상 배임", None, {"occupational"}),
        ("회사에서 횡령", None, set()),
        ("상습사기", None, {"habitual"}),
        ("컴퓨터등사용사기미수", "computer_fraud", {"attempt"}),
        ("보험사기방지특별법위반", "insurance_fraud", set()),
        ("통신사기피해환급법 위반", "telecom_fraud", set()),
        ("보이스피싱", None, set()),
    ],
)
def test_charges_and_flags_only_where_named(text, charge, flags):
    assert only(text)[3:5] == (charge, flags)


@pytest.mark.parametrize(
    ("text", "situations"),
    [
        ("사기방조", ("aiding",)),
        ("17살 아들이 사기를 쳤어요", ("minor",)),
        ("횡령으로 약식기소", ("fine_only",)),
        ("양벌규정으로 기소된 분식회계", ("corporation",)),
        ("사기인데 벌금으로 끝날까요", ()),
    ],
)
def test_situations(text, situations):
    assert read(text).situations == situations


@pytest.mark.parametrize(
    ("text", "code", "counts"),
    [
        ("비트코인 시세조종", "virtual_assets", []),
        ("무차입 공매도", "short_selling", []),
        ("절도 5천이랑 업무상횡령 2억", "other_crime", [(("embezzlement",), 2 * EOK)]),
        (
            "음주운전이랑 별개로 회사 자금 4천을 썼습니다",
            "other_crime",
            [(("embezzlement",), 4000 * MAN)],
        ),
    ],
)
def test_an_outside_part_is_named_and_the_rest_kept(text, code, counts):
    story = read(text)
    assert [(part.code, part.text in text) for part in story.outside] == [(code, True)]
    assert [count[:2] for count in story.counts] == counts


def test_forgery_is_a_count_of_its_own():
    story = read("계약서를 위조해서 돈을 받았고 사기와 사문서위조로 기소")
    assert [count.offences for count in story.counts] == [("fraud",), ("private_forgery",)]


def test_an_amount_and_a_date_outlive_an_unread_offence():
    story = read("작년 일이고 금액은 7천만원이래요")
    assert (story.counts, story.amount, story.committed_on) == ((), 7000 * MAN, year(2025))


def test_only_the_start_of_a_long_text_is_read():
    assert only("횡령" + "." * LONGEST_STORY + " 배임").offences == ("embezzlement",)


@pytest.mark.parametrize(
    ("text", "offences"),
    [
        ("취직시켜 준다고 하고 지인한테 900만 원 받았어요", [("fraud",)]),
        ("처음부터 없는 표를 30만 원에 팔았어요", [("fraud",)]),
        ("잘못 들어온 200만 원을 다 써 버렸어요", [("embezzlement",)]),
        ("보이스피싱 상담원이었고 전에 폭행 벌금 있습니다", [("organised_fraud",)]),
        ("길에서 지갑을 주워서 썼는데 횡령이래요", []),
        ("보증금을 안 주니 사기 아닌가요 소액소송 되나요", []),
        ("집을 사기로 계약했어요", []),
    ],
)
def test_an_offence_is_told_from_what_only_sounds_like_it(text, offences):
    assert [count.offences for count in read(text).counts] == offences


@pytest.mark.parametrize(
    ("text", "role"),
    [
        ("직원이 횡령했는데 합의는 안 해줬어요 그 사람 실형 나오나요", "victim"),
        ("중고 사기 피해자입니다", "victim"),
        ("I was scammed out of 3 million won", "victim"),
        ("I was charged with embezzlement", "accused"),
        ("횡령으로 조사받았는데 사장님이 합의를 안 해주세요", "accused"),
        ("사기로 500 보냈더니 잠수탔어요 잡히면 처벌 수위가 어떤가요", "victim"),
    ],
)
def test_who_settles_with_whom_shows_the_teller(text, role):
    assert read(text).role == role


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("사기로 300 받았습니다. 작년 3월이고 초범입니다", date(2025, 3, 31)),
        ("작년 겨울 11월에 사기로 300 받았어요", date(2025, 11, 30)),
        ("작년 봄에 사기로 300 받았고 올해 5월에 합의금 400 드렸어요", date(2025, 5, 31)),
        ("2023년에 사기로 벌금 낸 적이 있고 올해 7월에 또 200 받았어요", date(2026, 7, 31)),
    ],
)
def test_the_offence_is_dated_by_itself_and_not_by_what_followed(text, last):
    assert only(text).committed_on.last == last


def test_sums_in_a_row_are_read_one_by_one():
    count = only("먹튀 사기로 30만 25만 17만 받았어요")
    assert 72 * MAN in [count.amount, *(each.value for each in count.amount_choices)]


def test_a_prosecution_over_money_with_no_other_sign_is_a_choice():
    count = only("선주한테 900 받고 배를 안 타서 고소당했어요")
    assert count.offences == ("fraud", "embezzlement")
    assert read("친구를 때려서 고소당했고 300 보냈어요").counts == ()
    assert read("어제 900 받았어요").counts == ()
