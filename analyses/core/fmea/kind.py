"""A worksheet in words, tables and a matrix."""

from analyses.core.blocks import Block, Column, Figure, Grid, Heading, Paragraph, Row
from analyses.core.diagrams.canvas import Canvas, Drawing
from analyses.core.fmea.document import RATINGS, FailureMode, WorksheetDocument, WorksheetHeader
from analyses.core.fmea.evaluation import FailureModeResult, WorksheetResult, evaluate_worksheet
from analyses.core.fmea.scales import Zone, zone_at
from analyses.core.kinds import DocumentKind, Headline
from analyses.core.table.reading import score_text

SUBTITLES = {"fmea": "FMEA", "risk_register": "Risk register"}

_OWN_COLUMNS_IN_A_GRID = 5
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
    return [Grid([*columns, Column("Look first, for", 1.6)], rows)]


def _report(document: WorksheetDocument, result: WorksheetResult) -> list[Block]:
    if not document.failure_modes:
        return []
    has_local = any(mode.local_effect for mode in document.failure_modes)
    effects = {"local_effect": "Local effect", "effect": "End effect"} if has_local else {"effect": "Effect"}
    fields = {"function": "Function", **effects, "cause": "Cause", "controls": "Controls", "action": "Action"}
    details = [
        Row([_label(position, mode), *(getattr(mode, name) for name in fields)])
        for position, mode in enumerate(document.failure_modes)
        if any(getattr(mode, name) for name in fields)
    ]
    ratings: list[Block] = [Heading("Ratings"), *_sheet(document, result), Figure(risk_matrix(document, result))]
    columns = [Column(title) for title in ("Name", *fields.values())]
    texts: list[Block] = [Heading("Causes, effects and actions"), Grid(columns, details)] if details else []
    return [*ratings, *_scales(document), *texts, *_own_columns(document)]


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
