from typing import TYPE_CHECKING, Literal, Self

from pydantic import Field, model_validator

from analyses.core.checks.options import CHECKS, Check, CheckOptions
from analyses.core.checks.work import refuse_unfit
from analyses.core.errors import Refused, quote
from analyses.core.fields import Input, Name, Text, Unit
from analyses.core.formatting import listed
from analyses.core.formula.parser import parse_formula
from analyses.core.formula.tokens import fault_at
from analyses.core.sampling.distributions import distributed
from analyses.core.table.correlations import MAX_CORRELATIONS, Correlation
from analyses.core.table.document import TableDocument
from analyses.core.table.target import FormulaText
from analyses.core.table.variables import MAX_VARIABLES, Symbol
from analyses.core.validation import validate


class ModelVariable(Input):
    name: Symbol
    unit: Unit = ""
    description: Text = ""


if TYPE_CHECKING:
    AnyModelVariable = ModelVariable
else:
    AnyModelVariable = distributed(ModelVariable)


class ModelDocument(CheckOptions):
    """The formula fails where it is at or below 0."""

    kind: Literal["model"] = "model"
    name: Name = "Model"
    description: Text = ""
    formula: FormulaText
    unit: Unit = ""
    variables: list[AnyModelVariable] = Field(min_length=1, max_length=MAX_VARIABLES)
    correlations: list[Correlation] = Field(default_factory=list, max_length=MAX_CORRELATIONS)
    checks: list[Check] = Field(default_factory=list, max_length=len(CHECKS))

    @model_validator(mode="after")
    def _names_fit_together(self) -> Self:
        formula, names = parse_formula(self.formula), [variable.name for variable in self.variables]
        for index, name in enumerate(names):
            if name in (*names[:index], *formula.lines):
                raise Refused.because(f"{quote(name)} is defined twice.", "variables", index, "name")
        for name, step in formula.variables.items():
            if name not in names:
                message = f"{quote(name)} is no variable. The variables are {listed(names, most=20)}."
                raise fault_at(self.formula, formula.steps[step].place, message).under("formula")
        refuse_unfit(self.as_table(), self)
        return self

    def as_table(self) -> TableDocument:
        sources = [
            {
                "name": variable.name,
                "unit": variable.unit,
                "rationale": variable.description,
                "variable": {"symbol": variable.name, **variable.model_dump(exclude=set(ModelVariable.model_fields))},
            }
            for variable in self.variables
        ]
        header = self.model_dump(include={"name", "description", "correlations"})
        target = {"type": "formula", "formula": self.formula, "unit": self.unit}
        return validate(TableDocument, {**header, "level": "probabilistic", "target": target, "sources": sources})
