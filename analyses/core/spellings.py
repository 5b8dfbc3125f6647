"""Names that were probably meant to be one."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable

from analyses.core.errors import quote
from analyses.core.formatting import listed


def spelled_alike(names: Iterable[str]) -> list[str]:
    """The first few sets of names that differ only in case, letter width or a closing full stop."""
    spellings = defaultdict(list)
    for name in names:
        spellings[unicodedata.normalize("NFKC", name).casefold().rstrip(". ")].append(name)
    return [listed([quote(name) for name in found]) for found in spellings.values() if len(found) > 1][:3]
