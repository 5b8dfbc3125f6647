"""The Aralia fault trees beside SCRAM: the analysis alone, and whole commands on the hard trees, also shuffled."""

import shutil
import sys
import tempfile
import time
from dataclasses import asdict
from pathlib import Path
from random import Random
from typing import Any
from xml.etree import ElementTree

from benchmarks.fault_trees_commands import MEGABYTES, SECONDS, Run, run_scram, run_vmea
from faulttrees.core.analysis import analyse
from faulttrees.core.document import Options
from faulttrees.core.kernel.budget import Limits
from faulttrees.core.open_psa.read import read_open_psa

MOST_UNSOLVED = 1
HARD = 1  # second of SCRAM's
# For each comparison: its title, the time that it compares, and the least speed-up.
TARGETS = {
    "cut_sets": ("Analysis with cut sets", "analysis_seconds", 4),
    "probability": ("Analysis of the probability alone", "analysis_seconds", 1),
    "command": ("Whole commands on the hard trees", "seconds", 3),
    "shuffled": ("The same, shuffled", "seconds", 3),
}

_IN_ANY_ORDER = ("define-fault-tree", "model-data", "and", "or", "atleast", "xor", "nand", "nor")

Pairs = dict[str, tuple[Run, Run]]  # by comparison: ours and SCRAM's


def shuffled(content: bytes, seed: int) -> bytes:
    root, random = ElementTree.fromstring(content), Random(seed)
    for element in [each for each in root.iter() if each.tag in _IN_ANY_ORDER]:
        notes = [each for each in element if each.tag in ("label", "attributes")]
        element[len(notes) :] = random.sample(element[len(notes) :], len(element) - len(notes))
    return bytes(ElementTree.tostring(root))


def _analysis(file: Path, *, cut_sets: bool) -> Run:
    document = read_open_psa([(file.name, file.read_bytes())])
    document = document.model_copy(update={"options": Options(cut_sets=cut_sets)})
    start = time.process_time()
    tree = analyse(document, Limits(MEGABYTES, SECONDS)).trees[0]
    seconds = round(time.process_time() - start, 3)
    return Run(seconds, tree.probability, tree.cut_set_count, analysis_seconds=seconds)


def _compare(file: Path) -> tuple[Run, Pairs]:
    """Our whole command, and each comparison that applies."""
    print(file.name, file=sys.stderr, flush=True)
    peer, quick_peer = run_scram(file, cut_sets=True), run_scram(file, cut_sets=False)
    if not (solved := run_vmea(file)).is_finished:
        return solved, {"cut_sets": (solved, peer), "probability": (solved, quick_peer)}
    _analysis(file, cut_sets=True)  # by now, the loops that this tree needs are compiled and loaded
    pairs = {
        "cut_sets": (_analysis(file, cut_sets=True), peer),
        "probability": (_analysis(file, cut_sets=False), quick_peer),
    }
    if peer.seconds > HARD:
        pairs["command"] = run_vmea(file), peer
        with tempfile.TemporaryDirectory() as folder:
            (other := Path(folder, file.name)).write_bytes(shuffled(file.read_bytes(), seed=1))
            pairs["shuffled"] = run_vmea(other), run_scram(other, cut_sets=True)
    return solved, pairs


def _total(pairs: list[tuple[Run, Run]], key: str) -> dict[str, Any]:
    """Over the trees that SCRAM finishes."""
    times = [(getattr(own, key) or own.seconds, getattr(peer, key)) for own, peer in pairs if peer.is_finished]
    ours, theirs = sum(own for own, _ in times), sum(peer for _, peer in times)
    return {
        "trees": len(times),
        "seconds": round(ours, 2),
        "scram_seconds": round(theirs, 2),
        "speedup": round(theirs / ours, 2) if times else None,
    }


def _agrees(command: Run, pairs: Pairs) -> bool:
    """Every answer with that of our command. To give none where SCRAM gives one is to disagree."""
    answers = [peer for _, peer in pairs.values() if peer.is_finished]
    answers += [own for own, _ in pairs.values() if command.is_finished]
    return all(map(command.agrees_with, answers))


def measure(folder: Path) -> dict[str, Any]:
    if not (files := sorted(folder.glob("*.xml"))):
        sys.exit(f"{folder} holds no XML files.")
    if not shutil.which("scram"):
        sys.exit("Install SCRAM first: apt-get install scram")
    found = {file.stem: _compare(file) for file in files}
    totals = {
        name: _total([pairs[name] for _, pairs in found.values() if name in pairs], key)
        for name, (_, key, _) in TARGETS.items()
    }
    unsolved = [name for name, (command, _) in found.items() if not command.is_finished]
    disagreeing = [name for name, each in found.items() if not _agrees(*each)]
    is_fast = all((totals[name]["speedup"] or 0) >= least for name, (_, _, least) in TARGETS.items())
    return {
        "trees": {
            name: {"vmea": asdict(command)}
            | {key: {"vmea": asdict(own), "scram": asdict(peer)} for key, (own, peer) in pairs.items()}
            for name, (command, pairs) in found.items()
        },
        "totals": totals,
        "unsolved": unsolved,
        "unsolved_by_scram": [name for name, (_, pairs) in found.items() if not pairs["cut_sets"][1].is_finished],
        "disagreeing": disagreeing,
        "passed": is_fast and len(unsolved) <= MOST_UNSOLVED and not disagreeing,
    }


def _row(name: str, tree: dict[str, Any]) -> str:
    def cell(comparison: str, key: str) -> str:
        runs = tree.get(comparison, {}).values()
        return "".join(f"{'–' if run['probability'] is None else format(run[key], '.2f'):>7}" for run in runs).ljust(16)

    cells = "".join(cell(comparison, key) for comparison, (_, key, _) in TARGETS.items())
    bounds = "  bounded by {:.4g} and {:.4g}".format(*tree["vmea"]["bounds"]) if tree["vmea"]["bounds"] else ""
    return f"{name:<12}{cells}{tree['vmea']['megabytes']:>6}{bounds}"


def describe(figures: dict[str, Any]) -> str:
    trees = figures["trees"]
    lines = [
        "CPU seconds, ours and then SCRAM's; – did not finish.",
        " " * 12 + "".join(f"{name.replace('_', ' '):>14}  " for name in TARGETS) + "    MB",
        *(_row(name, tree) for name, tree in trees.items()),
        f"Solved within {SECONDS} s and {MEGABYTES / 1000:g} GB: {len(trees) - len(figures['unsolved'])} of "
        f"{len(trees)}; by SCRAM {len(trees) - len(figures['unsolved_by_scram'])}.",
    ]
    for name, (title, _, least) in TARGETS.items():
        total = figures["totals"][name]
        lines.append(
            f"{title}: {total['seconds']} s beside {total['scram_seconds']} s over {total['trees']} trees; "
            f"{total['speedup'] or '–'} times as fast, and the target is {least}."
        )
    lines += [f"The answers DISAGREE on {name}." for name in figures["disagreeing"]]
    return "\n".join([*lines, f"{'Every' if figures['passed'] else 'NOT every'} target is met."])
