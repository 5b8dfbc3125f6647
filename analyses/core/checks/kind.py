"""A table, or a study that makes one, together with its checks, for `vmea evaluate --check`."""

from dataclasses import replace

from pydantic import create_model

from analyses.core.blocks import Block
from analyses.core.checks.options import CheckOptions
from analyses.core.checks.reading import CHECKS_METHOD, alarms_of, readings_of
from analyses.core.checks.results import CheckResults
from analyses.core.checks.work import checks_of
from analyses.core.kinds import AnyEvaluation, Evaluation
from analyses.core.work import Progress


def check_summary(results: CheckResults) -> list[Block]:
    return [block for reading in readings_of(results) for block in reading.summary()]


def check_report(results: CheckResults) -> list[Block]:
    return [block for reading in readings_of(results) for block in reading.report()]


def with_checks(evaluation: AnyEvaluation, options: CheckOptions, progress: Progress) -> AnyEvaluation:
    kind, document = evaluation.kind, evaluation.document
    found = checks_of(kind.to_sample(document) if kind.to_sample else document, options).run(progress)
    checked = replace(
        kind,
        result=create_model(f"Checked{kind.result.__name__}", __base__=(CheckResults, kind.result)),
        summary=lambda document, result: [*kind.summary(document, result), *check_summary(result)],
        report=lambda document, result: [*kind.report(document, result), *check_report(result)],
        method=[*kind.method, *CHECKS_METHOD],
    )
    result = checked.result.model_construct(**dict(evaluation.result), **dict(found))
    return Evaluation(checked, document, result).warning_of(alarms_of(found))
