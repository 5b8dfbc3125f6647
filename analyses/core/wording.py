"""The one place where the words of pages and reports differ from those of the API.

The sentences in a result are part of the API, and keep the words of its first release. Approving is the certifier's
word, so readers get those sentences restated. Give these functions only what the product wrote, never a user's text.
"""

import re
from collections.abc import Callable, Iterable
from decimal import Decimal

from analyses.core.formatting import probability

MET, NOT_MET = "Criterion met", "Criterion not met"

_OPENING = r"(?:^|(?<=\. ))"
_QUOTED = "“[^”]*”"
_PERCENTAGE = re.compile("([\\d.]+)\u00a0%")
_POWER = re.compile(r"(\d\.\d+)e−([23])\b")


def _as_probability(number: Decimal) -> str:
    """With the digits that it had, which may be what tells it from its limit."""
    return probability(float(number), max(3, len(number.as_tuple().digits)))


def _without_percent(text: str) -> str:
    return _PERCENTAGE.sub(lambda found: _as_probability(Decimal(found[1]).scaleb(-2)), text)


def _without_powers(text: str) -> str:
    return _POWER.sub(lambda found: _as_probability(Decimal(f"{found[1]}e-{found[2]}")), text)


def _in_one_notation(found: re.Match[str]) -> str:
    return _without_percent(_without_powers(found[0]))


def _counts_restated(found: re.Match[str]) -> str:
    return found[0].replace("not approved", "not meeting the criterion").replace("approved", "meeting the criterion")


_A_CHANCE = "(?:over )?[\\d.]+(?:\u00a0%|e−\\d+)"
_PHRASES: dict[str, str | Callable[[re.Match[str]], str]] = {
    f"{_OPENING}Approved: ": f"{MET}: ",
    f"{_OPENING}Not approved: ": f"{NOT_MET}: ",
    r"for rare events and for what nobody has thought of\.": "for rare events and effects outside the analysis.",
    "(the verdict would (?:stay|change to)) “approved”": rf"\1 “{MET.lower()}”",
    "(the verdict would (?:stay|change to)) “not approved”": rf"\1 “{NOT_MET.lower()}”",
    "^The cheapest way to approval costs": "The cheapest way to meet the criterion costs",
    "^Of those that are approved, ": "Of those that meet the criterion, ",
    r"^Only (.+) is approved\.$": r"Only \1 meets the criterion.",
    r"^No ranking: no concept is approved\.": "No ranking: no concept meets the criterion.",
    " is not approved in (?=“)": " does not meet the criterion in ",
    r"(?<=\d analysis: |\d analyses: )[\d a-z,]+\.$": _counts_restated,
    ", which is not approved, is less uncertain": ", which does not meet the criterion, is less uncertain",
    r"Robust means least uncertain\. Whether the margin suffices is each table's own verdict\.": (
        "Robustness is measured by the total uncertainty. Each table's verdict states whether its margin suffices."
    ),
    f"probability (?:of )?(?:at least )?{_A_CHANCE}(?: per cycle)?(?:, and {_A_CHANCE} is allowed)?": _in_one_notation,
    r"\(\S+ without it, \S+ with it\)": _in_one_notation,
    f"The ranges of the Weibull parameters allow .+? to {_A_CHANCE}": _in_one_notation,
    f"At the unfavourable end of the parameter ranges it is {_A_CHANCE}": _in_one_notation,
}
# What stands in quotation marks is a user's name for something, and is passed over.
_PATTERNS = [(re.compile(f"{phrase}|(?P<name>{_QUOTED})"), words) for phrase, words in _PHRASES.items()]


def _replaced(text: str, pattern: re.Pattern[str], words: str | Callable[[re.Match[str]], str]) -> str:
    return pattern.sub(lambda found: found["name"] or (words(found) if callable(words) else found.expand(words)), text)


def restated(sentences: str) -> str:
    """A result's sentences as pages and reports give them.

    >>> restated("Approved: the probability of “Approved: B” is 0.00464.")
    'Criterion met: the probability of “Approved: B” is 0.00464.'
    """
    for pattern, words in _PATTERNS:
        sentences = _replaced(sentences, pattern, words)
    return sentences


def restated_figure(label: str, figure: str) -> str:
    """One of a headline's figures. A failure probability becomes a plain number."""
    return _without_percent(_without_powers(figure)) if "failure probability" in label.lower() else figure


def restated_figures(figures: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
    return [(label, restated_figure(label, figure)) for label, figure in figures]
