"""Repeated measurements of one quantity."""

import math
from collections.abc import Sequence
from typing import Any, Literal

import numpy as np
from pydantic import Field

from analyses.core.charts import Axis
from analyses.core.errors import Refused
from analyses.core.evidence.findings import Display, Finding, NominalOffer, RowOffer, found
from analyses.core.evidence.normality import normality, plotting_positions, probability_plot
from analyses.core.evidence.series import MAX_VALUES, Series
from analyses.core.evidence.settings import COUNT, Batch, Document, OfAnyQuantity, joined
from analyses.core.formatting import exact, significant, to_the_error
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.data_layout import Wanted
from analyses.core.table.sizes import Tests

METHOD = (
    "The scatter is the sample standard deviation, of the logarithms if that is chosen, and the mean's own "
    "uncertainty is that over √n. Both are widened by t for n − 1 degrees of freedom. The values are taken as "
    "independent, and as typical of production and service."
)


class SampleSettings(OfAnyQuantity):
    label = "Sample"
    advice = "Repeated measurements of one quantity, such as a breaking load."
    most_rows = MAX_VALUES
    kind: Literal["sample"] = "sample"
    log: bool = Field(default=False, title="Use their logarithms, which gives a relative size")

    def columns(self) -> list[Wanted]:
        headings = "value|result|measure|wert$|värde|valeur|valor"
        return [Wanted("values", "Value", headings, blanks="left-out", unit=self.unit)]

    def further_columns(self) -> list[Wanted]:
        return [COUNT, Wanted("run_out", "Suspended", holds="run-out", is_required=False, marks_on="values")]

    def stored_columns(self, read: dict[str, Floats]) -> dict[str, Floats]:
        if suspended := int(read["run_out"].sum()):
            raise Refused.because(
                f"Of these {len(read['values']):,} values, {suspended:,} are marked as suspended or run out. A plain "
                "sample would take them for failures, and give too short a life, and so would leaving them out. "
                "Add them as life data (life-data), which take suspensions. If they are from tests at several stress "
                "levels, add them with their stresses as S-N tests (sn-test)."
            )
        return {"values": read["values"]}

    def data_keys(self, batches: Sequence[Batch]) -> dict[str, Any]:
        return {"values": joined(batches, "values")}


class SampleDocument(SampleSettings, Document):
    values: Series

    def batches(self) -> list[Batch]:
        return [Batch({"values": self.values})]


class SampleResult(Finding):
    kind: Literal["sample"] = "sample"
    count: int
    mean: float = Field(description="With `log`, the geometric mean.")
    sd: float = Field(description="With `log`, of the logarithms.")
    t: float
    fit_p: float | None


def _refuse_unfit(document: SampleDocument) -> None:
    values = document.values
    if len(values) < 2:
        raise Refused.because(f"{'One' if len(values) else 'No'} value gives no scatter. Give at least two.", "values")
    if document.log and values.min() <= 0:
        raise Refused.because(f"Logarithms need values above 0, not {exact(values.min())}.", "values")
    if np.ptp(values) == 0:
        raise Refused.because("All values are the same, so they show no scatter. Measure more finely.", "values")


def _offers(document: SampleDocument, mean: float, sd: float, tests: Tests) -> tuple[list[RowOffer], NominalOffer]:
    name, count, t = document.name, tests.count, tests.t()
    gain = 1.0 if document.log or document.measures == "target" else 1 / mean if mean > 0 else None
    of = f"{count:,} values{', on logarithms' if document.log else ''}"
    shared: dict[str, Any] = {"quantity": document.measures, "exponent": document.exponent, "gain": gain, "t": t}
    shared |= {"is_relative": True, "is_of_logarithm": True} if document.log else {"unit": document.unit}
    shared["response_unit"] = document.unit
    scatter = RowOffer(
        key="scatter",
        name=f"{name}: scatter",
        basis=f"The standard deviation of {of}.",
        size=sd,
        source_class="scatter",
        tests=tests,
        **shared,
    )
    of_the_mean = RowOffer(
        key="few-values",
        name=f"{name}: few values",
        basis=f"The uncertainty of the mean of {of}.",
        size=sd / math.sqrt(count),
        source_class="statistical",
        tests=tests.of_the_mean(),
        **shared,
    )
    distribution: dict[str, str | float] = {"distribution": "normal", "mean": mean, "sd": sd}
    if document.log:
        spread = min(sd**2, 600)  # beyond that it overflows, and no table would take it
        own_mean = mean * math.exp(spread / 2)
        distribution = {"distribution": "lognormal", "mean": own_mean, "sd": own_mean * math.sqrt(math.expm1(spread))}
    nominal = NominalOffer(
        key="mean",
        name="Geometric mean" if document.log else "Mean",
        basis=f"Of {of}.",
        quantity=document.measures,
        unit=document.unit,
        value=mean,
        distribution=distribution,
        includes=scatter.key,
        t=t,
    )
    return [scatter, of_the_mean], nominal


def evaluate_sample(document: SampleDocument) -> SampleResult:
    _refuse_unfit(document)
    values = np.sort(np.log(document.values) if document.log else document.values)
    count, centre, sd = len(values), float(values.mean()), float(values.std(ddof=1))
    mean, tests, check = math.exp(centre) if document.log else centre, Tests(count=count), normality(values)
    rows, nominal = _offers(document, mean, sd, tests)
    shown = document.amount(to_the_error(mean, sd * (mean if document.log else 1) / 10))
    spread = significant(sd) if document.log else document.amount(significant(sd))
    figures = [
        ("Values", f"{count:,}", "n"),
        (nominal.name, shown, "The nominal value."),
        ("Scatter s", spread, "Of the logarithms, and so relative." if document.log else "The standard deviation."),
        ("t-correction", significant(tests.t()), "Widens s, since it rests on so few values."),
        check.figure(),
    ]
    axis = Axis(document.axis("Value"), is_log=document.log)
    advice = f"Look for an outlier or a mix of batches, or try {'without' if document.log else 'with'} logarithms."
    return SampleResult(
        name=document.name,
        verdict=found(f"The {nominal.name.lower()} of {count:,} values is {shown}, with a scatter of {spread}."),
        warnings=check.warnings("The lognormal distribution" if document.log else "The normal distribution", advice),
        rows=rows,
        nominals=[nominal],
        display=Display(figures, [probability_plot(values, plotting_positions(count), centre, sd, axis)]),
        count=count,
        mean=mean,
        sd=sd,
        t=tests.t(),
        fit_p=check.p,
    )
