"""The choice between a project's drive trains, one for each place in the machine."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from analyses.core.blocks import Block
from analyses.core.errors import quote
from analyses.core.formatting import listed
from analyses.core.pairing import Pairable, pair_up
from analyses.projects.studies import Evaluated
from analyses.structure.machines import Machine
from faulttrees.core.drive.choosing import Candidate, DriveChoice, choose
from faulttrees.core.drive.choosing_report import choice_blocks
from faulttrees.core.drive.kind import DRIVE_TRAIN


class _Rivals:
    """The drive trains among some studies of one project."""

    def __init__(self, studies: Sequence[Evaluated]) -> None:
        self.studies, self.trains = studies, [each for each in studies if each.study.kind == DRIVE_TRAIN.name]
        self.places: dict[int, str] = {}
        self.concepts = {each.study.pk: [each.study.concept.name] for each in self.trains}
        if self.trains[1:]:
            machine = Machine(self.trains[0].study.owning_project)
            names = dict(machine.project.concepts.values_list("pk", "name")) if machine.places else {}
            for pk, own in self.concepts.items():
                self.places[pk] = machine.title_of(place := machine.place_of(pk))
                own += [names[concept] for concept in place.also_serves]

    def by_place(self) -> dict[str, list[Evaluated]]:
        """Where each concept has one train and no two places differ, one that is not placed is a rival too."""
        groups = defaultdict(list)
        for each in self.trains if self.places else ():
            groups[self.places[each.study.pk]].append(each)
        if len(named := [place for place in groups if place]) == 1 and max(self._counts(self.trains).values()) == 1:
            return {named[0]: self.trains}
        return groups

    def _counts(self, trains: Sequence[Evaluated]) -> Counter[str]:
        return Counter(name for each in trains for name in self.concepts[each.study.pk])

    def choice(self, trains: Sequence[Evaluated], place: str, obstacle: str = "") -> DriveChoice:
        counts, candidates = self._counts(trains), []
        for each in trains:
            concepts, found = self.concepts[each.study.pk], each.evaluation
            label = " and ".join(concepts) + (
                f": {each.study.name}" if max(map(counts.__getitem__, concepts)) > 1 else ""
            )
            candidates.append(Candidate(label, found.document, found.result, each.study.pk, found.standing))
        choice = choose(candidates, obstacle or _several_purposes(trains))
        elsewhere = "" if choice.best is None else _failures_elsewhere(trains[choice.best], self.studies)
        return choice.model_copy(update={"detail": choice.detail + elsewhere, "place": place})

    def without_choice(self) -> DriveChoice:
        places = listed([quote(place) if place else "no place" for place in self.by_place()], 4)
        return self.choice(self.trains, "", f"the trains answer different questions, at {places}")


def choices_among(studies: Sequence[Evaluated]) -> list[DriveChoice]:
    """One for each place with several trains. If there is none, one that says why the trains are no rivals."""
    rivals = _Rivals(studies)
    found = [rivals.choice(trains, place) for place, trains in rivals.by_place().items() if trains[1:]]
    return found or ([rivals.without_choice()] if rivals.trains[1:] else [])


def choice_among(studies: Sequence[Evaluated]) -> DriveChoice | None:
    """Among all the trains, which makes none if they are in several places. None with fewer than two."""
    rivals = _Rivals(studies)
    if not rivals.trains[1:]:
        return None
    first, *others = rivals.by_place()
    return rivals.without_choice() if others else rivals.choice(rivals.trains, first)


def _failures_elsewhere(best: Evaluated, studies: Sequence[Evaluated]) -> str:
    """The best train does not make its concept pass."""
    own = [each for each in studies if each.study.concept_id == best.study.concept_id]
    failing = [each for each in own if each.headline.verdict.status == "not-approved"]
    names = [quote(each.study.name) for each in failing if each.study.kind != best.study.kind]
    return f" {best.study.concept.name} is not approved in {listed(names)}." if names else ""


def _several_purposes(trains: Sequence[Evaluated]) -> str:
    """Where the concepts each have a hoist and a winch, the cheapest of all the trains is no concept's cost."""
    groups = pair_up([Pairable(each.study.concept.name, each.study.name) for each in trains])
    recurring = [group for group in groups if group[1:]]
    concepts = Counter(trains[at].study.concept_id for group in recurring for at in group)
    if max(concepts.values(), default=0) < 2:
        return ""
    names = listed([quote(trains[group[0]].study.name) for group in recurring], 3)
    return f"the concepts each have several trains, {names}, which are no alternatives to each other"


def compare_trains(studies: Sequence[Evaluated]) -> list[Block]:
    return [block for number, choice in enumerate(choices_among(studies)) for block in choice_blocks(choice, number)]
