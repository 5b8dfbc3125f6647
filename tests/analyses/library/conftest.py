from types import SimpleNamespace

import pytest


@pytest.fixture
def other(team):
    """The outsider's own project, which nobody in the team can see."""
    person = team.outsider
    project = person.post("projects/", name="Tidal turbine")["id"]
    concept = person.post(f"projects/{project}/concepts/", name="Blade")["id"]

    def take(destination, place, key):
        return person.post(f"library/take/{destination}/{place}/", entry=key)

    def links():
        return person.all(f"projects/{project}/library-links/")

    return SimpleNamespace(person=person, project=project, concept=concept, take=take, links=links)
