"""Finding things by name in all of a user's projects."""

from functools import reduce
from operator import or_
from typing import Any

from django.db.models import Q
from pydantic import BaseModel

from analyses.accounts.models import User
from analyses.core.errors import Refused
from analyses.fmea.models import FailureMode
from analyses.projects.access import visible
from analyses.projects.models import Study
from analyses.projects.records import Record
from analyses.structure.models import Item, LimitState
from analyses.tables.models import Source

MOST_OF_A_KIND = 50

_LONGEST_QUERY = 200
_FIELDS: dict[type[Record], tuple[str, ...]] = {
    Item: ("name",),
    LimitState: ("name", "item__name"),
    Study: ("name",),
    Source: ("name", "group"),
    FailureMode: ("name", "item", "cause", "identifier"),
}
_HOLDERS: dict[type[Record], str] = {Item: "parent", LimitState: "item__parent"}  # which tell namesakes apart


class Found(BaseModel):
    kind: str
    id: int
    name: str
    within: list[str]
    page: str


class Findings(BaseModel):
    results: list[Found]
    is_cut_short: bool


def search(query: str, user: User) -> Findings:
    """Every word must occur."""
    if len(query) > _LONGEST_QUERY or "\0" in query:
        raise Refused.because(f"Search for plain text of at most {_LONGEST_QUERY} characters.", "q")
    results, is_cut_short = list[Found](), False
    for model, fields in _FIELDS.items() if query.strip() else ():
        wanted = [reduce(or_, (Q(**{f"{field}__icontains": word}) for field in fields)) for word in query.split()]
        found = visible(model, user).filter(*wanted).select_related("__".join(model.lineage)).order_by("-id")
        found = found.select_related(_HOLDERS[model]) if model in _HOLDERS else found
        first = list(found[: MOST_OF_A_KIND + 1])
        results += map(_found, first[:MOST_OF_A_KIND])
        is_cut_short |= len(first) > MOST_OF_A_KIND
    return Findings(results=results, is_cut_short=is_cut_short)


def _found(record: Any) -> Found:
    ancestors = [record]
    for step in record.lineage:
        ancestors.append(getattr(ancestors[-1], step))
    shown_on = ancestors[1] if isinstance(record, Source | FailureMode) else record
    within = [str(each) for each in reversed(ancestors[1:])]
    if isinstance(record, Item | LimitState):
        holders = [record.parent] if isinstance(record, Item) else [record.item.parent, record.item]
        within += [each.name for each in holders if each]
    return Found(kind=record.noun, id=record.pk, name=str(record), within=within, page=shown_on.get_absolute_url())
