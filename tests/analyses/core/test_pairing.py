from itertools import permutations

import pytest

from analyses.core.pairing import Pairable, pair_up


@pytest.mark.parametrize(
    ("analyses", "pairs"),
    [
        ("A/x/Storm A/y/Fatigue B/x/fatigue. B/y/STORM", {"A/x B/y", "A/y B/x"}),
        ("A/Storm/ A/Fatigue/ B/Fatigue/ B/Storm/", {"A/Storm B/Storm", "A/Fatigue B/Fatigue"}),
        ("A/A,storm/ A/A,wear/ B/B,wear/ B/B,storm/", {"A/A,storm B/B,storm", "A/A,wear B/B,wear"}),
        ("A/x/Storm A/y/Fatigue B/y/", {"A/y B/y"}),
        ("A/rod/Life A/weld/Life B/weld/Life", {"A/weld B/weld"}),
        ("A/wire/ B/rope/Fatigue", {"A/wire B/rope"}),
        ("A/x/Storm B/x/Fatigue", set()),
        ("A/x/ A/y/ B/z/", set()),
        ("A/x/ A/x/ B/x/", set()),
        ("A/x/1.5m B/x/15m", set()),
    ],
)
def test_pairs_follow_subject_and_name_in_whatever_order_they_were_made(analyses, pairs):
    for given in permutations(Pairable(*each.split("/")) for each in analyses.split()):
        groups = pair_up(given)
        assert sorted(at for group in groups for at in group) == list(range(len(given)))
        names = [sorted(f"{given[at].concept}/{given[at].name}" for at in group) for group in groups]
        assert {" ".join(each) for each in names if each[1:]} == pairs


@pytest.mark.parametrize(
    ("analyses", "is_paired"),
    [
        ("Steel/Ultimate/ Poly/Fatigue/", False),
        ("Steel/Ultimate/ Poly/Fatigue/Life", False),
        ("Steel/Ultimate/Life Poly/Fatigue/Life", True),
        ("Steel/Steel/ Poly/Poly/Life", True),
        ("Steel/Steel,storm/ Poly/Poly,storm/", True),
    ],
)
def test_a_ranking_takes_a_subject_or_a_name_in_common(analyses, is_paired):
    given = [Pairable(*each.split("/")) for each in analyses.split()]
    assert pair_up(given, to_rank=True) == ([[0, 1]] if is_paired else [[0], [1]])
