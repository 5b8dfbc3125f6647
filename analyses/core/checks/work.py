"""The checks of a table, as parts of one piece of work."""

from collections.abc import Sequence
from functools import cached_property, reduce

from analyses.core.checks.experiments import experiment_of
from analyses.core.checks.monte_carlo import monte_carlo_result
from analyses.core.checks.options import CheckOptions
from analyses.core.checks.rare_event import rare_event_result
from analyses.core.checks.results import CheckResults
from analyses.core.checks.sobol import sobol_results
from analyses.core.errors import Refused
from analyses.core.sampling.monte_carlo import MonteCarlo, Tally
from analyses.core.sampling.sobol import scramblings
from analyses.core.sampling.subset import simulate_subsets
from analyses.core.table.document import TableDocument
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.fingerprint import basis_of as basis_of
from analyses.core.table.results import TableResult
from analyses.core.table.variables import MAX_VARIABLES
from analyses.core.work import Progress, Work

_SAMPLES_OF_ANOTHER_CHECK = 10**7  # roughly, for the progress bar


def refuse_unfit(table: TableDocument, options: CheckOptions) -> None:
    if "sobol" in options.checks and any(pair.rho for pair in table.correlations):
        raise Refused.because(
            "Sobol indices are defined only for independent variables, and some are correlated.", "checks"
        )
    if "rare-event" in options.checks and not table.can_fail:
        raise Refused.because("A rare event needs a target that can fail: nominal values, or a limit state.", "checks")
    if {"sobol", "rare-event"} & set(options.checks) and len(table.sources) > MAX_VARIABLES:
        raise Refused.because(f"Rare events and Sobol indices take at most {MAX_VARIABLES} sources.", "checks")


class _Checker:
    def __init__(self, table: TableDocument, options: CheckOptions, *, has_verdict: bool) -> None:
        self.has_verdict = has_verdict
        self.table, self.options, self.experiment = table, options, experiment_of(table)
        self.sampling = MonteCarlo(self.experiment, options.samples, options.seed)
        self.sampled_parts = self.sampling.parts if "monte-carlo" in options.checks else []
        self.others = [check for check in ("rare-event", "sobol") if check in options.checks]

    @cached_property
    def linear(self) -> TableResult:
        result = evaluate_table(self.table)
        return result if self.has_verdict else result.model_copy(update={"safety": None})

    def run_part(self, number: int, progress: Progress) -> bytes:
        options = self.options
        if number < len(self.sampled_parts):
            return self.sampling.run_part(number, progress).to_bytes()
        if self.others[number - len(self.sampled_parts)] == "sobol":
            results = sobol_results(scramblings(self.experiment, options.seed, progress), options.seed, self.linear)
        else:
            runs = simulate_subsets(self.experiment, options.seed, options.coefficient_of_variation, progress)
            results = CheckResults(rare_event=rare_event_result(runs, options))
        return results.model_dump_json(exclude_unset=True).encode()

    def finish(self, outputs: Sequence[bytes]) -> CheckResults:
        count, found = len(self.sampled_parts), dict[str, object]()
        if count:
            tally = reduce(Tally.followed_by, map(Tally.from_bytes, outputs[:count]))
            result = monte_carlo_result(tally, self.options.seed, self.table, self.linear)
            found |= {"monte_carlo": result, "linearisation_holds": result.linearisation_holds}
        for output in outputs[count:]:
            found |= {name: value for name, value in CheckResults.model_validate_json(output) if value is not None}
        return CheckResults.model_validate(found)


def checks_of(table: TableDocument, options: CheckOptions, *, has_verdict: bool = True) -> Work[CheckResults]:
    checker = _Checker(table, options, has_verdict=has_verdict)
    refuse_unfit(table, options)
    weights = [len(part) * checker.sampling.block_size for part in checker.sampled_parts]
    return Work(weights + [_SAMPLES_OF_ANOTHER_CHECK] * len(checker.others), checker.run_part, checker.finish)
