"""A court paper: its check, its charges, and opening one defendant's figures as a case.

What quotes the paper goes into no transcript. Only figures are kept, for the buttons.
"""

import json
from typing import Any

from bot.conversation.answering import named_by
from bot.conversation.exchange import Exchange
from bot.conversation.messages import PaperRead
from bot.conversation.presenting import present, present_current
from bot.conversation.starting import begin_afresh
from bot.files.limits import MOST_SCANNED_PAGES
from bot.interview import Interview, Proposal, keys
from bot.interview.from_judgment import interview_from
from bot.log.database import packed
from bot.screens import Screen
from bot.screens.charges import charges_screen
from bot.screens.check import check_screen, difference_lines
from bot.screens.what_if import what_if_screen
from bot.understanding.charges import story_of
from bot.understanding.story_turns import story_turn
from engine import InputError
from engine.case import OTHER
from engine.checking import Check
from engine.papers import Indictment

# A keyboard holds at most a hundred buttons.
_MOST_DEFENDANTS_OFFERED = 60

_Kept = dict[str, Any]


def show_paper(exchange: Exchange, paper: PaperRead) -> None:
    screen, kept = exchange.screen(), list[_Kept]()
    if paper.pages:
        screen.say("paper.recognised", "italic", n=paper.pages_read)
        if paper.pages_read < paper.pages:
            screen.say(
                "paper.some_pages", n=paper.pages_read, pages=paper.pages, limit=MOST_SCANNED_PAGES
            )
    if paper.check:
        kept += _put_check(screen.gap(), paper.check, is_recognised=paper.pages > 0)
    if paper.indictment:
        kept += _put_charges(screen.gap(), paper.indictment)
    screen.say("notice.judgment_not_kept", "italic")
    exchange.user.judgment = packed(kept)
    kept = json.loads(exchange.user.judgment)
    exchange.out.reply.quotes_a_judgment = True
    if len(kept) == 1 and "turn" in kept[0]:
        exchange.out.show_aside(screen)
        _propose(exchange, kept[0])
        return
    for each in kept:
        name = "figures_right" if "differences" in each else "defendant"
        screen.row(screen.button(name, f"defendant:{keys.token(each)}", who=each.get("who")))
    unfinished = (
        exchange.work.take_up_current() and exchange.interview.question and exchange.interview.turns
    )
    exchange.out.show_aside(screen.row(*["resume"] * bool(unfinished), "new"))


def _put_check(screen: Screen, check: Check, is_recognised: bool) -> list[_Kept]:
    screen.blocks += check_screen(check.in_doubt() if is_recognised else check, screen.lang).blocks
    ours = (each for each in check.defendants if any(e.table != OTHER for e in each.entries))
    kept = [each.figures() for each in ours][:_MOST_DEFENDANTS_OFFERED]
    if is_recognised and (differences := difference_lines(check, screen.lang)):
        screen.say("paper.confirm_figures", "bold")
        kept.insert(0, {"differences": differences})
    return kept


def _put_charges(screen: Screen, indictment: Indictment) -> list[_Kept]:
    screen.blocks += charges_screen(indictment, screen.lang).blocks
    stories = [(each.who, story_of(indictment, each)) for each in indictment.accused]
    kept = [
        {"who": who, "turn": story_turn(Interview(), story)}
        for who, story in stories[:_MOST_DEFENDANTS_OFFERED]
        if story.counts
    ]
    if len(kept) != 1:
        screen.say("paper.which" if kept else "paper.none_covered", "bold")
    return kept


def open_defendant(exchange: Exchange, token: str) -> None:
    try:
        kept = named_by(token, json.loads(exchange.user.judgment or "[]"), lambda each: (each,))
    except InputError:
        exchange.out.notice("judgment_gone")
        present_current(exchange)
        return
    if "differences" in kept:
        screen = (
            exchange.screen().say("paper.confirmed", "bold").put("\n".join(kept["differences"]))
        )
        exchange.out.show_aside(screen.say("check.scope", "italic").row("new"))
    elif "turn" in kept:
        _propose(exchange, kept)
    else:
        _open_calculation(exchange, kept)


def _propose(exchange: Exchange, kept: _Kept) -> None:
    exchange.work.unlogged_input = "<indictment>"
    begin_afresh(exchange, Interview(proposal=Proposal("story", [kept["turn"]])))
    present(exchange)


def _open_calculation(exchange: Exchange, figures: _Kept) -> None:
    interview = interview_from(figures)
    exchange.work.unlogged_input = "<judgment>"
    # A double tap opens it once.
    if not (exchange.work.take_up_current() and exchange.interview == interview):
        begin_afresh(exchange, interview)
    exchange.out.notice("judgment_opened", id=exchange.session.id)
    if any(entry["risen"] for entry in figures["entries"]):
        exchange.out.notice("judgment_summed")
    present(exchange)
    if interview.result and interview.result.entries:
        exchange.out.show(what_if_screen(interview.result, exchange.lang))
