from collections.abc import Collection

from analyses.actions.models import Action
from analyses.actions.subjects import with_subjects
from analyses.core.blocks import Block, Column, Grid, Heading, Paragraph, Row
from analyses.core.formatting import BLANK, counted
from analyses.projects.models import Project, Study


def actions_in(project: Project, studies: Collection[int] | None = None) -> list[Action]:
    """What the team has decided to do: in the whole project, or about these studies."""
    found = Action.objects.listed().filter(project=project).exclude(state=Action.State.PROPOSED)
    return with_subjects(found if studies is None else found.filter(study__in=studies))


def action_blocks(subject: Study | Project) -> list[Block]:
    """The register. An FMEA's action that nobody has taken up is left to the FMEA's own table."""
    actions = actions_in(subject.owning_project, [subject.pk] if isinstance(subject, Study) else None)
    rows = [
        Row([each.text, each.about, each.owner or BLANK, str(each.due or BLANK), each.closure or each.standing])
        for each in actions
        if each.place != Action.Place.FMEA or each.assignment or each.done
    ]
    columns = [Column("Action", 5), Column("About", 3.5), Column("Assignee", 2), Column("Due", 1.8), Column("State", 3)]
    further = counted(len(actions) - len(rows), "further open action")
    note = Paragraph(f"The rows of the FMEA hold {further}, with no assignee or date.")
    blocks: list[Block] = [Heading("Actions", 1, "actions"), Grid(columns, rows)]
    return [] if not rows else [*blocks, note] if len(rows) < len(actions) else blocks
