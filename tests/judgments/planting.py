"""Plants one slip at a time in a labelled section. It shares no code with the reader."""

import random
import re

TERM = r"(?:(\d+) ?년)? ?(?:(\d+) ?개?월)?(?: ?(\d+) ?일)?"
RANGE = re.compile(
    rf"(?<!\d)(?=\d+ ?[년월개])({TERM}) ?(?:(?:[~∼～-]|이상|에서) ?(?:징역 )?(?=\d+ ?[년월개])({TERM})|이상|[~∼])"
)
ZONE = re.compile(r"(감경|기본|가중)(?= ?영역)")
MONTHS_OFF = (-24, -12, -6, -3, -2, -1, 1, 2, 3, 6, 12, 24)


def days(years, months, rest):
    return int(years or 0) * 360 + int(months or 0) * 30 + int(rest or 0)


def spelled(total):
    parts = zip((total // 360, total % 360 // 30, total % 30), "년월일", strict=True)
    return " ".join(f"{count}{unit}" for count, unit in parts if count)


def bounds(span):
    return span and (span["min_days"] or 30, span["max_days"])


def bounds_printed(found):
    return days(*found.group(2, 3, 4)), days(*found.group(6, 7, 8)) if found[5] else None


def targets(defendants):
    """The labelled ranges that can be recomputed, and that the text prints in one role only."""
    entries = [entry for each in defendants for entry in each["entries"]]
    as_printed = {bounds(entry["range"]) for entry in entries if entry["table"] == "other"}
    as_printed |= {bounds(each["statutory"]) for each in defendants}
    roles = {bounds(entry["range"]): "entry" for entry in entries}
    for each in defendants:
        for role in ("combined", "final"):
            if each[role] and each["entries"]:
                roles.setdefault(bounds(each[role]), role)
    return {span: role for span, role in roles.items() if span not in as_printed}


def slips(text, defendants, seed):
    """Each altered text, with what was altered: both bounds of each range, and each zone."""
    chance, waiting = random.Random(seed), targets(defendants)
    for found in RANGE.finditer(text):
        low, high = bounds_printed(found)
        if (role := waiting.pop((low, high), None)) is None:
            continue
        for group, bound, least, most in ((1, low, 30, high), (5, high, low + 30, None)):
            if bound is None:
                continue
            moved = (bound + 30 * months for months in MONTHS_OFF)
            new = chance.choice([each for each in moved if least <= each < (most or 99999)])
            start, end = found.start(group), found.start(group) + len(found[group].rstrip())
            yield role, f"{found[0]} → {spelled(new)}", text[:start] + spelled(new) + text[end:]
        start = max(found.start() - 30, 0)
        near = list(ZONE.finditer(text, start, found.start())) or list(
            ZONE.finditer(text, found.end(), found.end() + 12)
        )
        if role == "entry" and near:
            zone = near[-1]
            other = chance.choice([name for name in ("감경", "기본", "가중") if name != zone[0]])
            yield (
                "zone",
                f"{found[0]} {zone[0]} → {other}",
                text[: zone.start()] + other + text[zone.end() :],
            )
