"""Each source's sensitivity and size from its row: divided where a budget says so, and in units that fit together."""

import math
import re
from dataclasses import dataclass
from typing import Any

from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.exchange.body import Body
from analyses.core.exchange.budget_columns import is_close
from analyses.core.exchange.budget_terms import (
    DISTRIBUTIONS,
    coverage_factor_in,
    deviations_in,
    distribution_named,
    unit_in_heading,
)
from analyses.core.exchange.qualifiers import coverage_in_heading, is_full_width, says_more, without_power
from analyses.core.exchange.reading import Choices
from analyses.core.formatting import significant
from analyses.core.sheets.numbers import Figure, has_percent_sign, is_blank

_UNIT_COLUMNS = {"size": "unit", "quoted": "unit", "sensitivity": "sensitivity_unit", "uncertainty": "result_unit"}
_RATIO = "1"


@dataclass
class _Term:
    row: int
    sensitivity: float | None
    size: float | None
    unit: str  # of the size
    shape: str | None
    result_unit: str = ""  # of sensitivity × size, where the row says


class Sizes:
    def __init__(self, body: Body, choices: Choices) -> None:
        self.body = body
        given = body.column("size") or body.column("uncertainty")
        self.is_budget = not body.sections.is_own and (
            any(map(body.column, ("quoted", "divisor", "count")))
            or bool(given and body.meaning(given) in ("standard", "contribution"))
            or bool(given and given.role != "size" and body.column("distribution"))
        )
        self.assumes_sensitivity = self.is_budget and not body.column("sensitivity")
        self.total_unit = ""
        for column in (column for column in body.columns if column.role in _UNIT_COLUMNS):
            column.unit = choices.units.get(
                column.letter, "%" if column.in_percent else unit_in_heading(without_power(column.heading))
            )
            column.in_percent = column.unit == "%"
            beside = (each for each in body.columns if each.role == _UNIT_COLUMNS[column.role])
            labels = {cell.shown for each in beside for cell in body.sample(each) if cell}
            column.stated_unit = ", ".join(sorted(labels)[:20])[:200]

    def read(self, rows: list[int], choices: Choices) -> dict[int, dict[str, Any]]:
        body = self.body
        titles = {name: each.title for name, each in DISTRIBUTIONS.items()}
        dividing = {body.text(row, "distribution") for row in rows if self._is_divided_by_code(row)}
        unclear = set(filter(says_more, dividing))
        body.settle_codes(
            "distribution", rows, choices, titles, lambda code: "" if code in unclear else distribution_named(code)
        )
        terms = [self._term(row) for row in rows]
        self._share_one_unit(terms)
        if self.assumes_sensitivity:
            body.reading.notes.append("No column has the sensitivities, so each is 1.")
        if column := self._divided_column():
            body.reading.notes.append(
                f"Each size is column {column} over its divisor, or that of its distribution or heading."
            )
        return {term.row: self._values(term) for term in terms}

    def _is_divided_by_code(self, row: int) -> bool:
        settled_by = ("divisor", "size") if self.body.column("quoted") else ("divisor",)
        return bool(self._divided_column()) and all(is_blank(self.body.cell(row, role)) for role in settled_by)

    def _values(self, term: _Term) -> dict[str, Any]:
        unit = term.unit if term.unit != _RATIO else self.body.text(term.row, "unit")
        return {"sensitivity": term.sensitivity, "size": term.size, "unit": unit, "shape": term.shape}

    def _divided_column(self) -> str:
        column = self.body.column("quoted") or (self.body.column("divisor") and self.body.column("size"))
        return column.letter if column else ""

    def unit_at(self, row: int, role: str) -> str:
        """The cell's own comes before the heading's, and that before a column of units."""
        if not (column := self.body.column(role)):
            return ""
        own = self.body.unit_of(row, column)
        if not own and (column.in_percent or has_percent_sign(self.body.cell(row, role))):
            return _RATIO
        beside = [each for each in self.body.columns if each.role == _UNIT_COLUMNS[role]]
        if not (own or column.unit) and beside[1:]:
            return self.body.shown_cell(row, min(beside, key=lambda each: abs(each.number - column.number - 1))).shown
        return own or column.unit or self.body.text(row, _UNIT_COLUMNS[role])

    def _term(self, row: int) -> _Term:
        body = self.body
        sensitivity = 1.0 if self.assumes_sensitivity else body.number(row, "sensitivity")
        code = body.text(row, "distribution")
        column = body.column("distribution")
        named = DISTRIBUTIONS.get(column.codes.get(code, "")) if column else None
        term = _Term(row, sensitivity, None, body.text(row, "unit"), named.shape if named else None)
        quoted = "quoted" if body.column("quoted") else "size" if self._divided_column() else ""
        if quoted != "size" and body.column("size"):
            term.size, term.unit = body.number(row, "size"), self.unit_at(row, "size")
        if quoted and not is_blank(body.cell(row, quoted)):
            self._divide(term, quoted, named.divisors if named else ())
        elif self.is_budget and term.size is None:
            self._from_contribution(term)
        elif term.size and body.column("count"):
            term.size /= self._root_of_count(row)
        if code and not named and not is_blank(body.cell(row, "distribution")):
            body.warn(row, column, f"The distribution {quote(code)} is not known, so the source is sampled as normal.")
        if not body.sections.is_own:
            self._apply_unit_of_sensitivity(term)
        return term

    def _root_of_count(self, row: int) -> float:
        count = self.body.number(row, "count")
        if count is not None and (count < 1 or count % 1):
            self.body.refuse(row, self.body.column("count"), "A number of readings is a whole number from 1.")
            return 1
        return math.sqrt(count or 1)

    def _is_full_width(self, row: int, role: str) -> bool:
        column = self.body.column(role)
        return is_full_width(column.heading if column else "", self.body.text(row, "distribution"))

    def _between_deviations(self, row: int, role: str, usual: tuple[float, ...]) -> tuple[Figure, str] | None:
        """For "+0.05/-0.02": half the width, or all of it where the divisor is that of a whole width."""
        body, column = self.body, self.body.column(role)
        if not column or not (found := deviations_in(cell := body.cell(row, role))):
            return None
        try:
            first, second = (column.scaled(body.numbers.read(end, in_percent=column.in_percent)) for end in found[:2])
        except Refused:
            return None
        if not (first and second):
            return None
        half, middle = abs(first.value - second.value) / 2, (first.value + second.value) / 2
        if middle:
            message = f"{quote(cell.shown)} is read as ±{half:g}. Its middle is {middle:+g} off the nominal value"
            body.warn(row, column, f"{message}, which is no part of the uncertainty.")
        divisor = body.number(row, "divisor") or 0
        is_whole = self._is_full_width(row, role) or any(
            math.isclose(divisor, each, rel_tol=0.03) for each in usual[1:]
        )
        unit = found[2] or (_RATIO if has_percent_sign(found[0]) else self.unit_at(row, role))
        return Figure(2 * half if is_whole else half, first.step), unit

    def _implied_divisor(self, row: int, role: str, usual: tuple[float, ...]) -> float | None:
        """By the row's distribution and the column's heading."""
        body, code = self.body, self.body.text(row, "distribution")
        column, codes = body.column(role), body.column("distribution")
        heading = column.heading if column else ""
        stated, own = coverage_in_heading(heading), next(iter(usual), None) or coverage_factor_in(code)
        if codes and not codes.codes.get(code) and says_more(code):
            return None
        if stated and len(usual) > 1 and _counts_deviations(heading):
            own = None  # 3σ is three standard deviations, whatever the shape
        elif stated and own and not math.isclose(stated, own, rel_tol=0.03):
            message = f"The heading gives the divisor {stated:.4g}, and {quote(code)} gives {own:.4g}, which is used."
            body.warn(row, column, message)
        if not (divisor := own or stated) or not self._is_full_width(row, role):
            return divisor
        source = "" if usual else code if own else heading
        return None if _counts_deviations(source) and "±" not in source else 2 * divisor  # 6σ may be ±3σ

    def _divisor(self, row: int, role: str, usual: tuple[float, ...]) -> float | None:
        body, code = self.body, self.body.text(row, "distribution")
        if (given := body.number(row, "divisor")) is None:
            return self._implied_divisor(row, role, usual)
        usual = usual or ((k,) if (k := coverage_factor_in(code)) else ())
        if self._is_full_width(row, role):
            usual = tuple(2 * each for each in usual[:1])
        if given <= 0:
            body.refuse(row, body.column("divisor"), "A divisor is above 0.")
            return 1
        if usual and not any(math.isclose(given, each, rel_tol=0.03) for each in usual):
            message = f"{quote(code)} has the divisor {significant(usual[0], 4)}. The file's {given:g} is used."
            body.warn(row, body.column("divisor"), message)
        return given

    def _divide(self, term: _Term, role: str, usual: tuple[float, ...]) -> None:
        """A standard uncertainty in the sheet prevails, since its author may have done more than divide."""
        body, row = self.body, term.row
        given, unit = self._between_deviations(row, role, usual) or (
            body.figure(row, role, quietly=term.size is not None),
            self.unit_at(row, role),
        )
        if given is None:
            return
        if (divisor := self._divisor(row, role, usual) if given.value else 1) is None:
            if term.size is None and not self._from_contribution(term):
                self._ask_for_divisor(row, role)
            return
        size = given.value / divisor / self._root_of_count(row)
        if term.size is None or not (own := body.figure(row, "size", quietly=True)):
            term.size, term.unit = size, unit
        elif is_close(own, converted := size * _factor(unit, term.unit)):
            term.size, term.unit = converted, term.unit or unit
        else:
            message = f"The value and its divisor give {significant(converted, 4)}. The file's {own.value:g} is used."
            body.warn(row, body.column("size"), message)

    def _ask_for_divisor(self, row: int, role: str) -> None:
        body, code = self.body, self.body.text(row, "distribution")
        if code and (column := body.column("distribution")):
            advice = f"Give a divisor, write such as “normal, k=2”, or say what the code {quote(code)} means."
            body.refuse(row, column, f"{quote(code)} does not say what to divide by. {advice}")
        elif column := body.column(role):
            advice = (
                f"Give a divisor or a distribution, or say that these are standard uncertainties: {column.letter}=size."
            )
            body.refuse(row, body.column("divisor") or column, f"Nothing says what to divide this value by. {advice}")

    def _from_contribution(self, term: _Term) -> bool:
        """A formula gives 0 for a row that is not filled in, so that is no size."""
        if not term.sensitivity or not (contribution := self.body.number(term.row, "uncertainty")):
            return False
        if column := self.body.column("uncertainty"):
            contribution /= coverage_in_heading(column.heading) or 1
        term.size, term.result_unit = abs(contribution / term.sensitivity), self.unit_at(term.row, "uncertainty")
        term.unit = term.result_unit if abs(term.sensitivity) == 1 else ""
        return True

    def _apply_unit_of_sensitivity(self, term: _Term) -> None:
        """One that is per kN becomes per MN, if the size is in MN."""
        unit = self.unit_at(term.row, "sensitivity")
        above, slash, below = re.sub(r"^(\S+ )?(\S+?)\^?(?:-1|⁻¹)$|(^| )per ", _as_fraction, unit).partition("/")
        if term.sensitivity is None or term.result_unit:
            return
        if not slash:
            term.result_unit = term.unit if abs(term.sensitivity) == 1 and unit in ("", "-", _RATIO) else ""
            return
        above, below = above.strip(), below.strip().removeprefix("(").removesuffix(")")
        term.result_unit = "" if above in (_RATIO, "%") else above
        if units.is_known(term.unit) and units.is_known(below) and not (term.unit == _RATIO and below == "%"):
            try:
                self._scale(term, units.factor(term.unit, below), f"from per {below} to per {term.unit}")
            except Refused as refusal:
                if term.unit != _RATIO:
                    self.body.refuse(term.row, None, f"The size does not fit the sensitivity's unit: {refusal}")

    def _scale(self, term: _Term, factor: float, why: str) -> None:
        if factor != 1 and term.sensitivity:
            term.sensitivity *= factor
            self.body.warn(term.row, None, f"The sensitivity is multiplied by {factor:g}, {why}.")

    def _share_one_unit(self, terms: list[_Term]) -> None:
        """Contributions in µm and in mm cannot be added as they stand."""
        body = self.body
        stated = [self.unit_at(term.row, "uncertainty") for term in terms]
        candidates = [*(each for each in stated if each != _RATIO), *(term.result_unit for term in terms)]
        common = self.total_unit = next((each for each in candidates if each not in ("", "-")), "")
        for term, own in zip(terms, stated, strict=True):
            if not (common and term.size and term.sensitivity):
                continue
            unit = term.result_unit or term.unit
            factor, is_plain = _factor(unit, common), not self.unit_at(term.row, "sensitivity").strip("-1")
            if not self.is_budget and is_plain:
                continue
            product, figure = term.size * term.sensitivity, body.figure(term.row, "uncertainty", quietly=True)
            is_confirmed = bool(figure and own and is_close(figure, product * _factor(common, own)))
            needs_it = bool(figure and is_close(figure, product * factor * _factor(common, own)))
            if factor != 1 and not is_confirmed and (term.result_unit or needs_it):
                self._scale(term, factor, f"to add {_named(unit)} to {_named(common)}")
            elif term.result_unit and not figure and unit != "-" and not units.are_alike(unit, common):
                message = f"A size in {_named(unit)} is added to others in {_named(common)}."
                if self.assumes_sensitivity and units.is_known(unit) and units.is_known(common):
                    body.refuse(term.row, None, f"{message} Add a column of sensitivities.")
                elif self.assumes_sensitivity or _RATIO in (unit, common) or not units.is_known(unit):
                    body.warn(term.row, None, f"{message} Check its sensitivity.")
            elif factor != 1 and not figure:
                body.warn(term.row, None, f"The sensitivity is taken to convert {_named(unit)} to {_named(common)}.")

    def scales_to(self, row: int, role: str, unit: str = "") -> tuple[float, ...]:
        """What a result of ours may have to be multiplied by, to be in the unit of the sheet's own."""
        if not self.is_budget:
            return (1,)
        unit = unit or self.unit_at(row, role)
        if _RATIO in (unit, self.total_unit):
            return 1, 100, 0.01, _factor(self.total_unit, unit)
        return (_factor(self.total_unit, unit),)


def _counts_deviations(text: str) -> bool:
    return bool(re.search(r"\d\s*(σ|sigma|s\b)", text, re.IGNORECASE))


def _as_fraction(found: re.Match[str]) -> str:
    return f"{found[1] or ''}/{found[2] or ''}"


def _named(unit: str) -> str:
    return "parts of the whole" if unit == _RATIO else unit


def _factor(given: str, wanted: str) -> float:
    return units.factor(given, wanted) if "-" not in (given, wanted) and units.are_alike(given, wanted) else 1
