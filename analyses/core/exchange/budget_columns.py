"""Which columns of an uncertainty budget are inputs, and which the sheet has worked out from them.

"Value" may be an estimate or a limit, and "Standard uncertainty" may hold the sensitivity already. The numbers tell;
where they do not, the import asks.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

from analyses.core.errors import Refused
from analyses.core.exchange.body import Body
from analyses.core.exchange.budget_terms import DISTRIBUTIONS, bare_number, coverage_factor_in, distribution_named
from analyses.core.exchange.headings import plain
from analyses.core.exchange.qualifiers import is_full_width
from analyses.core.exchange.reading import IGNORED, ColumnReading
from analyses.core.sheets.numbers import Figure, NumberReader, is_blank

BUDGET_MEANINGS = ("divisor", "distribution", "quoted", "standard", "contribution")
_NUMERIC = (
    "divisor",
    "quoted",
    "standard",
    "contribution",
    "value",
    "size",
    "vague",
    "sensitivity",
    "share",
    "uncertainty",
)
_ROWS_JUDGED = 100

Column = ColumnReading | None


def is_close(figure: Figure, value: float) -> bool:
    return math.isclose(abs(figure.value), abs(value), rel_tol=0.02, abs_tol=0.5001 * figure.step)


def free_the_numbers(body: Body, columns: list[ColumnReading]) -> None:
    """Takes signs and units off them. A budget writes "± 0.5 mg"."""
    for column in columns:
        for row in body.rows:
            cell = body.sheet.cell(row, column.number)
            if cell and (bare := bare_number(cell))[0] != cell:
                body.rewrite(row, column, *bare)


def prepare(body: Body) -> None:
    if not body.sections.is_own and any(body.meaning(column) in BUDGET_MEANINGS for column in body.columns):
        free_the_numbers(body, [column for column in body.columns if body.meaning(column) in _NUMERIC])


@dataclass
class _Budget:
    body: Body
    reader: NumberReader
    sensitivity: Column
    divisor: Column
    distribution: Column

    def figure(self, row: int, column: Column) -> Figure | None:
        if column is None:
            return None
        try:
            cell = self.body.sheet.cell(row, column.number)
            return column.scaled(self.reader.read(cell, in_percent=column.in_percent))
        except Refused:
            return None

    def value(self, row: int, column: Column, default: float = 1) -> float:
        return abs(figure.value) if (figure := self.figure(row, column)) else default

    def c(self, row: int) -> float:
        return self.value(row, self.sensitivity)

    def divisor_of(self, row: int) -> float:
        text = self.body.sheet.cell(row, self.distribution.number).shown if self.distribution else ""
        named = DISTRIBUTIONS.get(distribution_named(text))
        usual = named.divisors[0] if named and named.divisors else coverage_factor_in(text)
        return self.value(row, self.divisor, 0) or (usual or 1) * (2 if is_full_width("", text) else 1)

    def support(self, given: ColumnReading, result: Column, factor: Callable[[int], float]) -> int:
        """In how many rows `result` is `given` times the factor, in percent or not."""
        rows = self.body.rows[:_ROWS_JUDGED]
        scales = (1, 100, 0.01) if result and given.in_percent != result.in_percent else (1,)
        return sum(
            any(is_close(found, scale * value * factor(row)) for scale in scales)
            for row in rows
            if (found := self.figure(row, result)) and found.value and (value := self.value(row, given, 0))
        )

    def undivided(self, given: ColumnReading, result: Column) -> int:
        return self.support(given, result, self.c)

    def divided(self, given: ColumnReading, result: Column) -> int:
        return self.support(given, result, lambda row: self.c(row) / self.divisor_of(row))

    def before_sensitivity(self, given: ColumnReading, result: Column) -> int:
        return self.support(given, result, lambda row: 1 / self.divisor_of(row))

    def varies(self, factor: Callable[[int], float]) -> bool:
        return any(factor(row) != 1 for row in self.body.rows)


def _meant(body: Body, *meanings: str) -> list[ColumnReading]:
    """In the order of the meanings."""
    free = [column for column in body.columns if column.role not in ("name", "model", "class")]
    return [column for meaning in meanings for column in free if body.meaning(column) == meaning]


def _find_distribution(body: Body) -> Column:
    def holds_them(column: ColumnReading) -> bool:
        cells = [cell for cell in body.sample(column) if not is_blank(cell)]
        return 2 * sum(len(cell.shown) > 3 and bool(distribution_named(cell.shown)) for cell in cells) > len(cells)

    unnamed = [each for each in _meant(body, "class") if each.role == IGNORED and holds_them(each)]
    named = sorted(_meant(body, "distribution"), key=lambda column: not holds_them(column))
    return next((each for each in named + unnamed if body.holds_text(each)), None)


def settle_budget(body: Body) -> None:
    if body.sections.is_own:
        return
    numeric = [column for column in _meant(body, *_NUMERIC) if not body.holds_text(column)]
    budget = _Budget(
        body,
        NumberReader.judging_by([cell for column in numeric for cell in body.sample(column)], body.sheet.delimiter),
        next((column for column in body.columns if column.role == "sensitivity"), None),
        next((column for column in _meant(body, "divisor") if column.is_filled), None),
        _find_distribution(body),
    )
    if budget.distribution:
        budget.distribution.role = "distribution"
    if budget.distribution or any(body.meaning(column) in BUDGET_MEANINGS for column in body.columns):
        _settle_sizes(budget, numeric)
    _ask_about_the_rest(budget)


def _settle_sizes(budget: _Budget, numeric: list[ColumnReading]) -> None:
    body = budget.body
    sizes = sorted(
        (each for each in _meant(body, "standard", "size") if each.role == "size"), key=lambda each: each.number
    )
    result = _find_contribution(budget, numeric, sizes)
    sizes = [each for each in sizes if each is not result]
    if len(sizes) == 2 and budget.before_sensitivity(*sizes) + budget.divided(*sizes):
        given: Column = sizes.pop(0)
    else:
        given = _find_quoted(budget, numeric, sizes, result)
    if given and sizes:
        _settle_both(budget, given, sizes[0], result)
    elif given:
        _settle_quoted(budget, given, result)
    elif sizes and budget.divisor:
        _settle_divisor(budget, budget.divisor, sizes[0], result)
    if given and given.role == "quoted" and budget.divisor:
        budget.divisor.role = "divisor"


def _find_contribution(budget: _Budget, numeric: list[ColumnReading], sizes: list[ColumnReading]) -> Column:
    body = budget.body
    inputs = [*sizes, *(each for each in _meant(body, "quoted", "vague", "value") if each in numeric)]
    for column in _meant(body, "share"):
        is_product = any(budget.divided(each, column) + budget.undivided(each, column) for each in inputs)
        total = sum(
            budget.value(row, column, 0) for row in body.rows if any(budget.figure(row, each) for each in inputs)
        )
        if is_product and not any(math.isclose(total, whole, rel_tol=0.02) for whole in (1, 100)):
            column.role = "uncertainty"
    return next((column for column in body.columns if column.role == "uncertainty"), None)


def _find_quoted(budget: _Budget, numeric: list[ColumnReading], sizes: list[ColumnReading], result: Column) -> Column:
    """Beside a standard uncertainty, it stands to the left, and only the numbers show that it is no estimate."""
    found = [each for each in _meant(budget.body, "quoted", "vague", "value") if each.is_filled]
    if not sizes:
        return max(found, key=lambda each: budget.divided(each, result), default=None)

    def support(column: ColumnReading) -> int:
        return max(budget.before_sensitivity(column, sizes[0]), budget.divided(column, sizes[0]))

    left = [each for each in found if each in numeric and each.number < sizes[0].number]
    return (
        max(left, key=support, default=None) if budget.body.meaning(sizes[0]) == "standard" or budget.divisor else None
    )


def _settle_both(budget: _Budget, given: ColumnReading, size: ColumnReading, result: Column) -> None:
    before, after = budget.before_sensitivity(given, size), budget.divided(given, size)
    divides = bool(budget.divisor or budget.distribution)
    is_last = bool(budget.sensitivity and budget.sensitivity.number < size.number and not result)
    is_shown = budget.support(given, size, lambda row: (budget.c(row) != 1) / budget.divisor_of(row)) > 0
    given.role = IGNORED
    if after > before:
        given.role, size.role = "quoted" if divides else "size", "uncertainty"
    elif is_last and budget.varies(budget.c) and not is_shown and budget.divisor:
        size.role = IGNORED
        size.question = (
            f"It does not follow from column {given.letter}, so it may be the size ({size.letter}=size), "
            f"or hold the sensitivity already ({size.letter}=uncertainty)."
        )
    elif before and divides:
        given.role = "quoted"


def _settle_quoted(budget: _Budget, given: ColumnReading, result: Column) -> None:
    divided, undivided = budget.divided(given, result), budget.undivided(given, result)
    meaning = budget.body.meaning(given)
    if undivided > divided and not coverage_factor_in(given.heading):
        given.role = "size"
    elif meaning == "quoted" or budget.divisor or divided > undivided:
        given.role = "quoted"
    elif meaning == "vague" and not budget.varies(budget.divisor_of):
        given.role = "size"
    elif result and not divided:
        given.role = IGNORED  # the contributions give the sizes
    else:
        given.role = IGNORED
        given.question = (
            f"It may hold standard uncertainties ({given.letter}=size), or limits that are to be divided as their "
            f"distributions say ({given.letter}=quoted)."
        )


def _settle_divisor(budget: _Budget, divisor: ColumnReading, size: ColumnReading, result: Column) -> None:
    """Beside a size alone, it may have been applied already."""
    divided, undivided = budget.divided(size, result), budget.undivided(size, result)
    is_applied = undivided > divided or (budget.body.meaning(size) == "standard" and divisor.number < size.number)
    if divided > undivided or (plain(size.heading) == "size" and len(divisor.heading) > 1 and not undivided):
        size.role, divisor.role = "quoted", "divisor"
    elif not is_applied and budget.varies(lambda row: budget.value(row, divisor)):
        divisor.question = f"Column {size.letter} may have to be divided by it ({divisor.letter}=divisor)."


def _ask_about_the_rest(budget: _Budget) -> None:
    body, roles = budget.body, {column.role: column for column in budget.body.columns}
    is_budget = "quoted" in roles or bool(_meant(body, "standard"))
    for column in (each for each in body.columns if each.role == IGNORED and not each.question):
        meaning = body.meaning(column)
        matters = budget.varies(lambda row, column=column: budget.value(row, column))  # type: ignore[misc]
        if meaning == "count" and matters and is_budget and not ("quoted" in roles and "size" in roles):
            column.question = f"If the mean of that many readings is used, sizes fall by √n ({column.letter}=count)."
        elif meaning in ("weight", "quantity") and matters and not (is_budget and meaning == "quantity"):
            column.question = "A weight or a number of parts changes the result: put it into the sensitivities."
        elif meaning == "divisor" and matters and "divisor" in roles:
            column.question = f"It is a second divisor, beside column {roles['divisor'].letter}."
        elif meaning == "correlation" and any(_says_something(cell.shown) for cell in body.sample(column)):
            column.question = "Correlations change the total: enter them on the table's page after the import."
        elif meaning is None and matters and is_budget and not budget.sensitivity and not body.holds_text(column):
            column.question = f"No column has the sensitivities, and this one may ({column.letter}=sensitivity)."


def _says_something(text: str) -> bool:
    return plain(text).strip("0 ") not in ("", "no", "none", "n", "n a", "uncorrelated", "independent")
