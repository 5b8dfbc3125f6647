"""Queries that are compiled once. Writing a simple query takes the ORM several times longer than running it."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeVar

from django.db.models import Model, QuerySet

Row = TypeVar("Row", bound=Model)

_LARGEST_ID = 2**63 - 1
_FIRST_STAND_IN = 2**62


def prepared(build: Callable[..., QuerySet[Row]]) -> Callable[..., list[Row]]:
    """For the few queries behind every vote. `build` takes ids only, and may annotate but not `select_related`."""

    @lru_cache(maxsize=16)
    def compiled(count: int) -> tuple[type[Row], str, tuple[Any, ...]]:
        queryset = build(*range(_FIRST_STAND_IN, _FIRST_STAND_IN + count))
        return queryset.model, *queryset.query.sql_with_params()

    def run(*ids: int) -> list[Row]:
        model, sql, parameters = compiled(len(ids))
        actual = {_FIRST_STAND_IN + place: pk if pk <= _LARGEST_ID else 0 for place, pk in enumerate(ids)}
        return list(model._default_manager.raw(sql, [actual.get(parameter, parameter) for parameter in parameters]))

    return run
