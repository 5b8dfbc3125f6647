from typing import Any

from pydantic import BaseModel, ConfigDict, Field

from analyses.core.exchange.differences import ImportChange
from analyses.core.exchange.reading import ColumnReading, RowReading


class ImportReport(BaseModel):
    """How a file was understood, and what importing it does."""

    model_config = ConfigDict(from_attributes=True)

    id: int | None = Field(default=None, description="Of the table or worksheet; null in a preview of a new one.")
    kind: str
    sheets: list[str]
    sheet: str
    header_row: int
    columns: list[ColumnReading]
    rows: list[RowReading]
    notes: list[str]
    warnings: list[str]
    faults: list[str] = Field(default_factory=list, description="What stands in the way of importing it.")
    content: dict[str, Any] | None = Field(default=None, description="The document that results.")
    differences: list[ImportChange] = Field(default_factory=list)
