"""Shared sources, and what to learn next, in a project's report."""

from collections import defaultdict
from collections.abc import Sequence

from analyses.core.blocks import Block, Column, Grid, Heading, Paragraph, Row
from analyses.core.formatting import BLANK, listed
from analyses.core.sharing.learning import METHOD
from analyses.projects.models import Project
from analyses.projects.studies import Evaluated
from analyses.sharing.backing import Backed
from analyses.sharing.chain import states_in
from analyses.sharing.learning import learning_in
from analyses.structure.machines import Machine
from analyses.structure.standings import telling_matrix


def shared_source_blocks(studies: Sequence[Evaluated]) -> list[Block]:
    sources: dict[int, Backed] = {}
    users = defaultdict(list)
    for entry in studies:
        for state in states_in(entry):
            sources[state.link.shared_id] = state.backed
            note = "" if state.status == "current" else ", does not agree"
            users[state.link.shared_id].append(f"{entry.study.name} ({entry.study.concept.name}{note})")
    rows = []
    for pk, each in sorted(sources.items()):
        used, fact = listed(list(dict.fromkeys(users[pk])), 12), each.fact
        rows.append(Row([fact.name, fact.source_class or BLANK, fact.summary(), each.basis or BLANK, used]))
    columns = [Column("Source", 2), Column("Class", 1.2), Column("Size", 1.6), Column("Basis", 3), Column("Used in", 6)]
    lead = Paragraph("Each of these is one fact in several tables. Each table has its own sensitivity to it.")
    return [Heading("Shared sources", key="shared-sources"), lead, Grid(columns, rows)] if rows else []


def learning_blocks(project: Project, studies: Sequence[Evaluated]) -> list[Block]:
    if not (matrix := telling_matrix(machine := Machine(project), studies)):
        return []
    blocks: list[Block] = []
    for concept in (each for each in matrix.concepts if each.decision != "rejected"):
        if (learning := learning_in(concept.concept, machine, matrix, studies)).lessons:
            blocks += [Heading(concept.name), *learning.blocks()]
    return [Heading("What to learn next", 1), Paragraph(METHOD, quiet=True), *blocks] if blocks else []
