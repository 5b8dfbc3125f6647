from collections.abc import Mapping
from typing import Any, get_args

from django import forms

from analyses.common.forms import NumberField, ServiceForm, TextField, explained_choice
from analyses.core.table.scales import CONSEQUENCES, EXTRA_DISTANCES, Edition
from analyses.core.table.target import MEANINGS, ExtraPreset

_NOMINALS = {
    "load-strength": ("strength", "load"),
    "life": ("life", "required_life"),
    "formula": ("formula", "meaning"),
}
_EXTRAS = {"picked": "extra_preset", "factor": "extra_factor", "distance": "extra_distance"}
_PRESETS = {
    f"{edition}/{likelihood}/{consequence}": ExtraPreset(
        edition=edition, likelihood=likelihood, consequence=consequence
    )
    for edition, rows in EXTRA_DISTANCES.items()
    for likelihood in rows
    for consequence in CONSEQUENCES
}


class TargetForm(ServiceForm):
    """The nominal values, and the margin required."""

    type = explained_choice(
        "The design fails when",
        {
            "load-strength": "The load exceeds the strength.",
            "life": "The life falls short of the life required.",
            "formula": "A formula of variables says so.",
        },
        blank="No nominal values yet, and so no verdict.",
    )
    strength = NumberField(label="Nominal strength", required=True)
    load = NumberField(label="Nominal load", required=True)
    life = NumberField(label="Nominal life", required=True)
    required_life = NumberField(label="Required life", required=True)
    formula = TextField(label="Formula", rows=4, required=True)
    meaning = explained_choice(
        "The formula gives",
        MEANINGS,
        labels={"margin": "A margin", "log-margin": "A margin on the log scale", "quantity": "A quantity"},
    )
    add_rows = forms.BooleanField(label="Add a row for each new name", required=False)
    unit = TextField(label="Unit")
    rationale = TextField(label="Rationale", rows=2, help_text="Where these values come from. It goes in the report.")
    z = NumberField(label="z", required=True, help_text="1.64 covers 95 %; 1.28, 2.05 and 2.33 give L10, L2 and L1.")
    required_index = NumberField(label="Required Cornell index", help_text="Optional. The least β = δ/τ that passes.")
    extra = explained_choice(
        "Extra margin, for rare events and effects outside the analysis",
        {
            "picked": "From the guidance's table, by likelihood and consequence.",
            "factor": "Typed as a factor.",
            "distance": "Typed as δE, the logarithm of the factor.",
        },
        blank="The statistical factor alone must be met.",
    )
    extra_preset = forms.ChoiceField(
        choices=[(key, key) for key in _PRESETS], error_messages={"required": "Pick a cell of the table."}
    )
    extra_factor = NumberField(label="Required extra factor", required=True)
    extra_distance = NumberField(label="Required extra distance δE", required=True)
    exponent = NumberField(
        label="S-N exponent",
        required=True,
        help_text="Raises an extra factor given in terms of load to one in terms of life. Otherwise leave it at 1.",
    )

    measures = {"unit": ("strength", "load", "life", "required_life", "formula")}
    applies_when = {
        **{name: ("type", [kind]) for kind, names in _NOMINALS.items() for name in names},
        "unit": ("type", list(_NOMINALS)),
        "rationale": ("type", list(_NOMINALS)),
        "add_rows": ("type", ["formula"]),
        **{name: ("extra", [way]) for way, name in _EXTRAS.items()},
    }

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        requirement = stored["requirement"]
        return {
            "type": "",
            "meaning": "margin",
            "add_rows": True,
            **(stored["target"] or {}),
            **requirement,
            "extra": next((way for way, name in _EXTRAS.items() if requirement[name] is not None), ""),
            "extra_preset": "/".join((requirement["extra_preset"] or {}).values()),
        }

    def values(self) -> dict[str, Any]:
        given = super().values()
        kind, preset = given["type"], _PRESETS.get(given["extra_preset"])
        requirement = {name: given[name] for name in ("z", "exponent", "required_index", *_EXTRAS.values())}
        return {
            "target": {name: given[name] for name in ("type", "unit", "rationale", *_NOMINALS[kind])} if kind else None,
            "requirement": {**requirement, "extra_preset": preset.model_dump() if preset else None},
        }

    def picker(self) -> list[tuple[str, list[tuple[str, list[tuple[str, ExtraPreset]]]]]]:
        """For each edition its rows, and for each row its cells."""

        def cells(edition: str, likelihood: str) -> list[tuple[str, ExtraPreset]]:
            return [(key, preset) for key, preset in _PRESETS.items() if key.startswith(f"{edition}/{likelihood}/")]

        return [
            (edition, [(likelihood, cells(edition, likelihood)) for likelihood in EXTRA_DISTANCES[edition]])
            for edition in get_args(Edition)
        ]
