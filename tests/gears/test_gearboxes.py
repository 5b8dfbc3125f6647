import pytest
from pytest import approx

from tests.support.gears import SPLIT_PATH, part
from tests.support.reading import own_keys, pdf_text


@pytest.fixture
def box(team):
    return f"gearboxes/{team.owner.post(f'concepts/{team.concept}/gearboxes/', **SPLIT_PATH)['id']}/"


@pytest.fixture
def parts(team, box):
    return {each["name"]: each["id"] for each in team.owner.all(f"{box}parts/")}


def names(team, box):
    return [each["name"] for each in team.owner.get(f"{box}result/")["elements"]]


def test_a_stored_gearbox_gives_what_its_document_does(team, box):
    expected = team.owner.post("evaluate/", **SPLIT_PATH)
    assert (
        own_keys(team.owner.get(f"{box}result/"))
        == expected
        == team.owner.post("evaluate/", **team.owner.get(f"{box}document/"))
    )
    assert [each["reliability"] for each in team.owner.get(f"{box}result/?level=95")["levels"]] == [0.9, 0.95, 0.99]
    assert team.owner.refusal("GET", f"{box}result/?level=100")["problems"][0]["path"] == "level"


def test_parts_are_added_moved_deleted_and_restored(team, box, parts):
    owner, version = team.owner, team.owner.get(box)["version"]
    new = owner.post(f"{box}parts/", node=part("root", "tooth-root", 800), parent=parts["Left"])["id"]
    assert owner.get(box)["version"] == version + 1
    owner.post(f"gearbox-parts/{new}/move/", direction="up")
    assert names(team, box) == ["shaft", "root", "flank", "spare", "bearing"]
    owner.post(f"gearbox-parts/{new}/move/", parent=None)
    owner.call("DELETE", f"gearbox-parts/{parts['Paths']}/")
    assert names(team, box) == ["shaft", "bearing", "root"]
    assert len(owner.all(f"{box}parts/")) == 3
    owner.refusal("PATCH", f"gearbox-parts/{parts['flank']}/", {"life_h": 1}, status=409)
    owner.post(f"gearbox-parts/{parts['Paths']}/restore/")
    assert names(team, box) == ["shaft", "flank", "spare", "bearing", "root"]


def test_no_write_leaves_the_gearbox_broken(team, box, parts):
    other = team.owner.post(f"concepts/{team.concept}/gearboxes/")["id"]
    before = team.owner.get(f"{box}document/")
    for method, path, body, words in [
        ("DELETE", f"gearbox-parts/{parts['flank']}/", None, "leave “Left” empty"),
        ("POST", f"gearbox-parts/{parts['flank']}/move/", {}, "leave “Left” empty"),
        ("POST", f"gearbox-parts/{parts['Paths']}/move/", {"parent": parts["Left"]}, "into itself"),
        ("POST", f"{box}parts/", {"node": part("P"), "parent": parts["shaft"]}, "no group"),
        ("POST", f"gearboxes/{other}/parts/", {"node": part("P"), "parent": parts["Left"]}, "no group"),
        ("POST", f"{box}parts/", {"node": {"parallel": []}}, "cannot be empty"),
        ("PATCH", f"gearbox-parts/{parts['Left']}/", {"life_h": 5}, "only a name and a count"),
        ("PATCH", f"gearbox-parts/{parts['Left']}/", {"element": "shaft"}, "cannot become"),
        ("PATCH", f"gearbox-parts/{parts['bearing']}/", {"gears": [{"gear": "3"}]}, "gears: No bin"),
        ("PATCH", box, {"spectrum": None}, "“bearing” needs"),
    ]:
        assert words in team.owner.refusal(method, path, body)["message"]
    assert team.owner.get(f"{box}document/") == before


def test_the_forms_keep_what_is_stored_and_put_faults_at_their_fields(team, box, parts):
    owner, before = team.owner, team.owner.get(box)["version"]
    for path in (f"/{box}edit/", f"/{box}spectrum/", *(f"/gearbox-parts/{pk}/" for pk in parts.values())):
        assert owner.open_form(path)(**({"levels": "90; 99"} if "edit" in path else {})).status_code == 302, path
    assert owner.get(box)["version"] == before
    spectrum = owner.open_form(f"/{box}spectrum/")
    assert "add up to 90" in spectrum(bins="50 %; 1; 1\n40 %; 1; 1").context["form"].errors["bins"][0]
    assert "Line 2, share" in spectrum(bins="0; 1; 1\n100; 1; 1").context["form"].errors["bins"][0]
    assert set(owner.open_form(f"/gearbox-parts/{parts['shaft']}/")(life_h="-1", ftb="1").context["form"].errors) == {
        "life_h",
        "ftb",
    }


def test_a_copy_of_a_standard_curve_is_edited_and_used(team, box, parts):
    owner = team.owner
    owner.open_form(f"/{box}curve/?name=ISO+6336+root,+case-hardened")(name="Own", points="1e3; 8\n1e6; 4\n1e9; 2")
    safety = {"source": "safety", "factor": "2", "curve": "=Own", "cycles_per_hour": "200"}
    owner.open_form(f"/gearbox-parts/{parts['shaft']}/")(**safety)
    assert owner.get(f"{box}result/")["elements"][0]["life_h"] == approx(1e9 / 200)
    assert "“shaft” needs" in str(owner.open_form(f"/{box}curve/?name=Own")(delete="on").context["form"].errors)


def test_the_report_has_every_part_of_the_result_and_keeps_text_as_text(team, box, parts):
    team.owner.patch(f"gearbox-parts/{parts['flank']}/", name="<b>#x $a$")
    text = pdf_text(team.owner.get_file(f"{box}report/"))
    for words in (
        "weakest parts need",
        "Block diagram",
        "Weibull plot",
        "Load spectrum",
        "<b>#x $a$",
        "not a full AGMA 2001",
    ):
        assert words in text
    assert b"<b>#x" not in team.viewer.pages.get(f"/{box}").content
