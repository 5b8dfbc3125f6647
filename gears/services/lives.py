"""Linking a gearbox's part to a study that gives its life."""

from collections.abc import Mapping, Sequence
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.failure_offers import FailureOffer, NoOffer, WeibullOffer
from analyses.core.validation import validate
from analyses.projects.access import visible
from analyses.projects.journal import Journal, check_version, refuse_unseen, writing
from analyses.projects.models import Project, Study
from analyses.projects.studies import STUDY_KINDS, failure_offers_of
from gears.inputs import LifeSource
from gears.linked_lives import values_from
from gears.models import Gearbox, GearboxPart
from gears.services.gearboxes import update_part
from gears.trees import load_trees


def life_offers(project: Project, user: User) -> dict[Study, FailureOffer]:
    kinds = [name for name, kind in STUDY_KINDS.items() if kind.failure_offers and kind.failure_offers.gives_lives]
    studies = visible(Study, user).filter(concept__project=project, kind__in=kinds).select_related("concept")
    offers = failure_offers_of(studies)
    return {each: offer for each in studies if isinstance(offer := offers.get(each.pk), WeibullOffer | NoOffer)}


def link_life(
    *, part: GearboxPart, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> GearboxPart:
    """Linking again accepts what the study gives now. An unlinked part keeps its life."""
    with writing(part, actor, GearboxPart.editor) as (part, journal):
        check_version(part, precondition)
        wanted = validate(LifeSource, values).study
        refuse_unseen("study", part.life_source_id, wanted, precondition, deed="changed where its life is from")
        if wanted is None and part.life_source_id is None:
            return part
        if wanted is None:
            journal.log(part, "unlinked")
        else:
            source, offer = _offered(life_offers(journal.project, actor), wanted)
            life = {**values_from(offer), "follows_spectrum": False, "gears": []}
            part = update_part(record=part, actor=actor, values=life)
            journal.log(part, "linked", new={"to": source.name})
        part.life_source_id = wanted
        part.save(update_fields=["life_source"])
        journal.revise(part)
    return part


def _offered(offers: Mapping[Study, FailureOffer], pk: int) -> tuple[Study, WeibullOffer]:
    for source, offer in offers.items():
        if source.pk == pk and isinstance(offer, WeibullOffer):
            return source, offer
        if source.pk == pk and isinstance(offer, NoOffer):
            raise WrongState(f"{quote(source.name)} {offer.reason}")
    raise Refused.because("The project has no such study that gives a life.", "study")


def relink_gearboxes(journal: Journal, pairs: Sequence[tuple[Study, Study]]) -> None:
    copies = {original.pk: copy.pk for original, copy in pairs}
    trees = {each.gearbox.pk: each for each in load_trees(Gearbox.objects.filter(pk__in=[*copies, *copies.values()]))}
    for original in copies.keys() & trees.keys():
        for part, copy in zip(trees[original].parts.values(), trees[copies[original]].parts.values(), strict=False):
            if source := part.life_source_id:
                GearboxPart.objects.filter(pk=copy.pk).update(life_source=copies.get(source, source))
