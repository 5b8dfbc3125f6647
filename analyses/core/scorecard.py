"""A project's concepts side by side, on the main figures of every analysis that they have."""

from collections import Counter
from collections.abc import Sequence

from pydantic import Field

from analyses.core.blocks import Block, Column, Grid, Row
from analyses.core.formatting import BLANK
from analyses.core.kinds import STATUS_WORDS, AnyEvaluation, Outcome, Verdict

_COLUMNS_ON_PAPER = 5


class ScoredStudy(Outcome):
    study: int
    name: str
    verdict: Verdict
    figures: dict[str, str] = Field(description="As they are shown. The study's result has the numbers.")
    warning_count: int


class ScorecardSection(Outcome):
    """A concept with two analyses of one kind has them in two sections."""

    title: str
    studies: list[ScoredStudy | None] = Field(description="One for each concept.")

    def rows(self) -> list[Row]:
        labels = dict.fromkeys(label for each in self.studies if each for label in each.figures)
        rows = [
            Row([label, *(each.figures.get(label, BLANK) if each else BLANK for each in self.studies)])
            for label in labels
        ]
        if any(each and each.verdict.status != "no-verdict" for each in self.studies):
            rows.append(
                Row(["Verdict", *(STATUS_WORDS[each.verdict.status] if each else BLANK for each in self.studies)])
            )
        if any(each and each.warning_count for each in self.studies):
            rows.append(
                Row(["Things to check", *(str(each.warning_count) if each else BLANK for each in self.studies)])
            )
        return rows


class Scorecard(Outcome):
    concepts: list[str]
    sections: list[ScorecardSection]

    def blocks(self) -> list[Block]:
        rows = []
        for section in self.sections:
            rows += [Row([section.title, *(each.name if each else "" for each in section.studies)], "group")]
            rows += section.rows()
        return [*in_columns(self.concepts, rows)] if self.concepts[1:] else []


def in_columns(titles: Sequence[str], rows: Sequence[Row]) -> list[Grid]:
    """As many grids as the paper needs. Each repeats the rows' first cell."""
    grids = []
    for start in range(0, len(titles), _COLUMNS_ON_PAPER):
        end = start + _COLUMNS_ON_PAPER
        columns = [Column("", 2), *(Column(title, numeric=True) for title in titles[start:end])]
        grids.append(Grid(columns, [Row([row.cells[0], *row.cells[1:][start:end]], row.style) for row in rows]))
    return grids


def scorecard_of(studies: Sequence[tuple[str, int, AnyEvaluation]]) -> Scorecard:
    """From each study's concept, id and evaluation."""
    sections: dict[str, dict[int, dict[str, ScoredStudy]]] = {}
    seen: Counter[tuple[str, str]] = Counter()
    for concept, study, evaluation in studies:
        if compared := evaluation.kind.compared:
            headline = evaluation.headline()
            seen[concept, headline.subtitle] += 1
            section = sections.setdefault(headline.subtitle, {}).setdefault(seen[concept, headline.subtitle], {})
            section[concept] = ScoredStudy(
                study=study,
                name=headline.name,
                verdict=headline.verdict,
                figures=dict(compared(evaluation.document, evaluation.result)),
                warning_count=len(headline.warnings),
            )
    concepts = list(dict.fromkeys(concept for concept, _ in seen))
    return Scorecard(
        concepts=concepts,
        sections=[
            ScorecardSection(title=title, studies=list(map(found.get, concepts)))
            for title, numbered in sections.items()
            for found in numbered.values()
        ],
    )
