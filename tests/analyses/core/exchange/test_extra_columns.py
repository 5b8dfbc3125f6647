"""Whatever column is added to a good file, every reader applies it, keeps it, asks about it or names it."""

import random

import pytest

from analyses.core.exchange.files import read_file
from analyses.core.exchange.reading import IGNORED, Choices
from faulttrees.core.drive.library_sheets import library_reading
from vmea_web.kinds import DOCUMENT_KINDS

GOOD = {
    "table": "Source,Sensitivity,Size\nLoad,1.5,0.1\nModel,1.1,0.2\nWeld,0.7,0.3",
    "fmea": "Failure mode,Severity,Occurrence,Detection\nLeak,7,3,2\nCrack,9,2,5\nWear,4,6,3",
    "gearbox": "Part,Type,Life (h)\nInput,shaft,9000\nFront,ball bearing,20000\nRear,ball bearing,30000",
    "library": "Name,Type,Mode,Start,Source\nA,motor,broken,0.1,Rig\nB,brake,broken,0.2,Rig\nC,brake,blocked,0.3,Log",
    "sample": "Value\n3.1\n2.8\n3.3",
    "sn-test": "Stress,Cycles\n300,2000000\n350,1100000\n420,500000",
}
HEADINGS = [
    "Count",
    "Unit",
    "Divisor",
    "Status",
    "Date",
    "Owner",
    "k",
    "Weight",
    "No.",
    "Remark",
    "Factor",
    "Qty",
    "Zx",
    "",
]
CELLS = [
    lambda draw: draw.randint(2, 9),
    lambda draw: round(draw.uniform(0.1, 9), 2),
    lambda draw: draw.choice(["kN", "years", "mm"]),
    lambda draw: draw.choice(["failed", "run-out", "open"]),
    lambda draw: f"2026-0{draw.randint(1, 9)}-1{draw.randint(3, 9)}",
    lambda draw: draw.choice(["see the note", "Lab"]),
]


def read(kind, text):
    if kind == "library":
        return library_reading(text.encode(), "file.csv", Choices())
    return read_file(text.encode(), "file.csv", Choices(kind=kind), DOCUMENT_KINDS)


def dumped(reading):
    documents = reading.accepted() if reading.kind == "library" else [reading.accepted()]
    return [each.model_dump_json() for each in documents]


@pytest.mark.parametrize("kind", GOOD)
def test_an_extra_column_never_passes_in_silence(kind):
    draw, plain, named = random.Random(kind), dumped(read(kind, GOOD[kind])), 0
    for _ in range(60):
        heading, cell, rows = (
            draw.choice(HEADINGS),
            draw.choice(CELLS),
            [row.split(",") for row in GOOD[kind].splitlines()],
        )
        at = draw.randint(0, len(rows[0]))
        for row in rows:
            row.insert(at, heading if row is rows[0] else str(cell(draw)))
        reading, letter = read(kind, text := "\n".join(map(",".join, rows))), "ABCDEF"[at]
        if reading.problems or reading.doubt:
            continue
        [column] = [each for each in reading.columns if each.letter == letter]
        if column.role == IGNORED:
            named += 1
            assert dumped(reading) == plain, text
            assert any(f"Column {letter}" in each and "not read" in each for each in reading.warnings), text
        else:
            assert dumped(reading) != plain or column.role in ("order", "unit", "run_out"), text
    assert named or kind == "fmea"  # a worksheet keeps every column
