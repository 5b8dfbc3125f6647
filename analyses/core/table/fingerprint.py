from analyses.core.fingerprints import fingerprint_of
from analyses.core.table.document import TableDocument

_WORDS: dict[str, object] = {
    **dict.fromkeys(("name", "target_variable", "description", "improvements", "credit"), True),
    "sources": {"__all__": {"rationale", "source_class", "unit", "side"}},
    "target": {"rationale": True, "adjustments": {"__all__": {"name", "reason"}}},
    "requirement": {"code": {"clause"}},
}


def basis_of(table: TableDocument) -> str:
    """Changes with anything that the figures rest on, and not with the words around it."""
    return fingerprint_of(table, _WORDS)
