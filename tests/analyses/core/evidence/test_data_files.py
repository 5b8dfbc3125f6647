"""Files of data, as laboratories and loggers write them."""

from datetime import UTC, datetime

import numpy as np
import pytest

from analyses.core.errors import Refused
from analyses.core.evidence.intake import batch_from_file
from analyses.core.evidence.kinds import EVIDENCE_KINDS
from analyses.core.evidence.settings import Condition
from analyses.core.sheets.columns import ColumnChoices
from tests.support.spreadsheets import workbook


def read(kind, content, **choices):
    content = content.encode() if isinstance(content, str) else content
    return batch_from_file(content, EVIDENCE_KINDS[kind].settings(), ColumnChoices(**choices), Condition())[0]


def columns(kind, content, **choices):
    return {key: values.tolist() for key, values in read(kind, content, **choices).columns.items()}


@pytest.mark.parametrize(
    "content",
    [
        "1.5\n-2\n30.25\n",
        "Load (kN)\r\n1,5\r\n−2\r\n30,25\r\n",
        "\ufeffTest report\n\nNo;Load\n1;1,5\n2;-2\n3;30,25\nMean;9,92\n",
        "1.5\t-2\t30.25",
        "1 1.5\n2 -2\n3 3.025e1\n",
        "Specimen,Value\n1,1.5\n2,-2\n3,n/a\n4,30.25\n".encode("utf-16"),
        workbook([["Notes"]], [["Breaking loads"], [], ["Specimen", "Force"], ["a", 1.5], ["b", "-2"], ["c", 30.25]]),
    ],
    ids=range(7),
)
def test_a_sample_in_any_ordinary_form(content):
    assert columns("sample", content) == {"values": [1.5, -2, 30.25]}


@pytest.mark.parametrize(
    "content",
    [
        "Stress,Cycles,Run-out\n300,120000,no\n200,5e6,yes",
        "N;Range (MPa);Failed\n120 000;300;1\n5 000 000;200;0",
        "Stress\tCycles\tRemark\n300\t120000\tbroke at the weld\n200\t5000000\trun out",
        "S,N\n300,120000\n200,>5000000",
        "300,120000,\n200,5000000,RO",
    ],
)
def test_run_outs_however_they_are_marked(content):
    assert columns("sn-test", content) == {"stress": [300, 200], "cycles": [1.2e5, 5e6], "run_out": [0, 1]}


@pytest.mark.parametrize(
    "content",
    [
        "Time,Hs\n2020-02-01T18:00Z,3\n2020-02-13 06:00,4",
        "Date;Hs\n01.02.2020 18:00;3\n13.02.2020 06:00;4",
        "Date,Time,Hs\n2/1/2020,18:00,3\n2/13/2020,06:00,4",
        "Date,Hs\n2/1/2020 6:00 PM,3\n2/13/2020 6:00 AM,4",
        "Date,Hs\n1 Feb 2020 19:00+01:00,3\n13 Feb 2020 06:00,4",
        workbook(
            [["Date", "Hs"], [datetime.fromisoformat("2020-02-01T18"), 3], [datetime.fromisoformat("2020-02-13T06"), 4]]
        ),
    ],
    ids=range(6),
)
def test_dates_in_any_ordinary_form(content):
    moments = [datetime(2020, 2, day, hour, tzinfo=UTC).timestamp() for day, hour in ((1, 18), (13, 6))]
    assert columns("threshold-peaks", content) == {"dates": moments, "values": [3, 4]}


def test_the_user_settles_what_the_file_does_not():
    [moment] = columns("threshold-peaks", "Date,Hs\n01/02/2020,3", date_order="month-first")["dates"]
    assert moment == datetime(2020, 1, 2, tzinfo=UTC).timestamp()
    assert columns("sample", "a,b\n1,2\n3,4", columns={"values": "B"}) == {"values": [2, 4]}
    assert columns("sample", "1,5\n2,5", decimal="comma") == {"values": [1.5, 2.5]}


def long_history(delimiter=",", mark=".", damaged=None):
    values = np.random.default_rng(1).normal(size=12_000).round(4)
    lines = [f"{step / 50} {value}".replace(".", mark).replace(" ", delimiter) for step, value in enumerate(values)]
    lines[7000] = lines[7000] if damaged is None else damaged
    return values, "\n".join([f"Time (s){delimiter}Load", *lines])


@pytest.mark.parametrize("form", [(",", "."), (";", ","), ("\t", ".")])
def test_a_long_history_is_read_whole_with_its_duration(form):
    values, text = long_history(*form)
    batch = read("load-history", text)
    assert (batch.columns["values"].tolist(), batch.condition.duration) == (values.tolist(), pytest.approx(240))


@pytest.mark.parametrize(
    ("kind", "content", "words"),
    [
        ("sample", "", "empty"),
        ("sample", "Value\nhigh\nlow", "no numbers"),
        ("sample", "Value\n1\n2\nthree\n4", "Row 4"),
        ("sample", "1,5\n2,5", "one number or two"),
        ("sample", "Value\tNote\n1,234\ta\n2,345\tb", "1,234"),
        ("sample", "a,b\n1.5,2\n3,4", "Which column"),
        ("sn-test", "Stress (×1000),Cycles\n300,120", "seems scaled"),
        ("sn-test", "Stress,Cycles\n300,120\n200,", "cycles is missing"),
        ("sn-test", "Stress,Cycles\n300,120\n-200,5", "above 0"),
        ("threshold-peaks", "Date,Hs\n01/02/2020,3\n03/04/2020,4", "day and month could be swapped"),
        ("threshold-peaks", "Date,Hs\n13/02/2020,3\n02/14/2020,4", "no such date"),
        ("load-history", "Load\n1\n\n2\n3", "Row 3"),
        ("load-history", "Time,Load\n0,1\n1,2\n2,1\n9,2\n10,1", "gap of 7"),
        *(("load-history", long_history(damaged=row)[1], "Row 7002") for row in ("140.0,NaN", "140.0,", "", "140,1_0")),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_is_wrong_or_ambiguous_is_named(kind, content, words):
    with pytest.raises(Refused, match=words):
        read(kind, content)
