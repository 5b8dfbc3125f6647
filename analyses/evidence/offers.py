"""What evidence offers to basic events and gearbox parts."""

from collections.abc import Sequence

from analyses.core.evidence.lives.results import weibull_offer
from analyses.core.failure_offers import FailureOffer
from analyses.evidence.findings import findings_of
from analyses.evidence.models import Evidence


def life_offers(ids: Sequence[int]) -> dict[int, FailureOffer]:
    """Only life data are about a failure."""
    findings = findings_of(Evidence.objects.filter(pk__in=ids, settings__kind="life-data"))
    return {pk: weibull_offer(finding) for pk, finding in findings.items()}
