"""Input that is allowed, but lies outside the method's usual range or is more often a slip than meant."""

from collections import Counter
from collections.abc import Callable, Iterator

from analyses.core.errors import quote
from analyses.core.formatting import listed
from gears.core.gearbox.document import GearboxDocument, InParallel, LoadSpectrum, walk
from gears.core.gearbox.parts import Element
from gears.core.gearbox.results import GearboxResult
from gears.core.gearbox.wording import chance


def _is_outside(value: float | None, limits: tuple[float, float]) -> bool:
    return value is not None and not limits[0] <= value <= limits[1]


_DOUBTS: dict[str, Callable[[Element], object]] = {
    "f is outside its usual range for {}.": lambda part: _is_outside(part.ftb, part.ranges[0]),
    "The shape b is outside its usual range for {}.": lambda part: _is_outside(part.shape, part.ranges[1]),
    "The rated failure probability of {} is over 10 %, which no standard has. Give 1 % as 0.01.": lambda part: (
        (part.rated_failure_probability or 0) > 0.1
    ),
    "The load on {} is over half the rating C, where the life formula is not to be trusted.": lambda part: (
        part.bearing and part.bearing.load > part.bearing.rating / 2
    ),
    "The safety factor of {} is below its minimum.": lambda part: (
        part.safety and part.safety.factor < part.safety.minimum
    ),
}


def gearbox_cautions(document: GearboxDocument, result: GearboxResult) -> Iterator[str]:
    parts, allowed = document.elements(), document.allowed_failure_probability
    if result.verdict.status == "approved" and (worst := max(result.failure_probability_range or [0])) > (allowed or 1):
        yield f"At the unfavourable end of the parameter ranges it is {chance(worst)}, which is more than allowed."
    if allowed and allowed > 0.5:
        yield f"A failure probability of {chance(allowed)} is allowed. If that is the reliability wanted, give 1 − R."
    for message, applies in _DOUBTS.items():
        if names := [part.name for part in parts if applies(part)]:
            yield message.format(listed(names, 3))
    if twice := [quote(name) for name, count in Counter(part.name for part in parts).items() if count > 1]:
        yield f"Several parts are called {listed(twice, 3)}. They all count, and cannot be told apart in the results."
    if any(isinstance(node, InParallel) and len(node.parallel) == 1 for node, _ in walk(document.system)):
        yield "A redundant group has only one branch, and so no redundancy. Its count repeats it in series."
    if document.spectrum:
        yield from _spectrum_cautions(document.spectrum, parts, result)


def _spectrum_cautions(spectrum: LoadSpectrum, parts: list[Element], result: GearboxResult) -> Iterator[str]:
    if parts and not any(part.follows_spectrum for part in parts):
        yield "No part follows the load spectrum, so it changes nothing."
    if any(each.torque < 0 for each in spectrum.bins):
        yield "A negative torque counts as a positive one. Reversed bending, which is worse, is not modelled."
    if any(each.torque and each.share and not each.speed_rpm for each in spectrum.bins):
        yield "A torque at standstill gives no cycles and no damage here. Check it against the static strength."
    if idle := [part.name for part in result.elements if part.basis.endswith("No bin loads it.")]:
        yield f"No bin of the spectrum loads {listed(idle, 3)}, so it never fails."
