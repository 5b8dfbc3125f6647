import pytest

from analyses.core.formatting import as_input
from analyses.core.wording import restated, restated_figure


@pytest.mark.parametrize(
    ("in_the_api", "for_readers"),
    [
        ("Approved: the extra factor is 1.39.", "Criterion met: the extra factor is 1.39."),
        ("It would give τ = 0.1. Not approved: the extra", "It would give τ = 0.1. Criterion not met: the extra"),
        ("; the verdict would change to “not approved”.", "; the verdict would change to “criterion not met”."),
        ("Only Rod is approved.", "Only Rod meets the criterion."),
        (
            "The whole project, 3 analyses: 2 approved, 1 not approved.",
            "The whole project, 3 analyses: 2 meeting the criterion, 1 not meeting the criterion.",
        ),
        (
            "with probability 3.48\u00a0%, and 5.00\u00a0% is allowed.",
            "with probability 0.0348, and 0.0500 is allowed.",
        ),
        (
            "with probability 0.05001\u00a0%, and 0.05000\u00a0% is allowed.",
            "with probability 5.001e−4, and 5.000e−4 is allowed.",
        ),
        ("with probability over 99.9\u00a0%.", "with probability over 0.999."),
        ("“close” (3.48e−2 without it, 1.14e−4 with it)", "“close” (0.0348 without it, 1.14e−4 with it)"),
    ],
)
def test_a_sentence_of_the_api_is_restated_once(in_the_api, for_readers):
    assert restated(in_the_api) == restated(for_readers) == for_readers


@pytest.mark.parametrize(
    "sentence",
    [
        "Look at “Rod. Approved: 2019”.",
        "Approved rope leads with 3.48\u00a0% of the variance.",
        "“probability 5\u00a0%”",
    ],
)
def test_names_and_shares_stay_as_they_are(sentence):
    assert restated(sentence) == sentence


def test_a_failure_probability_has_one_notation():
    assert {restated_figure("Failure probability", each) for each in ("0.0348", "3.48\u00a0%", "3.48e−2")} == {"0.0348"}


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (485.99341208371, "486"),
        (10.000125, "10.000125"),
        (50_000_838, "50,000,838"),
        (2e8, "2e8"),
        (-2 / 13, "−0.154"),
        (0, "0"),
        (1e-8, "1e−8"),
    ],
)
def test_an_input_keeps_the_digits_that_were_given_and_a_calculated_one_gets_three(value, text):
    assert as_input(value) == text
