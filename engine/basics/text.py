"""Text in the two languages, and the spelling of terms, sums and dates."""

import re
import unicodedata
from dataclasses import dataclass
from datetime import date
from typing import Literal

from pydantic import ConfigDict, with_config

Lang = Literal["ko", "en"]
LANGS: tuple[Lang, ...] = ("ko", "en")
DAYS_A_MONTH = 30
DAYS_A_YEAR = 360

_MYRIADS = (("경", 10**16), ("조", 10**12), ("억", 10**8), ("만", 10**4), ("", 1))
_MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split()  # noqa: SIM905
_IGNORED_IN_NAMES = re.compile(r"[\s·ᆞ・‧•∙⋅\u200b-\u200d\ufeff]")


@with_config(ConfigDict(extra="forbid", str_min_length=1))
@dataclass(frozen=True, slots=True)
class Text:
    ko: str
    en: str

    def text(self, lang: Lang) -> str:
        return self.ko if lang == "ko" else self.en


def lang_named(code: str) -> Lang | None:
    return next((lang for lang in LANGS if lang == code.lower()), None)


def folded(name: str) -> str:
    """A name without the spacing, case and middle dots on which spellings differ."""
    return _IGNORED_IN_NAMES.sub("", unicodedata.normalize("NFKC", name)).casefold()


def printable(typed: str) -> str:
    """Users' text on one line, without characters that steer a terminal or break a document."""
    steering = ("Cc", "Cf", "Cs", "Cn")
    kept = (" " if unicodedata.category(char) in steering else char for char in typed)
    return " ".join("".join(kept).split())


def term_text(days: int, lang: Lang) -> str:
    years, rest = divmod(days, DAYS_A_YEAR)
    months, rest = divmod(rest, DAYS_A_MONTH)
    units = ("년", "개월", "일") if lang == "ko" else (" year", " month", " day")
    parts = [(n, unit) for n, unit in zip((years, months, rest), units, strict=True) if n]
    return " ".join(
        f"{n}{unit}{'s' if lang == 'en' and n != 1 else ''}" for n, unit in parts or [(0, units[2])]
    )


def won_text(won: int, lang: Lang) -> str:
    if lang == "en":
        return f"{won:,} won"
    parts = []
    rest = won
    for name, size in _MYRIADS:
        count, rest = divmod(rest, size)
        if count:
            parts.append(f"{count:,}{name}")
    return " ".join(parts or ["0"]) + (" 원" if won and won % 10**4 == 0 else "원")


def exact_won_text(won: int, lang: Lang) -> str:
    """In Korean units and in digits, so that a misreading is seen at once."""
    if won < 10**4:
        return won_text(won, lang)
    if lang == "en":
        return f"{won:,} won ({won_text(won, 'ko')})"
    return f"{won_text(won, 'ko')}({won:,}원)"


def month_text(day: date, lang: Lang) -> str:
    return f"{day.year}. {day.month}." if lang == "ko" else f"{_MONTHS[day.month - 1]} {day.year}"


def date_text(day: date, lang: Lang) -> str:
    month = month_text(day, lang)
    return f"{month} {day.day}." if lang == "ko" else f"{day.day} {month}"
