"""The one place that decides whether a stored study's result is current.

Each kind says what it rests on, and what is wrong there. Here that is passed along every chain of studies.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from django.conf import settings
from django.urls import reverse

from analyses.accounts.models import User
from analyses.core.errors import Refused, quote
from analyses.core.formatting import listed
from analyses.core.kinds import AnyEvaluation
from analyses.core.standing import ResultProvenance, ResultStanding, StandingReason
from analyses.projects.access import visible
from analyses.projects.dependences import Dependence, dependences_of, reasons_in
from analyses.projects.models import Project, Study
from analyses.projects.studies import STUDY_KINDS, Evaluated, preview_of

# Gives a study as it would be with all that it rests on taken as it is now, or None if that cannot be known.
Ahead = Callable[[Study], AnyEvaluation | None]
# By kind of study. Each gives the document that a stale study would have, or None if not every doubt has a remedy.
RENEWALS: dict[str, Callable[[Evaluated, Ahead], object | None]] = {}
# Like `StudyKind.objections`, for apps that lie above the kind. Each is given studies of every kind.
OBJECTIONS: list[Callable[[Sequence[Evaluated]], Iterable[tuple[int, StandingReason]]]] = []


def evaluate_studies(studies: Iterable[Study]) -> list[Evaluated]:
    return assess(_as_they_are(list(studies)))


def evaluate_study(study: Study) -> AnyEvaluation:
    return evaluate_studies([study])[0].evaluation


def evaluate_project(project: Project, user: User) -> list[Evaluated]:
    studies = visible(Study, user).filter(concept__project=project).select_related("concept", "parent")
    return evaluate_studies(studies.order_by("concept", "id"))


def assess(entries: Sequence[Evaluated]) -> list[Evaluated]:
    """Gives results that are calculated already their standing."""
    chains = _Chains(entries)
    return [chains.assessed(entry.study.pk) for entry in entries]


def _as_they_are(studies: Sequence[Study]) -> list[Evaluated]:
    evaluations: dict[int, AnyEvaluation] = {}
    for name, kind in STUDY_KINDS.items():
        if ids := [study.pk for study in studies if study.kind == name]:
            evaluations |= kind.evaluations(ids)
    return [Evaluated(study, evaluations[study.pk]) for study in studies]


class _Chains:
    """Some studies, and all that they rest on. A tooth-root study and its table rest on each other."""

    def __init__(self, entries: Sequence[Evaluated]) -> None:
        self.entries: dict[int, Evaluated] = {}
        self.unforeseeable: dict[int, list[StandingReason]] = {}  # the reasons that no renewal removes
        self.futures: dict[int, AnyEvaluation | None] = {}
        while entries:
            self._add(entries)
            bases = {each.on.pk: each.on for entry in entries for each in self._followed(entry.study.pk)}
            entries = _as_they_are([study for pk, study in bases.items() if pk not in self.entries])

    def _add(self, entries: Sequence[Evaluated]) -> None:
        dependences = defaultdict(list)
        for dependence in dependences_of([entry.study.pk for entry in entries]):
            dependences[dependence.study].append(dependence)
        for entry in entries:
            pk = entry.study.pk
            self.entries[pk] = replace(entry, dependences=dependences[pk])
            self.unforeseeable[pk] = [*entry.evaluation.standing.reasons, *_carried(entry.study)]
        for name, kind in STUDY_KINDS.items():
            added = [entry.study.pk for entry in entries if entry.study.kind == name]
            for pk, evaluation in kind.remarks([self.entries[pk] for pk in added]):
                self.entries[pk] = replace(self.entries[pk], evaluation=evaluation)
            for pk, reason in kind.objections([self.entries[pk] for pk in added]):
                self.unforeseeable[pk].append(reason)
        for objections in OBJECTIONS:
            for pk, reason in objections([self.entries[entry.study.pk] for entry in entries]):
                self.unforeseeable[pk].append(reason)

    def _followed(self, pk: int) -> list[Dependence]:
        """A dependence that is in doubt itself has said enough."""
        return [each for each in self.entries[pk].dependences if isinstance(each.on, Study) and not each.doubt]

    def _own_reasons(self, pk: int) -> list[StandingReason]:
        return [*reasons_in(self.entries[pk].dependences), *self.unforeseeable[pk]]

    def _reasons(self, pk: int) -> Iterator[StandingReason]:
        yield from self._own_reasons(pk)
        reached = [pk]
        for nearer in reached:  # it grows as it goes
            for base in (each.on for each in self._followed(nearer) if each.on.pk not in reached):
                reached.append(base.pk)
                for reason in self._own_reasons(base.pk):
                    state = "in doubt" if reason.standing == "doubtful" else "stale"
                    sentence = f"It rests on {quote(base.name)}, which is {state}. {reason.sentence}"
                    page = reason.page or base.get_absolute_url()
                    yield StandingReason(standing=reason.standing, sentence=sentence, page=page)

    def _ahead(self, study: Study) -> AnyEvaluation | None:
        if study.pk not in self.entries:
            return _Chains(_as_they_are([study]))._ahead(study)
        if study.pk not in self.futures:
            self.futures[study.pk] = None  # which also ends a circle
            self.futures[study.pk] = self._renewed(self.entries[study.pk])
        return self.futures[study.pk]

    def _renewed(self, entry: Evaluated) -> AnyEvaluation | None:
        standing = ResultStanding(tuple(self._reasons(entry.study.pk)))
        if standing.is_current:
            return entry.evaluation
        if standing.state == "stale" and not self.unforeseeable[entry.study.pk] and entry.study.kind in RENEWALS:
            with suppress(Refused):
                document = RENEWALS[entry.study.kind](entry, self._ahead)
                return None if document is None else preview_of(document)
        return None

    def assessed(self, pk: int) -> Evaluated:
        entry, reasons = self.entries[pk], tuple(self._reasons(pk))
        evaluation, future = entry.evaluation, self._ahead(entry.study) if reasons else None
        provenance = evaluation.standing.provenance or ResultProvenance(
            fingerprint=evaluation.kind.fingerprint(evaluation.document), version=settings.VERSION
        )
        standing = ResultStanding(reasons, future.as_prospect() if future else None, provenance)
        cautions = [caution for each in entry.dependences for caution in each.cautions]
        warned = evaluation.warning_of([*(reason.sentence for reason in reasons), *cautions, *_cut(entry)])
        return replace(entry, evaluation=replace(warned, standing=standing))


def _carried(study: Study) -> Iterator[StandingReason]:
    for each in study.carried_doubts:
        yield StandingReason(**each, page=reverse("study-doubts", args=[study.pk]))


def _cut(entry: Evaluated) -> Iterator[str]:
    """The values of a copy that have lost their link, and not been given another."""
    linked, subjects = {each.subject for each in entry.dependences}, defaultdict(list)
    for each in entry.study.cut_links:
        if each["subject"] not in linked:
            subjects[each["origin"]].append(each["subject"])
    for origin, names in subjects.items():
        yield f"{listed(names, 4)}: typed values in this copy, which no longer follow {quote(origin)}."
