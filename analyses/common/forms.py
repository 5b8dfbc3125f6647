"""Forms only turn typed text into values. The rules live in the documents, and services apply them."""

import copy
import json
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from functools import cached_property
from typing import Any, ClassVar, Self

from django import forms
from django.utils.html import format_html
from django.utils.text import capfirst

from analyses.common.preconditions import Precondition
from analyses.core.errors import Problem, Refused, quote
from analyses.core.formatting import exact
from analyses.core.typed_numbers import parse_number, parse_numbers
from analyses.core.typed_times import parse_hourly_rate, parse_hours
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
        return parse_number(text, in_percent=self.in_percent)

    def to_python(self, value: Any) -> float | None:
        try:
            return self.parse(value or "")
        except Refused as refusal:
            raise forms.ValidationError(str(refusal)) from None

    def prepare_value(self, value: Any) -> Any:
        return exact(value) if isinstance(value, int | float) else value


class HoursField(NumberField):
    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {"title": "In hours, or with a unit: 20 years, 30 days"}

    def parse(self, text: str) -> float | None:
        return parse_hours(text)


class HourlyRateField(NumberField):
    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {"title": "Per hour, or with a unit: 0.1/year, 500 FIT"}

    def parse(self, text: str) -> float | None:
        return parse_hourly_rate(text)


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


def _as_sent(field: forms.Field, value: Any) -> Any:
    """What a browser sends for a field that shows this value."""
    shown = field.prepare_value(value)
    if isinstance(field, forms.MultipleChoiceField):
        return [str(each) for each in shown or ()]
    if shown is None and type(field.widget) is forms.Select:
        return str(next((key for key, _ in field.widget.choices), ""))
    return "" if shown is None or shown is False else str(shown)


class ServiceForm(forms.Form):
    """Given `stored` values it edits them: it sends only what the user changed, and says what the user saw."""

    use_required_attribute = False
    # Field name → (the field that decides, the choices for which it applies).
    applies_when: ClassVar[Mapping[str, tuple[str, Sequence[str]]]] = {}
    # The field of a unit → the fields whose numbers are in it.
    measures: ClassVar[Mapping[str, Sequence[str]]] = {}
    # The units of its numbers that are set elsewhere, by what they are the unit of.
    outside_units: Mapping[str, str] = {}

    def __init__(self, data: Any = None, *, stored: Mapping[str, Any] | None = None, **options: Any) -> None:
        if stored is not None:
            options["initial"] = self.initial_from(stored)
        super().__init__(data, label_suffix="", **options)
        self.edits = stored is not None
        self.seen = read_seen(data.get("seen", "{}")) if data is not None and self.edits else dict(stored or {})
        self._stored = dict(stored or {})

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return dict(stored)

    def values(self) -> dict[str, Any]:
        """What was entered, in the shape that the service takes."""
        return dict(self.cleaned_data)

    def _untouched(self, stored: Mapping[str, Any]) -> Self | None:
        """This form as it would come back, had it been opened on these values and saved at once."""
        if not self._stored.keys() <= stored.keys():
            return None
        form = copy.copy(self)
        vars(form)["_bound_fields_cache"] = {}  # or its fields would read this form's data
        try:
            form.initial = self.initial_from(stored)
            form.data = {
                name: _as_sent(field, form.get_initial_for_field(field, name)) for name, field in self.fields.items()
            }
            form.full_clean()
        except (LookupError, TypeError, ValueError, AttributeError):  # `seen` comes from the page, in any shape
            return None
        return form

    @cached_property
    def _as_opened(self) -> Self | None:
        return self._untouched(self.seen)

    def changes(self) -> dict[str, Any]:
        """Without what the user left alone, even where the form writes that otherwise than it is stored."""
        opened = self._as_opened
        known = [self.seen, opened.values() if opened and opened.is_valid() else {}]
        return {
            key: value
            for key, value in self.values().items()
            if not any(key in each and each[key] == value for each in known)
        }

    def precondition(self) -> Precondition:
        return Precondition(seen=self.seen)

    def deciders_of(self, name: str) -> list[str]:
        """The fields that give this one its meaning."""
        decider = self.applies_when[name][0] if name in self.applies_when else None
        return [decider, *self.deciders_of(decider)] if decider else []

    def catch_up(self, current: Mapping[str, Any]) -> list[str]:
        """After a conflict: the user has now been told of these values.

        Several fields can make up one stored value. Those that the user left alone take what the colleague stored,
        or saving again would undo it. Gives their names.
        """
        old = self._as_opened
        self.seen.update(current)
        if not old or not (new := self._untouched(latest := {**self._stored, **current})):
            return []
        self.seen = latest
        mine = {name for name in self.fields if self.cleaned_data.get(name) != old.cleaned_data.get(name)}
        theirs = {name for name in self.fields if new.data[name] != old.data[name]}
        # A number that was typed for one method must not end up under another.
        held = theirs & {decider for name in mine for decider in self.deciders_of(name)}
        taken = [name for name in self.fields if name in theirs - mine and not held & {name, *self.deciders_of(name)}]
        for unit, numbers in self.measures.items():  # nor beside a unit that its typist did not see
            if mine & {unit, *numbers} and self.cleaned_data.get(unit) != new.cleaned_data.get(unit):
                taken = [name for name in taken if name not in (unit, *numbers)]
        data: Any = self.data
        self.data = data = data.copy()
        for name in taken:
            data.setlist(name, sent if isinstance(sent := new.data[name], list) else [sent])
        return taken

    def seen_as_json(self) -> str:
        return json.dumps(self.seen)

    def outside_units_as_json(self) -> str:
        return json.dumps(self.outside_units)

    def refuse_unseen_units(self) -> None:
        """Once: the form that comes back holds the new ones."""
        seen = read_seen(self.data.get("seen_units", "{}"))
        for name, unit in self.outside_units.items():
            if seen.get(name, unit) != unit:
                now = quote(unit) if unit else "blank"
                raise Refused.because(
                    f"The unit of {name} became {now} while you were editing. Check your numbers, and save again."
                )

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
