"""A static fault tree in the Galileo format. Whatever depends on the order of failures is refused by name."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any, NoReturn

from analyses.core.errors import Problem, Refused, printable, quote
from analyses.core.sheets.delimited import decode
from analyses.core.validation import validate
from faulttrees.core.document import MAX_EVENTS, MAX_GATES, FaultTreeDocument
from faulttrees.core.gaps import gaps_in_logic

_TOKEN = re.compile(
    r'(?P<skip>\s+|(?://|#)[^\n]*|/\*.*?(?:\*/|\Z))|"[^"\n]*"|[;="]|(?:[^\s;="/]|/(?![/*]))+', re.DOTALL
)
_TOP = re.compile(rb'^\s*toplevel\s+("[^"\n]+"|[^\s;,]+)\s*;', re.MULTILINE | re.IGNORECASE)
_VOTE = re.compile(r"vot(\d{1,6})|(\d{1,6})(?:of|/)(\d{1,6})")
_STATIC = ("and", "or", "not", "xor", "nand", "nor")
_DYNAMIC = {
    "pand|sand": "priority AND",
    "por": "priority OR",
    "[wch]sp|spare": "spare",
    "seq": "sequence enforcer",
    "mutex": "mutual exclusion",
    "[fpr]dep": "dependency",
}
_READ = ("lambda", "prob", "repair", "dorm")  # dormancy acts only under a spare gate
_NEUTRAL = {"cov": 1, "res": 0, "repl": 1, "phases": 1}


@dataclass
class _Statement:
    place: str
    words: list[str]

    def refuse(self, message: str) -> NoReturn:
        raise Refused.because(f"{self.place}: {message}")


def is_galileo(filename: str, content: bytes) -> bool:
    lines = content[:100_000].translate(None, b"\0\xff\xfe\xef\xbb\xbf").splitlines()
    return filename.lower().endswith((".dft", ".galileo")) or any(map(_TOP.match, lines))


def _statements(filename: str, text: str) -> Iterator[_Statement]:
    line, current = 1, None
    for token in _TOKEN.finditer(text):
        if token["skip"]:
            line += token[0].count("\n")
        elif token[0] == ";":
            yield from filter(None, [current])
            current = None
        else:
            current = current or _Statement(f"{filename}, line {line}", [])
            current.words.append(token[0])
            if token[0] == '"':
                current.refuse("A quotation mark is not closed.")
    if current:
        current.refuse("The last statement has no semicolon. The file may be cut short.")


def _gate(statement: _Statement, name: str) -> dict[str, Any]:
    kind, inputs = statement.words[1].lower(), [word.strip('"') for word in statement.words[2:]]
    if vote := _VOTE.fullmatch(kind):
        if vote[3] and int(vote[3]) != len(inputs):
            statement.refuse(f"The gate {quote(name)} is {kind}, and has {len(inputs)} inputs.")
        return {"name": name, "type": "atleast", "k": int(vote[1] or vote[2]), "inputs": inputs}
    if kind not in _STATIC:
        statement.refuse(f"{quote(kind)} is no gate. Give {', '.join(_STATIC)}, or a vote such as 2of3.")
    return {"name": name, "type": kind, "inputs": inputs if kind == "xor" else list(dict.fromkeys(inputs))}


def _attributes(statement: _Statement) -> dict[str, float]:
    words, found = statement.words[1:], dict[str, float]()
    if len(words) % 3 or set(words[1::3]) - {"="}:
        statement.refuse("Give an event's data such as lambda=1e-4, and end each statement with a semicolon.")
    for key, text in zip(map(str.lower, words[::3]), words[2::3], strict=True):
        try:
            value = float(text)
        except ValueError:
            value = math.nan
        if not 0 <= value < math.inf or key in found:
            statement.refuse(f"Give {quote(key)} once, as a number from 0, not {quote(text)}.")
        if key not in _READ and _NEUTRAL.get(key) != value:
            statement.refuse(f"{quote(f'{key}={text}')} is not supported. An event takes {', '.join(_READ)}.")
        found[key] = value
    return found


def _event(statement: _Statement, name: str) -> dict[str, Any]:
    given = _attributes(statement)
    if "prob" in given and (given.get("lambda") or given.get("repair")):
        statement.refuse(f"{quote(name)} has both prob and a rate, which programs read differently. Keep one.")
    if "prob" in given:
        return {"name": name, "model": {"type": "probability", "probability": given["prob"]}}
    repair_time = 1 / given["repair"] if given.get("repair") else None
    model = {"type": "rate", "rate": given["lambda"], "repair_time": repair_time} if "lambda" in given else None
    return {"name": name, "model": model}


def _refuse_dynamic(statement: _Statement, name: str) -> None:
    kind = "".join(statement.words[1:2]).lower()
    for pattern, title in _DYNAMIC.items():
        if re.fullmatch(rf"({pattern})([-_<].*)?", kind):
            statement.refuse(f"{quote(name)} is a dynamic gate: {quote(kind)}, {title}. Only static trees are read.")


def read_galileo(filename: str, content: bytes) -> FaultTreeDocument:
    filename, tops = printable(filename, 200), []
    rows: dict[str, list[tuple[dict[str, Any], _Statement]]] = {"gates": [], "events": []}
    for statement in _statements(filename, decode(content)[0]):
        first, name = statement.words[0].lower(), statement.words[0].strip('"')
        if first == "toplevel":
            tops += [word.strip('"') for word in statement.words[1:]]
            continue
        if first == "param":
            statement.refuse("Parameters are not supported. Put in their values.")
        _refuse_dynamic(statement, name)
        is_event = len(statement.words) == 1 or "=" in statement.words
        rows["events" if is_event else "gates"].append(((_event if is_event else _gate)(statement, name), statement))
        if len(rows["gates"]) > MAX_GATES or len(rows["events"]) > MAX_EVENTS:
            statement.refuse(f"A tree has at most {MAX_GATES:,} gates and {MAX_EVENTS:,} events.")
    if len(tops) != 1:
        raise Refused.because(f'{filename}: Name the top event once, as in: toplevel "System";')
    header = {"name": printable(PurePath(filename).stem, 190).strip() or "Imported", "top": tops[0]}
    try:
        document = validate(FaultTreeDocument, header | {key: [row for row, _ in each] for key, each in rows.items()})
        if gaps := gaps_in_logic(document):
            raise Refused(gaps)
    except Refused as refusal:
        raise Refused(_placed(problem, rows, filename) for problem in refusal.problems) from None
    return document


def _placed(problem: Problem, rows: dict[str, list[tuple[dict[str, Any], _Statement]]], filename: str) -> Problem:
    match problem.path:
        case [str(key), int(index), *_] if key in rows:
            return Problem(f"{rows[key][index][1].place}: {problem.message}")
    return Problem(f"{filename}: {problem}")
