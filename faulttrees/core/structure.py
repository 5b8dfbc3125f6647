"""How the gates of a document hang together. Nothing here recurses, since a chain may be 20,000 gates long."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from analyses.core.errors import Refused, quote

if TYPE_CHECKING:
    from faulttrees.core.document import FaultTreeDocument, Gate


def top_gates(document: "FaultTreeDocument") -> list[str]:
    """The gate named as `top`, then those that are no gate's input."""
    used = {name for gate in document.gates for name in gate.inputs} | {document.top}
    return [*filter(None, [document.top]), *(gate.name for gate in document.gates if gate.name not in used)]


def gates_bottom_up(document: "FaultTreeDocument", roots: Iterable[str] | None = None) -> list["Gate"]:
    """The gates under the roots, or all, each after its inputs. Refuses a loop."""
    gates = {gate.name: gate for gate in document.gates}
    finished: dict[str, Gate] = {}
    for root in gates if roots is None else roots:
        trail = {root: iter(gates[root].inputs)} if root in gates and root not in finished else {}
        while trail:
            name = next(reversed(trail))
            below = next((each for each in trail[name] if each in gates and each not in finished), None)
            if below is None:
                finished[trail.popitem()[0]] = gates[name]
            elif below in trail:
                raise _loop([*trail, below][list(trail).index(below) :], list(gates).index(name))
            else:
                trail[below] = iter(gates[below].inputs)
    return list(finished.values())


def has_negation(document: "FaultTreeDocument", top: str) -> bool:
    """Whether a gate under it can cease to occur when one more thing fails."""
    return any(gate.type not in ("and", "or", "atleast") for gate in gates_bottom_up(document, [top]))


def names_in_use(document: "FaultTreeDocument") -> set[str]:
    """Whatever a gate or an event tree refers to."""
    used = {name for gate in document.gates for name in gate.inputs}
    for tree in document.event_trees:
        used |= {event.gate for event in tree.functional_events if event.gate}
        used |= {step.gate for path in tree.paths for step in path.steps if step.gate}
    return used


def _loop(names: list[str], index: int) -> Refused:
    shown = list(map(quote, names))
    chain = " → ".join(shown if len(shown) <= 10 else [*shown[:5], "…", *shown[-4:]])
    return Refused.because(f"These gates form a loop (a cycle): {chain}.", "gates", index, "inputs")
