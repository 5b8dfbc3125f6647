"""The fingerprint of a calculation's inputs, which tells later whether a stored result is still theirs.

Fingerprints are stored, so a field that a document gains must not change them while it has its default.
"""

import hashlib
from collections.abc import Container
from typing import Any

from pydantic import BaseModel


def digest(content: str | bytes) -> str:
    return hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()


def fingerprint_of(document: BaseModel, without: Any = None) -> str:
    return digest(document.model_dump_json(exclude=without, exclude_defaults=True))


def given_values(document: BaseModel, without: Any, also_at_default: Container[str]) -> dict[str, Any]:
    """For a fingerprint that has always counted some keys even at their defaults."""

    def pruned(whole: Any, given: Any) -> Any:
        if isinstance(whole, dict):
            given = given or {}
            kept = (key for key in whole if key in given or key in also_at_default)
            return {key: pruned(whole[key], given.get(key)) for key in kept}
        return list(map(pruned, whole, given)) if isinstance(whole, list) and given else whole

    whole = document.model_dump(mode="json", exclude=without)
    return dict(pruned(whole, document.model_dump(mode="json", exclude=without, exclude_defaults=True)))


def in_two_lines(checksum: str) -> str:
    """A SHA-256, as it fits a column of a report."""
    return f"{checksum[:32]}\n{checksum[32:]}"
