"""What a file says of its numbers outside the plain places: it is applied, or asked about."""

from datetime import UTC, date, datetime, timedelta

import pytest

from analyses.core.errors import Refused
from analyses.core.exchange.files import read_file
from analyses.core.exchange.reading import Choices
from analyses.core.exchange.recipes import ReadingRecipe, choices_by, recipe_of
from analyses.core.sheets.heading_units import unit_in
from tests.analyses.core.evidence.test_data_forms import columns, read
from vmea_web.kinds import DOCUMENT_KINDS

KN = {"unit": "kN"}


def problem(kind, content, own=KN, **choices):
    reading, batch = read(kind, content, own, **choices)
    assert batch is None
    return reading.problems[0].message


def series(values, heading="Date,Hs (m)"):
    return "\n".join([heading, *(f"{date(2001, 1, 1) + timedelta(at)},{each}" for at, each in enumerate(values))])


@pytest.mark.parametrize(
    ("top", "factor", "duration"),
    [
        ("TimeMs,LoadMN", 1000, 0.003),
        ("timeMs,forceN", 0.001, 0.003),
        ("time,loadkN", 1, 3),
        ("time,peakN", 0.001, 3),
        ("time,FxkN", 1, 3),
        ("time,FairleadMN", 1000, 3),
        ("Times,Loads", 1, 3),
        ("millis,load", 1, 0.003),
        ("# Units: MN\n# Sample rate: 1 Hz\ntime,load", 1000, 3),
        ("time,load\n# Units: ms, MN", 1000, 0.003),
        ("Channel,Fairlead\nUnit,MN\nRate,1\n\nTime,Load", 1000, 3),
        ("All loads in MN\nTime,Load", 1000, 3),
        ("Unit: pump A\nTime,Load", 1, 3),
        ("# Units: MN\nTime,Load (N)", 0.001, 3),
        ("Time,Load (tf)", 9.80665, 3),
    ],
)
def test_a_unit_is_found_wherever_it_stands(top, factor, duration):
    _, batch = read("load-history", f"{top}\n0,2\n1,5\n2,3", KN)
    assert batch.columns["values"].tolist() == pytest.approx([2 * factor, 5 * factor, 3 * factor])
    assert batch.condition.duration == pytest.approx(duration)


def test_an_assumed_unit_is_noted():
    notes = read("load-history", "Time,Load\n0,2\n1,5", KN)[0].notes
    assert "Column A states no unit, and is taken to be in s." in notes
    assert "Column B states no unit, and is taken to be in kN." in notes


def by_saved_reading(kind, first, second, **choices):
    recipe = ReadingRecipe(**recipe_of(read(kind, first, KN, **choices)[0], Choices(**choices), "Rig"))
    found = choices_by(recipe, lambda own: read(kind, second, KN, **own.model_dump(exclude={"kind"}))[0])
    return columns(kind, second, KN, **found.model_dump(exclude={"kind"}))


@pytest.mark.parametrize(
    ("first", "second", "factor"),
    [
        ("Time,K", "Time,K", 1000),
        ("Time,K", "Time,K\ns,kN", 1),
        ("Time,K", "# Units: N\nTime,K", 0.001),
        ("Time,K\ns,kN", "Time,K\ns,kN", 1000),
        ("Time,K\ns,kN", "Time,K\ns,N", 0.001),
        ("Time,K (mN)", "Time,K (mN)", 1000),
    ],
)
def test_a_saved_unit_holds_only_while_the_file_says_the_same(first, second, factor):
    found = by_saved_reading("load-history", f"{first}\n0,2\n1,5", f"{second}\n0,2\n1,5", units={"B": "MN"})
    assert found["values"] == pytest.approx([2 * factor, 5 * factor])


def test_a_saved_correction_of_a_unit_that_is_no_longer_stated_is_refused():
    with pytest.raises(Refused, match="states no unit"):
        by_saved_reading("load-history", "Time,K\ns,kN\n0,2\n1,5", "Time,K\n0,2\n1,5", units={"B": "MN"})


def test_a_saved_code_gives_way_to_what_the_file_tells():
    top, codes = "Stress,Cycles,Status\n300,100000,", {"C": {"R": "failed"}}
    first = f"{top}R\n200,5000000,S"
    assert by_saved_reading("sn-test", first, first, codes=codes)["run_out"] == [0, 1]
    assert by_saved_reading("sn-test", first, f"{top}F\n200,5000000,R", codes=codes)["run_out"] == [0, 1]


def test_small_negative_codes_are_no_calm_weather():
    metres = {"unit": "m"}
    assert columns("threshold-peaks", series([2.1, -9, -9, -9, 0.4]), metres)["values"] == [2.1, 0.4]
    assert "B:-1=missing" in problem("threshold-peaks", series([2.1, -1, -1, 0.4]), metres)
    assert columns("threshold-peaks", series([2.1, -1, -0.3, 0.4]), metres)["values"] == [2.1, -1, -0.3, 0.4]


def test_a_quality_flag_is_asked_about_even_if_it_changes_late():
    content = series(["2.1,1"] * 700 + ["19.5,4"], "Date,Hs (m),QC_flag")
    assert "which rows" in problem("threshold-peaks", content, {"unit": "m"})


def test_dl_is_a_run_out():
    content = "Spannung;Lastwechsel;Bemerkung\n300;52000;Bruch\n180;5000000;DL"
    assert columns("sn-test", content)["run_out"] == [0, 1]


@pytest.mark.parametrize(
    "rows",
    [
        "1,101\n2,98\n3,103\nx̄,100.7\ns,2.5\nn,3",
        "P1,101\nP2,98\nP3,103\nn,3\nµ,100.7\nσ,2.5\nCV %,2.5",
        "A,101\nB,98\nC,103\nMean,100.7\ns,2.5",
        "L,101\nM,98\nN,103",
        "N,101\nS,98\nN,103",
    ],
)
def test_summary_symbols_are_no_data_and_letters_of_specimens_are(rows):
    assert columns("sample", f"Specimen,Break load\n{rows}")["values"] == [101, 98, 103]


@pytest.mark.parametrize(
    ("heading", "written", "cycles"),
    [
        ("Cycles (x1000)", 52, 52e3),
        ("N [10^6]", 0.052, 52e3),
        ("Cycles ×10³", 52, 52e3),
        ("Life (million cycles)", 2, 2e6),
        ("log N", 5, 1e5),
        ("ln(N)", 10, 22026.4658),
    ],
)
@pytest.mark.parametrize("chosen", [{}, {"B": "cycles"}])
def test_scaled_cycles_are_turned_into_cycles(heading, written, cycles, chosen):
    found = columns("sn-test", f"Stress,{heading}\n300,{written}\n280,{written}", columns=chosen)
    assert found["cycles"] == pytest.approx([cycles, cycles])


@pytest.mark.parametrize(
    "content",
    [
        "Stress,Tested,Failed\n200,2,0\n210,3,2",
        "Stress,Failures,Run-outs\n200,0,2\n210,2,1",
        "Stress,Tested,Survived\n200,2,2\n210,3,1",
    ],
)
def test_counts_at_each_level_give_a_specimen_each(content):
    assert columns("fatigue-limit", content) == {"stress": [200, 200, 210, 210, 210], "run_out": [1, 1, 0, 0, 1]}


@pytest.mark.parametrize("times", [("1700000000000", "1700000000500"), ("00:59.5", "01:00.0")])
def test_unix_milliseconds_and_a_stopwatch_give_the_duration(times):
    _, batch = read("load-history", f"timestamp,load\n{times[0]},2\n{times[1]},5", KN)
    assert batch.condition.duration == pytest.approx(1)


def test_a_year_of_two_digits_follows_a_named_month():
    found = columns("threshold-peaks", "Date,Hs\n31-Dec-99 12:00,2\n01-Jan-00 00:00,3")["dates"]
    assert found == [datetime(1999, 12, 31, 12, tzinfo=UTC).timestamp(), datetime(2000, 1, 1, tzinfo=UTC).timestamp()]


@pytest.mark.parametrize(
    ("kind", "content", "words"),
    [
        ("load-history", "Time,Tension (t)\n0,2\n1,5", "B=tf"),
        ("load-history", "Time,Load (mm)\n0,2\n1,5", "B=UNIT"),
        ("load-history", "# Units: MN, N\nTime,Load\n0,2\n1,5", "Say which"),
        ("sn-test", "Stress,Cycles,Note\n300,52000,TB\n250,90000,TB\n180,5000000,EL", "did not fail"),
        ("sample", "Life,Note\n1200,TB\n2100,TB\n3400,EL", "did not fail"),
        ("sn-test", "Stress,Cycles (limit 2 x 10^6)\n300,520\n250,900", "B=cycles"),
        ("fatigue-limit", "Stress,Tested,Failed\n200,2,3\n210,3,2", "do not add up"),
        ("sample", "Specimen,Load\n1,12 kN\n2,13 kN", "unit in the cell"),
        ("sample", "Load\n12\n13 kN", "unit in the cell"),
    ],
)
def test_what_cannot_be_applied_is_asked_about(kind, content, words):
    assert words in problem(kind, content)


def test_a_file_with_a_unit_in_every_cell_is_told_so():
    with pytest.raises(Refused, match="unit in the cell"):
        read("sample", "Load\n12 kN\n13 kN")


def test_a_saved_unit_of_a_table_gives_way_to_another_column_of_units():
    def reader(unit):
        content = f"Source,Sensitivity,Size,Unit\nGap,1,2,{unit}\nWear,1,3,{unit}".encode()
        return lambda choices: read_file(content, "table.csv", choices, DOCUMENT_KINDS)

    given = Choices(units={"C": "mm"})
    recipe = ReadingRecipe(**recipe_of(reader("m")(given), given, "Lab"))
    assert choices_by(recipe, reader("m")).units == {"C": "mm"}
    assert choices_by(recipe, reader("µm")).units == {}


@pytest.mark.parametrize("heading", ["microstrain", "kN", "Volts"])
def test_a_heading_that_is_only_a_unit_of_another_quantity_is_not_taken_for_the_evidences(heading):
    assert "cannot be converted" in problem("load-history", f"Time,{heading}\n0,2\n1,5\n2,3", {"unit": "MPa"})


@pytest.mark.parametrize("heading", ["K2", "N1", "S3", "m2", "Force N1"])
def test_a_numbered_channel_is_no_unit(heading):
    assert unit_in(heading, "kN") == ""
