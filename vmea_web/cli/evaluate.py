"""`vmea evaluate`. It imports what a file needs only once it has seen the file: a fault tree needs no scipy."""

import json
import sys
import threading
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from analyses.core.blocks import Block, Report
from analyses.core.errors import Refused
from analyses.core.kinds import AnyEvaluation, Outcome
from analyses.core.validation import MAX_DOCUMENT_BYTES
from analyses.core.work import Progress, unwatched
from analyses.reports.layout.outline import Chapter, compose_report
from analyses.reports.layout.terminal import render_blocks, render_text
from faulttrees.core.files import is_model, read_model
from faulttrees.core.kinds import FAULT_TREE
from faulttrees.core.open_psa.read import MAX_MODEL_BYTES
from faulttrees.core.open_psa.write import write_open_psa
from vmea_web import __version__
from vmea_web.cli.evaluate_trees import evaluate_tree

_SECONDS_BEFORE_A_BAR = 0.3


def run(arguments: Namespace) -> None:
    files = [(path, _read(path, is_data=bool(arguments.kind))) for path in arguments.files]
    model = [(str(path), content) for path, content in files if is_model(path.name, content)]
    documents = [(path, content) for path, content in files if not is_model(path.name, content)]
    for option, output in (("--xlsx", arguments.xlsx), ("--open-psa", arguments.open_psa)):
        if output and len(documents) + bool(model) > 1:
            raise Refused.because(f"{option} takes one file, or one model, at a time.")
    evaluations = [_evaluate_document(path, content, arguments) for path, content in documents]
    if model:
        with _progress_bar(Path(model[0][0]).name) as progress:
            place = [str(path) for path in arguments.files].index(model[0][0])
            evaluations.insert(place, evaluate_tree(read_model(model, arguments.mission_time), arguments, progress))
    choice, comparison = _compare(evaluations) if arguments.compare else (None, [])
    if arguments.pdf:
        _write(arguments.pdf, arguments.files, lambda: _pdf(_report(evaluations, comparison, arguments.files)))
    if arguments.docx:
        _write(arguments.docx, arguments.files, lambda: _docx(_report(evaluations, comparison, arguments.files)))
    if arguments.xlsx:
        _write(arguments.xlsx, arguments.files, lambda: _workbook(evaluations[0]))
    if arguments.open_psa:
        _write(arguments.open_psa, arguments.files, lambda: _open_psa(evaluations[0]))
    if arguments.json:
        results = [
            each.model_dump(mode="json") for each in ([choice] if choice else [each.result for each in evaluations])
        ]
        print(json.dumps(results[0] if len(results) == 1 else results, indent=2, allow_nan=False))
    else:
        print(render_blocks(comparison) if choice else "\n\n\n".join(map(render_text, evaluations)))


def _read(path: Path, *, is_data: bool) -> bytes:
    """Enough for each reader to tell that its limit is passed."""
    most = max(MAX_DOCUMENT_BYTES, MAX_MODEL_BYTES)
    if is_data:
        from analyses.core.sheets.streams import MAX_DATA_BYTES

        most = max(most, MAX_DATA_BYTES)
    try:
        with path.open("rb") as file:
            return file.read(most + 1)
    except OSError as error:
        raise Refused.because(f"{path}: cannot be read: {error.strerror}.") from None


def _evaluate_document(path: Path, content: bytes, arguments: Namespace) -> AnyEvaluation:
    from vmea_web.cli.evaluate_documents import evaluate_document

    with _progress_bar(path.name) as progress:
        return evaluate_document(path, content, arguments, progress)


def _compare(evaluations: list[AnyEvaluation]) -> tuple[Outcome, list[Block]]:
    from vmea_web.cli.evaluate_drives import compare_trains

    return compare_trains(evaluations)


def _workbook(evaluation: AnyEvaluation) -> bytes:
    from analyses.core.exchange.exports import export

    return export(evaluation, "xlsx")


def _open_psa(evaluation: AnyEvaluation) -> bytes:
    if evaluation.kind is FAULT_TREE:
        return write_open_psa(evaluation.document)
    if evaluation.kind.name != "drive-train":
        raise Refused.because("--open-psa is only for fault trees and drive trains.")
    from faulttrees.core.drive.as_fault_tree import fault_tree_of

    return write_open_psa(fault_tree_of(evaluation.document, evaluation.result))


@contextmanager
def _progress_bar(name: str) -> Iterator[Progress]:
    """Only on a terminal, and only for work that takes a while."""
    if not sys.stderr.isatty():
        yield unwatched
        return
    from tqdm import tqdm

    shape, turn = "{desc} {percentage:3.0f} % |{bar}| {remaining} left", threading.Lock()
    with tqdm(total=1.0, desc=name, bar_format=shape, delay=_SECONDS_BEFORE_A_BAR, leave=False, miniters=0) as bar:

        def show(share: float) -> None:
            with turn:
                bar.update(max(min(share, 0.999) - bar.n, 0))

        yield show


def _report(evaluations: list[AnyEvaluation], comparison: list[Block], inputs: list[Path]) -> Report:
    return compose_report(
        title=evaluations[0].headline().name if len(evaluations) == 1 else f"{len(evaluations)} analyses",
        subtitle=f"From {', '.join(path.name for path in inputs)}",
        chapters=[Chapter(evaluation) for evaluation in evaluations],
        comparison=comparison,
    )


def _pdf(report: Report) -> bytes:
    from analyses.reports.layout.pdf import render_pdf

    return render_pdf(report, version=__version__)


def _docx(report: Report) -> bytes:
    from analyses.reports.layout.word.document import render_docx

    return render_docx(report, version=__version__)


def _write(output: Path, inputs: list[Path], content: Callable[[], bytes]) -> None:
    if output.exists() and any(output.samefile(path) for path in inputs):
        raise Refused.because(f"{output}: the output would overwrite its own input.")
    try:
        output.write_bytes(content())
    except OSError as error:
        raise Refused.because(f"{output}: cannot be written: {error.strerror}.") from None
