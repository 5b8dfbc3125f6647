"""Attachments in a report: pictures are printed, and other files listed."""

from collections.abc import Sequence

from analyses.attachments.models import Attachment
from analyses.core.blocks import Block, Column, Grid, Picture, Row, SideBySide
from analyses.core.fingerprints import in_two_lines

_WIDTH_OF_A_LONE_PICTURE = 0.7


def key_of_picture(attachment: Attachment) -> str:
    return f"attachment-{attachment.pk}"


def attached_blocks(attachments: Sequence[Attachment]) -> list[Block]:
    pictures = [each for each in attachments if each.is_picture]
    width = 1 if pictures[1:] else _WIDTH_OF_A_LONE_PICTURE
    figures = [Picture(each.read(), _caption(each), key_of_picture(each), width) for each in pictures]
    blocks: list[Block] = [SideBySide([*figures])] if figures[1:] else [*figures]
    rows = [
        Row(
            [
                f"{each.name}\n{each.caption}".strip(),
                each.about,
                f"{each.file.size:,}",
                in_two_lines(each.file.checksum),
            ]
        )
        for each in attachments
        if not each.is_picture
    ]
    columns = [Column("File", 3), Column("Attached to", 3), Column("Bytes", 1.3, numeric=True), Column("SHA-256", 4.2)]
    return [*blocks, Grid(columns, rows, "Attached files")] if rows else blocks


def _caption(picture: Attachment) -> str:
    """It names its subject, unless it stands under that subject's heading."""
    caption = picture.caption or picture.name
    is_under_it = picture.subject_type in ("", "study", "limit state", "report chapter")
    return caption if is_under_it else f"{caption} ({picture.subject_type} “{picture.subject_name}”)"
