"""From bytes to JSON, and from JSON to a checked model, with every fault in plain words."""

import json
from collections.abc import Collection, Iterator
from functools import cache
from typing import Any, TypeVar, cast

from pydantic import BaseModel, Field, ValidationError, create_model
from pydantic_core import ErrorDetails

from analyses.core.errors import MAX_PROBLEMS, Path, Problem, Refused, printable, quote
from analyses.core.fields import describe
from analyses.core.hasty_validation import hasty_validator, holds_many_values

MAX_DOCUMENT_BYTES = 5_000_000

Model = TypeVar("Model", bound=BaseModel)

_EXPECTED = {
    "model_type": "an object",
    "dict_type": "an object",
    "list_type": "a list",
    "bool_type": "true or false",
    "int_type": "a whole number",
    "string_type": "text",
}


def read_json(content: bytes) -> Any:
    """Parse JSON in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark."""
    if len(content) > MAX_DOCUMENT_BYTES:
        raise Refused.because(f"A document may hold at most {MAX_DOCUMENT_BYTES / 1e6:g} MB.")
    try:
        return json.loads(content, object_pairs_hook=_without_repeats)
    except Refused:
        raise
    except json.JSONDecodeError as error:
        raise Refused.because(f"Not valid JSON at line {error.lineno}, column {error.colno}: {error.msg}.") from None
    except UnicodeDecodeError as error:
        raise Refused.because(f"Not valid JSON: byte {error.start} is not UTF-8. Save the file as UTF-8.") from None
    except RecursionError:
        raise Refused.because("Not valid JSON: it is nested too deeply.") from None
    except ValueError:
        raise Refused.because("Not valid JSON: a number has thousands of digits.") from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members: dict[str, Any] = {}
    for key, value in pairs:
        if key in members:
            raise Refused.because(f"The key {quote(key)} stands twice in one JSON object.")
        members[key] = value
    return members


def variant_tag(name: str) -> str:
    """A tag for one member of a union. Pydantic puts tags in error paths; these can be told from keys."""
    return f"\0{name}"


def validate(model: type[Model], data: Any) -> Model:
    try:
        if holds_many_values(data):
            return cast("Model", hasty_validator(model).validate_python(data))
        return model.model_validate(data)
    except ValidationError as error:
        details = error.errors(include_url=False)[:MAX_PROBLEMS]
        raise Refused(problem for detail in details for problem in _problems(detail, data)) from None


@cache
def partial(model: type[BaseModel]) -> type[BaseModel]:
    """The same keys, all optional. Dump it with `exclude_unset` to get those that were given."""
    fields: dict[str, Any] = {
        name: (field.rebuild_annotation(), Field(default_factory=lambda: None, alias=field.alias))
        for name, field in model.model_fields.items()
    }
    return create_model(f"{model.__name__}Changes", __config__=model.model_config, **fields)


def without_keys(model: type[BaseModel], name: str, keys: Collection[str]) -> Any:
    """Its other keys, with their own rules and none of those between keys."""
    fields: dict[str, Any] = {
        key: (field.annotation, field) for key, field in model.model_fields.items() if key not in keys
    }
    return create_model(name, __config__=model.model_config, __module__=model.__module__, **fields)


def _problems(detail: ErrorDetails, data: Any) -> Iterator[Problem]:
    path = tuple(
        printable(step) if isinstance(step, str) else step
        for step in detail["loc"]
        if not str(step).startswith(variant_tag(""))
    )
    cause = detail.get("ctx", {}).get("error")
    for problem in cause.problems if isinstance(cause, Refused) else [Problem(_message(detail))]:
        place = path + problem.path
        yield Problem(problem.message, place, _row_name(data, place))


def _message(detail: ErrorDetails) -> str:
    context, given = detail.get("ctx", {}), detail["input"]
    match detail["type"]:
        case "value_error":
            return str(context["error"])
        case "missing":
            return "This is required."
        case "extra_forbidden":
            return "Unknown key. Check its spelling."
        case "literal_error" | "enum":
            return f"Choose {context['expected']}, not {describe(given)}."
        case "too_long":
            return f"Give at most {context['max_length']:,} items, not {len(given):,}."
        case "too_short":
            return f"Give at least {context['min_length']:,} items, not {len(given):,}."
        case kind if kind in _EXPECTED:
            return f"Give {_EXPECTED[kind]}, not {describe(given)}."
    return detail["msg"].rstrip(".") + "."


def _row_name(data: Any, path: Path) -> str:
    """The name of the innermost list item on the path, since nobody counts rows."""
    name = ""
    for step in path:
        try:
            data = data[step]
        except (LookupError, TypeError):
            break
        if isinstance(step, int) and isinstance(data, dict) and isinstance(data.get("name"), str):
            name = data["name"]
    return name
