from collections.abc import Iterable

from django import forms

from analyses.common.forms import ServiceForm
from analyses.core.errors import Problem


class ArchiveForm(ServiceForm):
    file = forms.FileField(
        label="Archive", help_text="As “Download the archive” writes it, here or on another installation."
    )

    def show(self, problems: Iterable[Problem]) -> None:
        for problem in problems:
            self.add_error("file", str(problem))
