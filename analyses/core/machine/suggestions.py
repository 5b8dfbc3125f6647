"""Where a study belongs, going by its name."""

import re
from collections.abc import Sequence

from analyses.core.machine.document import LimitClass
from analyses.core.machine.outline import Branch
from analyses.core.pairing import wording

_CLASS_WORDS: dict[LimitClass, str] = {
    "FLS": r"fatigue( life| strength)?|wear|life(time)?|durability|fls",
    "ALS": r"accident(al)?|collision|impact|als",
    "SLS": r"serviceability|deflection|leakage|sls",
    "ULS": r"ultimate( load| strength)?|extreme( load)?|buckling|yield(ing)?|survival|storm|uls",
}
_PARTING = " ,:;–—-()"


def suggest(name: str, concept: str, known: Sequence[Branch]) -> Branch | None:
    """A known place that the name mentions; otherwise a new one, if it names a kind of limit state.

    >>> suggest("Wire: Mooring line, fatigue", "Wire", [])
    Branch(path=('Mooring line',), limit_state='Fatigue', limit_class='FLS')
    """
    own = re.sub(rf"(?i)^{re.escape(concept)}\s*[,:–—-]|[,:–—(-]\s*{re.escape(concept)}\)?$", "", name).strip()
    found = next(
        ((kind, at) for kind, words in _CLASS_WORDS.items() if (at := re.search(rf"(?i)\b({words})\b", own))), None
    )
    mentioned = [each for each in known if _mentions(own, each.path[-1])]
    longest = max((len(each.path[-1]) for each in mentioned), default=0)
    mentioned = [each for each in mentioned if len(each.path[-1]) == longest]
    states = [each for each in mentioned if each.limit_state]
    named = [each for each in states if _mentions(own, each.limit_state)]
    if fitting := named or [each for each in states if found and each.limit_class == found[0]]:
        return None if fitting[1:] else fitting[0]
    if len(paths := {each.path for each in mentioned}) > 1:
        return None
    if not found:
        return Branch(paths.pop()) if paths else None
    kind, at = found
    item = " ".join(f"{own[: at.start()].strip(_PARTING)} {own[at.end() :].strip(_PARTING)}".split()).removeprefix(
        "of "
    )
    path = paths.pop() if paths else (item[:1].upper() + item[1:] if item and item != concept else "Whole machine",)
    return Branch(path, at[0].upper() if len(at[0]) == 3 else at[0].capitalize(), kind)


def class_in(text: str) -> LimitClass:
    """The class of limit state that the words suggest, and else ULS."""
    return next((kind for kind, words in _CLASS_WORDS.items() if re.search(rf"(?i)\b({words})\b", text)), "ULS")


def _mentions(text: str, name: str) -> bool:
    return f" {wording(name)} " in f" {wording(text)} "
