"""A curve that follows tests, and monitoring from its posts to the action in the register."""

import math
from datetime import date, timedelta
from types import SimpleNamespace

from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone
from pytest import approx

from tests.support.documents import evaluation_of, table
from tests.support.notices import sweep, told
from tests.support.reading import page_text, pdf_text

CURVE = {"unit": "MPa", "exponent": 3, "strength": 100, "reference_cycles": 1000}
LIFE = {"type": "life", "life": 30, "required_life": 10, "unit": "years"}
FIRST = timezone.localdate() - timedelta(30)
ALLOWED = math.exp(-1.64 * 0.5)
# About N = 10⁹/S³, as amplitudes in MPa.
SPECIMENS = [{"stress": s, "cycles": 1e9 / s**3 * off} for s in (50, 100, 200) for off in (0.8, 1.25)]


def measured(day, peak=100, days=1):
    return {"values": [0, peak, 0], "condition": {"start": str(FIRST + timedelta(day)), "duration": 86400 * days}}


def monitoring(team, target=LIFE, header=None, **settings):
    pk, [row] = team.add_table(table("enhanced", (1, 0.5), target=target, **(header or {})))
    made = {"name": "Gauge", "settings": {"kind": "monitoring", **CURVE, **settings}}
    gauge = team.owner.post(f"concepts/{team.concept}/evidence/", **made)["id"]
    team.owner.patch(f"evidence/{gauge}/follows/", monitored=pk)
    team.owner.post(f"evidence/{gauge}/data/", **measured(0))
    return SimpleNamespace(
        table=pk,
        row=row,
        url=f"evidence/{gauge}/",
        gauge=gauge,
        result=lambda: team.viewer.get(f"evidence/{gauge}/result/"),
        actions=lambda: team.viewer.all(f"projects/{team.project.pk}/actions/"),
    )


def refusal(team, url, body, method="post"):
    reply = getattr(team.owner.pages, method)(f"/api/v1/{url}", body, content_type="application/json")
    assert reply.status_code in (400, 409)
    return reply.text


def day_of(days):
    return str(FIRST + timedelta(math.floor(days)))


def test_a_history_follows_its_tests_in_its_own_terms_and_the_table_goes_stale(team):
    made = f"concepts/{team.concept}/evidence/"
    tests = team.owner.post(made, kind="sn-test", unit="MPa", measure="amplitude", specimens=SPECIMENS)["id"]
    loads = {"kind": "load-history", "unit": "kPa", "exponent": 5, "values": [0, 2e5, 0], "duration": 365.25 * 86400}
    history = team.owner.post(made, **loads)["id"]
    url = f"evidence/{history}/"
    team.owner.patch(f"{url}follows/", curve=tests)
    assert team.viewer.get(f"{url}result/")["life"] == approx(1000)
    assert evaluation_of(team.viewer.get(f"{url}document/")).result.life == approx(1000)
    assert "The exponent follows" in refusal(team, url, {"settings": {"exponent": 4}}, "patch")
    pk, _ = team.add_table(table("enhanced", (1, 0.1), target=LIFE))
    team.owner.post(f"tables/{pk}/evidence/", evidence=history, placements=[{"offer": "life", "nominal": "life"}])

    weaker = [{**each, "cycles": each["cycles"] / 4} for each in SPECIMENS]
    team.owner.post(f"evidence/{tests}/data/", specimens=weaker)
    assert team.viewer.get(f"{url}result/")["life"] == approx(500)
    assert team.viewer.get(f"tables/{pk}/result/")["standing"] == "stale"
    team.owner.patch(f"evidence/{tests}/", settings={"unit": "kN"})
    assert "(a force)" in team.viewer.get(f"{url}result/")["verdict"]["sentence"]
    team.owner.patch(f"evidence/{tests}/", settings={"unit": "MPa"})
    team.owner.call("DELETE", f"evidence/{tests}/")
    assert "which is deleted" in team.viewer.get(f"{url}result/")["verdict"]["sentence"]
    team.owner.call("POST", f"evidence/{tests}/restore/", {})
    team.owner.patch(f"{url}follows/", curve=None)
    assert team.viewer.get(f"{url}result/")["life"] == approx(500)


def test_the_action_moves_with_the_data_and_the_table_and_the_team_is_told(team):
    it = monitoring(team)
    [action] = it.actions()
    assert action["due"] == it.result()["inspect_by"] == day_of(ALLOWED / 0.001)
    team.owner.post(f"{it.url}data/", **measured(1, 200))
    assert it.actions()[0]["due"] == day_of(ALLOWED / 0.0045)
    assert told(team.viewer) == ["inspection.nearer"]
    sweep()
    assert "is due within 90 days" in told(team.viewer, "title")[-1]
    team.owner.patch(f"sources/{it.row}/", size=0.1)
    assert [(each["id"], each["due"]) for each in it.actions()] == [(action["id"], day_of(math.exp(-0.164) / 0.0045))]
    assert evaluation_of(team.viewer.get(f"{it.url}document/")).result.inspect_by == it.actions()[0]["due"]
    assert "of the allowed damage is used" in page_text(team.viewer.pages.get(f"/tables/{it.table}/"))
    printed = " ".join(pdf_text(team.viewer.pages.get(f"/studies/{it.gauge}/report/").content).split())
    assert "Required distance in life 0.1640" in printed


def test_a_repeat_and_an_overlap_are_refused_and_a_gap_stops_the_date(team):
    it = monitoring(team)
    due, data = it.actions()[0]["due"], f"{it.url}data/"
    assert "there already" in refusal(team, data, {**measured(0), "name": "Again"})
    assert "overlap" in refusal(team, data, measured(-1, days=2))
    assert "in the future" in refusal(team, data, measured(40))
    assert "needs its start time" in refusal(team, data, {"values": [0, 1]})
    team.owner.post(data, **measured(2, 200))
    assert "1 gap of 24.0 hours" in it.result()["verdict"]["sentence"]
    sweep()
    assert (it.actions()[0]["due"], told(team.viewer)) == (due, ["inspection.unknown"])
    rows = "".join(f"{FIRST + timedelta(1)} {hour:02}:00,{value}\n" for hour, value in ((0, 0), (8, 100), (16, 0)))
    team.owner.pages.post(f"/{data}", {"file": SimpleUploadedFile("day.csv", f"Time,Stress\n{rows}".encode())})
    assert it.result()["damage"] == approx(0.01)
    team.owner.post(data, **measured(2), repeats="update")
    assert it.result()["damage"] == approx(0.003)


def test_closing_the_action_resets_nothing_and_only_a_new_start_does(team):
    it = monitoring(team)
    team.owner.patch(f"actions/{it.actions()[0]['id']}/", state="done")
    assert "has not reset the damage" in page_text(team.viewer.pages.get(f"/{it.url}"))
    team.owner.post(f"{it.url}data/", **measured(1))
    assert (it.result()["damage"], sorted(each["state"] for each in it.actions())) == (approx(0.002), ["done", "open"])
    team.owner.patch(it.url, settings={"since": day_of(1)})
    assert it.result()["damage"] == approx(0.001)


def test_a_table_in_load_terms_is_put_in_life_with_its_adjustments(team):
    notch = {"name": "Notch", "on": "load", "factor": 1.2, "reason": "Drawing"}
    section = {"name": "Section", "on": "strength", "factor": 1.1, "reason": "Drawing"}
    target = {"type": "load-strength", "load": 40, "strength": 100, "unit": "MPa", "adjustments": [notch, section]}
    it = monitoring(team, target, {"requirement": {"required_index": 2}})
    assert "how many years its load is for" in it.result()["verdict"]["sentence"]
    team.owner.patch(it.url, settings={"service_life": 20})
    assert "adjusts its load (Notch)" in it.result()["verdict"]["sentence"]
    for load_factors, factor in (("to be applied", 1.2 / 1.1), ("in the measurements", 1 / 1.1)):
        team.owner.patch(it.url, settings={"load_factors": load_factors})
        found = it.result()
        assert (found["allowed"], found["damage"]) == approx((math.exp(-3 * 2 * 0.5), 0.001 * factor**3))
        assert found["predicted"] == approx((48 / 110) ** 3 / 20 / 365.25)
    assert "does not meet its criterion" in found["warnings"][0]
    team.owner.patch(it.url, settings={"strength": 120})
    assert "Give both the same curve" in it.result()["verdict"]["sentence"]


def test_the_ratio_is_a_row_on_request_and_a_stale_table_puts_no_date_off(team):
    it = monitoring(team)
    assert team.viewer.get(f"tables/{it.table}/result/")["total"] == approx(0.5)
    team.owner.post(f"tables/{it.table}/evidence/", evidence=it.gauge, placements=[{"offer": "load-model"}])
    total = math.hypot(0.5, math.log(0.001 * 365.25 * 30))
    assert team.viewer.get(f"tables/{it.table}/result/")["total"] == approx(total, abs=0.005)
    due = it.actions()[0]["due"]
    team.owner.post(f"{it.url}data/", **measured(1, 10))
    assert (it.result()["standing"], it.actions()[0]["due"]) == ("stale", due)
    assert "Stale" in page_text(team.viewer.pages.get(f"/{it.url}"))
    team.owner.call("POST", f"tables/{it.table}/evidence/accept/", {})
    assert date.fromisoformat(it.actions()[0]["due"]) > date.fromisoformat(due)


def test_an_earlier_date_that_someone_typed_stays_until_the_data_pass_it(team):
    it = monitoring(team)
    team.owner.patch(f"actions/{it.actions()[0]['id']}/", due=day_of(200))
    team.owner.post(f"{it.url}data/", **measured(1))
    assert it.actions()[0]["due"] == day_of(200)
    team.owner.post(f"{it.url}data/", **measured(2, 200))
    assert it.actions()[0]["due"] == day_of(ALLOWED / (0.01 / 3))
    team.owner.post(f"{it.url}data/", **measured(3))
    assert it.actions()[0]["due"] == day_of(ALLOWED / (0.011 / 4))


def test_a_sensor_that_has_fallen_silent_puts_no_inspection_off(team):
    it = monitoring(team)
    for day, peak in ((1, 0.1), (2, 0)):
        team.owner.post(f"{it.url}data/", **measured(day, peak))
        assert (it.actions()[0]["due"], it.result()["silent_since"]) == (day_of(ALLOWED / 0.001), day_of(1))
    assert "under a hundredth of its largest range in 1 history" in str(it.result()["warnings"])
    team.owner.post(f"{it.url}data/", **measured(3))
    assert it.actions()[0]["due"] == day_of(ALLOWED / 0.0005)


def test_a_load_that_has_lost_its_evidence_is_named_as_the_cause(team):
    it = monitoring(team, {"type": "load-strength", "load": 40, "strength": 100, "unit": "MPa"})
    loads = {"kind": "load-history", "name": "Model", "values": [0, 40, 0], "duration": 86400, "service_life": 20}
    history = team.owner.post(f"concepts/{team.concept}/evidence/", **loads, **CURVE)["id"]
    placed = [{"offer": "equivalent-range", "nominal": "load"}]
    team.owner.post(f"tables/{it.table}/evidence/", evidence=history, placements=placed)
    team.owner.call("DELETE", f"datasets/{team.owner.all(f'evidence/{history}/data/')[0]['id']}/")
    assert "from “Model”, which has no result" in it.result()["verdict"]["sentence"]
