"""The mooring pin, whose strength comes from S-N tests and whose load from histories at the site."""

import numpy as np

from analyses.core.evidence.histories import HistoryDocument
from analyses.core.evidence.sea.results import SeaResult
from analyses.core.evidence.sn_tests import SnDocument
from analyses.core.table.scales import GUIDANCE
from analyses.core.validation import validate
from analyses.evidence.models import Evidence
from analyses.evidence.services.following import choose_leads
from analyses.evidence.services.links import use_evidence
from analyses.evidence.services.sites import choose_site
from analyses.evidence.sheets import waves_of
from analyses.examples.converter.draft import PROTOTYPE, REINFORCED, Draft
from analyses.examples.converter.site import BUOY, SECONDS, pin_stress
from analyses.examples.converter.structure import SERVICE_YEARS
from analyses.examples.converter.tables import invented_table, load_and_strength
from analyses.tables.models import Table

_LIVES = {320: (1.36e6, 1.42e6, 1.74e6), 350: (0.998e6, 1.09e6, 1.07e6), 420: (0.646e6, 0.498e6, 0.587e6)}


def _tests() -> SnDocument:
    description = (
        f"The specimens of {GUIDANCE}, example 5.4, with its level of 330 MPa read as 320. "
        "That they are of the pin is illustrative."
    )
    specimens = [{"stress": stress, "cycles": life} for stress, lives in _LIVES.items() for life in lives]
    return validate(
        SnDocument, {"name": "Pin tests", "description": description, "unit": "MPa", "specimens": specimens}
    )


def _history(waves: SeaResult) -> HistoryDocument:
    random = np.random.default_rng(1)
    values = {
        "name": "Pin stress",
        "description": "Illustrative: twenty minutes of made-up stress in each of the site's runs for fatigue.",
        "unit": "MPa",
        "service_life": SERVICE_YEARS,
        "conditions": [
            {"name": run.name, "duration": SECONDS, "values": pin_stress(run.height, run.zero_crossing_period, random)}
            for run in waves.runs
            if run.name.startswith("F-")
        ],
    }
    return validate(HistoryDocument, values)


def add_pin_fatigue(draft: Draft) -> None:
    document = invented_table(
        "Mooring pin",
        [("Strength", "Corrosion", 0.08, "model")],
        level="probabilistic",
        target_variable=f"Fatigue of the pin over {SERVICE_YEARS} years",
        target=load_and_strength(1, 1, "MPa"),  # the evidence sets both
    )
    table = Table.objects.get(pk=draft.add(document, [REINFORCED, PROTOTYPE], on="Pin fatigue").pk)
    site = Evidence.objects.get(pk=draft.studies[BUOY].pk)
    tests, history = (
        Evidence.objects.get(pk=draft.add(data, [REINFORCED], on="Mooring pin").pk)
        for data in (_tests(), _history(waves_of(site)))
    )
    choose_site(record=history, actor=draft.actor, values={"site": site.pk})
    choose_leads(record=history, actor=draft.actor, values={"curve": tests.pk})
    for evidence, placements in (
        (tests, [{"offer": "strength", "nominal": "strength"}, {"offer": "scatter"}, {"offer": "few-tests"}]),
        (history, [{"offer": "equivalent-range", "nominal": "load"}, {"offer": "short-record"}]),
    ):
        use_evidence(table=table, actor=draft.actor, values={"evidence": evidence.pk, "placements": placements})
