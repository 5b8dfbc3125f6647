from django import forms

from analyses.common.forms import ServiceForm, TextField
from analyses.notices.messages import TOPICS


class WebhookForm(ServiceForm):
    url = TextField(label="Address", required=True, help_text="Each event is posted there as signed JSON.")
    topics = forms.MultipleChoiceField(
        label="Events",
        choices=lambda: list(TOPICS.items()),
        widget=forms.CheckboxSelectMultiple,
        required=False,
        help_text="Tick none to get all of them.",
    )
