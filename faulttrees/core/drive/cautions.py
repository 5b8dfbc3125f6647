"""Likely slips in a train that can be evaluated all the same."""

from collections import Counter
from collections.abc import Callable, Iterator

from analyses.core.errors import quote
from analyses.core.formatting import exact_percent, probability
from analyses.core.spellings import spelled_alike
from faulttrees.core.drive.component_types import MODES, PHASES
from faulttrees.core.drive.costs import has_costs, unpriced
from faulttrees.core.drive.data_gaps import data_cautions
from faulttrees.core.drive.document import HOURS_PER_YEAR, DriveComponent, DriveTrainDocument, ModeData
from faulttrees.core.drive.equations import transmission
from faulttrees.core.drive.events import Events
from faulttrees.core.drive.faults import quoted
from faulttrees.core.drive.results import DriveFunctionResult
from faulttrees.core.drive.search import event_name

_UNLIKE = 10  # times between the probabilities in one group
_LOW_RATE = 0.002  # 0.2 % or less was more likely meant as a share


def open_nodes(document: DriveTrainDocument) -> list[str]:
    loads = {each.load_node for each in document.functions}
    return [node for node, touching in document.nodes().items() if len(touching) == 1 and node not in loads]


def cautions_of(document: DriveTrainDocument) -> list[str]:
    """From the document alone."""
    return [*_of_connections(document), *_of_data(document), *_of_cycle(document), *_of_costs(document)]


def _about(names: list[str], sentence: str) -> list[str]:
    return [sentence.format(quoted(names))] if names else []


def _of_connections(document: DriveTrainDocument) -> Iterator[str]:
    yield from _about(open_nodes(document), "Only one component touches {}. Join it to another, or check the spelling.")
    loads = {each.load_node for each in document.functions}
    joined = {node for load in loads for node in document.joined_to(load)}
    apart = [each.name for each in document.components if loads and each.nodes[0] not in joined]
    yield from _about(apart, "Not joined to any load, and so without effect: {}.")
    gearing, mixed, crowded = transmission(document.components), [], []
    if not any(map(gearing.holds, loads)):
        locked = [node for node in document.nodes() if gearing.holds(node)]
        yield from _about(locked, "Conflicting ratios lock {}, which then holds like a brake that never fails.")
    for node, touching in document.nodes().items():
        oily = [each for each in touching if each.nodes.index(node) in each.traits.oil_ports]
        mixed += [node] * (0 < len(oily) < len(touching))
        crowded += [node] * (sum(each.type != "valve" for each in oily) > 2)
    yield from _about(mixed, "Oil meets a mechanical part at {}. A pump or a cylinder belongs between them.")
    yield from _about(crowded, "All that meet at {} pass the same volume of oil. Use a junction to add or split flows.")


def _of_data(document: DriveTrainDocument) -> Iterator[str]:
    def named(test: Callable[[DriveComponent], object]) -> list[str]:
        return [each.name for each in document.components if test(each)]

    def modes_that_occur(component: DriveComponent) -> list[ModeData]:
        given = filter(None, map(component.data, MODES))
        return [data for data in given if any(getattr(data, phase) for phase in PHASES)]

    yield from data_cautions(document)
    unrepaired = named(lambda each: any(not data.repair for data in modes_that_occur(each)))
    yield from _about(unrepaired, "No repair time for {}, so the unavailability is too low.")
    yield from _about(named(lambda each: each.traits.has_ratio and each.ratio is None), "No ratio for {}: 1 is taken.")
    for component in document.components:
        for mode in MODES:
            if getattr(component, mode) and mode not in component.traits.modes:
                yield (
                    f"A {component.traits.title.lower()} cannot be {mode} in this method, so those data of "
                    f"{quote(component.name)} are not used."
                )
    sizes = Counter(each.group for each in document.components if each.group)
    for names in spelled_alike(sizes):
        yield f"The groups {names} share no common cause. If they are one group, spell them alike."
    lonely = [group for group, size in sizes.items() if size == 1]
    yield from _about(lonely, "A common cause needs two components or more, and there is only one in the group {}.")


def _of_cycle(document: DriveTrainDocument) -> Iterator[str]:
    for phase, hours in (("rest", document.rest_h), ("action", document.action_h)):
        counting = [each.name for each in document.functions if phase in each.phases and not hours]
        yield from _about(counting, f"The cycle has no hours of {phase}, although that phase counts for {{}}.")
    counted = {phase for each in document.functions for phase in each.phases}
    if document.functions and document.rest_h and "rest" not in counted:
        resting = [
            each.name for each in document.components if any(data and data.rest for data in map(each.data, MODES))
        ]
        yield from _about(resting, "No function counts the rest, so failures of {} at rest are left out.")


def _of_costs(document: DriveTrainDocument) -> Iterator[str]:
    if has_costs(document) and document.costs.service_life_years is None:
        yield "There is no life-cycle cost until a service life is given."
    if 0 < abs(rate := document.costs.real_rate) <= _LOW_RATE:
        yield f"The real rate is {exact_percent(rate)}, which is next to none. Was {exact_percent(100 * rate)} meant?"
    yield from _about(unpriced(document), "No investment for {}: taken as 0.")
    if (document.costs.cycles_per_year or 0) * document.cycle_h > 1.05 * HOURS_PER_YEAR:
        yield f"A year does not hold {document.costs.cycles_per_year:g} cycles of {document.cycle_h:g} h."


def cautions_of_function(function: DriveFunctionResult, events: Events) -> Iterator[str]:
    name = quote(function.name)
    if not function.common_cause.probability and function.is_complete:
        yield f"No failure data bear on {name} in its phases. Its probability of 0 says nothing about the drive."
    if function.common_cause.unavailability > 0.1:
        yield f"The unavailability of {name} is a sum over cut sets, which overstates a figure as large as this."
    for event in function.events:
        own = [events[event_name(member, event.mode)].probability[0] for member in event.components]
        if event.group and max(own) > _UNLIKE * min(own):
            yield (
                f"In {name}, the members of {quote(event.group)} are {event.mode} with probabilities from "
                f"{probability(min(own))} to {probability(max(own))}. The common cause follows the smallest, and may "
                "be too low. Group only parts that are alike."
            )
