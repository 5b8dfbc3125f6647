"""Copying a concept whole, to vary it."""

from collections.abc import Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.attachments.services import copy_attachments
from analyses.core.validation import validate
from analyses.projects.access import visible
from analyses.projects.journal import writing
from analyses.projects.models import Concept, Study
from analyses.projects.services.doubts import carry_doubts, note_cut_links
from analyses.projects.services.records import create_concept
from analyses.projects.standings import evaluate_studies
from analyses.projects.studies import RELINKERS, companions_of, create_study
from analyses.structure.inputs import ConceptCopy
from analyses.structure.models import Placement
from analyses.structure.services.places import inherit_place


def copy_concept(*, concept: Concept, actor: User, values: Mapping[str, Any]) -> Concept:
    """Evidence is not copied: there is one set of facts, and the copies rest on it as their originals do."""
    with writing(concept, actor, Concept.editor) as (concept, journal):
        project, name = journal.project, validate(ConceptCopy, values).name
        copy = create_concept(project=project, actor=actor, values={"name": name, "description": concept.description})
        studies = visible(Study, actor).filter(concept=concept).select_related("concept").in_bulk()
        kept_by = {companion: owner for owner, companion in companions_of(project).items() if owner in studies}
        originals = [each for pk, each in sorted(studies.items()) if each.kind != "evidence" and pk not in kept_by]
        copies = {
            entry.study.pk: create_study(concept=copy, actor=actor, document=entry.evaluation.document)
            for entry in evaluate_studies(originals)
        }
        made = companions_of(project)
        copies |= {pk: Study.objects.get(pk=made[copies[owner].pk]) for pk, owner in kept_by.items() if pk in studies}
        pairs = [(studies[pk], each) for pk, each in copies.items()]
        for original, each in pairs:
            inherit_place(journal, original, each)
            if original.parent_id in copies:
                Study.objects.filter(pk=each.pk).update(parent=copies[original.parent_id].pk)
        for relink in RELINKERS:
            relink(journal, pairs)
        for original, each in pairs:
            carry_doubts(original, each)
            note_cut_links(original, each)
        copy_attachments(journal, concept, copy)
        for served in Placement.objects.filter(also_serves=concept):
            served.also_serves.add(copy)
        for item in project.items.filter(deleted_at=None):
            if concept.pk in item.absent_from:
                journal.update(item, {"absent_from": [*item.absent_from, copy.pk]})
    return copy
