"""The mooring pin's first months at sea, and the date by which to inspect it."""

import numpy as np

from analyses.core.evidence.sea.invented import invented_record
from analyses.core.evidence.service.document import MonitoringDocument
from analyses.core.evidence.service.timeline import seconds_of
from analyses.core.evidence.settings import moment_at
from analyses.core.validation import validate
from analyses.evidence.models import Evidence
from analyses.evidence.services.following import choose_leads
from analyses.examples.converter.draft import REINFORCED, Draft
from analyses.examples.converter.site import SECONDS, pin_stress

_DEPLOYED = "2024-07-01"  # an invented record starts in July
_ABOVE_THE_MODEL = 1.3


def add_pin_monitoring(draft: Draft) -> None:
    random, seas = np.random.default_rng(2), invented_record(1.25, seed=2, step_hours=10 * 24)
    starts = seconds_of(_DEPLOYED) + seas["dates"] - seas["dates"][0]
    values = {
        "name": "Pin strain gauge",
        "description": "Illustrative: twenty minutes of made-up stress every tenth day, above what the model gives.",
        "unit": "MPa",
        "since": _DEPLOYED,
        "gaps": "as measured",
        "histories": [
            {
                "start": moment_at(start),
                "duration": SECONDS,
                "values": pin_stress(_ABOVE_THE_MODEL * height, period, random),
            }
            for start, height, period in zip(starts, seas["heights"], seas["periods"], strict=True)
        ],
    }
    gauge = draft.add(validate(MonitoringDocument, values), [REINFORCED], on="Mooring pin")
    leads = {"curve": draft.studies["Pin tests"].pk, "monitored": draft.studies["Mooring pin"].pk}
    choose_leads(record=Evidence.objects.get(pk=gauge.pk), actor=draft.actor, values=leads)
