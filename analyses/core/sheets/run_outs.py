"""The ways in which test records mark a specimen that did not fail."""

import re

from analyses.core.errors import Refused, quote
from analyses.core.sheets.cells import Cell

_RUN_OUT = re.compile(
    r"r[au]n.?out|surviv|censor|suspen|\b(no|not|un) ?(fail|broke|fract)|intact|stopped|durchl"
    r"|^(r\.?o\.?|r|o|pass(ed)?|→|->)$"
)
_FAILED = re.compile(r"fail|broke|fract|crack|ruptur|bruch|^(f|x|×)$")
_YES = ("1", "x", "×", "yes", "y", "true", "ja", "✓", "*")
_NO = ("0", "", "-", "–", "no", "n", "false", "nein", "nej")


def _words(cell: Cell) -> str:
    return cell.shown.casefold()


def marks_run_outs(heading: str, cells: list[Cell]) -> bool:
    words = list(map(_words, cells))
    if any(map(_RUN_OUT.search, words)) or all(map(_FAILED.search, words)):
        return True
    has_marks = all(word in _YES + _NO or _FAILED.search(word) for word in words)
    return has_marks and len(heading) > 1 and bool(_RUN_OUT.search(heading) or _FAILED.search(heading))


def is_run_out(heading: str, cell: Cell) -> bool:
    """A plain yes means what the heading says; without one that tells, a run-out."""
    word, asks_run_out = _words(cell), bool(_RUN_OUT.search(heading))
    asks_failure = bool(_FAILED.search(heading))
    if word in _YES + _NO and asks_run_out and asks_failure and "/" in heading and word not in ("x", "×", ""):
        raise Refused.because("The heading names both outcomes, so this can mean either. Write “run-out” or “failed”.")
    if word in _YES + _NO and (word not in ("x", "×") or (asks_run_out and not asks_failure)):
        return (word in _YES) != (asks_failure and not asks_run_out)
    if _RUN_OUT.search(word) or _FAILED.search(word):
        return bool(_RUN_OUT.search(word))
    raise Refused.because(f"{quote(cell.shown)} does not say how the test ended. Write “run-out” or “failed”.")
