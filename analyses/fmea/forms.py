from collections.abc import Iterable, Mapping
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm, TextField, explained_choice
from analyses.core.errors import Problem
from analyses.core.fmea.document import LAYOUTS, WorksheetHeader
from analyses.core.fmea.kind import SUBTITLES, rating_title, ratings_of
from analyses.projects.models import Concept
from analyses.tables.models import Table

NEW_TABLE_HELP = (
    "A new table answers a question of its own, called a limit state and named after the row. The project's page "
    "then lists that question for every concept, and this row shows the table's verdict."
)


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
            label="Table",
            choices=choices,
            coerce=int,
            empty_value=None,
            required=False,
            initial=choices[0][0],
            help_text=NEW_TABLE_HELP,
        )


class _StepsField(TextField):
    def clean(self, value: Any) -> list[dict[str, str]]:
        lines = [line.partition(":") for line in super().clean(value).splitlines() if line.strip()]
        return [{"label": label.strip(), "description": description.strip()} for label, _, description in lines]

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, list):
            return value
        return "\n".join(f"{step['label']}: {step['description']}".strip() for step in value)


class ScalesForm(ServiceForm):
    def __init__(self, data: Any, *, header: WorksheetHeader, stored: Mapping[str, Any]) -> None:
        super().__init__(data, stored=stored)
        examples = {
            "severity": "IV: Minor\nIII: Marginal\nII: Critical\nI: Catastrophic",
            "occurrence": "E: Improbable\nD: Remote\nC: Occasional\nB: Probable\nA: Frequent",
            "detection": "1: Found at once\n2: Found at an inspection\n3: Not found",
        }
        for rating in ratings_of(header.layout):
            field = self.fields[f"{rating}_scale"] = _StepsField(label=rating_title(header.layout, rating), rows=5)
            field.widget.attrs["placeholder"] = examples[rating]


class ZonesForm(ServiceForm):
    """Two fields for each severity, the worst first."""

    def __init__(self, data: Any, *, header: WorksheetHeader, stored: Mapping[str, Any]) -> None:
        super().__init__(data, stored=stored)
        self.header, highest = header, header.highest()
        self.severities = range(highest["severity"], 0, -1)
        steps = [(at, header.label("occurrence", at)) for at in range(1, highest["occurrence"] + 1)]
        for severity in self.severities:
            for zone in ("tolerable", "unacceptable"):
                self.fields[f"{zone}_from_{severity}"] = forms.TypedChoiceField(
                    label=f"Severity {header.label('severity', severity)}: {zone} from",
                    choices=[("", "as the milder severity" if severity > 1 else "never"), *steps],
                    coerce=int,
                    empty_value=None,
                    required=False,
                )

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return {f"{key}_{each['severity']}": value for each in stored["zones"] for key, value in each.items()}

    def values(self) -> dict[str, Any]:
        limits = {
            severity: {key: self.cleaned_data[f"{key}_{severity}"] for key in ("tolerable_from", "unacceptable_from")}
            for severity in reversed(self.severities)
        }
        return {"zones": [{"severity": severity, **each} for severity, each in limits.items() if any(each.values())]}

    def field_for(self, problem: Problem) -> str | None:
        return None  # its message names the severity


class CopyForm(ServiceForm):
    name = TextField(label="Name of the copy", required=True)

    def __init__(self, data: Any, *, concepts: Iterable[Concept], initial: Mapping[str, Any]) -> None:
        super().__init__(data, initial=initial)
        choices = [(each.pk, each.name) for each in concepts]
        self.fields["concept"] = forms.TypedChoiceField(label="Concept", choices=choices, coerce=int)
