"""Opening a DOCX, an HWPX or an HWP within the limits, and naming the cause where one fails."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from bot.files.footnotes import joined
from bot.files.limits import LARGEST_PART_BYTES, LARGEST_UNPACKED_BYTES, check_unpacked
from bot.files.markup import docx_pieces, hwpx_pieces
from engine.basics import InputError

_MOST_PARTS = 4_000
_HWP_CAUSES = {
    "hwp5-password": "document_locked",
    "hwp5-drm": "document_locked",
    "hwp5-distribution": "document_locked",
    "hwp5-version-unsupported": "document_format",
}


@contextmanager
def _reading(name: str) -> Iterator[None]:
    """The libraries fail on a broken file in more ways than they list."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        cause = _HWP_CAUSES.get(str(getattr(error, "code", "")), "document_damaged")
        raise InputError(cause, format=name) from None


def package_text(content: bytes) -> str:
    with _reading("DOCX/HWPX"), ZipFile(BytesIO(content)) as package:
        parts = package.infolist()
        # zipfile stops at a part's declared size only for these two methods.
        bounded = all(part.compress_type in (ZIP_STORED, ZIP_DEFLATED) for part in parts)
        if len(parts) > _MOST_PARTS or not bounded:
            raise InputError("document_format")
        check_unpacked(sum(part.file_size for part in parts))
        sizes = (part.file_size for part in parts if part.filename.endswith(".xml"))
        check_unpacked(max(sizes, default=0), LARGEST_PART_BYTES)
        if any(part.flag_bits & 1 for part in parts):
            raise InputError("document_locked")
        names = package.namelist()
        if any(name.startswith("word/") for name in names):
            with _reading("DOCX"):
                return joined(docx_pieces(package))
        if any(name.startswith("Contents/section") for name in names):
            manifest = "META-INF/manifest.xml"
            if manifest in names and b"encryption-data" in package.read(manifest):
                raise InputError("document_locked")
            with _reading("HWPX"):
                return joined(hwpx_pieces(package))
    raise InputError("document_format")


def compound_text(content: bytes) -> str:
    from hwpx.hwp5.cfb import CompoundFile
    from hwpx.hwp5.package import convert, to_hwpx_bytes

    with _reading("HWP"):
        compound = CompoundFile(content)
        # Word wraps a document that has a password in the same container.
        if compound.has_stream("EncryptedPackage"):
            raise InputError("document_locked")
        if not compound.has_stream("FileHeader"):
            raise InputError("document_format")
        size = 0
        for path in compound.stream_paths():
            size += _unpacked_size(compound.read(path))
            check_unpacked(size)
        with ZipFile(BytesIO(to_hwpx_bytes(convert(content).files))) as package:
            return joined(hwpx_pieces(package))


def _unpacked_size(stream: bytes) -> int:
    try:
        return len(
            zlib.decompressobj(-zlib.MAX_WBITS).decompress(stream, LARGEST_UNPACKED_BYTES + 1)
        )
    except zlib.error:
        return len(stream)
