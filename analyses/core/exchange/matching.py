"""Which row of a file is which stored row: by ID, and else by what it says."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, Protocol

from analyses.core.exchange.differences import ImportChange

Row = Mapping[str, Any]


class Merged(Protocol):
    """What importing a file over a study would do."""

    @property
    def document(self) -> Any: ...

    @property
    def differences(self) -> list[ImportChange]: ...


def label_of_row(row: Row) -> str:
    return f"{row['identifier']}: {row['name']}" if row.get("identifier") else str(row["name"])


def _by_key(rows: Sequence[Row], key: tuple[str, ...], taken: set[int]) -> dict[tuple[Any, ...], list[int]]:
    found = defaultdict(list)
    for at, row in enumerate(rows):
        if at not in taken and (row["identifier"] or "identifier" not in key):
            found[tuple(row[name] for name in key)].append(at)
    return found


def are_only_counted(rows: Sequence[Row]) -> bool:
    identifiers = list(dict.fromkeys(row["identifier"] for row in rows))
    return identifiers == [str(number) for number in range(1, len(identifiers) + 1)]


def match_rows(stored: Sequence[Row], incoming: Sequence[Row], keys: Sequence[tuple[str, ...]]) -> dict[int, int]:
    """Position in the file → stored position. `keys` name what tells rows apart, the fullest first.

    Rows with different IDs never match, unless the file's IDs only count its rows, and so shift with each new one.
    """
    matches: dict[int, int] = {}
    only_counts = are_only_counted(incoming)

    def match(key: tuple[str, ...], *, in_order: bool = False) -> None:
        free = _by_key(stored, key, set(matches.values()))
        for value, new in _by_key(incoming, key, set(matches)).items():
            old = free[value]
            for index, at in zip(new, old, strict=False) if in_order or len(new) == len(old) == 1 else ():
                if only_counts or len({incoming[index]["identifier"], stored[at]["identifier"]} - {""}) < 2:
                    matches[index] = at

    if only_counts:
        match(keys[0], in_order=True)
    match(("identifier", *keys[0]), in_order=True)
    for key in [*keys[1:], ()]:
        match(("identifier", *key))
    match(keys[0], in_order=True)
    for key in keys[1:]:
        match(key)
    return matches
