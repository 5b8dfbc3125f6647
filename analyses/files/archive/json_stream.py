"""One JSON object whose members are long lists, read an item at a time. Malformed text raises ValueError."""

import io
import json
import re
from collections.abc import Iterator
from typing import IO, Any

from analyses.core.errors import Refused

_PIECE = 2**18
_LONGEST_TOKEN = 12  # but for strings; a fault this near the end of a piece may only be the cut
_BLANK = re.compile(r"[ \t\r\n]*")
_decode = json.JSONDecoder().raw_decode


class JsonStream:
    def __init__(self, file: IO[bytes], *, longest_value: int) -> None:
        encoding = json.detect_encoding(file.read(4))
        file.seek(0)
        self._file = io.TextIOWrapper(file, encoding, "surrogatepass", newline="")
        self._longest_value = longest_value
        self._text, self._at = "", 0

    def keys(self) -> Iterator[str]:
        """After each, take its `value` or all its `items`."""
        for _ in self._entries("{", "}"):
            if not isinstance(key := self.value()[0], str):
                raise ValueError(key)
            self._take(":")
            yield key
        if self._next():
            raise ValueError(self._next())

    def is_at_list(self) -> bool:
        return self._next() == "["

    def items(self) -> Iterator[tuple[Any, int]]:
        return (self.value() for _ in self._entries("[", "]"))

    def value(self) -> tuple[Any, int]:
        """With its length in the text."""
        self._next()
        while True:
            try:
                value, end = _decode(self._text, self._at)
            except json.JSONDecodeError as error:
                may_be_cut = error.msg.startswith("Unterminated") or error.pos >= len(self._text) - _LONGEST_TOKEN
                if not (may_be_cut and self._read_more()):
                    raise
            else:
                may_be_cut = isinstance(value, int | float) and end >= len(self._text) - _LONGEST_TOKEN
                if not (may_be_cut and self._read_more()):
                    length, self._at = end - self._at, end
                    return value, length

    def _entries(self, opening: str, closing: str) -> Iterator[None]:
        self._take(opening)
        if self._next() == closing:
            self._take(closing)
            return
        yield
        while self._take(f",{closing}") == ",":
            yield

    def _next(self) -> str:
        """The next sign that is not blank, or nothing at the end."""
        while True:
            self._at = _BLANK.match(self._text, self._at).end()  # type: ignore[union-attr]
            if self._at < len(self._text) or not self._read_more():
                return self._text[self._at : self._at + 1]

    def _take(self, allowed: str) -> str:
        if not (sign := self._next()) or sign not in allowed:
            raise ValueError(sign)
        self._at += 1
        return sign

    def _read_more(self) -> bool:
        """Doubles what is held, so that a long value is parsed only a few times."""
        held = len(self._text) - self._at
        if held > self._longest_value:
            raise Refused.because(f"One row of an archive may hold at most {self._longest_value / 1e6:g} MB.")
        if more := self._file.read(min(max(_PIECE, held), self._longest_value + 1 - held)):
            self._text, self._at = self._text[self._at :] + more, 0
        return bool(more)
