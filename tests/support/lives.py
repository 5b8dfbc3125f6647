"""Life data, and a power module."""

import numpy as np

# Ten units: four failed, and six still worked.
RETURNS = {
    "kind": "life-data",
    "name": "Returns",
    "unit": "h",
    "units": [
        *({"life": life} for life in (410, 620, 790, 950)),
        *({"life": life, "suspended": True, "count": 2} for life in (700, 1100, 1500)),
    ],
}
CURVES = [{"peak": 100, "points": [[20, 1e8], [40, 1e6], [80, 1e5]]}, {"peak": 150, "points": [[20, 1e7], [80, 1e4]]}]
NETWORK = {"reference": 60, "resistances": [0.02, 0.04], "time_constants": [0.1, 2]}
MODULE = {
    "kind": "power-cycling",
    "name": "Module",
    "step_s": 0.5,
    "thermal": NETWORK,
    "curves": CURVES,
    "values": np.random.default_rng(1).uniform(100, 1400, 600).round().tolist(),
}


def units(lives, suspended):
    return [{"life": float(life), "suspended": bool(flag)} for life, flag in zip(lives, suspended, strict=True)]
