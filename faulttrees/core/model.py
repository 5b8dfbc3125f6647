"""A document as logic over independent events, with its common causes written out."""

from collections import ChainMap
from collections.abc import Mapping, MutableMapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from faulttrees.core.common_cause import joint_failures
from faulttrees.core.document import BasicEvent, FaultTreeDocument, Gate
from faulttrees.core.failure_data import FailureModel, main_figure
from faulttrees.core.gaps import gate_gap, group_gap
from faulttrees.core.kernel.table import Floats
from faulttrees.core.logic.graph import Logic, event_literal
from faulttrees.core.periods import period_gap
from faulttrees.core.structure import gates_bottom_up
from faulttrees.core.unavailability import Numbers, unavailability


@dataclass(frozen=True)
class Cause:
    """An event that is independent of all others."""

    name: str
    members: tuple[str, ...]  # the document's events that it brings about
    source: BasicEvent  # whose data it has
    model: FailureModel
    share: float = 1

    def probability(self, time: Numbers, figure: Numbers = None) -> Numbers:
        return self.share * unavailability(self.model, main_figure(self.model) if figure is None else figure, time)


class Model:
    """`literals` leaves out whatever rests on a gap in the document."""

    def __init__(self, document: FaultTreeDocument) -> None:
        self.document = document
        self.causes = _causes(document)
        self.logic = Logic(len(self.causes))
        self.causes_of: dict[str, list[int]] = {}
        for index, cause in enumerate(self.causes):
            for member in cause.members:
                self.causes_of.setdefault(member, []).append(index)
        self.literals = {name: self.logic.any_of(map(event_literal, each)) for name, each in self.causes_of.items()}
        self.literals |= {house.name: int(house.state) for house in document.house_events}
        self._add_gates(gates_bottom_up(document), self.literals)

    def _add_gates(self, gates: list[Gate], literals: MutableMapping[str, int]) -> None:
        for gate in gates:
            if not gate_gap(gate) and all(name in literals for name in gate.inputs):
                literals[gate.name] = _literal(self.logic, gate, [literals[name] for name in gate.inputs])

    def literal_with(self, name: str, house_events: Mapping[str, bool]) -> int:
        """Of a gate or an event, with some house events set otherwise."""
        changed = {house: int(state) for house, state in house_events.items() if state != self.literals[house]}
        literals = ChainMap(changed, self.literals)
        if changed:
            self._add_gates(gates_bottom_up(self.document, [name]), literals)
        return literals[name]

    def causes_under(self, name: str) -> list[int]:
        inputs = {each for gate in gates_bottom_up(self.document, [name]) for each in gate.inputs}
        return sorted({index for each in inputs for index in self.causes_of.get(each, ())})

    @cached_property
    def probabilities(self) -> Floats:
        """Of each cause, at the end of the mission."""
        return np.array([cause.probability(self.document.mission_time) for cause in self.causes], float)


def _literal(logic: Logic, gate: Gate, inputs: list[int]) -> int:
    match gate.type:
        case "and" | "nand":
            return logic.all_of(inputs) ^ (gate.type == "nand")
        case "or" | "nor" | "not":
            return logic.any_of(inputs) ^ (gate.type != "or")
        case "xor":
            return logic.one_of(*inputs)
        case "atleast":
            return logic.at_least(gate.k or 0, inputs)


def _causes(document: FaultTreeDocument) -> list[Cause]:
    events = {event.name: event for event in document.events}
    groups = document.common_cause_groups if document.options.common_cause else []
    grouped = {name for group in groups for name in group.members}
    causes = [
        Cause(name, (name,), each, each.model) for name, each in events.items() if each.model and name not in grouped
    ]
    taken = {*events, *(row.name for row in [*document.gates, *document.house_events])}
    for group in groups:
        if group_gap(group, events) or not (model := events[group.members[0]].model):
            continue
        for members, share in joint_failures(group):
            name = members[0]
            if len(members) > 1:
                name = f"{group.name} ({'common cause' if len(members) == len(group.members) else ' + '.join(members)})"
                while name in taken:
                    name += "′"
                taken.add(name)
            causes.append(Cause(name, members, events[group.members[0]], model, share))
    return [cause for cause in causes if not period_gap(cause.model, document.mission_time)]
