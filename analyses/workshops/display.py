"""Votes in words and marks, the same for pages and the report."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property, lru_cache
from typing import Any

from django.template.loader import render_to_string

from analyses.core.formatting import counted, exact, listed
from analyses.core.table.scales import BANDS
from analyses.core.workshop.spread import GroupSpread
from analyses.fmea.scales import rating_scale
from analyses.workshops.subjects import Subject, steps_of, value_in_words
from analyses.workshops.tally import Scale, Tally


@cache
def _score_buttons(scale: str, chosen: float | None) -> str:
    """Kept, since a whole room asks for forty ballots each when a round opens."""
    bands = [([band.low, band.high], f"{band.name.capitalize()}: {getattr(band, scale)}") for band in BANDS]
    bands = [([0], "No effect"), *bands] if scale == "sensitivity" else bands
    return render_to_string("workshops/scores.html", {"name": scale, "title": scale, "bands": bands, "chosen": chosen})


@lru_cache(maxsize=256)
def _rating_buttons(scale: str, title: str, steps: tuple[tuple[int, str], ...], chosen: float | None) -> str:
    """Steps with labels get a line each on a phone, and those without stand five in a line."""
    width = 1 if any(label for _, label in steps) else 5
    bands = [([step for step, _ in steps[at : at + width]], steps[at][1]) for at in range(0, len(steps), width)]
    return render_to_string("workshops/scores.html", {"name": scale, "title": title, "bands": bands, "chosen": chosen})


@dataclass(frozen=True)
class ScaleView:
    tally: Tally
    scale: Scale

    @property
    def title(self) -> str:
        return self.tally.subject.title(self.scale.name)

    @cached_property
    def steps(self) -> Sequence[int] | None:
        return steps_of(self.tally.round, self.scale.name)

    def words(self, value: float | None) -> str:
        return value_in_words(self.tally.round, self.tally.question, self.scale.name, value)

    def strays(self) -> str:
        return listed([self.words(value) for value in dict.fromkeys(self.scale.strays)])

    def summary(self) -> str:
        if not (spread := self.scale.spread):
            return "no votes"
        if spread.low == spread.high:
            return f"{counted(spread.count, 'vote')} for {self.words(spread.low)}"
        return f"median {self.words(spread.median)}, from {self.words(spread.low)} to {self.words(spread.high)}"

    def votes(self) -> list[tuple[str, str]]:
        """The name, blank if anonymous, and the value."""
        return [(str(voter or ""), self.words(value)) for voter, value in self.scale.votes]

    def disciplines(self) -> list[str]:
        def words(group: GroupSpread) -> str:
            ends = f", from {self.words(group.low)} to {self.words(group.high)}" if group.low != group.high else ""
            return f"median {self.words(group.median)}{ends}"

        return [f"{name} ({group.count}): {words(group)}" for name, group in self.scale.by_discipline.items()]

    def settled(self) -> str:
        return self.words((self.tally.question.settled or {}).get(self.scale.name))

    def columns(self) -> list[tuple[str, int, bool]]:
        """A dot plot: each column's label, its number of votes, and whether it holds the proposal."""
        values, spread = [value for _, value in self.scale.votes], self.scale.spread
        if self.steps:
            proposal = spread.proposal if spread else None
            return [(str(score), values.count(score), score == proposal) for score in self.steps]
        if not spread:
            return []
        low = spread.low if self.scale.name == "mean" else 0  # means lie close together, and may be negative
        places = [round(10 * (value - low) / (spread.high - low or 1)) for value in (*values, spread.median)]
        labels = {0: self.words(low) if low else "0", 10: self.words(spread.high) if spread.high > low else ""}
        return [(labels.get(place, ""), places[:-1].count(place), place == places[-1]) for place in range(11)]

    def buttons(self) -> str:
        if not (worksheet := self.tally.round.worksheet):
            return _score_buttons(self.scale.name, self.own())
        rating = rating_scale(worksheet, self.scale.name)
        return _rating_buttons(self.scale.name, rating.title, tuple(rating.steps.items()), self.own())

    def meaning(self) -> str:
        worksheet = self.tally.round.worksheet
        return rating_scale(worksheet, self.scale.name).meaning if worksheet else ""

    def own(self) -> float | None:
        return self.tally.own.values[self.scale.name] if self.tally.own else None


@dataclass(frozen=True)
class QuestionView:
    tally: Tally
    concept: str = ""  # blank where there is only one

    @cached_property
    def scales(self) -> list[ScaleView]:
        return [ScaleView(self.tally, scale) for scale in self.tally.scales]

    @property
    def unit(self) -> str:
        """What sizes are typed in."""
        if self.tally.round.takes_scores:
            return ""
        return "%" if self.tally.question.is_relative else self.tally.question.unit

    @property
    def notation(self) -> str:
        """How typed sizes are read: "%" in percent, and "plain" as they are, where a percent sign has no meaning."""
        if self.tally.round.takes_scores:
            return ""
        return "%" if self.tally.question.is_relative else "plain"

    def settled(self) -> str:
        if self.tally.question.scales[0] == "mean":
            return " ± ".join(scale.settled() for scale in self.scales)
        return " × ".join(scale.settled() for scale in self.scales)

    def _typed(self, size: float | None) -> str:
        """Every digit, so that it reads back unchanged."""
        return f"{(Decimal(repr(size)) * 100).normalize():f}" if size and self.notation == "%" else exact(size)

    def own_size(self) -> dict[str, str]:
        """What the fields `size`, `low` and `high` of a ballot hold."""
        own = self.tally.own
        given = {} if own is None else own.size_range or {"size": own.values["size"]}
        return {name: self._typed(given.get(name)) for name in ("size", "low", "high")}

    def reasons(self) -> list[tuple[str, str]]:
        return [(str(vote.voter or ""), vote.reason) for vote in self.tally.votes if vote.reason]

    def seen(self) -> dict[str, Any]:
        return {"rationale": self.tally.subject.rationale(), **self.tally.subject.seen()}

    def offer(self) -> list[tuple[str, str, str]]:
        """The fields of the form for settling: name, label, and what each starts with."""
        keeps_table = self.tally.question.settled or self.tally.edited_since_reveal
        offered = {**self.tally.subject.offered(), **({} if keeps_table else self.tally.proposal())}
        return [
            (
                name,
                f"{view.title}, {self.unit}" if self.unit and name != "sensitivity" else view.title,
                self._typed(offered[name]) if name == "size" else exact(offered[name]),
            )
            for name, view in zip(self.tally.question.scales, self.scales, strict=True)
        ]


@dataclass(frozen=True)
class LineView:
    """One source, for each concept that is scored on it."""

    questions: list[QuestionView]

    @property
    def number(self) -> int:
        return self.questions[0].tally.question.line

    @property
    def subject(self) -> Subject:
        return self.questions[0].tally.subject

    @property
    def is_revealed(self) -> bool:
        return all(view.tally.question.revealed_at for view in self.questions)
