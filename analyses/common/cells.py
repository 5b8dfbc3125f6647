"""Cells that are edited in place: what a page needs to show one, and what it sends back."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest
from django.utils.html import format_html

from analyses.common.forms import read_seen
from analyses.common.preconditions import Precondition
from analyses.core.errors import Refused
from analyses.core.formatting import exact


@dataclass(frozen=True)
class Cell:
    shown: str
    full: str  # every digit, for editing
    seen: str  # as JSON; it comes back with an edit, to detect a conflict

    @classmethod
    def of(cls, value: Any, rounded: Callable[[float], str] = exact) -> "Cell":
        if isinstance(value, int | float):
            return cls(rounded(value), exact(value), json.dumps(value))
        return cls(value or "", value or "", json.dumps(value))

    def attributes(self) -> str:
        return format_html(
            'value="{}" data-full="{}" data-seen="{}" autocomplete="off"', self.shown, self.full, self.seen
        )


def read_cell(request: HttpRequest, readers: Mapping[str, Callable[[str], Any]]) -> tuple[str, Any, Precondition]:
    """The field, its new value, and what the user saw in it."""
    field, seen = request.POST.get("field", ""), read_seen(request.POST.get("seen", ""))
    if field not in readers or field not in seen:
        raise Refused.because("The page is out of date. Reload it.")
    return field, readers[field](request.POST.get("value", "")), Precondition(seen=seen)
