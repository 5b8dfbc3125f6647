from pydantic import BaseModel, ConfigDict, Field

from analyses.core.exchange.reading import ColumnReading, Reading, RowReading


class ReadingReport(BaseModel):
    """How a file was understood."""

    model_config = ConfigDict(from_attributes=True)

    kind: str
    sheets: list[str]
    sheet: str
    header_row: int
    columns: list[ColumnReading]
    roles: dict[str, str] = Field(description="What a column can be.")
    rows: list[RowReading]
    notes: list[str]
    warnings: list[str]
    faults: list[str] = Field(default_factory=list, description="What stands in the way of importing it.")

    @staticmethod
    def of(reading: Reading) -> "ReadingReport":
        faults = list(filter(None, [reading.doubt, *map(str, reading.problems)]))
        return ReadingReport.model_validate(reading).model_copy(update={"faults": faults})
