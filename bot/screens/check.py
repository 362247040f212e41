"""A checked judgment: the verdict first, then each defendant's figures and findings."""

from bot.screens.screen import Screen
from engine.basics import Lang, phrase
from engine.checking import Check, CheckedEntry, Defendant, Finding, Recomputed

_SIGNS = {"differs": "≠", "other_reading": "≈", "unchecked": "?"}


def check_screen(check: Check, lang: Lang) -> Screen:
    screen = Screen(lang)
    _put_headline(screen, check)
    for defendant in check.defendants:
        _put_defendant(screen, defendant)
    if any(defendant.verdict != "unchecked" for defendant in check.defendants):
        screen.gap().say("check.scope", "italic")
    return screen


def _put_headline(screen: Screen, check: Check) -> None:
    kinds = [finding.kind for each in check.defendants for finding in each.findings]
    if check.differs:
        screen.say("check.differs", "bold", n=kinds.count("differs"))
    elif any(each.may_differ for each in check.defendants):
        screen.say("check.may_differ", "bold")
    elif any(each.verdict == "agrees" for each in check.defendants):
        screen.say("check.agrees", "bold")
    else:
        screen.say("check.nothing", "bold")
        return
    for kind in ("other_reading", "unchecked"):
        if kind in kinds:
            screen.say(f"check.count_{kind}", n=kinds.count(kind))


def _put_defendant(screen: Screen, defendant: Defendant) -> None:
    if defendant.entries or defendant.statutory or defendant.sentence_days:
        screen.heading(f"check.who_{defendant.verdict}", who=defendant.who)
    if defendant.statutory and defendant.statutory_computed:
        computed = Recomputed(defendant.statutory, defendant.statutory_computed)
        _put_step(screen, screen.words("check.statutory_name"), computed)
    elif defendant.statutory_computed:
        screen.say("check.statutory_computed", range=defendant.statutory_computed)
    elif defendant.statutory:
        screen.say("check.statutory", range=defendant.statutory)
    for entry in defendant.entries:
        _put_step(screen, _entry_name(screen, entry), Recomputed(entry.printed, entry.computed))
    if defendant.combined and defendant.combined != defendant.final:
        _put_step(screen, screen.words("check.combined"), defendant.combined)
    if defendant.final:
        _put_step(screen, screen.words("check.final"), defendant.final)
    if defendant.sentence_days:
        key = f"check.sentence_{defendant.sentence_position or 'alone'}"
        screen.say(key, days=defendant.sentence_days, range=defendant.recommended)
    elif defendant.entries:
        screen.say("check.sentence_unread")
    for kind in _SIGNS:
        # The line for an entry already says that it is taken as printed.
        shown = [f for f in defendant.findings if f.kind == kind and f.code != "other_guideline"]
        for finding in shown:
            _put_finding(screen, finding)


def _entry_name(screen: Screen, entry: CheckedEntry) -> str:
    parts = [
        entry.table_name.text(screen.lang) if entry.table_name else screen.words("check.other")
    ]
    if entry.type:
        parts.append(screen.words("check.type", type=entry.type))
    if entry.zone:
        parts.append(phrase(f"names.{entry.zone}").text(screen.lang))
    return " · ".join(parts)


def _put_step(screen: Screen, name: str, step: Recomputed) -> None:
    printed, computed = step
    outcome = (
        "as_printed" if computed is None else "same" if computed[:2] == printed[:2] else "ours"
    )
    screen.say(f"check.step_{outcome}", name=name, printed=printed, computed=computed)


def _put_finding(screen: Screen, finding: Finding) -> None:
    sign, body, citation = _SIGNS[finding.kind], finding.body, finding.citation
    if finding.kind == "unchecked":
        screen.put(f"{sign} {body.text(screen.lang)}")
    else:
        screen.gap().say("check.finding", sign=sign, body=body, citation=citation)
    if finding.quote:
        screen.put(f"“{finding.quote}”", "quote")


def difference_lines(check: Check, lang: Lang) -> list[str]:
    """What differs, or lies outside, in figures alone."""
    screen = Screen(lang)
    for each in check.defendants:
        for finding in (finding for finding in each.findings if finding.kind == "differs"):
            body = f"{each.who} · {finding.body.text(lang)}"
            screen.say(
                "check.finding", sign=_SIGNS["differs"], body=body, citation=finding.citation
            )
        if each.sentence_position not in (None, "within"):
            screen.say(
                "paper.outside", who=each.who, days=each.sentence_days, range=each.recommended
            )
    return [block.text for block in screen.blocks]
