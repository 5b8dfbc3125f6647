from collections.abc import Sequence
from typing import Any

from django import forms

from analyses.attachments.models import Attachment
from analyses.common.forms import NumberField, ServiceForm, TextField
from analyses.projects.models import Concept, Project, Study
from analyses.reports.inputs import CHAPTER_PLACES, EXTENTS, OPTIONAL_PARTS


class TemplateForm(ServiceForm):
    company = TextField(label="Company")
    document_number = TextField(label="Document number", help_text="It stands on the cover, and on every page.")
    logo = forms.TypedChoiceField(
        label="Logo",
        coerce=int,
        empty_value=None,
        required=False,
        help_text="A picture that is attached to the project.",
    )
    parts_left_out = forms.MultipleChoiceField(
        label="Leave out", choices=OPTIONAL_PARTS, widget=forms.CheckboxSelectMultiple, required=False
    )

    def __init__(self, *arguments: Any, pictures: Sequence[Attachment], **options: Any) -> None:
        super().__init__(*arguments, **options)
        logo: Any = self.fields["logo"]
        logo.choices = [("", "None"), *((each.pk, each.name) for each in pictures)]


class ChapterForm(ServiceForm):
    name = TextField(label="Title")
    text = TextField(
        label="Text",
        rows=12,
        help_text="Start a line with “# ” for a heading, or “- ” for a list. "
        "[1] cites the first reference below, and [picture 1] the first picture that you attach to the chapter.",
    )
    references = TextField(label="References", rows=3, help_text="One on each line.")
    place = forms.ChoiceField(label="Place", choices=CHAPTER_PLACES, required=False)
    position = NumberField(label="Position", help_text="Among the chapters in that place; the lowest comes first.")

    def values(self) -> dict[str, Any]:
        values = super().values()
        position = values["position"] or 1.0
        return {
            **values,
            "place": values["place"] or "before",
            "position": int(position) if position % 1 == 0 else position,
        }


class ExtentsForm(ServiceForm):
    def __init__(self, *arguments: Any, subjects: Sequence[tuple[Concept | Study, str]], **options: Any) -> None:
        super().__init__(*arguments, **options)
        for subject, label in subjects:
            self.fields[field_of(subject)] = forms.ChoiceField(label=label, choices=EXTENTS, required=False)

    def extents(self) -> dict[str, dict[str, str]]:
        changed = {name: extent for name, extent in self.changes().items() if extent}
        return {
            key: {name.removeprefix(prefix): extent for name, extent in changed.items() if name.startswith(prefix)}
            for key, prefix in (("concepts", "concept_"), ("studies", "study_"))
        }


def field_of(subject: Concept | Study) -> str:
    return f"{'concept' if isinstance(subject, Concept) else 'study'}_{subject.pk}"


class OriginForm(ServiceForm):
    project = forms.TypedChoiceField(label="Project", coerce=int)

    def __init__(self, *arguments: Any, projects: Sequence[Project], **options: Any) -> None:
        super().__init__(*arguments, **options)
        project: Any = self.fields["project"]
        project.choices = [(each.pk, each.name) for each in projects]
