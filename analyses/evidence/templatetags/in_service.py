from collections.abc import Iterable
from typing import Any

from django import template

from analyses.evidence.models import Evidence
from analyses.projects.standings import evaluate_studies

register = template.Library()


@register.inclusion_tag("evidence/in_service.html")
def in_service(tables: int | Iterable[int], with_charts: bool = False) -> dict[str, Any]:
    """The monitoring of one table or of several, by id. Without any it shows nothing."""
    ids = [tables] if isinstance(tables, int) else list(tables)
    live = Evidence.objects.filter(monitored__in=ids, deleted_at=None, concept__deleted_at=None)
    monitors = list(live.select_related("concept", "inspection__action").order_by("id"))
    return {"entries": evaluate_studies(monitors) if monitors else [], "with_charts": with_charts}
