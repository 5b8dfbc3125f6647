"""Form fields for the keys of a document, so that each key is described once."""

import re
from collections.abc import Mapping
from dataclasses import replace
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from django import forms
from pydantic import BaseModel
from pydantic.fields import FieldInfo

from analyses.common.forms import HoursField, NumberField, NumberListField, TextField
from analyses.core.errors import Problem, Refused
from analyses.core.formatting import exact
from analyses.core.typed_numbers import parse_number


def bare_type(annotation: Any) -> Any:
    """Without its checks, and without None."""
    while get_origin(annotation) in (Annotated, Union, UnionType):
        annotation = next(each for each in get_args(annotation) if each is not NoneType)
    return annotation


def typed_lines(text: str) -> list[list[str]]:
    """Cells divided by tabs, as a spreadsheet pastes them, or by semicolons."""
    divider = "\t" if "\t" in text else ";"
    return [[cell.strip() for cell in line.split(divider)] for line in text.splitlines() if re.search(r"[^\s;]", line)]


def line_of(cells: list[Any]) -> str:
    return "\t".join(cell if isinstance(cell, str) else exact(cell) for cell in cells)


def _in_a_sentence(title: str) -> str:
    return title[0].lower() + title[1:]


def on_its_line(problem: Problem) -> Problem:
    """For a problem inside a `LinesField`: says which line and which of its values."""
    match problem.path:
        case (*_, int(line), str(key)):
            return replace(problem, message=f"Line {line + 1}, {key.replace('_', ' ')}: {problem.message}")
    return problem


class LinesField(forms.Field):
    """A list of objects, one on each line."""

    def __init__(self, model: type[BaseModel], *, label: str, rows: int = 3) -> None:
        self.keys = {field.alias or name: field for name, field in model.model_fields.items()}
        titles = "; ".join(_in_a_sentence(field.title or name) for name, field in self.keys.items())
        hint = f"One on each line: {titles}. Cells pasted from a spreadsheet work."
        super().__init__(label=label, help_text=hint, required=False, widget=forms.Textarea(attrs={"rows": rows}))

    def to_python(self, value: Any) -> list[dict[str, Any]]:
        items = []
        for number, cells in enumerate(typed_lines(value or ""), 1):
            try:
                if any(cells[len(self.keys) :]):
                    raise Refused.because(f"Give at most {len(self.keys)} values.")
                given = [
                    (name, field, cell) for (name, field), cell in zip(self.keys.items(), cells, strict=False) if cell
                ]
                items.append(
                    {
                        name: parse_number(cell) if bare_type(field.annotation) is float else cell
                        for name, field, cell in given
                    }
                )
            except Refused as refusal:
                raise forms.ValidationError(f"Line {number}: {refusal}") from None
        return items

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, list):
            return value
        text = "\n".join(line_of([item[name] for name in self.keys]).rstrip() for item in value)
        return text if ";" in text else text.replace("\t", "; ")


def field_for_key(name: str, key: FieldInfo) -> forms.Field:
    kind = bare_type(key.annotation)
    words: dict[str, Any] = {"label": key.title or name, "help_text": key.description or ""}
    if get_origin(kind) is list and bare_type(get_args(kind)[0]) is float:
        return NumberListField(label=words["label"], rows=1, required=False)
    if get_origin(kind) is list:
        return LinesField(get_args(kind)[0], label=words["label"])
    if get_origin(kind) is Literal:
        return forms.ChoiceField(choices=[(each, each.capitalize()) for each in get_args(kind)], **words)
    if kind is bool:
        return forms.BooleanField(required=False, **words)
    if kind is str:
        return TextField(**words)
    number = HoursField if name.endswith("_hours") else NumberField
    return number(required=not key.is_required() and key.default is not None, **words)


def fields_for(keys: Mapping[str, FieldInfo], prefix: str = "") -> dict[str, forms.Field]:
    return {prefix + name: field_for_key(name, key) for name, key in keys.items()}
