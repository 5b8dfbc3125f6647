import pytest

from analyses.workshops.board import arrange_cards
from analyses.workshops.models import Workshop
from tests.support.documents import table
from tests.support.reading import pdf_text


@pytest.fixture
def add(team, room):
    return lambda name, **values: team.scorer.post(f"{room.path}cards/", name=name, **values)["id"]


def layout(room):
    groups = arrange_cards(Workshop.objects.get(pk=room.id)).groups
    return {
        group: ["-" * entry.depth + "=".join(c.name for c in (entry.card, *entry.duplicates)) for entry in entries]
        for group, entries in groups.items()
    }


def test_causes_follow_their_card_through_a_merge_and_a_deletion(team, room, add):
    rust, corrosion = add("Rust", group="Sea"), add("Corrosion", group="Material")
    add("Spray", parent=add("Salt", parent=rust))
    assert layout(room) == {"Sea": ["Rust", "-Salt", "--Spray"], "Material": ["Corrosion"]}
    team.owner.patch(f"cards/{rust}/", duplicate_of=corrosion)
    assert layout(room) == {"Material": ["Corrosion=Rust", "-Salt", "--Spray"]}
    team.owner.call("DELETE", f"cards/{corrosion}/")
    assert layout(room) == {"Sea": ["Rust", "-Salt", "--Spray"]}


@pytest.mark.parametrize("down", ["parent", "duplicate_of"])
@pytest.mark.parametrize("up", ["parent", "duplicate_of"])
def test_cards_cannot_form_a_loop(team, add, down, up):
    first = add("First")
    third = add("Third", parent=add("Second", **{down: first}))
    assert "cannot go under itself" in team.owner.refusal("PATCH", f"cards/{first}/", {up: third})["message"]


def test_a_card_becomes_a_source_in_each_concepts_newest_table_and_keeps_the_link(team, room, add):
    rope, _ = team.add_table(table("basic", (2, 2, {"name": "Growth"})), team.add_concept("Rope"))
    enhanced = team.owner.post(f"tables/{room.table}/promote/")["id"]
    team.owner.call("PUT", f"{room.path}tables/", {"tables": [room.table, rope, enhanced]})
    card = add("Growth", factor="ageing")
    linked = [team.owner.get(f"sources/{pk}/") for pk in team.owner.post(f"cards/{card}/source/")["sources"]]
    assert [(s["table"], s["group"], s["class"], s["size"]) for s in linked] == [
        (rope, "", None, 2),
        (enhanced, "Strength", "scatter", None),
    ]
    assert linked[1]["origin"] == "A card in the workshop “Room”"
    assert len(team.owner.post(f"cards/{card}/source/")["sources"]) == 2


def test_the_three_checklists_and_a_projects_own_give_sources(team, room):
    items = "Load: Ice: thick (scatter)\n\nLightning"
    team.owner.pages.post(f"/projects/{team.project.pk}/checklists/new/", {"name": "Arctic", "items": items})
    lists = team.viewer.get(f"{room.path}checklists/")["checklists"]
    own = next(iter(lists))
    assert [len(found["items"]) for found in lists.values()] == [2, 16, 15, 21]
    assert team.owner.open_form(f"/checklists/{own.removeprefix('own-')}/edit/")().status_code == 302
    for _ in range(2):
        card = team.owner.post(f"{room.path}checklists/", checklist=own, group="Load", name="Ice: thick")
    source = team.owner.get(f"sources/{card['sources'][0]}/")
    assert (source["name"], source["class"], source["origin"]) == ("Ice: thick", "scatter", "The checklist “Arctic”")
    assert team.owner.get(f"{room.path}cards/")["count"] == 1


def test_the_report_holds_the_minutes(team, room, add):
    guests = [team.add_guest(room.id, f"Guest {n}", "Loads") for n in range(4)]
    add("Spray <b>", group="Sea", factor="environment")
    round = room.open_round()
    for guest, size in zip(guests, (6, 7, 8, 9), strict=True):
        guest.post(f"{round}votes/", votes=[{"source": room.a, "sensitivity": 5, "size": size}])
    team.owner.post(f"{round}reveal/")
    team.owner.post(
        f"{round}settle/", scores=[{"source": room.a, "sensitivity": 5, "size": 8, "rationale": "Buoy data"}]
    )
    guests[0].post(f"{room.path}comments/", source=room.a, text="The buoy drifted.")
    for name, done in (("Order tests", False), ("Book the room", True)):
        team.owner.post(f"{room.path}actions/", name=name, owner="Lab", due="2027-03-01", done=done)
    team.owner.refusal("POST", f"{room.path}actions/", {"name": "x", "owner": "Lab", "due": "2027-02-30"})
    for path in (f"projects/{team.project.pk}/", f"tables/{room.table}/"):
        report = pdf_text(team.viewer.send("GET", f"{path}report/").content)
        for expected in [
            *[
                "Guest 3 Loads guest",
                "Fishbone",
                "P-diagram",
                "Median 7.5, from 6 to 9",
                "Buoy data",
                "The buoy drifted.",
            ],
            *["A in 100 % of resamples", "the total runs from 31.3 to 45.9", "Order tests Lab 2027-03-01"],
        ]:
            assert expected in report
        assert (report.count("Spray <b>"), "Book the room" in report) == (3, False)
