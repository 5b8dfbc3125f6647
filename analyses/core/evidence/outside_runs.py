"""Sensitivities as difference quotients, from runs of an outside program."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from analyses.core.blocks import Column, Grid, Row
from analyses.core.charts import GREY, PALETTE, Axis, Plot, Trace
from analyses.core.errors import Refused, quote
from analyses.core.evidence.findings import Display, Finding, NominalOffer, RowOffer, found
from analyses.core.evidence.runs import RunsDocument, RunSettings
from analyses.core.fields import Input, Name, Number, Positive, Unit
from analyses.core.formatting import counted, exact, listed, significant
from analyses.core.formula.arrays import Floats
from analyses.core.kinds import Outcome

METHOD = (
    "A slope is the difference quotient of the two outermost runs in which only that variable leaves its nominal "
    "value. It says nothing of interactions, and holds only between those runs."
)

_STEPS = {"one-sided-1.64": 1.64, "one-sided-2": 2.0}
_CURVED = 0.25


class Varied(Input):
    name: Name = Field(title="Name")
    nominal: Number = Field(title="Nominal")
    size: Positive = Field(title="Size s")
    unit: Unit = Field(default="", title="Unit")
    worse: Literal["higher", "lower"] = Field(default="higher", title="Worse when higher or lower")


class OutsideSettings(RunSettings):
    label = "Runs of an outside program"
    advice = "A finite-element model, say. You get the runs to make, and from their answers the sensitivities."
    kind: Literal["outside-runs"] = "outside-runs"
    variables: list[Varied] = Field(min_length=1, max_length=90, title="Variables")
    steps: Literal["central", "one-sided-1.64", "one-sided-2"] = Field(
        default="central",
        title="Steps",
        description="Central: s each way. One-sided: 1.64 s or 2 s towards failure, in half the runs.",
    )
    log_variables: bool = Field(default=False, title="Use the logarithms of the variables, which gives relative sizes")

    @model_validator(mode="after")
    def _logarithms_exist(self) -> Self:
        if self.log_variables and min(map(min, self.planned_runs())) <= 0:
            raise Refused.because("Logarithms need every variable to stay above 0, also a step away.", "log_variables")
        return self

    def input_units(self) -> dict[str, str]:
        return {each.name: each.unit for each in self.variables}

    def input_names(self) -> list[str]:
        return [variable.name for variable in self.variables]

    def planned_runs(self) -> list[list[float]]:
        runs = [[each.nominal for each in self.variables]]
        for position, each in enumerate(self.variables):
            towards = 1 if each.worse == "higher" else -1
            for step in (towards * _STEPS[self.steps],) if self.steps in _STEPS else (-1, 1):
                value = float(f"{each.nominal + step * each.size:.12g}")
                runs.append([*runs[0][:position], value, *runs[0][position + 1 :]])
        return runs


class OutsideDocument(OutsideSettings, RunsDocument):
    pass


class Quotient(Outcome):
    name: str
    slope: float
    between: tuple[float, float]


class OutsideResult(Finding):
    kind: Literal["outside-runs"] = "outside-runs"
    nominal: float | None = Field(description="The response with every variable at its nominal value.")
    slopes: list[Quotient]
    waiting: list[str] = Field(description="The variables that lack runs.")


@dataclass(frozen=True)
class _Section:
    """The response along one variable."""

    variable: Varied
    values: Floats  # ascending
    x: Floats  # as analysed
    y: Floats

    @property
    def slope(self) -> float:
        return float((self.y[-1] - self.y[0]) / (self.x[-1] - self.x[0]))

    @property
    def is_curved(self) -> bool:
        return bool(np.ptp(np.diff(self.y) / np.diff(self.x)) > 2 * _CURVED * abs(self.slope))


def _sections(document: OutsideDocument, is_moved: Floats) -> Iterator[_Section]:
    inputs, responses = document.inputs(), document.responses()
    for position, variable in enumerate(document.variables):
        alone = is_moved.sum(axis=1) == is_moved[:, position]
        along = np.where(is_moved[alone, position], inputs[alone, position], variable.nominal)
        values, first, value_of = np.unique(along, return_index=True, return_inverse=True)
        if not np.allclose(responses[alone], responses[alone][first][value_of], rtol=1e-9, atol=0):
            raise Refused.because("The same run has two different answers. Keep one of them.", "runs")
        if document.log_variables and (values <= 0).any():
            raise Refused.because(f"A logarithm needs {quote(variable.name)} above 0, not {exact(values[0])}.", "runs")
        if len(values) > 1:
            yield _Section(
                variable, values, np.log(values) if document.log_variables else values, responses[alone][first]
            )


def _warnings(document: OutsideDocument, sections: list[_Section], waiting: list[str], unused: int) -> Iterator[str]:
    if waiting:
        yield f"There are no answers yet for {listed(waiting)}."
    if unused:
        yield f"Not used: {counted(unused, 'run')} in which several variables leave their nominal values."
    if curved := [each.variable.name for each in sections if each.is_curved]:
        yield f"The response bends with {listed(curved)}, so one slope fits it poorly. Step towards failure instead."
    if flat := [each.variable.name for each in sections if not each.slope]:
        yield f"The answers do not change with {listed(flat)}. Check that the program used the new value."


def _offer(document: OutsideDocument, section: _Section, nominal: float) -> RowOffer:
    variable, ends = section.variable, " and ".join(map(exact, section.values[[0, -1]]))
    return RowOffer(
        key=f"slope:{variable.name}",
        name=variable.name,
        basis=f"The difference quotient between {ends}.",
        gain=document.gain(section.slope, nominal),
        size=variable.size / variable.nominal if document.log_variables else variable.size,
        unit="" if document.log_variables else variable.unit,
        is_relative=document.log_variables,
        **document.about_the_response(),
    )


def _plot(document: OutsideDocument, sections: list[_Section]) -> Plot:
    def steps(section: _Section) -> list[float]:
        return list(((section.values - section.variable.nominal) / section.variable.size).tolist())

    leading = sorted(sections, key=lambda each: -np.ptp(each.y))[: len(PALETTE)]
    traces = [
        Trace(each.variable.name, steps(each), each.y.tolist(), colour)
        for each, colour in zip(leading, PALETTE, strict=False)
    ]
    traces.append(
        Trace("Runs", [x for each in traces for x in each.x], [y for each in traces for y in each.y], GREY, "points")
    )
    axes = Axis("Step from nominal, in sizes s"), Axis("ln(response)" if document.log else document.axis("Response"))
    return Plot("runs", "The response along each variable", "A bend means that one slope is not enough.", *axes, traces)


def evaluate_outside_runs(document: OutsideDocument) -> OutsideResult:
    nominals, sizes = np.array([(each.nominal, each.size) for each in document.variables]).T
    is_moved = (np.abs(document.inputs() - nominals) > 1e-4 * sizes).astype(float)
    if not (sections := list(_sections(document, is_moved))):
        raise Refused.because(
            "No variable has two runs yet in which it alone differs. Enter the answers of the planned runs.", "runs"
        )
    at_nominal = [run.response for run, moved in zip(document.runs, is_moved, strict=True) if not moved.any()]
    nominal = at_nominal[0] if at_nominal else None
    slopes = [
        Quotient(name=each.variable.name, slope=each.slope, between=(each.values[0], each.values[-1]))
        for each in sections
    ]
    waiting = [name for name in document.input_names() if name not in {each.name for each in slopes}]
    rows = [
        _offer(document, each, math.fsum(each.y) / len(each.y) if nominal is None else nominal) for each in sections
    ]
    effects = [abs(each.slope) * (row.size or 0) for each, row in zip(slopes, rows, strict=True)]
    columns = [Column("Variable", 3), *(Column(title, numeric=True) for title in ("From", "To", "Slope", "|Slope|·s"))]
    lines = [
        Row([each.name, *map(exact, each.between), significant(each.slope), significant(effect)])
        for each, effect in zip(slopes, effects, strict=True)
    ]
    leader, meaning = slopes[int(np.argmax(effects))], "With every variable at its nominal value."
    return OutsideResult(
        name=document.name,
        verdict=found(f"{leader.name} moves the response most, with a slope of {significant(leader.slope)}."),
        warnings=list(_warnings(document, sections, waiting, int((is_moved.sum(axis=1) > 1).sum()))),
        rows=rows,
        nominals=[
            NominalOffer(
                key="nominal",
                name="Nominal response",
                basis=meaning,
                quantity=document.measures,
                unit=document.unit,
                value=value,
                is_optional=True,
            )
            for value in at_nominal[:1]
        ],
        display=Display(
            [
                ("Runs", f"{len(document.runs):,}", f"Of {len(document.planned_runs())} planned."),
                ("Nominal response", document.amount(significant(nominal)), meaning),
            ],
            [_plot(document, sections)],
            [("Slopes", Grid(columns, lines))],
        ),
        nominal=nominal,
        slopes=slopes,
        waiting=waiting,
    )
