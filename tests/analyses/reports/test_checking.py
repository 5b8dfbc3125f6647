"""A reader with nothing but the report gets its figures again."""

import math
import re

import numpy as np
import pytest
from scipy import stats

from analyses.core.blocks import Grid, Paragraph
from analyses.core.evidence.kinds import EVIDENCE_KINDS
from analyses.core.validation import validate
from analyses.projects.models import Project
from analyses.reports.services import render, report_of
from tests.support.reading import pdf_pages

NUMBER = r"[−-]?\d[\d,]*(?:\.\d+)?(?:e[−+-]?\d+)?"


def number(text):
    return float(text.replace(",", "").replace("−", "-"))


def rows(text, pattern):
    """Each `#` stands for a number."""
    found = re.finditer(pattern.replace("#", f"({NUMBER})"), text)
    return np.array([[number(each) for each in match.groups()] for match in found])


def one(text, pattern):
    return rows(text, pattern)[0][0]


def between(text, start, end):
    after = text[text.rindex(start) :]
    return after[: after.index(end)]


@pytest.mark.once
def test_the_pins_fatigue_verdict_is_worked_out_again_from_the_pdf_alone(team):
    project = Project.objects.get(pk=team.owner.post("examples/wave-energy-converter/copy/")["id"])
    pages = pdf_pages(render(report_of(project, team.owner.user)))
    assert "The selected concept, Reinforced, meets its criteria." in pages[1]
    assert "Critical failure modes that nothing verifies (1)" in pages[1]
    assert "Contents" in pages[2]
    text = " ".join(pages)
    tests = between(text, "Pin tests (S-N tests)", "Pin stress (Load history)")
    history = between(text, "Pin stress (Load history)", "(Monitoring)")
    pin = between(text, "Mooring pin (Probabilistic VMEA)", "Line (Storm), ULS")

    # The strength, from the specimens.
    stresses, lives = np.log(rows(tests, r"\b\d # # failed")).T
    slope, intercept = np.polyfit(stresses, lives, 1)
    cycles, count = one(tests, "Reference life in cycles #"), len(lives)
    strength = math.exp((math.log(cycles) - intercept) / slope)
    scatter = math.sqrt(((lives - intercept - slope * stresses) ** 2).sum() / (count - 2))
    assert count == 9

    # The load, from the rainflow counts and the weights.
    counted = rows(between(history, "Conditions –", "Histories and their"), r"Tz\d+ # #")[:, 0]
    _, durations, shares, _ = rows(between(history, "Histories and their", "Rainflow"), r"Tz\d+ # # # #").T
    classes = rows(between(history, "Rainflow counts", "unbinned"), "# to # # #")
    period = one(history, "Service life in years #") * one(history, "a year has # seconds")
    counts, exponent = classes[:, 2], one(history, "The median line: k = #")
    assert exponent == pytest.approx(-slope, rel=5e-4)
    assert counts.sum() == pytest.approx(counted @ (shares * period / durations), rel=5e-4)
    load, coarse = (
        (counts @ ranges**exponent / cycles) ** (1 / exponent) for ranges in (classes[:, 3], classes[:, :2].mean(1))
    )
    assert coarse == pytest.approx(load, rel=0.01)  # the middles of the classes do nearly as well
    assert [strength, load] == pytest.approx(rows(pin, r"ln\(# / #\)")[0], rel=5e-4)

    # The uncertainty. The tests' own two rows come from the specimens, and the others from the table.
    sheet = between(pin, "Sources of uncertainty –", "Total ")
    sources = rows(re.sub("Pin tests: [a-z ]+", "", sheet), "(?:model|scatter|statistical) # # #")
    t = stats.t.ppf(0.975, count - 2) / 1.96
    total = math.sqrt((sources.prod(1) ** 2).sum() + (t * scatter / slope) ** 2 * (1 + 1 / count))
    assert len(sources) == 5
    assert total == pytest.approx(one(pin, "Total uncertainty τ #"), abs=5e-4)

    extra = math.exp(math.log(strength / load) - one(pin, "z = # standard") * total)
    required = one(pin, r"δE = ln\(#\)")
    assert extra > required
    assert f"the extra factor is {extra:.2f}, and {required:.2f} is required" in pin
    assert f"Mooring pin (Pin fatigue), FLS {required / extra:.2f}" in pages[1]


def test_a_damage_sum_on_a_curve_with_a_knee_and_a_cut_off_follows_from_the_classes():
    values = (20 * np.random.default_rng(3).standard_normal(5000)).tolist()
    curve = {"exponent": 3, "strength": 45, "measure": "amplitude", "knees": [{"cycles": 5e6, "exponent": 5}]}
    kind = EVIDENCE_KINDS["load-history"].document_kind
    given = {**curve, "cut_off_cycles": 1e8, "values": values, "duration": 3600, "service_life": 20}
    evaluation = kind.run(validate(kind.document, given))
    blocks = evaluation.report()
    [grid] = [each for each in blocks if isinstance(each, Grid) and each.caption == "Rainflow counts"]
    text = " ".join(each.text for each in blocks if isinstance(each, Paragraph))
    pieces, cut_off = rows(text, r"N = #·\(#/S\)\^#"), one(text, "Ranges below # do")
    assert pieces[0].tolist() == [2e6, 90, 3]
    damage = 0
    for cycles, size in ([number(cell) for cell in row.cells[2:4]] for row in grid.rows[:-1]):
        life, level, exponent = pieces[int(size < pieces[1][1])]
        damage += cycles / (life * (level / size) ** exponent) * (size >= cut_off)
    assert damage == pytest.approx(evaluation.result.damage, rel=2e-3)
