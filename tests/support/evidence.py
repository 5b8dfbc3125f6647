"""Documents of evidence."""

import numpy as np
import pytest

from analyses.core.errors import Refused
from tests.support.documents import evaluation_of
from tests.support.lives import MODULE, RETURNS
from tests.support.seas import small_site
from tests.support.service import MONITORING

YEAR = 365.25 * 86_400

# RiaSoR Reliability Guidance (2016), example 5.4, with its misprinted level of 330 MPa read as 320.
_LIVES = {320: (1.36e6, 1.42e6, 1.74e6), 350: (0.998e6, 1.09e6, 1.07e6), 420: (0.646e6, 0.498e6, 0.587e6)}
SN_TESTS = {
    "kind": "sn-test",
    "name": "Rig tests",
    "unit": "MPa",
    "specimens": [{"stress": stress, "cycles": life} for stress, lives in _LIVES.items() for life in lives],
}
SAMPLE = {"kind": "sample", "name": "Breaks", "measures": "strength", "log": True, "values": [3.1, 2.8, 3.3, 2.9]}
FACTORS = [{"name": "Speed", "low": 10, "high": 30}, {"name": "Oil", "low": 0, "high": 1}]


def finding(kind, **keys):
    return evaluation_of({"kind": kind, **keys}).result


def refusal_of(kind, **keys):
    with pytest.raises(Refused) as raised:
        finding(kind, **keys)
    return str(raised.value)


def specimens(stresses, lives, run_outs=None):
    flags = np.zeros(len(stresses), bool) if run_outs is None else run_outs
    return [
        {"stress": float(stress), "cycles": float(life), "run_out": bool(flag)}
        for stress, life, flag in zip(stresses, lives, flags, strict=True)
    ]


def days_from(first, count):
    return np.datetime_as_string(np.datetime64(first) + np.arange(count)).tolist()


def one_of_each_kind():
    random = np.random.default_rng(1)
    daily = {"dates": days_from("2001-07-01", 1500), "values": random.weibull(2, 1500).round(3).tolist()}
    staircase = zip((200, 210, 220, 210, 200, 210, 220, 230, 220, 210, 200, 190), "ooxxoooxxxxo", strict=True)
    corners = [([10, 0], 5), ([30, 0], 9), ([10, 1], 6), ([30, 1], 12)]
    history = {"values": random.normal(0, 30, 900).round(1).tolist(), "duration": 600, "exponent": 3, "strength": 90}
    return [
        SAMPLE,
        SN_TESTS,
        {"kind": "fatigue-limit", "specimens": [{"stress": s, "run_out": mark == "o"} for s, mark in staircase]},
        {"kind": "load-history", **history},
        {"kind": "annual-maxima", **daily},
        {"kind": "threshold-peaks", **daily},
        {"kind": "factorial", "factors": FACTORS, "runs": [{"inputs": x, "response": y} for x, y in corners]},
        {
            "kind": "outside-runs",
            "variables": [{"name": "Wind", "nominal": 11, "size": 1}],
            "runs": [{"inputs": [x], "response": y} for x, y in ((10, 45), (11, 44), (12, 43))],
        },
        small_site(),
        {**RETURNS, "planned_cost": 1, "failure_cost": 10},
        MODULE,
        MONITORING,
    ]
