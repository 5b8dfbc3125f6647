import pytest
from hypothesis import given
from hypothesis import strategies as st

from analyses.core.errors import Refused
from analyses.core.formatting import exact, significant
from analyses.core.typed_numbers import parse_number, parse_numbers, parse_ratio, parse_single_number


@pytest.mark.parametrize(
    ("text", "number"),
    [("0,3", 0.3), ("30 %", 0.3), ("1e-3", 0.001), ("−2", -2), ("12 500", 12500), ("0,125", 0.125), (" ", None)],
)
def test_numbers_as_people_type_them(text, number):
    assert parse_number(text) == number


def test_a_percent_field_counts_percent_itself():
    assert parse_number("5 %", in_percent=True) == parse_number("5", in_percent=True) == 5


@pytest.mark.parametrize("text", ["NaN", "inf", "1e999", "1e-999", "1,234", "1.2.3", "1_000", "3 4", "high", "9" * 99])
def test_what_is_no_number_or_has_two_readings_is_refused(text):
    with pytest.raises(Refused):
        parse_number(text)


@pytest.mark.parametrize("text", ["1,5\r\n2\r\n", "1,5; 2", "1.5, 2", "1.5\t2", "1,5 2"])
def test_lists_as_people_paste_them(text):
    assert parse_numbers(text) == [1.5, 2]


@pytest.mark.parametrize("text", ["70,000", "70.000"])
def test_both_readings_are_spelled_out_without_the_doubtful_mark(text):
    for parse, typed in [(parse_number, text), (parse_single_number, text), (parse_numbers, f"69.125\n{text}")]:
        with pytest.raises(Refused, match=r"Type 70000 if it marks thousands, or else 70\."):
            parse(typed)


@pytest.mark.parametrize(("text", "ratio"), [("47/13", 47 / 13), ("100 : 1", 100), ("−0,3/3", -0.1), ("2.5", 2.5)])
def test_a_ratio_may_be_a_quotient(text, ratio):
    assert parse_ratio(text) == ratio


@pytest.mark.parametrize("text", ["1/0", "1/", "/2", "1/2/3"])
def test_half_a_quotient_is_refused(text):
    with pytest.raises(Refused, match="not a ratio"):
        parse_ratio(text)


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_a_number_shown_for_editing_reads_back_unchanged(number):
    assert parse_number(exact(number)) == number


@pytest.mark.parametrize(
    ("number", "text"), [(0.20984, "0.210"), (9.996, "10.0"), (2869.4, "2869"), (-1.234e-7, "−1.23e−7"), (None, "–")]
)
def test_three_significant_digits(number, text):
    assert significant(number) == text


def test_a_list_whose_spaces_may_mark_thousands_is_refused():
    with pytest.raises(Refused, match="one value or two"):
        parse_numbers("1 200 1 300")
