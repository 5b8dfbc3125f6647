"""Statements that are written once, for the few behind every vote.

The ORM takes several times longer to write a simple statement than the database to run it. Only the statement is kept,
never a row, so each call sees what the database holds now.
"""

from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model, QuerySet
from django.db.models.query import get_related_populators

Row = TypeVar("Row", bound=Model)

_LARGEST_ID = 2**63 - 1


def _stand_in(place: int, kind: type) -> int | str:
    """A value that no query holds of its own, so it marks the argument's place among the parameters."""
    return f"\0{place}" if issubclass(kind, str) else 2**62 + place


def _storable(value: int | str) -> int | str | None:
    """SQLite raises on a number that it cannot hold. Null matches no row."""
    return None if isinstance(value, int) and abs(value) > _LARGEST_ID else value


class _Query(Generic[Row]):
    """The steps of Django's `ModelIterable`, with those that do not depend on the rows done once."""

    def __init__(self, build: Callable[..., QuerySet[Row]], kinds: Sequence[type]) -> None:
        self._places = {_stand_in(place, kind): place for place, kind in enumerate(kinds)}
        queryset = build(*self._places)
        compiler: Any = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        self._model, self._compiler = queryset.model, compiler
        self._sql, self._parameters = compiler.as_sql()
        if not self._places.keys() <= set(self._parameters):
            raise TypeError("A prepared query must pass each argument to a lookup that leaves it as it is.")
        columns = [column for column, _, _ in compiler.select]
        self._converters = compiler.get_converters(columns)
        self._own = {place: columns[place].target.attname for place in compiler.klass_info["select_fields"]}
        self._related = get_related_populators(compiler.klass_info, compiler.select, DEFAULT_DB_ALIAS)  # type: ignore[call-arg]

    def run(self, arguments: Sequence[int | str]) -> list[Row]:
        places = self._places
        parameters = [_storable(arguments[places[each]]) if each in places else each for each in self._parameters]
        with connections[DEFAULT_DB_ALIAS].cursor() as cursor:
            cursor.execute(self._sql, parameters)
            rows = cursor.fetchall()
        return [self._instance(row) for row in self._compiler.apply_converters(rows, self._converters)]

    def _instance(self, row: Sequence[Any]) -> Row:
        instance = self._model.from_db(DEFAULT_DB_ALIAS, self._own.values(), [row[place] for place in self._own])
        for relation in self._related:
            relation.populate(row, instance)
        for name, place in self._compiler.annotation_col_map.items():
            setattr(instance, name, row[place])
        return instance


def prepared(build: Callable[..., QuerySet[Row]]) -> Callable[..., list[Row]]:
    """Turns a function that gives a queryset into one that gives its rows.

    `build` takes whole numbers and text, and may only pass them to lookups: it is called once, with stand-ins. It may
    annotate and `select_related`, but not prefetch.
    """

    @lru_cache(maxsize=16)
    def query(*kinds: type) -> _Query[Row]:
        return _Query(build, kinds)

    return lambda *arguments: query(*map(type, arguments)).run(arguments)


def insert(rows: Sequence[Model], *, unique: Sequence[str] = (), update: Sequence[str] = ()) -> None:
    """As `bulk_create`, but gives the rows no ids. Where a stored row has the same `unique` fields, it is updated."""
    connection = connections[DEFAULT_DB_ALIAS]
    sql, fields = _insertion(type(rows[0]), tuple(unique), tuple(update))
    values = [[field.get_db_prep_save(field.pre_save(row, True), connection) for field in fields] for row in rows]
    with connection.cursor() as cursor:
        cursor.executemany(sql, values)


@cache
def _insertion(model: type[Model], unique: tuple[str, ...], update: tuple[str, ...]) -> tuple[str, list[Any]]:
    quote = connections[DEFAULT_DB_ALIAS].ops.quote_name
    fields = [field for field in model._meta.concrete_fields if not field.primary_key]
    columns = {field.name: quote(str(field.column)) for field in fields}
    sql = f"INSERT INTO {quote(model._meta.db_table)} ({', '.join(columns.values())})"
    sql += f" VALUES ({', '.join(['%s'] * len(fields))})"
    if unique:
        sql += f" ON CONFLICT ({', '.join(columns[name] for name in unique)})"
        sql += f" DO UPDATE SET {', '.join(f'{columns[name]} = excluded.{columns[name]}' for name in update)}"
    return sql, fields
