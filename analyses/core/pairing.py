"""Which analyses of different concepts answer the same question. The order in which they were made never decides."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Pairable:
    concept: str
    name: str
    subject: str = ""  # what it is about, such as a target variable or a top event; blank if it does not say
    is_placed: bool = False  # its subject is a limit state

    @property
    def own_name(self) -> str:
        """Without its concept's name: "Wire, fatigue" and "Rope, fatigue" have the same."""
        return wording(f" {wording(self.name)} ".replace(f" {wording(self.concept)} ", " "))


def wording(text: str) -> str:
    """Without what cannot change the meaning: case, spacing, and the punctuation between words."""
    return " ".join(re.sub(r"[,.:;](?!\d)|[()]", " ", text.casefold()).split())


def answer_one_question(analyses: Sequence[Pairable]) -> bool:
    """They all state one subject; or they have one name, and state no different subjects."""
    subjects = {wording(each.subject) for each in analyses}
    names = {wording(each.name) for each in analyses}, {each.own_name for each in analyses}
    return len(subjects - {""}) < 2 and ("" not in subjects or any(len(each) == 1 for each in names))


def pair_up(analyses: Sequence[Pairable], *, to_rank: bool = False) -> list[list[int]]:
    """The positions of those that belong side by side, with at most one of each concept in a group.

    The subject decides, and then the name. If each concept has only one, they are paired unless their subjects differ.
    That is enough to show them side by side. `to_rank` them, they need a subject or a name in common.

    >>> pair_up([Pairable("Wire", "Storm"), Pairable("Wire", "Fatigue"), Pairable("Rope", "Fatigue")])
    [[0], [1, 2]]
    """

    def is_one_each(group: Iterable[int]) -> bool:
        return max(Counter(analyses[at].concept for at in group).values(), default=1) == 1

    everything = range(len(analyses))
    if apart := _on_their_own(analyses):
        rest = [at for at in everything if at not in apart]
        others = pair_up([analyses[at] for at in rest], to_rank=to_rank)
        return sorted([*([at] for at in apart), *([rest[at] for at in group] for group in others)])
    stated = {wording(each.subject) for each in analyses} - {""}
    if analyses and (not to_rank or answer_one_question(analyses)) and is_one_each(everything) and len(stated) < 2:
        return [list(everything)]
    groups, subjects = [], _subjects(analyses)
    for subject, left in _grouped(everything, subjects.__getitem__).items():
        if subject and is_one_each(left):
            groups.append(left)
            continue
        for name_of in (lambda at: wording(analyses[at].name), lambda at: analyses[at].own_name):
            found = [group for group in _grouped(left, name_of).values() if group[1:] and is_one_each(group)]
            groups += found
            paired = {at for group in found for at in group}
            left = [at for at in left if at not in paired]
        groups += [[at] for at in left]
    return sorted(groups)


def _on_their_own(analyses: Sequence[Pairable]) -> set[int]:
    """Those alone on their limit state. They must not keep their concept's unplaced analysis from its counterparts."""
    uses = Counter(_subjects(analyses))
    with_unplaced = {each.concept for each in analyses if not each.is_placed}
    return {
        at
        for at, each in enumerate(analyses)
        if each.is_placed and each.concept in with_unplaced and uses[wording(each.subject)] == 1
    }


def _subjects(analyses: Sequence[Pairable]) -> list[str]:
    """One that states none takes that of its namesakes, if they agree."""
    by_name: dict[str, set[str]] = {}
    for each in analyses:
        by_name.setdefault(wording(each.name), set()).update({wording(each.subject)} - {""})
    agreed = {name: min(subjects) for name, subjects in by_name.items() if len(subjects) == 1}
    return [wording(each.subject) or agreed.get(wording(each.name), "") for each in analyses]


def _grouped(positions: Iterable[int], key: Callable[[int], str]) -> dict[str, list[int]]:
    groups: dict[str, list[int]] = {}
    for position in positions:
        groups.setdefault(key(position), []).append(position)
    return groups
