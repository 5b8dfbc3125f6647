"""Sobol indices with their intervals, beside the shares of the linear result."""

import numpy as np
from scipy import special

from analyses.core.checks.results import CheckResults, SobolIndex, SobolRun
from analyses.core.formatting import percent
from analyses.core.sampling.sobol import Scrambling, indices_of
from analyses.core.table.results import TableResult

_ROUGH = 0.05


def sobol_results(found: list[Scrambling], seed: int, linear: TableResult) -> CheckResults:
    points, outside = sum(each.points for each in found), sum(each.outside for each in found)
    details = [f"From {points:,} quasi-random points."]
    if outside:
        details.append(
            f"At {outside:,} of them the formula has no value. They are left out, which distorts the indices."
        )
    indices = []
    if any(each.variance for each in found):
        estimates, errors = indices_of(found)
        reach = special.stdtrit(len(found) - 1, 0.975) * errors
        values, lows, highs = (np.clip(estimates + side * reach, 0, 1).tolist() for side in (0, -1, 1))
        indices = [
            SobolIndex(
                name=source.label,
                first=values[0][row],
                first_interval95=(lows[0][row], highs[0][row]),
                total=values[1][row],
                total_interval95=(lows[1][row], highs[1][row]),
                share=source.share if linear.complete else None,
            )
            for row, source in enumerate(linear.sources)
        ]
        if reach.max() > _ROUGH:
            details.append("The intervals are wide, since a few far samples rule the variance.")
    run = SobolRun(
        sentence=_sentence(indices), detail=" ".join(details), seed=seed, points=points, outside_domain=outside
    )
    return CheckResults(sobol=indices, sobol_run=run)


def _sentence(indices: list[SobolIndex]) -> str:
    if not indices:
        return "The target does not vary where it has a value, so there are no indices."
    leader = max(indices, key=lambda index: index.total)
    interactions = max(0.0, 1 - sum(index.first for index in indices))
    leads = f"{leader.name} has a part in {percent(leader.total)} of the variance."
    return f"{leads} Interactions make up {percent(interactions)}."
