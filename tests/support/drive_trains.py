"""Drive trains for tests, and the method worked the slow way. The working shares no code with the product."""

import math
import random
from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import combinations

import numpy as np

from analyses.core.validation import validate
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.core.drive.evaluation import evaluate_drive_train
from faulttrees.core.kernel.budget import Limits

HOLD = {"name": "hold", "load_node": "gate", "carried_by": "brakes", "phases": ["rest"]}
CLOSE = {"name": "close", "load_node": "gate", "carried_by": "motors", "motion": True, "phases": ["start", "action"]}
DATA = {"rest": 1e-5, "start": 1e-3, "repair": 10}

_GEARS = ["gearbox", "rack", "drum", "screw", "pump", "cylinder"]
_HOLDERS = {"motor": "motors", "brake": "brakes", "valve": "brakes"}
_RATIOS = ["1", "2", "-1", "0.5", "0.1", "2.5", "-4", "100", "1e5", "1e-5", "5e4"]


def part(name, kind, *nodes, **more):
    return {"name": name, "type": kind, "nodes": list(nodes), **more}


def train(components, *functions, **more):
    given = {"components": components, "functions": list(functions or [HOLD])}
    return {"rest_h": 720, "action_h": 1, "samples": 100, **given, **more}


def document_of(data):
    return validate(DriveTrainDocument, data)


def result_of(data, **options):
    return evaluate_drive_train(document_of(data), limits=Limits(may_compile=False), **options)


def sets_of(cut_sets):
    return sorted(sorted(getattr(each, "events", each)) for each in cut_sets)


def _rows(component):
    """The rigid row and the free row, from the method's table."""
    kind, nodes = component["type"], component["nodes"]
    ratio, one = Decimal(str(component.get("ratio", 1))).as_integer_ratio()  # a row may be scaled to whole numbers
    if kind in _HOLDERS:
        return {nodes[0]: 1}, {nodes[0]: 1}
    if kind == "bearing":
        return None, {nodes[0]: 1}
    if kind in ("shaft", "coupling"):
        return {nodes[0]: 1, nodes[1]: -1}, None
    if kind == "junction":
        return {nodes[0]: 1, nodes[1]: 1, nodes[2]: -1}, None
    if kind == "differential":
        return {nodes[0]: one, nodes[1]: ratio, nodes[2]: -(one + ratio)}, {nodes[0]: 1, nodes[1]: -1}
    return {nodes[0]: one, nodes[1]: -ratio}, {nodes[0]: 1}


def _is_solvable(equations):
    """Each is its coefficients and then its right-hand side."""
    while equations:
        first, *equations = equations
        column = next((index for index, value in enumerate(first[:-1]) if value), None)
        if column is None:
            if first[-1]:
                return False
            continue
        for number, row in enumerate(equations):
            if row[column]:
                equations[number] = [a * first[column] - b * row[column] for a, b in zip(row, first, strict=True)]
    return True


def works(data, function, mode, failed=()):
    """Dᵀσ = f for broken components; D·u = 0 with u = 1 at the load for blocked ones."""
    components, load = data["components"], function["load_node"]
    nodes = sorted({load, *(node for each in components for node in each["nodes"])})
    if mode == "broken":
        carrier = function["carried_by"]
        sound = [each for each in components if each["name"] not in failed]
        rows = [row for each in sound if _HOLDERS.get(each["type"], carrier) == carrier and (row := _rows(each)[0])]
        return _is_solvable([[*(row.get(node, 0) for row in rows), int(node == load)] for node in nodes])
    rows = [_rows(each)[0] for each in components if each["type"] not in _HOLDERS]
    rows += [_rows(each)[1] for each in components if each["name"] in failed]
    still = [[*(row.get(node, 0) for node in nodes), 0] for row in rows if row]
    return _is_solvable([*still, [*(int(node == load) for node in nodes), 1]])


def modes_of(function):
    return ["broken", "blocked"] if function.get("motion") else ["broken"]


def every_cut_set(data, function, mode):
    """Minimal, and of any order."""
    names, found = [each["name"] for each in data["components"] if mode in each], []
    for size in range(1, len(names) + 1):
        for failed in map(frozenset, combinations(names, size)):
            if not any(each <= failed for each in found) and not works(data, function, mode, failed):
                found.append(failed)
    return [frozenset(f"{name}:{mode}" for name in each) for each in found]


def with_common_causes(data, mode, cut_sets):
    group_of = {f"{each['name']}:{mode}": each["group"] for each in data["components"] if each.get("group")}
    found = list(cut_sets)
    for cut_set in found:
        for group, count in Counter(group_of[event] for event in cut_set if event in group_of).items():
            others = {event for event in cut_set if group_of.get(event) != group}
            if count > 1 and (added := frozenset({*others, f"{group}:{mode} (common cause)"})) not in found:
                found.append(added)
    return [each for each in found if not any(other < each for other in found)]


def chances(data, function, mode):
    """Each event's probability and downtime."""
    found, members, beta = {}, {}, data.get("beta", 0.1)
    for component in (each for each in data["components"] if mode in each):
        rest, start, action, stop = (
            component[mode].get(phase, 0) * (phase in function["phases"])
            for phase in ("rest", "start", "action", "stop")
        )
        p = 1 - math.exp(-rest * data["rest_h"] - action * data["action_h"]) * (1 - start) * (1 - stop)
        unseen = data["rest_h"] / 2 * (1 - math.exp(-rest * data["rest_h"])) / p if p else 0
        found[f"{component['name']}:{mode}"] = own = p, component[mode].get("repair", 0) + unseen
        members.setdefault(component.get("group"), []).append(own)
    for group, own in members.items():
        found[f"{group}:{mode} (common cause)"] = beta / (1 - beta) * min(p for p, _ in own), min(h for _, h in own)
    return found


def by_truth_table(cut_sets, events):
    names = sorted(set().union(*cut_sets))
    states = np.arange(2 ** len(names))
    weights, fails = np.ones(len(states)), np.zeros(len(states), bool)
    for bit, name in enumerate(names):
        weights *= np.where(states >> bit & 1, events[name][0], 1 - events[name][0])
    for cut_set in cut_sets:
        mask = sum(1 << names.index(name) for name in cut_set)
        fails |= states & mask == mask
    return weights[fails].sum()


def unavailability(data, cut_sets, events):
    hours = sum(
        math.prod(events[name][0] for name in each) * min(events[name][1] for name in each) for each in cut_sets
    )
    return hours / (data["rest_h"] + data["action_h"])


def _joint(draw, speeds):
    """A part that fits the speeds of the nodes. It leads to a new node, or closes a loop."""
    new, out, other = f"n{len(speeds)}", draw.choice(list(speeds)), draw.choice(list(speeds))
    ratio, kind = Fraction(draw.choice(_RATIOS)), draw.choice(["differential"] * 3 + ["junction", "shaft", *"ggll"])
    if kind == "l":
        ratio = speeds[other] / speeds[out] if speeds[out] else ratio
        if other == out or not 1e-5 <= abs(ratio) <= 1e5 or Fraction(f"{float(ratio):.9g}") != ratio:
            return None
        ratio *= Fraction("1.00001") if draw.random() < 0.15 else 1  # a conflict that a tolerance would miss
        return draw.choice(_GEARS), [other, out], ratio
    if kind in ("g", "shaft"):
        speeds[new] = speeds[out] * (ratio if kind == "g" else 1)
        return (draw.choice(_GEARS), [new, out], ratio) if kind == "g" else (kind, [new, out], None)
    if kind == "differential" and ratio == -1:
        return None
    if other == out:
        other = f"{new}b"
        speeds[other] = speeds[out] * draw.choice([1, 1, 2, -1])
    if kind == "junction":
        speeds[new] = speeds[out] - speeds[other]
        return kind, [new, other, out], None
    speeds[new] = (1 + ratio) * speeds[out] - ratio * speeds[other]
    return kind, [new, other, out], ratio


def random_train(seed, joints=4):
    """With loops, differentials, oil, groups, and ratios from 1e-5 to 1e5. Some are loose or locked."""
    draw, speeds, parts = random.Random(seed), {"gate": Fraction(1)}, []
    while len(parts) < joints:
        parts += filter(None, [_joint(draw, speeds)])
    carried_by = draw.choice(["motors", "brakes"])
    holders = [kind for kind, carrier in _HOLDERS.items() if carrier == carried_by]
    share = draw.choice([0.3, 0.7, 0.9, 0.9])
    for node in speeds:
        if draw.random() < (0.2 if node == "gate" else share):
            parts.append((draw.choice(holders), [node], None))
    parts += [(draw.choice([*_HOLDERS, "bearing"]), [draw.choice(list(speeds))], None) for _ in range(2)]
    draw.shuffle(parts)
    components, groups = [], draw.choice([[""], ["", "", "a"], ["", "a", "b"], ["a", "b"], ["a", "b", "c"]])
    for number, (kind, nodes, ratio) in enumerate(parts):
        component = part(f"{kind} {number}", kind, *nodes, group=draw.choice(groups))
        component |= {"ratio": float(ratio)} if ratio else {}
        for mode, row in zip(("broken", "blocked"), _rows(component), strict=True):
            if row and draw.random() < 0.9:
                scales = {"rest": 3e-4, "start": 0.1, "action": 0.05, "stop": 0.1}
                component[mode] = {key: scale * draw.random() for key, scale in scales.items() if draw.random() < 0.8}
                component[mode]["repair"] = draw.choice([0, 8, 8, 24, 500])
        components.append(component)
    phases = draw.sample(["rest", "start", "action", "stop"], draw.randint(1, 4))
    function = {**CLOSE, "carried_by": carried_by, "phases": phases, "motion": draw.random() < 0.9}
    return train(
        components, function, action_h=2, beta=draw.choice([0.1, 0.3]), max_order=draw.choice([1, 2, 3, 4, 12])
    )
