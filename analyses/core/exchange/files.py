"""Any file that a user brings, as a document: JSON, or a spreadsheet with a table, a worksheet or a list in it."""

from collections.abc import Mapping
from pathlib import PurePath
from typing import Any

from analyses.core.errors import Refused, printable, quote
from analyses.core.evidence.kinds import EVIDENCE_KINDS
from analyses.core.exchange import fmea_import, table_columns
from analyses.core.exchange.accounting import account_for_columns
from analyses.core.exchange.body import Body
from analyses.core.exchange.evidence_import import read_evidence
from analyses.core.exchange.headings import Header, candidate_headers, header_at
from analyses.core.exchange.layouts import SheetLayout
from analyses.core.exchange.reading import Choices, Reading
from analyses.core.exchange.sections import Sections
from analyses.core.exchange.sheet_choice import claim_of
from analyses.core.exchange.table_import import read_table
from analyses.core.formatting import listed
from analyses.core.kinds import AnyEvaluation, DocumentKind, read_document
from analyses.core.sheets.cells import Book, Sheet
from analyses.core.sheets.files import read_book
from analyses.core.sheets.numbers import is_number
from analyses.core.table.document import Source
from analyses.core.validation import read_json
from analyses.core.work import Progress, unwatched

_LAYOUTS = {
    kind: SheetLayout(title, module.ROLES, module.recognise, module.fit, module.assign_roles, read)
    for kind, title, module, read in (
        ("table", "A VMEA table", table_columns, read_table),
        ("fmea", "An FMEA or risk register", fmea_import, fmea_import.read_worksheet),
    )
}
_MOST_WARNINGS = 30

Layouts = Mapping[str, SheetLayout]


def layouts_of(kinds: Mapping[str, DocumentKind[Any, Any]]) -> Layouts:
    return _LAYOUTS | {name: kind.layout for name, kind in kinds.items() if kind.layout}


def read_file(content: bytes, filename: str, choices: Choices, kinds: Mapping[str, DocumentKind[Any, Any]]) -> Reading:
    """Raises only if there is nothing to preview. Other faults are in the reading's `problems`."""
    for kind in kinds.values():
        if kind.own_format and (document := kind.own_format(filename, content)):
            return Reading(kind.name, document=document)
    start = content[:80].translate(None, b"\0\xff\xfe\xef\xbb\xbf").lstrip()
    if filename.lower().endswith(".json") or start.startswith(b"{"):
        return _read_json(content, kinds)
    layouts, name = layouts_of(kinds), printable(PurePath(filename).stem, 190).strip() or "Imported"
    evidence = [kind for kind in EVIDENCE_KINDS if kind in kinds]
    if choices.kind in evidence:
        return read_evidence(content, name, choices)
    if choices.kind not in (None, *layouts):
        raise Refused.because(f"A sheet can hold one of these: {', '.join([*layouts, *evidence])}.", "kind")
    if choices.settings:
        raise Refused.because(f"Settings go with a kind of evidence: {', '.join(evidence)}.", "settings")
    if not choices.kind:  # the roles that were chosen may tell it
        having = [kind for kind, layout in layouts.items() if set(choices.columns.values()) <= set(layout.roles)]
        choices = choices.model_copy(update={"kind": having[0]}) if len(having) == 1 else choices
    return _read_book(read_book(content), name, choices, layouts)


def evaluate_reading(
    reading: Reading, kinds: Mapping[str, DocumentKind[Any, Any]], progress: Progress = unwatched
) -> AnyEvaluation:
    """What is doubtful about the file goes with the result, into every output."""
    return kinds[reading.kind].run(reading.accepted(), progress).warning_of(reading.warnings)


def _read_json(content: bytes, kinds: Mapping[str, DocumentKind[Any, Any]]) -> Reading:
    data = read_json(content)
    kind, document = read_document(data, kinds)
    keys = {field.alias or name for name, field in Source.model_fields.items()}
    header_keys = set(type(document).model_fields) - {"sources", "kind"}
    level = getattr(document, "level", "")
    return Reading(kind.name, document=document, own_level=level, row_keys=keys, header_keys=header_keys)


def _best_header(sheet: Sheet, choices: Choices, layouts: Layouts) -> tuple[int, str, Header | None]:
    """The first of those that fit best, with its fit and its kind."""
    found: list[tuple[int, str, Header | None]] = [(0, choices.kind or "table", None)]
    for kind, layout in layouts.items():
        if choices.kind in (None, kind) and choices.header_row != 0:
            chosen = [header_at(sheet, choices.header_row, layout.recognise)] if choices.header_row else None
            headers = chosen or candidate_headers(sheet, layout.recognise)
            found += [(layout.fit(header), kind, header) for header in headers]
    return max(found, key=lambda entry: (entry[0] // 10, min(entry[0], 23) if entry[1] == "table" else entry[0]))


def _guessed_header(sheet: Sheet, choices: Choices, layout: SheetLayout) -> Header:
    row = choices.header_row
    if row is None:
        numbered = next(
            (number for number in sorted(sheet.rows) if any(map(is_number, sheet.rows[number].values()))), 0
        )
        row = max((number for number, cells in sheet.rows.items() if number < numbered and len(cells) > 1), default=0)
    return header_at(sheet, row, layout.recognise) if row else Header(0, 0, {})


def _read_book(book: Book, name: str, choices: Choices, layouts: Layouts) -> Reading:
    sheets = [sheet for sheet in book.sheets if sheet.rows]
    names = [sheet.name for sheet in sheets]
    if choices.sheet is not None and choices.sheet not in names:
        raise Refused.because(
            f"There is no filled sheet {quote(choices.sheet)}. The file has {listed(list(map(quote, names)))}.", "sheet"
        )
    fits = [(sheet, *_best_header(sheet, choices, layouts)) for sheet in sheets if choices.sheet in (None, sheet.name)]
    sheet, fit, kind, header = max(fits, key=lambda entry: claim_of(entry[0], entry[1], entry[3]))
    header = header or _guessed_header(sheet, choices, layouts[kind])
    reading = Reading(kind, names, sheet.name, header.bottom, warnings=list(book.notes))
    if others := [quote(other.name) for other, other_fit, *_ in fits if other is not sheet and other_fit >= 20]:
        reading.warnings.append(f"The sheet {quote(sheet.name)} is read. There is a table on {listed(others)} too.")
    if sheet.is_hidden and choices.sheet is None:
        reading.warnings.append(f"The sheet {quote(sheet.name)} is hidden. It is read since no other has a table.")
    body = Body(sheet, header, Sections.of(sheet), reading)
    if fit or kind != "table":
        layouts[kind].assign_roles(body)
    else:
        table_columns.guess_roles(body)
    layouts[kind].read(body, choices, name)
    account_for_columns(reading, choices)
    if fit < 20 and not choices.columns:
        reading.doubt = _doubt(body, fit)
    if (extra := len(reading.warnings) - _MOST_WARNINGS) > 0:
        reading.warnings[_MOST_WARNINGS:] = [f"There are {extra:,} more warnings."]
    return reading


def _doubt(body: Body, fit: int) -> str:
    where = f"the sheet {quote(body.sheet.name)}" if body.sheet.name else "the file"
    found = (
        f" Row {body.header.bottom} has {listed([quote(each.text) for each in body.header.headings.values()])}."
        if body.header.headings
        else ""
    )
    wanted = listed([role.capitalize() for role in ("sensitivity", "size") if not fit or not body.column(role)])
    others = "an FMEA needs Severity and Occurrence, and a part list needs Part and Life"
    advice = "Rename the headings, or say which column is which."
    return f"No heading for {wanted} is found in {where}; {others}.{found} {advice}"
