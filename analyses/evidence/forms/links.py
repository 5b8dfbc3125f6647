from collections.abc import Mapping
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm
from analyses.core.errors import Problem
from analyses.core.evidence.findings import Finding, NominalOffer, RowOffer
from analyses.core.evidence.placing import NOMINALS, can_be
from analyses.evidence.inputs import Placement
from analyses.evidence.models import Evidence
from analyses.evidence.proposals import Proposal, seen_places
from analyses.tables.sheets import Sheet

_NEW = "new"


def _places(sheet: Sheet, offer: RowOffer | NominalOffer) -> list[tuple[str, str]]:
    is_row = isinstance(offer, RowOffer)
    rows = [
        (f"{each.pk}", f"{sheet.labels[each.pk]}{f' ({each.unit})' if each.unit else ''}")
        for each in sheet.sources
        if bool(each.variable) != is_row
    ]
    if isinstance(offer, RowOffer):
        return [(_NEW, "A new row"), *((pk, f"Instead of the values of {label}") for pk, label in rows)]
    target = sheet.document.target.type if sheet.document.target else ""
    nominals = [name for name, kind in NOMINALS.items() if kind == target and can_be(offer, name)]
    return [
        *((name, f"The nominal {name.replace('_', ' ')}") for name in nominals),
        *((pk, f"The variable {label}") for pk, label in rows),
    ]


def _placement(key: str, place: str) -> dict[str, Any]:
    return {
        "offer": key,
        "source": int(place) if place.isdecimal() else None,
        "nominal": place if place in NOMINALS else None,
    }


def _likely_places(proposal: Proposal, sheet: Sheet, finding: Finding) -> dict[str, str]:
    """By offer, nominal values first. An equivalent load comes as a range or an amplitude, as the strength does."""
    own = [link for link in proposal.existing if link.evidence_id == proposal.evidence.pk]
    linked = {link.offer: link.nominal or f"{link.source_id}" for link in own}
    by_name = {source.name: f"{source.pk}" for source in sheet.sources}
    strengths = (state.offer for state in proposal.before if state.link.nominal == "strength")
    measure = next((each.measure for each in strengths if isinstance(each, NominalOffer)), None)
    found = {}
    offers: list[RowOffer | NominalOffer] = [*finding.nominals, *finding.rows]
    for offer in offers:
        is_usual, likely = not offer.is_optional, [by_name.get(offer.name), _NEW]
        if isinstance(offer, NominalOffer):
            is_usual = offer.measure == measure if measure and offer.covers and offer.measure else is_usual
            likely += [by_name.get(finding.name), offer.quantity]
        free = [place for place in likely if is_usual and (place == _NEW or place not in linked.values())]
        places = dict(_places(sheet, offer))
        found[offer.key] = next((place for place in (linked.get(offer.key), *free) if place in places), "")
    return {key: place for key, place in found.items() if place}


def _preselection(proposal: Proposal, sheet: Sheet, finding: Finding) -> tuple[dict[str, str], dict[str, str]]:
    """By offer: its likely place if it fits there, and else why it does not."""
    chosen, obstacles, nominals, for_rows = {}, {}, list[Placement](), proposal.without_rows()
    for key, place in _likely_places(proposal, sheet, finding).items():
        placement, is_row = Placement(**_placement(key, place)), isinstance(finding.offers[key], RowOffer)
        if obstacle := (for_rows if is_row else proposal).obstacle_to([*nominals, placement]):
            obstacles[key] = f" Left out: {obstacle}"
        else:
            chosen[key] = place
            nominals += [] if is_row else [placement]
    return chosen, obstacles


class UseForm(ServiceForm):
    def __init__(self, data: Any, *, evidence: Evidence, finding: Finding, sheet: Sheet) -> None:
        super().__init__(data, stored=seen_places(sheet.table, sheet.sources))
        self.evidence, self._filled = evidence, list[str]()
        chosen, obstacles = _preselection(Proposal.of(sheet.table, evidence), sheet, finding)
        for key, offer in finding.offers.items():
            self.fields[f"offer:{key}"] = forms.ChoiceField(
                label=f"{offer.name} ({offer.describe()})",
                help_text=offer.basis + obstacles.get(key, ""),
                required=False,
                choices=[("", "Leave it out"), *_places(sheet, offer)],
                initial=chosen.get(key, ""),
            )

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return {}

    def clean(self) -> dict[str, Any]:
        given = super().clean()
        if not any(given.values()):
            self.add_error(None, "Choose a place for at least one value.")
        return given

    def values(self) -> dict[str, Any]:
        chosen = {name: place for name, place in self.cleaned_data.items() if place}
        self._filled = list(chosen)
        placements = [_placement(name.removeprefix("offer:"), place) for name, place in chosen.items()]
        return {"evidence": self.evidence.pk, "placements": placements}

    def field_for(self, problem: Problem) -> str | None:
        return next((self._filled[step] for step in problem.path if isinstance(step, int)), None)
