"""From runs of subset simulation to one probability, and how far it can be trusted."""

import statistics

from scipy import special

from analyses.core.checks.options import CheckOptions
from analyses.core.checks.results import RareEventResult
from analyses.core.formatting import exact_percent, percent, probability
from analyses.core.sampling.subset import Run, variation_of

_ASSUMED = "It rests on the assumed tails of the distributions, which data seldom reach."


def rare_event_result(runs: list[Run], options: CheckOptions) -> RareEventResult:
    mean, variation = statistics.fmean(run.probability for run in runs), variation_of(runs)
    reach = float(special.stdtrit(len(runs) - 1, 0.975)) * variation * mean
    is_bound = any(run.is_bound for run in runs)
    low, high = 0.0 if is_bound else max(mean - reach, 0), min(mean + reach, 1)
    converged = variation <= options.coefficient_of_variation and not is_bound
    outside = statistics.fmean(run.outside for run in runs) / mean
    if is_bound and high > 0.5:
        sentence = "Not converged: the target is flat where it was sampled, so no way to failure was found."
    elif is_bound:
        sentence = f"Not converged: failure was not reached. Its probability is below about {probability(high)}."
    else:
        estimate = f"{probability(mean)}, with a 95 % interval from {probability(low)} to {probability(high)}"
        sentence = f"The probability of failure is {estimate}." if converged else f"Not converged: so far {estimate}."
    details = [_ASSUMED]
    if not is_bound:
        details.append(
            f"Its coefficient of variation is {percent(variation)}, from {len(runs)} independent runs of subset "
            f"simulation; {exact_percent(options.coefficient_of_variation)} was asked for."
        )
    if outside:
        details.append(f"{percent(outside)} of it lies where the formula has no value, which counts as failure.")
    return RareEventResult(
        sentence=sentence,
        detail=" ".join(details),
        seed=options.seed,
        probability=high if is_bound else mean,
        is_bound=is_bound,
        interval95=(low, high),
        coefficient_of_variation=variation,
        converged=converged,
        outside_domain_share=outside,
        runs=len(runs),
        levels=max(run.levels for run in runs),
        evaluations=sum(run.evaluations for run in runs),
    )
