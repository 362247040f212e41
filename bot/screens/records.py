"""Logged sessions, as their owners and reviewers read them. Nothing here is recalculated."""

from collections.abc import Mapping, Sequence
from typing import Any

from bot.screens.labels import DOT, offence_label, shortened
from bot.screens.screen import Button, Screen, say
from bot.screens.steps import cited
from engine import FineRange, Range
from engine.basics import Lang

Record = Mapping[str, Any]


def session_title(session: Record, lang: Lang) -> str:
    offences = ", ".join(offence_label(offence, lang) for offence in session["offences"])
    outcome = say(f"label.{session['status']}").text(lang)
    if session["status"] == "complete" and session["min_days"]:
        outcome = Range(session["min_days"], session["max_days"], session["life"]).text(lang)
    parts = (session["label"], offences or say("label.no_offence").text(lang), outcome)
    return f"#{session['id']} " + DOT.join(filter(None, parts))


def marks(session: Record) -> str:
    return "⚑" * bool(session["flagged_at"]) + "✓" * bool(session["reviewed_at"])


def put_listing(screen: Screen, sessions: Sequence[Record], action: str) -> None:
    for session in sessions:
        day = session["created_at"].split()[0]
        label = f"{marks(session)} {session_title(session, screen.lang)}{DOT}{day}"
        screen.row(Button(shortened(label.strip()), f"{action}:{session['id']}"))


def record_screen(session: Record, lang: Lang, with_steps: bool = True) -> Screen:
    """A session's heading and its logged result. Its times are ready to show."""
    screen = Screen(lang).put(session_title(session, lang), "bold")
    status = say(f"label.{session['status']}")
    screen.say(
        "menu.record_user", user=session["user_id"], status=status, created=session["created_at"]
    )
    if session["flagged_at"]:
        screen.say("menu.record_flag", at=session["flagged_at"], text=session["flag_comment"])
    if session["reviewed_at"]:
        screen.say("menu.record_review", at=session["reviewed_at"], text=session["review_note"])
    if session["result"] is None:
        return screen.gap().say("menu.record_no_result")
    _put_logged_result(screen.gap(), session["result"], with_steps)
    return screen


def as_shown_screen(result: Record, lang: Lang) -> Screen:
    """A finished session's result as it was given, where today's data would give another."""
    screen = Screen(lang).say("notice.as_shown", "italic").gap()
    _put_logged_result(screen, result, with_steps=True)
    return screen.row("recalculate").row("history", "new")


def misreadings_screen(misreadings: Sequence[Record], lang: Lang) -> Screen:
    screen = Screen(lang).say("menu.review_misread", "bold")
    for each in misreadings:
        kind = say(f"menu.misread_{each['kind']}")
        screen.say(
            "menu.misread_line",
            n=each["times"],
            kind=kind,
            question=each["question"],
            text=each["text"],
        )
    return screen if misreadings else screen.say("menu.misread_none")


def transcript_text(events: Sequence[Record]) -> str:
    turns = []
    for event in events:
        lines = event["text"].splitlines()
        if event["buttons"]:
            lines.append(" ".join(f"[{label}]" for label in event["buttons"]))
        body = "\n".join(f"  {line}".rstrip() for line in lines)
        turns.append(f"{event['at']} {event['role']}\n{body}")
    return "\n\n".join(turns)


def _put_logged_result(screen: Screen, result: Record, with_steps: bool) -> None:
    def span(name: str) -> Range | None:
        logged = result[name]
        return logged and Range(logged["min_days"], logged["max_days"], logged["life"])

    if earlier := result.get("earlier_sentence"):
        _put_logged_result(screen.say("result.sentence_earlier", "bold"), earlier, with_steps)
        screen.heading("result.sentence_later")
    heading = say(f"result.{result['status']}", range=span("final_range"))
    screen.put(
        (say("result.provisional", heading=heading) if result["provisional"] else heading).text(
            screen.lang
        ),
        "bold",
    )
    if span("final_range_if_reduced") != span("final_range"):
        screen.say("result.if_reduced", range=span("final_range_if_reduced"))
    if result["statutory_range"]:
        screen.say("result.statutory", range=span("statutory_range"))
    if result["fine"]:
        screen.say("result.fine", fine=FineRange(**result["fine"]))
    if with_steps:
        reasons = [*result["steps"], *result["notes"]]
        screen.put(
            "\n".join(cited(s["text"], s["citation"], screen.lang) for s in reasons), "quote"
        )
    for warning in result["warnings"]:
        screen.say("result.warning", text=warning["text"])
    screen.say(
        "menu.record_data", "italic", edition=result["edition"], version=result["data_version"]
    )
