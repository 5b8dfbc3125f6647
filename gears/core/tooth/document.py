"""A tooth-root study as a document."""

import math
from collections.abc import Iterator
from typing import Literal, Self

from pydantic import Field, JsonValue, model_validator

from analyses.core.errors import Problem, Refused
from analyses.core.fields import LARGEST, SMALLEST, Input, Name, Number, Positive, Text
from analyses.core.table.correlations import MAX_CORRELATIONS, Correlation
from analyses.core.table.document import MAX_SOURCES, Source
from analyses.core.table.scales import SourceClass
from analyses.core.table.sizes import Size
from analyses.core.table.target import Requirement
from gears.core.tooth.quantities import (
    CONTACT_INTERCEPT,
    CONTACT_SLOPE,
    DYNAMIC_SPEED,
    MOUNTINGS,
    STRENGTH_FACTORS,
    Key,
    Mounting,
)

GEARINGS = {"rack-and-pinion": "Rack and pinion", "spur-pair": "Spur pair"}


class ToothFactors(Input):
    overload: Positive = 1
    load_distribution: Positive | None = Field(default=None, description="1 if nothing else gives it.")
    load: Positive = 1
    size: Positive = 1
    surface: Positive = 1
    temperature: Positive = 1
    miscellaneous: Positive = 1


class ToothInputs(Input):
    """What the study itself holds. Give a force or a torque, and a velocity or a speed."""

    name: Name = "Tooth root"
    description: Text = ""
    credit: Text = ""
    gearing: Literal["rack-and-pinion", "spur-pair"] = "rack-and-pinion"
    force: Positive | None = Field(default=None, alias="force_N")
    torque: Positive | None = Field(default=None, alias="torque_Nm")
    pitch_diameter_mm: Positive | None = None
    velocity_m_s: Number | None = None
    speed_rpm: Number | None = None
    face_width_mm: Positive
    module_mm: Positive
    geometry_factor: Positive
    endurance_limit: Positive = Field(alias="endurance_limit_MPa")
    factors: ToothFactors = ToothFactors()
    mounting: Mounting | None = None
    contact_length_percent: Positive | None = None
    uncertainty: dict[Key, Size] = Field(
        default_factory=dict, description="Numbers are relative, but the velocity's is in m/s."
    )
    classes: dict[Key, SourceClass] = Field(default_factory=dict, description="By default `model`.")

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if problems := list(self._problems()):
            raise Refused(problems)
        if not all(SMALLEST <= stress <= LARGEST for stress in (self.load, self.strength)):
            raise Refused.because("These values give a stress outside 1e-18 to 1e18 MPa. Check their units.")
        return self

    def _problems(self) -> Iterator[Problem]:
        if (self.force is None) == (self.torque is None):
            yield Problem("Give either the force, or the torque and the pitch diameter.", ("force_N",))
        if (self.velocity_m_s is None) == (self.speed_rpm is None):
            yield Problem("Give either the velocity, or the speed and the pitch diameter.", ("velocity_m_s",))
        if self.pitch_diameter_mm is None and (self.torque, self.speed_rpm) != (None, None):
            yield Problem("A torque or a speed in rpm needs the pitch diameter.", ("pitch_diameter_mm",))
        if [self.factors.load_distribution, self.mounting, self.contact_length_percent].count(None) < 2:
            message = "Give only one of the load distribution factor, the mounting and the contact length."
            yield Problem(message, ("factors", "load_distribution"))
        for key, value in (("torque", self.torque), ("contact_length", self.contact_length_percent)):
            if key in self.uncertainty and value is None:
                message = f"There is no {key.replace('_', ' ')} for this to be the uncertainty of."
                yield Problem(message, ("uncertainty", key))

    def nominals(self) -> dict[Key, float]:
        """Each quantity that the study has, in its own unit."""
        diameter = self.pitch_diameter_mm or 0
        velocity = math.pi * diameter * self.speed_rpm / 60_000 if self.speed_rpm else self.velocity_m_s or 0
        values: dict[Key, float | None] = {
            "force": 2000 * self.torque / diameter if self.torque else self.force,
            "torque": self.torque,
            "velocity": abs(velocity),
            "overload": self.factors.overload,
            "load_distribution": self._load_distribution(),
            "contact_length": self.contact_length_percent,
            "face_width": self.face_width_mm,
            "module": self.module_mm,
            "geometry_factor": self.geometry_factor,
            "endurance_limit": self.endurance_limit,
            **{key: getattr(self.factors, key) for key in STRENGTH_FACTORS},
            "reliability": 1.0,
        }
        return {key: value for key, value in values.items() if value is not None}

    def _load_distribution(self) -> float:
        if self.contact_length_percent:
            return math.exp(CONTACT_INTERCEPT - CONTACT_SLOPE * math.log(self.contact_length_percent))
        return MOUNTINGS[self.mounting][0] if self.mounting else self.factors.load_distribution or 1.0

    @property
    def dynamic_factor(self) -> float:
        """Kv"""
        return (DYNAMIC_SPEED + self.nominals()["velocity"]) / DYNAMIC_SPEED

    @property
    def load(self) -> float:
        """σ = F·Kv·Ko·Km/(b·m·J), in MPa"""
        at = self.nominals()
        force = at["force"] * self.dynamic_factor * at["overload"] * at["load_distribution"]
        return force / (at["face_width"] * at["module"] * at["geometry_factor"])

    @property
    def strength(self) -> float:
        """σe, in MPa"""
        return self.endurance_limit * math.prod(getattr(self.factors, key) for key in STRENGTH_FACTORS)


class ToothDocument(ToothInputs):
    """The study together with what the team has done in its table."""

    kind: Literal["gear-tooth"] = "gear-tooth"
    requirement: Requirement = Requirement()
    changed_rows: dict[Key, dict[str, JsonValue]] = Field(
        default_factory=dict, description="For a generated row, the keys of a source that have other values."
    )
    deleted_rows: list[Key] = Field(default_factory=list, max_length=100)
    sources: list[Source] = Field(default_factory=list, max_length=MAX_SOURCES, description="Further rows.")
    correlations: list[Correlation] = Field(default_factory=list, max_length=MAX_CORRELATIONS)
