"""Safety factors and verdict as formulas. They mirror `table/verdict.py`; a test compares the two."""

from collections.abc import Mapping

from analyses.core.exchange.sections import FIGURES
from analyses.core.exchange.table_settings import NOMINALS
from analyses.core.exchange.workbook import SheetWriter
from analyses.core.table.document import TableDocument
from analyses.core.table.results import TableResult
from analyses.core.table.target import FormulaTarget

_NO_TARGET = "No verdict: give the nominal values under the table."
_INCOMPLETE = "Not approved: the table is incomplete."


def _distance(document: TableDocument, result: TableResult, settings: Mapping[str, str]) -> str:
    if isinstance(document.target, FormulaTarget):
        return repr(result.safety.distance).upper() if result.safety else '""'
    capacity, demand = (
        settings[label] for label in NOMINALS[document.target.type if document.target else "load-strength"]
    )
    return f'IF(COUNT({capacity},{demand})=2,LN({capacity}/{demand}),"")'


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

    notes = ["A correlation that you add counts once the sheet is imported, not before."]
    if isinstance(document.target, FormulaTarget):
        notes.append("δ and the variables' c and s come from the formula. They follow it on import, not here.")
    for row, note in enumerate(notes, top + len(figures) + 2):
        out.put(row, 1, note, "quiet")

    index = f"N({settings['Required Cornell index']})"
    slack = "1E-12" if document.is_logarithmic else f"1E-12*{delta}"
    reaches = f"AND({delta}>0,{delta}-{z}*{total}>={required}-{slack},{delta}>={index}*{total}-{slack})"
    formula = f'IF({delta}="","{_NO_TARGET}",IF({total}="","{_INCOMPLETE}",IF({reaches},"Approved","Not approved")))'
    stored = {"approved": "Approved", "not-approved": "Not approved", "incomplete": _INCOMPLETE}.get(
        result.verdict.status
    )
    out.formula(verdict_row, 1, formula, stored if result.safety else _NO_TARGET, "title")
