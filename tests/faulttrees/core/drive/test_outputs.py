"""The schematic, the fault tree and the command line."""

import json
from xml.etree import ElementTree

import pytest
from pytest import approx

from faulttrees.core.analysis import analyse
from faulttrees.core.drive.as_fault_tree import fault_tree_of
from faulttrees.core.drive.evaluation import evaluate_drive_train
from faulttrees.core.drive.faults import faults_in
from faulttrees.core.drive.placing import places_of
from faulttrees.core.drive.report import report
from faulttrees.core.drive.schematic import draw_schematic, schematic_sheets
from tests.support.drive_trains import HOLD, document_of, part, random_train, train
from tests.support.reading import pdf_text
from tests.support.stored_drives import MOTOR, P_CLOSE, P_HOLD, WINCH
from vmea_web.cli import main


def test_no_two_parts_share_a_place_and_all_that_is_joined_is_in_the_next_column():
    for seed in range(60):
        document = document_of(random_train(seed, joints=8))
        places = places_of(document)
        assert len({(each.column, each.row) for each in places.values()}) == len(places)
        for each in document.components:
            assert {
                abs(places["node", node].column - places["component", each.name].column) for node in each.nodes
            } == {1}


def test_a_long_train_is_cut_into_sheets_that_leave_nothing_out_and_its_names_stay_text():
    shafts = [part(f"<b>{number}&", "shaft", f"n{number}", f"n{number + 1}") for number in range(40)]
    document = document_of(train([part("brake", "brake", "n0"), *shafts], {**HOLD, "load_node": "n40"}))
    sheets = schematic_sheets(document, {}, ())
    assert len(sheets) > 4
    texts = {each.text for sheet in sheets for each in ElementTree.fromstring(sheet.svg()).iterfind(".//{*}text")}
    assert {each.name for each in document.components} <= texts
    assert "<b>" not in draw_schematic(document, {"<b>1&": "broken"}).svg()


def test_the_fault_tree_has_the_probability_and_the_cut_sets_of_the_train():
    documents = [each for seed in range(25) if not faults_in(each := document_of(random_train(seed)))]
    pairs = [(each, evaluate_drive_train(each)) for each in documents]
    cases = [(*pair, function) for pair in pairs for function in pair[1].functions if function.events]
    assert len(cases) > 10
    for document, result, function in cases:
        [tree] = analyse(fault_tree_of(document, result, function.name)).trees
        assert tree.probability == approx(function.common_cause.probability, rel=1e-9)
        assert tree.cut_set_count == function.cut_set_count + function.common_cause.added_cut_set_count


def test_the_report_gives_every_cost_that_went_in():
    brake = part("brake", "brake", "gate", investment=12345.5, maintenance_per_year=70)
    hold = {**HOLD, "load_node": "gate", "cost_per_failure": 900, "cost_per_hour_down": 8}
    document = document_of(train([brake], hold) | {"costs": {"service_life_years": 9, "operation_per_year": 6001}})
    blocks = report(document, evaluate_drive_train(document))
    rows = [list(row.cells) for block in blocks for row in getattr(block, "rows", [])]
    given = [["brake", "12,345.5", "70", "–"], ["Besides the components", "–", "–", "6,001"], ["hold", "900", "8"]]
    assert [row for row in rows if row in given] == given


@pytest.fixture
def files(tmp_path):
    spare = {**WINCH, "name": "Twin", "components": [*WINCH["components"], {**MOTOR, "name": "spare"}]}
    for name, document in (("one", WINCH), ("two", spare)):
        (tmp_path / name).write_text(json.dumps(document))
    return [str(tmp_path / name) for name in ("one", "two")]


def test_the_command_exports_every_function_to_open_psa(files, tmp_path, capsys):
    assert main(["evaluate", files[0], "--open-psa", str(tmp_path / "out.xml")]) == 0
    assert "Not approved: “close”" in capsys.readouterr().out
    assert main(["evaluate", str(tmp_path / "out.xml"), "--json"]) == 0
    found = {each["name"]: each["probability"] for each in json.loads(capsys.readouterr().out)["trees"]}
    assert found == approx({"hold fails": P_HOLD, "close fails": P_CLOSE})


def test_the_command_takes_the_highest_order_and_refuses_what_is_for_trees(files, capsys):
    assert main(["evaluate", files[1], "--json", "--max-order", "1"]) == 0
    assert json.loads(capsys.readouterr().out)["functions"][1]["is_complete"] is False
    assert main(["evaluate", files[1], "--no-cut-sets"]) == 2
    assert "--no-cut-sets is not for drive trains" in capsys.readouterr().err


def test_the_command_compares_trains(files, tmp_path, capsys):
    assert main(["evaluate", *files, "--compare", "--pdf", str(tmp_path / "out.pdf")]) == 0
    for text in (capsys.readouterr().out, pdf_text((tmp_path / "out.pdf").read_bytes())):
        assert "Twin is the only concept that meets the requirements." in text
    assert main(["evaluate", *files, "--compare", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["best"] == 1
    assert main(["evaluate", files[0], "--compare"]) == 2
