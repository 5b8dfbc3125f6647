"""How each kind of study is solved in a web process, and by a worker."""

import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TypeVar

from django.conf import settings

from analyses.core.errors import Refused
from analyses.core.kinds import Verdict
from analyses.core.work import Progress
from faulttrees.core.analysis import analyse, fault_tree_work, unfinished
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.core.drive.evaluation import drive_train_work, evaluate_drive_train, incomplete_result
from faulttrees.core.drive.faults import faults_in
from faulttrees.core.drive.kind import DRIVE_TRAIN
from faulttrees.core.drive.results import DriveTrainResult
from faulttrees.core.gaps import gaps_in
from faulttrees.core.kernel.budget import Limits
from faulttrees.core.kinds import FAULT_TREE
from faulttrees.core.results import FaultTreeResult
from faulttrees.solving import Solver

Result = TypeVar("Result")

_MOST_ITEMS_AT_ONCE = 300
_CUT_SETS_KEPT = 1000  # of each function of a drive train
_SECONDS_AT_ONCE = 1  # of the thread's own time, so that a busy server decides as an idle one does
_MEGABYTES_BESIDE_DIAGRAMS = 500
_SHARE_OF_THE_JOBS_TIME = 0.7  # the rest is for the bounds on a tree that is too hard


class _TooSlow(Exception):
    pass


def _within_a_second(solve: Callable[[Limits, Progress], Result]) -> Result | None:
    deadline = time.thread_time() + _SECONDS_AT_ONCE

    def watch(share: float) -> None:
        if time.thread_time() > deadline:
            raise _TooSlow

    with suppress(_TooSlow):
        return solve(Limits(may_compile=False), watch)
    return None


def _limits_of_a_job() -> Limits:
    """They come before the job's own, since they still give a result or advice."""
    megabytes = max(settings.JOB_MEGABYTES - _MEGABYTES_BESIDE_DIAGRAMS, 1)
    return Limits(megabytes, _SHARE_OF_THE_JOBS_TIME * settings.JOB_SECONDS)


def _tree_at_once(document: FaultTreeDocument) -> FaultTreeResult | None:
    is_small = len(document.gates) + len(document.events) <= _MOST_ITEMS_AT_ONCE
    result = _within_a_second(partial(analyse, document)) if is_small else None
    return result or (unfinished(document) if gaps_in(document) else None)


def _tree_without_figures(document: FaultTreeDocument, sentence: str) -> FaultTreeResult:
    return FaultTreeResult(
        name=document.name,
        verdict=Verdict(status="incomplete", sentence=sentence, detail=""),
        mission_time=document.mission_time,
        max_order=document.options.max_order,
        cut_off=document.options.cut_off,
    )


def _train_at_once(document: DriveTrainDocument) -> DriveTrainResult | None:
    if faults := faults_in(document):
        return incomplete_result(document, faults)
    with suppress(Refused):  # it is too hard, which its job will explain
        return _within_a_second(
            lambda limits, watch: evaluate_drive_train(document, watch, most_listed=_CUT_SETS_KEPT, limits=limits)
        )
    return None


TREE_SOLVER = Solver(
    FAULT_TREE, _tree_at_once, _tree_without_figures, lambda tree: fault_tree_work(tree, _limits_of_a_job())
)
TRAIN_SOLVER = Solver(
    DRIVE_TRAIN, _train_at_once, incomplete_result, partial(drive_train_work, most_listed=_CUT_SETS_KEPT)
)
