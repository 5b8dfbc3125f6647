"""The files of one Open-PSA model as a document. What is not supported is refused by name."""

import math
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from analyses.core.errors import Problem, Refused, printable, quote
from analyses.core.formatting import listed
from analyses.core.validation import validate
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.gaps import gaps_in_logic
from faulttrees.core.open_psa.definitions import OWN, Definition, Definitions
from faulttrees.core.open_psa.elements import Element, parse
from faulttrees.core.open_psa.expressions import Data, Expressions
from faulttrees.core.open_psa.formulas import Formulas
from faulttrees.core.open_psa.read_event_trees import EventTreeReader, own_numbers

MAX_MODEL_BYTES = 10_000_000

COMMON_CAUSE_MODELS = {"MGL": "mgl", **{name: name for name in ("beta-factor", "alpha-factor", "phi-factor")}}

Rows = list[tuple[Data, Element]]


def is_xml(filename: str, content: bytes) -> bool:
    start = content[:2000].translate(None, b"\0")
    return filename.lower().endswith((".xml", ".opsa")) or b"<opsa-mef" in start.partition(b"{")[0]


def read_open_psa(files: Sequence[tuple[str, bytes]], mission_time: float | None = None) -> FaultTreeDocument:
    """`files` are pairs of name and content. Each message of a refusal starts with the file and the line."""
    if not files or sum(len(content) for _, content in files) > MAX_MODEL_BYTES:
        raise Refused.because(f"Give the files of one model, with at most {MAX_MODEL_BYTES / 1e6:g} MB in all.")
    roots, definitions = [parse(name, content) for name, content in files], Definitions()
    for root in roots:
        definitions.gather(root)
    definitions.qualify_private_names()
    header = _header(roots, definitions) | ({} if mission_time is None else {"mission_time": mission_time})
    rows = _rows(definitions, header.get("mission_time", FaultTreeDocument().mission_time))
    data = header | {key: [row for row, _ in each] for key, each in rows.items()}
    try:
        document = validate(FaultTreeDocument, data)
        if gaps := gaps_in_logic(document):
            raise Refused(gaps)
    except Refused as refusal:
        raise Refused(_placed(problem, rows, roots[0]) for problem in refusal.problems) from None
    return document


def _placed(problem: Problem, rows: dict[str, Rows], root: Element) -> Problem:
    match problem.path:
        case [str(key), int(index), *rest] if key in rows:
            row, element = rows[key][index]
            within = "/".join(map(str, rest))
            return Problem(
                f"{element.place}: {quote(row['name']) + ', ' + within + ': ' if rest else ''}{problem.message}"
            )
    return Problem(f"{root.file}: {problem}")


def _rows(definitions: Definitions, mission_time: float) -> dict[str, Rows]:
    expressions, formulas = Expressions(definitions, mission_time), Formulas(definitions)
    for parameter in definitions.of("parameter"):
        expressions.parameter(parameter)
    gates = [
        (_named(gate) | formulas.gate(gate.element.sole(), gate.scope, gate.name), gate.element)
        for gate in definitions.of("gate")
    ]
    groups, shared_data = [], dict[Definition, Data]()
    for group, members in definitions.members.items():
        row, data = _group(group, members, expressions)
        groups.append((row, group.element))
        shared_data |= {member: _words_of(member, group) | _with_own_model(data, group) for member in members}
    events = [
        (_with_own_model(_event(each, shared_data.get(each), expressions), each), each.element)
        for each in definitions.of("basic-event")
    ]
    houses = [
        (_named(house) | {"state": any(each.truth() for each in house.element.arguments([0, 1]))}, house.element)
        for house in definitions.of("house-event")
    ]
    event_trees = EventTreeReader(formulas, expressions).read()
    return {
        "gates": gates + formulas.gates,
        "events": events,
        "house_events": houses + formulas.constants,
        "common_cause_groups": groups,
        "event_trees": event_trees,
    }


def _with_own_model(data: Data, definition: Definition) -> Data:
    """A period or a curve that was written as one number comes back, unless that number has been edited."""
    note, read = definition.element.json_note(f"{OWN}model"), (data.get("model") or {}).get("probability")
    is_kept = isinstance(written := note.get("written"), float) and read is not None and math.isclose(read, written)
    return data | {"model": note.get("model")} if is_kept else data


def _words_of(member: Definition, group: Definition) -> Data:
    words = group.element.json_note(f"{OWN}member-{member.element['name']}")
    return {key: words[key] for key in ("label", "basis", "undeveloped") if key in words}


def _named(definition: Definition) -> Data:
    return {"name": definition.name, "label": definition.element.label}


def _event(event: Definition, data: Data | None, expressions: Expressions) -> Data:
    content, notes = event.element.arguments([0] if data else [0, 1]), event.element.notes
    data = expressions.failure_data(content[0], event.scope) if content else data or {}
    described = {"basis": notes.get(f"{OWN}basis", ""), "undeveloped": notes.get("flavor") == "undeveloped"}
    return described | _named(event) | data


def _group(group: Definition, members: list[Definition], expressions: Expressions) -> tuple[Data, Data]:
    element = group.element
    if (model := COMMON_CAUSE_MODELS.get(element["model"])) is None:
        element.refuse(f"The common-cause model {quote(element['model'])} is not supported.")
    content = element.only("members", "distribution", "factors", "factor")
    if len(totals := [each for each in content if each.tag == "distribution"]) != 1:
        element.refuse("A common-cause group needs exactly one <distribution>.")
    data = expressions.failure_data(totals[0].sole(), group.scope)
    if data["uncertainty"] and not data["uncertainty"].get("shared"):
        data["uncertainty"]["shared"] = f"Group {group.name}"
    given = [factor for each in content if each.tag == "factors" for factor in each.only("factor")]
    lowest = {"beta-factor": len(members), "mgl": 2}.get(model, 1)
    factors, level = {}, lowest - 1
    for factor in given + [each for each in content if each.tag == "factor"]:
        level = factor.whole("level") if "level" in factor.attributes else level + 1
        if level in factors or not lowest <= level <= len(members):
            factor.refuse(f"Give one factor for each level from {lowest} to {len(members)}; this is for {level}.")
        factors[level] = expressions.number(factor.sole(), group.scope)
    row = {"model": model, "members": [each.name for each in members], "factors": [factors[n] for n in sorted(factors)]}
    return _named(group) | row, data


def _header(roots: list[Element], definitions: Definitions) -> Data:
    trees = [child for root in roots for child in root.children if child.tag == "define-fault-tree"]
    names = [root.notes.get(f"{OWN}name") or root.attributes.get("name") for root in roots]
    names += [trees[0]["name"] if len(trees) == 1 else "", printable(PurePath(roots[0].file).stem, 190), "Imported"]
    remarks = [root.label for root in roots] + [f"{tree['name']}: {tree.label}" for tree in trees if tree.label]
    if foreign := sorted({quote(name) for root in roots for name in _foreign_notes(root)}):
        remarks.append(f"The files' attributes {listed(foreign)} change no number, and were not kept.")
    header: Data = {"name": next(name for name in names if name and name.strip())}
    header["description"] = "\n".join(filter(None, remarks))[:4000]
    for root in roots:
        notes = root.notes
        header |= own_numbers(root, "mission_time", "requirement")
        header |= {key: notes[OWN + key] for key in ("description", "top") if OWN + key in notes}
        header |= {"options": root.json_note(f"{OWN}options")} if f"{OWN}options" in notes else {}
    return header


def _foreign_notes(root: Element) -> Iterator[str]:
    waiting = [root]
    while waiting:
        waiting += (element := waiting.pop()).children
        if element.tag == "attribute" and not element["name"].startswith(OWN) and element["value"] != "undeveloped":
            yield element["name"]
