"""What is ambiguous or wrong is named, with its place."""

import datetime
import io
import tracemalloc
import zipfile

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from analyses.core.errors import Refused
from tests.support.spreadsheets import read, refusal_of, result_of, workbook

HEAD = ["Source", "Sensitivity", "Size"]


def with_size(value):
    return workbook([HEAD, ["A", 1, 2], ["B", 1, value]])


def never_calculated():
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        sheet = book.add_worksheet("Sheet 1")
        for number, row in enumerate([HEAD, ["A", 1, 2], ["B", 1, "=1+1"]]):
            sheet.write_row(number, 0, row)
    return file.getvalue()


def packed(**parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as package:
        for name, content in parts.items():
            package.writestr(f"{name}.xml", content)
    return file.getvalue()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (with_size("1,234"), "can be 1.234 or 1234"),
        (with_size("high"), "“high” is not a number"),
        (with_size("3-4"), "“3-4” is not a number"),
        (with_size("10²"), "is not a number"),
        (with_size(True), "“TRUE” is not a number"),
        (with_size("#DIV/0!"), "the error “#DIV/0!”"),
        (with_size("=1+1"), "a formula without a stored value"),
        (never_calculated(), "a formula without a stored value"),
        (with_size(datetime.date(2026, 3, 4)), "a date or time, 2026-03-04"),
        (with_size(-0.5), "0 or more"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_cell_is_named_by_sheet_row_and_column(content, words):
    message = refusal_of(content)
    assert message.startswith("Sheet “Sheet 1”, row 3, column C (“Size”): ")
    assert words in message


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("Source;c;s\nA;1.234;2", "Row 2, column B (“c”): “1.234” can be 1.234 or 1234"),
        ('Source,c,s\nA,"1,234",0.5\nB,"0,5",1', "Row 2, column B"),
        ("Source,c,s\nA,0,3,0,1", "Row 2: It has more cells than there are headings"),
        ('Source,c,s\nA,1,2\n"B,1,2\nC,1,2', "Row 3 cannot be read"),
        ("Source,c,s\nA,1,2\n,1,2", "Row 3, column A (“Source”): This cannot be empty"),
        ("Source,c,s\nA,1,2\nA,1,3", "Row 3, column A (“Source”): There is already a source"),
        ("Source,c,Size,Size\nA,1,2,3", "Columns C (“Size”) and D (“Size”) all read as “Size”"),
        ("Source,scatter,model,c,s\nA,x,x,1,2", "Row 2: This source is marked with more than one class"),
        ("Source,Class,c,s\nA,scatter,1,2\nB,model,1,2\nC,odd,1,2", "Row 4, column B (“Class”): “odd” is no class"),
        (
            "Source,Sensitivity (1-10),Size (1-10)\nA,11,2",
            "Row 2, column B (“Sensitivity (1-10)”): A sensitivity score",
        ),
        ("Source,Sensitivity,Colour\nA,1,2", "No heading for Size"),
        ("A,1,2\nB,3,4", "No heading for Sensitivity and Size"),
        ("Source,c,s\nVåg,1,2\n".encode() + b"\xff,1,2", "Row 3 is not valid text in UTF-8"),
        (b"", "empty"),
        (b"%PDF-1.7", "PDF"),
        (b"<html><table>", "web page"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        (with_size(1)[:900], "damaged"),
        (packed(content='<!DOCTYPE x [<!ENTITY a "b">]><x>&a;</x>'), "XML entities"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_other_faults_are_named(content, words):
    assert words in refusal_of(content)


def test_what_is_allowed_but_doubtful_gets_a_warning():
    def hide(sheet):
        sheet.row_dimensions[3].hidden = True

    rows = [HEAD, ["A", 1, "5%"], ["B", 0.1, 10]]
    warnings = " ".join(result_of(workbook(rows, rows, adjust=hide), sheet="Sheet 2").warnings)
    assert "row 3: This row is hidden" in warnings
    assert "it is 10 and not 10 %" in warnings
    assert "There is a table on “Sheet 2” too" in result_of(workbook(rows, rows)).warnings[0]


REPEATED = '<table name="s"><table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="16000" value-type="float" value="1"/></table-row></table>'


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: b"x" * 5_000_001, "at most 5 MB"),
        (lambda: packed(content=" " * 31_000_000), "unpack to at most 30 MB"),
        (lambda: packed(content=REPEATED), "at most 300,000 filled cells"),
        (lambda: packed(content="<a>" * 1_000_000), "damaged"),
        (lambda: b"Source,c,s\n" + b"a\n" * 21_000, "at most 20,000 filled rows"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_past_a_limit_is_refused_without_being_unpacked(make, words):
    content = make()
    tracemalloc.start()
    try:
        assert words in refusal_of(content)
        assert tracemalloc.get_traced_memory()[1] < 25_000_000
    finally:
        tracemalloc.stop()


def test_a_stray_cell_in_the_far_corner_costs_nothing():
    content = workbook([HEAD, ["A", 5, 4]], adjust=lambda sheet: sheet.cell(1_048_576, 16_384, "stray"))
    assert result_of(content).variance == 400


CELLS = st.sampled_from(
    [
        "",
        "",
        "Source",
        "c",
        "s",
        "Uncertainty",
        "Total",
        "Result",
        "x",
        "1",
        "0,5",
        "5%",
        "1e999",
        "-",
        "S",
        "O",
        "Risk",
        "Setting",
        "Value",
        "Format",
        "VMEA Web 1",
        "Size method",
        "Group",
        "z",
        "#N/A",
    ]
)


@given(st.lists(st.lists(CELLS, max_size=6), max_size=8), st.booleans())
def test_any_grid_is_read_or_refused_in_words(rows, has_header):
    try:
        reading = read("\n".join(map(";".join, [["Source", "c", "s"] * has_header, *rows])))
    except Refused:
        return
    assert (reading.document is None) == bool(reading.problems)
