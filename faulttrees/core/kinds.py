from analyses.core.kinds import DocumentKind
from faulttrees.core.analysis import analyse, fault_tree_work
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.open_psa.read import is_xml, read_open_psa
from faulttrees.core.report import METHOD, headline, report, summary
from faulttrees.core.results import FaultTreeResult


def _compared(document: FaultTreeDocument, result: FaultTreeResult) -> list[tuple[str, str]]:
    found = headline(document, result)
    return [*(pair for pair in found.target if pair[0] == "Mission time"), *found.figures[:3]]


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
    compared=_compared,
    own_format=lambda name, content: read_open_psa([(name, content)]) if is_xml(name, content) else None,
)
