import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from analyses.core.sampling.distributions import DISTRIBUTIONS
from analyses.core.sampling.experiment import RandomInput, stream

_GUMBEL_SCALE = 2 * math.sqrt(6) / math.pi
PEERS = {
    "normal": ({"mean": 3, "sd": 2}, stats.norm(3, 2)),
    "lognormal": ({"mean": 4, "sd": 3}, stats.lognorm(math.sqrt(math.log(25 / 16)), scale=3.2)),
    "uniform": ({"low": -1, "high": 4}, stats.uniform(-1, 5)),
    "triangular": ({"low": 1, "mode": 2, "high": 5}, stats.triang(0.25, 1, 4)),
    "weibull": ({"shape": 1.7, "scale": 9}, stats.weibull_min(1.7, scale=9)),
    "gumbel": ({"mean": 7, "sd": 2}, stats.gumbel_r(7 - np.euler_gamma * _GUMBEL_SCALE, _GUMBEL_SCALE)),
    "exponential": ({"mean": 6}, stats.expon(scale=6)),
    "arcsine": ({"low": 2, "high": 5}, stats.arcsine(2, 3)),
    "student": ({"mean": 1, "scale": 2, "dof": 5}, stats.t(5, 1, 2)),
}


def test_every_distribution_but_the_constant_has_a_peer():
    assert set(DISTRIBUTIONS) - set(PEERS) == {"constant"}


@pytest.mark.parametrize("name", PEERS)
def test_moments_samples_and_far_tails_agree_with_scipy(name):
    parameters, peer = PEERS[name]
    distribution = DISTRIBUTIONS[name](distribution=name, **parameters)
    variable = RandomInput.of("", "", distribution)
    assert distribution.moments() == approx((peer.mean(), peer.std()))

    distribution.draw(stream(1), samples := np.empty(20_000))
    variable.place(samples)
    assert stats.kstest(samples, peer.cdf).pvalue > 0.001

    z = np.array([0.3, 2, 7.5])
    variable.place(both := distribution.from_normal(np.concatenate([-z, z])))
    assert both == approx([*peer.ppf(stats.norm.sf(z)), *peer.isf(stats.norm.sf(z))], rel=1e-7)
