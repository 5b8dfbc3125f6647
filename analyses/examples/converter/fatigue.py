"""The mooring pin, whose strength comes from S-N tests and whose load from a stress history."""

import numpy as np

from analyses.core.evidence.histories import HistoryDocument
from analyses.core.evidence.sn_tests import SnDocument, evaluate_sn_tests
from analyses.core.table.scales import GUIDANCE
from analyses.core.validation import validate
from analyses.evidence.services.links import use_evidence
from analyses.examples.converter.draft import PROTOTYPE, REINFORCED, Draft
from analyses.examples.converter.structure import SERVICE_YEARS
from analyses.examples.converter.tables import invented_table, load_and_strength
from analyses.tables.models import Table

_LIVES = {320: (1.36e6, 1.42e6, 1.74e6), 350: (0.998e6, 1.09e6, 1.07e6), 420: (0.646e6, 0.498e6, 0.587e6)}
# The share of the time, the stress's standard deviation in MPa, and the peak period in seconds.
_SEAS = {"Calm sea": (0.6, 10, 6), "Moderate sea": (0.3, 18, 8), "Rough sea": (0.1, 29, 10)}
_SECONDS, _STEP, _WAVES = 1200, 0.5, 60


def _tests() -> SnDocument:
    description = (
        f"The specimens of {GUIDANCE}, example 5.4, with its level of 330 MPa read as 320. "
        "That they are of the pin is illustrative."
    )
    specimens = [{"stress": stress, "cycles": life} for stress, lives in _LIVES.items() for life in lives]
    return validate(
        SnDocument, {"name": "Pin tests", "description": description, "unit": "MPa", "specimens": specimens}
    )


def _stresses(deviation: float, period: float, random: np.random.Generator) -> list[float]:
    """A sum of waves about the peak period."""
    frequencies, phases = random.normal(1, 0.15, _WAVES) / period, random.random(_WAVES)
    waves = np.cos(2 * np.pi * (np.outer(np.arange(0, _SECONDS, _STEP), frequencies) + phases)).sum(axis=1)
    return list((deviation * waves / waves.std()).round(1).tolist())


def _history(exponent: float) -> HistoryDocument:
    random = np.random.default_rng(1)
    values = {
        "name": "Pin stress",
        "description": "Illustrative: twenty minutes of made-up stress in each of three seas.",
        "unit": "MPa",
        "exponent": round(exponent, 2),
        "service_life": SERVICE_YEARS,
        "conditions": [
            {"name": name, "weight": share, "duration": _SECONDS, "values": _stresses(deviation, period, random)}
            for name, (share, deviation, period) in _SEAS.items()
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
    tests = _tests()
    history = _history(evaluate_sn_tests(tests).exponent)
    for data, placements in (
        (tests, [{"offer": "strength", "nominal": "strength"}, {"offer": "scatter"}, {"offer": "few-tests"}]),
        (history, [{"offer": "equivalent-range", "nominal": "load"}, {"offer": "short-record"}]),
    ):
        evidence = draft.add(data, [REINFORCED], on="Mooring pin")
        use_evidence(table=table, actor=draft.actor, values={"evidence": evidence.pk, "placements": placements})
