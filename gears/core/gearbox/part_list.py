"""A rating program's part list, from the rows of a sheet."""

import re
from typing import Any

from analyses.core.errors import Refused, quote
from analyses.core.exchange.body import Body
from analyses.core.exchange.headings import plain
from analyses.core.exchange.inclusion import rows_left_out
from analyses.core.exchange.layouts import SheetLayout
from analyses.core.exchange.reading import IGNORED, Choices, RowReading
from analyses.core.sheets.cells import Cell
from analyses.core.sheets.numbers import is_blank, is_number
from analyses.core.validation import validate
from gears.core.gearbox.document import GearboxDocument
from gears.core.gearbox.elements import AGMA_SHAFT_FAILURE_PROBABILITY, ELEMENTS, ElementKind
from gears.core.gearbox.list_columns import LIVES, ROLES, TOOTH_LIVES, assign_roles, fit, recognise
from gears.core.gearbox.list_lives import Lives, is_not_given, is_row_of_units, number_and_unit
from gears.core.gearbox.list_units import life_unit, split_heading
from gears.core.gearbox.parts import Element

__all__ = ["PART_LIST", "ROLES", "recognise"]

_NUMBERS = ("ftb", "shape", "rated_failure_probability")
_RATES = ("cycles_per_hour", "speed_rpm")
_KINDS: dict[ElementKind, re.Pattern[str]] = {
    "ball-bearing": re.compile(r"\bball\b|deep groove|angular contact|kugel|kullager"),
    "roller-bearing": re.compile(r"\broller|\btaper|needle|cylindrical bearing|rollenlager|rullager"),
    "tooth-flank": re.compile(r"flank|pitting|^contact$"),
    "tooth-root": re.compile(r"\broot\b|tooth bending|^bending$|zahnfuss|kuggrot"),
    "shaft": re.compile(r"(shaft|axle|welle|axel)( \w{1,2})?$"),
}
_DESIGN_LIFE = re.compile(r"(design|required( service)?) life( ?time)?")
_PIECES = re.compile(r"[x×]? ?(\d{1,6}) ?(?:[x×]|pcs?|pieces?|off|st|stk|stück)?\.?", re.IGNORECASE)


def _kind(body: Body, row: int) -> ElementKind | None:
    """From its own column, or else from the part's name."""
    given, name = (plain(body.text(row, role, " ").replace("(", " ")) for role in ("element", "name"))
    for words in (given, f"{given} {name}"):
        found = [kind for kind, pattern in _KINDS.items() if pattern.search(words)]
        found = [kind for kind in found if "bearing" in kind] if re.search("bearing|lager", words) else found
        if len(found) == 1 and not (found == ["shaft"] and given and words != given):
            return found[0]
    if not given and (names := body.column("name")) and _KINDS["shaft"].search(plain(names.heading).rstrip("s")):
        return "shaft"
    kinds = ", ".join(each.title.lower() for each in ELEMENTS.values())
    body.refuse(row, body.column("element"), f"Say which kind of part this is: {kinds}.")
    return None


def _count(body: Body, row: int) -> float | None:
    found = _PIECES.fullmatch(body.cell(row, "count").shown)
    return int(found[1]) if found else body.number(row, "count")


def _parts(body: Body, row: int, reader: Lives) -> list[dict[str, Any]]:
    """A gear with a life for its root and one for its flank is two parts."""
    shared: dict[str, Any] = {"name": body.text(row, "name", " ")}
    shared |= {role: text for role in ("identifier", "rationale") if (text := body.text(row, role))}
    numbers = {role: body.number(row, role) for role in _NUMBERS if not is_not_given(body.cell(row, role))}
    numbers |= {"count": _count(body, row), "cycles_per_hour": reader.per_hour(row, "cycles_per_hour")}
    shared |= {role: value for role, value in numbers.items() if value is not None}
    lives = {role: reader.read(row, role) for role in LIVES}
    has_only_teeth = not any(map(body.column, ("life_h", "life_cycles", "element")))
    if has_only_teeth or any(lives[role] for role in TOOTH_LIVES):
        if lives["life_h"] or lives["life_cycles"]:
            body.warn(row, None, "The lives of root and flank are read, and not the life of the whole.")
        return [
            {**shared, "name": f"{shared['name']} {kind.removeprefix('tooth-')}", "element": kind, **lives[role]}
            for role, kind in TOOTH_LIVES.items()
            if body.column(role)
        ]
    if not (kind := _kind(body, row)):
        return []
    if kind == "shaft" and "agma" in body.text(row, "standard").casefold():
        shared = {"rated_failure_probability": AGMA_SHAFT_FAILURE_PROBABILITY, **shared}
    return [{**shared, "element": kind, **(lives["life_h"] or lives["life_cycles"])}]


def _checked(body: Body, row: int, part: dict[str, Any]) -> dict[str, Any]:
    try:
        validate(Element, part)
    except Refused as refusal:
        for problem in refusal.problems:
            role = str(problem.path[0])
            own_life = next((each for each, kind in TOOTH_LIVES.items() if kind == part["element"]), role)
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


def _names_design_life(text: str) -> bool:
    return bool(_DESIGN_LIFE.fullmatch(plain(split_heading(text)[0])))


def _design_life(body: Body) -> float | None:
    """From a row above the headings, such as "Design life (h) | 20000" or "Design life | 20 | years"."""
    for row in (row for row in body.sheet.rows if row < body.header.top):
        label, value, beside, *_ = (*(cell for _, cell in sorted(body.sheet.rows[row].items())), Cell(), Cell())
        if not _names_design_life(label.shown):
            continue
        number, in_cell = number_and_unit(value)
        stated = {life_unit(each) for each in (in_cell, beside.shown, split_heading(label.shown)[1]) if each}
        unit = life_unit("h") if not stated else stated.pop() if len(stated) == 1 else None
        figure = body.numbers.read(number) if is_number(number) else None
        if not (unit and unit.counts == "hours" and figure) or figure.has_doubtful_thousands:
            body.warn(
                row, None, f"{quote(value.shown)} is not read as the design life. Give one number and one unit of time."
            )
            continue
        body.reading.notes.append(f"Row {row} gives a design life of {figure.value * unit.size:,.10g} h.")
        for listed in (each for each in body.reading.rows if each.number == row):
            listed.reason = "It is no part, and gives the design life."
        return figure.value * unit.size
    return None


def _reason_to_leave_out(body: Body, row: int) -> str:
    if body.repeats_header(row):
        return "It repeats the headings."
    if is_row_of_units(body, row):
        return "It gives the units."
    if re.fullmatch(r"total|sum|min(imum)?|system( life)?|gearbox( total)?", plain(body.cell(row, "name").shown)):
        return "It is a figure for the whole, and no part."
    has_data = any(not is_blank(body.cell(row, role)) for role in (*LIVES, "element"))
    is_named_as_part = any(pattern.search(plain(body.cell(row, "name").shown)) for pattern in _KINDS.values())
    is_part = has_data or (is_named_as_part and not body.cell(row, "name").is_bold)
    return "" if is_part or "bearing" in plain(body.cell(row, "name").shown).split() else "It has no kind and no life."


def _read(body: Body, choices: Choices, name: str) -> None:
    numeric = (*LIVES, *_NUMBERS, *_RATES, "count")
    body.settle_columns(choices, ROLES, numeric=numeric, repeatable=["name", "rationale", "unit"])
    title = next((text for text in list(body.titles()) if not _names_design_life(text)), name)
    if not body.column("name") or not any(map(body.column, LIVES)):
        body.refuse(body.header.bottom or 1, None, "A part list needs a column of parts, and one of lives.")
        return
    tree, rows, lives = _Tree(), list[RowReading](), Lives(body, choices)
    reasons = {row: _reason_to_leave_out(body, row) for row in body.rows}
    reasons |= rows_left_out(body, [row for row, reason in reasons.items() if not reason], choices)
    for row, reason in reasons.items():
        if reason:
            body.record(row, "left-out", reason)
            continue
        parts = [_checked(body, row, part) for part in _parts(body, row, lives)]
        for part in parts:
            tree.add(part, body.text(row, "group"), body.text(row, "branch"))
        rows.append(body.record(row, "row", values=parts[0] if len(parts) == 1 else {"parts": parts}))
    if (speed := body.column("speed_rpm")) and not lives.uses_speed:
        speed.role, speed.unit = IGNORED, None
    body.mention_columns(_NUMBERS)
    lives.mention()
    body.reading.notes.append("Read as a gearbox's part list. Parts are in series, unless they name a branch.")
    design_life = _design_life(body)
    body.reading.row_keys = {"element", *(column.role for column in body.columns)}
    body.reading.header_keys = {"design_life_h"} if design_life else set()
    if not body.reading.problems:
        data = {"name": title[:200], "design_life_h": design_life}
        body.finish(GearboxDocument, {**data, "system": {"series": tree.top} if tree.top else None}, "", rows)


PART_LIST = SheetLayout("A gearbox's part list", ROLES, recognise, fit, assign_roles, _read)
