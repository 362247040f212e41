import csv
import io
import json

import docx
import pytest
from PIL import Image

from tests.support import script
from tests.support.chat import RESULT_NOW
from tests.support.judgments import METHOD
from tests.support.phone import HANDLE, NAME, Phone
from tests.support.terms import EOK, MAN, count

BAD_METHOD = count("시세조종", "7억 3천만 원", METHOD)
ONE_OF_EACH_TABLE = [
    ("market_fairness", BAD_METHOD, "4년∼7년"),
    ("market_transparency", count("holding_report_failure"), "4개월∼1년"),
    ("bribe_taking", count("officer_bribe_taking", EOK), "7년∼10년"),
    ("bribe_giving", count("bribe_giving", 2_200 * MAN), "4개월∼10개월"),
    ("brokerage", count("brokerage", 25_000 * MAN), "2년 6개월∼3년 6개월"),
    ("embezzlement", count("embezzlement", 3 * EOK), "1년∼3년"),
    ("fraud_general", count("fraud", 5_000 * MAN), "6개월∼1년 6개월"),
    ("fraud_organised", count("organised_fraud", 3 * EOK), "2년∼5년"),
]


def test_a_conversation_for_each_table_is_held_and_logged(api, product):
    # The one test in which the bot starts from nothing, as it does for its operator.
    product.warm = False
    product.start_bot(api)
    phone = Phone(api).say("/start")
    for number, (table, facts, expected) in enumerate(ONE_OF_EACH_TABLE, 1):
        assert expected in phone.say("/new").enter(facts).text
        logged = product.json("sessions", "show", number)
        assert logged["status"] == "complete"
        assert logged["result"]["entries"][0]["table"] == table
        assert logged["result"]["guideline_range"]["text"] == expected
        assert logged["events"][-1]["text"] == phone.text
    assert [each["id"] for each in product.json("sessions", "list")] == list(range(8, 0, -1))
    assert product.stop() == 0
    assert api.refusals == []
    assert not api.open_queries


def test_a_second_aggravating_factor_brings_the_special_adjustment(phone):
    assert "제3유형 · 가중영역" in phone.enter(BAD_METHOD).text
    assert "4년∼10년 6개월" in phone.find_answer("일부러 숨겼습니까").tap("예").text


def test_english_by_the_users_language_and_menus_in_both(api, phone):
    english = Phone(api, 8, "en-GB").say("/start", "bribe giving", "22 million")
    english.tap("No", "Don't know", "Result now")
    assert english.text.startswith("Recommended prison range: 4 months to 10 months")
    api.wait_until(lambda: len(api.menus) == 3)
    assert api.menus["ko"]["new"] == "새로 계산"
    assert api.menus["en"]["new"] == "New case"
    assert {"start", "new", "back", "cancel", "help", "lang", "rules"} <= api.menus[None].keys()


@pytest.mark.usefixtures("no_worker")
@pytest.mark.parametrize("committed_on", ["2022. 5. 1.", "모름"], ids=["dated", "undated"])
def test_the_result_can_be_taken_away_and_sent_back(api, phone, committed_on):
    phone.enter(BAD_METHOD | {"committed_on": committed_on}).tap("그래프")
    assert Image.open(io.BytesIO(phone.inbox[-1].file)).format == "PNG"
    phone.tap("내보내기", "워드 문서")
    sheet = docx.Document(io.BytesIO(phone.inbox[-1].file))
    assert "가중영역, 징역 4년∼7년" in "".join(each.text for each in sheet.paragraphs)
    case_file = phone.tap("사건 파일").inbox[-1].file
    assert "양형의 이유" in phone.tap("붙여 넣을").text
    assert "4년∼7년" in Phone(api, 8).send(Phone(api, 8).document(case_file)).text
    assert api.refusals == []


def test_a_flagged_session_is_found_by_every_route(api, product):
    product.start_bot(api, SENTENCING_REVIEWERS="9")
    Phone(api).say("/start").enter(BAD_METHOD)
    script.flag_result(Phone(api), "=틀렸습니다")
    assert "=틀렸습니다" in Phone(api, 9).say("/review").tap("신고됨", "#1").text
    assert [each["id"] for each in product.json("sessions", "list", "--flagged")] == [1]
    assert "7억 3천만 원" in product.run("sessions", "show", 1).out
    (row,) = csv.DictReader(io.StringIO(product.run("sessions", "export").out))
    assert (row["final_range"], row["flag_comment"]) == ("4년∼7년", "'=틀렸습니다")
    exported = json.loads(product.run("sessions", "export", "--format", "jsonl").out)
    assert exported["case"]["counts"][0]["amount"] == 730_000_000
    assert "replayed: 1. Changed: 0" in product.run("sessions", "replay").out
    assert NAME.encode() not in product.stored_bytes
    assert HANDLE.encode() not in product.stored_bytes


def test_every_page_of_the_rules_fits_telegrams_limits(api, phone):
    for page in list(phone.say("/rules").buttons.values()):
        tables = list(phone.send_tap(page).buttons.values())
        for table in tables if "rules:/" in page else ():
            phone.send_tap(table)
    assert api.refusals == []
    assert any("15년" in sent.text for sent in phone.inbox)


def test_sticker_edit_and_double_tap_change_no_answer(product, phone):
    amount = phone.say("증재").message(text="2,200만 원")
    phone.send(amount)
    assert script.notice("unsupported") in phone.send(phone.message(sticker={"file_id": "s"})).text
    assert script.notice("edited") in phone.send(phone.edit(amount, text="1억 원")).text
    none = phone.data_of("아니요")
    phone.send_tap(none)
    again = phone.api.push(phone.query(none))["callback_query"]["id"]
    assert phone.api.wait_until(lambda: phone.api.toasts.get(again)) == script.notice("double")
    assert "4개월∼10개월" in phone.tap("모르겠어요", RESULT_NOW).text
