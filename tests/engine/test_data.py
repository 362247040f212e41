"""data/ against the guidelines' own lists, and the wording that it must carry."""

import re
from string import Formatter

import pytest

from bot.screens import say
from engine.basics import folded, phrase
from engine.law import law
from tests.engine.printed_lists import PRINTED

TABLES = {
    (table.id, edition.id): (edition, table)
    for guideline in law().guidelines.values()
    for edition in guideline.editions.values()
    for table in edition.tables.values()
}


def test_every_edition_of_a_table_that_is_restated_is_restated():
    restated = {table for table, _ in PRINTED}
    assert {key for key in TABLES if key[0] in restated} == PRINTED.keys()


@pytest.mark.parametrize("key", PRINTED, ids="-".join)
def test_each_factor_and_ground_has_the_name_and_role_that_the_guideline_prints(key):
    _, table = TABLES[key]
    factors = [(*role, law().fact_name(f, table).ko) for f, role in table.factors.items()]
    grounds = [(*role, law().ground_name(f, table).ko) for f, role in table.grounds.items()]
    assert sorted((*role, folded(name)) for *role, name in factors + grounds) == sorted(
        (*role, folded(name)) for role, names in PRINTED[key].items() for name in names
    )


def test_only_the_settlement_factor_is_weighed_as_an_act():
    for _, table in TABLES.values():
        weighed = [fact for fact, use in table.facts.items() if use.weighs_as_act]
        assert weighed == ["forgiven_or_recovered"] * ("forgiven_or_recovered" in table.factors)


@pytest.mark.parametrize(
    ("table", "wording", "fact"),
    [
        ("market_fairness", "자수", "surrender_or_whistleblowing"),
        ("market_fairness", "내부비리 고발", "surrender_or_whistleblowing"),
        ("market_fairness", "수사·재판절차에서의 적극적 협조", "surrender_or_cooperation"),
        ("market_fairness", "농아자", "deaf_mute"),
        ("market_fairness", "동종 전과", "record_or_sanction"),
        ("bribe_taking", "동종 전과", "same_kind_record_or_discipline"),
        ("market_fairness", "이종 누범", "repeat_offence"),
        ("bribe_taking", "금융기관에 실질적인 피해를 야기한 경우", "improper_act_or_loss"),
        ("bribe_taking", "누범에 해당하지 않는 동종 전과", "non_repeat_record_or_discipline"),
        ("brokerage", "누범에 해당하지 않는 동종 전과", "other_repeat_or_same_kind_record"),
        ("embezzlement", "지시에 의한 소극적 범행가담", "passive_under_pressure"),
        ("embezzlement", "실질적 1인 회사인 경우", "one_person_company"),
        ("embezzlement", "처벌불원", "victim_forgives"),
        ("embezzlement", "상당부분 피해회복된 경우", "loss_recovered"),
        ("embezzlement", "상당한 피해 회복", "considerable_recovery"),
        ("embezzlement", "대량 피해자를 발생시킨 경우", "mass_victims"),
        ("embezzlement", "업무상 배임이 아닌 경우", "not_occupational"),
        ("fraud_general", "범행수법이 매우 불량한 경우", "egregious_method"),
        ("fraud_general", "불특정 또는 다수의 피해자", "many_targets_or_repeated"),
        ("fraud_general", "상당한 기간에 걸쳐 반복적으로 범행한 경우", "repeated_over_time"),
        ("fraud_organised", "단순가담", "simple_participation"),
        ("fraud_organised", "자수, 내부비리 고발", "surrender_or_whistleblowing"),
    ],
)
def test_halves_and_older_wordings_name_their_fact(table, wording, fact):
    assert law().fact_named(wording, law().usual_tables[table]) == fact


def definition(table_id, edition_id, fact):
    edition, table = TABLES[table_id, edition_id]
    return edition.definition(table, fact)


@pytest.mark.parametrize(
    ("table", "fact", "section"),
    [
        ("brokerage", "remorse", "01. 차."),
        ("market_fairness", "egregious_method", "01. 바."),
        ("market_transparency", "egregious_method", "02. 다."),
        ("brokerage", "egregious_method", "03. 차."),
        ("bribe_taking", "closely_tied_to_duties", "03. 라."),
        ("bribe_giving", "closely_tied_to_duties", "03. 아."),
    ],
)
def test_a_definition_holds_elsewhere_in_its_guideline_unless_redefined(table, fact, section):
    assert definition(table, "2023", fact).citation.ko == f"양형인자의 정의 {section}"


@pytest.mark.parametrize(
    ("table", "fact", "words", "editions"),
    [
        ("embezzlement", "loss_recovered", "공탁도 포함", {"2022", "2023"}),
        ("embezzlement", "loss_recovered", "법정대리인", {"2026"}),
        ("embezzlement", "victim_forgives", "강요나 속임수", {"2022", "2023", "2026"}),
        ("fraud_general", "loss_recovered", "권리를 포기", {"2025"}),
        ("fraud_general", "weak_deceit", "보험", {"2011", "2022", "2023"}),
        ("fraud_general", "victim_at_fault", "높은 수익", {"2011", "2022", "2023"}),
        ("fraud_general", "egregious_method", "의료·보험", {"2025", "2026"}),
    ],
)
def test_each_edition_has_its_own_definition(table, fact, words, editions):
    known = [edition for each, edition in TABLES if each == table]
    assert {e for e in known if words in definition(table, e, fact).text.ko} == editions


def test_every_fact_is_explained():
    for edition, table in TABLES.values():
        bare = [
            f for f in table.facts if not (edition.definition(table, f) or law().facts[f].plain)
        ]
        assert bare == []


def test_every_question_is_one_sentence_and_never_negative():
    asked = [text for fact in law().facts.values() for text in (fact.question, fact.follow_up)]
    asked += [use.question for _, table in TABLES.values() for use in table.facts.values()]
    for question in filter(None, asked):
        assert re.fullmatch(r"[^.?]+니까\?", question.ko)
        assert not re.search("(없|않았?|못했)습니까|아닙니까", question.ko)
        assert not re.search(r"n't|\b(not|never)\b", question.en)


@pytest.mark.parametrize("fact", ["repeat_offence", "same_kind_repeat"])
def test_a_suspended_term_is_said_not_to_make_a_repeat_offence(fact):
    assert "집행유예 제외" in law().facts[fact].question.ko
    assert "83도1600" in law().facts[fact].plain.ko


def test_a_suspended_sentence_that_has_run_out_is_said_to_be_no_bar():
    barred = law().facts["suspension_barred"]
    assert "끝나면 제외" in barred.question.ko
    assert "2006도6196" in barred.plain.ko


def test_both_languages_of_a_phrase_show_the_same_values():
    templates = (
        say.templates | phrase.templates | {name: rule.text for name, rule in law().rules.items()}
    )
    differing = [
        name
        for name, text in templates.items()
        if len(
            {
                frozenset(piece[1] for piece in Formatter().parse(each)) - {None}
                for each in (text.ko, text.en)
            }
        )
        > 1
    ]
    assert differing == []
