import os
import shutil
import sys
from contextlib import closing
from http.client import HTTPConnection

import pytest
from playwright.sync_api import sync_playwright

from bot.log import Log
from tests.support.chat import Chat
from tests.support.process import Product, free_port, wait_for

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


def status_of(port, path, **headers):
    connection = HTTPConnection("127.0.0.1", port, timeout=20)
    try:
        connection.request("GET", path, headers=headers)
        return connection.getresponse().status
    except ConnectionError:
        return None
    finally:
        connection.close()


@pytest.fixture(scope="module")
def served(tmp_path_factory, log_of_three_sessions):
    """One server for all the tests, which leave its log as they find it."""
    with Product(tmp_path_factory.mktemp("review")) as product:
        product.install_log(log_of_three_sessions)
        product.port = free_port()
        product.spawn("review", "--port", product.port, "--no-open")
        wait_for(lambda: status_of(product.port, "/"))
        yield product


@pytest.fixture
def port(served):
    return served.port


@pytest.fixture(scope="module")
def page():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium and not os.environ.get("REQUIRE_BROWSER"):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=_QUIET)
        yield browser.new_page()
        browser.close()


def test_a_session_is_found_by_facet_and_read(page, port, served):
    page.goto(f"http://127.0.0.1:{port}/")
    for facet in ("offence", "zone", "status"):
        assert page.locator(f".facet-info[data-column={facet}]").count() == 1
    page.click(".facet-info >> text=aggravated")
    page.wait_for_url("**zone=aggravated*")
    assert page.locator("table.rows-and-columns tbody tr").count() == 1
    page.click("text=#1")
    assert "4년∼7년" in page.inner_text("#result")
    assert "양형기준 I. 01. 가." in page.inner_text("#steps")
    assert "7억 3천만 원" in page.inner_text("#transcript")
    assert "<script>" in page.inner_text("#result")
    assert page.title() != "ran"
    with closing(Log.open(served.database)) as log:
        Chat(log, 9).say("/start", "내부자거래")
        page.goto(f"http://127.0.0.1:{port}/")
        log.run("DELETE FROM sessions WHERE user_id = 9")
    assert "insider_trading" in page.inner_text("table.rows-and-columns")


def test_every_facet_finds_its_sessions(page, port):
    for facet, value, rows in (
        ("offence", "bribe_giving", 2),
        ("zone", "basic", 1),
        ("status", "abandoned", 1),
        ("flagged", "1", 1),
        ("flagged", "0", 2),
        ("reviewed", "0", 3),
    ):
        page.goto(f"http://127.0.0.1:{port}/")
        page.click(f".facet-info[data-column={facet}] a[href*='{facet}={value}']")
        page.wait_for_url(f"**{facet}={value}*")
        assert page.locator("table.rows-and-columns tbody tr").count() == rows, facet


def test_offence_facet_has_the_offences_of_every_guideline(page, port, served):
    with closing(Log.open(served.database)) as log:
        Chat(log, 9).say("/start", "횡령", "/new", "조직적 사기")
        page.goto(f"http://127.0.0.1:{port}/")
        offered = page.inner_text(".facet-info[data-column=offence]")
        page.click(".facet-info[data-column=offence] >> text=embezzlement")
        page.wait_for_url("**offence=embezzlement*")
        log.run("DELETE FROM sessions WHERE user_id = 9")
    assert "organised_fraud" in offered
    assert page.locator("table.rows-and-columns tbody tr").count() == 1


def test_read_only_and_for_this_machine_alone(port, served):
    assert status_of(port, "/log?sql=delete+from+sessions") == 400
    assert status_of(port, "/log.db") == 403
    assert status_of(port, "/session/1", Host="example.org") == 403
    assert status_of(port, "/session/99") == 404
    assert len(served.json("sessions", "list")) == 3


def test_no_csv_is_served_with_formulas_in_it(port):
    for path in ("/log/sessions.csv", "/log.csv?sql=select+1", "/log/sessions?_format=csv"):
        assert status_of(port, path) == 403


def test_missing_datasette_gets_advice(product):
    without = "import sys; sys.modules['uvicorn'] = None; from bot.cli import main; main()"
    product.command = [sys.executable, "-c", without]
    assert "make review" in product.run_process("review", status=1).err
