"""What importing a file over a worksheet would do. The file changes only what it has a column for."""

from dataclasses import dataclass
from typing import Any

from analyses.core.errors import Refused
from analyses.core.exchange.differences import ImportChange
from analyses.core.exchange.matching import are_only_counted, label_of_row, match_rows
from analyses.core.exchange.reading import Reading
from analyses.core.fmea.document import RATING_FIELDS, SCALE_FIELDS, FailureMode, WorksheetDocument
from analyses.core.fmea.identifiers import is_given
from analyses.core.validation import validate


@dataclass(frozen=True)
class WorksheetMerge:
    document: WorksheetDocument
    header: dict[str, Any]
    updated: dict[int, dict[str, Any]]  # by position in the stored worksheet
    added: list[dict[str, Any]]
    removed: list[int]
    differences: list[ImportChange]


def _changes(old: dict[str, Any], new: dict[str, Any], keys: set[str], headings: list[str]) -> dict[str, Any]:
    changes = {key: new[key] for key in new if key in keys and new[key] != old[key]}
    own = {each: text for each in headings if (text := new["own"].get(each, "")) != old["own"].get(each, "")}
    return {**changes, "own": own} if own else changes


def _in_words(old: dict[str, Any], changes: dict[str, Any]) -> list[ImportChange]:
    cells = [(key.replace("_", " "), old[key], value) for key, value in changes.items() if key != "own"]
    cells += [(heading, old["own"].get(heading, ""), text) for heading, text in changes.get("own", {}).items()]
    return [ImportChange(label_of_row(old), "changed", *cell) for cell in cells]


def _as_matched(old: list[dict[str, Any]], new: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """The stored rows, without the IDs that would mislead a match.

    All do once a file's row numbers have shifted. Those that the worksheet gave do if the file has none such.
    """
    stored, in_file = ({row["name"]: row["identifier"] for row in rows} for rows in (old, new))
    if are_only_counted(new) and any(stored[name] != in_file[name] for name in stored.keys() & in_file.keys()):
        return [{**row, "identifier": ""} for row in old]
    if any(is_given(row["identifier"]) for row in new):
        return old
    return [{**row, "identifier": ""} if is_given(row["identifier"]) else row for row in old]


def _with_stable_ids(
    old: list[dict[str, Any]], new: list[dict[str, Any]], matches: dict[int, int]
) -> list[dict[str, Any]]:
    """A blank in the file clears no ID, and numbers that only count its rows shift none."""
    only_counts, taken = are_only_counted(new), {row["identifier"] for row in old}

    def identifier(index: int, in_file: str) -> str:
        stored: str = old[matches[index]]["identifier"] if index in matches else ""
        if only_counts:
            return stored or ("" if in_file in taken else in_file)
        return in_file or stored

    return [{**row, "identifier": identifier(index, row["identifier"])} for index, row in enumerate(new)]


def merge_into_worksheet(stored: WorksheetDocument, reading: Reading, *, remove_missing: bool) -> WorksheetMerge:
    incoming: WorksheetDocument = reading.document
    before, given = stored.model_dump(mode="json"), incoming.model_dump(mode="json")
    old, new = before["failure_modes"], given["failure_modes"]
    keys = reading.row_keys if reading.columns else FailureMode.model_fields.keys() - {"own"}
    if incoming.scale < stored.scale and any(row[name] for row in new for name in RATING_FIELDS):
        message = f"The file rates from 1 to {incoming.scale}, and this worksheet from 1 to {stored.scale}."
        raise Refused.because(f"{message} Import it under a concept instead.")

    telling = [("item", "name", "cause"), ("item", "name"), ("name",)]
    matches = match_rows(_as_matched(old, new), new, [tuple(name for name in key if name in keys) for key in telling])
    new = _with_stable_ids(old, new, matches)
    changes = {at: _changes(old[at], new[index], keys, incoming.own_columns) for index, at in matches.items()}
    updated = {at: changed for at, changed in sorted(changes.items()) if changed}
    added = [row for index, row in enumerate(new) if index not in matches]
    removed = [at for at in range(len(old)) if remove_missing and at not in changes]
    kept = [
        {**row, **updated.get(at, {}), "own": {**row["own"], **updated.get(at, {}).get("own", {})}}
        for at, row in enumerate(old)
        if at in changes or not remove_missing
    ]
    wanted: dict[str, Any] = {
        key: given[key] for key in ("name", "description", *SCALE_FIELDS) if key in reading.header_keys
    }
    wanted["own_columns"] = list(dict.fromkeys([*stored.own_columns, *incoming.own_columns]))
    header = {key: value for key, value in wanted.items() if value != before[key]}
    document = validate(WorksheetDocument, {**before, **header, "failure_modes": [*kept, *added]})

    differences = [
        *(
            ImportChange("The worksheet", "changed", key.replace("_", " "), before[key], value)
            for key, value in header.items()
        ),
        *(each for at, changed in updated.items() for each in _in_words(old[at], changed)),
        *(
            ImportChange(label_of_row(row), "added", new={key: row[key] for key in row if row[key] and key != "name"})
            for row in added
        ),
        *(ImportChange(label_of_row(old[at]), "removed") for at in removed),
    ]
    return WorksheetMerge(document, header, updated, added, removed, differences)
