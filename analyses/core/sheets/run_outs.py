"""The ways in which test records mark a specimen that did not fail."""

import re
from collections.abc import Iterable

from analyses.core.errors import Refused, quote
from analyses.core.sheets.cells import Cell

RUN_OUT, FAILED = "run-out", "failed"
MEANINGS = {FAILED: "Failed", RUN_OUT: "Run-out or suspended"}
BLANK_CODE = "blank"

_BROKEN = (
    r"fail|broke|fract|crack|ruptur|burst|bruch|gebrochen|ausf[aä]ll|ausgefallen|riss|versag|brott|brust|haveri"
    r"|romp|cass[eé]|d[eé]faill|fall[oóa]|rot[oa]\b|rotura|fratur|falh|quebr"
)
_NOT = r"\b(?:no|not|non|un|never|without|didn.t|kein|nicht|ohne|ej|inget|inte|utan|o|pas(?: de)?|sans|sin|sem|n[aã]o)"
_LASTED = (
    r"r[au]n.?out|surviv|sobreviv|censored|censur|zensiert|suspen|\bsusp\b|intact|intakt|stopped|running|in service"
    r"|working|operating|alive|discontinued|interr[ou]|durchl|überleb|genoml[oö]p|överlev|avbrut|^right$"
)
_RUN_OUT = re.compile(rf"{_LASTED}|{_NOT}[-_ ]?(?:{_BROKEN})|^(?:r[./]?o\.?|d\.?l\.?|dnf|→|-+>)$")
_FAILED = re.compile(rf"{_BROKEN}|{_NOT}[-_ ]?(?:r[au]n.?out|censored|suspen|working|running)|^(?:dead|died|exact)$")
_NOT_RUN_OUT = re.compile(rf"{_NOT}[-_ ]?(?:r[au]n.?out|censored|suspen|working|running|surviv)")
_PASSED = ("pass", "passed", "ok", "good", "i.o.")
_STATUS = re.compile(
    r"status|state\b|^event|^cens|outcome|^result|zustand|ergebnis|utfall|[ée]tat|estado|^[fs] ?(?:/|or) ?[fs]$"
)
_YES = ("1", "x", "×", "yes", "y", "true", "ja", "j", "oui", "sí", "si", "sim", "wahr", "sant", "vrai", "✓", "*")
_NO = ("0", "-", "–", "no", "n", "false", "nein", "nej", "non", "não", "nao", "falsch", "falskt", "faux", BLANK_CODE)
# A letter means little alone: R is a run-out beside F, and a rupture beside NR.
_LETTERS = (
    ({"f", "x", "×"}, {"s", "r", "o", "c", "nf", "p", "u", "+"}),
    ({"b"}, {"d", "dl", "g"}),
    ({"r"}, {"nr"}),
)
_ALONE = {"f": FAILED, "x": FAILED, "×": FAILED, "r": RUN_OUT, "o": RUN_OUT, "s": RUN_OUT}


def code_of(text: str) -> str:
    code = text.strip().casefold()
    return re.sub(r"^(\d)[.,]0+$", r"\1", code) or BLANK_CODE


def _in_words(code: str) -> str:
    if _NOT_RUN_OUT.search(code):
        return FAILED
    return RUN_OUT if _RUN_OUT.search(code) else FAILED if _FAILED.search(code) else ""


def _asked(heading: str) -> str:
    """The outcome that a yes stands for. Nothing if the heading names both, or explains codes of its own."""
    parts = {_in_words(part.strip()) for part in re.split(r"/|\bor\b|[,;]", heading)} - {""}
    return parts.pop() if len(parts) == 1 and not re.search(r"\d\s*[=:]|[=:]\s*\d", heading) else ""


def _legend(heading: str) -> dict[str, str]:
    """From "Status (1 = failed, 0 = run-out)"."""
    pairs = re.findall(r"\b(\w)\s*[=:]\s*([^\d,;/()=\[\]]+)", heading)
    told = {code: meaning for code, words in pairs if (meaning := _in_words(words.strip()))}
    if len(told) == 1 and (code := next(iter(told))) in "01":
        told["10"[int(code)]] = FAILED if told[code] == RUN_OUT else RUN_OUT
    return told


def is_status_heading(heading: str) -> bool:
    return len(heading) > 1 and bool(_STATUS.search(heading) or _in_words(heading))


def meanings_of(heading: str, texts: Iterable[str]) -> dict[str, str]:
    """Each code in a column, with its meaning, or with "" where the file does not tell."""
    codes = list(dict.fromkeys(map(code_of, texts)))
    asked, known = _asked(heading), dict(_ALONE)
    for failed, lasted in _LETTERS:
        if failed & set(codes) and lasted & set(codes):
            known |= dict.fromkeys(failed, FAILED) | dict.fromkeys(lasted, RUN_OUT)
    if {"r", "s"} <= set(codes) and "f" not in codes:
        known["r"] = ""
    known |= dict.fromkeys(_PASSED, RUN_OUT)
    if not heading:
        known |= {"yes": RUN_OUT, "no": FAILED}
    if asked:
        other = FAILED if asked == RUN_OUT else RUN_OUT
        known |= dict.fromkeys(_YES, asked) | dict.fromkeys(_NO, other)
    found = {code: (known | _legend(heading)).get(code) or _in_words(code) for code in codes}
    worded = {meaning for code, meaning in found.items() if code not in _YES + _NO}
    for blank in {BLANK_CODE, "-", "–"} & found.keys():
        if (RUN_OUT in worded and (FAILED not in worded or not is_status_heading(heading))) or (
            len(codes) == 1 and asked != FAILED
        ):
            found[blank] = FAILED
        elif worded - {""} and asked != RUN_OUT:
            found[blank] = ""
    return found


def marks_run_outs(heading: str, cells: list[Cell]) -> bool:
    codes = {code_of(cell.shown) for cell in cells}
    marks = codes - {BLANK_CODE}
    if any(map(_RUN_OUT.search, marks)) or (codes and all(map(_FAILED.search, codes))):
        return True
    are_short = all(code in _YES + _NO or len(code) <= 2 for code in marks) and len(marks) <= 3
    meanings = meanings_of(heading, marks)
    if is_status_heading(heading) and (are_short or all(meanings.values())):
        is_numbered = any(code.isdecimal() and int(code) > 2 for code in marks)
        return not is_numbered and (bool(marks) or _asked(heading) == RUN_OUT)
    return all(meanings.values()) and (len(set(meanings.values())) == 2 or (bool(marks) and marks <= {"r", "o"}))


def names_an_outcome(code: str) -> bool:
    return bool(_in_words(code))


def only_passes(cells: list[Cell]) -> bool:
    """A verdict on each measurement, and no mark of a test that was cut short."""
    return all(code_of(cell.shown) in (*_PASSED, BLANK_CODE) for cell in cells)


def is_run_out(heading: str, cell: Cell) -> bool:
    """For a cell on its own."""
    if not (meaning := meanings_of(heading, [cell.shown])[code_of(cell.shown)]):
        raise Refused.because(f"{quote(cell.shown)} does not say how the test ended. Write “run-out” or “failed”.")
    return meaning == RUN_OUT
