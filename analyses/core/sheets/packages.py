"""Zip files of XML, which is what xlsx and ods are, read as a stream and within limits."""

import io
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import IO
from xml.parsers import expat

from analyses.core.errors import Refused

MAX_UNPACKED_BYTES = 30_000_000
_DEEPEST_NESTING = 200

Attributes = dict[str, str]


@contextmanager
def open_package(content: bytes | IO[bytes], limit: int = MAX_UNPACKED_BYTES) -> Iterator[zipfile.ZipFile]:
    """`zipfile` never unpacks more than an entry declares, so the declared sizes are a true bound."""
    try:
        with zipfile.ZipFile(io.BytesIO(content) if isinstance(content, bytes) else content) as package:
            if sum(entry.file_size for entry in package.infolist()) > limit:
                raise Refused.because(f"A file may unpack to at most {limit / 1e6:g} MB.")
            if any(
                entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in package.infolist()
            ):
                raise Refused.because("The file is compressed in a way that cannot be read. Save it again.")
            yield package
    except Refused:
        raise
    except (
        zipfile.BadZipFile,
        zlib.error,
        expat.ExpatError,
        EOFError,
        LookupError,
        ValueError,
        RuntimeError,
        OverflowError,
    ):
        raise Refused.because(
            "The file is damaged, incomplete or protected by a password. Save it again, without one."
        ) from None


def _local(name: str) -> str:
    return name.rpartition(":")[2]


def walk(
    package: zipfile.ZipFile,
    part: str,
    start: Callable[[str, Attributes], object],
    end: Callable[[str], object] = str,
    text: Callable[[str], object] = str,
) -> None:
    """Calls back for each tag, with namespace prefixes taken off. No tree is built."""
    depth = 0

    def on_start(name: str, attributes: Attributes) -> None:
        nonlocal depth
        if (depth := depth + 1) > _DEEPEST_NESTING:
            raise ValueError(name)
        start(_local(name), {_local(key): value for key, value in attributes.items()})

    def on_end(name: str) -> None:
        nonlocal depth
        depth -= 1
        end(_local(name))

    def refuse_doctype(*declaration: object) -> None:
        raise Refused.because("The file declares XML entities, which no spreadsheet does.")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = on_start, on_end, text
    parser.StartDoctypeDeclHandler = refuse_doctype
    with package.open(part) as stream:
        parser.ParseFile(stream)


def tags_of(package: zipfile.ZipFile, part: str, *names: str) -> list[tuple[str, Attributes]]:
    """The opening tags of these names in a small part; none if it is not there."""
    found: list[tuple[str, Attributes]] = []

    def collect(name: str, attributes: Attributes) -> None:
        if name in names:
            found.append((name, attributes))
        if len(found) > 200_000:
            raise ValueError(part)

    if part in package.NameToInfo:
        walk(package, part, collect)
    return found
