from collections.abc import Iterable
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm
from analyses.evidence.models import Evidence
from analyses.tables.models import Table


def _choice(label: str, nothing: str, choices: Iterable[tuple[int, str]], hint: str) -> forms.Field:
    return forms.TypedChoiceField(
        label=label, choices=[("", nothing), *choices], help_text=hint, coerce=int, empty_value=None, required=False
    )


class LeadsForm(ServiceForm):
    def __init__(self, data: Any, *, evidence: Evidence, curves: Iterable[Evidence], tables: Iterable[Table]) -> None:
        stored = {
            "curve": evidence.curve_id,
            **({"monitored": evidence.monitored_id} if evidence.is_monitoring else {}),
        }
        super().__init__(data, stored=stored)
        hint = "Their median line takes the place of the typed exponent and strength."
        self.fields["curve"] = _choice("S-N tests", "None: typed", ((each.pk, each.name) for each in curves), hint)
        if evidence.is_monitoring:
            hint = "Its margin gives the allowed damage, and its nominal values the prediction."
            choices = ((each.pk, each.full_name) for each in tables)
            self.fields["monitored"] = _choice("Fatigue table", "None", choices, hint)
