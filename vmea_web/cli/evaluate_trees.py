"""`vmea evaluate` for a fault tree."""

from argparse import Namespace
from typing import Any

from analyses.core.errors import Refused
from analyses.core.kinds import Evaluation
from analyses.core.validation import validate
from analyses.core.work import Progress
from faulttrees.core.analysis import analyse
from faulttrees.core.document import MAX_ORDER, FaultTreeDocument, Options
from faulttrees.core.kernel.budget import Limits
from faulttrees.core.kinds import FAULT_TREE
from faulttrees.core.results import FaultTreeResult

TREE_OPTIONS = {
    "cut_sets": "--no-cut-sets",
    "common_cause": "--no-common-cause",
    **{
        name: f"--{name.replace('_', '-')}" for name in ("max_order", "cut_off", "mission_time", "seconds", "megabytes")
    },
}


def given(arguments: Namespace, *names: str) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(arguments, name)) is not None}


def evaluate_tree(
    document: FaultTreeDocument, arguments: Namespace, progress: Progress
) -> Evaluation[FaultTreeDocument, FaultTreeResult]:
    """The command's options override the document's own."""
    if arguments.checks:
        raise Refused.because("--check is not for fault trees. They are sampled if an event has an uncertainty.")
    changes = given(arguments, *Options.model_fields)
    if changes.get("max_order", 0) > MAX_ORDER:  # other programs take a large order to mean all
        changes["max_order"] = None
    header = {"options": document.options.model_dump() | changes, **given(arguments, "mission_time")}
    checked = validate(FaultTreeDocument, header)
    document = document.model_copy(update={name: getattr(checked, name) for name in header})
    return Evaluation(
        FAULT_TREE, document, analyse(document, Limits(**given(arguments, "seconds", "megabytes")), progress)
    )
