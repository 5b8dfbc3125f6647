"""The room that a design has: what would just pass, what knowledge could win, and what is tighter than it need be."""

import math
from collections.abc import Iterator
from contextlib import suppress
from decimal import ROUND_CEILING, ROUND_FLOOR, Context

from pydantic import Field

from analyses.core.errors import Refused
from analyses.core.formatting import listed, significant
from analyses.core.improvement.effects import Quantity, adjusted, nominals_of
from analyses.core.improvement.margins import Standing
from analyses.core.kinds import Outcome
from analyses.core.table.codes import FatigueCode
from analyses.core.table.document import TableDocument
from analyses.core.table.evaluation import subtotal
from analyses.core.table.results import TableResult
from analyses.core.table.scales import KNOWLEDGE_CLASSES
from analyses.core.table.verdict import assess_safety

_UNNOTICED = 1.01  # a rise of τ
_WORTH_LOOSENING = 2
_VARIABLES_SOLVED = 8


class JustPasses(Outcome):
    name: str
    now: float
    value: float
    bound: str = Field(description="“at least” or “at most”.")
    unit: str

    def describe(self) -> str:
        """Rounded to the side that passes."""
        safe = Context(prec=3, rounding=ROUND_CEILING if self.bound == "at least" else ROUND_FLOOR)
        return f"{self.bound} {significant(float(safe.create_decimal(f'{self.value:.12g}')))} {self.unit}".strip()


class Loose(Outcome):
    name: str
    factor: float | None = Field(
        description="Its size, alone, may grow by this. Null: the target is not sensitive to it."
    )


class Room(Outcome):
    just_passes: list[JustPasses] = Field(description="Each alone, with all else as it is.")
    total_with_full_knowledge: float = Field(description="τ without the statistical and model sources.")
    approved_with_full_knowledge: bool | None
    loose: list[Loose] = Field(description="Scatter that could double, and raise τ by under 1 % and keep the verdict.")


def _solve_mean(table: TableDocument, quantity: Quantity, spare: float, slope: float) -> float | None:
    """Outwards from the present mean until the verdict turns, then by halving."""

    def passes(value: float) -> bool | None:
        with suppress(Refused):
            found = Standing.of(adjusted(table, {quantity: value})).spare
            return None if found is None else found >= 0
        return None

    near, step = quantity.value_in(table) or 0, -spare / slope / 2
    for _ in range(16):
        if (outcome := passes(near + step)) == (spare < 0):
            break
        near, step = (near, step / 3) if outcome is None else (near + step, 1.5 * step)
    else:
        return None
    for _ in range(20):
        step /= 2
        near += step * (passes(near + step) != (spare < 0))
    return near + step if spare < 0 else near


def _code_on_required_life(table: TableDocument, result: TableResult) -> float | None:
    """The code check's utilisation, if it follows the table's required life. No other nominal value moves it."""
    code = table.requirement.code
    follows = isinstance(code, FatigueCode) and not code.required_life
    return result.code_check.utilisation if follows and result.code_check else None


def _just_passes(table: TableDocument, result: TableResult) -> Iterator[JustPasses]:
    spare, labels = Standing.of(table, result).spare, table.labels()
    if spare is None or not table.target or (table.is_logarithmic and abs(spare) > 600):
        return
    quantities = nominals_of(table)
    if quantities and quantities[0].row < 0:
        for quantity, sign, bound in zip(quantities, (-1, 1), ("at least", "at most"), strict=True):
            now = quantity.value_in(table) or 0
            limit = now * math.exp(sign * spare)
            if quantity.what == "required_life" and (used := _code_on_required_life(table, result)):
                limit = min(limit, now / used)
            elif not result.code_allows:
                continue
            yield JustPasses(
                name=quantity.name_in(table, labels), now=now, value=limit, bound=bound, unit=table.target.unit
            )
        return
    if not result.code_allows:
        return
    slopes = {each: slope for each in quantities if (slope := result.sources[each.row].sensitivity)}
    for quantity in sorted(slopes, key=lambda each: -abs(slopes[each] * (each.value_in(table) or 0)))[
        :_VARIABLES_SOLVED
    ]:
        now = quantity.value_in(table) or 0
        if (value := _solve_mean(table, quantity, spare, slopes[quantity]) if spare else now) is not None:
            bound = "at least" if slopes[quantity] > 0 else "at most"
            yield JustPasses(
                name=quantity.name(labels), now=now, value=value, bound=bound, unit=table.sources[quantity.row].unit
            )


def _loose(table: TableDocument, result: TableResult) -> Iterator[Loose]:
    variance, requirement = result.variance or 0, table.requirement
    allowed = _UNNOTICED * math.sqrt(variance)
    if result.safety and result.safety.approved:
        left = result.safety.distance - requirement.required_extra_distance
        limits = [(left, requirement.z), (result.safety.distance, requirement.required_index)]
        allowed = min([allowed, *(distance / times for distance, times in limits if times)])
    for given, row in zip(table.sources, result.sources, strict=True):
        if not row.size or row.source_class in KNOWLEDGE_CLASSES:
            continue
        if not (own := row.variance):
            # A variable with no slope at the mean may still act through its square.
            yield from [] if given.variable else [Loose(name=row.label, factor=None)]
            continue
        # With its size times f, the variance is rest + 2·shared·f + own·f².
        shared = (row.share or 0) * variance - own
        rest = variance - own - 2 * shared
        factor = (math.sqrt(max(shared**2 + own * (allowed**2 - rest), 0)) - shared) / own
        if factor >= _WORTH_LOOSENING:
            yield Loose(name=row.label, factor=factor)


def room_of(table: TableDocument, result: TableResult) -> Room:
    staying = [row for row, source in enumerate(table.sources) if source.source_class not in KNOWLEDGE_CLASSES]
    total = subtotal(table, staying).total or 0
    return Room(
        just_passes=list(_just_passes(table, result)),
        total_with_full_knowledge=total,
        approved_with_full_knowledge=assess_safety(result.safety.distance, total, table).approved and result.code_allows
        if result.safety
        else None,
        loose=sorted(_loose(table, result), key=lambda each: -(each.factor or math.inf)),
    )


def room_in_words(room: Room, result: TableResult) -> list[tuple[str, str]]:
    passing = "; ".join(f"{each.name}: {each.describe()} (now {significant(each.now)})" for each in room.just_passes)
    verdict = {
        True: ", and the design would meet the criterion",
        False: ", and the design would still not meet the criterion",
        None: "",
    }
    knowledge = f"τ would be {significant(room.total_with_full_knowledge)}{verdict[room.approved_with_full_knowledge]}."
    if not any(source.source_class in KNOWLEDGE_CLASSES for source in result.sources):
        knowledge = "No source is classed as statistical or model, so there is none to remove."
    loose = [
        f"{each.name} ({f'up to {math.floor(each.factor):,} times' if each.factor else 'it has no effect'})"
        for each in room.loose
    ]
    if check := None if result.code_allows else result.code_check:
        knowledge += f" {check.sentence} No size of a source changes that."
    return [
        *(
            [
                (
                    "Limits of the nominal values",
                    f"{passing}. Each holds with the others unchanged."
                    if passing
                    else "No single nominal value turns the verdict.",
                )
            ]
            if result.safety
            else []
        ),
        ("With no lack of knowledge", knowledge),
        (
            "Tolerances that could be relaxed",
            f"{listed(loose)}. Each alone raises τ by under 1 %, and keeps the verdict."
            if loose
            else "None: no scatter could double without effect.",
        ),
    ]
