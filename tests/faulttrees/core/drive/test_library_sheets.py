import io

import openpyxl
import pytest
from openpyxl.styles import Font

from analyses.core.errors import Refused
from analyses.core.exchange.reading import Choices
from analyses.core.validation import validate
from faulttrees.core.drive.barrier import barrier_library
from faulttrees.core.drive.library import MAX_ENTRIES, DriveLibraryEntry
from faulttrees.core.drive.library_sheets import library_reading, read_library, write_library
from tests.support.spreadsheets import saved, workbook

HEAD = ["Name", "Type", "Mode", "Rest", "Start", "Start SD", "Repair", "Source"]
ROW = ["M1", "motor", "broken", 7.5e-6, 1.5e-4, 7.5e-5, 24, "Handbook"]
M1 = {
    "name": "M1",
    "type": "motor",
    "broken": {"rest": 7.5e-6, "start": 1.5e-4, "start_sd": 7.5e-5, "repair": 24},
    "source": "Handbook",
}


def csv(*rows):
    return "\n".join(",".join(map(str, row)) for row in rows)


def read(content):
    entries = read_library(content.encode() if isinstance(content, str) else content, "data.csv")
    return [entry.model_dump(exclude_defaults=True) for entry in entries]


def refusal_of(content):
    with pytest.raises(Refused) as raised:
        read(content)
    return str(raised.value)


def changed(row, heading, value):
    return [value if each == heading else old for each, old in zip(HEAD, row, strict=True)]


def test_a_written_library_reads_back_with_every_digit_and_its_text_as_text():
    texts = ["=1+1", "007", "#N/A", "'a", "1,5", "_x0041_", "Name", "Växel <&> 2 per year", "-", "<r>a</r>"]
    odd = [{"name": text, "type": "valve", "blocked": {"stop": 0.1 + 0.2}, "source": text} for text in texts]
    odd.append({"name": "never", "type": "shaft", "broken": {}, "source": "two\nlines"})
    entries = [*barrier_library(), *(validate(DriveLibraryEntry, each) for each in odd)]
    content = write_library(entries)
    assert read_library(content, "library.xlsx") == entries
    assert {cell.data_type for row in openpyxl.load_workbook(io.BytesIO(content)).active for cell in row} == {"s", "n"}


def test_the_template_is_read_once_it_is_filled_in():
    assert "no entries" in refusal_of(write_library([]))
    book = openpyxl.load_workbook(io.BytesIO(write_library([])))
    book.active.append(["M1", "motor", "broken", 7.5e-6, None, 1.5e-4, 7.5e-5, *[None] * 4, 24, None, "Handbook"])
    assert read(saved(book)) == [M1]


@pytest.mark.parametrize(
    "content",
    [
        csv(HEAD, ROW),
        csv(["Data of 2024-10-05"], [], HEAD, ["Motors"], ROW, HEAD, ["Checked by us"]),
        csv(HEAD[::-1], ROW[::-1]),
        csv(["No", *HEAD, "Maker", "Notes"], [1, *ROW, "ACME", 12]),
        csv(HEAD, changed(ROW, "Start", "0.015 %")),
        csv(HEAD, ["", "", "", "(1/h)", "(-)", "(-)", "(h)", ""], ROW),
        csv([*HEAD[:4], "Start", "", *HEAD[6:]], ["", "", "", "", "Mean", "SD", "", ""], ROW),
        "COMPONENT;Kind;Failure mode;Failure rate at rest [h⁻¹];Start (per demand);Std. dev.;MTTR (h);Reference\n"
        "M1;Motor;BROKEN;7,5E-06;0,00015;0,000075;24;Handbook",
    ],
)
def test_a_library_is_read_as_people_type_it(content):
    assert read(content) == [M1]


def test_a_column_of_probabilities_may_be_in_percent_unless_it_has_a_standard_deviation():
    head, row = changed(HEAD, "Start", "Start (%)"), changed(ROW, "Start", 0.015)
    assert read(csv(head, changed(row, "Start SD", "")))[0]["broken"]["start"] == 1.5e-4
    assert "column F (“Start SD”): A percentage is unclear" in refusal_of(csv(head, row))


def test_rows_of_one_name_make_one_entry_that_keeps_both_sources():
    second = [None, None, "blocked", None, 2e-5, None, 8, "Our log"]

    def merge(sheet):
        sheet.merge_cells("A2:A3")
        sheet.merge_cells("B2:B3")

    assert read(workbook([HEAD, ROW, second], adjust=merge)) == [
        M1 | {"blocked": {"start": 2e-5, "repair": 8}, "source": "Broken: Handbook\nBlocked: Our log"}
    ]


def test_every_sheet_with_the_headings_is_read():
    content = workbook([["Read me"]], [HEAD, ROW], [HEAD, changed(ROW, "Name", "M2")])
    assert read(content) == [M1, M1 | {"name": "M2"}]


@pytest.mark.parametrize(
    ("heading", "value", "words"),
    [
        ("Name", "", "column A (“Name”): Give the entry's name"),
        ("Name", "x" * 201, "column A (“Name”): Use at most 200"),
        ("Type", "engine", "column B (“Type”): Give one of motor, brake"),
        ("Type", "bearing", "column C (“Mode”): Give blocked for a bearing, not “broken”"),
        ("Rest", -1e-6, "column D (“Rest”): Give a rate per hour"),
        ("Rest", "#DIV/0!", "column D (“Rest”): This is the error"),
        ("Rest", "1 %", "column D (“Rest”): A percentage is unclear"),
        ("Start", 1.5, "column E (“Start”): Give a probability"),
        ("Start SD", "5 %", "column F (“Start SD”): A percentage is unclear"),
        ("Repair", "2 days", "column G (“Repair”): “2 days” is not a number"),
        ("Source", "", "column H (“Source”): Say where"),
        ("Source", "#REF!", "column H (“Source”): This is the error"),
    ],
)
def test_a_bad_cell_is_refused_by_row_and_column(heading, value, words):
    assert f"Row 2, {words}" in refusal_of(csv(HEAD, changed(ROW, heading, value)))


@pytest.mark.parametrize(
    ("heading", "other"),
    [
        ("Rest", "Rest (10⁻⁶/h)"),
        ("Rest", "Rest (h)"),
        ("Rest", "Rest median"),
        ("Rest", "Lambda"),
        ("Rest", "Rset"),
        ("Start", "Start (per hour)"),
        ("Start", "Start (‰)"),
        ("Repair", "Repair cost"),
    ],
)
def test_a_column_in_another_unit_or_of_unknown_figures_is_refused(heading, other):
    assert f"olumn {'ABCDEFGH'[HEAD.index(heading)]} (“{other}”)" in refusal_of(csv(changed(HEAD, heading, other), ROW))


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([["Rates per million hours"], HEAD, ROW], "Row 1: It says “per million”"),
        ([HEAD, ROW, ["All rates × 10⁻⁶"]], "Row 3: It says"),
        ([[*HEAD, "Unit"], [*ROW, "kN"]], "column I (“Unit”): “kN” (a force) cannot be converted"),
        ([[*changed(HEAD, "Rest", "Rest (per hour)"), "Unit"], [*ROW, "1/a"]], "This row says “1/a”, and column D"),
        ([HEAD, changed(ROW, "Repair", "2,5")], "A decimal comma needs quotation marks"),
        ([[*HEAD, "Rest"], [*ROW, 1]], "Keep one of them"),
        ([HEAD[:-1], ROW[:-1]], "no column for “Source”"),
        ([HEAD, ROW, ROW], "Row 3, column C (“Mode”): “M1”, which begins in row 2, has data for broken twice"),
        ([HEAD, ROW, changed(ROW, "Type", "brake")], "“M1” is a motor in row 2"),
        ([HEAD, [*ROW[:3], "", "", "", "", "Handbook"]], "Row 2: It has no figures"),
        ([HEAD, [*ROW[:3], "", "", "", '"1,200"', "Log"]], "settles it. Choose the decimal mark"),
        ([["a", "b"], [1, 2]], "No headings of a library are found in “data.csv”"),
    ],
)
def test_a_doubtful_table_is_refused(rows, words):
    assert words in refusal_of(csv(*rows))


def test_what_only_a_workbook_can_hide_is_refused():
    def strike(sheet):
        sheet["A2"].font = Font(strike=True)

    def percent(sheet):
        sheet["F2"].number_format = "0%"

    assert "row 2: This row is struck through" in refusal_of(workbook([HEAD, ROW], adjust=strike))
    assert "A percentage is unclear" in refusal_of(workbook([HEAD, ROW], adjust=percent))
    assert "without a stored value" in refusal_of(workbook([HEAD, changed(ROW, "Rest", "=1/1000")]))


def test_a_library_has_a_limit():
    rows = [changed(ROW, "Name", f"M{number}") for number in range(MAX_ENTRIES + 1)]
    assert len(read(csv(HEAD, *rows[1:]))) == 1000
    assert "at most 1,000 entries" in refusal_of(csv(HEAD, *rows))


@pytest.mark.parametrize(
    ("unit", "hours"), [("per year", 8760), ("1/a", 8760), ("FIT", 1e9), ("per million hours", 1e6), ("/10⁶ h", 1e6)]
)
def test_a_rate_is_converted_from_the_unit_of_its_heading_or_its_row(unit, hours):
    headed = csv([*changed(HEAD, "Rest", f"Rest ({unit})"), "Rest SD"], [*changed(ROW, "Rest", 2), 1])
    for content in (headed, csv([*HEAD, "Rest SD", "Unit"], [*changed(ROW, "Rest", 2), 1, unit])):
        assert read(content)[0]["broken"] == pytest.approx({**M1["broken"], "rest": 2 / hours, "rest_sd": 1 / hours})


def test_a_sheet_in_other_words_is_read_as_the_user_corrects_it():
    content = csv(
        ["Teil", "Art", "Fehler", "Lambda", "Dauer", "Quelle", "Preis"], ["M1", "Antrieb", "Bruch", 4, 2, "X", 9]
    )
    roles = dict(zip("ABCDEF", ("name", "type", "mode", "rest", "repair", "source"), strict=True))
    choices = Choices(columns=roles, units={"D": "1/year", "E": "days"})
    asked = library_reading(content.encode(), "data.csv", choices)
    assert (asked.document, asked.columns[1].codes, "“Preis”" in str(asked.problems[0])) == (
        None,
        {"Antrieb": ""},
        True,
    )
    answers = {"columns": roles | {"G": "ignored"}, "codes": {"B": {"Antrieb": "motor"}, "C": {"Bruch": "broken"}}}
    [entry] = library_reading(content.encode(), "data.csv", choices.model_copy(update=answers)).accepted()
    assert (entry.type, entry.broken.rest, entry.broken.repair) == ("motor", pytest.approx(4 / 8760), 48)
