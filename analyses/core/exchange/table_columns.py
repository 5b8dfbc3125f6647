"""Which column of a VMEA sheet is which, by its heading and, where that is not enough, by what it holds."""

import math
import re
from collections.abc import Callable
from itertools import pairwise

from analyses.core.errors import Refused
from analyses.core.exchange.body import Body
from analyses.core.exchange.budget_columns import prepare, settle_budget
from analyses.core.exchange.budget_terms import HEADINGS, symbol_meaning
from analyses.core.exchange.headings import Header, plain, recogniser
from analyses.core.exchange.inclusion import INCLUDE, INCLUDE_TITLE, says_what_counts
from analyses.core.exchange.qualifiers import scale_columns, settle_qualifiers
from analyses.core.exchange.reading import IGNORED, ColumnReading
from analyses.core.sheets.cells import Cell
from analyses.core.sheets.numbers import NumberReader, is_blank, is_number
from analyses.core.table.sides import SIDES

ROLES = {
    IGNORED: "Ignored",
    "name": "Name",
    "group": "Group",
    "sensitivity": "Sensitivity",
    "size": "Size",
    "quoted": "Limit or expanded uncertainty, to be divided",
    "divisor": "Divisor or coverage factor",
    "distribution": "Distribution",
    "count": "Number of readings, whose mean is used",
    "t": "t-correction",
    INCLUDE: INCLUDE_TITLE,
    "class": "Class",
    "scatter": "Cross for scatter",
    "statistical": "Cross for statistical",
    "model": "Cross for model, or uncertainty",
    "side": "Side: strength, load or both",
    "unit": "Unit",
    "sensitivity_unit": "Unit of the sensitivity",
    "result_unit": "Unit of the result",
    "rationale": "Rationale",
    "uncertainty": "Result: τ, or contribution",
    "variance": "Result: VRPN or τ²",
    "share": "Result: share",
    "scatter_result": "Result: scatter",
    "knowledge_result": "Result: lack of knowledge",
    "order": "Number in an export",
    "method": "Size method in an export",
}
INPUTS = ("sensitivity", "size", "t")
DIVIDING = ("quoted", "divisor", "count")
RESULTS = ("uncertainty", "variance", "share", "scatter_result", "knowledge_result")
CROSSED = ("scatter", "statistical", "model")

# "vague" is a size, a result, a cross or the names, by what the column holds.
_recognise_words = recogniser(
    {
        **HEADINGS,
        "variance": r".*\b(vrpn|variance|varians|varianz|risk priority)\b.*|(.* )?(τ|tau) ?i? ?2|.* squared",
        "share": r"(.* )?(share|proportion|contribution|fraction|andel|anteil|percentage)( .*)?|percent|of total",
        "uncertainty": r"(.* )?(τ|tau)( ?i)?|total( uncertainty)?|result|(resulting|combined) .*"
        r"|totalt?|summa|c ?x? ?s",
        "method": "size method",
        "name": r"(?!(data|information) )(.* )?(sources?|components?|noise factors?|källa|källor|quelle)"
        r"( of (uncertainty|variation)| name)?|((factor|parameter|variable) )?name|namn"
        r"|parameters?|variables?|factors?|osäkerhets(källa|källor)",
        "t": r"t( ?i)?|t (corr|korr|fa[ck]tor|value|värde|wert|quantile).*|student(s| s)? t\b.*"
        r"|(t )?correction( factor)?( t)?",
        "sensitivity": r"(?!.* units?$)(.* )?(sens|sensitiv\w*|känslighet\w*|empfindlich\w*)( .*)?"
        r"|(slope |coefficient )?c( ?i)?|slope",
        "size": r"(?!(sample|step|batch) size)(.* )?(size|std|stdev|stddev|sd|deviation|sigma|σ"
        r"|standardavvikelse|standardabweichung|storlek)( .*)?"
        r"|(uncertainty |variation )?s( ?i)?|σi|cov|cv|coefficient of variation|st dev",
        "scatter": r"scatter|spridning|streuung|random|aleatory|aleatoric",
        "statistical": r"stat(istical)?( uncertainty)?",
        "model": r"model( uncertainty| error)?|(lack of )?knowledge|epistemic",
        "vague": r"uncert(ainty|ainties)?( score)?|variation( score)?|osäkerhet|unsicherheit",
        "class": r"(uncertainty |evaluation )?(class|type|kind|klass|typ)( of uncertainty| of evaluation| a b)?",
        "group": r"(.* )?(group|category|grupp|kategori|gruppe|area|subsystem|section)",
        "unit": r"(\w+ )?units?( of measure(ment)?)?|uom|enhet|einheit|unité",
        "rationale": r"rationale|comments?|notes?|remarks?|justification|motivation|basis|references?"
        r"|description|kommentar",
        "order": r"no|nr|id|#|number|ref|index|pos|row",
    }
)

_BUDGET_ROLES = {"standard": "size", "contribution": "uncertainty"}
_SIZES = ("size", "standard", "quoted")

# ü and þ are the ticks of the font Wingdings.
_CROSSES = {"x", "×", "√", "✅", "ü", "þ", "✓", "✔", "✗", "✘", "☒", "☑", "*", "•", "●", "yes", "y", "ja", "true", "1"}
_NOT_CROSSES = {"no", "n", "nej", "false", "0", "☐"}
_CLASS_WORDS = {
    "scatter": r"s|(natural |inherent |random )?(scatter|variation|variability)|random|aleator\w+|spridning",
    "statistical": r"stat(istical)?( uncertainty)?|statistisk",
    "model": r"model(l|l?ing)?( uncertainty| error)?|m|k|u|uncert(ainty)?|(lack of )?knowledge|epistemic|osäkerhet",
}
_RESULT_BAND = re.compile(r"(results?|outputs?|resultat|ergebnis|calculated).*")
_LABEL_NUMBER = re.compile(r"[A-Za-z]{0,2}[-. ]?\d+([.-]\d+)*[.)]?")


def recognise(heading: str) -> str | None:
    by_words = _recognise_words(heading)
    return (
        by_words
        if by_words in ("name", "dof", "share") and "(y)" not in heading
        else symbol_meaning(heading) or by_words
    )


def is_crossed(cell: Cell) -> bool:
    mark = cell.shown.casefold()
    if mark not in _CROSSES and mark not in _NOT_CROSSES and not is_blank(cell):
        raise Refused.because(f"Put an x here or nothing, not “{cell.shown[:40]}”.")
    return mark in _CROSSES


def class_named(text: str) -> str | None:
    return next((name for name, words in _CLASS_WORDS.items() if re.fullmatch(words, plain(text))), None)


def fit(header: Header) -> int:
    """How well a header fits a VMEA table; 0 if not at all."""
    found = header.meanings()
    is_named = "name" in found or "quantity" in found
    divides = "divisor" in found or "distribution" in found
    has_size = bool({*_SIZES, "vague", "contribution"} & set(found)) or (divides and "value" in found)
    # A budget may leave out sensitivities that are all 1.
    is_budget = has_size and (divides or (is_named and ("standard" in found or "contribution" in found)))
    inputs = 2 if is_budget else ("sensitivity" in found) + has_size
    return 10 * inputs + min(len(set(found)), 9) if inputs == 2 or (inputs and is_named) else 0


def _mostly(body: Body, column: ColumnReading, holds: Callable[[Cell], object]) -> bool:
    cells = [cell for cell in body.sample(column) if not is_blank(cell)]
    return sum(bool(holds(cell)) for cell in cells) > len(cells) / 2


def _is_under_results(body: Body, column: ColumnReading) -> bool:
    """Not if the band seems to reach over the sensitivity too, as it does once columns have been moved."""
    under = [each for each in body.columns if _RESULT_BAND.fullmatch(body.band(each))]
    sensitivities = [each for each in body.columns if body.meaning(each) == "sensitivity"]
    return column in under and not (sensitivities and all(each in under for each in sensitivities))


def _has_other_results(body: Body) -> bool:
    """Whether the columns that are named after classes hold any number but 0 and 1."""
    named = [column for column in body.columns if body.meaning(column) in CROSSED]
    return not named or any(
        cell.shown not in ("0", "1") for each in named for cell in body.sample(each) if is_number(cell)
    )


def _holds_crosses(body: Body, column: ColumnReading) -> bool:
    marks = {cell.shown.casefold() for cell in body.sample(column) if not is_blank(cell)}
    if marks <= {"0", "1"}:
        # Ones and blanks could be results too. Those stand to the right of the size.
        return bool(marks and not body.sections.is_own and not _has_other_results(body)) or any(
            body.meaning(other) == "size" and (other.number > column.number or marks == {"0", "1"})
            for other in body.columns
        )
    return _mostly(body, column, lambda cell: cell.shown.casefold() in (_CROSSES | _NOT_CROSSES) - {"0", "1"})


def _holds_classes(body: Body, column: ColumnReading) -> bool:
    """Under an unknown heading, only if it is not the one column that could hold the names."""
    meaning = body.meaning(column)
    has_rival = meaning is None and any(
        other.number < column.number and body.holds_text(other) for other in body.columns
    )
    return (meaning in ("class", "group") or has_rival) and _mostly(body, column, lambda cell: class_named(cell.shown))


def _could_name(body: Body, column: ColumnReading) -> bool:
    if body.meaning(column) == "name":
        return True
    holds_marks = _holds_classes(body, column) or (body.meaning(column) and _holds_crosses(body, column))
    return body.holds_text(column) and not holds_marks and not says_what_counts(body, column)


def _name_column(body: Body) -> ColumnReading | None:
    """The first column of text, whatever its heading, unless another has the better claim."""
    texts = [column for column in body.columns if _could_name(body, column)]
    inputs = [
        each.number for each in body.columns if body.meaning(each) in ("sensitivity", *_SIZES) and each not in texts
    ]
    judged = [row for row in body.rows[:300] if any(body.sheet.cell(row, number) for number in inputs)]

    def claim(column: ColumnReading) -> tuple[int, ...]:
        meaning, distinct = body.meaning(column), len({cell.shown for cell in body.sample(column)})
        is_filled = 2 * sum(bool(body.shown_cell(row, column)) for row in judged) >= len(judged)
        # To the right of the numbers, "Source" is more often where they came from.
        is_reference = plain(column.heading) == "source" and column.number > max(inputs, default=10**6)
        if meaning == "name" and distinct and not is_reference:
            return 2, is_filled, "component" not in plain(column.heading), distinct, -column.number
        leads = meaning in ("rationale", "vague") and column.number < min(inputs, default=0)
        is_label = _mostly(body, column, lambda cell: _LABEL_NUMBER.fullmatch(cell.shown))
        if distinct and (is_reference or leads or (meaning in (None, "quantity") and not is_label)):
            return 1, is_filled, -column.number
        return 0, meaning not in ("order", "unit", "sensitivity", "distribution", *_SIZES), distinct, -column.number

    return max(texts, key=claim, default=None)


def _role(body: Body, column: ColumnReading) -> str:
    meaning, in_results = body.meaning(column), _is_under_results(body, column)
    if says_what_counts(body, column):
        return INCLUDE
    if meaning in HEADINGS and (meaning := _BUDGET_ROLES.get(meaning)) is None:
        return IGNORED  # until the budget's numbers have been looked at
    if meaning in (*CROSSED, "vague"):
        # Marks that are not known are refused cell by cell, which is better than to lose the classes.
        if not in_results and (_holds_crosses(body, column) or _holds_unknown_marks(body, column)):
            return "model" if meaning == "vague" else meaning
        return {"scatter": "scatter_result", "model": "knowledge_result", "vague": "vague"}.get(meaning, IGNORED)
    if _holds_classes(body, column) or (meaning == "class" and not body.sample(column)):
        return "class"
    if meaning == "size" and in_results:
        return "uncertainty"
    if meaning in ("order", "method") and not body.sections.is_own:
        return IGNORED
    return IGNORED if meaning in (None, "name", "class") or (in_results and meaning in INPUTS) else meaning


def _holds_unknown_marks(body: Body, column: ColumnReading) -> bool:
    return _mostly(body, column, lambda cell: len(cell.shown) < 3 and not is_number(cell) and not cell.fault)


def _products(body: Body, *columns: ColumnReading) -> int:
    """In how many rows the third column is the product of the first two."""
    reader = NumberReader.judging_by([cell for column in columns for cell in body.sample(column)], "")
    count = 0
    for row in body.rows[:100]:
        try:
            a, b, c = (reader.read(body.sheet.cell(row, each.number), in_percent=each.in_percent) for each in columns)
        except Refused:
            continue
        count += bool(a and b and c and math.isclose(abs(a.value) * b.value, c.value, rel_tol=0.02, abs_tol=c.step / 2))
    return count


def _settle_vague(body: Body) -> None:
    """In the customary basic sheet, "Uncertainty" heads both the size and the result."""
    roles = {column.role: column for column in body.columns}
    vague = [column for column in body.columns if column.role == "vague"]
    inputs = [column for column in vague if not _is_under_results(body, column)]
    if "size" not in roles and "quoted" not in roles and inputs:
        sensitivity = roles.get("sensitivity")
        size = max(
            inputs,
            key=lambda each: (
                sum(_products(body, sensitivity, each, other) for other in vague if other is not each)
                if sensitivity
                else 0
            ),
        )
        size.role = "size"
    for column in vague:
        if column.role == "vague":
            column.role = "knowledge_result" if "scatter_result" in roles else "uncertainty"


def _settle_units(body: Body) -> None:
    """Of several columns of units, each belongs to the numbers before it."""
    found = [column for column in body.columns if column.role == "unit"]
    owners = {"sensitivity": "sensitivity_unit", "uncertainty": "result_unit", "size": "unit", "quoted": "unit"}
    before = {column.number: other for other, column in pairwise(body.columns)}
    for column in found if not body.sections.is_own else ():
        owner = before[column.number].role if column.number in before else ""
        is_per = _mostly(body, column, lambda cell: "/" in cell.shown)
        if recognise(re.sub("(?i)units?", "", column.heading)) == "sensitivity":
            column.role = "sensitivity_unit"
        elif found[1:] and owner in owners:
            column.role = owners[owner]
        elif found[1:] and owner == IGNORED and body.meaning(before[column.number]) in ("estimate", "value"):
            column.role = IGNORED
        elif owner == "sensitivity" and is_per and any(each.role == "quoted" for each in body.columns):
            column.role = "sensitivity_unit"
    if not any(column.role == "unit" for column in found):
        for column in [each for each in found if each.role == IGNORED][:1]:
            column.role = "unit"


def assign_roles(body: Body) -> None:
    prepare(body)
    scale_columns(body)
    name = body.columns[0] if body.sections.is_own and body.meaning(body.columns[0]) == "name" else _name_column(body)
    for column in body.columns:
        column.role = "name" if column is name else _role(body, column)
    settle_budget(body)
    _settle_vague(body)
    _settle_units(body)
    settle_qualifiers(body)
    if name and not any(column.role == "group" for column in body.columns):
        _find_groups(body, name)
    for column in body.columns:
        if column.role == IGNORED and plain(column.heading) == "side" and _holds_sides(body, column):
            column.role = "side"


def _holds_sides(body: Body, column: ColumnReading) -> bool:
    """In someone else's file, a side can be port or starboard."""
    return body.sections.is_own or _mostly(body, column, lambda cell: plain(cell.shown) in SIDES)


def _find_groups(body: Body, name: ColumnReading) -> None:
    """A column of text to the left of the names holds their groups, unless it labels each row."""
    left = [each for each in body.columns if each.number < name.number and each.role == IGNORED and not each.question]
    for column in [each for each in left if body.holds_text(each)][-1:]:
        repeats = len({cell.shown for cell in body.sample(column)}) < len(body.sample(name))
        is_label = _mostly(body, column, lambda cell: _LABEL_NUMBER.fullmatch(cell.shown))
        if body.meaning(column) in (None, "name", "class") and (repeats or not is_label):
            column.role = "group"


def guess_roles(body: Body) -> None:
    """Without headings that are known: names, then sensitivity and size, as in the table on the page."""
    scale_columns(body)
    texts = [column for column in body.columns if body.holds_text(column)]
    numbers = [
        column for column in body.columns if column not in texts and (not texts or column.number > texts[0].number)
    ]
    for column in texts[1:]:
        if _mostly(body, column, lambda cell: class_named(cell.shown)):
            column.role = "class"
    for column, role in [*zip(texts, ["name"], strict=False), *zip(numbers, INPUTS[:2], strict=False)]:
        column.role = role
