"""How the team has composed a project's report: read here, and changed in `composing.py`."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import cast

from analyses.attachments.listing import attachments_in
from analyses.attachments.models import Attachment
from analyses.core.blocks import Block, Cover, Heading, Reference, References
from analyses.projects.models import Project
from analyses.reports.attached import attached_blocks, key_of_picture
from analyses.reports.inputs import CHAPTER_PLACES, OPTIONAL_PARTS, ChapterPlace, Extent
from analyses.reports.layout.prose import prose_blocks, references_in
from analyses.reports.models import ReportChapter, ReportExtent, ReportTemplate

CHAPTER = "report chapter"
_COMPANY, _LOGO, _NUMBER = "Company", "Logo (SHA-256)", "Document number"


def template_of(project: Project) -> ReportTemplate:
    return ReportTemplate.objects.filter(project=project).first() or ReportTemplate(project=project)


@dataclass(frozen=True)
class Composition:
    project: Project

    @cached_property
    def template(self) -> ReportTemplate:
        return template_of(self.project)

    @cached_property
    def chapters(self) -> list[ReportChapter]:
        """In the order of the report."""
        found = self.project.report_chapters.filter(deleted_at=None)
        return sorted(found, key=lambda each: list(CHAPTER_PLACES).index(cast(ChapterPlace, each.place)))

    @cached_property
    def extents(self) -> list[ReportExtent]:
        live = self.project.report_extents.filter(
            concept__deleted_at=None, study__deleted_at=None, study__concept__deleted_at=None
        )
        return list(live.select_related("concept", "study__concept"))

    @property
    def concept_extents(self) -> dict[int, Extent]:
        return {each.concept_id: cast(Extent, each.extent) for each in self.extents if each.concept_id}

    @property
    def study_extents(self) -> dict[int, Extent]:
        return {each.study_id: cast(Extent, each.extent) for each in self.extents if each.study_id}

    @property
    def parts_left_out(self) -> list[str]:
        return [title for part, title in OPTIONAL_PARTS.items() if part in self.template.parts_left_out]

    @cached_property
    def attachments(self) -> list[Attachment]:
        return attachments_in(self.project)

    @property
    def logo(self) -> Attachment | None:
        return next((each for each in self.attachments if each.pk == self.template.logo_id), None)

    @cached_property
    def _printed(self) -> dict[int | tuple[str, int], list[Attachment]]:
        found: dict[int | tuple[str, int], list[Attachment]] = defaultdict(list)
        for each in self.attachments:
            if each.in_report and each.pk != self.template.logo_id:
                is_apart = each.subject_type in (CHAPTER, "limit state")
                found[(each.subject_type, each.subject_id) if is_apart else each.study_id or 0].append(each)
        return found

    def attached_in(self, study: int | None) -> list[Attachment]:
        """To a study and its rows. Without one: to the project, its items and all else that has no place of its own."""
        return self._printed.get(study or 0, [])

    def attached_to(self, noun: str, pk: int) -> list[Attachment]:
        """To a chapter or a limit state."""
        return self._printed.get((noun, pk), [])

    def cover(self, *, is_whole: bool) -> Cover:
        """The document number is that of the whole project's report."""
        number = self.template.document_number if is_whole else ""
        return Cover(self.template.company, number, logo=self.logo.read() if self.logo else b"")

    def cover_as_frozen(self, frozen: Mapping[str, str]) -> Cover:
        logo = self.project.stored_files.filter(checksum=frozen.get(_LOGO, "")).first()
        return Cover(frozen.get(_COMPANY, ""), frozen.get(_NUMBER, ""), logo=logo.read() if logo else b"")

    def own_chapters(self, place: ChapterPlace) -> list[Block]:
        blocks: list[Block] = []
        for chapter in (each for each in self.chapters if each.place == place):
            attached = self.attached_to(CHAPTER, chapter.pk)
            pictures = [key_of_picture(each) for each in attached if each.is_picture]
            text = prose_blocks(chapter.text, references_in(chapter.references), pictures, len(self._works))
            blocks += [Heading(chapter.name, 1), *text, *attached_blocks(attached)]
        return blocks

    @cached_property
    def _works(self) -> list[Reference]:
        return list(dict.fromkeys(each for chapter in self.chapters for each in references_in(chapter.references)))

    def references(self) -> list[Block]:
        """One list for all chapters, in which a work stands once."""
        return [Heading("References", 1), References(self._works)] if self._works else []

    def frozen(self, *, is_whole: bool) -> dict[str, str]:
        """In words, for a revision. It is empty for the default report."""
        facts = {_COMPANY: self.template.company, _LOGO: self.logo.file.checksum if self.logo else ""}
        if is_whole:
            facts[_NUMBER] = self.template.document_number
            facts["Parts left out"] = "; ".join(self.parts_left_out)
            for choice in self.extents:
                facts[_unused(f"Extent of “{choice.about}”", facts)] = str(choice)
            for each in self.chapters:
                place = f"{CHAPTER_PLACES[cast(ChapterPlace, each.place)]}, at position {each.position}."
                facts[_unused(f"Chapter “{each}”", facts)] = "\n\n".join([place, each.text, each.references]).strip()
        return {label: text for label, text in facts.items() if text}


def _unused(label: str, taken: dict[str, str]) -> str:
    """Namesakes are numbered."""
    numbered = (f"{label} ({number})" for number in range(2, len(taken) + 2))
    return next(each for each in (label, *numbered) if each not in taken) if label in taken else label
