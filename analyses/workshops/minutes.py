"""A table's revealed rounds, for the design report."""

from analyses.accounts.models import User
from analyses.core.blocks import Block, Column, Grid, Heading, Paragraph, Row
from analyses.core.formatting import BLANK, exact, listed
from analyses.projects.access import visible
from analyses.projects.models import Study
from analyses.workshops.models import Round
from analyses.workshops.tally import Scale, Tally, tally_round

_COLUMNS = [
    Column("Source", 3),
    Column("Sensitivity votes", 2.2),
    Column("Settled", numeric=True),
    Column("Size votes", 2.2),
    Column("Settled", numeric=True),
]


def round_minutes(study: Study, reader: User) -> list[Block]:
    blocks: list[Block] = []
    for round in visible(Round, reader).filter(table_id=study.pk, revealed_at__isnull=False):
        tallies = tally_round(round, reader, list(round.table.live_sources()))
        voters = sorted({str(voter) for tally in tallies for scale in tally.scales for voter, _ in scale.votes})
        rows = [_row(tally) for tally in tallies if tally.has_votes or tally.settlement]
        who = (
            f"Scored by {listed(voters, most=100)}, without seeing each other's numbers." if voters else "Nobody voted."
        )
        blocks += [
            Heading(f"Blind scoring, round {round.number}"),
            Paragraph(f"{who} Revealed on {round.revealed_at:%Y-%m-%d}."),
        ]
        blocks += [Grid(_COLUMNS, rows)] if rows else []
    return blocks


def _votes(scale: Scale) -> str:
    if not scale.spread:
        return BLANK
    return f"{', '.join(map(exact, sorted(score for _, score in scale.votes)))} (median {exact(scale.spread.median)})"


def _row(tally: Tally) -> Row:
    cells = [tally.source.name]
    for scale in tally.scales:
        cells += [_votes(scale), exact(getattr(tally.settlement, scale.name)) if tally.settlement else BLANK]
    return Row(cells)
