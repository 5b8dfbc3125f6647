from typing import Any

import django_filters
from django import forms


class IdFilter(django_filters.NumberFilter):  # type: ignore[misc]
    """A whole number that the database can hold."""

    field_class = forms.IntegerField

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, min_value=0, max_value=2**63 - 1, **options)


class FlagFilter(django_filters.TypedChoiceFilter):  # type: ignore[misc]
    """`true` or `false`. django-filter's own would ignore any other word in silence."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        choices = [("true", "true"), ("false", "false")]
        super().__init__(*arguments, choices=choices, coerce=lambda word: word == "true", **options)
