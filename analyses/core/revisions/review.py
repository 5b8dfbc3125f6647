"""Findings, actions and the rules of signing, as they stood at one moment."""

from collections import Counter
from collections.abc import Sequence
from typing import Literal

from pydantic import BaseModel, Field

from analyses.core.blocks import Block, Column, Grid, Heading, Paragraph, Row
from analyses.core.errors import quote
from analyses.core.formatting import BLANK

FindingState = Literal["open", "answered", "closed", "overruled"]
STATES_IN_WORDS = {"open": "Open", "answered": "Open, answered", "closed": "Closed", "overruled": "Closed by an owner"}


class FrozenFinding(BaseModel):
    number: int
    about: str
    text: str
    author: str
    raised_on: str
    state: FindingState
    answer: str = Field(description="The team's answers and all other replies, each with its author's name.")
    closure: str

    @property
    def is_open(self) -> bool:
        return self.state in ("open", "answered")

    @property
    def standing(self) -> str:
        return STATES_IN_WORDS[self.state]


class FrozenAction(BaseModel):
    text: str
    about: str
    owner: str
    due: str
    state: str
    closure: str


class FrozenReview(BaseModel):
    findings: list[FrozenFinding] = []
    actions: list[FrozenAction] = []
    requirements: list[str] = Field(default=[], description="What the project asked of a revision.")
    waivers: list[str] = Field(default=[], description="Who had switched a requirement off, and when.")

    @property
    def summary(self) -> str:
        return findings_in_words(self.findings)


def findings_in_words(findings: Sequence[FrozenFinding]) -> str:
    if not findings:
        return "No finding was raised."
    states = Counter(each.state for each in findings)
    counts = {
        "open": states["open"] + states["answered"],
        "closed by the author": states["closed"],
        "closed by an owner": states["overruled"],
    }
    parts = [f"{count:,} {words}" for words, count in counts.items() if count or words == "open"]
    return f"{len(findings):,} raised: {', '.join(parts)}."


def finding_blocks(findings: Sequence[FrozenFinding], title: str = "Review findings") -> list[Block]:
    """The open ones come first."""
    rows = [
        Row(
            [
                f"{each.number}",
                f"{each.about}\n{each.text}",
                f"{each.author}, {each.raised_on}",
                each.answer or BLANK,
                each.closure or each.standing,
            ]
        )
        for each in sorted(findings, key=lambda each: (not each.is_open, each.number))
    ]
    columns = [
        Column("No.", 0.7),
        Column("Finding", 5),
        Column("Raised by", 2),
        Column("Replies", 4),
        Column("State", 3),
    ]
    return [Heading(title, 1, "findings"), Paragraph(findings_in_words(findings)), Grid(columns, rows)] if rows else []


def _states(review: FrozenReview) -> dict[str, str]:
    findings = {f"Finding {each.number}": each.standing.lower() for each in review.findings}
    actions = {
        f"The action {quote(each.text)} ({each.about})": ", ".join(filter(None, [each.state, each.owner, each.due]))
        for each in review.actions
    }
    return {**findings, **actions, **{f"The requirement that {each}": "in force" for each in review.requirements}}


def review_differences(old: FrozenReview | None, new: FrozenReview | None) -> list[str]:
    """Nothing can be said of a revision from before findings and actions were frozen."""
    if old is None or new is None:
        return []
    before, after = _states(old), _states(new)
    return [
        f"{name}: from {before.get(name, 'none')} to {after.get(name, 'none')}."
        for name in {**before, **after}
        if before.get(name) != after.get(name)
    ]
