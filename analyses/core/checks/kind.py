"""A table together with its checks, for `vmea evaluate --check`."""

from dataclasses import replace

from analyses.core.blocks import Block
from analyses.core.checks.options import CheckOptions
from analyses.core.checks.reading import CHECKS_METHOD, alarms_of, readings_of
from analyses.core.checks.results import CheckResults
from analyses.core.checks.work import checks_of
from analyses.core.kinds import Evaluation
from analyses.core.table.document import TableDocument
from analyses.core.table.kind import TABLE
from analyses.core.table.results import TableResult
from analyses.core.work import Progress


class CheckedTableResult(CheckResults, TableResult):
    pass


def check_summary(results: CheckResults) -> list[Block]:
    return [block for reading in readings_of(results) for block in reading.summary()]


def check_report(results: CheckResults) -> list[Block]:
    return [block for reading in readings_of(results) for block in reading.report()]


def _summary(table: TableDocument, result: CheckedTableResult) -> list[Block]:
    return [*TABLE.summary(table, result), *check_summary(result)]


def _report(table: TableDocument, result: CheckedTableResult) -> list[Block]:
    return [*TABLE.report(table, result), *check_report(result)]


_CHECKED_TABLE = replace(TABLE, summary=_summary, report=_report, method=[*TABLE.method, *CHECKS_METHOD])  # type: ignore[arg-type]


def with_checks(evaluation: Evaluation, options: CheckOptions, progress: Progress) -> Evaluation:
    found = checks_of(evaluation.document, options).run(progress)
    result = CheckedTableResult.model_construct(**dict(evaluation.result), **dict(found))
    return Evaluation(_CHECKED_TABLE, evaluation.document, result).warning_of(alarms_of(found))
