import json

import docx
import pytest
from PIL import Image

from tests.support.judgments import METHOD
from tests.support.terms import count, other

CASE = {"indicted_on": "2024-03-04", "counts": [count("시세조종", "7억 3천만 원", METHOD)]}
LINE = json.dumps(CASE, ensure_ascii=False)
FOUR_TO_SEVEN = {"min_days": 1440, "max_days": 2520, "life": False, "text": "4년∼7년"}


def results(product, content, status=0):
    done = product.run("assess", "-", "--json", stdin=content, status=status)
    return [json.loads(line) for line in done.out.splitlines()]


def test_result_has_the_documented_fields(product):
    (result,) = results(product, LINE)
    assert (result["edition"], result["status"]) == ("2023", "applies")
    assert result["guideline_range"] == result["final_range"] == FOUR_TO_SEVEN
    entry = result["entries"][0]
    assert (entry["table"], entry["type"], entry["zone"]) == ("market_fairness", 3, "aggravated")
    assert all(step["rule"] and step["citation"] and step["text"] for step in result["steps"])
    assert not product.database.exists()


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "cp949", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_files_as_people_save_them(product, encoding):
    content = f"\r\n{LINE}\r\n\r\n{json.dumps(CASE, ensure_ascii=False, indent=2)}\r\n"
    found = results(product, content.encode(encoding))
    assert [each["final_range"] for each in found] == [FOUR_TO_SEVEN] * 2


def test_bad_cases_fail_in_their_place_and_the_rest_run(product):
    ambiguous = json.dumps({"counts": [count("증재", "3억5천")]})
    repeated = '{"counts": [{"offence": "증재", "amount": 1, "amount": 2}]}'
    lines = [ambiguous, LINE[:-5], LINE, '{"count": []}', repeated]
    found = results(product, "\n".join(lines), status=1)
    assert found[2]["final_range"] == FOUR_TO_SEVEN
    for named in ("counts[0].amount", "350,000,000", "300,005,000"):
        assert named in found[0]["error"]
    assert "2" in found[1]["error"]
    assert "count" in found[3]["error"]
    assert "amount" in found[4]["error"]


def test_array_gives_one_result_a_line(product):
    assert len(results(product, json.dumps([CASE] * 3))) == 3


@pytest.mark.parametrize(
    "content", [b"", b"\x89PNG\xff\xff", b"a,b\n1,2", b"[" * 10**5], ids=range(4)
)
def test_file_that_is_no_case_gets_one_error(product, content):
    assert [list(each) for each in results(product, content, status=1)] == [["error"]]


def test_missing_file_is_named(product):
    assert "nothing.json" in product.run("assess", "nothing.json", status=2).err


def test_report_in_either_language_whatever_the_locale(product):
    assert product.run_process("assess", "-", stdin=LINE, LC_ALL="C").out.startswith(
        "권고 형량: 징역 4년∼7년"
    )
    assert "4 years to 7 years" in product.run("assess", "-", stdin=LINE, SENTENCING_LANG="en").out


def test_chart_and_worksheet_are_written(product):
    name = "<w:t>횡령 & 배임"
    case = json.dumps(CASE | {"counts": [*CASE["counts"], other(name, "2년~5년", "10년 이하")]})
    product.run("assess", "-", "--chart", "c.png", "--worksheet", "w.docx", stdin=case)
    assert Image.open(product.folder / "c.png").width >= 1000
    lines = [each.text for each in docx.Document(product.folder / "w.docx").paragraphs]
    headings = ["1. 법률상 처단형의 범위", "2. 양형기준에 따른 권고형의 범위", "3. 선고형의 결정"]
    assert [line for line in lines if line in headings] == headings
    assert lines[lines.index(headings[2]) + 1] == ""
    assert f"나. 제2범죄({name})" in lines
    assert any(line.endswith("권고형의 범위: 징역 4년∼9년 6개월") for line in lines)


def test_chart_of_several_cases_is_refused(product):
    done = product.run("assess", "-", "--chart", "c.png", stdin=f"{LINE}\n{LINE}", status=1)
    assert "2" in done.err
    assert not (product.folder / "c.png").exists()


def test_case_file_is_never_overwritten(product):
    (product.folder / "case.txt").write_text(LINE, encoding="utf-8")
    product.run("assess", "case.txt", "--worksheet", "case.txt", status=1)
    assert (product.folder / "case.txt").read_text(encoding="utf-8") == LINE


def test_no_telegram_chart_or_document_library_is_imported(product):
    report = product.run_process("assess", "-", stdin=LINE, PYTHONPROFILEIMPORTTIME="1").err
    imported = {line.rpartition("|")[2].strip().partition(".")[0] for line in report.splitlines()}
    assert "pydantic" in imported
    assert imported.isdisjoint({"telegram", "httpx", "PIL", "docx", "sqlite_utils", "datasette"})
