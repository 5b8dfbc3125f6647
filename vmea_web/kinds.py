"""Every kind of document that the command line and `/api/v1/evaluate/` take."""

from typing import Any

from analyses.core.evidence.kinds import EVIDENCE_KINDS
from analyses.core.fmea.kind import FMEA
from analyses.core.kinds import DocumentKind
from analyses.core.model.kind import MODEL
from analyses.core.table.kind import TABLE
from faulttrees.core.drive.kind import DRIVE_TRAIN
from faulttrees.core.kinds import FAULT_TREE
from gears.core.gearbox.kind import GEARBOX
from gears.core.tooth.kind import GEAR_TOOTH

_KINDS: list[DocumentKind[Any, Any]] = [
    TABLE,
    FMEA,
    MODEL,
    *(each.document_kind for each in EVIDENCE_KINDS.values()),
    GEAR_TOOTH,
    GEARBOX,
    FAULT_TREE,
    DRIVE_TRAIN,
]
DOCUMENT_KINDS = {kind.name: kind for kind in _KINDS}
