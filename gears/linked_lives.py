"""Parts that take their life from another study, and whether the two still agree."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from django.urls import reverse

from analyses.core.errors import quote
from analyses.core.failure_offers import FailureOffer, NoOffer, WeibullOffer
from analyses.core.formatting import amount, significant
from analyses.projects.dependences import Dependence
from analyses.projects.models import Study
from analyses.projects.standings import Ahead, evaluate_studies
from analyses.projects.studies import Evaluated, failure_offers_of
from gears.core.gearbox.document import GearboxDocument
from gears.models import Gearbox, GearboxPart
from gears.trees import Tree, load_trees

_RATED_AT = 0.1


def values_from(offer: WeibullOffer) -> dict[str, Any]:
    """A part's values that give this very distribution: its L10, and t₀ as a share of that."""
    l10 = offer.life_at(_RATED_AT)
    return {"life_h": l10, "rated_failure_probability": _RATED_AT, "shape": offer.shape, "ftb": offer.location / l10}


@dataclass(frozen=True)
class LinkedLife:
    tree: Tree
    part: GearboxPart
    source: Study
    offer: FailureOffer | None

    @property
    def doubt(self) -> str:
        name, offer = quote(self.source.name), self.offer
        if not isinstance(offer, WeibullOffer):
            return (
                f"no longer backed by {name}, which {offer.reason if isinstance(offer, NoOffer) else 'gives no life.'}"
            )
        given, own = values_from(offer), self.part.stored()
        if all(own[key] is not None and math.isclose(own[key], value, rel_tol=1e-9) for key, value in given.items()):
            return ""
        figures = f"an L10 of {amount(given['life_h'])} h with the shape {significant(offer.shape)}"
        return f"{name} gives {figures}, which is not the life that the part has."


def linked_lives(ids: Sequence[int]) -> list[LinkedLife]:
    linked = GearboxPart.objects.filter(gearbox__in=ids, deleted_at=None).exclude(life_source=None)
    if not (parts := list(linked.select_related("life_source__concept"))):
        return []
    sources = {part.pk: part.life_source for part in parts if part.life_source}
    live = [each for each in sources.values() if not (each.deleted_at or each.concept.deleted_at)]
    offers = {each.pk: NoOffer("is deleted.") for each in sources.values() if each not in live} | failure_offers_of(
        live
    )
    return [
        LinkedLife(tree, part, sources[pk], offers.get(sources[pk].pk))
        for tree in load_trees(Gearbox.objects.filter(pk__in={part.gearbox_id for part in parts}))
        for pk, part in tree.parts.items()
        if pk in sources
    ]


def life_dependences(ids: Sequence[int]) -> Iterator[Dependence]:
    for each in linked_lives(ids):
        part, basis = each.part, each.offer.basis if isinstance(each.offer, WeibullOffer) else ""
        review = reverse("gearboxpart-life", args=[part.pk])
        yield Dependence(part.gearbox_id, part.pk, part.name, each.source, basis, each.doubt, review)


def renewed_gearbox(entry: Evaluated, ahead: Ahead) -> GearboxDocument | None:
    lives = linked_lives([entry.study.pk])
    sources = evaluate_studies({each.source for each in lives})
    if not lives or not all(each.evaluation.standing.is_current for each in sources):
        return None
    for each in lives:
        if not isinstance(each.offer, WeibullOffer):
            return None
        each.part.assign(each.part.merged(each.part.values(), values_from(each.offer)))
    return lives[0].tree.document
