from collections.abc import Sequence
from dataclasses import replace

from analyses.core.blocks import Block, Column, Facts, Grid, Heading, Paragraph, Report, Row
from analyses.core.blocks import Signature as CoverSignature
from analyses.core.revisions import Frozen
from analyses.core.revisions.review import FrozenReview, finding_blocks
from analyses.core.wording import restated
from analyses.projects.models import Project, Study
from analyses.revisions.models import Preparation, Signature


def _in_two_lines(digest: str) -> str:
    return f"{digest[:32]}\n{digest[32:]}"


def _review_facts(review: FrozenReview | None, label: str = "Findings") -> list[tuple[str, str]]:
    if review is None:
        return []
    return [
        (label, review.summary if review.findings or review.requirements else ""),
        ("Required", f"That {', and that '.join(review.requirements)}." if review.requirements else ""),
        ("Switched off", " ".join(review.waivers)),
    ]


def _stated(facts: list[tuple[str, str]]) -> Facts:
    return Facts([(label, text) for label, text in facts if text])


def signature(frozen: Frozen, content_hash: str) -> list[Block]:
    validity = "It is released only behind a release sheet that bears this hash. What follows is as it was prepared."
    facts = [
        ("Title", frozen.title),
        ("Covers", frozen.scope),
        (
            "Prepared by" if frozen.is_prepared else "Signed by",
            f"{frozen.approver}, on {frozen.signed_at:%Y-%m-%d %H:%M} UTC",
        ),
        ("Not current when signed", frozen.reservation),
        *_review_facts(frozen.review, "Findings when prepared" if frozen.is_prepared else "Findings"),
        ("Statement", frozen.statement),
        ("Content hash (SHA-256)", _in_two_lines(content_hash)),
        ("Validity", validity if frozen.is_prepared else ""),
    ]
    return [Heading(f"Revision {frozen.number}", 1), _stated(facts)]


def as_signed(report: Report, frozen: Frozen, content_hash: str) -> Report:
    name = f"Revision {frozen.number}"
    signed = CoverSignature(
        "Prepared by" if frozen.is_prepared else "Signed by", frozen.approver, f"{frozen.signed_at:%Y-%m-%d}"
    )
    return replace(
        report,
        subtitle=f"{name} · {report.subtitle}",
        blocks=[*signature(frozen, content_hash), *report.blocks],
        cover=report.cover and replace(report.cover, revision=name, signatures=[signed]),
    )


def release_sheet(preparation: Preparation, signatures: Sequence[Signature], review: FrozenReview) -> Report:
    """What stands in front of the prepared report: who signed it, and the findings at its release."""
    frozen = preparation.frozen
    rows = [
        Row([each.get_step_display(), each.signer_name, f"{each.signed_at:%Y-%m-%d %H:%M} UTC", each.statement])
        for each in signatures
    ]
    facts = [
        ("Title", frozen.title),
        ("Covers", frozen.scope),
        ("Not current when signed", frozen.reservation),
        *_review_facts(review),
        ("Content hash (SHA-256)", _in_two_lines(preparation.content_hash)),
    ]
    blocks: list[Block] = [
        Heading(f"Release of revision {frozen.number}", 1),
        Grid([Column("Step", 2), Column("Name", 3), Column("Signed", 3), Column("Statement", 5)], rows),
        Paragraph("Each signed the content with this hash. The report that follows is the one that was checked."),
        _stated(facts),
        *finding_blocks(review.findings, "Findings at release"),
    ]
    return Report(preparation.project.name, f"Revision {frozen.number} · Release sheet", blocks)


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
                restated(each.summary),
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
