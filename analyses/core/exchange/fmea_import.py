"""An FMEA worksheet or risk register from the rows of a sheet."""

import re
from typing import Any

from analyses.core.exchange.body import Body
from analyses.core.exchange.headings import Header, plain, recogniser
from analyses.core.exchange.reading import IGNORED, Choices, ColumnReading, RowReading
from analyses.core.fmea.document import RATING_FIELDS, RATINGS, WorksheetDocument
from analyses.core.fmea.evaluation import evaluate_worksheet
from analyses.core.sheets.numbers import is_blank, is_number

TEXTS = ("item", "function", "name", "effect", "cause", "controls", "action")
RESULTS = ("rpn", "criticality", "rpn_after", "criticality_after")
ROLES = {
    IGNORED: "Ignored",
    **{role: role.capitalize() for role in TEXTS},
    "name": "Failure mode, or risk",
    **{role: role.replace("_", " ").capitalize() for role in RATING_FIELDS},
    **{role: f"Result: {role.replace('_', ' ').replace('rpn', 'RPN')}" for role in RESULTS},
}
SETTINGS = {"Name": "name", "Layout": "layout", "Scope": "description"}

_AFTER = r"after|revised|new|residual|resulting|results?|efter|2"
_BEFORE_OR_AFTER = re.compile(rf"\b({_AFTER}|before|initial|current|existing|rating|ranking|score|action)\b")
_recognise_rating = recogniser(
    {
        "rpn": r"rpn|rpz|risk priority( number)?|s ?x? ?o ?x? ?d|risktal",
        "criticality": r"crit(icality)?|s ?x? ?[of]|risk (level|index|value)",
        "severity": r"s|sev|severity( of .*)?|impact|consequence|allvarlighet",
        "occurrence": r"[ofpl]|occ|(\w+ of )?occur+[ae]nce|frequency|freq|probability|likelihood|sannolikhet",
        "detection": r"d|det|(\w+ of (non )?)?detection|detectability|upptäckt",
    }
)
_recognise_text = recogniser(
    {
        "effect": r"(.* )?(effects?|consequences|feleffekt)( .*)?",
        "cause": r"(.* )?(causes?|mechanisms?|felorsak)( .*)?",
        "controls": r"(.* )?(controls?|prevention|safeguards?|detection methods?)( .*)?",
        "action": r"((recommended|corrective|proposed) )?(actions?|mitigations?|measures?|åtgärd\w*)"
        r"( recommended| taken)?",
        "name": r"(.* )?(failure modes?|failure|felsätt)|risk( description| event)?|hazard",
        "item": r"(item|component|part|subsystem|system|process step|(risk )?category|komponent)( .*)?",
        "function": r"functions?( .*)?|requirements?|funktion",
        "order": r"no|nr|id|#|number|ref|index|pos|row",
    }
)


def recognise(text: str) -> str | None:
    return _recognise_rating(_BEFORE_OR_AFTER.sub(" ", plain(text))) or _recognise_text(text)


def fit(header: Header) -> int:
    found = set(header.meanings())
    return 20 + len(found) if {"severity", "occurrence"} <= found and len(found) > 2 else 0


def _role(body: Body, column: ColumnReading, taken: set[str]) -> str:
    meaning = body.meaning(column) or IGNORED
    if meaning in (*TEXTS, IGNORED, "order"):
        return meaning if meaning in TEXTS else IGNORED
    # "Consequence" and "Detection" can also head a description, where another column has the rating.
    is_described = {"severity": "effect", "detection": "controls"}.get(meaning)
    others = [other for other in body.columns if other is not column and body.meaning(other) == meaning]
    if is_described and body.holds_text(column) and not all(map(body.holds_text, others)):
        return is_described
    band = body.band(column) if re.search("action|after|revised|residual", body.band(column)) else ""
    says_after = re.search(rf"\b({_AFTER})\b", f"{column.heading.casefold()} {band}")
    return f"{meaning}_after" if says_after or meaning in taken else meaning


def assign_roles(body: Body) -> None:
    taken: set[str] = set()
    for column in body.columns:
        column.role = _role(body, column, taken)
        taken.add(column.role)
    if "name" not in taken:
        for column in [column for column in body.columns if column.role == IGNORED and body.holds_text(column)][:1]:
            column.role = "name"


def read_worksheet(body: Body, choices: Choices, name: str) -> None:
    body.settle_columns(
        choices, ROLES, numeric=(*RATING_FIELDS, *RESULTS), repeatable=[role for role in TEXTS if role != "name"]
    )
    title = next(iter(list(body.titles())), name)
    if not body.column("name"):
        body.refuse(body.header.bottom or 1, None, "No column holds the failure modes.")
    rows: list[RowReading] = []
    above: dict[str, Any] = {}
    for row in body.rows:
        if item := _item_heading(body, row):
            above = {**dict.fromkeys(TEXTS, ""), "severity": None, "item": item}
            body.record(row, "group", "It names the item of the rows under it.")
        elif reason := _reason_to_leave_out(body, row):
            body.record(row, "left-out", reason)
        else:
            rows.append(body.record(row, "row", values=(above := _mode(body, row, above))))
    body.mention_columns((), choices)
    settings = {key: body.sections.text(label) for label, key in SETTINGS.items() if body.sections.text(label)}
    headings = "".join(column.heading for column in body.columns).replace("–", "-").replace(" ", "")
    data = {
        "name": title[:200],
        "layout": "fmea" if body.column("detection") else "risk_register",
        "scale": 5 if body.sections.text("Highest rating") == "5" or "1-5" in headings else 10,
        **settings,
        "failure_modes": [row.values for row in rows],
    }
    noun = "an FMEA" if data["layout"] == "fmea" else "a risk register"
    body.reading.notes.append(f"Read as {noun} with ratings from 1 to {data['scale']}.")
    if document := body.finish(WorksheetDocument, data, "failure_modes", rows):
        for read, result in zip(rows, evaluate_worksheet(document).failure_modes, strict=True):
            for role in RESULTS:
                own, figure = getattr(result, role), body.figure(read.number, role, quietly=True)
                if own and figure and figure.value != own:
                    body.warn(
                        read.number,
                        body.column(role),
                        f"The file has {figure.value:g}, but its ratings give {own}, which is used.",
                    )


def _item_heading(body: Body, row: int) -> str:
    """An item alone in its row, or a lone text that is bold or merged across the columns."""
    (column, cell), *others = body.sheet.rows[row].items()
    if others or body.sections.is_own or cell.fault or row == body.rows[-1]:
        return ""
    is_merged = any(top == row and left == column < right for top, left, _, right in body.sheet.merges[:1000])
    return cell.shown if body.cell(row, "item") or is_merged or (cell.is_bold and body.cell(row, "name")) else ""


def _reason_to_leave_out(body: Body, row: int) -> str:
    if body.repeats_header(row):
        return "It repeats the headings."
    is_rated = any(not is_blank(body.cell(row, role)) for role in RATINGS)
    name = body.cell(row, "name").shown
    if not (name or is_rated or body.cell(row, "cause") or body.cell(row, "effect")):
        return "It has no failure mode, cause or rating."
    is_sum = (
        re.fullmatch(r"(total|sum|average|max)( of)?( rpn)?", plain(name))
        and not is_rated
        and any(is_number(body.cell(row, role)) for role in RESULTS)
    )
    return "It is the total." if is_sum and not body.sections.is_own else ""


def _mode(body: Body, row: int, above: dict[str, Any]) -> dict[str, Any]:
    values = {
        **{role: body.text(row, role, "; ") for role in TEXTS},
        **{role: body.number(row, role) for role in RATING_FIELDS},
    }
    if above and not body.sections.is_own:
        # A worksheet names an item once for its failure modes, and a failure mode once for its causes.
        inherited = [] if values["item"] else ["item", "function"]
        if not values["name"] and values["item"] in ("", above["item"]):
            inherited += ["name"] if values["effect"] else ["name", "effect", "severity"]
        values |= {role: values[role] or above[role] for role in inherited}
    return values
