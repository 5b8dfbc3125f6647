"""The rated life H of a part, in hours: typed, from a bearing's rating or a safety factor, and over a spectrum."""

import math
from dataclasses import dataclass

import numpy as np

from analyses.core.fields import LARGEST, SMALLEST
from analyses.core.formatting import amount, significant
from analyses.core.formula.arrays import Floats
from gears.core.gearbox.curves import STANDARD_CURVES, SnCurve
from gears.core.gearbox.document import GearboxHeader
from gears.core.gearbox.elements import ELEMENTS
from gears.core.gearbox.parts import Element, SafetyOnCurve

_STEADY = np.ones(1), np.ones(1)


@dataclass(frozen=True)
class RatedLife:
    hours: float | None  # ∞ if nothing damages it; 0 if it breaks at once; None if it is not known
    basis: str


class Rater:
    def __init__(self, gearbox: GearboxHeader) -> None:
        self.design_life, self.curves = gearbox.design_life_h, gearbox.curves_by_name()
        if spectrum := gearbox.spectrum:
            shares, torques, speeds = np.abs([(each.share, each.torque, each.speed_rpm) for each in spectrum.bins]).T
            self.torques = torques / spectrum.reference_torque
            self.paces = shares / shares.sum() * speeds / spectrum.reference_speed_rpm
            self.gears = np.array([each.gear for each in spectrum.bins])

    def life_of(self, part: Element) -> RatedLife:
        paces, torques = self._duty(part)
        log_loads = ELEMENTS[part.element].torque_exponent * np.log(torques)
        if part.safety and (required := part.safety.required_life_h or self.design_life):
            log_lives, basis = self._on_curve(part, part.safety, required, log_loads)
        elif steady := _steady_life(part):
            log_lives = math.log(steady.hours or 0) - (ELEMENTS[part.element].life_exponent or 0) * log_loads
            basis = steady.basis
            if not part.follows_spectrum:
                return steady
        else:
            return RatedLife(None, "Its safety factor needs the design life." if part.safety else "Not rated yet.")
        basis += " Miner's sum over the spectrum." * part.follows_spectrum
        # Miner's sum, in logarithms: a slope of 50 soon overflows.
        log_life = -float(np.logaddexp.reduce(np.log(paces) - log_lives))
        if log_life == -math.inf:
            return RatedLife(0, f"{basis} The stress passes the top of the curve.")
        if log_life == math.inf:
            cause = "It stays under the endurance limit." if len(paces) else "No bin loads it."
            return RatedLife(math.inf, f"{basis} {cause}")
        return RatedLife(_bounded(math.exp(min(log_life, 100))), basis)

    def _duty(self, part: Element) -> tuple[Floats, Floats]:
        """For each bin that loads the part: its cycles per hour of service, and its torque, relative to the rated."""
        if not part.follows_spectrum:
            return _STEADY
        loads, speeds = np.full((2, len(self.gears)), 0.0 if part.gears else 1.0)
        for each in part.gears:
            loads[self.gears == each.gear], speeds[self.gears == each.gear] = each.load, each.speed
        paces, torques = self.paces * speeds, self.torques * loads
        loaded = (paces > 0) & (torques > 0)
        return paces[loaded], torques[loaded]

    def _on_curve(self, part: Element, safety: SafetyOnCurve, required: float, log_loads: Floats) -> tuple[Floats, str]:
        """The logarithm of the life at each load alone."""
        log_safety = math.log(safety.factor / safety.minimum)
        basis = f"S = {safety.factor:g}"
        if safety.minimum != 1:
            basis = f"S/Smin = {safety.factor:g}/{safety.minimum:g} = {significant(safety.factor / safety.minimum)}"
        basis += f" at {amount(required)} h"
        if safety.slope:
            return math.log(required) + safety.slope * (log_safety - log_loads), f"{basis}, slope {safety.slope:g}."
        curve: SnCurve = self.curves[safety.curve] if safety.curve else STANDARD_CURVES[part.element]
        log_pace = math.log(part.cycles_per_hour or 0)
        log_stress = curve.log_stress_at(math.log(required) + log_pace) - log_safety
        basis += f" and {amount(part.cycles_per_hour)} cycles/h, on the curve “{curve.name}”."
        return curve.log_cycles_at(log_stress + log_loads) - log_pace, basis


def _bounded(hours: float) -> float:
    return min(max(hours, SMALLEST), LARGEST)


def _steady_life(part: Element) -> RatedLife | None:
    if bearing := part.bearing:
        revolutions = 1e6 * (bearing.rating / bearing.load) ** (ELEMENTS[part.element].life_exponent or 0)
        basis = f"C = {amount(bearing.rating)} N, P = {amount(bearing.load)} N, {bearing.speed_rpm:g} rpm."
        return RatedLife(_bounded(revolutions / (60 * bearing.speed_rpm)), basis)
    if part.life_cycles and part.cycles_per_hour:
        basis = f"{amount(part.life_cycles)} cycles, at {amount(part.cycles_per_hour)} cycles/h."
        return RatedLife(_bounded(part.life_cycles / part.cycles_per_hour), basis)
    return RatedLife(part.life_h, "Typed.") if part.life_h else None
