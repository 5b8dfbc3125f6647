"""What a history rests on when a site weights it."""

from collections.abc import Iterator, Sequence

from django.urls import reverse

from analyses.core.errors import Refused, quote
from analyses.evidence.findings import sites_of
from analyses.evidence.models import Evidence
from analyses.projects.dependences import Dependence


def site_dependences(ids: Sequence[int]) -> Iterator[Dependence]:
    """A history follows its site at once. It is the tables that go stale, until someone accepts its new values."""
    histories = list(Evidence.objects.filter(pk__in=ids).exclude(site=None))
    sites = sites_of(histories)
    for history in histories:
        site, basis, doubt = sites[history.pk], "", ""
        cautions = []
        try:
            waves = site.waves()
            basis = f"The scatter diagram of {waves.count:,} sea states, {waves.span}."
            cautions = [f"At its site {quote(site.evidence.name)}: {each}" for each in waves.record_warnings]
        except Refused:
            doubt = "its site gives none any more."
        page = reverse("evidence", args=[history.pk])
        yield Dependence(
            history.pk, None, "The shares of the time", site.evidence, basis, doubt, page, cautions=cautions
        )
