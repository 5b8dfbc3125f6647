"""A worksheet in words, tables and a matrix."""

from analyses.core.blocks import Block, Column, Figure, Grid, Heading, Paragraph, Row
from analyses.core.diagrams.canvas import Canvas, Drawing
from analyses.core.fmea.document import RATINGS, FailureMode, WorksheetDocument
from analyses.core.fmea.evaluation import FailureModeResult, WorksheetResult, evaluate_worksheet
from analyses.core.kinds import DocumentKind, Headline
from analyses.core.table.reading import score_text

SUBTITLES = {"fmea": "FMEA", "risk_register": "Risk register"}

_OWN_COLUMNS_IN_A_GRID = 5


def risk_matrix(document: WorksheetDocument, result: WorksheetResult) -> Drawing:
    canvas, scale = Canvas(), document.scale
    width, height, left = 600 / scale, 220 / scale, 100
    for severity, counts in enumerate(result.matrix, 1):
        top = 2 + (scale - severity) * height
        canvas.write(left - 14, top + height / 2 - 9, [str(severity)], size=11, centred=True)
        canvas.write(left + (severity - 0.5) * width, 226, [str(severity)], size=11, centred=True)
        for occurrence, count in enumerate(counts, 1):
            x = left + (occurrence - 1) * width
            canvas.box(x + 1, top + 1, width - 2, height - 2, tint=round(0.6 * severity * occurrence / scale**2, 2))
            if count:
                canvas.write(x + width / 2, top + height / 2 - 8, [str(count)], bold=True, centred=True)
    canvas.write(4, 104, ["Severity"])
    canvas.write(left + 300, 244, ["Occurrence" if document.layout == "fmea" else "Frequency"], centred=True)
    caption = "The number of rows at each pair of ratings, before any action. A stronger tint is more critical."
    return Drawing("risk-matrix", "Risk matrix", caption, 760, 264, canvas.shapes, canvas.texts)


def _headline(document: WorksheetDocument, result: WorksheetResult) -> Headline:
    target = [("Scope", document.description or "not described"), ("Ratings", f"from 1 to {document.scale}")]
    return Headline(document.name, SUBTITLES[document.layout], result.verdict, target, [], result.warnings)


def _ratings(mode: FailureMode, suffix: str, layout: str) -> str:
    ratings = [getattr(mode, name + suffix) for name in (RATINGS if layout == "fmea" else RATINGS[:2])]
    return "×".join(map(score_text, ratings)) if any(ratings) else score_text(None)


def _label(position: int, mode: FailureMode) -> str:
    return f"{mode.identifier}: {mode.name}" if mode.identifier else f"{position + 1}. {mode.name}"


def _own_columns(document: WorksheetDocument) -> list[Block]:
    """A few at a time, so that they stay readable on a page."""
    modes, grids = document.failure_modes, list[Block]()
    filled = [heading for heading in document.own_columns if any(heading in mode.own for mode in modes)]
    for start in range(0, len(filled), _OWN_COLUMNS_IN_A_GRID):
        headings = filled[start : start + _OWN_COLUMNS_IN_A_GRID]
        rows = [
            Row([_label(position, mode), *(mode.own.get(heading, "") for heading in headings)])
            for position, mode in enumerate(modes)
            if mode.own.keys() & headings
        ]
        grids.append(Grid([Column("Name"), *map(Column, headings)], rows))
    return [Heading("Further columns"), *grids] if grids else []


def _sheet(document: WorksheetDocument, result: WorksheetResult) -> list[Block]:
    is_fmea = document.layout == "fmea"
    titles = (
        ["S×O×D", "Criticality", "RPN", "S×O×D after", "RPN after"]
        if is_fmea
        else ["S×F", "Criticality", "S×F after", "Criticality after"]
    )

    def row(position: int, mode: FailureMode, outcome: FailureModeResult) -> Row:
        before = [outcome.criticality, outcome.rpn] if is_fmea else [outcome.criticality]
        after = outcome.rpn_after if is_fmea else outcome.criticality_after
        numbers = [
            _ratings(mode, "", document.layout),
            *map(score_text, before),
            _ratings(mode, "_after", document.layout),
            score_text(after),
        ]
        return Row([_label(position, mode), *numbers, "first" if outcome.first else ""])

    rows = []
    for category in result.categories:
        if any(category.path):
            rows.append(Row([" / ".join(category.path), *[""] * (len(titles) + 1)], "group"))
        rows += [row(n, document.failure_modes[n], result.failure_modes[n]) for n in category.rows]
    columns = [
        Column("Failure mode" if is_fmea else "Risk", 4),
        *(Column(title, 1.2, numeric=True) for title in titles),
    ]
    return [Grid([*columns, Column("Look at")], rows)]


def _report(document: WorksheetDocument, result: WorksheetResult) -> list[Block]:
    if not document.failure_modes:
        return []
    fields = ("function", "effect", "cause", "controls", "action")
    details = [
        Row([_label(position, mode), *(getattr(mode, name) for name in fields)])
        for position, mode in enumerate(document.failure_modes)
        if any(getattr(mode, name) for name in fields)
    ]
    ratings: list[Block] = [Heading("Ratings"), *_sheet(document, result), Figure(risk_matrix(document, result))]
    columns = [Column(name.capitalize()) for name in ("name", *fields)]
    texts: list[Block] = [Heading("Causes, effects and actions"), Grid(columns, details)] if details else []
    return [*ratings, *texts, *_own_columns(document)]


_METHOD: list[Block] = [
    Heading("FMEA and risk registers"),
    Paragraph(
        "Each row is rated for severity S, for occurrence O (in a register, frequency F) and, in an FMEA, for how hard "
        "it is to detect, D. Criticality is S × O, and the risk priority number (RPN) is S × O × D. The top fifth is "
        "marked to be looked at first. Ratings only rank: their products are not probabilities, and a high severity "
        "deserves attention whatever its RPN."
    ),
]

FMEA = DocumentKind("fmea", WorksheetDocument, WorksheetResult, evaluate_worksheet, _headline, _sheet, _report, _METHOD)
