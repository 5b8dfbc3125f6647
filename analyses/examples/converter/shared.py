"""What is one fact in several of the converter's tables."""

from analyses.examples.converter.draft import ILLUSTRATIVE, Draft
from analyses.sharing.services.rows import use_shared_source
from analyses.sharing.services.sources import create_shared_source
from analyses.tables.models import Source

_PUBLISHED = "As published for the piston rod, in table 6.3. Its use in other tables is illustrative."
_BASES = {
    "Hydrodynamic model": _PUBLISHED,
    "Between sites": _PUBLISHED,
    "Marine growth": _PUBLISHED,
    "100-year wave": ILLUSTRATIVE,
}


def share_sources(draft: Draft) -> None:
    for name, basis in _BASES.items():
        rows = list(Source.objects.filter(table__concept__project=draft.project, name=name).order_by("pk"))
        first = rows[0].stored()
        values = {"name": name, "basis": basis, "size": first["size"], "class": first["class"]}
        shared = create_shared_source(project=draft.project, actor=draft.actor, values=values)
        use_shared_source(shared=shared, actor=draft.actor, values={"sources": [row.pk for row in rows]})
