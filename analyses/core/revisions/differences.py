"""The differences between two revisions."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, Literal

from analyses.core.outcomes import Outcome
from analyses.core.revisions.frozen import Frozen, FrozenStudy, as_text, hash_of
from analyses.core.revisions.rows import FormerNames, labels_of, partners_of

WHOLE_PROJECT = "The whole project"  # as a revision's scope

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


def _row_differences(
    old: list[Any], new: list[Any], place: tuple[str, ...], former_names: FormerNames
) -> Iterator[Difference]:
    before, after = labels_of(old) or [], labels_of(new) or []
    partners = partners_of(old, new, former_names)
    successors = {earlier: later for later, earlier in partners.items()}
    for at, row in enumerate(old):
        label, later = (after[successors[at]], new[successors[at]]) if at in successors else (before[at], None)
        yield from _differences(row, later, (*place, label), former_names)
    for at in (at for at in range(len(new)) if at not in partners):
        yield from _differences(None, new[at], (*place, after[at]))


def _list_differences(
    old: list[Any], new: list[Any], place: tuple[str, ...], former_names: FormerNames
) -> Iterator[Difference]:
    if labels_of(old) is not None and labels_of(new) is not None:
        yield from _row_differences(old, new, place, former_names)
    elif len(old) == len(new) and sum(a != b for a, b in zip(old, new, strict=True)) <= _MOST_ITEMS_SHOWN:
        for number, (first, second) in enumerate(zip(old, new, strict=True), 1):
            yield from _differences(first, second, (*place, f"{number}"), former_names)
    else:
        shown = [
            each if len(each) <= _MOST_ITEMS_SHOWN else f"{len(each):,} values, SHA-256 {hash_of(as_text(each))[:8]}…"
            for each in (old, new)
        ]
        yield Difference(place=" › ".join(place), old=shown[0], new=shown[1])


def _differences(
    old: Any, new: Any, place: tuple[str, ...] = (), former_names: FormerNames = ()
) -> Iterator[Difference]:
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        # A field that a later version added has not changed while it is blank.
        for key in (key for key in {**old, **new} if key in old or new[key] not in ("", [], {})):
            yield from _differences(old.get(key), new.get(key), (*place, key), former_names)
    elif isinstance(old, list) and isinstance(new, list):
        yield from _list_differences(old, new, place, former_names)
    else:
        yield Difference(place=" › ".join(place), old=old, new=new)


def _inputs(study: FrozenStudy) -> dict[str, Any]:
    return {"concept": study.concept, **study.inputs, "evidence": study.rests_on, "library": study.library}


def _input_differences(before: FrozenStudy, after: FrozenStudy, former_names: FormerNames) -> list[Difference]:
    """Correlations and evidence name a source by its label, so they follow a renamed one and have not changed."""
    old, new = _inputs(before), _inputs(after)
    sources = old.get("sources") or [], new.get("sources") or []
    was, now = (labels_of(each) or [] for each in sources)
    renamed = {was[earlier]: now[later] for later, earlier in partners_of(*sources, former_names).items()}
    old["evidence"] = {renamed.get(label, label): name for label, name in before.rests_on.items()}
    old["library"] = {renamed.get(label, label): entry for label, entry in before.library.items()}
    if pairs := old.get("correlations"):
        old["correlations"] = [
            {**each, "between": [renamed.get(one, one) for one in each["between"]]} for each in pairs
        ]
    return list(_differences(old, new, (), former_names))


def _paired(
    old: Sequence[FrozenStudy], new: Sequence[FrozenStudy], *, ids_hold: bool
) -> list[tuple[FrozenStudy | None, FrozenStudy | None]]:
    """Ids differ once a project is restored from an archive. A table pairs with the one it was promoted to."""
    keys: list[Callable[[FrozenStudy], object]] = [lambda each: (each.kind, each.id)] if ids_hold else []
    keys += [
        lambda each: (each.title, each.inputs),
        lambda each: (each.title, each.inputs.get("target_variable")),
        lambda each: (each.kind, each.concept, each.name, each.inputs.get("target_variable")),
    ]
    left, partners = list(old), dict[int, FrozenStudy]()

    def pair(key: Callable[[FrozenStudy], object], *, if_unique: bool = False) -> None:
        wanted, offered = [key(each) for each in new], [key(each) for each in old]
        for position, own in enumerate(wanted):
            if position in partners or (if_unique and (wanted.count(own), offered.count(own)) != (1, 1)):
                continue
            if found := next((each for each in left if key(each) == own), None):
                partners[position] = left.pop(left.index(found))

    for key in keys:
        pair(key)
    if not ids_hold:
        pair(lambda each: each.title, if_unique=True)
    return [
        *((partners.get(position), study) for position, study in enumerate(new)),
        *((study, None) for study in left),
    ]


def _results(study: FrozenStudy | None) -> dict[str, str]:
    if study is None:
        return {}
    return {
        "Verdict": study.sentence_for_api,
        **dict(study.figures),
        **{f"Verification of {row}": verdict for row, verdict in study.verified_by.items()},
        **({"Warnings": " ".join(study.warnings)} if study.warnings else {}),
    }


def _by_scope(old: Frozen, new: Frozen) -> tuple[list[tuple[FrozenStudy | None, FrozenStudy | None]], list[str]]:
    """What can be compared, and the titles of what cannot: a revision says nothing of what it does not cover."""
    pairs = _paired(old.studies, new.studies, ids_hold=old.project == new.project)
    covers_all = old.scope == WHOLE_PROJECT, new.scope == WHOLE_PROJECT
    # One of a single study lists that study first, and then what it rests on.
    if not any(covers_all) and (not old.studies or not new.studies or pairs[0][0] is old.studies[0]):
        return pairs, []
    known = [(before or covers_all[0]) and (after or covers_all[1]) for before, after in pairs]
    outside = [
        each.title for pair, is_known in zip(pairs, known, strict=True) for each in pair if each and not is_known
    ]
    return [pair for pair, is_known in zip(pairs, known, strict=True) if is_known], outside


def not_compared(old: Frozen, new: Frozen) -> list[str]:
    """The titles of the studies that only one of the two covers."""
    return _by_scope(old, new)[1]


def compare_revisions(old: Frozen, new: Frozen, former_names: FormerNames = ()) -> list[StudyDifferences]:
    """The studies that differ. Without `former_names`, a renamed row is known only if nothing else in it changed."""
    found = []
    for before, after in _by_scope(old, new)[0]:
        differences = StudyDifferences(
            title=next(each.title for each in (after, before) if each),
            action="changed" if before and after else "added" if after else "removed",
            results=list(_differences(_results(before), _results(after))),
            inputs=_input_differences(before, after, former_names) if before and after else [],
        )
        found += [differences] if differences.results or differences.inputs else []
    return found


def composition_differences(old: Frozen, new: Frozen) -> list[str]:
    """A chapter is only said to differ, since it can be long."""
    before, after = old.composition, new.composition

    def change(label: str) -> str:
        if label.startswith("Chapter"):
            return "changed" if label in before and label in after else "added" if label in after else "removed"
        return f"from {before.get(label, 'the default')} to {after.get(label, 'the default')}"

    return [f"{label}: {change(label)}." for label in {**before, **after} if before.get(label) != after.get(label)]
