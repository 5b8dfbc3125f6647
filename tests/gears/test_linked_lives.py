"""A kind of study that offers a Weibull life reaches parts and basic events, which know nothing of that kind."""

import math

from pytest import approx

from tests.support.gears import gearbox, part
from tests.support.life_offers import let_worksheets_offer_lives
from tests.support.stored_trees import PUMPS


def test_a_weibull_life_feeds_a_part_and_an_event_and_both_go_stale_with_it(team, monkeypatch):
    owner, concept, fit = team.owner, f"concepts/{team.concept}/", let_worksheets_offer_lives(monkeypatch)
    source = owner.post(f"{concept}worksheets/", name="Returns")["id"]
    content = {**gearbox(part("Shaft", life_h=5)), "design_life_h": 8760, "allowed_failure_probability": 0.05}
    box, tree = owner.post(f"{concept}gearboxes/", **content)["id"], owner.post(f"{concept}fault-trees/", **PUMPS)["id"]
    life = f"gearbox-parts/{owner.all(f'gearboxes/{box}/parts/')[0]['id']}/life/"
    opened_earlier = team.facilitator.open_form(f"/{life}")
    owner.open_form(f"/{life}")(study=source)
    assert "changed where its life is from" in opened_earlier().text
    owner.call(
        "PUT", f"basic-events/{owner.all(f'fault-trees/{tree}/basic-events/')[0]['id']}/link/", {"study": source}
    )
    copy = owner.all(f"concepts/{owner.post(f'{concept}copy/', name='Variant')['id']}/gearboxes/")[0]["id"]

    def results():
        return [
            owner.get(f"{path}/result/") for path in (f"gearboxes/{box}", f"fault-trees/{tree}", f"gearboxes/{copy}")
        ]

    of_box, of_tree, _ = results()
    expected = 1 - math.exp(-((7760 / 90_000) ** 1.5))
    assert [of_box["failure_probability"], of_tree["probabilities"]["Power"]] == approx([expected] * 2)
    assert [each["standing"] for each in results()] == ["current"] * 3
    fit["scale"] = 20_000
    assert [each["standing"] for each in results()] == ["stale"] * 3
    assert results()[0]["prospect"]["status"] == "not-approved"
    assert owner.call("PUT", life, {"study": source})["life_source"] == source
    assert (results()[0]["standing"], results()[0]["verdict"]["status"]) == ("current", "not-approved")

    far = owner.post(f"concepts/{team.add_concept('Far', team.add_project('Other'))}/worksheets/")["id"]
    assert "no such study" in str(owner.refusal("PUT", life, {"study": far}))
