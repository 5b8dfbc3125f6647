"""Where each study stands in a project's report, and how much of it is shown."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from analyses.core.blocks import Block, Heading, Paragraph
from analyses.core.formatting import listed
from analyses.core.machine.matrix import Analysis
from analyses.core.machine.report import key_of_limit_state
from analyses.projects.models import Concept
from analyses.projects.studies import Evaluated
from analyses.reports.inputs import Extent
from analyses.reports.layout.chapters import Chapter, Section
from analyses.structure.machines import Machine

_LIMIT_STATES = "Limit states"
# These inform a decision, and have chapters of their own wherever they are placed.
_SUPPORTING = {"fmea": "Failure modes and their verification", "evidence": "Evidence"}
_MOST_FIRST: tuple[Extent, ...] = ("full", "automatic", "brief", "left-out")


@dataclass(frozen=True)
class Arrangement:
    machine: Machine
    concepts: Sequence[Concept]
    entries: Sequence[Evaluated]
    made: Mapping[int, Chapter]  # by study
    study_extents: Mapping[int, Extent]
    concept_extents: Mapping[int, Extent]
    lead_of_limit_state: Mapping[int, Sequence[Block]]

    def _served(self, entry: Evaluated) -> list[Concept]:
        served = {entry.study.concept_id, *self.machine.place_of(entry.study.pk).also_serves}
        return [each for each in self.concepts if each.pk in served]

    def _limit_state(self, entry: Evaluated) -> int | None:
        return None if entry.study.kind in _SUPPORTING else self.machine.place_of(entry.study.pk).limit_state

    def _is_rejected(self, entry: Evaluated) -> bool:
        """Evidence is one set of facts, for all concepts."""
        return entry.study.kind != "evidence" and all(each.decision == "rejected" for each in self._served(entry))

    @cached_property
    def _history(self) -> set[int]:
        """As in the matrix: below the highest level on its limit state, or without one, promoted."""
        levels = {each.study.pk: Analysis(each.study.pk, each.evaluation).level for each in self.entries}
        highest: dict[tuple[int | None, int], int] = defaultdict(int)
        for entry in self.entries:
            for cell in ((self._limit_state(entry), concept.pk) for concept in self._served(entry)):
                highest[cell] = max(highest[cell], levels[entry.study.pk] or 0)
        promoted = {each.study.parent_id for each in self.entries}

        def is_history(entry: Evaluated) -> bool:
            if (level := levels[entry.study.pk]) is None:
                return False
            if state := self._limit_state(entry):
                return all(level < highest[state, concept.pk] for concept in self._served(entry))
            return entry.study.pk in promoted

        return {each.study.pk for each in self.entries if is_history(each)}

    @cached_property
    def extents(self) -> dict[int, Extent]:
        """A study's own choice holds. Else it gets the most that any concept which uses it asks for."""
        users = {each.study.pk: self._served(each) for each in self.entries}
        for entry in self.entries:
            for base in (each.on for each in entry.dependences if getattr(each.on, "kind", "") == "evidence"):
                users[base.pk] = [*users.get(base.pk, ()), *self._served(entry)]

        def extent(pk: int) -> Extent:
            asked = (self.concept_extents.get(each.pk, "automatic") for each in users[pk])
            return self.study_extents.get(pk) or min(asked, key=_MOST_FIRST.index, default="automatic")

        return {each.study.pk: extent(each.study.pk) for each in self.entries}

    @cached_property
    def chapters(self) -> dict[int, Chapter]:
        """Of every study, also those that are left out. The selected concept's come first."""

        def chapter(entry: Evaluated) -> Chapter:
            extent, is_history = self.extents[entry.study.pk], entry.study.pk in self._history
            return replace(
                self.made[entry.study.pk],
                concept=listed([each.name for each in self._served(entry)]),
                is_history=is_history,
                is_brief=extent == "brief" or (extent == "automatic" and is_history),
                with_charts=extent == "full" or not self._is_rejected(entry),
            )

        return {entry.study.pk: chapter(entry) for entry in self._selected_first}

    @cached_property
    def _selected_first(self) -> list[Evaluated]:
        def place(entry: Evaluated) -> tuple[bool, int, bool]:
            is_selected = any(each.decision == "selected" for each in self._served(entry))
            return not is_selected, entry.study.concept_id, entry.study.pk in self._history

        return sorted(self.entries, key=place)

    def with_extent(self, *extents: Extent) -> list[Chapter]:
        return [chapter for pk, chapter in self.chapters.items() if self.extents[pk] in extents]

    def _shown(self, *, rejected: bool) -> list[Evaluated]:
        kept = (each for each in self._selected_first if self.extents[each.study.pk] != "left-out")
        return [each for each in kept if self._is_rejected(each) == rejected]

    def _placed(self, *, rejected: bool) -> dict[int, list[Chapter]]:
        """By limit state, in the order of the structure."""
        placed: dict[int, list[Chapter]] = {pk: [] for pk in self.machine.limit_states}
        for entry in self._shown(rejected=rejected):
            if state := self._limit_state(entry):
                placed[state].append(self.chapters[entry.study.pk])
        return placed

    def main_parts(self) -> dict[str, list[Section]]:
        """By the title of each part."""
        loose = defaultdict(list)
        for entry in (each for each in self._shown(rejected=False) if not self._limit_state(each)):
            loose[self._part_of(entry)].append(self.chapters[entry.study.pk])
        sections = [self._section(pk, chapters) for pk, chapters in self._placed(rejected=False).items()]
        parts = {_LIMIT_STATES: [each for each in sections if each.chapters or each.lead]}
        order = [self._tables_title, *sorted(loose.keys() - _SUPPORTING.values()), *_SUPPORTING.values()]
        return parts | {title: [Section(loose[title])] for title in order}

    def rejected_parts(self) -> dict[str, list[Section]]:
        placed = [replace(self._section(pk, own), lead=()) for pk, own in self._placed(rejected=True).items() if own]
        loose = [self.chapters[each.study.pk] for each in self._shown(rejected=True) if not self._limit_state(each)]
        return {"Rejected concepts": [*placed, Section(loose)]}

    @property
    def _tables_title(self) -> str:
        return "Further analyses" if self.machine.limit_states else "Analyses"

    def _part_of(self, entry: Evaluated) -> str:
        """A further kind is named as its method is."""
        if entry.study.kind in _SUPPORTING:
            return _SUPPORTING[entry.study.kind]
        titles = (each.text for each in entry.evaluation.kind.method if isinstance(each, Heading))
        return self._tables_title if entry.study.kind == "table" else next(titles, self._tables_title)

    def _section(self, pk: int, chapters: Sequence[Chapter]) -> Section:
        state = self.machine.limit_states[pk]
        title = f"{self.machine.nodes[state.item_id].item.name} ({state.name}), {state.limit_class}"
        lead = [*([Paragraph(state.description)] if state.description else []), *self.lead_of_limit_state.get(pk, ())]
        return Section(chapters, title.removesuffix(", "), key_of_limit_state(pk), lead)
