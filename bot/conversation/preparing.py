"""The slow part of reading an input, which needs no session and so can run in another process."""

import re
import unicodedata

from bot.conversation.messages import LONGEST_MESSAGE, Incoming, PaperRead
from bot.files.limits import Progress
from bot.understanding.replies import in_distress
from engine import InputError
from engine.checking import check_judgment, looks_like_judgment
from engine.papers import looks_like_charges, looks_like_part_of_a_paper, read_indictment

_LARGEST_CASE_FILE_KB = 256
_OWN_WORDS = 200
# A pasted judgment can open with a bracket too, as in "[유형의 결정]".
_OPENS_AS_JSON = re.compile(r"[\s\ufeff]*(?:\[\s*)*[{\]]")


def prepare(incoming: Incoming, progress: Progress | None = None) -> Incoming:
    """Pure and picklable. A court paper comes back as its figures, without its text."""
    # macOS can send Hangul decomposed.
    text = unicodedata.normalize("NFC", incoming.text)
    # A caption goes with whatever its file turns out to be.
    caption = text if incoming.kind == "upload" else ""
    try:
        if incoming.kind == "upload":
            return _file(incoming, progress)._replace(text=caption)
        typed = incoming._replace(text=text)
        return _text(typed) if incoming.kind == "text" else typed
    except InputError as error:
        return Incoming("refused", caption, error=error)


def _file(upload: Incoming, progress: Progress | None) -> Incoming:
    from bot.files import Paper, paper_of, text_of

    files = [upload.content, *upload.further]
    paper = paper_of(files, progress) if upload.reads_pictures else Paper(text_of(upload.content))
    if paper.is_recognised or not _OPENS_AS_JSON.match(paper.text):
        return Incoming(
            "paper",
            paper=_read(paper.text)._replace(pages_read=paper.pages_read, pages=paper.pages),
        )
    if len(upload.content) > _LARGEST_CASE_FILE_KB * 1024:
        raise InputError("file_too_large", limit=_LARGEST_CASE_FILE_KB)
    return Incoming("case", content=upload.content)


def _text(incoming: Incoming) -> Incoming:
    text = incoming.text
    if looks_like_judgment(text) or looks_like_charges(text) or looks_like_part_of_a_paper(text):
        # The sender's own words stand before or after it; those within are about other people.
        around = f"{text[:_OWN_WORDS]}\n{text[-_OWN_WORDS:]}"
        return Incoming("paper", paper=_read(text), distress=in_distress(around))
    if len(text) > LONGEST_MESSAGE:
        return Incoming("distress" if in_distress(text) else "too_long")
    return incoming._replace(distress=in_distress(text))


def _read(text: str) -> PaperRead:
    """Its calculation if it has one, and otherwise what it charges."""
    check = check_judgment(text)
    if any(each.entries for each in check.defendants) or not looks_like_charges(text):
        return PaperRead(check)
    indictment = read_indictment(text)
    has_figures = any(each.statutory or each.statutory_computed for each in check.defendants)
    if not indictment.accused:
        return PaperRead(check)
    return PaperRead(check if has_figures else None, indictment)
