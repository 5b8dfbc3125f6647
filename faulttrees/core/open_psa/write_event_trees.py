"""Event trees as nested forks."""

from collections.abc import Callable
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement

from analyses.core.errors import Refused, quote
from analyses.core.formatting import exact
from faulttrees.core.document import EventTree
from faulttrees.core.forks import Branch, trunk_of
from faulttrees.core.open_psa.definitions import OWN
from faulttrees.core.open_psa.identifiers import Identifiers, call, constant


@dataclass
class EventTreeWriter:
    tree: EventTree
    names: Identifiers
    reference: Callable[[str], Element]
    model_data: Element

    def write(self, root: Element) -> None:
        tree, names = self.tree, self.names
        notes = {f"{OWN}frequency": exact(tree.frequency)}
        start = names.define(
            root, "define-initiating-event", tree.initiating_event or "Start", "start", tree.name, notes=notes
        )
        start.set("event-tree", names.of(tree.name, "event tree"))
        element = names.define(root, "define-event-tree", tree.name, "event tree", label=tree.label)
        for event in tree.functional_events:
            names.define(element, "define-functional-event", event.name, "function", tree.name, label=event.label)
        for end_state in dict.fromkeys(path.end_state for path in tree.paths):
            names.define(element, "define-sequence", end_state, "end", tree.name)
        trunk = trunk_of(tree)
        self._branch(SubElement(element, "initial-state"), trunk, any(branch.step.gate for branch in trunk.walk()))

    def _branch(self, parent: Element, branch: Branch, has_gates: bool) -> None:
        if branch.path is not None:
            end_state = self.tree.paths[branch.path].end_state
            SubElement(parent, "sequence", name=self.names.of(end_state, "end", self.tree.name))
            return
        fork, states = None, Identifiers()
        if event := branch.branches[0].step.event:
            fork = SubElement(parent, "fork", {"functional-event": self.names.of(event, "function", self.tree.name)})
        chances = self._as_formulas(branch.branches) if has_gates else {}
        for onward in branch.branches:
            step = onward.step
            place = parent if fork is None else SubElement(fork, "path", state=states.of(step.state))
            for house, state in step.house_events.items():
                place.append(call("set-house-event", constant(state), name=self.names.of(house)))
            if step.gate:
                gate = self.reference(step.gate)
                place.append(call("collect-formula", call("not", gate) if step.negated else gate))
            elif step.state in chances:
                place.append(call("collect-formula", chances[step.state]))
            elif step.probability is not None and not has_gates:
                place.append(call("collect-expression", step.probability))
            self._branch(place, onward, has_gates)

    def _as_formulas(self, branches: list[Branch]) -> dict[str, Element]:
        """A tree cannot collect both numbers and formulas, so a fork's probabilities become events of their own.

        A branch is taken if its event occurs and no earlier one has. The least likely go first, to keep their digits.
        """
        chances = sorted(
            (each.step.probability, each.step.state) for each in branches if each.step.probability is not None
        )
        if all(chance == 1 for chance, _ in chances):
            return {}
        if sum(chance for chance, _ in chances) > 1 + 1e-9:
            fork = f"In the event tree {quote(self.tree.name)}, the probabilities at {quote(branches[0].step.event)}"
            raise Refused.because(f"{fork} add up to more than 1. Open-PSA cannot hold that beside gates.")
        formulas, earlier, left = {}, list[str](), 1.0
        for chance, state in chances:
            terms = [call("not", call("basic-event", name=name)) for name in earlier]
            if chance < left * (1 - 1e-12) or not terms:
                earlier.append(self.names.fresh(f"{branches[0].step.event} {state}"))
                self.model_data.append(call("define-basic-event", chance / left, name=earlier[-1]))
                terms.append(call("basic-event", name=earlier[-1]))
            formulas[state], left = call("and", *terms) if terms[1:] else terms[0], left - chance
        return formulas
