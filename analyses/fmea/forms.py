from collections.abc import Iterable
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm, TextField, explained_choice
from analyses.core.fmea.document import LAYOUTS
from analyses.core.fmea.kind import SUBTITLES
from analyses.tables.models import Table


class _HeadingsField(TextField):
    def clean(self, value: Any) -> list[str]:
        return [line.strip() for line in super().clean(value).splitlines() if line.strip()]

    def prepare_value(self, value: Any) -> Any:
        return "\n".join(value) if isinstance(value, list) else value


class WorksheetForm(ServiceForm):
    name = TextField(label="Name", required=True)
    description = TextField(label="Scope", rows=2, help_text="The system, and where the analysis stops.")
    own_columns = _HeadingsField(
        label="Own columns",
        rows=3,
        help_text="One heading on each line, such as Owner or Due date. A removed column comes back with its values.",
    )


class NewWorksheetForm(WorksheetForm):
    layout = explained_choice("Kind", LAYOUTS, labels=SUBTITLES)
    scale = forms.TypedChoiceField(label="Ratings run", choices=[(10, "from 1 to 10"), (5, "from 1 to 5")], coerce=int)


class DestinationForm(ServiceForm):
    def __init__(self, data: Any, *, tables: Iterable[Table]) -> None:
        super().__init__(data)
        choices = [*((table.pk, table.full_name) for table in tables), ("", "A new basic table for this failure mode")]
        self.fields["table"] = forms.TypedChoiceField(
            label="Table", choices=choices, coerce=int, empty_value=None, required=False, initial=choices[0][0]
        )
