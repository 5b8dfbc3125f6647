from collections.abc import Mapping
from typing import Any

from django import forms

from analyses.common.forms import NumberField, ServiceForm, TextField
from analyses.core.errors import Problem
from analyses.core.table.adjustments import MAX_ADJUSTMENTS

_KEYS = ("name", "on", "factor", "exponent", "reason")
_ROWS = range(MAX_ADJUSTMENTS)
_BLANK_ROWS = 2
_ACTS_ON = {
    "load-strength": {"strength": "Strength", "load": "Load"},
    "life": {"life": "Life", "required_life": "Required life", "load": "Load, with k", "strength": "Strength, with k"},
}

Entry = dict[str, Any]


def _adjustments_in(stored: Mapping[str, Any]) -> list[Entry]:
    return list((stored.get("target") or {}).get("adjustments", []))


def _merged(opened: list[Entry], mine: list[Entry], theirs: list[Entry]) -> list[Entry]:
    """A colleague's list, with what this user changed. Entries are known by their names."""
    before, typed, merged = ({each["name"]: each for each in entries} for entries in (opened, mine, theirs))
    for name, entry in typed.items():
        if changed := {key: value for key, value in entry.items() if value != before.get(name, {}).get(key, ...)}:
            merged[name] = {**merged.get(name, entry), **changed}
    return [entry for name, entry in merged.items() if name in typed or name not in before]


class AdjustmentsForm(ServiceForm):
    """The adjustments of a table's nominal values: a row for each, then a few blank ones."""

    def __init__(self, data: Any, *, stored: Mapping[str, Any]) -> None:
        super().__init__(data, stored=stored)
        self.target_type = stored["target"]["type"]
        choices = [("", "Choose"), *_ACTS_ON[self.target_type].items()]
        for row in _ROWS:
            self.fields[f"name_{row}"] = TextField(label="Adjustment")
            self.fields[f"on_{row}"] = forms.ChoiceField(label="Acts on", choices=choices, required=False)
            self.fields[f"factor_{row}"] = NumberField(label="Factor")
            if self.target_type == "life":
                self.fields[f"exponent_{row}"] = NumberField(label="S-N exponent k")
            self.fields[f"reason_{row}"] = TextField(label="Reason", rows=2)

    def rows(self) -> list[list[forms.BoundField]]:
        rows = [[self[f"{key}_{row}"] for key in _KEYS if f"{key}_{row}" in self.fields] for row in _ROWS]
        used = max((number for number, row in enumerate(rows, 1) if any(each.value() for each in row)), default=0)
        return rows[: used + _BLANK_ROWS]

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return {f"{key}_{row}": each[key] for row, each in enumerate(_adjustments_in(stored)) for key in _KEYS}

    def _filled(self) -> dict[int, Entry]:
        rows = {row: {key: self.cleaned_data.get(f"{key}_{row}") for key in _KEYS} for row in _ROWS}
        return {row: entry for row, entry in rows.items() if entry["name"] or entry["factor"] is not None}

    def clean(self) -> dict[str, Any]:
        for row, entry in self._filled().items():
            for key in ("name", "on", "factor", "reason"):
                if entry[key] in ("", None) and f"{key}_{row}" not in self.errors:
                    self.add_error(f"{key}_{row}", "An adjustment needs this.")
        return super().clean()

    def values(self) -> dict[str, Any]:
        return {"target": {"adjustments": list(self._filled().values())}}

    def catch_up(self, current: Mapping[str, Any]) -> list[str]:
        """Rows shift when one is removed, so they are merged by name and not by place."""
        opened = _adjustments_in(self.seen)
        self.seen.update(current)
        merged = _merged(opened, list(self._filled().values()), _adjustments_in(self.seen))
        shown = self.initial_from({"target": {"adjustments": merged}})
        typed: Any = self.data
        self.data = data = typed.copy()
        for name, field in self.fields.items():
            data[name] = field.prepare_value(shown.get(name)) or ""
        return [name for name in self.fields if shown.get(name) and shown[name] != self.cleaned_data.get(name)]

    def field_for(self, problem: Problem) -> str | None:
        match problem.path:
            case (*_, "adjustments", int(position), str(key)):
                name = f"{key}_{list(self._filled())[position]}"
                return name if name in self.fields else None
        return None
