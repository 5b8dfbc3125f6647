"""From power losses to the junction's temperature."""

import math
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from analyses.core.errors import Refused
from analyses.core.fields import Between, Input, Positive
from analyses.core.formula.arrays import Floats

COLDEST, HOTTEST = -70, 300  # °C; no power module works outside them
Celsius = Annotated[float, Between(COLDEST, HOTTEST, f"a temperature from −{-COLDEST} to {HOTTEST} °C")]

_MOST_TERMS = 12


class FosterNetwork(Input):
    """The thermal impedance of a data sheet: Z(t) = Σ Rᵢ·(1 − exp(−t/τᵢ))."""

    reference: Celsius = Field(
        title="Reference temperature in °C",
        description="Of the case or the coolant, where the network ends. With a network the data are losses in W, "
        "and without one junction temperatures in °C.",
    )
    resistances: list[Positive] = Field(min_length=1, max_length=_MOST_TERMS, title="Foster resistances in K/W")
    time_constants: list[Positive] = Field(min_length=1, max_length=_MOST_TERMS, title="Foster time constants in s")

    @model_validator(mode="after")
    def _has_whole_terms(self) -> Self:
        if len(self.resistances) != len(self.time_constants):
            raise Refused.because("Give one time constant for each resistance.", "time_constants")
        return self

    def temperatures(self, losses: Floats, step: float) -> Floats:
        """xᵢ[n] = aᵢ·xᵢ[n−1] + (1 − aᵢ)·Rᵢ·P[n], with aᵢ = exp(−step/τᵢ), from the steady state of the mean loss."""
        from scipy import signal  # it takes most of a second to load

        mean = float(losses.mean()) if np.ptp(losses) else float(losses[0])
        swings, temperatures = losses - mean, np.full(len(losses), self.reference + sum(self.resistances) * mean)
        for resistance, time_constant in zip(self.resistances, self.time_constants, strict=True):
            taken = -math.expm1(-step / time_constant)
            temperatures += signal.lfilter([taken * resistance], [1, taken - 1], swings)
        return temperatures
