"""S-N tests that reach down to a fatigue limit."""

import numpy as np
import pytest

from analyses.core.errors import Refused
from analyses.core.evidence.sn_tests import SnDocument, SnSettings, evaluate_sn_tests

FINITE = [(200, 9e4), (200, 1.3e5), (160, 2.4e5), (160, 2e5), (130, 4.4e5), (130, 3.6e5)]
KNEE = [(110, 9e5), (100, 1.4e6), (110, 1e7), (100, 1e7), (100, 1e7), (90, 1e7)]


def fit(tests, **settings):
    specimens = [{"stress": stress, "cycles": cycles, "run_out": cycles == 1e7} for stress, cycles in tests]
    return evaluate_sn_tests(SnDocument(specimens=specimens, **settings))


def test_the_finite_zone_is_fitted_alone_and_the_limit_offered():
    slope, level = np.polyfit(*np.log(FINITE).T, 1)
    result = fit(FINITE + KNEE)
    assert (result.exponent, result.strength) == pytest.approx((-slope, np.exp((np.log(2e6) - level) / slope)))
    assert (result.finite_zone_above, result.failures, result.run_outs) == (110, 8, 4)
    assert "fatigue limit" in result.warnings[0]
    assert 90 < next(each.value for each in result.nominals if each.key == "limit") < 120


def test_a_setting_forces_one_line_through_all():
    result = fit(FINITE + KNEE, fit="all-levels")
    assert result.strength > 1.2 * fit(FINITE + KNEE).strength
    assert "overrates" in result.warnings[0]


def test_a_finite_zone_of_one_level_gives_a_warning_and_cannot_be_forced():
    assert "overrates" in fit(FINITE[:2] + KNEE).warnings[0]
    with pytest.raises(Refused, match="no curve of their own"):
        fit(FINITE[:2] + KNEE, fit="finite-zone")


def test_the_default_is_not_stored_so_that_fingerprints_hold():
    assert "fit" not in SnSettings().model_dump()
