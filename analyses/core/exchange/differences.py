"""What importing a file over a table would do. The file changes only what it has something to say about."""

import math
from collections import Counter
from dataclasses import dataclass
from typing import Any

from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.exchange.reading import Reading
from analyses.core.table.document import Source, TableDocument, source_labels
from analyses.core.table.evaluation import size_and_t
from analyses.core.validation import validate

_ROUNDING_ON_SAVING = 1e-13  # spreadsheet programs keep 15 digits


@dataclass(frozen=True)
class ImportChange:
    subject: str
    action: str  # added, removed or changed
    field: str = ""
    old: Any = None
    new: Any = None


@dataclass(frozen=True)
class Merge:
    document: TableDocument
    header: dict[str, Any]
    updated: dict[int, dict[str, Any]]  # by position in the stored table
    added: list[dict[str, Any]]
    removed: list[int]
    differences: list[ImportChange]


def _matches(stored: TableDocument, incoming: TableDocument, *, has_groups: bool) -> dict[int, int]:
    """Position in the file → position in the table: by group and name, or else by a name that each has only once."""
    exact = {(source.group, source.name): position for position, source in enumerate(stored.sources)}
    by_name = {source.name: position for position, source in enumerate(stored.sources)}
    here, there = (Counter(source.name for source in document.sources) for document in (stored, incoming))
    matches = {}
    for index, source in enumerate(incoming.sources):
        if here[source.name] == there[source.name] == 1:
            matches[index] = by_name[source.name]
        elif (source.group, source.name) in exact:
            matches[index] = exact[source.group, source.name]
        elif here[source.name] > 1 and not has_groups:
            raise Refused.because(
                f"The table has several sources called “{source.name}”. Give the file a column for the group."
            )
    return matches


def _renamed(stored: TableDocument, reading: Reading, matches: dict[int, int]) -> dict[int, int]:
    """Further matches, by the numbers of an export. Those hold only while the table's rows have stayed in place."""
    positions = {index: number - 1 for index, number in enumerate(reading.own_numbers) if number > 0}
    checks = [positions[index] == position for index, position in matches.items() if index in positions]
    if not all(checks) or not (checks or reading.document.name == stored.name):
        return {}
    free = set(range(len(stored.sources))) - set(matches.values())
    claims = {index: position for index, position in positions.items() if index not in matches and position in free}
    rivals = Counter(claims.values())
    return {index: position for index, position in claims.items() if rivals[position] == 1}


def _is_same(old: Any, new: Any) -> bool:
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(_is_same(old[key], new[key]) for key in old)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_is_same, old, new))
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=_ROUNDING_ON_SAVING)
    return bool(old == new)


def _in_unit_of(old: Source, new: Source) -> Source:
    """A sensitivity that stays is per the unit that the table has."""
    if not (old.unit and new.unit and isinstance(new.size, float)):
        return new
    try:
        return new.model_copy(update={"size": new.size * units.factor(new.unit, old.unit), "unit": old.unit})
    except Refused as refusal:
        raise Refused.because(f"{quote(new.name)}: {refusal} Give its sensitivity too.") from None


def _changes(old: Source, new: Source, keys: set[str]) -> dict[str, Any]:
    if "sensitivity" not in keys and old.sensitivity is not None:
        new = _in_unit_of(old, new)
    before, after = old.model_dump(mode="json"), new.model_dump(mode="json")
    changes = {key: after[key] for key in after if key in keys and not _is_same(before[key], after[key])}
    if old.variable and "variable" not in keys:
        # A plain sheet can only repeat what the formula gives, or be refused for a size of its own.
        changes.pop("sensitivity", None)
        changes.pop("shape", None)
        if new.size is None or math.isclose(size_and_t(old)[0] or 0, size_and_t(new)[0] or 0, rel_tol=1e-3):
            changes.pop("size", None)
    (old_size, old_t), (new_size, new_t) = size_and_t(old), size_and_t(new)
    # A plain number that a method already gives is no reason to drop the method.
    if (
        isinstance(new.size, float)
        and isinstance(before["size"], dict)
        and math.isclose(old_size or 0, new_size or 0, rel_tol=1e-9)
    ):
        changes.pop("size", None)
        changes.pop("t", None)
        if "t" in keys and not math.isclose(old_t, new_t, rel_tol=1e-9):
            changes["t"] = new_t
    return changes


def _with_stored_digits(
    correlations: list[dict[str, Any]], stored: TableDocument, labels: dict[int, str]
) -> list[dict[str, Any]]:
    before = {(labels.get(pair.first), labels.get(pair.second)): pair.rho for pair in stored.pairs()}
    return [
        {**each, "rho": rho} if _is_same(rho := before.get(tuple(each["between"])), each["rho"]) else each
        for each in correlations
    ]


def _with_what_is_unsaid(stored: TableDocument, incoming: TableDocument) -> dict[str, Any]:
    """The file's values. A file that is silent on the code check, adjustments or their rationale removes none."""
    before, given = stored.model_dump(mode="json"), incoming.model_dump(mode="json")
    if "code" not in incoming.requirement.model_fields_set:
        given["requirement"]["code"] = before["requirement"]["code"]
    if stored.target and incoming.target and stored.target.type == incoming.target.type:
        unsaid = {"rationale", "adjustments"} - incoming.target.model_fields_set
        given["target"] |= {key: value for key, value in before["target"].items() if key in unsaid}
    return given


def merge_into(stored: TableDocument, reading: Reading, *, remove_missing: bool) -> Merge:
    incoming: TableDocument = reading.document
    before, given = stored.model_dump(mode="json"), _with_what_is_unsaid(stored, incoming)
    matches = _matches(stored, incoming, has_groups="group" in reading.row_keys)
    matches |= _renamed(stored, reading, matches)
    keys = reading.row_keys | {"name"}
    changes = {at: _changes(stored.sources[at], incoming.sources[index], keys) for index, at in matches.items()}
    updated = {position: changed for position, changed in sorted(changes.items()) if changed}
    added = [source for index, source in enumerate(given["sources"]) if index not in matches]
    removed = [position for position in range(len(stored.sources)) if remove_missing and position not in changes]
    kept = {
        at: {**source, **updated.get(at, {})}
        for at, source in enumerate(before["sources"])
        if at in changes or not remove_missing
    }
    sources = [*kept.values(), *added]

    labels = source_labels([(source["group"], source["name"]) for source in sources])
    relabelled = dict(zip(kept, labels, strict=False))
    if "correlations" in reading.header_keys:
        added_labels = iter(labels[len(kept) :])
        names = [
            relabelled[matches[index]] if index in matches else next(added_labels)
            for index in range(len(incoming.sources))
        ]
        correlations = [
            {"between": [names[pair.first], names[pair.second]], "rho": pair.rho} for pair in incoming.pairs()
        ]
    else:
        pairs = [pair for pair in stored.pairs() if pair.first in kept and pair.second in kept]
        correlations = [
            {"between": [relabelled[pair.first], relabelled[pair.second]], "rho": pair.rho} for pair in pairs
        ]
    correlations = _with_stored_digits(correlations, stored, relabelled)
    header_keys = sorted(reading.header_keys - {"level", "correlations"})
    header = {key: given[key] for key in header_keys if not _is_same(before[key], given[key])}
    document = validate(TableDocument, {**before, **header, "sources": sources, "correlations": correlations})

    old_labels = stored.labels()
    differences = [
        *(ImportChange("The table", "changed", key, before[key], value) for key, value in header.items()),
        *(
            [ImportChange("The table", "changed", "correlations", before["correlations"], correlations)]
            if correlations != before["correlations"]
            else []
        ),
        *(
            ImportChange(old_labels[at], "changed", key, before["sources"][at][key], value)
            for at, changed in updated.items()
            for key, value in changed.items()
        ),
        *(
            ImportChange(source["name"], "added", new={key: value for key, value in source.items() if key != "name"})
            for source in added
        ),
        *(ImportChange(old_labels[position], "removed") for position in removed),
    ]
    return Merge(document, header, updated, added, removed, differences)
