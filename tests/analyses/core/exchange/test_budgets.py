"""Uncertainty budgets as metrologists keep them. Each total is worked out here, from the budget's own figures."""

from math import hypot, sqrt

import pytest
from pytest import approx

from tests.support.spreadsheets import read, refusal_of, result_of, workbook

DIVIDED = hypot(0.8 / 2, 3 * 0.6 / sqrt(3))  # 1.114
GUM = "Quantity,Estimate,Standard uncertainty u(xi),Sensitivity coefficient ci,Contribution ui(y)\n"
GUM_ROWS = "Length,50.1,0.6,1,0.6\nHeat,20,0.4,-2,-0.8\n"

BUDGETS = {
    "divisor": ("Source,Uncertainty,Divisor,Sensitivity\nGauge,0.8,2,1\nStep,0.6,1.73205,3", DIVIDED),
    "roots": ("Source,Value,Divisor,ci\nGauge,±0.8,k=2,1\nStep,± 0.6,√3,3", DIVIDED),
    "size and divisor": ("Source,Sensitivity,Size,Divisor\nGauge,1,0.8,2\nStep,3,0.6,sqrt(3)", DIVIDED),
    "whole numbers": ("Source,Value,Coverage factor k,Sensitivity\nGauge,6,2,1\nStep,8,2,1", 5),
    "k in the heading": ("Source,Expanded uncertainty (k=2),Sensitivity\nGauge,0.6,1\nStep,0.4,2", 0.5),
    "distributions": (
        "Source,Half-width,Distribution,c\nA,1,Rectangular,1\nB,2,triangular,1\nC,3,U-shaped,1\nD,4,Normal (k=2),1\n"
        "E,5,normal 99 %,1",
        sqrt(1 / 3 + 4 / 6 + 9 / 2 + 4 + (5 / 2.575829) ** 2),
    ),
    "symbols and closing rows": (
        "Symbol,Source of uncertainty,Value ±,Probability distribution,Divisor,ci,ui(y),vi or veff\n"
        "G,Gauge,0.8,normal,2,1,0.40,∞\nS,Step,0.6,rectangular,√3,3,1.04,∞\n"
        "uc,Combined standard uncertainty,,normal,,,1.11,500\nU,Expanded uncertainty,,normal (k=2),,,2.23,500",
        DIVIDED,
    ),
    "no sensitivities": (
        "Source of uncertainty,Value ±,Probability distribution,Divisor,Standard uncertainty\n"
        "Tape,5 mm,Normal,2,2.5 mm\nSag,6 mm,Rectangular,√3,3.5 mm\nCombined standard uncertainty,,,,4.3 mm\n"
        "Coverage factor,,,,2\nExpanded uncertainty,,,,8.5 mm",
        hypot(2.5, 6 / sqrt(3)),
    ),
    "last column holds the sensitivity": (
        "Source,Value,Sensitivity,Distribution,Divisor,Standard uncertainty\n"
        "Gauge,0.8,1,normal,2,0.4\nStep,0.6,3,rectangular,1.732,1.04",
        DIVIDED,
    ),
    "a row with its contribution alone": ("Source,Value,Divisor,c,Contribution\nA,0.6,2,1,0.3\nB,,,2,0.4", 0.5),
    "last column lacks it": (
        "Source,Value,Sensitivity,Distribution,Divisor,Standard uncertainty\n"
        "Gauge,0.8,1,normal,2,0.4\nStep,0.6,3,rectangular,1.732,0.35",
        DIVIDED,
    ),
    "every step": (
        "Source,Type,Limit,Distribution,Divisor,Standard uncertainty,Sensitivity,Contribution,Degrees of freedom\n"
        "Gauge,B,0.8,normal,2,0.4,1,0.4,50\nStep,B,0.6,rectangular,1.732,0.346,3,1.039,50\nNoise,A,,normal,,0.2,1,0.2,9",
        hypot(DIVIDED, 0.2),
    ),
    "value is the estimate": ("Quantity,Value,Standard uncertainty,Sensitivity\nMass,500,0.3,1\nAir,1.2,0.2,2", 0.5),
    "GUM": (f"{GUM}{GUM_ROWS}Combined standard uncertainty,,,,1.0\nExpanded uncertainty (k=2),,,,2.0", 1),
    "bare symbols": ("Quantity,xi,u(xi),ci,ci·u(xi)\n" + GUM_ROWS, 1),
    "measurand last": (
        "Quantity,Estimate,Standard uncertainty,Probability distribution,Sensitivity coefficient,"
        "Uncertainty contribution\nmS,1000.005 g,12 mg,normal,1.0,12 mg\ndm,0.02 g,0.005 g,rectangular,1.0,5 mg\n"
        "mX,1000.025 g,,,,13 mg",
        13,
    ),
    "contributions alone": ("Source,Uncertainty contribution\nGauge,0.3\nStep,0.4\nTotal,0.5", 0.5),
    "German": (
        "Eingangsgröße;Schätzwert;Standardmessunsicherheit;Verteilung;Sensitivitätskoeffizient;Unsicherheitsbeitrag\n"
        "Länge;50,1;0,6;Normal;1;0,6\nWärme;20;0,4;Rechteck;-2;-0,8\nKombinierte Standardunsicherheit;;;;;1,0",
        1,
    ),
    "mixed units": ("Source,Standard uncertainty,Unit,Sensitivity\nGauge,0.003,mm,1\nStep,4,µm,1", 0.005),
    "percent and ppm": ("Source,Standard uncertainty\nGauge,0.03 %\nStep,400 ppm", 0.0005),
    "unit of the sensitivity": ("Source,Sensitivity [1/kN],Size [MN]\nWind,0.001,0.3\nWave,0.002,0.2", 0.5),
    "row of units": ("Source,Sensitivity,Size\n,[mm/N],[kN]\nWind,0.001,0.3\nWave,0.002,0.2", 0.5),
    "two columns of units": (
        "Source,Standard uncertainty,Unit,Sensitivity,Unit\nHeat,0.5,K,6,µm/K\nForce,0.002,kN,0.002,mm/N",
        5,
    ),
}


@pytest.mark.parametrize(("content", "total"), BUDGETS.values(), ids=BUDGETS)
def test_a_budget_gives_its_combined_standard_uncertainty(content, total):
    result = result_of(content)
    assert (result.total, result.level) == (approx(total, rel=1e-4), "enhanced")
    assert [each for each in read(content).warnings if "not read" not in each and "multiplied" not in each] == []


def test_a_source_keeps_its_shape_and_unit_and_the_preview_its_cells():
    reading = read(workbook([["Source", "Limit [mm]", "Distribution"], ["Step", "± 0.3", "rectangular"]]))
    source = reading.accepted().sources[0]
    assert (source.shape, source.unit, source.size) == ("uniform", "mm", approx(0.3 / sqrt(3)))
    assert (reading.rows[0].cells[1], reading.columns[1].unit) == ("± 0.3", "mm")
    assert reading.columns[2].codes == {"rectangular": "uniform"}


@pytest.mark.parametrize(
    ("content", "words", "answer", "total"),
    [
        ("Source,Uncertainty,Distribution,c\nA,3,rectangular,1", "B=quoted", {"columns": {"B": "quoted"}}, sqrt(3)),
        ("Source,Uncertainty,Distribution,c\nA,3,rectangular,1", "B=size", {"columns": {"B": "size"}}, 3),
        ("Source,Std dev,Divisor,c\nA,0.6,2,1", "C=divisor", {"columns": {"C": "divisor"}}, 0.3),
        ("Source,Std dev,k,c\nA,0.6,2,1", "C=ignored", {"columns": {"C": "ignored"}}, 0.6),
        ("Source,Tolerance,c\nA,0.6,1", "B=size", {"columns": {"B": "size"}}, 0.6),
        ("Source,Standard uncertainty,n,c\nA,0.6,9,1", "C=count", {"columns": {"C": "count"}}, 0.2),
        ("Source,Standard uncertainty,Gain\nA,0.6,2", "C=sensitivity", {"columns": {"C": "sensitivity"}}, 1.2),
        ("Source,Size,Weight,c\nA,0.6,2,1", "weight", {"columns": {"C": "ignored"}}, 0.6),
        ("Source,Size,Correlation,c\nA,0.6,0.5,1", "Correlations", {"columns": {"C": "ignored"}}, 0.6),
        ("Source,Limit,Distribution\nA,0.6,normal", "divide by", {"codes": {"C": {"normal": "normal-3"}}}, 0.2),
        ("Source,Limit,Distribution\nA,3,box", "“box”", {"codes": {"C": {"box": "uniform"}}}, sqrt(3)),
        (
            "Source,Value,Divisor,c,Standard uncertainty\nA,7,2,4,0.6",
            "E=uncertainty",
            {"columns": {"E": "uncertainty"}},
            0.6,
        ),
    ],
)
def test_what_cannot_be_told_is_asked_and_the_advice_can_be_followed(content, words, answer, total):
    assert words in refusal_of(content)
    assert result_of(content, **answer).total == approx(total)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("Source,Value,Divisor\nA,1,0", "above 0"),
        ("Source,Value,Divisor\nA,1,2\nB,1,", "Row 3, column C"),
        ("Source,Value,Divisor\nA,1,two", "not a number"),
        ("Source,Standard uncertainty,Unit\nA,1,mm\nB,1,K", "column of sensitivities"),
        ("Source,Sensitivity [1/kN],Size [mm]\nA,1,0.5", "cannot be converted"),
    ],
)
def test_a_faulty_budget_is_refused(content, words):
    assert words in refusal_of(content)


@pytest.mark.parametrize(
    "layout",
    [
        "{table}Combined standard uncertainty,,,,{total}",
        "{table}Combined standard uncertainty,{total}",
        "{table},,,uc(y),{total}",
        "{table}\nuc = {total}",
        "Combined uncertainty:,{total}\n\n{table}",
        "{table}Expanded uncertainty (k=1),,,,{total}",
        "Source,Sensitivity,Size,,,\nA,1,0.6,,Total uncertainty,{total}\nB,2,0.4,,,",
    ],
)
def test_the_sheets_own_total_is_checked_wherever_it_stands(layout):
    def doubts(total):
        reading = read(layout.format(table=GUM + GUM_ROWS, total=total))
        assert len(reading.accepted().sources) == 2
        return [each for each in reading.warnings if "its inputs give 1" in each]

    assert (len(doubts("1.00")), len(doubts("1.40"))) == (0, 1)


def test_a_divisor_that_does_not_fit_its_distribution_gets_a_warning():
    reading = read("Source,Value,Distribution,Divisor\nA,1,rectangular,2")
    assert (reading.accepted().sources[0].size, "divisor 1.732" in reading.warnings[0]) == (0.5, True)


def test_units_and_classes_can_be_corrected():
    content = "Source,Sensitivity [1/kN],Size (s),Type\nWind,0.001,0.3,A\nWave,0.002,0.2,B"
    assert result_of(content).total == approx(0.0005)
    assert result_of(content, units={"C": "MN"}).total == approx(0.5)
    codes = {"D": {"A": "statistical", "B": "none"}}
    document = read(content, columns={"D": "class"}, codes=codes).accepted()
    assert [source.source_class for source in document.sources] == ["statistical", None]
