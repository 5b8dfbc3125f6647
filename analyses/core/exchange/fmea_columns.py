"""Which column of an FMEA is which. One that has no place in the method becomes a column of the worksheet's own."""

import json
import re
from contextlib import suppress

from analyses.core.exchange.body import Body
from analyses.core.exchange.fmea_headings import ACTION, AFTER, BEFORE, folded, recognise_loosely, with_initials
from analyses.core.exchange.fmea_ratings import entries, holds_classes, holds_ratings, looks_like_grades
from analyses.core.exchange.reading import IGNORED, ColumnReading
from analyses.core.exchange.sections import unescaped
from analyses.core.fmea.document import RATING_FIELDS, RATINGS, SCALE_FIELDS
from analyses.core.sheets.numbers import is_number

OWN = "own"
OWN_COLUMNS = "Own columns"  # the setting in which an export lists them
SCALE_SETTINGS = {name: name.replace("_", " ").capitalize() for name in SCALE_FIELDS}  # each holds JSON
TEXTS = ("item", "function", "name", "effect", "cause", "controls", "action", "local_effect")
RESULTS = ("rpn", "criticality", "rpn_after", "criticality_after")
ROLES = {
    IGNORED: "Ignored",
    OWN: "Kept as it is",
    "identifier": "ID",
    **{role: role.replace("_", " ").capitalize() for role in TEXTS},
    "name": "Failure mode, or risk",
    **{role: role.replace("_", " ").capitalize() for role in RATING_FIELDS},
    **{role: f"Result: {role.replace('_', ' ').replace('rpn', 'RPN')}" for role in RESULTS},
}

_FIGURES = ("rpn", "criticality", "risk_figure")
# "Consequence" and "Detection" can also head a description.
_DESCRIBED = {"severity": "effect", "detection": "controls"}
# Of several columns for one text, the first that says this takes the role; else the first of all.
_PREFERRED = {
    "effect": r"\b(end|final\w*|system\w*)\b",
    "item": r"focus element|^(item|component|part)( name)?$",
    "function": r"focus element",
    "name": r"mod[eo]|felsatt|fehlerart",
    "identifier": r"\b(id|identifier|ref)",
}
_MAY_BE_A_RATING = "It looks like a rating, on which the ranking would depend."


def heading_of(body: Body, column: ColumnReading) -> str:
    is_text_file = bool(body.sheet.delimiter)
    return unescaped(column.heading, always=body.sections.is_own) if is_text_file else column.heading


def _listed_as_own(body: Body) -> list[ColumnReading]:
    """They stand last in an export, and may be headed like any other column."""
    with suppress(ValueError, RecursionError):
        if isinstance(listed := json.loads(body.sections.text(OWN_COLUMNS)), list):
            last = {heading_of(body, column): column for column in body.columns}
            return [column for heading, column in last.items() if heading in listed]
    return []


def _says(words: str, text: str) -> bool:
    return bool(re.search(rf"\b({words})\b", folded(text.replace("(", " ").replace("[", " "))))


def _is_after(body: Body, column: ColumnReading) -> bool | None:
    """Whether a rating is that after the action; None if neither its heading nor the band over it says."""
    heading, band = column.heading, body.band(column)
    if _says(AFTER, heading) or re.fullmatch(r"\w+ ?(2|['’′])|p(SEV|OCC|DET|RPN)", heading):
        return True
    if _says(BEFORE, f"{heading} {band}"):
        return False
    return True if _says(f"{AFTER}|{ACTION}", band) and not _says(r"results?|result[ae]\w+", band) else None


def _by_ratings(body: Body, column: ColumnReading, meaning: str, rated: set[str], *, is_numeric: bool) -> str | None:
    """For a column that is headed as a rating, and holds something else."""
    if is_numeric:
        is_measure = meaning == "occurrence" and _says(r"prob\w*|fre[qck]\w*|\w*lichkeit", column.heading)
        if is_measure and meaning not in rated:
            body.warn(body.header.bottom or 1, column, "It holds no ratings from 1 to 10, and is kept as it is.")
        return None if is_measure or meaning in rated else meaning
    may_describe = _says(r"consequence|impact\w*|konsekvens|detec\w+", column.heading)
    is_prose = may_describe and not looks_like_grades(body, column)
    is_rating = holds_classes(body, column) or any(cell.fault for cell in entries(body, column))
    if meaning in rated or is_prose or not is_rating:
        return _DESCRIBED.get(meaning) if may_describe else None
    return meaning


def _by_content(body: Body, column: ColumnReading, meaning: str | None, rated: set[str]) -> str | None:
    """`rated` are the meanings of the columns that hold ratings as numbers."""
    cells = entries(body, column)
    is_numeric = bool(cells) and sum(map(is_number, cells)) >= len(cells) / 2
    if meaning in RATINGS and cells and not holds_ratings(body, column):
        return _by_ratings(body, column, str(meaning), rated, is_numeric=is_numeric)
    if meaning == "controls" and _says("detection", column.heading) and holds_ratings(body, column):
        return "detection"
    if meaning == "risk":
        return "risk_figure" if is_numeric and not body.sections.is_own else "risk"
    if meaning in _FIGURES and cells and not is_numeric and not any(cell.fault for cell in cells):
        return None
    if meaning is None and not is_numeric:
        return recognise_loosely(column.heading)
    return meaning


def _with_local_effect(meanings: list[tuple[ColumnReading, str | None]]) -> list[tuple[ColumnReading, str | None]]:
    """A local effect is told apart only beside another effect. Alone, it is the effect that was rated."""
    effects = [column for column, meaning in meanings if meaning == "effect"]
    local = [column for column in effects if _says(r"lo[ck]al\w*|loca(ux|is)", column.heading)]
    if len(local) == len(effects):
        return meanings
    return [(column, "local_effect" if column in local else meaning) for column, meaning in meanings]


def _assign_texts(meanings: list[tuple[ColumnReading, str | None]]) -> None:
    for role in ("identifier", *TEXTS):
        found = [column for column, meaning in meanings if meaning == role]
        found = found or [column for column, meaning in meanings if meaning == "risk" and role == "name"]
        preferred = [column for column in found if re.search(_PREFERRED.get(role, ""), folded(column.heading))]
        for column in [*(each for each in [*preferred, *found] if each.is_filled), *found][:1]:
            column.role = role


def _assign_figures(body: Body, meanings: list[tuple[ColumnReading, str | None]]) -> None:
    """A second set of ratings is that after the action. Two of one kind side by side are no second set."""
    has_detection = any(meaning == "detection" for _, meaning in meanings)
    taken, previous = set[str](), None
    for column, meaning in meanings:
        if meaning == "risk_figure":
            meaning = "rpn" if has_detection else "criticality"
        if meaning in (*RATINGS, *_FIGURES):
            said = _is_after(body, column)
            is_after = meaning in taken and previous != meaning if said is None else said
            if (role := f"{meaning}_after" if is_after else meaning) not in taken:
                column.role = role
                taken.add(role)
            elif meaning in RATINGS and not is_after and holds_ratings(body, column):
                column.role, column.question = IGNORED, f"Another column holds the {meaning} too."
        previous = meaning if meaning in (*RATINGS, *_FIGURES, "action") else previous


def _ask_about_ratings(body: Body, unknown: list[ColumnReading]) -> None:
    """Where a rating is missing, or follows the action, a column of small whole numbers may be the real one."""
    place = {column.role: column.number for column in body.columns}
    expected = RATINGS if {"rpn", "detection_after"} & place.keys() else RATINGS[:2]
    first_rating = min((place[role] for role in RATINGS if role in place), default=0)
    for column in unknown:
        is_outflanked = column.number < place.get("action", 0) < first_rating
        is_beside = "detection" not in place and column.number - 1 == max(place.get(role, -1) for role in RATINGS)
        is_wanted = is_outflanked or is_beside or any(role not in place for role in expected)
        if (
            is_wanted
            and holds_ratings(body, column)
            and not _says(
                r"qty|quantity|count|no|id|phase|rev\w*|ratio|effect probability|priority|week", column.heading
            )
        ):
            column.role, column.question = IGNORED, _MAY_BE_A_RATING


def _counts_rows(body: Body, column: ColumnReading) -> bool:
    """1, 2, 3 under a lone letter, before the texts or for longer than ratings would run so by chance."""
    numbers = [cell.shown for cell in body.sample(column)]
    leads = column is body.columns[0] and any(map(body.holds_text, body.columns[1:2]))
    runs = numbers == [str(number) for number in range(1, len(numbers) + 1)]
    return len(folded(column.heading)) == 1 and runs and len(numbers) >= (1 if leads else 6)


def assign_roles(body: Body) -> None:
    listed = _listed_as_own(body)
    columns = [column for column in body.columns if column not in listed]
    headings = [
        ("#", "identifier") if _counts_rows(body, each) else (each.heading, body.meaning(each)) for each in columns
    ]
    by_heading = list(zip(columns, with_initials(headings), strict=True))
    rated = {meaning for column, meaning in by_heading if meaning in RATINGS and holds_ratings(body, column)}
    meanings = [(column, _by_content(body, column, meaning, rated)) for column, meaning in by_heading]
    for column in body.columns:
        column.role = OWN
    _assign_texts(_with_local_effect(meanings))
    _assign_figures(body, meanings)
    unknown = [column for column, meaning in meanings if meaning is None]
    if all(column.role != "name" for column in columns):
        causes = [column for column in columns if column.role == "cause"]
        for column in [*filter(body.holds_text, unknown), *causes][:1]:
            column.role = "name"
            body.warn(body.header.bottom or 1, column, "No heading names the failure modes, so this is taken for them.")
    if not body.sections.is_own:
        _ask_about_ratings(body, [column for column in unknown if column.role == OWN])
