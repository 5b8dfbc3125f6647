"""A number never ends up beside a unit that its typist did not see."""

import json

import pytest

from tests.support.documents import table
from tests.support.forms import Dialog
from tests.support.models import formula_table, normal
from tests.support.stored_drives import WINCH

KILONEWTONS = {"type": "load-strength", "strength": 4000, "load": 2000, "unit": "kN"}


@pytest.fixture
def ids(team):
    owner, concept = team.owner, f"concepts/{team.concept}/"
    pk, [row] = team.add_table(table("enhanced", (0.01, 5, {"unit": "mm"}), target=KILONEWTONS))
    _, [variable] = team.add_table(formula_table("R - 1", {"R": normal(4000, 100)}))
    owner.patch(f"sources/{variable}/", unit="kN")
    history = {"kind": "load-history", "unit": "kN", "values": [0, 5, -3], "duration": 6, "exponent": 3, "strength": 90}
    train = owner.post(f"{concept}drive-trains/", **WINCH, costs={"currency": "SEK", "investment": 1000})["id"]
    return {
        "table": pk,
        "row": row,
        "variable": variable,
        "history": owner.post(f"{concept}evidence/", **history)["id"],
        "train": train,
        "brake": owner.all(f"drive-trains/{train}/components/")[1]["id"],
    }


@pytest.mark.parametrize("is_unit_first", [True, False])
@pytest.mark.parametrize(
    ("path", "number", "converted"),
    [
        ("/tables/{table}/target/", {"strength": "2500"}, {"strength": "4", "load": "2", "unit": "MN"}),
        ("/sources/{row}/size/", {"number": "7"}, {"unit": "m"}),
        ("/sources/{variable}/variable/", {"mean": "2500"}, {"sd": "0.1", "unit": "MN"}),
        ("/evidence/{history}/settings/", {"strength": "80"}, {"unit": "MN"}),
        ("/drive-trains/{train}/costs/", {"operation_per_year": "50"}, {"investment": "90", "currency": "EUR"}),
    ],
)
def test_who_saves_last_is_asked_and_keeps_numbers_and_unit_together(team, ids, path, number, converted, is_unit_first):
    path = path.format(**ids)
    first, last = Dialog(team.facilitator, path), Dialog(team.owner, path)
    theirs, mine = (converted, number) if is_unit_first else (number, converted)
    typed = last.shows(*number, *converted) | mine
    assert first.save(**theirs), first.problems
    assert not last.save(**mine)
    assert last.shows(*typed) == typed
    assert last.save(), last.problems
    assert Dialog(team.owner, path).shows(*typed) == typed


@pytest.mark.parametrize(
    ("path", "typed", "record", "change"),
    [
        ("/sources/{row}/sensitivity/", {"sensitivity": "0.02"}, "sources/{row}/", {"unit": "m"}),
        ("/components/{brake}/edit/", {"investment": "5"}, "drive-trains/{train}/", {"costs": {"currency": "m"}}),
        (
            "/tables/{table}/plan-actions/new/",
            {"name": "Thicker", "cost": "1", "what_0": "strength", "value_0": "5000"},
            "tables/{table}/",
            {"target": {"unit": "m"}},
        ),
    ],
)
def test_a_form_tells_of_a_new_unit_that_is_set_elsewhere(team, ids, path, typed, record, change):
    mine = Dialog(team.owner, path.format(**ids))
    team.facilitator.patch(record.format(**ids), **change)
    assert not mine.save(**typed)
    assert "“m” while you were editing" in mine.problems
    assert mine.save(), mine.problems


def test_a_cell_is_not_saved_under_a_new_unit(team, ids):
    team.facilitator.patch(f"sources/{ids['row']}/", unit="m")

    def typed_in(unit):
        cell = {"field": "size", "value": "7", "seen": json.dumps({"size": 5, "unit": unit})}
        team.owner.pages.post(f"/sources/{ids['row']}/cell/", cell)
        return team.owner.get(f"sources/{ids['row']}/")["size"]

    assert [typed_in("mm"), typed_in("m")] == [5, 7]


def test_evidence_does_not_replace_what_a_colleague_typed_meanwhile(team, ids):
    sample = {"kind": "sample", "measures": "strength", "unit": "kN", "values": [2900, 3000, 3100]}
    evidence, path = team.owner.post(f"concepts/{team.concept}/evidence/", **sample)["id"], f"tables/{ids['table']}/"
    mine = Dialog(team.owner, f"/{path}evidence/{evidence}/")
    team.facilitator.patch(path, target={"strength": 2500})
    assert not mine.save()
    assert "The nominal strength became “2500 kN” while you were editing" in mine.problems
    assert team.owner.get(path)["target"]["strength"] == 2500
    assert mine.save(), mine.problems
    assert team.owner.get(path)["target"]["strength"] == 3000
