"""A rating program's part list, from the rows of a sheet."""

import re
from typing import Any

from analyses.core.errors import Refused, quote
from analyses.core.exchange.body import Body
from analyses.core.exchange.headings import Header, plain, recogniser
from analyses.core.exchange.layouts import SheetLayout
from analyses.core.exchange.reading import IGNORED, Choices, ColumnReading, RowReading
from analyses.core.fields import LARGEST
from analyses.core.sheets.cells import Cell
from analyses.core.sheets.numbers import is_blank, is_number
from analyses.core.validation import validate
from gears.core.gearbox.document import GearboxDocument
from gears.core.gearbox.elements import AGMA_SHAFT_FAILURE_PROBABILITY, ELEMENTS, ElementKind
from gears.core.gearbox.parts import Element

ROLES = {
    IGNORED: "Ignored",
    "name": "Part",
    "element": "Kind of part",
    "life_h": "Life (h)",
    "root_life_h": "Root life (h)",
    "flank_life_h": "Flank life (h)",
    "life_cycles": "Life (cycles)",
    "cycles_per_hour": "Cycles per hour",
    "count": "Count",
    "ftb": "f",
    "shape": "Shape b",
    "rated_failure_probability": "Rated failure probability",
    "standard": "Standard",
    "group": "Group",
    "branch": "Redundant branch",
    "rationale": "Remark",
}
_TOOTH_LIVES: dict[str, ElementKind] = {"root_life_h": "tooth-root", "flank_life_h": "tooth-flank"}
_LIVES = ("life_h", *_TOOTH_LIVES, "life_cycles")
_NUMBERS = ("cycles_per_hour", "count", "ftb", "shape", "rated_failure_probability")

_LIFE = r"((rated|rating|service|calculated|achievable|attainable|nominal) )*(life( ?time)?|lebensdauer|livslängd)"
_recognise = recogniser(
    {
        "root_life_h": rf"(tooth )?(root|bending) {_LIFE}( h| hours)?|{_LIFE} (tooth )?root( h| hours)?|hfatt",
        "flank_life_h": rf"(tooth )?(flank|pitting) {_LIFE}( h| hours)?|{_LIFE} (tooth )?flank( h| hours)?|hhatt",
        "life_cycles": rf"{_LIFE} (in )?(load )?cycles|cycles to failure",
        "life_h": rf"{_LIFE}( in)?( h| hrs?| hours| l ?10 ?h)?|l ?(10|n)m? ?h( life)?|hatt",
        "cycles_per_hour": r"(load )?cycles (per )?(h|hour)",
        "count": r"count|quantity|qty|number of (parts|pieces)|pcs|anzahl|antal",
        "ftb": r"f ?tb|f|failure free (time )?factor",
        "shape": r"(weibull )?(shape|slope)( parameter| factor)?( b| β)?|b|β|beta",
        "rated_failure_probability": r"rated failure probability( f ?0)?|f ?0",
        "standard": r"standard|norm|(calculation|rating) method",
        "element": r"((element|part|component) )?(type|kind)( of part)?|element|typ|failure mode",
        "name": r"(part|component|element|item)s?( name)?|name|designation|description|bauteil|bezeichnung|komponent",
        "branch": r"(redundant |parallel )?(branch|path)",
        "group": r"group|stage|(sub ?)?assembly|stufe",
        "rationale": r"remarks?|comments?|notes?|rationale",
        "order": r"no|nr|id|#|ref|index|pos|row",
    }
)
_KINDS: dict[ElementKind, re.Pattern[str]] = {
    "ball-bearing": re.compile(r"\bball\b|deep groove|angular contact|kugel|kullager"),
    "roller-bearing": re.compile(r"\broller|\btaper|needle|cylindrical bearing|rollenlager|rullager"),
    "tooth-flank": re.compile(r"flank|pitting"),
    "tooth-root": re.compile(r"\broot\b|tooth bending|zahnfuss|kuggrot"),
    "shaft": re.compile(r"(shaft|axle|welle|axel)( \w{1,2})?$"),
}
_UNIT = re.compile(r"[(\[]\s*(.*?)\s*[)\]]")
_HOURS = re.compile(r"h|hrs?|hours|std|tim(mar)?|l ?10 ?h|iso ?281", re.IGNORECASE)
_IN_HOURS = re.compile(r"(?<=\d)\s?(h|hrs?|hours)$")
_UNLIMITED = re.compile(r"∞|inf|infinite|infinity|unlimited|unendlich", re.IGNORECASE)
_DESIGN_LIFE = re.compile(r"(design|required( service)?) life( ?time)?( h| hours)?")


def recognise(text: str) -> str | None:
    meaning = _recognise(text)
    return "life_cycles" if meaning == "life_h" and "cycles" in text.casefold() else meaning


def _fit(header: Header) -> int:
    found = set(header.meanings())
    return 20 + len(found) if found & set(_LIVES) and found & {"name", "element"} else 0


def _assign_roles(body: Body) -> None:
    for column in body.columns:
        column.role = meaning if (meaning := body.meaning(column) or "") in ROLES else IGNORED
    if all(column.role != "name" for column in body.columns):
        for column in [column for column in body.columns if column.role == "element"][:1]:
            column.role = "name"


def _check_unit(body: Body, column: ColumnReading, choices: Choices) -> None:
    """A life in years or in thousands of hours would look right."""
    expected = re.compile(r"(load )?cycles|-", re.IGNORECASE) if column.role == "life_cycles" else _HOURS
    if other := [unit for unit in _UNIT.findall(column.heading) if not expected.fullmatch(unit)]:
        message = (
            f"A life is read in {'cycles' if column.role == 'life_cycles' else 'hours'}, not in {quote(other[0])}."
        )
        report = body.warn if column.letter in choices.columns else body.refuse
        report(body.header.bottom, column, f"{message} Convert the column, and change its heading.")


def _life(body: Body, row: int, role: str) -> float | None:
    """Rating programs cut long lives off, as in ">1000000". The bound is on the safe side."""
    text, column = body.cell(row, role).shown.strip(), body.column(role)
    if _UNLIMITED.fullmatch(text):
        return LARGEST
    is_bound, digits = text.startswith((">", "≥")), text if role == "life_cycles" else _IN_HOURS.sub("", text)
    if not is_bound and (digits == text or is_number(body.cell(row, role))):
        return body.number(row, role)
    try:
        figure = body.numbers.read(Cell(text=digits.lstrip(">≥= ")))
    except Refused as refusal:
        body.refuse(row, column, str(refusal))
        return None
    if figure and is_bound:
        body.warn(row, column, f"{quote(text)} is read as {figure.value:,.10g}, which is on the safe side.")
    return figure.value if figure else None


def _kind(body: Body, row: int) -> ElementKind | None:
    """From its own column, or else from the part's name."""
    given, name = (plain(body.text(row, role, " ").replace("(", " ")) for role in ("element", "name"))
    for words in (given, f"{given} {name}"):
        found = [kind for kind, pattern in _KINDS.items() if pattern.search(words)]
        found = [kind for kind in found if "bearing" in kind] if re.search("bearing|lager", words) else found
        if len(found) == 1 and not (found == ["shaft"] and given and words != given):
            return found[0]
    kinds = ", ".join(each.title.lower() for each in ELEMENTS.values())
    body.refuse(row, body.column("element"), f"Say which kind of part this is: {kinds}.")
    return None


def _parts(body: Body, row: int) -> list[dict[str, Any]]:
    """A gear with a life for its root and one for its flank is two parts."""
    shared: dict[str, Any] = {"name": body.text(row, "name", " "), "rationale": body.text(row, "rationale")}
    shared |= {role: value for role in _NUMBERS if (value := body.number(row, role)) is not None}
    lives = {role: _life(body, row, role) for role in _LIVES}
    if any(lives[role] is not None for role in _TOOTH_LIVES):
        if lives["life_h"] is not None or lives["life_cycles"] is not None:
            body.warn(row, None, "The lives of root and flank are read, and not the life of the whole.")
        return [
            {
                **shared,
                "name": f"{shared['name']} {kind.removeprefix('tooth-')}",
                "element": kind,
                "life_h": lives[role],
            }
            for role, kind in _TOOTH_LIVES.items()
            if body.column(role)
        ]
    if not (kind := _kind(body, row)):
        return []
    if kind == "shaft" and "agma" in body.text(row, "standard").casefold():
        shared = {"rated_failure_probability": AGMA_SHAFT_FAILURE_PROBABILITY, **shared}
    in_cycles = lives["life_cycles"] if lives["life_h"] is None else None
    return [{**shared, "element": kind, "life_h": lives["life_h"], "life_cycles": in_cycles}]


def _checked(body: Body, row: int, part: dict[str, Any]) -> dict[str, Any]:
    try:
        validate(Element, part)
    except Refused as refusal:
        for problem in refusal.problems:
            role = str(problem.path[0])
            own_life = next((each for each, kind in _TOOTH_LIVES.items() if kind == part["element"]), role)
            is_own = role == "life_h" and body.cell(row, own_life)
            body.refuse(row, body.column(own_life if is_own else role), problem.message)
    return part


class _Tree:
    """Rows of one group are in series, but those that name a branch make up its redundant branches."""

    def __init__(self) -> None:
        self.top: list[dict[str, Any]] = []
        self._members: dict[tuple[str, ...], list[dict[str, Any]]] = {}

    def _under(self, members: list[dict[str, Any]], key: tuple[str, ...], name: str, how: str) -> list[dict[str, Any]]:
        if key not in self._members:
            members.append({"name": name[:200], how: self._members.setdefault(key, [])})
        return self._members[key]

    def add(self, part: dict[str, Any], group: str, branch: str) -> None:
        members = self._under(self.top, (group.casefold(),), group, "series") if group else self.top
        if branch:
            branches = self._under(members, (group.casefold(), ""), "", "parallel")
            members = self._under(branches, (group.casefold(), "", branch.casefold()), branch, "series")
        members.append(part)


def _design_life(body: Body) -> float | None:
    """From a row above the headings, such as "Design life (h) | 20000"."""
    for row in (row for row in body.sheet.rows if row < body.header.top):
        label, *values = (cell for _, cell in sorted(body.sheet.rows[row].items()))
        units = [*_UNIT.findall(label.shown), *(cell.shown for cell in values[1:2])]
        if _DESIGN_LIFE.fullmatch(plain(label.shown)) and values and is_number(values[0]):
            figure = body.numbers.read(values[0]) if all(map(_HOURS.fullmatch, units)) else None
            if figure and not figure.has_doubtful_thousands:
                body.reading.notes.append(f"Row {row} gives a design life of {figure.value:,.10g} h.")
                for listed in (each for each in body.reading.rows if each.number == row):
                    listed.reason = "It is no part, and gives the design life."
                return figure.value
    return None


def _reason_to_leave_out(body: Body, row: int) -> str:
    if body.repeats_header(row):
        return "It repeats the headings."
    if re.fullmatch(r"total|sum|min(imum)?|system( life)?|gearbox( total)?", plain(body.cell(row, "name").shown)):
        return "It is a figure for the whole, and no part."
    has_data = any(not is_blank(body.cell(row, role)) for role in (*_LIVES, "element"))
    is_named_as_part = any(pattern.search(plain(body.cell(row, "name").shown)) for pattern in _KINDS.values())
    is_part = has_data or (is_named_as_part and not body.cell(row, "name").is_bold)
    return "" if is_part or "bearing" in plain(body.cell(row, "name").shown).split() else "It has no kind and no life."


def _read(body: Body, choices: Choices, name: str) -> None:
    body.settle_columns(choices, ROLES, numeric=(*_LIVES, *_NUMBERS), repeatable=["name", "rationale"])
    title = next((text for text in list(body.titles()) if not _DESIGN_LIFE.fullmatch(plain(text))), name)
    if not body.column("name") or not any(map(body.column, _LIVES)):
        body.refuse(body.header.bottom or 1, None, "A part list needs a column of parts, and one of lives.")
        return
    for column in filter(None, map(body.column, _LIVES)):
        _check_unit(body, column, choices)
    tree, rows = _Tree(), list[RowReading]()
    for row in body.rows:
        if reason := _reason_to_leave_out(body, row):
            body.record(row, "left-out", reason)
            continue
        parts = [_checked(body, row, part) for part in _parts(body, row)]
        for part in parts:
            tree.add(part, body.text(row, "group"), body.text(row, "branch"))
        rows.append(body.record(row, "row", values=parts[0] if len(parts) == 1 else {"parts": parts}))
    body.mention_columns(_NUMBERS, choices)
    body.reading.notes.append("Read as a gearbox's part list. Parts are in series, unless they name a branch.")
    if not body.reading.problems:
        data = {"name": title[:200], "design_life_h": _design_life(body)}
        body.finish(GearboxDocument, {**data, "system": {"series": tree.top} if tree.top else None}, "", rows)


PART_LIST = SheetLayout("A gearbox's part list", ROLES, recognise, _fit, _assign_roles, _read)
