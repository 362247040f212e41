import json
import re

import pytest

from tests.support import script
from tests.support.judgments import METHOD

BRIBE = script.TERMINAL_OPENING + script.TERMINAL_REST


def test_chat_from_a_pipe_is_logged(product):
    assert "권고 형량: 징역 4개월∼10개월" in product.run("chat", stdin=BRIBE).out
    assert [each["status"] for each in product.json("sessions", "list")] == ["complete"]


def test_no_command_and_no_token_is_the_chat_with_a_line_on_tokens(product):
    output = product.run().out
    assert "@BotFather" in output.splitlines()[0]
    assert script.ASKS_OFFENCE in output


def test_chat_resumes_in_a_new_process(product):
    product.run_process("chat", stdin=script.TERMINAL_OPENING.encode("cp949"))
    assert "4개월∼10개월" in product.run("chat", stdin="1\n" + script.TERMINAL_REST).out


def test_chat_opens_a_case_file_and_saves_a_chart(product):
    case = {"counts": [{"offence": "bribe_giving", "amount": 22_000_000}]}
    (product.folder / "case.json").write_text(json.dumps(case))
    output = product.run("chat", "--lang", "en", stdin="/open nothing\n/open case.json\n").out
    chart = re.findall(r"\[(\d+)\] Chart", output)[-1]
    product.run("chat", "--lang", "en", stdin=f"/open case.json\n{chart}\n")
    assert "cannot be read" in output
    assert "4 months to 10 months" in output
    assert [path.read_bytes()[:4] for path in product.folder.glob("*.png")] == [b"\x89PNG"]


def test_forget_in_the_terminal_leaves_no_trace(product):
    product.run("chat", stdin=BRIBE + "/forget\n1\n")
    assert b"22000000" not in product.stored_bytes
    assert product.json("sessions", "list") == []


def test_rules_prints_cells_factors_and_definitions(product):
    output = product.run("rules", "market_fairness").out
    for part in ("9년∼15년", METHOD, "양형인자의 정의", "집행유예"):
        assert part in output
    assert "증재액" not in output
    everything = product.run("rules").out
    assert [part for part in ("증재액", "횡령·배임", "조직적 사기") if part not in everything] == []


@pytest.mark.parametrize(
    ("arguments", "printed", "left_out"),
    [
        ("embezzlement", ("4개월∼1년 4개월", "7년∼11년", "집행유예"), "조직적 사기"),
        ("배임", ("4개월∼1년 4개월", "양형인자의 정의"), "증재액"),
        ("fraud_general --edition 2023", ("6개월∼1년 6개월", "8년∼13년"), "8년∼17년"),
        ("fraud_general --edition 2025", ("6개월∼1년 6개월", "8년∼17년"), "11년 이상"),
        ("fraud_organised --lang en", ("1 year 6 months to 3 years",), "4 months to 10 months"),
    ],
)
def test_rules_of_the_other_guidelines(product, arguments, printed, left_out):
    output = product.run("rules", *arguments.split()).out
    assert [part for part in printed if part not in output] == []
    assert left_out not in output


def test_edition_that_a_table_does_not_have_is_answered_with_its_own(product):
    error = product.run("rules", "embezzlement", "--edition", "2025", status=2).err
    assert "2009, 2022, 2023, 2026" in error


def test_unknown_table_is_answered_with_the_known_ones(product):
    assert "market_fairness" in product.run("rules", "murder", status=2).err


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("SENTENCING_ALLOWED_USERS", "@someone"),
        ("SENTENCING_ALLOWED_USERS", ","),
        ("SENTENCING_RETENTION_DAYS", "0"),
        ("SENTENCING_LANG", "fr"),
        ("TELEGRAM_API_URL", "x"),
    ],
)
def test_bad_setting_is_named(product, name, value):
    assert name in product.run("chat", status=1, **{name: value}).err


def test_settings_are_read_from_a_dotenv_saved_on_windows(product):
    (product.folder / ".env").write_text("SENTENCING_LANG=en\r\n", encoding="utf-8-sig")
    assert "What happened?" in product.run("chat").out
