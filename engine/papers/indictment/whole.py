"""An indictment, a judgment's 범죄사실, or such facts alone."""

import re
from collections.abc import Sequence

from engine.law import law
from engine.papers.applied_law import applied_law
from engine.papers.indictment.account import Sentence, sentences_of
from engine.papers.indictment.charges import charges_of
from engine.papers.indictment.conduct import conducts
from engine.papers.indictment.figures import with_figures
from engine.papers.indictment.heading import Defendant, heading_of
from engine.papers.indictment.priors import is_a_record, with_priors
from engine.papers.indictment.shapes import Accused, Charged, Indictment
from engine.papers.page import Page, plain_lines, squeezed_text
from engine.papers.people import SOLE_DEFENDANT, WHO, scope_of, without_names
from engine.papers.provisions import provisions_at
from engine.papers.sections import is_in_ones_own_voice, sections_of
from engine.reading import OffenceMatch

_CAPTION = re.compile(
    r"\d{4} ?(?:고[합단정]|노) ?\d+[^가-힣\n]*(?:\((?:병합|분리)\)[^가-힣\n]*)*"
    r"(.{2,600}?)\[?피 ?고 ?인",
    re.S,
)
_FACTS = re.compile(r"^\[?범 ?죄 ?사 ?실\]?", re.M)
_EVIDENCE = re.compile(r"^\[?(?:증 ?거 ?의 ?요 ?지|법 ?령 ?의 ?적 ?용|양 ?형 ?의 ?이 ?유)", re.M)
# A PDF breaks its lines anywhere, also within a sum or a year.
_BREAK_IN_A_NUMBER = re.compile(
    r"(?<=\d)\n(?=\d{1,3}(?:,\d{3}|[억만천원]| 원))"
    r"|(?<=(?<!\d)[12])\n(?=\d{3}\.)"
    r"|(?<=(?<!\d)[12]\d)\n(?=\d\d\. ?\d)|(?<=(?<!\d)[12]\d\d)\n(?=\d\.)"
)
_FORM_OF_AN_INDICTMENT = re.compile("공소를제기합니다|피고인관련사항")
_SIGNS = re.compile(
    r"죄명.{2,400}(?:적용법조|공소사실|피고인[은들])"
    r"|피고인(?:들|\w{1,4})?[은는].{0,3000}\d{4}\.\d\d?\..{0,3000}[였았었쳤]다(?:\.|$)"
)


def looks_like_charges(text: str) -> bool:
    """Whether a text is, or holds, a prosecutor's or a court's account."""
    squeezed = squeezed_text(text[:20_000])
    if _FORM_OF_AN_INDICTMENT.search(squeezed):
        return True
    return not is_in_ones_own_voice(squeezed) and bool(_SIGNS.search(squeezed))


def read_indictment(text: str) -> Indictment:
    lines = plain_lines(text)
    heading = heading_of("\n".join(lines))
    if heading:
        defendants, facts = heading.defendants, heading.facts
    else:
        lines = without_names(lines)
        defendants, facts = _of_a_judgment(lines), _facts_of("\n".join(lines))
    page = Page(_BREAK_IN_A_NUMBER.sub("", _numbered(facts, defendants)).splitlines())
    sentences = sentences_of(page)
    defendants = defendants or [Defendant("", _told_by(sentences))]
    accused = []
    for place, defendant in enumerate(defendants, 1):
        label = _label(defendant.name, place)
        own = _about(label, sentences, is_alone=len(defendants) == 1)
        charges = with_figures(defendant.charges, [s for s in own if not is_a_record(s)], page)
        name = "" if _is_anonymous(defendant.name) else defendant.name
        who = label if len(defendants) > 1 else SOLE_DEFENDANT
        accused.append(with_priors(Accused(who, tuple(charges), name=name), own, page))
    return Indictment(
        tuple(each for each in accused if each.charges), heading and heading.indicted_on
    )


def _label(name: str, place: int) -> str:
    """A person's name is never used."""
    return scope_of(f"피고인{name if _is_anonymous(name) else f'#{place}'}")[0]


def _is_anonymous(name: str) -> bool:
    return bool(re.fullmatch(r"#?\d{1,3}|[A-Z]{1,2}", name))


def _numbered(facts: str, defendants: Sequence[Defendant]) -> str:
    for place, (name, _) in enumerate(defendants, 1):
        if len(name) > 1 and not _is_anonymous(name):
            facts = re.sub(
                r"(?:피고인\s?)?" + r"\s?".join(map(re.escape, name)), f"피고인 #{place}", facts
            )
    return facts


def _about(label: str, sentences: Sequence[Sentence], is_alone: bool) -> list[Sentence]:
    """All but those that their heading, or else their own words, give to other defendants."""
    named_in = (_named(" ".join([*each.headings, each.text])) for each in sentences)
    if is_alone and not any(label in named for named in named_in):
        return list(sentences)
    own, last = [], set[str]()
    for at, sentence in enumerate(sentences):
        headed = next(filter(None, map(_named, reversed(sentence.headings))), set())
        last = last if at and sentence.part == sentences[at - 1].part else set()
        last = set() if "피고인들" in sentence.text else last | _named(sentence.text)
        is_joint = any("피고인들" in heading for heading in sentence.headings[-1:])
        named = _named(sentence.text) if is_a_record(sentence) else set()
        if is_joint or label in (named or headed or last or {label}):
            own.append(sentence)
    return own


def _named(text: str) -> set[str]:
    return {label for who in re.findall(WHO, text) for label in scope_of(who)}


def _facts_of(text: str) -> str:
    """With the convictions that a judgment recites before them."""
    reasons = re.search(r"^\[?이 ?유\]?", text, re.M)
    start = reasons.end() if reasons and _FACTS.search(text, reasons.end()) else 0
    end = _EVIDENCE.search(text, start)
    return _FACTS.sub("", text[start : end.start() if end else None])


def _of_a_judgment(lines: list[str]) -> list[Defendant]:
    """The caption's charges, less those whose articles are applied only to other defendants."""
    caption = _CAPTION.search("\n".join(lines[:80]))
    statutes = [
        line for each in sections_of(lines) if each.kind == "statutes" for line in each.lines
    ]
    if not (caption and statutes):
        return []
    laws = applied_law(Page(statutes))
    defendants = []
    for scope, applied in ({s: own for s, own in laws.items() if s} or laws).items():
        articles = [article for each in applied.offences for article in each.articles]
        cited = {
            o for article in articles for found in provisions_at(article) for o in found.offences
        }
        charges = charges_of(caption[1].replace("\n", " ").replace("·", ","), articles)
        own = [each for each in charges if not each.match or cited & {*each.match.offences}]
        number = re.search(r"(\d+)번째|피고인 (\w+)", scope[0]) if scope else None
        name = "" if number is None else f"#{number[1]}" if number[1] else number[2]
        defendants.append(Defendant(name, own))
    return defendants


def _told_by(sentences: Sequence[Sentence]) -> list[Charged]:
    """With no 죄명, only an offence that a sentence about the defendant closes."""
    whole, charges = "".join(each.text for each in sentences), []
    for conduct in conducts():
        is_told = bool(conduct.tells and conduct.tells.search(whole))
        closing = [
            each.text
            for each in sentences
            if not is_a_record(each)
            and (conduct.surely_closes(each.text) or (is_told and conduct.closes_at(each.text)))
        ]
        offence = law().offences[conduct.offences[0]]
        at_work = "occupational" in offence.flags and "업무상" in whole
        for failed in sorted({"미수에그" in each for each in closing}):
            flags = frozenset(["attempt"] * failed + ["occupational"] * at_work)
            charges.append(
                Charged(offence.name.ko, OffenceMatch(conduct.offences[:1], True, flags=flags))
            )
    return charges
