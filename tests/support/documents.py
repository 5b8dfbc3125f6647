import pytest

from analyses.core.errors import Refused
from analyses.core.kinds import read_document
from analyses.core.table.document import TableDocument
from analyses.core.table.evaluation import evaluate_table
from analyses.core.validation import validate
from vmea_web.kinds import DOCUMENT_KINDS

_VALUES = [10.2, 11.9, 9.4, 13.0]
_INPUTS = {
    "range": {"low": 2, "high": 8},
    "extreme-range": {"low": 2, "high": 8},
    "log-range": {"low": 0.5, "high": 2},
    "tolerance": {"plus_minus": 0.3},
    "percent-error": {"percent": 5},
    "peak": {"nominal": 10, "peak": 13},
    "sample": {"values": _VALUES, "log": False},
    "sample-mean": {"values": _VALUES, "log": True},
    "alternative-models": {"values": _VALUES, "log": True},
    "weibull-shape": {"shape": 3.5},
    "reliability-factors": {"factors": [1, 0.897, 0.814, 0.753], "reliabilities": [0.5, 0.9, 0.99, 0.999]},
}
SIZES = {method: {"method": method, **inputs} for method, inputs in _INPUTS.items()}
LOAD_STRENGTH = {"type": "load-strength", "strength": 3.0, "load": 1.0, "unit": "MN"}


def table(level, *judgements, **header):
    """A document whose sources are A, B, C…, each given as (sensitivity, size) or (sensitivity, size, more keys)."""
    sources = [
        {"name": chr(ord("A") + index), "sensitivity": sensitivity, "size": size, **dict(*more)}
        for index, (sensitivity, size, *more) in enumerate(judgements)
    ]
    return {"kind": "table", "name": "Line", "level": level, "sources": sources, **header}


def correlations(**rhos):
    """`correlations(AB=0.5)` is ρ = 0.5 between A and B."""
    return [{"between": list(pair), "rho": rho} for pair, rho in rhos.items()]


def evaluate(document):
    return evaluate_table(validate(TableDocument, document))


def evaluation_of(data):
    kind, document = read_document(data, DOCUMENT_KINDS)
    return kind.run(document)


def refusal(document):
    with pytest.raises(Refused) as raised:
        evaluate(document)
    return raised.value.problems[0]


def piston_rod(api):
    """The example's enhanced table, and the ids of its sources by name."""
    project = api.post("examples/piston-rod/copy/")["id"]
    [stored] = api.get(f"tables/?project={project}&level=enhanced")["results"]
    sources = api.get(f"tables/{stored['id']}/sources/")["results"]
    return project, stored["id"], {source["name"]: source["id"] for source in sources}


# Invented: 1.35 × 1.15 × 1.2 / 2.4 = 0.77625.
LOAD_CODE = {
    "clause": "Rule 1",
    "characteristic_load": 1.2,
    "characteristic_strength": 2.4,
    "load_factor": 1.35,
    "material_factor": 1.15,
}
GUST = {"name": "Gust", "on": "load", "factor": 1.1, "reason": "Not in the load model."}
