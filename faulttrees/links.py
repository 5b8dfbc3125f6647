"""Whether basic events still agree with the gearboxes and failure modes that they stand for."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.db.models import QuerySet

from analyses.common.wording import in_words
from analyses.core.errors import quote
from analyses.core.formatting import amount, probability
from analyses.projects.dependences import Dependence
from analyses.projects.studies import STUDY_KINDS
from faulttrees.models import EventLink

_OF_A_FAILURE_MODE = ("name", "cause", "occurrence", "occurrence_after")


@dataclass(frozen=True)
class LinkState:
    link: EventLink

    @property
    def is_gone(self) -> bool:
        source, mode = self.link.source, self.link.failure_mode
        return bool(source.deleted_at or source.concept.deleted_at or (mode and mode.deleted_at))

    @cached_property
    def offer(self) -> dict[str, Any] | None:
        """What the source says now."""
        if self.is_gone:
            return None
        if mode := self.link.failure_mode:
            return {key: getattr(mode, key) for key in _OF_A_FAILURE_MODE}
        within, figure_of = (
            self.link.event.study.content["mission_time"],
            STUDY_KINDS[self.link.source.kind].failure_probability,
        )
        figure = figure_of(self.link.source_id, within) if figure_of else None
        return None if figure is None else {"probability": figure, "hours": within}

    @property
    def basis(self) -> str:
        accepted = self.link.accepted
        if self.link.failure_mode:
            return f"It stands for this failure mode: {in_words(accepted)}."
        return f"It fails within {amount(accepted['hours'])} h with probability {probability(accepted['probability'])}."

    @property
    def doubt(self) -> str:
        link, offer = self.link, self.offer
        name = quote(str(link.failure_mode or link.source))
        if offer is None:
            return f"no longer backed by {name}, which {'is deleted' if self.is_gone else 'has no result'}."
        if link.failure_mode:
            return "" if offer == link.accepted else f"{name} has changed in the FMEA since its figures were checked."
        if not math.isclose(offer["probability"], link.accepted["probability"], rel_tol=1e-9):
            return f"{name} now gives {probability(offer['probability'])}, which nobody has accepted yet."
        is_kept = link.event.content["model"] == {"type": "probability", "probability": link.accepted["probability"]}
        return "" if is_kept else f"changed by hand, and no longer what {name} gives."


def states_of(links: QuerySet[EventLink]) -> list[LinkState]:
    live = links.filter(event__deleted_at=None).select_related("event__study", "source__concept", "failure_mode")
    return list(map(LinkState, live))


def link_dependences(ids: Sequence[int]) -> Iterator[Dependence]:
    for state in states_of(EventLink.objects.filter(event__study__in=ids)):
        event = state.link.event
        yield Dependence(event.study_id, event.pk, event.name, state.link.source, state.basis, state.doubt)
