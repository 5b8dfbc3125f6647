"""Formula models, and tables made of them."""

import pytest

from analyses.core.checks.options import CheckOptions
from analyses.core.checks.work import checks_of
from analyses.core.errors import Refused
from analyses.core.table.document import TableDocument
from analyses.core.validation import validate
from tests.support.documents import evaluation_of


def normal(mean=0, sd=1):
    return {"distribution": "normal", "mean": mean, "sd": sd}


def lognormal(mean, sd):
    return {"distribution": "lognormal", "mean": mean, "sd": sd}


def uniform(low, high):
    return {"distribution": "uniform", "low": low, "high": high}


def model(formula, variables, *checks, **more):
    given = [{"name": name, **distribution} for name, distribution in variables.items()]
    return {"kind": "model", "formula": formula, "variables": given, "checks": list(checks), **more}


def run(*arguments, **more):
    return evaluation_of(model(*arguments, **more)).result


def refusal_of(*arguments, **more):
    with pytest.raises(Refused) as raised:
        run(*arguments, **more)
    return str(raised.value)


def formula_table(formula, variables, *judged, meaning="margin", **header):
    rows = [{"name": name, "variable": {"symbol": name, **variable}} for name, variable in variables.items()]
    target = {"type": "formula", "formula": formula, "meaning": meaning}
    return {
        "kind": "table",
        "name": "Line",
        "level": "probabilistic",
        "target": target,
        "sources": [*rows, *judged],
        **header,
    }


def sampled(table, **options):
    return checks_of(validate(TableDocument, table), validate(CheckOptions, options)).run().monte_carlo


R_MINUS_S = formula_table("R - S", {"R": normal(4, 0.6), "S": normal(2, 0.8)})  # δ = 2, τ = 1
