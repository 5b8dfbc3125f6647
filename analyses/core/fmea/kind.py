"""A worksheet in words, tables and a matrix."""

from dataclasses import replace

from analyses.core.blocks import Block, Column, Figure, Grid, Heading, Landscape, Paragraph, Row
from analyses.core.diagrams.canvas import Canvas, Drawing
from analyses.core.fmea.document import RATINGS, FailureMode, WorksheetDocument, WorksheetHeader
from analyses.core.fmea.evaluation import FailureModeResult, WorksheetResult, evaluate_worksheet
from analyses.core.fmea.scales import Zone, zone_at
from analyses.core.kinds import DocumentKind, Headline
from analyses.core.table.reading import score_text

SUBTITLES = {"fmea": "FMEA", "risk_register": "Risk register"}

_ZONE_COLOURS: dict[Zone, str] = {"acceptable": "#2e9e5b", "tolerable": "#ffa90e", "unacceptable": "#bd1f01"}
_REASONS = {"top-fifth": "top fifth", "severity": "severity", "zone": "zone"}


def rating_title(layout: str, rating: str) -> str:
    return "Frequency" if (layout, rating) == ("risk_register", "occurrence") else rating.capitalize()


def ratings_of(layout: str) -> tuple[str, ...]:
    return RATINGS if layout == "fmea" else RATINGS[:2]


def risk_matrix(document: WorksheetDocument, result: WorksheetResult) -> Drawing:
    canvas, highest = Canvas(), document.highest()
    rows, columns = highest["severity"], highest["occurrence"]
    width, height, left = 600 / columns, 220 / rows, 150

    def step(rating: str, value: int) -> list[str]:
        """A label that would not fit gives way to its number, which the table of scales explains."""
        label = document.label(rating, value)
        return [label if len(label) * 7 <= (width if rating == "occurrence" else 84) else str(value)]

    for occurrence in range(1, columns + 1):
        canvas.write(left + (occurrence - 0.5) * width, 226, step("occurrence", occurrence), size=11, centred=True)
    for severity, counts in enumerate(result.matrix[:rows], 1):
        top = 2 + (rows - severity) * height
        canvas.write(left - 44, top + height / 2 - 9, step("severity", severity), size=11, centred=True)
        for occurrence, count in enumerate(counts[:columns], 1):
            x = left + (occurrence - 1) * width
            box = (x + 1, top + 1, width - 2, height - 2)
            if zone := zone_at(document.zones, severity, occurrence):
                canvas.box(*box, tint=0.25, colour=_ZONE_COLOURS[zone])
                canvas.write(x + 5, top + height / 2 - 9, [zone[0].upper()], size=8)
            else:
                canvas.box(*box, tint=round(0.6 * severity * occurrence / (rows * columns), 2))
            if count:
                canvas.write(x + width / 2, top + height / 2 - 8, [str(count)], bold=True, centred=True)
    canvas.write(4, 104, ["Severity"])
    canvas.write(left + 300, 244, [rating_title(document.layout, "occurrence")], centred=True)
    key = "A is acceptable, T tolerable and U unacceptable." if document.zones else "A stronger tint is more critical."
    caption = f"The number of rows at each pair of ratings, before any action. {key}"
    return Drawing("risk-matrix", "Risk matrix", caption, 760, 264, canvas.shapes, canvas.texts)


def _scales(header: WorksheetHeader) -> list[Block]:
    rows = []
    for rating in (each for each in ratings_of(header.layout) if getattr(header, f"{each}_scale")):
        rows.append(Row([rating_title(header.layout, rating), "", ""], "group"))
        rows += [Row([str(at), step.label, step.description]) for at, step in enumerate(header.steps(rating), 1)]
    columns = [Column("Rating", 1.2), Column("Label", 1.2), Column("Meaning", 6)]
    return [Heading("Scales"), Grid(columns, rows)] if rows else []


def _headline(document: WorksheetDocument, result: WorksheetResult) -> Headline:
    target = [("Scope", document.description or "not described"), ("Ratings", f"from 1 to {document.scale}")]
    return Headline(document.name, SUBTITLES[document.layout], result.verdict, target, [], result.warnings)


def _ratings(mode: FailureMode, suffix: str, header: WorksheetHeader) -> str:
    ratings = {name: getattr(mode, name + suffix) for name in ratings_of(header.layout)}
    labels = [header.label(name, value) if value else score_text(None) for name, value in ratings.items()]
    return "×".join(labels) if any(ratings.values()) else score_text(None)


def _label(position: int, mode: FailureMode) -> str:
    return f"{mode.identifier}: {mode.name}" if mode.identifier else f"{position + 1}. {mode.name}"


def _sheet(document: WorksheetDocument, result: WorksheetResult) -> list[Block]:
    return [_rating_grid(document, result)]


def _rating_grid(document: WorksheetDocument, result: WorksheetResult) -> Grid:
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
            _ratings(mode, "", document),
            *map(score_text, before),
            _ratings(mode, "_after", document),
            score_text(after),
        ]
        return Row([_label(position, mode), *numbers, ", ".join(_REASONS[each] for each in outcome.reasons)])

    rows = []
    for category in result.categories:
        if any(category.path):
            rows.append(Row([" / ".join(category.path), *[""] * (len(titles) + 1)], "group"))
        rows += [row(n, document.failure_modes[n], result.failure_modes[n]) for n in category.rows]
    columns = [
        Column("Failure mode" if is_fmea else "Risk", 4),
        *(Column(title, 1.2, numeric=True) for title in titles),
    ]
    return Grid([*columns, Column("Look first, for", 1.6)], rows)


def _whole_sheet(document: WorksheetDocument, result: WorksheetResult) -> Grid:
    """Each row with all that is said of it. Columns that nobody has filled take no room."""
    modes, ratings = document.failure_modes, _rating_grid(document, result)
    effect = "End effect" if any(mode.local_effect for mode in modes) else "Effect"
    before = {"function": "Function", "cause": "Cause", "local_effect": "Local effect", "effect": effect}
    texts = {
        title: [getattr(mode, name) for mode in modes] for name, title in {**before, "controls": "Controls"}.items()
    }
    further = [
        "\n".join(f"{key}: {mode.own[key]}" for key in document.own_columns if key in mode.own) for mode in modes
    ]
    left, right = (
        {title: cells for title, cells in side.items() if any(cells)}
        for side in (texts, {"Action": [mode.action for mode in modes], "Further columns": further})
    )
    positions = (position for category in result.categories for position in category.rows)

    def widened(row: Row) -> Row:
        at = None if row.style == "group" else next(positions)
        words = [["" if at is None else cells[at] for cells in side.values()] for side in (left, right)]
        return Row([row.cells[0], *words[0], *row.cells[1:], *words[1]], row.style)

    name, *numbers = ratings.columns
    numbers = [replace(each, width=1.45) if each.numeric else replace(each, width=2) for each in numbers]
    columns = [replace(name, width=3.6), *(Column(t, 2.6) for t in left), *numbers, *(Column(t, 2.6) for t in right)]
    return Grid(columns, list(map(widened, ratings.rows)), "Worksheet")


def _report(document: WorksheetDocument, result: WorksheetResult) -> list[Block]:
    if not document.failure_modes:
        return []
    return [Figure(risk_matrix(document, result)), *_scales(document), Landscape([_whole_sheet(document, result)])]


_METHOD: list[Block] = [
    Heading("FMEA and risk registers"),
    Paragraph(
        "Each row is rated for severity S, for occurrence O (in a register, frequency F) and, in an FMEA, for how hard "
        "it is to detect, D. Criticality is S × O, and the risk priority number (RPN) is S × O × D. The top fifth is "
        "marked to be looked at first. So is every row whose severity is in the top fifth of its scale (9 or 10 of "
        "ten, 5 of five), and every row in a zone that the project calls unacceptable. These are the critical rows. "
        "Ratings only rank: their products are not probabilities."
    ),
]

FMEA = DocumentKind("fmea", WorksheetDocument, WorksheetResult, evaluate_worksheet, _headline, _sheet, _report, _METHOD)
