"""Formulas as flat gates. One that is nested in another becomes a gate of its own."""

from analyses.core.errors import quote
from analyses.core.fields import NAME_LENGTH
from faulttrees.core.open_psa.definitions import Definitions
from faulttrees.core.open_psa.elements import Element
from faulttrees.core.open_psa.expressions import Data

REFERENCES = ("event", "gate", "basic-event", "house-event")

_IDEMPOTENT = ("and", "or", "nand", "nor")
_DERIVED = ("iff", "imply", "cardinality")


class Formulas:
    def __init__(self, definitions: Definitions) -> None:
        self.definitions = definitions
        self.gates: list[tuple[Data, Element]] = []
        self.constants: list[tuple[Data, Element]] = []
        self._taken = {definition.name for kind in REFERENCES for definition in definitions.of(kind)}
        self._nested: dict[tuple[object, ...], str] = {}
        self._counts: dict[str, int] = {}

    def gate(self, formula: Element, scope: str, owner: str) -> Data:
        """The type and the inputs of a gate with this formula."""
        if formula.tag in (*REFERENCES, "constant"):
            return {"type": "or", "inputs": [self.name_of(formula, scope, owner)]}
        if formula.tag not in (*_IDEMPOTENT, *_DERIVED, "not", "xor", "atleast"):
            formula.unsupported()
        inputs = [self.name_of(each, scope, owner) for each in formula.children]
        if formula.tag in _DERIVED:
            return self._derived(formula, inputs, owner)
        if formula.tag == "atleast":
            return {"type": "atleast", "k": formula.whole("min"), "inputs": inputs}
        while formula.tag == "xor" and len(inputs) > 2:  # the format means an odd number of them
            inputs[-2:] = [self._nest({"type": "xor", "inputs": inputs[-2:]}, formula, owner)]
        return {"type": formula.tag, "inputs": list(dict.fromkeys(inputs)) if formula.tag in _IDEMPOTENT else inputs}

    def _derived(self, formula: Element, inputs: list[str], owner: str) -> Data:
        """A connective that has no gate of its own."""

        def nested(type_: str, names: list[str], k: int | None = None) -> str:
            return self._nest({"type": type_, "k": k, "inputs": names}, formula, owner)

        if formula.tag != "cardinality":
            formula.arguments([2])
            if formula.tag == "iff":
                return {"type": "not", "inputs": [nested("xor", inputs)]}
            return {"type": "or", "inputs": [nested("not", inputs[:1]), inputs[1]]}
        least, most = formula.whole("min"), formula.whole("max")
        if not least <= most <= len(inputs) or (least, most) == (0, len(inputs)):
            formula.refuse(f"Give a min and a max that limit how many of these {len(inputs)} inputs occur.")
        enough = [nested("atleast", inputs, least)] if least else []
        not_too_many = [nested("not", [nested("atleast", inputs, most + 1)])] if most < len(inputs) else []
        return {"type": "and", "inputs": enough + not_too_many}

    def name_of(self, formula: Element, scope: str, owner: str) -> str:
        if formula.tag in REFERENCES:
            if formula.children:
                formula.refuse(f"The reference to {quote(formula['name'])} cannot hold other elements.")
            return self.definitions.find(formula, scope).name
        if formula.tag != "constant":
            return self._nest(self.gate(formula, scope, owner), formula, owner)
        if (key := (formula.truth(),)) not in self._nested:
            self._nested[key] = self._free("Always" if formula.truth() else "Never")
            self.constants.append(({"name": self._nested[key], "state": formula.truth()}, formula))
        return self._nested[key]

    def _nest(self, gate: Data, formula: Element, owner: str) -> str:
        if (key := (gate["type"], gate.get("k"), *gate["inputs"])) not in self._nested:
            is_negation = gate["type"] == "not" and gate["inputs"]
            self._nested[key] = self._free(f"not {gate['inputs'][0]}" if is_negation else owner)
            self.gates.append(({"name": self._nested[key], **gate}, formula))
        return self._nested[key]

    def _free(self, wanted: str) -> str:
        name = stem = wanted[: NAME_LENGTH - 10].rstrip()
        while name in self._taken:
            self._counts[stem] = self._counts.get(stem, 0) + 1
            name = f"{stem} ({self._counts[stem]})"
        self._taken.add(name)
        return name
