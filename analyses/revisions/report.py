from analyses.core.blocks import Block, Column, Facts, Grid, Heading, Paragraph, Row
from analyses.core.revisions import Frozen
from analyses.projects.models import Project, Study


def signature(frozen: Frozen, content_hash: str) -> list[Block]:
    facts = [
        ("Title", frozen.title),
        ("Covers", frozen.scope),
        ("Signed by", f"{frozen.approver}, on {frozen.signed_at:%Y-%m-%d %H:%M} UTC"),
        ("Not current when signed", frozen.reservation),
        ("Statement", frozen.statement),
        ("Content hash (SHA-256)", f"{content_hash[:32]}\n{content_hash[32:]}"),
    ]
    return [Heading(f"Revision {frozen.number}", 1), Facts([(label, text) for label, text in facts if text])]


def signed_so_far(subject: Study | Project) -> list[Block]:
    revisions = subject.owning_project.revisions.select_related("approver").order_by("number")
    rows = [
        Row(
            [
                f"{each.number}",
                each.title,
                f"Imported, unverified. The archive names {each.approver_name}."
                if each.is_imported
                else each.approver_name,
                f"{each.signed_at:%Y-%m-%d}",
                each.summary,
                each.content_hash[:12],
            ]
        )
        for each in revisions
        if isinstance(subject, Project) or each.study_id in (None, subject.pk)
    ]
    columns = [
        Column("No.", 0.6),
        Column("Title", 2.5),
        Column("Signed by", 2),
        Column("On", 1.6),
        Column("Then", 4),
        Column("Hash begins", 2),
    ]
    note = Paragraph("Each has its own PDF. They do not vouch for what has changed since.", quiet=True)
    return [Heading("Revisions signed earlier", 1), note, Grid(columns, rows)] if rows else []
