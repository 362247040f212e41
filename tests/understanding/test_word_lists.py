import dataclasses
import re
import shutil
from datetime import date

import pytest

from bot.understanding.story import facts, mentions, read_story, vocabulary
from bot.understanding.words import lists, word_file
from engine.basics import LawDataError, Text
from engine.law import DATA_FOLDER, law


@pytest.mark.parametrize(
    ("name", "shape", "old", "new", "cause"),
    [
        ("names", vocabulary.Names, '"brokerage"', '"brokering"', "no such offence brokering"),
        (
            "names",
            vocabulary.Names,
            'may_be = ["organised_fraud"]',
            'charge = "half_fraud"',
            "no such charge",
        ),
        ("names", vocabulary.Names, "may_be = ", "maybe = ", "maybe"),
        ("names", vocabulary.Names, "리딩 방|", "리딩(|", "not a pattern"),
        ("names", vocabulary.Names, "리딩 방|", "리딩.+|", "needs a bound"),
        ("names", vocabulary.Names, "리딩 방|", "<nothing>|", "no such part"),
        ("facts", facts.Claims, "facts.remorse", "facts.regret", "no such fact"),
        ("outside", vocabulary._Outside, '"coin"', '"con"', "no such cue"),
        ("measures", vocabulary.Measures, '"avoided"', '"dodged"', "no such role"),
    ],
)
def test_a_fault_names_its_file(tmp_path, monkeypatch, name, shape, old, new, cause):
    folder = shutil.copytree(lists.WORDS_FOLDER, tmp_path / "words")
    path = folder / f"{name}.toml"
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    monkeypatch.setattr(lists, "WORDS_FOLDER", folder)
    with pytest.raises(LawDataError, match=rf"(?s){name}\.toml.*{cause}"):
        word_file(name, shape)


@pytest.fixture
def law_with_tax_evasion(monkeypatch):
    added = (
        law()
        .offences["fraud"]
        .model_copy(update={"name": Text("조세포탈", "Tax evasion"), "aliases": ("세금포탈",)})
    )
    larger = dataclasses.replace(law(), offences=law().offences | {"tax_evasion": added})
    caches = (mentions._law_names, mentions._telling_names, mentions._by_letters)
    monkeypatch.setattr(mentions, "law", lambda: larger)
    for cached in caches:
        cached.cache_clear()
    yield
    for cached in caches:
        cached.cache_clear()


@pytest.mark.parametrize("name", ["조세포탈", "세금 포탈", "세금포털", "tax evasion"])
def test_an_offence_added_to_the_law_is_read_by_name(law_with_tax_evasion, name):
    story = read_story(f"{name} 3억으로 기소됐어요", date(2026, 12, 21))
    assert ([count[:2] for count in story.counts], story.outside) == (
        [(("tax_evasion",), 3 * 10**8)],
        (),
    )


def test_every_name_in_the_law_is_read_as_its_offence():
    unread = [
        name
        for offence_id, offence in law().offences.items()
        for name in (offence.name.ko, offence.name.en, *offence.aliases)
        if not (offence_id == "private_forgery" and ("사기" in name or "fraud" in name))
        if not (story := read_story(name, date(2026, 12, 21))).outside
        and [offence_id in count.offences for count in story.counts] != [True]
    ]
    assert unread == []


def test_every_pattern_fits_a_line():
    files = (path for path in DATA_FOLDER.glob("**/words/*.toml") if path.stem != "questions")
    lines = (line for path in files for line in path.read_text(encoding="utf-8").splitlines())
    assert [line for line in lines if len(line) > 112 and re.search(r"['\"].*\|", line)] == []
