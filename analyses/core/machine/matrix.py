"""Where the concepts stand: limit states down the side, concepts across, and the analysis that governs in each cell."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from pydantic import Field

from analyses.core.formatting import listed, significant, told_apart
from analyses.core.kinds import AnyEvaluation, Headline, Outcome
from analyses.core.table.scales import LEVELS

CellStatus = Literal[
    "approved", "not-approved", "incomplete", "stale", "doubtful", "no-verdict", "not-analysed", "absent"
]

_WORST_FIRST = ("not-approved", "doubtful", "stale", "incomplete", "no-verdict", "approved")
_OPEN = {
    "doubtful": "in doubt",
    "stale": "stale",
    "incomplete": "incomplete",
    "no-verdict": "without a verdict",
    "not-analysed": "not analysed",
}


@dataclass(frozen=True)
class Analysis:
    study: int
    evaluation: AnyEvaluation

    @cached_property
    def headline(self) -> Headline:
        return self.evaluation.headline()

    @cached_property
    def status(self) -> str:
        return self.headline.shown.status

    @cached_property
    def utilisation(self) -> float | None:
        kind = self.evaluation.kind
        return kind.utilisation(self.evaluation.document, self.evaluation.result) if kind.utilisation else None

    @property
    def level(self) -> int | None:
        level = getattr(self.evaluation.document, "level", None) if self.evaluation.kind.name == "table" else None
        return None if level is None else list(LEVELS).index(level)


class MatrixCell(Outcome):
    status: CellStatus = Field(description="Approved only if every analysis that counts is current and passes.")
    words: str
    study: int | None = Field(default=None, description="The one that governs.")
    utilisation: float | None = Field(default=None, description="It passes at 1 or less. Null unless it is current.")
    figure: str = Field(default="", description="The utilisation, as it is shown.")
    sentence: str = ""


class MatrixRow(Outcome):
    limit_state: int | None = Field(description="Null for analyses that are placed on none, and have a verdict.")
    item: str
    name: str
    limit_class: str = ""
    cells: list[MatrixCell] = Field(description="One for each concept.")
    short_item: str = Field(default="", exclude=True)  # as much of the item's path as tells it from the others

    @property
    def title(self) -> str:
        return f"{self.short_item or self.item.rpartition(' / ')[2]} ({self.name})" if self.item else self.name


class ConceptStanding(Outcome):
    concept: int
    name: str
    decision: str = Field(description="The team's: candidate, selected or rejected.")
    reason: str
    status: Literal["approved", "not-approved", "incomplete", "no-verdict"]
    sentence: str


class Matrix(Outcome):
    concepts: list[ConceptStanding]
    rows: list[MatrixRow]


ABSENT = MatrixCell(status="absent", words="Does not apply")


def cell_of(analyses: Sequence[Analysis]) -> MatrixCell:
    """Tables below the highest level are history. Of the rest, the worst governs."""
    highest = max((each.level for each in analyses if each.level is not None), default=None)
    counting = [each for each in analyses if each.level in (None, highest)]
    if not (judged := [each for each in counting if each.level is not None or has_requirement(each)] or counting):
        return MatrixCell(status="not-analysed", words="Not analysed")
    worst = min(judged, key=lambda each: (_WORST_FIRST.index(each.status), -_load(each.status, each.utilisation)))
    shown, used = worst.headline.shown, worst.utilisation if "approved" in worst.status else None
    return MatrixCell.model_validate(
        {
            "status": worst.status,
            "words": "No verdict" if worst.status == "no-verdict" else shown.words,
            "study": worst.study,
            "utilisation": used,
            "figure": "" if used is None else utilisation_in_words(used),
            "sentence": shown.sentence,
        }
    )


def has_requirement(analysis: Analysis) -> bool:
    """Evidence, a worksheet or a table of scores informs a decision, and passes or fails nothing."""
    kind, document = analysis.evaluation.kind, analysis.evaluation.document
    return bool(kind.has_requirement and kind.has_requirement(document))


def _load(status: str, utilisation: float | None) -> float:
    """One that fails without a utilisation has no margin at all."""
    return utilisation if utilisation is not None else math.inf if status == "not-approved" else 0


def utilisation_in_words(utilisation: float) -> str:
    shown = f"{utilisation:.2f}" if 0.01 <= utilisation < 100 else significant(utilisation)
    return told_apart(utilisation, 1)[0] if shown == "1.00" and abs(utilisation - 1) > 1e-9 else shown


def judge(rows: Sequence[MatrixRow], column: int) -> tuple[str, str]:
    """A concept's status, and its sentence."""
    pairs = [(row, row.cells[column]) for row in rows if row.cells[column].status != "absent"]
    if not pairs:
        return "no-verdict", "Nothing is required of it yet."
    pairs.sort(key=lambda pair: -_load(pair[1].status, pair[1].utilisation))
    gaps = listed(
        [
            _gap(found, words)
            for status, words in _OPEN.items()
            if (found := [r for r, c in pairs if c.status == status])
        ]
    )
    if failing := [pair for pair in pairs if pair[1].status == "not-approved"]:
        others = f" {listed([row.title for row, _ in failing[1:]], 3)} fail{'s' * (len(failing) == 2)} too."
        sentence = f"Does not meet its criteria. {_governs(*failing[0])}{others * (len(failing) > 1)}"
        return "not-approved", sentence + (f" Besides, {gaps}." if gaps else "")
    if gaps:
        return "incomplete", f"Still open: {gaps}."
    few = {1: "Meets its one criterion.", 2: "Meets both of its criteria."}
    met = few.get(len(pairs), f"Meets all {len(pairs):,} of its criteria.")
    return "approved", f"{met} {_governs(*pairs[0])}" if pairs[0][1].figure else met


def _gap(rows: Sequence[MatrixRow], words: str) -> str:
    return f"{len(rows):,} criteria are {words}" if rows[1:] else f"{rows[0].title} is {words}"


def _governs(row: MatrixRow, cell: MatrixCell) -> str:
    return f"{row.title} governs, at a utilisation of {cell.figure}." if cell.figure else f"{row.title} fails."
