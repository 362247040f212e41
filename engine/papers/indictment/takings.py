"""What was taken, from whom and when: one taking for each sentence that closes an offence."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from engine.papers.indictment.account import Dated, Sentence, Sum
from engine.papers.indictment.conduct import Conduct

_TOTAL = re.compile(
    r"(?:합계|도합|총|총합|총액|합계액|모두|합)(?:금액?|액|약|시가|현금|공급가액|[:은이])*[(\u25a1]*$"
)
_A_PART_OF_IT = re.compile(r"(?:상당)?(?:의[가-힣]{1,6})?(?:중|가운데|을제외|을공제|씩)")
_NO_TAKING = re.compile(
    r"(?:채권최고액|액면금?|한도|매월|월|선이자|보증금|수수료|주당|1인당|회당)$"
)
_GOES_ON = re.compile("비롯|포함하여")
_SUMS_UP = re.compile(
    r"^(?:이로써|결국|이와같이|이렇게|위와같이|따라서|그리하여)|위와같이|이와같이"
)
_THAT_SUM = re.compile("같은(?:금액|액수|액)|동액|위(?:금액|금원|돈|대금)|이를|그대금|상당")
_VICTIM = re.compile(
    r"피해(?:자|회사|은행|법인)[인들]?(?:\u25a1*|주식회사|유한회사)"
    r"([A-Z]{1,3}|공소외\d{1,3}|[○△□◇]{2,4}|[김이박최정강조윤장임한오서신권황안송전홍][가-힣]{2}(?=[에으은는이가을를의\u25a1]))"
)
_SEVERAL_VICTIMS = re.compile(r"피해자들|\d명|피해회사들")
_LISTED = re.compile(r"[,및와과]|[을를]각|받고|받아|받은|이어")
_FAILED = re.compile("미수에그|뜻을이루지못")
_TENURE = re.compile("근무|재직|종사|(?:사람|자)이다|선고받|확정되")


class Taking(NamedTuple):
    sentence: Sentence
    # None where the sentence gives no figure that we can trust.
    won: int | None
    # Where its figure stands on the page.
    place: tuple[int, int]
    # None for several, or where it is not told.
    victim: str | None
    ended: Dated | None
    is_attempt: bool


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
            sums = list(_sums_taken(sentence, conduct))
            first, last = (sums[0].start, sums[-1].end) if sums else (0, 0)
            won = sum(each.won for each in sums) or None
            place = (sentence.start + first, sentence.start + last)
            failed = bool(_FAILED.search(sentence.text[-30:]))
            _add(takings, Taking(sentence, won, place, victim, ended, failed))
    return takings


def _victim(text: str, before: str | None) -> str | None:
    """One who is called only "the victim" is the last who was named."""
    named = set(_VICTIM.findall(text))
    if len(named) > 1 or _SEVERAL_VICTIMS.search(text):
        return None
    return named.pop() if named else before


def _sums_taken(sentence: Sentence, conduct: Conduct) -> Iterator[Sum]:
    """The total if there is one, and otherwise the sums that add up to it. None if in doubt."""
    text = sentence.text
    turns = [found.end() for found in conduct.turns.finditer(text)] if conduct.turns else []
    start = next((at for at in reversed(turns) if any(s.start >= at for s in sentence.sums)), None)
    if start is None and turns and not _THAT_SUM.search(text, turns[-1]):
        return
    sums = [each for each in sentence.sums if each.start >= (start or 0)]
    sums = [each for each in sums if not _A_PART_OF_IT.match(text, each.end)]
    goes_on = [found.end() for found in _GOES_ON.finditer(text)]
    if (goes_on and any(each.start < goes_on[-1] for each in sums)) or "비롯" in text:
        # The first payment is only an example.
        sums = [each for each in sums if each.start >= goes_on[-1]]
    totals = [each for each in sums if _TOTAL.search(text[max(each.start - 16, 0) : each.start])]
    if totals:
        earlier = sum(each.won for each in totals[:-1])
        is_grand = earlier <= totals[-1].won and (earlier == totals[-1].won or sums[0] != totals[0])
        yield from totals[-1:] if is_grand or len(totals) == 1 else _if_listed(text, totals)
        return
    if len({each.won for each in sums}) > 1:
        sums = [each for each in sums if not _NO_TAKING.search(text[: each.start][-8:])]
    if (len(sums) > 1 and sums[-1].won == sum(each.won for each in sums[:-1]) and len(sums) > 2) or (len({each.won for each in sums}) == 1 and (
        len(sums) == 1 or len(sentence.dates) < len(sums)
    )):
        yield sums[-1]
    else:
        yield from _if_listed(text, sums)


def _if_listed(text: str, sums: list[Sum]) -> list[Sum]:
    gaps = (text[one.end : other.start] for one, other in zip(sums, sums[1:], strict=False))
    return sums if all(_LISTED.search(gap[:14]) for gap in gaps) else []


def _add(takings: list[Taking], new: Taking) -> None:
    """A sentence that sums up stands in the place of those that it sums up."""
    text = new.sentence.text
    done = [each for each in takings if each.is_attempt == new.is_attempt]
    here = [each for each in done if each.sentence.part == new.sentence.part]
    sums_up = bool(_SUMS_UP.search(text)) and not new.sentence.dates
    if new.won is None:
        if not ((here or (done and sums_up)) and not _GOES_ON.search(text)):
            takings.append(new)
        return
    running = list(accumulate(each.won or 0 for each in reversed(done)))
    goes_on = _GOES_ON.search(text)
    gives_no_example = goes_on and not any(s.start < goes_on.start() for s in new.sentence.sums)
    is_total = _TOTAL.search(text[: new.place[0] - new.sentence.start][-16:])
    if new.won in running and (
        sums_up or not new.sentence.dates or (is_total and running[0] != new.won)
    ):
        replaced = done[-running.index(new.won) - 1 :]
        if all(each.won for each in replaced):
            # They keep their own victims and dates.
            return
    elif gives_no_example or (here and is_total and _SUMS_UP.search(text)) or sums_up:
        replaced = here
    else:
        replaced = [
            each
            for each in here
            if each.won is None or (goes_on and each.won in {s.won for s in new.sentence.sums})
        ]
    ended = new.ended or next((each.ended for each in reversed(replaced)), None)
    takings[:] = [*(each for each in takings if each not in replaced), new._replace(ended=ended)]
