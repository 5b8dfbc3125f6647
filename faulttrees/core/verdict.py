"""The result in a sentence, and what a reader should check."""

from collections.abc import Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Context

from analyses.core.errors import quote
from analyses.core.formatting import counted, listed, probability, told_apart
from analyses.core.kinds import Verdict
from analyses.core.spellings import spelled_alike
from faulttrees.core.document import BasicEvent, FaultTreeDocument
from faulttrees.core.failure_data import FROZEN, PeriodProbability
from faulttrees.core.periods import duration
from faulttrees.core.results import SequenceResult, TreeResult
from faulttrees.core.structure import names_in_use

_NOTABLY_HIGHER = 1.001


def hours(time: float) -> str:
    return f"{time:,.0f} h" if time >= 100 else f"{time:.3g} h"


def between(lower: float, upper: float) -> str:
    """Rounded outward, so that the figures shown are bounds too."""
    return f"between {probability(_rounded(lower, ROUND_FLOOR))} and {probability(_rounded(upper, ROUND_CEILING))}"


def _rounded(value: float, rounding: str) -> float:
    return float(Context(prec=3, rounding=rounding).create_decimal(repr(value)))


def incomplete(missing: Sequence[str]) -> Verdict:
    more = (
        f"There {'is' if len(missing) == 2 else 'are'} {counted(len(missing) - 1, 'more gap')}." if missing[1:] else ""
    )
    return Verdict(status="incomplete", sentence=f"Incomplete: {missing[0][0].lower()}{missing[0][1:]}", detail=more)


def _highest(tree: TreeResult) -> tuple[float, float]:
    """What the highest probability during the mission is known to lie between."""
    if tree.over_time:
        return tree.over_time.peak, tree.over_time.peak if tree.over_time.covers_every_test else 1
    known = tree.enclosure
    lower, upper = (known.lower, known.upper) if known else (0, 1)
    lower, upper = (lower, upper) if tree.probability is None else (tree.probability, tree.probability)
    return lower, 1 if tree.changes_with_time else upper


def highest_judged(document: FaultTreeDocument, trees: Sequence[TreeResult]) -> float:
    """The most that is set against the requirement."""
    return max(_highest(tree)[1] for tree in trees if document.top in (None, tree.name))


def _statement(tree: TreeResult, mission_time: float, shown: str = "") -> str:
    subject = f"the probability of {quote(tree.name)}"
    if tree.probability is None:
        known = tree.enclosure
        return f"{subject} is bounded {between(known.lower, known.upper)}" if known else f"{subject} is not known"
    if (curve := tree.over_time) and curve.peak_time < mission_time:
        return f"{subject} peaks at {shown or probability(curve.peak)}, after {hours(curve.peak_time)}"
    return f"{subject} is {shown or probability(tree.probability)}" + (f" after {hours(mission_time)}" if curve else "")


def verdict_of(document: FaultTreeDocument, trees: list[TreeResult], sequences: list[SequenceResult]) -> Verdict:
    judged = [tree for tree in trees if document.top in (None, tree.name)]
    if document.requirement is None:
        return _without_requirement(document, judged, sequences)
    ranges = {tree.name: _highest(tree) for tree in judged}
    allowed = document.requirement
    worst = max(judged, key=lambda tree: (ranges[tree.name][0] > allowed, ranges[tree.name][1], ranges[tree.name][0]))
    lower, upper = ranges[worst.name]
    shown, limit = probability(lower), probability(allowed)
    shown, limit = told_apart(lower, allowed) if shown == limit and lower != allowed else (shown, limit)
    sentence = f"{_statement(worst, document.mission_time, shown)}, and at most {limit} is allowed."
    details = [f"It is the highest of {len(judged):,} top events."] * (len(judged) > 1) + _spread(worst)
    if lower > allowed:
        return Verdict(status="not-approved", sentence=f"Not approved: {sentence}", detail=" ".join(details))
    if upper <= allowed:
        return Verdict(status="approved", sentence=f"Approved: {sentence}", detail=" ".join(details))
    detail = "Its highest value during the mission is not known closely enough to decide."
    return Verdict(status="incomplete", sentence=f"Undecided: {sentence}", detail=detail)


def _spread(tree: TreeResult) -> list[str]:
    if not tree.uncertainty:
        return []
    low, _, high = map(probability, tree.uncertainty.bounds)
    return [
        f"That is with the data at their means; at the end of the mission, the 5 and 95 % bounds are {low} and {high}."
    ]


def _without_requirement(
    document: FaultTreeDocument, trees: list[TreeResult], sequences: list[SequenceResult]
) -> Verdict:
    unsolved = [tree for tree in trees if tree.probability is None]
    if unsolved or any(each.probability is None for each in sequences):
        what = _statement(unsolved[0], document.mission_time) if unsolved else "an event tree has no figures"
        detail = "Raise the limits on time and memory, or simplify the model."
        return Verdict(status="incomplete", sentence=f"Too hard to solve exactly: {what}.", detail=detail)
    if sequences and not document.top:
        paths = counted(sum(len(tree.paths) for tree in document.event_trees), "path")
        ends = counted(len({each.name for each in sequences}), "end state")
        return Verdict(status="no-verdict", sentence=f"The model has {paths} to {ends}.", detail="")
    worst = max(trees, key=lambda tree: _highest(tree)[0])
    statement = _statement(worst, document.mission_time)
    details = [f"It is the highest of {len(trees):,} top events."] * (len(trees) > 1) + _spread(worst)
    detail = " ".join([*details, "For a verdict, give the highest probability that is allowed."])
    return Verdict(status="no-verdict", sentence=f"T{statement[1:]}.", detail=detail)


def _on_periods(events: Sequence[BasicEvent]) -> Iterator[str]:
    models = {quote(each.name): each.model for each in events if isinstance(each.model, PeriodProbability)}
    if sampled := [name for name, model in models.items() if model.assumed_tails]:
        yield (
            f"The figures for {listed(sampled, 6)} rest on the assumed tails of the distributions, which data seldom "
            "reach. They compare designs, and are no observed frequencies."
        )
    if spread := [f"{name} ({duration(model.period)})" for name, model in models.items() if model.constant_rate]:
        yield (
            f"A constant rate is assumed for {listed(spread, 6)}. Where an uncertain strength governs, the first "
            "years are worse than that; with wear or fatigue, the last."
        )


def cautions(document: FaultTreeDocument, trees: list[TreeResult]) -> Iterator[str]:
    used = names_in_use(document)
    if unused := [quote(each.name) for each in [*document.events, *document.house_events] if each.name not in used]:
        yield f"Nothing uses {listed(unused)}."
    for names in spelled_alike(each.name for each in document.events):
        yield f"The events {names} count as independent. If they are one event, use one name in both places."
    if frozen := [each for each in document.events if each.basis.startswith(FROZEN)]:
        names = listed([quote(each.name) for each in frozen])
        yield f"The data of {names} do not follow the mission time. {frozen[0].basis.splitlines()[0]}"
    yield from _on_periods([each for each in document.events if each.name in used])
    if document.common_cause_groups and not document.options.common_cause:
        yield "Common causes are switched off, so redundant parts look safer than they are."
    for tree in trees:
        if (curve := tree.over_time) and not curve.covers_every_test:
            yield f"{quote(tree.name)} has too many periodic tests to look at each, so its peak may be higher."
        if curve and tree.probability is not None and curve.peak > _NOTABLY_HIGHER * tree.probability:
            yield (
                f"{quote(tree.name)} peaks at {probability(curve.peak)}. Its cut sets, importance and bounds are for "
                f"the end of the mission, when it is {probability(tree.probability)}."
            )
