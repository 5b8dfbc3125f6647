"""The code check of a table, and the verdict that it and the VMEA give together."""

from analyses.core import units
from analyses.core.formatting import as_given, exact, listed
from analyses.core.kinds import Verdict
from analyses.core.table.codes import FatigueCode, LoadCode
from analyses.core.table.document import TableHeader
from analyses.core.table.results import CodeCheck
from analyses.core.table.target import LifeTarget

# A design sized to pass exactly must not fail on the last bit of a product.
_ROUNDING = 1e-12


def required_life(code: FatigueCode, table: TableHeader) -> float | None:
    """In the code's unit."""
    if code.required_life or not isinstance(table.target, LifeTarget):
        return code.required_life
    return table.target.demand * units.factor(table.target.unit, code.unit)


def check_code(table: TableHeader) -> CodeCheck | None:
    if not (code := table.requirement.code):
        return None
    if isinstance(code, LoadCode):
        demand, capacity = code.characteristic_load, code.characteristic_strength
        names = "characteristic load", "characteristic strength"
        factors = {"load factor": code.load_factor, "material factor": code.material_factor}
        factor = code.load_factor * code.material_factor
    else:
        demand, capacity = required_life(code, table), code.characteristic_life
        names = "required life", "characteristic life"
        factor = code.design_fatigue_factor
        factors = {"design fatigue factor": factor}
    unit = code.unit or (table.target.unit if table.target else "")
    amounts = [
        f"{name} {as_given(value)}\u00a0{unit}".strip() if value else f"{name} (missing)"
        for name, value in zip(names, (demand, capacity), strict=True)
    ]
    working = " × ".join([*(f"{name} {exact(value)}" for name, value in factors.items()), amounts[0]])
    working = f"{working} / {amounts[1]}"
    if demand is None or capacity is None:
        missing = [f"the {name}" for name, value in zip(names, (demand, capacity), strict=True) if value is None]
        sentence = f"The code check lacks {listed(missing)}."
        return CodeCheck(clause=code.clause, utilisation=None, passes=False, sentence=sentence, working=working)
    utilisation = factor * demand / capacity
    passes = utilisation <= 1 + _ROUNDING
    check = CodeCheck(clause=code.clause, utilisation=utilisation, passes=passes, sentence="", working=working)
    sentence = f"The code check {'passes' if passes else 'fails'}, at a utilisation of {check.figure}."
    return check.model_copy(update={"sentence": sentence})


def with_code_check(verdict: Verdict, check: CodeCheck | None) -> Verdict:
    """A table that has both must pass both. `verdict` is the VMEA's own."""
    if check is None:
        return verdict
    if verdict.status in ("not-approved", "incomplete") or check.passes:
        return verdict.model_copy(update={"sentence": f"{verdict.sentence} {check.sentence}"})
    own = verdict.sentence
    if verdict.status == "approved":
        own = f"The VMEA's own margin is met:{own.removeprefix('Approved:')}"
    return Verdict(
        status="incomplete" if check.utilisation is None else "not-approved",
        sentence=f"Not approved: {check.sentence.replace('The', 'the', 1)}",
        detail=f"{own} {verdict.detail}",
    )
