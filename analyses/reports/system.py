"""The chapter that says what is designed, and the list of who took part."""

from collections.abc import Sequence

from django.db.models import Count, Max, QuerySet

from analyses.accounts.models import User
from analyses.core.blocks import Block, Column, Grid, Heading, Paragraph, Row
from analyses.core.formatting import BLANK
from analyses.projects.models import Change, Concept, Project
from analyses.reports.layout.chapters import Chapter
from analyses.reports.open_matters import LEFT_OUT
from analyses.structure.machines import Machine, Node


def description_blocks(project: Project, concepts: Sequence[Concept]) -> list[Block]:
    blocks: list[Block] = [Paragraph(project.description)] if project.description else []
    if not any(each.description or each.reason for each in concepts):
        return blocks
    rows = [
        Row([each.name, each.description or BLANK, ": ".join(filter(None, [each.decision.capitalize(), each.reason]))])
        for each in sorted(concepts, key=lambda each: ("selected", "candidate", "rejected").index(each.decision))
    ]
    return [*blocks, Grid([Column("Concept", 2), Column("Description", 5), Column("Decision", 4)], rows, "Concepts")]


def structure_blocks(machine: Machine, concepts: Sequence[Concept]) -> list[Block]:
    def row(node: Node) -> Row:
        absent = ", ".join(each.name for each in concepts if each.pk in node.absent_from)
        about = "\n".join(filter(None, [node.item.description, absent and f"Not part of: {absent}."]))
        states = "\n".join(", ".join(filter(None, [each.name, each.limit_class])) for each in node.limit_states)
        is_group = not node.path[1:] and not states and not about
        return Row([" / ".join(node.path[1:]) or node.title, states, about], "group" if is_group else "plain")

    rows = list(map(row, machine.nodes.values()))
    columns = [Column("Item", 3), Column("Limit states", 3), Column("Description", 5)]
    if not any(each.cells[-1] for each in rows):
        columns, rows = columns[:-1], [Row(each.cells[:-1], each.style) for each in rows]
    return [Grid(columns, rows, "Items and their limit states")] if rows else []


def left_out_blocks(chapters: Sequence[Chapter], parts: Sequence[str]) -> list[Block]:
    blocks: list[Block] = []
    if chapters:
        rows = [Row([each.title, each.headline.shown.sentence]) for each in chapters]
        blocks.append(Grid([Column("Analysis", 2), Column("Result", 3)], rows, "Analyses that the team has left out"))
    if parts:
        blocks.append(Paragraph(f"The team has left out these parts: {'; '.join(parts)}."))
    return [Heading("What this report leaves out", key=LEFT_OUT), *blocks] if blocks else []


def people_blocks(project: Project, changes: QuerySet[Change]) -> list[Block]:
    """Every member, and anyone who edited before they left. Guests and voters are in each workshop's attendance."""
    edits = changes.filter(study__isnull=False, actor__is_guest=False).exclude(
        subject_type__in=("comment", "finding", "action")
    )
    work = edits.order_by().values("actor").annotate(edits=Count("pk"), last=Max("at"))
    by_user = {row["actor"]: row for row in work}
    roles = dict(project.memberships.values_list("user", "role"))
    rows = []
    for user in User.objects.filter(pk__in=by_user.keys() | roles.keys()).order_by("name", "pk"):
        done = by_user.get(user.pk)
        figures = [f"{done['edits']:,}", f"{done['last']:%Y-%m-%d}"] if done else [BLANK] * 2
        rows.append(Row([str(user), roles.get(user.pk, "former member"), *figures]))
    numbers = [Column(title, 1.5, numeric=True) for title in ("Changes made", "Last change")]
    return [Heading("Who took part", 1), Grid([Column("Name", 3), Column("Role", 2), *numbers], rows)]
