"""A drive train's components, and the library entries that give them their data."""

from collections.abc import Iterator, Mapping
from typing import Any

from django import forms

from analyses.common.forms import HourlyRateField, HoursField, NumberField, ServiceForm, TextField
from analyses.core.errors import Problem
from analyses.core.typed_numbers import parse_ratio
from faulttrees.core.drive.component_types import COMPONENT_TYPES, MODES, Mode, TypeName
from faulttrees.core.drive.document import FIGURES, DriveTrainDocument
from faulttrees.core.drive.tables import FIGURE_TITLES
from faulttrees.models import LibraryEntry

_OWN = "own"
_KEYS = [f"{figure}{ending}" for figure in FIGURES for ending in ("", "_sd")]
_FIELDS: dict[str, type[NumberField]] = {"rest": HourlyRateField, "action": HourlyRateField, "repair": HoursField}


class _RatioField(NumberField):
    def parse(self, text: str) -> float | None:
        return parse_ratio(text)


class FailureDataForm(ServiceForm):
    """A mean and a standard deviation for each figure of each mode."""

    modes: tuple[Mode, ...] = MODES

    def add_figures(self) -> None:
        for mode, key in ((mode, key) for mode in self.modes for key in _KEYS):
            what = "standard deviation" if key.endswith("_sd") else "mean"
            field = self.fields[f"{mode}_{key}"] = _FIELDS.get(key.removesuffix("_sd"), NumberField)()
            field.widget.attrs["aria-label"] = f"{mode.capitalize()}: {FIGURE_TITLES[key.removesuffix('_sd')]}, {what}"

    def mode_tables(self) -> Iterator[dict[str, Any]]:
        for mode in self.modes:
            rows = [(FIGURE_TITLES[each], [self[f"{mode}_{each}"], self[f"{mode}_{each}_sd"]]) for each in FIGURES]
            types = [name for name, traits in COMPONENT_TYPES.items() if mode in traits.modes]
            yield {"mode": mode, "rows": rows, "types": " ".join(types)}

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        figures = {f"{mode}_{key}": value or None for mode in MODES for key, value in (stored.get(mode) or {}).items()}
        return {**stored, **figures}

    def figures(self) -> dict[str, Any]:
        typed = {mode: {key: self.cleaned_data[f"{mode}_{key}"] for key in _KEYS} for mode in self.modes}
        return {
            mode: {key: value or 0 for key, value in data.items()} if set(data.values()) != {None} else None
            for mode, data in typed.items()
        }

    def field_for(self, problem: Problem) -> str | None:
        match problem.path:
            case (mode, *figure) if mode in self.modes:
                return f"{mode}_{figure[0] if figure else FIGURES[0]}"
        return super().field_for(problem)


class ComponentForm(FailureDataForm):
    name = TextField(label="Name", required=True)
    ratio = _RatioField(label="Ratio", required=True)
    library = forms.ChoiceField(label="Failure data")
    source = TextField(label="Source of the figures", rows=1)
    group = TextField(label="Common-cause group", help_text="They can fail together.")
    groups_its_type = forms.BooleanField(required=False)
    investment = NumberField(label="Investment")
    maintenance_per_year = NumberField(label="Maintenance per year")

    def __init__(
        self,
        data: Any,
        *,
        document: DriveTrainDocument,
        entries: Mapping[str, LibraryEntry],
        stored: Mapping[str, Any] | None = None,
        start: Mapping[str, Any] | None = None,
    ) -> None:
        """For a `stored` component, or for a new one that has values to `start` from."""
        self.given = given = stored or start or {}
        self.type: TypeName = given["type"]
        self.traits, self.node_names = COMPONENT_TYPES[self.type], list(document.drawn_nodes())
        self.modes, self.outside_units = self.traits.modes, {"the costs": document.costs.currency}
        self.entries = {str(each.pk): each for each in entries.values() if each.content["type"] == self.type}
        super().__init__(data, stored=stored, initial=self.initial_from(given))
        for number, port in enumerate(self.traits.ports):
            self.fields[f"node_{number}"] = field = TextField(label=f"Node at its {port}", required=True)
            field.widget.attrs |= {"list": "names", "autocomplete": "off"}
        self.add_figures()
        choices = [*((pk, f"The project's: {each}") for pk, each in self.entries.items()), (_OWN, "Typed here")]
        self.fields["library"].choices = choices  # type: ignore[attr-defined]
        self.fields["ratio"].help_text = f"{self.traits.ratio} Such as 3.6, 47/13 or 100:1."
        if not self.traits.has_ratio:
            del self.fields["ratio"]
        if stored or not any(each.type == self.type and not each.group for each in document.components):
            del self.fields["groups_its_type"]
        else:
            self.fields["groups_its_type"].label = f"Put each {self.traits.title.lower()} without a group in this one"

    def ports(self) -> list[forms.BoundField]:
        return [self[f"node_{number}"] for number in range(len(self.traits.ports))]

    def deciders_of(self, name: str) -> list[str]:
        return ["library"] if name == "source" or name.startswith(self.modes) else []

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        # A new one that says nothing of it takes the first entry.
        chosen = (pk for pk, each in self.entries.items() if stored.get("library", each.name) == each.name)
        nodes = {f"node_{number}": node for number, node in enumerate(stored["nodes"])}
        return {**super().initial_from(stored), **nodes, "library": next(chosen, _OWN)}

    def values(self) -> dict[str, Any]:
        typed = self.cleaned_data
        keys = ("name", "ratio", "group", "investment", "maintenance_per_year")
        values = {key: typed[key] for key in keys if key in typed}
        values |= {"type": self.type, "nodes": [typed[each.name] for each in self.ports()]}
        if not (entry := self.entries.get(typed["library"])):
            figures = self.figures()
            is_as_copied = all(self.given.get(mode) == data for mode, data in figures.items())
            library = self.given.get("library", "") if is_as_copied and self.initial["library"] == _OWN else ""
            return {**values, **figures, "source": typed["source"], "library": library}
        # Renaming a component must not change its figures.
        return values if self.seen.get("library") == entry.name else values | entry.entry().for_component()

    def field_for(self, problem: Problem) -> str | None:
        match problem.path:
            case ("nodes", *port):
                return f"node_{port[0] if port else len(self.traits.ports) - 1}"
        return super().field_for(problem)


class EntryForm(FailureDataForm):
    name = TextField(label="Name", required=True)
    type = forms.ChoiceField(label="Type", choices=[(name, each.title) for name, each in COMPONENT_TYPES.items()])
    source = TextField(label="Source of the figures", rows=2, required=True, help_text="It goes in the report.")

    applies_when = {
        f"{mode}_{key}": ("type", [name for name, traits in COMPONENT_TYPES.items() if mode in traits.modes])
        for mode in MODES
        for key in _KEYS
    }

    def __init__(self, data: Any, **options: Any) -> None:
        super().__init__(data, **options)
        self.add_figures()

    def values(self) -> dict[str, Any]:
        return {**{key: self.cleaned_data[key] for key in ("name", "type", "source")}, **self.figures()}
