"""The kinds of document that this package evaluates."""

from typing import Any

from analyses.core.kinds import DocumentKind

FAULT_TREE_KINDS: list[DocumentKind[Any, Any]] = []
