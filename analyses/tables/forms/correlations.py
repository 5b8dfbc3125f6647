from collections.abc import Mapping, Sequence
from itertools import count, takewhile
from typing import Any

from django import forms

from analyses.common.forms import NumberField, ServiceForm, TextField
from analyses.core.errors import Problem
from analyses.core.table.correlations import MAX_CORRELATIONS
from analyses.tables.models import Source

_BLANK_ROWS = 3


class CorrelationsForm(ServiceForm):
    """A row for each stored pair, then a few blank ones. Only those offer the list of sources, which can be long."""

    def __init__(self, data: Any, *, stored: Mapping[str, Any], labels: Sequence[str]) -> None:
        super().__init__(data, stored=stored)
        if data is None:
            self.row_count = len(stored["correlations"]) + _BLANK_ROWS
        else:
            sent = takewhile(lambda row: f"rho_{row}" in data and row < MAX_CORRELATIONS + _BLANK_ROWS, count())
            self.row_count = len(list(sent))
        choices = [("", "Choose a source"), *((label, label) for label in labels)]
        for row in range(self.row_count):
            is_blank = row >= self.row_count - _BLANK_ROWS
            for side in ("first", "second"):
                widget = forms.Select(choices=choices) if is_blank else forms.Textarea({"readonly": True, "rows": 1})
                self.fields[f"{side}_{row}"] = TextField(label=f"{side.capitalize()} source", widget=widget)
            self.fields[f"rho_{row}"] = NumberField(label="ρ")
        self._filled_rows: list[int] = []

    def rows(self) -> list[list[forms.BoundField]]:
        return [[self[f"{name}_{row}"] for name in ("first", "second", "rho")] for row in range(self.row_count)]

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return {
            f"{name}_{row}": value
            for row, pair in enumerate(stored["correlations"])
            for name, value in zip(("first", "second", "rho"), (*pair["between"], pair["rho"]), strict=True)
        }

    def catch_up(self, current: Mapping[str, Any]) -> list[str]:
        """The rows stay as they are typed, since the service merges them pair by pair."""
        self.seen.update(current)
        return []

    def clean(self) -> dict[str, Any]:
        given = super().clean()
        for row in range(max(self.row_count - _BLANK_ROWS, 0), self.row_count):
            names = [f"{name}_{row}" for name in ("first", "second", "rho")]
            blank = [name for name in names if given.get(name, "refused") in ("", None)]
            for name in blank if len(blank) < len(names) else []:
                self.add_error(name, "A correlation needs two sources and ρ.")
        return given

    def values(self) -> dict[str, Any]:
        given = self.cleaned_data
        self._filled_rows = [row for row in range(self.row_count) if given[f"rho_{row}"] is not None]
        pairs = [
            {"between": [given[f"first_{row}"], given[f"second_{row}"]], "rho": given[f"rho_{row}"]}
            for row in self._filled_rows
        ]
        return {"correlations": pairs}

    def field_for(self, problem: Problem) -> str | None:
        match problem.path:
            case ("correlations", int(index), "between", int(side)):
                return f"{('first', 'second')[side]}_{self._filled_rows[index]}"
            case ("correlations", int(index), "rho"):
                return f"rho_{self._filled_rows[index]}"
        return None


class SignsForm(ServiceForm):
    def __init__(self, data: Any, *, sources: Sequence[Source], labels: Mapping[int, str]) -> None:
        super().__init__(data, stored={str(each.pk): -1 if (each.sensitivity or 0) < 0 else 1 for each in sources})
        for source in sources:
            self.fields[str(source.pk)] = forms.TypedChoiceField(
                label=labels[source.pk],
                choices=[(1, "More of it adds margin (c > 0)"), (-1, "More of it takes margin (c < 0)")],
                coerce=int,
                required=not self.seen or str(source.pk) in self.seen,  # else it was correlated meanwhile
                widget=forms.RadioSelect,
            )

    def signs(self) -> dict[int, int]:
        """Those that the user turned."""
        return {int(pk): sign for pk, sign in self.changes().items() if sign}
