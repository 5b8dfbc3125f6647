"""New tables that start from an existing one."""

from analyses.core.table.document import Source, TableDocument
from analyses.core.table.scales import NEXT_LEVEL

_UNJUDGED = {"sensitivity": None, "size": None, "t": None}


def promoted(document: TableDocument) -> TableDocument:
    """The table at the next level. Scores are never converted, so they are left blank; physical values carry over."""
    sources = document.sources
    if document.level == "basic":
        sources = [source.model_copy(update=_UNJUDGED) for source in sources]
    return document.model_copy(update={"level": NEXT_LEVEL[document.level], "sources": sources})


def without_judgements(document: TableDocument) -> TableDocument:
    """The same question and sources, for another concept to answer afresh."""
    sources = [
        Source.model_validate(source.model_dump(include={"name", "group", "source_class", "unit"}))
        for source in document.sources
    ]
    blank: dict[str, object] = {"target": None, "correlations": [], "improvements": "", "credit": ""}
    return document.model_copy(update={"sources": sources, **blank})
