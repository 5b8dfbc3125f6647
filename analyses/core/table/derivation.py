"""New tables that start from an existing one."""

from typing import Any

from analyses.core.table.document import Source, TableDocument
from analyses.core.table.scales import NEXT_LEVEL
from analyses.core.table.target import FormulaTarget

_UNJUDGED = {"sensitivity": None, "size": None, "t": None}
_QUESTION: dict[str, Any] = {
    **dict.fromkeys(("name", "group", "source_class", "unit", "side"), True),
    "variable": {"symbol"},
}


def promoted(document: TableDocument) -> TableDocument:
    """The table at the next level. Scores are never converted, so they are left blank; physical values carry over."""
    sources = document.sources
    if document.level == "basic":
        sources = [source.model_copy(update=_UNJUDGED) for source in sources]
    return document.model_copy(update={"level": NEXT_LEVEL[document.level], "sources": sources})


def without_judgements(document: TableDocument) -> TableDocument:
    """The same question and sources, for another concept to answer afresh."""
    sources = [Source.model_validate(source.model_dump(include=_QUESTION)) for source in document.sources]
    formula = document.target if isinstance(document.target, FormulaTarget) else None
    blank: dict[str, object] = {"target": formula, "correlations": [], "improvements": "", "credit": ""}
    if code := document.requirement.code:
        blank["requirement"] = document.requirement.model_copy(update={"code": code.without_values()})
    return document.model_copy(update={"sources": sources, **blank})
