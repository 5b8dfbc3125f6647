import pytest
from django.db.models.sql import Query


@pytest.mark.parametrize("through", ["api", "page"])
def test_a_vote_compiles_no_query(team, room, through, monkeypatch, django_assert_max_num_queries):
    round, guest = room.open_round(), team.add_guest(room.id)

    def vote(source, size):
        if through == "api":
            return guest.send("POST", f"{round}votes/", {"votes": [{"source": source, "size": size}]})
        return guest.pages.post(f"/{round}vote/", {"source": source, "size": size}, headers={"HX-Request": "true"})

    monkeypatch.setattr("django.utils.timezone.now", lambda now=guest.user.date_joined: now)  # presence is not due
    vote(room.a, 1)
    with monkeypatch.context() as patch, django_assert_max_num_queries(15):
        patch.setattr(Query, "get_compiler", lambda query, *_, **__: pytest.fail(f"Prepare the {query.model}."))
        assert vote(room.b, 2).status_code == 204
    assert [each["size"] for each in guest.all(f"{round}votes/")] == [1, 2]
