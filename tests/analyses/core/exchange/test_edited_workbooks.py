"""Our own workbook after someone has worked in it, and what spreadsheet programs store beside the cells."""

import io
import zipfile

import openpyxl
import pytest

from analyses.core.exchange.differences import merge_into
from analyses.core.exchange.exports import export
from analyses.examples import published
from tests.support.documents import SIZES, correlations, evaluation_of, table
from tests.support.spreadsheets import read, refusal_of, saved, through_libreoffice, workbook

PLAIN = table("enhanced", (1, 0.1), (2, 0.2), (3, 0.3))
CORRELATED = {**PLAIN, "correlations": correlations(AB=0.5)}
HEADINGS = ["Source", "Sensitivity", "Size"]


def edited(data, label, changes, below=0):
    """Changes cells, by column letter, in the first row that starts with the label."""
    book = openpyxl.load_workbook(io.BytesIO(export(evaluation_of(data), "xlsx")), data_only=True)
    row = next(cell.row for cell in book.active["A"] if cell.value == label) + below
    for letter, value in changes.items():
        book.active[f"{letter}{row}"] = value
    return saved(book)


def merged(data, content):
    return merge_into(evaluation_of(data).document, read(content), remove_missing=True)


@pytest.mark.parametrize(
    "typed", [{"A": "A", "B": "C", "F": 0.4}, {"A": "a", "B": "c", "C": 0.4}, {"A": 1, "B": 3, "F": 0.4}]
)
def test_a_correlation_is_typed_in_the_blank_row(typed):
    document = read(edited(PLAIN, "Correlated source", typed, below=1)).accepted()
    assert document.model_dump()["correlations"] == correlations(AC=0.4)


@pytest.mark.parametrize(("typed", "words"), [({"F": None}, "not complete"), ({"F": 2}, "from −1 to 1")])
def test_a_faulty_correlation_is_refused_once_at_its_row(typed, words):
    (problem,) = read(edited(CORRELATED, "Correlated source", typed, below=1)).problems
    assert words in problem.message
    assert ", row " in problem.message


def test_a_note_in_the_blank_row_under_the_total_leaves_the_settings():
    document = read(edited(PLAIN, "Total uncertainty", {"A": "Checked in May"}, below=1)).accepted()
    assert document == evaluation_of(PLAIN).document


def test_a_renamed_source_is_known_by_its_number_and_keeps_its_correlation():
    merge = merged(CORRELATED, edited(CORRELATED, "B", {"A": "Wear"}))
    assert (merge.updated, merge.added, merge.removed) == ({1: {"name": "Wear"}}, [], [])
    assert merge.document.correlations[0].between == ["A", "Wear"]


def test_numbers_identify_nothing_once_the_table_has_moved():
    moved = {**PLAIN, "sources": [PLAIN["sources"][0], {"name": "New"}, *PLAIN["sources"][1:]]}
    merge = merged(moved, edited(PLAIN, "B", {"A": "Wear"}))
    assert (merge.updated, merge.removed) == ({}, [1, 2])


@pytest.mark.libreoffice
@pytest.mark.parametrize("extension", ["xlsx", "ods"])
def test_saving_unchanged_shows_no_difference(tmp_path, extension):
    thirds = table(
        "probabilistic",
        (1 / 3, 1 / 7, {"t": 4 / 3}),
        (2 / 3, SIZES["sample"]),
        correlations=correlations(AB=1 / 3),
        target={"type": "load-strength", "strength": 10 / 3, "load": 1 / 7},
    )
    documents = {"thirds": thirds, "wire": published.WIRE_PROBABILISTIC.model_dump()}
    files = {name: export(evaluation_of(data), "xlsx") for name, data in documents.items()}
    for name, content in through_libreoffice(tmp_path, files, extension).items():
        assert merged(documents[name], content).differences == []


def test_a_size_in_another_unit_is_converted_for_a_sensitivity_that_stays():
    stored = table("enhanced", (0.001, 100, {"unit": "kN"}))
    reading = read("Source,Size [MN]\nA,0.2", columns={"B": "size"})
    assert merge_into(evaluation_of(stored).document, reading, remove_missing=False).updated == {0: {"size": 200}}


@pytest.mark.parametrize("title", ["Cover", "Sheet 1"])
def test_a_cover_with_a_small_table_is_passed_over(title):
    book = openpyxl.load_workbook(io.BytesIO(export(evaluation_of(PLAIN), "xlsx")), data_only=True)
    cover = book.create_sheet(title, 0)
    for row in (["Largest sources"], HEADINGS, ["C", 3, 0.3]):
        cover.append(row)
    assert read(saved(book)).sheet == "VMEA"


def test_a_cover_is_passed_over_for_a_table_with_unknown_headings():
    content = workbook([["Name", "Size"], ["Report", "A4"]], [["What", "How much", "How far"], ["Load", 1, 0.2]])
    assert read(content).sheet == "Sheet 2"


def packed(parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as package:
        for name, content in parts.items():
            package.writestr(name, content)
    return file.getvalue()


def test_an_emoji_stored_as_two_escapes():
    source = zipfile.ZipFile(io.BytesIO(workbook([HEADINGS, ["Wave HERE", 1, 0.2]])))
    parts = {name: source.read(name).replace(b"HERE", b"_xD83C__xDF0A_ _xD83C_") for name in source.namelist()}
    assert read(packed(parts)).accepted().sources[0].name == "Wave 🌊 \ufffd"


def ods_sheet(*cells, name="S", style="", columns=""):
    rows = [[f"<p>{text}</p>" for text in HEADINGS], cells]
    body = "".join(
        f"<table-row>{''.join(f'<table-cell>{cell}</table-cell>' for cell in row)}</table-row>" for row in rows
    )
    return f'<table name="{name}" style-name="{style}">{columns}{body}</table>'


def ods(*sheets):
    named = '<style name="Gone" family="table-cell"><text-properties text-line-through-style="solid"/></style>'
    own = (
        '<style name="ce1" family="table-cell" parent-style-name="Gone"/>'
        '<style name="hid" family="table"><table-properties display="false"/></style>'
    )
    return packed({"styles.xml": f"<all>{named}</all>", "content.xml": f"<all>{own}{''.join(sheets)}</all>"})


LOAD = ("<p>Load</p>", "<p>1</p>", "<p>0.2</p>")


@pytest.mark.parametrize(
    "shape",
    [
        "<frame><text-box><p>9</p></text-box></frame>",
        "<custom-shape><p>9</p></custom-shape>",
        "<g><rect><p>9</p></rect></g>",
        f"<frame>{ods_sheet(*LOAD)}</frame>",
    ],
)
def test_a_shape_over_a_cell_is_not_its_content(shape):
    (source,) = read(ods(ods_sheet(f"<p>Lo{shape}ad</p>", f"{shape}<p>1</p>", shape))).accepted().sources
    assert (source.name, source.sensitivity, source.size) == ("Load", 1, None)


def test_a_hidden_sheet_is_read_only_for_want_of_another():
    hidden = ods_sheet(*LOAD, name="Old", style="hid")
    assert read(ods(hidden, ods_sheet(*LOAD))).sheet == "S"
    assert "is hidden" in read(ods(hidden)).warnings[0]
    assert "no filled sheet" in refusal_of(ods(hidden), sheet="S")


def test_a_row_is_struck_by_the_style_of_its_column():
    columns = '<table-column number-columns-repeated="2"/><table-column default-cell-style-name="ce1"/>'
    assert "struck through" in read(ods(ods_sheet(*LOAD, columns=columns))).warnings[0]
    assert read(ods(ods_sheet(*LOAD))).warnings == []
