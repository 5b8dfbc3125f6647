"""A project's concepts side by side, on the main figures of every analysis that they have."""

from collections.abc import Mapping, Sequence

from pydantic import Field

from analyses.core.blocks import Block, Bullets, Column, Grid, Row
from analyses.core.formatting import BLANK
from analyses.core.kinds import AnyEvaluation, Outcome, Verdict
from analyses.core.pairing import Pairable, pair_up
from analyses.core.standing import ShownVerdict, State
from analyses.core.wording import restated_figure

_COLUMNS_ON_PAPER = 5


class ScoredStudy(Outcome):
    study: int
    name: str
    verdict: Verdict = Field(description="On the values that it holds. Rely on it only if the standing is current.")
    standing: State
    shown: ShownVerdict
    figures: dict[str, str] = Field(description="As they are shown. The study's result has the numbers.")
    warning_count: int


class ScorecardSection(Outcome):
    """Analyses of one kind that answer the same question. One without a counterpart has a section to itself."""

    title: str
    subject: str = Field(description="Such as the target variable or the top event; blank if none is stated.")
    studies: list[ScoredStudy | None] = Field(description="One for each concept.")

    @property
    def heading(self) -> str:
        return f"{self.title}: {self.subject}" if self.subject else self.title

    def rows(self) -> list[Row]:
        labels = dict.fromkeys(label for each in self.studies if each for label in each.figures)
        rows = [
            Row(
                [
                    label,
                    *(
                        restated_figure(label, each.figures.get(label, BLANK)) if each else BLANK
                        for each in self.studies
                    ),
                ]
            )
            for label in labels
        ]
        if any(each and each.shown.status != "no-verdict" for each in self.studies):
            rows.append(Row(["Verdict", *(each.shown.words if each else BLANK for each in self.studies)], "total"))
        if any(each and each.warning_count for each in self.studies):
            rows.append(
                Row(["Things to check", *(str(each.warning_count) if each else BLANK for each in self.studies)])
            )
        return rows


class Scorecard(Outcome):
    concepts: list[str]
    sections: list[ScorecardSection]

    def doubts(self) -> list[str]:
        """A sentence for each result that is not current."""
        return [
            f"{concept}, {each.name} ({section.title}). {each.shown.sentence}"
            for section in self.sections
            for concept, each in zip(self.concepts, section.studies, strict=True)
            if each and each.standing != "current"
        ]

    def blocks(self) -> list[Block]:
        rows = []
        for section in self.sections:
            rows += [Row([section.heading, *(each.name if each else "" for each in section.studies)], "group")]
            rows += section.rows()
        doubts = [Bullets(found)] if (found := self.doubts()) else []
        return [*in_columns(self.concepts, rows), *doubts] if self.concepts[1:] else []


def in_columns(titles: Sequence[str], rows: Sequence[Row]) -> list[Grid]:
    """As many grids as the paper needs. Each repeats the rows' first cell."""
    grids = []
    for start in range(0, len(titles), _COLUMNS_ON_PAPER):
        end = start + _COLUMNS_ON_PAPER
        columns = [Column("", 2), *(Column(title, numeric=True) for title in titles[start:end])]
        parts = [
            Row([row.cells[0], *row.cells[1:][start:end]], row.style, alerts=row.alerts[:1] + row.alerts[1:][start:end])
            for row in rows
        ]
        grids.append(Grid(columns, parts))
    return grids


def scorecard_of(
    studies: Sequence[tuple[str, int, AnyEvaluation]], questions: Mapping[int, str] | None = None
) -> Scorecard:
    """From each study's concept, id and evaluation. `questions` stand in for what some say they are about."""
    by_title: dict[str, list[tuple[Pairable, ScoredStudy]]] = {}
    concepts: dict[str, None] = {}
    for concept, study, evaluation in studies:
        if compared := (kind := evaluation.kind).compared:
            headline, concepts[concept] = evaluation.headline(), None
            scored = ScoredStudy(
                study=study,
                name=headline.name,
                verdict=headline.verdict,
                standing=headline.standing.state,
                shown=headline.shown,
                figures=dict(compared(evaluation.document, evaluation.result)),
                warning_count=len(headline.warnings),
            )
            subject = (questions or {}).get(study) or (kind.subject(evaluation.document) if kind.subject else "")
            pairable = Pairable(concept, headline.name, subject, study in (questions or {}))
            by_title.setdefault(headline.subtitle, []).append((pairable, scored))
    sections = [
        _section(title, [found[at] for at in group], list(concepts))
        for title, found in by_title.items()
        for group in pair_up([pairable for pairable, _ in found])
    ]
    return Scorecard(concepts=list(concepts), sections=sections)


def _section(title: str, paired: list[tuple[Pairable, ScoredStudy]], concepts: list[str]) -> ScorecardSection:
    by_concept = {pairable.concept: scored for pairable, scored in paired}
    subject = next((pairable.subject for pairable, _ in paired if pairable.subject), "")
    return ScorecardSection(title=title, subject=subject, studies=list(map(by_concept.get, concepts)))
