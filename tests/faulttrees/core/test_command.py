"""`vmea evaluate` on fault trees, and their report."""

import json
import math
from pathlib import Path

import pytest
from pytest import approx

from analyses.core.blocks import Facts, Paragraph
from faulttrees.core.analysis import analyse
from faulttrees.core.kernel.budget import Limits
from faulttrees.core.open_psa.write import write_open_psa
from faulttrees.core.report import report
from tests.support.documents import table
from tests.support.fault_trees import event, fault_tree, gate, grid_tree, path
from tests.support.reading import pdf_text
from vmea_web.cli import main

MARKUP = "#panic() $x$ *b* <i>"
LEAK = {
    "name": "Leak",
    "frequency": 0.5,
    "functional_events": [{"name": "Cooling", "gate": "top"}],
    "paths": [path("Safe", Cooling="success"), path("Fire", Cooling="failure")],
}
COOLING = fault_tree(
    [gate("top", "or", "Power", "pumps", label=MARKUP), gate("pumps", "and", "A", "B")],
    [event("Power", {"type": "rate", "rate": 1e-6}, uncertainty={"error_factor": 3}), event("A", 0.1), event("B", 0.1)],
    common_cause_groups=[{"name": "Pumps", "members": ["A", "B"], "factors": [0.2]}],
    event_trees=[LEAK],
    requirement=0.01,
)


def top(hours=8760, pair=0.08**2, common=0.02):
    return approx(1 - math.exp(-1e-6 * hours) * (1 - pair) * (1 - common), rel=1e-12)


@pytest.fixture(params=["model.xml", "model.json"])
def file(request, tmp_path):
    is_xml = request.param.endswith("xml")
    (tmp_path / request.param).write_bytes(write_open_psa(COOLING) if is_xml else COOLING.model_dump_json().encode())
    return tmp_path / request.param


@pytest.fixture
def tree(capsys):
    def evaluate(*arguments):
        assert main(["evaluate", "--json", *map(str, arguments)]) == 0
        return json.loads(capsys.readouterr().out)["trees"][0]

    return evaluate


def test_limits_on_cut_sets_leave_the_probability(file, tree):
    for options, count, listed in [
        ([], 3, 3),
        (["--max-order", 1], 2, 2),
        (["--max-order", 1000], 3, 3),
        (["--cut-off", 0.01], 3, 1),
        (["--no-cut-sets"], None, 0),
    ]:
        found = tree(file, *options)
        assert (found["probability"], found["cut_set_count"], len(found["cut_sets"])) == (top(), count, listed)


def test_options_override_the_model(file, tree):
    assert tree(file, "--mission-time", 100)["probability"] == top(hours=100)
    assert tree(file, "--no-common-cause")["probability"] == top(pair=0.01, common=0)
    choices = [], ["--seed", 2], ["--samples", 500], ["--seed", 1, "--samples", 1e4]
    usual, seeded, fewer, same = (tree(file, *each)["uncertainty"] for each in choices)
    assert usual == same not in (seeded, fewer)


def test_the_export_evaluates_to_the_same(file, tree, tmp_path):
    tree(file, "--mission-time", 100, "--open-psa", tmp_path / "out.xml")
    assert tree(tmp_path / "out.xml")["probability"] == top(hours=100)


def test_the_manuals_example_evaluates(tree, tmp_path):
    manual = (Path(__file__).parents[3] / "docs" / "fault-trees.md").read_text(encoding="utf-8")
    (tmp_path / "cooling.json").write_text(manual.split("```")[1].removeprefix("json"))
    assert tree(tmp_path / "cooling.json")["probability"] == top()


def test_bad_options_are_exit_2(file, tmp_path, capsys):
    (other := tmp_path / "table.json").write_text(json.dumps(table("enhanced", (1, 0.6))))
    for arguments, words in [
        ([file, "--max-order", 0], "max_order"),
        ([file, "--cut-off", 2], "from 0 to 1"),
        ([file, "--mission-time", "nan"], "mission_time"),
        ([file, "--check", "sobol"], "--check is not for fault trees"),
        ([file, "--open-psa", file], "overwrite its own input"),
        ([file, "--xlsx", tmp_path / "out.xlsx"], "xlsx"),
        ([other, "--no-cut-sets"], "--no-cut-sets is only for fault trees"),
    ]:
        assert main(["evaluate", *map(str, arguments)]) == 2
        out, err = capsys.readouterr()
        assert (out, words in err) == ("", True), err


def test_text_and_pdf_give_verdict_cut_sets_and_end_states(tmp_path, capsys):
    (file := tmp_path / "model.xml").write_bytes(write_open_psa(COOLING))
    assert main(["evaluate", str(file), "--pdf", str(tmp_path / "out.pdf")]) == 0
    printed = pdf_text((tmp_path / "out.pdf").read_bytes())
    verdict = "Not approved: the probability of “top” is 0.0348 after 8,760 h, and at most 0.0100 is allowed."
    terminal = " ".join(capsys.readouterr().out.split())
    for words in (verdict, "Fire Leak 0.0348 0.0174"):
        assert (words in terminal, words.replace("Not approved", "Criterion not met") in printed) == (True, True), words
    assert "0.0200 Pumps (common cause) 0.00872 Power 0.00640 A · B" in terminal
    for words in [
        "Order 1 2 Cut sets 2 1",
        "Pumps (common cause) 1 0.0200 Power 1 0.00872 A · B 2 0.00640",
        "P = 0.0348",
        MARKUP,
        "Rate 1.00e−6 per hour, lognormal with error factor 3",
        "Fussell–Vesely is",
    ]:
        assert words in printed


def test_the_report_labels_bounds_and_says_what_it_leaves_out(monkeypatch):
    monkeypatch.setattr("faulttrees.core.drawings.fault_trees.MOST_SHEETS", 2)
    document = grid_tree(6, 0.01)
    blocks = report(document, analyse(document, Limits(steps=1500)))
    assert next(each for each in blocks if isinstance(each, Facts)).pairs[0][1].startswith("bounds only: between")
    assert Paragraph("The drawing stops after 2 sheets. The figures cover the whole model.") in blocks
