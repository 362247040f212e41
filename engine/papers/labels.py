"""What a label says about the range after it."""

import re
from typing import NamedTuple, Self

from engine.papers.figures import figures_in
from engine.papers.marks import REACH, Mark
from engine.papers.page import Page
from engine.papers.printed import PrintedEntry, PrintedRange, PrintedTotal

_NOT_THE_STATUTORY_RANGE = re.compile("수정|권고|제한|조정|다수|양형기준|최종|처단형[을에]")
_A_LATER_STEP = re.compile("수정|최종|특별조정|동종경합")
_ONE_ENTRY_STEP = re.compile(
    r"[\d한두]단계|하한[의을]?1/[23]|특별조정|동종경합범?의?처리|1\.5배|미수범?죄?의권고"
)
_SEVERAL_ENTRIES = re.compile(r"상한[의에]?(?:\+|1/[23][을를]?(?:각)?합산)|\+|설정|하한만|처단형")
_FOLLOWS_STATUTE = re.compile(
    r"처단형[가-힣]{0,16}(?:따[름른르라]|의[한함]|불일치|기준으로|고려|낮으므로)(?!조정전)"
)
_COMBINED_FIRST = re.compile(r"다수범죄?처리기준에(?:따른|의한)권고형의?범위는")
_BEFORE_ASIDES = re.compile(r"\)|(?:사이)?이다(?=[(\[])")
# "징역 4월~1년 4월: 횡령·배임범죄 제1유형의 기본영역"
_DESCRIPTION = re.compile(r":[^:\[]{0,80}?\d유형[^:\[]{0,60}?영역")
_NEXT_LABEL = re.compile(
    r"\[(?:[가-힣·()]{1,30}|피고인[^\]]{1,80}|제\d[^\]]{1,8})\]|\((?:\d{1,2}|[가-하])\)"
)


class Label(NamedTuple):
    start: int
    text: str
    heading: bool
    statutory: bool
    combines: bool
    corrects: bool
    # 수정된, 최종: some step after the table, without saying which.
    later: bool

    @classmethod
    def of(cls, mark: Mark) -> Self:
        text = mark.text
        statutory = "처단형" in text and not _NOT_THE_STATUTORY_RANGE.search(text)
        statutory |= not mark.heading and text.endswith(("처단형", "처단형의범위"))
        combines = "다수" in text or text.startswith("경합범")
        corrects = "처단형" in text and not statutory
        later = bool(_A_LATER_STEP.search(text))
        return cls(
            start=mark.start,
            text=text,
            heading=mark.heading,
            statutory=statutory,
            combines=combines,
            corrects=corrects,
            later=later,
        )

    @property
    def is_plain(self) -> bool:
        return not (self.statutory or self.combines or self.corrects or self.later)

    def joined(self, other: "Label") -> "Label":
        """A sentence under a heading goes on about the same step."""
        if self.statutory or (other.statutory and not self.heading) or self.is_plain:
            return other
        return self._replace(
            combines=self.combines or other.combines,
            corrects=self.corrects or other.corrects or other.statutory,
        )


def printed_range(
    page: Page, mark: Mark, label: Label | None, who: Mark | None, after: int
) -> PrintedRange:
    """`who` is the last defendant mentioned, and `after` where the last figure's brackets ended."""
    assert mark.figure
    start = min(max(page.line_at(mark.start).content, who.end if who else 0), mark.start)
    quote = page.quote(start, mark.end + page.text.startswith(")", mark.end)).lstrip(":- ")
    lead = max(label.start if label else mark.start, mark.start - REACH, after)
    remarks = page.text[lead : asides_end(page, mark.end)]
    # One label may stand over several defendants' figures, each with remarks of its own.
    shared = label.text if label and label.start < lead else ""
    return PrintedRange(mark.figure.range, quote, shared + remarks)


def restates_entry(
    entry: PrintedEntry, label: Label | None, figure: PrintedRange, before: str
) -> bool:
    """Whether a range is the entry's again, after a step that concerns it alone.

    `before` is the text between the entry's last figure and this one.
    """
    last, span = entry.ranges[-1].range, figure.range
    if (label and label.corrects) or _SEVERAL_ENTRIES.search(figure.remarks):
        return False
    if label and label.combines:
        return span.max_days == last.max_days and bool(_ONE_ENTRY_STEP.search(figure.remarks))
    only_eased = span.max_days == last.max_days and span.min_days < last.min_days
    return bool(_ONE_ENTRY_STEP.search(figure.remarks + before * only_eased))


def eased_in_asides(page: Page, figure: PrintedRange, start: int, end: int) -> list[PrintedRange]:
    """As in "2년~5년(1단계 상승으로 하한을 감경하면 1년 4월~5년)"."""
    asides, cell = page.text[start:end], figure.range
    if not _ONE_ENTRY_STEP.search(asides):
        return []
    return [
        PrintedRange(inner.range, page.quote(start, start + last), asides)
        for _, last, inner in figures_in(asides)
        if inner.range.max_days == cell.max_days and inner.range.min_days < cell.min_days
    ][:1]


def totals_of(
    page: Page, label: Label, figure: PrintedRange, start: int, end: int
) -> list[PrintedTotal]:
    """The brackets from `start` to `end` may say that a range is corrected, and from what."""
    asides = page.text[start:end]
    corrects = label.corrects or bool(_FOLLOWS_STATUTE.search(asides))
    totals = [PrintedTotal(figure, label.combines, corrects, not label.heading)]
    if first := _COMBINED_FIRST.search(asides):
        place, last, inner = next(figures_in(asides[first.end() :]), (None, 0, None))
        if inner and place == 0:
            quote = page.quote(start + first.start(), start + first.end() + last)
            totals.insert(0, PrintedTotal(PrintedRange(inner.range, quote, asides), True, False))
    return totals


def asides_end(page: Page, end: int) -> int:
    """Where the brackets that explain a figure end."""
    if page.text.startswith(":", end) and (described := _DESCRIPTION.match(page.text, end)):
        return described.end() if page.line_at(described.end() - 1).start <= end else end
    if ending := _BEFORE_ASIDES.match(page.text, end):
        end = ending.end()
    while closing := page.closing(end):
        label = _NEXT_LABEL.match(page.text, end)
        if label and label.end() == closing and "영역]" not in label[0].replace("권고영역", ""):
            break
        end = closing
    return end
