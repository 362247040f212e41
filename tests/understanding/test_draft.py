import json

from click.testing import CliRunner

from bot.cli.draft import draft

STORY = "작년 5월에 내부정보로 4700만원 벌었고 음주운전도 걸렸어요. 수사 중이고 초범입니다"


def run(*arguments):
    result = CliRunner().invoke(draft, ["--today", "2026-12-21", *arguments])
    assert result.exit_code == 0, result.output
    return result


def test_json():
    when = {"from": "2025-05-01", "until": "2025-05-31"}
    assert json.loads(run(STORY, "--json").stdout) == {
        "counts": [
            {
                "offences": ["insider_trading"],
                "amount": 47_000_000,
                "amount_choices": [],
                "largest_part": None,
                "committed_on": when,
            }
        ],
        "role": "accused",
        "indicted_on": "not_yet",
        "facts": ["no_criminal_record"],
        "denied": [],
        "outside": [{"code": "other_crime", "text": "음주운전"}],
    }


def test_text():
    assert run(STORY, "--lang", "en").stdout.splitlines()[:3] == [
        "• Insider trading · 47,000,000 won · committed May 2025",
        "• Not yet indicted",
        "• Holds: No criminal record",
    ]


def test_reading_nothing_is_no_failure():
    assert run("…", "--lang", "en").stdout == "Nothing was read from that.\n"


def test_a_text_that_is_cut_says_so():
    assert "first 16,384 characters" in run("a" * 16385, "--lang", "en", "--json").stderr


def test_sums_on_offer_are_worded():
    said = run("횡령인데 회사는 5억이라 하고 제 계산으론 2억이에요").stdout
    assert "금액 후보" in said
    assert "5억 원" in said and "2억 원" in said
