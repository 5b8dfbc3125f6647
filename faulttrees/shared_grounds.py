"""Which events of stored trees take their figures from studies that rest on the same things."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from analyses.core.errors import quote
from analyses.core.kinds import AnyEvaluation
from analyses.core.standing import StandingReason
from analyses.projects.dependences import dependences_of
from analyses.projects.models import Study
from analyses.projects.studies import STUDY_KINDS, Evaluated
from analyses.sharing.usage import shared_sources_of
from analyses.structure.machines import Machine
from faulttrees.core.dependent_events import doubt_of_dependence, with_dependent_events


def _linked(entry: Evaluated) -> dict[str, Study]:
    """By event: the study that its figure is from, where that figure holds an uncertainty of knowledge."""
    studies = {each.subject: each.on for each in entry.dependences if each.part and isinstance(each.on, Study)}
    return {
        event: study
        for event, study in studies.items()
        if (offers := STUDY_KINDS[study.kind].failure_offers) and offers.ties_its_takers
    }


def _grounds(studies: dict[int, Study]) -> dict[int, dict[Any, str]]:
    """By study: itself, its limit state, its parent and all that it rests on, each with its words."""
    grounds: dict[int, dict[Any, str]] = {pk: {pk: quote(study.name)} for pk, study in studies.items()}
    machines = {project: Machine(project) for project in {each.concept.project for each in studies.values()}}
    for pk, study in studies.items():
        machine = machines[study.concept.project]
        if (place := machine.place_of(pk)).limit_state:
            words = f"one limit state, {quote(machine.title_of(place))}"
            grounds[pk] |= {(place.limit_state, each): words for each in (study.concept_id, *place.also_serves)}
        if study.parent_id:
            grounds[pk][study.parent_id] = "one table, at several levels"
    for each in dependences_of(list(studies)):
        grounds[each.study][each.on.pk if isinstance(each.on, Study) else each.on] = quote(each.on.name)
    for pk, sources in shared_sources_of(studies).items():
        grounds[pk] |= {source: f"the shared source {quote(source.name)}" for source in sources}
        grounds[pk] |= {source.evidence.pk: quote(source.evidence.name) for source in sources if source.evidence}
    return grounds


def mark_dependent_events(trees: Sequence[Evaluated]) -> Iterator[tuple[int, AnyEvaluation]]:
    linked = [(entry, events) for entry in trees if len(events := _linked(entry)) > 1]
    grounds = _grounds({study.pk: study for _, events in linked for study in events.values()}) if linked else {}
    for entry, events in linked:
        takers, words = defaultdict(set), dict[Any, str]()
        for event, study in events.items():
            words |= grounds[study.pk]
            for key in grounds[study.pk]:
                takers[key].add(event)
        shared: dict[str, set[str]] = defaultdict(set)
        for key in (key for key, names in takers.items() if len(names) > 1):
            shared[words[key]] |= takers[key]
        found = entry.evaluation
        yield entry.study.pk, replace(found, result=with_dependent_events(found.document, found.result, shared))


def dependent_approvals(trees: Sequence[Evaluated]) -> Iterator[tuple[int, StandingReason]]:
    for entry in trees:
        if doubt := doubt_of_dependence(entry.evaluation.document, entry.evaluation.result):
            page = f"{entry.study.get_absolute_url()}#cut-sets"
            yield entry.study.pk, StandingReason(standing="doubtful", sentence=doubt, page=page)
