"""Every kind of document that the command line and `/api/v1/evaluate/` take."""

from typing import Any

from analyses.core.fmea.kind import FMEA
from analyses.core.kinds import DocumentKind
from analyses.core.model.kind import MODEL
from analyses.core.table.kind import TABLE

DOCUMENT_KINDS: dict[str, DocumentKind[Any, Any]] = {kind.name: kind for kind in (TABLE, FMEA, MODEL)}
