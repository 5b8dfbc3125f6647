"""A library of failure data as a spreadsheet: one row for each entry and failure mode."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from analyses.core.errors import Problem, Refused, quote
from analyses.core.exchange.body import Body
from analyses.core.exchange.headings import Header, candidate_headers, plain
from analyses.core.exchange.reading import IGNORED, Choices, ColumnReading, Reading
from analyses.core.exchange.sections import Sections
from analyses.core.exchange.workbook import SheetWriter
from analyses.core.formatting import listed
from analyses.core.sheets.cells import Sheet
from analyses.core.sheets.files import read_book
from analyses.core.sheets.numbers import has_percent_sign, is_blank, is_number
from analyses.core.validation import validate
from faulttrees.core.drive.component_types import COMPONENT_TYPES, MODES, Mode, TypeName
from faulttrees.core.drive.document import FIGURES, ModeData
from faulttrees.core.drive.library import MAX_ENTRIES, DriveLibraryEntry
from faulttrees.core.drive.library_headings import HEADINGS, LONE_SD, other_unit, recognise, stray_words

_TEXTS = ("name", "type", "mode", "source")
_NUMBERS = [role for role in HEADINGS if role not in _TEXTS]
_TYPES = {words: name for name, traits in COMPONENT_TYPES.items() for words in (name, plain(traits.title))}
_HEADING_ROW = 4
_GUIDE = (
    "One row for each entry and failure mode: broken (it carries no load) or blocked (it does not move). "
    "SD is the standard deviation, in the unit of its figure. An empty figure is 0."
)


@dataclass
class _Draft:
    """An entry, as its rows come in."""

    body: Body
    row: int
    type: TypeName
    modes: dict[Mode, ModeData] = field(default_factory=dict)
    sources: dict[Mode, str] = field(default_factory=dict)

    @property
    def source(self) -> str:
        if len(set(self.sources.values())) < 2:
            return next(iter(self.sources.values()), "")
        return "\n".join(f"{mode.capitalize()}: {self.sources[mode]}" for mode in MODES)


def read_library(content: bytes, filename: str) -> list[DriveLibraryEntry]:
    """From every visible sheet that has the headings. There is no preview, so whatever is doubtful is refused."""
    reading, drafts = Reading("library"), dict[str, _Draft]()
    for sheet, header in _tables(read_book(content).sheets, filename):
        body = Body(sheet, header, Sections(sheet), reading)
        _settle_columns(body)
        if not reading.problems:
            for row in body.rows:
                if _is_entry(body, row):
                    _read_row(body, row, drafts)
                elif not body.repeats_header(row):
                    _check_remark(body, row)
    entries = [] if reading.problems else [_entry(name, draft) for name, draft in drafts.items()]
    if reading.problems:
        advice = "Choose the decimal mark.", "Write it without a thousands mark, or with other than three decimals."
        raise Refused(Problem(each.message.replace(*advice)) for each in reading.problems)  # there is no such choice
    if not entries:
        raise Refused.because(f"{quote(filename)} has no entries under its headings.")
    return list(filter(None, entries))


def _tables(sheets: list[Sheet], filename: str) -> list[tuple[Sheet, Header]]:
    def fit(header: Header) -> int:
        found = set(header.meanings()) & HEADINGS.keys()
        return len(found) if found & set(_NUMBERS) and len(found) > 2 else 0

    shown = [sheet for sheet in sheets if not sheet.is_hidden]
    best = [(sheet, max(candidate_headers(sheet, recognise), key=fit, default=None)) for sheet in shown]
    if tables := [(sheet, header) for sheet, header in best if header and fit(header)]:
        return tables
    raise Refused.because(
        f"No headings of a library are found in {quote(filename)}. It needs Name, Type, Failure mode and Source, and "
        "one or more of Rest, Start, Action, Stop and Repair."
    )


def _settle_columns(body: Body) -> None:
    top, previous = body.header.bottom, IGNORED
    for column in body.columns:
        meaning = body.meaning(column)
        meaning = f"{previous}_sd" if meaning == LONE_SD else meaning
        column.role = previous = meaning if meaning and meaning in HEADINGS else IGNORED
        if column.role in _NUMBERS:
            _check_unit(body, column)
        elif column.role == IGNORED and meaning != IGNORED and _looks_like_data(body, column):
            advice = "Give it one of the template's headings, or remove it."
            advice += " A decimal comma needs quotation marks." * (not column.heading and body.sheet.delimiter == ",")
            body.refuse(top, column, f"This column is not known, and may hold failure data. {advice}")
    body.settle_columns(Choices(), HEADINGS, numeric=_NUMBERS, repeatable=())
    if missing := [quote(HEADINGS[role]) for role in _TEXTS if not body.column(role)]:
        body.refuse(top, None, f"There is no column for {listed(missing)}.")
    for row in (row for row in body.sheet.rows if row < top):
        _check_remark(body, row)


def _looks_like_data(body: Body, column: ColumnReading) -> bool:
    cells = [cell for row in body.rows if not is_blank(cell := body.sheet.cell(row, column.number))]
    if not column.heading:  # as where a row has slipped to the right; on the left stand numberings and group titles
        return bool(cells) and column is not body.columns[0]
    is_about_units = bool(cells) and not {"unit", "units"}.isdisjoint(plain(column.heading).split())
    return is_about_units or any(is_number(cell) or cell.fault or other_unit(cell.shown) for cell in cells)


def _check_unit(body: Body, column: ColumnReading) -> None:
    if stray := stray_words(column.heading, column.role.removesuffix("_sd")):
        message = f"This column is read as {quote(HEADINGS[column.role])}, and {quote(stray)} does not fit that."
        body.refuse(body.header.bottom, column, f"{message} Convert its figures if need be, and change its heading.")


def _check_remark(body: Body, row: int) -> None:
    for cell in body.sheet.rows[row].values():
        if not is_number(cell) and (unit := other_unit(cell.shown)):
            message = f"It says {quote(unit)}, but rates are read per hour, probabilities from 0 to 1, and repairs in "
            body.refuse(row, None, f"{message}hours. Convert the figures if need be, and remove that remark.")


def _is_entry(body: Body, row: int) -> bool:
    has_data = any(not is_blank(body.cell(row, role)) for role in (*_NUMBERS, "mode"))
    return (has_data or bool(body.cell(row, "name") and body.cell(row, "type"))) and not body.repeats_header(row)


def _read_row(body: Body, row: int, drafts: dict[str, _Draft]) -> None:
    if row in body.sheet.struck_rows:
        body.refuse(row, None, "This row is struck through. Delete it, or remove the line.")
    name, kind = " ".join(_text(body, row, "name").split()), _type(body, row)
    if not name:
        body.refuse(row, body.column("name"), "Give the entry's name, in each of its rows.")
    if not name or not kind or not (mode := _mode(body, row, kind)):
        return
    draft = drafts.setdefault(name, _Draft(body, row, kind))
    if len(drafts) > MAX_ENTRIES:
        raise Refused.because(f"A library may hold at most {MAX_ENTRIES:,} entries.")
    first = draft.body.sheet.place(draft.row)
    if kind != draft.type:
        body.refuse(row, body.column("type"), f"{quote(name)} is a {draft.type} in {first}. Rename one of them.")
    elif mode in draft.modes:
        body.refuse(row, body.column("mode"), f"{quote(name)}, which begins in {first}, has data for {mode} twice.")
    elif data := _figures(body, row):
        draft.modes[mode] = data
    if source := _text(body, row, "source"):
        draft.sources[mode] = source


def _text(body: Body, row: int, role: str) -> str:
    if (column := body.column(role)) and (cell := body.shown_cell(row, column)).fault:
        body.refuse(row, column, f"This is {cell.fault}.")
    return body.text(row, role)


def _type(body: Body, row: int) -> TypeName | None:
    given = body.text(row, "type")
    if not (kind := _TYPES.get(plain(given))):
        wrong = f", not {quote(given)}" if given else ""
        body.refuse(row, body.column("type"), f"Give one of {', '.join(COMPONENT_TYPES)}{wrong}.")
    return kind


def _mode(body: Body, row: int, kind: TypeName) -> Mode | None:
    given, traits = body.text(row, "mode"), COMPONENT_TYPES[kind]
    if not (mode := next((mode for mode in traits.modes if mode == plain(given)), None)):
        wrong = f", not {quote(given)}" if given else ""
        body.refuse(row, body.column("mode"), f"Give {' or '.join(traits.modes)} for a {traits.title.lower()}{wrong}.")
    return mode


def _figures(body: Body, row: int) -> ModeData | None:
    known = len(body.reading.problems)
    figures = {role: value for role in _NUMBERS if (value := body.number(row, role)) is not None}
    for role, column in ((role, body.column(role)) for role in figures if role not in ("start", "stop")):
        # A standard deviation of 50 % may be half its mean, or 0.5; and beside "Start (%)" it may be in percent too.
        mean = body.column(role.removesuffix("_sd")) or column
        if column and mean and (column.in_percent or mean.in_percent or has_percent_sign(body.shown_cell(row, column))):
            body.refuse(row, column, f"A percentage is unclear here. Give a plain number, as {quote(HEADINGS[role])}.")
    if len(body.reading.problems) > known:
        return None
    if not figures:
        body.refuse(row, None, "It has no figures. Fill them in, or remove the row if this failure cannot happen.")
        return None
    try:
        return validate(ModeData, figures)
    except Refused as refusal:
        _place(refusal, body, row)
        return None


def _entry(name: str, draft: _Draft) -> DriveLibraryEntry | None:
    if not draft.source:
        draft.body.refuse(draft.row, draft.body.column("source"), "Say where the figures come from.")
        return None
    data: dict[Any, Any] = {"name": name, "type": draft.type, "source": draft.source}
    try:
        return validate(DriveLibraryEntry, data | draft.modes)
    except Refused as refusal:
        _place(refusal, draft.body, draft.row)
        return None


def _place(refusal: Refused, body: Body, row: int) -> None:
    for problem in refusal.problems:
        body.refuse(row, body.column(str(problem.path[0])), problem.message)


def write_library(entries: Sequence[DriveLibraryEntry]) -> bytes:
    """An xlsx that reads back the same. Without entries it is the template."""
    writer = SheetWriter("Failure data")
    writer.put(1, 1, "Failure data for drive trains", "title")
    writer.put(2, 1, _GUIDE, "quiet")
    for column, (role, heading) in enumerate(HEADINGS.items(), 1):
        writer.put(_HEADING_ROW, column, heading, "heading")
        writer.sheet.set_column(column - 1, column - 1, {"name": 30, "source": 70}.get(role, 13))
        if options := {"type": list(COMPONENT_TYPES), "mode": list(MODES)}.get(role):
            cells = _HEADING_ROW, column - 1, _HEADING_ROW + len(MODES) * MAX_ENTRIES, column - 1
            writer.sheet.data_validation(*cells, {"validate": "list", "source": options})
    writer.sheet.set_row(_HEADING_ROW - 1, 32)
    writer.sheet.freeze_panes(_HEADING_ROW, 1)
    rows = [(entry, mode, data) for entry in entries for mode in MODES if (data := getattr(entry, mode))]
    for row, (entry, mode, data) in enumerate(rows, _HEADING_ROW + 1):
        values = {role: value for role, value in data.model_dump().items() if value or role in FIGURES}
        values |= {"name": entry.name, "type": entry.type, "mode": mode, "source": entry.source}
        for column, role in enumerate(HEADINGS, 1):
            writer.put(row, column, values.get(role))
    return writer.close()
