"""Removals that change an item, and leave it there."""

import json

import pytest

from tests.support.forms import Dialog
from tests.support.stored_drives import WINCH
from tests.support.stored_trees import WHOLE_MODEL

SHARED = [*WHOLE_MODEL["gates"], {"name": "Dark", "type": "or", "inputs": ["Power", "Winter"]}]


@pytest.mark.parametrize(
    ("path", "typed"),
    [
        ("/fault-trees/{tree}/node/remove/?name=Power&parent=Dark", {"way": "detach"}),
        ("/event-trees/{leak}/barrier/?name=Cooling", {"delete": "on"}),
        ("/event-trees/{leak}/path/?path=1", {"shape": "join"}),
    ],
)
def test_a_removal_is_undone_once(team, path, typed):
    owner = team.owner
    tree = owner.post(f"concepts/{team.concept}/fault-trees/", **{**WHOLE_MODEL, "gates": SHARED})["id"]
    before, [leak] = owner.get(f"fault-trees/{tree}/document/"), owner.all(f"fault-trees/{tree}/event-trees/")
    dialog = Dialog(owner, path.format(tree=tree, leak=leak["id"]))
    assert dialog.save(**typed)
    assert owner.get(f"fault-trees/{tree}/document/") != before
    undo = json.loads(dialog.response["HX-Trigger"])["saved"]["undo"]
    assert [owner.pages.post(undo).status_code for _ in range(2)] == [302, 409]
    assert owner.get(f"fault-trees/{tree}/document/") == before


def test_a_new_component_joins_the_load_that_all_others_have_left(team):
    train = team.owner.post(f"concepts/{team.concept}/drive-trains/", **{**WINCH, "components": []})["id"]
    assert 'data-name="gate"' in team.owner.pages.get(f"/drive-trains/{train}/").text
    dialog = Dialog(team.owner, f"/drive-trains/{train}/components/new/?type=drum&kind=node&name=gate")
    assert dialog.shows("node_1") == {"node_1": "gate"}
