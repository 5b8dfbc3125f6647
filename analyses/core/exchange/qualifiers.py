"""What a heading or a code adds, such as "k=2", "full width" or "×10⁻³". It is applied, or asked about."""

import re
import unicodedata

from analyses.core.errors import quote
from analyses.core.exchange.body import Body
from analyses.core.exchange.budget_terms import DISTRIBUTIONS, coverage_factor_in, distribution_named
from analyses.core.exchange.reading import IGNORED, ColumnReading

_POWER = re.compile(
    r"(?P<times>(?:(?<![^\W\d])x|[×*·⋅])\s*)?(?<![\d.,])(?:10\s*(?:\^|\*\*)\s*\(?(?P<raised>[-−+]?\d{1,2})(?!\d)"
    r"|10(?P<small>⁻?[⁰¹²³⁴-⁹]{1,2})|1E(?P<written>[-−+]?\d{1,2})(?!\d))",
    re.IGNORECASE,
)
_FULL_WIDTH = re.compile(
    r"\b(?:(?:full|total|whole|overall)[- ]?(?:width|range|span|interval|band|tolerance)|peak[- ]to[- ]peak|pk?-pk?"
    r"|max\w* ?[-−–] ?min\w*|(?:volle |gesamt)breite|spannweite|hela? bredd\w*)\b",
    re.IGNORECASE,
)
_HALF_WIDTH = re.compile(r"\b(?:half|semi)[- ]?(?:width|range|interval)\b|\bhalb(?:breite|weite)\b", re.IGNORECASE)
_COVERAGE = re.compile(r"\bk\s*=\s*[\d.,]+|[\d.,]+\s*(?:σ|sigma|%)|\b[1-6]s\b|^U9[59]", re.IGNORECASE)
_STANDARD = re.compile(r"\b(standard|std?\b|stdd?ev|sd\b)|^u_?i?\b(?<!(?-i:U))", re.IGNORECASE)
_SCORES = re.compile(r"\b[01]\b.*\b(5|10)\b")
_LONE_NUMBER = re.compile(r"(?<![\w^.,−-])[x×-]?(?!1(?![\d.,]))\d|\b(thousands?|millions?|squared)\b|‰", re.IGNORECASE)
_OTHER_MEASURE = re.compile(
    r"\b(expanded|range|span|one[- ]sided|full[- ]scale|fso?|fwhm|worst[- ]case|peak|max|maximum)\b|half[- ]?width",
    re.IGNORECASE,
)
_FILLERS = re.compile(
    r"type|[ab]|distr?|distribut\w+|verteil\w+|fördel\w+|pdf|shaped?|förmig|formad|sine?|assumed|probability"
    r"|confidence|coverage|level|interval|c[il]|at|with|approx|s|t|gauss\w*|normal|uniform|rectangular|limits?"
)
_SAMPLED_AS_IS = ("", "normal")


def without_power(heading: str) -> str:
    return _POWER.sub("", heading)


def scale_columns(body: Body) -> None:
    for column in body.columns if not body.sections.is_own else ():
        if found := _POWER.search(column.heading):
            exponent = unicodedata.normalize("NFKC", found["raised"] or found["small"] or found["written"])
            column.power = int(exponent.replace("−", "-"))


def coverage_in_heading(heading: str) -> float | None:
    return coverage_factor_in(" ".join(_COVERAGE.findall(without_power(heading))))


def is_full_width(heading: str, code: str = "") -> bool:
    """A row's own code comes before the heading."""
    return bool(_FULL_WIDTH.search(code) or (_FULL_WIDTH.search(heading) and not _HALF_WIDTH.search(code)))


def says_more(code: str) -> bool:
    """Whether a distribution comes with words that may change its divisor, as in "rectangular, one-sided"."""
    name = distribution_named(code)
    rest = _HALF_WIDTH.sub(" ", _FULL_WIDTH.sub(" ", code[:200]))
    if name in _SAMPLED_AS_IS:
        rest = _COVERAGE.sub(" ", rest)
    else:
        root = round(DISTRIBUTIONS[name].divisors[is_full_width("", code)] ** 2)
        rest = re.sub(rf"(√|sqrt) ?\(?{root}\b", " ", rest)
    words = re.findall(r"[^\W_]+", rest.casefold())
    return any(not _FILLERS.fullmatch(word) and not (name and distribution_named(word) == name) for word in words)


def _doubt_about(column: ColumnReading) -> str:
    as_it_is = f"({column.letter}={column.role})"
    if (power := _POWER.search(column.heading)) and power["times"] and column.power > 0:
        return (
            f"Its numbers may have to be multiplied by {10.0**column.power:g} {as_it_is}. "
            "If they have been already, turn the sign of the power in the heading."
        )
    rest = _FULL_WIDTH.sub(" ", without_power(column.heading))
    if column.role != "sensitivity" and coverage_in_heading(rest):
        rest = _COVERAGE.sub(" ", rest)
    remarks = [*re.findall(r"[(\[](.*?)[)\]]", rest), *re.findall(r"(?:\b[xX]|[×*/]) ?\d{2,}.*", rest)]
    if unknown := [each for each in remarks if _LONE_NUMBER.search(each) and not _SCORES.search(each)]:
        return f"Its heading says {quote(unknown[0])}, which is not applied. Its numbers may hold even so {as_it_is}."
    if column.role == "size" and _OTHER_MEASURE.search(rest) and not coverage_in_heading(column.heading):
        return _size_or_quoted(column)
    return ""


def _size_or_quoted(column: ColumnReading) -> str:
    letter = column.letter
    return f"It may hold standard deviations ({letter}=size), or figures that are to be divided ({letter}=quoted)."


def settle_qualifiers(body: Body) -> None:
    """A size at some coverage is no standard deviation yet."""
    has_quoted = any(column.role == "quoted" for column in body.columns)
    for column in body.columns if not body.sections.is_own else ():
        if column.role not in ("size", "quoted", "sensitivity"):
            continue
        is_wider = coverage_in_heading(column.heading) not in (None, 1) or is_full_width(column.heading)
        if column.role == "size" and is_wider:
            if has_quoted or _STANDARD.search(column.heading):
                column.role, column.question = IGNORED, _size_or_quoted(column)
                continue
            column.role = "quoted"
        if doubt := _doubt_about(column):
            column.role, column.question = IGNORED, doubt
