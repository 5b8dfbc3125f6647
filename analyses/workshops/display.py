"""Votes in words and marks, the same for pages and the report."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property
from typing import Any

from django.template.loader import render_to_string

from analyses.core.formatting import BLANK, counted, exact, significant
from analyses.core.table.scales import BANDS, SCORES
from analyses.core.workshop.spread import GroupSpread
from analyses.tables.models import Source
from analyses.workshops.tally import Scale, Tally


@cache
def _score_buttons(scale: str, chosen: float | None) -> str:
    """Kept, since a whole room asks for forty ballots each when a round opens."""
    bands = [([band.low, band.high], f"{band.name.capitalize()}: {getattr(band, scale)}") for band in BANDS]
    bands = [([0], "No effect"), *bands] if scale == "sensitivity" else bands
    return render_to_string("workshops/scores.html", {"name": scale, "bands": bands, "chosen": chosen})


@dataclass(frozen=True)
class ScaleView:
    tally: Tally
    scale: Scale

    def words(self, value: float | None) -> str:
        if value is None or self.tally.round.takes_scores:
            return exact(value) or BLANK
        if self.scale.name == "sensitivity":
            return significant(value)
        question = self.tally.question
        return (
            f"{significant(100 * value)}\u00a0%"
            if question.is_relative
            else f"{significant(value)}\u00a0{question.unit}"
        )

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
        if self.tally.round.takes_scores:
            proposal = spread.proposal if spread else None
            return [(str(score), values.count(score), score == proposal) for score in SCORES[self.scale.name]]
        if not spread:
            return []
        places = [round(10 * value / (spread.high or 1)) for value in (*values, spread.median)]
        labels = {0: "0", 10: self.words(spread.high) if spread.high else ""}
        return [(labels.get(place, ""), places[:-1].count(place), place == places[-1]) for place in range(11)]

    def buttons(self) -> str:
        return _score_buttons(self.scale.name, self.own())

    def own(self) -> float | None:
        return getattr(self.tally.own, self.scale.name, None)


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

    def _typed(self, size: float | None) -> str:
        """Every digit, so that it reads back unchanged."""
        return f"{(Decimal(repr(size)) * 100).normalize():f}" if size and self.unit == "%" else exact(size)

    def own_size(self) -> dict[str, str]:
        """What the fields `size`, `low` and `high` of a ballot hold."""
        own = self.tally.own
        given = {} if own is None else own.size_range or {"size": own.size}
        return {name: self._typed(given.get(name)) for name in ("size", "low", "high")}

    def reasons(self) -> list[tuple[str, str]]:
        return [(str(vote.voter or ""), vote.reason) for vote in self.tally.votes if vote.reason]

    def seen(self) -> dict[str, Any]:
        stored = self.tally.source.values()
        return {name: stored[name] for name in (*SCORES, "rationale")}

    def offer(self) -> dict[str, str]:
        """What the form for settling starts with. Blank keeps a size that a method gives."""
        keeps_table = self.tally.question.settled or self.tally.edited_since_reveal
        offered = {**self.seen(), **({} if keeps_table else self.tally.proposal())}
        size = None if isinstance(offered["size"], dict) else offered["size"]
        return {"sensitivity": exact(offered["sensitivity"]), "size": self._typed(size)}


@dataclass(frozen=True)
class LineView:
    """One source, for each concept that is scored on it."""

    questions: list[QuestionView]

    @property
    def number(self) -> int:
        return self.questions[0].tally.question.line

    @property
    def source(self) -> Source:
        return self.questions[0].tally.source

    @property
    def is_revealed(self) -> bool:
        return all(view.tally.question.revealed_at for view in self.questions)
