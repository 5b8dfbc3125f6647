"""Names that were probably meant to be one."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable

from analyses.core.errors import quote
from analyses.core.formatting import listed


def name_key(name: str) -> str:
    """Equal for names that differ only in case, letter width, spacing or a closing full stop.

    >>> name_key("Site / Seabed") == name_key("site/seabed.")
    True
    """
    words = " ".join(unicodedata.normalize("NFKC", name).casefold().split())
    return (re.sub(" ?/ ?", "/", words) if "/" in words else words).rstrip(". ")


def first_spellings(names: Iterable[str]) -> dict[str, str]:
    """For each name, the way in which it was first spelled."""
    first: dict[str, str] = {}
    return {name: first.setdefault(name_key(name), name) for name in names}


def spelled_alike(names: Iterable[str]) -> list[str]:
    """The first few sets of names that have one `name_key`."""
    spellings = defaultdict(list)
    for name in names:
        spellings[name_key(name)].append(name)
    return [listed([quote(name) for name in found]) for found in spellings.values() if len(found) > 1][:3]
