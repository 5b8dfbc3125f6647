"""A VMEA table as a document. Forms, the API and files all answer to these rules."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from analyses.core import units
from analyses.core.errors import Problem, Refused, quote
from analyses.core.fields import Between, Input, Line, Name, Number, Text, Unit
from analyses.core.table.adjustments import NominalAdjustment
from analyses.core.table.codes import FatigueCode
from analyses.core.table.correlations import MAX_CORRELATIONS, Correlation, Pair, check_possible, resolve_correlations
from analyses.core.table.scales import Level, SourceClass, score_fault
from analyses.core.table.sides import Side
from analyses.core.table.sizes import Size, SizeMethod
from analyses.core.table.target import FormulaTarget, LifeTarget, Requirement, Target
from analyses.core.table.variables import MAX_VARIABLES, AnyVariable, Shape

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
    variable: AnyVariable | None = Field(default=None, description="Of the formula; it gives sensitivity and size.")
    shape: Shape | None = Field(default=None, description="When it is sampled; by default that of its size's method.")
    side: Side | None = Field(default=None, description="By default by its group's name, and then by its sign.")

    def problems_at(self, level: str) -> Iterator[Problem]:
        for key in ("sensitivity", "size", "shape") if self.variable else ():
            if getattr(self, key) is not None:
                yield Problem(f"A variable takes no {key}: it has one from the formula and its distribution.", (key,))
        if level != "basic":
            return
        for key in ("variable", "shape"):
            if getattr(self, key):
                yield Problem(f"A basic table takes scores, and no {key}. Promote it first.", (key,))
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
        if not self.is_logarithmic and self.can_fail and self.requirement.required_extra_distance:
            raise Refused.because(
                "An extra factor needs a margin on the log scale, such as ln(strength) - ln(load). "
                "For any other, require a z or a Cornell index.",
                "requirement",
            )
        return self

    @model_validator(mode="after")
    def _lives_have_like_units(self) -> Self:
        code, target = self.requirement.code, self.target
        follows_target = isinstance(code, FatigueCode) and not code.required_life
        if code and follows_target and isinstance(target, LifeTarget) and not units.are_alike(target.unit, code.unit):
            raise Refused.because(
                f"The code check is in {quote(code.unit)}, and the required life in {quote(target.unit)}. "
                "Give them like units, or give the code check a required life of its own.",
                "requirement",
                "code",
                "unit",
            )
        return self

    @property
    def adjustments(self) -> list[NominalAdjustment]:
        return [] if self.target is None or isinstance(self.target, FormulaTarget) else self.target.adjustments

    @property
    def is_logarithmic(self) -> bool:
        return not isinstance(self.target, FormulaTarget) or self.target.meaning == "log-margin"

    @property
    def can_fail(self) -> bool:
        return self.target is not None and getattr(self.target, "meaning", "") != "quantity"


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
        symbols = [source.variable.symbol if source.variable else "" for source in self.sources]
        problems += [Problem(message, ("sources", at, "variable", "symbol")) for at, message in symbol_faults(symbols)]
        if problems:
            raise Refused(problems)
        if self.correlations and self.level == "basic":
            raise Refused.because("Scores have no sign, so a basic table takes no correlations.", "correlations")
        check_possible(resolve_correlations(self.correlations, labels), labels)
        return self

    def labels(self) -> list[str]:
        return source_labels([(source.group, source.name) for source in self.sources])

    def pairs(self) -> list[Pair]:
        return resolve_correlations(self.correlations, self.labels()) if self.correlations else []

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


def symbol_faults(symbols: Sequence[str]) -> Iterator[tuple[int, str]]:
    """A row that is no variable has a blank."""
    seen: set[str] = set()
    for position, symbol in (entry for entry in enumerate(symbols) if entry[1]):
        if symbol in seen:
            yield position, f"Another row is already the variable {quote(symbol)}."
        elif len(seen) == MAX_VARIABLES:
            yield position, f"A table holds at most {MAX_VARIABLES} variables."
        seen.add(symbol)


def incomparable(tables: Sequence[TableHeader]) -> str:
    """Why their total uncertainties cannot be set side by side; blank if they can."""
    if len({table.target.type for table in tables if table.target} - {"formula"}) > 1:
        return "an uncertainty in life cannot be set against one in load and strength"
    units = {None if table.is_logarithmic or not table.target else table.target.unit for table in tables}
    return "the targets are in different units" if len(units) > 1 else ""
