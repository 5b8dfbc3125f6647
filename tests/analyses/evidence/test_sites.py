"""From a site's runs, over the histories that come back, to the table that rests on them."""

import csv
import math
from types import SimpleNamespace

import numpy as np
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pytest import approx

from analyses.core.evidence.sea.invented import invented_record
from tests.support.documents import evaluation_of, table
from tests.support.evidence import YEAR
from tests.support.reading import page_text, pdf_text
from tests.support.seas import HISTORY, add_site_and_history, as_lists

RECORD = invented_record(3, step_hours=12)
LIFE = {"type": "life", "life": 1, "required_life": 1, "unit": "years"}


def rows_of(content):
    return list(csv.DictReader(content.decode("utf-8-sig").splitlines()))


def years(first, last):
    return as_lists({key: values[730 * first : 730 * last] for key, values in RECORD.items()})


@pytest.fixture
def sea(team):
    made, settings = f"concepts/{team.concept}/evidence/", {k: v for k, v in HISTORY.items() if k != "name"}
    wide = {"cell_height": 2, "cell_period": 5, "damage_covered": 1}
    site = team.owner.post(made, kind="sea-states", name="Buoy 7", **wide, **years(0, 2))["id"]
    history = team.owner.post(made, name="Fairlead", settings=settings)["id"]
    assert team.owner.call("PUT", f"evidence/{history}/site/", {"site": site})["site"] == site
    return SimpleNamespace(site=site, history=history, result=lambda: team.viewer.get(f"evidence/{history}/result/"))


def simulate(team, sea):
    """Each run gives ten cycles of 20·Hs in 21 s."""
    runs = [
        run for run in rows_of(team.viewer.pages.get(f"/evidence/{sea.site}/runs/").content) if run["Run"][0] == "F"
    ]
    texts = {
        f"line_{run['Run']}.csv": "".join(f"{at},{20 * float(run['Hs (m)']) * (at % 2) + offset}\n" for at in range(21))
        for offset, run in enumerate(runs)
    }
    files = [SimpleUploadedFile(name, f"Time,Stress\n{text}".encode()) for name, text in texts.items()]
    assert team.owner.pages.post(f"/evidence/{sea.history}/data/", {"file": files}).status_code in (204, 302, 303)


def life_with(heights):
    centres = np.floor(heights / 2) * 2 + 1
    return 1 / (YEAR / 21 * 10 * np.mean((20 * centres / 90) ** 3) / 2e6)


def test_histories_find_their_cells_and_a_longer_record_makes_the_table_stale(team, sea):
    simulate(team, sea)
    before = sea.result()
    assert (before["life"], before["uncovered_share"]) == approx((life_with(RECORD["heights"][:1460]), 0))
    assert evaluation_of(team.viewer.get(f"evidence/{sea.history}/document/")).result.life == approx(before["life"])
    pk, _ = team.add_table(table("enhanced", (1, 0.1), target=LIFE))
    team.owner.post(f"tables/{pk}/evidence/", evidence=sea.history, placements=[{"offer": "life", "nominal": "life"}])
    assert team.viewer.get(f"tables/{pk}/result/")["standing"] == "current"

    calmer = {**years(2, 3), "heights": RECORD["heights"][1460:2190].clip(0, 3.9).tolist()}
    team.owner.post(f"evidence/{sea.site}/data/", **calmer)
    after = sea.result()
    assert after["life"] == approx(life_with(np.array([*RECORD["heights"][:1460], *calmer["heights"]])))
    assert after["provenance"] != before["provenance"]
    assert team.viewer.get(f"tables/{pk}/result/")["standing"] == "stale"
    assert "Weighted by Buoy 7" in page_text(team.viewer.pages.get(f"/evidence/{sea.history}/"))
    assert "2,190 sea states" in pdf_text(team.viewer.pages.get(f"/studies/{sea.history}/report/").content)

    team.owner.call("DELETE", f"evidence/{sea.site}/")
    assert "“Buoy 7” is deleted" in sea.result()["verdict"]["sentence"]
    assert team.viewer.get(f"tables/{pk}/evidence/")["links"][0]["status"] == "broken"


def test_a_typed_sea_state_or_a_peak_period_finds_its_cell_and_the_rest_is_told(team, sea):
    add, heights, periods = f"evidence/{sea.history}/data/", RECORD["heights"][:1460], RECORD["periods"][:1460]
    team.owner.post(add, values=[0, 9, 0], condition={"duration": 9, "wave_height": 1.2, "wave_period": 4})
    team.owner.post(add, values=[0, 30, 0], condition={"duration": 9}, name="hs3p1_tp11.csv")  # Tz = 8.55 s
    covered = ((heights < 2) & (periods < 5)) | ((heights >= 2) & (heights < 4) & (periods >= 5) & (periods < 10))
    assert sea.result()["uncovered_share"] == approx(1 - covered.mean())
    assert "above the highest history" in " ".join(sea.result()["warnings"])

    stray = team.owner.post(add, values=[0, 7, 0], condition={"duration": 9}, name="storm.csv")["id"]
    assert "“storm.csv” finds no sea state" in sea.result()["verdict"]["sentence"]
    team.owner.patch(f"datasets/{stray}/", name="Hs5-Tz7.5")
    assert sea.result()["kind"] == "load-history"
    team.owner.patch(f"datasets/{stray}/", condition={"duration": 9, "wave_height": 2})
    assert "named for one sea state" in sea.result()["verdict"]["sentence"]


def test_every_run_comes_with_a_spectrum_of_its_height(team, sea):
    planned, rows = (
        team.viewer.get(f"evidence/{sea.site}/runs/"),
        rows_of(team.viewer.get_file(f"evidence/{sea.site}/spectra/")),
    )
    frequencies, *spectra = np.array([list(row.values()) for row in rows], float).T
    assert [title.split()[0] for title in rows[0]][1:] == planned["names"]
    heights = [4 * math.sqrt(np.trapezoid(each, frequencies)) for each in spectra]
    assert heights == approx([run[0] for run in planned["runs"]], rel=0.01)


def test_a_history_has_one_weighting_and_only_sea_states_are_a_site(team, sea):
    wind, path = {"settings": {"wind": {"shape": 2, "scale": 9}}}, f"evidence/{sea.history}/"
    assert "Remove one" in str(team.owner.refusal("PATCH", path, wind))
    assert "no sea states" in str(team.owner.refusal("PUT", f"{path}site/", {"site": sea.history}))
    assert "Only a load history" in str(team.owner.refusal("PUT", f"evidence/{sea.site}/site/", {"site": sea.site}))
    assert team.owner.call("PUT", f"{path}site/", {"site": None})["site"] is None
    team.owner.patch(path, **wind)
    assert "Buoy 7" in page_text(team.owner.pages.get(f"/studies/{sea.history}/history/"))


def test_a_restored_history_follows_the_restored_site(team):
    older = team.owner.post(f"concepts/{team.concept}/evidence/", settings={"kind": "load-history"})["id"]
    ids = add_site_and_history(team.owner, team.concept)
    for history in (older, ids["sea_history"]):
        team.owner.call("PUT", f"evidence/{history}/site/", {"site": ids["site"]})
    archive = team.owner.get_file(f"projects/{team.project.pk}/archive/")
    restored = team.owner.api.post("/api/v1/archives/", {"file": SimpleUploadedFile("a.zip", archive)}).json()["id"]
    concepts = team.owner.all(f"projects/{restored}/concepts/")
    first, site, history = (each for one in concepts for each in team.owner.all(f"concepts/{one['id']}/evidence/"))
    assert first["site"] == history["site"] == site["id"] != ids["site"]
    lives = [team.owner.get(f"evidence/{pk}/result/")["life"] for pk in (history["id"], ids["sea_history"])]
    assert lives[0] == lives[1]


def test_a_history_repeats_what_is_doubtful_in_the_record_of_its_site(team, sea):
    simulate(team, sea)
    doubt = "At its site “Buoy 7”: The record covers only 2.00 years."
    assert doubt in " ".join(sea.result()["warnings"])
    assert doubt in page_text(team.viewer.pages.get(f"/evidence/{sea.history}/"))
