"""The words of a formula, and faults that point at their place."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from analyses.core.errors import Refused, printable, quote

PI = ("pi", "π")
LONGEST_NAME = 40

_LETTER = r"[^\W\d¹²³⁰-⁹¼-¾]"
NAME = re.compile(rf"{_LETTER}(?:{_LETTER}|[0-9])*")
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-−+]?[0-9]+)?)"
    rf"|(?P<name>{NAME.pattern})|(?P<sign>\*\*|[-−–+*×·⋅/÷^(),=;\n])|(?P<blank>[^\S\n]+|#[^\n]*)|(?P<stray>.)"
)
_SPELLINGS = {"**": "^", "−": "-", "–": "-", "×": "*", "·": "*", "⋅": "*", "÷": "/"}
_ADVICE = {
    **dict.fromkeys("¹²³⁴⁵⁶⁷⁸⁹⁻", " Write a power with ^, as in x^2."),
    **dict.fromkeys("[]{}", " Use round brackets."),
    **dict.fromkeys("<>≤≥", " Write a limit as a difference, such as strength - load."),
    "%": " Write 5 % as 0.05.",
    "√": " Write sqrt(x).",
}


class Token(NamedTuple):
    kind: str  # "number", "name", "end", or the sign itself
    text: str
    place: int


def place_in(text: str, place: int) -> str:
    start = text.rfind("\n", 0, place) + 1
    before, after = text[start:place], text[place:].partition("\n")[0]
    shown = printable(f"{'…' if len(before) > 20 else ''}{before[-20:]}▶{after}".expandtabs(1), 42)
    return f"line {text.count(chr(10), 0, place) + 1}, column {place - start + 1}, at “{shown}”"


def fault_at(text: str, place: int, message: str) -> Refused:
    return Refused.because(f"In the formula, {place_in(text, place)}: {message}")


def tokens(text: str) -> Iterator[Token]:
    """A line break ends a line only outside brackets, and not after an operator."""
    depth, last = 0, "\n"
    for found in _TOKEN.finditer(text):
        word, kind = found.group(), found.lastgroup or ""
        if kind == "stray":
            raise fault_at(text, found.start(), f"{quote(word)} has no meaning in a formula.{_ADVICE.get(word, '')}")
        if kind == "blank" or (word == "\n" and (depth or last not in ("number", "name", ")"))):
            continue
        depth += (word == "(") - (word == ")")
        last = _SPELLINGS.get(word, word) if kind == "sign" else kind
        yield Token(last, word, found.start())
    yield Token("end", "", len(text))
