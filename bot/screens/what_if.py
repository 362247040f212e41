"""What would change the range: each factor by itself, or another amount."""

from bot.interview import Interview, keys
from bot.screens.headlines import headline
from bot.screens.labels import outcome_text
from bot.screens.screen import Screen, say
from bot.screens.sentences import sentences_of
from bot.screens.so_far import result_so_far
from bot.screens.steps import citations, cited
from engine import Assessment, InputError, assess
from engine.basics import AmountSpan, Lang, worded
from engine.law import law

_MOST_COUNTS_TRIED = 5


def what_if_screen(result: Assessment, lang: Lang) -> Screen:
    screen = Screen(lang).say("result.what_if", "bold")
    put_what_if(screen, result)
    if counts_with_amounts(result):
        screen.say("result.type_an_amount")
    return screen.row("result", "answers")


def put_what_if(screen: Screen, result: Assessment) -> None:
    screen.say("result.what_if_hint")
    for sentence in sentences_of(screen, result):
        _put_changes(screen, sentence)


def _put_changes(screen: Screen, result: Assessment) -> None:
    lang = screen.lang
    if result.outcome is None:
        screen.put(headline(result, lang))
        return
    screen.say("result.now", outcome=outcome_text(result.outcome, lang, True))
    # Factors that lead to the same range stand together, which keeps the list short.
    by_outcome: dict[tuple[int | None, str], list[str]] = {}
    for change in result.what_if.factors:
        table = None if change.entry is None else result.entries[change.entry].group.table
        key = "result.factor_added" if change.added else "result.factor_removed"
        line = screen.words(key, name=law().fact_name(change.fact, table))
        by_outcome.setdefault((change.entry, outcome_text(change.outcome, lang, True)), []).append(
            line
        )
    for (entry, outcome), lines in by_outcome.items():
        screen.gap()
        if entry is not None and len(result.entries) > 1:
            screen.put(worded(result.entries[entry].group.names, lang), "italic")
        key = "result.any_one_becomes" if len(lines) > 1 else "result.becomes"
        screen.put("\n".join(lines)).say(key, "bold", outcome=outcome)
    if not by_outcome:
        screen.say("result.no_factor_moves")
    screen.gap().say("result.recalculation_source", "italic")
    _put_bands(screen, result)


def amount_screen(interview: Interview, amount: int | AmountSpan, lang: Lang) -> Screen:
    """The case with that amount on one count at a time. Nothing is stored."""
    result = result_so_far(interview)
    assert result is not None
    case = result.case
    shown = amount if isinstance(amount, AmountSpan) else say("result.won", won=amount)
    screen = Screen(lang).say("result.if_amount", "bold", amount=shown)
    for sentence in sentences_of(screen, result):
        if sentence.outcome:
            screen.say("result.now", outcome=outcome_text(sentence.outcome, lang, True))
    for at in counts_with_amounts(result)[:_MOST_COUNTS_TRIED]:
        changed = case.counts[at].with_amount(amount)
        if len(case.counts) > 1:
            screen.gap().say("ask.count_named", "italic", n=at + 1, name=changed.title)
        action = f"edit:{keys.token(interview.draft.outline.complete[at].amount_key)}"
        name = "change_amount_of" if len(case.counts) > 1 else "change_amount"
        if interview.result:
            screen.row(screen.button(name, action, n=at + 1))
        counts = (*case.counts[:at], changed, *case.counts[at + 1 :])
        try:
            whole = assess(case.model_copy(update={"counts": counts}))
        except InputError as error:
            screen.say("notice.error", cause=error.cause(lang))
            continue
        other = next(each for each in whole.sentences if at in each.counts)
        assert other.outcome is not None
        sources = [step for step in other.steps if step.rule in ("cell", "correction")]
        becomes = screen.words("result.becomes", outcome=outcome_text(other.outcome, lang, True))
        screen.put(f"{becomes} [{citations(sources, lang)}]", "bold")
        if other.fine:
            fine = screen.words("result.fine", fine=other.fine)
            screen.put(f"{fine} [{citations(other.steps_of('fine'), lang)}]")
        if changed.tier and changed.largest_part is None:
            for warning in (w for w in other.warnings if w.code == "one_victim_assumed"):
                screen.say("result.warning", text=warning)
    screen.gap().say("result.amount_unchanged", "italic")
    return screen.row("result", "answers") if interview.result else screen.row("resume")


def counts_with_amounts(result: Assessment) -> list[int]:
    groups = (entry.group for sentence in result.sentences for entry in sentence.entries)
    return sorted(
        at for group in groups if group.table and group.table.amount for at in group.positions
    )


def _put_bands(screen: Screen, result: Assessment) -> None:
    if result.what_if.bands:
        screen.heading("result.bands")
    for band in result.what_if.bands:
        group = result.entries[band.entry].group
        assert group.table is not None
        if band.distance_won > 0:
            line = say("result.band_up", at=band.at_won, type=band.type)
        else:
            line = say("result.band_down", at=band.at_won + 1, type=band.type)
        name = f"{worded(group.names, screen.lang)}: " if len(result.entries) > 1 else ""
        screen.put(cited(name + line.text(screen.lang), group.table.citation, screen.lang))
