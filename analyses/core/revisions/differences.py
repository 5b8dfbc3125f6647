"""The differences between two revisions."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, Literal

from analyses.core.outcomes import Outcome
from analyses.core.revisions.frozen import Frozen, FrozenStudy, as_text, hash_of

_MOST_ITEMS_SHOWN = 12


class Difference(Outcome):
    place: str
    old: Any
    new: Any


class StudyDifferences(Outcome):
    title: str
    action: Literal["added", "removed", "changed"]
    results: list[Difference]
    inputs: list[Difference]


def _named(items: list[Any]) -> dict[str, Any] | None:
    """Rows by their names, so that one that is moved or added does not shift the others."""
    if not all(isinstance(item, dict) and ("name" in item or "between" in item) for item in items):
        return None
    names = [item.get("name") or " with ".join(item.get("between", ())) for item in items]
    if len(set(names)) < len(names):
        names = [
            f"{item.get('group', '')} / {name}" if names.count(name) > 1 else name
            for item, name in zip(items, names, strict=True)
        ]
    return dict(zip(names, items, strict=True)) if len(set(names)) == len(names) else None


def _list_differences(old: list[Any], new: list[Any], place: tuple[str, ...]) -> Iterator[Difference]:
    before, after = _named(old), _named(new)
    if before is not None and after is not None:
        yield from _differences(before, after, place)
    elif len(old) == len(new) and sum(a != b for a, b in zip(old, new, strict=True)) <= _MOST_ITEMS_SHOWN:
        for number, (first, second) in enumerate(zip(old, new, strict=True), 1):
            yield from _differences(first, second, (*place, f"{number}"))
    else:
        shown = [
            each if len(each) <= _MOST_ITEMS_SHOWN else f"{len(each):,} values, SHA-256 {hash_of(as_text(each))[:8]}…"
            for each in (old, new)
        ]
        yield Difference(place=" › ".join(place), old=shown[0], new=shown[1])


def _differences(old: Any, new: Any, place: tuple[str, ...] = ()) -> Iterator[Difference]:
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**old, **new}:
            yield from _differences(old.get(key), new.get(key), (*place, key))
    elif isinstance(old, list) and isinstance(new, list):
        yield from _list_differences(old, new, place)
    else:
        yield Difference(place=" › ".join(place), old=old, new=new)


def _paired(
    old: Sequence[FrozenStudy], new: Sequence[FrozenStudy], *, ids_hold: bool
) -> list[tuple[FrozenStudy | None, FrozenStudy | None]]:
    """Ids differ once a project is restored from an archive. A table pairs with the one it was promoted to."""
    keys: list[Callable[[FrozenStudy], object]] = [lambda each: each.id] if ids_hold else []
    keys += [lambda each: each.title, lambda each: (each.kind, each.concept, each.name)]
    left, partners = list(old), dict[int, FrozenStudy]()
    for key in keys:
        for position, study in enumerate(new):
            if position not in partners and (found := next((each for each in left if key(each) == key(study)), None)):
                partners[position] = left.pop(left.index(found))
    return [
        *((partners.get(position), study) for position, study in enumerate(new)),
        *((study, None) for study in left),
    ]


def _results(study: FrozenStudy | None) -> dict[str, str]:
    if study is None:
        return {}
    return {
        "Verdict": study.verdict.sentence,
        **dict(study.figures),
        **({"Warnings": " ".join(study.warnings)} if study.warnings else {}),
    }


def compare_revisions(old: Frozen, new: Frozen) -> list[StudyDifferences]:
    """The studies that differ."""
    found = []
    for before, after in _paired(old.studies, new.studies, ids_hold=old.project == new.project):
        inputs = [
            {"concept": each.concept, **each.inputs, "evidence": each.rests_on} for each in (before, after) if each
        ]
        differences = StudyDifferences(
            title=next(each.title for each in (after, before) if each),
            action="changed" if before and after else "added" if after else "removed",
            results=list(_differences(_results(before), _results(after))),
            inputs=list(_differences(inputs[0], inputs[-1])),
        )
        found += [differences] if differences.results or differences.inputs else []
    return found
