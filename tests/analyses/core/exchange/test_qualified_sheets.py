"""What a sheet says beside its numbers: coverage, widths, powers of ten, which rows count, and closing rows."""

from math import hypot, sqrt

import pytest
from pytest import approx

from tests.support.spreadsheets import read, refusal_of, result_of

SIZED = "Source,{},Sensitivity\nGauge,0.6,1\nStep,0.4,2"  # 1 as it stands
CODED = 'Source,{},Distribution\nGauge,{},"{}"'


@pytest.mark.parametrize(
    ("heading", "total"),
    [
        *[("Uncertainty (k=2)", 0.5), ("Uncertainty (95%)", 0.5), ("Size (3σ)", 1 / 3), ("Size 2 sigma", 0.5)],
        *[("Size (1σ)", 1), ("Standard uncertainty (k=1)", 1), ("Size (99 %)", 1 / 2.575829), ("Size [m/s2]", 1)],
        *[("Standard uncertainty (x10^-3)", 1e-3), ("Size ×10⁻⁶", 1e-6), ("Size [1E-3 mm]", 1e-3)],
        *[("Size [10³ N]", 1e3), ("Uncertainty (k=2) (x10^-3)", 5e-4), ("Uncertainty (95 %) (full width)", 0.25)],
    ],
)
def test_a_heading_is_applied(heading, total):
    assert result_of(SIZED.format(heading)).total == approx(total)


def test_headings_of_sensitivities_and_contributions_are_applied():
    assert result_of("Source,Size,Sensitivity (x10^-2)\nGauge,3,1\nStep,2,2").total == approx(0.05)
    reading = read("Source,Uncertainty contribution (k=2)\nGauge,0.6\nStep,0.8")
    assert ([each.size for each in reading.accepted().sources], reading.warnings) == ([0.3, 0.4], [])


@pytest.mark.parametrize(
    ("heading", "role", "total"),
    [
        *[("Standard deviation (k=2)", "quoted", 0.5), ("Standard deviation (95 %)", "size", 1)],
        *[("Size (x10^3)", "size", 1000), ("Size (x1000)", "size", 1), ("Size (range)", "size", 1)],
        *[("Size (mean of 4)", "size", 1), ("Size (full width)", "size", 1)],
    ],
)
def test_a_heading_that_can_mean_two_things_is_asked_about(heading, role, total):
    assert f"B={role}" in refusal_of(SIZED.format(heading))
    assert result_of(SIZED.format(heading), columns={"B": role}).total == approx(total)


@pytest.mark.parametrize(
    ("heading", "cell", "code", "size"),
    [
        ("Value ±", 0.6, "Rectangular (full width)", 0.6 / sqrt(12)),
        ("Tolerance (peak-to-peak)", 0.6, "Triangular", 0.6 / sqrt(24)),
        ("Full width", 0.6, "Rectangular, full width", 0.6 / sqrt(12)),
        ("Full width", 0.6, "Rectangular (half-width)", 0.6 / sqrt(3)),
        ("Limit", 0.6, "Normal, k=2, full width", 0.15),
        ("Limit", 0.6, "Rectangular (√3)", 0.6 / sqrt(3)),
        ("Tolerance (3σ)", 0.6, "Rectangular", 0.2),
        ("Tolerance", "+0.4/-0.2", "Rectangular", 0.6 / sqrt(12)),
        ("Tolerance", "0 / −0.6 mm", "Rectangular", 0.6 / sqrt(12)),
        ("Tolerance", "+0.8 +0.2", "Rectangular (full width)", 0.6 / sqrt(12)),
    ],
)
def test_a_width_is_divided_as_its_code_says(heading, cell, code, size):
    assert result_of(CODED.format(heading, cell, code)).total == approx(size)


@pytest.mark.parametrize("code", ["Rectangular (one-sided)", "Rectangular 95 %", "Normal, k=2, n=10"])
def test_a_code_that_says_more_is_asked_about(code):
    content = CODED.format("Limit", 0.6, code)
    assert "does not say what to divide by" in refusal_of(content)
    assert result_of(content, codes={"C": {code: "normal-3"}}).total == approx(0.2)


def test_a_lopsided_tolerance_says_where_its_middle_is():
    assert "+0.1 off the nominal" in read(CODED.format("Tolerance", "+0.4/-0.2", "Rectangular")).warnings[0]
    assert "not a number" in refusal_of(CODED.format("Tolerance", "1/3", "Rectangular"))


MARKED = {
    "table": "{},Source,Sensitivity,Size\n{},Gauge,1,0.3\n{},Step,1,0.9",
    "parts": "{},Part,Type,Life (h)\n{},Gauge,shaft,9000\n{},Step,shaft,100",
}


def names_in(content, **choices):
    document = read(content, **choices).accepted()
    return [each.name for each in (document.sources if hasattr(document, "sources") else document.elements())]


@pytest.mark.parametrize("layout", MARKED.values(), ids=MARKED)
class TestRowsThatDoNotCount:
    @pytest.mark.parametrize(
        "marks",
        [("Include?", "Yes", "No"), ("Used", 1, 0), ("Exclude", "", "x"), ("Status", "active", "obsolete")],
    )
    def test_they_are_left_out_with_a_warning(self, layout, marks):
        assert names_in(layout.format(*marks)) == ["Gauge"]
        assert any("“Step” (row 3)" in each for each in read(layout.format(*marks)).warnings)
        assert names_in(layout.format(*marks), columns={"A": "ignored"}) == ["Gauge", "Step"]

    @pytest.mark.parametrize(("cell", "code"), [("maybe", "maybe"), ("", "(blank)")])
    def test_an_unknown_mark_is_asked_about(self, layout, cell, code):
        content = layout.format("Include", "x", cell)
        assert f"“{code}”" in refusal_of(content)
        assert names_in(content, codes={"A": {code: "out"}}) == ["Gauge"]

    def test_the_state_of_the_work_leaves_nothing_out(self, layout):
        assert names_in(layout.format("Status", "open", "checked")) == ["Gauge", "Step"]


@pytest.mark.parametrize(
    "content",
    [
        "Source,Standard uncertainty\nA,0.3\nB,0.4\nuc,0.5\nk,2\nU,1.0",
        "Source,Standard uncertainty\nA,0.3\nB,0.4\nk,2",
        "Source,Standard uncertainty\nA,0.3\nB,0.4\nk,3\nU,1.5",
        "Source,Standard uncertainty\nA,0.3\nB,0.4\nU (k=2),1.0",
        "Source,Standard uncertainty\nA,0.3\nB,0.4\nTotal,0.5\nk95,2\nU = k·uc,1.0",
        "Source,Standard uncertainty,c\nA,0.3,1\nB,0.2,2\nuc,0.5,1\nk,2,1\nU,1.0,1",
        "Source,Size,c\nA,0.3,1\nB,0.2,2\nuc,0.5,\nk,2,\nU,1.0,",
        "Source,Limit,Divisor,c,Standard uncertainty\nA,0.6,2,1,0.3\nB,0.8,2,1,0.4\nuc,,,,0.5\nk,,,,2\nU,,,,1.0",
    ],
)
def test_closing_rows_are_no_sources(content):
    assert (names_in(content), result_of(content).total) == (["A", "B"], approx(0.5))


def test_a_voltage_and_a_stiffness_are_sources():
    assert result_of("Source,Standard uncertainty\nR,0.3\nI,0.4\nU,0.2\nk,0.1").total == approx(hypot(0.5, 0.2, 0.1))


@pytest.mark.parametrize("word", ["n/a", "N.A.", "TBD", "?"])
def test_a_part_without_a_life_stays_in_the_list(word):
    reading = read(f"Part,Type,Life (h),Shape\nInput,shaft,9000,{word}\nOutput,shaft,{word},")
    assert [each.life_h for each in reading.accepted().elements()] == [9000, None]
    assert "read as a blank" in reading.warnings[0]


@pytest.mark.parametrize(
    ("counter", "first", "detection"), [("N°", 7, "D"), ("N", 7, "D"), ("N", 1, "N"), ("N°", 7, "N"), ("L", 1, "D")]
)
def test_a_row_counter_is_no_rating(counter, first, detection):
    content = f"{counter};Mode de défaillance;F;G;{detection}\n{first};Rupture;4;8;6\n{first + 1};Fuite;2;3;5"
    mode = read(content).accepted().failure_modes[0]
    assert (mode.identifier, mode.occurrence, mode.detection, mode.detection_after) == (str(first), 4, 6, None)


def test_an_rpn_that_contradicts_most_rows_is_asked_about():
    content = "Failure mode,S,O,D,Seen,RPN\nLeak,7,3,2,4,84\nCrack,9,2,5,3,54\nWear,4,6,3,3,72"
    assert "in 2 of 3 rows" in refusal_of(content)
    assert read(content, columns={"D": "own", "E": "detection"}).accepted().failure_modes[0].detection == 4
    insisted = read(content, columns={"F": "rpn"})
    assert (insisted.accepted().failure_modes[0].detection, len(insisted.warnings)) == (2, 2)
