import json

import pytest

from tests.support.gears import part
from tests.support.reading import differences_in, upload

BEARING = {"name": "Planet bearing", "element": "roller-bearing", "identifier": "B1", "life_h": 9000, "ftb": 0.25}
STAGE = {"name": "Stage 1", "series": [{"name": "Planet", "count": 3, "series": [BEARING]}]}
GEARBOX = {"kind": "gearbox", "design_life_h": 5000, "system": {"series": [part("Shaft", "shaft", 8000), STAGE]}}


@pytest.fixture
def box(team):
    return f"gearboxes/{team.owner.post(f'concepts/{team.concept}/gearboxes/', **GEARBOX)['id']}/"


def imported(team, box, content, query=""):
    """What is stored is what the preview showed."""
    preview = upload(team.owner, f"{box}import/?preview=true&{query}", content)
    upload(team.owner, f"{box}import/?{query}", content, **{"If-Match": preview["ETag"]})
    assert team.owner.get(f"{box}document/") == preview.json()["content"]
    return differences_in(preview)


def test_a_part_is_matched_by_id_and_keeps_its_groups_and_what_the_list_does_not_say(team, box):
    before = {each["name"]: each["id"] for each in team.owner.all(f"{box}parts/")}
    content = "ID,Part,Life (years),Stage\nB1,Roller bearing,2,Stage 1\nS2,Sun shaft,3,Stage 1"
    assert imported(team, box, content) == [
        ("B1: Planet bearing, in Stage 1 / Planet × 3", "life h", 17520),
        ("B1: Planet bearing, in Stage 1 / Planet × 3", "name", "Roller bearing"),
        ("S2: Sun shaft", "added"),
        ("Shaft", "removed"),
    ]
    bearing = team.owner.get(f"gearbox-parts/{before['Planet bearing']}/")
    assert (bearing["ftb"], bearing["parent"], team.owner.get(box)["design_life_h"]) == (0.25, before["Planet"], 5000)


def test_a_list_that_names_branches_moves_its_parts(team, box):
    content = "Part,Life (h),Branch\nShaft,8000,Left\nSpare shaft,8000,Right"
    assert imported(team, box, content, "remove_missing=false") == [
        ("Shaft", "place", "group (redundant) / Left"),
        ("Spare shaft", "added"),
    ]


def test_a_group_goes_with_its_last_part(team, box):
    assert imported(team, box, "Part,Life (h)\nShaft,8000") == [("B1: Planet bearing", "removed")]
    assert [each["name"] for each in team.owner.all(f"{box}parts/")] == ["Shaft"]


def test_a_document_gives_the_whole_structure(team, box):
    assert imported(team, box, json.dumps(GEARBOX)) == []
    [(_, field, place)] = imported(team, box, json.dumps(GEARBOX).replace('"count": 3', '"count": 4'))
    assert (field, place) == ("place", "Stage 1 / Planet × 4")
