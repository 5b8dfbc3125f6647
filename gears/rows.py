"""A gearbox's parts, arranged for its page."""

from dataclasses import dataclass, field

from analyses.common.cells import Cell
from analyses.core.formatting import amount
from gears.core.gearbox.elements import ELEMENTS
from gears.core.gearbox.reading import rated_life
from gears.core.gearbox.results import ElementResult, GearboxResult
from gears.core.gearbox.wording import failure_chance
from gears.models import GearboxPart
from gears.trees import Tree


@dataclass(frozen=True)
class PartRow:
    part: GearboxPart
    depth: int
    kind: str
    cells: dict[str, Cell]
    outcome: ElementResult | None = None
    life: str = ""  # where it is worked out, and so no cell
    figures: list[str] = field(default_factory=list)


def part_rows(tree: Tree, result: GearboxResult) -> list[PartRow]:
    outcomes, rows = iter(result.elements), []
    for part, depth in tree.walk():
        cells = {name: Cell.of(getattr(part, name)) for name in ("name", "count", "ftb", "shape")}
        if part.is_group:
            rows.append(PartRow(part, depth, "Redundant" if part.element == "parallel" else "In series", cells))
            continue
        outcome = next(outcomes)
        is_worked_out = part.life_cycles or part.bearing or part.safety or (part.follows_spectrum and part.life_h)
        cells["life_h"] = Cell.of(part.life_h, amount)
        figures = [amount(outcome.t0_h), failure_chance(outcome.failure_probability)]
        life = rated_life(outcome) if is_worked_out else ""
        rows.append(PartRow(part, depth, ELEMENTS[outcome.element].title, cells, outcome, life, figures))
    return rows
