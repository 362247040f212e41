"""The docs' examples run, and what they point to exists."""

import doctest
import json
import re
import shlex
import subprocess

import pytest

from engine import assess
from tests.support.process import ROOT

README = ROOT / "README.md"
PAGES = [README, *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    found = re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    assert found
    return found


def test_readme_commands_print_what_it_shows(product):
    for example in re.split(r"^\$ ", "".join(blocks(README, "console")), flags=re.MULTILINE)[1:]:
        command, *shown = example.splitlines()
        typed = "".join(f"{line[2:]}\n" for line in shown if line.startswith("> "))
        output = subprocess.check_output(
            command.replace("sentencing-bot", shlex.join(product.command)),
            shell=True,
            input=typed,
            encoding="utf-8",
            env=product.env,
            cwd=product.folder,
        )
        assert output
        remaining = iter(output.splitlines())
        assert [line for line in shown if line not in remaining] == []


def test_readme_python():
    (example,) = blocks(README, "pycon")
    test = doctest.DocTestParser().get_doctest(example, {}, "README", None, 0)
    assert doctest.DocTestRunner().run(test) == (0, 3)


def test_documented_case_runs_and_every_field_of_its_result_is_documented():
    page = ROOT / "docs/interfaces.md"
    result = assess(json.loads(blocks(page, "json")[0])).to_json()
    # 5년 + 3년 6개월 × 1/2
    assert result["guideline_range"]["text"] == "2년 6개월∼6년 9개월"
    fields = {
        re.sub("_unreduced|_if_reduced", "", name) for name in [*result, *result["entries"][1]]
    }
    assert fields <= set(re.findall(r"`(\w+)`", page.read_text(encoding="utf-8")))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_paths_exist(page):
    text = page.read_text(encoding="utf-8")
    linked = [page.parent / name for name in re.findall(r'(?:\]\(|src=")(?!http)([^)#"]+)', text)]
    named = [ROOT / name for name in re.findall(r"`((?:bot|engine|data|tests)/[^`]*)`", text)]
    assert [path for path in linked + named if not path.exists()] == []
