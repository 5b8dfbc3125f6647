"""An FMEA worksheet or risk register from the rows of a sheet."""

import json
import re
from collections import Counter
from typing import Any

from analyses.core.errors import quote
from analyses.core.exchange.accounting import label_of
from analyses.core.exchange.body import Body
from analyses.core.exchange.fmea_columns import OWN, RESULTS, ROLES, SCALE_SETTINGS, TEXTS, assign_roles, heading_of
from analyses.core.exchange.fmea_headings import fit, folded, recognise
from analyses.core.exchange.fmea_ratings import RatingColumn, rating_in, says_nothing
from analyses.core.exchange.reading import IGNORED, Choices, ColumnReading, RowReading
from analyses.core.exchange.sections import unescaped
from analyses.core.fields import NAME_LENGTH
from analyses.core.fmea.document import RATING_FIELDS, RATINGS, WorksheetDocument
from analyses.core.fmea.evaluation import evaluate_worksheet
from analyses.core.formatting import listed
from analyses.core.sheets.numbers import is_number

__all__ = ["RESULTS", "ROLES", "SETTINGS", "TEXTS", "assign_roles", "fit", "read_worksheet", "recognise"]

SETTINGS = {"Name": "name", "Layout": "layout", "Scope": "description"}

_TOTAL = re.compile(
    r"((grand|sub|overall|rpn) ?)?(totals?|totalt|totale|totaux|sum|summa|summe|gesamt\w*|somme|suma|soma|average|mean"
    r"|max|maximum|medel\w*|mittelwert|moyenne|promedio|media)( (of|de|all))*( (rpns?|rpz|npr|ipr|risk\w*|score))*"
    r"( (before|after|priority number))?"
)
_SPAN = re.compile(r"\(?1 ?(-|–|to) ?(5|10)\)?")
_DITTO = ('"', "''", "”", "〃", "ditto", "dito", "idem")


def read_worksheet(body: Body, choices: Choices, name: str) -> None:
    repeatable = [OWN, *(role for role in TEXTS if role != "name")]
    body.settle_columns(choices, ROLES, numeric=(*RATING_FIELDS, *RESULTS), repeatable=repeatable)
    title = next(iter(list(body.titles())), name)
    if not body.column("name"):
        body.refuse(body.header.bottom or 1, None, "No column holds the failure modes.")
    uses = {row: _use_of(body, row) for row in body.rows}
    modes = _Modes(body, choices, [row for row, (use, _) in uses.items() if use == "row"])
    rows: list[RowReading] = []
    for row, (use, reason) in uses.items():
        if use == "group":
            modes.start_item(row)
        recorded = body.record(row, use, reason, modes.read(row) if use == "row" else None)
        rows += [recorded] if use == "row" else []
    modes.mention(rows)
    settings = {key: body.sections.text(label) for label, key in SETTINGS.items() if body.sections.text(label)}
    data = {
        "name": title[:NAME_LENGTH],
        "layout": _layout(body),
        "scale": _scale(body, modes, rows),
        **settings,
        **(scales := _own_scales(body)),
        "own_columns": list(modes.own),
        "failure_modes": [row.values for row in rows],
    }
    body.reading.row_keys, body.reading.header_keys = modes.keys(), {*settings, *scales} - {"layout"}
    noun = "an FMEA" if data["layout"] == "fmea" else "a risk register"
    body.reading.notes.append(f"Read as {noun} with ratings from 1 to {data['scale']}.")
    if document := body.finish(WorksheetDocument, data, "failure_modes", rows):
        _compare_results(body, choices, modes, rows, document)


def _own_scales(body: Body) -> dict[str, Any]:
    found = {}
    for key, label in SCALE_SETTINGS.items():
        if text := body.sections.text(label):
            try:
                found[key] = json.loads(text)
            except (ValueError, RecursionError):
                row = body.sections.settings[label.casefold()][0]
                body.refuse(row, None, f"The setting {quote(label)} is not as it was exported. Restore or remove it.")
    return found


def _layout(body: Body) -> str:
    names = body.column("name")
    is_register = (body.column("severity") and body.column("occurrence")) or (names and body.meaning(names) == "risk")
    return (
        "risk_register" if is_register and not (body.column("detection") or body.column("detection_after")) else "fmea"
    )


def _scale(body: Body, modes: "_Modes", rows: list[RowReading]) -> int:
    if stated := body.sections.text("Highest rating"):
        return 5 if stated == "5" else 10
    spans = {
        span
        for each in modes.ratings.values()
        for span in re.findall(r"\b1 ?(?:-|–|to|bis|à|a|\.\.\.?) ?(5|10)\b", each.column.heading)
    }
    highest = max((row.values[role] or 0 for row in rows for role in RATING_FIELDS), default=0)
    has_few_classes = any(each.has_classes for each in modes.ratings.values()) and highest <= 5
    return 5 if spans == {"5"} or (has_few_classes and not spans) else 10


def _compare_results(
    body: Body, choices: Choices, modes: "_Modes", rows: list[RowReading], document: WorksheetDocument
) -> None:
    """A slip gets a warning. Where most rows disagree, the columns are more likely misread, and the import asks."""
    results = evaluate_worksheet(document).failure_modes
    may_ask = not body.sections.is_own and not any(each.has_classes for each in modes.ratings.values())
    for role, column in ((role, column) for role in RESULTS if (column := body.column(role))):
        compared = [
            (read.number, figure.value, own)
            for read, result in zip(rows, results, strict=True)
            if (own := getattr(result, role)) and (figure := body.figure(read.number, role, quietly=True))
        ]
        wrong = [(row, stated, own) for row, stated, own in compared if stated != own]
        if may_ask and len(wrong) > max(1, len(compared) / 2) and column.letter not in choices.columns:
            row, stated, own = wrong[0]
            read_as = listed(
                [f"{each.column.letter} as {name.replace('_', ' ')}" for name, each in modes.ratings.items()], 6
            )
            column.role = IGNORED
            column.question = (
                f"It contradicts the ratings in {len(wrong)} of {len(compared)} rows: row {row} has {stated:g}, not "
                f"{own}. Check the reading of {read_as}. If that is right, say {column.letter}={role}."
            )
            continue
        for row, stated, own in wrong:
            body.warn(row, column, f"The file has {stated:g}, but its ratings give {own}, which is used.")


def _use_of(body: Body, row: int) -> tuple[str, str]:
    """Whether it is a row, a group's heading or left out, and why."""
    if body.repeats_header(row):
        return "left-out", "It repeats the headings."
    if not body.sections.is_own and _is_total(body, row):
        return "left-out", "It is the total."
    hints = [body.cell(row, role).shown for role in RATINGS if body.column(role)]
    if row == body.rows[0] and hints[1:] and all(map(_is_hint, hints)):
        body.warn(row, None, "This row is taken for a guide to the columns, and is left out.")
        return "left-out", "It explains the columns."
    if _is_lone_heading(body, row):
        return "group", "It names the item of the rows under it."
    is_rated = any(not says_nothing(body.cell(row, role)) for role in RATINGS)
    if is_rated or any(body.cell(row, role) for role in ("name", "cause", "effect")):
        return "row", ""
    if not body.sections.is_own and row != body.rows[-1] and (body.cell(row, "item") or body.cell(row, "function")):
        return "group", "It names the item or function of the rows under it."
    filled = [each for each in body.columns if not says_nothing(body.sheet.cell(row, each.number))]
    if any(each.role in (OWN, *TEXTS) and not is_number(body.sheet.cell(row, each.number)) for each in filled):
        body.warn(row, None, "This row has no failure mode, cause or rating, and is left out.")
    return "left-out", "It has no failure mode, cause or rating."


def _is_hint(text: str) -> bool:
    return bool(_SPAN.fullmatch(text)) or (len(text.split()) > 3 and (text.endswith("?") or not text[0].isdigit()))


def _is_total(body: Body, row: int) -> bool:
    """A failure mode can be called "Total" too. It then has ratings, and more rows follow."""
    cells = body.sheet.rows[row].values()
    texts = [folded(cell.shown) for cell in cells if not (is_number(cell) or cell.fault or says_nothing(cell))]
    if not texts or not all(map(_TOTAL.fullmatch, texts)):
        return False
    ratings = [rating_in(body, body.cell(row, role)) for role in RATINGS if body.column(role)]
    return not (body.cell(row, "name") and ratings and all(ratings)) or row in body.rows[1:][-1:]


def _is_lone_heading(body: Body, row: int) -> bool:
    """An item alone in its row, or a lone text that is bold or merged across the columns."""
    (column, cell), *others = body.sheet.rows[row].items()
    if others or body.sections.is_own or cell.fault or row == body.rows[-1]:
        return False
    is_merged = any(top == row and left == column < right for top, left, _, right in body.sheet.merges[:1000])
    return bool(body.cell(row, "item") or is_merged or (cell.is_bold and body.cell(row, "name")))


class _Modes:
    """Reads the rows in turn. A worksheet names an item once for its failure modes, and each once for its causes."""

    def __init__(self, body: Body, choices: Choices, rows: list[int]) -> None:
        self.body = body
        self.ratings = {
            role: RatingColumn(
                body,
                column,
                rows,
                choices.codes.get(column.letter, {}),
                choices.rating_labels.get(role.removesuffix("_after"), ()),
            )
            for role in RATING_FIELDS
            if (column := body.column(role))
        }
        self.own: dict[str, ColumnReading] = {}
        for column in body.columns:
            if heading := self._own_heading(column):
                heading = heading[: NAME_LENGTH - 10].strip() if not body.sections.is_own else heading
                self.own[f"{heading} ({column.letter})" if heading in self.own else heading] = column
        self._above: dict[str, Any] = {}

    def _own_heading(self, column: ColumnReading) -> str:
        """Classes are kept beside their ratings, and so is a result that the ratings cannot give."""
        heading = heading_of(self.body, column) or f"Column {column.letter}"
        if column.role in self.ratings and self.ratings[column.role].has_classes:
            return heading if "class" in heading.casefold() else f"{heading} class"
        if column.role in RESULTS and not self.body.sections.is_own and any(map(is_number, self.body.sample(column))):
            suffix = "_after" if column.role.endswith("_after") else ""
            factors = [self.ratings.get(name + suffix) for name in RATINGS[: 3 if "rpn" in column.role else 2]]
            return "" if all(each and not each.has_classes for each in factors) else f"{heading} in the file"
        return heading if column.role == OWN else ""

    def keys(self) -> set[str]:
        """What the file says of each row."""
        texts = {role for role in ("identifier", *TEXTS) if self.body.column(role)}
        return texts | {role for role, each in self.ratings.items() if each.is_understood}

    def start_item(self, row: int) -> None:
        item, function = (self.body.text(row, role, "; ") for role in ("item", "function"))
        if not item and not function:
            item = next(iter(self.body.sheet.rows[row].values())).shown
        named = {"item": item or self._above.get("item", ""), "function": function}
        self._above = {**dict.fromkeys(TEXTS, ""), "severity": None, **named}

    def _own_value(self, row: int, column: ColumnReading) -> str:
        cell = self.body.shown_cell(row, column)
        if cell.moment and not cell.moment.startswith("1899"):
            return cell.moment.removesuffix("T00:00:00").replace("T", " ")
        return unescaped(cell.shown, always=self.body.sections.is_own) if self.body.sheet.delimiter else cell.shown

    def read(self, row: int) -> dict[str, Any]:
        body, above = self.body, self._above
        values: dict[str, Any] = {
            **{role: body.text(row, role, "; ") for role in ("identifier", *TEXTS)},
            **{role: self.ratings[role].rating(row) if role in self.ratings else None for role in RATING_FIELDS},
            "own": {heading: text for heading, column in self.own.items() if (text := self._own_value(row, column))},
        }
        if above and not body.sections.is_own:
            values |= {role: above[role] for role in TEXTS if values[role].casefold() in _DITTO}
            inherited = [] if values["item"] else ["item", "function"]
            if not values["name"] and values["item"] in ("", above["item"]):
                inherited += ["name"] if values["effect"] else ["name", "effect", "local_effect"]
                inherited += [] if values["effect"] or body.cell(row, "severity") else ["severity"]
            values |= {role: values[role] or above[role] for role in inherited}
        self._above = values
        return values

    def mention(self, rows: list[RowReading]) -> None:
        for each in self.ratings.values():
            each.mention()
        if kept := [label_of(column) for column in self.own.values()]:
            self.body.reading.notes.append(f"Kept as the worksheet's own columns: {listed(kept, len(kept))}.")
        counts = Counter(row.values["identifier"] for row in rows)
        if shared := [quote(identifier) for identifier, count in counts.items() if identifier and count > 1]:
            self.body.reading.notes.append(f"Several rows have the ID {listed(shared)}.")
