"""The words with which a prosecutor closes the account of an offence, from our data."""

import re
from functools import cache

from engine.law import DATA_FOLDER, Strict, law, reading, require

# A sentence's main verb stands within this many letters of its end.
_CLOSING = 26
_NO_DEED = re.compile(
    r"(?:(?:마음[을]?먹|공모하|모의하|결의하|계획하|말[을]?하|거짓말[을]?하|행세[를]?하|약속하|제[안의]하|승낙하|기로하)[였었]"
    r"|(?:생각|상황|상태|사람|것|뿐|자)(?:이었|이|였)|없었|있었|않았다|아니었)다\.?$"
)


class Conduct(Strict):
    offences: tuple[str, ...]
    closes: re.Pattern[str] | None = None
    may_close: re.Pattern[str] | None = None
    turns: re.Pattern[str] | None = None
    tells: re.Pattern[str] | None = None

    def surely_closes(self, sentence: str) -> bool:
        return bool(self.closes and self.closes.search(_closing(sentence)))

    def could_close(self, sentence: str) -> bool:
        return bool(self.may_close and self.may_close.search(_closing(sentence)))


def _closing(sentence: str) -> str:
    """Nothing, for one that tells of a plan, a lie or a person. An attempt says so after its verb."""
    if _NO_DEED.search(sentence):
        return ""
    return sentence[-_CLOSING * (4 if "미수에그" in sentence[-_CLOSING:] else 1) :]


@cache
def conducts() -> list[Conduct]:
    with reading(DATA_FOLDER / "conduct_in_papers.toml") as document:
        found = [Conduct.model_validate(each) for each in document["conduct"]]
        require([o for each in found for o in each.offences], law().offences, "offence")
        return found
