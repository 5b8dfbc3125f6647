import pytest

from analyses.workshops.board import arrange_cards
from analyses.workshops.models import Workshop
from tests.support.documents import table
from tests.support.reading import page_text, pdf_text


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
        assert report.count("Spray <b>") == 3
        # In the project's register, and not among the workshop's open actions.
        assert report.count("Book the room") == path.startswith("projects")


def sources_of(team, table_id):
    return [(source["group"], source["name"]) for source in team.owner.all(f"tables/{table_id}/sources/")]


def board_text(team, room):
    return page_text(team.owner.pages.get(f"/{room.path}board/"))


def test_a_card_keeps_the_source_of_one_that_is_merged_into_it(team, room, add):
    rust, corrosion = add("Rust"), add("Corrosion")
    made = team.owner.post(f"cards/{rust}/source/")["sources"]
    team.owner.patch(f"cards/{rust}/", duplicate_of=corrosion)
    assert ("✓ Source" in board_text(team, room), "Make source" in board_text(team, room)) == (True, False)
    assert team.owner.post(f"cards/{corrosion}/source/")["sources"] == made
    assert len(sources_of(team, room.table)) == 3


def test_merging_two_sources_says_that_they_count_twice_until_one_is_deleted(team, room, add):
    rust, corrosion = (team.owner.post(f"cards/{add(name)}/source/") for name in ("Rust", "Corrosion"))
    team.owner.patch(f"cards/{rust['id']}/", duplicate_of=corrosion["id"])
    assert "Counted more than once, as Corrosion and Rust" in board_text(team, room)
    team.owner.call("DELETE", f"sources/{rust['sources'][0]}/")
    assert "Counted more than once" not in board_text(team, room)


@pytest.mark.parametrize(("text", "is_linked"), [("Ice", False), ("rust.", True)])
def test_a_card_or_cause_loses_its_tick_when_it_says_something_else(team, room, add, text, is_linked):
    card = team.owner.post(f"cards/{add('Rust')}/source/")["id"]
    assert bool(team.owner.patch(f"cards/{card}/", name=text)["sources"]) is is_linked
    sheet = team.owner.post(f"concepts/{team.concept}/worksheets/", failure_modes=[{"name": "Break", "cause": "Rust"}])[
        "id"
    ]
    mode = f"failure-modes/{team.owner.all(f'worksheets/{sheet}/failure-modes/')[0]['id']}/"
    team.owner.post(f"{mode}source/", table=room.table)
    assert bool(team.owner.patch(mode, cause=text)["sources"]) is is_linked
    assert sources_of(team, room.table)[2:] == [("", "Rust")]


@pytest.mark.parametrize("way", ["chosen", "side by side"])
def test_a_table_that_is_added_later_gets_the_boards_sources(team, room, add, way):
    add("Only raised")
    [source] = team.owner.post(f"cards/{add('Rust', group='Sea')}/source/")["sources"]
    team.owner.patch(f"sources/{source}/", name="Corrosion")
    rope, _ = team.add_table(table("basic"), team.add_concept("Rope"))
    if way == "chosen":
        team.owner.call("PUT", f"{room.path}tables/", {"tables": [room.table, rope]})
    else:
        assert team.owner.get(room.open_round(tables=[rope]))["questions"][-1]["table"] == rope
    assert sources_of(team, rope) == [("Sea", "Corrosion")]


def test_spellings_of_one_name_are_one_group_source_line_and_category(team, room, add):
    cards = [add("Wave", group="Load"), add("Wind", group="load"), add("wave", group="LOAD")]
    assert layout(room) == {"Load": ["Wave", "Wind", "wave"]}
    for card in cards:
        team.owner.post(f"cards/{card}/source/")
    assert sources_of(team, room.table)[2:] == [("Load", "Wave"), ("Load", "Wind")]
    rope, _ = team.add_table(table("basic", (1, 1, {"name": "a"})), team.add_concept("Rope"))
    assert [each["line"] for each in team.owner.get(room.open_round(tables=[rope]))["questions"][:3]] == [1, 1, 2]
    risks = [{"name": "Risk", "item": item} for item in ("Site / Seabed", "site/seabed", "AC/DC")]
    register = team.owner.post("evaluate/", kind="fmea", layout="risk_register", failure_modes=risks)
    assert [(each["path"], each["count"]) for each in register["categories"]] == [
        (["Site"], 2),
        (["Site", "Seabed"], 2),
        (["AC/DC"], 1),
    ]
