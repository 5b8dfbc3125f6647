"""Units, codes, counts, dates and loggers' headers, each on a small file."""

import io
import re
from datetime import UTC, datetime

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.io import savemat

from analyses.core.errors import Refused
from analyses.core.evidence.intake import read_data
from analyses.core.evidence.kinds import EVIDENCE_KINDS
from analyses.core.evidence.settings import Condition
from analyses.core.exchange.reading import Choices


def read(kind, content, own=None, most_rows=None, **choices):
    content = content.encode() if isinstance(content, str) else content
    of_kind = EVIDENCE_KINDS[kind].settings(**own or {})
    return read_data(content, of_kind, Choices(**choices), Condition(), most_rows=most_rows)


def columns(kind, content, own=None, **choices):
    reading, batch = read(kind, content, own, **choices)
    assert not reading.problems
    return {key: values.tolist() for key, values in batch.columns.items()}


def matlab(variables, **options):
    savemat(file := io.BytesIO(), variables, **options)
    return file.getvalue()


LABVIEW = "LabVIEW Measurement\t\nSeparator\tTab\nDecimal_Separator\t,\nTime\t10:00:00\n***End_of_Header***\n"
SEGMENT = "\nChannels\t1\nY_Unit_Label\tNewtons\nDelta_X\t0,5\n***End_of_Header***\nX_Value\tUntitled\tComment\n"
HISTORIES = {
    "brackets": "Time [ms],Load [MN]\n0,0.001\n500,-0.002\n1000,0.003",
    "endings": "t_ms;force_N\n0;1000\n500;-2000\n1000;3000",
    "capitals": "TIME_MS,LOAD_KN\n0,1\n500,-2\n1000,3",
    "wide brackets": "Time（ms）,Load（N）\n0,1000\n500,-2000\n1000,3000",
    "words": "Zeit in ms;Kraft / N\n0;1000\n500;-2000\n1000;3000",
    "row of units": "Time,Load\nms,N\n0,1000\n500,-2000\n1000,3000",
    "column of units": "Time,Load,Unit\n0,1000,N\n0.5,-2,kN\n1,0.003,MN",
    "by its unit": "Time,Ch1 (mm),Ch2 (kN)\n0,7,1\n0.5,7,-2\n1,7,3",
    "spaces": "Run 7 of 2 May\n\nTime (s)  Line force (N)\n0.0  1000\n0.5  -2000\n1.0  3000\n\nClosed at 12 on 2 May",
    "OpenFAST": "\nPredictions were generated on 02-May-2024 at 10:00:00 using OpenFAST, v3\n\n"
    "Time\tRootMxb1\tFAIRTEN1\n(s)\t(kN-m)\t(N)\n 0.0\t 7.0\t 1.0E+03\n 0.5\t 7.0\t-2.0E+03\n 1.0\t 7.0\t 3.0E+03\n",
    "preamble": "Load test\nRate,2\nOperator,Lab\nTime,Load\n0,1\n0.5,-2\n1,3\nEnd of file",
    "LabVIEW": f"{LABVIEW}{SEGMENT}0,0\t1000\n0,5\t-2000\n{SEGMENT}1,0\t3000\n",
    "LabVIEW without times": f"{LABVIEW}{SEGMENT}\t1000\n\t-2000\n\t3000\n",
    "TOA5": '"TOA5","Pier","CR1000","1234","Std.32","CPU:a.CR1","567","Fast"\n"TIMESTAMP","RECORD","Cell"\n'
    '"TS","RN","N"\n"","","Smp"\n"2024-01-01 00:00:00",0,1000\n"2024-01-01 00:00:00.5",1,-2000\n'
    '"2024-01-01 00:00:01",2,3000\n',
    "MATLAB vectors": matlab({"t": [0, 0.5, 1], "F": np.array([1, -2, 3], "i2"), "note": "a"}, do_compression=True),
    "MATLAB matrix": matlab({"data": [[0, 1], [0.5, -2], [1, 3]]}),
    "MATLAB structure": matlab({"run": {"fs": 2, "force_N": [1000.0, -2000, 3000]}}),
}


@pytest.mark.parametrize("name", HISTORIES)
def test_a_history_comes_in_its_own_unit_with_its_duration(name):
    reading, batch = read("load-history", HISTORIES[name], {"unit": "kN"})
    assert not reading.problems
    assert [*batch.columns["values"], batch.condition.duration] == pytest.approx([1, -2, 3, 1.5])


@pytest.mark.parametrize(
    "content",
    [
        "time; height (m)\n1998-02-01-18; 3\n1998-02-13-06; 4",
        "MESS_DATUM;Hs\n1998020118;3\n1998021306;4",
        "Date,Hs\n199802011800,3\n199802130600,4",
        "YYYYMMDD,HH,Hs\n19980201,18,3\n19980213,6,4",
        "Jahr;Monat;Tag;Stunde;Höhe\n1998;2;1;18;3\n1998;2;13;6;4",
        "Year,DOY,HHMM,Hs (cm)\n1998,32,1800,300\n1998,44,600,400",
        "YY MM DD hh WSPD WVHT\n98 02 01 18 5.0 3.00\n98 02 02 00 5.0 99.00\n98 02 13 06 99.0 4.00",
        "#YY MM DD hh mm WVHT TIDE\n#yr mo dy hr mn m ft\n1998 02 01 18 00 3.0 MM\n1998 02 02 00 00 MM MM\n"
        "#YY MM DD hh mm WVHT TIDE\n#yr mo dy hr mn m ft\n1998 02 13 06 00 4.0 MM",
        "1998 2 1 18 3.0\n1998 2 2 0 -999\n1998 2 13 6 4.0",
        "Timestamp Hs\n1998-02-01 18:00 3\n1998-02-13 06:00 4",
        "Date;Hs\n1 févr. 1998 18:00;3\n13 févr. 1998 06:00;4",
        "time,Hs\n886356000,3\n886400000,9.96921e36\n887349600,4",
    ],
    ids=range(12),
)
def test_a_record_has_its_dates_and_no_codes(content):
    moments = [datetime(1998, 2, day, hour, tzinfo=UTC).timestamp() for day, hour in ((1, 18), (13, 6))]
    assert columns("threshold-peaks", content, {"unit": "m"}) == {"dates": moments, "values": [3, 4]}


def test_a_long_record_loses_just_its_missing_values():
    hours = np.arange(20_000)
    dates, values = np.datetime64("2001-01-01T00") + hours, (hours % 50 / 10).astype(str)
    values[hours % 7 == 0], values[hours % 11 == 0] = "MM", "99.00"
    lines = (f"{date.item():%Y %m %d %H} {value}" for date, value in zip(dates, values, strict=True))
    kept = hours[(hours % 7 > 0) & (hours % 11 > 0)]
    found = columns("annual-maxima", content := "\n".join(["YYYY MM DD hh WVHT", *lines]))
    assert found == {"dates": (978_307_200 + 3600 * kept).tolist(), "values": (kept % 50 / 10).tolist()}
    assert len(read("annual-maxima", content, most_rows=100)[1]) <= 100


@pytest.mark.parametrize(
    ("heading", "failed", "lasted"),
    [
        *(("Note", *pair) for pair in (("F", "S"), ("F", "C"), ("B", "D"), ("R", "NR"), ("", "DNF"), ("x", "o"))),
        *(("Note", *pair) for pair in (("Bruch", "kein Bruch"), ("brott", "genomlöpare"), ("rompu", "non rompu"))),
        *(("Status", *pair) for pair in (("fallo", "sin fallo"), ("Failed", "did not fail"), ("Failed", "OK"))),
        ("Censored", "FALSE", "TRUE"),
        ("Bruch", "ja", "nein"),
        ("Status (1 = failed)", "1", "0"),
    ],
)
def test_run_outs_by_word_or_letter(heading, failed, lasted):
    content = f"Stress;Cycles;{heading}\n300;120000;{failed}\n200;5000000;{lasted}"
    assert columns("sn-test", content)["run_out"] == [0, 1]


@pytest.mark.parametrize("heading", ["Status", "Event", "cens", "Failed/Run-out"])
def test_0_and_1_are_asked_about(heading):
    content = f"Stress,Cycles,{heading}\n300,120000,1\n200,5000000,0"
    reading, batch = read("sn-test", content)
    assert (batch, reading.columns[2].codes) == (None, {"1": "", "0": ""})
    assert columns("sn-test", content, codes={"C": {"1": "failed", "0": "run-out"}})["run_out"] == [0, 1]


@pytest.mark.parametrize("heading", ["Count", "Frequency", "Anzahl", "No. of specimens"])
def test_counts_repeat_their_rows(heading):
    assert columns("sample", f"Load,{heading}\n5,2\n6,0\n7,1") == {"values": [5, 5, 7]}


def test_names_of_specimens_are_no_units_and_a_total_is_no_specimen():
    content = "Name,Stress,Cycles,Status\nA1,300,1e5,Failed\nA2,200,5e6,Run-out\nTotal,500,51e5,"
    assert columns("sn-test", content, {"unit": "MPa"})["run_out"] == [0, 1]


def test_an_amplitude_is_not_taken_as_a_range():
    found = columns("sn-test", "Mean stress,Stress amplitude (ksi),kcycles\n5,10,120", {"unit": "MPa"})
    assert (found["stress"], found["cycles"]) == ([pytest.approx(137.895, abs=0.001)], [120_000])


def test_99_among_its_like_is_a_value_and_the_user_settles_a_doubt():
    assert columns("sample", "Load\n91\n92\n93\n99") == {"values": [91, 92, 93, 99]}
    assert columns("sample", "Load\n12\n30\n99", codes={"A": {"99": "value"}}) == {"values": [12, 30, 99]}
    assert columns("sample", "Load\n12\n30\n-1", codes={"A": {"-1": "missing"}}) == {"values": [12, 30]}
    assert columns("sample", "Load (tf)\n1\n2", {"unit": "N"}, units={"A": "kN"}) == {"values": [1000, 2000]}


@pytest.mark.parametrize(
    ("kind", "content", "words"),
    [
        ("sample", "Life,State\n410,F\n900,S", "sn-test"),
        ("sample", "Life\n410\n900+", "sn-test"),
        ("sample", "Life,Status\n410,1\n900,0", "which is which"),
        ("sample", "x,n\n40.5,10\n42,23\n44,7", "how many times"),
        ("sample", "Load,Count\n5,2.5\n6,1", "how many times"),
        ("sample", "Load,Valid\n5,yes\n6,no", "which rows"),
        ("sample", "Load\n12\n30\n99", "A:99=missing"),
        ("sample", "Load (t)\n12\n30", "cannot be converted"),
        ("sn-test", "Stress,Cycles,Z\n300,120000,1\n200,5000000,0", "did not fail"),
        ("load-history", "Time,Heave (m)\n0,1\n1,2", "a length"),
        ("load-history", "Time,Load\n0,1\n1,-999\n2,3", "Row 3"),
        ("load-history", "Time,Load\n0,1\nPaused\n1,2", "Row 3"),
        ("load-history", "Time A Load\n0 1 2\n1 2\n2 1 3\n3 1 4", "2 of 3 values"),
        ("load-history", "Load range,Count\n10,500\n20,30", "how many times"),
        ("annual-maxima", "Year,Value\n2001,3\n2001,4\n2002,5", "when each value"),
        ("annual-maxima", "Year,Month,Day,Value\n2001,2,30,4", "no such date"),
    ],
)
def test_what_would_change_the_result_is_asked_about(kind, content, words):
    reading, batch = read(kind, content, {"unit": "kN"})
    assert batch is None
    assert reading.rows
    assert words in reading.problems[0].message


def test_a_damaged_matlab_file_is_read_or_refused():
    whole, random, refused = HISTORIES["MATLAB structure"], np.random.default_rng(1), 0
    for _ in range(300):
        damaged = bytearray(whole)
        damaged[random.integers(128, len(whole))] = random.integers(256)
        try:
            read("load-history", bytes(damaged))
        except Refused:
            refused += 1
    assert refused
    with pytest.raises(Refused, match="-v7"):
        read("sample", whole[:124] + b"\0\2IM")


GOOD = {
    "sample": ["Value", "5.5", "6.5", "8"],
    "sn-test": ["Stress,Cycles", "300,1e5", "250,3e5", "200,9e5"],
    "load-history": ["Time,Load", "0,1", "1,-2", "2,3"],
    "annual-maxima": ["Date,Hs", "2001-01-01,3", "2001-01-02,4", "2001-01-03,5"],
}


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    kind=st.sampled_from(list(GOOD)),
    heading=st.sampled_from(["Count", "Status", "Unit", "Hour", "n", ""]) | st.text("abcdefgh ", max_size=8),
    cells=st.lists(st.sampled_from(["0", "1", "2.5", "kN", "F", "S", "note", "MM"]), min_size=3, max_size=3),
)
def test_an_extra_column_is_applied_or_named(kind, heading, cells):
    lines = [f"{line},{cell}" for line, cell in zip(GOOD[kind], [heading, *cells], strict=True)]
    reading, _ = read(kind, "\n".join(lines))
    extra = reading.columns[-1]
    said = " ".join([*reading.warnings, *map(str, reading.problems)])
    assert extra.number == GOOD[kind][0].count(",") + 2
    assert extra.role != "ignored" or re.search(rf"\b{extra.letter}\b( \(“.*”\))? (is|are) not read", said)
