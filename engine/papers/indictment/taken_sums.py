"""Which of a sentence's sums changed hands."""

import re
from itertools import pairwise

from engine.papers.indictment.account import Sentence, Sum
from engine.papers.indictment.conduct import Conduct

# What stands straight before a sum.
_TOTAL = re.compile(
    r"(?:합계|도합|총|총합|총액|합계액|모두|합)(?:금액?|액|약|시가|현금|공급가액|[:은이])*[(\u25a1]*$"
)
_NO_TAKING = re.compile(r"(?:채권최고액|차량가액|한도|매월|월|선이자|주당|평균|1인당|회당)$")
_WHAT_IS_LEFT = re.compile(r"(?:차액|나머지)[가-힣]{0,4}$")
_OF_WHICH = re.compile(r"그(?:중|가운데)(?:약|에서)?$")
_OWN_SHARE = re.compile("그중피고인의?몫인금?$")
_FOR_EACH = re.compile(r"(?:에게|부터)각$")

# Straight after one: it is a whole, it only passes by, it is a price or a level, or it is listed.
_A_PART_OF_IT = re.compile(
    r"(?:상당)?(?:의[가-힣]{1,6})?(?:중|가운데|을제외|을공제|[을를]?(?:빌려)?달라)"
)
_ON_ITS_WAY = re.compile(r"[을를만]각?(?:인출하|전달하였|.{0,6}반환)")
_NO_OBJECT = re.compile(
    "[인임]|에(?!상당|해당|달하|이르)|으로|까지|권|짜리"
    "|만[가-힣]{0,8}(?:지급|납부|입금|반환|변제)"
    "|(?:[을를]|의[가-힣]{1,6}[이가])(?:제외|공제|포함|뺀|뗀|설정)"
)
_LISTED_OBJECT = re.compile("(?:상당)?[을를],")

# Between two sums.
_CLAUSE_END = re.compile(
    "(?<![위대관통])(?<!공모|이용|사용)하[여고며였자](?!금)|되[어자고었도]"
    "|면서|으로써|다가|받고|주고|[라다]고|달라|[아어]$"
    "|(?<=대출)받아|대출을?받(?:게|도록)|(?:약속|확약|제안|[부청]탁|[수조]사)[을를]받"
)
_LISTED = re.compile(r"[,및와과]|[을를]각|받고(?!도)|받아|받은|이어|주고|건네고")
_AND_ALSO = re.compile(
    r"상당의[^등]{1,16}(?:[와과]|및)[^등,]{0,30}"
    r"|(?!.*(?:비롯|포함|는등))[^,]{0,40}고,(?:계속하여|그밖에|별도로|\u25a1+경?부터).*"
)
_ANOTHER_DEFENDANT = re.compile(r"피고인[#\dA-Z]{1,4}[은는]")

# Words that point back to a sum: loosely, and beyond doubt.
_THAT_SUM = re.compile(
    "같은(?:금액|액수|액)|동액|위(?:금액|금원|돈|대금)|이를|그대금|상당|임의|마음대로"
)
_THAT_VERY_SUM = re.compile(
    "같은(?:금액|액수|액)|동액|[그위](?:금액|금원|돈|대금)|이를(?!승낙|수락)"
)

# What was taken is given as no figure.
UNKNOWN_SUM = re.compile("(?:액수|금액|시가)[불미]상")
_THE_REST = re.compile("나머지[는를]")
_LESS_SOMETHING = re.compile(r"원에서.{0,160}(?:제외|공제)한금액")

# The first payment was only an example, and how many there were.
GOES_ON = re.compile("비롯|포함하여|는등(?=[\u25a1부터까지경그때무렵]*(?:별지|총|모두|합계))")
TIMES = re.compile(r"(\d{1,3})(?:회에걸|차례에걸|개월동안|개월간)")


def sums_taken(sentence: Sentence, conduct: Conduct) -> list[Sum]:
    """The total if there is one, and otherwise the sums that add up to it. Nothing, if in doubt."""
    text, sums = sentence.text, _candidates(sentence, conduct)
    if any(is_a_total(text, each) for each in sums):
        return _with_a_total(text, [each for each in sums if not text.startswith("씩", each.end)])
    if repeated := [each for each in sums if _is_for_each(text, each)]:
        times = TIMES.findall(text)
        in_all = repeated[0].won * int(times[0]) if len(times) == len(repeated) == 1 else 0
        rest = [each for each in sums if each not in repeated and each.won != in_all]
        return _if_listed(text, [repeated[0]._replace(won=in_all), *rest]) if in_all else []
    if len(sums) > 2 and sums[-1].won == sum(each.won for each in sums[:-1]):
        return sums[-1:]
    if len({each.won for each in sums}) > 1:
        left = [each for each in sums if _WHAT_IS_LEFT.search(_before(text, each))]
        if left and len(sums) > 2 and sums[0].won == sum(each.won for each in sums[1:]):
            # The whole, and what became of each part: all may have been taken, or only the rest.
            return []
        sums = left[-1:] or [s for s in sums if not _NO_TAKING.search(_before(text, s))]
    is_one_sum = len({each.won for each in sums}) == 1 and len(sentence.dates) < max(len(sums), 2)
    return sums[-1:] if is_one_sum else _if_listed(text, sums)


def _with_a_total(text: str, sums: list[Sum]) -> list[Sum]:
    """A total stands for the sums before it, unless they are of a deed of their own."""
    totals = [each for each in sums if is_a_total(text, each)]
    if not totals:
        return []
    last = totals[-1]
    adds_all = last.won == sum(each.won for each in sums if each.start < last.start)
    if adds_all or last.won == sum(each.won for each in totals[:-1]):
        totals = [last]
    earlier = [each for each in sums if each.start < totals[0].start and not adds_all]
    if earlier and _AND_ALSO.fullmatch(text, earlier[-1].end, totals[0].start):
        return [*earlier, *totals]
    further = [each for each in sums if each.start > last.start and each.won != last.won]
    return _if_listed(text, totals + further) or (totals if len(totals) == 1 else [])


def _candidates(sentence: Sentence, conduct: Conduct) -> list[Sum]:
    """The sums after the deed turns, less a first payment that is only an example."""
    text = sentence.text
    turns = [found.end() for found in conduct.turns.finditer(text)] if conduct.turns else []
    last_sum = sentence.sums[-1].start if sentence.sums else 0
    start = next((at for at in turns if at <= last_sum), None)
    if start is None and turns and not _THAT_SUM.search(text, turns[-1]):
        return []
    if UNKNOWN_SUM.search(text, last_sum) or _THE_REST.search(text, last_sum):
        return []
    if less := _LESS_SOMETHING.search(text, start or 0):
        # Only the difference was taken, and it may not be worked out.
        return [each for each in sentence.sums if each.start >= less.end()]
    sums = [
        s for s in sentence.sums if s.start >= (start or 0) and not _A_PART_OF_IT.match(text, s.end)
    ]
    sums = [each for each in sums if not _ON_ITS_WAY.match(text, each.end)] or sums
    goes_on = [found.end() for found in GOES_ON.finditer(text)]
    if "비롯" in text or (goes_on and any(each.start < goes_on[-1] < last_sum for each in sums)):
        sums = [each for each in sums if each.start >= goes_on[-1]]
    sums = _governed(sentence, sums, conduct)
    # Of a bill that was paid for several, only one's own share was received.
    wholes = {one for one, other in pairwise(sums) if _OWN_SHARE.search(_before(text, other))}
    sums = [each for each in sums if each not in wholes]
    return [s for s in sums if s is sums[0] or not _OF_WHICH.search(_before(text, s))]


def _governed(sentence: Sentence, sums: list[Sum], conduct: Conduct) -> list[Sum]:
    """Those whose own verb is one of taking. A sum in a list has the verb of the next."""
    if conduct.takes is None:
        return sums
    text, taken, holds, end = sentence.text, set(), False, len(sentence.text)
    for each in reversed(sentence.sums):
        verb, other = (words.search(text, each.end, end) for words in (conduct.takes, _CLAUSE_END))
        if _NO_OBJECT.match(text, each.end):
            end = each.start
            continue
        has_the_next_verb = end < len(text) and _LISTED_OBJECT.match(text, each.end)
        if (verb or other) and not has_the_next_verb:
            holds = bool(verb and not (other and other.start() < verb.start()))
        taken |= {each} if holds else set()
        # Of "5억 원이 든 통장에서 그중 1억 원을", the verb is only the part's.
        lead = _before(text, each)
        holds = holds and (",그중" in lead or not _OF_WHICH.search(lead))
        end = each.start
    found = [each for each in sums if each in taken]
    stands_anyway = sums and (_THAT_VERY_SUM.search(text, sums[-1].end) or GOES_ON.search(text))
    return found or (sums if stands_anyway and not UNKNOWN_SUM.search(text) else [])


def _before(text: str, found: Sum) -> str:
    return text[max(found.start - 16, 0) : found.start]


def _is_for_each(text: str, found: Sum) -> bool:
    return text.startswith("씩", found.end) or bool(_FOR_EACH.search(_before(text, found)))


def is_a_total(text: str, found: Sum) -> bool:
    return bool(_TOTAL.search(_before(text, found)))


def totals_a_series(sentence: Sentence, conduct: Conduct) -> bool:
    """As "…한 것을 비롯하여 … 합계 1억 원을 취득하였다" does."""
    text, last = sentence.text, sentence.sums[-1:]
    if not (last and conduct.takes and GOES_ON.search(text) and is_a_total(text, last[0])):
        return False
    return text.startswith("을", last[0].end) and bool(conduct.takes.match(text, last[0].end + 1))


def _if_listed(text: str, sums: list[Sum]) -> list[Sum]:
    gaps = [text[one.end : other.start] for one, other in pairwise(sums)]
    is_by_defendant = any(_ANOTHER_DEFENDANT.search(gap) for gap in gaps)
    return (
        sums
        if all((_LISTED.search(gap[:14]) or "받고," in gap) for gap in gaps) and not is_by_defendant
        else []
    )
