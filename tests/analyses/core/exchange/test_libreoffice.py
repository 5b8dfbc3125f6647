"""LibreOffice as a peer: it recalculates our formulas, and writes the formats that we read."""

import datetime
import io

import openpyxl
import pytest
from pytest import approx
from python_calamine import CalamineWorkbook

from analyses.core.exchange.exports import TEMPLATES, export
from analyses.core.sheets.files import read_book
from analyses.examples import published
from tests.support.documents import GUST, LOAD_STRENGTH, SIZES, correlations, evaluate, evaluation_of, table
from tests.support.spreadsheets import read, refusal_of, saved, through_libreoffice, workbook

pytestmark = [pytest.mark.libreoffice, pytest.mark.slow]

PRESET = {"extra_preset": {"likelihood": "normal", "consequence": "minor"}, "required_index": 2}
CORRELATED = table(
    "probabilistic",
    (1, 0.1, {"group": "x", "class": "scatter"}),
    (-2, 0.05, {"group": "y", "class": "model", "t": 1.3}),
    (0.1, SIZES["sample"], {"group": "x", "class": "scatter"}),
    (1, 0.07, {"group": "y", "class": "statistical"}),
    correlations=correlations(AC=0.4, BD=0.3, AB=-0.2),
    target={**LOAD_STRENGTH, "strength": 4},
    requirement=PRESET,
)
CODED = table(
    "enhanced",
    (1, 0.1, {"side": "load", "group": "x", "class": "scatter"}),
    target={
        "type": "life",
        "life": 1560,
        "required_life": 200,
        "unit": "days",
        "adjustments": [{**GUST, "exponent": 3}],
    },
    requirement={"code": {"characteristic_life": 1, "design_fatigue_factor": 3, "unit": "years"}},
)
# A document, the source whose size is changed in the workbook, and its new size.
EDITS = {
    "passes": (published.WIRE_PROBABILISTIC.model_dump(), "Reference data", 0.05),
    "fails": (CORRELATED, "A", 0.3),
    "correlated": (CORRELATED, "D", 0.02),
    "blank": (CORRELATED, "D", None),
    "life": (published.IGBT.model_dump(), "All other sources", 0.5),
    "fails-its-code": (CODED, "A", 0.05),
    "passes-its-code": ({**CODED, "target": {**CODED["target"], "required_life": 100}}, "A", 0.05),
    "basic": (published.PISTON_ROD_BASIC.model_dump(), "Connection", 2),
}


def labelled(sheet):
    return {row[0].value: row for row in reversed(list(sheet)) if row[0].value}


def edited(document, name, size):
    book = openpyxl.load_workbook(io.BytesIO(export(evaluation_of(document), "xlsx")))
    labelled(book.active)[name][5 if document["level"] == "basic" else 6].value = size
    return saved(book)


def filled_in(key, cells):
    book = openpyxl.load_workbook(io.BytesIO(export(TEMPLATES[key], "xlsx")))
    for address, value in cells.items():
        book.active[address] = value
    return saved(book)


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    files = {key: edited(*edit) for key, edit in EDITS.items()}
    files["template"] = filled_in("enhanced", {"A6": "A", "E6": 3, "G6": 0.1, "A9": "B", "E9": 4, "G9": 0.1})
    files["fmea"] = filled_in("fmea", {"C4": "Fracture", "G4": 9, "H4": 4, "I4": 7})
    return through_libreoffice(tmp_path_factory.mktemp("office"), files, "xlsx")


def values(content):
    """By the text in column A; of rows that share one, the first."""
    rows = openpyxl.load_workbook(io.BytesIO(content), data_only=True).active.values
    return {row[0]: row for row in reversed(list(rows)) if row[0]}


@pytest.mark.parametrize("key", EDITS)
def test_a_changed_size_recalculates_to_the_products_own_figures(recalculated, key):
    document, name, size = EDITS[key]
    sources = [{**source, "size": size} if source["name"] == name else source for source in document["sources"]]
    own, rows = evaluate({**document, "sources": sources}), values(recalculated[key])
    for label, totals in [("Total uncertainty", own), *((f"Subtotal, {group.name}", group) for group in own.groups)]:
        if own.level == "basic":
            assert rows[label][6:8] == approx((totals.total, totals.variance))
        else:
            assert rows[label][7:10] == approx((totals.scatter, totals.knowledge, totals.total))
    if own.complete:
        assert [rows[source.name][8 if own.level == "basic" else 10] for source in own.sources] == approx(
            [s.share for s in own.sources]
        )
    if own.safety:
        assert (rows["Extra factor"][1], rows["Cornell index β"][1]) == approx(
            (own.safety.extra_factor, own.safety.index)
        )
        is_approved = own.verdict.status == "approved"
        assert ("Approved" in rows) == is_approved == (key in ("passes", "correlated", "passes-its-code"))
        assert any(label.startswith("Not approved") for label in rows) != is_approved
    if own.code_check:
        assert own.safety.approved
        assert rows["Code check's utilisation"][1] == approx(own.code_check.utilisation)


def test_what_libreoffice_saved_imports_again_and_agrees_with_itself(recalculated):
    reading = read(recalculated["correlated"])
    assert (reading.accepted().sources[3].size, len(reading.document.correlations), reading.warnings) == (0.02, 3, [])


def test_templates_calculate(recalculated):
    assert values(recalculated["template"])["Total uncertainty"][9] == approx(0.5)
    assert openpyxl.load_workbook(io.BytesIO(recalculated["fmea"]), data_only=True).active["K4"].value == 252


@pytest.mark.parametrize("extension", ["ods", "xls"])
def test_other_formats_read_as_xlsx_does_and_as_calamine_does(tmp_path, extension):
    def adjust(sheet):
        sheet["C2"].number_format = "0%"
        sheet.merge_cells("B2:B3")

    head = ["Source", "Sensitivity", "Size (%)"]
    files = {
        "plain": workbook([["Cover"]], [head, ["Våg  <&>", 2, 0.05], ["Sum of parts", None, "=5*2"]], adjust=adjust),
        "faulty": workbook([head, ["A", "=1/0", datetime.date(2026, 3, 4)]]),
        "export": export(evaluation_of(CORRELATED), "xlsx"),
    }
    converted = through_libreoffice(tmp_path, files, extension)
    assert [(s.name, s.sensitivity, s.size) for s in read(converted["plain"]).accepted().sources] == [
        ("Våg <&>", 2, 0.05),
        ("Sum of parts", 2, 0.1),
    ]
    error, date = refusal_of(converted["faulty"]).splitlines()
    assert "row 2, column B (“Sensitivity”): This is the error" in error
    assert "row 2, column C (“Size (%)”): This is a date" in date
    assert evaluate(read(converted["export"]).accepted().model_dump()).total == approx(evaluate(CORRELATED).total)

    peer = (
        CalamineWorkbook.from_filelike(io.BytesIO(converted["export"]))
        .get_sheet_by_index(0)
        .to_python(skip_empty_area=False)
    )
    theirs = {
        (row, column): value
        for row, cells in enumerate(peer, 1)
        for column, value in enumerate(cells, 1)
        if value != ""
    }
    ours = read_book(converted["export"]).sheets[0].rows
    assert {
        (row, column): cell.text or cell.number for row, cells in ours.items() for column, cell in cells.items()
    } == theirs
