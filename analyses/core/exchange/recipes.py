"""A reading that is kept for further files. It knows its columns by their headings, since they may move."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Annotated

from pydantic import Field

from analyses.core.errors import Refused, quote
from analyses.core.exchange.accounting import label_of
from analyses.core.exchange.reading import IGNORED, Choices, ColumnReading, Reading
from analyses.core.fields import Input, Line, Name, Text
from analyses.core.formatting import listed
from analyses.core.sheets.dates import DateOrder
from analyses.core.sheets.heading_units import unit_in
from analyses.core.sheets.numbers import DecimalMark
from analyses.core.sheets.run_outs import code_of
from analyses.core.table.scales import Level
from analyses.core.units import are_same

Reader = Callable[[Choices], Reading]


class RecipeColumn(Input):
    letter: Annotated[str, Field(pattern="^[A-Z]{1,3}$")]
    heading: Text = ""
    rank: Annotated[int, Field(ge=0)] = Field(default=0, description="How many before it have the same heading.")
    role: Line
    unit: Line | None = None
    codes: dict[Line, Line] = Field(default_factory=dict, max_length=200)
    stated_unit: Text = Field(default="", description="What the file said, where `unit` corrects it.")
    stated_codes: dict[Line, Line] = Field(default_factory=dict, max_length=200, description="Likewise for `codes`.")


class ReadingRecipe(Input):
    name: Name
    kind: Line
    sheet: Line | None = None
    header_row: Annotated[int, Field(ge=0)] | None = None
    level: Level | None = None
    decimal: DecimalMark | None = None
    date_order: DateOrder | None = None
    columns: list[RecipeColumn] = Field(default_factory=list, max_length=200)


def _key(letter: str, heading: str, rank: int) -> tuple[str, int]:
    return (" ".join(heading.casefold().split()), rank) if heading else (letter, -1)


def _ranked(columns: Iterable[ColumnReading]) -> list[tuple[ColumnReading, int]]:
    seen, ranked = defaultdict[str, int](int), []
    for column in columns:
        ranked.append((column, seen[column.heading.casefold()]))
        seen[column.heading.casefold()] += 1
    return ranked


def _stated_unit(column: ColumnReading) -> str:
    """Headings are matched whatever their case, but mN is not MN."""
    return ", ".join(filter(None, [column.stated_unit, unit_in(column.heading, "")]))


def _stated_codes(column: ColumnReading, codes: Iterable[str]) -> dict[str, str]:
    return {code: meaning for code in codes if (meaning := column.stated_codes.get(code_of(code)))}


def recipe_of(reading: Reading, choices: Choices, name: str) -> dict[str, object]:
    """Every role that the preview showed, and only those units and codes that the user gave."""
    columns = [
        {"letter": each.letter, "heading": each.heading, "rank": rank, "role": each.role}
        | {"unit": choices.units.get(each.letter), "codes": choices.codes.get(each.letter, {})}
        | {"stated_unit": _stated_unit(each) if each.letter in choices.units else ""}
        | {"stated_codes": _stated_codes(each, choices.codes.get(each.letter, {}))}
        for each, rank in _ranked(reading.columns)
        if each.role != IGNORED or each.letter in choices.columns
    ]
    general = choices.model_dump(include={"sheet", "header_row", "level", "decimal", "date_order"})
    return {"name": name, "kind": reading.kind, **general, "columns": columns}


def choices_by(recipe: ReadingRecipe, read: Reader) -> Choices:
    """For another file. One that lacks a column of the recipe is refused, since another would be read in its place."""
    choices = Choices(**recipe.model_dump(include={"kind", "level", "decimal", "date_order"}))
    reading = read(choices)
    if recipe.sheet in reading.sheets and recipe.sheet != reading.sheet:
        reading = read(choices := choices.model_copy(update={"sheet": recipe.sheet}))
    if recipe.header_row is not None and _lacking(recipe, reading):
        reading = read(choices := choices.model_copy(update={"header_row": recipe.header_row}))
    if lacking := _lacking(recipe, reading):
        names = listed(
            [quote(each.heading) if each.heading else f"{each.letter}, without a heading" for each in lacking]
        )
        found = listed(list(map(label_of, reading.columns)), 12) or "no columns"
        raise Refused.because(f"The reading {quote(recipe.name)} needs {names}. This file has {found}.")
    pairs = _paired(recipe, reading)
    roles = {letter: each.role for letter, each in pairs.items()}
    choices = choices.model_copy(update={"columns": roles})
    if any(each.unit is not None for each in pairs.values()):
        choices = choices.model_copy(update={"units": _units_that_hold(recipe, read(choices))})
    codes = {letter: each.codes for letter, each in pairs.items() if each.codes}
    for column in read(choices).columns if codes else ():
        if saved := codes.get(column.letter):
            now, then = _stated_codes(column, saved), pairs[column.letter].stated_codes
            codes[column.letter] = {code: saved[code] for code in saved if now.get(code) in (None, then.get(code))}
    return choices.model_copy(update={"codes": codes})


def _units_that_hold(recipe: ReadingRecipe, reading: Reading) -> dict[str, str]:
    """A saved unit corrects what one file said. A file that says something else is believed."""
    pairs, units = _paired(recipe, reading), {}
    for column in reading.columns:
        if not (saved := pairs.get(column.letter)) or saved.unit is None or saved.role == IGNORED:
            continue
        if are_same(stated := _stated_unit(column), saved.stated_unit):
            units[column.letter] = saved.unit
        elif not stated:
            raise Refused.because(
                f"The reading {quote(recipe.name)} takes {quote(saved.stated_unit)} for {quote(saved.unit)} in column "
                f"{label_of(column)}, but this file states no unit there. Read it alone, and give the unit."
            )
    return units


def _paired(recipe: ReadingRecipe, reading: Reading) -> dict[str, RecipeColumn]:
    letters = {_key(each.letter, each.heading, rank): each.letter for each, rank in _ranked(reading.columns)}
    keys = [(_key(each.letter, each.heading, each.rank), each) for each in recipe.columns]
    return {letters[key]: each for key, each in keys if key in letters}


def _lacking(recipe: ReadingRecipe, reading: Reading) -> list[RecipeColumn]:
    found = list(_paired(recipe, reading).values())
    return [each for each in recipe.columns if each.role != IGNORED and each not in found]


def overlaid(choices: Choices, over: Choices) -> Choices:
    """What `over` says comes first, column by column."""
    merged = choices.model_dump()
    for key, value in over.model_dump(exclude_defaults=True).items():
        merged[key] = merged[key] | value if isinstance(value, dict) else value
    return Choices(**merged)
