"""The actions on a table's way to approval, as the register reads them."""

from collections.abc import Collection, Iterator

from analyses.actions.models import Action
from analyses.actions.places import Place, Wording
from analyses.core.charts import shortened
from analyses.core.fields import TEXT_LENGTH
from analyses.improvement.models import PlanAction


def _wordings(project: int, actions: Collection[int] | None) -> Iterator[Wording]:
    """Each is a proposal until a plan that holds it is kept, and done once it is applied."""
    found = PlanAction.objects.filter(table__concept__project=project, deleted_at=None).prefetch_related("plans")
    for action in found if actions is None else found.filter(pk__in=actions):
        state = Action.State.OPEN if action.plans.all() else Action.State.PROPOSED
        outcome = shortened(" ".join(["Applied to the table.", "; ".join(action.changes_made)]).strip(), TEXT_LENGTH)
        yield Wording(action.table_id, action.pk, action.name, action.name, state.value, action.applied_at, outcome)


PLAN_ACTIONS = Place("plan action", "plan action", ["name"], _wordings)
