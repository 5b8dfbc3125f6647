import pytest

from analyses.core.errors import Refused
from analyses.core.exchange.files import read_file
from analyses.core.exchange.reading import Choices
from vmea_web.kinds import DOCUMENT_KINDS


def read(text, **choices):
    return read_file(text.encode(), "parts.csv", Choices(**choices), DOCUMENT_KINDS)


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
    assert ["safe side" in warning for warning in reading.warnings] == [True]
    assert (shaft.identifier, bearing.identifier) == ("1", "2")
    assert [row.number for row in reading.rows if row.use == "left-out"] == [1, 2, 9]


def test_a_gear_with_two_lives_is_two_parts_and_a_blank_is_not_dropped():
    parts = read("Part,Root life (h),Flank life (h)\nSun,900,400\nRing,800,\n").accepted().elements()
    assert [(each.name, each.life_h) for each in parts] == [
        ("Sun root", 900),
        ("Sun flank", 400),
        ("Ring root", 800),
        ("Ring flank", None),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Part,Life (years)\nShaft,6",
        "Part,Life in years\nShaft,6",
        "Part,life_yr\nShaft,6",
        "Bauteil;Lebensdauer [Jahre]\nWelle;6",
        "Part,Life [kh]\nShaft,52.56",
        "Part,Life (1000 h)\nShaft,52.56",
        "Part,Life (10³ h)\nShaft,52.56",
        "Part,Life\n,years\nShaft,6",
        "Part,Life\n[-],[days]\nShaft,2190",
        "Part,Type,Life\nUnit,-,years\nA,Shaft,6",
        "Part,Life,Unit\nShaft,6,years",
        "Part,Torque,Unit,Life,Unit\nShaft,40,kNm,6,a",
        "Part,Life (h)\nShaft,6 years",
        "Part,Life (10^6 rev),Speed (rpm)\nShaft,315.36,100",
        "Part,L10,Unit,n (1/min)\nShaft,315.36,Mrev,100",
    ],
)
def test_six_years_are_52560_hours_wherever_the_unit_stands(text):
    assert [each.life_h for each in read(text).accepted().elements()] == [pytest.approx(52560, rel=1e-12)]


def test_cycles_and_their_rate_are_converted():
    [part] = read("Part,Life (10^6 cycles),Cycles per minute\nShaft,20,5").accepted().elements()
    assert (part.life_cycles, part.cycles_per_hour) == (2e7, 300)


def test_a_life_without_a_unit_is_in_hours_with_a_warning_unless_one_is_chosen():
    plain, chosen = read("Part,Life\nShaft,6"), read("Part,Life\nShaft,6", units={"B": "years"})
    assert (plain.accepted().elements()[0].life_h, plain.columns[1].unit) == (6, "")
    assert plain.warnings == ["Column B (“Life”) has no unit, and is read in hours."]
    assert (chosen.accepted().elements()[0].life_h, chosen.columns[1].unit, chosen.warnings) == (52560, "years", [])


@pytest.mark.parametrize("row", ["Design life (years),20", "Design life,20,years", "Required life,20 years"])
def test_a_design_life_in_years(row):
    assert read(f"{row}\n\nPart,Life (h)\nShaft,6").accepted().design_life_h == 175200


@pytest.mark.parametrize(("heading", "cell"), [("No. off", "3"), ("Stück", "3"), ("Qty", "3 pcs"), ("Count", "3x")])
def test_a_count(heading, cell):
    assert read(f"Part,Life (h),{heading}\nShaft,6,{cell}").accepted().elements()[0].count == 3


@pytest.mark.parametrize(
    "text",
    [
        "Gear,Bending life (h),Pitting life (h)\nSun,900,400",
        "Gear,Failure mode,Life (h)\nSun,Bending,900\nSun,Pitting,400",
    ],
)
def test_a_list_of_gears(text):
    parts = read(text).accepted().elements()
    assert [(each.name[:3], each.element, each.life_h) for each in parts] == [
        ("Sun", "tooth-root", 900),
        ("Sun", "tooth-flank", 400),
    ]


def test_a_life_may_carry_its_unit():
    parts = read("Part,Life (h)\nShaft A,27150.75 h\nShaft B,>9000h").accepted().elements()
    assert [each.life_h for each in parts] == [27150.75, 9000]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Part,Life (km)\nShaft,20", "“km” .a length. is no life"),
        ("Part,Life,Unit\nShaft,20,km", "Row 2.*“km”"),
        ("Part,Life\n,km\nShaft,20", "“km”"),
        ("Part,Life,Unit\nShaft,20,Mrev", "“Mrev” needs the part's speed"),
        ("Part,Life (h),Unit\nShaft,20,years", "the column of units says “years”"),
        ("Part,Life,Unit\nShaft A,20,years\nShaft B,20,", "Row 3.*no unit"),
        ("Part,Life,Given in\nShaft,20,years", "Column C .* unit of a life"),
        ("Part,L10\nBall bearing,500", "hours or millions of revolutions"),
        ("Part,Life (Mcycles)\nShaft,20", "cycles per hour"),
        ("Part,Life (h),Number\nShaft A,20,3\nShaft B,20,3", "Column C .* how many"),
        ("Part,Life (h),Reliability (%)\nShaft,20,99", "Column C .* reliability"),
        ("Part,Life (h)\nShaft bearing,20", "Row 2.*which kind"),
        ("Part,Type,Life (h)\nInput shaft,Seal,20", "Row 2.*which kind"),
        ("Part,Life (h)\nShaft,-20", "Row 2, column B.*above 0"),
        ("Part,Life (h),f\nShaft,20,1.2", "Row 2, column C.*below 1"),
        ("Part,Life (h)\nShaft,<20", "not a number"),
        ("Part,Life (h)\nShaft,20 km", "not a number"),
    ],
)
def test_what_could_be_misread_is_refused_at_its_cell(text, words):
    with pytest.raises(Refused, match=words):
        read(text).accepted()
