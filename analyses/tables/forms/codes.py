from collections.abc import Mapping
from typing import Any

from analyses.common.forms import NumberField, ServiceForm, TextField, explained_choice
from analyses.core.table.codes import code_kind

_NUMBERS = {
    "load": ("characteristic_load", "characteristic_strength", "load_factor", "material_factor"),
    "fatigue": ("characteristic_life", "design_fatigue_factor", "required_life"),
}


class CodeForm(ServiceForm):
    """A design code's own check."""

    check = explained_choice(
        "The code checks",
        {
            "load": "Load factor × material factor × characteristic load, over characteristic strength.",
            "fatigue": "Design fatigue factor × required life, over characteristic life.",
        },
        labels={"load": "Load against strength", "fatigue": "Fatigue life", "": "Nothing"},
        blank="The VMEA alone gives the verdict.",
    )
    clause = TextField(label="Code and clause", help_text="Where the factors come from. It goes in the report.")
    characteristic_load = NumberField(label="Characteristic load", help_text="Often the 98 % annual load.")
    characteristic_strength = NumberField(label="Characteristic strength", help_text="Often the 5 % strength.")
    load_factor = NumberField(label="Load factor γf", required=True)
    material_factor = NumberField(label="Material factor γm", required=True)
    characteristic_life = NumberField(label="Characteristic life", help_text="By the code's S-N curve.")
    required_life = NumberField(label="Required life", help_text="Blank follows the table's.")
    design_fatigue_factor = NumberField(label="Design fatigue factor", required=True)
    unit = TextField(label="Unit")

    measures = {"unit": ("characteristic_load", "characteristic_strength", "characteristic_life", "required_life")}
    applies_when = {
        **{name: ("check", [kind]) for kind, names in _NUMBERS.items() for name in names},
        **dict.fromkeys(("clause", "unit"), ("check", list(_NUMBERS))),
    }

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        if code := stored["requirement"]["code"]:
            return {"check": code_kind(code), **code}
        return {"check": "", "unit": (stored["target"] or {}).get("unit", "")}

    def values(self) -> dict[str, Any]:
        given = super().values()
        kind = given["check"]
        code = {name: given[name] for name in ("clause", "unit", *_NUMBERS[kind])} if kind else None
        return {"requirement": {"code": code}}
