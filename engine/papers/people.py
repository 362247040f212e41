"""Who a passage is about. A name is replaced by a number before anything is read."""

import re

Scope = tuple[str, ...]
EVERYONE: Scope = ()
SOLE_DEFENDANT = "피고인"

_MOST_NAMES = 200
_ID = r"(?:#?\d{1,3}(?![\d년월개]|,\d{3})|[A-Z]{1,2}(?![A-Za-z]))"
# Published judgments add the number that a defendant has in another instance.
_ALIAS = r"\((?!각?(?:징역|금고|벌금))[^()]{1,40}\)"
_ONE = rf"{_ID}(?:주식회사|회사|법인)?(?:{_ALIAS})?"
WHO = (
    rf"피고인(?:들(?:\([^()]{{1,80}}제외\))?(?![\dA-Z#])"
    rf"|들?{_ONE}(?:(?:[,·]|및|[와과]|내지|~)(?:피고인)?{_ONE}){{0,60}})"
)
_MEMBER = re.compile(rf"(내지|~)?(?:피고인)?({_ID})")

_SURNAMES = (
    "김이박최정강조윤장임한오서신권황안송전홍유류고문양손배백허남심노하곽성차주우구민진나지엄채원천"
    "방공현함변염여추도소석선설마길연위표명기반라왕금옥육인맹제모탁국어은편용예경봉사부가복태목형피두"
)
_NAME = rf"[{_SURNAMES}○△□][가-힣○◯O*△□]{{1,3}}"
_NAMED_HEADING = re.compile(
    rf"(?:\S{{1,3}} ?|\[)?피고인 ({_NAME}(?:, ?(?:피고인 )?{_NAME}){{0,30}})"
    r"(?:에 대하여)? ?(?:$|[:\](]|- )"
)
_NAMED_COMPANY = re.compile(
    r"(?:\S{1,3} |\[)피고인 ((?:주식회사|\S{1,4}법인) \S{1,20}?|\S{1,20} 주식회사)\]?(?: ?:|$)"
)
_NAMED_IN_ORDER = re.compile(
    rf"피고인 ({_NAME}(?:, ?(?:피고인 )?{_NAME}){{0,30}})[을를] (?:각 )?(?:징역|금고|벌금)"
)
_NOT_A_NAME = re.compile(
    r"주장|공통|모두|전원|전부|부분|본인|진술|신문|양형|사기|금고|선고형?|유형|권고형?|주식회사|.*(?:에게|들|의|는|를|에|측|및)"
)


def scope_of(who: str) -> Scope:
    """The labels in a match of WHO."""
    labels: list[str] = []
    for through, label in _MEMBER.findall(re.sub(r"\([^()]*\)", "", who)):
        if through and label.isdigit() and labels and labels[-1].isdigit():
            first = int(labels[-1]) + 1
            labels += map(str, range(first, min(int(label), first + _MOST_NAMES)))
        labels.append(label)
    return tuple(dict.fromkeys(map(_shown, labels[:_MOST_NAMES])))


def _shown(label: str) -> str:
    return f"{label[1:]}번째 피고인" if label.startswith("#") else f"피고인 {label}"


def without_names(lines: list[str]) -> list[str]:
    """Each defendant's name becomes #1, #2 and so on, in order of appearance."""
    numbers: dict[str, int] = {}
    for line in lines:
        if "피고인 " not in line or len(numbers) >= _MOST_NAMES:
            continue
        headings = (_NAMED_COMPANY.match(line) or _NAMED_HEADING.match(line),)
        for found in (*_NAMED_IN_ORDER.finditer(line), *filter(None, headings)):
            for name in re.split(r", ?(?:피고인 )?", found[1]):
                if not _NOT_A_NAME.fullmatch(name) and len(numbers) < _MOST_NAMES:
                    numbers.setdefault(name, len(numbers) + 1)
    if not numbers:
        return lines
    names = "|".join(map(re.escape, sorted(numbers, key=len, reverse=True)))
    pattern = re.compile(rf"(?:(?<=피고인)|(?<![가-힣]))(?:{names})")
    return [pattern.sub(lambda name: f"#{numbers[name[0]]}", line) for line in lines]
