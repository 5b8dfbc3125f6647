"""An invented site, and the stress that its waves give in the mooring pin."""

import numpy as np

from analyses.core.evidence.sea.document import SeaDocument
from analyses.core.evidence.sea.invented import invented_record
from analyses.core.formula.arrays import Floats
from analyses.core.validation import validate
from analyses.examples.converter.draft import REINFORCED, Draft

BUOY = "Wave buoy"
SECONDS = 1200

_STEP, _WAVES = 0.5, 60
_MPA_PER_METRE = 7.0  # the stress's standard deviation over the significant wave height


def pin_stress(height: float, period: float, random: np.random.Generator) -> Floats:
    """A sum of waves about the zero-crossing period."""
    frequencies, phases = random.normal(1, 0.15, _WAVES) / period, random.random(_WAVES)
    waves = np.cos(2 * np.pi * (np.outer(np.arange(0, SECONDS, _STEP), frequencies) + phases)).sum(axis=1)
    return np.asarray(_MPA_PER_METRE * height * waves / waves.std()).round(1)


def add_site(draft: Draft) -> None:
    values = {
        "name": BUOY,
        "description": "Illustrative: twenty years of invented sea states, of no real site.",
        "cell_height": 2,
        "cell_period": 2,
        "damage_covered": 0.99,
        **invented_record(20.01, step_hours=6),
    }
    draft.add(validate(SeaDocument, values), [REINFORCED], on="Whole converter")
