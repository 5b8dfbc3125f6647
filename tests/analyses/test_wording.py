from analyses.common.wording import change_in_words


def test_a_change_is_rounded_unless_that_would_hide_it():
    assert change_in_words(0.1 + 0.2, {"size": 1 / 3}) == ("0.3", "size 0.333333")
    assert change_in_words(0.3, 0.30000001) == ("0.3", "0.30000001")
