"""The words with which a prosecutor closes the account of an offence, from our data."""

import re
from functools import cache

from engine.law import DATA_FOLDER, Strict, law, reading, require
from engine.reading import OffenceMatch

# A sentence's main verb stands within this many letters of its end.
_CLOSING = 26
_NO_DEED = re.compile(
    r"(?:마음을?먹|공모하|모의하|결의하|계획하)고,?$"
    r"|(?:(?:마음을?먹|공모하|모의하|결의하|계획하|말을?하|행세를?하|약[속정]하|발생하|제[안의]하|승낙하|기로하)[였었]"
    r"|(?:생각|상황|상태|사람|뿐|자)(?:이었|이|였)|것이었|없었|있었|(?:처분|판결|선고|[부청]탁|통보|조사)[을를]받았|아니었|되었|(?<!것)이|[된한])다\.?$"
)


_BLANKS = re.compile("\u25a1+")
# What became of the money, told after the deed.
_AFTERTHOUGHT = re.compile("(?:(?<=편취하고|취득하고)|(?<=받아)),?그중.{0,60}$")


class Conduct(Strict):
    offences: tuple[str, ...]
    closes: re.Pattern[str] | None = None
    may_close: re.Pattern[str] | None = None
    takes: re.Pattern[str] | None = None
    turns: re.Pattern[str] | None = None
    tells: re.Pattern[str] | None = None

    def surely_closes(self, sentence: str) -> bool:
        return bool(self.closes and self.closes.search(_closing(sentence)))

    def closes_at(self, sentence: str) -> int:
        """How near to the end its last such word stands: the higher the nearer, and 0 for none."""
        words = self.may_close.finditer(_closing(sentence)) if self.may_close else ()
        return max((found.end() for found in words), default=0)


def _closing(sentence: str) -> str:
    """Nothing of a sentence about a plan, a lie or a person. An attempt is added after its verb."""
    sentence = _AFTERTHOUGHT.sub("", _BLANKS.sub("\u25a1", sentence))
    if _NO_DEED.search(sentence):
        return ""
    has_two_verbs = "미수에그" in sentence[-_CLOSING:] or is_one_act(sentence)
    return sentence[-_CLOSING * (4 if has_two_verbs else 1) :]


def is_one_act(sentence: str) -> bool:
    """It closes two offences at once, as in "편취함과 동시에 … 수수하였다"."""
    return "동시에" in sentence[-4 * _CLOSING :]


class _Words(Strict):
    conduct: tuple[Conduct, ...]
    marks: dict[str, re.Pattern[str]]


@cache
def _words() -> _Words:
    with reading(DATA_FOLDER / "conduct_in_papers.toml") as document:
        words = _Words.model_validate(document)
        require([o for each in words.conduct for o in each.offences], law().offences, "offence")
        require(words.marks, [*law().offences, *law().charges], "offence or charge")
        return words


def conducts() -> tuple[Conduct, ...]:
    return _words().conduct


def fits(match: OffenceMatch, passage: str) -> bool:
    """Whether a passage has the words that an account of this charge cannot do without."""
    marks = _words().marks
    own = [marks.get(match.charge or "") or marks.get(offence) for offence in match.offences]
    return any(words is None or words.search(passage) for words in own)
