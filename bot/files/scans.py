"""Scanned pages and photos, read by Tesseract on this machine. The bot works without it."""

import os
import re
import shutil
import subprocess
from collections.abc import Callable
from functools import cache
from io import BytesIO

from PIL import Image, ImageOps, UnidentifiedImageError

from bot.files.limits import MOST_PIXELS, MOST_SCANNED_PAGES, Progress
from engine.basics import InputError

INSTALL_COMMAND = "sudo apt-get install tesseract-ocr tesseract-ocr-kor"
# The longer side of a page as it is read: about 200 dots an inch on A4.
PAGE_PIXELS = 2340

_SECONDS_A_PAGE = 40
# An indictment's first pages hold all of it but its annexes; a judgment's, its order.
_OPENING_PAGES = 3
_STATUTES = re.compile(r"법\s*령\s*의\s*적\s*용")
_REASONS = re.compile(r"양\s*형\s*의?\s*이\s*유")
_ORDER = re.compile(r"^\W*주\s*문\W*$", re.M)
# What Tesseract makes of the marks in a calculation.
_MENDS = (
    (re.compile(r"(?<=[년월일]) ?[~∼〜^一ㅡ=-]{1,3} ?(?=(?:징역 ?)?\d{1,2} ?[년월개])"), "~"),
    (re.compile(r"(?<=\d) ?[윌웜원](?= ?~)|(?<=\d)[윌웜]"), "월"),
    (re.compile(r"(?<=[년~])( ?\d{1,2}) ?원(?![가-힣])"), r"\1월"),
    (re.compile(r"^[0Oo©] (?=[가-힣])", re.M), "○ "),
    (re.compile(r"(?<=[가-힣]) ?[》»] ?"), " > "),
)


@cache
def can_read_pictures() -> bool:
    if not shutil.which("tesseract"):
        return False
    listed = subprocess.run(["tesseract", "--list-langs"], capture_output=True, check=False)
    return b"kor" in (listed.stdout + listed.stderr).split()


def opened(content: bytes) -> Image.Image:
    try:
        picture = Image.open(BytesIO(content))
        if picture.width * picture.height > MOST_PIXELS:
            raise InputError("picture_too_large", limit=MOST_PIXELS // 1_000_000)
        picture.load()
    except Image.DecompressionBombError:
        raise InputError("picture_too_large", limit=MOST_PIXELS // 1_000_000) from None
    except (UnidentifiedImageError, OSError, SyntaxError):
        raise InputError("picture_unreadable") from None
    return picture


def text_of_pages(
    pages: int, picture_of: Callable[[int], Image.Image], progress: Progress | None
) -> tuple[str, int]:
    """The text, and how many pages were read.

    Of a long judgment, the opening and then the end are read, backwards as far as the 법령의 적용.
    """
    if not can_read_pictures():
        raise InputError("document_scan")
    texts: dict[int, str] = {}

    def read(index: int) -> str:
        texts[index] = _recognised(picture_of(index))
        if progress:
            progress(len(texts), min(pages, MOST_SCANNED_PAGES))
        return texts[index]

    opening = "\n".join(read(index) for index in range(min(pages, _OPENING_PAGES)))
    rest = range(len(texts), pages)
    from_the_end = pages > MOST_SCANNED_PAGES and _ORDER.search(opening)
    has_reasons = False
    for index in (rest[::-1] if from_the_end else rest)[: MOST_SCANNED_PAGES - len(texts)]:
        text = read(index)
        has_reasons |= bool(_REASONS.search(text))
        if from_the_end and has_reasons and _STATUTES.search(text):
            break
    return "\n".join(texts[index] for index in sorted(texts)), len(texts)


def _recognised(picture: Image.Image) -> str:
    page = ImageOps.exif_transpose(picture).convert(
        "RGBA" if picture.has_transparency_data else "L"
    )
    if page.mode == "RGBA":
        page = Image.alpha_composite(Image.new("RGBA", page.size, "white"), page).convert("L")
    page.thumbnail((PAGE_PIXELS, PAGE_PIXELS))
    raw = BytesIO()
    page.save(raw, "PPM")
    try:
        done = subprocess.run(
            ["tesseract", "stdin", "stdout", "-l", "kor", "--psm", "6"],
            input=raw.getvalue(),
            capture_output=True,
            check=True,
            timeout=_SECONDS_A_PAGE,
            # Its threads only fight each other on a small machine.
            env=os.environ | {"OMP_THREAD_LIMIT": "1"},
        )
    except subprocess.SubprocessError:
        raise InputError("picture_unreadable") from None
    text = done.stdout.decode(errors="replace")
    for misread, meant in _MENDS:
        text = misread.sub(meant, text)
    return text
