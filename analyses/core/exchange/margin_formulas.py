"""Safety factors and verdict as formulas. They mirror `table/verdict.py`; a test compares the two."""

from collections.abc import Mapping

from analyses.core import units
from analyses.core.exchange.code_settings import CODE_NUMBERS, adjustment_numbers
from analyses.core.exchange.sections import FIGURES
from analyses.core.exchange.table_settings import NOMINALS
from analyses.core.exchange.workbook import SheetWriter
from analyses.core.table.codes import LoadCode
from analyses.core.table.document import TableDocument
from analyses.core.table.results import TableResult
from analyses.core.table.target import FormulaTarget, LifeTarget

_NO_TARGET = "No verdict: give the nominal values under the table."
_INCOMPLETE = "Not approved: the table is incomplete."


def _distance(document: TableDocument, result: TableResult, settings: Mapping[str, str]) -> str:
    if isinstance(document.target, FormulaTarget):
        return repr(result.safety.distance).upper() if result.safety else '""'
    capacity, demand = (
        settings[label] for label in NOMINALS[document.target.type if document.target else "load-strength"]
    )
    capacity_key, demand_key = NOMINALS[document.target.type if document.target else "load-strength"].values()
    ratio = f"{capacity}{_adjusting(document, settings, capacity_key)}"
    adjusting = _adjusting(document, settings, demand_key)
    ratio += f"/({demand}{adjusting})" if adjusting else f"/{demand}"
    return f'IF(COUNT({capacity},{demand})=2,LN({ratio}),"")'


def _adjusting(document: TableDocument, settings: Mapping[str, str], key: str) -> str:
    """What follows the address of a calculated value to make it the nominal one."""
    terms = []
    for number, adjustment in enumerate(document.adjustments, 1):
        factor, exponent = (settings[label] for label in adjustment_numbers(number))
        if adjustment.nominal == key:
            term = f'IF({factor}="",1,{factor})' + (f"^{exponent}" if adjustment.exponent else "")
            terms.append(f"/{term}" if adjustment.power < 0 else f"*{term}")
    return "".join(terms)


def _code_utilisation(document: TableDocument, settings: Mapping[str, str]) -> str:
    code, target = document.requirement.code, document.target
    if isinstance(code, LoadCode):
        load, strength, on_load, on_material = cells = [settings[label] for label in CODE_NUMBERS["load"]]
        return f'IF(COUNT({",".join(cells)})=4,{on_load}*{on_material}*{load}/{strength},"")'
    life, factor, required = (settings[label] for label in CODE_NUMBERS["fatigue"])
    if code and isinstance(target, LifeTarget) and units.are_alike(target.unit, code.unit):
        conversion = repr(units.factor(target.unit, code.unit)).upper()
        own = f"{settings['Required life']}{_adjusting(document, settings, 'required_life')}*{conversion}"
        return f'IF(COUNT({life},{factor})=2,{factor}*IF({required}="",{own},{required})/{life},"")'
    return f'IF(COUNT({life},{factor},{required})=3,{factor}*{required}/{life},"")'


def write_margin(
    out: SheetWriter,
    document: TableDocument,
    result: TableResult,
    settings: Mapping[str, str],
    total: str,
    rows: tuple[int, int],
) -> None:
    """`settings` and `total` are addresses; `rows` are those of the verdict and of the figures' heading."""
    verdict_row, top = rows
    factor, distance = settings["Required extra factor"], settings["Required extra distance"]
    picked = preset.distance if (preset := document.requirement.extra_preset) else 0
    exponent, z = (
        f'IF({settings[label]}="",{default},{settings[label]})' for label, default in (("S-N exponent", 1), ("z", 1.64))
    )
    delta, required = f"$B${top + 1}", f"$B${top + 2}"
    judged = f'IF(OR({delta}="",{total}=""),"",{{}})'
    figures = {
        "distance": ("Nominal distance δ", _distance(document, result, settings)),
        "required_extra_distance": (
            "Extra distance to reach",
            f'IF({delta}="","",{exponent}*IF({factor}<>"",LN({factor}),IF({distance}<>"",{distance},{picked})))',
        ),
        "index": ("Cornell index β", judged.format(f'IF({total}=0,"",{delta}/{total})')),
        "factor": ("Safety factor", f'IF({delta}="","",EXP({delta}))'),
        "statistical_factor": ("Statistical factor", judged.format(f"EXP({z}*{total})")),
        "extra_factor": ("Extra factor", judged.format(f"EXP({delta}-{z}*{total})")),
        "required_extra_factor": ("Extra factor to reach", f'IF({delta}="","",EXP({required}))'),
    }
    if not document.is_logarithmic:
        figures = {key: figure for key, figure in figures.items() if not key.endswith("factor")}
    for column, title in enumerate(FIGURES, 1):
        out.put(top, column, title, "band")
    for row, (key, (label, formula)) in enumerate(figures.items(), top + 1):
        out.put(row, 1, label)
        out.formula(row, 2, formula, getattr(result.safety, key, None), "digits left")

    code_row = top + len(figures) + 1
    if result.code_check:
        out.put(code_row, 1, "Code check's utilisation")
        out.formula(code_row, 2, _code_utilisation(document, settings), result.code_check.utilisation, "digits left")

    notes = ["A correlation that you add counts once the sheet is imported, not before."]
    if isinstance(document.target, FormulaTarget):
        notes.append("δ and the variables' c and s come from the formula. They follow it on import, not here.")
    if document.adjustments:
        notes.append("The nominal values stand here as they were calculated. δ includes their adjustments.")
    for row, note in enumerate(notes, code_row + 1 + bool(result.code_check)):
        out.put(row, 1, note, "quiet")

    index = f"N({settings['Required Cornell index']})"
    slack = "1E-12" if document.is_logarithmic else f"1E-12*{delta}"
    reaches = f"AND({delta}>0,{delta}-{z}*{total}>={required}-{slack},{delta}>={index}*{total}-{slack})"
    passed, otherwise = '"Approved"', f'"{_NO_TARGET}"'
    if result.code_check:
        used = f"$B${code_row}"
        passed, otherwise = (
            f'IF({used}="","{_INCOMPLETE}",IF({used}>1+1E-12,"Not approved",{each}))' for each in (passed, otherwise)
        )
    formula = f'IF({delta}="",{otherwise},IF({total}="","{_INCOMPLETE}",IF({reaches},{passed},"Not approved")))'
    stored = {"approved": "Approved", "not-approved": "Not approved", "incomplete": _INCOMPLETE}.get(
        result.verdict.status
    )
    out.formula(verdict_row, 1, formula, stored if result.safety or not result.code_allows else _NO_TARGET, "title")
