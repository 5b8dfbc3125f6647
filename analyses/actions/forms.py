from collections.abc import Collection
from typing import Any

from django import forms

from analyses.actions.models import Action
from analyses.common.forms import ServiceForm, TextField


class ActionForm(ServiceForm):
    name = TextField(label="What is to be done", required=True)
    owner = TextField(
        label="Assignee",
        widget=forms.TextInput({"list": "members", "autocomplete": "off"}),
        help_text="A member, who then finds it on their home page, or any other name.",
    )
    due = TextField(label="Due", widget=forms.DateInput({"type": "date"}))
    state = forms.ChoiceField(label="State", required=False, choices=Action.State.choices)
    outcome = TextField(label="What closed it", rows=2, help_text="Such as a test report, or why it was dropped.")

    def __init__(self, data: Any = None, *, without: Collection[str] = (), **options: Any) -> None:
        super().__init__(data, **options)
        for name in without if self.edits else ("state", "outcome"):
            self.fields.pop(name, None)

    def values(self) -> dict[str, Any]:
        values = {key: value for key, value in super().values().items() if key != "state" or value}
        return {**values, "due": values["due"] or None} if "due" in values else values
