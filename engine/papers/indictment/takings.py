"""What was taken, from whom and when: one taking for each sentence that closes an offence."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from engine.papers.indictment.account import Dated, Sentence, Sum
from engine.papers.indictment.conduct import Conduct
from engine.papers.indictment.taken_sums import GOES_ON, TIMES, UNKNOWN_SUM, is_a_total, sums_taken

_SUMS_UP = re.compile(
    r"^(?:이로써|결국|이와같이|이렇게|위와같이|따라서|그리하여)|위와같이|이와같이"
)
_VICTIM = re.compile(
    r"피해(?:자|회사|은행|법인)[인들]?(?:\u25a1*|주식회사|유한회사)"
    r"([A-Z]{1,3}|공소외\d{1,3}|[○△□◇]{2,4}|[김이박최정강조윤장임한오서신권황안송전홍][가-힣]{2}(?=[에으은는이가을를의\u25a1]))"
)
_SEVERAL_VICTIMS = re.compile(r"피해자들|\d명|피해회사들")
_A_NEW_DEED = re.compile("속은|속아|속여|같은날|즉석")
_DECEIVED = re.compile("이에속[은아]")
_DONE = re.compile("(?:하였|았)다\u25a1*\\.$")
_SPEAKS = re.compile("말을?하였다|행세하였다")
_CONCLUDES = re.compile("이로써|결국|따라서|그리하여")
_CONCLUSION = re.compile("|소결론?|결론|결어")
_FAILED = re.compile("미수에그|뜻을이루지못")
_TENURE = re.compile("근무|재직|종사|(?:사람|자)이다|선고받|확정되")


class Taking(NamedTuple):
    sentence: Sentence
    # Empty where the sentence gives no figure that we can trust.
    sums: tuple[Sum, ...]
    # None for several, or where it is not told.
    victim: str | None
    ended: Dated | None
    is_attempt: bool

    @property
    def won(self) -> int:
        return sum(each.won for each in self.sums)

    @property
    def is_a_total(self) -> bool:
        return bool(self.sums) and is_a_total(self.sentence.text, self.sums[0])


def takings_in(
    sentences: Sequence[Sentence], closing: Sequence[bool], conduct: Conduct
) -> list[Taking]:
    closed = {each.part for each, closes in zip(sentences, closing, strict=True) if closes}
    takings: list[Taking] = []
    victim: str | None = ""
    ended: Dated | None = None
    for at, sentence in enumerate(sentences):
        if not at or sentence.part != sentences[at - 1].part:
            ended, victim = None, _victim("".join(sentence.headings[-1:]), victim)
        victim = _victim(sentence.text, victim)
        if sentence.dates and not _TENURE.search(sentence.text[-24:]):
            latest = max(sentence.dates, key=lambda each: each.period.last)
            ended = latest._replace(
                start=sentence.start + latest.start, end=sentence.start + latest.end
            )
        if closing[at]:
            told = _where_told(sentences, closing, at)
            failed = bool(_FAILED.search(sentence.text[-30:]))
            sums = tuple(sums_taken(told, conduct))
            # A paragraph's only deed leaves the total in doubt if its sums cannot be read.
            is_first = not takings or takings[-1].sentence.part != sentence.part
            source = told if sums or (is_first and told.sums) else sentence
            _add(takings, Taking(source, sums, victim, ended, failed))
        elif sentence.part not in closed and _may_be_a_taking(sentence, conduct):
            # With no sum that we can trust, it leaves the total in doubt.
            sums = tuple(sums_taken(sentence, conduct))
            takings.append(Taking(sentence, sums, victim, ended, is_attempt=False))
    return [each for taking in takings for each in _by_victim(taking)]


def _may_be_a_taking(sentence: Sentence, conduct: Conduct) -> bool:
    return bool(conduct.tells and sentence.sums and _DECEIVED.search(sentence.text))


def _where_told(sentences: Sequence[Sentence], closing: Sequence[bool], at: int) -> Sentence:
    """A closing with no sum, as "이로써 … 편취하였다", rests on the sentence before it."""
    own, before = sentences[at], sentences[at - 1]
    rests = at and not own.sums and not closing[at - 1] and before.part == own.part
    is_done = _DONE.search(before.text) and not _SPEAKS.search(before.text)
    has_no_figure = "별지" in own.text or UNKNOWN_SUM.search(own.text)
    return before if rests and is_done and not has_no_figure else own


def _by_victim(taking: Taking) -> Iterator[Taking]:
    """ "A로부터 1억 원을, B로부터 2억 원을" is two takings."""
    named = list(_VICTIM.finditer(taking.sentence.text))
    if taking.victim is not None or len(taking.sums) < 2 or not named:
        yield taking
        return
    starts = [0, *(each.end for each in taking.sums)]
    for own, start in zip(taking.sums, starts, strict=False):
        victims = [found[1] for found in named if start <= found.start() < own.start]
        is_one = victims and not _SEVERAL_VICTIMS.search(taking.sentence.text, start, own.start)
        yield taking._replace(sums=(own,), victim=victims[-1] if is_one else None)


def _victim(text: str, before: str | None) -> str | None:
    """One who is called only "the victim" is the last who was named."""
    named = set(_VICTIM.findall(text))
    if len(named) > 1 or _SEVERAL_VICTIMS.search(text):
        return None
    return named.pop() if named else before


def _add(takings: list[Taking], new: Taking) -> None:
    """A sentence that sums up stands in the place of those that it sums up."""
    done = [each for each in takings if each.is_attempt == new.is_attempt]
    if _only_closes(new, done) or _restates(new, done):
        return
    replaced = _summed_up(new, done) if new.won else []
    # A summary cannot be less than its parts.
    if sum(each.won for each in replaced) > new.won or (not replaced and _may_sum_up(new, done)):
        new = new._replace(sums=())
    ended = new.ended or next((each.ended for each in reversed(replaced)), None)
    gone = {each.sentence.start for each in replaced}
    takings[:] = [*(t for t in takings if t.sentence.start not in gone), new._replace(ended=ended)]


def _beside(new: Taking, done: list[Taking]) -> list[Taking]:
    """Those of the same paragraph."""
    return [each for each in done if each.sentence.part == new.sentence.part]


def _of_the_section(new: Taking, done: list[Taking]) -> list[Taking]:
    """Those under one heading with it, if its figure is more than theirs."""
    above = new.sentence.headings[:-1]
    section = [each for each in done if each.sentence.headings[: len(above)] == above]
    return section if sum(each.won for each in section) < new.won else []


def _may_sum_up(new: Taking, done: list[Taking]) -> bool:
    """A conclusion that could be its own paragraph's, or that of its victim's whole section."""
    text, section = new.sentence.text, _of_the_section(new, done)
    is_bare = _CONCLUDES.match(text) and not (GOES_ON.search(text) or new.sentence.dates)
    is_in_a_section = len(new.sentence.headings) > 1 and not _beside(new, done)
    return bool(is_bare and is_in_a_section and any(t.victim == new.victim for t in section))


def _only_closes(new: Taking, done: list[Taking]) -> bool:
    """As "이로써 … 편취하였다" does, with no figure of its own."""
    text = new.sentence.text
    is_bare = not (new.won or new.sentence.sums or GOES_ON.search(text))
    return is_bare and bool(_beside(new, done) or (done and _CONCLUDES.match(text)))


def _is_a_new_deed(new: Taking, done: list[Taking]) -> bool:
    text, beside = new.sentence.text, _beside(new, done)
    if beside:
        return bool(_A_NEW_DEED.search(text)) and done[-1].won != new.won
    return bool(_A_NEW_DEED.search(text) or (new.sentence.dates and not _SUMS_UP.search(text)))


def _adding_up_to(new: Taking, done: list[Taking]) -> list[Taking]:
    """The last takings, where the new one's figure is just their sum."""
    running = list(accumulate(each.won for each in reversed(done)))
    if not new.won or new.won not in running:
        return []
    is_their_total = new.is_a_total and running[0] != new.won
    return (
        done[-running.index(new.won) - 1 :]
        if is_their_total or not _is_a_new_deed(new, done)
        else []
    )


def _restates(new: Taking, done: list[Taking]) -> bool:
    """Takings that are only added up keep their own victims and dates."""
    parts = _adding_up_to(new, done)
    adds_victims = len(new.sums) > 1 and any(each.victim is None for each in parts)
    return bool(parts) and all(each.won for each in parts) and not adds_victims


def _summed_up(new: Taking, done: list[Taking]) -> list[Taking]:
    if parts := _adding_up_to(new, done):
        return parts
    text, beside, is_new = new.sentence.text, _beside(new, done), _is_a_new_deed(new, done)
    sums_up = bool(_SUMS_UP.search(text)) and not new.sentence.dates and not is_new
    if sums_up and (times := TIMES.search(text)) and int(times[1]) == len(done):
        return done
    if goes_on := GOES_ON.search(text):
        examples = {each.won for each in new.sentence.sums if each.start < goes_on.start()}
        stands_alone = examples and _DECEIVED.search(text)
        return [each for each in beside if not stands_alone or each.won in examples]
    has_no_title = _CONCLUSION.fullmatch("".join(new.sentence.headings[-1:]).strip())
    if sums_up and new.is_a_total and has_no_title and not beside:
        return _of_the_section(new, done)
    if sums_up or (new.is_a_total and _SUMS_UP.match(text) and not is_new):
        return beside
    return [each for each in beside if not each.won and not each.sentence.sums]
