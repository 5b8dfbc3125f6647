"""Each failure's probability and downtime in one function, at the means of the data and in samples of them."""

import hashlib
import math
from dataclasses import dataclass

import numpy as np
from numpy.random import SFC64, Generator

from faulttrees.core.drive.component_types import MODES, Mode
from faulttrees.core.drive.document import DriveComponent, DriveFunction, DriveTrainDocument
from faulttrees.core.drive.search import common_cause_name, event_name
from faulttrees.core.kernel.table import Floats


class Draws:
    """A figure as an array: its mean first, and then its lognormal samples.

    What is uncertain is the datum, not the single part. So the same figure for the same type and mode gets the same
    draws wherever it stands: in two motors of one train, and in two concepts.
    """

    def __init__(self, samples: int = 0, seed: int = 1) -> None:
        self.samples, self.seed = samples, seed

    def of(self, component: DriveComponent, mode: Mode, figure: str) -> Floats:
        mean, sd = data.mean_and_sd(figure) if (data := component.data(mode)) else (0.0, 0.0)
        values = np.full(1 + self.samples, float(mean))
        if sd and self.samples:
            key = hashlib.sha256(f"{component.type} {mode} {figure} {mean!r} {sd!r}".encode()).digest()
            spread = math.sqrt(math.log1p((sd / mean) ** 2))
            normal = Generator(SFC64([self.seed, int.from_bytes(key[:8])])).standard_normal(self.samples)
            values[1:] *= np.exp(spread * normal - spread**2 / 2)
        return values


@dataclass(frozen=True)
class Chance:
    probability: Floats  # p
    downtime: Floats


class Events:
    """By name. Each is worked out when it is first asked for."""

    def __init__(self, document: DriveTrainDocument, function: DriveFunction, draws: Draws) -> None:
        self.document, self.function, self.draws = document, function, draws
        self.members: dict[str, list[DriveComponent]] = {}
        self.modes: dict[str, Mode] = {}
        self.groups: dict[str, str] = {}  # of the common causes
        self._known: dict[str, Chance] = {}
        for component, mode in ((each, mode) for each in document.components for mode in MODES if each.data(mode)):
            names = [event_name(component.name, mode)]
            if component.group:
                names.append(common_cause_name(component.group, mode))
                self.groups[names[-1]] = component.group
            for name in names:
                self.members.setdefault(name, []).append(component)
                self.modes[name] = mode

    def __getitem__(self, name: str) -> Chance:
        if name not in self._known:
            members, mode = self.members[name], self.modes[name]
            self._known[name] = self._common(members, mode) if name in self.groups else self._own(members[0], mode)
        return self._known[name]

    def _own(self, component: DriveComponent, mode: Mode) -> Chance:
        def counted(phase: str) -> Floats:
            is_counted = phase in self.function.phases
            return self.draws.of(component, mode, phase) if is_counted else np.zeros(1 + self.draws.samples)

        at_rest = counted("rest") * self.document.rest_h
        with np.errstate(divide="ignore"):  # a certain failure has the logarithm −∞
            on_demand = sum(np.log1p(-np.minimum(counted(phase), 1)) for phase in ("start", "stop"))
        probability = 0.0 - np.expm1(on_demand - at_rest - counted("action") * self.document.action_h)
        unseen = np.divide(-np.expm1(-at_rest), probability, out=np.zeros_like(at_rest), where=probability > 0)
        return Chance(probability, self.draws.of(component, mode, "repair") + self.document.rest_h / 2 * unseen)

    def _common(self, members: list[DriveComponent], mode: Mode) -> Chance:
        """The smallest is chosen at the means: the least of several draws would pull the bounds down."""
        own, beta = [self[event_name(each.name, mode)] for each in members], self.document.beta
        rarest = min((each.probability for each in own), key=lambda values: values[0])
        shortest = min((each.downtime for each in own), key=lambda values: values[0])
        return Chance(np.minimum(beta / (1 - beta) * rarest, 1), shortest)
