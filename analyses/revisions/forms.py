from django import forms

from analyses.common.forms import ServiceForm, TextField


class SignOffForm(ServiceForm):
    basis = forms.CharField(widget=forms.HiddenInput)
    title = TextField(label="Title", required=True, help_text="Such as “Design review 2”.")
    statement = TextField(label="Statement", rows=3, help_text="What you vouch for, and any reservations.")
