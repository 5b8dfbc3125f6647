from typing import Any

from pydantic import Field

from analyses.core.exchange.differences import ImportChange
from analyses.readings.serializers import ReadingReport


class ImportReport(ReadingReport):
    """How a file was understood, and what importing it does."""

    id: int | None = Field(default=None, description="Of the table or worksheet; null in a preview of a new one.")
    content: dict[str, Any] | None = Field(default=None, description="The document that results.")
    differences: list[ImportChange] = Field(default_factory=list)
