"""`vmea evaluate` on a file of data."""

import json

import pytest

from vmea_web.cli import main

TESTS = "Amplitude (MPa),Cycles,Status\n300,1e5,1\n250,3e5,1\n200,7e5,1\n200,9e5,1\n180,6e5,0\n"


@pytest.fixture
def evaluate(tmp_path, capsys):
    def run(content, flags):
        (path := tmp_path / "data.csv").write_text(content)
        code, printed = main(["evaluate", str(path), "--json", *flags.split()]), capsys.readouterr()
        return None if code else json.loads(printed.out), printed.err

    return run


def test_settings_and_units_reach_the_result_and_unread_columns_are_named(evaluate):
    flags = "--kind sample --set unit=kN --set log=true --columns A=values --units A=MN"
    result, said = evaluate("a,b\n1,7\n4,8", flags)
    assert result["mean"] == pytest.approx(2000)
    assert "Column B (“b”) is not read" in said


def test_the_advice_on_codes_can_be_followed_and_the_heading_sets_the_measure(evaluate):
    result, said = evaluate(TESTS, "--kind sn-test")
    assert (result, "C:1=failed,0=run-out" in said, "Use --codes" in said) == (None, True, True)
    result, _ = evaluate(TESTS, "--kind sn-test --codes C:1=failed,0=run-out")
    assert (result["run_outs"], result["nominals"][0]["measure"], result["nominals"][0]["unit"]) == (
        1,
        "amplitude",
        "MPa",
    )


def test_roles_tell_the_kind_of_a_sheet(evaluate):
    result, _ = evaluate("a,b,c,d\nSeal leaks,5,4,3", "--columns A=name,B=severity,C=occurrence,D=detection")
    assert result["kind"] == "fmea"


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--kind sample --set lgo=true", "lgo"),
        ("--kind sample --set log", "exponent=4"),
        ("--set log=true", "kind of evidence"),
        ("--kind samples", "load-history"),
    ],
)
def test_a_wrong_flag_is_named(evaluate, flags, words):
    result, said = evaluate("Value\n1\n2", flags)
    assert (result, words in said) == (None, True)
