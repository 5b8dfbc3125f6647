"""The labels of an export's rows for a code check and for adjustments. A table that has none gets no such rows."""

from analyses.core.table.codes import code_kind
from analyses.core.table.document import TableDocument

CODE_TEXTS = {"Code clause": "clause", "Unit of the code check": "unit"}
CODE_NUMBERS = {
    "load": {
        "Characteristic load": "characteristic_load",
        "Characteristic strength": "characteristic_strength",
        "Load factor": "load_factor",
        "Material factor": "material_factor",
    },
    "fatigue": {
        "Characteristic life": "characteristic_life",
        "Design fatigue factor": "design_fatigue_factor",
        "The code's own required life": "required_life",
    },
}
RATIONALE = "Rationale of the nominal values"


def adjustment_texts(number: int) -> dict[str, str]:
    title = f"Adjustment {number}"
    return {title: "name", f"{title}: acts on": "on", f"{title}: reason": "reason"}


def adjustment_numbers(number: int) -> dict[str, str]:
    return {f"Adjustment {number}: factor": "factor", f"Adjustment {number}: S-N exponent": "exponent"}


def code_settings_of(document: TableDocument) -> dict[str, str | float | None]:
    settings: dict[str, str | float | None] = {}
    if document.target and document.target.rationale:
        settings[RATIONALE] = document.target.rationale
    for number, adjustment in enumerate(document.adjustments, 1):
        labels = adjustment_texts(number) | adjustment_numbers(number)
        settings |= {label: getattr(adjustment, key) for label, key in labels.items()}
    if code := document.requirement.code:
        settings |= {label: getattr(code, key) for label, key in (CODE_TEXTS | CODE_NUMBERS[code_kind(code)]).items()}
    return settings
