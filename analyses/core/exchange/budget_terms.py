"""The words of an uncertainty budget: its headings, its distributions, and its cells, such as "± 0.5 mg" or "√3"."""

import math
import re
import unicodedata
from statistics import NormalDist
from typing import NamedTuple

from analyses.core import units
from analyses.core.exchange.headings import plain
from analyses.core.sheets.cells import Cell
from analyses.core.sheets.numbers import is_number

# For plain headings. "standard" is a size or a contribution, and "value" an estimate or a limit, by the numbers.
HEADINGS = {
    "dof": r"(.* )?(degrees? of freedom|dof|d o f|df|freiheitsgrade?|frihetsgrader|[vν] ?(i|eff))( .*)?|ν",
    "contribution": r"(?!.*(varian[cs]|percent|relative|squared))(.*uncertainty contribution.*"
    r"|contribution (to|of) .*uncertainty.*|contribution ui?|(unsicherheits|osäkerhets)(beitrag|bidrag).*)",
    "divisor": r"(.* )?(divisors?|divider|divide by|teiler|delare|diviseur|coverage factor|erweiterungsfaktor"
    r"|täckningsfaktor)( \w)?|k( factor| value)?|div",
    "distribution": r"(.* )?(distribution|distr?|pdf|\w*verteilung|\w*fördelning)( type| shape| assumed)?|loi",
    "quoted": r"(?!.*\b(sources?|components?)\b)(.* )?((half|semi|full) ?(width|range|interval)|tolerance|limits?"
    r"|(expanded|quoted|stated|certificate) (uncertainty|value)|max(imum)?( permissible)? error|mpe|halb(breite|weite)"
    r"|erweiterte (mess)?unsicherheit|utvidgad (mät)?osäkerhet)( .*)?",
    "standard": r"(?!.*\b(sources?|components?|combined|resulting|total|squared|type)\b)(.* )?"
    r"((standard|std) (measurement )?unc(ert(ainty|ainties)?)?|standard(mess)?unsicherheit|standard(mät)?osäkerhet"
    r"|incertitude type)( .*)?|incertitude type",
    "value": r"((input|uncertainty|source|estimated|error) )?(value|magnitude|amount)( of uncertainty| [ax]i?)?"
    r"|wert|värde|valeur|error|accuracy|specification|estimated uncertainty",
    "estimate": r"(best )?estimate( xi?| value)?|(nominal|measured|expected|mean) value|xi|schätzwert|skattning",
    "quantity": r"((input|influence) )?quantit(y|ies)( xi?)?|contributors?|influences?"
    r"|(eingangs|einfluss)grösse|storhet",
    "symbol": r"symbols?",
    "count": r"n|(number|no) of (readings|measurements|observations|repeats|repetitions|values)( n)?|repeats|readings"
    r"|sample size",
    "weight": r"count|qty|multiplier|weight(ing)?( factor)?|gewichtung|(number|no) off?",
    "correlation": r"correlation( coefficient)?( r)?|correlated( with)?",
}
# Symbols differ by what `plain` takes away.
_SYMBOLS = {
    "variance": r"\(.*\)\^?2|u_?i?\^?2\(.*\)|u_?i?(\(.*\))?\^?2",
    "contribution": r"(.*\W)?u_?i?\(y\).*|\|?c_?i?\|?[·⋅*×x.]?u_?i?(\(.*\))?",
    "standard": r"u_?i?(\(x_?i?\))?",
    "quoted": r"U(9[59])?(\(.*\))?|(?i:value|uncertainty|error)?\(?(±|\+/?-)\)?a?|±(?i:value)",
}
_BRACKETS = re.compile(r"\[(.*?)\]|(?<!\bu)(?<!\bui)\(([^()]*)\)")
_AFTER_A_WORD = re.compile(r"(?: in |\s/\s?|, |_)(\S+)$")
_SYMBOL_OR_UNIT = {"s", "t", "a", "d", "y", "-", "1"}  # "Size (s)" is not in seconds
_OTHER_UNITS = r"[nμumkMG]?(Ω|[Oo]hms?|[lL]|mol|F|H|T)|dBm?|% ?(RH|rh)|ppb|rpm|mK|hPa"
_ROOT = re.compile(r"(?P<times>\d)?\s*[*·×]?\s*(?:√|sqrt|root)\s*\(?(?P<of>\d{1,6})\)?", re.IGNORECASE)
_DEVIATIONS = re.compile(r"([-+]? ?[\d.,]+)(?:\s*[/;]\s*|\s+)([-+]? ?[\d.,]+)\s*([^\d\s.,].*)?")
_WITH_UNIT = re.compile(r"(?P<number>[-+−]?[\d.,][\d., ]*?(?:[eE][-+−]?\d+)?)\s*(?P<unit>(?:[^\d\s.,]|1/).*)")


class Distribution(NamedTuple):
    title: str
    words: str = ""
    divisors: tuple[float, ...] = ()  # of a half-width, and then of a whole width
    shape: str | None = None


DISTRIBUTIONS = {
    "uniform": Distribution(
        "Rectangular", r"r|re[ck]t\w*|rechteck\w*|uniform\w*|gleich\w*|likformig", (3**0.5, 12**0.5), "uniform"
    ),
    "triangular": Distribution("Triangular", r"tri|triang\w*|dreieck\w*", (6**0.5, 24**0.5), "triangular"),
    "arcsine": Distribution("U-shaped", r"u|u ?(shaped?|förmig|formad)|arc ?sin\w*", (2**0.5, 8**0.5), "arcsine"),
    "normal": Distribution("Normal, with its k or level given", r"n|norm|normal\w*|gauss\w*|student\w*|t"),
    **{f"normal-{k}": Distribution(f"Normal, k = {k}", divisors=(k,)) for k in (1, 2, 3)},
}


def symbol_meaning(heading: str) -> str | None:
    text = unicodedata.normalize("NFKC", heading[:200])
    if unit := unit_in_heading(text) or ("%" if "%" in text else ""):
        text = re.sub(rf"(\[|\(| in |/|,)\s*{re.escape(unit)}[\])]?", "", text)
    text = text.replace(" ", "")
    if text[1:]:  # a lone letter says too little
        return next((meaning for meaning, form in _SYMBOLS.items() if re.fullmatch(form, text)), None)
    return {"u": "standard", "U": "quoted", "±": "quoted"}.get(text)


def is_unit(text: str) -> bool:
    above, slash, below = text.partition("/")
    parts = [below.strip(), *filter(None, [above.strip()])] if slash else [text]
    return units.is_known(text) or all(units.is_known(each) or re.fullmatch(_OTHER_UNITS, each) for each in parts)


def unit_in_heading(heading: str) -> str:
    """Blank for a percent sign, which makes fractions of the numbers instead."""
    found = [square.strip() for square, _ in _BRACKETS.findall(heading)]
    loose = [*(round_.strip() for _, round_ in _BRACKETS.findall(heading)), *_AFTER_A_WORD.findall(heading)]
    found += [each for each in loose if each not in _SYMBOL_OR_UNIT]
    bare = (each.removeprefix("±").strip() for each in found)
    return next((each for each in bare if each not in ("", "%", "percent", "-", "1") and is_unit(each)), "")


def distribution_named(text: str) -> str:
    """Blank if it is unknown."""
    words = re.sub(r"^(type )?[ab] ", "", plain(text))
    first = next(iter(re.findall(r"[^\W\d]+", words)), "")
    named = (name for name, each in DISTRIBUTIONS.items() if each.words and re.fullmatch(each.words, first))
    return next(named, "")


def coverage_factor_in(text: str) -> float | None:
    """From "k = 2", "2σ" or "95 %". By custom, 95 % stands for k = 2."""
    number = r"(\d{1,2}(?:[.,]\d+)?)"
    if found := re.search(rf"\bk\s*=\s*{number}|{number}\s*(?:σ|sigma|s\b)", text[:200], re.IGNORECASE):
        return float((found[1] or found[2]).replace(",", ".")) or None
    if (found := re.search(rf"(?<![\d.,]){number}\s*%|^U(9[59])", text[:200])) is None:
        return None
    level = float((found[1] or found[2]).replace(",", "."))
    customary = {68: 1.0, 95: 2.0, 99.7: 3.0}
    return customary.get(level) or (NormalDist().inv_cdf(0.5 + level / 200) if 50 <= level < 100 else None)


def bare_number(cell: Cell) -> tuple[Cell, str]:
    """The cell as a plain number, and the unit that stood in it. Any other cell comes back as it is."""
    if cell.fault or cell.number is not None or len(cell.text) > 80:
        return cell, ""
    text = re.sub(r"^(±|\+/-|\+-|k\s*=)\s*", "", cell.shown)
    text = re.sub(r"\s*[·⋅×x*]\s*10\^?([-−⁻]?[⁰¹²³⁴-⁹]+|[-−]\d+|(?<=\^)\d+)", _as_exponent, text)
    if root := _ROOT.fullmatch(text):
        return Cell(number=int(root["times"] or 1) * math.sqrt(int(root["of"]))), ""
    if is_number(Cell(text)):
        return Cell(text), ""
    if (found := _WITH_UNIT.fullmatch(text)) and is_number(number := Cell(found["number"])):
        unit = unicodedata.normalize("NFKC", found["unit"]).replace("−", "-")
        if unit[0] != "-" and is_unit(unit):
            return number, unit
    return cell, ""


def deviations_in(cell: Cell) -> tuple[Cell, Cell, str] | None:
    """The two ends of a tolerance such as "+0.05/-0.02 mm", and its unit."""
    found = None if cell.fault else _DEVIATIONS.fullmatch(re.sub("[−–]", "-", cell.text[:80].strip()))
    if not found or (found[3] and not is_unit(found[3])):
        return None
    ends = [end.replace(" ", "") for end in (found[1], found[2])]
    is_signed = all(end[0] in "+-" or not end.strip("0.,") for end in ends)
    unit = found[3] or ""
    first, second = (Cell(end + "%" * (unit == "%")) for end in ends)
    return (first, second, "" if unit == "%" else unit) if is_signed else None


def _as_exponent(power: re.Match[str]) -> str:
    return "e" + unicodedata.normalize("NFKC", power[1])
