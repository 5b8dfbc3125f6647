"""Whether a stored result may be relied on, and what may be said of it if not.

A verdict is what the arithmetic makes of a study's own inputs. Its standing says whether those inputs still hold.
"""

from dataclasses import dataclass
from typing import Literal

from pydantic import Field

from analyses.core.outcomes import STATUS_WORDS, Outcome, Verdict

State = Literal["current", "stale", "doubtful"]


class StandingReason(Outcome):
    standing: Literal["stale", "doubtful"] = Field(
        description="Stale: something that it rests on has changed. Doubtful: its inputs do not fit together."
    )
    sentence: str
    page: str = Field(default="", description="Where it can be settled.")


class ResultProvenance(Outcome):
    fingerprint: str = Field(description="The SHA-256 of the inputs that bear on the figures.")
    version: str = Field(description="Of the product that calculated it.")
    job: int | None = Field(default=None, description="Null for a result that is calculated when it is asked for.")


class Prospect(Verdict):
    """The verdict that a study would get, if all that it rests on were taken as it is now."""

    grounds: str = Field(description="The deciding figure and its limit, such as “1.39 against 1.50”.")


@dataclass(frozen=True)
class ShownVerdict:
    """A verdict as pages and reports state it. Its status is `approved` only for a current result."""

    status: str  # the verdict's own, or else `stale` or `doubtful`
    sentence: str
    detail: str
    words: str  # for a cell of a comparison


@dataclass(frozen=True)
class ResultStanding:
    reasons: tuple[StandingReason, ...] = ()
    prospect: Prospect | None = None
    provenance: ResultProvenance | None = None

    @property
    def state(self) -> State:
        """Doubt outranks age, since accepting new values does not remove it."""
        found = {reason.standing for reason in self.reasons}
        return "doubtful" if "doubtful" in found else "stale" if found else "current"

    @property
    def is_current(self) -> bool:
        return not self.reasons

    def show(self, verdict: Verdict) -> ShownVerdict:
        if self.is_current:
            return ShownVerdict(verdict.status, verdict.sentence, verdict.detail, STATUS_WORDS[verdict.status])
        words, sentence = self._in_words(verdict)
        return ShownVerdict(self.state, sentence, _as_it_stands(verdict), words)

    def _in_words(self, verdict: Verdict) -> tuple[str, str]:
        first = next(reason.sentence for reason in self.reasons if reason.standing == self.state)
        if self.state == "doubtful":
            return "In doubt", f"In doubt. {first}"
        prospect, passed = self.prospect, verdict.status == "approved"
        if prospect and prospect.status == "not-approved":
            words = "Would no longer be approved" if passed else "Stale, and would not be approved"
            return words, f"{words}: {prospect.grounds}."
        if prospect and prospect.status == "approved":
            return "Stale", f"Stale, and would {'still ' if passed else ''}be approved: {prospect.grounds}."
        return "Stale", f"Stale. {first}"


CURRENT = ResultStanding()


def grounds_in(verdict: Verdict) -> str:
    """A verdict's sentence without the words that pass or fail it."""
    return verdict.sentence.removeprefix(f"{STATUS_WORDS[verdict.status]}: ").removesuffix(".")


def _as_it_stands(verdict: Verdict) -> str:
    """The study's own figures, which must not read as an approval."""
    grounds = grounds_in(verdict)
    is_a_clause = not verdict.sentence.startswith(grounds)
    return f"On the values that it holds{',' if is_a_clause else ':'} {grounds}."
