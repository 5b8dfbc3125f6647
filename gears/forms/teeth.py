"""The guided form of a tooth-root study: each quantity beside its uncertainty."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django import forms

from analyses.common.forms import NumberField, PercentField, ServiceForm, TextField, explained_choice
from analyses.core.errors import Problem
from analyses.core.table.scales import CLASSES
from analyses.core.table.sizes import SIZE_METHODS
from gears.core.tooth.document import GEARINGS, ToothFactors
from gears.core.tooth.quantities import MOUNTINGS, QUANTITIES, STRENGTH_FACTORS, Key

# The document's key for the nominal value of each quantity that is no factor.
_NOMINALS: dict[Key, str] = {
    "force": "force_N",
    "torque": "torque_Nm",
    "velocity": "velocity_m_s",
    "contact_length": "contact_length_percent",
    "face_width": "face_width_mm",
    "module": "module_mm",
    "geometry_factor": "geometry_factor",
    "endurance_limit": "endurance_limit_MPa",
}
_KEYS: list[Key] = [key for key in QUANTITIES if key != "reliability"]
# For each way to an uncertainty: its title, and the inputs that it takes.
_WAYS = {
    "": ("None", ()),
    "number": ("Standard deviation", ("sd",)),
    "percent-error": ("Largest error", ("percent",)),
    "tolerance": ("Tolerance", ("plus_minus",)),
    "range": ("Range", ("low", "high")),
    "log-range": ("Range of a factor", ("low", "high")),
    "peak": ("Peak, once in 1,000", ("peak",)),
}
_INPUTS = {"sd": "s", "percent": "Up to", "plus_minus": "±", "low": "From", "high": "To", "peak": "Peak"}
_KEPT = "kept"  # a method that came with a document, and has no fields here
_SECTIONS: dict[str, tuple[Key, ...]] = {
    "load": ("force", "torque"),
    "speed": ("velocity", "overload"),
    "distribution": ("load_distribution", "contact_length"),
    "tooth": ("face_width", "module", "geometry_factor"),
    "material": ("endurance_limit", *STRENGTH_FACTORS),
}
_CHOICES = {
    "force": ("load_from", "force"),
    "torque": ("load_from", "torque"),
    "contact_length": ("spread_from", "contact"),
}


def _nominal(key: Key) -> str:
    return _NOMINALS.get(key, key)


def _unit_of(key: Key, name: str) -> str:
    if name == "percent" or (name == "sd" and key != "velocity"):
        return "%"
    return QUANTITIES[key].unit


@dataclass(frozen=True)
class QuantityFields:
    nominal: forms.BoundField
    uncertainty: list[forms.BoundField]
    advice: str
    title: str
    choice: tuple[str, str] | None  # the field and the value for which the quantity is shown


class ToothForm(ServiceForm):
    name = TextField(label="Name", required=True)
    gearing = forms.ChoiceField(label="Gearing", choices=GEARINGS.items())
    description = TextField(label="Description", rows=2, help_text="Which wheel, and where the figures come from.")
    load_from = forms.ChoiceField(label="The load is known as", choices=[("force", "A force"), ("torque", "A torque")])
    speed_from = forms.ChoiceField(
        label="The speed is known as", choices=[("velocity", "A velocity"), ("rpm", "A speed of rotation")]
    )
    pitch_diameter_mm = NumberField(label="Pitch diameter d (mm)", help_text="Needed with a torque, or with rpm.")
    speed_rpm = NumberField(label="Speed n (rpm)", required=True)
    spread_from = explained_choice(
        "Load distribution Km",
        {
            **{name: f"Km = {factor}. {meaning}" for name, (factor, meaning) in MOUNTINGS.items()},
            "contact": "As a finite-element model gives it.",
            "typed": "From a rating, or from a standard's table.",
        },
        labels={
            **{name: f"{name.capitalize()} mounting" for name in MOUNTINGS},
            "partial": "Partial contact",
            "contact": "From the contact length",
            "typed": "Typed",
        },
    )

    applies_when = {
        "speed_rpm": ("speed_from", ["rpm"]),
        "velocity_m_s": ("speed_from", ["velocity"]),
        "load_distribution": ("spread_from", ["typed"]),
        **{
            name: (decider, [choice])
            for key, (decider, choice) in _CHOICES.items()
            for name in (_nominal(key), f"{key}_way")  # type: ignore[arg-type]
        },
        **{
            f"{key}_{name}": (f"{key}_way", [way for way, (_, names) in _WAYS.items() if name in names])
            for key in _KEYS
            for name in _INPUTS
        },
        **{f"{key}_class": (f"{key}_way", [*filter(None, _WAYS), _KEPT]) for key in _KEYS},
    }

    def __init__(self, data: Any, **options: Any) -> None:
        super().__init__(data, **options)
        for key in _KEYS:
            self._add_quantity(key)
        if data is not None and self._as_opened:
            self.initial = self._as_opened.initial  # `values` asks what the user has changed

    def _add_quantity(self, key: Key) -> None:
        quantity = QUANTITIES[key]
        label = f"{quantity.label} ({quantity.unit})" if quantity.unit else quantity.label
        self.fields[_nominal(key)] = NumberField(label=label, required=True, in_percent=quantity.unit == "%")
        ways = [(way, title) for way, (title, _) in _WAYS.items()]
        if (method := self._stored_method(key)) not in _WAYS:
            ways.append((_KEPT, f"As stored: {SIZE_METHODS[method].label.lower()}"))
        self.fields[f"{key}_way"] = forms.ChoiceField(label="Uncertainty", choices=ways, required=False)
        for name, title in _INPUTS.items():
            unit = _unit_of(key, name)
            kind = PercentField if name == "sd" and unit == "%" else NumberField
            self.fields[f"{key}_{name}"] = kind(
                label=f"{title} ({unit})" if unit else title, required=True, in_percent=unit == "%"
            )
        classes = [(name, name.capitalize()) for name in CLASSES]
        self.fields[f"{key}_class"] = forms.ChoiceField(label="Class", choices=classes, initial="model", required=False)

    def _stored_method(self, key: Key) -> str:
        size = self._seen("uncertainty").get(key)
        method = size.get("method") if isinstance(size, dict) else None
        return method if isinstance(method, str) and method in SIZE_METHODS else ""

    def _seen(self, name: str) -> dict[str, Any]:
        return found if isinstance(found := self.seen.get(name), dict) else {}

    def sections(self) -> dict[str, list[QuantityFields]]:
        def fields_of(key: Key) -> QuantityFields:
            uncertainty = [self[f"{key}_{name}"] for name in ("way", *_INPUTS, "class")]
            quantity = QUANTITIES[key]
            return QuantityFields(self[_nominal(key)], uncertainty, quantity.advice, quantity.label, _CHOICES.get(key))

        return {section: list(map(fields_of, keys)) for section, keys in _SECTIONS.items()}

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        initial = {
            **stored,
            **stored["factors"],
            "load_distribution": stored["factors"]["load_distribution"] or 1,
            "load_from": "torque" if stored["torque_Nm"] else "force",
            "speed_from": "velocity" if stored["speed_rpm"] is None else "rpm",
            "spread_from": stored["mounting"] or ("contact" if stored["contact_length_percent"] else "typed"),
            **{f"{key}_class": name for key, name in stored["classes"].items()},
        }
        for key, size in stored["uncertainty"].items():
            inputs = size if isinstance(size, dict) else {"method": "number", "sd": size}
            initial[f"{key}_way"] = inputs["method"] if inputs["method"] in _WAYS else _KEPT
            initial |= {f"{key}_{name}": inputs.get(name) for name in _INPUTS}
        return initial

    def _size(self, key: Key, given: Mapping[str, Any]) -> Any:
        way, stored = given[f"{key}_way"], self._seen("uncertainty").get(key)
        if not way or way == _KEPT:
            return stored if way else None
        if way == "number":
            return given[f"{key}_sd"]
        size = {"method": way, **{name: given[f"{key}_{name}"] for name in _WAYS[way][1]}}
        if way == "peak":
            typed = given[_nominal(key)]
            is_as_stored = self._stored_method(key) == way and typed in (None, self.initial.get(_nominal(key)))
            size["nominal"] = stored["nominal"] if is_as_stored and stored else typed and abs(typed)
        return size

    def values(self) -> dict[str, Any]:
        """A key that is to go is null, since an update works key by key."""
        given = super().values()
        sizes = {key: self._size(key, given) for key in _KEYS}
        if given["load_from"] == "torque" and self.initial.get("load_from") == "torque":
            del sizes["force"]  # the form does not show it
        classes = {key: given[f"{key}_class"] if size is not None else None for key, size in sizes.items()}
        return {
            **{name: given[name] for name in ("name", "gearing", "description", "pitch_diameter_mm", "speed_rpm")},
            **{name: given[name] for name in _NOMINALS.values()},
            "mounting": given["spread_from"] if given["spread_from"] in MOUNTINGS else None,
            "factors": {name: given[name] for name in ToothFactors.model_fields},
            "uncertainty": self._changed("uncertainty", sizes),
            "classes": self._changed(
                "classes", {key: None if name in ("model", "") else name for key, name in classes.items()}
            ),
        }

    def _changed(self, name: str, values: Mapping[Key, Any]) -> dict[str, Any]:
        seen = self._seen(name)
        return {**seen, **{key: value for key, value in values.items() if value is not None or key in seen}}

    def field_for(self, problem: Problem) -> str | None:
        match problem.path:
            case ("uncertainty", key, *rest):
                way = self.cleaned_data.get(f"{key}_way")
                named = [f"{key}_{name}" for name in (*rest, *["sd"] * (way == "number"), "way")]
                if rest == ["nominal"]:
                    return f"{key}_way"
                return next((name for name in named if name in self.fields), None)
        return super().field_for(problem)


class NewToothForm(ToothForm):
    z = NumberField(label="z", required=True, help_text="1.64 covers 95 % of the listed variation.")
    extra_factor = NumberField(
        label="Required extra factor", help_text="For rare events and effects outside the analysis. Blank means 1."
    )

    def __init__(self, data: Any, *, name: str) -> None:
        factors = ToothFactors().model_dump()
        super().__init__(data, initial={**factors, "name": name, "spread_from": "precise", "z": 1.64})

    def values(self) -> dict[str, Any]:
        return {**super().values(), "requirement": {name: self.cleaned_data[name] for name in ("z", "extra_factor")}}
