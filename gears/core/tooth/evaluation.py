"""Both stresses, the table's result, and the dimensions that just pass."""

from typing import Literal

from pydantic import Field

from analyses.core.table.document import TableDocument
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.results import TableResult
from gears.core.tooth.cautions import tooth_cautions
from gears.core.tooth.document import ToothDocument
from gears.core.tooth.rows import own_rows, table_of
from gears.core.tooth.sizing import ToothSizing, margin_curves, sizing_of
from gears.core.tooth.true_formula import with_true_formula


class ToothResult(TableResult):
    """A generated row has its key as its `name`, and its name in the table as its `label`."""

    kind: Literal["gear-tooth"] = "gear-tooth"  # type: ignore[assignment]
    load: float = Field(serialization_alias="load_MPa")
    strength: float = Field(serialization_alias="strength_MPa")
    dynamic_factor: float = Field(description="Kv")
    load_distribution: float = Field(description="Km")
    just_passes: ToothSizing | None


def evaluate_tooth(document: ToothDocument) -> ToothResult:
    table = table_of(document)
    result, keys = evaluate_table(table), list(own_rows(document))
    named = [source.model_copy(update={"name": key}) for key, source in zip(keys, result.sources, strict=False)]
    return ToothResult(
        **{name: value for name, value in result if name not in ("kind", "sources", "warnings")},
        sources=[*named, *result.sources[len(keys) :]],
        warnings=[*tooth_cautions(document), *result.warnings],
        load=document.load,
        strength=document.strength,
        dynamic_factor=document.dynamic_factor,
        load_distribution=document.nominals()["load_distribution"],
        just_passes=sizing_of(margin_curves(document, table, result)),
    )


def table_to_sample(document: ToothDocument) -> TableDocument:
    positions = {key: position for position, key in enumerate(own_rows(document))}
    return with_true_formula(table_of(document), positions, document.nominals()["velocity"])
