"""What any evidence gives: a sentence, figures, charts, and what it offers to tables."""

from dataclasses import dataclass, field
from typing import Annotated, Literal

from pydantic import Field, SkipValidation
from pydantic.json_schema import SkipJsonSchema

from analyses.core.blocks import Block, Column, Facts, Figure, Grid, Heading, Row
from analyses.core.charts import Chart
from analyses.core.evidence.settings import Measure, Quantity
from analyses.core.formatting import significant
from analyses.core.kinds import Headline, Outcome, Verdict
from analyses.core.table.scales import SourceClass
from analyses.core.table.sizes import Tests


class Offer(Outcome):
    key: str
    name: str
    basis: str = Field(description="Where its numbers come from.")
    quantity: Quantity = Field(description="What the evidence is about.")
    unit: str = ""
    is_optional: bool = False
    exponent: float | None = Field(default=None, description="k, which links life to load and strength.")


class RowOffer(Offer):
    gain: float | None = Field(default=1, description="The slope of ln(quantity), or of the target, over the source.")
    size: float | None = None
    t: float | None = None
    source_class: SourceClass | None = Field(default=None, serialization_alias="class")
    tests: Tests | None = None
    is_relative: bool = Field(default=False, description="The size is that of a logarithm, and has no unit.")
    response_unit: str = Field(default="", description="Of what was measured, where that stands for the target.")
    is_of_logarithm: bool = Field(default=False, description="The logarithm of what was measured was analysed.")
    is_taken_for_target: bool = Field(default=False, description="Nobody has said what was measured.")

    def describe(self) -> str:
        per = f" per {self.unit}" if self.unit else ""
        parts = [f"slope {significant(self.gain)}{per}"] if self.key.startswith("slope") else []
        parts += [f"s = {significant(self.size)} {self.unit}".strip()] if self.size is not None else []
        return ", ".join([*parts, *([f"t = {significant(self.t)}"] if self.t else [])])


class NominalOffer(Offer):
    value: float
    distribution: dict[str, str | float] | None = Field(default=None, description="For a variable of a formula.")
    t: float | None = None
    includes: str | None = Field(default=None, description="The key of the row that its distribution holds already.")
    measure: Measure | None = None
    reference_cycles: float | None = None
    covers: Literal["record", "service-life", "return-period"] | None = Field(
        default=None, description="The period that a load is for."
    )
    years: float | None = Field(default=None, description="The length of that period, where it is known.")
    damaging_level: float | None = Field(
        default=None, description="The geometric mean of a history's cycles, weighted by their damage."
    )

    def describe(self) -> str:
        return f"{significant(self.value)} {self.unit}".strip()


@dataclass(frozen=True)
class Display:
    figures: list[tuple[str, str, str]] = field(default_factory=list)  # label, value and a line of help
    charts: list[Chart] = field(default_factory=list)
    grids: list[tuple[str, Grid]] = field(default_factory=list)
    working: list[Block] = field(default_factory=list)  # for the report alone: what it takes to check the figures
    charts_printed: int | None = None  # how many of the first ones a report shows, if not all


class Finding(Outcome):
    name: str
    verdict: Verdict
    warnings: list[str] = []
    rows: list[RowOffer] = []
    nominals: list[NominalOffer] = []
    display: Annotated[Display, SkipValidation, SkipJsonSchema()] = Field(default=Display(), exclude=True)

    @property
    def offers(self) -> dict[str, RowOffer | NominalOffer]:
        return {**{offer.key: offer for offer in self.rows}, **{offer.key: offer for offer in self.nominals}}


class NoFinding(Finding):
    """Of stored evidence whose data give no result, or not yet."""

    kind: Literal["no-result"] = "no-result"


def found(sentence: str, detail: str = "") -> Verdict:
    return Verdict(status="no-verdict", sentence=sentence, detail=detail)


def finding_headline(label: str, description: str, finding: Finding) -> Headline:
    figures = [(name, value) for name, value, _ in finding.display.figures]
    return Headline(finding.name, label, finding.verdict, [("Scope", description or label)], figures, finding.warnings)


def finding_summary(document: object, finding: Finding) -> list[Block]:
    figures = [(name, value) for name, value, _ in finding.display.figures]
    return [*(grid for _, grid in finding.display.grids), *([Facts(figures)] if figures else [])]


def finding_report(document: object, finding: Finding) -> list[Block]:
    display, blocks = finding.display, list[Block]()
    if display.figures:
        columns = [Column("Figure", 3), Column("Value", 2.5, numeric=True), Column("Meaning", 6)]
        blocks += [Heading("Figures"), Grid(columns, [Row(list(figure)) for figure in display.figures])]
    blocks += [block for title, grid in display.grids for block in (Heading(title), grid)]
    blocks += display.working
    charts = display.charts[: display.charts_printed]
    blocks += [Heading("Charts"), *map(Figure, charts)] if charts else []
    if offers := [Row([offer.name, offer.describe(), offer.basis]) for offer in finding.offers.values()]:
        blocks += [
            Heading("What it offers to tables"),
            Grid([Column("Name", 3), Column("Value", 3), Column("Basis", 6)], offers),
        ]
    return blocks
