"""A model is evaluated as the table that its variables make, and has no verdict."""

from collections.abc import Sequence
from typing import Literal

from pydantic import Field

from analyses.core.blocks import Block, Column, Facts, Grid, Heading, Row
from analyses.core.checks.kind import check_report, check_summary
from analyses.core.checks.reading import CHECKS_METHOD, alarms_of
from analyses.core.checks.results import CheckResults
from analyses.core.checks.work import checks_of
from analyses.core.formatting import percent, significant, to_the_error
from analyses.core.kinds import DocumentKind, Headline, Outcome, Verdict
from analyses.core.model.document import ModelDocument
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.linearisation import linearise
from analyses.core.table.report import correlation_blocks, formula_blocks
from analyses.core.table.results import TableResult
from analyses.core.work import Work


class VariableResult(Outcome):
    name: str
    sd: float | None
    sensitivity: float | None
    share: float | None


class FirstOrder(Outcome):
    """At the means, from true derivatives. A warning says why a figure is null."""

    value: float | None
    sd: float | None
    variables: list[VariableResult]


class ModelResult(CheckResults):
    kind: Literal["model"] = "model"
    name: str
    first_order: FirstOrder
    warnings: list[str] = Field(description="What a reader should check.")


def _first_order(linear: TableResult) -> FirstOrder:
    variables = [
        VariableResult(
            name=row.name, sd=row.size, sensitivity=row.sensitivity, share=row.share if linear.complete else None
        )
        for row in linear.sources
    ]
    return FirstOrder(value=linear.nominal, sd=linear.total, variables=variables)


def model_work(model: ModelDocument) -> Work[ModelResult]:
    table = model.as_table()
    checks = checks_of(table, model, has_verdict=False)

    def finish(outputs: Sequence[bytes]) -> ModelResult:
        found, slopes = checks.finish(outputs), linearise(table)
        warnings = [f"There is no first-order result: {slopes.obstacle}."] if slopes.obstacle else []
        warnings += [*slopes.warnings, *alarms_of(found)]
        return ModelResult(
            name=model.name, first_order=_first_order(evaluate_table(table)), warnings=warnings, **dict(found)
        )

    return Work(checks.weights, checks.run_part, finish)


def _figures(result: ModelResult) -> list[tuple[str, str]]:
    value, sd = result.first_order.value, result.first_order.sd
    return [
        ("Value at the means", to_the_error(value, (sd or 0) / 10)),
        ("First-order standard deviation", significant(sd)),
    ]


def _headline(model: ModelDocument, result: ModelResult) -> Headline:
    (_, value), (_, sd) = figures = _figures(result)
    sentence = f"To first order the value is {value}, with a standard deviation of {sd}."
    verdict = Verdict(
        status="no-verdict",
        sentence="There is no first-order result." if result.first_order.sd is None else sentence,
        detail="For a verdict, import the model as a table and set its requirement.",
    )
    target = [("Formula", model.formula), *([("Description", model.description)] if model.description else [])]
    return Headline(model.name, "Formula model", verdict, target, figures, result.warnings)


def _variables(model: ModelDocument, result: ModelResult) -> Grid:
    numbers = [Column(title, numeric=True) for title in ("s", "c", "Share")]
    rows = [
        Row(
            [
                source.variable.summary(),
                source.unit,
                significant(row.sd),
                significant(row.sensitivity),
                percent(row.share),
            ]
        )
        for source, row in zip(model.as_table().sources, result.first_order.variables, strict=True)
        if source.variable
    ]
    return Grid([Column("Variable", 5), Column("Unit"), *numbers], rows)


def _summary(model: ModelDocument, result: ModelResult) -> list[Block]:
    return [_variables(model, result), Facts(_figures(result)), *check_summary(result)]


def _report(model: ModelDocument, result: ModelResult) -> list[Block]:
    table = model.as_table()
    variables: list[Block] = [Heading("Variables"), _variables(model, result), *correlation_blocks(table)]
    return [*formula_blocks(table), *variables, *check_report(result)]


MODEL = DocumentKind(
    name="model",
    document=ModelDocument,
    result=ModelResult,
    evaluate=lambda model: model_work(model).run(),
    headline=_headline,
    summary=_summary,
    report=_report,
    method=CHECKS_METHOD,
    work=model_work,
)
