"""What an Open-PSA file means, and how a bad one is refused."""

import math

import pytest
from pytest import approx

from analyses.core.errors import Refused
from faulttrees.core.analysis import analyse
from faulttrees.core.open_psa.read import read_open_psa

A, B, C = (f'<basic-event name="{name}"/>' for name in "ABC")
TIME = "<system-mission-time/>"


def number(*values):
    return "".join(f'<float value="{value}"/>' for value in values)


def basic(name, expression):
    return f'<define-basic-event name="{name}">{expression}</define-basic-event>'


def gate(name, formula):
    return f'<define-gate name="{name}">{formula}</define-gate>'


DATA = f"<model-data>{basic('A', number(0.1))}{basic('B', number(0.2))}{basic('C', number(0.3))}</model-data>"


def file(*lines):
    """The first of the lines is line 2."""
    return "\n".join(["<opsa-mef>", *lines, "</opsa-mef>"])


def tree(*gates, data=DATA):
    """The first of the gates is on line 2."""
    return file('<define-fault-tree name="T">' + "\n".join(gates) + "</define-fault-tree>", data)


def of_a(expression, *more):
    """The expression is on line 3."""
    return tree(gate("top", A), data=f"<model-data>{basic('A', expression)}{''.join(more)}</model-data>")


def event_tree(start, definitions=""):
    head = '<define-initiating-event name="I" event-tree="E"/><define-event-tree name="E">'
    head += '<define-functional-event name="F"/><define-sequence name="good"/><define-sequence name="bad"/>'
    return f"{head}{definitions}<initial-state>{start}</initial-state></define-event-tree>"


def fork(success, failure):
    paths = f'<path state="success">{success}</path><path state="failure">{failure}</path>'
    return f'<fork functional-event="F">{paths}</fork>'


def read(*texts):
    return read_open_psa([(f"{'abc'[index]}.xml", text.encode()) for index, text in enumerate(texts)])


def top(*texts):
    return analyse(read(*texts)).trees[0].probability


def refusal(*texts):
    with pytest.raises(Refused) as caught:
        read(*texts)
    return str(caught.value)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (f"<and>{A}<or>{B}<not>{C}</not></or></and>", 0.1 * (1 - 0.8 * 0.3)),
        (f'<atleast min="2">{A}{B}{C}</atleast>', 0.02 + 0.03 + 0.06 - 2 * 0.006),
        (f"<xor>{A}{B}{C}</xor>", (1 - 0.8 * 0.6 * 0.4) / 2),
        (f"<nand>{A}{B}</nand>", 0.98),
        (f"<nor>{A}{B}</nor>", 0.72),
        (f"<iff>{A}{B}</iff>", 0.02 + 0.72),
        (f"<imply>{A}{B}</imply>", 1 - 0.1 * 0.8),
        (f'<cardinality min="1" max="2">{A}{B}{C}</cardinality>', 1 - 0.9 * 0.8 * 0.7 - 0.006),
        (f'<cardinality min="0" max="1">{A}{B}</cardinality>', 0.98),
        (f'<cardinality min="2" max="2">{A}{B}</cardinality>', 0.02),
        (f'<and>{A}{A}<constant value="true"/></and>', 0.1),
        ('<or><event name="A"/><event name="B" type="basic-event"/></or>', 0.28),
    ],
)
def test_formulas(formula, expected):
    assert top(tree(gate("top", formula))) == approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        (f"<div><sub>{number(1, 0.2, 0.3)}</sub><pow>{number(2, 3)}</pow></div>", 0.0625),
        (f'<exponential><parameter name="p"/>{TIME}</exponential>', 1 - math.exp(-0.0876)),
        (f"<exponential>{number(1e-3, 24)}</exponential>", 1 - math.exp(-0.024)),
        (f"<exponential>{number(1e-4)}<div>{TIME}{number(2)}</div></exponential>", 1 - math.exp(-0.438)),
        (f"<GLM>{number(0.5, 0.01, 0.09, 10)}</GLM>", 0.1 + 0.4 / math.e),
        (f"<Weibull>{number(2000, 3, 7760)}{TIME}</Weibull>", 1 - math.exp(-0.125)),
        (f"<periodic-test>{number(1e-4, 1000, 700)}{TIME}</periodic-test>", 1 - math.exp(-0.006)),
        (f"<lognormal-deviate>{number(0.01, 3, 0.95)}</lognormal-deviate>", 0.01),
        (f"<lognormal-deviate>{number(-5, 1)}</lognormal-deviate>", math.exp(-4.5)),
        (f"<uniform-deviate>{number(0.1, 0.2)}</uniform-deviate>", 0.15),
        (f"<gamma-deviate>{number(3, 0.01)}</gamma-deviate>", 0.03),
        (f"<beta-deviate>{number(1, 9)}</beta-deviate>", 0.1),
    ],
)
def test_expressions(expression, expected):
    parameter = f'<define-parameter name="p" unit="hours-1">{number(1e-5)}</define-parameter>'
    assert top(of_a(expression, parameter)) == approx(expected, rel=1e-12)


def test_the_files_of_a_model_may_come_in_any_order():
    gates, data = tree(gate("top", f"<and>{A}{B}</and>"), data=""), file(DATA)
    assert top(gates, data) == top(data, gates) == approx(0.02)
    assert refusal(gates) == "a.xml, line 2: The basic event “A” is undefined."
    assert refusal(gates, data, data) == "c.xml, line 2: “A” is defined twice. The first is in b.xml, line 2."


def test_a_private_name_hides_a_public_one_only_in_its_own_component():
    inside = gate("g", f"<or>{A}{B}</or>") + basic("A", number(0.5))
    component = f'<define-component name="Pump" role="private">{inside}</define-component>'
    assert top(tree(gate("top", f'<and>{A}<gate name="Pump.g"/></and>'), component)) == approx(0.1 * 0.6)


def test_an_event_tree_with_a_named_branch_a_rule_and_a_house_event():
    def collect(formula, end):
        return f'<collect-formula>{formula}</collect-formula><sequence name="{end}"/>'

    guarded, switch = '<gate name="g"/>', '<set-house-event name="H"><constant value="true"/></set-house-event>'
    branch = fork(collect(f"<not>{guarded}</not>", "good"), collect(guarded, "bad"))
    start = f'<collect-formula>{B}</collect-formula><rule name="on"/><branch name="rest"/>'
    events = file(
        event_tree(start, f'<define-branch name="rest">{branch}</define-branch>'),
        f'<define-rule name="on">{switch}</define-rule>',
    )
    gates = tree(gate("g", f'<and>{A}{B}<house-event name="H"/></and>'), '<define-house-event name="H"/>')
    result = analyse(read(events, gates))
    assert {each.name: each.probability for each in result.sequences} == approx({"good": 0.18, "bad": 0.02})
    assert (result.trees[0].probability, "The paths of “E” add up to 0.200, not to 1." in result.warnings) == (0, True)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "windows-1252"])
def test_names_survive_each_encoding_and_windows_line_ends(encoding):
    declaration = f'<?xml version="1.0" encoding="{encoding.removesuffix("-sig")}"?>\n'
    text = (declaration + tree(gate("Läckage", A))).replace("\n", "\r\n")
    assert read_open_psa([("a.xml", text.encode(encoding))]).gates[0].name == "Läckage"


LOOP = gate("top", '<gate name="g"/>'), gate("g", '<gate name="h"/>'), gate("h", f'<or>{A}<gate name="g"/></or>')
SELF = '<define-parameter name="p"><parameter name="p"/></define-parameter>'


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        (tree(*LOOP), 4, "loop (a cycle): “g” → “h” → “g”"),
        (tree(gate("top", A), gate("g", '<gate name="X"/>')), 3, "The gate “X” is undefined."),
        (tree(gate("top", '<gate name="A"/>')), 2, "There is a basic event of that name."),
        (tree(gate("top", A), gate("top", B)), 3, "“top” is defined twice. The first is in a.xml, line 2."),
        (tree(gate("B", A)), 3, "“B” is defined twice."),
        (
            tree(gate("top", f'<atleast min="3">{A}{B}</atleast>')),
            2,
            "at least 3 of its inputs to occur, and has only 2",
        ),
        (tree(gate("top", f'<atleast min="2">{A}{A}{B}</atleast>')), 2, "“A” is listed twice."),
        (tree(gate("top", f'<cardinality min="2" max="1">{A}{B}</cardinality>')), 2, "min"),
        (tree(gate("top", f"<not>{A}{B}</not>")), 2, "takes at most 1"),
        (tree(gate("top", A + B)), 2, "not with 2 elements"),
        (tree(gate("top", "<and/>")), 2, "has no inputs"),
        (tree(gate("top", f"<or>{A} B</or>")), 2, "cannot hold the text “B”"),
        (tree(gate("top", f"<or>{A}</and>")), 2, "Not valid XML: mismatched tag."),
        (of_a(number(1.2)), 3, "Give a probability from 0 to 1, not 1.2."),
        (of_a(number("0,1")), 3, "not “0,1”"),
        (of_a(number("nan")), 3, "not “nan”"),
        (of_a(f"<div>{number(1, 0)}</div>"), 3, "<div> has no value"),
        (of_a('<parameter name="p"/>', SELF), 3, "defined by itself"),
        (
            file(event_tree('<branch name="b"/>', '<define-branch name="b"><branch name="b"/></define-branch>')),
            2,
            "loop",
        ),
        ("<html/>", 1, "starts with <opsa-mef>, not <html>"),
        ("", 1, "Not valid XML"),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_bad_input_is_named_with_its_place(text, place, words):
    message = refusal(text)
    assert message.startswith(f"a.xml, line {place}"), message
    assert words in message


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (file('<define-substitution name="s"/>'), "<define-substitution>"),
        (file('<define-alignment name="s"/>'), "<define-alignment>"),
        (file('<define-extern-library name="s" path="m"/>'), "<define-extern-library>"),
        (tree(gate("top", f'<and ordered="true">{A}{B}</and>')), "“ordered”"),
        (tree(gate("top", f"<priority-and>{A}{B}</priority-and>")), "<priority-and>"),
        (of_a(f"<histogram>{number(0)}</histogram>"), "<histogram>"),
        (of_a(f"<ite>{number(1, 0.1, 0.2)}</ite>"), "<ite>"),
        (of_a(f"<periodic-test>{number(*[0.1] * 10)}{TIME}</periodic-test>"), "<periodic-test>"),
        (of_a(f"<add>{number(0.1)}<normal-deviate>{number(0.1, 0.01)}</normal-deviate></add>"), "<add>"),
        (
            of_a('<parameter name="p"/>', f'<define-parameter name="p" unit="fit">{number(1)}</define-parameter>'),
            "“fit”",
        ),
        (file(event_tree('<if/><sequence name="good"/>')), "<if>"),
        (file(event_tree('<sequence name="bad"><collect-expression/></sequence>')), "<collect-expression>"),
        (file('<define-CCF-group name="G" model="binomial"/>'), "“binomial”"),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_what_is_not_supported_is_refused_by_name(text, name):
    message = refusal(text)
    assert name in message
    assert "supported" in message


def test_no_entity_and_no_include_is_followed(tmp_path):
    (other := tmp_path / "data.xml").write_text(DATA)
    gates, address = gate("top", A), other.as_uri()
    include = f'<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="{address}"/>'
    for text, words in [
        (f'<!DOCTYPE opsa-mef [<!ENTITY data SYSTEM "{address}">]>' + tree(gates, data="&data;"), "DOCTYPE"),
        ('<!DOCTYPE opsa-mef [<!ENTITY p "0.1">]>' + of_a(number("&p;")), "DOCTYPE"),
        (f'<!DOCTYPE opsa-mef SYSTEM "{address}">' + tree(gates), "DOCTYPE"),
        (tree(gates, data=include), "<xi:include> is not followed"),
        (tree(gates, data=f'<include file="{other}"/>'), "<include> is not followed"),
    ]:
        assert words in refusal(text)
    assert top("<!DOCTYPE opsa-mef>" + tree(gates)) == 0.1


def test_deep_nesting_is_read_or_refused_and_never_overflows():
    assert top(tree(gate("top", "<not>" * 240 + A + "</not>" * 240))) == approx(0.1)
    assert "nested at most" in refusal(tree(gate("top", "<not>" * 5000 + A + "</not>" * 5000)))
    assert "nested at most" in refusal(of_a("<neg>" * 240 + number(0.1) + "</neg>" * 240))
