from analyses.common.remembered import Remembered


def test_values_are_kept_up_to_their_weight_and_the_longest_unused_goes_first():
    recent, calculated = Remembered(5), []
    for key, weight in [("a", 2), ("b", 2), ("a", 2), ("huge", 6), ("c", 2), ("a", 2), ("b", 2), ("huge", 6)]:
        assert recent.get(key, lambda key=key: calculated.append(key) or key.upper(), weight) == key.upper()
    assert calculated == ["a", "b", "huge", "c", "b", "huge"]
