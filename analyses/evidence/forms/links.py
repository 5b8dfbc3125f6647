from typing import Any

from django import forms

from analyses.common.forms import ServiceForm
from analyses.core.errors import Problem
from analyses.core.evidence.findings import Finding, NominalOffer, RowOffer
from analyses.core.evidence.placing import NOMINALS
from analyses.evidence.models import Evidence
from analyses.tables.sheets import Sheet

_NEW = "new"


def _places(sheet: Sheet, offer: RowOffer | NominalOffer) -> list[tuple[str, str]]:
    is_row = isinstance(offer, RowOffer)
    rows = [(f"{each.pk}", sheet.labels[each.pk]) for each in sheet.sources if bool(each.variable) != is_row]
    if is_row:
        return [(_NEW, "A new row"), *((pk, f"Instead of the values of {label}") for pk, label in rows)]
    target = sheet.document.target.type if sheet.document.target else ""
    nominals = [(name, f"The nominal {name.replace('_', ' ')}") for name, kind in NOMINALS.items() if kind == target]
    return [*nominals, *((pk, f"The variable {label}") for pk, label in rows)]


class UseForm(ServiceForm):
    def __init__(self, data: Any, *, evidence: Evidence, finding: Finding, sheet: Sheet) -> None:
        super().__init__(data)
        self.evidence, self._filled = evidence, list[str]()
        linked = {link.offer: link.nominal or f"{link.source_id}" for link in evidence.links.filter(table=sheet.table)}
        by_name = {source.name: f"{source.pk}" for source in sheet.sources}
        for key, offer in finding.offers.items():
            places = dict(_places(sheet, offer))
            likely = [linked.get(key), *([] if offer.is_optional else [by_name.get(offer.name), _NEW, offer.quantity])]
            self.fields[f"offer:{key}"] = forms.ChoiceField(
                label=f"{offer.name} ({offer.describe()})",
                help_text=offer.basis,
                required=False,
                choices=[("", "Leave it out"), *places.items()],
                initial=next((place for place in likely if place in places), ""),
            )

    def clean(self) -> dict[str, Any]:
        given = super().clean()
        if not any(given.values()):
            self.add_error(None, "Choose a place for at least one value.")
        return given

    def values(self) -> dict[str, Any]:
        chosen = {name: place for name, place in self.cleaned_data.items() if place}
        self._filled = list(chosen)
        placements = [
            {
                "offer": name.removeprefix("offer:"),
                "source": int(place) if place.isdecimal() else None,
                "nominal": place if place in NOMINALS else None,
            }
            for name, place in chosen.items()
        ]
        return {"evidence": self.evidence.pk, "placements": placements}

    def field_for(self, problem: Problem) -> str | None:
        return next((self._filled[step] for step in problem.path if isinstance(step, int)), None)
