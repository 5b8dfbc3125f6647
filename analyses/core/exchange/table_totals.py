"""A sheet's own total, wherever it stands, and the rows that close a budget."""

import math
import re
from collections.abc import Collection, Iterator, Mapping

from analyses.core.errors import Refused
from analyses.core.exchange.body import Body
from analyses.core.exchange.budget_columns import is_close
from analyses.core.exchange.budget_terms import bare_number, coverage_factor_in, unit_in_heading
from analyses.core.exchange.headings import plain
from analyses.core.exchange.table_sizes import Sizes
from analyses.core.formatting import significant
from analyses.core.sheets.cells import Cell
from analyses.core.sheets.numbers import Figure, is_blank, is_number

# A sheet works its results out from more digits than it shows of its inputs.
ROUNDING_OF_INPUTS = 0.01

_COMBINED = re.compile(
    r"(relative )?(combined|total|overall|resulting)( relative| standard| std| measurement)* unc(ert(ainty)?)?"
    r"( u ?c?| τ| rss| k 1| in \w+)?|u ?c|rss|root sum (of )?squares?|kombinierte (standard)?(mess)?unsicherheit"
    r"|(sammanlagd|kombinerad|total) (standard)?(mät)?osäkerhet|incertitude type composée"
)
_EXPANDED = re.compile(
    r"(relative |total |combined |overall )*expanded( \w+)? unc\w*( u\d*| k| \d+| at| in \w+| confidence| level)*"
    r"|u ?9[59]|erweiterte (mess)?unsicherheit.*|utvidgad (mät)?osäkerhet.*|incertitude élargie.*"
)
_AFTERWORD = re.compile(
    r"coverage (factor|probability)( k)?|k|(effective )?degrees of freedom( \w+)?|[vν] ?eff|confidence( level)?"
    r"|level of confidence|sum of (the )?(squares|variances)|(combined|total) variance|(reported|measurement) result"
    r"|result|erweiterungsfaktor|täckningsfaktor"
)
_BARE_TOTAL = re.compile(r"total|combined|sum|summa|summe|gesamt")
# Alone, these may name a voltage or a stiffness.
_SYMBOL = re.compile(r"u( (k|u ?c|y|p|exp\w*|\d+))*|uexp|k( ?(p|\d+))*")
_INPUTS = ("size", "quoted")
_FACTORS = ("uncertainty", "size", "sensitivity")


def _words(cell: Cell) -> str:
    """Of a label, which may have its figure in it: "uc = 0.5"."""
    return plain(re.sub(r"(?<![kK] )(?<![kK])[=:]\s*[±\d].*", "", cell.text[:200]))


def _label(body: Body, row: int) -> str:
    """The name, or in a row without one any text."""
    texts = [cell for cell in body.sheet.rows[row].values() if not is_number(cell)]
    name = body.cell(row, "name")
    cells = [name] if name else texts
    closing = (_COMBINED, _EXPANDED, _AFTERWORD, _BARE_TOTAL, _SYMBOL)
    return next((words for words in map(_words, cells) if any(each.fullmatch(words) for each in closing)), "")


def closing_rows(body: Body) -> dict[int, str]:
    """Of a budget: each row that is no source, with why."""

    def has(row: int, *roles: str) -> bool:
        return any(not is_blank(body.cell(row, role)) for role in roles)

    labels = {row: _label(body, row) for row in body.rows}
    inputs = _INPUTS if any(map(body.column, _INPUTS)) else ("uncertainty",)
    whole = {row for row in body.rows if has(row, "sensitivity") and has(row, *inputs)}
    totals = [
        row
        for row, label in labels.items()
        if (_COMBINED.fullmatch(label) or _BARE_TOTAL.fullmatch(label))
        and (row not in whole or _is_multiple_of_total(body, row, labels, 1))
    ]
    # The sensitivities may have been filled down over the closing rows.
    ends = max((row for row in whole if not labels[row]), default=0)
    whole -= {row for row in whole if labels[row] and any(ends < total <= row for total in totals)}
    labels |= dict.fromkeys(_sources_named_by_symbol(body, labels, totals), "")
    last = max((row for row in body.rows if row in whole or (has(row, *inputs) and not labels[row])), default=0)
    closing = {}
    for row, label in ((row, label) for row, label in labels.items() if row not in whole):
        if _COMBINED.fullmatch(label) or (_BARE_TOTAL.fullmatch(label) and row > last):
            closing[row] = "It is the total."
        elif label and row > last:
            closing[row] = "It is a figure about the table."
    return closing | {row: "It is the total." for row in _measurand(body, whole, last) if row not in closing}


def closes_as_budget(body: Body) -> bool:
    labels = (_words(body.cell(row, "name")) for row in body.rows if is_blank(body.cell(row, "sensitivity")))
    return not body.sections.is_own and any(each in ("uc", "u c") or _EXPANDED.fullmatch(each) for each in labels)


def _stated(body: Body, row: int) -> Figure | None:
    figures = (body.figure(row, role, quietly=True) for role in ("uncertainty", "size", "quoted"))
    return next(filter(None, figures), None)


def _is_multiple_of_total(body: Body, row: int, labels: Mapping[int, str], k: float) -> bool:
    """Of the root sum of squares of the sources above it."""
    parts = []
    for above in (each for each in body.rows if each < row and not labels[each]):
        contribution, size, c = (body.figure(above, role, quietly=True) for role in _FACTORS)
        if part := contribution or size:
            parts.append(part.value * (c.value if c and not contribution else 1))
    figure = _stated(body, row)
    return bool(parts[1:] and figure and is_close(figure, k * math.hypot(*parts)))


def _sources_named_by_symbol(body: Body, labels: Mapping[int, str], totals: list[int]) -> list[int]:
    """A bare U or k closes a budget only under its total, or where the figures show it."""
    rows = [row for row, label in labels.items() if _SYMBOL.fullmatch(label) and row < min(totals, default=10**7)]
    ending = [] if totals else [row for row in rows if row in body.rows[-3:]]
    stated = {row: figure.value for row in ending if labels[row][0] == "k" and (figure := _stated(body, row))}
    factors = {row: k for row, k in stated.items() if 1 <= k <= 4 and is_blank(body.cell(row, "sensitivity"))}
    expanded = [
        row
        for row in ending
        for k in (coverage_factor_in(body.cell(row, "name").shown) or 2, *factors.values())
        if labels[row][0] == "u" and _is_multiple_of_total(body, row, labels, k)
    ]
    for row in factors if not expanded else ():
        body.warn(row, None, "This row is taken for the coverage factor, and left out. If it is a source, rename it.")
    return [row for row in rows if row not in (*factors, *expanded) and not _EXPANDED.fullmatch(labels[row])]


def _measurand(body: Body, whole: set[int], last: int) -> Iterator[int]:
    """EA-4/02 ends a budget with the measurand: a name, and no figure but the root sum of squares of those above."""
    parts = (body.figure(row, "uncertainty", quietly=True) for row in whole)
    total = math.hypot(*(part.value for part in parts if part))
    for row in (row for row in body.rows if row >= last and row not in whole and len(whole) > 1):
        figures = (body.figure(row, role, quietly=True) for role in ("uncertainty", "size"))
        if is_blank(body.cell(row, "sensitivity")) and any(each and is_close(each, total) for each in figures):
            yield row


def _agrees(figure: Figure, value: float) -> bool:
    return abs(figure.value - value) <= 0.5001 * figure.step + ROUNDING_OF_INPUTS * value


def _figures_beside(body: Body, row: int, start: int, *, is_in_table: bool) -> Iterator[tuple[Cell, Figure, str]]:
    """With the unit of each. In the table's own rows, only columns that can hold a total."""
    label, columns = body.sheet.cell(row, start), {column.number: column for column in body.columns}
    cells = [(start, Cell(re.split(r"(?<![kK] )(?<![kK])[=:]", label.text)[-1]))]
    cells += [(number, cell) for number, cell in sorted(body.sheet.rows[row].items()) if number > start]
    for number, cell in cells:
        column = columns.get(number) if is_in_table else None
        if column and (column.role == "share" or body.meaning(column) == "dof"):
            continue
        bare, unit = bare_number(cell)
        try:
            figure = body.numbers.read(bare, in_percent=bool(column and column.in_percent))
        except Refused:
            continue
        if figure := column.scaled(figure) if column else figure:
            own = body.unit_of(row, column) or column.unit if column else ""
            yield cell, figure, unit or unit_in_heading(label.text) or own or ""


def check_totals(body: Body, sizes: Sizes, total: float, *, sources: Collection[int], checked: Collection[int]) -> None:
    """Warns of each stated total that its inputs do not give. `checked` are rows that have been compared already."""
    names = body.column("name")
    last_source = max(sources, default=0)
    for row in sorted(body.sheet.rows.keys() - set(checked)):
        for start, label in body.sheet.rows[row].items():
            words, is_in_table = _words(label), row > body.header.bottom
            is_name = bool(names and start <= names.number)
            is_bare = sizes.is_budget and is_name and row > last_source and _BARE_TOTAL.fullmatch(words)
            k: float | None = 1 if is_bare or _COMBINED.fullmatch(words) else None
            k = _coverage_factor(body, row) if _EXPANDED.fullmatch(words) else k
            if not k or (is_name and row <= last_source and is_in_table):
                continue
            found = list(_figures_beside(body, row, start, is_in_table=is_in_table and row not in sources))
            values = [
                (figure, value)
                for _, figure, unit in found
                for scale in sizes.scales_to(row, "uncertainty", "1" if unit == "%" else unit)
                for value in (k * total * scale, (total * scale) ** 2)
            ]
            if found and not any(_agrees(*pair) for pair in values):
                cell, _, unit = found[-1] if is_name else found[0]
                ours = significant(k * total * sizes.scales_to(row, "uncertainty", unit)[0], 4)
                body.warn(row, None, f"The file has {cell.shown[:12]}, but its inputs give {ours}, which is used.")
            break


def _coverage_factor(body: Body, row: int) -> float | None:
    texts = (cell.text for cell in body.sheet.rows[row].values() if re.search(r"\bk\s*=", cell.text))
    return next(filter(None, map(coverage_factor_in, texts)), None)
