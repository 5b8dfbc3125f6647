"""What a round shows: who has voted, and after the reveal, how."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Count, Q, QuerySet

from analyses.accounts.models import User
from analyses.core.scoring import Spread, spread_of
from analyses.core.table.scales import SCORES, score_meaning
from analyses.projects.roles import Role
from analyses.tables.models import Source
from analyses.workshops.models import Round, Settlement, Vote


def readable_votes(round: Round, reader: User) -> QuerySet[Vote]:
    """Until the reveal, only the reader's own, whatever their role."""
    votes = round.votes.filter(source__deleted_at=None).select_related("voter")
    return votes if round.revealed_at else votes.filter(voter=reader)


@dataclass(frozen=True)
class Progress:
    voter: User
    scored: int  # sources that have both scores


def progress_of(round: Round) -> list[Progress]:
    """Everyone who may vote, and anyone who did before they left."""
    whole = Q(source__deleted_at=None, sensitivity__isnull=False, size__isnull=False)
    counts = dict(round.votes.order_by().values_list("voter").annotate(scored=Count("pk", filter=whole)))
    roles = [role for role in Role if role.covers(Role.SCORER)]
    members = round.owning_project.memberships.filter(role__in=roles).values("user")
    voters = User.objects.filter(Q(pk__in=counts) | Q(pk__in=members)).order_by("name", "pk")
    return [Progress(voter, counts.get(voter.pk, 0)) for voter in voters]


@dataclass(frozen=True)
class Scale:
    """The votes on one source's sensitivity or size."""

    name: str
    votes: list[tuple[User, float]]
    spread: Spread | None

    @property
    def sole_meaning(self) -> str:
        """On a ballot, where the reader's own vote is the only one."""
        return score_meaning(self.name, self.votes[0][1]) if self.votes else ""

    def columns(self) -> list[tuple[int, list[User]]]:
        """Each possible score, with those who gave it."""
        return [(score, [voter for voter, given in self.votes if given == score]) for score in SCORES[self.name]]


@dataclass(frozen=True)
class Tally:
    source: Source
    sensitivity: Scale
    size: Scale
    settlement: Settlement | None

    @property
    def scales(self) -> list[Scale]:
        return [self.sensitivity, self.size]

    def proposal(self) -> dict[str, float | None]:
        """The medians; on a scale without votes, what the table has."""
        return {
            scale.name: scale.spread.proposal if scale.spread else getattr(self.source, scale.name)
            for scale in self.scales
        }

    def offer(self) -> dict[str, float | None]:
        """What the form for settling starts with."""
        return {scale: getattr(self.source, scale) for scale in SCORES} if self.settlement else self.proposal()

    def seen(self) -> dict[str, object]:
        return {name: getattr(self.source, name) for name in (*SCORES, "rationale")}

    @property
    def has_votes(self) -> bool:
        return any(scale.votes for scale in self.scales)


def tally_round(round: Round, reader: User, sources: Sequence[Source]) -> list[Tally]:
    by_source = defaultdict(list)
    for vote in readable_votes(round, reader):
        by_source[vote.source_id].append(vote)
    settlements = {settlement.source_id: settlement for settlement in round.settlements.all()}

    def scale(name: str, source: Source) -> Scale:
        votes = [(vote.voter, score) for vote in by_source[source.pk] if (score := getattr(vote, name)) is not None]
        return Scale(name, votes, spread_of([score for _, score in votes]))

    return [
        Tally(source, scale("sensitivity", source), scale("size", source), settlements.get(source.pk))
        for source in sources
    ]
