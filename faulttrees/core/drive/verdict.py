"""Whether the train meets its requirements, as a sentence. It is judged with common causes."""

from collections.abc import Sequence

from analyses.core.errors import quote
from analyses.core.formatting import counted, listed, probability
from analyses.core.kinds import Verdict
from faulttrees.core.drive.component_types import MODES
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.core.drive.faults import quoted
from faulttrees.core.drive.results import DriveFigures, DriveFunctionResult


def meets(figures: DriveFigures, allowed: float | None) -> bool | None:
    """A probability of 0 says only that data are lacking, and a lower bound approves nothing by itself."""
    if allowed is None:
        return None
    if figures.probability > allowed:
        return False
    return True if 0 < figures.probability + figures.neglected_at_most <= allowed else None


def _told_apart(found: float, allowed: float) -> tuple[str, str]:
    """In one notation, with as many digits as it takes."""
    shown, limit = probability(found), probability(allowed)
    for digits in range(3, 17):
        if shown == limit and found != allowed:
            shown, limit = (f"{each:.{digits}e}".replace("e-0", "e-").replace("-", "−") for each in (found, allowed))
    return shown, limit


def _against(function: DriveFunctionResult, allowed: float) -> str:
    shown, limit = _told_apart(function.common_cause.probability, allowed)
    least = "" if function.is_complete else "at least "
    return f"{quote(function.name)} fails with a probability of {least}{shown} per cycle, and {limit} is allowed"


def _details(document: DriveTrainDocument, functions: Sequence[DriveFunctionResult]) -> str:
    details = ["Common causes are included."]
    for given, function in zip(document.functions, functions, strict=True):
        name, figures = quote(function.name), function.common_cause
        if not function.is_complete:
            details.append(
                f"The search for {name} stopped at order {function.order_reached}, so its figures are lower bounds; "
                f"what is left out adds at most {probability(figures.neglected_at_most)}."
            )
        if function.meets_requirement and figures.probability_bounds[2] > (given.allowed_failure_probability or 0):
            upper = probability(figures.probability_bounds[2])
            details.append(f"The data are uncertain, and the 95 % bound of {name}, {upper}, is above what is allowed.")
    if bare := [each for each in document.components if not any(map(each.data, MODES))]:
        details.append(f"Taken as never failing, for lack of data: {counted(len(bare), 'component')}.")
    return " ".join(details)


def verdict_of(document: DriveTrainDocument, functions: Sequence[DriveFunctionResult]) -> Verdict:
    detail = _details(document, functions)
    judged = [
        (function, given.allowed_failure_probability)
        for given, function in zip(document.functions, functions, strict=True)
        if given.allowed_failure_probability is not None
    ]
    if not judged:
        sentence = "No verdict: no function has an allowed failure probability."
        return Verdict(status="no-verdict", sentence=sentence, detail=detail)
    if missed := [_against(*each) for each in judged if each[0].meets_requirement is False]:
        return Verdict(status="not-approved", sentence=f"Not approved: {'; '.join(missed)}.", detail=detail)
    if undecided := [_why_undecided(function) for function, _ in judged if function.meets_requirement is None]:
        return Verdict(status="incomplete", sentence=f"Not decided: {listed(undecided)}.", detail=detail)
    closest = max(judged, key=lambda pair: pair[0].common_cause.probability / pair[1])
    sentence = f"Approved: {'every requirement is met. Closest, ' * (len(judged) > 1)}{_against(*closest)}."
    if not all(function.is_complete for function, _ in judged):
        sentence += " That holds even with the most that the cut sets beyond the search can add."
    if unjudged := [each.name for each in document.functions if each.allowed_failure_probability is None]:
        detail += f" Nothing is required of {quoted(unjudged)}."
    return Verdict(status="approved", sentence=sentence, detail=detail)


def _why_undecided(function: DriveFunctionResult) -> str:
    if function.common_cause.neglected_at_most:
        return f"the figure for {quote(function.name)} is only a lower bound, so raise the highest order"
    return f"no failure data bear on {quote(function.name)}"
