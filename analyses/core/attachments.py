"""Attached files: their limits, their names, and what a revision keeps of them."""

import re
from collections.abc import Sequence
from pathlib import PureWindowsPath

from pydantic import BaseModel, Field

from analyses.core.errors import quote

MAX_FILE_BYTES = 20_000_000
MAX_PROJECT_BYTES = 200_000_000
MAX_ATTACHMENTS = 2000
PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".gif", ".webp")

_LONGEST_STEM, _LONGEST_SUFFIX = 100, 20
_UNSAFE_IN_A_NAME = re.compile(r"[^\w .,()+&=#'-]")


def safe_file_name(given: str) -> str:
    """A name that any system can store, without folders or invisible characters.

    >>> safe_file_name("C:/Tests/S-N: weld?.xlsx")
    'S-N_ weld_.xlsx'
    """
    path = PureWindowsPath(_UNSAFE_IN_A_NAME.sub("_", re.split(r"[/\\]", given)[-1]).strip(" .") or "file")
    return path.stem[:_LONGEST_STEM] + path.suffix[:_LONGEST_SUFFIX]


class FrozenAttachment(BaseModel):
    name: str
    caption: str
    about: str
    size: int = Field(description="In bytes.")
    checksum: str = Field(description="SHA-256")
    in_report: bool


def _by_title(attachments: Sequence[FrozenAttachment]) -> dict[str, list[FrozenAttachment]]:
    found: dict[str, list[FrozenAttachment]] = {}
    for each in attachments:
        found.setdefault(f"The attachment {quote(each.name)} ({each.about})", []).append(each)
    return found


def _difference(old: Sequence[FrozenAttachment], new: Sequence[FrozenAttachment]) -> str:
    if not old or not new:
        return "was added" if new else "was removed"
    if [each.checksum for each in old] != [each.checksum for each in new]:
        return "has other content"
    if [each.caption for each in old] != [each.caption for each in new]:
        return "has another caption"
    return "is now in the report" if new[-1].in_report else "is no longer in the report"


def attachment_differences(old: Sequence[FrozenAttachment], new: Sequence[FrozenAttachment]) -> list[str]:
    before, after = _by_title(old), _by_title(new)
    return [
        f"{title} {_difference(before.get(title, []), after.get(title, []))}."
        for title in {**before, **after}
        if before.get(title) != after.get(title)
    ]
