"""Data that come in through the API, and what they give."""

import csv
import json

import numpy as np
import pytest
import rainflow
from django.core.files.uploadedfile import SimpleUploadedFile
from pytest import approx

from tests.support.documents import evaluation_of
from tests.support.evidence import FACTORS, SAMPLE, one_of_each_kind
from tests.support.jobs import finished
from tests.support.reading import own_keys, page_text, pdf_text


def empty(team, **settings):
    return team.owner.post(f"concepts/{team.concept}/evidence/", settings=settings)["id"]


def upload(team, evidence, text, query=""):
    file = SimpleUploadedFile("log.csv", text.encode())
    return team.owner.api.post(f"/api/v1/evidence/{evidence}/data/{query}", {"file": file})


@pytest.mark.parametrize("document", one_of_each_kind(), ids=lambda each: each["kind"])
def test_stored_evidence_gives_the_result_of_its_document_everywhere(team, document):
    name = "<b>#Rig</b> $1$"
    pk = team.owner.post(f"concepts/{team.concept}/evidence/", **{**document, "name": name})["id"]
    expected = evaluation_of({**document, "name": name}).result
    assert own_keys(team.viewer.get(f"evidence/{pk}/result/")) == json.loads(expected.model_dump_json())
    assert evaluation_of(team.viewer.get(f"evidence/{pk}/document/")).result.verdict == expected.verdict
    page = team.viewer.pages.get(f"/evidence/{pk}/")
    assert name not in page.text
    for text in (page_text(page), pdf_text(team.viewer.pages.get(f"/studies/{pk}/report/").content)):
        assert name in text
        assert " ".join(expected.verdict.sentence.split()) in text


def test_a_delivery_that_is_sent_again_counts_once(team):
    pk = team.owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE)["id"]
    team.owner.post(f"evidence/{pk}/data/", name="Monday", values=[3.0])
    team.owner.refusal("POST", f"evidence/{pk}/data/", {"name": "Monday", "values": [3.0]}, 409)
    team.owner.post(f"evidence/{pk}/data/", name="Tuesday", values=[3.0])
    assert team.owner.get(f"evidence/{pk}/result/")["count"] == 6


def test_replaced_data_can_be_restored(team):
    pk = team.owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE)["id"]
    [old] = team.owner.all(f"evidence/{pk}/data/")
    team.owner.post(f"evidence/{pk}/data/", values=[5, 6], replace=True)
    assert team.owner.get(f"evidence/{pk}/document/")["values"] == [5, 6]
    team.owner.post(f"datasets/{old['id']}/restore/")
    assert team.owner.get(f"evidence/{pk}/document/")["values"] == [*SAMPLE["values"], 5, 6]


def test_too_few_data_are_kept_and_give_a_cause_instead_of_a_number(team):
    pk = empty(team, kind="sn-test")
    assert upload(team, pk, "Stress;Cycles\n300;1,5e6\n300;2e6\n300;1e6\n").status_code == 201
    result = team.owner.get(f"evidence/{pk}/result/")
    assert (result["kind"], result["rows"], result["nominals"]) == ("no-result", [], [])
    assert "level" in result["verdict"]["sentence"]
    upload(team, pk, "Stress;Cycles\n400;5e5\n400;6e5\n")
    assert team.owner.get(f"evidence/{pk}/result/")["failures"] == 5


def test_a_long_history_is_read_by_a_worker(team):
    values = np.random.default_rng(2).normal(0, 30, 60_000).round(2)
    text = "Time,Stress\n" + "".join(f"{n / 10},{value}\n" for n, value in enumerate(values))
    pk = empty(team, kind="load-history", exponent=3, strength=90)
    assert (reply := upload(team, pk, text)).status_code == 202
    assert finished(team.owner, reply.json())["status"] == "done"
    damage = sum(count * (size / 90) ** 3 / 2e6 for size, count in rainflow.count_cycles(values))
    result = team.owner.get(f"evidence/{pk}/result/")
    assert (result["damage"], result["life"]) == approx((damage, 6000 / (365.25 * 86_400) / damage))

    spoilt = finished(team.owner, upload(team, pk, f"{text}6000.0,NaN\n6000.1,4\n").json())
    assert spoilt["status"] == "failed"
    assert "60002" in str(spoilt).replace(",", "")
    assert len(team.owner.all(f"evidence/{pk}/data/")) == 1


def test_an_exported_plan_is_filled_in_and_read_back(team):
    pk = empty(team, kind="factorial", factors=FACTORS)
    heading, *runs = csv.reader(team.viewer.pages.get(f"/evidence/{pk}/runs/").content.decode("utf-8-sig").splitlines())
    filled = [f"{run},{speed},{oil},{2 * float(speed) - 3 * float(oil)}" for run, speed, oil, _ in runs]
    assert upload(team, pk, "\n".join([",".join(heading), *filled])).status_code == 201
    slopes = {row["key"]: row["gain"] for row in team.owner.get(f"evidence/{pk}/result/")["rows"]}
    assert slopes == approx({"slope:Speed": 2, "slope:Oil": -3})
