"""The benchmark's peer must be right, for its agreement to mean anything."""

from benchmarks import every_combination
from tests.support import drive_trains as slow


def test_the_peer_finds_the_cut_sets_of_the_method():
    compared = 0
    for data in (slow.random_train(seed, joints=3) for seed in range(25)):
        function, document = data["functions"][0], slow.document_of(data)
        if all(slow.works(data, function, mode) for mode in ("broken", "blocked")):
            sets = [each for mode in slow.modes_of(function) for each in slow.every_cut_set(data, function, mode)]
            expected = slow.sets_of(each for each in sets if len(each) <= data["max_order"])
            assert slow.sets_of(every_combination.cut_sets(document, document.functions[0])) == expected
            compared += len(expected)
    assert compared > 50
