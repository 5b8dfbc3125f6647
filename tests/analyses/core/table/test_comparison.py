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


def design(strength, size):
    """It passes where ln(strength) reaches 1.64 × size."""
    return table("probabilistic", (1, size), target={**LOAD_STRENGTH, "strength": strength})


@pytest.mark.parametrize(
    ("designs", "best", "sentence"),
    [
        ([(0.9, 0.1), (3, 0.2)], None, "Only B is approved."),
        ([(0.9, 0.2), (3, 0.2)], None, "Only B is approved."),
        ([(0.9, 0.1), (1.1, 0.2)], None, "No ranking: no concept is approved."),
        ([(0.9, 0.1), (3, 0.3), (3, 0.2)], "C", "Of those that are approved, C is the more robust: its total"),
        ([(0.9, 0.3), (3, 0.2)], "B", "B is the more robust: its total uncertainty τ is 0.200, against 0.300 for A."),
        ([(3, 0.2)] * 3, None, "A, B and C are equally robust"),
    ],
)
def test_a_design_that_fails_is_never_the_more_robust(designs, best, sentence):
    documents = {concept: design(*each) for concept, each in zip("ABC", designs, strict=False)}
    [found] = compare_concepts(
        [Entry(name, TableDocument.model_validate(d), evaluate(d)) for name, d in documents.items()]
    )
    assert (found.most_robust and found.most_robust.concept) == best
    assert found.sentence.startswith(sentence)


def test_tables_of_unlike_targets_are_neither_ranked_nor_set_side_by_side():
    [found] = compare({**design(3, 0.1), "target_variable": "Storm"}, {**design(3, 0.2), "target_variable": "Fatigue"})
    assert (found.most_robust, found.sentence) == (None, "No ranking: the tables name different target variables.")
    assert len(found.blocks()) == 1


def test_unlike_requirements_are_pointed_out():
    [found] = compare(design(3, 0.1), {**design(3, 0.2), "requirement": {"extra_factor": 2.5}})
    assert "require different margins" in found.detail
