from analyses.core.kinds import DocumentKind
from analyses.core.table.document import TableDocument
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.fingerprint import basis_of
from analyses.core.table.reading import key_figures, table_headline
from analyses.core.table.report import TABLE_METHOD, table_report, table_summary
from analyses.core.table.results import TableResult
from analyses.core.table.verdict import against_required, utilisation_of

_COMPARED = ("Total", "Cornell", "Extra", "Required", "Code")


def compared_figures(result: TableResult) -> list[tuple[str, str]]:
    return [(label, value) for label, value, _ in key_figures(result) if label.startswith(_COMPARED)]


TABLE = DocumentKind(
    name="table",
    document=TableDocument,
    result=TableResult,
    evaluate=evaluate_table,
    headline=table_headline,
    summary=table_summary,
    report=table_report,
    method=TABLE_METHOD,
    compared=lambda document, result: compared_figures(result),
    subject=lambda document: document.target_variable,
    has_requirement=lambda document: document.can_fail or document.requirement.code is not None,
    utilisation=utilisation_of,
    against=against_required,
    fingerprint=basis_of,
)
