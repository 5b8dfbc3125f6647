"""Sending an open page only those rows of a long table that it does not have.

The rows are dealt into bundles, and each bundle has a digest of all that its rows show. A page names the digests it
holds, and gets the bundles that differ. The server remembers nothing, so any process can answer, from any database.
"""

import hashlib
from base64 import urlsafe_b64encode
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol
from zlib import crc32

from django.conf import settings
from django.http import HttpRequest
from django.utils.html import format_html_join
from pydantic_core import to_json

HEADER = "X-Rows-Held"
# The digests then take under 4 kB, which proxies allow a header.
_BUNDLES = 200
_LONG_ROWS = 80


class Line(Protocol):
    """A row of the page's table."""

    @property
    def id(self) -> str:
        """Of its element."""

    @property
    def facts(self) -> Any:
        """Everything that its markup depends on, as data for JSON. What is left out here would stay out of date."""


@dataclass(frozen=True)
class Body:
    """For a `<tbody>`: its attributes, and the rows to write into it, each with the name of its bundle."""

    rows: list[tuple[str, Line]]
    attributes: str = ""
    is_long: bool = False  # the browser is then to skip the rows that are out of view


def _digest(facts: Any) -> str:
    return urlsafe_b64encode(hashlib.sha256(to_json(facts)).digest()[:9]).decode()


def whole_body(lines: Sequence[Line]) -> Body:
    """For a page that is always fetched whole."""
    return Body([("", line) for line in lines])


def patched_body(request: HttpRequest, lines: Sequence[Line], *, layout: Any, last_cells: Sequence[str] = ()) -> Body:
    """`layout` is what all rows depend on. `last_cells`, which any edit may change in every row, are sent as text."""
    ids = [line.id for line in lines]
    rows = [(str(crc32(id.encode()) % _BUNDLES), line) for id, line in zip(ids, lines, strict=True)]
    bundles = defaultdict(list)
    for id, (bundle, line) in zip(ids, rows, strict=True):
        bundles[bundle].append((id, line.facts))
    common = _digest([str(settings.VERSION), layout])
    digests = {bundle: _digest([common, facts]) for bundle, facts in bundles.items()} | {"order": _digest(ids)}
    attributes = {"holds": " ".join(f"{name}:{digest}" for name, digest in digests.items())}
    if HEADER in request.headers:
        held = dict(entry.partition(":")[::2] for entry in request.headers[HEADER].split())
        differing = {name for name, digest in digests.items() if held.get(name) != digest}
        rows = [(bundle, line) for bundle, line in rows if bundle in differing]
        attributes["patch"] = " ".join(ids) if "order" in differing else ""
        attributes["last-cells"] = "|".join(last_cells)
    return Body(rows, format_html_join("", ' data-{}="{}"', attributes.items()), len(lines) > _LONG_ROWS)
