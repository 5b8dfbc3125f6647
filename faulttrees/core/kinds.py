from analyses.core.kinds import DocumentKind
from faulttrees.core.analysis import analyse, fault_tree_work
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.files import is_model, read_model
from faulttrees.core.fingerprint import basis_of
from faulttrees.core.report import METHOD, compared_figures, headline, report, summary
from faulttrees.core.results import FaultTreeResult
from faulttrees.core.structure import top_gates


def _top_event(document: FaultTreeDocument) -> str:
    """Blank with several, whose figures are matched by their names."""
    tops = [document.top] if document.top else top_gates(document)
    return tops[0] if len(tops) == 1 else ""


FAULT_TREE = DocumentKind(
    name="fault-tree",
    document=FaultTreeDocument,
    result=FaultTreeResult,
    evaluate=analyse,
    headline=headline,
    summary=summary,
    report=report,
    method=METHOD,
    work=fault_tree_work,
    has_requirement=lambda document: document.requirement is not None,
    compared=compared_figures,
    subject=_top_event,
    fingerprint=basis_of,
    own_format=lambda name, content: read_model([(name, content)]) if is_model(name, content) else None,
)
