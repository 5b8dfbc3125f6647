"""Where a study's inputs come from outside its project. Reports and revisions cite them; they leave standing alone."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from analyses.projects.models import Project


@dataclass(frozen=True)
class Citation:
    study: int
    subject: str  # such as a row or an event
    entry: str  # with its version
    origin: str


CITATIONS: list[Callable[[Project], Iterable[Citation]]] = []


def citations_in(project: Project) -> dict[int, list[Citation]]:
    """By study id."""
    found = defaultdict(list)
    for citation in (citation for find in CITATIONS for citation in find(project)):
        found[citation.study].append(citation)
    return found
