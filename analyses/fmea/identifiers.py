"""Which IDs a worksheet has used. Deleted rows and the change log remember them, so none is given twice."""

from collections import defaultdict

from analyses.core.errors import Refused, quote
from analyses.fmea.models import FailureMode, Worksheet
from analyses.projects.models import Change


def holders_of(worksheet: Worksheet) -> dict[str, set[int]]:
    """By ID in lower case: the rows that have it, or have had it."""
    replaced = Change.objects.filter(study_id=worksheet.pk, subject_type="failure mode", field="identifier")
    holders = defaultdict(set)
    for identifier, row in [
        *worksheet.failure_modes.values_list("identifier", "pk"),
        *replaced.values_list("old", "subject_id"),
    ]:
        holders[str(identifier or "").casefold()].add(row)
    return holders


def require_free(mode: FailureMode) -> None:
    """For an ID that is typed. A file may give one to several rows, such as the causes of one failure mode."""
    if not mode.identifier:
        raise Refused.because("A row keeps its ID. Type another to replace it.", "identifier")
    if others := holders_of(mode.worksheet)[mode.identifier.casefold()] - {mode.pk}:
        other = mode.worksheet.failure_modes.filter(pk__in=others).first()
        has_it = other and not other.deleted_at and other.identifier.casefold() == mode.identifier.casefold()
        holder = f"{'belongs' if has_it else 'has belonged'} to {quote(other.name) if other else 'another row'}"
        raise Refused.because(f"The ID {quote(mode.identifier)} {holder}, and is not used twice.", "identifier")
