"""The words around a report's content, the same in PDF and Word."""

from datetime import UTC, datetime

from analyses.core.blocks import Report

UNSIGNED_DRAFT = "Unsigned draft"


def identity(report: Report) -> str:
    """The document number and the revision."""
    return " · ".join(filter(None, [report.cover.document_number, report.cover.revision])) if report.cover else ""


def imprint(version: str) -> str:
    return f"VMEA Web {version} · {datetime.now(UTC):%Y-%m-%d %H:%M} UTC"
