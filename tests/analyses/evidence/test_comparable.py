"""Numbers that meet in a table are converted, or refused, or leave the table in doubt."""

import math
import statistics

import numpy as np
import pytest
from pytest import approx

from analyses.evidence.models import Link
from analyses.projects.models import Study
from analyses.projects.standings import evaluate_study
from tests.support.documents import table
from tests.support.evidence import SN_TESTS, YEAR, one_of_each_kind
from tests.support.models import formula_table, normal
from tests.support.reading import page_text

_SLOPE, _LEVEL = np.polyfit(*np.log([[each["stress"], each["cycles"]] for each in SN_TESTS["specimens"]]).T, 1)
K = -float(_SLOPE)  # 3.499
TARGET = {"type": "load-strength", "strength": 300, "load": 100, "unit": "MPa"}
# 100 cycles with a range of 60 in ten minutes.
TEN_MINUTES = {"kind": "load-history", "name": "Wave", "unit": "MPa", "values": [0, 60] * 100 + [0], "duration": 600}
HISTORY = {**TEN_MINUTES, "exponent": K, "service_life": 20}
CYCLES = 100 * 20 * YEAR / 600
# A stress of 400 MPa at 2 mm, which rises by 40 MPa/mm.
EXPERIMENT = {
    "kind": "factorial",
    "name": "Trial",
    "unit": "MPa",
    "factors": [{"name": "Gap", "low": 1, "high": 3, "unit": "mm"}, {"name": "Oil", "low": 0, "high": 1}],
    "runs": [{"inputs": [gap, oil], "response": 319 + 40 * gap + 2 * oil} for gap in (1, 3) for oil in (0, 1)],
}
GAUGED = {"kind": "sample", "name": "R", "unit": "mm", "values": [9.8, 10.1, 10.4, 9.7]}
STRENGTH, LOAD = {"offer": "strength", "nominal": "strength"}, {"offer": "equivalent-range", "nominal": "load"}


def strength_at(cycles):
    return math.exp((_LEVEL - math.log(cycles)) / K)


def load_at(cycles):
    return 60 * (CYCLES / cycles) ** (1 / K)


class Desk:
    """One table, and evidence to put into it."""

    def __init__(self, team, document):
        self.team, self.owner = team, team.owner
        self.pk, self.sources = team.add_table(document)
        self.path = f"tables/{self.pk}/evidence/"

    def add(self, document):
        return self.owner.post(f"concepts/{self.team.concept}/evidence/", **document)["id"]

    def use(self, document, *placements):
        self.owner.post(self.path, evidence=(evidence := self.add(document)), placements=placements)
        return evidence

    def refusal(self, document, *placements):
        before = self.owner.get(f"tables/{self.pk}/result/")
        refusal = self.owner.refusal("POST", self.path, {"evidence": self.add(document), "placements": placements})
        assert self.owner.get(f"tables/{self.pk}/result/") == before
        return refusal["message"]

    def link_as_released(self, document, offer, nominal, value):
        """As release 0.1.0 did: the evidence's own number, unchecked."""
        self.owner.patch(f"tables/{self.pk}/", target={nominal: value})
        accepted = {"target": {nominal: value}}
        link = {"evidence_id": self.add(document), "offer": offer, "nominal": nominal, "accepted": accepted}
        return Link.objects.create(table_id=self.pk, **link).evidence_id

    def form(self, document):
        return self.owner.pages.get(f"/{self.path}{self.add(document)}/").context["form"]

    def preselected(self, document):
        fields = self.form(document).fields
        return {name.removeprefix("offer:"): field.initial for name, field in fields.items() if field.initial}

    @property
    def target(self):
        return self.owner.get(f"tables/{self.pk}/")["target"]

    @property
    def factor(self):
        return self.owner.get(f"tables/{self.pk}/result/")["safety"]["factor"]

    @property
    def links(self):
        return self.owner.get(self.path)["links"]

    @property
    def standing(self):
        return evaluate_study(Study.objects.get(pk=self.pk)).standing.state

    def row(self, position=0):
        return self.owner.all(f"tables/{self.pk}/sources/")[position]


@pytest.fixture
def desk_with(team):
    return lambda *rows, **target: Desk(team, table("probabilistic", *rows or [(1, 0.1)], target=TARGET | target))


@pytest.fixture
def desk(desk_with):
    return desk_with()


@pytest.mark.parametrize("is_load_first", [False, True])
@pytest.mark.parametrize(
    ("tests", "history", "offer", "ranges"),
    [
        ({"reference_cycles": 1e6}, {}, "range", 1),
        ({}, {"reference_cycles": 1e7}, "range", 1),
        ({"measure": "amplitude"}, {}, "range", 2),
        ({}, {}, "amplitude", 1),
        (
            {"measure": "amplitude", "reference_cycles": 1e6},
            {"unit": "kPa", "values": [0, 6e4] * 100 + [0]},
            "range",
            2,
        ),
    ],
)
@pytest.mark.parametrize("unit", ["MPa", ""])
def test_the_safety_factor_does_not_turn_on_how_either_side_is_stated(
    desk_with, unit, tests, history, offer, ranges, is_load_first
):
    desk = desk_with(unit=unit)
    uses = [(SN_TESTS | tests, STRENGTH), (HISTORY | history, LOAD | {"offer": f"equivalent-{offer}"})]
    for use in reversed(uses) if is_load_first else uses:
        desk.use(*use)
    assert desk.factor == approx(ranges * strength_at(2e6) / load_at(2e6))
    assert desk.standing == "current"
    assert "Restated as" in next(link["basis"] for link in desk.links if link["nominal"] == "load")


def test_a_link_from_before_is_in_doubt_until_the_converted_load_is_accepted(desk):
    desk.link_as_released(SN_TESTS | {"reference_cycles": 1e6}, "strength", "strength", strength_at(1e6))
    desk.link_as_released(HISTORY, "equivalent-range", "load", load_at(2e6))
    assert desk.standing == "doubtful"
    assert [(link["status"], link["is_unfit"]) for link in desk.links] == [("current", False), ("outdated", True)]
    assert "a range in MPa at 1,000,000 cycles" in desk.links[1]["doubt"]
    page = desk.owner.pages.get(f"/{desk.path}")
    assert [page.context[when].status for when in ("now", "accepted")] == ["doubtful", "approved"]
    desk.owner.post(f"{desk.path}accept/")
    assert (desk.target["load"], desk.standing) == (approx(load_at(1e6)), "current")


def test_a_load_follows_its_strength_to_other_cycles_and_stays_there_when_that_is_unlinked(desk):
    tests, history = desk.use(SN_TESTS, STRENGTH), desk.use(HISTORY, LOAD)
    desk.owner.patch(f"evidence/{tests}/", settings={"reference_cycles": 1e6})
    assert desk.standing == "stale"
    desk.owner.post(f"{desk.path}accept/", links=[desk.links[0]["id"]])
    assert desk.standing == "doubtful"
    desk.owner.post(f"{desk.path}accept/")
    desk.owner.call("DELETE", f"links/{desk.links[0]['id']}/")
    desk.owner.post(desk.path, evidence=history, placements=[LOAD])
    assert (desk.target["load"], desk.standing) == (approx(load_at(1e6)), "current")


def test_a_fatigue_limit_gets_an_amplitude_and_a_word_on_its_cycles(desk):
    desk.use(one_of_each_kind()[2], {"offer": "limit", "nominal": "strength"})
    assert desk.preselected(HISTORY)["equivalent-amplitude"] == "load"
    desk.use(HISTORY, LOAD)
    assert desk.target["load"] == approx(load_at(2e6) / 2)
    assert "does not state its cycles" in desk.links[1]["basis"]


def test_an_exponent_unlike_the_fitted_one_is_refused_in_either_order(desk_with):
    first, second = desk_with(), desk_with()
    first.use(SN_TESTS, STRENGTH)
    assert "Set the history's exponent to 3.499" in first.refusal(HISTORY | {"exponent": 3}, LOAD)
    first.use(HISTORY | {"exponent": 3.5}, LOAD)
    second.use(HISTORY | {"exponent": 3}, LOAD)
    assert "The nominal load, from “Wave”, would no longer fit" in second.refusal(SN_TESTS, STRENGTH)


@pytest.mark.parametrize(("exponent", "standing"), [(3.52, "current"), (3.54, "doubtful")])
def test_exponents_agree_while_the_load_moves_by_less_than_one_percent(desk, exponent, standing):
    load = 60 * (CYCLES / 2e6) ** (1 / exponent)
    assert (abs(load / load_at(2e6) - 1) < 0.01) == (standing == "current")
    desk.use(SN_TESTS, STRENGTH)
    desk.link_as_released(HISTORY | {"exponent": exponent}, "equivalent-range", "load", load)
    assert desk.standing == standing


def test_a_strength_is_no_load_and_an_extreme_is_no_fatigue_load(desk):
    assert "is a strength, and cannot be the load" in desk.refusal(SN_TESTS, STRENGTH | {"nominal": "load"})
    assert "is a load, and cannot be the strength" in desk.refusal(HISTORY, LOAD | {"nominal": "strength"})
    assert [place for place, _ in desk.form(SN_TESTS).fields["offer:strength"].choices] == ["", "strength"]
    desk.use(SN_TESTS, STRENGTH)
    assert "single extreme" in desk.refusal(one_of_each_kind()[4], {"offer": "level", "nominal": "load"})
    desk.link_as_released(SN_TESTS, "strength", "load", strength_at(2e6))
    assert desk.standing == "doubtful"


def test_ten_minutes_are_no_service_life(desk):
    short = TEN_MINUTES | {"exponent": K}
    assert "Give the service life" in desk.refusal(short, LOAD)
    assert "Left out: The equivalent load" in desk.form(short).fields["offer:equivalent-range"].help_text
    history = desk.link_as_released(short, "equivalent-range", "load", 60 * (100 / 2e6) ** (1 / K))
    assert desk.standing == "doubtful"
    assert "Give the service life" in page_text(desk.owner.pages.get(f"/tables/{desk.pk}/"))
    desk.use(SN_TESTS, STRENGTH)  # a doubt that was there does not bar other evidence
    desk.owner.patch(f"evidence/{history}/", settings={"service_life": 20})
    desk.owner.post(f"{desk.path}accept/")
    assert (desk.target["load"], desk.standing) == (approx(load_at(2e6)), "current")


def test_nominal_values_are_converted_or_refused_by_name(desk_with):
    in_ksi = desk_with(unit="ksi")
    in_ksi.use(SN_TESTS, STRENGTH)
    assert in_ksi.target["strength"] == approx(strength_at(2e6) / 6.894757)
    assert "“MPa” (a stress or pressure), and the table in “kN” (a force)" in desk_with(unit="kN").refusal(
        SN_TESTS, STRENGTH
    )
    unstated = desk_with(unit="")
    unstated.use(SN_TESTS, STRENGTH)
    assert "“kN” (a force), and the strength in “MPa”" in unstated.refusal(HISTORY | {"unit": "kN"}, LOAD)


def test_a_range_of_temperature_takes_no_offset_and_a_mean_does(desk_with):
    desk = desk_with(unit="K")
    desk.use(HISTORY | {"unit": "°C"}, LOAD)
    desk.use(GAUGED | {"unit": "°C"}, {"offer": "mean", "nominal": "strength"})
    assert (desk.target["load"], desk.target["strength"]) == approx((load_at(2e6), 283.15))


@pytest.mark.parametrize(("measures", "cause"), [("other", "left at “Other”"), ("target", "“MPa” (a stress")])
def test_a_slope_in_mpa_is_no_sensitivity_on_the_log_scale(desk_with, measures, cause):
    desk = desk_with((0.1, 0.5, {"unit": "mm"}))
    assert cause in desk.refusal(EXPERIMENT | {"measures": measures}, {"offer": "slope:Gap", "source": desk.sources[0]})


@pytest.mark.parametrize(("unit", "sensitivity"), [("mm", -0.1), ("m", -100), ("", -0.1)])
def test_a_slope_is_per_the_unit_of_its_row(desk_with, unit, sensitivity):
    desk = desk_with((1, 0.0005, {"unit": unit}))
    desk.use(EXPERIMENT | {"measures": "load"}, {"offer": "slope:Gap", "source": desk.sources[0]})
    assert (desk.row()["sensitivity"], desk.row()["unit"]) == (approx(sensitivity), unit or "mm")


def test_a_new_row_has_its_unit_and_is_in_doubt_if_that_is_changed(desk):
    desk.use(EXPERIMENT | {"measures": "load"}, {"offer": "slope:Gap"})
    assert desk.row(1)["unit"] == "mm"
    desk.owner.patch(f"sources/{desk.row(1)['id']}/", unit="m", size=0.0005)
    assert desk.standing == "doubtful"
    desk.owner.post(f"{desk.path}accept/")
    assert (desk.row(1)["sensitivity"], desk.standing) == (approx(-100), "current")


def test_a_slope_per_percent_never_meets_a_size_that_may_be_a_fraction(desk_with):
    factors = [EXPERIMENT["factors"][0] | {"unit": "%"}, EXPERIMENT["factors"][1]]
    trial = EXPERIMENT | {"measures": "load", "factors": factors}
    desk = desk_with((1, 0.05, {"unit": "%"}), (1, 0.05, {"unit": "-"}))
    assert "as 5 or as 0.05" in desk.refusal(trial, {"offer": "slope:Gap", "source": desk.sources[0]})
    desk.use(trial, {"offer": "slope:Gap", "source": desk.sources[1]}, {"offer": "slope:Gap"})
    assert [(desk.row(at)["sensitivity"], desk.row(at)["unit"]) for at in (1, 2)] == [
        (approx(-10), "-"),
        (approx(-0.1), "percent"),
    ]
    assert desk.standing == "current"


def test_a_slope_is_put_in_the_unit_of_a_formula(team):
    document = formula_table("R", {"R": normal(4)})
    document["target"]["unit"] = "kPa"
    desk = Desk(team, document)
    desk.use(EXPERIMENT, {"offer": "slope:Gap"})
    assert desk.row(1)["sensitivity"] == approx(40_000)
    assert "is of logarithms" in desk.refusal(EXPERIMENT | {"log": True}, {"offer": "slope:Oil"})


def test_a_size_is_put_in_the_unit_that_the_kept_sensitivity_is_for(desk_with):
    desk = desk_with((100, 0.001, {"unit": "m"}))
    desk.use(GAUGED, {"offer": "scatter", "source": desk.sources[0]})
    row = desk.row()
    assert (row["sensitivity"], row["size"], row["unit"]) == (
        100,
        approx(statistics.stdev(GAUGED["values"]) / 1e3),
        "m",
    )
    assert desk.standing == "current"


@pytest.mark.parametrize(
    ("row", "evidence", "offer", "cause"),
    [
        ((1, 2, {"unit": "kN"}), EXPERIMENT | {"measures": "load"}, "slope:Gap", "the row in “kN” (a force)"),
        ((1, {"method": "percent-error", "percent": 5}), EXPERIMENT | {"measures": "load"}, "slope:Gap", "relative"),
        ((1, 2, {"unit": "kN"}), GAUGED, "scatter", "the row in “kN” (a force)"),
        ((1, 0.1), GAUGED, "scatter", "not stated per any unit"),
        ((0.1, 2, {"unit": "mm"}), GAUGED | {"log": True}, "scatter", "The size is relative"),
    ],
)
def test_half_a_row_is_not_filled_where_the_other_half_is_in_unlike_terms(desk_with, row, evidence, offer, cause):
    desk = desk_with(row)
    assert cause in desk.refusal(evidence, {"offer": offer, "source": desk.sources[0]})


@pytest.mark.parametrize(
    ("evidence", "nominal", "row"), [(GAUGED, "mean", "scatter"), (one_of_each_kind()[4], "level", "short-record")]
)
def test_what_a_variable_holds_is_not_counted_again_as_a_row(team, evidence, nominal, row):
    desk = Desk(team, formula_table("R - 2", {"R": normal(4)}))
    variable = {"offer": nominal, "source": desk.sources[0]}
    assert "counts twice" in desk.refusal(evidence, {"offer": row}, variable)
    chosen = desk.preselected(evidence | {"name": "R"})
    assert (chosen[nominal], row in chosen) == (f"{desk.sources[0]}", False)
    linked = desk.use(evidence, {"offer": row})
    assert (
        "counts twice"
        in desk.owner.refusal("POST", desk.path, {"evidence": linked, "placements": [variable]})["message"]
    )
    Link.objects.create(table_id=desk.pk, evidence_id=linked, offer=nominal, source_id=desk.sources[0], accepted={})
    assert desk.standing == "doubtful"


def test_the_variables_of_a_formula_must_be_in_like_terms(team):
    desk = Desk(team, formula_table("ln(R) - ln(S)", {"R": normal(300), "S": normal(99)}, meaning="log-margin"))
    strength, load = desk.sources
    desk.use(SN_TESTS | {"measure": "amplitude"}, {"offer": "strength", "source": strength})
    assert "The load is a range" in desk.refusal(HISTORY, {"offer": "equivalent-range", "source": load})
    desk.use(HISTORY, {"offer": "equivalent-amplitude", "source": load})
    assert (desk.factor, desk.row(1)["unit"]) == (approx(2 * strength_at(2e6) / load_at(2e6)), "MPa")
