"""An indictment, a judgment's 범죄사실, or such facts alone."""

import re
from collections.abc import Sequence

from engine.law import law
from engine.papers.indictment.account import Sentence, sentences_of
from engine.papers.indictment.conduct import conducts
from engine.papers.indictment.figures import with_figures
from engine.papers.indictment.heading import Defendant, heading_of
from engine.papers.indictment.judgment import defendants_of, facts_of
from engine.papers.indictment.priors import is_a_record, with_priors
from engine.papers.indictment.shapes import Accused, Charged, Indictment
from engine.papers.page import Page, plain_lines, squeezed_text
from engine.papers.people import SOLE_DEFENDANT, WHO, scope_of, without_names
from engine.papers.sections import is_in_ones_own_voice
from engine.reading import OffenceMatch

# A PDF breaks its lines anywhere, also within a sum or a year.
_BREAK_IN_A_NUMBER = re.compile(
    r"(?<=\d)\n(?=\d{1,3}(?:,\d{3}|[억만천원]| 원))"
    r"|(?<=(?<!\d)[12])\n(?=\d{3}\.)"
    r"|(?<=(?<!\d)[12]\d)\n(?=\d\d\. ?\d)|(?<=(?<!\d)[12]\d\d)\n(?=\d\.)"
)
_STAND_INS = tuple("甲乙丙丁戊")
_SUBJECT = re.compile(rf"({WHO})\u25a1*[은는]")
_CONCERNING = re.compile(rf"(?:{WHO})\u25a1*(?:관련|에대한|에게|로부터|으로부터|[와과]의)")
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
        defendants, facts = defendants_of(lines), facts_of("\n".join(lines))
    page = Page(plain_lines(_BREAK_IN_A_NUMBER.sub("", _numbered(facts, defendants))))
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
        if (len(name) > 1 or name in _STAND_INS) and not _is_anonymous(name):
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
        headed = _headed_by(sentence.headings)
        last = last if at and sentence.part == sentences[at - 1].part else set()
        last = set() if "피고인들" in sentence.text else last | _named(sentence.text)
        is_joint = any("피고인들" in heading for heading in sentence.headings[-1:])
        named = _named(sentence.text) if is_a_record(sentence) else set()
        if is_joint or label in (named or headed or last or {label}):
            own.append(_own_clause(label, sentence))
    return own


def _headed_by(headings: Sequence[str]) -> set[str]:
    """Under "피고인 1", a lower heading that names another tells whom the deed concerned."""
    headed: set[str] = set()
    for heading in headings:
        named = _named(heading)
        if headed and named - headed and _CONCERNING.search(heading):
            headed |= named if "공동" in heading else set()
        else:
            headed = named or headed
    return headed


def _own_clause(label: str, sentence: Sentence) -> Sentence:
    """Of "피고인 1은 X원을 주고, 피고인 2는 Y원을 받았다", the part that is this defendant's."""
    subjects = list(_SUBJECT.finditer(sentence.text))
    ends = [each.start() for each in subjects[1:]] + [len(sentence.text)]
    clauses = [
        (
            scope_of(subject[1]),
            end,
            tuple(s for s in sentence.sums if subject.end() <= s.start < end),
        )
        for subject, end in zip(subjects, ends, strict=False)
    ]
    own = [(end, sums) for scope, end, sums in clauses if label in scope and sums]
    if len(own) != 1 or sum(bool(sums) for _, _, sums in clauses) < 2:
        return sentence
    end, sums = own[0]
    has_its_own_verb = sentence.text.endswith("고,", 0, end)
    return sentence._replace(
        text=sentence.text[:end] if has_its_own_verb else sentence.text, sums=sums
    )


def _named(text: str) -> set[str]:
    return {label for who in re.findall(WHO, text) for label in scope_of(who)}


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
