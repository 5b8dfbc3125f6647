"""The flat paths of an event tree, as the tree that they make."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from faulttrees.core.document import FAILURE, EventTree, PathStep


@dataclass
class Branch:
    step: PathStep  # with the probability or the gate of its functional event filled in
    branches: list["Branch"] = field(default_factory=list)
    path: int | None = None  # the one that ends here

    def walk(self) -> Iterator["Branch"]:
        waiting = [self]
        while waiting:
            yield (branch := waiting.pop())
            waiting += reversed(branch.branches)


def filled_in(step: PathStep, tree: EventTree) -> PathStep:
    if step.is_given or not step.event:
        return step
    event, fails = next(each for each in tree.functional_events if each.name == step.event), step.state == FAILURE
    if event.probability is not None:
        return step.model_copy(update={"probability": event.probability if fails else 1 - event.probability})
    return step.model_copy(update={"gate": event.gate, "negated": not fails})


def trunk_of(tree: EventTree) -> Branch:
    trunk = Branch(PathStep())
    for number, path in enumerate(tree.paths):
        here = trunk
        for step in path.steps:
            onward = next((branch for branch in here.branches if branch.step.state == step.state), None)
            if onward is None:
                here.branches.append(onward := Branch(filled_in(step, tree)))
            here = onward
        here.path = number
    return trunk
