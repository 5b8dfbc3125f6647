"""The uncertainty of the data, carried to the results by seeded Monte Carlo sampling."""

import hashlib
import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from numpy.random import SFC64, Generator

from analyses.core.errors import quote
from analyses.core.formatting import listed
from faulttrees.core.failure_data import Timed, Uncertainty, beta_shapes, main_figure
from faulttrees.core.kernel.budget import Budget
from faulttrees.core.kernel.diagram import Diagram
from faulttrees.core.kernel.table import Floats
from faulttrees.core.model import Cause, Model
from faulttrees.core.results import SampledSpread

_VALUES_AT_A_TIME = 2_000_000
_NOTABLY_CLIPPED = 0.01


@dataclass(frozen=True)
class Samples:
    rows: Floats  # one for each root
    warnings: list[str]


def spread_of(samples: Floats) -> SampledSpread:
    return SampledSpread(mean=float(samples.mean()), bounds=np.quantile(samples, [0.05, 0.5, 0.95]).tolist())


def _factors(uncertainty: Uncertainty, mean: float, random: Generator, count: int) -> Floats:
    """Their mean is 1."""
    if not (spread := uncertainty.spread):
        return np.ones(count)
    match uncertainty.distribution:
        case "lognormal":
            return random.lognormal(-(spread**2) / 2, spread, count)
        case "normal":
            return random.normal(1, spread, count)
        case "uniform":
            return 1 + math.sqrt(3) * spread * random.uniform(-1, 1, count)
        case "gamma":
            return random.gamma(spread**-2, spread**2, count)
        case "beta":
            return random.beta(*beta_shapes(mean, spread), count) / mean


def _stream(seed: int, key: str) -> Generator:
    """Keyed by name, so that adding an event does not change what the others draw."""
    return Generator(SFC64([seed, int.from_bytes(hashlib.sha256(key.encode()).digest()[:8])]))


def sample(model: Model, diagram: Diagram, budget: Budget) -> Samples | None:
    """None if no event that matters has an uncertainty."""
    document, options = model.document, model.document.options
    sharing: dict[str, list[tuple[int, Cause, Uncertainty]]] = defaultdict(list)
    for row, cause in enumerate(model.causes[index] for index in diagram.events):
        if given := cause.source.uncertainty:
            sharing[f"shared {given.shared}" if given.shared else f"event {cause.source.name}"].append(
                (row, cause, given)
            )
    if not sharing:
        return None
    streams, clipped = {key: _stream(options.seed, key) for key in sharing}, np.zeros(len(diagram.events))
    parts, block = [], max(_VALUES_AT_A_TIME // len(diagram.events), 1)
    for start in range(0, options.samples, block):
        count = min(block, options.samples - start)
        cases = np.repeat(model.probabilities[diagram.events, None], count, axis=1)
        for key, users in sharing.items():
            factors = _factors(users[0][2], main_figure(users[0][1].model), streams[key], count)
            for row, cause, _ in users:
                drawn = main_figure(cause.model) * factors
                figures = np.clip(drawn, 0, None if isinstance(cause.model, Timed) else 1)
                cases[row] = cause.probability(document.mission_time, figures)
                clipped[row] += np.count_nonzero(figures != drawn)
        parts.append(diagram.probabilities(cases, budget))
    rows = np.flatnonzero(clipped > _NOTABLY_CLIPPED * options.samples)
    names = listed(list(dict.fromkeys(quote(model.causes[diagram.events[row]].source.name) for row in rows)))
    warning = (
        f"Over 1 % of the samples of {names} were below 0, or were probabilities above 1, and were set to the limit."
    )
    return Samples(np.concatenate(parts, axis=1), [warning] if names else [])
