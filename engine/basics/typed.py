"""What every parser does first."""

import re
import unicodedata

from engine.basics.errors import InputError

LONGEST_TYPED_VALUE = 200

_INVISIBLE = re.compile(r"[\u200b-\u200f\u2060\ufeff]")
_MARKS = str.maketrans(dict.fromkeys("∼〜", "~") | dict.fromkeys("‐‑‒–—―−", "-"))


def tidied(typed: str) -> str:
    """Lower case, ordinary widths, one kind of dash and of tilde, single spaces."""
    if len(typed) > LONGEST_TYPED_VALUE:
        raise InputError("value_too_long", limit=LONGEST_TYPED_VALUE)
    plain = unicodedata.normalize("NFKC", _INVISIBLE.sub("", typed))
    return " ".join(plain.translate(_MARKS).lower().split())
