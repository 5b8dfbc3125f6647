"""Choosing a basic event's figure among the project's failure data and the library's."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm
from analyses.library.models import Version
from faulttrees.core.event_figures import EventFigure, figures_in
from faulttrees.models import LibraryEntry


@dataclass(frozen=True)
class Offer:
    source: LibraryEntry | Version
    figure: EventFigure | None = None  # None for the whole data of an event

    @property
    def key(self) -> str:
        """It names the entry's version, so that a figure changed meanwhile is not taken unseen."""
        source, ending = self.source, f"-{self.figure.mode}-{self.figure.phase}" if self.figure else ""
        start = f"{source.key}-{source.number}" if isinstance(source, Version) else f"{source.pk}-{source.version}"
        return start + ending

    @property
    def label(self) -> str:
        if not isinstance(self.source, Version):
            return f"{self.source.name}: {self.figure and self.figure.in_words}"
        figures = self.figure.in_words if self.figure else self.source.summary
        return f"{self.source.name}, version {self.source.number}: {figures}"


def _published_offers(versions: Iterable[Version]) -> Iterator[Offer]:
    for version in versions:
        if version.kind == "event-data":
            yield Offer(version)
        else:
            yield from (Offer(version, figure) for figure in figures_in(version.checked_content.as_entry()))


class EventDataForm(ServiceForm):
    figure = forms.ChoiceField(
        label="Figure",
        help_text="A rate acts over the event's hours of use, which are the whole mission unless the event says "
        "otherwise. Set those for a rate in action. A figure per start or stop is for one demand.",
        error_messages={"invalid_choice": "Those data have changed meanwhile. Choose again."},
    )
    is_repaired = forms.BooleanField(
        label="Take a part's repair time too",
        required=False,
        help_text="For a rate. The event then means being down at a moment, and not having failed at all.",
    )

    def __init__(self, data: Any, *, entries: Iterable[LibraryEntry], versions: Iterable[Version]) -> None:
        super().__init__(data)
        groups = {
            "This project's": [Offer(each, figure) for each in entries for figure in figures_in(each.entry())],
            "The library's": list(_published_offers(versions)),
        }
        self.offers = {offer.key: offer for offers in groups.values() for offer in offers}
        choices = [(title, [(each.key, each.label) for each in offers]) for title, offers in groups.items() if offers]
        self.fields["figure"].choices = [("", "Choose one"), *choices]  # type: ignore[attr-defined]


class RenewalForm(ServiceForm):
    basis = forms.CharField(widget=forms.HiddenInput)
