"""A VMEA table as a document. Forms, the API and files all answer to these rules."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from analyses.core.errors import Problem, Refused, quote
from analyses.core.fields import Between, Input, Line, Name, Number, Text, Unit
from analyses.core.table.correlations import MAX_CORRELATIONS, Correlation, Pair, check_possible, resolve_correlations
from analyses.core.table.scales import Level, SourceClass, score_fault
from analyses.core.table.sizes import Size, SizeMethod
from analyses.core.table.target import Requirement, Target

MAX_SOURCES = 5000


class Source(Input):
    """One source of uncertainty. A blank sensitivity or size means "not judged yet", never zero."""

    name: Name
    group: Line = ""
    source_class: SourceClass | None = Field(default=None, alias="class")
    sensitivity: Number | None = None
    size: Size | None = None
    unit: Unit = ""
    t: Annotated[float, Between(1, 1000, "a t-correction from 1 to 1000")] | None = None
    rationale: Text = ""

    def problems_at(self, level: str) -> Iterator[Problem]:
        if level != "basic":
            return
        if fault := score_fault("sensitivity", self.sensitivity):
            yield Problem(fault, ("sensitivity",))
        if isinstance(self.size, SizeMethod):
            yield Problem("A basic table takes a size score from 1 to 10. Promote it to use a method.", ("size",))
        elif fault := score_fault("size", self.size):
            yield Problem(fault, ("size",))
        if self.t not in (None, 1):
            yield Problem("Scores take no t-correction. Promote the table to use one.", ("t",))


class TableHeader(Input):
    """Everything about a table but its rows."""

    name: Name = "VMEA table"
    level: Level
    target_variable: Line = ""
    description: Text = ""
    target: Target | None = None
    requirement: Requirement = Requirement()
    improvements: Text = ""
    credit: Text = ""

    @model_validator(mode="after")
    def _scores_give_no_safety_factor(self) -> Self:
        message = "A basic table gives no safety factor, so it takes no {}. Use the enhanced level."
        if self.level == "basic" and self.target:
            raise Refused.because(message.format("target"), "target")
        if self.level == "basic" and self.requirement != Requirement():
            raise Refused.because(message.format("requirement"), "requirement")
        return self


class TableDocument(TableHeader):
    kind: Literal["table"] = "table"
    sources: list[Source] = Field(default_factory=list, max_length=MAX_SOURCES)
    correlations: list[Correlation] = Field(default_factory=list, max_length=MAX_CORRELATIONS)

    @model_validator(mode="after")
    def _rows_fit_together(self) -> Self:
        problems = [
            Problem(problem.message, ("sources", position, *problem.path))
            for position, source in enumerate(self.sources)
            for problem in source.problems_at(self.level)
        ]
        labels = self.labels()
        problems += [Problem(message, ("sources", position, "name")) for position, message in repeated(labels)]
        if problems:
            raise Refused(problems)
        if self.correlations and self.level == "basic":
            raise Refused.because("Scores have no sign, so a basic table takes no correlations.", "correlations")
        check_possible(resolve_correlations(self.correlations, labels), labels)
        return self

    def labels(self) -> list[str]:
        return source_labels([(source.group, source.name) for source in self.sources])

    def pairs(self) -> list[Pair]:
        return resolve_correlations(self.correlations, self.labels())

    def groups(self) -> dict[str, list[int]]:
        """The positions of each group's sources, groups in order of first appearance."""
        members: dict[str, list[int]] = {}
        for position, source in enumerate(self.sources):
            members.setdefault(source.group, []).append(position)
        return members


def source_labels(groups_and_names: Sequence[tuple[str, str]]) -> list[str]:
    """What charts and correlations call each source: its name, or "Group / Name" where groups share a name."""
    uses = Counter(name for _, name in groups_and_names)
    return [f"{group} / {name}" if group and uses[name] > 1 else name for group, name in groups_and_names]


def repeated(labels: Sequence[str]) -> Iterator[tuple[int, str]]:
    seen: set[str] = set()
    for position, label in enumerate(labels):
        if label in seen:
            yield position, f"There is already a source called {quote(label)}. Use another name or another group."
        seen.add(label)
