"""`vmea evaluate`"""

import json
from argparse import Namespace
from pathlib import Path

from analyses.core.errors import Problem, Refused
from analyses.core.kinds import Evaluation, evaluate_document
from analyses.core.validation import MAX_DOCUMENT_BYTES, read_json
from analyses.reports.layout.outline import Chapter, compose_report
from analyses.reports.layout.terminal import render_text
from vmea_web import __version__
from vmea_web.kinds import DOCUMENT_KINDS


def run(arguments: Namespace) -> None:
    evaluations = [_evaluate(path) for path in arguments.files]
    if arguments.pdf:
        _write_report(evaluations, arguments.files, arguments.pdf)
    if arguments.json:
        results = [evaluation.result.model_dump(mode="json") for evaluation in evaluations]
        print(json.dumps(results[0] if len(results) == 1 else results, indent=2, allow_nan=False))
    else:
        print("\n\n\n".join(map(render_text, evaluations)))


def _evaluate(path: Path) -> Evaluation:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_DOCUMENT_BYTES + 1)
        return evaluate_document(read_json(content), DOCUMENT_KINDS)
    except OSError as error:
        raise Refused.because(f"{path}: cannot be read: {error.strerror}.") from None
    except Refused as refusal:
        raise Refused(Problem(f"{path}: {problem}") for problem in refusal.problems) from None


def _write_report(evaluations: list[Evaluation], inputs: list[Path], output: Path) -> None:
    from analyses.reports.layout.pdf import render_pdf  # matplotlib takes half a second to load

    if output.exists() and any(output.samefile(path) for path in inputs):
        raise Refused.because(f"{output}: the report would overwrite its own input.")
    report = compose_report(
        title=evaluations[0].headline().name if len(evaluations) == 1 else f"{len(evaluations)} analyses",
        subtitle=f"From {', '.join(path.name for path in inputs)}",
        chapters=[Chapter(evaluation) for evaluation in evaluations],
    )
    try:
        output.write_bytes(render_pdf(report, version=__version__))
    except OSError as error:
        raise Refused.because(f"{output}: cannot be written: {error.strerror}.") from None
