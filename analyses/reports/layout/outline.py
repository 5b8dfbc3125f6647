"""The order of a design report: verdict, target, comparison, each analysis, minutes, the people, the method."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from analyses.core.blocks import Block, Bullets, Callout, Column, Contents, Facts, Grid, Heading, Paragraph, Report, Row
from analyses.core.kinds import AnyEvaluation, Headline


@dataclass(frozen=True)
class Chapter:
    evaluation: AnyEvaluation
    concept: str = ""
    provenance: list[tuple[str, str]] = field(default_factory=list)
    appendix: list[Block] = field(default_factory=list)
    method: Sequence[Block] = ()  # of the appendix

    @property
    def title(self) -> str:
        headline = self.evaluation.headline()
        name = f"{self.concept}: {headline.name}" if self.concept not in ("", headline.name) else headline.name
        return f"{name} ({headline.subtitle})"


def compose_report(
    *,
    title: str,
    subtitle: str,
    chapters: Sequence[Chapter],
    introduction: Sequence[Block] = (),
    comparison: Sequence[Block] = (),
    minutes: Sequence[Block] = (),
    people: Sequence[Block] = (),
    standing: Sequence[Block] = (),
) -> Report:
    several = len(chapters) > 1
    blocks: list[Block] = [Heading("Where the concepts stand", 1), *standing] if standing else []
    blocks += [Heading("Verdicts" if several else "Verdict", 1), *_verdicts(chapters, comparison)]
    blocks += [Heading("Target", 1), *introduction, *_targets(chapters)]
    if several:
        blocks.append(Contents())
    if comparison:
        blocks += [Heading("Concept comparison", 1), *comparison]
    for chapter in chapters:
        blocks.append(Heading(chapter.title, 1))
        if several:
            headline = chapter.evaluation.headline()
            blocks += [*_verdict(headline), Facts(headline.target + chapter.provenance)]
        blocks += [*chapter.evaluation.report(), *chapter.appendix]
    blocks += minutes
    if people:
        blocks += [Heading("Who took part", 1), *people]
    blocks += [Heading("The method and its limits", 1)] if chapters else []
    methods: list[Block] = []
    for block in (block for chapter in chapters for block in (*chapter.evaluation.kind.method, *chapter.method)):
        methods += [] if any(block is other for other in methods) else [block]
    blocks += methods
    return Report(title, subtitle, blocks)


def _verdict(headline: Headline, subject: str = "") -> list[Block]:
    shown = headline.shown
    callout = Callout(shown.status, shown.title, shown.detail, subject)
    return (
        [callout, Bullets([f"Check: {warning}" for warning in headline.warnings])] if headline.warnings else [callout]
    )


def _verdicts(chapters: Sequence[Chapter], comparison: Sequence[Block]) -> list[Block]:
    if not chapters:
        return [Paragraph("There is no analysis to report on yet.")]
    # A reader wants the chosen concept first; then each concept's decisions, from its most recent.
    concepts, latest_first = list(dict.fromkeys(chapter.concept for chapter in chapters)), reversed(chapters)
    callouts = [block for block in comparison if isinstance(block, Callout)]
    chosen = [each for each in callouts if each.status == "approved"]
    decisions: list[Block] = []
    others: list[Block] = []
    for chapter in sorted(latest_first, key=lambda each: concepts.index(each.concept)):
        headline = chapter.evaluation.headline()
        (decisions if "approved" in headline.verdict.status else others).extend(_verdict(headline, chapter.title))
    return [*chosen, *decisions, *(each for each in callouts if each not in chosen), *others]


def _targets(chapters: Sequence[Chapter]) -> list[Block]:
    if len(chapters) < 2:
        return [Facts(chapter.evaluation.headline().target + chapter.provenance) for chapter in chapters]
    rows = [Row([chapter.title, chapter.evaluation.headline().target[0][1]]) for chapter in chapters]
    return [Grid([Column("Analysis"), Column("Target variable, or scope")], rows)]
