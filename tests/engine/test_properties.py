import json

from hypothesis import assume, given
from hypothesis import strategies as st

from engine import Case, assess
from engine.law import law
from tests.support.strategies import accepted, cases

_FIGURES = (
    "status",
    "guideline_range",
    "statutory_range",
    "final_range",
    "final_range_if_reduced",
    "fine",
    "suspension_possible",
    "best_case",
    "worst_case",
    "entries",
)


def bounds(span):
    return span.min_days, span.max_days or 10**9


def at_most(lower, upper):
    return all(a <= b for a, b in zip(bounds(lower), bounds(upper), strict=True))


@given(cases, st.randoms(use_true_random=False))
def test_the_order_of_counts_is_irrelevant(case, random):
    shuffled = case | {"counts": random.sample(case["counts"], len(case["counts"]))}
    first, second = assess(case).to_json(), assess(shuffled).to_json()
    assert [first[name] for name in _FIGURES] == [second[name] for name in _FIGURES]


@given(cases)
def test_the_final_range_lies_within_the_statutory_one(case):
    result = assess(case)
    assume(result.statutory_range)
    for final, statutory in (
        (result.final_range, result.statutory_range),
        (result.final_range_if_reduced, result.statutory_range_if_reduced),
    ):
        assert statutory.min_days <= final.min_days <= final.max_days <= statutory.max_days
        assert statutory.life or not final.life


@given(cases, st.data())
def test_a_mitigating_factor_never_raises_a_bound(case, data):
    before, first = assess(case), case["counts"][0]
    table = next((e.group.table for e in before.entries if 0 in e.group.positions), None)
    assume(table)
    factors = table.factors
    fact = data.draw(
        st.sampled_from([fact for fact, role in factors.items() if role.side == "mitigating"])
    )
    changed = case | {
        "counts": [first | {"factors": [*first["factors"], fact]}, *case["counts"][1:]]
    }
    assume(accepted(changed))
    assert all(map(at_most, assess(changed).outcome, before.outcome))


@given(cases, st.data())
def test_however_the_unknown_facts_fall_the_range_is_between_the_best_and_the_worst(case, data):
    unknowns = assess(case).unknowns
    assume(unknowns)
    counts = [
        count
        | {
            "unknown": [],
            "factors": count["factors"] + [f for f in count["unknown"] if data.draw(st.booleans())],
        }
        for count in case["counts"]
    ]
    assume(accepted(case | {"counts": counts}))
    outcome = assess(case | {"counts": counts}).outcome
    assert all(map(at_most, unknowns.best, outcome))
    assert all(map(at_most, outcome, unknowns.worst))


@given(cases, st.sampled_from(["ko", "en"]))
def test_a_case_survives_json_and_every_step_is_cited(case, lang):
    document = assess(case).to_json(lang)
    assert assess(json.loads(json.dumps(Case.from_json(case).to_json()))).to_json(lang) == document
    assert all(
        step["rule"] in law().rules and step["citation"] and step["text"]
        for step in document["steps"]
    )
