"""Files as people keep them give the result of a clean one."""

import codecs

import pytest
from openpyxl.styles import Font
from pytest import approx

from tests.support.spreadsheets import read, result_of, workbook

# 1² · 0.05² + 0.3² · 0.25² + 2² · 0.01²
VARIANCE = 0.0025 + 0.005625 + 0.0004
CLEAN = "Source,Sensitivity,Size\nVåg,1,0.05\nLife,0.3,0.25\nGeometry,2,0.01\n"
ROWS = [["Våg", 1, 0.05], ["Life", 0.3, 0.25], ["Geometry", 2, 0.01]]
HEAD = ["Source", "Sensitivity", "Size"]


def with_header(header):
    return f"{header}\n{CLEAN.partition(chr(10))[2]}"


def formatted(number_format):
    return lambda sheet: [setattr(cell, "number_format", number_format) for cell in sheet["C"]]


def merge(*ranges):
    return lambda sheet: [sheet.merge_cells(each) for each in ranges]


FORMS = {
    "UTF-8 with a mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16, big-endian": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-le"),
    "Windows-1252": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "sep line": "sep=|\n" + CLEAN.replace(",", "|"),
    "quoted decimal commas": 'Source,Sensitivity,Size\nVåg,1,"0,05"\nLife,"0,3","0,25"\nGeometry,2,"0,01"',
    "thousands marks": "Source;Sensitivity;Size\nVåg;1 000;0,00005\nLife;3.000;2,5e-5\nGeometry;2'000,0;0,00001",
    "English thousands": 'Source,Sensitivity,Size\nVåg,"1,000",0.00005\nLife,"3,000.0",2.5E-05\nGeometry,2,.01',
    "percent signs and a true minus": "Source,Sensitivity,Size\nVåg,−1,5 %\nLife,+0.3,25%\nGeometry,–2,1\u00a0%",
    "percent in the heading": "Source,Sensitivity,Size (%)\nVåg,1,5\nLife,0.3,25%\nGeometry,2,1",
    "percent under the heading": "Source,Sensitivity,Size\n,[-],[%]\nVåg,1,5\nLife,0.3,25\nGeometry,2,1",
    "titles, empty rows and columns": "Sensitivity and size study\nRev,3\n\n,Source,,Sensitivity,Size\n\n,Våg,,1,0.05\n,,,,\n,Life,,0.3,0.25\n,Geometry,,2,0.01",
    "any order and case": "SIZE,no.,source, sensitivity \n0.05,1,Våg,1\n0.25,2,Life,0.3\n0.01,3,Geometry,2",
    "symbols": with_header("Xi,c,s"),
    "Greek symbols": with_header("Name,cᵢ,σᵢ"),
    "usual names": with_header("Uncertainty components,Sensitivity coefficient c,Std. dev."),
    "names under any heading": with_header("What worries us,Sensitivity,Standard deviation"),
    "names under a known heading": with_header("Model,Sensitivity,Size"),
    "names under no heading": with_header(",Sensitivity,Size"),
    "names beside their references": "Thing,Sensitivity,Size,Source\nVåg,1,0.05,Buoy\nLife,0.3,0.25,Tests\nGeometry,2,0.01,Drawing",
    "labels before the names": "Tag,What,c,s\nL1,Våg,1,0.05\nS1,Life,0.3,0.25\nS2,Geometry,2,0.01",
    "words over two rows": with_header("Source of,Sensitivity,Standard\nuncertainty,coefficient,deviation"),
    "symbols under the names": with_header("Source,Sensitivity,Uncertainty\n,c,s"),
    "bands, names and units": "Input,,,Result\nSource,Sensitivity,Size,Uncertainty\n,[-],[%],[-]\nVåg,1,5\nLife,0.3,25\nGeometry,2,1\n---",
    "columns moved under their bands": "Result,,,Input\nUncertainty,Size,Sensitivity,Source\n0.05,0.05,1,Våg\n,0.25,0.3,Life\n,0.01,2,Geometry",
    "bullets and a total": "Source,Sensitivity,Size\n• Våg,1,0.05\n- Life,0.3,0.25\n– Geometry,2,0.01\nTotal,,0.092\n\nNote: a draft",
    "a total of every column": f"{CLEAN}Sum,3.3,0.31",
    "a combined uncertainty": "Source,c,s,Result\nVåg,1,0.05\nLife,0.3,0.25\nGeometry,2,0.01\nCombined uncertainty,,,0.092",
    "an average": f"{CLEAN}Average,1.1,0.103",
    "nominal values under the table": f"{CLEAN}\nNominal strength,450\nNominal load,200",
    "a sensitivity in percent per percent": "Source,Sensitivity (%/%),Std dev (%)\nVåg,1,5\nLife,0.3,25\nGeometry,2,1",
    "a sample size beside the size": "Source,c,Sample size,Uncertainty\nVåg,1,5,0.05\nLife,0.3,9,0.25\nGeometry,2,7,0.01",
    "a resulting deviation": "Source,c,Uncertainty,Resulting std dev\nVåg,1,0.05,0.05\nLife,0.3,0.25,0.075\nGeometry,2,0.01,0.02",
    "names beside their owners": "Description,c,s,Owner name,Data source\nVåg,1,0.05,A,Buoy\nLife,0.3,0.25,B,Tests\nGeometry,2,0.01,C,Drawing",
    "sources of components": "Component,Source of variation,c,s\nHull,Våg,1,0.05\nRope,Life,0.3,0.25\nRod,Geometry,2,0.01",
    "xlsx": workbook([HEAD, *ROWS]),
    "xlsx, a percent sign that is only drawn": workbook(
        [HEAD, ["Våg", 1, 5], ["Life", 0.3, 25], ["Geometry", 2, 1]], adjust=formatted('0.0" %"')
    ),
    "xlsx, after a guide to the scores": workbook(
        [["Score", "Sensitivity", "Size"], [1, "low", "none"]], [HEAD, *ROWS]
    ),
    "xlsx, percent format under a percent heading": workbook(
        [["Source", "Sensitivity", "Size, %"], *ROWS], adjust=formatted("0.0%")
    ),
    "xlsx, numbers as text": workbook([HEAD, ["Våg", "1", "0,05"], ["Life", " 0,3", "25 %"], ["Geometry", 2, 0.01]]),
    "xlsx, on a later sheet": workbook([["Cover"], ["Author", "A"]], [], [HEAD, *ROWS]),
    "xlsx, merged headings": workbook(
        [["Title"], ["Source", "Input", None, "Result"], [None, "Sensitivity", "Uncertainty", "Uncertainty"], *ROWS],
        adjust=merge("A1:D1", "A2:A3", "B2:C2"),
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_result_of_the_clean_file(form):
    result = result_of(FORMS[form])
    assert [source.name for source in result.sources] == ["Våg", "Life", "Geometry"]
    assert (result.variance, result.level) == (approx(VARIANCE), "enhanced")
    assert not any("inputs give" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    "text",
    [
        "Input,,,Result,,\nUncertainty sources,Sensitivity (1-10),Uncertainty (1-10),Uncertainty,VRPN,Proportion\nA,5,4,20,400,31%\nB,5,6,30,900,69%\nTotal,,,36,1300,100%",
        "Source,Sensitivity,Uncertainty,Uncertainty,VRPN\nA,5,4,20,400\nB,5,6,30,900",
        "Uncertainty,Source,Uncertainty,Sensitivity\n20,A,4,5\n30,B,6,5",
        "Uncertainty,Sensitivity,Uncertainty\nA,5,4\nB,5,6",
    ],
)
def test_uncertainty_heads_both_an_input_and_a_result(text):
    result = result_of(text)
    assert (result.level, result.variance, result.warnings) == ("basic", 1300, [])


def bold(*rows):
    return lambda sheet: [setattr(sheet.cell(row, 1), "font", Font(bold=True)) for row in rows]


GROUPED = {
    "headings and subtotals": "Source,c,s\nStrength\nTotal mass,1,0.3\nTotal Strength,,0.3\nLoad\nWave,1,0.4\nWind,1,1.2\nSubtotal,,1.265\nTotal uncertainty,,1.3",
    "headings alone": "Source,c,s\nStrength,,\nTotal mass,1,0.3\nLoad:,,\nWave,1,0.4\nWind,1,1.2".replace(
        "Strength,", "Strength:,"
    ),
    "headings by position": "Source,c,s\nStrength,,\nTotal mass,1,0.3\nLoad,,\nWave,1,0.4\nWind,1,1.2",
    "a column": "Source,Category,c,s\nTotal mass,Strength,1,0.3\nWave,Load,1,0.4\nWind,Load,1,1.2",
    "a column that names each once": "Part,Source,c,s\nStrength,Total mass,1,0.3\nLoad,Wave,1,0.4\n,Wind,1,1.2",
    "headings to the left of the names": "No,Source,c,s\nStrength\n1,Total mass,1,0.3\nLoad\n2,Wave,1,0.4\n3,Wind,1,1.2\nTotal,,,1.3",
    "merged cells": workbook(
        [["Group", *HEAD], ["Strength", "Total mass", 1, 0.3], ["Load", "Wave", 1, 0.4], [None, "Wind", None, 1.2]],
        adjust=merge("A3:A4", "C3:C4"),
    ),
}


@pytest.mark.parametrize("form", GROUPED)
def test_groups_and_totals_and_a_source_that_begins_with_total(form):
    result = result_of(GROUPED[form])
    assert [(source.group, source.name) for source in result.sources] == [
        ("Strength", "Total mass"),
        ("Load", "Wave"),
        ("Load", "Wind"),
    ]
    assert result.total == approx(1.3)
    assert not any("inputs give" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    "content",
    [
        "Source,c,s\nA,1,0.1\nOpen,,\nB,1,0.1",
        "Source,c,s\nA,1,0.1\nOpen,,",
        "Source,c,s\nA,1,0.1\nOverall variation,,0.1\nB,1,0.1",
        "Source,c,s\nLoad:\nA,1,0.1\nTotal load,1,\nB,1,0.1",
        "Source,c,s\nLoad:\nA,1,0.1\nCombined load,,0.1\nB,1,0.1",
        "Source,c,s\nA,1,0.1\nTotal mass,,0.1\nB,1,0.1",
        "Source,c,s\nLoad\n- A,1,0.1\n- Open\n- B,1,0.1",
        "Source,c,s\nA,1,0.1\nOpen,-,-\nB,1,0.1",
        workbook([HEAD, ["Load"], ["A", 1, 0.1], ["Open"], ["B", 1, 0.1]], adjust=bold(2)),
    ],
    ids=range(9),
)
def test_a_source_that_is_not_judged_stays_and_stops_the_verdict(content):
    result = result_of(content)
    assert (result.complete, sum(bool(source.missing) for source in result.sources)) == (False, 1)


@pytest.mark.parametrize(
    "text",
    [
        "Source,Scatter,Uncertainty,c,t,s,Scatter,Uncertainty\nA,x,,1,1.5,0.2,0.3,\nB,,X,1,,0.4,,0.4",
        "Source,scatter,model,c,t,s\nA,1,0,1,1.5,0.2\nB,0,1,1,1,0.4",
        "Source,Type,c,t,s\nA,Scatter,1,1.5,0.2\nB,lack of knowledge,1,1,0.4",
    ],
)
def test_crosses_and_words_for_the_class(text):
    result = result_of(text)
    assert [source.source_class for source in result.sources] == ["scatter", "model"]
    assert (result.level, result.scatter, result.knowledge, result.warnings) == (
        "probabilistic",
        approx(0.3),
        approx(0.4),
        [],
    )


def test_results_are_recomputed_and_the_files_own_are_checked():
    result = result_of("Source,Sensitivity,Size,τ,VRPN\nA,5,4,20,400\nB,5,6,25,900\nTotal,,,50,1300")
    assert result.variance == 1300
    assert result.warnings == [
        "Row 3, column D (“τ”): The file has 25, but its inputs give 30.00, which is used.",
        "Row 4, column D (“τ”): The file has 50, but its inputs give 36.06, which is used.",
    ]


def test_every_row_that_is_left_out_is_listed_with_its_reason():
    reading = read("Title\nSource,c,s\nA,1,0.1\nTotal,,0.1\nSafety factor,,1.4\n")
    assert [(row.number, row.reason) for row in reading.rows if row.use == "left-out"] == [
        (1, "It stands above the headings."),
        (4, "It is the total."),
        (5, "It stands under the total."),
    ]
    assert reading.document.name == "Title"


def test_choices_correct_the_sheet_columns_level_and_decimal_mark():
    content = workbook([HEAD, ["First", 1, 1]], [["What", "x", "y"], ["Second", "1,234", 3]])
    assert "There is a table" not in str(read(content).warnings)
    choices = {
        "sheet": "Sheet 2",
        "columns": {"B": "size", "C": "sensitivity"},
        "level": "probabilistic",
        "decimal": "comma",
    }
    result = result_of(content, **choices)
    assert (result.level, result.sources[0].size, result.sources[0].sensitivity) == ("probabilistic", 1.234, 3)


def test_an_fmea_with_a_second_set_of_ratings_and_causes_under_one_failure_mode():
    rows = [
        ["Design FMEA"],
        [*[None] * 11, "Action results"],
        [
            "Item",
            "Function",
            "Potential Failure Mode",
            "Potential Effect(s) of Failure",
            "SEV",
            "Potential Cause(s)",
            "OCC",
            "Current Controls",
            "DET",
            "RPN",
            "Recommended Action",
            "S",
            "O",
            "D",
            "RPN",
        ],
        ["Wire", "Hold", "Fracture", "Drift", 9, "Bending", 4, "Inspection", 7, 252, "Stiffener", 9, 2, 7, 126],
        [None, None, None, None, None, "Rust", 2, None, 3, 55],
    ]
    reading = read(workbook(rows))
    first, second = result_of(workbook(rows)).failure_modes
    assert (first.rpn, first.rpn_after, second.name, second.rpn) == (252, 126, "Fracture", 54)
    assert reading.document.failure_modes[1].item == "Wire"
    assert reading.warnings == [
        "Sheet “Sheet 1”, row 5, column J (“RPN”): The file has 55, but its ratings give 54, which is used."
    ]


def test_a_risk_register():
    document = read(
        "Category;Risk;Likelihood (1-5);Consequence (1-5);Mitigation\nSite / Seabed;Clay;2;3;Survey"
    ).accepted()
    [risk] = document.failure_modes
    assert (document.layout, document.scale, risk.occurrence, risk.severity, risk.action) == (
        "risk_register",
        5,
        2,
        3,
        "Survey",
    )


def test_a_source_called_total_stays_when_its_scores_happen_to_be_the_sums_of_those_above():
    assert result_of("Source,Sensitivity,Size\nWear,2,1\nRust,3,2\nTotal mass,5,3").variance == 4 + 36 + 225


@pytest.mark.parametrize("heading", ["t (95%)", "Student's t", "t-korrektion", "t(n)"])
def test_t_under_its_usual_names(heading):
    assert result_of(f"Source,c,{heading},s\nA,1,1.5,0.2\nB,1,1,0.4").total == approx(0.5)


@pytest.mark.parametrize(
    "text",
    [
        "Source,Type,c,s\nA,Natural scatter,1,0.3\nB,Modelling,1,0.4",
        "Source,Scatter/Uncertainty,c,s\nA,Scatter,1,0.3\nB,Uncertainty,1,0.4",
        "Source,c,s,Scatter,Uncertainty\nA,1,0.3,1,\nB,1,0.4,,1",
        "Source,Scatter,Uncertainty,c,s\nA,ü,,1,0.3\nB,,√,1,0.4",
    ],
)
def test_classes_however_they_are_marked(text):
    result = result_of(text)
    assert (result.scatter, result.knowledge) == (approx(0.3), approx(0.4))


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        ("Source,c,Coverage,s\nA,1,2,0.1", "Column C (“Coverage”) is not read."),
        ("Source,c,s,Unit\nA,1,1.5,%", "it is 1.5 and not 1.5 %"),
        (
            workbook([HEAD, *ROWS], adjust=lambda sheet: setattr(sheet["A3"], "font", Font(strike=True))),
            "row 3: This row is struck through",
        ),
    ],
    ids=["numbers passed over", "percent as the unit", "struck through"],
)
def test_what_may_have_been_meant_otherwise_is_pointed_out(content, warning):
    assert warning in " ".join(result_of(content).warnings)


@pytest.mark.parametrize(
    "content",
    [
        "Item,Failure mode,Severity of effect,Probability of occurrence,Likelihood of detection\nRod,Crack,8,3,4\nSeal,Leak,2,2,2",
        "Item,Failure mode,S,O,D,RPN\nRod,Crack,8,3,4,96\nSeal\n,Leak,2,2,2,8\n,Total RPN,,,,104",
        workbook(
            [["Failure mode", "S", "O", "D"], ["Rod"], ["Crack", 8, 3, 4], ["Seal"], ["Leak", 2, 2, 2]],
            adjust=merge("A2:D2", "A4:D4"),
        ),
    ],
    ids=["long headings", "an item on its own row", "merged headings"],
)
def test_worksheets_as_people_keep_them(content):
    modes = read(content).accepted().failure_modes
    assert [(mode.item, mode.name) for mode in modes] == [("Rod", "Crack"), ("Seal", "Leak")]
    assert [mode.rpn for mode in result_of(content).failure_modes] == [96, 8]
