"""The Monte Carlo check beside OpenTURNS, and beside drawing its random numbers and doing nothing with them."""

import os
import statistics
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from analyses.core.checks.experiments import experiment_of
from analyses.core.model.document import ModelDocument
from analyses.core.model.kind import MODEL
from analyses.core.sampling.experiment import stream
from analyses.core.sampling.monte_carlo import MonteCarlo
from analyses.core.work import on_threads, thread_count
from benchmarks.measuring import peak_megabytes, timed

SAMPLES = 10**8
LEAST_SPEEDUP = 4
MOST_OVER_DRAWING = 1.3
MOST_MEGABYTES = 300

_REPEATS = 7
_TRIAL_SAMPLES = 2 * 10**6
_PEER_BLOCKS = (10**3, 10**4, 10**5, 10**6)
_FACTORS = [f"x{number}" for number in range(1, 11)]
MODELS: dict[str, dict[str, Any]] = {
    "rp14": {
        "formula": "x1 - 32/(pi*x2^3)*sqrt(x3^2*x4^2/16 + x5^2)",
        "variables": [
            {"name": "x1", "distribution": "uniform", "low": 70, "high": 80},
            {"name": "x2", "distribution": "normal", "mean": 39, "sd": 0.1},
            {"name": "x3", "distribution": "gumbel", "mean": 1500, "sd": 350},
            {"name": "x4", "distribution": "normal", "mean": 400, "sd": 0.1},
            {"name": "x5", "distribution": "normal", "mean": 250000, "sd": 35000},
        ],
    },
    "ten_factors": {
        "formula": f"{'*'.join(_FACTORS)} - 0.4",
        "variables": [{"name": name, "distribution": "lognormal", "mean": 1, "sd": 0.1} for name in _FACTORS],
    },
}


def _document(model: dict[str, Any], samples: int) -> ModelDocument:
    return ModelDocument.model_validate({**model, "checks": ["monte-carlo"], "samples": samples})


def _only_draw(document: ModelDocument) -> None:
    """The product's own samplers, blocks and threads."""
    sampling = MonteCarlo(experiment_of(document.as_table()), document.samples, document.seed)
    waiting = iter(range(sampling.parts[-1].stop))
    on_threads(lambda thread: sum(1 for _ in sampling.blocks(waiting)), range(thread_count()))


def _only_draw_by_numpy(model: dict[str, Any]) -> None:
    """numpy's own samplers, on the same generator and threads."""
    block = 2**17
    calls: dict[str, Callable[..., Any]] = {
        "uniform": lambda random: random.uniform(70, 80, block),
        "normal": lambda random: random.normal(39, 0.1, block),
        "gumbel": lambda random: random.gumbel(1500, 350, block),
        "lognormal": lambda random: random.lognormal(0, 0.1, block),
    }

    def draw(number: int) -> None:
        random = stream(1, number)
        for given in model["variables"]:
            calls[given["distribution"]](random)

    on_threads(draw, range(SAMPLES // block))


def _peer(model: dict[str, Any], samples: int, block: int) -> float:
    """Its probability of failure, which is all that it works out."""
    import openturns as ot

    makers: dict[str, Callable[[dict[str, Any]], Any]] = {
        "uniform": lambda given: ot.Uniform(given["low"], given["high"]),
        "normal": lambda given: ot.Normal(given["mean"], given["sd"]),
        "gumbel": lambda given: ot.GumbelMuSigma(given["mean"], given["sd"]).getDistribution(),
        "lognormal": lambda given: ot.LogNormalMuSigma(given["mean"], given["sd"]).getDistribution(),
    }
    inputs = ot.JointDistribution([makers[given["distribution"]](given) for given in model["variables"]])
    names = [given["name"] for given in model["variables"]]
    target = ot.CompositeRandomVector(
        ot.SymbolicFunction(names, [model["formula"].replace("pi", "pi_")]), ot.RandomVector(inputs)
    )
    simulation = ot.ProbabilitySimulationAlgorithm(ot.ThresholdEvent(target, ot.Less(), 0), ot.MonteCarloExperiment())
    simulation.setBlockSize(block)
    simulation.setMaximumOuterSampling(samples // block)
    simulation.setMaximumCoefficientOfVariation(-1)
    simulation.run()
    return float(simulation.getResult().getProbabilityEstimate())


def _peak_megabytes(document: ModelDocument) -> float:
    """Of a whole `vmea evaluate`."""
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "model.json").write_text(document.model_dump_json())
        return peak_megabytes([sys.executable, "-m", "vmea_web", "evaluate", os.fspath(path)])


def _measure(model: dict[str, Any]) -> dict[str, Any]:
    document = _document(model, SAMPLES)
    works: list[Callable[[], Any]] = [
        partial(MODEL.evaluate, document),
        partial(_only_draw, document),
        partial(_only_draw_by_numpy, model),
    ]
    turns = [[timed(work) for work in works] for _ in range(_REPEATS)]
    seconds = statistics.median(turn[0][0] for turn in turns)
    over_own, over_numpy = (statistics.median(turn[0][0] / turn[other][0] for turn in turns) for other in (1, 2))
    block = min(_PEER_BLOCKS, key=lambda size: timed(partial(_peer, model, _TRIAL_SAMPLES, size))[0])
    peer_seconds, peer_probability = timed(partial(_peer, model, SAMPLES, block))
    return {
        "seconds": round(seconds, 2),
        "openturns_seconds": round(peer_seconds, 1),
        "openturns_block": block,
        "speedup": round(peer_seconds / seconds, 1),
        "over_drawing": round(over_own, 2),
        "over_numpy_drawing": round(over_numpy, 2),
        "megabytes": _peak_megabytes(document),
        "failure_probability": turns[0][0][1].monte_carlo.failure_probability,
        "openturns_failure_probability": peer_probability,
    }


def _meets_targets(found: dict[str, Any]) -> bool:
    own, peer = found["failure_probability"], found["openturns_failure_probability"]
    agrees = abs(own - peer) < 5 * (2 * peer / SAMPLES) ** 0.5
    is_quick = found["speedup"] >= LEAST_SPEEDUP and found["over_drawing"] <= MOST_OVER_DRAWING
    return bool(agrees and is_quick and found["megabytes"] < MOST_MEGABYTES)


def measure() -> dict[str, Any]:
    models = {name: _measure(model) for name, model in MODELS.items()}
    longer = _peak_megabytes(_document(MODELS["rp14"], 10 * SAMPLES))
    passed = all(map(_meets_targets, models.values())) and longer < MOST_MEGABYTES
    figures = {"samples": SAMPLES, "threads": thread_count(), "models": models}
    return {**figures, "megabytes_at_ten_times_the_samples": longer, "passed": passed}


def describe(figures: dict[str, Any]) -> str:
    lines = [
        f"{name}: {found['seconds']} s, {found['speedup']} times as fast as OpenTURNS, "
        f"{found['over_drawing']} times the drawing alone, {found['megabytes']} MB"
        for name, found in figures["models"].items()
    ]
    lines.append(f"Ten times the samples take {figures['megabytes_at_ten_times_the_samples']} MB.")
    return "\n".join([*lines, f"{'Every' if figures['passed'] else 'NOT every'} target is met."])
