"""What experiments and outside programs share: runs, each with a setting for every input and one response."""

import math
from abc import abstractmethod
from collections.abc import Sequence
from typing import Any, Self

import numpy as np
from pydantic import Field, model_validator

from analyses.core.errors import Refused, quote
from analyses.core.evidence.settings import Batch, Document, OfAnyQuantity, Quantity, joined
from analyses.core.fields import Input, Number
from analyses.core.formatting import exact
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.data_layout import Wanted

MAX_RUNS = 2000
RESPONSE = "Response"


class RunSettings(OfAnyQuantity):
    log: bool = Field(default=False, title="Use the logarithm of the response")

    @abstractmethod
    def input_names(self) -> list[str]: ...

    def input_units(self) -> dict[str, str]:
        return {}

    @model_validator(mode="after")
    def _names_differ(self) -> Self:
        names = [name.casefold() for name in (*self.input_names(), RESPONSE, "Run")]
        if twice := [name for name in self.input_names() if names.count(name.casefold()) > 1]:
            raise Refused.because(f"The name {quote(twice[0])} is taken. Give each input a name of its own.")
        return self

    def columns(self) -> list[Wanted]:
        response = Wanted(RESPONSE, RESPONSE, r"response|result|answer|output|^y$", blanks="left-out", unit=self.unit)
        units = self.input_units()
        return [*(Wanted(name, name, unit=units.get(name) or None) for name in self.input_names()), response]

    def data_keys(self, batches: Sequence[Batch]) -> dict[str, Any]:
        rows = np.column_stack([joined(batches, column.key) for column in self.columns()]).tolist()
        return {"runs": [{"inputs": row[:-1], "response": row[-1]} for row in rows]}

    @property
    def response_is(self) -> Quantity:
        """Slopes are what runs are made for, so they are passed on as they are unless more is known."""
        return "target" if self.measures == "other" else self.measures

    def about_the_response(self) -> dict[str, Any]:
        """The keys of a `RowOffer` that say what its slope is of."""
        return {
            "quantity": self.response_is,
            "exponent": self.exponent,
            "response_unit": self.unit,
            "is_of_logarithm": self.log,
            "is_taken_for_target": self.measures == "other",
        }

    def gain(self, slope: float, nominal: float) -> float | None:
        """From the slope of the response as it is analysed, to that which a row's sensitivity follows from."""
        if self.log or self.response_is == "target":
            return slope
        return slope / nominal if nominal > 0 else None


class Run(Input):
    inputs: list[Number] = Field(max_length=100, description="In the order of the factors or variables.")
    response: Number


class RunsDocument(RunSettings, Document):
    runs: list[Run] = Field(max_length=MAX_RUNS)

    @model_validator(mode="after")
    def _runs_fit(self) -> Self:
        for position, run in enumerate(self.runs):
            if len(run.inputs) != len(self.input_names()):
                raise Refused.because(
                    f"Give {len(self.input_names())} inputs, not {len(run.inputs)}.", "runs", position
                )
            if self.log and run.response <= 0:
                raise Refused.because(
                    f"A logarithm needs a response above 0, not {exact(run.response)}.", "runs", position
                )
        return self

    def inputs(self) -> Floats:
        return np.array([run.inputs for run in self.runs]).reshape(len(self.runs), len(self.input_names()))

    def responses(self) -> Floats:
        """As they are analysed."""
        return np.array([math.log(run.response) if self.log else run.response for run in self.runs])

    def batches(self) -> list[Batch]:
        inputs = dict(zip(self.input_names(), self.inputs().T, strict=True))
        return [Batch({**inputs, RESPONSE: np.array([run.response for run in self.runs])})]
