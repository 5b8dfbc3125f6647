"""Describes the API from the same pydantic models that check its requests."""

from functools import cache
from typing import Any

from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import OpenApiParameter
from pydantic import BaseModel, Field

from analyses.core.validation import partial


class ProblemDetail(BaseModel):
    path: str = Field(description="Where in the request, such as `sources/3/size`; empty for the whole.")
    message: str


class ErrorDetail(BaseModel):
    code: str
    message: str
    problems: list[ProblemDetail]


class Error(BaseModel):
    error: ErrorDetail


IF_MATCH = OpenApiParameter(
    "If-Match", str, OpenApiParameter.HEADER, description="An ETag. The write fails with 412 if it is out of date."
)


class Schema(AutoSchema):
    def get_request_serializer(self) -> Any:
        model = getattr(self.view, "input_model", None)
        return partial(model) if model and self.method == "PATCH" else None

    def get_operation(self, *arguments: Any, **options: Any) -> Any:
        operation = super().get_operation(*arguments, **options)
        if operation:
            error = self.resolve_serializer(Error, "response").ref  # type: ignore[arg-type]
            operation["responses"]["4XX"] = {
                "description": "Refused",
                "content": {"application/json": {"schema": error}},
            }
        return operation


@cache
def public_schema() -> Any:
    return SchemaGenerator().get_schema(public=True)  # type: ignore[no-untyped-call]


class KeptSchema(SchemaGenerator):
    """Anyone may ask for the schema, and making it takes seconds."""

    def get_schema(self, request: Any = None, public: bool = False) -> Any:
        return public_schema()
