import pytest

from analyses.core.errors import Refused
from analyses.core.exchange.files import read_file
from analyses.core.exchange.reading import Choices
from vmea_web.kinds import DOCUMENT_KINDS


def read(text):
    return read_file(text.encode(), "parts.csv", Choices(), DOCUMENT_KINDS)


def test_a_rating_programs_list_becomes_a_tree():
    reading = read(
        "Winch\nDesign life [h];20000\n\nNo.;Component;Type;Service life [h];Qty;Standard;Stage;Branch\n"
        "1;Input shaft;Shaft;> 1 000 000;1;AGMA 6001;;\n"
        "2;Input shaft, left;Deep groove ball bearing;7100,5;2;;;\n"
        "3;Gear 1 flank;;4750;;;Split;Left\n"
        "4;Gear 2;Tooth root;∞;;;Split;Right\n"
        ";System;;4000;;;;\n"
    )
    document = reading.accepted()
    shaft, bearing, split = document.system.series
    assert (document.name, document.design_life_h) == ("Winch", 20000)
    assert (shaft.life_h, shaft.rated_failure_probability) == (1e6, 0.01)
    assert (bearing.element, bearing.life_h, bearing.count) == ("ball-bearing", 7100.5, 2)
    branches = [(branch.name, branch.series[0].element) for branch in split.series[0].parallel]
    assert branches == [("Left", "tooth-flank"), ("Right", "tooth-root")]
    assert ["safe side" in warning or warning.endswith("not read.") for warning in reading.warnings] == [True, True]
    assert [row.number for row in reading.rows if row.use == "left-out"] == [1, 2, 9]


def test_a_gear_with_two_lives_is_two_parts_and_a_blank_is_not_dropped():
    parts = read("Part,Root life (h),Flank life (h)\nSun,900,400\nRing,800,\n").accepted().elements()
    assert [(each.name, each.life_h) for each in parts] == [
        ("Sun root", 900),
        ("Sun flank", 400),
        ("Ring root", 800),
        ("Ring flank", None),
    ]


def test_a_life_may_carry_its_unit():
    parts = read("Part,Life (h)\nShaft A,27150.75 h\nShaft B,>9000h").accepted().elements()
    assert [each.life_h for each in parts] == [27150.75, 9000]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Part,Life (years)\nShaft,20", "read in hours, not in “years”"),
        ("Part,Life (10^6 cycles),Cycles per hour\nShaft,20,5", "read in cycles"),
        ("Part,Life (h)\nShaft bearing,20", "Row 2.*which kind"),
        ("Part,Type,Life (h)\nInput shaft,Seal,20", "Row 2.*which kind"),
        ("Part,Life (h)\nShaft,-20", "Row 2, column B.*above 0"),
        ("Part,Life (h),f\nShaft,20,1.2", "Row 2, column C.*below 1"),
        ("Part,Life (h)\nShaft,<20", "not a number"),
        ("Part,Life (h)\nShaft,20 kh", "not a number"),
        ("Part,Life (cycles),Cycles per hour\nShaft,20 h,5", "not a number"),
    ],
)
def test_what_could_be_misread_is_refused_at_its_cell(text, words):
    with pytest.raises(Refused, match=words):
        read(text).accepted()
