"""The input, the one place that validates it, and how its counts are grouped."""

from engine.case.checks import (
    check_counts,
    check_groups,
    check_not_future,
    facts_allowed,
    only_before_indictment,
)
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
from engine.case.grouping import Group, group_counts, group_of
from engine.case.model import Case, Count
from engine.case.spans import exact_cases, has_open_span, has_span, summed_span, thresholds

__all__ = [
    "INCALCULABLE",
    "LONGEST_NAME",
    "NOT_YET",
    "OTHER",
    "Case",
    "Count",
    "EditionChoice",
    "Group",
    "check_counts",
    "check_groups",
    "check_not_future",
    "choose_editions",
    "earliest_indictment",
    "edition_by_date",
    "exact_cases",
    "facts_allowed",
    "group_counts",
    "group_of",
    "guidelines_of",
    "has_open_span",
    "has_span",
    "indictment_period",
    "only_before_indictment",
    "read_name",
    "record_doubts",
    "summed_span",
    "thresholds",
]
