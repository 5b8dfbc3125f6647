from analyses.core.kinds import DocumentKind
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.core.drive.evaluation import drive_train_work, evaluate_drive_train
from faulttrees.core.drive.report import METHOD, headline, key_figures, report, summary
from faulttrees.core.drive.results import DriveTrainResult
from faulttrees.core.fingerprint import basis_of

DRIVE_TRAIN = DocumentKind(
    name="drive-train",
    document=DriveTrainDocument,
    result=DriveTrainResult,
    evaluate=evaluate_drive_train,
    headline=headline,
    summary=summary,
    report=report,
    method=METHOD,
    work=drive_train_work,
    has_requirement=lambda document: any(each.allowed_failure_probability is not None for each in document.functions),
    compared=key_figures,
    fingerprint=basis_of,
)
