"""Which tables are history, because another answers their question at a higher level."""

from collections import defaultdict

from analyses.core.table.scales import LEVELS
from analyses.structure.machines import Machine
from analyses.tables.models import Table

_RANKS: dict[str, int] = {level: rank for rank, level in enumerate(LEVELS)}


class Levels:
    """Of one project's tables, in a fixed number of queries."""

    def __init__(self, machine: Machine) -> None:
        live = Table.objects.filter(concept__project=machine.project, deleted_at=None, concept__deleted_at=None)
        self._machine, self._tables = machine, live.order_by("id").in_bulk()
        self._on_state: dict[int, list[Table]] = defaultdict(list)
        self._promotions: dict[int, list[Table]] = defaultdict(list)
        for table in self._tables.values():
            if state := machine.place_of(table.pk).limit_state:
                self._on_state[state].append(table)
            if table.parent_id:
                self._promotions[table.parent_id].append(table)

    def _served(self, table: Table) -> set[int]:
        return {table.concept_id, *self._machine.place_of(table.pk).also_serves}

    def above(self, study: int, concept: int) -> list[Table]:
        """As in the matrix: the higher tables on its limit state, or without one, its promotions. Highest first."""
        if not (table := self._tables.get(study)):
            return []
        state = self._machine.place_of(study).limit_state
        served = concept if concept in self._served(table) else table.concept_id
        rivals = (
            [each for each in self._on_state[state] if served in self._served(each)]
            if state
            else self._promotions[study]
        )
        higher = [each for each in rivals if _RANKS[each.level] > _RANKS[table.level]]
        return sorted(higher, key=lambda each: -_RANKS[each.level])
