"""The search for cut sets beside trying every combination: 60 components to order 4, in CPU time."""

import statistics
import time
from collections.abc import Callable
from itertools import product
from typing import Any

from analyses.core.validation import validate
from benchmarks import every_combination
from faulttrees.core.drive.component_types import COMPONENT_TYPES, TypeName
from faulttrees.core.drive.document import DriveFunction, DriveTrainDocument
from faulttrees.core.drive.search import Effort, search_function

LEAST_SPEED_UP = 20

_RUNS = 5

Part = dict[str, Any]
Method = Callable[[DriveTrainDocument, DriveFunction], list[tuple[str, ...]]]


def _part(kind: TypeName, *nodes: str, **more: float) -> Part:
    """It can fail in every way that its type can."""
    modes: Part = {mode: {"start": 1e-4, "repair": 24} for mode in COMPONENT_TYPES[kind].modes}
    return {"type": kind, "nodes": list(nodes), **modes, **more}


def _shaft_lines() -> list[Part]:
    """Four motors, each with a brake and two stages of gears, on one main shaft."""
    parts = [_part("gearbox", "main", "slow", ratio=25), _part("shaft", "slow", "drum"), _part("bearing", "drum")]
    parts.append(_part("drum", "drum", "gate", ratio=2))
    kinds: list[TypeName] = ["coupling", "shaft", "coupling", "gearbox", "coupling", "shaft", "gearbox", "coupling"]
    for line in "abcd":
        nodes = [*(f"{line}{number}" for number in range(len(kinds))), "main"]
        parts += [_part("motor", nodes[0]), _part("brake", nodes[2])]
        parts += [_part("bearing", nodes[number]) for number in (1, 3, 5, 7)]
        for kind, a, b in zip(kinds, nodes, nodes[1:], strict=False):
            parts.append(_part(kind, a, b, ratio=63) if kind == "gearbox" else _part(kind, a, b))
    return parts


def _loops_and_differentials() -> list[Part]:
    """Twelve motors on two tiers of differentials, with split gear paths, synchronising shafts and three drums."""
    parts = [_part("shaft", "w1", "w2"), _part("shaft", "w3", "w4"), _part("shaft", "p0", "p1")]
    for unit in range(6):
        a, b, summed, wheel = (f"{letter}{unit}" for letter in "absw")
        parts += [_part("motor", a), _part("brake", a), _part("motor", b), _part("brake", b), _part("bearing", wheel)]
        parts.append(_part("differential", a, b, summed, ratio=1 + unit / 4))
        parts += [_part("gearbox", summed, wheel, ratio=1e5)] * 2
    for pair in range(3):
        parts.append(_part("differential", f"w{2 * pair}", f"w{2 * pair + 1}", f"p{pair}", ratio=1 + pair))
        parts += [_part("drum", f"p{pair}", "gate", ratio=2), _part("bearing", f"p{pair}")]
    return parts


def _document(parts: list[Part]) -> DriveTrainDocument:
    hold = {"name": "hold", "load_node": "gate", "carried_by": "brakes", "phases": ["start"]}
    functions = [hold, {**hold, "name": "close", "carried_by": "motors", "motion": True}]
    named = [{**part, "name": f"{part['type']} {number}"} for number, part in enumerate(parts)]
    return validate(DriveTrainDocument, {"action_h": 1, "components": named, "functions": functions, "max_order": 4})


def _search(document: DriveTrainDocument, function: DriveFunction) -> list[tuple[str, ...]]:
    """With every cut set written out, as the peer gives them."""
    found = search_function(document.components, function, document.max_order, Effort())
    return [cut_set for part in found for family in part.independent for cut_set in product(*family)]


def _timed(method: Method, document: DriveTrainDocument) -> tuple[float, list[list[list[str]]]]:
    seconds = []
    for _ in range(_RUNS):
        start = time.process_time()
        found = [method(document, function) for function in document.functions]
        seconds.append(time.process_time() - start)
    return statistics.median(seconds), [sorted(map(sorted, each)) for each in found]


def _compare(document: DriveTrainDocument) -> dict[str, Any]:
    (own, found), (peer, expected) = _timed(_search, document), _timed(every_combination.cut_sets, document)
    return {
        "components": len(document.components),
        "cut_sets": sum(map(len, found)),
        "search_s": own,
        "every_combination_s": peer,
        "speed_up": peer / own,
        "agree": found == expected,
    }


def measure() -> dict[str, Any]:
    layouts = {"Four shaft lines": _shaft_lines(), "Loops and differentials": _loops_and_differentials()}
    trains = {name: _compare(_document(parts)) for name, parts in layouts.items()}
    passed = all(each["agree"] and each["speed_up"] >= LEAST_SPEED_UP for each in trains.values())
    return {"trains": trains, "passed": passed}


def describe(figures: dict[str, Any]) -> str:
    return "\n".join(
        f"{name}, {each['components']} components: {each['cut_sets']:,} cut sets to order 4 in "
        f"{1000 * each['search_s']:.0f} ms; every combination takes {1000 * each['every_combination_s']:,.0f} ms and "
        f"{'agrees' if each['agree'] else 'DISAGREES'}. Speed-up {each['speed_up']:.1f} (target {LEAST_SPEED_UP})."
        for name, each in figures["trains"].items()
    )
