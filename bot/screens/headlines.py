"""The three things that a person wants to know: prison, suspension and the fine."""

from bot.screens.labels import with_asides
from bot.screens.screen import say
from bot.screens.sentences import side_name
from bot.screens.steps import citations
from bot.screens.suspension import leading_verdict
from engine import Assessment, FineRange, Range
from engine.basics import Lang, Phrase
from engine.law import law


def whole_headline(result: Assessment, lang: Lang) -> str:
    if result.earlier_sentence is None:
        return headline(result, lang)
    return "\n".join(f"{side_name(s).text(lang)} · {headline(s, lang)}" for s in result.sentences)


def headline(result: Assessment, lang: Lang) -> str:
    if result.statutory_range and not result.entries:
        return say("result.statute_only", range=result.statutory_range).text(lang)
    heading = say(f"result.{result.status}", range=result.final_range)
    if result.entries and result.provisional:
        heading = say("result.provisional", heading=heading)
    return heading.text(lang)


def prison_line(result: Assessment, lang: Lang) -> str:
    line = headline(result, lang)
    if result.final_range_unreduced == result.final_range_if_reduced:
        return line
    if result.case.discretionary_reduction:
        aside = say("result.unreduced_aside", range=result.final_range_unreduced)
    else:
        aside = say("result.reduced_aside", range=result.final_range_if_reduced)
    return say("result.aside", main=line, asides=[aside]).text(lang)


def suspension_line(result: Assessment, lang: Lang, weighed: bool) -> str:
    act = law().criminal_act
    bars = {group.state_of(act.barring_fact) for group in result.groups}
    if any(step.rule == "suspension_barred" for step in result.steps):
        key = "barred"
    elif result.suspension_possible:
        key = "possible" if bars == {"no"} else "possible_unless_barred"
    else:
        too_long = "too_long" if result.entries else "too_long_by_statute"
        key = "if_reduced" if result.suspension_possible_if_reduced else too_long
    answer = say(f"result.suspension_{key}", limit=act.suspension_limit)
    verdict = leading_verdict(result) if weighed and result.suspension_possible else None
    line = say(
        "result.suspension_weighed" if verdict else "result.suspension",
        answer=answer,
        verdict=verdict,
    )
    return _cited(line, citations(result.steps_of("lawfulness"), lang), lang)


def is_for_a_fine(result: Assessment) -> bool:
    return result.case.fine_only and result.fine_alone is not None


def fine_alone_line(result: Assessment, lang: Lang) -> str:
    codes = ("fine_alone_possible", "optional_fine", "alternative_fine")
    sources = dict.fromkeys(note.citation.text(lang) for note in result.notes if note.code in codes)
    return _cited(say("result.fine_alone", fine=result.fine_alone), "; ".join(sources), lang)


def fine_line(result: Assessment, lang: Lang) -> str:
    notes = [note for note in result.notes if note.code in ("optional_fine", "alternative_fine")]
    options = {
        _fine_option(result, note.body, lang): note
        for note in notes
        if isinstance(note.body, Phrase)
    }
    sources = "; ".join(dict.fromkeys(note.citation.text(lang) for note in options.values()))
    if result.fine:
        fine = both_ways(result, result.fine_unreduced, result.fine_if_reduced)
        line = _cited(say("result.fine", fine=fine), citations(result.steps_of("fine"), lang), lang)
        others = _cited(say("result.fine_of_other_counts", options=list(options)), sources, lang)
        return f"{line} {others}" if options else line
    if any(each.code in ("fine_needs_gain", "fine_unsettled") for each in result.warnings):
        return say("result.fine_not_calculated").text(lang)
    if not options:
        return say("result.fine_none").text(lang)
    optional = say("result.fine_optional_ones", options=list(options))
    if len(result.counts) > 1 or any(c.single_won < c.won for c in result.counts.values()):
        optional = say("result.fine_by_count", line=optional)
    return _cited(optional, sources, lang)


def _fine_option(result: Assessment, note: Phrase, lang: Lang) -> str:
    option = say(f"result.fine_{note.values['kind']}", fine=note.values["fine"])
    if len({count.title for count in result.counts.values()}) > 1:
        option = say("result.aside", main=option, asides=[note.values["name"]])
    return option.text(lang)


def both_ways(
    result: Assessment, unreduced: Range | FineRange | None, reduced: Range | FineRange | None
) -> object:
    if result.case.discretionary_reduction:
        return with_asides(reduced, [say("result.unreduced_aside", range=unreduced)])
    return with_asides(unreduced, [say("result.reduced_aside", range=reduced)])


def _cited(line: Phrase, citation: str, lang: Lang) -> str:
    return f"{line.text(lang)} [{citation}]"
