import datetime
import io

import openpyxl
import pytest

from analyses.core.errors import Refused
from analyses.core.exchange.exports import export
from analyses.core.exchange.files import evaluate_reading, read_file
from analyses.core.exchange.reading import Choices
from vmea_web.kinds import DOCUMENT_KINDS


def read(content, **choices):
    content = content.encode() if isinstance(content, str) else content
    return read_file(content, "sheet", Choices(**choices), DOCUMENT_KINDS)


def result(text, **choices):
    return evaluate_reading(read(text, **choices), DOCUMENT_KINDS).result


def modes(text, **choices):
    return read(text, **choices).accepted().failure_modes


@pytest.mark.parametrize(
    "headings",
    [
        "Item;Potential Failure Mode;Potential Effect(s) of Failure;Potential Cause(s)/Mechanism(s);Sev;Prob;Det;RPN",
        "Part;Failure;Business consequence of failure;Likely cause;Severity rating (1-10);"
        "Likelihood of occurrence;Likelihood of detection;Risk priority number",
        "Process step;Failure modes;Effects;Root cause;How bad (S);How often (O);How hidden (D);S x O x D",
        "Bauteil;Möglicher Fehler;Mögliche Fehlerfolgen;Mögliche Fehlerursachen;Bedeutung;Auftreten;Entdeckung;RPZ",
        "Systemelement;Fehlerart;Fehlerfolge;Fehlerursache;B;A;E;RPZ",
        "Komponente;Fehler;Auswirkung;Ursache;Schwere;Auftretenswahrscheinlichkeit;Entdeckungswahrscheinlichkeit;RPZ",
        "Komponent;Felsätt;Feleffekt;Felorsak;Allvarlighetsgrad;Felsannolikhet;Upptäcktssannolikhet;Risktal",
        "Komponent;Möjligt fel;Effekt;Orsak;A;S;U;Risktal",
        "Komponent;Felsätt;Feleffekt;Felorsak;S;Po;Pd;RPN",
        "Composant;Mode de défaillance;Effets;Causes;Gravité;Fréquence;Non-détection;Criticité",
        "Élément;Défaillance;Effet potentiel;Cause possible;G;F;D;IPR",
        "Etape;Modes de défaillance potentiels;Effet;Cause;Sévérité;Probabilité d'apparition;Détectabilité;IPR",
        "Componente;Modo de fallo;Efecto;Causa;Gravedad;Ocurrencia;Detección;NPR",
        "Proceso;Modo potencial de falla;Efectos de la falla;Causas potenciales;Severidad;Frecuencia;Detectabilidad;"
        "Número de prioridad de riesgo",
        "Etapa;Modo de falha;Efeito da falha;Causa da falha;Gravidade;Ocorrência;Detecção;NPR",
    ],
)
def test_headings_in_six_languages(headings):
    reading = read(f"{headings}\nPump;Leaks;Stop;Wear;7;4;5;140")
    [mode] = reading.accepted().failure_modes
    assert (mode.item, mode.name, mode.effect, mode.cause) == ("Pump", "Leaks", "Stop", "Wear")
    assert (mode.severity, mode.occurrence, mode.detection, mode.own, reading.warnings) == (7, 4, 5, {}, [])


AUTOMOTIVE = (
    "Structure analysis,,,Failure analysis,,,,Risk analysis,,,,,Optimization,,,,,,\n"
    "1. Next Higher Level,2. Focus Element,3. Next Lower Level,1. Failure Effects (FE) to the Next Higher Level,"
    "Severity (S) of FE,2. Failure Mode (FM) of the Focus Element,3. Failure Cause (FC) of the Next Lower Element,"
    "Current Prevention Control (PC) of FC,Occurrence (O) of FC,Current Detection Controls (DC) of FC or FM,"
    "Detection (D) of FC/FM,DFMEA AP,DFMEA Preventive Action,Responsible Person's Name,Action Taken with Pointer to "
    "Evidence,Severity (S),Occurrence (O),Detection (D),DFMEA AP\n"
    "Hatch,Hinge,Pin,Hatch falls,8,Hinge shears,Thin pin,Rule,3,Proof load,4,M,Thicker pin,Design,Done,8,2,2,L\n"
)


@pytest.mark.parametrize("text", [AUTOMOTIVE, AUTOMOTIVE.partition("\n")[2]])
def test_the_automotive_form_has_its_present_ratings_first(text):
    [mode], [outcome] = modes(text), result(text).failure_modes
    assert (outcome.rpn, outcome.rpn_after) == (96, 32)
    assert (mode.item, mode.name, mode.cause, mode.action) == ("Hinge", "Hinge shears", "Thin pin", "Thicker pin")
    assert list(mode.own.values()) == ["Hatch", "Pin", "Proof load", "M", "Design", "Done", "L"]


@pytest.mark.parametrize(
    "text",
    [
        "Failure mode,New S,New O,New D,S,O,D\nLeaks,7,2,3,7,4,5",
        "Failure mode,S,O,D,S',O',D'\nLeaks,7,4,5,7,2,3",
        "Failure mode,S1,O1,D1,S2,O2,D2\nLeaks,7,4,5,7,2,3",
        "Failure mode,S E V,O C C,D E T,pSEV,pOCC,pDET\nLeaks,7,4,5,7,2,3",
        "Failure mode,Effect severity,Cause occurrence,Control detection,S,O,D\nLeaks,7,4,5,7,2,3",
        "Failure mode,S,S2,O,O2,D,D2\nLeaks,7,7,4,2,5,3",
        "Failure mode,Severity (after),Occurrence (after),Detection (after),S,O,D\nLeaks,7,2,3,7,4,5",
        ",Before action,,,After action,,\nFailure mode,S,O,D,S,O,D\nLeaks,7,4,5,7,2,3",
        "Fehlerart,B,A,E,Maßnahme,B neu,A neu,E neu\nLeaks,7,4,5,Seal,7,2,3",
    ],
)
def test_ratings_before_and_after_the_action(text):
    [outcome] = result(text).failure_modes
    assert (outcome.rpn, outcome.rpn_after) == (140, 42)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Failure mode,Harm,Rate,Find,Action,S,O,D\nLeaks,7,4,5,Seal,7,2,3", "Column B .* looks like a rating"),
        ("Failure mode,S,O,Finding it,RPN\nLeaks,7,4,5,140", "Column D .* looks like a rating"),
        ("Failure mode,S,O,Chance it is missed\nLeaks,7,4,5", "Column D .* looks like a rating"),
        ("Failure mode,Severity of harm,Severity of cost,O,D\nLeaks,7,4,5,2", "Column C .* holds the severity too"),
        ("Failure mode,S,O,D\nLeaks,7,4,5\nJams,7,4,5\nBursts,hihg,4,5", "Row 4, column B"),
        ("Failure mode,S,O,D\nLeaks,70,4,5", "Row 2, column B.*from 1 to 10"),
    ],
)
def test_a_rating_that_is_in_doubt_is_asked_about(text, words):
    with pytest.raises(Refused, match=words):
        modes(text)


CLASSES = "Item,Failure mode,Probability,Severity\nMast,Buckles,D,I\nLamp,Dims,A,IV"


def test_letters_and_numerals_are_kept_and_not_guessed():
    reading = read(CLASSES)
    first, _ = reading.accepted().failure_modes
    assert (first.severity, first.occurrence) == (None, None)
    assert first.own == {"Probability class": "D", "Severity class": "I"}
    assert [column.codes for column in reading.columns[2:]] == [{"A": "", "D": ""}, {"I": "", "IV": ""}]
    assert ["opposite directions" in warning for warning in reading.warnings] == [True, True]


def test_classes_are_rated_by_their_codes():
    codes = {"C": {"A": "5", "D": "2"}, "D": {"I": "4", "IV": "1"}}
    assert [each.criticality for each in result(CLASSES, codes=codes).failure_modes] == [8, 5]
    with pytest.raises(Refused, match="from 1 to 10"):
        read(CLASSES, codes={"C": {"A": "often"}})


@pytest.mark.parametrize("first", ["A,B", "L,L", "D,S"])
def test_a_first_row_of_letters_is_no_part_of_the_headings(first):
    text = f"Item,Failure mode,Probability,Severity\nMast,Buckles,{first}\nLamp,Dims,C,C"
    assert [mode.name for mode in modes(text)] == ["Buckles", "Dims"]


def test_words_that_rank_themselves_are_rated_with_a_warning():
    outcome = result("Risk,Likelihood,Consequence\nStorm,Rare,I - Catastrophic\nDelay,Likely,IV - Minor")
    assert [each.criticality for each in outcome.failure_modes] == [5, 8]
    assert "“Rare” as 1 and “Likely” as 4" in outcome.warnings[1]


@pytest.mark.parametrize("blank", ["N/A", "n.a.", "#N/A", "TBD", "?", "–", "k.A."])
def test_a_rating_that_is_not_given_is_not_rated(blank):
    text = f"Failure mode,S,O,D\nLeaks,7 - High,Low (4),5\nJams,8,{blank},{blank}"
    assert [each.rpn for each in result(text).failure_modes] == [140, None]


@pytest.mark.parametrize("ratings", ["", ",Severity,Occurrence,Detection"])
def test_a_sheet_that_is_not_rated_yet_keeps_all_its_rows(ratings):
    text = f"Component,Failure mode,Local effect,End effect{ratings}\nSystem fan,Seal failure,No effect,Loss of control"
    [mode] = modes(text)
    assert (mode.name, mode.effect, mode.local_effect) == ("Seal failure", "Loss of control", "No effect")
    assert (result(text).verdict.status, read(text).document.layout) == ("incomplete", "fmea")


@pytest.mark.parametrize(
    "total", ["Total,,,,,152", ",Total RPN,,,,152", ",Summe,9,6,8,152", ",,,,Total:,152", ",,,,,152"]
)
def test_a_total_is_no_failure_mode(total):
    reading = read(f"Item,Failure mode,S,O,D,RPN\nPump,Total,7,4,5,140\n,Drips,2,2,3,12\n{total}")
    assert ([mode.name for mode in reading.accepted().failure_modes], reading.warnings) == (["Total", "Drips"], [])


def test_a_forms_row_of_guidance_is_left_out():
    text = "Failure mode,S,O\nWhat can go wrong?,How bad is the effect?,How often does it happen?\nLeaks,7,4"
    assert [mode.name for mode in modes(text)] == ["Leaks"]


def test_failure_modes_under_an_unknown_heading_are_a_guess_that_is_named():
    assert "No heading names the failure modes" in read("Trouble,S,O,D\nLeaks,7,4,5").warnings[0]


def test_a_row_with_only_item_and_function_heads_those_under_it():
    text = "Item,Function,Failure mode,S,O,D\nPump,Lift,Leaks,7,4,5\nValve,Shut,,,,\n,,Jams,2,2,2"
    assert [(mode.item, mode.function) for mode in modes(text)] == [("Pump", "Lift"), ("Valve", "Shut")]


@pytest.mark.parametrize("extension", ["xlsx", "csv"])
def test_every_column_is_kept_and_comes_out_again(extension):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(
        ["ID", "Failure mode", "Failure rate (1/h)", "S", "O", "D", "Action owner", "Due", "Criticality"]
    )
    book.active.append(["007", "Leaks", 2.5e-6, 7, 4, 5, "Design", datetime.date(2027, 3, 4), "High"])
    book.save(file)
    evaluation = evaluate_reading(read(file.getvalue()), DOCUMENT_KINDS)
    [mode] = evaluation.document.failure_modes
    assert (mode.identifier, float(mode.own["Failure rate (1/h)"])) == ("007", 2.5e-6)
    assert list(mode.own.values())[1:] == ["Design", "2027-03-04", "High"]
    assert read(export(evaluation, extension)).accepted() == evaluation.document


def test_a_probability_that_is_no_rating_is_kept_as_it_is():
    reading = read("Failure mode,Severity,Probability\nLeaks,7,0.002\nJams,3,0.01")
    mode = reading.accepted().failure_modes[0]
    assert (mode.occurrence, mode.own) == (
        None,
        {"Probability": "0.002"},
    )
    assert "no ratings" in reading.warnings[0]
