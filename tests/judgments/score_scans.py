"""Do scans give the ranges of their text? python -m tests.judgments.score_scans FILE [HOW_MANY]

Sections are taken at even steps from FILE, typeset on clean pages, and read back.
"""

import json
import sys
import textwrap
from pathlib import Path

from bot.files import paper_of
from engine.checking import check_judgment
from tests.judgments.test_scans import picture

LETTERS_A_LINE, LINES_A_PAGE = 44, 36


def ranges(text):
    return [
        [step.printed[:2] for step in (*each.entries, each.combined, each.final) if step]
        for each in check_judgment(text).defendants
    ]


def pages_of(text):
    # The bundled font lacks one of the tildes.
    lines = [
        piece
        for line in text.replace("∼", "~").splitlines()
        for piece in textwrap.wrap(line, LETTERS_A_LINE)
    ]
    return [
        picture("\n".join(lines[at : at + LINES_A_PAGE]), "JPEG")
        for at in range(0, len(lines), LINES_A_PAGE)
    ]


def main(path, how_many="40"):
    texts = [
        json.loads(line)["text"] for line in Path(path).read_text(encoding="utf-8").splitlines()
    ]
    texts = [text for text in texts if any(ranges(text)) and len(text) < 4000]
    sample = texts[:: max(len(texts) // int(how_many), 1)][: int(how_many)]
    same = sum(ranges(paper_of(pages_of(text)).text) == ranges(text) for text in sample)
    print(f"{same} of {len(sample)} scans give the same ranges")


if __name__ == "__main__":
    main(*sys.argv[1:])
