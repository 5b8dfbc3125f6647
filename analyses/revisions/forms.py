from django import forms

from analyses.common.forms import ServiceForm, TextField


class SignOffForm(ServiceForm):
    basis = forms.CharField(widget=forms.HiddenInput)
    title = TextField(label="Title", required=True, help_text="Such as “Design review 2”.")
    label = TextField(label="Label", help_text="If your documents have their own, such as “B” or “02”.")
    statement = TextField(label="Statement", rows=3, help_text="What you vouch for, and any reservations.")


class AcknowledgingSignOffForm(SignOffForm):
    acknowledged = forms.BooleanField(
        label="I know that not every result below is current, and sign all the same. The revision will say so.",
        error_messages={"required": "Some results are not current. Bring them up to date, or tick this box."},
    )


class StepForm(ServiceForm):
    content_hash = forms.CharField(widget=forms.HiddenInput)
    basis = forms.CharField(widget=forms.HiddenInput)
    statement = TextField(label="Statement", rows=3, help_text="What you vouch for, and any reservations.")


class SendingBackForm(ServiceForm):
    reason = TextField(label="Reason", rows=3, required=True)


class RulesForm(ServiceForm):
    three_signers = forms.BooleanField(label="Three different people prepare, check and release it", required=False)
    closed_findings = forms.BooleanField(label="No finding is open", required=False)
