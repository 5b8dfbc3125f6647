"""`vmea evaluate` for a JSON document or a spreadsheet."""

import sys
from argparse import Namespace
from pathlib import Path
from typing import Any

from analyses.core.checks.kind import with_checks
from analyses.core.checks.options import CheckOptions
from analyses.core.errors import Problem, Refused
from analyses.core.exchange.files import evaluate_reading, read_file
from analyses.core.exchange.reading import Reading
from analyses.core.kinds import AnyEvaluation
from analyses.core.model.kind import MODEL
from analyses.core.table.kind import TABLE
from analyses.core.validation import validate
from analyses.core.work import Progress
from faulttrees.core.drive.kind import DRIVE_TRAIN
from faulttrees.core.kinds import FAULT_TREE
from vmea_web.cli.evaluate_choices import choices_in, flag_for
from vmea_web.cli.evaluate_drives import evaluate_train
from vmea_web.cli.evaluate_trees import TREE_OPTIONS, evaluate_tree, given
from vmea_web.kinds import DOCUMENT_KINDS


def evaluate_document(path: Path, content: bytes, arguments: Namespace, progress: Progress) -> AnyEvaluation:
    choices = choices_in(arguments)
    validate(CheckOptions, sampling := given(arguments, "checks", "samples", "seed"))
    try:
        reading = read_file(content, path.name, choices, DOCUMENT_KINDS)
        if reading.kind != (choices.kind or reading.kind) or (choices.settings and not reading.columns):
            raise Refused.because(f"This is a document of the kind {reading.kind}. Leave out --kind and --set.")
        if reading.kind == FAULT_TREE.name:
            return evaluate_tree(reading.accepted(), arguments, progress)
        if reading.kind == DRIVE_TRAIN.name:
            return evaluate_train(reading.accepted(), arguments, progress)
        if options := given(arguments, *TREE_OPTIONS):
            raise Refused.because(f"{TREE_OPTIONS[next(iter(options))]} is only for fault trees.")
        evaluation = _run(reading, sampling, progress)
    except Refused as refusal:
        raise Refused(Problem(f"{path}: {problem}{flag_for(problem)}") for problem in refusal.problems) from None
    left_out = [f"Row {row.number} is left out. {row.reason}" for row in reading.rows if row.use == "left-out"]
    warnings = reading.warnings if arguments.json else []  # the readable table shows them itself
    for note in [*reading.notes, *left_out, *warnings]:
        print(f"{path}: {note}", file=sys.stderr)
    return evaluation


def _run(reading: Reading, sampling: dict[str, Any], progress: Progress) -> AnyEvaluation:
    """`sampling` overrides a model's own options, and adds checks to a table."""
    makes_table = reading.kind == TABLE.name or DOCUMENT_KINDS[reading.kind].to_sample
    if reading.kind == MODEL.name:
        reading.document = validate(MODEL.document, {**reading.document.model_dump(), **sampling})
    elif sampling and not makes_table:
        raise Refused.because(
            "Only a table, a tooth-root study, a model, a fault tree or a drive train can be sampled."
        )
    evaluation = evaluate_reading(reading, DOCUMENT_KINDS, progress)
    if sampling and makes_table:
        return with_checks(evaluation, validate(CheckOptions, sampling), progress)
    return evaluation
