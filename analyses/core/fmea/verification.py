"""From a failure mode to the limit state and the studies that verify it, and to their verdict."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Literal

from pydantic import Field

from analyses.core.blocks import Block, Column, Grid, Heading, Paragraph, Ref, Row
from analyses.core.formatting import BLANK, counted, listed
from analyses.core.kinds import Outcome
from analyses.core.machine.matrix import MatrixCell

TraceState = Literal["fails", "unverified", "open", "passes"]


class TracedStudy(Outcome):
    study: int
    name: str
    subtitle: str
    status: str = Field(description="Of the verdict as it may be stated.")
    sentence: str


class ModeVerification(Outcome):
    """What verifies a failure mode in one concept, and how that stands now."""

    concept: int
    concept_name: str
    limit_state: int | None
    study: int | None = Field(description="Where it is verified by a study, and not by a limit state.")
    title: str
    page: str = Field(description="Blank for what is deleted.")
    studies: list[TracedStudy]
    verdict: MatrixCell

    @property
    def state(self) -> TraceState:
        if self.verdict.study is None:
            return "unverified"
        status = self.verdict.status
        return "passes" if status == "approved" else "fails" if status == "not-approved" else "open"

    @property
    def words(self) -> str:
        return ", ".join(filter(None, [self.verdict.words, self.verdict.figure]))


class ModeTrace(Outcome):
    worksheet: int
    failure_mode: int
    identifier: str
    item: str
    name: str
    critical: bool = Field(description="It is among those to look at first.")
    state: TraceState = Field(description="The worst of its verifications. Only a current approval passes.")
    verifications: list[ModeVerification] = Field(description="One for each concept that the worksheet serves.")

    @property
    def label(self) -> str:
        return f"{self.identifier}: {self.name}" if self.identifier else self.name

    @property
    def verdicts(self) -> str:
        named = bool(self.verifications[1:])
        return "; ".join(f"{each.concept_name}: " * named + each.words for each in self.verifications)


class Traceability(Outcome):
    sentence: str
    unverified: list[int] = Field(description="The ids of the critical failure modes that nothing verifies.")
    failure_modes: list[ModeTrace]


def state_of(verifications: Sequence[ModeVerification]) -> TraceState:
    worst_first: list[TraceState] = ["fails", "unverified", "open", "passes"]
    return min((each.state for each in verifications), key=worst_first.index, default="unverified")


def unverified_in(traces: Sequence[ModeTrace]) -> list[ModeTrace]:
    return [each for each in traces if each.critical and each.state == "unverified"]


def summary_of(traces: Sequence[ModeTrace]) -> str:
    states = Counter(each.state for each in traces if each.critical)
    words: dict[TraceState, str] = {
        "fails": "failing",
        "unverified": "that nothing verifies",
        "open": "still open",
        "passes": "verified",
    }
    parts = listed([f"{states[state]:,} {said}" for state, said in words.items() if states[state]], 4)
    sentence = f"{counted(states.total(), 'critical row')}: {parts}." if states else "No row is critical."
    others = sum(each.state == "fails" and not each.critical for each in traces)
    return sentence + f" Of the other rows, {others:,} fail{'s' * (others == 1)}." * bool(others)


def traceability_of(traces: Sequence[ModeTrace]) -> Traceability:
    unverified = [each.failure_mode for each in unverified_in(traces)]
    return Traceability(sentence=summary_of(traces), unverified=unverified, failure_modes=list(traces))


def in_revision(traces: Sequence[ModeTrace]) -> dict[str, str]:
    """By each linked row's label: what verifies it, and the verdict."""
    found: dict[str, str] = {}
    uses = Counter[str]()
    for each in traces:
        uses[each.label] += 1
        if each.verifications:
            label = each.label + f" ({uses[each.label]})" * (uses[each.label] > 1)
            found[label] = f"{each.verifications[0].title}. {each.verdicts}"
    return found


def verification_blocks(
    traces: Sequence[ModeTrace], evidence: Mapping[int, Sequence[str]], key_of: Callable[[int], str]
) -> list[Block]:
    """The rows that are critical or linked, once for each concept. `evidence` and `key_of` go by study."""

    def rows_of(trace: ModeTrace) -> Iterator[Row]:
        critical = "yes" if trace.critical else "no"
        if not trace.verifications:
            yield Row([trace.label, critical, "Nothing", BLANK, BLANK, "Not verified", ""])
        for each in trace.verifications:
            governing = each.verdict.study or 0
            name = next((study.name for study in each.studies if study.study == governing), BLANK)
            behind = "; ".join(evidence.get(governing, ())) or BLANK
            verdict = f"{each.concept_name}: " * bool(trace.verifications[1:]) + each.words
            mode = [trace.label, critical, each.title] if each is trace.verifications[0] else [""] * 3
            yield Row([*mode, name, behind, verdict, ""], see=Ref(key_of(governing), ""))

    if not (rows := [row for each in traces if each.critical or each.verifications for row in rows_of(each)]):
        return []
    widths = {"Failure mode": 3, "Critical": 1.1, "Verified by": 2.6, "Governing analysis": 2.4, "Evidence": 2.2}
    columns = [Column(title, width) for title, width in {**widths, "Verdict, utilisation": 2.6, "See": 2}.items()]
    return [Heading("From failure mode to verdict"), Paragraph(summary_of(traces)), Grid(columns, rows)]
