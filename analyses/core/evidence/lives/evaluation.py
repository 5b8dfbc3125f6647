"""From life data to a fit or a bound, its checks, and what it offers to tables."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from analyses.core.errors import Refused
from analyses.core.evidence.findings import Display, NominalOffer, RowOffer, found
from analyses.core.evidence.lives import display
from analyses.core.evidence.lives.check import check_of
from analyses.core.evidence.lives.distributions import TITLES, LifeModel, score_of
from analyses.core.evidence.lives.document import Distribution, LifeDocument
from analyses.core.evidence.lives.fitting import Fit, Interval, Tally, lower_bound
from analyses.core.evidence.lives.replacement import Replacement, best_replacement
from analyses.core.evidence.lives.results import LifeResult
from analyses.core.fields import LARGEST, SMALLEST
from analyses.core.formatting import amount, as_input, counted, percent, significant
from analyses.core.kinds import Verdict
from analyses.core.table.sizes import Tests

METHOD = (
    "The distribution is fitted by maximum likelihood: a failure counts with its density, and a suspension with the "
    "probability of lasting that long. The 95 % intervals are from the likelihood ratio. The plot has Johnson's "
    "adjusted ranks i at (i − 0.3)/(n + 0.4). With fewer than two failures the Weibull shape b is assumed, and "
    "η = (2 Σ tᵇ / χ²₀.₉(2r + 2))^(1/b) is a 90 % lower bound for r failures. The best age T for replacement minimises "
    "(cₚ·R(T) + c·(1 − R(T))) / ∫ R dt, with the integral from 0 to T, for the planned cost cₚ and the cost c of a "
    "failure. The units are taken to be alike, new at the start, and to have one failure mode. A suspension must say "
    "nothing of how near its unit was to failing."
)

_FEW_FAILURES = 10
_CLEARLY_LIKELIER = 2  # in log-likelihood

_Figure = tuple[str, str, str]


def _bound(document: LifeDocument, tally: Tally) -> LifeModel:
    if document.assumed_shape and document.distribution == "weibull":
        return lower_bound(tally, document.assumed_shape)
    if tally.failures > 1:
        cause = "All the failures have the same life, and no unit lasted longer, so they show no scatter."
    elif tally.failures:
        cause = "Only one unit has failed, and a fit needs two failures."
    else:
        cause = "There are only suspensions: no unit has failed, so nothing can be fitted."
    change = "Give" if document.distribution == "weibull" else "Choose the Weibull distribution and give"
    raise Refused.because(f"{cause} {change} an assumed shape, for a lower bound on the life.", "assumed_shape")


def _intervals(fit: Fit) -> dict[str, Interval]:
    (low, high), b10 = fit.spread_interval(), fit.life_interval(score_of(fit.model.distribution, 0.1))
    if fit.model.distribution == "weibull":
        return {"shape": (high and 1 / high, low and 1 / low), "scale": fit.life_interval(0), "b10": b10}
    return {"median": fit.life_interval(0), "scatter": (low, high), "b10": b10}


def _span(interval: Interval, unit: str = "") -> str:
    (low, high), suffix = interval, f"\u00a0{unit}" if unit else ""
    return f"from {amount(low or 0)} to {amount(high)}{suffix}" if high else f"from {amount(low or 0)}{suffix} upwards"


def _data_in_words(tally: Tally) -> str:
    return f"{counted(tally.failures, 'failure')} and {counted(tally.suspensions, 'suspension')}"


def _rows(document: LifeDocument, tally: Tally, model: LifeModel, fit: Fit | None) -> Iterator[RowOffer]:
    tests = Tests(count=tally.failures) if fit else None
    shared: dict[str, Any] = {"quantity": "life", "exponent": document.exponent, "is_relative": True}
    shared["t"] = tests.t() if tests else 1.0
    formula = ", π/(b√6)," if model.distribution == "weibull" else ""
    source = f"from {_data_in_words(tally)}" if fit else f"for the assumed shape {as_input(1 / model.spread)}"
    yield RowOffer(
        key="scatter",
        name=f"{document.name}: scatter",
        basis=f"The standard deviation of ln(life){formula} {source}.",
        size=model.scatter,
        source_class="scatter",
        tests=tests,
        **shared,
    )
    if fit and tests:  # a bound has allowed for that already
        yield RowOffer(
            key="few-data",
            name=f"{document.name}: few data",
            basis=f"The standard error of the logarithm of the median life, {source}.",
            size=fit.error_at(score_of(model.distribution, 0.5)),
            source_class="statistical",
            tests=tests.of_the_mean(),
            **shared,
        )


def _nominal(document: LifeDocument, tally: Tally, model: LifeModel, *, is_bound: bool) -> NominalOffer:
    bound = f"A lower bound at 90 % confidence for the assumed shape {as_input(1 / model.spread)}, from"
    basis = bound if is_bound else f"Of the {TITLES[model.distribution]} fit to"
    return NominalOffer(
        key="life",
        name="Median life, lower bound" if is_bound else "Median life",
        basis=f"{basis} {_data_in_words(tally)}.",
        quantity="life",
        unit=document.unit,
        value=model.life_at(0.5),
        exponent=document.exponent,
    )


def _doubts(document: LifeDocument, tally: Tally, fit: Fit, intervals: Mapping[str, Interval]) -> Iterator[str]:
    model = fit.model
    if tally.failures < _FEW_FAILURES:
        yield (
            f"With only {tally.failures} failures the fit tends to show too little scatter, and the intervals hold "
            "less often than 95 times in 100."
        )
    if (tally.failed > 0).sum() == 1:
        yield "All the failures have the same life. If they were found at an inspection, they came earlier."
    for name, share in (("B10", 0.1), ("The median", 0.5)):
        if model.life_at(share) > tally.lives[-1]:
            longest = document.amount(amount(tally.lives[-1]))
            yield f"{name} lies beyond the longest life seen, {longest}, and rests on the choice of distribution."
            break
    other: Distribution = "lognormal" if model.distribution == "weibull" else "weibull"
    if (rival := Fit(tally, other)).log_likelihood > fit.log_likelihood + _CLEARLY_LIKELIER:
        b10 = document.amount(amount(rival.model.life_at(0.1)))
        yield f"The {TITLES[other]} distribution fits these lives clearly better, and gives a B10 of {b10}."
    if "shape" in intervals and (intervals["shape"][1] or math.inf) < 1:
        yield "The shape is below 1, so the failure rate falls with age. Look for early faults or a mix of batches."
    if document.assumed_shape:
        yield "The assumed shape is not used, since enough units have failed for a fit."


def _replacement_doubts(tally: Tally, best: Replacement | None, intervals: Mapping[str, Interval]) -> Iterator[str]:
    if not (best and best.age):
        return
    if not intervals:
        yield "The best age rests on the lower bound and the assumed shape, and so is probably too early."
    elif "shape" in intervals and (intervals["shape"][0] or 0) <= 1:
        yield "The shape may be 1 or less, and then no age for replacement pays."
    if best.age > tally.lives[-1]:
        yield "The best age for replacement lies beyond the longest life seen."


def _model_figures(document: LifeDocument, model: LifeModel, intervals: Mapping[str, Interval]) -> Iterator[_Figure]:
    def meaning(key: str, words: str) -> str:
        return f"{words} With 95 % confidence {_span(intervals[key])}." if key in intervals else words

    def life(label: str, key: str, value: float, words: str) -> _Figure:
        return label if intervals else f"{label}, lower bound", document.amount(amount(value)), meaning(key, words)

    if model.distribution == "weibull":
        shape = (
            ("Shape b", significant(1 / model.spread)) if intervals else ("Assumed shape b", as_input(1 / model.spread))
        )
        yield *shape, meaning("shape", "Above 1, units wear out.")
        yield life("Scale η", "scale", math.exp(model.location), "By then 63.2 % have failed.")
    yield life("B10", "b10", model.life_at(0.1), "By then 10 % have failed.")
    yield life("Median", "median", model.life_at(0.5), "The nominal life.")
    yield "Scatter s", significant(model.scatter), meaning("scatter", "The standard deviation of ln(life).")


def _cost_figures(document: LifeDocument, model: LifeModel, best: Replacement | None) -> Iterator[_Figure]:
    if not (best and document.planned_cost and document.failure_cost):
        return
    per = f"Per {document.unit or 'unit of life'}"
    yield "Planned cost", as_input(document.planned_cost), "Of replacing a unit that still works."
    yield "Cost of a failure", as_input(document.failure_cost), "With the replacement."
    if best.age:
        yield "Best age", document.amount(amount(best.age)), "At which to replace a unit."
        yield "Cost rate", amount(best.cost_rate), f"{per}, when units are replaced at that age."
    mean = document.amount(amount(model.mean))
    yield "Cost rate without", amount(best.cost_rate_without), f"{per}, when they run until failure: {mean} on average."


def _verdict(
    document: LifeDocument, tally: Tally, model: LifeModel, interval: Interval | None, best: Replacement | None
) -> Verdict:
    b10, advice = document.amount(amount(model.life_at(0.1))), best.reason if best else ""
    if best and best.age:
        saving = percent(1 - best.cost_rate / best.cost_rate_without)
        advice = f"Replacing units at {document.amount(amount(best.age))} costs least, and saves {saving}."
    if interval:
        basis = f"by a {TITLES[model.distribution]} fit to {_data_in_words(tally)}"
        return found(
            f"The B10 life, by which one unit in ten has failed, is {b10}.",
            f"With 95 % confidence it lies {_span(interval, document.unit)}, {basis}. {advice}".strip(),
        )
    basis = f"It rests on {_data_in_words(tally)}, and on the assumed shape {as_input(1 / model.spread)}."
    return found(
        f"The B10 life is at least {b10}, with 90 % confidence.",
        f"This is a lower bound, and no estimate. {basis} {advice}".strip(),
    )


def evaluate_life_data(document: LifeDocument) -> LifeResult:
    tally = Tally.of(document.units)
    if not len(tally.lives):
        raise Refused.because("There are no lives. Give at least one unit.", "units")
    fit = Fit(tally, document.distribution) if tally.shows_scatter else None
    model = fit.model if fit else _bound(document, tally)
    if not math.log(SMALLEST) < model.location - 3 * model.spread < model.location < math.log(LARGEST):
        raise Refused.because(
            "These lives give a distribution too wide to state. Check them for typing errors and mixed units.", "units"
        )
    intervals, check = (_intervals(fit), check_of(tally, model)) if fit else ({}, None)
    best = None
    if document.planned_cost and document.failure_cost:
        best = best_replacement(model, document.planned_cost, document.failure_cost)
    advice = "Look in the plot for several failure modes, and fit each with the others as suspensions."
    warnings = [
        *(check.warnings(f"The {TITLES[model.distribution]} distribution", advice) if check else []),
        *(_doubts(document, tally, fit, intervals) if fit else ["The bound holds only if the assumed shape does."]),
        *_replacement_doubts(tally, best, intervals),
    ]
    figures = [
        ("Failures", f"{tally.failures:,}", "Units that have failed, r."),
        ("Suspensions", f"{tally.suspensions:,}", "Units that still worked when last seen."),
        *_model_figures(document, model, intervals),
        *([check.figure()] if check else []),
        *_cost_figures(document, model, best),
        *([("S-N exponent k", as_input(document.exponent), "For the rows.")] if document.exponent else []),
    ]
    is_weibull = model.distribution == "weibull"
    scores = {"b10": score_of(model.distribution, 0.1), "scale" if is_weibull else "median": 0.0}
    drawn = {score: intervals[key] for key, score in scores.items() if intervals}
    charts = [display.probability_plot(document, tally, model, drawn), *display.cost_plots(document, model, best)]
    return LifeResult(
        name=document.name,
        verdict=_verdict(document, tally, model, intervals.get("b10"), best),
        warnings=warnings,
        rows=list(_rows(document, tally, model, fit)),
        nominals=[_nominal(document, tally, model, is_bound=not fit)],
        display=Display(figures, list(charts), [display.lives_grid(document, tally)]),
        distribution=model.distribution,
        unit=document.unit,
        failures=tally.failures,
        suspensions=tally.suspensions,
        is_bound=not fit,
        b10=model.life_at(0.1),
        shape=(1 / model.spread if fit else document.assumed_shape) if is_weibull else None,
        scale=math.exp(model.location) if is_weibull else None,
        median=model.life_at(0.5),
        scatter=model.scatter,
        intervals95=intervals,
        fit_p=check.p if check else None,
        replacement=best,
    )
