"""Two-level factorial experiments: effects and interactions."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator
from scipy import special

from analyses.core.blocks import Column, Grid, Row
from analyses.core.charts import GREY, PALETTE, Axis, Bars, Chart, Plot, Series, Trace
from analyses.core.errors import Refused, quote
from analyses.core.evidence.designs import MAX_FACTORS, RUN_COUNTS, coded_plan, terms
from analyses.core.evidence.findings import Display, Finding, NominalOffer, RowOffer, found
from analyses.core.evidence.runs import RunsDocument, RunSettings
from analyses.core.fields import Input, Name, Number, Unit, Whole
from analyses.core.formatting import exact, listed, significant
from analyses.core.formula.arrays import Floats
from analyses.core.kinds import Outcome

METHOD = (
    "An effect is the mean response at a factor's high level less that at its low level, and its slope is that over "
    "the distance between the levels. Effects are judged against the scatter between repeated runs, or without those "
    "against the smaller effects (Lenth's method). A fraction cannot tell an effect from its aliases, and two levels "
    "show no curvature."
)

_EFFECTS_SHOWN = 15


class Factor(Input):
    name: Name = Field(title="Name")
    low: Number = Field(title="Low")
    high: Number = Field(title="High")
    unit: Unit = Field(default="", title="Unit")

    @model_validator(mode="after")
    def _low_comes_first(self) -> Self:
        if self.high <= self.low:
            raise Refused.because(f"The high level of {quote(self.name)} must be above the low one.", "high")
        return self


class ExperimentSettings(RunSettings):
    label = "Factorial experiment"
    advice = "Vary several factors at two levels each. You get the plan, and from its results the sensitivities."
    kind: Literal["factorial"] = "factorial"
    factors: list[Factor] = Field(min_length=2, max_length=MAX_FACTORS, title="Factors")
    settings_tried: Annotated[int, Whole(4, 64)] | None = Field(
        default=None, title="Different runs", description="4, 8, 16, 32 or 64. Blank gives the full plan, up to 32."
    )
    repeats: Annotated[int, Whole(1, 4)] = Field(default=1, title="Times each is run")

    @model_validator(mode="after")
    def _plan_exists(self) -> Self:
        possible = [count for count in RUN_COUNTS if len(self.factors) < count <= 2 ** len(self.factors)]
        if self.settings_tried not in (None, *possible):
            choices = ", ".join(map(str, possible))
            raise Refused.because(f"For {len(self.factors)} factors, choose from {choices}.", "settings_tried")
        return self

    def input_units(self) -> dict[str, str]:
        return {each.name: each.unit for each in self.factors}

    def input_names(self) -> list[str]:
        return [factor.name for factor in self.factors]

    def planned_runs(self) -> list[list[float]]:
        """In a random order, so that drift is not taken for an effect. The same plan always gets the same order."""
        plan = coded_plan(len(self.factors), self.settings_tried or min(2 ** len(self.factors), 32)) * self.repeats
        order = np.argsort(np.random.SFC64(1).random_raw(len(plan)))
        return [
            [each.high if sign > 0 else each.low for each, sign in zip(self.factors, plan[run], strict=True)]
            for run in order
        ]


class ExperimentDocument(ExperimentSettings, RunsDocument):
    pass


class FactorEffect(Outcome):
    name: str
    effect: float
    slope: float | None = Field(description="Of a main effect, for each unit of its factor.")
    aliases: list[str] = Field(description="Interactions that the runs cannot tell from it.")
    is_significant: bool | None


class ExperimentResult(Finding):
    kind: Literal["factorial"] = "factorial"
    mean: float
    effects: list[FactorEffect] = Field(description="The largest first.")
    margin_of_error: float | None = Field(description="An effect beyond this is significant at 95 %.")


@dataclass(frozen=True)
class _Contrast:
    term: tuple[int, ...]
    signs: Floats
    aliases: list[tuple[int, ...]]


def _coded(document: ExperimentDocument) -> Floats:
    coded = document.inputs()
    for column, factor in zip(coded.T, document.factors, strict=True):
        signs = (2 * column - factor.low - factor.high) / (factor.high - factor.low)
        if len(odd := np.flatnonzero(np.abs(np.abs(signs) - 1) > 1e-3)) and set(column) != {-1, 1}:
            levels = f"{exact(factor.low)} or {exact(factor.high)}"
            raise Refused.because(
                f"{quote(factor.name)} is {exact(column[odd[0]])} here, and not {levels}.", "runs", int(odd[0])
            )
        column[:] = column if len(odd) else np.sign(signs)
    return coded


def _contrasts(settings: Floats, names: Sequence[str]) -> list[_Contrast]:
    """One for each thing that the distinct runs can tell apart, named after its simplest term."""
    contrasts: list[_Contrast] = []
    for term in terms(len(names), len(names) if len(names) <= 6 else 3):
        signs = settings[:, term].prod(axis=1)
        overlaps = np.abs([signs.mean(), *(signs @ each.signs / len(signs) for each in contrasts)])
        if not overlaps.any():
            contrasts.append(_Contrast(term, signs, []))
        elif len(term) == 1 or (len(term) == 2 and overlaps.max() < 1):
            raise Refused.because(
                f"The {len(settings)} different runs make no balanced plan, so the effect of "
                f"{' × '.join(quote(names[each]) for each in term)} is mixed with others. Results may be missing.",
                "runs",
            )
        elif len(term) == 2:
            contrasts[int(overlaps.argmax()) - 1].aliases.append(term)
    return contrasts


def _margin_of_error(effects: Floats, residuals: Floats, repeats: Floats) -> tuple[float | None, str]:
    if (freedom := len(residuals) - len(repeats)) and np.abs(residuals).max() > 1e-9 * np.abs(effects).max():
        error = 2 * math.sqrt(residuals @ residuals / freedom * (1 / repeats).sum()) / len(repeats)
        return float(special.stdtrit(freedom, 0.975) * error), "From the scatter between repeated runs."
    if len(effects) < 7:
        return None, "Repeat the runs to get one."
    sizes = np.abs(effects)
    small = sizes[sizes <= 2.5 * 1.5 * np.median(sizes)]
    margin = max(special.stdtrit(len(effects) / 3, 0.975) * 1.5 * np.median(small), 1e-9 * sizes.max())
    return float(margin), "From the smaller effects, by Lenth's method."


def _charts(
    document: ExperimentDocument, effects: Sequence[FactorEffect], coded: Floats, contrasts: Sequence[_Contrast]
) -> Iterator[Chart]:
    shown, responses = effects[:_EFFECTS_SHOWN], document.responses()
    response = "ln(response)" if document.log else document.axis("Response")
    series = Series(
        "Size of the effect",
        [abs(each.effect) for each in shown],
        [significant(each.effect) + "*" * bool(each.is_significant) for each in shown],
        PALETTE[0],
    )
    yield Bars(
        "effects",
        "Pareto chart of the effects",
        "A star marks what is significant.",
        response,
        [each.name for each in shown],
        [series],
    )
    pairs = [each.term for each in contrasts if len(each.term) == 2] or list(combinations(range(coded.shape[1]), 2))
    first, second = max(pairs, key=lambda pair: abs(coded[:, pair].prod(axis=1) @ responses))
    along, other = document.factors[first], document.factors[second]
    traces = [
        Trace(
            f"{other.name} {exact(level)}",
            [along.low, along.high],
            [float(responses[(coded[:, first] == end) & (coded[:, second] == sign)].mean()) for end in (-1, 1)],
            colour,
        )
        for sign, level, colour in ((-1, other.low, PALETTE[0]), (1, other.high, PALETTE[1]))
    ]
    traces.append(
        Trace("Runs", np.where(coded[:, first] > 0, along.high, along.low).tolist(), responses.tolist(), GREY, "points")
    )
    yield Plot(
        "interaction",
        "The strongest interaction",
        "Parallel lines mean that there is none.",
        Axis(along.name),
        Axis(response),
        traces,
    )


def _grid(effects: Sequence[FactorEffect]) -> Grid:
    columns = [
        Column("Term", 3),
        Column("Effect", numeric=True),
        Column("Slope", numeric=True),
        Column("Significant", 1.3),
        Column("Aliases", 4),
    ]
    words = {True: "yes", False: "no", None: "unknown"}
    shown = [each for rank, each in enumerate(effects) if rank < _EFFECTS_SHOWN or each.slope is not None]
    return Grid(
        columns,
        [
            Row(
                [
                    each.name,
                    significant(each.effect),
                    significant(each.slope),
                    words[each.is_significant],
                    listed(each.aliases, 3),
                ]
            )
            for each in shown
        ],
    )


def _warnings(effects: Sequence[FactorEffect], margin: float | None) -> Iterator[str]:
    largest = max(abs(each.effect) for each in effects if each.slope is not None)
    if strong := [
        each.name
        for each in effects
        if each.slope is None and each.is_significant is not False and abs(each.effect) > largest / 4
    ]:
        yield f"There is interaction in {listed(strong, 3)}. A slope holds only with the others at their middle."
    if any(each.aliases for each in effects if each.slope is not None):
        yield "In so small a fraction, main effects are mixed with interactions. Their slopes hold if those are small."
    if margin is not None and not any(each.is_significant for each in effects):
        yield "No effect stands out from the noise, so the slopes may be chance."


def evaluate_experiment(document: ExperimentDocument) -> ExperimentResult:
    if len(document.runs) < 4:
        raise Refused.because(f"An experiment takes at least four runs with results, not {len(document.runs)}.", "runs")
    coded, responses, names = _coded(document), document.responses(), document.input_names()
    if np.ptp(responses) == 0:
        raise Refused.because("The response is constant, so no factor has an effect. Check the column.", "runs")
    settings, setting_of, repeats = np.unique(coded, axis=0, return_inverse=True, return_counts=True)
    means = np.bincount(setting_of.ravel(), responses) / repeats
    contrasts, centre = _contrasts(settings, names), float(means.mean())
    sizes = np.array([2 * math.fsum(each.signs * means) / len(means) for each in contrasts])
    sizes[np.abs(sizes) < 1e-14 * np.abs(means).max()] = 0
    margin, source = _margin_of_error(sizes, responses - means[setting_of.ravel()], repeats.astype(float))

    def named(term: tuple[int, ...]) -> str:
        return " × ".join(names[each] for each in term)

    spans = {(position,): each.high - each.low for position, each in enumerate(document.factors)}
    effects = [
        FactorEffect(
            name=named(each.term),
            effect=size,
            slope=size / spans[each.term] if each.term in spans else None,
            aliases=list(map(named, each.aliases)),
            is_significant=None if margin is None else abs(size) > margin,
        )
        for each, size in zip(contrasts, sizes.tolist(), strict=True)
    ]
    mean = math.exp(centre) if document.log else centre
    rows = [
        RowOffer(
            key=f"slope:{factor.name}",
            name=factor.name,
            basis=f"The regression slope over {len(responses)} runs.",
            gain=document.gain(effect.slope or 0, mean),
            unit=factor.unit,
            **document.about_the_response(),
        )
        for factor, effect in zip(document.factors, effects, strict=False)
    ]
    effects.sort(key=lambda each: -abs(each.effect))
    figures = [
        ("Runs", f"{len(responses):,}", f"{len(settings)} different ones, of {2 ** len(names):,} possible."),
        ("Mean response", document.amount(significant(mean)), "With every factor at its middle."),
        ("Margin of error", significant(margin), source),
    ]
    standing = [each.name for each in effects if each.is_significant]
    return ExperimentResult(
        name=document.name,
        verdict=found(
            f"{effects[0].name} has the largest effect, {significant(effects[0].effect)}.",
            f"Significant: {listed(standing)}." if standing else "",
        ),
        warnings=list(_warnings(effects, margin)),
        rows=rows,
        nominals=[
            NominalOffer(
                key="mean",
                name="Mean response",
                basis=figures[1][2],
                quantity=document.measures,
                unit=document.unit,
                value=mean,
                is_optional=True,
            )
        ],
        display=Display(figures, list(_charts(document, effects, coded, contrasts)), [("Effects", _grid(effects))]),
        mean=mean,
        effects=effects,
        margin_of_error=margin,
    )
