"""Whether basic events still agree with the studies and failure modes that they stand for."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.db.models import QuerySet

from analyses.common.wording import in_words
from analyses.core.errors import quote
from analyses.core.failure_offers import FailureOffer, NoOffer
from analyses.core.formatting import amount, probability
from analyses.core.units import HOURS_PER_YEAR
from analyses.fmea.models import FailureMode
from analyses.projects.dependences import Dependence
from faulttrees.core.failure_data import PeriodProbability, main_figure
from faulttrees.core.periods import duration
from faulttrees.core.unavailability import unavailability
from faulttrees.models import EventLink
from faulttrees.offers import Taking, offers_of

_OF_A_FAILURE_MODE = ("name", "cause", "occurrence", "occurrence_after")
NOTHING_OFFERED = NoOffer("has no result.")


def _are_alike(one: Any, other: Any) -> bool:
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(_are_alike(one[key], other[key]) for key in one)
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(_are_alike, one, other))
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=1e-9)
    return bool(one == other)


def said_by(mode: FailureMode) -> dict[str, Any]:
    return {key: getattr(mode, key) for key in _OF_A_FAILURE_MODE}


def model_in(figures: dict[str, Any]) -> dict[str, Any]:
    """The event's data, from what a study gave. Figures without a model are a fixed probability."""
    return dict(figures.get("model") or {"type": "probability", "probability": figures["probability"]})


def _as_given(model: dict[str, Any] | None) -> dict[str, Any]:
    """Without what is the tree's own assumption."""
    return {key: value for key, value in (model or {}).items() if key != "constant_rate"}


def taking_of(link: EventLink) -> Taking:
    accepted, event = link.accepted or {}, link.event
    return Taking(
        event.study.content["mission_time"],
        over_time=bool(accepted.get("over_time")),
        period=accepted.get("typed_period"),
        constant_rate=bool((event.content["model"] or {}).get("constant_rate")),
    )


def figures_of(offer: FailureOffer, taking: Taking) -> dict[str, Any] | NoOffer:
    """What a link keeps of an offer."""
    if isinstance(offer, NoOffer):
        return offer
    if isinstance(model := taking.model_of(offer), NoOffer):
        return model
    hours = model.period if isinstance(model, PeriodProbability) else taking.mission_time
    figures = {"probability": float(unavailability(model, main_figure(model), hours)), "hours": hours}
    if model.type == "probability" and not taking.over_time:
        return figures
    choices = {"over_time": taking.over_time, "typed_period": taking.period}
    return {**figures, **choices, "model": model.model_dump(mode="json"), "basis": offer.basis}


@dataclass(frozen=True)
class LinkState:
    link: EventLink
    offered: FailureOffer = NOTHING_OFFERED

    @property
    def is_gone(self) -> bool:
        source, mode = self.link.source, self.link.failure_mode
        return bool(source.deleted_at or source.concept.deleted_at or (mode and mode.deleted_at))

    @cached_property
    def offer(self) -> dict[str, Any] | NoOffer:
        """What the source says now."""
        if self.is_gone:
            return NoOffer("is deleted.")
        if mode := self.link.failure_mode:
            return said_by(mode)
        return figures_of(self.offered, taking_of(self.link))

    @property
    def basis(self) -> str:
        accepted = self.link.accepted
        if self.link.failure_mode:
            return f"It stands for this failure mode: {in_words(accepted)}."
        within = duration(accepted["hours"]) if "model" in accepted else f"{amount(accepted['hours'])} h"
        sentence = f"It fails within {within} with probability {probability(accepted['probability'])}."
        tails = "It rests on the assumed tails." if model_in(accepted).get("assumed_tails") else ""
        return " ".join(filter(None, [sentence, accepted.get("basis"), tails]))

    @property
    def doubt(self) -> str:
        link, offer = self.link, self.offer
        name = quote(str(link.failure_mode or link.source))
        if isinstance(offer, NoOffer):
            return f"no longer backed by {name}, which {offer.reason}"
        if link.failure_mode:
            return "" if offer == link.accepted else f"{name} has changed in the FMEA since its figures were checked."
        accepted = _as_given(model_in(link.accepted))
        if not _are_alike(_as_given(model_in(offer)), accepted):
            within = f" within {duration(offer['hours'])}" if "model" in offer else ""
            return f"{name} now gives {probability(offer['probability'])}{within}, which nobody has accepted yet."
        is_kept = _as_given(link.event.content["model"]) == accepted
        return "" if is_kept else f"changed by hand, and no longer what {name} gives."

    @property
    def cautions(self) -> list[str]:
        link = self.link
        if link.failure_mode or "model" in link.accepted or link.event.study.content["mission_time"] <= HOURS_PER_YEAR:
            return []
        return [
            f"{quote(link.event.name)} has the whole mission's probability at every time, which is too high for a "
            f"year. Link it again to follow {quote(link.source.name)} over time."
        ]


def states_of(links: QuerySet[EventLink]) -> list[LinkState]:
    related = ("event__study", "source__concept__project", "failure_mode")
    live = list(links.filter(event__deleted_at=None).select_related(*related))
    offers = offers_of(link.source for link in live if not link.failure_mode)
    return [LinkState(link, offers.get(link.source_id, NOTHING_OFFERED)) for link in live]


def link_dependences(ids: Sequence[int]) -> Iterator[Dependence]:
    for state in states_of(EventLink.objects.filter(event__study__in=ids)):
        event, source = state.link.event, state.link.source
        yield Dependence(
            event.study_id,
            event.pk,
            event.name,
            source,
            state.basis,
            state.doubt,
            cautions=state.cautions,
            relation="Stands for a failure mode in" if state.link.failure_mode_id else "From",
        )
