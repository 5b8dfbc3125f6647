from typing import Self

from pydantic import Field

from analyses.core.machine.matrix import ConceptStanding
from analyses.core.outcomes import Outcome
from analyses.core.sharing.document import SharedFact
from analyses.core.standing import State
from analyses.projects.serializers import ValuesSerializer
from analyses.sharing.backing import Backed
from analyses.sharing.chain import RowState, Status
from analyses.sharing.models import SharedSource
from analyses.sharing.reviews import Outlook, Review, TableEffect, row_basis


class SharedSourceSerializer(ValuesSerializer):
    model = SharedSource
    links = ("project", "evidence")


class RowSharing(Outcome):
    shared_source: int | None = Field(description="The one that the row follows.")
    namesakes: list[int] = Field(description="Other rows of the same name that follow none.")


class ReviewedRow(Outcome):
    source: int
    name: str
    status: Status = Field(description="Overwritten: changed in its table. Misfit: the two cannot be combined.")
    doubt: str
    held: str
    offered: str = Field(description="Blank if there is nothing to accept.")
    basis: str = Field(description="Names the row as it is now, for taking its values over.")

    @classmethod
    def of(cls, state: RowState) -> Self:
        return cls(
            source=state.link.source_id,
            name=state.row.name,
            status=state.status,
            doubt=state.doubt,
            held=state.held,
            offered=state.offered,
            basis=row_basis(state),
        )


class ReviewedVerdict(Outcome):
    status: str = Field(description="`stale` or `doubtful` if anything else speaks against the table.")
    sentence: str
    total: float | None = Field(description="τ")
    utilisation: float | None

    @classmethod
    def of(cls, outlook: Outlook) -> Self:
        shown = outlook.entry.headline.shown
        return cls(status=shown.status, sentence=shown.sentence, total=outlook.total, utilisation=outlook.utilisation)


class ReviewedTable(Outcome):
    table: int
    name: str
    concept: int
    standing: State
    rows: list[ReviewedRow]
    before: ReviewedVerdict = Field(description="As it was before this source and its rows parted.")
    after: ReviewedVerdict | None = Field(description="Null if there is nothing to accept.")
    basis: str = Field(description="Send it back to accept exactly this.")

    @classmethod
    def of(cls, effect: TableEffect) -> Self:
        study = effect.entry.study
        return cls(
            table=study.pk,
            name=study.name,
            concept=study.concept_id,
            standing=effect.entry.evaluation.standing.state,
            rows=list(map(ReviewedRow.of, effect.states)),
            before=ReviewedVerdict.of(effect.before),
            after=ReviewedVerdict.of(effect.after) if effect.after else None,
            basis=effect.basis,
        )


class SharedReview(Outcome):
    values: SharedFact = Field(description="With the size that its evidence gives now, if it follows any.")
    offer: str = Field(description="The evidence's row that it follows.")
    fault: str = Field(description="Why no table can rely on it.")
    tables: list[ReviewedTable]
    concepts: list[ConceptStanding] = Field(description="Where they would stand with every table accepted.")

    @classmethod
    def of(cls, now: Backed, review: Review) -> Self:
        tables = list(map(ReviewedTable.of, review.tables))
        return cls(values=now.fact, offer=now.shared.offer, fault=now.fault, tables=tables, concepts=review.concepts)
