from analyses.live.hub import Pace


def test_a_room_within_the_rate_never_waits():
    pace = Pace(100)
    assert {pace.book(50, now=second / 2) for second in range(20)} == {0}


def test_past_a_seconds_worth_rooms_wait_in_turn_and_a_lull_saves_up_no_more():
    pace = Pace(100)
    for now in (0, 60):
        assert [pace.book(50, now) for _ in range(4)] == [0, 0, 0.5, 1]
