"""Failure data as entries of the library: those of a kind of part, and those of a basic event."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from operator import eq
from typing import Any

from django.urls import reverse

from analyses.accounts.models import User
from analyses.common.wording import in_words
from analyses.core.errors import Refused
from analyses.core.fields import Input, Text
from analyses.core.formatting import exact, significant
from analyses.core.validation import validate
from analyses.library.registry import Destination, EntryKind, Supply, Use, filling, free_name
from analyses.projects.models import Project, Study
from faulttrees.core.drive.component_types import COMPONENT_TYPES, MODES, TypeName
from faulttrees.core.drive.document import FIGURES, ModeData
from faulttrees.core.drive.library import DriveLibraryEntry
from faulttrees.core.event_figures import PER, figures_in
from faulttrees.core.failure_data import FROZEN, FailureCurve, FailureModel, FixedProbability, Timed, Uncertainty
from faulttrees.event_data import Following, event_of, followings
from faulttrees.models import BasicEvent, Component, EventData, EventLink, LibraryEntry
from faulttrees.services.items import update_item
from faulttrees.services.library import add_entry, update_entry


class PublishedPart(Input):
    type: TypeName
    broken: ModeData | None = None
    blocked: ModeData | None = None
    source: Text

    @classmethod
    def of(cls, content: Mapping[str, Any]) -> "PublishedPart":
        """From an entry's or a component's."""
        return validate(cls, {key: content[key] for key in cls.model_fields})

    def as_entry(self) -> DriveLibraryEntry:
        return validate(DriveLibraryEntry, {"name": "part", **self.model_dump()})


def _part_facts(part: PublishedPart) -> list[tuple[str, str]]:
    facts = [("Type", COMPONENT_TYPES[part.type].title)]
    for mode, figure in ((mode, figure) for mode in MODES if getattr(part, mode) for figure in FIGURES):
        mean, sd = getattr(part, mode).mean_and_sd(figure)
        if mean:
            label = f"{mode.capitalize()}, {PER.get(figure, 'hours to repair')}"
            facts.append((label, exact(mean) + (f", standard deviation {exact(sd)}" if sd else "")))
    return [*facts, ("Source of the figures", part.source)]


def _part_summary(part: PublishedPart) -> str:
    figures = "; ".join(each.in_words for each in figures_in(part.as_entry()))
    return f"{COMPONENT_TYPES[part.type].title}: {figures or 'it never fails'}"


def _put_part(entry: LibraryEntry, actor: User, supply: Supply) -> None:
    update_entry(record=entry, actor=actor, values=supply.content.model_dump())


def _add_part(place: Any, actor: User, supply: Supply) -> LibraryEntry:
    """Components name their entry, so it must not get the name of a deleted one either."""
    project = place.owning_project
    name = free_name(supply.name, project.library.values_list("name", flat=True))
    return add_entry(project=project, actor=actor, values={"name": name, **supply.content.model_dump()})


def _gave_figure(following: Following, part: PublishedPart) -> bool:
    return following.figure_in(part.as_entry()) == following.data.figure


def _part_uses(entries: Sequence[LibraryEntry]) -> Iterator[Use]:
    by_name = {each.name: each for each in sorted(entries, key=lambda each: not each.deleted_at)}
    projects = {each.project_id for each in entries}
    for component in Component.objects.filter(study__concept__project__in=projects, deleted_at=None):
        if entry := by_name.get(component.content["library"]):
            yield Use(component.study_id, component.name, entry.pk, partial(eq, PublishedPart.of(component.content)))
    for each in followings(EventData.objects.filter(entry__in=entries)):
        yield Use(each.data.event.study_id, each.data.event.name, each.data.entry_id, partial(_gave_figure, each))


def _give_component(component: Component, actor: User, entry: LibraryEntry) -> None:
    update_item(record=component, actor=actor, values=entry.entry().for_component())


def _other_type(component: Component, part: PublishedPart) -> str:
    is_other = part.type != component.content["type"]
    return f"These data are for a {COMPONENT_TYPES[part.type].title.lower()}." if is_other else ""


PART_DATA = EntryKind(
    name="failure-data",
    label="Failure data of a part",
    holder=LibraryEntry,
    content=PublishedPart,
    read=lambda entry: PublishedPart.of(entry.content),
    facts=_part_facts,
    summary=_part_summary,
    put=_put_part,
    uses=_part_uses,
    effect="Drive trains and fault trees that use these data go stale until they take over the new figures.",
    origin=lambda entry: entry.content["source"],
    variant=lambda part: part.type,
    is_held_once=True,
)


class PublishedEvent(Input):
    """Without what belongs to one mission: the hours of use, and a mission time of its own."""

    model: FailureModel
    uncertainty: Uncertainty | None = None
    basis: Text = ""


_OF_THE_MISSION = {"duty", "exposure"}
_EVENT_LABELS = {
    "probability": "Probability per demand, whatever the mission time",
    "rate": "Failure rate per hour",
    "repair_time": "Mean repair time (h)",
    "on_demand": "Failed at the start",
    "shape": "Weibull shape",
    "scale": "Weibull scale (h)",
    "location": "Failure-free time (h)",
    "interval": "Test interval (h)",
    "first_test": "First test (h)",
    "period": "Period (h)",
    "constant_rate": "A constant rate is assumed",
    "wears_out": "It wears out",
    "assumed_tails": "It rests on assumed tails",
    "times": "Times (h)",
    "probabilities": "Probabilities of having failed",
}


def _read_event(record: BasicEvent) -> PublishedEvent:
    event = event_of(record)
    if not event.model:
        raise Refused.because("This event has no figures yet.")
    model = event.model.model_dump(exclude=_OF_THE_MISSION)
    return validate(PublishedEvent, {**event.model_dump(include={"uncertainty", "basis"}), "model": model})


def takes_figure_from_study(record: BasicEvent) -> str:
    """Why it cannot be given failure data; blank if it can."""
    is_linked = EventLink.objects.filter(event=record, failure_mode=None).exists()
    return "This event takes its figure from another analysis. Remove that link first." if is_linked else ""


def _require_no_period(record: BasicEvent) -> None:
    event = event_of(record)
    has_period = isinstance(event.model, FixedProbability) and (
        record.study.origin_id or event.basis.startswith(FROZEN)
    )
    if has_period or takes_figure_from_study(record):
        raise Refused.because("This figure was worked out for one design and one period, and holds for no other.")


def _event_figures(event: PublishedEvent, digits: int) -> list[tuple[str, str]]:
    figures = event.model.model_dump(exclude_defaults=True)
    labels = _EVENT_LABELS | ({"probability": "Probability within the period"} if "period" in figures else {})
    return [(labels.get(key, key), in_words(value, digits)) for key, value in figures.items()]


def _event_summary(event: PublishedEvent) -> str:
    if isinstance(event.model, FailureCurve):
        return f"A curve of the probability up to {significant(event.model.times[-1])} h"
    return "; ".join(f"{label}: {text}" for label, text in _event_figures(event, 6))


def _event_facts(event: PublishedEvent) -> list[tuple[str, str]]:
    facts = _event_figures(event, 17)
    if event.uncertainty:
        facts.append(("Uncertainty", in_words(event.uncertainty.model_dump())))
    return [*facts, ("Basis", event.basis)] if event.basis else facts


def _put_event(record: BasicEvent, actor: User, supply: Supply) -> None:
    if obstacle := takes_figure_from_study(record):
        raise Refused.because(obstacle)
    values, own = supply.content.model_dump(), event_of(record).model
    if own and isinstance(supply.content.model, Timed):
        values["model"] |= own.model_dump(include=_OF_THE_MISSION)
    EventData.objects.filter(event=record).delete()
    update_item(record=record, actor=actor, values=values)


def _event_uses(events: Sequence[BasicEvent]) -> Iterator[Use]:
    followers = {each.data.event_id for each in followings(EventData.objects.filter(event__in=events))}
    for event in (each for each in events if not each.deleted_at and each.pk not in followers):
        if content := EVENT_DATA.held_by(event):
            yield Use(event.study_id, event.name, event.pk, partial(eq, content))


def event_counterparts(original: Study, copy: Study) -> Mapping[int, int]:
    ids = {each.name: each.pk for each in BasicEvent.objects.filter(study=copy.pk, deleted_at=None)}
    events = BasicEvent.objects.filter(study=original.pk, deleted_at=None) if ids else []
    return {each.pk: ids[each.name] for each in events if each.name in ids}


EVENT_DATA = EntryKind(
    name="event-data",
    label="Failure data of an event",
    holder=BasicEvent,
    content=PublishedEvent,
    read=_read_event,
    facts=_event_facts,
    summary=_event_summary,
    put=_put_event,
    uses=_event_uses,
    effect="The event gets the new figures, and the fault tree's result changes with them.",
    origin=lambda event: event.content["basis"],
    require_publishable=_require_no_period,
    counterparts=event_counterparts,
    page=lambda event: reverse("fault-tree", args=[event.study_id]),
)

INTO_FAILURE_DATA = Destination(
    "failure-data", PART_DATA, Project, _add_part, "Components and basic events of this project can then use the data."
)
INTO_COMPONENT = Destination(
    "component",
    PART_DATA,
    Component,
    _add_part,
    "The data join the project's own, and replace this component's figures.",
    use=_give_component,
    misfit=_other_type,
)
INTO_EVENT = Destination(
    "basic-event", EVENT_DATA, BasicEvent, filling(_put_event), "They replace the event's figures."
)
