"""How much a team's disagreement matters: to a table's total, to which source leads, and to which concept wins."""

import math
import statistics
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from analyses.core.formatting import counted, listed
from analyses.core.pairing import Pairable, answer_one_question
from analyses.core.table.document import TableDocument, incomparable
from analyses.core.table.evaluation import evaluate_table, size_and_t
from analyses.core.table.linearisation import linearise

FEWEST_VOTERS = 4
RESAMPLES = 2000
SEED = 2016
_TIE = 1e-9

Floats = NDArray[np.float64]
Votes = Mapping[int, Mapping[int, float]]  # source position → voter → value; a negative voter is an unknown one


@dataclass(frozen=True)
class VotedTable:
    """A source without votes on a scale counts with what the table has."""

    key: int
    label: str
    document: TableDocument
    sensitivities: Votes  # magnitudes; the sign is the table's
    sizes: Votes
    concept: str = ""

    def voters(self) -> set[int]:
        return {voter for scale in (self.sensitivities, self.sizes) for votes in scale.values() for voter in votes}


@dataclass(frozen=True)
class Swing:
    """The total τ with one source at its lowest and at its highest votes, and the others at their medians."""

    table: int
    position: int
    label: str
    low: float
    high: float


@dataclass(frozen=True)
class Lead:
    table: int
    position: int
    label: str
    share: float  # of the resamples; a tie is shared


@dataclass(frozen=True)
class Contest:
    winner: int
    loser: int
    share: float
    ties: float
    sentence: str


@dataclass(frozen=True)
class Disagreement:
    voters: int
    discuss_first: list[Swing]
    leads: list[Lead]
    contests: list[Contest]
    notes: list[str]  # why something is left out


class _Effects:
    """A table's signed effects c·t·s as the product of a fixed factor and two voted magnitudes."""

    def __init__(self, table: VotedTable) -> None:
        self.table = table
        self.labels = table.document.labels()
        self.pairs = table.document.pairs()
        factors, medians, slopes = [], [], linearise(table.document).sensitivities
        for position, source in enumerate(table.document.sources):
            size, t = size_and_t(source)
            if table.sizes.get(position):
                t = source.t or 1.0  # a voted size replaces a method, and the t that came with it
            factors.append(math.copysign(t, slopes[position] or 1))
            given = (None if (slope := slopes[position]) is None else abs(slope), size)
            medians.append([_median(scale.get(position), own) for scale, own in zip(self.scales, given, strict=True)])
        self.factors, self.medians = np.array(factors), np.array(medians).reshape(-1, 2)
        self.unjudged = [self.labels[position] for position in np.flatnonzero(np.isnan(self.medians).any(axis=1))]
        self.central = np.nan_to_num(self.factors * self.medians.prod(axis=1))

    @property
    def scales(self) -> tuple[Votes, Votes]:
        return self.table.sensitivities, self.table.sizes

    def coupled(self, effects: Floats) -> Floats:
        """Σⱼ ρᵢⱼ·effectⱼ along the last axis."""
        sums = effects.copy()
        for first, second, rho in self.pairs:
            sums[..., first] += rho * effects[..., second]
            sums[..., second] += rho * effects[..., first]
        return sums

    def swings(self) -> list[Swing]:
        partners = self.coupled(self.central) - self.central
        variance = float(self.central @ (self.central + partners))
        found = []
        for position, (own, coupling) in enumerate(zip(self.central, partners, strict=True)):
            values = [
                list(scale.get(position, {}).values()) or [median]
                for scale, median in zip(self.scales, self.medians[position], strict=True)
            ]
            ends = [self.factors[position] * pick(values[0]) * pick(values[1]) for pick in (min, max)]
            if abs(ends[1]) > abs(ends[0]):  # false for an unjudged source too
                rest = variance - own * (own + 2 * coupling)
                low, high = sorted(math.sqrt(max(rest + end * (end + 2 * coupling), 0)) for end in ends)
                found.append(Swing(self.table.key, position, self.labels[position], low, high))
        return found

    def resampled(self, draws: NDArray[np.int64], columns: Mapping[int, int]) -> Floats:
        """Each source's part of the variance, in each resample."""
        effects = np.tile(self.factors, (len(draws), 1))
        for position in range(len(self.factors)):
            for scale, median in zip(self.scales, self.medians[position], strict=True):
                votes = scale.get(position)
                effects[:, position] *= _resampled_medians(votes, draws, columns, median) if votes else median
        return np.asarray(effects * self.coupled(effects))


def _median(votes: Mapping[int, float] | None, otherwise: float | None) -> float:
    return statistics.median(votes.values()) if votes else math.nan if otherwise is None else otherwise


def _resampled_medians(
    votes: Mapping[int, float], draws: NDArray[np.int64], columns: Mapping[int, int], fallback: float
) -> Floats:
    """`draws` says how often each voter is drawn. A resample with none of these voters gets the fallback."""
    voters = sorted(votes, key=lambda voter: votes[voter])
    values = np.array([votes[voter] for voter in voters])
    reached = draws[:, [columns[voter] for voter in voters]].cumsum(axis=1)
    count = reached[:, -1:]
    lower, upper = (values[(reached > rank).argmax(axis=1)] for rank in ((count - 1) // 2, count // 2))
    return np.where(count[:, 0] > 0, (lower + upper) / 2, fallback)


def _leads(effects: _Effects, parts: Floats) -> list[Lead]:
    largest = parts.max(axis=1, keepdims=True)
    leading = (parts >= largest * (1 - _TIE)) & (largest > 0)
    shares = (leading / np.maximum(leading.sum(axis=1, keepdims=True), 1)).mean(axis=0)
    order = [int(position) for position in np.argsort(-shares, kind="stable") if shares[position] > 0]
    return [Lead(effects.table.key, position, effects.labels[position], float(shares[position])) for position in order]


def share_of_resamples(share: float) -> str:
    """Never rounded to all or none."""
    whole = round(100 * share)
    return (
        "over 99\u00a0%"
        if whole == 100 and share < 1
        else "under 1\u00a0%"
        if whole == 0 < share
        else f"{whole}\u00a0%"
    )


def _contest(first: tuple[VotedTable, Floats], second: tuple[VotedTable, Floats]) -> Contest:
    tied = np.isclose(first[1], second[1], rtol=_TIE, atol=0)
    wins = [float(((own < other) & ~tied).mean()) for own, other in ((first[1], second[1]), (second[1], first[1]))]
    winner, loser = (first[0], second[0]) if wins[0] >= wins[1] else (second[0], first[0])
    fails = evaluate_table(winner.document).verdict.status == "not-approved"
    claim = ", which is not approved, is less uncertain" if fails else " is more robust"
    sentence = f"{winner.label}{claim} than {loser.label} in {share_of_resamples(max(wins))} of resamples"
    sentence += f", and they tie in {share_of_resamples(float(tied.mean()))}." if tied.any() else "."
    return Contest(winner.key, loser.key, max(wins), float(tied.mean()), sentence)


def _can_be_compared(*tables: VotedTable) -> bool:
    """As in Compare."""
    named = [Pairable(each.concept or each.label, each.document.name, each.document.target_variable) for each in tables]
    first, second = (each.document for each in tables)
    return first.level == second.level and answer_one_question(named) and not incomparable([first, second])


def assess_disagreement(tables: Sequence[VotedTable]) -> Disagreement:
    """A resample draws as many voters as there are, with replacement, and each brings all their votes along."""
    known = sorted({voter for table in tables for voter in table.voters() if voter >= 0})
    columns = {voter: column for column, voter in enumerate(known)}
    picks = np.random.Generator(np.random.SFC64(SEED)).integers(max(len(columns), 1), size=(RESAMPLES, len(columns)))
    draws = np.zeros_like(picks)
    np.add.at(draws, (np.arange(RESAMPLES)[:, None], picks), 1)

    swings, leads, notes, variances = [], [], [], []
    for table in tables:
        effects = _Effects(table)
        swings += effects.swings()
        if min(table.voters(), default=0) < 0:
            notes.append(
                f"{table.label} is not resampled: its archive does not say which anonymous votes belong together."
            )
        elif (voters := len(table.voters())) < FEWEST_VOTERS:
            notes.append(
                f"{table.label} has {counted(voters, 'voter')}, too few to resample. It takes {FEWEST_VOTERS}."
            )
        elif not effects.unjudged:
            parts = effects.resampled(draws, columns)
            leads += _leads(effects, parts)
            variances.append((table, parts.sum(axis=1)))
        if effects.unjudged:
            names = listed(effects.unjudged, most=3)
            notes.append(f"{table.label} is not resampled, and its totals here leave out what is not judged: {names}.")
    swings.sort(key=lambda swing: swing.low - swing.high)
    contests = [_contest(a, b) for a, b in combinations(variances, 2) if _can_be_compared(a[0], b[0])]
    return Disagreement(len(columns), swings, leads, contests, notes)
