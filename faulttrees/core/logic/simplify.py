"""Rewrites that keep the meaning of the roots, and make their diagrams cheaper to build."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

from faulttrees.core.logic.graph import Logic
from faulttrees.core.logic.modules import independent_gates

_MOST_ROUNDS = 4


class _Rewrite:
    """Copies the gates under the roots into a new graph."""

    def __init__(self, logic: Logic, roots: Sequence[int]) -> None:
        self.old, self.new, self.roots = logic, Logic(logic.event_count), roots
        self.gates = logic.gates_under(roots)
        self.uses = logic.uses(self.gates, roots)
        self._copies: dict[int, int] = {}

    def copies(self, literals: Sequence[int]) -> list[int]:
        return [self._copies.get(literal, literal) for literal in literals]

    def run(self, rewrite_and: Callable[[int], int | None]) -> tuple[Logic, list[int]]:
        for gate in self.gates:
            votes = self.old.votes.get(gate)
            copy = _vote(self.new, votes, self.copies(self.old.inputs[gate])) if votes else rewrite_and(gate)
            if copy is not None:
                self._copies[2 * gate], self._copies[2 * gate + 1] = copy, copy ^ 1
        return self.new, self.copies(self.roots)


def _vote(logic: Logic, count: int, inputs: list[int]) -> int:
    """What all inputs have in common stands outside: k of (a + b, a + c, …) is a + k of (b, c, …), and so for AND."""
    negated = inputs[0] & 1
    if any(each & 1 != negated or not logic.is_and(each >> 1) for each in inputs):
        return logic.at_least(count, inputs)
    products = [logic.inputs[each >> 1] for each in inputs]
    common = set(products[0]).intersection(*products)
    rests = [logic.all_of(term for term in terms if term not in common) ^ negated for terms in products]
    return logic.all_of([*sorted(common), logic.at_least(count, rests) ^ negated]) ^ negated


def simplified(logic: Logic, roots: Sequence[int]) -> tuple[Logic, list[int]]:
    logic, roots = _merged(logic, roots)
    for _ in range(_MOST_ROUNDS):
        size = _size(logic, roots)
        logic, roots = _merged(*_factored(logic, roots))
        if _size(logic, roots) >= size:
            break
    return _grouped(logic, roots)


def _size(logic: Logic, roots: Sequence[int]) -> int:
    return sum(len(logic.inputs[gate]) for gate in logic.gates_under(roots))


def _merged(logic: Logic, roots: Sequence[int]) -> tuple[Logic, list[int]]:
    """a·(b·c) is a·b·c, unless something else uses b·c."""
    rewrite = _Rewrite(logic, roots)
    dissolved = {
        literal
        for gate in rewrite.gates
        if gate not in logic.votes
        for literal in logic.inputs[gate]
        if not literal & 1 and rewrite.uses[literal >> 1] == 1 and logic.is_and(literal >> 1)
    }

    def merge(gate: int) -> int | None:
        if 2 * gate in dissolved:
            return None
        inputs, waiting = [], list(reversed(logic.inputs[gate]))
        while waiting:
            if (literal := waiting.pop()) in dissolved:
                waiting += reversed(logic.inputs[literal >> 1])
            else:
                inputs.append(literal)
        return rewrite.new.all_of(rewrite.copies(inputs))

    return rewrite.run(merge)


def _factored(logic: Logic, roots: Sequence[int]) -> tuple[Logic, list[int]]:
    """a·(a + b) is a, and (a + b)·(a + c) is a + b·c."""
    rewrite = _Rewrite(logic, roots)
    new = rewrite.new

    def factor(gate: int) -> int:
        inputs = dict.fromkeys(rewrite.copies(logic.inputs[gate]))
        sums = {each: new.inputs[each >> 1] for each in inputs if each & 1 and new.is_and(each >> 1)}
        for absorbed in [each for each, terms in sums.items() if any(term ^ 1 in inputs for term in terms)]:
            del inputs[absorbed], sums[absorbed]
        holders = defaultdict(list)
        for each, terms in sums.items():
            for term in terms:
                holders[term].append(each)
        for sharing in sorted(holders.values(), key=len, reverse=True):
            if len(sharing := [each for each in sharing if each in sums]) > 1:
                counts = Counter(term for each in sharing for term in sums[each])
                common = [term for term, count in counts.items() if count == len(sharing)]
                rests = [new.all_of(term for term in sums.pop(each) if counts[term] < len(sharing)) for each in sharing]
                for each in sharing:
                    del inputs[each]
                inputs[new.all_of([*common, new.any_of(rests)]) ^ 1] = None
        return new.all_of(inputs)

    return rewrite.run(factor)


def _grouped(logic: Logic, roots: Sequence[int]) -> tuple[Logic, list[int]]:
    """Independent inputs that only ever appear together become a gate of their own, and so a module."""
    rewrite = _Rewrite(logic, roots)
    independent = independent_gates(logic, rewrite.gates, roots)
    parents = defaultdict(list)
    for gate in rewrite.gates:
        for literal in logic.inputs[gate] if gate not in logic.votes else ():
            parents[literal].append(gate)
    companies: dict[tuple[int, ...], int] = {}
    company_of = {
        literal: companies.setdefault(tuple(gates), literal)
        for literal, gates in parents.items()
        if len(gates) == rewrite.uses[literal >> 1]
        and (literal >> 1 in independent or literal >> 1 not in logic.inputs)
    }

    def group(gate: int) -> int:
        groups = defaultdict(list)
        for literal in logic.inputs[gate]:
            groups[company_of.get(literal, literal)].append(literal)
        return rewrite.new.all_of([rewrite.new.all_of(rewrite.copies(members)) for members in groups.values()])

    return rewrite.run(group)
