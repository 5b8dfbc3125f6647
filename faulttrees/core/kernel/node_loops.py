"""The loops that make nodes. They keep their own stack, so that they can pause, and no depth overflows it.

An edge is twice a node's number. In a binary decision diagram (BDD), adding 1 negates it; a low edge is never
negated. In a zero-suppressed diagram (ZDD), edge 0 is the empty family and edge 1 the family of the empty set.
A node's number is above those of its children.
"""

from typing import Any

Array = Any  # flat: a numpy array when compiled, else a memoryview

NODE = 4  # numbers in a node:
LEVEL, LOW, HIGH, NEXT = range(NODE)
FRAME = 8  # numbers in a frame of the stack, of which the first five are edges:
LEFT, RIGHT, LEFT_HIGH, RIGHT_HIGH, LOW_RESULT, SPLIT, STAGE = range(7)
ENTRY = 3  # numbers in an entry of the cache: two operands and their result
USED, POSITION, DEPTH, IS_PAUSED = range(4)  # in `state`
BOTTOM = 2**31 - 1  # the level of the terminal

# How a variable's failure bears on the top event.
HARMS, HELPS, BOTH = 1, 2, 3

_AWAITS_LOW, _AWAITS_HIGH, _AWAITS_FIRST_SIEVE = range(3)


def _hash(first: int, second: int) -> int:
    return (first * 0x2545F4914F6CDD1D + second * 0x1B873593CC9E2D51) >> 32


def _node(nodes: Array, buckets: Array, state: Array, level: int, low: int, high: int) -> int:
    bucket = (_hash(low, high) + level) & (len(buckets) - 1)
    node, youngest_child = buckets[bucket], max(low, high) >> 1
    # A chain runs from young to old, and no node is older than its children.
    while node > youngest_child:
        at = NODE * node
        if nodes[at + LOW] == low and nodes[at + HIGH] == high and nodes[at + LEVEL] == level:
            return 2 * node  # type: ignore[no-any-return]
        node = nodes[at + NEXT]
    node = state[USED]
    at = NODE * node
    nodes[at + LEVEL], nodes[at + LOW], nodes[at + HIGH], nodes[at + NEXT] = level, low, high, buckets[bucket]
    buckets[bucket], state[USED] = node, node + 1
    return 2 * node  # type: ignore[no-any-return]


def _bdd_node(nodes: Array, buckets: Array, state: Array, level: int, low: int, high: int) -> int:
    negated = low & 1
    return low if low == high else _node(nodes, buckets, state, level, low ^ negated, high ^ negated) ^ negated


def _zdd_node(nodes: Array, buckets: Array, state: Array, level: int, low: int, high: int) -> int:
    return low if high == 0 else _node(nodes, buckets, state, level, low, high)


def _entry(cache: Array, left: int, right: int) -> int:
    return ENTRY * (((_hash(left, right) & 0x7FFFFFFF) * (len(cache) // ENTRY)) >> 31)


def _recall(cache: Array, left: int, right: int) -> int:
    at = _entry(cache, left, right)
    return cache[at + 2] if cache[at] == left and cache[at + 1] == right else -1


def _remember(cache: Array, left: int, right: int, result: int) -> None:
    at = _entry(cache, left, right)
    cache[at], cache[at + 1], cache[at + 2] = left, right, result


def _pause(stack: Array, state: Array, depth: int, left: int, right: int) -> None:
    stack[FRAME * depth + LEFT], stack[FRAME * depth + RIGHT] = left, right
    state[DEPTH], state[IS_PAUSED] = depth, 1


def _cofactors(nodes: Array, edge: int, level: int) -> tuple[int, int]:
    at = NODE * (edge >> 1)
    if nodes[at + LEVEL] != level:
        return edge, edge
    return nodes[at + LOW] ^ (edge & 1), nodes[at + HIGH] ^ (edge & 1)


def _push(stack: Array, depth: int, left: int, right: int, left_high: int, right_high: int, level: int) -> None:
    at = FRAME * depth
    stack[at + LEFT], stack[at + RIGHT] = left, right
    stack[at + LEFT_HIGH], stack[at + RIGHT_HIGH] = left_high, right_high
    stack[at + LOW_RESULT], stack[at + SPLIT], stack[at + STAGE] = 0, level, _AWAITS_LOW


def _known_and(cache: Array, left: int, right: int) -> int:
    if left == 0 or left ^ right == 1:
        return 0
    return right if left in (1, right) else _recall(cache, left, right)


def conjoin(
    nodes: Array, buckets: Array, cache: Array, stack: Array, state: Array, slots: Array, pairs: Array, steps: int
) -> int:
    """ANDs each pair of slots into the next slot, until all are done, or steps or room run out. Gives the steps left.

    A pair holds literals of slots: twice the slot's number, plus 1 to negate it.
    """
    first_result, room = len(slots) - len(pairs) // 2, len(nodes) // NODE
    for position in range(state[POSITION], len(pairs) // 2):
        one, other = pairs[2 * position], pairs[2 * position + 1]
        left, right, depth = slots[one >> 1] ^ (one & 1), slots[other >> 1] ^ (other & 1), 0
        if state[IS_PAUSED]:
            depth, state[IS_PAUSED] = state[DEPTH], 0
            left, right = stack[FRAME * depth + LEFT], stack[FRAME * depth + RIGHT]
        while True:
            left, right = min(left, right), max(left, right)
            result = _known_and(cache, left, right)
            if result < 0:
                if steps == 0 or state[USED] + depth >= room:
                    _pause(stack, state, depth, left, right)
                    return steps
                level = min(nodes[NODE * (left >> 1) + LEVEL], nodes[NODE * (right >> 1) + LEVEL])
                left_low, left_high = _cofactors(nodes, left, level)
                right_low, right_high = _cofactors(nodes, right, level)
                _push(stack, depth, left, right, left_high, right_high, level)
                left, right, depth, steps = left_low, right_low, depth + 1, steps - 1
                continue
            while depth and stack[FRAME * (depth - 1) + STAGE] == _AWAITS_HIGH:
                depth -= 1
                at = FRAME * depth
                result = _bdd_node(nodes, buckets, state, stack[at + SPLIT], stack[at + LOW_RESULT], result)
                _remember(cache, stack[at + LEFT], stack[at + RIGHT], result)
            if depth == 0:
                break
            at = FRAME * (depth - 1)
            stack[at + LOW_RESULT], stack[at + STAGE] = result, _AWAITS_HIGH
            left, right = stack[at + LEFT_HIGH], stack[at + RIGHT_HIGH]
        slots[first_result + position], state[POSITION] = result, position + 1
    return steps


def _known_sieve(cache: Array, family: int, sieve: int, drops_supersets: int) -> int:
    if family == 0 or family == sieve or (drops_supersets and sieve == 1):
        return 0
    return family if sieve == 0 else _recall(cache, family, sieve ^ -drops_supersets)


def _sift(
    nodes: Array, buckets: Array, cache: Array, stack: Array, state: Array,
    family: int, sieve: int, drops_supersets: int, steps: int,
) -> tuple[int, int]:  # fmt: skip
    """The family without the sets in the sieve, or without their supersets too; −1 if paused. And the steps left."""
    depth, room = 0, len(nodes) // NODE - 1
    if state[IS_PAUSED]:
        depth, state[IS_PAUSED] = state[DEPTH], 0
        family, sieve = stack[FRAME * depth + LEFT], stack[FRAME * depth + RIGHT]
    while True:
        level = nodes[NODE * (family >> 1) + LEVEL]
        while family and nodes[NODE * (sieve >> 1) + LEVEL] < level:
            sieve = nodes[NODE * (sieve >> 1) + LOW]
        result = _known_sieve(cache, family, sieve, drops_supersets)
        if result < 0:
            if steps == 0 or state[USED] + depth >= room:
                _pause(stack, state, depth, family, sieve)
                return -1, steps
            at, is_shared = NODE * (sieve >> 1), nodes[NODE * (sieve >> 1) + LEVEL] == level
            sieve_low, sieve_high = (nodes[at + LOW], nodes[at + HIGH]) if is_shared else (sieve, 0)
            _push(stack, depth, family, sieve, sieve_low, sieve_high, level)
            family, sieve, depth, steps = nodes[NODE * (family >> 1) + LOW], sieve_low, depth + 1, steps - 1
            continue
        while depth and stack[FRAME * (depth - 1) + STAGE] == _AWAITS_HIGH:
            depth -= 1
            at = FRAME * depth
            result = _zdd_node(nodes, buckets, state, stack[at + SPLIT], stack[at + LOW_RESULT], result)
            _remember(cache, stack[at + LEFT], stack[at + RIGHT] ^ -drops_supersets, result)
        if depth == 0:
            return result, steps
        at = FRAME * (depth - 1)
        if stack[at + STAGE] == _AWAITS_LOW:
            stack[at + LOW_RESULT], stack[at + STAGE] = result, _AWAITS_FIRST_SIEVE if drops_supersets else _AWAITS_HIGH
            family, sieve = nodes[NODE * (stack[at + LEFT] >> 1) + HIGH], stack[at + RIGHT_HIGH]
        else:  # a set with this variable can also hold a set without it
            family, sieve, stack[at + STAGE] = result, stack[at + LEFT_HIGH], _AWAITS_HIGH


def mark_needed(bdd: Array, first: int, tests: Array, bearings: Array, needed: Array) -> None:
    """Marks the edges whose minimal solutions go into those of the edges already marked."""
    for edge in range(len(needed) - 1, 2 * first - 1, -1):
        if needed[edge]:
            level = bdd[NODE * (edge >> 1) + LEVEL]
            low, high = _cofactors(bdd, edge, level)
            needed[low] = 1
            if bearings[level] != HELPS:
                needed[high] = needed[tests[level]] = 1


def minimise(
    nodes: Array, buckets: Array, cache: Array, stack: Array, state: Array, slots: Array,
    bdd: Array, edges: Array, bearings: Array, steps: int,
) -> int:  # fmt: skip
    """Puts the minimal solutions of each BDD edge in its slot, by Rauzy's recursion. Pauses as `conjoin` does."""
    for position in range(state[POSITION], len(edges)):
        if steps == 0 or state[USED] + 1 >= len(nodes) // NODE:
            break
        edge = edges[position]
        level = bdd[NODE * (edge >> 1) + LEVEL]
        low, high = _cofactors(bdd, edge, level)
        needing_it = 0
        if bearings[level] != HELPS:
            # Where a failure only harms, a solution without it solves the high branch too. No minimal solution of
            # that branch can then hold it and more, so dropping equal sets is enough, and far cheaper.
            drops_supersets = int(bearings[level] == BOTH)
            needing_it, steps = _sift(
                nodes, buckets, cache, stack, state, slots[high], slots[low], drops_supersets, steps
            )
        if needing_it < 0:
            break
        slots[edge], state[POSITION] = _zdd_node(nodes, buckets, state, level, slots[low], needing_it), position + 1
        steps = max(steps - 1, 0)
    return steps


def compact(nodes: Array, used: int, moved: Array) -> int:
    """Keeps the nodes marked in `moved` and all under them, and puts their new numbers there. Gives their count."""
    for node in range(used - 1, 0, -1):
        if moved[node]:
            moved[nodes[NODE * node + LOW] >> 1] = moved[nodes[NODE * node + HIGH] >> 1] = 1
    moved[0], count = 0, 1
    for node in range(1, used):
        if moved[node]:
            low, high, at = nodes[NODE * node + LOW], nodes[NODE * node + HIGH], NODE * count
            nodes[at + LEVEL] = nodes[NODE * node + LEVEL]
            nodes[at + LOW], nodes[at + HIGH] = 2 * moved[low >> 1] + (low & 1), 2 * moved[high >> 1] + (high & 1)
            moved[node], count = count, count + 1
    return count


def rehash(nodes: Array, used: int, buckets: Array) -> None:
    for node in range(1, used):
        at = NODE * node
        bucket = (_hash(nodes[at + LOW], nodes[at + HIGH]) + nodes[at + LEVEL]) & (len(buckets) - 1)
        nodes[at + NEXT], buckets[bucket] = buckets[bucket], node
