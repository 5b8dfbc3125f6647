"""What evidence rests on when it follows S-N tests or a table."""

from collections.abc import Iterator, Sequence

from django.db.models import Q

from analyses.evidence.findings import findings_of
from analyses.evidence.following import followed_by
from analyses.evidence.models import Evidence
from analyses.projects.dependences import Dependence


def lead_dependences(ids: Sequence[int]) -> Iterator[Dependence]:
    """Evidence follows at once. It is stale while its table is, and the tables that take its values go stale."""
    evidence = list(Evidence.objects.filter(~Q(curve=None) | ~Q(monitored=None), pk__in=ids))
    followed = followed_by(evidence, findings_of)
    for each in evidence:
        for lead in followed[each.pk].leads:
            doubt = f"not known. {lead.fault}" if lead.fault else ""
            yield Dependence(each.pk, None, lead.subject, lead.on, lead.basis, doubt, each.get_absolute_url())
