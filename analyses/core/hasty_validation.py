"""A check that stops at the first bad item of each list. Pydantic would build every error, at some kB apiece."""

from collections.abc import Callable, Collection
from functools import cache
from itertools import islice
from typing import Any

from pydantic import BaseModel
from pydantic_core import SchemaValidator, core_schema

from analyses.core.errors import MAX_PROBLEMS

_MANY_VALUES = 20_000
_COLLECTIONS = ("list", "tuple", "set", "frozenset", "dict")
_NOT_SCHEMAS = ("metadata", "default", "serialization", "config", "expected")


def holds_many_values(data: Any) -> bool:
    count, waiting = 0, [data] if isinstance(data, dict | list) else []
    while waiting:
        holder = waiting.pop()
        if (count := count + len(holder)) > _MANY_VALUES:
            return True
        values = holder.values() if isinstance(holder, dict) else holder
        waiting += [each for each in values if type(each) in (dict, list)]
    return False


@cache
def hasty_validator(model: type[BaseModel]) -> SchemaValidator:
    """It accepts just what the model does, and gives the same instances."""
    model.model_rebuild()
    # Prebuilt validators are those of the inner models, which do not stop.
    return SchemaValidator(_hasty(model.__pydantic_core_schema__), _use_prebuilt=False)


def _hasty(schema: Any, forbids_extra: bool = False) -> Any:
    if isinstance(schema, list | tuple):
        return type(schema)(_hasty(each, forbids_extra) for each in schema)
    if not isinstance(schema, dict):
        return schema
    if not isinstance(kind := schema.get("type"), str):  # fields or choices, by name
        return {name: _hasty(each, forbids_extra) for name, each in schema.items()}
    if kind == "model":
        forbids_extra = schema["cls"].model_config.get("extra") == "forbid"
    copy = {key: each if key in _NOT_SCHEMAS else _hasty(each, forbids_extra) for key, each in schema.items()}
    if kind == "model-fields" and forbids_extra:
        known = {*copy["fields"], *(str(each.get("validation_alias")) for each in copy["fields"].values())}
        return core_schema.no_info_before_validator_function(_with_few_keys_but(known), copy)
    return {**copy, "fail_fast": True} if kind in _COLLECTIONS else copy


def _with_few_keys_but(known: Collection[str]) -> Callable[[Any], Any]:
    def trimmed(data: Any) -> Any:
        if not isinstance(data, dict) or len(data) <= len(known) + MAX_PROBLEMS:
            return data
        unknown = islice((key for key in data if key not in known), MAX_PROBLEMS)
        return {key: data[key] for key in (*known, *unknown) if key in data}

    return trimmed
