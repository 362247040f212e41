"""The input, the one place that validates it, and how its counts are grouped."""

from engine.case.checks import (
    check_counts,
    check_groups,
    check_not_future,
    facts_allowed,
)
from engine.case.counting import Act, LegalCount, heaviest_single, may_be_one_act
from engine.case.counting_steps import record_counting
from engine.case.doubts import record_doubts
from engine.case.editions import (
    EditionChoice,
    choose_editions,
    earliest_indictment,
    edition_by_date,
    guidelines_of,
    indictment_period,
)
from engine.case.fields import INCALCULABLE, LONGEST_NAME, NOT_YET, OTHER, read_name
from engine.case.grouping import group_counts, table_for
from engine.case.groups import Group, TakenBy, group_of, open_halves
from engine.case.model import Case, Count
from engine.case.spans import (
    exact_groups,
    has_open_span,
    has_span,
    most_won,
    open_types,
    summed_span,
    thresholds,
)
from engine.case.straddling import before_each_change, only_before_indictment

__all__ = [
    "INCALCULABLE",
    "LONGEST_NAME",
    "NOT_YET",
    "OTHER",
    "Act",
    "Case",
    "Count",
    "EditionChoice",
    "Group",
    "LegalCount",
    "TakenBy",
    "before_each_change",
    "check_counts",
    "check_groups",
    "check_not_future",
    "choose_editions",
    "earliest_indictment",
    "edition_by_date",
    "exact_groups",
    "facts_allowed",
    "group_counts",
    "group_of",
    "guidelines_of",
    "has_open_span",
    "has_span",
    "heaviest_single",
    "indictment_period",
    "may_be_one_act",
    "most_won",
    "only_before_indictment",
    "open_halves",
    "open_types",
    "read_name",
    "record_counting",
    "record_doubts",
    "summed_span",
    "table_for",
    "thresholds",
]
