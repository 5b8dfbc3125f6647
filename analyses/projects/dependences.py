"""What a study rests on: another study, or data of the project."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from analyses.core.formatting import listed
from analyses.core.standing import StandingReason


@dataclass(frozen=True)
class Dependence:
    study: int
    part: int | None  # such as a row; None for the study's own values
    subject: str
    on: Any  # a study, or another record with a name and a page
    basis: str
    doubt: str = ""  # why the two no longer agree; it follows the subject in a sentence
    review: str = ""  # the page where a doubt is settled
    is_unfit: bool = False  # the doubt is that the two may not be combined, and not that one has changed
    unit: str = ""  # of a value that was taken as it is, into a part that states none
    cautions: Sequence[str] = ()  # whole sentences for the result's warnings, which leave its standing as it is
    relation: str = "From"  # what stands before the name of `on`, under a row


# Each gives the dependences of the studies with these ids.
DEPENDENCES: list[Callable[[Sequence[int]], Iterable[Dependence]]] = []


def dependences_of(ids: Sequence[int]) -> list[Dependence]:
    return [dependence for find in DEPENDENCES for dependence in find(ids)]


def reasons_in(dependences: Iterable[Dependence]) -> list[StandingReason]:
    """Values that share a doubt share a sentence."""
    subjects: dict[tuple[bool, str, str], list[str]] = {}
    for each in dependences:
        subjects.setdefault((each.is_unfit, each.doubt, each.review), []).append(each.subject)
    return [
        StandingReason(standing="doubtful" if is_unfit else "stale", sentence=f"{listed(names, 4)}: {doubt}", page=page)
        for (is_unfit, doubt, page), names in subjects.items()
        if doubt
    ]


def doubts_in(dependences: Iterable[Dependence]) -> list[str]:
    return [reason.sentence for reason in reasons_in(dependences)]
