"""A library of failure data from a spreadsheet: one row for each entry and failure mode."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from analyses.core.errors import Problem, Refused, quote
from analyses.core.exchange.accounting import account_for_columns
from analyses.core.exchange.body import Body
from analyses.core.exchange.headings import Header, candidate_headers, header_at, plain
from analyses.core.exchange.reading import IGNORED, Choices, ColumnReading, Reading
from analyses.core.exchange.sections import Sections
from analyses.core.formatting import listed
from analyses.core.sheets.cells import Sheet
from analyses.core.sheets.files import read_book
from analyses.core.sheets.numbers import has_percent_sign, is_blank, is_number
from analyses.core.validation import validate
from faulttrees.core.drive.component_types import COMPONENT_TYPES, MODES, Mode, TypeName
from faulttrees.core.drive.document import ModeData
from faulttrees.core.drive.library import MAX_ENTRIES, DriveLibraryEntry
from faulttrees.core.drive.library_headings import HEADINGS, LONE_SD, other_unit, recognise, stray_words
from faulttrees.core.drive.library_units import OWN_UNITS, scale_of, unit_in
from faulttrees.core.drive.library_workbook import write_library as write_library

_TEXTS = ("name", "type", "mode", "source")
_NUMBERS = [role for role in HEADINGS if role not in _TEXTS]
_TYPES = {words: name for name, traits in COMPONENT_TYPES.items() for words in (name, plain(traits.title))}
_ROLES = {IGNORED: "Not read", **HEADINGS, "unit": "Unit of the row's rates"}
_MOST_CODES = 30
_NEEDED = "It needs Name, Type, Failure mode and Source, and one or more of Rest, Start, Action, Stop and Repair."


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
    return list(library_reading(content, filename, Choices()).accepted())


def library_reading(content: bytes, filename: str, choices: Choices) -> Reading:
    """From the chosen sheet, or else every visible one that has the headings. Its document is the list of entries."""
    sheets, drafts = [sheet for sheet in read_book(content).sheets if sheet.rows], dict[str, _Draft]()
    shown, *others = bodies = [
        Body(
            sheet,
            header,
            Sections(sheet),
            Reading("library", [each.name for each in sheets], sheet.name, header.bottom),
        )
        for sheet, header in _tables(sheets, choices)
    ]
    reading = shown.reading
    for body in bodies:
        is_alike = [each.heading for each in body.columns] == [each.heading for each in shown.columns]
        _read_sheet(body, choices if is_alike else Choices(decimal=choices.decimal), drafts)
    entries = [] if any(body.reading.problems for body in bodies) else [_entry(*each) for each in drafts.items()]
    for other in (body.reading for body in others):
        reading.problems += other.problems
        reading.warnings += [f"On the sheet {quote(other.sheet)}: {warning}" for warning in other.warnings]
        reading.notes.append(f"The sheet {quote(other.sheet)} is read too.")
    if not _fit(shown.header) and not choices.columns:
        reading.problems = [Problem(f"No headings of a library are found in {quote(filename)}. {_NEEDED}")]
    elif not (entries or reading.problems):
        reading.problems.append(Problem(f"{quote(filename)} has no entries under its headings."))
    reading.document = None if reading.problems else entries
    return reading


def _fit(header: Header) -> int:
    found = set(header.meanings()) & HEADINGS.keys()
    return len(found) if found & set(_NUMBERS) and len(found) > 2 else 0


def _tables(sheets: list[Sheet], choices: Choices) -> list[tuple[Sheet, Header]]:
    def header_of(sheet: Sheet) -> Header:
        if choices.header_row is not None:
            return header_at(sheet, choices.header_row, recognise) if choices.header_row else Header(0, 0, {})
        return max(candidate_headers(sheet, recognise), key=_fit, default=header_at(sheet, min(sheet.rows), recognise))

    wanted = [each for each in sheets if (not each.is_hidden if choices.sheet is None else each.name == choices.sheet)]
    if not (found := [(sheet, header_of(sheet)) for sheet in wanted]):
        raise Refused.because(f"Choose a sheet among {listed([quote(each.name) for each in sheets])}.", "sheet")
    return [(sheet, header) for sheet, header in found if _fit(header)] or found[:1]


def _read_sheet(body: Body, choices: Choices, drafts: dict[str, _Draft]) -> None:
    _settle_columns(body, choices)
    account_for_columns(body.reading, choices)
    can_read = not body.reading.problems
    for row in body.rows:
        if _is_entry(body, row):
            body.record(row, "row", values=_read_row(body, row, drafts) if can_read else None)
        elif not body.repeats_header(row):
            body.record(row, "left-out", "It holds no failure data.")
            _check_remark(body, row, choices)


def _settle_columns(body: Body, choices: Choices) -> None:
    top, previous = body.header.bottom, IGNORED
    for column in body.columns:
        meaning = body.meaning(column)
        meaning = f"{previous}_sd" if meaning == LONE_SD else meaning
        column.role = previous = meaning if meaning and meaning in _ROLES else IGNORED
        if column.role == IGNORED and meaning != IGNORED and _looks_like_data(body, column):
            is_split = not column.heading and body.sheet.delimiter == ","
            column.question = "It may hold failure data." + " A decimal comma needs quotation marks." * is_split
    body.settle_columns(choices, _ROLES, numeric=_NUMBERS, repeatable=())
    for column in filter(None, map(body.column, _NUMBERS)):
        _settle_unit(body, column, choices)
    for column in filter(None, map(body.column, ("type", "mode"))):
        _settle_codes(body, column, choices.codes.get(column.letter, {}))
    if missing := [quote(HEADINGS[role]) for role in _TEXTS if not body.column(role)]:
        body.refuse(top or 1, None, f"There is no column for {listed(missing)}.")
    for row in (row for row in body.sheet.rows if row < body.header.top):
        _check_remark(body, row, choices)


def _settle_codes(body: Body, column: ColumnReading, given: Mapping[str, str]) -> None:
    """Only those that are not the library's own words."""
    own = _TYPES if column.role == "type" else MODES
    column.meanings = {name: name.capitalize() for name in (COMPONENT_TYPES if column.role == "type" else MODES)}
    found = dict.fromkeys(body.text(row, column.role) for row in body.rows if _is_entry(body, row))
    column.codes = {
        code: given.get(code, "") for code in [each for each in found if each and plain(each) not in own][:_MOST_CODES]
    }


def _word(body: Body, row: int, role: str) -> str:
    given, column = body.text(row, role), body.column(role)
    return plain((column and column.codes.get(given)) or given)


def _looks_like_data(body: Body, column: ColumnReading) -> bool:
    cells = [cell for row in body.rows if not is_blank(cell := body.sheet.cell(row, column.number))]
    if not column.heading:  # as where a row has slipped to the right; on the left stand numberings and group titles
        return bool(cells) and column is not body.columns[0]
    is_about_units = bool(cells) and not {"unit", "units"}.isdisjoint(plain(column.heading).split())
    return is_about_units or any(is_number(cell) or cell.fault or other_unit(cell.shown) for cell in cells)


def _settle_unit(body: Body, column: ColumnReading, choices: Choices) -> None:
    """A standard deviation that names no unit has that of its figure."""
    figure = column.role.removesuffix("_sd")
    mean, given = body.column(figure), choices.units.get(column.letter) or unit_in(column.heading, figure)
    is_vouched_for = column.letter in choices.columns and not other_unit(column.heading)
    if not (given or is_vouched_for) and (stray := stray_words(column.heading, figure)):
        message = f"This column is read as {quote(HEADINGS[column.role])}, and {quote(stray)} does not fit that."
        advice = "Say its unit" if figure in OWN_UNITS else "Convert its figures if need be"
        body.refuse(body.header.bottom, column, f"{message} {advice}, or change its heading.")
        column.unit = "" if figure in OWN_UNITS else None
    elif figure in OWN_UNITS:
        column.unit = given or (mean and mean.unit) or OWN_UNITS[figure]
        try:
            if scale_of(column.unit, figure) != 1:
                body.reading.notes.append(f"Column {column.letter} is converted from {quote(column.unit)}.")
        except Refused as refusal:
            body.refuse(body.header.bottom, column, refusal.problems[0].message)


def _check_remark(body: Body, row: int, choices: Choices) -> None:
    """Whoever has given a unit by hand has answered it."""
    for cell in body.sheet.rows[row].values():
        if not is_number(cell) and (unit := other_unit(cell.shown)):
            message = f"It says {quote(unit)}, which may be a unit of the figures."
            if any(choices.units.values()):
                body.warn(row, None, f"{message} Check the unit of each column.")
            else:
                body.refuse(row, None, f"{message} Say the columns' units, or remove that remark.")


def _is_entry(body: Body, row: int) -> bool:
    has_data = any(not is_blank(body.cell(row, role)) for role in (*_NUMBERS, "mode"))
    return (has_data or bool(body.cell(row, "name") and body.cell(row, "type"))) and not body.repeats_header(row)


def _read_row(body: Body, row: int, drafts: dict[str, _Draft]) -> dict[str, Any] | None:
    if row in body.sheet.struck_rows:
        body.refuse(row, None, "This row is struck through. Delete it, or remove the line.")
    name, kind = " ".join(_text(body, row, "name").split()), _type(body, row)
    if not name:
        body.refuse(row, body.column("name"), "Give the entry's name, in each of its rows.")
    if not name or not kind or not (mode := _mode(body, row, kind)):
        return None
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
    return draft.modes[mode].model_dump(exclude_defaults=True) if mode in draft.modes else None


def _text(body: Body, row: int, role: str) -> str:
    if (column := body.column(role)) and (cell := body.shown_cell(row, column)).fault:
        body.refuse(row, column, f"This is {cell.fault}.")
    return body.text(row, role)


def _type(body: Body, row: int) -> TypeName | None:
    given = body.text(row, "type")
    if not (kind := _TYPES.get(_word(body, row, "type"))):
        wrong = f", not {quote(given)}" if given else ""
        body.refuse(row, body.column("type"), f"Give one of {', '.join(COMPONENT_TYPES)}{wrong}.")
    return kind


def _mode(body: Body, row: int, kind: TypeName) -> Mode | None:
    given, traits = body.text(row, "mode"), COMPONENT_TYPES[kind]
    if not (mode := next((mode for mode in traits.modes if mode == _word(body, row, "mode")), None)):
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
        return validate(ModeData, {role: value * _scale(body, row, role) for role, value in figures.items()})
    except Refused as refusal:
        _place(refusal, body, row)
        return None


def _scale(body: Body, row: int, role: str) -> float:
    """A unit in the row is that of its rates. A heading may name the same one, or none."""
    column, figure, own = body.column(role), role.removesuffix("_sd"), body.text(row, "unit")
    if not (column and column.unit):
        return 1
    if not own or figure == "repair":
        return scale_of(column.unit, figure)
    try:
        scale = scale_of(own, figure)
    except Refused as refusal:
        raise Refused.because(refusal.problems[0].message, "unit") from None
    if scale != scale_of(column.unit, figure) and (column.unit != OWN_UNITS[figure] or unit_in(column.heading, figure)):
        raise Refused.because(f"This row says {quote(own)}, and column {column.letter} {quote(column.unit)}.", "unit")
    return scale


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
