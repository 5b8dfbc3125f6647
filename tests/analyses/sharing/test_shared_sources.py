from math import exp, hypot, log
from statistics import stdev

import pytest
from django.urls import reverse
from pytest import approx

from tests.support.documents import table
from tests.support.evidence import SAMPLE
from tests.support.models import formula_table, lognormal, normal
from tests.support.queries import statements
from tests.support.reading import pdf_text

pytestmark = pytest.mark.slow

MODEL = {"name": "Wave model", "class": "model"}


def line(strength, sensitivity=1, size=0.1, **row):
    target = {"type": "load-strength", "strength": strength, "load": 1}
    return table("enhanced", (sensitivity, size, {**MODEL, **row}), (1, 0.05), target=target)


def utilisation(strength, *effects):
    return exp(1.64 * hypot(*effects)) / strength


class Shared:
    """Two tables whose first rows follow one shared source."""

    def __init__(self, team, first=None, second=None):
        self.owner = team.owner
        self.storm, (self.row, *_) = team.add_table({**(first or line(1.3)), "name": "Storm"})
        self.wear, (self.other, *_) = team.add_table({**(second or line(3, sensitivity=-2)), "name": "Wear"})
        self.id = self.owner.post(f"sources/{self.row}/sharing/", sources=[self.other])["id"]
        self.path = f"shared-sources/{self.id}/"

    def review(self):
        return {each["table"]: each for each in self.owner.get(f"{self.path}review/")["tables"]}

    def accept(self, *tables):
        review = self.review()
        self.owner.post(f"{self.path}accept/", bases=[review[each]["basis"] for each in tables])

    def result(self, table):
        return self.owner.get(f"tables/{table}/result/")

    def standings(self):
        return [self.result(each)["standing"] for each in (self.storm, self.wear)]

    def source(self, pk):
        return self.owner.get(f"sources/{pk}/")


def test_one_change_makes_every_table_stale_and_changes_none_until_it_is_accepted(team):
    shared = Shared(team)
    assert shared.standings() == ["current", "current"]
    team.owner.patch(shared.path, size=0.2)
    assert shared.standings() == ["stale", "stale"]
    assert shared.source(shared.row)["size"] == 0.1
    assert shared.result(shared.storm)["prospect"]["status"] == "not-approved"
    storm, wear = shared.review().values()
    assert (storm["standing"], storm["before"]["status"], storm["after"]["status"]) == (
        "stale",
        "approved",
        "not-approved",
    )
    assert storm["before"]["utilisation"] == approx(utilisation(1.3, 0.1, 0.05))
    assert storm["after"]["utilisation"] == approx(utilisation(1.3, 0.2, 0.05))
    assert wear["after"]["utilisation"] == approx(utilisation(3, 0.4, 0.05))
    [concept] = team.owner.get(f"{shared.path}review/")["concepts"]
    assert concept["sentence"].startswith("Does not meet its criteria. Storm governs")

    shared.accept(shared.wear)
    assert shared.standings() == ["stale", "current"]
    assert (shared.source(shared.other)["size"], shared.source(shared.other)["sensitivity"]) == (0.2, -2)
    log_of_wear = [
        each["action"] for each in team.owner.all(f"projects/{team.project.pk}/changes/?study={shared.wear}")
    ]
    assert {"shared", "accepted the shared values for"} <= set(log_of_wear)


def test_a_new_name_or_basis_leaves_the_tables_current(team):
    shared = Shared(team)
    team.owner.patch(shared.path, name="Hydrodynamics", basis="Tank test")
    assert shared.standings() == ["current", "current"]


@pytest.mark.parametrize("meanwhile", ["source", "table"])
def test_nothing_is_accepted_that_was_not_seen(team, meanwhile):
    shared = Shared(team)
    team.owner.patch(shared.path, size=0.2)
    bases = [each["basis"] for each in shared.review().values()]
    if meanwhile == "source":
        team.facilitator.patch(shared.path, size=0.3)
    else:
        team.facilitator.patch(f"sources/{shared.other}/", sensitivity=5)
    team.owner.refusal("POST", f"{shared.path}accept/", {"bases": bases}, status=409)
    assert [shared.source(each)["size"] for each in (shared.row, shared.other)] == [0.1, 0.1]


def test_a_linked_row_keeps_its_own_size_until_it_is_accepted_and_a_new_row_takes_the_shared_one(team):
    shared = Shared(team, second=line(3, size=0.3))
    assert (shared.standings(), shared.source(shared.other)["size"]) == (["current", "stale"], 0.3)
    third, _ = team.add_table(table("enhanced", (1, 0.1)))
    team.owner.post(f"{shared.path}use/", tables=[third])
    row = team.owner.all(f"tables/{third}/sources/")[-1]
    assert [row[key] for key in ("name", "class", "size", "sensitivity")] == ["Wave model", "model", 0.1, None]


def test_a_size_is_converted_to_each_rows_unit_with_its_t(team):
    shared = Shared(team, line(3, 0.01, 2, unit="mm"), line(3, 10, 0.002, unit="m"))
    assert shared.standings() == ["current", "current"]
    team.owner.patch(shared.path, size={"method": "sample", "values": [1, 4, 7]})
    shared.accept(shared.storm, shared.wear)
    row = shared.source(shared.other)
    # t is Student's 4.303 for two degrees of freedom, over 1.960.
    assert (row["size"], row["unit"], row["t"]) == (approx(0.003), "m", approx(2.195, abs=1e-3))
    team.owner.patch(shared.path, size=0.1, unit="")
    assert shared.standings() == ["doubtful", "doubtful"]
    assert not shared.review()[shared.storm]["basis"]


@pytest.mark.parametrize(
    ("first", "second", "cause"),
    [
        ({}, {"unit": "mm"}, "relative, and the row is in “mm”"),
        ({"unit": "kN"}, {}, "the row is relative"),
        ({"unit": "kN"}, {"unit": "mm"}, "a length"),
        ({}, {"unit": "%", "size": 10, "sensitivity": 0.01}, "5 or as 0.05"),
    ],
)
def test_sizes_that_cannot_be_converted_are_refused_and_nothing_is_shared(team, first, second, cause):
    (_, (row, _)), (_, (other, _)) = team.add_table(line(3, **first)), team.add_table(line(3, **second))
    assert cause in str(team.owner.refusal("POST", f"sources/{row}/sharing/", {"sources": [other]}))
    assert team.owner.all(f"projects/{team.project.pk}/shared-sources/") == []


def test_a_relative_size_is_a_variables_coefficient_of_variation(team):
    shared = Shared(team, second=formula_table("R - S", {"R": lognormal(40, 4), "S": normal(20, 5)}))
    team.owner.patch(shared.path, size=0.2)
    shared.accept(shared.wear)
    assert shared.result(shared.wear)["total"] == approx(hypot(8, 5))


def test_a_score_is_shared_beside_the_size_and_a_promotion_starts_with_the_size(team):
    shared = Shared(team, second=table("basic", (3, 4, MODEL)))
    assert "no shared size for this level" in str(shared.result(shared.wear)["warnings"])
    team.owner.patch(shared.path, score=7)
    assert shared.standings() == ["current", "stale"]
    shared.accept(shared.wear)
    assert shared.source(shared.other)["size"] == 7
    promoted = team.owner.post(f"tables/{shared.wear}/promote/")["id"]
    assert team.owner.all(f"tables/{promoted}/sources/")[0]["size"] == 0.1
    assert shared.result(promoted)["standing"] == "current"


def test_a_scenario_on_a_shared_row_is_stale_until_it_becomes_the_shared_value(team):
    shared = Shared(team)
    effects = [{"what": "size", "source": shared.row, "factor": 0.5}]
    scenario = team.owner.post(f"tables/{shared.storm}/scenarios/", name="Tank test", effects=effects)["id"]
    afterwards = team.owner.pages.get(f"/scenarios/{scenario}/apply/").context["afterwards"]
    assert "no longer agree with “Wave model”" in afterwards.sentence
    team.owner.post(f"scenarios/{scenario}/apply/")
    [row] = shared.review()[shared.storm]["rows"]
    assert (row["status"], shared.standings()) == ("overwritten", ["stale", "current"])
    team.owner.post(f"{shared.path}take-over/", basis=row["basis"])
    assert (team.owner.get(shared.path)["size"], shared.standings()) == (0.05, ["current", "stale"])


def test_a_settled_vote_sets_the_shared_size(team):
    shared = Shared(team)
    workshop = team.add_workshop(shared.storm)
    round = team.owner.post(f"tables/{shared.storm}/rounds/", workshop=workshop, sources=[shared.row])["id"]
    team.owner.post(f"rounds/{round}/votes/", votes=[{"source": shared.row, "sensitivity": 1.5, "size": 0.25}])
    team.owner.post(f"rounds/{round}/reveal/")
    team.owner.post(f"rounds/{round}/settle/", accept_medians=True)
    fact = team.owner.get(shared.path)
    assert (fact["size"], shared.standings()) == (approx(0.25), ["current", "stale"])
    assert "workshop “Room”" in fact["basis"]


def test_evidence_gives_the_size_and_new_data_make_the_tables_stale(team):
    shared = Shared(team, line(3), line(3))
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE)["id"]
    team.owner.call("PUT", f"{shared.path}evidence/", {"evidence": evidence, "offer": "scatter"})
    shared.accept(shared.storm, shared.wear)
    team.owner.refusal("PATCH", shared.path, {"size": 0.5}, status=409)
    team.owner.post(f"evidence/{evidence}/data/", values=[3.6])
    assert shared.standings() == ["stale", "stale"]
    shared.accept(shared.storm)
    expected = stdev(map(log, [*SAMPLE["values"], 3.6]))
    assert shared.source(shared.row)["size"] == team.owner.get(shared.path)["size"] == approx(expected)
    team.owner.call("DELETE", f"evidence/{evidence}/")
    assert "is deleted" in shared.result(shared.storm)["standing_reasons"][0]["sentence"]


def test_a_row_cannot_follow_both_evidence_and_a_shared_source_that_does_not(team):
    shared = Shared(team, line(3), line(3))
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE)["id"]
    placements = [{"offer": "scatter", "source": shared.row}]
    team.owner.post(f"tables/{shared.storm}/evidence/", evidence=evidence, placements=placements)
    assert shared.standings() == ["doubtful", "current"]
    team.owner.call("DELETE", f"sources/{shared.row}/sharing/")
    again = team.owner.post(f"sources/{shared.row}/sharing/", name="Tested")
    assert (again["evidence"], shared.standings()) == (evidence, ["current", "current"])
    team.owner.post(f"evidence/{evidence}/data/", values=[3.6])
    assert shared.result(shared.storm)["prospect"]["status"] == "approved"
    team.owner.post(f"tables/{shared.storm}/evidence/accept/")
    assert shared.standings() == ["current", "current"]


def test_a_scatter_borrowed_through_a_shared_source_is_doubted_as_a_linked_one_is(team):
    shared = Shared(team, line(30), line(3))
    weak = {**SAMPLE, "values": [1.0, 1.05, 0.95, 1.02]}
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **weak)["id"]
    team.owner.call("PUT", f"{shared.path}evidence/", {"evidence": evidence, "offer": "scatter"})
    assert shared.review()[shared.storm]["after"]["status"] == "doubtful"
    shared.accept(shared.storm)
    assert shared.standings()[0] == "doubtful"


def test_copies_in_the_project_follow_it_and_one_in_another_project_says_that_it_does_not(team):
    shared = Shared(team)
    team.owner.post(f"tables/{shared.storm}/promote/")
    team.owner.post(f"concepts/{team.concept}/copy/", name="Rope")
    elsewhere = team.add_concept("Chain", team.add_project("Other"))
    far = team.owner.post(f"tables/{shared.storm}/copy/", concept=elsewhere)["id"]
    assert len(shared.review()) == 6
    assert "no longer follow “Wave model”" in str(shared.result(far)["warnings"])
    assert "no table" in str(team.owner.refusal("POST", f"{shared.path}use/", {"tables": [far]}))


def test_one_in_use_cannot_be_deleted_and_a_row_that_returns_to_a_deleted_one_is_stale(team):
    shared = Shared(team)
    assert "Storm" in str(team.owner.refusal("DELETE", shared.path, status=409))
    for path in (f"sources/{shared.row}/", f"tables/{shared.wear}/", shared.path):
        team.owner.call("DELETE", path)
    team.owner.post(f"sources/{shared.row}/restore/")
    [reason] = shared.result(shared.storm)["standing_reasons"]
    assert "Stop sharing" in team.owner.pages.get(reason["page"]).text
    team.owner.post(f"{shared.path}restore/")
    assert shared.result(shared.storm)["standing"] == "current"


def test_the_standing_of_stale_tables_takes_no_more_queries_for_more_of_them(team):
    shared = Shared(team)
    team.owner.patch(shared.path, size=0.2)

    def count():
        with statements() as made:
            team.owner.get(f"projects/{team.project.pk}/standing/")
        return len(made)

    few = count()
    team.owner.post(f"concepts/{team.concept}/copy/", name="Rope")
    assert count() == few


def test_what_to_learn_is_ranked_by_the_largest_utilisation_that_halving_leaves(team):
    storm = line(1.4, size=0.2)
    storm["sources"] += [
        {"name": "Few tests", "class": "statistical", "sensitivity": 1, "size": 0.08},
        {"name": "Waves", "class": "scatter", "sensitivity": 1, "size": 0.03},
    ]
    shared = Shared(team, storm, line(1.9, sensitivity=2, size=0.2))
    learning = team.owner.get(f"concepts/{team.concept}/learning/")
    assert learning["utilisation"] == approx(utilisation(1.4, 0.2, 0.05, 0.08, 0.03))
    model, tests = learning["lessons"]
    assert (model["shared_source"], model["would_pass"]) == (shared.id, ["Storm", "Wear"])
    assert model["utilisation"] == approx(utilisation(1.4, 0.1, 0.05, 0.08, 0.03))
    assert (tests["name"], tests["governs"], tests["would_pass"]) == ("Few tests", "Wear", [])
    assert tests["utilisation"] == approx(utilisation(1.9, 0.4, 0.05))

    report = " ".join(pdf_text(team.owner.get_file(f"projects/{team.project.pk}/report/")).split())
    assert "Shared sources" in report
    assert "Learn about “Wave model” first" in report

    team.owner.patch(shared.path, size=0.3)
    learning = team.owner.get(f"concepts/{team.concept}/learning/")
    assert (learning["lessons"], learning["left_out"]) == ([], ["Storm", "Wear"])


def test_two_rows_of_a_table_that_follow_one_shared_source_are_not_summed_as_independent(team):
    target = {"type": "load-strength", "strength": 1.3, "load": 1}
    pk, (drag, inertia) = team.add_table(
        table("enhanced", (-1, 0.1, {"name": "Drag"}), (-1, 0.1, {"name": "Inertia"}), target=target)
    )
    team.owner.post(f"sources/{drag}/sharing/", sources=[inertia])
    result = team.owner.get(f"tables/{pk}/result/")
    assert (result["verdict"]["status"], result["standing"]) == ("approved", "doubtful")
    [reason] = result["standing_reasons"]
    assert reason["sentence"].startswith("“Drag” and “Inertia” follow the same shared source")
    assert reason["page"] == f"/tables/{pk}/correlations/"
    team.owner.call("PUT", f"tables/{pk}/correlations/", {"correlations": [{"between": ["Inertia", "Drag"], "rho": 1}]})
    result = team.owner.get(f"tables/{pk}/result/")
    assert (result["total"], result["verdict"]["status"], result["standing"]) == (
        approx(0.2),
        "not-approved",
        "current",
    )


def test_what_to_learn_says_when_a_code_check_governs(team):
    shared = Shared(team)
    code = {"characteristic_load": 1, "characteristic_strength": 1, "load_factor": 1.3, "material_factor": 1.1}
    team.owner.patch(f"tables/{shared.storm}/", requirement={"code": code})
    learning = team.owner.get(f"concepts/{team.concept}/learning/")
    assert learning["sentence"].startswith("Storm governs by its code check")
    assert learning["utilisation"] == approx(1.43)


def test_members_and_library_entries_are_in_the_projects_menu_and_have_a_tab_only_while_open(team):
    shared, project = Shared(team), f"/projects/{team.project.pk}/"
    team.owner.post(f"library/publish/source/{shared.id}/", name="Waves", origin="Tank test", readers="members")

    def tabs_and_rest(address):
        return team.viewer.pages.get(address).content.decode().partition('id="tabs"')[2].split("</nav>", 1)

    tabs, rest = tabs_and_rest(project)
    for address in (reverse(name, args=[team.project.pk]) for name in ("members", "project-library")):
        assert (f'"{address}"' in tabs, f'"{address}"' in rest) == (False, True)
        assert f'"{address}" aria-current' in tabs_and_rest(address)[0]
