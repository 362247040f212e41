"""The rules that the engine applies, and the part of the calculation that each belongs to."""

from typing import Literal

from engine.basics import Text
from engine.law.schema import Strict

Part = Literal[
    "scope",
    "counting",
    "entry",
    "combining",
    "statute",
    "fine",
    "correction",
    "grounds",
    "lawfulness",
]

_RULES: dict[Part, str] = {
    "scope": """adults_only no_listed_offence edition_by_indictment edition_not_yet_indicted
        edition_assumed edition_after_offence edition_named""",
    "counting": """two_sentences offence_for_each_part one_habitual_offence one_act
        aiding_joins_no_sum""",
    "entry": """sum type type_without_amount type_by_offence type_by_answer
        type_by_shortcut zone_without_factors zone
        zone_act_prevails zone_undecided zone_chosen weighed_as_act absorbed cell step_reduction
        step_reduction_floor special_increase special_increase_open special_decrease
        special_decrease_at_least general_factors other_guideline""",
    "combining": """life_option without_guideline base_offence combine combine_same_kind
        combine_open combine_rest""",
    "statute": """penalty penalty_unverified penalty_tier penalty_given habitual instigation
        repeat_offence
        repeat_offence_not_with_fine legal_reduction reduction_not_applied
        one_act_penalty concurrence discretionary_reduction""",
    "fine": """fine fine_ceiling fine_without_gain fine_reduction fine_concurrence
        fine_added_up fine_discretionary_reduction""",
    "correction": "within_statutory_range correction",
    "grounds": """suspension_grounds suspension_1 suspension_2 suspension_3
        suspension_3_overridden suspension_4""",
    "lawfulness": "suspension_lawful suspension_barred suspension_too_long",
}
PART_OF_RULE: dict[str, Part] = {
    rule: part for part, rules in _RULES.items() for rule in rules.split()
}


class Rule(Strict):
    """Without a citation of its own, a rule cites the table or statute in use."""

    citation: Text | None = None
    text: Text
