"""Small models, and an oracle that tries every combination of failures in exact arithmetic."""

import math
import subprocess
from fractions import Fraction
from itertools import combinations
from random import Random
from xml.etree import ElementTree

from analyses.core.validation import validate
from faulttrees.core.document import FaultTreeDocument

COHERENT = ("and", "or", "atleast")
EVERY_TYPE = (*COHERENT, *COHERENT, "not", "xor", "nand", "nor")


def gate(name, type_, *inputs, **rest):
    return {"name": name, "type": type_, "inputs": list(inputs), **rest}


def event(name, model, **rest):
    """A number is a fixed probability."""
    is_number = isinstance(model, int | float)
    return {"name": name, "model": {"type": "probability", "probability": model} if is_number else model, **rest}


def fault_tree(gates, events, **rest):
    """`events` may be a dict of names and models."""
    rows = [event(*each) for each in events.items()] if isinstance(events, dict) else events
    return validate(FaultTreeDocument, {"gates": gates, "events": rows, **rest})


def one_event(model, uncertainty=None, **rest):
    return fault_tree([gate("top", "or", "A")], [event("A", model, uncertainty=uncertainty)], **rest)


def path(end_state, **states):
    return {"end_state": end_state, "steps": [{"event": name, "state": state} for name, state in states.items()]}


def random_tree(seed, types=EVERY_TYPE, events=7, gates=9, **rest):
    """Its top is "top". Inputs are drawn mostly from what is still unused, which makes modules too."""
    random = Random(seed)
    chances = [0, 1, 1e-9, 1e-4, 0.999999, *(random.random() for _ in range(15))]
    rows = {f"e{number}": random.choice(chances) for number in range(events)}
    houses = [{"name": "house", "state": random.random() < 0.5}]
    known, made = [*rows, "house"], []
    unused, sharing = list(known), random.choice([0.1, 0.5, 0.9])
    for number in range(gates):
        type_ = random.choice(types)
        inputs = []
        while len(inputs) < {"not": 1, "xor": 2}.get(type_, 2 + (seed + number) % 3):
            name = random.choice(known if random.random() < sharing or not unused else unused)
            inputs += [name] * (name not in inputs)
            unused = [each for each in unused if each != name]
        made.append(
            gate(f"g{number}", type_, *inputs, k=random.randint(1, len(inputs)) if type_ == "atleast" else None)
        )
        known.append(f"g{number}")
        unused.append(f"g{number}")
    top = gate("top", "atleast", *unused, k=random.randint(1, len(unused)))
    return fault_tree([*made, top], rows, house_events=houses, **rest)


def grid_tree(size, chance=0.3, **rest):
    """Fails if two neighbours in a square grid do. No order of its events makes its diagram small."""
    cells = [(row, column) for row in range(size) for column in range(size)]
    pairs = [((r, c), other) for r, c in cells for other in ((r + 1, c), (r, c + 1)) if max(other) < size]
    gates = [gate(f"pair {number}", "and", str(one), str(other)) for number, (one, other) in enumerate(pairs)]
    top = gate("top", "or", *(each["name"] for each in gates))
    return fault_tree([top, *gates], dict.fromkeys(map(str, cells), chance), **rest)


def grid_probability(size, chance=0.3):
    """Row by row, over the patterns in which no neighbours have failed."""
    patterns = [bits for bits in range(2**size) if not bits & bits >> 1]
    weights = {bits: chance ** bits.bit_count() * (1 - chance) ** (size - bits.bit_count()) for bits in patterns}
    reached = {0: 1.0}
    for _ in range(size):
        reached = {
            bits: weights[bits] * sum(p for above, p in reached.items() if not above & bits) for bits in patterns
        }
    return 1 - sum(reached.values())


class TruthTable:
    """For a document with fixed probabilities, whose gates come after their inputs."""

    def __init__(self, document, **houses):
        self.chances = {each.name: Fraction(each.model.probability) for each in document.events}
        names = list(self.chances)
        self.states = {}
        for failed in (frozenset(each) for order in range(len(names) + 1) for each in combinations(names, order)):
            state = {name: name in failed for name in names} | {h.name: h.state for h in document.house_events} | houses
            for each in document.gates:
                inputs = [state[name] for name in each.inputs]
                state[each.name] = {
                    "and": all(inputs),
                    "or": any(inputs),
                    "atleast": sum(inputs) >= (each.k or 0),
                    "not": not inputs[0],
                    "xor": sum(inputs) == 1,
                    "nand": not all(inputs),
                    "nor": not any(inputs),
                }[each.type]
            self.states[failed] = state
        self.weights = {
            failed: math.prod(p if name in failed else 1 - p for name, p in self.chances.items())
            for failed in self.states
        }

    def probability(self, name="top", *, failed=frozenset(), working=frozenset()):
        return sum(weight for case, weight in self.weights.items() if self.states[(case | failed) - working][name])

    def cut_sets(self, name="top"):
        solutions = [failed for failed, state in self.states.items() if state[name]]
        minimal = [one for one in solutions if not any(other < one for other in solutions)]
        return {each: math.prod((self.chances[event] for event in each), start=Fraction(1)) for each in minimal}


def scram(folder, content, *options):
    """The probabilities and counts of SCRAM's top gates, and the probabilities of its sequences."""
    (folder / "model.xml").write_bytes(content)
    command = ["scram", "--bdd", "--probability", "true", "--ccf", "true", *options, str(folder / "model.xml")]
    done = subprocess.run(command, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    results = ElementTree.fromstring(done.stdout).find("results")
    tops = [each for each in results.iter("sum-of-products") if "initiating-event" not in each.attrib]
    return (
        {each.get("name"): (float(each.get("probability")), int(each.get("products"))) for each in tops},
        {each.get("name"): float(each.get("value")) for each in results.iter("sequence")},
    )
