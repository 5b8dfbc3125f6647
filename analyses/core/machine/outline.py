"""A structure as people type it: an indented list, in which a class marks each limit state."""

import re
from dataclasses import dataclass
from typing import cast

from analyses.core.errors import Refused, quote
from analyses.core.machine.document import MAX_ITEMS, MAX_LIMIT_STATES, LimitClass

_CLASS = "ULS|FLS|SLS|ALS"
_LIMIT_STATE = re.compile(rf"({_CLASS})(?:\s*[:\t]\s*(.*))?|(.*?)\s*[(\[]({_CLASS})[)\]]", re.IGNORECASE)
_USUAL_NAMES = {"ULS": "Ultimate", "FLS": "Fatigue", "SLS": "Serviceability", "ALS": "Accident"}


@dataclass(frozen=True)
class Branch:
    path: tuple[str, ...]  # of items, from the top
    limit_state: str = ""
    limit_class: LimitClass = "ULS"


def read_outline(text: str) -> list[Branch]:
    """A limit state belongs to the last item that is indented less, or else to the last one that is as much.

    >>> [(each.path, each.limit_state) for each in read_outline("Mooring\\n  Line\\n    FLS: Wear\\nHull / Hatch")]
    [(('Mooring',), ''), (('Mooring', 'Line'), ''), (('Mooring', 'Line'), 'Wear'), (('Hull', 'Hatch'), '')]
    """
    lines = [(number, line.replace("\xa0", " ")) for number, line in enumerate(text.splitlines(), 1) if line.strip()]
    if len(lines) > MAX_ITEMS + MAX_LIMIT_STATES:
        raise Refused.because(f"A structure has at most {MAX_ITEMS:,} items and {MAX_LIMIT_STATES:,} limit states.")
    branches, open_items = [], list[tuple[int, tuple[str, ...]]]()
    for number, line in lines:
        indent, words = len(line.expandtabs(4)) - len(line.expandtabs(4).lstrip()), line.strip().lstrip("-*• ")
        above = [each for each in open_items if each[0] < indent]
        if marked := _LIMIT_STATE.fullmatch(words):
            if not (owners := above or [each for each in open_items if each[0] == indent]):
                raise Refused.because(f"Line {number}: the limit state {quote(words)} has no item above it.")
            kind = (marked[1] or marked[4]).upper()
            branches.append(Branch(owners[-1][1], marked[2] or marked[3] or _USUAL_NAMES[kind], cast(LimitClass, kind)))
        elif steps := path_in(words):
            path = (*(above[-1][1] if above else ()), *steps)
            open_items = [*above, (indent, path)]
            branches.append(Branch(path))
    return branches


def path_in(text: str) -> tuple[str, ...]:
    """A slash parts names only with a space beside it, since "AC/DC converter" is one."""
    return tuple(step.strip() for step in re.split(r"\s/|/\s|\t", text) if step.strip())
