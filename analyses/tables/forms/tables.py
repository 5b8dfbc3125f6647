from collections.abc import Iterable, Mapping
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm, TextField, explained_choice
from analyses.core.table.scales import LEVELS
from analyses.projects.models import Concept


def _target_variable() -> TextField:
    hint = "The one property that the analysis is about, such as “Fatigue life of the mooring line”."
    return TextField(label="Target variable", help_text=hint)


class NewTableForm(ServiceForm):
    name = TextField(label="Name", required=True)
    level = explained_choice("Level", LEVELS)
    target_variable = _target_variable()


class HeaderForm(ServiceForm):
    name = TextField(label="Name", required=True)
    target_variable = _target_variable()
    description = TextField(label="Description", rows=3, help_text="Scope and assumptions, for the report.")
    credit = TextField(label="Figures from", rows=2, help_text="A publication or test report that the table rests on.")


class ImprovementsForm(ServiceForm):
    improvements = TextField(
        label="Improvements chosen",
        rows=6,
        help_text="There are three ways: more strength or less load, better knowledge, and narrower usage. "
        "Each line becomes an action in the project's register.",
    )


class PromotionForm(ServiceForm):
    name = TextField(label="Name of the new table", required=True)


class CopyForm(ServiceForm):
    concept = forms.TypedChoiceField(label="Copy to", coerce=int)
    name = TextField(label="Name of the new table", help_text="Leave it blank to name the table after its concept.")
    take = explained_choice(
        "Take along",
        {
            "sources_only": "Names, groups and classes. The other concept is judged afresh.",
            "everything": "Also sensitivities, sizes, rationales, correlations and nominal values.",
        },
    )

    def __init__(self, data: Any, *, concepts: Iterable[Concept], initial: Mapping[str, Any]) -> None:
        super().__init__(data, initial=initial)
        choices = [(concept.pk, f"{concept.project}: {concept}") for concept in concepts]
        self.fields["concept"].choices = choices  # type: ignore[attr-defined]

    def values(self) -> dict[str, Any]:
        values = super().values()
        return {"judgements": values.pop("take") == "everything", **values}
