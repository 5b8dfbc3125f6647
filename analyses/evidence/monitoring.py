"""Stored monitoring data. Each history is read and counted once, so that a new one costs only itself."""

from collections.abc import Sequence
from functools import lru_cache, partial

from analyses.common.remembered import Remembered
from analyses.core.errors import Refused
from analyses.core.evidence.histories import CurveSettings
from analyses.core.evidence.rainflow import WORTH_COMPILING
from analyses.core.evidence.service.document import MonitoringSettings
from analyses.core.evidence.service.evaluation import Piece, assess, require_curve
from analyses.core.evidence.service.results import MonitoringResult
from analyses.core.evidence.service.summing import Reduced, reduced
from analyses.evidence.models import Dataset

_reductions: Remembered[Reduced] = Remembered(50_000)
_READ_TOGETHER = 200


def monitored_finding(name: str, settings: MonitoringSettings, datasets: Sequence[Dataset]) -> MonitoringResult:
    if not datasets:
        raise Refused.because("There are no data yet.")
    require_curve(settings)
    curve = settings.model_dump_json(include=set(CurveSettings.model_fields))
    compiled = sum(each.count for each in datasets) >= WORTH_COMPILING

    def reduce(position: int) -> Reduced:
        whole = read(position - position % _READ_TOGETHER)[datasets[position].pk]
        return reduced(settings, whole.batch().columns["values"], compiled=compiled)

    @lru_cache(maxsize=1)
    def read(first: int) -> dict[int, Dataset]:
        return Dataset.objects.defer(None).in_bulk([each.pk for each in datasets[first : first + _READ_TOGETHER]])

    pieces = [
        Piece(each.span(), _reductions.get((curve, each.digest), partial(reduce, position)))
        for position, each in enumerate(datasets)
    ]
    return assess(name, settings, pieces)
