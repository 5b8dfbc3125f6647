import pytest

from analyses.core.table.comparison import Entry, compare_concepts
from analyses.core.table.document import TableDocument
from tests.support.documents import LOAD_STRENGTH, evaluate, table

LIFE = {"type": "life", "life": 2, "required_life": 1}


def compare(wire, rope):
    documents = {"Wire": wire, "Rope": rope}
    return compare_concepts(
        [Entry(name, TableDocument.model_validate(d), evaluate(d)) for name, d in documents.items()]
    )


def test_the_lower_total_wins_and_a_shorter_list_is_pointed_out():
    [comparison] = compare(table("basic", (3, 1), (4, 1)), table("basic", (4, 1)))
    assert comparison.sentence == "Rope is the more robust: its total uncertainty τ is 4.00, against 5.00 for Wire."
    assert "different sources" in comparison.detail


@pytest.mark.parametrize(
    ("wire", "rope", "words"),
    [
        (table("basic", (9, 9)), table("basic", (1, 1), (1, None)), "incomplete for Rope"),
        (table("basic", (2, 3)), table("basic", (3, 2)), "equally robust"),
        (table("enhanced", (1, 0.1), target=LIFE), table("enhanced", (1, 0.2), target=LOAD_STRENGTH), "cannot be set"),
    ],
)
def test_no_winner_is_named_without_grounds(wire, rope, words):
    [comparison] = compare(wire, rope)
    assert comparison.most_robust is None
    assert words in comparison.sentence


def test_levels_are_never_compared_with_each_other():
    assert compare(table("basic", (1, 1)), table("enhanced", (1, 0.1))) == []
