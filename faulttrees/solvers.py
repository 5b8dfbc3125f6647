"""How each kind of study is solved in a web process, and by a worker."""

import time
from contextlib import suppress

from django.conf import settings

from analyses.core.kinds import Verdict
from analyses.core.work import Work
from faulttrees.core.analysis import analyse, fault_tree_work
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.gaps import gaps_in
from faulttrees.core.kernel.budget import Limits
from faulttrees.core.kinds import FAULT_TREE
from faulttrees.core.results import FaultTreeResult
from faulttrees.solving import Solver

_MOST_ITEMS_AT_ONCE = 300
_SECONDS_AT_ONCE = 1  # of the thread's own time, so that a busy server decides as an idle one does
_MEGABYTES_BESIDE_DIAGRAMS = 500
_SHARE_OF_THE_JOBS_TIME = 0.7  # the rest is for the bounds on a tree that is too hard


class _TooSlow(Exception):
    pass


def _tree_at_once(document: FaultTreeDocument) -> FaultTreeResult | None:
    if gaps_in(document):
        return analyse(document)
    deadline = time.thread_time() + _SECONDS_AT_ONCE

    def watch(share: float) -> None:
        if time.thread_time() > deadline:
            raise _TooSlow

    with suppress(_TooSlow):
        if len(document.gates) + len(document.events) <= _MOST_ITEMS_AT_ONCE:
            return analyse(document, Limits(may_compile=False), watch)
    return None


def _tree_without_figures(document: FaultTreeDocument, sentence: str) -> FaultTreeResult:
    return FaultTreeResult(
        name=document.name,
        verdict=Verdict(status="incomplete", sentence=sentence, detail=""),
        mission_time=document.mission_time,
        max_order=document.options.max_order,
        cut_off=document.options.cut_off,
    )


def _tree_work(document: FaultTreeDocument) -> Work[FaultTreeResult]:
    """Its own limits come before the job's, since they still give a result."""
    megabytes = max(settings.JOB_MEGABYTES - _MEGABYTES_BESIDE_DIAGRAMS, 1)
    return fault_tree_work(document, Limits(megabytes, _SHARE_OF_THE_JOBS_TIME * settings.JOB_SECONDS))


TREE_SOLVER = Solver(FAULT_TREE, _tree_at_once, _tree_without_figures, _tree_work)
