"""Which sums an indictment's charges get. Each total is worked out from the invented facts."""

import pytest

from tests.judgments.indictments import indictment
from tests.judgments.test_indictments import totals
from tests.support.terms import MAN

DECEIVED = "피고인은 2024. 3. 2. 이에 속은 피해자 B로부터 "
HELD = "피고인은 2024. 3. 2. 피해자 B의 재물을 보관하던 중 "
SPECIAL = "특정경제범죄가중처벌등에관한법률위반"


@pytest.mark.parametrize(
    ("charge", "facts", "man"),
    [
        ("사기", DECEIVED + "계약금 300만 원, 잔금 2,900만 원을 각 송금받았다.", 3200),
        (
            "사기",
            DECEIVED + "3억 원을 송금받고, 계속하여 6회에 걸쳐 합계 4억 원을 송금받았다.",
            70_000,
        ),
        ("사기", DECEIVED + "800만 원을 송금받고, 다시 거짓말하여 500만 원을 교부받았다.", 1300),
        (
            "사기",
            DECEIVED + "1,850만 원을 교부받은 후, 수당 35만 원을 뺀 돈을 갑에게 보냈다.",
            1850,
        ),
        (
            "횡령",
            HELD + "5,500만 원을 받고 매도하여 시가 8,700만 원 상당의 기계를 횡령하였다.",
            8700,
        ),
        ("횡령", HELD + "4,800만 원만 납부하고 나머지는 생활비로 써서 이를 횡령하였다.", None),
        (
            "사기",
            DECEIVED + "9,000만 원의 근저당권이 설정된 집의 보증금 4,000만 원을 송금받았다.",
            4000,
        ),
        ("사기", DECEIVED + "500만 원 상당의 반지를 교부받았고, 이를 300만 원에 되팔았다.", 500),
        ("사기", DECEIVED + "9,000만 원의 투자 약속을 받고 우선 2,000만 원을 송금받았다.", 2000),
        ("사기", DECEIVED + "계약금 100만 원, 잔금 900만 원 등 1,000만 원을 송금받았다.", 1000),
        ("사기", DECEIVED + "3,000만 원을 송금받아 편취하고, 그중 700만 원을 갑에게 주었다.", 3000),
        (
            "횡령",
            HELD + "400만 원을 빌리면서 시가 2,000만 원 상당인 위 차를 담보로 넘겨 횡령하였다.",
            2000,
        ),
        (
            "횡령",
            HELD + "6,000만 원을 인출한 뒤, 그중 1,000만 원은 도박에 사용하여 횡령하였다.",
            6000,
        ),
        (
            "횡령",
            HELD
            + "6,000만 원을 임의로 사용하여 횡령하였다(그 뒤 일부를 다시 입금하여 두었다가 적발되자 나머지도 반환하였다).",
            6000,
        ),
        (
            "사기",
            DECEIVED + "1,000만 원권 자기앞수표 2장과 100만 원권 수표 5장을 교부받았다.",
            2500,
        ),
        ("사기", DECEIVED + "예금 5,000만 원을 해지한 뒤의 그중 3,100만 원을 건네받았다.", 3100),
        ("사기", DECEIVED + "10개월 동안 220만 원씩을 송금받았다.", 2200),
        (
            "사기",
            DECEIVED + "미화 1만 달러(한화 1,300만 원 상당, 1달러당 1,300원)를 송금받았다.",
            1300,
        ),
        ("횡령", HELD + "400만 원을 빌리면서 시가 불상의 위 그림을 담보로 넘겨 횡령하였다.", None),
        (
            "뇌물수수",
            "피고인은 2024. 3. 2. 갑, 을로부터 각 300만 원을 받아 뇌물을 수수하였다.",
            None,
        ),
    ],
)
def test_a_sum_counts_only_with_a_verb_of_taking(charge, facts, man):
    assert totals(indictment(charge, facts=facts)) == [man and man * MAN]


def test_a_gain_is_not_the_turnover():
    facts = "피고인은 2024. 3. 2. 시세조종 주문을 내고 총 90억 원어치를 사고팔아 3억 원의 부당이득을 취득하였다."
    text = indictment(
        "자본시장과금융투자업에관한법률위반", "자본시장법 제443조 제1항, 제176조 제2항", facts
    )
    assert totals(text) == [30_000 * MAN]


def test_charges_that_close_alike_are_told_apart_by_their_elements():
    facts = f"""1. 피고인은 2024. 3. 2. 공무원 갑에게 1,000만 원을 교부하여 뇌물을 공여하였다.
2. 피고인은 2024. 4. 2. 조합장 을에게 부정한 청탁을 하고 2,000만 원을 공여하였다.
3. 피고인은 2024. 5. 2. 금융회사 임직원 병에게 3,000만 원을 공여하였다.
4. {DECEIVED}4,000만 원을 송금받았다.
5. 피고인은 2024. 6. 2. 권한 없이 비밀번호를 입력하여 5,000만 원을 이체하여 재산상 이익을 취득하였다.
6. 피고인은 2024. 7. 2. 근로자 정의 임금 6,000만 원을 지급하지 아니하였다."""
    names = f"뇌물공여, 배임증재, {SPECIAL}(증재등), 사기, 컴퓨터등사용사기, 근로기준법위반"
    assert totals(indictment(names, facts=facts)) == [n * 1000 * MAN for n in (1, 2, 3, 4, 5)] + [
        None
    ]


def test_the_old_style_of_one_long_sentence():
    facts = """피고인은 구매팀장인바,
1. 2008. 3. 2. 갑으로부터 부정한 청탁을 받고 금 700만원을 교부받아 이를 취득하고,
2. 2008. 5. 2. 그 임무에 위배하여 갑에게 금 900만원 상당의 이익을 취득하게 하고 회사에 동액 상당의 손해를 가하였다."""
    assert totals(indictment("배임수재, 업무상배임", facts=facts)) == [700 * MAN, 900 * MAN]


def test_any_past_tense_ends_a_sentence():
    facts = f"피고인의 빚은 7억 원에 이르렀다.\n1. 사기\n{DECEIVED}800만 원을 받았다.\n2. 횡령\n{HELD}300만 원을 소비하여 횡령하였다."
    assert totals(indictment("사기, 횡령", facts=facts)) == [800 * MAN, 300 * MAN]


def test_the_other_victims_go_to_the_plain_charge_once_one_bears_the_tier():
    facts = f"1. {DECEIVED}8억 원을 송금받았다.\n2. 피고인은 2024. 5. 2. 같은 방법으로 피해자 40명으로부터 합계 12억 원을 편취하였다."
    assert totals(indictment(f"{SPECIAL}(사기), 사기", facts=facts)) == [
        80_000 * MAN,
        120_000 * MAN,
    ]


def test_a_heading_that_names_the_giver_leaves_the_deed_with_the_taker():
    facts = "1. 피고인 1\n가. 피고인 2 관련\n피고인은 2024. 3. 2. 900만 원의 뇌물을 수수하였다."
    assert totals(indictment("뇌물수수", facts=facts)) == [900 * MAN]


def test_a_summary_stands_for_its_whole_section_even_where_a_part_was_not_read():
    facts = f"""1. 회사 자금
가. {HELD}2억 원을 임의로 사용하였다.
나. 피고인은 2024. 4. 2. 허위 급여 1억 원을 챙겼다.
다. 소결
이로써 피고인은 합계 3억 원을 횡령하였다."""
    assert totals(indictment("횡령", facts=facts)) == [30_000 * MAN]


def test_a_loan_that_a_bribe_was_for_is_no_bribe():
    facts = "피고인은 2024. 3. 2. 60억 원을 대출받아 호텔을 운영하던 갑으로부터 900만 원을 받아 뇌물을 수수하였다."
    assert totals(indictment("뇌물수수", facts=facts)) == [900 * MAN]


SERIES = "100만 원을 받은 것을 비롯하여 2024. 9. 2.까지 9회에 걸쳐 합계 900만 원을"


@pytest.mark.parametrize(
    ("charge", "facts", "man"),
    [
        (
            "배임수재, 모욕",
            f"1. 배임수재\n가. 피고인은 2024. 3. 2. 부정한 청탁을 받고 {SERIES} 취득하였다.\n"
            "나. 피고인은 2024. 10. 2. 부정한 청탁을 받고 200만 원을 교부받았다.",
            1100,
        ),
        (
            "사기",
            "피고인은 2,000만 원을 편취한 전력이 있는 자로서, 금원을 편취하기로 마음먹고,\n"
            f"1. {DECEIVED}300만 원을 교부받아 이를 편취하였다.",
            300,
        ),
        (
            "횡령",
            HELD + "4,700만 원을 인출한 다음 4,000만 원은 빚을 갚는 데 사용하고, "
            "나머지 700만 원은 주식을 사는 데 사용하여 횡령하였다.",
            None,
        ),
        (
            "횡령",
            f"1. {HELD}300만 원을 임의로 사용하였다.\n2. 피고인은 2024. 5. 2. 액면금 630만 원의 "
            "어음을 보관하던 중 590만 원에 할인하여 사용하였다. 이로써 피고인은 이를 횡령하였다.",
            None,
        ),
        (
            "횡령",
            f"1. 횡령\n가. 급여\n{HELD}300만 원을 임의로 사용하였다.\n나. 보험금\n"
            "피고인은 보험금도 그와 같이 썼다. 이로써 피고인은 합계 800만 원을 횡령하였다.",
            None,
        ),
    ],
)
def test_no_deed_is_left_out_of_a_total_or_counted_twice(charge, facts, man):
    assert totals(indictment(charge, facts=facts))[0] == (man and man * MAN)
