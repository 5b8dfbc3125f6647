"""Event trees as flat paths. Named branches, rules and links to other trees are written out."""

import math
from dataclasses import dataclass, field

from analyses.core.errors import quote
from faulttrees.core.document import FAILURE, MAX_PATHS, MAX_STEPS, SUCCESS
from faulttrees.core.open_psa.definitions import OWN, Definition
from faulttrees.core.open_psa.elements import Element
from faulttrees.core.open_psa.expressions import Data, Expressions
from faulttrees.core.open_psa.formulas import Formulas

_MOST_INSTRUCTIONS = 500_000  # rules that call rules can multiply without end
_DEEPEST = 150


@dataclass
class EventTreeReader:
    formulas: Formulas
    expressions: Expressions
    _columns: dict[Definition, Data] = field(default_factory=dict)
    _paths: list[Data] = field(default_factory=list)
    _entered: list[Definition] = field(default_factory=list)
    _linked: dict[Definition, None] = field(default_factory=dict)
    _instructions: int = 0

    def read(self) -> list[tuple[Data, Element]]:
        """One for each initiating event, and one for each event tree that nothing leads to."""
        definitions, trees = self.formulas.definitions, list[tuple[Data, Element]]()
        for start in definitions.of("initiating-event"):
            start.element.only()
            tree = definitions.find(start.element, kind="event-tree", attribute="event-tree")
            row = {**self._tree(tree), "initiating_event": start.name}
            row["label"] = row["label"] or start.element.label
            if any(other["name"] == row["name"] for other, _ in trees):
                row["name"] = f"{tree.name} ({start.name})"
            trees.append((row | own_numbers(start.element, "frequency"), tree.element))
        for tree in definitions.of("event-tree"):
            if tree not in self._linked:
                trees.append((self._tree(tree), tree.element))
        return trees

    def _tree(self, tree: Definition) -> Data:
        self._columns, self._paths = {}, []
        self._enter_tree(tree, [{}])
        for column in self._columns.values():
            _lift(
                column, [step for path in self._paths for step in path["steps"] if step.get("event") == column["name"]]
            )
        columns = list(self._columns.values())
        return {"name": tree.name, "label": tree.element.label, "functional_events": columns, "paths": self._paths}

    def _enter(self, definition: Definition) -> None:
        if definition in self._entered:
            definition.element.refuse(f"{quote(definition.name)} leads back to itself, in a loop (a cycle).")
        if len(self._entered) > _DEEPEST // 3:
            definition.element.refuse(f"Branches, rules and links may be nested at most {_DEEPEST // 3} deep.")
        self._entered.append(definition)

    def _enter_tree(self, tree: Definition, steps: list[Data]) -> None:
        self._enter(tree)
        self._linked[tree] = None
        scope = f"{tree.element['name']}."
        content = tree.element.only("define-functional-event", "define-sequence", "define-branch", "initial-state")
        for element in content:
            if element.tag == "define-functional-event":
                element.only()
                event = self.formulas.definitions.find(element, scope, "functional-event")
                is_taken = any(column["name"] == event.name for column in self._columns.values())
                self._columns.setdefault(event, {"name": scope * is_taken + event.name, "label": element.label})
        if len(starts := [element for element in content if element.tag == "initial-state"]) != 1:
            tree.element.refuse("An event tree needs exactly one <initial-state>.")
        self._branch(starts[0], scope, steps)
        self._entered.pop()

    def _branch(self, branch: Element, scope: str, steps: list[Data]) -> None:
        if not branch.content:
            branch.refuse("This branch has no fork and no sequence.")
        *instructions, end = branch.content
        steps, definitions = self._after(instructions, steps), self.formulas.definitions
        if end.tag == "fork":
            event = self._columns[definitions.find(end, scope, "functional-event", "functional-event")]["name"]
            if not end.only("path") or len(steps) > _DEEPEST:
                end.refuse("This fork has no path, or lies too deep.")
            for path in end.content:
                self._branch(path, scope, [*steps, {"event": event, "state": path["state"]}])
        elif end.tag == "branch":
            self._enter(named := definitions.find(end, scope))
            self._branch(named.element, scope, steps)
            self._entered.pop()
        elif end.tag == "sequence":
            self._end(definitions.find(end), steps)
        else:
            end.refuse(f"A branch ends in a fork, a sequence or a named branch, not in <{end.tag[:40]}>.")

    def _end(self, sequence: Definition, steps: list[Data]) -> None:
        instructions = sequence.element.content
        if instructions and instructions[-1].tag == "event-tree":
            self._enter_tree(self.formulas.definitions.find(instructions[-1]), self._after(instructions[:-1], steps))
            return
        if len(self._paths) == MAX_PATHS:
            sequence.element.refuse(f"An event tree may have at most {MAX_PATHS:,} paths.")
        # A branch that collects nothing is certain to be taken.
        finished = [
            {"probability": 1, **step} if "event" in step and "gate" not in step else dict(step)
            for step in self._after(instructions, steps)
            if step
        ]
        self._paths.append({"steps": finished, "end_state": sequence.name})

    def _after(self, instructions: list[Element], steps: list[Data]) -> list[Data]:
        for instruction in instructions:
            self._instructions += 1
            if self._instructions > _MOST_INSTRUCTIONS or len(steps) > MAX_STEPS:
                instruction.refuse("The event tree has too many instructions once its rules are written out.")
            if instruction.tag == "block":
                steps = self._after(instruction.content, steps)
            elif instruction.tag == "rule":
                self._enter(rule := self.formulas.definitions.find(instruction))
                steps = self._after(rule.element.content, steps)
                self._entered.pop()
            else:
                change, last = self._change(instruction), steps[-1]
                if "gate" in last or "probability" in last:
                    steps = [*steps, change]
                else:
                    houses = last.get("house_events", {}) | change.get("house_events", {})
                    steps = [*steps[:-1], last | change | {"house_events": houses}]
        return steps

    def _change(self, instruction: Element) -> Data:
        if instruction.tag == "collect-expression":
            return {"probability": self.expressions.number(instruction.sole(), "")}
        if instruction.tag == "collect-formula":
            formula = instruction.sole()
            negated = formula.tag == "not"
            return {
                "gate": self.formulas.name_of(formula.sole() if negated else formula, "", "Branch"),
                "negated": negated,
            }
        if instruction.tag != "set-house-event":
            instruction.unsupported()
        if (direction := instruction.attributes.get("direction", "forward")) != "forward":
            instruction.refuse(f"The direction {quote(direction)} is not supported.")
        house = self.formulas.definitions.find(instruction, kind="house-event")
        return {"house_events": {house.name: instruction.sole().truth()}}


def own_numbers(element: Element, *keys: str) -> Data:
    found = {}
    for key in keys:
        if text := element.notes.get(OWN + key.replace("_", "-")):
            try:
                found[key] = float(text)
            except ValueError:
                element.refuse(f"Give a number as the {key.replace('_', ' ')}, not {quote(text)}.")
    return found


def _lift(column: Data, steps: list[Data]) -> None:
    """Where every fork on a functional event is the same success and failure, the event itself holds the figure."""
    failures = [step for step in steps if step["state"] == FAILURE]
    forks_in_two = 2 * len(failures) == len(steps) or len({step["state"] for step in steps}) == 2
    if not failures or not forks_in_two or failures[0].get("negated"):
        return
    key = "gate" if "gate" in failures[0] else "probability"
    figure = failures[0][key]

    def follows(step: Data) -> bool:
        if step["state"] not in (SUCCESS, FAILURE) or key not in step:
            return False
        if key == "gate":
            return bool(step["gate"] == figure and step["negated"] == (step["state"] == SUCCESS))
        return math.isclose(step[key], figure if step["state"] == FAILURE else 1 - figure, rel_tol=1e-14)

    if all(map(follows, steps)):
        column[key] = figure
        for step in steps:
            del step[key]
            step.pop("negated", None)
