import pytest
from pytest import approx

from tests.support.documents import LOAD_STRENGTH, SIZES, correlations, table
from tests.support.forms import Dialog
from tests.support.reading import page_text


@pytest.fixture
def ids(team):
    table_id, sources = team.add_table(table("enhanced", (1, 0.3), (1, 0.4), (1, 0.2), target=LOAD_STRENGTH))
    return table_id, *sources


def typed(value):
    return "\n".join(str(item).replace(".", ",") for item in value) if isinstance(value, list) else value


@pytest.mark.parametrize("method", SIZES)
def test_each_way_to_a_size_keeps_its_inputs_and_saves_again_unchanged(team, ids, method):
    path = f"/sources/{ids[1]}/size/"
    assert (
        team.owner.open_form(path)(**{name: typed(value) for name, value in SIZES[method].items()}).status_code == 302
    )
    stored = team.owner.get(f"sources/{ids[1]}/")
    assert stored["size"] == SIZES[method]
    assert team.owner.open_form(path)().status_code == 302
    assert team.owner.get(f"sources/{ids[1]}/") == stored


def test_the_preview_works_out_a_size_and_stores_nothing(team, ids):
    data = {"seen": "{}", "method": "percent-error", "percent": "5 %"}
    assert "s = 0.0289" in page_text(team.owner.pages.post(f"/sources/{ids[1]}/size/preview/", data))
    assert team.owner.get(f"sources/{ids[1]}/")["size"] == 0.3


@pytest.mark.parametrize(
    ("path", "entered", "field", "words"),
    [
        ("/sources/{1}/size/", {"number": "-1"}, "number", "0 or more"),
        ("/sources/{1}/size/", {"number": "NaN"}, "number", "not a number"),
        ("/sources/{1}/size/", {"t": "0.5"}, "t", "from 1 to 1000"),
        ("/sources/{1}/size/", {"method": "range", "low": "3", "high": "2"}, "high", "at least the low"),
        ("/sources/{1}/size/", {"method": "sample", "values": "7"}, "values", "at least 2"),
        ("/sources/{1}/", {"name": "x" * 10**6}, "name", "at most 200"),
        ("/sources/{1}/", {"name": "B"}, "name", "already a source"),
        ("/tables/{0}/target/", {"load": "0"}, "load", "above 0"),
        ("/tables/{0}/target/", {"extra": "factor", "extra_factor": "0,5"}, "extra_factor", "from 1 to 1000"),
        ("/tables/{0}/sources/list/", {"names": "D\nA"}, "names", "already a source called “A”"),
        ("/tables/{0}/correlations/", {"first_1": "A", "second_1": "B", "rho_1": "2"}, "rho_1", "−1 to 1"),
        ("/tables/{0}/correlations/", {"first_0": "A", "second_0": "B"}, "rho_0", "needs two sources and ρ"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_gets_a_message_at_its_field_and_stays_typed(team, ids, path, entered, field, words):
    before = team.owner.get(f"tables/{ids[0]}/document/")
    page = team.owner.open_form(path.format(*ids))(**entered)
    assert words in page.context["form"].errors[field][0]
    assert words in page_text(page)
    assert {name: page.context["form"][name].value() for name in entered} == entered
    assert team.owner.get(f"tables/{ids[0]}/document/") == before


@pytest.mark.parametrize(
    "requirement",
    [
        {"extra_factor": 1.2, "exponent": 3.7},
        {"extra_distance": 0, "z": 2.33, "required_index": 3},
        {"extra_preset": {"edition": "earlier", "likelihood": "likely", "consequence": "minor"}},
    ],
)
def test_the_target_form_saves_again_unchanged(team, ids, requirement):
    stored = team.owner.patch(f"tables/{ids[0]}/", requirement=requirement)
    assert team.owner.open_form(f"/tables/{ids[0]}/target/")().status_code == 302
    assert team.owner.get(f"tables/{ids[0]}/") == stored


def test_correlating_sources_asks_for_their_signs(team, ids):
    saved = team.owner.open_form(f"/tables/{ids[0]}/correlations/")(first_2="A", second_2="B", rho_2="0,5")
    assert saved.url == f"/tables/{ids[0]}/signs/"
    team.owner.open_form(saved.url)(**{str(ids[2]): -1})
    assert team.owner.get(f"tables/{ids[0]}/result/")["variance"] == approx(0.29 - 0.12)
    team.owner.open_form(f"/tables/{ids[0]}/correlations/")(rho_0="")
    assert team.owner.get(f"tables/{ids[0]}/correlations/") == {"correlations": []}


def stored_pairs(team, table_id):
    pairs = team.owner.get(f"tables/{table_id}/correlations/")["correlations"]
    return {"".join(pair["between"]): pair["rho"] for pair in pairs}


def test_a_conflict_over_one_correlation_leaves_the_colleagues_others_alone(team, ids):
    dialog = Dialog(team.owner, f"/tables/{ids[0]}/correlations/")
    team.facilitator.call("PUT", f"tables/{ids[0]}/correlations/", {"correlations": correlations(AB=0.1, BC=0.2)})
    assert not dialog.save(first_0="B", second_0="A", rho_0="0.5")
    assert "set the correlation of “B” with “A” to 0.1" in dialog.problems
    assert dialog.save()
    assert stored_pairs(team, ids[0]) == {"BA": 0.5, "BC": 0.2}


def test_correlations_are_edited_through_a_colleagues_renaming_and_removal(team, ids):
    path = f"tables/{ids[0]}/correlations/"
    team.owner.call("PUT", path, {"correlations": correlations(AB=0.1, AC=0.2, BC=0.3)})
    dialog = Dialog(team.owner, f"/{path}")
    team.facilitator.call("PUT", path, {"correlations": correlations(AC=0.2, BC=0.3)})
    team.facilitator.patch(f"sources/{ids[3]}/", name="Z")
    assert dialog.save(rho_1="", rho_2="0.4")
    assert stored_pairs(team, ids[0]) == {"BZ": 0.4}


def test_the_signs_dialog_keeps_a_sign_that_a_colleague_turned(team, ids):
    team.owner.call("PUT", f"tables/{ids[0]}/correlations/", {"correlations": correlations(AB=0.5)})
    dialog = Dialog(team.owner, f"/tables/{ids[0]}/signs/")
    team.facilitator.patch(f"sources/{ids[2]}/", sensitivity=-1)
    team.facilitator.call("PUT", f"tables/{ids[0]}/correlations/", {"correlations": correlations(AB=0.5, AC=0)})
    assert dialog.save()
    assert team.owner.get(f"tables/{ids[0]}/result/")["variance"] == approx(0.29 - 0.12)


def test_renaming_a_group_moves_all_its_sources(team):
    table_id, (a, *_) = team.add_table(table("basic", (1, 1, {"group": "x"}), (1, 1), (1, 1, {"group": "x"})))
    team.owner.open_form(f"/sources/{a}/group/")(name="Load")
    assert [source["group"] for source in team.owner.all(f"tables/{table_id}/sources/")] == ["Load", "", "Load"]


def test_the_guide_leads_through_the_steps_in_order(team):
    table_id, _ = team.add_table(table("enhanced"))

    def next_step():
        step = team.owner.pages.get(f"/tables/{table_id}/").context["next_step"]
        return step and step.title

    assert next_step() == "Target"
    team.owner.patch(f"tables/{table_id}/", target_variable="Life")
    assert next_step() == "Sources"
    source = f"sources/{team.owner.post(f'tables/{table_id}/sources/', name='A')['id']}/"
    for step, path, values in [
        ("Sensitivity", source, {"sensitivity": 0}),
        ("Size", source, {"size": 0.1}),
        ("Evaluate", f"tables/{table_id}/", {"target": LOAD_STRENGTH}),
        ("Improve", f"tables/{table_id}/", {"improvements": "None needed."}),
    ]:
        assert next_step() == step
        team.owner.patch(path, **values)
    assert next_step() is None


def test_a_conflict_over_the_target_keeps_the_number_that_only_the_colleague_changed(team, ids):
    submit = team.owner.open_form(f"/tables/{ids[0]}/target/")
    team.facilitator.patch(f"tables/{ids[0]}/", target={"load": 2})
    form = submit(strength="3.1").context["form"]
    assert (form["strength"].value(), form["load"].value()) == ("3.1", "2")
