"""Concepts side by side. The best is the cheapest that meets the requirements, and not the most reliable."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from pydantic import Field

from analyses.core.errors import quote
from analyses.core.formatting import amount, exact, listed, told_apart
from analyses.core.kinds import Outcome
from analyses.core.standing import CURRENT, ResultStanding, ShownVerdict, State
from faulttrees.core.drive.costs import PRICES, cost_items, unpriced
from faulttrees.core.drive.data_gaps import lacking_beside
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.core.drive.events import Draws, Events
from faulttrees.core.drive.results import DriveFunctionResult, DriveTrainResult, LifeCycleCost
from faulttrees.core.drive.tables import money, trade_offs_in_words
from faulttrees.core.drive.totals import any_of, probability_of
from faulttrees.core.kernel.budget import Budget, Limits, TooHard
from faulttrees.core.kernel.table import Floats

SAMPLES = 10_000

_FOR_SAMPLING = Limits(megabytes=200, seconds=5, may_compile=False)
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Candidate:
    label: str
    document: DriveTrainDocument
    result: DriveTrainResult
    study: int | None = None
    standing: ResultStanding = CURRENT

    @property
    def shown(self) -> ShownVerdict:
        return self.standing.show(self.result.verdict)

    def function(self, name: str) -> DriveFunctionResult | None:
        return next((each for each in self.result.functions if each.name == name), None)

    @property
    def requirements(self) -> dict[str, float]:
        given = {each.name: each.allowed_failure_probability for each in self.document.functions}
        return {name: allowed for name, allowed in given.items() if allowed is not None}


class DriveInFunction(Outcome):
    """With common causes."""

    probability: float
    probability_bounds: list[float]
    unavailability: float
    allowed: float | None
    is_complete: bool
    beats: list[float | None] = Field(
        description="For each concept: the share of samples in which this one fails strictly less often. "
        "Null against itself, and where it cannot be told."
    )


class ComparedFunction(Outcome):
    name: str
    concepts: list[DriveInFunction | None] = Field(description="Null where a concept has no figures for it.")


class ComparedDrive(Outcome):
    label: str
    study: int | None
    status: str = Field(description="On the values that it holds. Rely on it only if the standing is current.")
    standing: State
    shown: ShownVerdict
    cost: LifeCycleCost | None
    currency: str
    trade_offs: list[str]


class DriveChoice(Outcome):
    sentence: str
    detail: str
    best: int | None = Field(description="A position among the concepts; null where the sentence says why not.")
    costs_are_comparable: bool
    concepts: list[ComparedDrive]
    functions: list[ComparedFunction]
    place: str = Field(default="", description="The item or limit state that the trains are placed on, if any.")


def choose(candidates: Sequence[Candidate], obstacle: str = "") -> DriveChoice:
    """Functions are matched by name. An `obstacle` is the caller's own reason for choosing none."""
    best, sentence = (None, f"No choice: {obstacle}.") if obstacle else _decision(candidates)
    budget, draws = Budget(_FOR_SAMPLING), Draws(SAMPLES)
    names = dict.fromkeys(function.name for each in candidates for function in each.result.functions)
    return DriveChoice(
        sentence=sentence,
        detail=" ".join(_reservations(candidates)),
        best=None if best is None else [each is best for each in candidates].index(True),
        costs_are_comparable=not (_unlike_costs(candidates) or _not_current(candidates) or _gap_in_costs(candidates)),
        concepts=[
            ComparedDrive(
                label=each.label,
                study=each.study,
                status=each.result.verdict.status,
                standing=each.standing.state,
                shown=each.shown,
                cost=each.result.cost,
                currency=each.document.costs.currency,
                trade_offs=trade_offs_in_words(each.result),
            )
            for each in candidates
        ],
        functions=[_compared(name, candidates, draws, budget) for name in names],
    )


def _samples(candidate: Candidate, name: str, draws: Draws, budget: Budget) -> Floats | None:
    """None also where the search left out enough to change who wins, or where no data bear on the function."""
    found = candidate.function(name)
    if not found or not candidate.standing.is_current:
        return None
    if found.common_cause.neglected_at_most >= 0.01 * found.common_cause.probability:
        return None
    given = next(each for each in candidate.document.functions if each.name == name)
    events = Events(candidate.document, given, draws)
    try:
        budget.check()
        parts = [[tuple(map(tuple, family)) for family in part.families] for part in found.parts]
        return any_of((probability_of(families, events, budget) for families in parts), events)[1:]
    except TooHard:
        return None


def _compared(name: str, candidates: Sequence[Candidate], draws: Draws, budget: Budget) -> ComparedFunction:
    samples = [None if _gap_in_data(each, candidates) else _samples(each, name, draws, budget) for each in candidates]

    def beats(own: Floats | None, other: Floats | None) -> float | None:
        return None if own is None or other is None or own is other else float(np.mean(own < other * (1 - _ROUNDING)))

    concepts = [
        (found := each.function(name))
        and DriveInFunction(
            probability=found.common_cause.probability,
            probability_bounds=found.common_cause.probability_bounds,
            unavailability=found.common_cause.unavailability,
            allowed=each.requirements.get(name),
            is_complete=found.is_complete,
            beats=[beats(own, other) for other in samples],
        )
        for each, own in zip(candidates, samples, strict=True)
    ]
    return ComparedFunction(name=name, concepts=concepts)


def _labels(candidates: Sequence[Candidate]) -> str:
    return listed([each.label for each in candidates])


def _total(candidate: Candidate) -> float:
    return candidate.result.cost.total if candidate.result.cost else 0


def _unlike_costs(candidates: Sequence[Candidate]) -> list[str]:
    terms = {"currency": "currency", "service_life_years": "service life", "real_rate": "real rate"}
    priced = [each.document.costs for each in candidates if each.result.cost]
    unlike = [words for key, words in terms.items() if len({getattr(each, key) for each in priced}) > 1]
    cycles = [each.result.cost.cycles_per_year for each in candidates if each.result.cost]
    return [*unlike, "cycles a year"] if cycles and max(cycles) > min(cycles) * (1 + _ROUNDING) else unlike


def _gap_in_costs(candidates: Sequence[Candidate]) -> str:
    """What is blank counts as nothing, and so would make a train the cheapest."""
    given = [(each, cost_items(each.document)) for each in candidates if each.result.cost]
    for item in dict.fromkeys([PRICES, *(item for _, items in given for item in items)]):
        if lacking := [each for each, items in given if item not in items]:
            return f"give {item} for {_labels(lacking)}"
    return ""


def _hidden_costs(best: Candidate, rivals: Sequence[Candidate]) -> str:
    """What the cheapest may cost beyond its total. A part that no train has a price for changes nothing."""
    shared = set.intersection(*(set(unpriced(each.document)) for each in rivals))
    own = [quote(name) for name in unpriced(best.document) if name not in shared]
    if own and best.document.costs.investment is None:
        return f"give a price for {listed(own, 3)} in {best.label}"
    cost, pairs = best.result.cost, zip(best.document.functions, best.result.functions, strict=True)
    per_cycle = sum(found.common_cause.neglected_at_most * (given.cost_per_failure or 0) for given, found in pairs)
    if cost and cost.total + per_cycle * cost.cycles_per_year * cost.present_value_factor >= _total(rivals[0]):
        return f"search to a higher order for {best.label}, whose cost is only a lower bound"
    return ""


def _safer_at_no_stated_gain(best: Candidate, rivals: Sequence[Candidate]) -> Candidate | None:
    """While failures have no price, the totals give a train no credit for failing less."""
    if any((each.cost_per_failure, each.cost_per_hour_down) != (None, None) for each in best.document.functions):
        return None
    own = {each.name: each.common_cause for each in best.result.functions}
    for rival in rivals:
        for found, other in ((each.common_cause, own[each.name]) for each in rival.result.functions):
            if found.probability < other.probability or found.unavailability < other.unavailability:
                return rival
    return None


def _not_current(candidates: Sequence[Candidate]) -> list[Candidate]:
    return [each for each in candidates if not each.standing.is_current]


def _unlike_functions(candidates: Sequence[Candidate]) -> str:
    names = [(each, [function.name for function in each.document.functions]) for each in candidates]
    for name in dict.fromkeys(name for _, own in names for name in own):
        if lacking := [each for each, own in names if name not in own]:
            return f"{quote(name)} is missing for {_labels(lacking)}"
    return ""


def _unlike_requirements(candidates: Sequence[Candidate]) -> Iterator[str]:
    def allows(candidate: Candidate, name: str) -> str:
        allowed = candidate.requirements.get(name)
        return f"{candidate.label} {'sets no limit' if allowed is None else f'allows {exact(allowed)}'}"

    first, *others = candidates
    for other in others:
        for name in first.requirements | other.requirements:
            if first.requirements.get(name) != other.requirements.get(name):
                yield f"For {quote(name)}, {allows(first, name)} and {allows(other, name)}."


def _decision(candidates: Sequence[Candidate]) -> tuple[Candidate | None, str]:
    if waiting := [each for each in candidates if each.result.verdict.status == "incomplete"]:
        return None, f"No choice yet: the analysis is incomplete for {_labels(waiting)}."
    if unsure := _not_current(candidates):
        return None, f"No choice yet: the result is not current for {_labels(unsure)}."
    if not any(each.requirements for each in candidates):
        return None, "No choice yet: give the functions an allowed failure probability."
    if difference := next(_unlike_requirements(candidates), ""):
        return None, f"No choice: the concepts are not held to the same requirements. {difference}"
    if difference := _unlike_functions(candidates):
        return None, f"No choice: the concepts do not have the same functions. {difference}."
    if len({(each.document.rest_h, each.document.action_h) for each in candidates}) > 1:
        return None, "No choice: the concepts have different cycles, and the requirements are per cycle."
    passing = sorted((each for each in candidates if each.result.verdict.status == "approved"), key=_total)
    if not passing:
        return None, "No concept meets the requirements."
    only = passing[0], f"{passing[0].label} is the only concept that meets the requirements."
    best, sentence = _cheapest(passing) if passing[1:] else only
    if best and (gap := _gap_in_data(best, candidates)):
        return None, f"No choice yet: {gap}. Give it those data."
    return best, sentence


def _gap_in_data(own: Candidate, candidates: Sequence[Candidate]) -> str:
    for rival in (each for each in candidates if each is not own):
        if gap := lacking_beside(own.document, rival.document):
            return f"{own.label} has no failure data for {gap}, which {rival.label} has for that type"
    return ""


def _cheapest(passing: Sequence[Candidate]) -> tuple[Candidate | None, str]:
    """They come by rising cost."""
    lead = f"{_labels(passing)} meet the requirements"
    if lacking := [each for each in passing if not each.result.cost]:
        return None, f"{lead}. To choose the cheapest, give costs and a service life for {_labels(lacking)}."
    if unlike := _unlike_costs(passing):
        return None, f"{lead}, but their costs cannot be compared: they differ in {listed(unlike)}."
    if gap := _gap_in_costs(passing):
        return None, f"{lead}. To choose the cheapest, {gap}."
    best, second, *_ = passing
    if _total(second) <= _total(best) * (1 + _ROUNDING):
        return None, f"{best.label} and {second.label} meet the requirements at the same cost."
    if gap := _hidden_costs(best, passing[1:]):
        return None, f"{lead}. To choose the cheapest, {gap}."
    if safer := _safer_at_no_stated_gain(best, passing[1:]):
        advice = "give the functions a cost of failure or of downtime, or 0 if there is none"
        return None, f"{lead}, and {safer.label} costs more but fails less. To choose the cheapest, {advice}."
    own, other = money(_total(best)), money(_total(second))
    own, other = told_apart(_total(best), _total(second)) if own == other else (own, other)
    own = f"{own} {best.document.costs.currency}".strip()
    return best, f"{best.label} is the cheapest that meets the requirements: {own}, against {other} for {second.label}."


def _reservations(candidates: Sequence[Candidate]) -> Iterator[str]:
    yield from (f"{each.label}: {each.shown.sentence}" for each in _not_current(candidates))
    yield "Common causes are included."
    if flattered := [each for each in candidates if _gap_in_data(each, candidates)]:
        yield f"The figures are too low for {_labels(flattered)}, for lack of failure data that another concept has."
    if failing := [each for each in candidates if each.shown.status == "not-approved"]:
        yield f"The requirements are not met by {_labels(failing)}."
    if len(cycles := {each.document.cycle_h for each in candidates if each.result.functions}) > 1:
        yield f"The probabilities are for cycles of {listed([amount(hours) for hours in sorted(cycles)])} h."
    if bounded := [each for each in candidates if each.result.cost and each.result.cost.is_lower_bound]:
        yield f"The cost is a lower bound for {_labels(bounded)}."
    yield from _on_costs_of_failure([each.document for each in candidates if each.result.cost])
    for each in (each for each in candidates if each.result.cost and unpriced(each.document)):
        yield f"{each.label} has no price for {listed([quote(name) for name in unpriced(each.document)], 3)}."


def _on_costs_of_failure(priced: Sequence[DriveTrainDocument]) -> Iterator[str]:
    terms: dict[str, set[tuple[float, float]]] = {}
    for each in (function for document in priced for function in document.functions):
        terms.setdefault(each.name, set()).add((each.cost_per_failure or 0, each.cost_per_hour_down or 0))
    if terms and all(found == {(0, 0)} for found in terms.values()):
        yield "No cost of failure or downtime is given, so the totals give no credit for reliability."
    if unlike := [quote(name) for name, found in terms.items() if len(found) > 1]:
        yield f"The concepts put different costs on a failure of {listed(unlike, 3)}."
