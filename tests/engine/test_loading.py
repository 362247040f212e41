"""Loading is strict, and a change of law is a change of data alone."""

import re
import shutil

import pytest

from engine.basics import LawDataError
from engine.law import DATA_FOLDER, law, load_law
from tests.support.terms import months

GIVING = "guidelines/securities_finance/2023/bribe_giving.toml"
FORGERY = "guidelines/private_documents/2011/private_forgery.toml"
FRAUD = "guidelines/fraud/2011/fraud_general.toml"


@pytest.fixture
def data(tmp_path):
    return shutil.copytree(DATA_FOLDER, tmp_path / "data")


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        (GIVING, "below_won = 30_000_000", "below_won = 29_000_000", "gap"),
        (GIVING, "below_won = 30_000_000", "below_won = 31_000_000", "overlap"),
        (GIVING, "path =", "colour = 1\npath =", "colour"),
        (GIVING, "active_bribery =", "activ_bribery =", "no such fact activ_bribery"),
        (GIVING, '"4월 - 10월"', '"10월 - 4월"', "lower bound"),
        (GIVING, "[types]", "[types", "line"),
        (GIVING, '"finance", ', '"finanse", ', "no such definition section finanse"),
        (GIVING, "bribe_giving.provision", "bribe_givin.provision", "no such offence bribe_givin"),
        (FRAUD, '"quasi_fraud"', '"quasi"', "no such charge quasi"),
        (FRAUD, 'gives = "egregious_method"', 'gives = "method"', "no such fact method"),
        (
            "guidelines/securities_finance/2026/edition.toml",
            'beside = "2023"',
            'beside = "2024"',
            "no such earlier edition",
        ),
        ("guidelines/fraud/facts.toml", '["leading_role"]', '["leader"]', "no such fact leader"),
        (
            FORGERY,
            "path =",
            'split_by_some_courts = { ko = "가", en = "a" }\npath =',
            "would have no effect",
        ),
        (
            "guidelines/tax/facts.toml",
            "[tax_mostly_paid]",
            '[remorse]\nname = { ko = "가", en = "a" }\nquestion = { ko = "가", en = "a" }\n[tax_mostly_paid]',
            "remorse is already defined in",
        ),
        ("rules.toml", "[step_reduction]", "[step_reductoin]", "no such rule step_reductoin"),
        ("statutes/criminal_act.toml", '"breach_of_trust"', '"breach"', "no such offence breach"),
        ("statutes/criminal_act.toml", "since = 2025-12-23\n", "", "order of date"),
    ],
)
def test_a_fault_in_the_data_names_its_file(data, file, old, new, cause):
    edit(data / file, old, new)
    with pytest.raises(LawDataError, match=f"(?s){re.escape((data / file).name)}.*{cause}"):
        load_law(data).check()


def test_a_new_edition_is_data_alone(data):
    folder = data / "guidelines" / "securities_finance" / "2030"
    folder.mkdir()
    about = 'id = "2030"\nbased_on = "2026"\neffective_from = 2030-07-01\nprovisional = false\n'
    (folder / "edition.toml").write_text(about)
    (folder / "any.toml").write_text('id = "brokerage"\n[types]\n1 = { basic = "5m - 11m" }\n')
    changed = load_law(data)
    row = changed.guidelines["securities_finance"].editions["2030"].tables["brokerage"].types[1]
    assert (row.mitigated, row.basic) == (months(1, 6), months(5, 11))
    assert changed.version != law().version


def test_marking_only_the_changed_cells_as_provisional_is_data_alone(data):
    def provisional(loaded, zone):
        editions = loaded.guidelines["fraud"].editions.values()
        return [e.id for e in editions if e.is_provisional(e.tables["fraud_general"], 4, zone)]

    path = data / "guidelines" / "fraud" / "2025" / "edition.toml"
    edit(
        path,
        'based_on = "2023"\n',
        'based_on = "2023"\nprovisional = "changed_cells"\nbeside = "2023"\n',
    )
    marked = load_law(data)
    assert (provisional(law(), "basic"), provisional(marked, "basic")) == ([], ["2025", "2026"])
    assert provisional(marked, "mitigated") == []
