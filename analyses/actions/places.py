"""Actions whose words belong to a study: an FMEA's rows, a table's chosen improvements, and its way to approval.

The words are edited there, since they are part of the study. Who does it, when, and how far it has come are stored in
the register alone, and each place shows them from there.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from analyses.actions.models import Action
from analyses.core.charts import shortened
from analyses.core.fields import NAME_LENGTH
from analyses.projects.models import Change, Project


@dataclass(frozen=True)
class Wording:
    """One action, as its place has it."""

    study: int
    subject_id: int
    subject_name: str
    text: str
    state: str = Action.State.OPEN  # that it starts in
    closed_at: datetime | None = None  # if the place itself has closed it
    outcome: str = ""


@dataclass(frozen=True)
class Place:
    subject_type: str
    logged_as: str  # the subject's noun in the change log
    fields: Collection[str]  # whose changes can alter its wordings
    # Those in a project: of the subjects with these ids, or of all.
    wordings: Callable[[int, Collection[int] | None], Iterable[Wording]]
    is_entangled: bool = False  # a change to one subject can alter the wordings of others


PLACES: dict[str, Place] = {}


def lines_of(text: str) -> list[str]:
    """A text that lists several actions has one on each line."""
    return list(dict.fromkeys(filter(None, (line.strip().lstrip("-•*").strip() for line in text.splitlines()))))


def name_for(text: str) -> str:
    return shortened(" ".join(text.split()), NAME_LENGTH)


def follow_changes(changes: Sequence[Change]) -> None:
    for name, place in PLACES.items():
        own = [each for each in changes if each.subject_type == place.logged_as and each.field in ("", *place.fields)]
        if own:
            subjects = None if place.is_entangled else {each.subject_id for each in own}
            follow(own[0].project_id, name, subjects, own[0].actor_name)


def follow_project(project: int) -> None:
    for name in PLACES:
        follow(project, name, None, "")


def follow(project: int, name: str, subjects: Collection[int] | None, actor_name: str) -> None:
    """Bring the register in line with what one place says of these subjects."""
    place, wanted, stored = PLACES[name], defaultdict(list), defaultdict(list)
    for wording in place.wordings(project, subjects):
        wanted[wording.subject_id].append(wording)
    entries = Action.objects.filter(project=project, place=name).order_by("is_withdrawn", "id")
    for action in entries if subjects is None else entries.filter(subject_id__in=subjects):
        stored[action.subject_id].append(action)
    new = []
    for subject in sorted(wanted.keys() | stored.keys()):
        pairs, left_over = _paired(wanted[subject], stored[subject])
        for wording, entry in pairs:
            if entry is None:
                entry = Action(project_id=project, place=name, subject_type=place.subject_type, state=wording.state)
                new.append(entry)
            if _take(entry, wording, actor_name) and entry.pk:
                entry.version += 1
                entry.save()
        for entry in left_over:
            _retire(entry, is_replaced=bool(pairs))
    Action.objects.bulk_create(new, batch_size=200)


def _paired(wordings: list[Wording], entries: list[Action]) -> tuple[list[tuple[Wording, Action | None]], list[Action]]:
    """New words reword an open action. They never inherit a closure, which was given for the old words."""
    same = {entry.wording: entry for entry in reversed(entries)}
    kept = {same[each.text].pk for each in wordings if each.text in same}
    # A plan's action is a record of its own, and so stays the same one under any name.
    free = [each for each in entries if each.pk not in kept and (each.place == Action.Place.PLAN or _is_pending(each))]
    reworded = _reworded([each.text for each in wordings if each.text not in same], free)
    pairs = [(each, same.get(each.text) or reworded.get(each.text)) for each in wordings]
    taken = {entry.pk for _, entry in pairs if entry}
    return pairs, [entry for entry in entries if entry.pk not in taken]


def _reworded(texts: list[str], entries: list[Action]) -> dict[str, Action]:
    """By new text, the entry that has most words in common with it. The rest pair up in order, if they are as many."""
    new, old = [_words_in(text) for text in texts], [_words_in(entry.wording) for entry in entries]
    alike = sorted(
        (-len(words & former) / len(words | former), at, was)
        for at, words in enumerate(new)
        for was, former in enumerate(old)
        if not words.isdisjoint(former)
    )
    found, waiting = dict[str, Action](), dict(enumerate(entries))
    for _, at, was in alike:
        if texts[at] not in found and was in waiting:
            found[texts[at]] = waiting.pop(was)
    rest = [text for text in texts if text not in found]
    return found | dict(zip(rest, waiting.values(), strict=True)) if len(rest) == len(waiting) else found


def _words_in(text: str) -> set[str]:
    return set(re.findall(r"\w+", text.casefold()))


def _is_pending(entry: Action) -> bool:
    return not entry.done and not entry.is_withdrawn


def _take(entry: Action, wording: Wording, actor_name: str) -> bool:
    """Whether that changed anything."""
    values = {
        "name": name_for(wording.text),
        "wording": wording.text,
        "study_id": wording.study,
        "subject_id": wording.subject_id,
        "is_withdrawn": False,
    }
    if entry.state == Action.State.PROPOSED and wording.state == Action.State.OPEN:
        values["state"] = wording.state
    if wording.closed_at and entry.state != Action.State.DONE:
        values |= {"state": Action.State.DONE.value, "closed_at": wording.closed_at, "closed_by": actor_name}
        values["outcome"] = wording.outcome
    changed = {field: value for field, value in values.items() if getattr(entry, field) != value}
    for field, value in {**changed, "subject_name": wording.subject_name}.items():
        setattr(entry, field, value)
    return bool(changed)


def _retire(entry: Action, *, is_replaced: bool) -> None:
    """A closed action that has made way for another stays on record. Any other waits, in case its words return."""
    if entry.done and is_replaced:
        entry.place, entry.is_withdrawn = Action.Place.REGISTER, False
    elif entry.is_withdrawn:
        return
    else:
        entry.is_withdrawn = True
    entry.save(update_fields=["place", "is_withdrawn"])


def is_closed_by_its_place(action: Action) -> bool:
    found = PLACES[action.place].wordings(action.project_id, [action.subject_id]) if action.place else ()
    return any(each.closed_at for each in found)


def entries_at(place: str, study: int) -> dict[int, Action]:
    """By the id of their subject, for a place that has one action for each."""
    return {each.subject_id: each for each in Action.objects.filter(place=place, study=study, is_withdrawn=False)}


def faults_in_actions(project: Project) -> Iterator[str]:
    """For a restored archive."""
    for name, place in PLACES.items():
        if project.actions.filter(place=name).exclude(subject_type=place.subject_type, study__isnull=False).exists():
            yield "An action is written in a place that does not fit its subject."
