"""Forms only turn typed text into values. The rules live in the documents, and services apply them."""

import json
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, ClassVar

from django import forms
from django.utils.html import format_html
from django.utils.text import capfirst

from analyses.common.preconditions import Precondition
from analyses.core.errors import Problem, Refused
from analyses.core.formatting import exact
from analyses.core.typed_numbers import parse_numbers, parse_single_number
from analyses.core.validation import read_json


class TextField(forms.CharField):
    """Has no `maxlength`, with which a browser would cut pasted text short in silence."""

    def __init__(self, *, rows: int = 0, required: bool = False, **options: Any) -> None:
        if rows:
            options["widget"] = forms.Textarea(attrs={"rows": rows})
        super().__init__(required=required, **options)


class NumberField(forms.Field):
    def __init__(self, *, in_percent: bool = False, required: bool = False, **options: Any) -> None:
        super().__init__(required=required, widget=forms.TextInput(attrs={"class": "number"}), **options)
        self.in_percent = in_percent

    def parse(self, text: str) -> float | None:
        return parse_single_number(text, in_percent=self.in_percent)

    def to_python(self, value: Any) -> float | None:
        try:
            return self.parse(value or "")
        except Refused as refusal:
            raise forms.ValidationError(str(refusal)) from None

    def prepare_value(self, value: Any) -> Any:
        return exact(value) if isinstance(value, int | float) else value


class PercentField(NumberField):
    """A share, which is typed and shown in percent."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**{**options, "in_percent": True})

    def to_python(self, value: Any) -> float | None:
        return None if (typed := super().to_python(value)) is None else times_ten_to(-2, typed)

    def prepare_value(self, value: Any) -> Any:
        return super().prepare_value(times_ten_to(2, value) if isinstance(value, float) else value)


def times_ten_to(power: int, value: float) -> float:
    """By moving the decimal point, so that 7 % is 0.07 and comes back as 7."""
    return float(Decimal(repr(value)).scaleb(power))


class NumberListField(forms.Field):
    def __init__(self, *, rows: int = 4, **options: Any) -> None:
        hint = "One on each line, or divided by semicolons. A column pasted from a spreadsheet works."
        super().__init__(widget=forms.Textarea(attrs={"rows": rows}), help_text=hint, **options)

    def to_python(self, value: Any) -> list[float]:
        try:
            return parse_numbers(value or "")
        except Refused as refusal:
            raise forms.ValidationError(str(refusal)) from None

    def prepare_value(self, value: Any) -> Any:
        return "; ".join(map(exact, value)) if isinstance(value, list) else value


def explained_choice(
    label: str, meanings: Mapping[Any, str], *, blank: str = "", labels: Mapping[str, str] | None = None
) -> forms.ChoiceField:
    """Radio buttons, each with its line of help. `blank` explains a choice of none."""

    def title(value: str) -> str:
        return labels[value] if labels else str(capfirst(value.replace("_", " ") or "none"))

    choices = [
        (value, format_html("<b>{}</b> <small>{}</small>", title(value), meaning))
        for value, meaning in {**meanings, **({"": blank} if blank else {})}.items()
    ]
    return forms.ChoiceField(label=label, choices=choices, widget=forms.RadioSelect, required=not blank)


def read_seen(text: str) -> dict[str, Any]:
    """The values that a page showed, as it sends them back."""
    seen = read_json(text.encode())
    if not isinstance(seen, dict):
        raise Refused.because("The page is out of date. Reload it.")
    return seen


class ServiceForm(forms.Form):
    """Given `stored` values it edits them: it sends only what the user changed, and says what the user saw."""

    use_required_attribute = False
    # Field name → (the field that decides, the choices for which it applies).
    applies_when: ClassVar[Mapping[str, tuple[str, Sequence[str]]]] = {}

    def __init__(self, data: Any = None, *, stored: Mapping[str, Any] | None = None, **options: Any) -> None:
        if stored is not None:
            options["initial"] = self.initial_from(stored)
        super().__init__(data, label_suffix="", **options)
        self.edits = stored is not None
        self.seen = read_seen(data.get("seen", "")) if data is not None and self.edits else dict(stored or {})

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return dict(stored)

    def values(self) -> dict[str, Any]:
        """What was entered, in the shape that the service takes."""
        return dict(self.cleaned_data)

    def changes(self) -> dict[str, Any]:
        return {key: value for key, value in self.values().items() if key not in self.seen or value != self.seen[key]}

    def precondition(self) -> Precondition:
        return Precondition(seen=self.seen)

    def catch_up(self, current: Mapping[str, Any]) -> None:
        """After a conflict: the user has now been told of these values."""
        self.seen.update(current)

    def seen_as_json(self) -> str:
        return json.dumps(self.seen)

    def field_for(self, problem: Problem) -> str | None:
        return next((str(step) for step in reversed(problem.path) if step in self.fields), None)

    def show(self, problems: Iterable[Problem]) -> None:
        for problem in problems:
            field = self.field_for(problem)
            self.add_error(field, problem.message)

    def clean(self) -> dict[str, Any]:
        for name, (decider, choices) in self.applies_when.items():
            if self.cleaned_data.get(decider) not in choices:
                self.errors.pop(name, None)
                self.cleaned_data[name] = None
        # Browsers send line breaks as CRLF, which would make an untouched text look changed.
        return {
            name: value.replace("\r\n", "\n") if isinstance(value, str) else value
            for name, value in self.cleaned_data.items()
        }
