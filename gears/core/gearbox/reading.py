"""A gearbox's result as figures and tables, the same for the page and the report."""

from collections.abc import Sequence

from analyses.core.blocks import Column, Grid, Row
from analyses.core.formatting import BLANK, amount, exact, exact_percent, probability, rounded_up, significant
from gears.core.gearbox.document import GearboxDocument, InParallel, LoadSpectrum, walk
from gears.core.gearbox.elements import ELEMENTS
from gears.core.gearbox.parts import Element
from gears.core.gearbox.results import ElementResult, GearboxResult, LevelResult
from gears.core.gearbox.wording import failure_chance, hours, level, survival

_MOST_RANKED = 15


def key_figures(document: GearboxDocument, result: GearboxResult) -> list[tuple[str, str, str]]:
    """Label, value and a line of help for each."""
    figures = []
    if result.reliability is not None:
        within = f"Within the design life of {hours(document.design_life_h)}."
        figures += [
            ("Failure probability", failure_chance(result.failure_probability), within),
            ("Reliability", survival(result.reliability, result.failure_probability), "That nothing stops it by then."),
        ]
    if result.levels or result.reliability is not None:
        figures.append(("Failure-free time", hours(result.failure_free_h), "In this model it cannot fail before."))
    return figures


def rated_life(part: ElementResult) -> str:
    return "unlimited" if part.unlimited else amount(part.life_h)


def group_title(name: str, *, is_parallel: bool) -> str:
    how = "redundant branches" if is_parallel else "in series"
    return f"{name} ({how})" if name else how.capitalize()


def level_grid(levels: Sequence[LevelResult]) -> Grid:
    columns = [Column("Reliability"), Column("Gearbox life", numeric=True), Column("Critical part", 2)]
    rows = [
        Row([level(each.reliability), hours(each.life_h), each.critical or BLANK, hours(each.critical_life_h)])
        for each in levels
    ]
    return Grid([*columns, Column("Its own life", numeric=True)], rows)


def changes_in_words(result: GearboxResult) -> list[str]:
    return [
        f"Above a reliability of {survival(each.reliability, each.failure_probability)} ({hours(each.life_h)}), "
        f"{each.above} takes over from {each.below} as the critical part."
        for each in result.changes
    ] or ["The same part is critical at every reliability from 50 % to 99.9999999 %."] * any(
        each.critical for each in result.levels
    )


def ranking_lead(document: GearboxDocument, result: GearboxResult) -> str:
    lead = f"The reliability that the gearbox would gain at {hours(result.ranked_at_h)} if the part never failed."
    if result.ranked_at_h != document.design_life_h:
        lead += (
            " That is its life at 90 %"
            + ", since nothing stops it in the design life" * bool(document.design_life_h)
            + "."
        )
    more = len(result.ranking) - _MOST_RANKED
    return f"{lead} {more:,} parts with less to gain are not listed." if more > 0 else lead


def ranking_grid(result: GearboxResult) -> Grid:
    parts = [result.elements[row] for row in result.ranking[:_MOST_RANKED]]
    rows = [Row([part.name, rated_life(part), failure_chance(part.gain)]) for part in parts]
    return Grid([Column("Part", 3), Column("Rated life (h)", numeric=True), Column("Gain", numeric=True)], rows)


NEEDED_LEAD = (
    "With all these rated lives together, the gearbox meets the requirement. The parts that cost it most are raised "
    "until they cost about the same, and the others stay as they are."
)


def needed_grid(result: GearboxResult) -> Grid:
    needs = [(part, part.needed_life_h, part.life_h) for part in result.elements if part.needed_life_h and part.life_h]
    rows = [
        Row([part.name, amount(life), amount(rounded_up(needed)), significant(needed / life)])
        for part, needed, life in sorted(needs, key=lambda need: -need[1] / need[2])
    ]
    numbers = [Column(title, numeric=True) for title in ("Rated life (h)", "Needed (h)", "Times as long")]
    return Grid([Column("Part", 3), *numbers], rows)


def parts_grid(document: GearboxDocument, result: GearboxResult) -> Grid:
    outcomes, rows = iter(result.elements), []
    for node, path in walk(document.system):
        indent, count = "· " * (len(path) // 2 - 1), str(node.count) if node.count > 1 else ""
        if isinstance(node, Element):
            part = next(outcomes)
            parameters = [exact_percent(part.rated_failure_probability), exact(part.ftb), exact(part.shape)]
            times = [amount(part.t0_h), amount(part.characteristic_h), failure_chance(part.failure_probability)]
            cells = [indent + node.name, ELEMENTS[node.element].title, count, rated_life(part), *parameters, *times]
            rows.append(Row(cells))
        elif len(path) > 1 or node.name or count or isinstance(node, InParallel):
            title = group_title(node.name, is_parallel=isinstance(node, InParallel))
            rows.append(Row([indent + title, "", count, *[""] * 7], "group"))
    widths = {"Count": 0.8, "H (h)": 1.3, "F₀": 0.9, "f": 0.8, "b": 0.7, "t₀ (h)": 1.3, "T (h)": 1.3, "F": 1.3}
    numbers = [Column(title, width, numeric=True) for title, width in widths.items()]
    return Grid([Column("Part", 3.4), Column("Kind", 1.7), *numbers], rows)


def spectrum_lead(spectrum: LoadSpectrum) -> str:
    reference = f"{amount(spectrum.reference_torque)} N·m and {spectrum.reference_speed_rpm:g} rpm"
    return f"The parts that follow the spectrum are rated at {reference}."


def spectrum_grid(spectrum: LoadSpectrum) -> Grid:
    rows = [
        Row([f"{probability(100 * each.share)}\u00a0%", f"{each.torque:,.10g}", f"{each.speed_rpm:,.10g}", each.gear])
        for each in spectrum.bins
    ]
    numbers = [Column(title, numeric=True) for title in ("Share of time", "Torque (N·m)", "Speed (rpm)")]
    return Grid([*numbers, Column("Gear")], rows)
