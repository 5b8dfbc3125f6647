"""`vmea evaluate` for drive trains."""

from argparse import Namespace
from collections.abc import Sequence

from analyses.core.blocks import Block
from analyses.core.errors import Refused
from analyses.core.kinds import Evaluation
from analyses.core.validation import validate
from analyses.core.work import Progress
from faulttrees.core.drive.choosing import Candidate, DriveChoice, choose
from faulttrees.core.drive.choosing_report import choice_blocks
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.core.drive.evaluation import evaluate_drive_train
from faulttrees.core.drive.kind import DRIVE_TRAIN
from faulttrees.core.drive.results import DriveTrainResult
from faulttrees.core.kernel.budget import Limits
from vmea_web.cli.evaluate_trees import TREE_OPTIONS, given

_OWN_OPTIONS, _LIMITS = ("max_order", "samples", "seed"), ("seconds", "megabytes")


def evaluate_train(
    document: DriveTrainDocument, arguments: Namespace, progress: Progress
) -> Evaluation[DriveTrainDocument, DriveTrainResult]:
    """The command's options override the document's own."""
    flags = {**TREE_OPTIONS, "checks": "--check"}
    for name in given(arguments, *flags).keys() - {*_OWN_OPTIONS, *_LIMITS}:
        raise Refused.because(f"{flags[name]} is not for drive trains.")
    document = validate(DriveTrainDocument, document.model_dump() | given(arguments, *_OWN_OPTIONS))
    result = evaluate_drive_train(document, progress, limits=Limits(**given(arguments, *_LIMITS)))
    return Evaluation(DRIVE_TRAIN, document, result)


def compare_trains(
    evaluations: Sequence[Evaluation[DriveTrainDocument, DriveTrainResult]],
) -> tuple[DriveChoice, list[Block]]:
    if len(evaluations) < 2 or any(each.kind is not DRIVE_TRAIN for each in evaluations):
        raise Refused.because("--compare takes two or more drive trains, and nothing else.")
    names = [each.document.name for each in evaluations]
    labels = [name + f" ({number})" * (names.count(name) > 1) for number, name in enumerate(names, 1)]
    choice = choose(
        [Candidate(label, each.document, each.result) for label, each in zip(labels, evaluations, strict=True)]
    )
    return choice, choice_blocks(choice)
