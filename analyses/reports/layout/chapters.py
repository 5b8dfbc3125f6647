"""One analysis in a report, and a section of several that answer the same question."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from analyses.core.blocks import Block, Bullets, Callout, Column, Facts, Grid, Heading, Landscape, Row
from analyses.core.formatting import BLANK
from analyses.core.kinds import AnyEvaluation, Headline
from analyses.reports.layout.captions import as_part

_FIGURES_IN_BRIEF = 2


@dataclass(frozen=True)
class Chapter:
    evaluation: AnyEvaluation
    concept: str = ""
    provenance: list[tuple[str, str]] = field(default_factory=list)
    appendix: list[Block] = field(default_factory=list)
    method: Sequence[Block] = ()  # of the appendix
    key: str = ""
    is_brief: bool = False  # a row in a table
    is_history: bool = False  # a higher level has taken its place
    with_charts: bool = True
    attached: Sequence[Block] = ()

    @cached_property
    def headline(self) -> Headline:
        return self.evaluation.headline()

    @property
    def title(self) -> str:
        headline = self.headline
        name = f"{self.concept}: {headline.name}" if self.concept not in ("", headline.name) else headline.name
        return f"{name} ({headline.subtitle})"

    def verdict(self, subject: str = "") -> list[Block]:
        shown, warnings = self.headline.shown, self.headline.warnings
        callout = Callout(shown.status, shown.title, shown.detail, subject)
        return [callout, Bullets([f"Check: {warning}" for warning in warnings])] if warnings else [callout]

    def body(self) -> list[Block]:
        # Pages on their side come last, so that they leave no upright page half empty.
        blocks = sorted([*self.evaluation.report(), *self.appendix], key=lambda each: isinstance(each, Landscape))
        facts = Facts(self.headline.target + self.provenance)
        return [facts, *self.attached, *as_part(blocks, self.headline.name, with_charts=self.with_charts)]


@dataclass(frozen=True)
class Section:
    """Without a title, its analyses stand directly in their part of the report."""

    chapters: Sequence[Chapter]
    title: str = ""
    key: str = ""
    lead: Sequence[Block] = ()

    def blocks(self, level: int) -> list[Block]:
        blocks: list[Block] = [Heading(self.title, level, self.key), *self.lead] if self.title else []
        level += bool(self.title)
        full = [each for each in self.chapters if not each.is_brief]
        for chapter in full:
            blocks += [Heading(chapter.title, level, chapter.key), *chapter.verdict(), *chapter.body()]
        for is_history, caption in ((False, "In brief"), (True, "Earlier levels, which no longer govern")):
            if brief := [each for each in self.chapters if each.is_brief and each.is_history == is_history]:
                blocks.append(_in_brief(brief, " – ".join(filter(None, [caption, self.title]))))
        return blocks


def _in_brief(chapters: Sequence[Chapter], caption: str) -> Grid:
    def row(chapter: Chapter) -> Row:
        headline = chapter.headline
        figures = "\n".join(f"{label} {value}" for label, value in headline.figures[:_FIGURES_IN_BRIEF])
        checks = (f"Check: {warning}" for warning in headline.warnings)
        return Row([chapter.title, figures or BLANK, "\n".join([headline.shown.title, *checks])])

    return Grid([Column("Analysis", 3), Column("Figures", 2.4), Column("Result", 5)], list(map(row, chapters)), caption)
