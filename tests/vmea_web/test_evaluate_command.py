import json
import subprocess
import sys

import docx
import pytest

from tests.support.documents import LOAD_STRENGTH, table
from tests.support.gears import rack
from tests.support.models import model, normal
from tests.support.reading import pdf_text
from vmea_web.cli import evaluate, main


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "line.json"
    path.write_text(json.dumps(table("enhanced", (1, 0.6), (2, 0.4), target=LOAD_STRENGTH)))
    return path


def test_a_failed_verdict_is_still_exit_0_as_text_json_and_pdf(file, tmp_path, capsys):
    verdict = "Not approved: the extra factor is 0.582, and 1.00 is required."  # 3 / exp(1.64 · 1)
    assert main(["evaluate", str(file)]) == 0
    assert verdict in capsys.readouterr().out
    assert main(["evaluate", str(file), "--json", "--pdf", str(tmp_path / "out.pdf")]) == 0
    assert json.loads(capsys.readouterr().out)["total"] == pytest.approx(1)
    assert verdict.replace("Not approved", "Criterion not met") in pdf_text((tmp_path / "out.pdf").read_bytes())
    assert main(["evaluate", str(file), "--docx", str(tmp_path / "out.docx")]) == 0
    assert verdict.replace("Not approved", "Criterion not met") in docx.Document(tmp_path / "out.docx").element.xml


def test_a_refusal_is_exit_2_with_the_cause_and_its_place(file, capsys):
    file.write_text(json.dumps(table("basic", (11, 1))))
    assert main(["evaluate", str(file), "--json"]) == 2
    assert capsys.readouterr() == (
        "",
        f"{file}: sources/0/sensitivity (“A”): A sensitivity score is a whole number from 0 to 10, not 11.\n",
    )


def test_files_that_cannot_be_used_are_named(file, tmp_path, capsys):
    for arguments, words in [
        ([tmp_path / "absent.json"], "cannot be read"),
        ([file, "--pdf", tmp_path / "absent" / "out.pdf"], "cannot be written"),
        ([file, "--pdf", file], "overwrite its own input"),
    ]:
        assert main(["evaluate", *map(str, arguments)]) == 2
        assert words in capsys.readouterr().err


def test_a_spreadsheet_is_evaluated_says_its_level_and_becomes_a_workbook(tmp_path, capsys):
    (tmp_path / "line.csv").write_text("What;x;y\nWear;3;4")
    arguments = ["evaluate", str(tmp_path / "line.csv"), "--json", "--xlsx", str(tmp_path / "line.xlsx")]
    assert main(arguments) == 2
    assert "Row 1 has “What”, “x” and “y”" in capsys.readouterr().err
    assert main([*arguments, "--columns", "B=sensitivity"]) == 0
    assert "Read as a basic table" in capsys.readouterr().err
    assert main(["evaluate", str(tmp_path / "line.xlsx"), "--json", "--level", "enhanced"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert (result["level"], result["total"]) == ("enhanced", 12)


def test_evaluating_never_loads_django(file):
    script = (
        f"import sys; from vmea_web.cli import main; main(['evaluate', {str(file)!r}]); print('django' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).endswith("False\n")


def test_a_table_is_checked_by_a_flag_in_text_json_and_pdf(file, tmp_path, capsys):
    arguments = ["evaluate", str(file), "--check", "monte-carlo", "--samples", "1e5", "--seed", "3"]
    assert main([*arguments, "--json", "--pdf", str(tmp_path / "out.pdf")]) == 0
    result = json.loads(capsys.readouterr().out)
    assert (result["total"], result["monte_carlo"]["sd"]) == pytest.approx((1, 1), abs=0.01)
    assert main(arguments) == 0
    for text in (capsys.readouterr().out, pdf_text((tmp_path / "out.pdf").read_bytes())):
        assert "100,000 samples, seed 3" in text


def test_a_tooth_root_study_is_checked_by_the_same_flag(file, capsys):
    file.write_text(json.dumps(rack(uncertainty={"velocity": None})))  # without its kink, the margin is linear
    assert main(["evaluate", str(file), "--check", "monte-carlo", "--samples", "1e5", "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["monte_carlo"]["sd"] == pytest.approx(result["total"], rel=0.02)
    assert result["load_MPa"] < result["strength_MPa"]


def test_a_model_shows_a_progress_bar_on_a_terminal_only(file, tmp_path, capsys, monkeypatch):
    file.write_text(json.dumps(model("x", {"x": normal()}, "monte-carlo", samples=1e6)))
    monkeypatch.setattr(evaluate, "_SECONDS_BEFORE_A_BAR", 0)
    assert main(["evaluate", str(file), "--pdf", str(tmp_path / "out.pdf")]) == 0
    assert capsys.readouterr().err == ""
    assert "The linearisation holds." in pdf_text((tmp_path / "out.pdf").read_bytes())
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert main(["evaluate", str(file)]) == 0
    assert "% |" in capsys.readouterr().err
