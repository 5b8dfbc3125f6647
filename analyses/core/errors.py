"""The one way to say that input is wrong: what is wrong, and where."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

Path = tuple[str | int, ...]

MAX_PROBLEMS = 20


@dataclass(frozen=True)
class Problem:
    message: str
    path: Path = ()
    subject: str = ""  # the name of the row at fault, where it has one

    @property
    def pointer(self) -> str:
        return "/".join(map(str, self.path))

    def __str__(self) -> str:
        place = f"{self.pointer} ({quote(self.subject)})" if self.subject else self.pointer
        return f"{place}: {self.message}" if place else self.message


class Refused(ValueError):
    """Input that cannot be accepted. Nothing has been changed."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)[:MAX_PROBLEMS]
        super().__init__("\n".join(map(str, self.problems)))

    @classmethod
    def because(cls, message: str, *path: str | int) -> "Refused":
        return cls([Problem(message, path)])

    def under(self, *prefix: str | int) -> "Refused":
        """The same problems, seen from a structure that holds this input at `prefix`."""
        return Refused(replace(problem, path=(*prefix, *problem.path)) for problem in self.problems)


def printable(text: str, limit: int = 60) -> str:
    """Unchecked text, made short and safe to repeat in a message."""
    shown = "".join(character if character.isprintable() else "�" for character in text[:limit])
    return shown + "…" if len(text) > limit else shown


def quote(text: str) -> str:
    return f"“{printable(text)}”"
