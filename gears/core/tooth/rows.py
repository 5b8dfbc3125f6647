"""The VMEA table that a tooth-root study makes."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from analyses.core import units
from analyses.core.checks.experiments import shape_of
from analyses.core.errors import Problem, Refused
from analyses.core.fields import TEXT_LENGTH
from analyses.core.formatting import significant
from analyses.core.table.document import Source, TableDocument
from analyses.core.table.sizes import Size, SizeMethod
from analyses.core.validation import validate
from gears.core.tooth.document import ToothDocument, ToothInputs
from gears.core.tooth.quantities import DYNAMIC_SPEED, QUANTITIES, RELIABILITY_FACTORS, Key

_MATERIAL_SCATTER = {
    "method": "reliability-factors",
    "factors": list(RELIABILITY_FACTORS.values()),
    "reliabilities": list(RELIABILITY_FACTORS),
}
_LONGEST_BASIS = TEXT_LENGTH // 10


def is_in_own_unit(size: Size | None) -> bool:
    """True of a method whose inputs are values of the quantity, or differences between them."""
    return isinstance(size, SizeMethod) and not size.is_relative


def has_another_unit(key: Key, row: Source) -> bool:
    """Whether the row's size is no longer in the terms that the study gives it in: m/s, or else relative."""
    if key == "velocity":
        return not units.are_equal(row.unit, QUANTITIES[key].unit)
    return row.unit not in ("", "%", "-")


def velocity_sensitivity(velocity: float) -> float:
    return -1 / (DYNAMIC_SPEED + velocity)


def _divided(size: SizeMethod, nominal: float) -> dict[str, Any]:
    """The method stays, and with it the t-correction and the shape."""

    def divided(value: Any) -> Any:
        if isinstance(value, list):
            return [item / nominal for item in value]
        return value / nominal if isinstance(value, float) else value

    return {name: divided(value) for name, value in size.model_dump().items()}


def _size(key: Key, size: Size, nominal: float) -> dict[str, Any]:
    """Relative for every quantity but the velocity, whose size is in m/s."""
    if not isinstance(size, SizeMethod):
        return {"size": size}
    if is_in_own_unit(size) == (key == "velocity"):
        return {"size": size.model_dump()}
    given, amount = size.basis()[:_LONGEST_BASIS], f"{significant(nominal, 6)} {QUANTITIES[key].unit}".strip()
    if key != "velocity":
        return {"size": _divided(size, nominal), "rationale": f"{given} Divided by the nominal {amount}."}
    return {
        "size": size.standard_deviation() * nominal,
        "t": None if size.t() == 1 else size.t(),
        "shape": shape_of(Source(name=key, size=size)),
        "rationale": f"{given} Times the nominal {amount}.",
    }


def _row(inputs: ToothInputs, key: Key, nominal: float) -> Source:
    quantity, is_velocity = QUANTITIES[key], key == "velocity"
    values = {
        "name": quantity.label,
        "group": quantity.group,
        "class": inputs.classes.get(key, "scatter" if key == "reliability" else "model"),
        "sensitivity": velocity_sensitivity(nominal) if is_velocity else quantity.sensitivity,
        "unit": quantity.unit if is_velocity else "",
        **(_size(key, inputs.uncertainty[key], nominal) if key in inputs.uncertainty else {"size": _MATERIAL_SCATTER}),
    }
    try:
        return validate(Source, values)
    except Refused:
        raise Refused.because("This is out of all proportion to the nominal value.", "uncertainty", key) from None


def generated_rows(inputs: ToothInputs) -> dict[Key, Source]:
    return {
        key: _row(inputs, key, nominal)
        for key, nominal in inputs.nominals().items()
        if key in inputs.uncertainty or key == "reliability"
    }


def target_of(inputs: ToothInputs) -> dict[str, Any]:
    return {"type": "load-strength", "strength": inputs.strength, "load": inputs.load, "unit": "MPa"}


def differences(row: Source, other: Source) -> dict[str, Any]:
    """The values of `other` that `row` does not have."""
    before = row.model_dump(mode="json")
    return {name: value for name, value in other.model_dump(mode="json").items() if value != before[name]}


def own_rows(document: ToothDocument) -> dict[Key, Source]:
    """The generated rows as the team has left them. They come first in the table."""
    rows = generated_rows(document)
    for place, keys in (("changed_rows", document.changed_rows), ("deleted_rows", document.deleted_rows)):
        if unknown := [key for key in keys if key not in rows]:
            raise Refused.because(f"The study makes no row {unknown[0]}. Give it an uncertainty first.", place)
    for key, changes in document.changed_rows.items():
        try:
            rows[key] = validate(Source, {**rows[key].model_dump(mode="json"), **changes})
        except Refused as refusal:
            raise refusal.under("changed_rows", key) from None
    return {key: row for key, row in rows.items() if key not in document.deleted_rows}


def table_of(document: ToothDocument) -> TableDocument:
    """A correlation may name a generated row by its key."""
    rows = own_rows(document)
    taken = {source.name for source in document.sources}
    names: Mapping[str, str] = {key: row.name for key, row in rows.items() if key not in taken}
    content = {
        **{name: getattr(document, name) for name in ("name", "requirement", "credit")},
        "level": "probabilistic",
        "target_variable": "Bending stress at the tooth root",
        "target": target_of(document),
        "sources": [*rows.values(), *document.sources],
        "correlations": [
            {"between": [names.get(name, name) for name in each.between], "rho": each.rho}
            for each in document.correlations
        ],
    }
    try:
        return validate(TableDocument, content)
    except Refused as refusal:
        raise Refused(_in_document(problem, list(rows)) for problem in refusal.problems) from None


def _in_document(problem: Problem, keys: list[Key]) -> Problem:
    match problem.path:
        case ("sources", int(position), *rest) if position < len(keys):
            return replace(problem, path=("changed_rows", keys[position], *rest))
        case ("sources", int(position), *rest):
            return replace(problem, path=("sources", position - len(keys), *rest))
    return problem
