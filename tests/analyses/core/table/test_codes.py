"""Sides, adjustments and the code check. Expected values are worked out by hand from the formulas of docs/method.md."""

import math

import pytest
from pytest import approx

from analyses.core.charts import label_lines
from analyses.core.exchange.csv_export import table_csv
from analyses.core.exchange.differences import merge_into
from analyses.core.exchange.table_workbook import table_workbook
from analyses.core.improvement.cheapest import Action
from analyses.core.improvement.effects import Adjustment, Quantity
from analyses.core.improvement.plans import cheapest_plan
from analyses.core.improvement.room import room_of
from analyses.core.table.charts import leading_charts, table_charts
from analyses.core.table.comparison import Entry, compare_concepts
from analyses.core.table.derivation import promoted, without_judgements
from analyses.core.table.document import TableDocument
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.fingerprint import basis_of
from analyses.core.table.verdict import utilisation_of
from analyses.core.validation import validate
from tests.support.documents import GUST, LOAD_CODE, LOAD_STRENGTH, evaluate, refusal, table
from tests.support.spreadsheets import read

THREAD = {"name": "Thread", "on": "load", "factor": 2.1, "exponent": 3, "reason": "The thread's stress factor."}
SPREAD = {"name": "Spread", "on": "load", "factor": 0.64, "exponent": 3, "reason": "The load goes round the rod."}
ROD = {"type": "life", "life": 1560, "required_life": 100, "unit": "days", "adjustments": [THREAD, SPREAD]}
LIFE = {"type": "life", "life": 100, "required_life": 20, "unit": "years"}
FATIGUE = {"clause": "Rule 2", "characteristic_life": 40, "design_fatigue_factor": 3}  # 3 × 20 / 40 = 1.5


def checked(code, target=LIFE, size=0.1):
    return validate(TableDocument, table("enhanced", (1, size), target=target, requirement={"code": code}))


def test_the_piston_rods_1560_days_become_643():
    result = evaluate(table("enhanced", (1, 0.1), target=ROD))
    assert 100 * result.safety.factor == approx(643, abs=0.5)


def test_adjustments_act_on_their_own_side():
    corrosion = {"name": "Corrosion", "on": "strength", "factor": 0.8, "reason": "An allowance."}
    result = evaluate(table("enhanced", (1, 0.1), target={**LOAD_STRENGTH, "adjustments": [GUST, corrosion]}))
    assert result.safety.factor == approx(2.4 / 1.1)


@pytest.mark.parametrize(
    ("target", "adjustments", "words"),
    [
        (LIFE, [GUST], "Give the S-N exponent"),
        (LOAD_STRENGTH, [THREAD], "An exponent is only for"),
        (LOAD_STRENGTH, [{**GUST, "on": "life"}], "has no life"),
        (LOAD_STRENGTH, [GUST, GUST], "already an adjustment"),
        (LOAD_STRENGTH, [{**GUST, "reason": ""}], "cannot be empty"),
        (LIFE, [{**THREAD, "factor": 1e6, "exponent": 100}], "must lie between"),
    ],
)
def test_an_adjustment_that_does_not_fit_is_refused(target, adjustments, words):
    assert words in refusal(table("enhanced", (1, 0.1), target={**target, "adjustments": adjustments})).message


def test_implied_factors_split_the_required_factor_by_side():
    rows = (1, 0.2), (-1, 0.1), (1, 0.2, {"side": "both"}), (-1, 0.4, {"side": "strength", "group": "Load"})
    result = evaluate(table("enhanced", *rows, target=LOAD_STRENGTH, requirement={"z": 2}))
    assert [source.side for source in result.sources] == ["strength", "load", "both", "strength"]
    # τ² = 0.25, so δreq = 1, and the strength has 0.04 + 0.02 + 0.16 of it.
    factors = result.safety.implied_strength_factor, result.safety.implied_load_factor
    assert factors == approx((math.exp(0.88), math.exp(0.12)))


def test_a_failing_code_check_fails_the_table_and_leaves_the_vmeas_own_key():
    result = evaluate_table(checked(FATIGUE))
    assert (result.safety.approved, result.verdict.status) == (True, "not-approved")
    assert result.verdict.sentence == "Not approved: the code check fails, at a utilisation of 1.50."
    assert utilisation_of(None, result) == approx(1.5)


def test_a_passing_code_check_saves_no_table_that_fails():
    result = evaluate_table(checked(LOAD_CODE, LOAD_STRENGTH, size=1))
    assert (result.code_check.utilisation, result.verdict.status) == (approx(0.77625), "not-approved")
    assert utilisation_of(None, result) == approx(math.exp(1.64) / 3)


def test_the_required_life_is_converted_to_the_codes_unit():
    target = {**LIFE, "life": 1000, "required_life": 240, "unit": "h"}
    assert evaluate_table(checked({**FATIGUE, "unit": "days"}, target)).code_check.utilisation == approx(0.75)
    unlike = table("enhanced", target=LIFE, requirement={"code": {**FATIGUE, "unit": "MN"}})
    assert "like units" in refusal(unlike).message


def test_a_formula_passes_a_fatigue_code_only_with_a_required_life():
    formula = {"type": "formula", "formula": "2", "meaning": "log-margin"}
    assert evaluate_table(checked(FATIGUE, formula)).verdict.status == "incomplete"
    assert evaluate_table(checked({**FATIGUE, "required_life": 10}, formula)).verdict.status == "approved"


def test_a_copy_to_be_judged_afresh_keeps_the_codes_factors_and_not_its_values():
    document = checked(FATIGUE, ROD)
    code = without_judgements(document).requirement.code
    assert (code.design_fatigue_factor, code.characteristic_life) == (3, None)
    assert evaluate_table(promoted(document)).code_check == evaluate_table(document).code_check


def test_a_concept_that_fails_its_code_is_not_the_more_robust():
    documents = {"Fails": checked(FATIGUE), "Passes": checked({**FATIGUE, "characteristic_life": 70}, size=0.2)}
    [comparison] = compare_concepts([Entry(name, each, evaluate_table(each)) for name, each in documents.items()])
    assert comparison.sentence == "Only Passes is approved."


def test_only_a_shorter_required_life_passes_a_failing_fatigue_code():
    document = checked(FATIGUE)
    room = room_of(document, evaluate_table(document))
    assert [(each.name, each.value) for each in room.just_passes] == [("Required life", approx(40 / 3))]
    assert room.approved_with_full_knowledge is False


def test_the_way_to_approval_passes_the_code_too():
    stronger = Action("Stronger", 1, [Adjustment(Quantity("life"), factor=5)])
    replace = Action("Replace sooner", 9, [Adjustment(Quantity("required_life"), to=10)])
    assert cheapest_plan(checked(FATIGUE), [stronger, replace]).cheapest.actions == ["Replace sooner"]
    assert cheapest_plan(checked(FATIGUE), [stronger]).verdict.status == "not-approved"


def test_words_and_sides_leave_the_fingerprint_as_it_is():
    def basis(side, **adjustment):
        target = {**LOAD_STRENGTH, "rationale": side, "adjustments": [{**GUST, **adjustment}]}
        return basis_of(validate(TableDocument, table("enhanced", (1, 0.1, {"side": side}), target=target)))

    assert basis("load") == basis("both", reason="Another.") != basis("load", factor=2)


def test_a_required_life_is_a_line_and_every_source_widens_the_life():
    document = validate(TableDocument, table("enhanced", (1, 0.3), (-1, 0.4), target=LIFE))
    pareto, chart = leading_charts(table_charts(document, evaluate_table(document)))
    assert (pareto.key, [mark.x for mark in chart.marks]) == ("pareto", [20])
    assert [curve.name for curve in chart.curves] == ["Life, τ = 0.500"]


def test_a_long_label_is_broken_between_words():
    assert label_lines("Error of the hydrodynamic load model", 26) == ["Error of the hydrodynamic", "load model"]


@pytest.mark.parametrize("export", [table_csv, table_workbook])
@pytest.mark.parametrize(
    ("target", "code"),
    [(ROD, {**FATIGUE, "unit": "years"}), (LOAD_STRENGTH, {**LOAD_CODE, "characteristic_load": None})],
)
def test_an_export_imports_as_the_same_table(export, target, code):
    rows = (1, 0.1, {"side": "both"}), (1, 0.2)
    content = table("enhanced", *rows, target={**target, "rationale": "=Report 7"}, requirement={"code": code})
    document = validate(TableDocument, content)
    assert read(export(document, evaluate_table(document))).document == document


def test_an_earlier_export_removes_neither_code_check_nor_adjustments():
    earlier = checked(None, {**ROD, "adjustments": []}, size=0.2)
    merged = merge_into(checked(FATIGUE, ROD), read(table_csv(earlier, evaluate_table(earlier))), remove_missing=False)
    assert merged.document == checked(FATIGUE, ROD, size=0.2)
