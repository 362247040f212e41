"""Text with its spaces and line breaks taken out.

Courts space their words as they like, and a PDF breaks lines inside words. So patterns run on the
squeezed text, and the lines are kept beside it, for headings and for quotes.
"""

import re
import unicodedata
from array import array
from bisect import bisect_right
from typing import NamedTuple

from engine.basics import printable

_LONGEST_BRACKET = 700
_LONGEST_QUOTE = 160
_LETTERS = "가나다라마바사아자차카타파하"
_SAME_MARKS = str.maketrans(
    dict.fromkeys("∼〜～∽˜⁓", "~")
    | dict.fromkeys("‐‑‒–—―−", "-")
    | dict.fromkeys("ㆍᆞ・‧∙⋅․", "·")
    | dict.fromkeys("〉›≫→", ">")
    | dict.fromkeys("【〔［", "[")
    | dict.fromkeys("】〕］", "]")
    | dict.fromkeys("\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\x00\x1a")
)
_PAGE_NUMBER = re.compile(r"- ?\d{1,4} ?-|\d{1,4} ?/ ?\d{1,4}")
# What the courts' 열람 site prints on every page.
_SITE_NOTICE = re.compile(
    r"본\s*판결[서문]는\s*판결[서문]\s*인터넷\s*열람.{0,160}?금\s*지\s*됩\s*니\s*다\.?"
    r"|(?:비실명\s*처리|게시)\s*일자\s*:\s*\d{4}[-.]\s?\d\d?[-.]\s?\d\d?\.?",
    re.S,
)
_CIRCLED = re.compile("[①-⑳]")
_NUMBERED = re.compile(rf"(\(?)(\d{{1,2}}|[{_LETTERS}]|[IVX]{{1,4}})(\.(?!\d)|\)|(?<=[IVX]) )")
_LOST_BREAK = re.compile(
    rf"(?<!\d\.)(?<![>:]) (?=(?:\(?(?:[1-9]\d?|[{_LETTERS}])[.)] "
    r"|[○●▣□■※*] ?|[IVX]{1,3}\.? )[가-힣]|\[(?:피고인|유형|특별|일반|권고|선고형))"
)
_BULLET = re.compile(r"[-*·•○●◦◯ㅇᄋ□■▣◆◇▶▷◎※]")
# A line that breaks before the last syllable of "…한다." is no item 다.
_VERB_STEM = re.compile(r"[한된있없이았었였는른않같하본인했겠렵크]$")
_CUT_TERM = re.compile(r"(?:[~년월(-]|징역|이상) ?\d$")
_WORD = re.compile(r"\S+")
_BRACKET = re.compile(r"[()\[\]{}]")
_OPENER = {")": "(", "]": "[", "}": "{"}


class Line(NamedTuple):
    start: int
    # Where its words begin, after any number or bullet.
    content: int
    # The kind of number or bullet, such as "1." or "(가)", and the number. A bullet's is 0.
    style: str = ""
    number: int = 0


def plain_lines(text: str) -> list[str]:
    """One spelling of each mark and single spaces, without blank lines or page numbers."""
    text = _CIRCLED.sub(lambda circled: f"({ord(circled[0]) - ord('①') + 1})", text)
    text = unicodedata.normalize("NFKC", text.translate(_SAME_MARKS))
    text = _SITE_NOTICE.sub("\n", text)
    lines = (" ".join(line.split()) for line in text.splitlines())
    kept = (line for line in lines if line and not _PAGE_NUMBER.fullmatch(line))
    return [piece for line in kept for piece in _unrun(line)]


def squeezed_text(text: str) -> str:
    """Composed, as macOS may not send it, and with no white space."""
    return "".join(unicodedata.normalize("NFC", text).split())


def _unrun(line: str) -> list[str]:
    """A paste can lose its line breaks, leaving headings in the middle of a line."""
    pieces = _LOST_BREAK.split(line)
    return pieces if len(pieces) > 2 else [line]


class Page:
    def __init__(self, lines: list[str]) -> None:
        self._spaced = " ".join(lines)
        self._places = array("L")
        self.lines: list[Line] = []
        pieces: list[str] = []
        offset, previous = 0, ""
        for line in lines:
            marker, style, number = _marker(line, previous)
            for word in _WORD.finditer(line):
                # Only the space that keeps two numbers apart stays.
                digits = pieces and pieces[-1][-1].isdigit() and word[0][0].isdigit()
                if digits and not word.start() and _CUT_TERM.search(previous[-6:]):
                    digits = False
                if digits or (number and not word.start()):
                    pieces.append(" ")
                    self._places.append(offset + word.start())
                if not word.start():
                    start = len(self._places)
                    self.lines.append(Line(start, start + len(marker), style, number))
                pieces.append(word[0])
                self._places.extend(range(offset + word.start(), offset + word.end()))
            offset, previous = offset + len(line) + 1, line
        self.text = "".join(pieces)
        self._starts = [line.start for line in self.lines]
        self._closers = _paired_brackets(self.text)
        self._turns, self._innermost = _nesting(self._closers)

    def line_at(self, place: int) -> Line:
        """A number alone on its line belongs to the line after it."""
        index = max(bisect_right(self._starts, place) - 1, 0)
        line, before = self.lines[index], self.lines[max(index - 1, 0)]
        if not line.style and before.style and before.content == line.start:
            return line._replace(style=before.style, number=before.number)
        return line

    def end_of_line(self, place: int) -> int:
        index = bisect_right(self._starts, place)
        return self._starts[index] if index < len(self._starts) else len(self.text)

    def heading_at(self, place: int) -> Line:
        """As a heading, a line in square brackets has a style of its own."""
        line = self.line_at(place)
        bracketed = not line.style and self.text.startswith("[", line.start)
        return line._replace(style="[") if bracketed else line

    def breaks_at(self, place: int) -> bool:
        place += self.text.startswith(" ", place)
        return place >= len(self.text) or self.line_at(place).start == place

    def closing(self, opening: int) -> int | None:
        """The place after the bracket that closes the one at `opening`."""
        return self._closers.get(opening)

    def bracket_around(self, place: int) -> int:
        """Where the innermost bracket around a place opens, or -1."""
        index = bisect_right(self._turns, place) - 1
        return self._innermost[index] if index >= 0 else -1

    def quote(self, start: int, end: int) -> str:
        end -= self.text.endswith(" ", 0, end)
        if end <= start:
            return ""
        first, last = self._places[start], self._places[end - 1] + 1
        if last - first <= _LONGEST_QUOTE:
            return printable(self._spaced[first:last])
        return "…" + printable(self._spaced[last - _LONGEST_QUOTE : last])


def _marker(line: str, previous: str) -> tuple[str, str, int]:
    if bullet := _BULLET.match(line):
        return bullet[0], bullet[0], 0
    numbered = _NUMBERED.match(line)
    if not numbered or (numbered[0] == "다." and _VERB_STEM.search(previous[-1:])):
        return "", "", 0
    opening, count, closing = numbered.groups()
    if count.isdigit():
        # "01." numbers a table in a path.
        if count.startswith("0"):
            return "", "", 0
        return numbered[0], f"{opening}1{closing}", int(count)
    if count in _LETTERS:
        return numbered[0], f"{opening}가{closing}", _LETTERS.index(count) + 1
    return numbered[0].strip(), "I", 1


def _paired_brackets(text: str) -> dict[int, int]:
    closers: dict[int, int] = {}
    waiting: dict[str, list[int]] = {opener: [] for opener in _OPENER.values()}
    for bracket in _BRACKET.finditer(text):
        if bracket[0] in waiting:
            waiting[bracket[0]].append(bracket.start())
        elif opened := waiting[_OPENER[bracket[0]]]:
            opening = opened.pop()
            if bracket.end() - opening <= _LONGEST_BRACKET:
                closers[opening] = bracket.end()
    return closers


def _nesting(closers: dict[int, int]) -> tuple[list[int], list[int]]:
    """The places where a bracket opens or closes, and the innermost one open from each."""
    turns = sorted([*((o + 1, o) for o in closers), *((c, -1) for c in closers.values())])
    innermost: list[int] = []
    opened: list[int] = []
    for place, opening in turns:
        if opening >= 0:
            opened.append(opening)
        while opened and closers[opened[-1]] <= place:
            opened.pop()
        innermost.append(opened[-1] if opened else -1)
    return [place for place, _ in turns], innermost
