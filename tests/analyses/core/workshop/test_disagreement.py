import math
import statistics
from itertools import product

import pytest
from pytest import approx

from analyses.core.table.document import TableDocument
from analyses.core.workshop.disagreement import RESAMPLES, VotedTable, assess_disagreement, share_of_resamples
from analyses.core.workshop.spread import spread_by_discipline
from tests.support.documents import correlations, table

# For each source: the sensitivities and the sizes of voters 0 to 4. None is an abstention.
WIRE = [([5, 5, 4, 6, 5], [4, 8, 3, 7, 5]), ([5, 6, 5, None, 4], [6, 5, 2, None, 7])]
ROPE = [([5, 5, 5, 5, 6], [5, 3, 9, 6, 6]), ([4, 5, 6, 5, 5], [7, 4, 6, 5, 3])]


def voted(key, label, sources, document=None):
    def scale(index):
        return {n: {v: x for v, x in enumerate(votes[index]) if x is not None} for n, votes in enumerate(sources)}

    document = document or table("basic", *[(None, None)] * len(sources))
    return VotedTable(key, label, TableDocument.model_validate(document), scale(0), scale(1))


def vrpns(sources, drawn):
    def median(votes):
        given = [votes[voter] for voter in drawn if votes[voter] is not None]
        return statistics.median(given or [vote for vote in votes if vote is not None])

    return [(median(sensitivities) * median(sizes)) ** 2 for sensitivities, sizes in sources]


def test_resampling_agrees_with_counting_all_3125_possible_draws():
    draws = list(product(range(5), repeat=5))
    wire, rope = ([vrpns(sources, drawn) for drawn in draws] for sources in (WIRE, ROPE))
    wire_wins = statistics.mean(sum(w) < sum(r) for w, r in zip(wire, rope, strict=True))
    ties = statistics.mean(sum(w) == sum(r) for w, r in zip(wire, rope, strict=True))
    first_leads = statistics.mean(1 if a > b else 0.5 if a == b else 0 for a, b in wire)

    found = assess_disagreement([voted(1, "Wire", WIRE), voted(2, "Rope", ROPE)])
    three_standard_errors = 3 * math.sqrt(0.25 / RESAMPLES)
    [contest] = found.contests
    assert 0.5 < wire_wins < 0.9
    assert (contest.winner, contest.share, contest.ties) == approx((1, wire_wins, ties), abs=three_standard_errors)
    [lead] = [lead for lead in found.leads if (lead.table, lead.label) == (1, "A")]
    assert lead.share == approx(first_leads, abs=three_standard_errors)
    assert contest.sentence.startswith("Wire is more robust than Rope in ")
    assert assess_disagreement([voted(1, "Wire", WIRE), voted(2, "Rope", ROPE)]) == found


def test_a_voter_is_drawn_for_both_concepts_at_once():
    harsh_and_mild = [1, 3, 5, 7, 9]
    tables = [voted(n, "x", [([5] * 5, [size + n for size in harsh_and_mild])]) for n in (0, 1)]
    assert assess_disagreement(tables).contests[0].share == 1


def test_what_moves_the_total_most_comes_first_though_its_spread_is_narrower():
    sources = [([1, 1, 1], [1, 5, 9]), ([10, 10, 10], [4, 5, 6]), ([2, 2, 2], [2, 2, 2])]
    found = assess_disagreement([voted(1, "Wire", sources)])
    first, second = found.discuss_first
    assert (first.label, first.low, first.high) == ("B", approx(math.hypot(5, 40, 4)), approx(math.hypot(5, 60, 4)))
    assert (second.label, second.low, second.high) == ("A", approx(math.hypot(1, 50, 4)), approx(math.hypot(9, 50, 4)))
    assert (found.leads, found.notes) == ([], ["Wire has 3 voters, too few to resample. It takes 4."])


def test_swings_follow_signs_correlations_and_t():
    document = table("enhanced", (-1, None, {"t": 2}), (1, 0.3), correlations=correlations(AB=0.5))
    [swing] = assess_disagreement([voted(1, "Wire", [([1, 1], [0.1, 0.25])], document)]).discuss_first
    assert (swing.low**2, swing.high**2) == approx((0.04 + 0.09 - 0.06, 0.25 + 0.09 - 0.15))


def test_a_table_with_a_blank_is_not_resampled():
    found = assess_disagreement([voted(1, "Wire", WIRE, table("basic", *[(None, None)] * 3)), voted(2, "Rope", ROPE)])
    assert found.contests == []
    assert "leave out what is not judged: C" in found.notes[0]


@pytest.mark.parametrize(("share", "words"), [(0.9996, "over 99"), (0.0004, "under 1"), (1, "100"), (0.94, "94")])
def test_a_share_is_never_rounded_to_all_or_none(share, words):
    assert share_of_resamples(share) == f"{words}\u00a0%"


@pytest.mark.parametrize(
    ("groups", "shown"),
    [
        ({"Loads": [1, 2, 3], "Design": [4, 5, 6]}, ["Design", "Loads"]),
        ({"Loads": [1, 2], "loads": [3], "Design": [4, 5], "Sales": [6]}, ["Loads", "Others"]),
        ({"Loads": [1, 2, 3], "Design": [4, 5, 6], "Sales": [9]}, []),  # the whole, less the two groups, is the 9
        ({"Loads": [1, 2, 3], "Design": [5, 5, 5]}, []),  # each designer's vote would be known
    ],
)
def test_disciplines_are_shown_only_where_they_unmask_nobody(groups, shown):
    votes = [(name, value) for name, values in groups.items() for value in values]
    assert list(spread_by_discipline(votes, anonymous=True)) == shown
    assert len(spread_by_discipline(votes, anonymous=False)) == len({name.lower() for name in groups})


def test_a_contest_is_between_tables_of_one_target_and_calls_no_failing_one_robust():
    def contests(**header):
        rows, weak = [(1, 1)] * len(WIRE), {"type": "load-strength", "strength": 0.9, "load": 1}
        wire = table("enhanced", *rows, target_variable="Storm", target=weak)
        rope = table("enhanced", *[(1, 1)] * len(ROPE), **header)
        return assess_disagreement(
            [voted(1, "Wire", WIRE, document=wire), voted(2, "Rope", ROPE, document=rope)]
        ).contests

    assert contests(target_variable="Fatigue") == []
    assert contests()[0].sentence.startswith("Wire, which is not approved, is less uncertain than Rope")
