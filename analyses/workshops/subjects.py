"""What a question is about. All that differs between a source, a formula's variable and a failure mode is here."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

from analyses.core.errors import Refused
from analyses.core.formatting import BLANK, exact, significant
from analyses.core.sampling.distributions import Distribution
from analyses.core.table import document
from analyses.core.table.evaluation import size_and_t
from analyses.core.table.scales import SCORES
from analyses.core.table.variables import Variable, with_moments
from analyses.core.validation import validate
from analyses.fmea.models import FailureMode, Worksheet
from analyses.fmea.scales import rating_scale
from analyses.tables.models import Source, Table
from analyses.workshops.models import Question, Round

Row = Source | FailureMode


def kind_of(row: Row) -> Question.Kind:
    if isinstance(row, FailureMode):
        return Question.Kind.FAILURE_MODE if row.worksheet.layout == "fmea" else Question.Kind.RISK
    if not row.variable:
        return Question.Kind.SOURCE
    return Question.Kind.EXPONENTIAL if row.variable.get("distribution") == "exponential" else Question.Kind.VARIABLE


def key_of(row: Row) -> str:
    """What questions, and requests, call a row of this kind."""
    return "failure_mode" if isinstance(row, FailureMode) else "source"


def steps_of(round: Round, scale: str) -> Sequence[int] | None:
    """The whole numbers that a scale takes; none for one that takes any number."""
    if round.worksheet:
        return list(rating_scale(round.worksheet, scale).steps)
    return SCORES[scale] if round.takes_scores else None


def value_in_words(round: Round, question: Question, scale: str, value: float | None) -> str:
    if value is None or steps_of(round, scale):
        return exact(value) or BLANK
    if scale == "sensitivity":
        return significant(value)
    if question.is_relative:
        return f"{significant(100 * value)}\u00a0%"
    number = exact(float(f"{value:.12g}")) if scale == "mean" else significant(value)
    return f"{number}\u00a0{question.unit}".strip()


class Subject(ABC):
    place: ClassVar[str] = "table"
    defined_by: ClassVar[tuple[str, ...]] = ("name",)  # the texts that say what is voted on
    row: Any

    def __init__(self, question: Question) -> None:
        self.question = question
        self.row = question.source or question.failure_mode
        self.key = key_of(self.row)

    @property
    def study(self) -> Table | Worksheet:
        table: Table = self.row.table
        return table

    @property
    def group(self) -> str:
        return str(self.row.group)

    @property
    def has_changed(self) -> bool:
        """So much since the round opened that its votes no longer fit."""
        has_other_unit = self.row.table.level != "basic" and self.question.unit != self.row.unit
        return has_other_unit or kind_of(self.row) != self.question.kind

    def title(self, scale: str) -> str:
        return scale.capitalize()

    def details(self) -> list[tuple[str, str]]:
        """What a voter must know beside its name. Never its present values, which would sway the vote."""
        return []

    def rationale(self) -> str:
        return str(self.row.rationale)

    @abstractmethod
    def held(self) -> dict[str, float | None]:
        """What the row has now, on each of the question's scales."""

    @abstractmethod
    def seen(self) -> dict[str, Any]:
        """The row's fields that settling may replace."""

    def changes_for(self, agreed: Mapping[str, Any]) -> dict[str, Any]:
        """The row's fields that hold what was agreed."""
        return dict(agreed)

    def proposed(self, medians: Mapping[str, float]) -> dict[str, float]:
        return dict(medians)

    def offered(self) -> dict[str, float | None]:
        """What the form for settling has where there is no proposal."""
        return self.held()

    def accepts(self, agreed: Mapping[str, float]) -> bool:
        try:
            self.row.checked(self.row.merged(self.row.values(), self.changes_for(agreed)))
        except Refused:
            return False
        return True


class SourceSubject(Subject):
    def held(self) -> dict[str, float | None]:
        if self.row.variable:
            return dict.fromkeys(SCORES)
        source = validate(document.Source, self.row.stored())
        return {"sensitivity": source.sensitivity, "size": size_and_t(source)[0]}

    def seen(self) -> dict[str, Any]:
        stored = self.row.values()
        return {name: stored[name] for name in (*SCORES, "rationale")}

    def proposed(self, medians: Mapping[str, float]) -> dict[str, float]:
        """A vote is a slope's size, so the table's sign is kept."""
        sign = self.row.sensitivity or 1
        return {
            name: math.copysign(value, sign) + 0.0 if name == "sensitivity" else value
            for name, value in medians.items()
        }

    def offered(self) -> dict[str, float | None]:
        """Blank keeps a size that a method gives."""
        return {"sensitivity": self.row.sensitivity, "size": None if isinstance(self.row.size, dict) else self.row.size}


class VariableSubject(Subject):
    def _variable(self) -> Variable | None:
        return validate(document.Source, self.row.stored()).variable

    def title(self, scale: str) -> str:
        return "Mean" if scale == "mean" else "Standard deviation"

    def details(self) -> list[tuple[str, str]]:
        variable = self._variable()
        form = variable.label if isinstance(variable, Distribution) else "Normal, unless another is chosen"
        return [("In the formula", variable.symbol), ("Distribution", form)] if variable else []

    def held(self) -> dict[str, float | None]:
        variable = self._variable()
        mean, size = (variable.moments() if variable else None) or (None, None)
        return {name: mean if name == "mean" else size for name in self.question.scales}

    def seen(self) -> dict[str, Any]:
        stored = self.row.values()
        return {name: stored[name] for name in ("variable", "rationale")}

    def changes_for(self, agreed: Mapping[str, Any]) -> dict[str, Any]:
        """The distribution keeps its form. A variable that has none yet becomes normal."""
        variable, held = self._variable(), self.held()
        wanted = {name: agreed.get(name, value) for name, value in held.items()}
        require_whole(wanted)
        changes = {"rationale": agreed["rationale"]} if "rationale" in agreed else {}
        if variable is None or wanted == held:
            return changes
        if isinstance(variable, Distribution):
            return {**changes, "variable": with_moments(variable, mean=wanted["mean"], sd=wanted.get("size"))}
        normal = {"distribution": "normal", "mean": wanted["mean"], "sd": wanted["size"]}
        return {**changes, "variable": {**variable.model_dump(), **normal}}


class FailureModeSubject(Subject):
    place = "worksheet"
    defined_by = ("item", "name", "effect", "cause")

    @property
    def study(self) -> Worksheet:
        worksheet: Worksheet = self.row.worksheet
        return worksheet

    @property
    def group(self) -> str:
        return str(self.row.item)

    @property
    def has_changed(self) -> bool:
        return False  # a worksheet keeps its layout and its scale

    def title(self, scale: str) -> str:
        return rating_scale(self.study, scale).title

    def details(self) -> list[tuple[str, str]]:
        names = {
            "ID": "identifier",
            "Local effect": "local_effect",
            "Effect": "effect",
            "Cause": "cause",
            "Controls": "controls",
        }
        return [(title, text) for title, name in names.items() if (text := getattr(self.row, name))]

    def rationale(self) -> str:
        """A worksheet has no column for it, so the question keeps it, for the minutes."""
        return str((self.question.settled or {}).get("rationale", ""))

    def held(self) -> dict[str, float | None]:
        return {name: getattr(self.row, name) for name in self.question.scales}

    def seen(self) -> dict[str, Any]:
        return self.held()

    def changes_for(self, agreed: Mapping[str, Any]) -> dict[str, Any]:
        return {name: value for name, value in agreed.items() if name != "rationale"}


def subject_of(question: Question) -> Subject:
    if question.failure_mode_id:
        return FailureModeSubject(question)
    return SourceSubject(question) if question.kind == Question.Kind.SOURCE else VariableSubject(question)


def require_whole(values: Mapping[str, float | None]) -> None:
    if blank := [scale for scale, value in values.items() if value is None]:
        article = "an" if blank[0] == "occurrence" else "a"
        raise Refused.because(f"Give {article} {blank[0]}. Settling takes a value on every scale.", blank[0])
