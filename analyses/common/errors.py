"""Why a service may decline a write, besides bad input (`core.errors.Refused`)."""

from collections.abc import Mapping, Sequence
from typing import Any

from analyses.core.errors import Problem


class Declined(Exception):
    status: int
    code: str

    def __init__(self, message: str, problems: Sequence[Problem] = ()) -> None:
        super().__init__(message)
        self.problems = problems


class NotSignedIn(Declined):
    status, code = 401, "not_authenticated"


class WrongPassword(Declined):
    status, code = 401, "authentication_failed"


class Forbidden(Declined):
    status, code = 403, "permission_denied"


class Missing(Declined):
    """It does not exist, or not for this user. The two look the same from outside."""

    status, code = 404, "not_found"


class WrongState(Declined):
    """The right thing at the wrong time, such as a vote after the reveal."""

    status, code = 409, "wrong_state"


class Conflict(Declined):
    """Someone else changed the same fields first. `current` holds what they stored."""

    status, code = 409, "conflict"

    def __init__(self, problems: Sequence[Problem], current: Mapping[str, Any]) -> None:
        super().__init__(" ".join(problem.message for problem in problems), problems)
        self.current = dict(current)


class Outdated(Declined):
    status, code = 412, "precondition_failed"


class Throttled(Declined):
    status, code = 429, "throttled"


class Unavailable(Declined):
    """Something that the server depends on does not answer."""

    status, code = 503, "unavailable"
