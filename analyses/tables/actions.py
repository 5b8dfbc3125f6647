"""A table's chosen improvements, as the register of actions reads them: one on each line."""

from collections.abc import Collection, Iterator

from analyses.actions.places import Place, Wording, lines_of
from analyses.actions.subjects import STUDY
from analyses.tables.models import Table


def _wordings(project: int, tables: Collection[int] | None) -> Iterator[Wording]:
    """A line that came with a promotion stays the action of the table that it was promoted from."""
    found = Table.objects.filter(concept__project=project).exclude(improvements="")
    rows = list(found.values_list("pk", "name", "improvements", "parent", "deleted_at"))
    live = {pk: lines_of(text) for pk, _, text, _, deleted_at in rows if not deleted_at}
    for pk, name, text, parent, _ in rows:
        if tables is None or pk in tables:
            yield from (Wording(pk, pk, name, line) for line in lines_of(text) if line not in live.get(parent, ()))


IMPROVEMENTS = Place(STUDY, "table", ["improvements"], _wordings, is_entangled=True)
