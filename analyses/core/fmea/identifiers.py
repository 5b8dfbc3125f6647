"""The IDs that a worksheet gives to rows that come without one."""

import re
from collections.abc import Iterable, Iterator
from itertools import count

_PREFIXES = {"fmea": "FM", "risk_register": "R"}
_GIVEN = re.compile(r"(?:FM|R)-([0-9]{1,9})", re.IGNORECASE)


def is_given(identifier: str) -> bool:
    return bool(_GIVEN.fullmatch(identifier))


def fresh_identifiers(layout: str, used: Iterable[str]) -> Iterator[str]:
    """They count on from the highest that was ever used, so a gap stays a gap.

    >>> next(fresh_identifiers("fmea", ["FM-1", "P-40", "FM-7"]))
    'FM-8'
    """
    highest = max((int(found[1]) for each in used if (found := _GIVEN.fullmatch(each))), default=0)
    return (f"{_PREFIXES[layout]}-{number}" for number in count(highest + 1))
