"""How a file was understood: the choices that a user can make, and all that a preview shows."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import Field
from pydantic.json_schema import SkipJsonSchema

from analyses.core.errors import Problem, Refused
from analyses.core.fields import Input
from analyses.core.sheets.dates import DateOrder
from analyses.core.sheets.numbers import DecimalMark, Figure
from analyses.core.table.scales import Level

IGNORED = "ignored"


class Choices(Input):
    """Whatever is left out is worked out from the file."""

    sheet: str | None = None
    kind: str | None = None
    header_row: Annotated[int, Field(ge=0)] | None = Field(default=None, description="0 if there are no headings.")
    columns: dict[str, str] = Field(default_factory=dict, description="A role for each column letter to correct.")
    level: Level | None = None
    decimal: DecimalMark | None = None
    date_order: DateOrder | None = None
    units: dict[str, str] = Field(default_factory=dict, description="The unit of each column letter to correct.")
    codes: dict[str, dict[str, str]] = Field(
        default_factory=dict, description="For a column letter, what each code in it means, such as 0 and 1."
    )
    settings: dict[str, Any] = Field(default_factory=dict, description="Those of the `kind`, if it is one of evidence.")
    # By rating, such as "severity": the labels of the worksheet that the file goes over, from rating 1 up.
    rating_labels: SkipJsonSchema[dict[str, list[str]]] = Field(default_factory=dict, exclude=True)


def parse_columns(text: str) -> dict[str, str]:
    """From "B=size,C=ignored"."""
    pairs = (part.partition("=") for part in text.split(",") if part.strip())
    return {letter.strip().upper(): role.strip() for letter, _, role in pairs}


@dataclass
class ColumnReading:
    number: int
    letter: str
    heading: str
    role: str = IGNORED
    in_percent: bool = False
    is_filled: bool = True
    question: str = ""  # why the result may be wrong if it is not read; the import then asks
    unit: str | None = None  # that its numbers are taken to be in; "" if none is given, and None if it takes none
    codes: dict[str, str] = field(default_factory=dict)  # each code in it, with its meaning, or "" if that is unknown
    meanings: dict[str, str] = field(default_factory=dict)  # what a code can mean, with its title
    power: int = 0  # of ten, by which its heading multiplies its numbers
    stated_unit: str = ""  # by the file, outside the heading, whatever the user says
    stated_codes: dict[str, str] = field(default_factory=dict)  # likewise, where a code's meaning depends on the file

    def scaled(self, figure: Figure | None) -> Figure | None:
        if not (figure and self.power):
            return figure
        value = float(Decimal(repr(figure.value)).scaleb(self.power))
        return replace(figure, value=value, step=figure.step * 10.0**self.power)


@dataclass
class RowReading:
    number: int
    cells: list[str]  # one for each column
    use: Literal["row", "group", "left-out"]
    reason: str = ""  # why it is a heading, or left out
    values: dict[str, Any] = field(default_factory=dict)


@dataclass
class Reading:
    kind: str
    sheets: list[str] = field(default_factory=list)
    sheet: str = ""
    header_row: int = 0
    columns: list[ColumnReading] = field(default_factory=list)
    rows: list[RowReading] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # what was chosen
    warnings: list[str] = field(default_factory=list)  # what to check
    problems: list[Problem] = field(default_factory=list)
    doubt: str = ""  # set if the columns are a mere guess, which only someone who sees a preview may accept
    document: Any = None  # None if there are problems
    own_level: str = ""  # where the file itself says
    row_keys: set[str] = field(default_factory=set)  # what the file says of each row, and of the whole
    header_keys: set[str] = field(default_factory=set)
    roles: dict[str, str] = field(default_factory=dict)  # what a column can be, with its title
    unlisted_rows: int = 0  # that are read, beyond those in `rows`
    own_numbers: list[int] = field(default_factory=list)  # that an export gave the document's rows; 0 for a new row

    def accepted(self) -> Any:
        if self.doubt or self.problems:
            raise Refused([Problem(self.doubt)] if self.doubt else self.problems)
        return self.document
