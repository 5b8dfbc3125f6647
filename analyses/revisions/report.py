"""What signing adds to a report: its cover's revision table and signatures, and the sheet of a release."""

from collections.abc import Sequence
from dataclasses import replace

from django.db.models import Prefetch

from analyses.core.blocks import Block, Column, Cover, Grid, Heading, Paragraph, Report, Row
from analyses.core.blocks import Signature as CoverSignature
from analyses.core.fingerprints import in_two_lines
from analyses.core.revisions import Frozen
from analyses.core.revisions.review import FrozenReview, finding_blocks
from analyses.core.wording import restated
from analyses.projects.models import Project, Study
from analyses.reports.composition import Composition
from analyses.revisions.models import Preparation, Revision, Signature

_MOST_ON_THE_COVER = 6
_COLUMNS = [Column("Revision", 1.4), Column("Date", 1.5), Column("Title", 4), Column("Signed by", 3)]


def _name(revision: Frozen | Revision) -> str:
    return f"{revision.label} (no. {revision.number})" if revision.label else f"{revision.number}"


def _review_facts(review: FrozenReview | None, when: str = "") -> list[tuple[str, str]]:
    if review is None:
        return []
    return [
        (f"Findings{when}", review.summary if review.findings or review.requirements else ""),
        (f"Required{when}", f"That {', and that '.join(review.requirements)}." if review.requirements else ""),
        (f"Switched off{when}", " ".join(review.waivers)),
    ]


def _signed_cover(
    cover: Cover, frozen: Frozen, facts: Sequence[tuple[str, str]], signatures: Sequence[CoverSignature]
) -> Cover:
    signers = ", ".join(each.name for each in signatures) + " (as preparer)" * (
        frozen.is_prepared and not signatures[1:]
    )
    own = Row([_name(frozen), signatures[-1].date[:10], frozen.title, signers], "total")
    facts = [("Title", frozen.title), ("Covers", frozen.scope), ("Not current when signed", frozen.reservation), *facts]
    return replace(
        cover,
        revision=f"Revision {_name(frozen)}",
        facts=[(label, text) for label, text in facts if text],
        revisions=Grid(_COLUMNS, [*(cover.revisions.rows if cover.revisions else ()), own]),
        signatures=list(signatures),
    )


def as_signed(report: Report, frozen: Frozen, content_hash: str) -> Report:
    validity = (
        "This is the preparer's cover, which stays as it was signed. The signatures of check and release belong on a "
        "release sheet with the same hash, in front of this page. Where the two differ, that sheet holds."
    )
    facts = [
        *_review_facts(frozen.review, " when prepared" if frozen.is_prepared else ""),
        ("Statement", frozen.statement),
        ("Content hash (SHA-256)", in_two_lines(content_hash)),
        ("Validity", validity if frozen.is_prepared else ""),
    ]
    role = "Prepared by" if frozen.is_prepared else "Signed by"
    signed = CoverSignature(role, frozen.approver, f"{frozen.signed_at:%Y-%m-%d %H:%M} UTC")
    cover = _signed_cover(report.cover or Cover(), frozen, facts, [signed])
    stage = ", as prepared" if frozen.is_prepared else ""
    return replace(report, subtitle=f"Revision {_name(frozen)}{stage} · {report.subtitle}", cover=cover)


def release_sheet(preparation: Preparation, signatures: Sequence[Signature], review: FrozenReview) -> Report:
    """The cover of a released revision, with all three signatures, and the findings at its release."""
    frozen, subject = preparation.frozen, preparation.study or preparation.project
    facts = [
        *_review_facts(review),
        *((f"{each.signer_name} states", each.statement) for each in signatures),
        ("Content hash (SHA-256)", in_two_lines(preparation.content_hash)),
        (
            "Validity",
            "Each signed the content with this hash. The report that was checked follows, with its own cover.",
        ),
    ]
    signed = [
        CoverSignature(each.get_step_display(), each.signer_name, f"{each.signed_at:%Y-%m-%d %H:%M} UTC")
        for each in signatures
    ]
    cover = with_revisions(Composition(preparation.project).cover_as_frozen(frozen.composition), subject)
    of_project = f" · {preparation.project}" if preparation.study else ""
    return Report(
        subject.name,
        f"Release of revision {_name(frozen)} · Design report{of_project}",
        finding_blocks(review.findings, "Findings at release"),
        _signed_cover(cover, frozen, facts, signed),
    )


def _revisions_of(subject: Study | Project) -> list[Revision]:
    revisions = subject.owning_project.revisions.select_related("approver", "study").order_by("number")
    revisions = revisions.prefetch_related(
        Prefetch("preparation", Preparation.objects.all()), "preparation__signatures"
    )
    return [each for each in revisions if isinstance(subject, Project) or each.study_id in (None, subject.pk)]


def _signer(revision: Revision) -> str:
    name = ", ".join(each.signer_name for each in revision.signatures) or revision.approver_name
    return f"Imported, unverified. The archive names {name}." if revision.is_imported else name


def _title(revision: Revision, subject: Study | Project) -> str:
    """On a project's cover, the revision of one analysis must not pass for one of the whole."""
    is_partial = revision.study and isinstance(subject, Project)
    return f"{revision.title} (only “{revision.study}”)" if is_partial else revision.title


def with_revisions(cover: Cover, subject: Study | Project) -> Cover:
    """The latest ones. An appendix has them all."""
    rows = [
        Row([_name(each), f"{each.signed_at:%Y-%m-%d}", _title(each, subject), _signer(each)])
        for each in _revisions_of(subject)[-_MOST_ON_THE_COVER:]
    ]
    return replace(cover, revisions=Grid(_COLUMNS, rows)) if rows else cover


def signed_so_far(subject: Study | Project) -> list[Block]:
    rows = [
        Row(
            [
                _name(each),
                each.title,
                _signer(each),
                f"{each.signed_at:%Y-%m-%d}",
                restated(each.summary),
                each.content_hash[:12],
            ]
        )
        for each in _revisions_of(subject)
    ]
    columns = [
        Column("Revision", 1.4),
        Column("Title", 2.5),
        Column("Signed by", 2),
        Column("On", 1.6),
        Column("Then", 4),
        Column("Hash begins", 2),
    ]
    note = Paragraph("Each has its own PDF. They do not vouch for what has changed since.", quiet=True)
    return [Heading("Revisions signed earlier", 1), note, Grid(columns, rows)] if rows else []
