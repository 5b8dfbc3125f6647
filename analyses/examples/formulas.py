"""A table whose target is a formula."""

from typing import Any

from analyses.core.table.document import TableDocument

CREDIT = "the structural reliability problem RP14, as collected in otbenchmark. Names and units are our reading of it"


def _variable(name: str, group: str, symbol: str, unit: str, **distribution: Any) -> dict[str, Any]:
    variable = {"symbol": symbol, **distribution}
    return {"name": name, "group": group, "class": "scatter", "unit": unit, "variable": variable}


SHAFT = TableDocument.model_validate(
    {
        "name": "Shaft",
        "level": "probabilistic",
        "target_variable": "Yield under bending and torsion",
        "credit": f"Figures from {CREDIT}.",
        "target": {
            "type": "formula",
            "meaning": "log-margin",
            "formula": "M = F*L/4  # bending moment\nstress = 32/(pi*d^3)*sqrt(M^2 + T^2)\nln(S) - ln(stress)",
        },
        "requirement": {"extra_factor": 1.1},
        "sources": [
            _variable("Strength", "Strength", "S", "MPa", distribution="uniform", low=70, high=80),
            _variable("Diameter", "Geometry", "d", "mm", distribution="normal", mean=39, sd=0.1),
            _variable("Span", "Geometry", "L", "mm", distribution="normal", mean=400, sd=0.1),
            _variable("Force", "Load", "F", "N", distribution="gumbel", mean=1500, sd=350),
            _variable("Torque", "Load", "T", "N·mm", distribution="normal", mean=250000, sd=35000),
            {
                "name": "Beam model",
                "group": "Load",
                "class": "model",
                "sensitivity": -1,
                "size": {"method": "percent-error", "percent": 10},
                "rationale": "Illustrative, as is the required extra factor: neither is part of RP14.",
            },
        ],
    }
)
