import pytest
from pytest import approx

from analyses.tables.models import Table
from analyses.tables.sheets import load_sheet
from gears.teeth import table_with_true_formula
from tests.support.gears import between, rack
from tests.support.jobs import finished
from tests.support.reading import pdf_text


class Stored:
    def __init__(self, team, document):
        self.owner = team.owner
        study = self.owner.post(f"concepts/{team.concept}/tooth-studies/", **document)
        self.path, self.table = f"tooth-studies/{study['id']}/", f"tables/{study['linked_table']}/"

    def rows(self):
        return {row["name"]: row for row in self.owner.all(f"{self.table}sources/")}

    def edit_row(self, name, /, **values):
        self.owner.patch(f"sources/{self.rows()[name]['id']}/", **values)

    def result(self):
        """The study, its table and its exported document always agree."""
        own, table = (self.owner.get(f"{path}result/") for path in (self.path, self.table))
        alone = self.owner.post("evaluate/", **self.owner.get(f"{self.path}document/"))
        assert own["safety"] == approx(table["safety"]) == alone["safety"]
        return own


@pytest.fixture
def tooth(team):
    return Stored(team, rack(uncertainty={"face_width": {"method": "tolerance", "plus_minus": 3}}))


def test_the_table_follows_the_study(tooth):
    changes = {"uncertainty": {"surface": None, "module": 0.01}, "classes": {"force": "scatter"}}
    tooth.owner.patch(tooth.path, name="Wider", face_width_mm=300, velocity_m_s=4, **changes)
    rows = tooth.rows()
    assert tooth.result()["load_MPa"] == approx(204000 * 10 / 6 * 1.25 * 1.4 / (300 * 20 * 0.377))
    assert (rows["Velocity V"]["sensitivity"], rows["Face width b"]["size"]["plus_minus"]) == (-0.1, 0.01)
    assert ("Surface factor" in rows, rows["Module m"]["size"], rows["Force F"]["class"]) == (False, 0.01, "scatter")
    assert tooth.owner.get(tooth.table)["name"] == "Wider"


def test_what_the_team_does_in_the_table_counts_and_outlasts_other_changes(team, tooth):
    before = tooth.result()["variance"]
    tooth.owner.post(f"{tooth.table}sources/", name="Corrosion", sensitivity=1, size=0.2)
    assert tooth.result()["variance"] == approx(before + 0.04)
    tooth.edit_row("Face width b", size=0.05, name="Width")
    tooth.owner.call("DELETE", f"sources/{tooth.rows()['Surface factor']['id']}/")
    tooth.owner.call(
        "PUT", f"{tooth.table}correlations/", {"correlations": [{"between": ["Width", "Corrosion"], "rho": 0.5}]}
    )
    tooth.owner.patch(tooth.table, requirement={"extra_factor": 1.5})

    tooth.owner.patch(tooth.path, face_width_mm=200)
    assert (tooth.rows()["Width"]["size"], "Surface factor" in tooth.rows()) == (0.05, False)
    assert Stored(team, tooth.owner.get(f"{tooth.path}document/")).result()["safety"] == approx(
        tooth.result()["safety"]
    )

    tooth.owner.patch(tooth.path, uncertainty={"face_width": 0.02, "surface": between(0.6, 0.7)})
    assert (tooth.rows()["Width"]["size"], tooth.rows()["Surface factor"]["size"]["low"]) == (0.02, 0.6)
    tooth.owner.post(f"{tooth.path}reset-table/", rows=True)
    assert {"Face width b", "Corrosion"} <= tooth.rows().keys()
    assert tooth.result()["safety"]["required_extra_factor"] == 1.5


def test_a_row_in_another_unit_never_gets_a_relative_size_beside_its_own_sensitivity(team, tooth):
    def width():
        row = tooth.rows()["Face width b"]
        return row["sensitivity"], row["size"], row["unit"]

    breadths = {"kind": "sample", "unit": "mm", "measures": "strength", "values": [198, 200, 202]}
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **breadths)["id"]
    placements = [{"offer": "scatter", "source": tooth.rows()["Face width b"]["id"]}]
    team.owner.post(f"{tooth.table}evidence/", evidence=evidence, placements=placements)
    tooth.owner.patch(tooth.path, face_width_mm=200)
    assert width() == (approx(1 / 200), approx(2), "mm")
    tooth.owner.patch(tooth.path, uncertainty={"face_width": 0.02})
    assert width() == (1, 0.02, "")


def test_a_size_in_millimetres_is_not_sampled_as_a_share_of_the_nominal_value(tooth):
    tooth.edit_row("Face width b", sensitivity=0.005, size={"method": "tolerance", "plus_minus": 3}, unit="mm")
    table = Table.objects.get()
    assert "face_width" not in table_with_true_formula(table.pk, load_sheet(table).document).target.formula


def test_stresses_under_another_unit_are_no_longer_the_studys(tooth):
    tooth.owner.patch(tooth.table, target={"unit": "N/mm²"})
    assert not any("no longer what" in each for each in tooth.owner.get(f"{tooth.table}result/")["warnings"])
    tooth.owner.patch(tooth.table, target={"unit": "ksi"})
    assert any("no longer what" in each for each in tooth.owner.get(f"{tooth.table}result/")["warnings"])


def test_a_vote_on_a_generated_row_reaches_the_study(tooth):
    force = tooth.rows()["Force F"]["id"]
    round = f"rounds/{tooth.owner.post(f'{tooth.table}rounds/', sources=[force])['id']}/"
    tooth.owner.post(f"{round}votes/", votes=[{"source": force, "sensitivity": 1, "size": 0.3}])
    tooth.owner.post(f"{round}reveal/")
    tooth.owner.post(f"{round}settle/", accept_medians=True)
    assert tooth.result()["sources"][0]["uncertainty"] == approx(0.3)


def test_stresses_typed_over_in_the_table_are_flagged_on_both_sides(tooth):
    tooth.owner.patch(tooth.table, target={"load": 100})
    assert "no longer what “Rack” gives" in tooth.owner.get(f"{tooth.table}result/")["warnings"][0]
    assert "may differ from this one" in tooth.owner.get(f"{tooth.path}result/")["warnings"][0]
    tooth.owner.post(f"{tooth.path}reset-table/")
    assert tooth.result()["warnings"] == []


def test_the_tables_check_samples_the_true_formula_and_goes_stale_with_the_study(tooth):
    job = finished(tooth.owner, tooth.owner.post(f"{tooth.table}checks/", samples=100_000))
    # E[ln(6 + |V|)] exceeds ln 6.5 by 0.031, by quadrature; the rest shifts the mean by under 0.003.
    assert job["result"]["monte_carlo"]["mean"] == approx(tooth.result()["safety"]["distance"] - 0.029, abs=0.004)
    assert not tooth.owner.get(f"jobs/{job['id']}/")["stale"]
    tooth.owner.patch(tooth.path, velocity_m_s=0.6)
    assert tooth.owner.get(f"jobs/{job['id']}/")["stale"]


def test_a_change_that_the_table_cannot_take_changes_nothing(tooth):
    tooth.owner.post(f"{tooth.table}sources/", name="Module m", group="Load")
    error = tooth.owner.refusal("PATCH", tooth.path, {"module_mm": 25, "uncertainty": {"module": 0.01}})
    assert (error["problems"][0]["path"], tooth.owner.get(tooth.path)["module_mm"]) == ("uncertainty/module", 20)


def test_a_form_that_is_saved_untouched_changes_nothing(team):
    sizes = {"endurance_limit": {"method": "sample", "values": [680, 710]}, "module": 0.07, "reliability": 0.1}
    tooth = Stored(
        team, rack(force_N=None, torque_Nm=4e4, pitch_diameter_mm=400, uncertainty=sizes, classes={"module": "scatter"})
    )
    before = team.owner.get(tooth.path)
    assert team.owner.open_form(f"/{tooth.path}edit/")().status_code == 302
    assert team.owner.get(tooth.path) == before


def test_the_form_puts_each_fault_at_its_field(tooth):
    submit = tooth.owner.open_form(f"/{tooth.path}edit/")
    page = submit(module_mm="0", overload_high="0.5", force_peak="5", velocity_sd="-1")
    assert set(page.context["form"].errors) == {"module_mm", "overload_high", "force_peak", "velocity_sd"}


def test_the_report_has_the_study_and_its_table_and_says_what_it_is_not(tooth):
    text = pdf_text(tooth.owner.get_file(f"{tooth.path}report/"))
    for words in (
        "The two stresses",
        "Face width that just passes",
        "Sources of uncertainty",
        "not a full AGMA 2001 or ISO 6336",
    ):
        assert words in text
