"""What was taken, from whom and when: one taking for each sentence that closes an offence."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from engine.papers.indictment.account import Dated, Sentence, Sum
from engine.papers.indictment.conduct import Conduct

_TOTAL = re.compile(
    r"(?:합계|도합|총|총합|총액|합계액|모두|합)(?:금액?|액|약|시가|현금|공급가액|[:은이])*[(\u25a1]*$"
)
_A_PART_OF_IT = re.compile(
    r"(?:상당)?(?:의[가-힣]{1,6})?(?:중|가운데|을제외|을공제|씩|[을를]?(?:빌려)?달라)"
)
_NO_TAKING = re.compile(
    r"(?:채권최고액|액면금?|한도|매월|월|선이자|보증금|수수료|주당|1인당|회당)$"
)
_GOES_ON = re.compile("비롯|포함하여|는등(?=별지|총|모두|합계)")
_SUMS_UP = re.compile(
    r"^(?:이로써|결국|이와같이|이렇게|위와같이|따라서|그리하여)|위와같이|이와같이"
)
_THAT_SUM = re.compile(
    "같은(?:금액|액수|액)|동액|위(?:금액|금원|돈|대금)|이를|그대금|상당|임의|마음대로"
)
_VICTIM = re.compile(
    r"피해(?:자|회사|은행|법인)[인들]?(?:\u25a1*|주식회사|유한회사)"
    r"([A-Z]{1,3}|공소외\d{1,3}|[○△□◇]{2,4}|[김이박최정강조윤장임한오서신권황안송전홍][가-힣]{2}(?=[에으은는이가을를의\u25a1]))"
)
_SEVERAL_VICTIMS = re.compile(r"피해자들|\d명|피해회사들")
_LISTED = re.compile(r"[,및와과]|[을를]각|받고|받아|받은|이어")
_WHAT_IS_LEFT = re.compile(r"(?:차액|잔금|잔액|나머지)[가-힣]{0,4}$")
_LESS_SOMETHING = re.compile(r"원에서.{0,60}(?:제외|공제)한금액")
_ANOTHER_DEFENDANT = re.compile(r"피고인[#\dA-Z]{1,4}[은는]")
_A_NEW_DEED = re.compile("속은|속아|속여|같은날|즉석")
_DECEIVED = re.compile("이에속[은아]")
_SPEAKS = re.compile("말을?하였다|행세하였다")
_TIMES = re.compile(r"(\d{1,3})(?:회|차례)에걸")
# Money that only passes by, or goes back.
_ON_ITS_WAY = re.compile(r"[을를만]각?(?:대출받게|대출을받게|인출하|전달하였|.{0,6}반환)")
_CONCLUDES = re.compile("이로써|결국|따라서|그리하여")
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
        return bool(self.sums) and _is_a_total(self.sentence.text, self.sums[0])


def takings_in(
    sentences: Sequence[Sentence], closing: Sequence[bool], conduct: Conduct
) -> list[Taking]:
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
            sums = tuple(_sums_taken(told, conduct))
            _add(takings, Taking(told if sums else sentence, sums, victim, ended, failed))
    takings += _unread(sentences, takings, conduct)
    return [each for taking in takings for each in _by_victim(taking)]


def _unread(sentences: Sequence[Sentence], takings: list[Taking], conduct: Conduct) -> list[Taking]:
    """A paragraph with a deceived victim and a sum, but no taking, leaves the total in doubt."""
    read = {each.sentence.part for each in takings}
    return [
        Taking(each, (), None, None, is_attempt=False)
        for each in sentences
        if conduct.tells and each.sums and each.part not in read and _DECEIVED.search(each.text)
    ]


def _where_told(sentences: Sequence[Sentence], closing: Sequence[bool], at: int) -> Sentence:
    """A closing with no sum, as "이로써 … 편취하였다", rests on the sentence before it."""
    own, before = sentences[at], sentences[at - 1]
    rests = at and not own.sums and not closing[at - 1] and before.part == own.part
    is_a_deed = (
        rests and before.text.endswith(("하였다.", "았다.")) and not _SPEAKS.search(before.text)
    )
    return before if is_a_deed and "별지" not in own.text else own


def _by_victim(taking: Taking) -> Iterator[Taking]:
    """ "A로부터 1억 원을, B로부터 2억 원을" is two takings."""
    named = list(_VICTIM.finditer(taking.sentence.text))
    if taking.victim is not None or len(taking.sums) < 2 or not named:
        yield taking
        return
    starts = [0, *(each.end for each in taking.sums)]
    for own, start in zip(taking.sums, starts, strict=False):
        victims = [found[1] for found in named if start <= found.start() < own.start]
        yield taking._replace(sums=(own,), victim=victims[-1] if victims else None)


def _victim(text: str, before: str | None) -> str | None:
    """One who is called only "the victim" is the last who was named."""
    named = set(_VICTIM.findall(text))
    if len(named) > 1 or _SEVERAL_VICTIMS.search(text):
        return None
    return named.pop() if named else before


def _sums_taken(sentence: Sentence, conduct: Conduct) -> list[Sum]:
    """The total if there is one, and otherwise the sums that add up to it. Nothing, if in doubt."""
    text, sums = sentence.text, _candidates(sentence, conduct)
    totals = [each for each in sums if _is_a_total(text, each)]
    if totals:
        last = totals[-1]
        adds_all = last.won == sum(each.won for each in sums if each.start < last.start)
        if adds_all or last.won == sum(each.won for each in totals[:-1]):
            totals = [last]
        further = [each for each in sums if each.start > last.start and each.won != last.won]
        return _if_listed(text, totals + further) or (totals if len(totals) == 1 else [])
    if len({each.won for each in sums}) > 1:
        left = [each for each in sums if _WHAT_IS_LEFT.search(_before(text, each))]
        sums = left[-1:] or [s for s in sums if not _NO_TAKING.search(_before(text, s))]
    is_one_sum = len({each.won for each in sums}) == 1 and len(sentence.dates) < max(len(sums), 2)
    is_summed = len(sums) > 2 and sums[-1].won == sum(each.won for each in sums[:-1])
    return sums[-1:] if is_one_sum or is_summed else _if_listed(text, sums)


def _candidates(sentence: Sentence, conduct: Conduct) -> list[Sum]:
    """The sums after the deed turns, less a first payment that is only an example."""
    text = sentence.text
    turns = [found.end() for found in conduct.turns.finditer(text)] if conduct.turns else []
    last_sum = sentence.sums[-1].start if sentence.sums else 0
    start = next((at for at in reversed(turns) if at <= last_sum), None)
    if start is None and turns and not _THAT_SUM.search(text, turns[-1]):
        return []
    if _LESS_SOMETHING.search(text, start or 0):
        return []
    sums = [
        s for s in sentence.sums if s.start >= (start or 0) and not _A_PART_OF_IT.match(text, s.end)
    ]
    sums = [each for each in sums if not _ON_ITS_WAY.match(text, each.end)] or sums
    goes_on = [found.end() for found in _GOES_ON.finditer(text)]
    if "비롯" in text or (goes_on and any(each.start < goes_on[-1] < last_sum for each in sums)):
        return [each for each in sums if each.start >= goes_on[-1]]
    return sums


def _before(text: str, found: Sum) -> str:
    return text[max(found.start - 16, 0) : found.start]


def _is_a_total(text: str, found: Sum) -> bool:
    return bool(_TOTAL.search(_before(text, found)))


def _if_listed(text: str, sums: list[Sum]) -> list[Sum]:
    gaps = [text[one.end : other.start] for one, other in pairwise(sums)]
    is_by_defendant = any(_ANOTHER_DEFENDANT.search(gap) for gap in gaps)
    return (
        sums
        if all((_LISTED.search(gap[:14]) or "받고," in gap) for gap in gaps) and not is_by_defendant
        else []
    )


def _add(takings: list[Taking], new: Taking) -> None:
    """A sentence that sums up stands in the place of those that it sums up."""
    text = new.sentence.text
    done = [each for each in takings if each.is_attempt == new.is_attempt]
    here = [each for each in done if each.sentence.part == new.sentence.part]
    sums_up = bool(_SUMS_UP.search(text)) and not new.sentence.dates
    if not new.won:
        is_only_a_closing = not new.sentence.sums and not _GOES_ON.search(text)
        if not (is_only_a_closing and (here or (done and _CONCLUDES.match(text)))):
            takings.append(new)
        return
    running = list(accumulate(each.won for each in reversed(done)))
    is_a_new_deed = bool(_A_NEW_DEED.search(text)) and not (here and running[0] == new.won)
    goes_on, times = _GOES_ON.search(text), _TIMES.search(text)
    if new.won in running and (not is_a_new_deed or (new.is_a_total and running[0] != new.won)):
        replaced = done[-running.index(new.won) - 1 :]
        adds_victims = len(new.sums) > 1 and any(each.victim is None for each in replaced)
        if all(each.won for each in replaced) and not adds_victims:
            # They keep their own victims and dates.
            return
    elif sums_up and times and int(times[1]) == len(done) and not is_a_new_deed:
        replaced = done
    elif goes_on:
        examples = {each.won for each in new.sentence.sums if each.start < goes_on.start()}
        stands_alone = examples and _DECEIVED.search(text)
        replaced = [each for each in here if not stands_alone or each.won in examples]
    elif (sums_up or (new.is_a_total and _SUMS_UP.match(text))) and not is_a_new_deed:
        replaced = here
    else:
        replaced = [each for each in here if not each.won and not each.sentence.sums]
    if sum(each.won for each in replaced) > new.won:
        # A summary cannot be less than its parts.
        new = new._replace(sums=())
    ended = new.ended or next((each.ended for each in reversed(replaced)), None)
    takings[:] = [*(each for each in takings if each not in replaced), new._replace(ended=ended)]
