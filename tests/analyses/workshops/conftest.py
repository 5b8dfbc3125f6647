import pytest

from tests.support.documents import table


class Room:
    """A workshop on one basic table with the sources A and B."""

    def __init__(self, team):
        self.table, (self.a, self.b) = team.add_table(table("basic", (3, 3), (3, 3)))
        self.id = team.add_workshop(self.table)
        self.path = f"workshops/{self.id}/"
        self.team = team

    def code(self):
        return self.team.owner.get(f"{self.path}code/")["code"]

    def open_round(self, **options):
        opened = self.team.owner.post(f"tables/{self.table}/rounds/", workshop=self.id, **options)
        return f"rounds/{opened['id']}/"


@pytest.fixture
def room(team):
    return Room(team)
