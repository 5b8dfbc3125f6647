"""Stored life data and power cycling, and what rests on them."""

import math

from django.core.files.uploadedfile import SimpleUploadedFile
from pytest import approx

from tests.support.documents import evaluation_of, table
from tests.support.gears import gearbox, part
from tests.support.lives import CURVES, MODULE, RETURNS
from tests.support.reading import pdf_text
from tests.support.seas import small_site
from tests.support.stored_trees import PUMPS


def test_a_fit_in_days_feeds_a_table_a_part_and_an_event_which_go_stale_with_new_failures(team):
    owner, concept = team.owner, f"concepts/{team.concept}/"
    source = owner.post(f"{concept}evidence/", **{**RETURNS, "unit": "days"})["id"]
    fit = owner.get(f"evidence/{source}/result/")
    target = {"type": "life", "life": 1, "required_life": 100, "unit": "h"}
    sheet = owner.post(f"{concept}tables/", **table("probabilistic", (1, 0.1), target=target))["id"]
    placements = [{"offer": "life", "nominal": "life"}, {"offer": "scatter"}, {"offer": "few-data"}]
    owner.post(f"tables/{sheet}/evidence/", evidence=source, placements=placements)
    box = owner.post(f"{concept}gearboxes/", **{**gearbox(part("Shaft", life_h=5)), "design_life_h": 8760})["id"]
    tree = owner.post(f"{concept}fault-trees/", **PUMPS)["id"]
    [shaft], [event, *_] = owner.all(f"gearboxes/{box}/parts/"), owner.all(f"fault-trees/{tree}/basic-events/")
    owner.call("PUT", f"gearbox-parts/{shaft['id']}/life/", {"study": source})
    owner.call("PUT", f"basic-events/{event['id']}/link/", {"study": source})

    def results():
        return [owner.get(f"{path}/result/") for path in (f"tables/{sheet}", f"gearboxes/{box}", f"fault-trees/{tree}")]

    _, of_box, of_tree = before = results()
    within_a_year = 1 - math.exp(-((365 / fit["scale"]) ** fit["shape"]))
    assert [of_box["failure_probability"], of_tree["probabilities"]["Power"]] == approx([within_a_year] * 2)
    assert of_box["failure_probability_range"] == approx([within_a_year] * 2)
    assert "usual range" not in str(of_box["warnings"])
    exported = owner.get(f"gearboxes/{box}/document/")
    assert evaluation_of(exported).result.failure_probability_range == approx((within_a_year, within_a_year))
    unlinked = owner.post(f"{concept}gearboxes/", **exported)["id"]
    assert "usual range" in str(owner.get(f"gearboxes/{unlinked}/result/")["warnings"])
    assert owner.get(f"tables/{sheet}/")["target"]["life"] == approx(24 * fit["median"])
    owner.post(f"evidence/{source}/data/", units=[{"life": 200, "count": 2}])
    assert [each["standing"] for each in before + results()] == ["current"] * 3 + ["stale"] * 3
    owner.call("PATCH", f"evidence/{source}/", {"settings": {"distribution": "lognormal"}})
    assert "lognormal" in str(owner.refusal("PUT", f"gearbox-parts/{shaft['id']}/life/", {"study": source}, 409))


def test_a_site_weights_power_cycling_and_the_report_gives_every_input(team):
    owner, made = team.owner, f"concepts/{team.concept}/evidence/"
    site, settings = owner.post(made, **small_site())["id"], {k: MODULE[k] for k in ("kind", "step_s", "curves")}
    module = owner.post(made, name="Module", settings=settings)["id"]
    owner.call("PUT", f"evidence/{module}/site/", {"site": site})
    owner.post(f"evidence/{module}/data/", name="F-Hs0.75-Tz5.5", values=[80, 100, 80])
    owner.post(f"evidence/{module}/data/", name="F-Hs2.25-Tz6.5", values=[60, 100, 60])
    diagram = owner.get(f"evidence/{site}/result/")["scatter_diagram"]
    states = {height: sum(row) for height, row in zip(diagram["heights"], diagram["occurrences"], strict=True)}
    per_cycle = sum(count / (1e8 if height < 1.5 else 1e6) for height, count in states.items()) / sum(states.values())
    assert owner.get(f"evidence/{module}/result/")["damage"] == approx(2 * per_cycle)
    report = pdf_text(team.viewer.pages.get(f"/studies/{module}/report/").content)
    assert all(text in report for text in ("Scatter diagram", "2.25; 6.5", "100 40 1,000,000"))


def test_the_settings_form_keeps_network_and_curves_and_losses_never_become_temperatures(team):
    pk = team.owner.post(f"concepts/{team.concept}/evidence/", **{**MODULE, "values": [60, 120, 70]})["id"]
    team.owner.open_form(f"/evidence/{pk}/settings/")(thermal_reference="65")
    settings = team.owner.get(f"evidence/{pk}/")["settings"]
    assert (settings["thermal"], settings["curves"]) == ({**MODULE["thermal"], "reference": 65}, CURVES)
    assert "life rises" in team.owner.open_form(f"/evidence/{pk}/settings/")(curves="100; 20; 1e5\n100; 40; 1e6").text
    team.owner.call("PATCH", f"evidence/{pk}/", {"settings": {"thermal": None}})
    assert "added as losses" in team.owner.get(f"evidence/{pk}/result/")["verdict"]["sentence"]


def test_the_igbt_example_has_its_published_life_from_illustrative_power_cycling(team):
    project = team.outsider.post("examples/igbt-module/copy/")["id"]
    [sheet] = team.outsider.all(f"tables/?project={project}")
    [evidence] = team.outsider.all(f"concepts/{sheet['concept']}/evidence/")
    assert (sheet["target"]["life"], evidence["description"].split(":")[0]) == (approx(43), "Illustrative")
    assert team.outsider.get(f"tables/{sheet['id']}/result/")["standing"] == "current"
    team.outsider.call("PATCH", f"evidence/{evidence['id']}/", {"settings": {"wind": {"shape": 2, "scale": 11}}})
    assert team.outsider.get(f"tables/{sheet['id']}/result/")["standing"] == "stale"


def test_both_kinds_come_back_from_an_archive(team):
    made = [team.owner.post(f"concepts/{team.concept}/evidence/", **each)["id"] for each in (RETURNS, MODULE)]
    archive = SimpleUploadedFile("a.zip", team.owner.get_file(f"projects/{team.project.pk}/archive/"))
    restored = team.owner.api.post("/api/v1/archives/", {"file": archive}).json()["id"]
    concept = team.owner.all(f"projects/{restored}/concepts/")[0]["id"]
    copies = [each["id"] for each in team.owner.all(f"concepts/{concept}/evidence/")]
    before, after = ([team.owner.get(f"evidence/{pk}/document/") for pk in ids] for ids in (made, copies))
    assert (after, after[0]["units"][-1]) == (before, RETURNS["units"][-1])
