"""Every form that edits stored things: opened before a colleague's change and saved after it, it undoes nothing."""

from collections import defaultdict

import pytest
from django.db import transaction
from django.urls import resolve

from tests.support.edited_forms import EDITED, NOT_EDITS, things_to_edit
from tests.support.forms import Dialog
from tests.vmea_web.test_permissions import ROUTES

pytestmark = pytest.mark.slow


def left_alone(dialog, edits, mine, rival):
    assert dialog.save() or edits.start_again, dialog.problems
    return {}


def other_fields(dialog, edits, mine, rival):
    """It may ask first, and saying yes then keeps both."""
    if not dialog.save(**mine):
        assert "The form now has theirs for" in dialog.problems
        assert dialog.save(), dialog.problems
    return mine


def same_field(dialog, edits, mine, rival):
    assert not dialog.save(**rival)
    assert edits.start_again or "while you were editing" in dialog.problems
    assert dialog.shows(*rival) == {name: value.replace("\n", "\r\n") for name, value in rival.items()}
    return {}


def same_field_insisting(dialog, edits, mine, rival):
    assert not dialog.save(**rival)
    assert dialog.save(), dialog.problems
    return {name: value.replace("\n", "\r\n") for name, value in rival.items()}


def ways_to_save(edits):
    yield left_alone
    yield from [other_fields] * bool(edits.mine)
    yield from [same_field] * bool(edits.rival)
    yield from [same_field_insisting] * bool(edits.rival and not edits.start_again)


def test_no_form_undoes_what_a_colleague_saved_meanwhile(team, subtests):
    ids = things_to_edit(team)
    team.owner.patch(f"members/{team.membership('facilitator')}/", role="owner")
    me, colleague = team.owner, team.facilitator
    assert me.pages is not colleague.pages  # signs both in, before anything is rolled back

    for edits, save in [(each, way) for each in EDITED for way in ways_to_save(each)]:
        path = edits.path.format(**ids)
        theirs, mine, rival = (
            {name.format(**ids): value.format(**ids) for name, value in typed.items()}
            for typed in (edits.theirs, edits.mine, edits.rival)
        )
        with subtests.test(f"{edits}: {save.__name__}"), transaction.atomic():
            early, other = Dialog(me, path), Dialog(colleague, path)
            assert early.shows(*theirs) != theirs
            assert other.save(**theirs), other.problems
            expected = {**theirs, **save(early, edits, mine, rival)}
            assert Dialog(colleague, path).shows(*expected) == expected
            transaction.set_rollback(True)


def name_of(path):
    return resolve(path.format_map(defaultdict(lambda: 1)).partition("?")[0]).url_name


@pytest.mark.once
def test_the_table_leaves_out_no_form():
    """The permission test sees to it that `ROUTES` has every route."""
    pages = [route for route in ROUTES if not route.path.startswith("/api/")]
    shown, posted = ({name_of(route.path) for route in pages if route.method == way} for way in ("GET", "POST"))
    forms = {name for name in shown & posted if not name.endswith(("-new", "-delete"))}
    excused = [name for names in NOT_EDITS.values() for name in names.split()]
    assert sorted(forms) == sorted([*{name_of(edits.path) for edits in EDITED}, *excused])


def test_two_facilitators_who_remove_one_guest_do_not_readmit_them(team):
    guest = team.add_guest(workshop := team.add_workshop())
    dialogs = [Dialog(each, f"/participants/{guest.participant}/admission/") for each in (team.owner, team.facilitator)]
    assert [dialog.save() for dialog in dialogs] == [True, True]
    assert guest.send("GET", f"workshops/{workshop}/").status_code in (403, 404)


def test_two_people_each_add_a_table_to_a_workshop(team):
    ids = things_to_edit(team)
    path, [first, second, *_] = (
        f"/workshops/{ids['workshop']}/tables/",
        team.owner.all(f"concepts/{team.concept}/tables/"),
    )
    mine, theirs = Dialog(team.owner, path), Dialog(team.facilitator, path)
    assert theirs.save(tables=first["id"])
    assert mine.save(tables=second["id"])
    assert set(Dialog(team.owner, path).fields["tables"]) == {str(first["id"]), str(second["id"])}


def test_two_people_each_add_a_curve_to_a_gearbox(team):
    gearbox = things_to_edit(team)["gearbox"]
    for name, dialog in [(name, Dialog(team.owner, f"/gearboxes/{gearbox}/curve/")) for name in ("One", "Two")]:
        assert dialog.save(name=name, points="1; 2\n2; 1")
    assert [curve["name"] for curve in team.owner.get(f"gearboxes/{gearbox}/")["curves"]] == ["Own", "One", "Two"]


def test_a_number_typed_for_one_method_is_not_put_under_the_colleagues_other_method(team):
    source = things_to_edit(team)["b"]
    mine = Dialog(team.owner, f"/sources/{source}/size/")
    team.facilitator.patch(f"sources/{source}/", size={"method": "log-range", "low": 1, "high": 2})
    assert not mine.save(high="1.3")
    assert "Save again to replace it with yours" in mine.problems
    assert mine.shows("method", "low", "high") == {"method": "range", "low": "0.9", "high": "1.3"}
