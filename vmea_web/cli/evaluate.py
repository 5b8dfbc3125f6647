"""`vmea evaluate`"""

import json
import sys
import threading
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from tqdm import tqdm

from analyses.core.checks.kind import with_checks
from analyses.core.checks.options import CheckOptions
from analyses.core.errors import Problem, Refused
from analyses.core.exchange.exports import export
from analyses.core.exchange.files import evaluate_reading, read_file
from analyses.core.exchange.reading import Choices, Reading, parse_columns
from analyses.core.kinds import Evaluation
from analyses.core.model.kind import MODEL
from analyses.core.table.kind import TABLE
from analyses.core.validation import MAX_DOCUMENT_BYTES, validate
from analyses.core.work import Progress, unwatched
from analyses.reports.layout.outline import Chapter, compose_report
from analyses.reports.layout.terminal import render_text
from vmea_web import __version__
from vmea_web.kinds import DOCUMENT_KINDS

_SECONDS_BEFORE_A_BAR = 0.3


def run(arguments: Namespace) -> None:
    given = {name: getattr(arguments, name) for name in ("sheet", "header_row", "level", "decimal")}
    choices = validate(Choices, {**given, "columns": parse_columns(arguments.columns)})
    if arguments.xlsx and len(arguments.files) > 1:
        raise Refused.because("--xlsx takes one file at a time.")
    sampling = {
        name: value for name in ("checks", "samples", "seed") if (value := getattr(arguments, name)) is not None
    }
    validate(CheckOptions, sampling)
    evaluations = [_evaluate(path, choices, sampling) for path in arguments.files]
    if arguments.pdf:
        _write(arguments.pdf, arguments.files, lambda: _report(evaluations, arguments.files))
    if arguments.xlsx:
        _write(arguments.xlsx, arguments.files, lambda: export(evaluations[0], "xlsx"))
    if arguments.json:
        results = [evaluation.result.model_dump(mode="json") for evaluation in evaluations]
        print(json.dumps(results[0] if len(results) == 1 else results, indent=2, allow_nan=False))
    else:
        print("\n\n\n".join(map(render_text, evaluations)))


def _evaluate(path: Path, choices: Choices, sampling: dict[str, Any]) -> Evaluation:
    try:
        with path.open("rb") as file:
            reading = read_file(file.read(MAX_DOCUMENT_BYTES + 1), path.name, choices, DOCUMENT_KINDS)
        with _progress_bar(path.name) as progress:
            evaluation = _run(reading, sampling, progress)
    except OSError as error:
        raise Refused.because(f"{path}: cannot be read: {error.strerror}.") from None
    except Refused as refusal:
        raise Refused(Problem(f"{path}: {problem}") for problem in refusal.problems) from None
    left_out = [f"Row {row.number} is left out. {row.reason}" for row in reading.rows if row.use == "left-out"]
    for note in [*reading.notes, *left_out]:
        print(f"{path}: {note}", file=sys.stderr)
    return evaluation


def _run(reading: Reading, sampling: dict[str, Any], progress: Progress) -> Evaluation:
    """`sampling` overrides a model's own options, and adds checks to a table."""
    if reading.kind == MODEL.name:
        reading.document = validate(MODEL.document, {**reading.document.model_dump(), **sampling})
    elif sampling and reading.kind != TABLE.name:
        raise Refused.because("Only a table or a model can be sampled.")
    evaluation = evaluate_reading(reading, DOCUMENT_KINDS, progress)
    if sampling and reading.kind == TABLE.name:
        return with_checks(evaluation, validate(CheckOptions, sampling), progress)
    return evaluation


@contextmanager
def _progress_bar(name: str) -> Iterator[Progress]:
    """Only on a terminal, and only for work that takes a while."""
    shape, turn = "{desc} {percentage:3.0f} % |{bar}| {remaining} left", threading.Lock()
    with tqdm(
        total=1.0, desc=name, bar_format=shape, delay=_SECONDS_BEFORE_A_BAR, leave=False, disable=None, miniters=0
    ) as bar:

        def show(share: float) -> None:
            with turn:
                bar.update(max(min(share, 0.999) - bar.n, 0))

        yield unwatched if bar.disable else show


def _report(evaluations: list[Evaluation], inputs: list[Path]) -> bytes:
    from analyses.reports.layout.pdf import render_pdf  # matplotlib takes half a second to load

    report = compose_report(
        title=evaluations[0].headline().name if len(evaluations) == 1 else f"{len(evaluations)} analyses",
        subtitle=f"From {', '.join(path.name for path in inputs)}",
        chapters=[Chapter(evaluation) for evaluation in evaluations],
    )
    return render_pdf(report, version=__version__)


def _write(output: Path, inputs: list[Path], content: Callable[[], bytes]) -> None:
    if output.exists() and any(output.samefile(path) for path in inputs):
        raise Refused.because(f"{output}: the output would overwrite its own input.")
    try:
        output.write_bytes(content())
    except OSError as error:
        raise Refused.because(f"{output}: cannot be written: {error.strerror}.") from None
