"""The examples in the manual run as they are written."""

import json
import math
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from analyses.examples.formulas import SHAFT
from tests.support.documents import evaluate, evaluation_of
from tests.support.reading import pdf_text

ROOT = Path(__file__).parents[2]


def examples(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)


def example(page, language):
    return examples(page, language)[0]


@pytest.mark.once
def test_a_script_walks_the_journey_through_the_api(server, api, tmp_path):
    environment = {**os.environ, "VMEA_URL": server.address, "VMEA_TOKEN": api.token, "PYTHONUTF8": "1"}
    command = [sys.executable, "-c", example("api.md", "python")]
    comparison, verdict = subprocess.check_output(command, env=environment, cwd=tmp_path, encoding="utf-8").splitlines()
    assert comparison.startswith("Steel wire is the more robust")
    assert verdict == "Approved: the extra factor is 1.63, and 1.50 is required."  # 2 / exp(1.64 · 0.125)
    assert verdict.replace("Approved", "Criterion met") in pdf_text((tmp_path / "report.pdf").read_bytes())


def test_the_example_document_evaluates():
    model = 0.2 / 3**0.5
    variance = 0.08**2 + 0.15**2 + model**2 + 2 * 0.3 * 0.15 * model
    assert evaluate(json.loads(example("documents.md", "json"))).variance == pytest.approx(variance)


def test_the_example_model_and_formula_evaluate():
    result = evaluation_of(json.loads(example("models.md", "json"))).result
    assert (result.first_order.sd, result.linearisation_holds) == (pytest.approx(0.5), True)
    assert example("models.md", "text").strip() == SHAFT.target.formula


def test_the_gear_examples_evaluate():
    tooth, gearbox = (evaluation_of(json.loads(each)).result for each in examples("gears.md", "json"))
    assert (tooth.load, gearbox.elements[0].life_h) == (pytest.approx(342, abs=0.6), pytest.approx(20000 * 1.5**5))


def test_the_fault_tree_and_the_drive_train_evaluate():
    tree, train = (
        evaluation_of(json.loads(example(page, "json"))).result for page in ("fault-trees.md", "drive-trains.md")
    )
    assert tree.trees[0].probability == pytest.approx(1 - math.exp(-0.00876) * 0.98 * (1 - 0.08**2))
    assert train.verdict.status == "approved"


def test_no_link_leads_nowhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / link).exists(), (page.name, link)
