"""The guideline's procedure: one module a part, whichever guideline the tables come from."""

from engine.guideline.adjustment import adjust, is_adjusted
from engine.guideline.combining import GuidelinePool, rank, record_combining, upper_terms
from engine.guideline.correction import corrected, lies_outside, record_correction
from engine.guideline.entries import Entry, build_entry, zone_range
from engine.guideline.offence_type import type_name
from engine.guideline.scope import Status, status_of
from engine.guideline.summing import step_reduction
from engine.guideline.suspension import Suspension, SuspensionVerdict, recommend, verdict_is_open
from engine.guideline.zones import Weighing, fact_names, factors_by_side, weigh, zone_name

__all__ = [
    "Entry",
    "GuidelinePool",
    "Status",
    "Suspension",
    "SuspensionVerdict",
    "Weighing",
    "adjust",
    "build_entry",
    "corrected",
    "fact_names",
    "factors_by_side",
    "is_adjusted",
    "lies_outside",
    "rank",
    "recommend",
    "record_combining",
    "record_correction",
    "status_of",
    "step_reduction",
    "type_name",
    "upper_terms",
    "verdict_is_open",
    "weigh",
    "zone_name",
    "zone_range",
]
