"""Which row of an earlier list is which row of a later one. A revision holds no ids for them."""

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Sequence
from typing import Any

from analyses.core.revisions.frozen import as_text

Row = dict[str, Any]
FormerNames = Sequence[Collection[str]]  # for each thing that has been renamed, all the names that it has had

_QUALIFIERS = ("group", "item", "cause")


def labels_of(rows: list[Any]) -> list[str] | None:
    """Their names, with as much before them as it takes to tell them apart. None if they have no names."""
    if not all(isinstance(row, dict) and ("name" in row or "between" in row) for row in rows):
        return None
    labels = [row.get("name") or " with ".join(row.get("between", ())) for row in rows]
    for key in _QUALIFIERS:
        uses = Counter(labels)
        labels = [
            f"{row[key]} / {label}" if uses[label] > 1 and row.get(key) else label
            for row, label in zip(rows, labels, strict=True)
        ]
    return labels


def partners_of(old: list[Row], new: list[Row], former_names: FormerNames) -> dict[int, int]:
    """Position in the new list → position in the old one."""
    partners = _untouched(old, new)

    def match(key: Callable[[Row], Hashable], rows: tuple[list[int], list[int]]) -> None:
        """Only where one row on each side has the key. None is no key."""
        before, after = ([key(side[at]) for at in left] for side, left in zip((old, new), rows, strict=True))
        positions, uses = dict(zip(before, rows[0], strict=True)), (Counter(before), Counter(after))
        for at, found in zip(rows[1], after, strict=True):
            if found is not None and uses[0][found] == uses[1][found] == 1:
                partners[at] = positions[found]

    keys: list[Callable[[Row], Hashable]] = [
        lambda row: (_name(row), *(row.get(key) for key in _QUALIFIERS)),
        lambda row: row.get("identifier") or None if "severity" in row else None,  # a failure mode keeps its ID
        lambda row: (_name(row), row.get("item")),
        _name,
        *(_among(names) for names in former_names),
        lambda row: as_text({**row, "name": None}) if "name" in row else None,
    ]
    for key in keys:
        left = (
            sorted(set(range(len(old))) - set(partners.values())),
            [at for at in range(len(new)) if at not in partners],
        )
        if not all(left):
            break
        match(key, left)
    return partners


def _untouched(old: list[Row], new: list[Row]) -> dict[int, int]:
    waiting: dict[str, list[int]] = {}
    for at, row in enumerate(old):
        waiting.setdefault(repr(row), []).append(at)
    return {at: found.pop(0) for at, row in enumerate(new) if (found := waiting.get(repr(row)))}


def _name(row: Row) -> Hashable:
    return row.get("name") or frozenset(row.get("between", ()))


def _among(names: Collection[str]) -> Callable[[Row], Hashable]:
    return lambda row: row.get("name") in names or None
