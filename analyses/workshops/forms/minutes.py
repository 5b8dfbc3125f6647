from django import forms

from analyses.common.forms import ServiceForm, TextField


class CommentForm(ServiceForm):
    text = TextField(
        label="Your comment", rows=3, required=True, help_text="It appears with your name, also in the report."
    )


class ActionForm(ServiceForm):
    name = TextField(label="What is to be done", required=True)
    owner = TextField(label="Owner", required=True)
    due = TextField(label="Due", required=True, widget=forms.DateInput({"type": "date"}))
    done = forms.BooleanField(label="Done", required=False)
