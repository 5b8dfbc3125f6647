from collections.abc import Sequence
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm, TextField
from analyses.core.attachments import MAX_FILE_BYTES


class CaptionForm(ServiceForm):
    caption = TextField(label="Caption")
    in_report = forms.BooleanField(
        label="Include it in the report",
        required=False,
        initial=True,
        help_text="The report prints a picture, and lists any other file.",
    )


class AttachForm(CaptionForm):
    field_order = ["file", "subject", "caption", "in_report"]

    file = forms.FileField(
        label="Picture or file",
        help_text=f"At most {MAX_FILE_BYTES // 10**6} MB. A picture (PNG, JPEG, GIF or WebP) is stored at the size "
        "of a printed page, without its camera data.",
    )

    def __init__(self, data: Any, *, subjects: Sequence[tuple[str, str]], **options: Any) -> None:
        super().__init__(data, **options)
        self.fields["subject"] = forms.ChoiceField(
            label="Attach it to",
            choices=subjects,
            required=False,
            widget=forms.Select if len(subjects) > 1 else forms.HiddenInput,
            error_messages={"invalid_choice": "What you chose has been deleted. Choose again."},
        )
        self.order_fields(self.field_order)
