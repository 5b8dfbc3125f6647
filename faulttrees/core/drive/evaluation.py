"""From a drive train to its result."""

from collections.abc import Sequence

from analyses.core.errors import Refused
from analyses.core.kinds import Verdict
from analyses.core.work import Progress, Work, unwatched
from faulttrees.core.drive.cautions import cautions_of, cautions_of_function
from faulttrees.core.drive.costs import life_cycle_cost
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.core.drive.events import Draws, Events
from faulttrees.core.drive.faults import DriveFault, refuse_faults
from faulttrees.core.drive.functions import function_result
from faulttrees.core.drive.results import MOST_LISTED, DriveTrainResult
from faulttrees.core.drive.search import Effort, OutOfSteps, search_function
from faulttrees.core.drive.trade_offs import trade_offs_in
from faulttrees.core.drive.verdict import verdict_of
from faulttrees.core.kernel.budget import Budget, Limits, TooHard


def _analyse(document: DriveTrainDocument, most_listed: int, budget: Budget) -> DriveTrainResult:
    refuse_faults(document)
    effort, draws = Effort(budget.check), Draws(document.samples, document.seed)
    functions, warnings = [], cautions_of(document)
    for number, function in enumerate(document.functions):
        with budget.stage(1 / (len(document.functions) + 1 - number)):
            budget.check()
            found = search_function(document.components, function, document.max_order, effort)
            events = Events(document, function, draws)
            functions.append(function_result(found, events, most_listed, budget))
            warnings += cautions_of_function(functions[-1], events)
    try:
        trade_offs = list(trade_offs_in(document, functions, budget))
    except OutOfSteps:
        trade_offs = []
        warnings.append("The train is too intricate to look for parts that help one function and harm another.")
    return DriveTrainResult(
        name=document.name,
        verdict=verdict_of(document, functions),
        functions=functions,
        trade_offs=trade_offs,
        cost=life_cycle_cost(document, functions),
        warnings=warnings,
    )


def evaluate_drive_train(
    document: DriveTrainDocument,
    progress: Progress = unwatched,
    *,
    most_listed: int = MOST_LISTED,
    limits: Limits | None = None,
) -> DriveTrainResult:
    """`most_listed` shortens each function's lists of cut sets, and changes no figure."""
    try:
        return _analyse(document, most_listed, Budget(limits, progress))
    except TooHard as limit:
        advice = "Lower the highest order or the number of samples, or model the train in less detail."
        raise Refused.because(f"This train is too hard: the analysis reached {limit}. {advice}", "max_order") from None


def drive_train_work(document: DriveTrainDocument, most_listed: int = MOST_LISTED) -> Work[DriveTrainResult]:
    """Refuses a train with faults at once, so that no job is started for it."""
    refuse_faults(document)

    def run(number: int, progress: Progress) -> bytes:
        return evaluate_drive_train(document, progress, most_listed=most_listed).model_dump_json().encode()

    return Work([1], run, lambda outputs: DriveTrainResult.model_validate_json(outputs[0]))


def incomplete_result(document: DriveTrainDocument, why: str | Sequence[DriveFault]) -> DriveTrainResult:
    """Without figures. `why` is the train's faults, or a whole sentence to stand as the verdict."""
    faults = [] if isinstance(why, str) else list(why)
    sentence = why if isinstance(why, str) else f"Incomplete. {faults[0].message}"
    verdict = Verdict(status="incomplete", sentence=sentence, detail=" ".join(each.message for each in faults[1:]))
    return DriveTrainResult(name=document.name, verdict=verdict, faults=faults, warnings=cautions_of(document))
