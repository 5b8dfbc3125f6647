"""From text to a flat list of steps, each working on the results of earlier ones."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache, reduce

import numpy as np

from analyses.core.errors import Refused, quote
from analyses.core.formula.functions import DOUBTFUL, FUNCTIONS, OF_ANY_NUMBER, OPERATIONS
from analyses.core.formula.tokens import LONGEST_NAME, PI, Token, fault_at, tokens

MAX_LENGTH = 5000
MAX_DEPTH = 50

_LINE_ENDS = ("\n", ";", "end")


@dataclass(frozen=True)
class Step:
    operation: str  # "number", "variable", or a key of OPERATIONS
    place: int
    operands: tuple[int, ...] = ()
    number: float = 0.0


@dataclass(frozen=True)
class Formula:
    text: str
    steps: tuple[Step, ...]
    result: int
    variables: Mapping[str, int]  # each name's step, in order of first use
    lines: Mapping[str, int]  # the intermediate names
    warnings: tuple[str, ...]

    def needed(self) -> list[int]:
        """The steps that the result rests on, in order."""
        found = {self.result}
        for index in range(self.result, -1, -1):
            if index in found:
                found.update(self.steps[index].operands)
        return sorted(found)


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.tokens, self.position, self.depth = text, list(tokens(text)), 0, 0
        self.steps: list[Step] = []
        self.variables: dict[str, int] = {}
        self.lines: dict[str, int] = {}
        self.unused: list[str] = []
        self.warnings: list[str] = []

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self, *kinds: str) -> Token | None:
        if (token := self.next).kind not in kinds:
            return None
        self.position += 1
        return token

    def fault(self, token: Token, message: str) -> Refused:
        return fault_at(self.text, token.place, message)

    def add(self, step: Step) -> int:
        self.steps.append(step)
        return len(self.steps) - 1

    def constant(self, token: Token, number: float) -> int:
        if not math.isfinite(number):
            raise self.fault(token, "This has no finite value.")
        return self.add(Step("number", token.place, number=number))

    def apply(self, operation: str, token: Token, *operands: int) -> int:
        given = [self.steps[operand] for operand in operands]
        if any(step.operation != "number" for step in given):
            return self.add(Step(operation, token.place, operands))
        with np.errstate(all="ignore"):
            return self.constant(token, float(OPERATIONS[operation].apply(*(step.number for step in given))))

    def formula(self) -> Formula:
        result, unnamed = -1, None
        while self.next.kind != "end":
            if self.take("\n", ";"):
                continue
            start = self.next
            # Otherwise "g = a" and then "- b" would quietly give -b.
            if start.kind in ("+", "-") and (unnamed or set(list(self.lines)[-1:]) - self.names_ahead()):
                raise self.fault(start, f"To go on from the line above, put the {start.text} at the end of that line.")
            if unnamed:
                raise self.fault(unnamed, "Only the last line can go without a name. Write name = before this one.")
            if start.kind == "name" and self.tokens[self.position + 1].kind == "=":
                result = self.assignment()
            else:
                result, unnamed = self.sum(), start
            self.expect(*_LINE_ENDS)
        if result < 0:
            raise Refused.because("The formula is empty. Write one, such as strength - load.")
        if idle := self.unused if unnamed else self.unused[:-1]:
            self.warnings.append(f"The formula works out {quote(idle[0])}, and never uses it.")
        warnings = tuple(dict.fromkeys(self.warnings))
        return Formula(self.text, tuple(self.steps), result, self.variables, self.lines, warnings)

    def names_ahead(self) -> set[str]:
        return {token.text for token in self.tokens[self.position :]}

    def assignment(self) -> int:
        name = self.next
        self.position += 2
        value = self.sum()
        if name.text in (*PI, *self.lines):
            raise self.fault(name, f"{quote(name.text)} has a value already. Choose another name.")
        if name.text in self.variables:
            raise self.fault(name, f"{quote(name.text)} is used before this line gives it a value.")
        self.lines[name.text] = value
        self.unused.append(name.text)
        return value

    def expect(self, *kinds: str) -> None:
        if (token := self.next).kind in kinds:
            return
        if token.kind in ("number", "name", "("):
            raise self.fault(token, f"An operator, such as *, is missing before {quote(token.text)}.")
        messages = {
            ")": "This bracket was never opened.",
            ",": "A comma only divides a function's arguments. Write decimals with a point.",
            ";": "Divide a function's arguments by commas.",
            "=": "Only a name at the start of a line can stand before =.",
        }
        raise self.fault(token, messages.get(token.kind, "A closing bracket is missing."))

    def chain(self, operand: Callable[[], int], *signs: str) -> int:
        value = operand()
        while token := self.take(*signs):
            value = self.apply(token.kind, token, value, operand())
        return value

    def sum(self) -> int:
        return self.chain(self.product, "+", "-")

    def product(self) -> int:
        return self.chain(self.signed, "*", "/")

    def signed(self) -> int:
        """A power binds tighter than a leading minus, and from the right."""
        self.depth += 1
        if self.depth > MAX_DEPTH + 1:
            raise self.fault(self.next, f"A formula may be nested at most {MAX_DEPTH} deep. Use intermediate lines.")
        if sign := self.take("+", "-"):
            value = self.signed() if sign.kind == "+" else self.apply("negate", sign, self.signed())
        else:
            value = self.atom()
            if power := self.take("^"):
                value = self.apply("^", power, value, self.signed())
        self.depth -= 1
        return value

    def atom(self) -> int:
        if token := self.take("number"):
            return self.constant(token, float(token.text.replace("−", "-")))
        if token := self.take("name"):
            return self.call(token) if self.take("(") else self.named(token)
        if self.take("("):
            value = self.sum()
            self.expect(")")
            self.take(")")
            return value
        raise self.fault(self.next, "A number, a name or an opening bracket is missing.")

    def named(self, token: Token) -> int:
        name = token.text
        if len(name) > LONGEST_NAME:
            raise self.fault(token, f"A name may have at most {LONGEST_NAME} characters.")
        if name in PI:
            return self.constant(token, math.pi)
        if name in self.lines:
            self.unused = [other for other in self.unused if other != name]
            return self.lines[name]
        if name not in self.variables:
            self.variables[name] = self.add(Step("variable", token.place))
        return self.variables[name]

    def doubt_comma(self, comma: Token) -> None:
        before, after = self.tokens[self.position - 2], self.next
        is_tight = before.place + len(before.text) == comma.place == after.place - 1
        if is_tight and before.kind == after.kind == "number":
            self.warnings.append(
                f"In the formula, {quote(f'{before.text},{after.text}')} is read as two arguments. "
                "Write a decimal with a point, or else put a space after the comma."
            )

    def call(self, token: Token) -> int:
        name = token.text.lower()
        if name in PI and self.take(")"):
            return self.constant(token, math.pi)
        if name not in FUNCTIONS:
            message = f"{quote(token.text)} is no function. To multiply, write *. The functions are "
            raise self.fault(token, f"{message}{', '.join(FUNCTIONS)}.")
        arguments = [self.sum()]
        while comma := self.take(","):
            self.doubt_comma(comma)
            arguments.append(self.sum())
        self.expect(")")
        self.take(")")
        self.warnings += [DOUBTFUL[name]] if name in DOUBTFUL else []
        if name in OF_ANY_NUMBER:
            return reduce(lambda first, second: self.apply(name, token, first, second), arguments)
        if len(arguments) != (wanted := FUNCTIONS[name].apply.nin):
            takes = "one argument" if wanted == 1 else "two arguments"
            raise self.fault(token, f"{name} takes {takes}, not {len(arguments)}. Write decimals with a point.")
        return self.apply(name, token, *arguments)


@lru_cache(maxsize=256)
def parse_formula(text: str) -> Formula:
    if len(text) > MAX_LENGTH:
        raise Refused.because(f"A formula may have at most {MAX_LENGTH:,} characters; this has {len(text):,}.")
    return _Parser(text).formula()
