"""An IGBT module's life from invented losses, behind the published table."""

from typing import Any

import numpy as np

from analyses.accounts.models import User
from analyses.core.evidence.cycling.document import CyclingDocument
from analyses.core.evidence.cycling.evaluation import evaluate_power_cycling
from analyses.core.table.scales import GUIDANCE
from analyses.core.validation import validate
from analyses.evidence.services.data import import_evidence
from analyses.evidence.services.links import use_evidence
from analyses.examples.published import IGBT_LIFE
from analyses.projects.models import Project
from analyses.tables.models import Table

_WIND_SPEEDS = (5, 7, 9, 11, 13, 16, 21)  # m/s
_RATED_SPEED, _IDLE_LOSS, _RATED_LOSS = 12, 60, 900  # m/s, W, W
_SECONDS, _STEP, _GUSTS, _TURBULENCE = 600, 0.5, 60, 0.16
_CYCLES_AT_100 = {15: 4e9, 40: 1.2e7, 100: 4e5}  # by range in K
_SHARE_OF_THOSE = {100: 1, 125: 0.5, 150: 0.3}  # by peak in °C


def _losses(speed: float, random: np.random.Generator) -> list[float]:
    """They follow the turbine's power in a gusty wind, up to its rating."""
    frequencies, phases = np.geomspace(0.005, 0.5, _GUSTS), random.random(_GUSTS)
    waves = np.cos(2 * np.pi * (np.outer(np.arange(0, _SECONDS, _STEP), frequencies) + phases))
    gusts = waves @ frequencies**-0.2
    power = np.clip(speed * (1 + _TURBULENCE * gusts / gusts.std()) / _RATED_SPEED, 0, 1) ** 3
    return list((_IDLE_LOSS + (_RATED_LOSS - _IDLE_LOSS) * power).round().tolist())


def _curves(factor: float) -> list[dict[str, Any]]:
    return [
        {"peak": peak, "points": [[size, factor * share * cycles] for size, cycles in _CYCLES_AT_100.items()]}
        for peak, share in _SHARE_OF_THOSE.items()
    ]


def power_cycling() -> CyclingDocument:
    random = np.random.default_rng(1)
    values = {
        "name": "Illustrative losses",
        "description": "Illustrative: the losses, the wind, the thermal network and the curves are all invented. "
        f"The curves are scaled to give the life of {IGBT_LIFE} years in {GUIDANCE}, section 7.7.",
        "step_s": _STEP,
        "thermal": {"reference": 70, "resistances": [0.005, 0.02, 0.025, 0.01], "time_constants": [0.01, 0.05, 0.5, 3]},
        "wind": {"shape": 2, "scale": 9, "cut_in": 4, "cut_out": 25},
        "conditions": [
            {"name": f"{speed} m/s", "wind_speed": speed, "values": _losses(speed, random)} for speed in _WIND_SPEEDS
        ],
    }
    unscaled = evaluate_power_cycling(validate(CyclingDocument, {**values, "curves": _curves(1)}))
    return validate(CyclingDocument, {**values, "curves": _curves(IGBT_LIFE / unscaled.life)})


def add_power_cycling(project: Project, actor: User) -> None:
    """The table's nominal life follows it. Its rows stay as they were published."""
    table = Table.objects.get(concept__project=project)
    evidence = import_evidence(concept=table.concept, actor=actor, document=power_cycling())
    placements = [{"offer": "life", "nominal": "life"}]
    use_evidence(table=table, actor=actor, values={"evidence": evidence.pk, "placements": placements})
