import math

import pytest

from analyses.projects.models import Project
from analyses.projects.standings import evaluate_project


def test_the_converter_has_a_concept_that_fails_and_a_selected_one_that_meets_its_criteria(team):
    reader = team.outsider
    project = reader.post("examples/wave-energy-converter/copy/")["id"]
    reinforced, prototype = reader.get(f"projects/{project}/standing/")["concepts"]
    assert (reinforced["decision"], prototype["decision"]) == ("selected", "rejected")
    assert reinforced["sentence"].startswith("Meets all 8 of its criteria.")
    # The breaking load, the 100-year wave, and the sea's three sources.
    storm = 1.2 * math.exp(1.64 * math.hypot(0.05, 0.1, 0.087, 0.12, 0.029)) * 5.8 / 10.3
    assert f"(Storm) governs, at a utilisation of {storm:.2f}." in reinforced["sentence"]
    assert "(Rod fatigue) governs" in prototype["sentence"]

    studies = evaluate_project(Project.objects.get(pk=project), reader.user)
    documents = {each.evaluation.document.name: each.evaluation.document for each in studies}
    assert documents["Threaded rod"].target.capacity == pytest.approx(643, abs=0.5)
    assert documents["Mooring pin"].target.load > 100  # from the history, in MPa
    for document in documents.values():
        said = f"{document.description} {getattr(document, 'credit', '')}"
        assert "RiaSoR" in said or "Illustrative" in said
    assert len(reader.all(f"projects/{project}/shared-sources/")) == 4

    states = {each["name"]: each["id"] for each in reader.all(f"projects/{project}/limit-states/")}
    rod = reader.pages.get(f"/limit-states/{states['Rod fatigue']}/").text
    assert "Only Reinforced meets the criterion." in rod
    assert "lowest total uncertainty" not in rod  # the two rods have the same
