"""The joint model of a site's waves, its contours and runs, and the records that are refused."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, optimize, stats

from analyses.core.errors import Refused
from analyses.core.evidence.intake import batch_from_file
from analyses.core.evidence.sea.document import SeaSettings
from analyses.core.evidence.sea.invented import invented_record
from analyses.core.evidence.sea.runs import state_named
from analyses.core.evidence.sea.spectra import spectrum, zero_crossing_ratio
from analyses.core.evidence.settings import Batch, Condition
from analyses.core.sheets.columns import ColumnChoices
from tests.support.evidence import YEAR, finding, refusal_of

RECORD = invented_record(5)
DATES, HEIGHTS, PERIODS = RECORD.values()
MONTHS = DATES.astype("datetime64[s]").astype("datetime64[M]").astype(int) % 12 + 1
TRUE_HEIGHTS = stats.weibull_min(1.4, loc=0.3, scale=1.7)


def sea(record=RECORD, **settings):
    return finding("sea-states", **record, **settings)


def only(kept):
    return {key: values[kept] for key, values in RECORD.items()}


def with_one(key, value):
    values = RECORD[key].copy()
    values[1000] = value
    return {**RECORD, key: values}


def test_the_weibull_has_the_moments_of_the_record():
    fit = sea().height
    moments = stats.weibull_min(fit.shape, loc=fit.location, scale=fit.scale).stats("mvs")
    assert moments == approx((HEIGHTS.mean(), HEIGHTS.var(), stats.skew(HEIGHTS)), rel=1e-6)


def test_the_periods_are_fitted_as_by_bounded_least_squares():
    bins = [(low + 0.25, np.log(PERIODS[np.floor(HEIGHTS * 2) == low * 2])) for low in np.arange(0, 20, 0.5)]
    x, means, deviations = np.array([(at, logs.mean(), logs.std()) for at, logs in bins if len(logs) >= 50]).T
    bounds, fit = ([0, 0, -np.inf], np.inf), sea().period
    a, _ = optimize.curve_fit(lambda h, a0, a1, a2: a0 + a1 * h**a2, x, means, [1, 1, 0.5], bounds=bounds)
    b, _ = optimize.curve_fit(lambda h, b0, b1, b2: b0 + b1 * np.exp(b2 * h), x, deviations, [1, 1, -1], bounds=bounds)
    assert (*fit.mean, *fit.deviation) == approx((*a, *b), rel=1e-3)


def test_every_point_of_a_contour_lies_at_its_radius_in_normal_space():
    result = sea(return_periods=[50])
    [contour], fit, (a, b) = result.contours, result.height, (result.period.mean, result.period.deviation)
    heights, periods = np.array(contour.points[:25] + contour.points[-25:]).T
    first = stats.norm.isf(stats.weibull_min(fit.shape, loc=fit.location, scale=fit.scale).sf(heights))
    second = (np.log(periods) - a[0] - a[1] * heights ** a[2]) / (b[0] + b[1] * np.exp(b[2] * heights))
    assert np.hypot(first, second) == approx(stats.norm.isf(3 * 3600 / (50 * YEAR)), rel=1e-3)
    assert contour.expected_above == approx(5 / 50, rel=1e-3)


@pytest.mark.parametrize("years", [4, 12])
def test_the_row_for_the_short_record_covers_the_true_height_about_as_often_as_it_claims(years):
    true, covered = TRUE_HEIGHTS.isf(6 * 3600 / (50 * YEAR)), []
    for seed in range(120):
        result = sea(invented_record(years, seed=seed, step_hours=6), return_periods=[50])
        row, height = result.offers["short-record-50"], result.offers["height-50"].value
        covered.append(abs(math.log(height / true)) <= 1.96 * row.t * row.size)
    assert 0.89 <= np.mean(covered) < 1  # 0.95, less three standard errors of 120 trials


def test_the_row_for_the_model_is_half_the_way_to_peaks_over_a_threshold():
    result = sea()
    level = finding("threshold-peaks", dates=DATES, values=HEIGHTS, return_period=100).return_level
    assert result.contours[3].from_peaks == approx(level, rel=1e-3)
    assert result.offers["model-100"].size == approx(abs(math.log(result.contours[3].height / level)) / 2, abs=5e-4)
    assert result.contours[0].above == sum(result.contours[0].height < HEIGHTS)


def test_the_scatter_diagram_counts_every_state_and_the_runs_hold_the_damage():
    result = sea()
    diagram, runs = result.scatter_diagram, [run for run in result.runs if run.purpose == "fatigue"]
    edges = [
        np.append(np.array(x) - half, x[-1] + half) for x, half in ((diagram.heights, 0.25), (diagram.periods, 0.5))
    ]
    assert np.array_equal(diagram.occurrences, np.histogram2d(HEIGHTS, PERIODS, edges)[0])
    assert 0.95 <= sum(run.damage_share for run in runs) < 0.97
    assert max(run.height for run in runs) == diagram.heights[-1]
    assert sum(run.share or 0 for run in sea(damage_covered=1).runs) == approx(1)
    assert all(state_named(f"{run.name}.csv")[:2] == (run.height, run.zero_crossing_period) for run in result.runs)


@pytest.mark.parametrize(("enhancement", "ratio"), [(1, 1 / 1.4077), (3.3, 1 / 1.2859)])  # DNV-RP-C205, 3.5.5
def test_a_spectrum_has_its_height_and_its_zero_crossing_period(enhancement, ratio):
    frequencies = np.geomspace(0.1, 500, 40_000)
    density = spectrum(frequencies, 6, 10, enhancement)
    m0, m2 = (integrate.simpson(density * frequencies**order, x=frequencies) for order in (0, 2))
    assert (4 * math.sqrt(m0), 2 * math.pi / frequencies[density.argmax()]) == approx((6, 10), rel=1e-3)
    assert [2 * math.pi * math.sqrt(m0 / m2) / 10, zero_crossing_ratio(enhancement)] == approx([ratio] * 2, rel=1e-3)


@pytest.mark.parametrize(
    ("record", "cause"),
    [
        (only(slice(2400)), "shorter than a year"),
        (only(~np.isin(MONTHS, [12, 1, 2])), "few or no states in January, February and December"),
        (only(~np.isin(MONTHS, [12, 1, 2]) | (DATES[0] + YEAR > DATES)), "lacks a season"),
        (only(np.isin(MONTHS, [6, 7]) | (MONTHS == 8)), "lacks a season"),
        ({**RECORD, "heights": PERIODS, "periods": HEIGHTS}, "seem swapped"),
        ({**RECORD, "heights": HEIGHTS * 100}, "must be in metres"),
        ({**RECORD, "heights": HEIGHTS / 5}, "too few bins"),
        (only(np.r_[:5000, 4000:14_000]), "1,000 dates stand twice"),
        (only(np.r_[5000:14_000, :5000]), "out of order"),
        (only(slice(None, None, 8)), "24.0 hours"),
        (with_one("heights", 99), "No sea has a height of 99"),
        (with_one("periods", -9), "No sea has a period of −9"),
        ({**RECORD, "periods": PERIODS * 0 + 9}, "periods do not vary"),
        ({**RECORD, "heights": HEIGHTS * 0 + 1}, "heights are the same"),
        ({**RECORD, "periods": PERIODS[1:]}, "all three"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_bad_record_gives_its_cause_and_no_number(record, cause):
    assert cause in refusal_of("sea-states", **record)


@pytest.mark.parametrize(
    ("record", "doubt"),
    [
        (RECORD, "Below 20"),
        (only(~np.isin(MONTHS, [12, 1, 2]) | (DATES[0] + 3 * YEAR > DATES)), "unevenly covered"),
        (with_one("heights", 22), "twice as high"),
        (with_one("periods", 0), "period of 0"),
        (only(np.r_[:5000, 4999:14_000]), "stands twice"),
        (only(slice(6000)), "comes from months"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_doubtful_record_warns(record, doubt):
    assert doubt in " ".join(sea(record).warnings)


def test_a_sound_record_has_no_warning_whichever_way_it_runs_or_its_parts_come():
    record = invented_record(20)
    assert [each for each in sea(record).warnings if "lower edge" not in each] == []
    parts = SeaSettings().data_keys([Batch(only(slice(1, None, 2))), Batch(only(slice(0, None, 2)))])
    assert sea(only(slice(None, None, -1))).contours == sea(parts).contours == sea().contours


NDBC = """#YY  MM DD hh mm WDIR WSPD  WVHT   DPD   APD MWD
#yr  mo dy hr mn degT m/s      m   sec   sec deg
2019 08 01 00 00 231  1.6 99.00 99.00 99.00 999
2019 08 01 00 10 222  1.7  1.07  8.30  5.10 295
2019 08 01 00 20 227  1.6 99.00 99.00 99.00 999
2019 08 01 01 10 227  1.6  1.21  9.10  5.40 290
"""


def read(text, **settings):
    return batch_from_file(text.encode(), SeaSettings(**settings), ColumnChoices(), Condition())[0].columns


@pytest.mark.parametrize(("period", "expected"), [("zero-crossing", [5.1, 5.4]), ("peak", [8.3, 9.1])])
def test_a_buoy_file_gives_the_period_that_is_asked_for_without_its_gaps(period, expected):
    columns = read(NDBC, period=period)
    assert (columns["heights"].tolist(), columns["periods"].tolist()) == ([1.07, 1.21], expected)
    assert columns["dates"].tolist() == [1_564_618_200, 1_564_621_800]


def test_columns_are_found_in_any_order_and_converted():
    columns = read("time,Tm02 (s),Hmax (ft),Hm0 (ft)\n2020-01-01 00:00,6,19,10\n2020-01-01 01:00,7,9,5")
    assert (*columns["heights"], *columns["periods"]) == approx((3.048, 1.524, 6, 7))


@pytest.mark.parametrize(
    ("headings", "cause"), [("Hs,Tp", "holds peak periods"), ("swh,mwp", "energy periods"), ("Hmax,Tz", "single waves")]
)
def test_a_column_of_another_quantity_is_refused(headings, cause):
    with pytest.raises(Refused, match=cause):
        read(f"Date,{headings}\n2020-01-01 00:00,1.5,7\n2020-01-01 01:00,1.6,8")


def stuck_for(states):
    at = np.arange(len(DATES))
    at[1000 : 1000 + states] = 1000
    return {"dates": DATES, "heights": HEIGHTS[at], "periods": PERIODS[at]}


def test_a_stuck_sensor_warns_and_is_refused_if_it_fills_much_of_the_record():
    assert "stand still for days on end in 100 states" in str(sea(stuck_for(100)).warnings)
    assert "stuck sensor" in str(refusal_of("sea-states", **stuck_for(2000)))


def test_a_code_among_the_heights_is_named_and_rounding_is_not():
    coded = np.where(np.arange(len(DATES)) % 300 == 0, 9.99, HEIGHTS)
    assert "The height 9.99 m stands in" in sea({**RECORD, "heights": coded}).warnings[0]
    mixed = np.where(np.arange(len(DATES)) < 7000, HEIGHTS.round(1), HEIGHTS.round(2))
    for rounded in (HEIGHTS.round(1), np.ceil(HEIGHTS * 4) / 4, mixed):
        assert "stands in" not in str(sea({**RECORD, "heights": rounded}).warnings)


def test_a_record_whose_step_changes_is_refused_and_one_with_missing_states_is_not():
    places = np.arange(len(DATES))
    with pytest.raises(Refused, match="The step between dates changes within the record"):
        sea(only((places % 3 == 0) | (places > 0.6 * len(DATES))))
    kept = (np.random.default_rng(1).random(len(DATES)) > 0.3) | (places > len(DATES) / 2)
    assert sea(only(kept)).count == kept.sum()
