import csv
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings

from analyses.core.exchange.exports import TEMPLATES, export
from analyses.examples import published
from tests.support.documents import evaluation_of, table
from tests.support.spreadsheets import read, result_of, saved
from tests.support.strategies import tables, worksheets

pytestmark = pytest.mark.slow


def exported(document, extension):
    data = document if isinstance(document, dict) else document.model_dump()
    return export(evaluation_of(data), extension)


@pytest.mark.parametrize("extension", ["xlsx", "csv"])
@settings(max_examples=150)
@given(document=tables())
def test_any_table_comes_back_whole(document, extension):
    reading = read(exported(document, extension))
    assert (reading.accepted(), reading.warnings) == (document, [])


@pytest.mark.parametrize("extension", ["xlsx", "csv"])
@given(data=worksheets())
def test_any_worksheet_comes_back_whole(data, extension):
    evaluation = evaluation_of({"kind": "fmea", **data})
    assert read(export(evaluation, extension)).accepted() == evaluation.document


@pytest.mark.parametrize("extension", ["xlsx", "csv"])
def test_a_sample_too_long_for_one_cell_comes_back_whole(extension):
    values = [-n / 7 for n in range(10_000)]
    reading = read(exported(table("enhanced", (1, {"method": "sample", "values": values})), extension))
    assert reading.accepted().sources[0].size.values == values


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@SUM(A1)"])
def test_a_name_that_looks_like_a_formula_stays_text(name):
    document = table("basic", (1, 1, {"name": name, "group": name, "rationale": name}), name=name)
    cells = [cell for row in openpyxl.load_workbook(io.BytesIO(exported(document, "xlsx"))).active for cell in row]
    assert [cell.data_type for cell in cells if cell.value == name] == ["s"] * 5
    fields = [field for row in csv.reader(io.StringIO(exported(document, "csv").decode())) for field in row]
    assert (fields.count(f"'{name}"), fields.count(name)) == (4, 0)


def test_the_workbook_stores_its_values_and_has_a_chart():
    content = exported(published.PISTON_ROD_ENHANCED, "xlsx")
    sheet = openpyxl.load_workbook(io.BytesIO(content), data_only=True).active
    total = next(row for row in sheet.values if row[0] == "Total uncertainty")
    assert (sheet["A2"].value, total[7:10]) == ("Not approved", pytest.approx((0.440, 0.483, 0.653), abs=0.001))
    assert "xl/charts/chart1.xml" in zipfile.ZipFile(io.BytesIO(content)).namelist()


def test_an_export_that_was_edited_imports_with_its_new_row_and_size():
    book = openpyxl.load_workbook(io.BytesIO(exported(published.WIRE_PROBABILISTIC, "xlsx")))
    book.active["G12"] = 0.2  # its size came from a method
    book.active.insert_rows(13)
    book.active["A13"], book.active["E13"], book.active["G13"] = "New", 1, 0.1
    reading = read(saved(book))
    changed, new = reading.accepted().sources[5:7]
    assert (changed.size, new.name, new.group) == (0.2, "New", "Strength")
    assert "its method is dropped" in reading.warnings[0]


@pytest.mark.parametrize("key", TEMPLATES)
def test_a_template_imports_as_it_is(key):
    for extension in ("xlsx", "csv"):
        assert read(export(TEMPLATES[key], extension)).accepted() == TEMPLATES[key].document


def test_a_template_that_is_filled_in_imports():
    book = openpyxl.load_workbook(io.BytesIO(export(TEMPLATES["enhanced"], "xlsx")))
    for row, values in ((6, ("A", 3, 0.1)), (7, ("B", 4, 0.1))):
        for column, value in zip("AEG", values, strict=True):
            book.active[f"{column}{row}"] = value
    assert result_of(saved(book)).total == pytest.approx(0.5)
