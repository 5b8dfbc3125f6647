"""Whether a stored result may be relied on, and what may be said of it if not.

A verdict is what the arithmetic makes of a study's own inputs. Its standing says whether those inputs still hold.
"""

from dataclasses import dataclass
from typing import Literal

from pydantic import Field

from analyses.core.outcomes import SHOWN_WORDS, STATUS_WORDS, Outcome, Verdict
from analyses.core.wording import restated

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


class StandingKeys(Outcome):
    standing: State = Field(description="Rely on the verdict only if this is `current`.")
    standing_reasons: list[StandingReason]
    prospect: Prospect | None = Field(description="Of a stale result, where it can be calculated.")
    provenance: ResultProvenance | None


@dataclass(frozen=True)
class ShownVerdict:
    """A verdict as pages and reports state it. Its status is `approved` only for a current result."""

    status: str  # the verdict's own, or else `stale` or `doubtful`
    sentence: str
    detail: str
    words: str  # for a cell of a comparison
    title: str  # in place of the sentence, where the reasons are listed below it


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

    def keys(self) -> StandingKeys:
        return StandingKeys(
            standing=self.state, standing_reasons=list(self.reasons), prospect=self.prospect, provenance=self.provenance
        )

    def sentence_for_api(self, verdict: Verdict) -> str:
        """As `show` gives it, but a current verdict keeps the words of the API."""
        return verdict.sentence if self.is_current else self.show(verdict).sentence

    def show(self, verdict: Verdict) -> ShownVerdict:
        if self.is_current:
            sentence, words = restated(verdict.sentence), SHOWN_WORDS[verdict.status]
            return ShownVerdict(verdict.status, sentence, restated(verdict.detail), words, sentence)
        detail, prospect = restated(_as_it_stands(verdict)), self.prospect
        if self.state == "stale" and prospect and prospect.status in ("approved", "not-approved"):
            words, opening = _FORESEEN[verdict.status == "approved", prospect.status == "approved"]
            sentence = f"{opening}: {restated(prospect.grounds)}."
            return ShownVerdict(self.state, sentence, detail, words, sentence)
        words, title = _UNFORESEEN[self.state]
        first = next(reason.sentence for reason in self.reasons if reason.standing == self.state)
        return ShownVerdict(self.state, f"{words}. {restated(first)}", detail, words, title)


# By whether it is approved, and whether it would be: the words for a cell, and those that open a sentence.
_FORESEEN = {
    (True, True): ("Stale", "Stale, and would still meet the criterion"),
    (True, False): ("Would no longer meet the criterion", "Would no longer meet the criterion"),
    (False, True): ("Stale", "Stale, and would meet the criterion"),
    (False, False): ("Stale, and would not meet the criterion", "Stale, and would not meet the criterion"),
}
_UNFORESEEN = {
    "stale": ("Stale", "Stale: something that it rests on has changed."),
    "doubtful": ("In doubt", "In doubt: its figures cannot be relied on."),
}

CURRENT = ResultStanding()


def standing_of_stored(then: ResultProvenance, fingerprint: str, version: str) -> ResultStanding:
    """Of a result that was kept, given its inputs' fingerprint and the product's version now."""
    sentences = []
    if then.fingerprint != fingerprint:
        sentences.append("Its inputs have changed since it was calculated.")
    if then.version != version:
        sentences.append(f"It was calculated by VMEA Web {then.version}, and this is {version}. Run it again.")
    reasons = tuple(StandingReason(standing="stale", sentence=sentence) for sentence in sentences)
    return ResultStanding(reasons, provenance=then)


def grounds_in(verdict: Verdict) -> str:
    """A verdict's sentence without the words that pass or fail it."""
    return verdict.sentence.removeprefix(f"{STATUS_WORDS[verdict.status]}: ").removesuffix(".")


def _as_it_stands(verdict: Verdict) -> str:
    """The study's own figures, which must not read as an approval."""
    grounds = grounds_in(verdict)
    is_a_clause = not verdict.sentence.startswith(grounds)
    return f"On the values that it holds{',' if is_a_clause else ':'} {grounds}."
