"""Which column of a part list is which."""

import re

from analyses.core.exchange.body import Body
from analyses.core.exchange.headings import Header, plain, recogniser
from analyses.core.exchange.inclusion import INCLUDE, INCLUDE_TITLE, says_what_counts
from analyses.core.exchange.reading import IGNORED, ColumnReading
from analyses.core.sheets.numbers import is_number
from gears.core.gearbox.elements import ElementKind
from gears.core.gearbox.list_units import life_unit, split_heading

ROLES = {
    IGNORED: "Ignored",
    "identifier": "ID",
    "name": "Part",
    "element": "Kind of part",
    "life_h": "Life",
    "root_life_h": "Root life",
    "flank_life_h": "Flank life",
    "life_cycles": "Life (cycles)",
    "unit": "Unit of the life",
    "cycles_per_hour": "Cycles per hour",
    "speed_rpm": "Speed, for a life in revolutions",
    "count": "Count",
    "ftb": "f",
    "shape": "Shape b",
    "rated_failure_probability": "Rated failure probability",
    "standard": "Standard",
    "group": "Group",
    "branch": "Redundant branch",
    "rationale": "Remark",
    INCLUDE: INCLUDE_TITLE,
}
TOOTH_LIVES: dict[str, ElementKind] = {"root_life_h": "tooth-root", "flank_life_h": "tooth-flank"}
LIVES = ("life_h", *TOOTH_LIVES, "life_cycles")

_LIFE = (
    r"((rated|rating|service|calculated|achievable|attainable|nominal|basic|fatigue|bearing|l ?10 ?h?) )*"
    r"(life( ?time)?|lebensdauer|livslängd|durée de vie|vida( útil)?)"
)
_recognise = recogniser(
    {
        "root_life_h": rf"(tooth )?(root|bending) {_LIFE}|{_LIFE} (tooth )?(root|bending)|hfatt",
        "flank_life_h": rf"(tooth )?(flank|pitting|contact) {_LIFE}|{_LIFE} (tooth )?(flank|pitting|contact)|hhatt",
        "life_cycles": r"cycles to failure",
        "life_h": rf"{_LIFE}( l ?10 ?h?)?|l ?(10|n)m? ?h( life)?|l ?10|hatt",
        "cycles_per_hour": r"(load )?cycles (per )?(h|hr|hour|min|minute|s|second|day|year)"
        r"|(cycle|load|mesh) frequency",
        "speed_rpm": r"(shaft |rotational )?speed( n)?( rpm)?|rpm|drehzahl|varvtal",
        "unit": r"(life )?units?|unit of (the )?life|einheit|enhet|unité|unidade?",
        "count": r"count|quantity|qty|(number|no|nr) (of (parts|pieces|items|units|bearings|gears|planets)|off)|pcs"
        r"|pieces|anzahl|stück(zahl)?|menge|antal|quantité|qté|cantidad|quantidade",
        "ftb": r"f ?tb|f|failure free (time )?factor",
        "shape": r"(weibull )?(shape|slope)( parameter| factor)?( b| β)?|b|β|beta",
        "rated_failure_probability": r"rated failure probability( f ?0)?|f ?0",
        "standard": r"standard|norm|(calculation|rating) method",
        "element": r"((element|part|component|bearing) )?(type|kind)( of part)?|element|typ|failure mode",
        "name": r"(part|component|element|item)s?( name)?|name|designation|description|bauteil|bezeichnung|komponent",
        "of_one_kind": r"(gear|wheel|bearing|shaft)s?( name)?|zahnrad|rad|lager|welle|kugghjul|axel",
        "branch": r"(redundant |parallel )?(branch|path)",
        "group": r"group|stage|(sub ?)?assembly|stufe",
        "rationale": r"remarks?|comments?|notes?|rationale",
        "identifier": r"((part|item) )?(id|ref|tag)|(part|item) (no|nr|number)|index|pos|row",
        "number": r"no|nr|#|number",
    }
)
_QUESTIONS = {
    r"(?!.*\b(teeth|serial|drawing|order)\b).*\b(number|no of|amount|quantity|qty|count|multiplicity|instances)\b.*"
    r"|n|no|nr|#": "It may say how many there are of a part.",
    r"(?!.*\b(design|required|target)\b).*\b(life|lifetime|l ?10 ?h?)\b.*": "It may hold a life.",
    r".*\b(reliability|survival|failure probability)\b.*": "It may say at which reliability a life is rated.",
}


def recognise(text: str) -> str | None:
    words, label = split_heading(text)
    labelled = re.sub(r"(?i)(?<!life) (units?|einheit|enhet)$", "", text)  # over the label of a row of units
    meaning, unit = _recognise(labelled) or _recognise(words), life_unit(label)
    if meaning == "life_h" and (side := re.search(r"[(\[](?:tooth )?(root|flank)", text.casefold())):
        return f"{side[1]}_life_h"
    if plain(text) == "n" and re.search(r"rpm|1/min", text):
        return "speed_rpm"
    return "life_cycles" if meaning == "life_h" and unit and unit.counts == "cycles" else meaning


def fit(header: Header) -> int:
    found = set(header.meanings())
    return 20 + len(found) if found & set(LIVES) and found & {"name", "element", "of_one_kind", "identifier"} else 0


def _counts_rows(body: Body, column: ColumnReading) -> bool:
    """Whether "No." numbers the rows. It can also say how many there are."""
    cells = body.sample(column)
    if not all(cell.shown.isdecimal() for cell in cells):
        return True
    numbers = [int(cell.shown[:20]) for cell in cells]
    return numbers == sorted(set(numbers)) and (column is body.columns[0] or numbers == list(range(1, len(cells) + 1)))


def _is_unit_of_another(body: Body, column: ColumnReading) -> bool:
    """As in "Torque | Unit". Whatever holds a unit of life stays the lives' own."""
    left = next((each for each in body.columns if each.number == column.number - 1), None)
    follows_figure = left and left.role not in LIVES and left.is_filled and not body.holds_text(left)
    return bool(follows_figure) and not any(life_unit(cell.shown) for cell in body.sample(column))


def assign_roles(body: Body) -> None:
    for column in body.columns:
        meaning = body.meaning(column) or ""
        meaning = "identifier" if meaning == "number" and _counts_rows(body, column) else meaning
        column.role = meaning if meaning in ROLES else INCLUDE if says_what_counts(body, column) else IGNORED
    for meaning in ("of_one_kind", "element", "identifier"):
        if all(column.role != "name" for column in body.columns):
            for column in [column for column in body.columns if body.meaning(column) == meaning][:1]:
                column.role = "name"
    identifiers = [column for column in body.columns if column.role == "identifier"]
    for column in sorted(identifiers, key=lambda each: "id" not in plain(each.heading).split())[1:]:
        column.role = IGNORED
    for column in body.columns:
        if column.role == "unit" and _is_unit_of_another(body, column):
            column.role = IGNORED
        elif column.role == IGNORED and column not in identifiers and any(map(is_number, body.sample(column))):
            asked = (text for words, text in _QUESTIONS.items() if re.fullmatch(words, plain(column.heading)))
            column.question = next(asked, "")
        elif (
            column.role == IGNORED
            and (cells := body.sample(column))
            and all(len(each.shown) > 1 or each.shown == "h" for each in cells)
        ):
            column.question = "It may hold the unit of a life." if all(life_unit(each.shown) for each in cells) else ""
