import shutil
from string import Formatter

import pytest

from bot.screens import say
from engine.basics import LawDataError, phrase
from engine.law import DATA_FOLDER, law, load_law


@pytest.fixture
def data(tmp_path):
    return shutil.copytree(DATA_FOLDER, tmp_path / "data")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("below_won = 30_000_000", "below_won = 29_000_000", "gap"),
        ("below_won = 30_000_000", "below_won = 31_000_000", "overlap"),
        ("path =", "colour = 1\npath =", "colour"),
        ("active_bribery =", "activ_bribery =", "no such fact"),
        ('"4월 - 10월"', '"10월 - 4월"', "lower bound"),
        ("[types]", "[types", "line"),
    ],
)
def test_a_fault_in_the_data_names_its_file(data, old, new, cause):
    path = data / "guidelines/securities_finance/2023" / "bribe_giving.toml"
    path.write_text(path.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
    with pytest.raises(LawDataError, match=f"(?s)bribe_giving.toml.*{cause}"):
        load_law(data)


def test_a_new_edition_is_data_alone(data):
    (data / "guidelines/securities_finance/2030").mkdir()
    about = 'id = "2030"\nbased_on = "2026"\neffective_from = 2030-07-01\nprovisional = false\n'
    (data / "guidelines/securities_finance/2030" / "edition.toml").write_text(about)
    (data / "guidelines/securities_finance/2030" / "brokerage.toml").write_text('id = "brokerage"\n[types]\n1 = { basic = "5m - 11m" }\n')
    changed = load_law(data)
    assert changed.first_guideline.editions["2030"].tables["brokerage"].types[1].basic == (150, 330, False)
    assert changed.version != law().version


def test_a_definition_holds_elsewhere_unless_redefined():
    edition = law().first_guideline.editions["2023"]

    def source(table, fact):
        return edition.definition(edition.tables[table], fact).citation.ko.removeprefix(
            "양형인자의 정의 "
        )

    assert source("brokerage", "remorse") == "01. 차."
    assert [
        source(t, "egregious_method")
        for t in ("market_fairness", "market_transparency", "brokerage")
    ] == ["01. 바.", "02. 다.", "03. 차."]
    assert [source(t, "closely_tied_to_duties") for t in ("bribe_taking", "bribe_giving")] == [
        "03. 라.",
        "03. 아.",
    ]


def test_every_fact_is_explained():
    for edition in law().first_guideline.editions.values():
        for table in edition.tables.values():
            assert [
                f for f in table.facts if not (edition.definition(table, f) or law().facts[f].plain)
            ] == []


def test_both_languages_of_a_phrase_show_the_same_values():
    templates = (
        say.templates | phrase.templates | {name: rule.text for name, rule in law().rules.items()}
    )
    differing = [
        name for name, text in templates.items()
        if len({frozenset(piece[1] for piece in Formatter().parse(each)) - {None} for each in (text.ko, text.en)}) > 1
    ]  # fmt: skip
    assert differing == []
